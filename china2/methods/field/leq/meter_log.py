"""Reading a meter's log, a column at a time, since it may hold a million rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import compress
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from china2.core.errors import InputError
from china2.core.gc_pause import collector_paused
from china2.core.knowledge import Knowledge
from china2.core.types import Floats
from china2.methods.columns import LOUDEST, level_fault
from china2.methods.field.leq.timeline import Timeline, read_timeline, row_seconds
from china2.methods.times import MINUTE
from china2.tables.cells import NO, as_text, means_no_value
from china2.tables.reader import read_table
from china2.tables.table import Table

_KEPT = frozenset({*NO, "0.0", "ok", "keep", "kept", "include", "included"})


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
        return (
            samples * self.interval if self.seconds is None else float(self.seconds[self.kept[:samples]].sum())
        ) / MINUTE


def read_meter_log(path: Path, columns: Mapping[str, str], knowledge: Knowledge) -> MeterLog:
    """Read `time`, `level`, and `date` and `exclude` if they are there. A log with its newest row first is turned."""
    with collector_paused():
        table = _without_events(read_table(path, "meter_log", columns=columns, knowledge=knowledge))
        timeline = read_timeline(
            table.column("time"),
            table.column("date"),
            table.columns["time"].header,
            lambda index, cause, remedy: table.error(index, "time", cause, remedy),
        )
    said = table.column("exclude")
    reasons = {cell: count for cell, count in Counter(said).most_common() if _is_reason(as_text(cell))}
    excluded = np.fromiter(map(reasons.__contains__, said), dtype=bool, count=len(said))
    levels = np.array(table.column("level"), dtype=float)
    possible = (levels > 0) & (levels <= LOUDEST)
    for index in np.flatnonzero(~(possible | excluded))[:1]:
        row = table.rows[int(index)]
        raise row.error("level", level_fault(row["level"]) or "", "Give the level, or a reason in the exclude column.")
    if excluded.all():
        raise InputError(
            "every row is excluded", file=path, remedy="Leave the exclude column blank in the rows to keep."
        )
    steps = np.diff(timeline.seconds)
    order = slice(None, None, -1 if (steps < 0).sum() > (steps > 0).sum() else 1)
    timeline = Timeline(timeline.seconds[order], timeline.on_the_clock, timeline.form)
    form = f"The times were read as {timeline.form}, {timeline.interval:g} s apart."
    seconds = row_seconds(table, ~excluded, timeline.interval)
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
