"""Aircraft noise at a point, from each flight's sound exposure level (Roberts, TRR 1058)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from pydantic import PositiveFloat

from china2.acoustics import decibels
from china2.core import phrases
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.judging.method_constants import MethodConstants
from china2.methods.airport.flight_log import flight_times
from china2.methods.charts import against_limits
from china2.methods.columns import LOUDEST, amount_in, level_in, name_in, option_within
from china2.methods.energy_shares import energy_shares
from china2.methods.names import name_key
from china2.methods.remarks import Remarks
from china2.methods.result import Chart, Grid, Screen, TableResult
from china2.study.frozen import Frozen
from china2.tables.stated_units import hours_in
from china2.tables.table import Table
from china2_engine import Fact

_PERIODS = ("day", "evening", "night")


class Rise(Frozen):
    ending_at: float
    rise: float
    called: str


class AirportConstants(MethodConstants):
    FILE = "methods/airport.yaml"
    SECTION = "airport"
    source: str
    day_decibels: float
    starts: tuple[float, float, float]
    dnl_weights: tuple[PositiveFloat, PositiveFloat, PositiveFloat]
    cnel_weights: tuple[PositiveFloat, PositiveFloat, PositiveFloat]
    compatible_below: float
    rises: tuple[Rise, ...]
    zoning_weight: PositiveFloat


class Flights(NamedTuple):
    """Like flights, and how many an average day has by day, in the evening and at night."""

    aircraft: str
    sel: float
    counts: tuple[float, ...]


@dataclass(frozen=True)
class AirportSite:
    """A site in one scenario. Levels are in dB, and `highly_annoyed` is a percentage."""

    site: str
    scenario: str | None
    dnl: float
    cnel: float | None
    """This and `evening_flights` are None if the table does not count the evening apart."""
    shares: dict[str, float]
    highly_annoyed: float
    compatible: bool
    change: float | None
    """From the baseline, or else from the site's level in the first scenario."""
    significance: str | None
    """significant, reportable or none."""
    evening_flights: float | None
    zoning_dnl: float
    """The DNL with the flights weighted as on Ben-Gurion's zoning maps."""


@dataclass(frozen=True)
class AirportResult(TableResult):
    """Every site. `days` is the length of a monitor's log."""

    sites: tuple[AirportSite, ...]
    limit: float
    days: float | None

    def screen(self) -> Screen:
        """Each site's levels, and any change."""
        headers = ["Site", "DNL", "CNEL", "Evening flights", "Highly annoyed", "Homes fit", "Main aircraft"]
        rows, changes = [], []
        for each in self.sites:
            levels = phrases.decibels(each.dnl), phrases.decibels(each.cnel), phrases.figure(each.evening_flights)
            main = "{}, {:.0%}".format(*next(iter(each.shares.items())))
            rows.append([_label(each), *levels, f"{each.highly_annoyed:.0f}%", phrases.yes_no(each.compatible), main])
            if each.change is not None:
                changes.append([_label(each), f"{each.change:+z.1f}", each.significance or ""])
        grids = [Grid(headers, rows, long=True), Grid(["Site", "Change (dB)", "Significance"], changes, long=True)]
        loudest = max(self.sites, key=lambda each: each.dnl)
        return Screen(f"Aircraft DNL is up to {loudest.dnl:.1f} dB, at {_label(loudest)}", grids[: 1 + bool(changes)])

    def chart(self) -> Chart:
        """The loudest sites, against the limit for homes."""
        rows = sorted(((_label(each), each.dnl, self.limit) for each in self.sites), key=lambda row: -row[1])
        return against_limits("Aircraft noise", "DNL (dB)", rows, "Limit for homes")


def _label(site: AirportSite) -> str:
    return f"{site.site} ({site.scenario})" if site.scenario else site.site


def daily_level(flights: Flights, weights: Sequence[float], day_decibels: float) -> float:
    """SEL + 10 log(weighted flights) - 49.4 (Roberts, TRR 1058)."""
    weighted = sum(count * weight for count, weight in zip(flights.counts, weights, strict=True))
    return flights.sel + decibels.level(weighted) - day_decibels


def highly_annoyed(dnl: float) -> float:
    """The percentage of people who are highly annoyed (FICON, 1992)."""
    return 100 / (1 + math.exp(11.13 - 0.141 * dnl))


def airport(
    events: Path | str,
    *,
    days: float | None = None,
    baseline: float | None = None,
    zoning: bool | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> AirportResult:
    """Add up a table of daily flights, or a monitor's log."""
    option_within("--days", days, 1)
    option_within("--baseline", baseline, 1, LOUDEST)
    constants, remarks = AirportConstants.load(knowledge), Remarks()
    table = remarks.table(events, "flights", columns, knowledge)
    counts, days = _counts(table, days, constants, remarks)
    grouped, bases = dict[tuple[str, str], list[Flights]](), dict[str, float]()
    names, spelled = {"site": "Site", "scenario": ""}, dict[str, str]()
    for row, count in zip(table.rows, counts, strict=True):
        for key in (key for key in names if key in table.columns and (row[key] or not row.index)):
            names[key] = spelled.setdefault(name_key(name_in(row, key)), row[key])
        flights = Flights(row["aircraft"] or "unnamed", level_in(row, "sel"), count)
        grouped.setdefault((names["site"], names["scenario"]), []).append(flights)
        if row["baseline"] is not None and bases.setdefault(names["site"], row["baseline"]) != row["baseline"]:
            raise row.error("baseline", "this site already has another baseline", "Give it once.")
    sites, first = [], next(iter(grouped))[1]
    for (name, scenario), own in sorted(grouped.items(), key=lambda item: item[0][1] != first):
        if not any(any(each.counts) for each in own):
            raise InputError(
                f"{phrases.quoted(name)} has no flights", file=table.file, remedy="Give some, or remove it."
            )
        sites.append(site := _site(name, scenario or None, own, bases.get(name, baseline), constants, remarks))
        if scenario == first and baseline is None:
            bases.setdefault(name, site.dnl)
    if days is None and "evening" not in table.columns:
        sites = [replace(each, cnel=None, evening_flights=None) for each in sites]
    loudest = max(sites, key=lambda each: each.dnl)
    basis = Fact("airport_basis", days=days)
    zoned = [Fact("airport_zoning", site=loudest.site, zoning=loudest.zoning_dnl)] * bool(zoning)
    findings = remarks.findings(knowledge, "airport", [basis, *zoned])
    limit = constants.compatible_below
    return AirportResult(tuple(sites), limit, days, findings=findings, reading_notes=table.notes, file=table.file)


def _counts(
    table: Table, days: float | None, constants: AirportConstants, remarks: Remarks
) -> tuple[list[tuple[float, ...]], float | None]:
    """Each row's flights in the periods of an average day, and the days of a log."""
    if any(period in table.columns for period in _PERIODS):
        if days is not None:
            raise InputError("--days is for a log, and the table has counts", file=table.file, remedy="Leave it out.")
        span = hours_in(table.columns["day"].header) if "day" in table.columns else None
        holds_evening = span is not None and span[1] == constants.starts[2]
        if holds_evening and any(table.column("evening")):
            cause = "the day's hours include the evening, which has a column too, so its flights may count twice"
            remedy = "Make the day's column the flights from 07:00 to 19:00, and correct its header."
            raise InputError(cause, file=table.file, remedy=remedy)
        for period in (period for period in _PERIODS if period not in table.columns):
            remarks.add("evening_in_day" if period == "evening" and holds_evening else "period_missing", period)
        return [tuple(amount_in(row, period, blank=0) for period in _PERIODS) for row in table.rows], None
    if "time" not in table.columns:
        remedy = "Add day, evening and night columns, or a time column."
        raise InputError("the table has no counts of flights, and no times", file=table.file, remedy=remedy)
    hours, dates = flight_times(table)
    if days is None:
        days = max(dates) - min(dates) + 1 if dates else 1
        if len(set(dates)) < days:
            remarks.add("silent_days" if dates else "undated_log", table.file.name)
    day, evening, night = constants.starts
    periods = ("day" if day <= hour < evening else "evening" if evening <= hour < night else "night" for hour in hours)
    return [tuple((each == period) / days for each in _PERIODS) for period in periods], float(days)


def _site(
    name: str,
    scenario: str | None,
    flights: Sequence[Flights],
    base: float | None,
    constants: AirportConstants,
    remarks: Remarks,
) -> AirportSite:
    levels = [(each.aircraft, daily_level(each, constants.dnl_weights, constants.day_decibels)) for each in flights]
    dnl = decibels.add(level for _, level in levels)
    cnel = decibels.add(daily_level(each, constants.cnel_weights, constants.day_decibels) for each in flights)
    change = called = None
    if base is not None:
        change = dnl - base
        met = (each.called for each in constants.rises if dnl >= each.ending_at and round(change, 6) >= each.rise)
        called = next(met, "none")
    evening, zoning = sum(each.counts[1] for each in flights), dnl + decibels.level(constants.zoning_weight)
    fits = dnl < constants.compatible_below
    site = AirportSite(
        name, scenario, dnl, cnel, energy_shares(levels), highly_annoyed(dnl), fits, change, called, evening, zoning
    )
    noticed = {"incompatible": not fits, "evening_flights": evening > 0, f"rise_{called}": True, "compared": called}
    for kind in (kind for kind, holds in noticed.items() if holds):
        remarks.add(kind, _label(site))
    return site
