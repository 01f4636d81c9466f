"""Who is owed treatment for aircraft noise, by Ben-Gurion Airport's rule (Feitelson, TRR 1240)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pydantic import PositiveInt

from china2.acoustics import decibels
from china2.core import phrases
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.judging.method_constants import MethodConstants
from china2.methods.charts import against_limits
from china2.methods.columns import level_in, name_in
from china2.methods.dates import MONTHS, month_numbers
from china2.methods.names import name_key
from china2.methods.remarks import Remarks
from china2.methods.result import Chart, Grid, Screen, TableResult
from china2.methods.times import complaint
from china2.tables.table import Table
from china2_engine import Fact

Due = Literal["now", "if_still_loud", "after_waiting", "no"]
_URGENCY: dict[Due, str] = {
    "now": "now",
    "if_still_loud": "once a later year is still loud",
    "after_waiting": "after the wait, unless it gets quieter",
    "no": "no",
}


class TreatmentConstants(MethodConstants):
    FILE = "methods/airport.yaml"
    SECTION = "treatment"
    source: str
    noisiest_months: PositiveInt
    tiers: tuple[float, float, float]
    years: PositiveInt


@dataclass(frozen=True)
class SiteTreatment:
    """`level`, `tier` and `plain_level` are those of the year that decides, which `year` numbers from 1."""

    site: str
    level: float
    tier: int | None
    due: Due
    year: int
    plain_level: float
    """The energy mean of all twelve months."""
    levels: dict[int, float]
    """The level of each whole year."""


@dataclass(frozen=True)
class TreatmentResult(TableResult):
    """Every site, and the lowest level that has a tier."""

    sites: tuple[SiteTreatment, ...]
    limit: float

    def screen(self) -> Screen:
        """Each site's level, tier and due."""
        rows = [
            [
                it.site,
                str(it.year),
                f"{it.level:.1f}",
                f"{it.plain_level:.1f}",
                phrases.figure(it.tier),
                _URGENCY[it.due],
            ]
            for it in self.sites
        ]
        now, count = sum(each.due == "now" for each in self.sites), len(self.sites)
        grid = Grid(["Site", "Year", "Noisiest months", "Whole year", "Tier", "Due"], rows, long=True)
        return Screen(f"Treatment is due now at {now:,} of {count:,} {phrases.plural(count, 'site')}", [grid])

    def chart(self) -> Chart:
        """The loudest sites, against the lowest tier."""
        rows = sorted(((each.site, each.level, self.limit) for each in self.sites), key=lambda row: -row[1])
        return against_limits("Aircraft noise in the noisiest months", "DNL (dB)", rows, "Lowest tier")


def airport_treatment(
    months: Path | str, *, columns: Mapping[str, str] | None = None, knowledge: Knowledge = BUILT_IN
) -> TreatmentResult:
    """Judge a table of `site`, `month` and `dnl`. A site's years are counted from its first month."""
    constants, remarks, sites = TreatmentConstants.load(knowledge), Remarks(), []
    table = remarks.table(months, "months", columns, knowledge)
    for name, record, new in _records(table):
        years: dict[int, list[float]] = {}
        for month, level in record.items():
            years.setdefault((month - min(record)) // MONTHS + 1, []).append(level)
        if not (whole := {year: levels for year, levels in sorted(years.items()) if len(levels) == MONTHS}):
            cause = f"{phrases.quoted(name)} has no whole year"
            raise InputError(cause, file=table.file, remedy=f"Give {MONTHS} months in a row, from its first.")
        if len(whole) < max(years):
            remarks.add("part_year", name)
        levels = {year: year_level(own, constants) for year, own in whole.items()}
        dues = {year: _due(year, levels, constants) for year in levels}
        year = min(dues, key=lambda it: (list(_URGENCY).index(dues[it]), -it if dues[it] == "no" else it))
        due: Due = "no" if new else dues[year]
        remarks.add("new_development" if new else f"due_{due}", name)
        tier, plain = _tier(levels[year], constants), decibels.mean(whole[year])
        sites.append(SiteTreatment(name, levels[year], tier, due, year, plain, levels))
    basis = Fact("treatment_basis", floor=constants.tiers[-1], years=constants.years)
    findings, limit = remarks.findings(knowledge, "airport", [basis]), constants.tiers[-1]
    return TreatmentResult(tuple(sites), limit, findings=findings, reading_notes=table.notes, file=table.file)


def year_level(months: Sequence[float], constants: TreatmentConstants) -> float:
    """The energy mean of a year's noisiest months."""
    return round(decibels.mean(sorted(months)[-constants.noisiest_months :]), 9)


def _tier(level: float, constants: TreatmentConstants) -> int | None:
    first, second, third = constants.tiers
    return 1 if level > first else 2 if level > second else 3 if level >= third else None


def _due(year: int, levels: Mapping[int, float], constants: TreatmentConstants) -> Due:
    """What one year's level makes due, given the years that followed it."""
    tier, floor, last = _tier(levels[year], constants), constants.tiers[-1], year + constants.years
    later = [level for other, level in levels.items() if year < other <= last]
    if tier == 1 or (tier == 2 and any(level > floor for level in later)):
        return "now"
    if tier == 2:
        return "if_still_loud" if len(later) < constants.years else "no"
    if tier == 3:
        after = [level for other, level in levels.items() if other >= last]
        return "after_waiting" if not after else "now" if after[0] >= floor else "no"
    return "no"


def _records(table: Table) -> Iterator[tuple[str, dict[int, float], bool]]:
    """Each site's name, its levels by month, and whether it is new development."""
    name, sites = "Site", dict[str, tuple[str, dict[int, float]]]()
    new: set[str] = set()
    for row, (year, month) in zip(
        table.rows, month_numbers(table.column("month"), complaint(table, "month")), strict=True
    ):
        name = name_in(row, "site") if "site" in table.columns and (row["site"] or not row.index) else name
        record = sites.setdefault(name_key(name), (name, {}))[1]
        count = int(row["year"] or year or 0) * MONTHS + month
        if count < MONTHS and record and not row["year"]:  # With no year, a month is the next of its name.
            last = next(reversed(record))
            count = last + (month - last) % MONTHS
        if count in record:
            raise row.error("month", "this month is repeated", "Give one row for each month at each site.")
        record[count] = level_in(row, "dnl")
        new |= {name_key(name)} if row["new"] else set()
    return ((name, record, key in new) for key, (name, record) in sites.items())
