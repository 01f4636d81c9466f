"""A column of times that are counts and not clock stamps: elapsed time, a spreadsheet's days, 1405 or 52:07.0."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from datetime import time, timedelta
from itertools import compress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from china2.core.errors import InputError
from china2.core.numerals import read_quantity
from china2.core.phrases import quoted
from china2.core.types import Floats
from china2.methods.field.times import DAY, HOUR, MINUTE
from china2.tables.cells import Cell, as_text
from china2.tables.table import Table

Complaint = Callable[[int, str, str], InputError]
"""Makes the error for the row at an index, from a cause and a remedy."""

TIME_REMEDY = "Write it as 14:05, 2:05 PM or 2025-06-03 14:05, or give elapsed minutes in every row."
_NUMBER = re.compile(r"\s*([\d.,]+(?:e-?\d+)?) ?(min(?:ute)?s?|s|sec(?:ond)?s?)?\s*", re.IGNORECASE)
_STOPWATCH = re.compile(r"\s*(\d{1,4}):([0-5]\d)(?:[.,](\d{1,6}))?\s*", re.ASCII)
_SERIAL_DAYS = (20_000, 80_000)  # A spreadsheet's count of days, from 1954 to 2119.
_UNIX_SECONDS = (1e8, 1e10)


def is_number(cell: object) -> bool:
    if isinstance(cell, str):
        return _NUMBER.fullmatch(cell) is not None and cell.count(".") < 2
    return isinstance(cell, int | float)


def numbers_in(cells: Sequence[Any], complain: Complaint) -> Floats:
    try:
        values = np.array(cells, dtype=float)
    except (TypeError, ValueError):
        values = np.array([_number(cell) for cell in cells])
    for index in np.flatnonzero(~((values >= 0) & (values < _UNIX_SECONDS[1] * 1000)))[:1]:
        raise complain(int(index), f"{quoted(cells[index])} is not a time like those in the other rows", TIME_REMEDY)
    return values


def _number(cell: object) -> float:
    match = _NUMBER.fullmatch(str(cell))
    quantity = match and read_quantity(match[1], "," if re.fullmatch(r"0,\d+", match[1]) else ".")
    return quantity.value if quantity else np.nan


def from_numbers(values: Floats, hint: str) -> tuple[Floats, bool, str]:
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


def from_stopwatch(cells: Sequence[Any], header: str) -> Floats | None:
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


_UNITS = {"s": 1.0, "m": MINUTE, "h": HOUR}
_UNIT = r"(s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?)"
_FIGURE = re.compile(rf"(\d{{1,9}}(?:\.\d*)?) ?{_UNIT}?\.?")
_CLOCK = re.compile(r"(\d{1,4}):(\d\d)(?::(\d\d))?(\.\d+)?")


def row_seconds(table: Table, counted: NDArray[np.bool_], interval: float) -> Floats | None:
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
        return sum(part * MINUTE**place for place, part in enumerate(parts[::-1])) + float(clock[4] or 0), len(
            parts
        ) > 2
    if figure := _FIGURE.fullmatch(text):
        unit = _UNITS[figure[2][0]] if figure[2] else unit
        return float(figure[1]) * (unit or 1), unit is not None
    return 0.0, False
