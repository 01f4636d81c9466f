"""Timeline of a meter's log: a column of clock times, stamps or elapsed times, as seconds."""

from __future__ import annotations

import re
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import repeat
from typing import Any

import numpy as np

from china2.core.numerals import read_quantity
from china2.core.phrases import quoted
from china2.core.types import Floats
from china2.methods import times
from china2.methods.dates import dates_read
from china2.methods.times import DATE_ORDERS, DAY, HOUR, MINUTE, Complaint, read_date

_TIME_REMEDY = "Write it as 14:05, 2:05 PM or 2025-06-03 14:05, or give elapsed minutes in every row."
_NUMBER = re.compile(r"\s*([\d.,]+(?:e-?\d+)?) ?(min(?:ute)?s?|s|sec(?:ond)?s?)?\s*", re.IGNORECASE)
_STOPWATCH = re.compile(r"\s*(\d{1,4}):([0-5]\d)(?:[.,](\d{1,6}))?\s*", re.ASCII)
_SERIAL_DAYS = (20_000, 80_000)  # A spreadsheet's count of days, from 1954 to 2119.
_UNIX_SECONDS = (1e8, 1e10)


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
    day, clock = times.split_stamp(cell.strip("()"))
    if (found := times.read_clock(clock)) and not clock.isdigit():
        return found.seconds, sys.intern(found.rest or day), found.meridiem
    if any(read_date(cell, order) for order in DATE_ORDERS) and ":" not in cell:
        return 0.0, cell, True  # Spreadsheets leave the time off at midnight.
    return None, None, False


def _day_numbers(cells: Sequence[Any], complain: Complaint) -> Floats:
    """Days since the first. A blank is the day above."""
    best = dates_read(cells, complain)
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
