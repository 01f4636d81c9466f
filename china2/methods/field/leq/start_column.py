"""Meter logs with both a Start and a Time column, in which Time is how long each row lasted."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import datetime, time

from china2.core.knowledge import Knowledge
from china2.tables.cells import Cell, as_text
from china2.tables.column_kinds import load_kind
from china2.tables.table import Table


def start_and_length(table: Table, chosen: Mapping[str, str], knowledge: Knowledge) -> dict[str, str]:
    """The columns to read such a log by; none for any other log.

    Time stays the clock if Start holds dates or one moment throughout, or if Time keeps within the hour of Start.
    """
    if not chosen.keys().isdisjoint(("time", "duration", "elapsed")) or table.columns.keys() & {"duration", "elapsed"}:
        return {}
    kind = load_kind("meter_log", knowledge)
    filler = next(key.filler for key in kind.keys if key.name == "time")
    named = [set(kind.words(header)) - filler for header in table.headers]
    bare = next((at for at, words in enumerate(named) if words == {"time"}), None)
    start = next((at for at, words in enumerate(named) if words - {"time"} == {"start"}), None)
    if bare is None or start is None:
        return {}
    head = table.sheet.head
    rows = [head[number - 1] for number in table.numbers[: len(head)] if number <= len(head)]
    starts, others = ([_clock(row[at]) for row in rows if max(start, bare) < len(row)] for at in (start, bare))
    if len(set(filter(None, starts))) <= (len(rows) > 1):
        return {}
    beside = [one and other and (other[0] - one[0]) % 24 <= 1 for one, other in zip(starts, others, strict=True)]
    if all(beside) and len(set(others)) == len(others) and any(each and each[0] for each in others):
        return {}
    return {"time": table.headers[start], "duration": table.headers[bare]}


def _clock(cell: Cell) -> tuple[int, ...]:
    """A cell's hours, minutes and any seconds; empty if it has none, as a date has not."""
    if isinstance(cell, datetime) and cell.time() == time():
        return ()
    found = re.search(r"\d+(?::\d\d)+", as_text(cell))
    return tuple(map(int, found[0].split(":"))) if found else ()
