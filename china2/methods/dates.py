"""A column of dates, read in one order of day and month throughout."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from china2.core.phrases import quoted
from china2.methods.times import DATE_ORDERS, Complaint, read_date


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
