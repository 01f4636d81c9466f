"""A study as a STAMINA file, in the layout that TNM imports."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import pairwise

from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.formats.export_notes import held_by_study, loss_note
from china2.formats.native.defaults import defaults_in
from china2.formats.stamina.reader import BARRIERS, END, RECEIVERS, ROADWAYS, UNITS_TITLE
from china2.study.model import Barrier, Roadway, Study, VehicleClass

VEHICLES: dict[VehicleClass, str] = {"auto": "CARS", "medium_truck": "MT", "heavy_truck": "HT"}
HOLDS = ("roadways", "cars and trucks", "grades", "receptor positions", "barriers", "panel heights")
MOST_STEPS = 30
"""Steps go both up and down, so more than this could pass the limit on height options when the file is read."""


def stamina_text(study: Study, knowledge: Knowledge) -> tuple[str, list[str]]:
    """The file, and notes on what it cannot hold."""
    placed = [receptor for receptor in study.receptors if receptor.placed]
    if not (placed or study.roadways or study.barriers):
        raise InputError("the study has only levels, and STAMINA holds only geometry", remedy="Write it as YAML.")
    lines = ["1,3"]
    if study.roadways:
        lines += [f"{ROADWAYS},{len(study.roadways)}", *(line for road in study.roadways for line in _roadway(road))]
    if study.barriers:
        lines += [f"{BARRIERS},{len(study.barriers)}", *(line for wall in study.barriers for line in _barrier(wall))]
    lines += [f"{RECEIVERS},{len(placed)}", f"RECEIVERS {UNITS_TITLE[study.units]}"]
    lines += [_point(each.id, each.x or 0.0, each.y or 0.0, each.z + each.height) for each in placed]
    notes = [loss_note("STAMINA", [name for name in held_by_study(study, knowledge) if name not in HOLDS])]
    if study.proposed:
        notes.append("Height options are written as equal steps above and below each panel's height.")
    if any(len(set(barrier.heights or ())) > 1 for barrier in study.barriers):
        notes.append("Each point carries the height of the panel that starts there. TNM slopes the top between points.")
    if any(not math.isclose(each.height, defaults_in(study.units, knowledge).ear_height) for each in placed):
        notes.append("Ears keep their elevation, but not their height above the ground.")
    notes.append(f"Figures are in {study.units.length} and {study.units.speed}. Set TNM to match before importing.")
    return "\n".join([*lines, f"{END}/", ""]), notes


def _roadway(roadway: Roadway) -> Iterator[str]:
    yield _name_line(roadway.id)
    for vehicle, word in VEHICLES.items():
        flow = roadway.traffic.get(vehicle)
        yield f"{word} {_number(flow.volume)} {_number(flow.speed)}" if flow else f"{word} 0 0"
    yield "'L' /"
    yield from (_point(f"Point{index}", *point, roadway.grade) for index, point in enumerate(roadway.points))
    yield "'L' /"


def _barrier(barrier: Barrier) -> Iterator[str]:
    heights = barrier.heights or (0.0,) * barrier.panel_count
    yield _name_line(barrier.id)
    for index, ((x, y, z), height) in enumerate(zip(barrier.points, (*heights, heights[-1]), strict=True)):
        yield _point(f"Point{index}", x, y, z + height, z, *(() if index else _steps(barrier, heights)))
    yield "'A' /"


def _steps(barrier: Barrier, heights: tuple[float, ...]) -> tuple[float, int]:
    """The size and number of the steps that span the options. A barrier that stands already has none."""
    if barrier.existing:
        return 0.0, 0
    options = sorted({0.0, *barrier.options})
    size = min((round(high - low, 6) for low, high in pairwise(options)), default=0.0) or max(heights)
    if not size:
        return 0.0, 0
    ladders = len({round(height / size % 1, 6) % 1 for height in heights})
    reach = max(options[-1] - max(heights), min(heights) - options[-1 if len(options) == 1 else 1])
    return size, max(1, min(round(reach / size), MOST_STEPS // ladders))


def _point(name: str, *numbers: float) -> str:
    quoted = _one_line(name).replace("'", "''")
    return f"'{quoted}' {' '.join(map(_number, numbers))}"


def _number(value: float) -> str:
    return f"{value + 0.0:.9f}".rstrip("0").rstrip(".") if abs(value) < 1e4 else repr(round(value, 9))


def _name_line(name: str) -> str:
    """A name that could be read as a point, or as traffic such as MT 10 20, is put in brackets."""
    line = _one_line(name)
    return (
        f"({line})"
        if line.startswith(("'", '"')) or re.fullmatch(r"(?i)(cars?|autos?|[mh]t|veh\d)[ ,].*\d", line)
        else line
    )


def _one_line(name: str) -> str:
    return " ".join(name.split())
