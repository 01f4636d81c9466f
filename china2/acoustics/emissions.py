"""Emission sets: how loud one vehicle is at 15 m, by class, speed, pavement and grade."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import yaml

from china2.acoustics.constants import Constants, load_constants
from china2.acoustics.curves import Curve, Curves, Pavement
from china2.errors import InputError, suggest
from china2.files import write_text
from china2.knowledge import BUILT_IN, Knowledge
from china2.study.forgiving import read_model
from china2.study.model import VehicleClass
from china2.study.units import KMH_PER_MPH
from china2.study.yaml_text import read_yaml


@dataclass(frozen=True)
class Choice:
    """The curve that serves a class, and whose it is."""

    curve: Curve
    vehicle: VehicleClass
    set_name: str
    kmh: float
    """Kilometres an hour in one of the curve's units of speed."""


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
        """The energy-mean pass-by level in dBA. `grade` is the climb in percent, which only heavy trucks feel."""
        if not speed_kmh > 0:
            raise InputError(f"a speed of {speed_kmh:g} has no emission level", remedy="Give a speed above 0.")
        choice = self.choice(vehicle)
        curve, speed = choice.curve, speed_kmh / choice.kmh
        if curve.uphill and curve.uphill.covers(grade):
            return curve.uphill.level(speed)
        climbing = vehicle in self.constants.grades.classes
        return curve.level(speed, pavement) + (grade_adjustment(grade, self.constants) if climbing else 0.0)

    def choice(self, vehicle: VehicleClass) -> Choice:
        """The class's own curve; or else that of the `otherwise` set; or else that of the class that stands in."""
        for wanted in (vehicle, self.constants.sources.stand_ins.get(vehicle, vehicle)):
            holder: EmissionSet | None = self
            while holder is not None:
                if wanted in holder.curves.classes:
                    kmh = KMH_PER_MPH if holder.curves.speed_unit == "mph" else 1.0
                    return Choice(holder.curves.classes[wanted], wanted, holder.name, kmh)
                holder = holder.otherwise
        remedy = "Add one under classes, or name a set for the missing classes, as in otherwise: tnm."
        raise InputError(f"the emission set has no curve for {vehicle}", file=self.file, place="classes", remedy=remedy)


def grade_adjustment(grade: float, constants: Constants | None = None) -> float:
    """The decibels that a climb, in percent, adds to a heavy truck (NCHRP Report 117)."""
    grades = (constants or load_constants()).grades
    return min(max(grades.per_percent * (grade - grades.free_percent), 0.0), grades.cap)


def load_emission_set(name_or_path: str | Path, knowledge: Knowledge = BUILT_IN) -> EmissionSet:
    """A set in knowledge, by name, or the user's own file, which is read afresh each time."""
    names = knowledge.files("emissions")
    if isinstance(name_or_path, str) and name_or_path in names:
        return _named(name_or_path, knowledge, ())
    path = Path(name_or_path)
    if not path.suffix and len(path.parts) <= 1 and not path.is_file():
        raise InputError(f'"{name_or_path}" is not an emission set', remedy=suggest(str(name_or_path), names))
    return _read(path, knowledge, ())


def write_emission_set(curves: Curves, path: Path) -> None:
    """Write a file that a study can name as its `emissions`."""
    data = curves.model_dump(mode="json", exclude_defaults=True)
    write_text(path, yaml.safe_dump(data, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120))


@cache
def _named(name: str, knowledge: Knowledge, passed: tuple[str, ...]) -> EmissionSet:
    return _read(knowledge.files("emissions")[name], knowledge, (*passed, name))


def _read(path: Path, knowledge: Knowledge, passed: tuple[str, ...]) -> EmissionSet:
    document = read_yaml(path)
    curves, otherwise = read_model(Curves, document), None
    if curves.otherwise is not None:
        names = {name.lower(): name for name in knowledge.files("emissions") if name not in passed}
        if curves.otherwise.lower() not in names:
            cause = f'"{curves.otherwise}" is not an emission set that this one can fall back on'
            raise document.error(("otherwise",), cause, suggest(curves.otherwise, names))
        otherwise = _named(names[curves.otherwise.lower()], knowledge, passed)
    return EmissionSet(curves.name or path.stem, curves, load_constants(knowledge), path, otherwise)
