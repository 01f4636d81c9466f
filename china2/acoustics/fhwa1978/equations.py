"""The equations of the FHWA model (FHWA-RD-77-108), one function each, in meters, km/h and decibels.

Each takes numbers or arrays. A *factor* multiplies energy; a *loss* is the same thing in decibels.
"""

from __future__ import annotations

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from china2.acoustics.constants import Constants, load_constants
from china2.acoustics.emissions import source_strength
from china2.core.types import Floats

PUBLISHED = load_constants()


def spreading_factor(distance: ArrayLike, constants: Constants = PUBLISHED) -> Floats:
    """The inverse square law, from the reference distance out to a slant distance."""
    sources = constants.sources
    return (sources.reference_distance / np.maximum(_floats(distance), sources.nearest_distance)) ** 2


def ground_factor(distance: ArrayLike, ground: Literal["soft", "hard"], constants: Constants = PUBLISHED) -> Floats:
    """The ground attenuation factor. There is no attenuation within the reference distance."""
    alpha: float = getattr(constants.ground.alpha, ground)
    reference = constants.sources.reference_distance
    return (reference / np.maximum(_floats(distance), reference)) ** alpha


def path_difference(
    source_z: ArrayLike, top_z: ArrayLike, ear_z: ArrayLike, source_to_edge: ArrayLike, edge_to_ear: ArrayLike
) -> Floats:
    """The path length difference over an edge. Distances are in plan. Negative under the line of sight."""
    source, top, ear, before, after = map(_floats, (source_z, top_z, ear_z, source_to_edge, edge_to_ear))
    detour = np.hypot(before, top - source) + np.hypot(after, top - ear) - np.hypot(before + after, ear - source)
    return _floats(np.copysign(detour, (top - source) * after + (top - ear) * before))


def sight_line_elevation(
    source_z: ArrayLike, ear_z: ArrayLike, source_to_edge: ArrayLike, edge_to_ear: ArrayLike
) -> Floats:
    """The elevation at which the line of sight passes an edge."""
    source, ear, before, after = map(_floats, (source_z, ear_z, source_to_edge, edge_to_ear))
    return (source * after + ear * before) / (before + after)


def fresnel_number(path_difference: ArrayLike, constants: Constants = PUBLISHED) -> Floats:
    """The Fresnel number of a path length difference."""
    return constants.edges.fresnel_per_metre * _floats(path_difference)


def edge_loss(fresnel: ArrayLike, kind: Literal["wall", "berm"] = "wall", constants: Constants = PUBLISHED) -> Floats:
    """The loss over one edge: its grazing loss plus 20 log(x / tanh x), with tan x below the line of sight."""
    losses, number = constants.edges.of(kind), _floats(fresnel)
    x = np.maximum(np.sqrt(2 * np.pi * np.abs(number)), 1e-9)
    tangent = np.where(number >= 0, np.tanh(x), np.tan(np.minimum(x, np.pi / 2)))
    return _floats(np.clip(losses.grazing + 20 * np.log10(x / tangent), 0, losses.cap))


def first_row_loss(cover: ArrayLike, constants: Constants = PUBLISHED) -> Floats:
    """The loss through the first row of buildings that breaks the line of sight, by the share of it that is built."""
    rows, share = constants.building_rows, _floats(cover)
    return np.select([share > rows.dense_cover, share >= rows.least_cover], [rows.first_dense_row, rows.first_row], 0.0)


def building_rows_loss(first_loss: ArrayLike, rows: ArrayLike, constants: Constants = PUBLISHED) -> Floats:
    """The loss through a number of rows, given the first one's."""
    further = constants.building_rows.further_row * np.maximum(_floats(rows) - 1, 0)
    return _floats(np.minimum(_floats(first_loss) + further, constants.building_rows.cap))


def endless_road_level(
    emission_level: float,
    volume: float,
    speed_kmh: float,
    distance: float,
    ground: Literal["soft", "hard"] = "hard",
    constants: Constants = PUBLISHED,
) -> float:
    """The hourly level of one class beside an endless, straight, open road, summed over the angle that it fills."""
    steps = 2000
    slant = distance / np.sin((np.arange(steps) + 0.5) * np.pi / steps)
    length = slant**2 / distance * np.pi / steps
    reaching = length * spreading_factor(slant, constants) * ground_factor(slant, ground, constants)
    return float(10 * np.log10(source_strength(emission_level, volume, speed_kmh) * reaching.sum()))


def _floats(values: ArrayLike) -> Floats:
    return np.asarray(values, dtype=np.float64)
