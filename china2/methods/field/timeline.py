"""A log's column of times as seconds that keep counting up, across midnight too."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import repeat
from typing import Any

import numpy as np

from china2.core.phrases import quoted
from china2.core.types import Floats
from china2.methods.field.elapsed_times import (
    TIME_REMEDY,
    Complaint,
    from_numbers,
    from_stopwatch,
    is_number,
    numbers_in,
)
from china2.methods.field.times import (
    DATE_ORDERS,
    DAY,
    HOUR,
    MINUTE,
    clock_label,
    native_seconds,
    read_clock,
    read_date,
    split_stamp,
    stamp_runs,
)


@dataclass(frozen=True, eq=False)
class Timeline:
    """When each row was logged. On the clock, seconds count from the first midnight; otherwise from the start."""

    seconds: Floats
    on_the_clock: bool
    form: str
    """What the column was taken to hold."""

    @property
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
        return clock_label(seconds) + (f" on day {int(seconds // DAY) + 1}" if several_days else "")


def read_timeline(times: Sequence[Any], dates: Sequence[Any] | None, header: str, complain: Complaint) -> Timeline:
    """Read a column of times, with the column of dates beside it if there is one."""
    if is_number(times[0]) and is_number(times[len(times) // 2]):
        seconds, on_the_clock, form = from_numbers(numbers_in(times, complain), f"{header} {times[0]}".lower())
        twelve_hour, stamped = False, None
    elif (stopwatch := from_stopwatch(times, header)) is not None:
        return Timeline(stopwatch, False, "minutes and seconds")
    else:
        seconds, stamped, twelve_hour = _from_stamps(times, complain)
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
    runs = stamp_runs(cells)
    seconds: list[float] = []
    days: list[Any] = []
    meridiem = False
    for start, stamp in zip(runs.starts.tolist(), runs.stamps, strict=True):
        second, day, said = _stamp(stamp)
        if second is None:
            raise complain(start, f"{quoted(cells[start])} is not a time", TIME_REMEDY)
        seconds.append(second)
        days.append(day)
        meridiem |= said
    lengths = np.diff(runs.starts, append=len(cells))
    values = np.repeat(seconds, lengths) + runs.taken
    # Only a count of elapsed time goes past 24:00, and it gets there by steps.
    for index in np.flatnonzero((values > DAY) & (np.diff(values, prepend=0) > HOUR))[:1]:
        raise complain(int(index), f"{quoted(cells[index])} is not a time of day", TIME_REMEDY)
    each_day = np.repeat(np.array(days, dtype=object), lengths).tolist() if any(days) else None
    return values, each_day, not meridiem and HOUR <= values.min() <= values.max() < 13 * HOUR


def _stamp(cell: object) -> tuple[float | None, Any, bool]:
    """One cell's seconds, any date that it holds, and whether it tells morning from afternoon."""
    if not isinstance(cell, str):
        return native_seconds(cell), date.fromordinal(cell.toordinal()) if isinstance(cell, date) else None, True
    day, clock = split_stamp(cell)
    if (found := read_clock(clock)) and not clock.isdigit():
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
    """Count a long step against the log's direction as a turn of the clock: 23:59 to 00:00 is one minute on."""
    dial = DAY / 2 if twelve_hour else DAY
    steps = np.diff(seconds, prepend=seconds[0])
    newest_first = np.sign((steps + dial / 2) % dial - dial / 2).sum() < 0 if len(steps) > 2 else False
    turns = -1 * (steps > dial / 2) if newest_first else 1 * (steps < -dial / 2)
    unwound: Floats = seconds + dial * np.cumsum(turns)
    return unwound
