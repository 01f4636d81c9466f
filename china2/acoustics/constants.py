"""The model's constants, as knowledge/acoustics.yaml gives them. Lengths are in meters and losses in decibels."""

from __future__ import annotations

from functools import cache
from typing import Literal, Self, TypeVar, get_args

from pydantic import NonNegativeFloat, PositiveFloat, PositiveInt, ValidationError, model_validator

from china2.core.knowledge import BUILT_IN, Knowledge
from china2.study.frozen import Frozen
from china2.study.model import VehicleClass

Figures = TypeVar("Figures", bound=Frozen)


class Cited(Frozen):
    source: str


class Sources(Cited):
    reference_distance: PositiveFloat
    nearest_distance: PositiveFloat
    heights: dict[VehicleClass, NonNegativeFloat]
    stand_ins: dict[VehicleClass, VehicleClass]

    @model_validator(mode="after")
    def _every_class_has_a_height(self) -> Self:
        if missing := [vehicle for vehicle in get_args(VehicleClass) if vehicle not in self.heights]:
            raise ValueError(f"heights lacks {', '.join(missing)}")
        return self


class Alphas(Frozen):
    soft: NonNegativeFloat
    hard: NonNegativeFloat


class GroundConstants(Cited):
    alpha: Alphas


class EdgeLosses(Frozen):
    grazing: NonNegativeFloat
    cap: NonNegativeFloat


class EdgeConstants(Cited):
    fresnel_per_metre: PositiveFloat
    wall: EdgeLosses
    berm: EdgeLosses
    structure_depth: NonNegativeFloat

    def of(self, kind: Literal["wall", "berm"]) -> EdgeLosses:
        return self.berm if kind == "berm" else self.wall


class BuildingRows(Cited):
    least_cover: NonNegativeFloat
    dense_cover: NonNegativeFloat
    first_row: NonNegativeFloat
    first_dense_row: NonNegativeFloat
    further_row: NonNegativeFloat
    cap: NonNegativeFloat


class Grades(Cited):
    classes: tuple[VehicleClass, ...]
    free_percent: NonNegativeFloat
    per_percent: NonNegativeFloat
    cap: NonNegativeFloat


class PlanConstants(Cited):
    main_road_within: NonNegativeFloat
    corridor_within: NonNegativeFloat
    main_lanes_within: NonNegativeFloat
    lanes_within: NonNegativeFloat
    hide_nobody: tuple[str, ...]
    same_building: NonNegativeFloat
    storey: NonNegativeFloat
    least_depth: NonNegativeFloat
    spread: NonNegativeFloat
    widest_offset: NonNegativeFloat
    row_depth: NonNegativeFloat
    widest_gap: NonNegativeFloat
    sight_reach: PositiveFloat
    neighbors: PositiveInt
    same_direction: NonNegativeFloat
    merges_within: NonNegativeFloat
    carries_on_within: NonNegativeFloat


class Constants(Frozen):
    """Every figure that the model takes from knowledge."""

    sources: Sources
    ground: GroundConstants
    edges: EdgeConstants
    building_rows: BuildingRows
    grades: Grades
    plan: PlanConstants


@cache
def load_constants(knowledge: Knowledge = BUILT_IN) -> Constants:
    """The built-in constants, with those of a user's own acoustics.yaml over them."""
    return read_constants(Constants, "acoustics.yaml", knowledge)


def read_constants(kind: type[Figures], name: str, knowledge: Knowledge) -> Figures:
    """A knowledge file of constants, validated."""
    try:
        return kind.model_validate(knowledge.data(name))
    except ValidationError as error:
        fault = error.errors()[0]
        cause = fault["msg"].removeprefix("Value error, ").lower()
        raise knowledge.error(name, fault["loc"], cause, "Compare it with the built-in file.") from None
