"""Row lengths of a meter's log: from a column of durations, from stop times, or from ranges such as 14:00-14:15."""

from __future__ import annotations

import re
from datetime import datetime, time, timedelta
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from china2.core.types import Floats
from china2.methods import times
from china2.methods.field.leq.timeline import Timeline, read_timeline
from china2.methods.times import DAY, HOUR, MINUTE
from china2.tables.cells import Cell, as_text
from china2.tables.table import Table

_UNITS = {"s": 1.0, "m": MINUTE, "h": HOUR, "d": DAY}
_UNIT = r"(s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?)"
_PART = re.compile(rf"(\d{{1,9}}(?:\.\d*)?) ?{_UNIT}(?![a-z])[.: ]*")
_BARE = re.compile(r"\d{1,9}(?:\.\d*)?(?:e-\d\d?)?")
_CLOCK = re.compile(r"(?:(\d{1,3})(?: ?d(?:ays?)?\.? ?|[.: ](?=\d+:\d+:)))?(\d{1,5}):(\d\d?)(?::(\d\d?))?(\.\d+)?")
_MOSTLY = 0.75
"""A timer or a count of periods grows in over this share of the rows, since it may be reset."""
_STAMP_SECONDS = 1.0
"""Stamps are good to this, so that 14:00:00 to 14:00:59 is a full minute."""


class RowLengths(NamedTuple):
    """The seconds that a row usually covers, and each row's own where those that count differ."""

    interval: float
    seconds: Floats | None = None


def row_lengths(table: Table, timeline: Timeline, counted: NDArray[np.bool_], interval: float) -> RowLengths:
    """The rows' lengths, in the file's order. `interval` is the usual step from one row to the next.

    Durations in no stated unit are scaled so that the usual one lasts that step.
    """
    for key, read in (("duration", _stated), ("elapsed", _stated), ("end", _until_stop), ("time", _ranges)):
        if key in table.columns and (found := read(table, key, timeline)) is not None:
            break
    else:
        return RowLengths(interval)
    lengths, in_seconds = found
    used = lengths[counted]
    if used.min() == used.max():
        shorter = len(lengths) == 1 or used[0] < interval - _STAMP_SECONDS
        return RowLengths(float(used[0]) if in_seconds and used[0] > 0 and shorter else interval)
    for index in np.flatnonzero((lengths <= 0) & counted)[:1]:
        remedy = f"Give each row's length, such as 15 min or 0:15:00, or add --column {key}=none."
        raise table.error(int(index), key, "the rows differ in length, and this one has none", remedy)
    return RowLengths(interval, lengths if in_seconds else lengths * interval / float(np.median(used)))


def _stated(table: Table, key: str, timeline: Timeline) -> tuple[Floats, bool] | None:
    """A column of lengths, and whether they are in seconds; None if it is blank, or is a timer that keeps counting."""
    cells = table.column(key)
    header = re.search(rf"(?<![a-z:]){_UNIT}(?![a-z:])", table.columns[key].header.lower())
    read = {cell: _duration(cell, _UNITS[header[1][0]] if header else None) for cell in set(cells)}
    lengths = np.array([read[cell][0] for cell in cells])
    growth, steps = np.diff(lengths), np.diff(timeline.seconds)
    in_step = (growth != 0) & np.isclose(growth, steps, rtol=0, atol=_STAMP_SECONDS / 2)
    in_seconds = all(known for length, known in read.values() if length > 0)
    steady = key == "elapsed" and len(growth) > in_seconds and np.mean(growth * steps > 0) > _MOSTLY
    if steady or 2 * in_step.sum() > len(steps) or not (lengths.any() if key == "elapsed" else any(cells)):
        return None
    return lengths, in_seconds


def _until_stop(table: Table, key: str, timeline: Timeline) -> tuple[Floats, bool] | None:
    """Each row's stop less its start. A row with no stop has no length."""
    given = [index for index, cell in enumerate(table.column(key)) if cell is not None]
    if not given:
        return None
    cells, complain = table.column(key), times.complaint(table, key)
    stops = read_timeline(
        [cells[index] for index in given],
        None,
        table.columns[key].header,
        lambda index, cause, remedy: complain(given[index], cause, f"{remedy} Or add --column {key}=none."),
    )
    lengths = np.zeros(len(cells))
    lengths[given] = np.round(stops.seconds - timeline.seconds[given], 3)
    if timeline.on_the_clock:
        lengths %= DAY
        for index in np.flatnonzero((lengths > DAY / 2) & (np.median(lengths) < DAY / 4))[:1]:
            raise complain(int(index), "the row stops before it starts", f"Correct it, or add --column {key}=none.")
    return lengths, True


def _ranges(table: Table, key: str, _: Timeline) -> tuple[Floats, bool] | None:
    def length(cell: Cell) -> float:
        clock = times.read_clock(times.split_stamp(cell)[1]) if isinstance(cell, str) else None
        return 0.0 if clock is None or clock.end is None else (clock.end - clock.seconds) % DAY

    cells = table.column(key)
    offset = re.search(r":\d\d:\d\d(?:[.,]\d+)? ?-\d\d:\d\d$", as_text(cells[0]))
    return (np.array(list(map(length, cells))), True) if length(cells[0]) and not offset else None


def _duration(cell: Cell, unit: float | None) -> tuple[float, bool]:
    """A length, 0 if there is none, and whether it is known to be in seconds."""
    if isinstance(cell, timedelta | time | datetime):
        return times.native_seconds(cell) or 0.0, True
    text = as_text(cell).lower().replace(",", ".").removesuffix("hh:mm:ss").strip("() ").removeprefix("pt")
    if clock := _CLOCK.fullmatch(text):
        parts = [float(part) for part in clock.groups()[1:4] if part]
        seconds = sum(part * MINUTE**place for place, part in enumerate(parts[::-1]))
        return int(clock[1] or 0) * DAY + seconds + float(clock[5] or 0), len(parts) > 2
    if _BARE.fullmatch(text):
        return float(text) * (unit or 1), unit is not None
    if text and not _PART.sub("", text):
        return sum(float(figure) * _UNITS[word[0]] for figure, word in _PART.findall(text)), True
    return 0.0, False
