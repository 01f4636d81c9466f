"""A day's Leq and the zone of high impact from measured pass-bys (Pendakur and McLean, TRR 1240)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import linear_regression
from typing import Literal

from pydantic import PositiveFloat

from china2.acoustics import decibels
from china2.core import phrases
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import Units
from china2.judging.method_constants import MethodConstants
from china2.methods.charts import against_limits
from china2.methods.columns import feet_in, length_units, level_in, name_in, option_within
from china2.methods.propagation import distance_where, reach_text
from china2.methods.remarks import Remarks
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult
from china2.tables.table import Row
from china2_engine import Fact


class PassbyConstants(MethodConstants):
    FILE, SECTION = "methods/transit.yaml", "passbys"
    constant: float
    speed_kmh: PositiveFloat
    usual_offset: float
    day_to_24_hours: float
    new_noise: float
    noisy_district: float
    high_impact: float


@dataclass(frozen=True)
class SiteLevel:
    """One site's 24-hour levels, in dBA."""

    site: str
    distance: float | None
    train_leq: float
    background: float
    total: float
    background_rules: bool
    adjusted: float
    zone: Literal["high", "low"]


@dataclass(frozen=True)
class DistanceFit:
    """total = intercept + slope * log10(distance in feet)."""

    intercept: float
    slope: float
    sites: int
    distance_to_limit: float | None
    """Where the total reaches the level of high impact."""
    distance_to_limit_if_new: float | None


@dataclass(frozen=True)
class PassbysResult(TableResult):
    """Distances are in `units`. `offset` is the trains' Leq less their Lmax."""

    units: Units
    offset: float
    limit: float
    sites: tuple[SiteLevel, ...]
    fit: DistanceFit | None

    def screen(self) -> Screen:
        """The sites, and the line through them."""
        rows = [
            [
                each.site,
                *map(phrases.decibels, (each.train_leq, each.background, each.total, each.adjusted)),
                each.zone,
                "background" if each.background_rules else "trains",
            ]
            for each in self.sites
        ]
        headers = ["Site", "Trains", "Background", "Total", "Adjusted", "Impact", "Ruled by"]
        body: list[str | Grid] = [
            f"Levels are 24-hour Leq in dBA. The trains' is their Lmax {self.offset:+.1f} dB.",
            Grid(headers, rows, "Measured pass-bys", long=True),
        ]
        if fit := self.fit:
            body.append(
                f"The total at {fit.sites} sites fits {fit.intercept:.2f} {fit.slope:+.2f} log D, with D in feet."
            )
        if fit and fit.distance_to_limit and fit.distance_to_limit_if_new:
            near, far = reach_text(fit.distance_to_limit), reach_text(fit.distance_to_limit_if_new)
            body.append(f"High impact reaches {near} {self.units.length}, or {far} where the noise is new.")
        high = sum(each.zone == "high" for each in self.sites)
        return Screen(f"High impact at {high:,} of {len(rows):,} {phrases.plural(len(rows), 'site')}.", body)

    def chart(self) -> Chart:
        """The totals against distance, with their line; without a line, each site beside the limit."""
        if (fit := self.fit) is None:
            rows = [(each.site, each.adjusted, self.limit) for each in self.sites]
            return against_limits("Measured pass-bys", "Adjusted 24-hour Leq (dBA)", rows, "High impact")
        placed = [(each.distance, each) for each in self.sites if each.distance]
        near, far = min(at for at, _ in placed), max(at for at, _ in placed)
        along = [near * (far / near) ** (step / 50) for step in range(51)]
        line = [fit.intercept + fit.slope * math.log10(Units.US.length_from(at, self.units)) for at in along]
        marks = [Mark("plot", along, line, color="blue", label="Fit")]
        marks.append(Mark("axhline", self.limit, color="red", ls="--", lw=1, label="High impact"))
        for label, color, ruled in (("Trains rule", "ink", False), ("Background rules", "gray", True)):
            if points := [(at, each.total) for at, each in placed if each.background_rules == ruled]:
                marks.append(Mark("plot", *zip(*points, strict=True), "o", color=color, label=label))
        return Chart("Measured pass-bys", marks, Axis(f"Distance ({self.units.length})"), Axis("24-hour Leq (dBA)"))


def transit_passbys(
    sites: Path | str,
    *,
    trains: float | None = None,
    length: float | None = None,
    speed: float | None = None,
    new: bool | None = None,
    noisy: bool | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> PassbysResult:
    """Judge a table with a row for each site. `new` and `noisy` hold where a row does not say."""
    constants, remarks = PassbyConstants.load(knowledge), Remarks()
    table = remarks.table(sites, "transit_passbys", columns, knowledge)
    own = length_units(table, units)
    for flag, value in (("--trains", trains), ("--length", length), ("--speed", speed)):
        option_within(flag, value, 0.01, 1e5)
    if (trains is None) != (length is None):
        raise InputError("--trains and --length go together", remedy="Give both, or neither for the paper's service.")
    offset = passby_offset(
        trains * length * own.metres if trains and length else None, speed and speed * own.kmh, constants
    )
    levels = tuple(_site(row, offset, {"new": new, "noisy": noisy}, own, constants) for row in table.rows)
    fit = _fit(levels, own, constants, remarks)
    for each in levels:
        if each.background_rules and each.zone == "high":
            remarks.add("high_by_background", each.site)
    facts = [Fact("passby_service", assumed=trains is None)]
    return PassbysResult(
        own,
        offset,
        constants.high_impact,
        levels,
        fit,
        findings=remarks.findings(knowledge, "transit", facts),
        reading_notes=table.notes,
        file=Path(sites),
    )


def passby_offset(metres_an_hour: float | None, kmh: float | None, constants: PassbyConstants) -> float:
    """Leq less Lmax: 10 log(trains an hour * length in meters) - 49 at 80 km/h, and less for faster trains."""
    at_usual_speed = 10 * math.log10(metres_an_hour) - constants.constant if metres_an_hour else constants.usual_offset
    return at_usual_speed - 10 * math.log10((kmh or constants.speed_kmh) / constants.speed_kmh)


def _site(
    row: Row, offset: float, usual: Mapping[str, bool | None], units: Units, constants: PassbyConstants
) -> SiteLevel:
    train, background = level_in(row, "lmax") + offset, level_in(row, "background") + constants.day_to_24_hours
    new, noisy = (bool(usual[key] if row[key] is None else row[key]) for key in ("new", "noisy"))
    total = decibels.add((train, background))
    adjusted = total + new * constants.new_noise + noisy * constants.noisy_district
    distance = None if row["distance"] is None else units.length_from(feet_in(row, "distance", units), Units.US)
    zone: Literal["high", "low"] = "high" if adjusted >= constants.high_impact else "low"
    return SiteLevel(name_in(row, "site"), distance, train, background, total, background > train, adjusted, zone)


def _fit(levels: Sequence[SiteLevel], units: Units, constants: PassbyConstants, remarks: Remarks) -> DistanceFit | None:
    """The least-squares line through the sites where the trains rule."""
    kept = [(each.distance, each.total) for each in levels if each.distance and not each.background_rules]
    logs = [math.log10(Units.US.length_from(at, units)) for at, _ in kept]
    if len(set(logs)) < 2:
        if any(each.distance for each in levels):
            remarks.add("too_few_to_fit", "sites")
        return None
    slope, intercept = linear_regression(logs, [total for _, total in kept])
    reaches: list[float | None] = []
    for level in (constants.high_impact, constants.high_impact - constants.new_noise):
        feet = distance_where(lambda feet: intercept + slope * math.log10(feet), level)
        reaches.append(None if feet is None else units.length_from(feet, Units.US))
        if feet is None or not min(logs) <= math.log10(feet) <= max(logs):
            remarks.add("fit_extrapolated", f"{level:g}")
    return DistanceFit(intercept, slope, len(kept), *reaches)
