"""The spectral model's constants, from knowledge/spectral.yaml and spectra.yaml, in meters, hertz and decibels."""

from __future__ import annotations

from functools import cache
from typing import Annotated

from pydantic import Field, NonNegativeFloat, PositiveFloat

from china2.acoustics.constants import Cited, read_constants
from china2.acoustics.emissions import Pavement
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.study.frozen import Frozen
from china2.study.model import Ground, GroundType, VehicleClass


class Sourced(Cited):
    confirmed: bool
    """Whether the figures were checked against their source."""


class Air(Sourced):
    speed_of_sound: PositiveFloat
    celsius: Annotated[float, Field(ge=-40, le=60)]
    humidity_percent: Annotated[float, Field(gt=0, le=100)]


class ReferenceSite(Sourced):
    distance: PositiveFloat
    ear_height: PositiveFloat
    pavement: PositiveFloat
    ground: GroundType
    hourly_factor: PositiveFloat


class SourceSplit(Frozen):
    upper_height: PositiveFloat
    L: float
    M: float
    N: float
    P: float
    Q: float


class Sources(Sourced):
    lower_height: PositiveFloat
    classes: dict[VehicleClass, SourceSplit]


class Grades(Sourced):
    classes: tuple[VehicleClass, ...]
    full_throttle_from: PositiveFloat


class Grounds(Sourced):
    resistivity: dict[GroundType, PositiveFloat]
    soft: GroundType
    hard: GroundType
    fresnel_zone: PositiveFloat

    def resistivity_of(self, ground: Ground) -> float:
        return self.resistivity[self.soft if ground == "soft" else self.hard if ground == "hard" else ground]


class Roadways(Sourced):
    default_width: PositiveFloat


class Edges(Sourced):
    diffraction_factor: PositiveFloat
    full_effect_height: PositiveFloat
    berm_slope: PositiveFloat


class ThinWall(Sourced):
    grazing: NonNegativeFloat
    cap: NonNegativeFloat


class SecondEdge(Sourced):
    near: NonNegativeFloat
    near_rate: NonNegativeFloat
    far: NonNegativeFloat
    far_rate: NonNegativeFloat
    least_detour: PositiveFloat


class BuildingRows(Sourced):
    further_row: NonNegativeFloat
    full_cover: PositiveFloat
    cap: NonNegativeFloat


class Trees(Sourced):
    per_meter: Annotated[dict[PositiveFloat, NonNegativeFloat], Field(min_length=1)]
    longest: NonNegativeFloat


class Constants(Frozen):
    """Every figure of spectral.yaml."""

    air: Air
    reference_site: ReferenceSite
    sources: Sources
    grades: Grades
    ground: Grounds
    roadways: Roadways
    edges: Edges
    thin_wall: ThinWall
    second_edge: SecondEdge
    building_rows: BuildingRows
    trees: Trees


Coefficients = Annotated[tuple[float, ...], Field(min_length=7, max_length=7)]


class Shape(Frozen):
    fixed: Coefficients
    per_mph: Coefficients


class Spectra(Sourced):
    """Every figure of spectra.yaml."""

    fastest_mph: PositiveFloat
    cruise: dict[VehicleClass, dict[Pavement, Shape]]
    full_throttle: dict[VehicleClass, dict[Pavement, Shape]]
    full_throttle_engine: dict[VehicleClass, float]


@cache
def load_constants(knowledge: Knowledge = BUILT_IN) -> Constants:
    """The built-in constants, with those of a user's own spectral.yaml over them."""
    return read_constants(Constants, "spectral.yaml", knowledge)


@cache
def load_spectra(knowledge: Knowledge = BUILT_IN) -> Spectra:
    """The built-in shapes of the vehicles' spectra, with a user's own over them."""
    return read_constants(Spectra, "spectra.yaml", knowledge)
