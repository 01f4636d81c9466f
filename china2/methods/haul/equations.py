"""The equations of Bowlby, Harris and Cohn's hauling method (TRR 1058), in feet, miles per hour, weeks and dBA."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Annotated

import numpy as np
from pydantic import Field, PositiveFloat

from china2.judging.method_constants import MethodConstants
from china2.study.frozen import Frozen, Measure


class TruckLevel(Frozen):
    speed: Annotated[PositiveFloat, Measure.SPEED]
    level: Annotated[float, Measure.LEVEL]


class Band(Frozen):
    """The strip beside a road from `nearest` to `farthest` feet, whose dwellings are all taken to be at `distance`."""

    distance: PositiveFloat
    nearest: float
    farthest: float


class HaulConstants(MethodConstants):
    SECTION = "haul"
    source: str
    truck_levels: Annotated[tuple[TruckLevel, ...], Field(min_length=1)]
    reference_distance: PositiveFloat
    near_slope: float
    far_slope: float
    flow_constant: float
    reference_weeks: PositiveFloat
    threshold: float
    weight: PositiveFloat
    bands: Annotated[tuple[Band, ...], Field(min_length=1)]
    traffic_emissions: str


def truck_level(speed: float, constants: HaulConstants | None = None) -> float:
    """A haul truck's level at the reference distance, interpolated by speed and constant beyond the table."""
    table = sorted((constants or HaulConstants.load()).truck_levels, key=lambda row: row.speed)
    return float(np.interp(speed, [row.speed for row in table], [row.level for row in table]))


def flow_level(vehicle_level: float, volume: float, speed: float, distance: float, constants: HaulConstants) -> float:
    """The hourly Leq of `volume` like vehicles an hour on a long road. With none it is minus infinity."""
    if volume == 0:
        return -math.inf
    reference = constants.reference_distance
    slope = constants.far_slope if distance > reference else constants.near_slope
    flow = 10 * (math.log10(volume) + math.log10(reference / speed))
    return vehicle_level + flow + slope * math.log10(reference / distance) - constants.flow_constant


def haul_level(trucks: float, speed: float, distance: float, constants: HaulConstants | None = None) -> float:
    """The hourly Leq of the haul trucks alone, while they run."""
    constants = constants or HaulConstants.load()
    return flow_level(truck_level(speed, constants), trucks, speed, distance, constants)


def duration_adjustment(weeks: float, reference_weeks: float) -> float:
    """The dB that spread a haul's energy over the reference period."""
    return 10 * (math.log10(weeks) - math.log10(reference_weeks)) if weeks else -math.inf


def weighted_population(dwellings: Iterable[float], levels: Iterable[float], constants: HaulConstants) -> float:
    """The level/duration weighted population: each dwelling weighs more for each dB above a threshold."""
    pairs = zip(dwellings, levels, strict=True)
    return sum(constants.weight * count * max(0.0, level - constants.threshold) for count, level in pairs)


def quietest_speed(constants: HaulConstants) -> float:
    """The listed speed with the lowest haul level. Slower trucks take longer to pass, so it is not the slowest."""
    return min(constants.truck_levels, key=lambda row: row.level - 10 * math.log10(row.speed)).speed
