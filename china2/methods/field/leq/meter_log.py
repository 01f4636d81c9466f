"""Meter log reader: levels, times and durations, read by column since a log may have a million rows."""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, time, timedelta
from functools import cached_property
from itertools import compress, repeat
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from china2.core.errors import InputError
from china2.core.gc_pause import collector_paused
from china2.core.knowledge import Knowledge
from china2.core.numerals import read_quantity
from china2.core.phrases import quoted
from china2.core.types import Floats
from china2.methods import times
from china2.methods.columns import LOUDEST, level_fault
from china2.methods.times import DATE_ORDERS, DAY, HOUR, MINUTE, Complaint, read_date
from china2.tables.cells import NO, Cell, as_text, means_no_value
from china2.tables.reader import read_table
from china2.tables.table import Row, Table

_KEPT = frozenset({*NO, "0.0", "ok", "keep", "kept", "include", "included"})
_TIME_REMEDY = "Write it as 14:05, 2:05 PM or 2025-06-03 14:05, or give elapsed minutes in every row."
_NUMBER = re.compile(r"\s*([\d.,]+(?:e-?\d+)?) ?(min(?:ute)?s?|s|sec(?:ond)?s?)?\s*", re.IGNORECASE)
_STOPWATCH = re.compile(r"\s*(\d{1,4}):([0-5]\d)(?:[.,](\d{1,6}))?\s*", re.ASCII)
_SERIAL_DAYS = (20_000, 80_000)  # A spreadsheet's count of days, from 1954 to 2119.
_UNIX_SECONDS = (1e8, 1e10)
_UNITS = {"s": 1.0, "m": MINUTE, "h": HOUR}
_UNIT = r"(s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?)"
_FIGURE = re.compile(rf"(\d{{1,9}}(?:\.\d*)?) ?{_UNIT}?\.?")
_CLOCK = re.compile(r"(\d{1,4}):(\d\d)(?::(\d\d))?(\.\d+)?")


@dataclass(frozen=True, eq=False)
class Timeline:
    """When each row was logged. On the clock, seconds count from the first midnight; otherwise from the start."""

    seconds: Floats
    on_the_clock: bool
    form: str
    """What the column was taken to hold."""

    @cached_property
    def interval(self) -> float:
        """The usual seconds from one row to the next. A lone row is taken for a minute.

        Where stamps are coarser than the rows, as with a row a second stamped to the minute, rows share the step.
        """
        steps = np.diff(self.seconds)
        forward = steps[steps > 0]
        if not len(forward):
            return float(MINUTE)
        rows_a_stamp = np.median(np.diff(np.flatnonzero(steps), prepend=-1))
        return round(float(np.median(forward) / rows_a_stamp), 3) or float(np.median(forward))

    def label(self, index: int) -> str:
        """One row's time, for a sentence."""
        seconds = float(self.seconds[index])
        if not self.on_the_clock:
            return f"minute {round(seconds / MINUTE, 2):g}"
        several_days = self.seconds[-1] - self.seconds[0] >= DAY
        return times.clock_label(seconds) + (f" on day {int(seconds // DAY) + 1}" if several_days else "")


@dataclass(frozen=True, eq=False)
class MeterLog:
    """Every row, earliest first. `kept` indexes those that count; an excluded row's level may be NaN."""

    timeline: Timeline
    levels: Floats
    rows: NDArray[np.int64]
    """Each one's row number in the file."""
    kept: NDArray[np.intp]
    interval: float
    """The seconds that a row covers."""
    seconds: Floats | None
    """Each row's own length, where the log says that they differ."""
    reasons: Mapping[str, int]
    notes: tuple[str, ...]

    def minutes_in(self, samples: int) -> float:
        """The time that the first so many kept rows cover."""
        covered = samples * self.interval if self.seconds is None else self.seconds[self.kept[:samples]].sum()
        return float(covered) / MINUTE


def read_meter_log(path: Path, columns: Mapping[str, str], knowledge: Knowledge) -> MeterLog:
    """Read `time`, `level`, and `date` and `exclude` if they are there. A log with its newest row first is turned."""
    with collector_paused():
        table = _without_events(read_table(path, "meter_log", columns=columns, knowledge=knowledge))
        header = table.columns["time"].header
        timeline = read_timeline(table.column("time"), table.column("date"), header, times.complaint(table, "time"))
    said = table.column("exclude")
    reasons = {cell: count for cell, count in Counter(said).most_common() if _is_reason(as_text(cell))}
    excluded = np.fromiter(map(reasons.__contains__, said), dtype=bool, count=len(said))
    levels = np.array(table.column("level"), dtype=float)
    possible = (levels > 0) & (levels <= LOUDEST)
    for index in np.flatnonzero(~(possible | excluded))[:1]:
        row = Row(table, int(index))
        raise row.error("level", level_fault(row["level"]) or "", "Give the level, or a reason in the exclude column.")
    if excluded.all():
        remedy = "Leave the exclude column blank in the rows to keep."
        raise InputError("every row is excluded", file=path, remedy=remedy)
    steps = np.diff(timeline.seconds)
    order = slice(None, None, -1 if (steps < 0).sum() > (steps > 0).sum() else 1)
    timeline = Timeline(timeline.seconds[order], timeline.on_the_clock, timeline.form)
    form = f"The times were read as {timeline.form}, {timeline.interval:g} s apart."
    seconds = _row_seconds(table, ~excluded, timeline.interval)
    return MeterLog(
        timeline=timeline,
        levels=np.where(possible, levels, np.nan)[order],
        rows=np.asarray(table.numbers, dtype=np.int64)[order],
        kept=np.flatnonzero(~excluded[order]),
        interval=timeline.interval,
        seconds=None if seconds is None else seconds[order],
        reasons={as_text(cell): count for cell, count in reasons.items()},
        notes=(*table.notes, form),
    )


def _without_events(table: Table) -> Table:
    """The log less the meter's own entries, such as Run and Stop, which have a record type and no level."""
    if "event" not in table.columns:
        return table
    pairs = zip(table.column("event"), table.column("level"), strict=True)
    samples = [level is not None or not as_text(event) for event, level in pairs]
    if all(samples) or not any(samples):
        return table
    columns = {key: each._replace(values=list(compress(each.values, samples))) for key, each in table.columns.items()}
    note = f"Left out as the meter's own entries, with no level: {samples.count(False):,} of the rows."
    return replace(table, columns=columns, numbers=list(compress(table.numbers, samples)), notes=(*table.notes, note))


def _is_reason(words: str) -> bool:
    return not (means_no_value(words) or words.lower().rstrip(".") in _KEPT)


def read_timeline(cells: Sequence[Any], dates: Sequence[Any] | None, header: str, complain: Complaint) -> Timeline:
    """Read a column of times, with the column of dates beside it if there is one."""
    if _is_number(cells[0]) and _is_number(cells[len(cells) // 2]):
        seconds, on_the_clock, form = _from_numbers(_numbers_in(cells, complain), f"{header} {cells[0]}".lower())
        twelve_hour, stamped = False, None
    elif (stopwatch := _from_stopwatch(cells, header)) is not None:
        return Timeline(stopwatch, False, "minutes and seconds")
    else:
        seconds, stamped, twelve_hour = _from_stamps(cells, complain)
        on_the_clock, form = True, "clock times"
    if not on_the_clock:
        return Timeline(seconds, False, form)
    days = stamped or (dates if dates is not None and any(dates) and seconds.max() <= DAY else None)
    if days is not None:
        seconds = seconds + DAY * _day_numbers(days, complain)
    if days is None or len({*days} - {None, ""}) == 1 or not all(days):
        seconds = _past_midnight(seconds, twelve_hour)
    return Timeline(seconds - seconds.min() // DAY * DAY, True, form)


def _from_stamps(cells: Sequence[Any], complain: Complaint) -> tuple[Floats, list[Any] | None, bool]:
    """Each cell's seconds since midnight, its date if any has one, and whether the clock may be a 12-hour one."""
    runs = times.stamp_runs(cells)
    seconds: list[float] = []
    days: list[Any] = []
    meridiem = False
    for start, stamp in zip(runs.starts.tolist(), runs.stamps, strict=True):
        second, day, said = _stamp(stamp)
        if second is None:
            raise complain(start, f"{quoted(cells[start])} is not a time", _TIME_REMEDY)
        seconds.append(second)
        days.append(day)
        meridiem |= said
    lengths = np.diff(runs.starts, append=len(cells))
    values = np.repeat(seconds, lengths) + runs.taken
    # Only a count of elapsed time goes past 24:00, and it gets there by steps.
    for index in np.flatnonzero((values > DAY) & (np.diff(values, prepend=0) > HOUR))[:1]:
        raise complain(int(index), f"{quoted(cells[index])} is not a time of day", _TIME_REMEDY)
    each_day = np.repeat(np.array(days, dtype=object), lengths).tolist() if any(days) else None
    return values, each_day, not meridiem and HOUR <= values.min() <= values.max() < 13 * HOUR


def _stamp(cell: object) -> tuple[float | None, Any, bool]:
    """One cell's seconds, any date that it holds, and whether it tells morning from afternoon."""
    if not isinstance(cell, str):
        return times.native_seconds(cell), date.fromordinal(cell.toordinal()) if isinstance(cell, date) else None, True
    day, clock = times.split_stamp(cell)
    if (found := times.read_clock(clock)) and not clock.isdigit():
        return found.seconds, sys.intern(found.rest or day), found.meridiem
    if any(read_date(cell, order) for order in DATE_ORDERS) and ":" not in cell:
        return 0.0, cell, True  # Spreadsheets leave the time off at midnight.
    return None, None, False


def _day_numbers(cells: Sequence[Any], complain: Complaint) -> Floats:
    """Days since the first. 3/4/25 is read in whichever order keeps the log shortest; a blank is the day above."""
    distinct = [cell for cell in dict.fromkeys(cells) if cell]
    readings = [{cell: read_date(cell, order) for cell in distinct} for order in DATE_ORDERS]
    read = [{cell: day for cell, day in reading.items() if day is not None} for reading in readings]
    best = min(read, key=lambda days: (-len(days), max(days.values(), default=0) - min(days.values(), default=0)))
    for cell in distinct:
        if cell not in best:
            raise complain(cells.index(cell), f"{quoted(cell)} is not a date", "Write it as 2025-06-03.")
    numbers = np.fromiter(map(best.get, cells, repeat(0)), dtype=float, count=len(cells))
    above = np.maximum.accumulate(np.where(numbers > 0, np.arange(len(numbers)), np.argmax(numbers > 0)))
    filled: Floats = numbers[above] - min(best.values())
    return filled


def _past_midnight(seconds: Floats, twelve_hour: bool) -> Floats:
    """Treat a large step against the log's direction as a clock rollover: 23:59 to 00:00 is one minute."""
    dial = DAY / 2 if twelve_hour else DAY
    steps = np.diff(seconds, prepend=seconds[0])
    newest_first = np.sign((steps + dial / 2) % dial - dial / 2).sum() < 0 if len(steps) > 2 else False
    turns = -1 * (steps > dial / 2) if newest_first else 1 * (steps < -dial / 2)
    unwound: Floats = seconds + dial * np.cumsum(turns)
    return unwound


def _is_number(cell: object) -> bool:
    if isinstance(cell, str):
        return _NUMBER.fullmatch(cell) is not None and cell.count(".") < 2
    return isinstance(cell, int | float)


def _numbers_in(cells: Sequence[Any], complain: Complaint) -> Floats:
    try:
        values = np.array(cells, dtype=float)
    except (TypeError, ValueError):
        values = np.array([_number(cell) for cell in cells])
    for index in np.flatnonzero(~((values >= 0) & (values < _UNIX_SECONDS[1] * 1000)))[:1]:
        raise complain(int(index), f"{quoted(cells[index])} is not a time like those in the other rows", _TIME_REMEDY)
    return values


def _number(cell: object) -> float:
    match = _NUMBER.fullmatch(str(cell))
    quantity = match and read_quantity(match[1], "," if re.fullmatch(r"0,\d+", match[1]) else ".")
    return quantity.value if quantity else np.nan


def _from_numbers(values: Floats, hint: str) -> tuple[Floats, bool, str]:
    """Bare numbers mean what the header says, or else what their size and spacing show."""
    least, most = values.min(), values.max()
    step = float(np.median(np.abs(np.diff(values)))) if len(values) > 1 else 0.0
    whole = bool(np.all(values == np.round(values)))
    for start, scale in ((_UNIX_SECONDS[1], 1000), (_UNIX_SECONDS[0], 1)):
        if least > start:
            return values / scale, True, "Unix time, shown in UTC"
    if re.search(r"(?<![a-z:])(s|secs?|seconds?)\b", hint):
        return values, False, "elapsed seconds"
    if re.search(r"(?<![a-z:])(mins?|minutes?)\b", hint):
        return values * MINUTE, False, "elapsed minutes"
    if not whole and step < 0.05 and (values[0] < 1 or _SERIAL_DAYS[0] < least <= most < _SERIAL_DAYS[1]):
        # Days shown to five decimals are good to a second; finer steps than that must have kept more.
        seconds = np.round(values * DAY, 0 if step * DAY > 0.75 else 2)
        return seconds, True, "a spreadsheet's days"
    packed = np.round(values if whole else values * 100, 6)
    if _hours_and_minutes(packed):
        return packed // 100 * HOUR + packed % 100 * MINUTE, True, "hours and minutes"
    if whole and _with_seconds(values):
        return values // 10_000 * HOUR + values // 100 % 100 * MINUTE + values % 100, True, "hours, minutes and seconds"
    if re.search(r"\b(h|hrs?|hours?)\b", hint):
        return np.round(values * HOUR), False, "elapsed hours"
    return values * MINUTE, False, "elapsed minutes"


def _hours_and_minutes(values: Floats) -> bool:
    """Whether numbers are clock times written without the colon: 1405."""
    return bool(values[0] >= 100 and np.all((values <= 2400) & (values % 100 < 60) & (values % 1 == 0)))


def _with_seconds(values: Floats) -> bool:
    """Whether numbers are clock times with seconds, written without the colons: 140530."""
    return bool(values[0] >= 10_000 and np.all((values < 240_000) & (values // 100 % 100 < 60) & (values % 100 < 60)))


def _from_stopwatch(cells: Sequence[Any], header: str) -> Floats | None:
    """Seconds from times such as 52:07, if the header says mm:ss or they have the tenths of 52:07.0; else None.

    The second form is what a spreadsheet leaves of a stamp with fractions of a second, so it may turn at the hour.
    """
    said = re.search(r"(?<![a-z:])(mm?|min):s", header.lower()) is not None
    first = _STOPWATCH.fullmatch(str(cells[0]))
    if first is None or not (said or len(first[3] or "") == 1):
        return None
    found = [_STOPWATCH.fullmatch(str(cell)) for cell in cells]
    values = np.array([int(each[1]) * MINUTE + int(each[2]) + float(f"0.{each[3] or 0}") for each in found if each])
    turns = np.cumsum(np.diff(values, prepend=values[0]) < -HOUR / 2)
    return values + HOUR * turns if len(values) == len(cells) else None


def _row_seconds(table: Table, counted: NDArray[np.bool_], interval: float) -> Floats | None:
    """The seconds of each row; None unless the rows that count differ in length.

    Durations in no stated unit are scaled so that the usual one lasts the log's `interval`.
    """
    cells = table.column("duration")
    if "duration" not in table.columns or len(set(compress(cells, counted))) < 2:
        return None
    header = re.search(rf"\b{_UNIT}\b", table.columns["duration"].header.lower())
    read = {cell: _duration(cell, _UNITS[header[1][0]] if header else None) for cell in set(cells)}
    lengths = np.array([read[cell][0] for cell in cells])
    for index in np.flatnonzero((lengths <= 0) & counted)[:1]:
        remedy = "Give each row's length, such as 15 min or 0:15:00, or add --column duration=none."
        raise table.error(int(index), "duration", "the rows differ in length, and this one has none", remedy)
    used = lengths[counted]
    if used.min() == used.max():
        return None
    in_seconds = all(known for length, known in read.values() if length > 0)
    return lengths if in_seconds else lengths * interval / float(np.median(used))


def _duration(cell: Cell, unit: float | None) -> tuple[float, bool]:
    """A length, 0 if there is none, and whether it is known to be in seconds."""
    if isinstance(cell, timedelta):
        return cell.total_seconds(), True
    text = (cell.isoformat() if isinstance(cell, time) else as_text(cell)).lower().replace(",", ".")
    if clock := _CLOCK.fullmatch(text):
        parts = [float(part) for part in clock.groups()[:3] if part]
        seconds = sum(part * MINUTE**place for place, part in enumerate(parts[::-1]))
        return seconds + float(clock[4] or 0), len(parts) > 2
    if figure := _FIGURE.fullmatch(text):
        unit = _UNITS[figure[2][0]] if figure[2] else unit
        return float(figure[1]) * (unit or 1), unit is not None
    return 0.0, False
