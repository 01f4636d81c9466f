"""Emission curves: for each vehicle class, its pass-by level at 15 m as a curve against speed."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Literal, Self

import yaml
from pydantic import Field, NonNegativeFloat, NonNegativeInt, PositiveFloat, model_validator

from china2.acoustics.constants import Constants, load_constants
from china2.core.errors import InputError, suggest
from china2.core.files import write_text
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import KMH_PER_MPH
from china2.parsing.coercion import read_model
from china2.parsing.document import Document
from china2.parsing.yaml_reader import read_knowledge, read_yaml
from china2.study.frozen import Frozen
from china2.study.model import Roadway, Study, VehicleClass

Pavement = Literal["average", "dgac", "ogac", "pcc"]
Decibels = Annotated[float, Field(ge=-200, le=200)]

ENERGY_MEAN_PER_VARIANCE = 0.115
"""ln(10) / 20: how far the energy mean of normally spread levels lies above their mean, for each dB² of variance."""


class SlowCurve(Frozen):
    """Another line for speeds `up_to` some value, joined to the main one at `joins_at` by a straight line."""

    intercept: Decibels
    slope: Decibels
    up_to: PositiveFloat
    joins_at: PositiveFloat

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.joins_at < self.up_to:
            raise ValueError("joins_at is below up_to. Swap them.")
        return self


class UphillCurve(Frozen):
    """The level on a climb within `grades`, in percent: 10 log(a + b x + c x²) + offset, where x is log speed."""

    grades: tuple[NonNegativeFloat, NonNegativeFloat]
    energy: tuple[float, float, float]
    offset: Decibels = 0.0

    @model_validator(mode="after")
    def _has_a_level_at_every_speed(self) -> Self:
        a, b, c = self.energy
        if not (a > 0 and (b * b < 4 * a * c or b == c == 0)):
            raise ValueError("the energy a + b x + c x² is not positive at every speed. Check the three signs.")
        return self

    def covers(self, grade: float) -> bool:
        return min(self.grades) <= grade <= max(self.grades)

    def level(self, speed: float) -> float:
        a, b, c = self.energy
        x = math.log10(speed)
        return 10 * math.log10(a + b * x + c * x * x) + self.offset


class Curve(Frozen):
    """`intercept + slope * log(speed)`, with speeds in the file's unit."""

    intercept: Decibels
    slope: Decibels
    sigma: Annotated[float, Field(ge=0, le=20)] = 0.0
    """The spread of levels about a line that is their arithmetic mean. 0 for one that is an energy mean already."""
    samples: NonNegativeInt | None = None
    measured: tuple[NonNegativeFloat, NonNegativeFloat] | None = None
    """The lowest and the highest speed that the line was fitted to."""
    engine: Decibels | None = None
    """A level that does not vary with speed, added as energy."""
    pavements: dict[Pavement, Decibels] = Field(default_factory=dict)
    """Intercepts that replace the average pavement's."""
    slow: SlowCurve | None = None
    uphill: UphillCurve | None = None

    @model_validator(mode="after")
    def _range_ascends(self) -> Self:
        if self.measured and self.measured[0] > self.measured[1]:
            raise ValueError("the measured speeds are in the wrong order. Put the lowest first.")
        return self

    def level(self, speed: float, pavement: Pavement = "average") -> float:
        """The energy-mean level on a level road."""
        mean = self._line(speed, pavement) + ENERGY_MEAN_PER_VARIANCE * self.sigma**2
        return mean if self.engine is None else 10 * math.log10(10 ** (mean / 10) + 10 ** (self.engine / 10))

    def _line(self, speed: float, pavement: Pavement) -> float:
        slow = self.slow
        if slow is None or speed >= slow.joins_at:
            return self.pavements.get(pavement, self.intercept) + self.slope * math.log10(speed)
        if speed <= slow.up_to:
            return slow.intercept + slow.slope * math.log10(speed)
        share = (speed - slow.up_to) / (slow.joins_at - slow.up_to)
        return (1 - share) * self._line(slow.up_to, pavement) + share * self._line(slow.joins_at, pavement)


class Curves(Frozen):
    """One emission file."""

    name: str = ""
    description: str = ""
    source: str = ""
    speed_unit: Literal["mph", "km/h"]
    otherwise: str | None = None
    """The name of a built-in set, for the classes that this one lacks."""
    classes: dict[VehicleClass, Curve]

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.classes:
            raise ValueError("there are no classes. Add one, such as auto: {intercept: 19.8, slope: 28.7}.")
        return self


@dataclass(frozen=True)
class EmissionChoice:
    """The curve that serves a class, and whose it is."""

    curve: Curve
    vehicle: VehicleClass
    set_name: str
    kmh: float
    """Kilometers an hour in one of the curve's units of speed."""


@dataclass(frozen=True)
class EmissionSet:
    """A file's curves, ready to use."""

    name: str
    curves: Curves
    constants: Constants
    file: Path | None = None
    otherwise: EmissionSet | None = None

    def level(
        self, vehicle: VehicleClass, speed_kmh: float, *, pavement: Pavement = "average", grade: float = 0.0
    ) -> float:
        """The energy-mean pass-by level in dBA. `grade` is the climb in percent, which affects only heavy trucks."""
        if not speed_kmh > 0:
            raise InputError(f"a speed of {speed_kmh:g} has no emission level", remedy="Give a speed above 0.")
        choice = self.choice(vehicle)
        curve, speed = choice.curve, speed_kmh / choice.kmh
        if curve.uphill and curve.uphill.covers(grade):
            return curve.uphill.level(speed)
        climbing = vehicle in self.constants.grades.classes
        return curve.level(speed, pavement) + (grade_adjustment(grade, self.constants) if climbing else 0.0)

    def choice(self, vehicle: VehicleClass) -> EmissionChoice:
        """The class's own curve; or else that of the `otherwise` set; or else that of the class that stands in."""
        for wanted in (vehicle, self.constants.sources.stand_ins.get(vehicle, vehicle)):
            holder: EmissionSet | None = self
            while holder is not None:
                if wanted in holder.curves.classes:
                    kmh = KMH_PER_MPH if holder.curves.speed_unit == "mph" else 1.0
                    return EmissionChoice(holder.curves.classes[wanted], wanted, holder.name, kmh)
                holder = holder.otherwise
        remedy = "Add one under classes, or name a set for the missing classes, as in otherwise: tnm."
        raise InputError(f"the emission set has no curve for {vehicle}", file=self.file, place="classes", remedy=remedy)


def grade_adjustment(grade: float, constants: Constants | None = None) -> float:
    """The decibels that a climb, in percent, adds to a heavy truck (NCHRP Report 117)."""
    grades = (constants or load_constants()).grades
    return min(max(grades.per_percent * (grade - grades.free_percent), 0.0), grades.cap)


def source_strength(emission_level: float, volume: float, speed_kmh: float) -> float:
    """The energy at the reference distance from one meter of road: a vehicle's, times the vehicles on that meter."""
    return float(10 ** (emission_level / 10) * volume / (1000 * speed_kmh))


def vehicle_strengths(
    study: Study, roadway: Roadway, emissions: EmissionSet, grade: float = 0.0
) -> dict[VehicleClass, float]:
    """The `source_strength` of each class of vehicle that a roadway carries."""
    strengths = {}
    for vehicle, flow in roadway.traffic.items():
        if not flow.volume:
            continue
        if not flow.speed:
            place, remedy = f"roadway {roadway.id}, {vehicle}", "Give its speed, or a volume of 0."
            raise InputError("traffic that does not move has no level", file=study.file, place=place, remedy=remedy)
        speed = flow.speed * study.units.kmh
        level = emissions.level(vehicle, speed, pavement=roadway.pavement, grade=grade)
        strengths[vehicle] = source_strength(level, flow.volume, speed)
    return strengths


def load_emission_set(name_or_path: str | Path, knowledge: Knowledge = BUILT_IN) -> EmissionSet:
    """A set in knowledge, by name, or the user's own file, which is read again each time."""
    names = knowledge.files("emissions")
    if isinstance(name_or_path, str) and name_or_path in names:
        return _named(name_or_path, knowledge, ())
    path = Path(name_or_path)
    if not path.suffix and len(path.parts) <= 1 and not path.is_file():
        raise InputError(f'"{name_or_path}" is not an emission set', remedy=suggest(str(name_or_path), names))
    return _emission_set(read_yaml(path), knowledge, ())


def write_emission_set(curves: Curves, path: Path) -> None:
    """Write a file that a study can name as its `emissions`."""
    data = curves.model_dump(mode="json", exclude_defaults=True)
    write_text(path, yaml.safe_dump(data, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120))


@cache
def _named(name: str, knowledge: Knowledge, passed: tuple[str, ...]) -> EmissionSet:
    return _emission_set(read_knowledge(knowledge, f"emissions/{name}.yaml"), knowledge, (*passed, name))


def _emission_set(document: Document, knowledge: Knowledge, passed: tuple[str, ...]) -> EmissionSet:
    path = document.file or Path()
    curves, otherwise = read_model(Curves, document), None
    if curves.otherwise is not None:
        names = {name.lower(): name for name in knowledge.files("emissions") if name not in passed}
        if curves.otherwise.lower() not in names:
            cause = f'"{curves.otherwise}" is not an emission set that this one can fall back on'
            raise document.error(("otherwise",), cause, suggest(curves.otherwise, names))
        otherwise = _named(names[curves.otherwise.lower()], knowledge, passed)
    return EmissionSet(curves.name or path.stem, curves, load_constants(knowledge), path, otherwise)
