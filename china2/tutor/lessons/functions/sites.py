"""A lesson's functions for a site: drawing one, listening on it, and finding its best wall."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from china2 import api
from china2.acoustics import decibels
from china2.study.model import Study
from china2.tutor.lessons.functions.lists import rows
from china2.tutor.lessons.functions.sound import Ground
from china2.tutor.task import ExerciseScene

WALL = "W1"
UNHURRIED = 86_400.0
"""The time limit for a generated site. It is never reached, so the answer does not depend on the machine."""


def street(
    scene: ExerciseScene,
    joints: Sequence[float],
    wall_at: float,
    along: Any,
    back: Any,
    road: float,
    cars: float,
    trucks: float,
    speed: float,
    dwellings: Any = 1,
    rise: Any = 0,
    ground: Ground = "soft",
    options: Sequence[float] | None = None,
    max_step: float | None = None,
    unit_cost: float | None = None,
) -> Study:
    """Homes north of a straight road that runs `road` each way, with a wall's line between.

    `joints` and `along` are measured eastwards; `wall_at` and `back` from the road. `unit_cost` is used only if the
    policy has none.
    """
    setting = scene.setting
    flows = {"auto": {"volume": cars, "speed": speed}, "heavy_truck": {"volume": trucks, "speed": speed}}
    homes = [
        {"id": f"R{number}", "x": x, "y": y, "z": z, "dwellings": count}
        for number, (x, y, z, count) in enumerate(rows(along, back, rise, dwellings), 1)
    ]
    wall = {
        "id": WALL,
        "points": [[x, wall_at, 0] for x in joints],
        "options": options and list(options),
        "max_step": max_step,
        "unit_cost": None if setting.policy.cost.unit_cost else unit_cost,
    }
    data = {
        "units": setting.units.value,
        "ground": ground,
        "roadways": [{"id": "Road", "points": [[-road, 0, 0], [road, 0, 0]], "traffic": flows}],
        "receptors": homes,
        "barriers": [wall],
    }
    return api.study_from_data(data, policy=setting.policy, knowledge=setting.knowledge)


def listen(scene: ExerciseScene, site: Study, heights: Sequence[float]) -> dict[str, Any]:
    """What the site's first receptor hears behind these heights, to a tenth of a decibel."""
    prepared, design = api.prepare(site, knowledge=scene.setting.knowledge), {WALL: heights}
    energies = prepared.panel_energy(design)[0].tolist()
    total = float(prepared.energy(design)[0])
    built = [place for place, height in enumerate(heights) if height] or [0]
    over = sum(energy for energy, height in zip(energies, heights, strict=True) if height)

    def level(energy: float) -> float:
        return round(decibels.level(max(energy, 1.0)), 1)

    return {
        "build": level(float(prepared.energy()[0])),
        "level": level(total),
        "panels": tuple(map(level, energies)),
        "over": level(over),
        "open": level(total - over),
        "west": level(sum(energies[: built[0]])),
        "east": level(sum(energies[built[-1] + 1 :])),
    }


def best_wall(scene: ExerciseScene, site: Study) -> dict[str, Any]:
    """The optimiser's design for a generated site, and whether it passes with a proof."""
    design = api.design(site, time_limit=UNHURRIED, knowledge=scene.setting.knowledge)
    return {
        "design": design,
        "proven": design.verdict == "recommended" and design.proof.status == "optimal",
    }
