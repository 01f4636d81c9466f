"""The constants of the field and hauling methods, typed. knowledge/methods.yaml holds and explains them."""

from __future__ import annotations

from functools import cache
from typing import Annotated, Literal

from pydantic import Field, NonNegativeFloat, PositiveFloat

from china2.core.knowledge import BUILT_IN, Knowledge
from china2.parsing.coercion import read_model
from china2.parsing.yaml_reader import read_yaml
from china2.study.frozen import Frozen
from china2.study.model import VehicleClass

Hour = Annotated[int, Field(ge=0, le=24)]


class LeqConstants(Frozen):
    source: str
    pollution_factor: float
    index_factor: float
    index_offset: float
    representative_within: NonNegativeFloat
    representative_excess: tuple[tuple[float, float], ...]
    settled_within: NonNegativeFloat
    settled_minutes: NonNegativeFloat
    intrusion_minutes: PositiveFloat
    intrusion_above: PositiveFloat
    intrusion_deviations: NonNegativeFloat


class InsertionLossConstants(Frozen):
    source: str
    masked_within: NonNegativeFloat


class EmissionConstants(Frozen):
    source: str
    main_classes: tuple[VehicleClass, ...]
    spreading: float
    national: str


class LdnConstants(Frozen):
    source: str
    night_from: Hour
    night_until: Hour
    night_penalty: float


class ValidationConstants(Frozen):
    source: str
    tolerance: NonNegativeFloat


class TruckLevel(Frozen):
    speed: PositiveFloat
    level: float


class Band(Frozen):
    """The strip beside a road from `nearest` to `farthest` feet, whose dwellings are all taken to be at `distance`."""

    distance: PositiveFloat
    nearest: float
    farthest: float


class HaulConstants(Frozen):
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


class MethodWords(Frozen):
    phases: dict[Literal["before", "equivalent", "after"], tuple[str, ...]]
    vehicles: dict[VehicleClass, tuple[str, ...]]
    vague: tuple[str, ...] = ()


class MethodConstants(Frozen):
    leq: LeqConstants
    insertion_loss: InsertionLossConstants
    emissions: EmissionConstants
    ldn: LdnConstants
    validation: ValidationConstants
    haul: HaulConstants
    words: MethodWords


@cache
def method_constants(knowledge: Knowledge = BUILT_IN) -> MethodConstants:
    """The user's methods.yaml, or else the built-in one."""
    return read_model(MethodConstants, read_yaml(knowledge.path("methods.yaml")))
