"""How long each row of a meter's log lasts, where a column says so."""

from __future__ import annotations

import re
from datetime import time, timedelta
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from china2.acoustics.contributions import Floats
from china2.methods.clock import HOUR, MINUTE
from china2.tables.cells import Cell, as_text
from china2.tables.table import Table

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
