"""A column of dates, read in one order of day and month throughout."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from typing import Any

from china2.core.phrases import quoted
from china2.methods.times import DATE_ORDERS, Complaint, read_date

MONTHS = 12
_MOST_MONTHS = 240


def dates_read(cells: Sequence[Any], complain: Complaint) -> dict[Any, int]:
    """Each filled cell's count of days. 3/4/25 is read in whichever order keeps the record shortest."""
    distinct = [cell for cell in dict.fromkeys(cells) if cell]
    readings = [{cell: read_date(cell, order) for cell in distinct} for order in DATE_ORDERS]
    read = [{cell: day for cell, day in reading.items() if day is not None} for reading in readings]
    if not any(str(cell)[:4].isdigit() for cell in distinct):
        read.append(read.pop(0))  # Of orders that tie, a year comes first only when it is written in full.
    best = min(read, key=lambda days: (-len(days), max(days.values(), default=0) - min(days.values(), default=0)))
    for cell in distinct:
        if cell not in best:
            raise complain(cells.index(cell), f"{quoted(cell)} is not a date", "Write it as 2025-06-03.")
    return best


def day_numbers(cells: Sequence[Any], complain: Complaint) -> list[int]:
    """Each row's count of days. A blank is the day above."""
    known, days = dates_read(cells, complain), list[int]()
    for index, cell in enumerate(cells):
        if not cell and not days:
            raise complain(index, "the date is missing", "Write it as 2025-06-03.")
        days.append(known[cell] if cell else days[-1])
    return days


def month_numbers(cells: Sequence[Any], complain: Complaint) -> list[tuple[int | None, int]]:
    """Each row's year, if it has one, and its month from 0: of 2025-03, Mar 2025, March, 3 or a whole date."""
    found = {cell: _month(cell) for cell in dict.fromkeys(cells)}
    whole = [None if found[cell] else cell for cell in cells]
    # The first of each month is 1/2/25 to some and 2/1/25 to others, so the order with the most months wins.
    readings = [{cell: read_date(cell, order) for cell in whole if cell} for order in DATE_ORDERS]
    read = [{cell: date.fromordinal(day) for cell, day in reading.items() if day} for reading in readings]
    best = max(read[::-1], key=lambda days: (len(days), len({day.month for day in days.values()})))
    found |= {cell: (day.year, day.month - 1) for cell, day in best.items()}
    months = []
    for index, cell in enumerate(cells):
        if (month := found[cell]) is None:
            raise complain(index, f"{quoted(cell)} is not a month", "Write it as 2025-03, March or 3.")
        months.append(month)
    return months


def _month(cell: object) -> tuple[int | None, int] | None:
    parts = re.findall(r"[0-9]+|[^\W\d_]+", re.sub(r"\.0$", "", str(cell)))
    if not 1 <= len(parts) <= 2:
        return None
    month, *year = parts[::-1] if len(parts[0]) == 4 and parts[0].isdigit() else parts
    if not year and month.isdigit() and 1 <= int(month[:4]) <= _MOST_MONTHS:
        return (int(month) - 1) // MONTHS, (int(month) - 1) % MONTHS
    if (day := read_date(f"{year[0] if year else 2000} {month} 1", "ymd")) is None:
        return None
    return date.fromordinal(day).year if year else None, date.fromordinal(day).month - 1
