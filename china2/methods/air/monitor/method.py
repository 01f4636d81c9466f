"""A monitor's highest one-hour and eight-hour means, and their ratio (Benson, Nokes and Cramer, TRR 1058)."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from itertools import groupby, pairwise
from pathlib import Path
from statistics import fmean

from pydantic import NonNegativeInt

from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import figure, yes_no
from china2.judging.method_constants import MethodConstants
from china2.methods.dates import day_numbers
from china2.methods.field.ldn.method import HOURS, read_hours
from china2.methods.remarks import Remarks
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult
from china2.methods.times import complaint
from china2.tables.table import Table
from china2_engine import Fact

_SPAN = 8


class MonitorConstants(MethodConstants):
    FILE = "methods/air.yaml"
    SECTION = "monitor"
    source: str
    day: tuple[NonNegativeInt, NonNegativeInt]
    missing_in_a_row: NonNegativeInt
    missing_in_all: NonNegativeInt


@dataclass(frozen=True)
class MonitorDay:
    """A day's highest means, in ppm. An eight-hour mean belongs to the day of its last hour."""

    date: str
    valid: bool
    missing: int
    """The hours with no reading, in the part of the day that decides whether it counts."""
    one_hour: float | None
    eight_hour: float | None


@dataclass(frozen=True)
class MonitorResult(TableResult):
    """The highest means of the days that count, in ppm."""

    one_hour: float
    eight_hour: float
    persistence: float | None
    days: tuple[MonitorDay, ...]

    def screen(self) -> Screen:
        """The persistence factor, and each day's highs."""
        rows = [[day.date, figure(day.one_hour), figure(day.eight_hour), yes_no(day.valid)] for day in self.days]
        highs = f"{figure(self.eight_hour)} ppm in 8 hours, and {figure(self.one_hour)} in 1"
        grid = Grid(["Date", "1 hour (ppm)", "8 hours (ppm)", "Counts"], rows, long=True)
        return Screen(f"Persistence {figure(self.persistence)}: at most {highs}", [grid])

    def chart(self) -> Chart:
        """The highs of each day that counts."""
        days = [day for day in self.days if day.valid]
        marks = [
            Mark("plot", [day.one_hour for day in days], "o", color="blue", label="1 hour"),
            Mark("plot", [day.eight_hour for day in days], "s", color="orange", label="8 hours"),
        ]
        ticks: dict[float, str] = {at: days[at].date for at in range(0, len(days), len(days) // 6 + 1)}
        return Chart("Daily highest carbon monoxide", marks, Axis(ticks=ticks), Axis("ppm"))


def air_monitor(
    hours: Path | str, *, columns: Mapping[str, str] | None = None, knowledge: Knowledge = BUILT_IN
) -> MonitorResult:
    """Reduce a table of `date`, `hour` and `ppm`. A missing hour is a blank or an absent row."""
    constants, remarks = MonitorConstants.load(knowledge), Remarks()
    table = remarks.table(hours, "co_monitor", columns, knowledge)
    read = _readings(table, remarks)
    known = {hour: level for hour, level in read.items() if level is not None}
    filled = _interpolated(known, constants.missing_in_a_row)
    days = tuple(_day(day, known, filled, constants) for day in sorted({hour // HOURS for hour in read}))
    for day in days:
        if day.missing or not day.valid:
            remarks.add("day_filled" if day.valid else "day_dropped", day.date)
    if not (counted := [day for day in days if day.valid]):
        start, end = constants.day
        remedy = (
            f"From {start:02}:00 to {end:02}:00 a day may lack {constants.missing_in_a_row} hours in a row, "
            f"and {constants.missing_in_all} in all."
        )
        raise InputError("no day has enough hours to count", file=table.file, remedy=remedy)
    hour, eight = max(day.one_hour or 0.0 for day in counted), max(day.eight_hour or 0.0 for day in counted)
    ratio = eight / hour if hour else None
    findings = remarks.findings(knowledge, "co", [Fact("monitored", persistence=ratio, days=len(counted))])
    return MonitorResult(hour, eight, ratio, days, findings=findings, reading_notes=table.notes, file=table.file)


def _readings(table: Table, remarks: Remarks) -> dict[int, float | None]:
    """Each row's level, by its hour counted from the calendar's start."""
    days = day_numbers(table.column("date"), complaint(table, "date"))
    hours = read_hours(table.column("hour"), table.columns["hour"].header, complaint(table, "hour"))
    if hours.assumed_ending:
        remarks.add("hours_ending", table.file.name)
    read: dict[int, float | None] = {}
    for row, day, hour in zip(table.rows, days, hours.starts, strict=True):
        if day * HOURS + hour in read:
            raise row.error("hour", "this hour of this day is repeated", "Give one monitor, with one row an hour.")
        read[day * HOURS + hour] = row["ppm"]
    return read


def _interpolated(known: Mapping[int, float], longest: int) -> dict[int, float]:
    filled = dict(known)
    for before, after in pairwise(sorted(known)):
        if after - before <= longest + 1:
            slope = (known[after] - known[before]) / (after - before)
            filled |= {hour: known[before] + slope * (hour - before) for hour in range(before + 1, after)}
    return filled


def _day(day: int, known: Mapping[int, float], filled: Mapping[int, float], constants: MonitorConstants) -> MonitorDay:
    absent = [day * HOURS + hour not in known for hour in range(*constants.day)]
    longest = max((len(list(run)) for gap, run in groupby(absent) if gap), default=0)
    hours = range(day * HOURS, (day + 1) * HOURS)
    windows = (range(last - _SPAN + 1, last + 1) for last in hours)
    means = [fmean(filled[hour] for hour in window) for window in windows if all(hour in filled for hour in window)]
    valid = longest <= constants.missing_in_a_row and sum(absent) <= constants.missing_in_all and bool(means)
    highest = max((known[hour] for hour in hours if hour in known), default=None)
    return MonitorDay(date.fromordinal(day).isoformat(), valid, sum(absent), highest, max(means, default=None))
