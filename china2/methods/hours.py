"""A day's column of hours, each as the hour at which it begins, 0 to 23."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from china2.methods.clock import DAY, HOUR, native_seconds, read_clock, split_stamp
from china2.methods.counted_times import Complaint
from china2.phrases import quoted
from china2.tables.numbers import read_quantity

HOURS = 24
_REMEDY = "Write it as 0 to 23, 7 AM or 07:00-08:00."
_ROUNDING_SECONDS = 45  # A spreadsheet's fraction of a day, shown to three decimals, is this close.


class Hours(NamedTuple):
    """Each row's hour. `assumed_ending` says that 1 to 24 were taken as ends, with nothing to confirm it."""

    starts: tuple[int, ...]
    assumed_ending: bool


def read_hours(cells: Sequence[object], header: str, complain: Complaint) -> Hours:
    """Read hours written as numbers, clock times, ranges or a spreadsheet's days."""
    numbers = [_number(cell) for cell in cells]
    known = [number for number in numbers if number is not None]
    fractions = sum(number % 1 != 0 for number in known) > len(known) / 2
    in_days = fractions and max(known) - min(known) <= 1
    unit = DAY if in_days else HOUR / 100 if known and all(number % 100 == 0 for number in known) else HOUR
    marks: list[int] = []
    ranges = False
    for index, (cell, number) in enumerate(zip(cells, numbers, strict=True)):
        seconds, end = _clock(cell) if number is None else ((number % 1 if in_days else number) * unit, None)
        if (
            seconds is None
            or not 0 <= seconds <= DAY
            or abs(seconds - round(seconds / HOUR) * HOUR) > _ROUNDING_SECONDS
        ):
            raise complain(index, f"{quoted(cell)} is not a whole hour of the day", _REMEDY)
        if end is not None and round((end - seconds) % DAY / HOUR) > 1:
            raise complain(index, f"{quoted(cell)} is longer than an hour", "Give one row for each hour.")
        marks.append(round(seconds / HOUR) if end is None else _range_start(round(seconds / HOUR), cell, marks))
        ranges |= end is not None
    ending = re.search(r"\b(end|he\b)", header.lower().replace("_", " ")) is not None
    beginning = ranges or re.search("begin|start|from", header.lower()) is not None
    assumed = HOURS in marks and 0 not in marks and not (ending or beginning)
    shift = 1 if assumed or (ending and not ranges) else 0
    return Hours(tuple((mark - shift) % HOURS for mark in marks), assumed)


def _range_start(hour: int, cell: object, above: Sequence[int]) -> int:
    """Count sheets write "11-12 AM" for the hour before noon or before midnight, so the row above decides."""
    either = hour % 12 == 11 and len(re.findall(r"[ap]\.? ?m?\b|noon|mid", str(cell).lower())) == 1
    return above[-1] + 1 if either and above and above[-1] % 12 == 10 else hour


def _number(cell: object) -> float | None:
    if isinstance(cell, int | float):
        return float(cell)
    quantity = read_quantity(cell) if isinstance(cell, str) else None
    return quantity.value if quantity and not quantity.unit else None


def _clock(cell: object) -> tuple[float | None, float | None]:
    """The seconds at which the hour is marked, and at which it ends if that is said."""
    if not isinstance(cell, str):
        return native_seconds(cell), None
    text = re.sub(r"\b(\d\d)(00|59)\b", r"\1:\2", cell) if ":" not in cell else cell
    found = read_clock(text) or read_clock(split_stamp(text)[1])
    return (found.seconds, found.end) if found else (None, None)
