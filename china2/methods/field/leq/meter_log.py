"""Meter log reader: levels, times and durations, read by column since a log may have a million rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from china2.core.errors import InputError
from china2.core.gc_pause import collector_paused
from china2.core.knowledge import Knowledge
from china2.core.types import Floats
from china2.methods import times
from china2.methods.columns import LOUDEST, level_fault
from china2.methods.field.conditions import condition_facts
from china2.methods.field.leq.level_statistics import LeqConstants
from china2.methods.field.leq.log_checks import check_weighting, is_marked, log_facts, one_site
from china2.methods.field.leq.row_lengths import row_lengths
from china2.methods.field.leq.start_column import start_and_length
from china2.methods.field.leq.timeline import Timeline, read_timeline
from china2.methods.times import MINUTE
from china2.tables.cells import Cell, as_text
from china2.tables.column_kinds import plain_words
from china2.tables.reader import read_table
from china2.tables.table import Row, Table
from china2_engine import Fact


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
    facts: tuple[Fact, ...] = ()
    """What its other columns and its settings say of the rows that count."""

    def minutes_in(self, samples: int) -> float:
        """The time that the first so many kept rows cover."""
        covered = samples * self.interval if self.seconds is None else self.seconds[self.kept[:samples]].sum()
        return float(covered) / MINUTE


def read_meter_log(path: Path, columns: Mapping[str, str], knowledge: Knowledge, site: str | None = None) -> MeterLog:
    """Read `time`, `level`, and `date` and `exclude` if they are there. A log with its newest row first is turned."""
    with collector_paused():
        table = read_table(path, "meter_log", columns=columns, knowledge=knowledge)
        if swapped := start_and_length(table, columns, knowledge):
            table = read_table(path, "meter_log", columns={**columns, **swapped}, knowledge=knowledge)
        table = one_site(_without_events(table), site)
        header = table.columns["time"].header
        timeline = read_timeline(table.column("time"), table.column("date"), header, times.complaint(table, "time"))
    said = _reasons_to_exclude(table, LeqConstants.load(knowledge))
    reasons = {cell: count for cell, count in Counter(said).most_common() if is_marked(as_text(cell))}
    excluded = np.fromiter(map(reasons.__contains__, said), dtype=bool, count=len(said))
    levels = np.array(table.column("level"), dtype=float)
    possible = (levels > 0) & (levels <= LOUDEST)
    for index in np.flatnonzero(~(possible | excluded))[:1]:
        row = Row(table, int(index))
        raise row.error("level", level_fault(row["level"]) or "", "Give the level, or a reason in the exclude column.")
    if excluded.all():
        remedy = "Leave the exclude column blank in the rows to keep."
        raise InputError("every row is excluded", file=path, remedy=remedy)
    check_weighting(table, ~excluded)
    steps, as_written = np.diff(timeline.seconds), timeline
    order = slice(None, None, -1 if (steps < 0).sum() > (steps > 0).sum() else 1)
    timeline = Timeline(timeline.seconds[order], timeline.on_the_clock, timeline.form)
    form = f"The times were read as {timeline.form}, {timeline.interval:g} s apart."
    interval, seconds = row_lengths(table, as_written, ~excluded, timeline.interval)
    conditions = condition_facts(table, None, None, knowledge, np.flatnonzero(~excluded).tolist())
    return MeterLog(
        timeline=timeline,
        levels=np.where(possible, levels, np.nan)[order],
        rows=np.asarray(table.numbers, dtype=np.int64)[order],
        kept=np.flatnonzero(~excluded[order]),
        interval=interval,
        seconds=None if seconds is None else seconds[order],
        reasons={as_text(cell): count for cell, count in reasons.items()},
        notes=(*table.notes, form),
        facts=(*log_facts(table, ~excluded), *conditions),
    )


def _reasons_to_exclude(table: Table, constants: LeqConstants) -> Sequence[Cell]:
    """The exclude column, and the remark on each row that is as loud as a calibrator and says that it is one."""
    said = list(table.column("exclude"))
    for key in filter(table.columns.__contains__, ("remark", "event", "marker")):
        cells, levels = table.column(key), table.column("level")
        tones = {cell for cell in set(cells) if not set(plain_words(as_text(cell))).isdisjoint(constants.tone_words)}
        for index, cell in enumerate(cells if tones else ()):
            if cell in tones and (levels[index] or 0) >= constants.quietest_tone:
                said[index] = cell
    return said


def _without_events(table: Table) -> Table:
    """The log less the meter's own entries, such as Run and Stop, which have a record type and no level."""
    if "event" not in table.columns:
        return table
    pairs = zip(table.column("event"), table.column("level"), strict=True)
    samples = [level is not None or not as_text(event) for event, level in pairs]
    if all(samples) or not any(samples):
        return table
    note = f"Left out as the meter's own entries, with no level: {samples.count(False):,} of the rows."
    return table.only(samples, note)
