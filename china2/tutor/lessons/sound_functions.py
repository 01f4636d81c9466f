"""Lesson functions for acoustics: each converts the learner's units and calls the noise model."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal

from china2 import api
from china2.acoustics import decibels
from china2.acoustics.constants import load_constants
from china2.acoustics.emissions import load_emission_set
from china2.acoustics.fhwa1978 import equations
from china2.study.model import Study, VehicleClass
from china2.tutor.lessons.list_functions import each, rows
from china2.tutor.task import Scene

Ground = Literal["soft", "hard"]


def add(scene: Scene, *levels: Any) -> Any:
    """The level of sounds heard together. One list is added up; several lists are added item by item."""
    if len(levels) == 1:
        return decibels.add(levels[0])
    return each(lambda *together: decibels.add(together), *levels)


def take_away(scene: Scene, total: Any, part: Any) -> Any:
    """The level that is left when one sound is taken out of a total."""
    return each(decibels.subtract, total, part)


def average(scene: Scene, levels: Sequence[float], weights: Sequence[float] | None = None) -> float:
    """The steady level with the energy of these, each lasting as long as its weight."""
    return decibels.mean(levels, weights)


def distance_drop(scene: Scene, near: Any, far: Any, ground: Ground) -> Any:
    """The decibels lost from one distance to another, beside a long straight road."""
    return each(
        lambda one, other: _beside(scene, 0, 1, 1, one, ground) - _beside(scene, 0, 1, 1, other, ground), near, far
    )


def traffic_level(scene: Scene, vehicle: VehicleClass, volume: Any, speed: Any, distance: Any, ground: Ground) -> Any:
    """The hourly level of one class of vehicle beside a long straight road."""
    emissions = load_emission_set(Study.model_fields["emissions"].default, scene.setting.knowledge)

    def level(count: float, pace: float, away: float) -> float:
        kmh = pace * scene.setting.units.kmh
        return _beside(scene, emissions.level(vehicle, kmh), count, kmh, away, ground)

    return each(level, volume, speed, distance)


def _beside(scene: Scene, emission: float, volume: float, kmh: float, distance: float, ground: Ground) -> float:
    if not (volume > 0 and distance > 0):
        raise ValueError("a volume and a distance must be above 0")
    constants, metres = load_constants(scene.setting.knowledge), distance * scene.setting.units.metres
    return equations.endless_road_level(emission, volume, kmh, metres, ground, constants)


def over_wall(scene: Scene, source: float, top: float, ear: float, before: float, after: float) -> dict[str, float]:
    """One path over a wall, from three heights above the road and the distances before and after the wall."""
    detour = float(equations.path_difference(source, top, ear, before, after))
    return {
        "sight": float(equations.sight_line_elevation(source, ear, before, after)),
        "detour": detour,
        "loss": wall_loss(scene, detour),
    }


def wall_loss(scene: Scene, detour: Any) -> Any:
    """The decibels that a wall takes from a path with this path difference."""
    constants, metres = load_constants(scene.setting.knowledge), scene.setting.units.metres

    def loss(length: float) -> float:
        return float(equations.edge_loss(equations.fresnel_number(length * metres, constants), "wall", constants))

    return each(loss, detour)


def at_pitch(scene: Scene, detour: float, hertz: Sequence[float], speed: float) -> dict[str, Any]:
    """For one path difference at each frequency: the wavelength, the Fresnel number and a thin wall's loss."""
    knowledge, meters = scene.setting.knowledge, scene.setting.units.metres
    waves = [speed / pitch for pitch in hertz]
    usual = 2 / load_constants(knowledge).edges.fresnel_per_metre / meters
    return {
        "wavelength": tuple(round(wave, 2) for wave in waves),
        "fresnel": tuple(round(2 * detour / wave, 2) for wave in waves),
        "loss": tuple(wall_loss(scene, detour * usual / wave) for wave in waves),
    }


def road_alone(scene: Scene, level: Any, ambient: Any) -> dict[str, Any]:
    """Measured levels without the ambient sound, null where it masks them; and the numbers of the masked."""
    knowledge = scene.setting.knowledge
    alone = each(lambda heard, other: api.without_ambient(heard, other, knowledge=knowledge), level, ambient)
    masked = tuple(number for number, (value,) in enumerate(rows(alone), 1) if value is None)
    return {"level": alone, "masked": masked, "within": api.masking_margin(knowledge=knowledge)}


def measured_loss(
    scene: Scene, reference_before: Any, receptor_before: Any, reference_after: Any, receptor_after: Any
) -> float:
    """A built wall's insertion loss, from one run or a list of runs in each phase."""
    return api.measured_insertion_loss(rows(reference_before, receptor_before), rows(reference_after, receptor_after))
