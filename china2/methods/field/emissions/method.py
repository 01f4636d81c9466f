"""Emission curves fitted to pass-bys, as California, Ontario and Colorado made theirs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import cycle
from pathlib import Path
from statistics import fmean

import numpy as np
from pydantic import ValidationError

from china2.acoustics.constants import load_constants
from china2.acoustics.emissions import (
    ENERGY_MEAN_PER_VARIANCE,
    Curve,
    Curves,
    EmissionSet,
    load_emission_set,
    write_emission_set,
)
from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import figure, shortened
from china2.core.units import Units
from china2.judging.findings import findings_of
from china2.judging.method_constants import MethodConstants
from china2.judging.results import NOT_JSON
from china2.methods.columns import MethodWords, amount_in, level_in, meanings_in, speed_in, speed_units
from china2.methods.field.conditions import condition_facts
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult, thinned
from china2.study.model import VehicleClass
from china2.tables.reader import read_table
from china2.tables.table import Table
from china2_engine import Fact


class EmissionConstants(MethodConstants):
    SECTION = "emissions"
    source: str
    main_classes: tuple[VehicleClass, ...]
    spreading: float
    national: str


@dataclass(frozen=True)
class PassBy:
    """One vehicle's greatest level at 15 m; or the mean of `count` vehicles, with their own `sigma` if known."""

    speed: float
    level: float
    count: float = 1
    sigma: float | None = None


def read_passbys(
    path: Path, units: Units | str | None, columns: Mapping[str, str] | None, knowledge: Knowledge
) -> tuple[dict[VehicleClass, list[PassBy]], Units, Table]:
    """The pass-bys by class, the units that their speeds are now in, and the table with notes on how it was read."""
    if units is not None and units.lower() not in list(Units):
        raise InputError(f'"{units}" is not a system of units', place="--units", remedy=suggest(units, Units))
    table = read_table(path, "passbys", columns=columns, knowledge=knowledge)
    constants, words = EmissionConstants.load(knowledge), MethodWords.load(knowledge)
    system = Units(units.lower()) if units else speed_units(table) or Units.US
    notes = [*table.notes]
    if not (units or speed_units(table)):
        notes.append(f"Speeds were taken to be in {system.speed}; --units metric reads them as km/h.")
    reference, lengths = load_constants(knowledge).sources.reference_distance, speed_units(table) or system
    if "distance" in table.columns:
        lengths = next((each for each in Units if each.length == table.columns["distance"].unit), lengths)
        notes.append(f"Each level was brought from its distance, in {lengths.length}, to {reference:g} m.")
    measured: dict[VehicleClass, list[PassBy]] = {}
    vehicles = meanings_in(table, "class", words.vehicles, words.vague)
    for row, vehicle in zip(table.rows, vehicles, strict=True):
        count = amount_in(row, "count", blank=1)
        if count % 1:
            raise row.error("count", f"{count:g} is not a count of vehicles", "Give a whole number.")
        if count:
            level, sigma = level_in(row, "level"), None if row["sigma"] is None else amount_in(row, "sigma")
            if "distance" in table.columns:
                meters = amount_in(row, "distance", positive=True) * lengths.metres
                level += constants.spreading * math.log10(meters / reference)
            measured.setdefault(vehicle, []).append(PassBy(speed_in(row, "speed", system), level, count, sigma))
    return measured, system, replace(table, notes=tuple(notes))


@dataclass(frozen=True)
class FittedCurve:
    """The arithmetic mean, `intercept + slope * log speed`. The energy mean lies `energy_adjustment` above it."""

    intercept: float
    slope: float
    sigma: float
    samples: int
    energy_adjustment: float
    slowest: float
    fastest: float

    def level(self, speed: float) -> float:
        return self.intercept + self.slope * math.log10(speed)


@dataclass(frozen=True)
class EmissionsResult(TableResult):
    """A curve for each class that was measured, with speeds in the unit of `units`."""

    classes: dict[VehicleClass, FittedCurve]
    units: Units
    national: str
    above_national: dict[VehicleClass, float]
    """dB by which each energy mean exceeds the national curve, averaged over its pass-bys."""
    passbys: Mapping[VehicleClass, Sequence[PassBy]] = field(repr=False, compare=False, metadata=NOT_JSON)
    national_set: EmissionSet = field(repr=False, compare=False, metadata=NOT_JSON)

    def national_level(self, vehicle: VehicleClass, speed: float) -> float:
        return self.national_set.level(vehicle, speed * self.units.kmh)

    def write(self, path: Path | str) -> None:
        """Write a set that a study can name as its `emissions`. Classes that it lacks come from the national set."""
        curves = Curves(
            name=Path(path).stem,
            source=f"Fitted to the pass-bys in {self.file.name}",
            speed_unit="mph" if self.units is Units.US else "km/h",
            otherwise=self.national,
            classes={vehicle: self._curve(vehicle, fitted) for vehicle, fitted in self.classes.items()},
        )
        write_emission_set(curves, Path(path))

    def save(self, out: Path, knowledge: Knowledge = BUILT_IN) -> str:
        """Write the set, and say how to use it."""
        self.write(out)
        return f'Wrote {out}. A study beside it can say "emissions: {out.name}".'

    def screen(self) -> Screen:
        """Each class's curve."""
        headers = ["Class", "Intercept", "Slope", "Sigma", "Energy mean", "Pass-bys", "Speeds"]
        rows = [
            [
                vehicle.replace("_", " "),
                *(f"{value:.2f}" for value in (curve.intercept, curve.slope, curve.sigma)),
                f"{curve.energy_adjustment:+.2f}",
                figure(curve.samples),
                f"{figure(curve.slowest)} to {figure(curve.fastest)}",
                f"{self.above_national[vehicle]:+.1f}",
            ]
            for vehicle, curve in self.classes.items()
        ]
        formula = f"dBA at 15 m = intercept + slope × log(speed in {self.units.speed})"
        return Screen("Fitted emission levels", [formula, Grid([*headers, f"Above {self.national}"], rows)])

    def chart(self) -> Chart:
        """The pass-bys and fitted energy means, each beside its national curve."""
        marks = []
        for index, ((vehicle, curve), marker) in enumerate(zip(self.classes.items(), cycle("osD^vP"))):
            passbys, color, name = self.passbys[vehicle], f"C{index}", vehicle.replace("_", " ").capitalize()
            points = zip(*((passbys[at].speed, passbys[at].level) for at in thinned(len(passbys))), strict=True)
            speeds = np.linspace(curve.slowest, curve.fastest)
            national = [self.national_level(vehicle, speed) for speed in speeds]
            marks += [
                Mark("plot", *points, marker, color=color, ms=4, alpha=0.55, label=name),
                Mark("plot", speeds, [curve.level(speed) + curve.energy_adjustment for speed in speeds], color=color),
                Mark("plot", speeds, national, "--", color=color, lw=1.2),
            ]
        marks.append(Mark("plot", [], [], color="ink", label="Fitted energy mean"))
        marks.append(Mark("plot", [], [], "--", color="ink", lw=1.2, label=f"National ({shortened(self.national)})"))
        axes = Axis(f"Speed ({self.units.speed})"), Axis("Level at 15 m (dBA)")
        return Chart("Fitted emission levels and the national curves", marks, *axes, size=(8, 5), legend_columns=5)

    def _curve(self, vehicle: str, fitted: FittedCurve) -> Curve:
        intercept, slope, sigma = (round(value, 4) for value in (fitted.intercept, fitted.slope, fitted.sigma))
        speeds = (fitted.slowest, fitted.fastest)
        try:
            return Curve(intercept=intercept, slope=slope, sigma=sigma, samples=fitted.samples, measured=speeds)
        except ValidationError:
            cause = f"the {vehicle} fit, with a slope of {slope:.0f} and a sigma of {sigma:.1f}, is too extreme to use"
            raise InputError(cause, file=self.file, remedy="Check the levels, and measure at more speeds.") from None


def fit_curve(passbys: Sequence[PassBy]) -> FittedCurve:
    """Least squares of level on log speed, weighted by count. It needs two speeds or more.

    Sigma is the scatter of vehicles about the line: of the rows, and within each group whose own is given.
    """
    speeds, levels, counts = np.array([(each.speed, each.level, each.count) for each in passbys], dtype=float).T
    if speeds.min() == speeds.max():
        raise ValueError("a slope cannot be fitted to one speed")
    logs = np.log10(speeds)
    center, mean = np.average(logs, weights=counts), np.average(levels, weights=counts)
    slope = float(np.sum(counts * (logs - center) * (levels - mean)) / np.sum(counts * (logs - center) ** 2))
    intercept = float(mean - slope * center)
    squares = float(np.sum(counts * (levels - intercept - slope * logs) ** 2))
    squares += sum((each.count - 1) * each.sigma**2 for each in passbys if each.sigma)
    samples = round(counts.sum())
    sigma = math.sqrt(squares / (samples - 2)) if samples > 2 else 0.0
    adjustment = ENERGY_MEAN_PER_VARIANCE * sigma**2
    return FittedCurve(intercept, slope, sigma, samples, adjustment, float(speeds.min()), float(speeds.max()))


def field_emissions(
    passbys: Path | str,
    *,
    units: Units | str | None = None,
    wind: float | None = None,
    drift: float | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> EmissionsResult:
    """Fit a table of `class`, `speed`, `level` and, optionally, `distance`, and for group means `count` and `sigma`.

    Speeds are in the unit that the table states; failing that, in that of `units`; failing that, in mph.
    """
    path, constants = Path(passbys), EmissionConstants.load(knowledge)
    measured, system, table = read_passbys(path, units, columns, knowledge)
    curves = _fit_all(measured, path, constants)
    national = load_emission_set(constants.national, knowledge)
    above = {vehicle: _above(national, vehicle, curve, measured[vehicle], system) for vehicle, curve in curves.items()}
    result = EmissionsResult(
        classes=curves,
        units=system,
        national=constants.national,
        above_national=above,
        passbys=measured,
        national_set=national,
        findings=(),
        reading_notes=table.notes,
        file=path,
    )
    facts = [*_facts(result, constants), *condition_facts(table, wind, drift, knowledge)]
    return replace(result, findings=findings_of(knowledge.reasoner("field").run(facts)))


def _fit_all(
    measured: Mapping[VehicleClass, Sequence[PassBy]], path: Path, constants: EmissionConstants
) -> dict[VehicleClass, FittedCurve]:
    """A curve for each class. A stray bus is left out, but a main class that gives none stops the work."""
    if not measured:
        raise InputError("every count is 0", file=path, remedy="Give the number of vehicles in each group.")
    single = [vehicle for vehicle, each in measured.items() if len({round(one.speed, 6) for one in each}) == 1]
    for vehicle in single:
        if vehicle in constants.main_classes or len(single) == len(measured):
            cause = (
                f"the {vehicle} rows have one speed only ({measured[vehicle][0].speed:g}), so no slope can be fitted"
            )
            raise InputError(cause, file=path, remedy="Add pass-bys at other speeds, or remove that class.")
    return {vehicle: fit_curve(each) for vehicle, each in measured.items() if vehicle not in single}


def _above(
    national: EmissionSet, vehicle: VehicleClass, curve: FittedCurve, passbys: Sequence[PassBy], units: Units
) -> float:
    gaps = [curve.level(each.speed) - national.level(vehicle, each.speed * units.kmh) for each in passbys]
    return fmean(gaps, [each.count for each in passbys]) + curve.energy_adjustment


def _facts(result: EmissionsResult, constants: EmissionConstants) -> Iterator[Fact]:
    yield Fact("passby_fit", classes=len(result.classes))
    for vehicle in dict.fromkeys((*result.passbys, *constants.main_classes)):
        words, passbys = vehicle.replace("_", " "), result.passbys.get(vehicle, ())
        if (curve := result.classes.get(vehicle)) is None:
            yield Fact("unfitted_class", vehicle=words, measured=bool(passbys), stand_in=result.national)
        else:
            fit = {name: getattr(curve, name) for name in ("samples", "slowest", "fastest", "slope", "sigma")}
            known = all(each.count == 1 or each.sigma is not None for each in passbys)
            above, unit = result.above_national[vehicle], result.units.speed
            yield Fact("fitted_curve", vehicle=words, unit=unit, scatter_known=known, above_national=above, **fit)
