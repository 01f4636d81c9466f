"""Tables that stand in for a study's lists, row for entry: ballots and measurements."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from china2.core import limits
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import Units
from china2.parsing.document import RowEntry
from china2.tables.reader import Source, read_table
from china2.tables.sheet import row_notes
from china2.tables.table import Row


@dataclass(frozen=True)
class TableEntries:
    """What a table holds. `entries` is the value of a study's key, and an error in one of them names its row."""

    entries: list[RowEntry]
    notes: tuple[str, ...]
    units: Units | None = None
    """The units of the entries' lengths: those asked for, or else those that the table states, if any."""
    claims: dict[str, float | str] = field(default_factory=dict)
    """The study's `claims`, from rows of totals."""


def entry_of(row: Row) -> RowEntry:
    """A row's values by key, without its blanks."""
    entry = RowEntry({key: value for key in row.table.columns if (value := row[key]) is not None})
    entry.row = row
    return entry


def read_ballots(
    source: Source, *, columns: Mapping[str, str] | None = None, knowledge: Knowledge = BUILT_IN
) -> TableEntries:
    """The ballots of a table. A row with no answer is no ballot."""
    table = read_table(source, "ballots", columns=columns, knowledge=knowledge, most_rows=limits.BALLOTS)
    cast = [row for row in table.rows if row["in_favour"] is not None and row["count"] != 0]
    rows = {
        "left out for having no answer": [row.number for row in table.rows if row["in_favour"] is None],
        **{
            f"no {key} is given, so {assumed} is assumed": [row.number for row in cast if row[key] is None]
            for key, assumed in (("role", "an owner"), ("count", "one"))
            if key in table.columns
        },
    }
    notes = [f"{table.file.name}: {note}" for note in row_notes(rows)]
    if "role" not in table.columns:
        notes.append(f"{table.file.name}: no column was taken for role, so every ballot is an owner's.")
    return TableEntries(list(map(entry_of, cast)), (*table.notes, *notes))


def read_measurements(
    source: Source, *, columns: Mapping[str, str] | None = None, knowledge: Knowledge = BUILT_IN
) -> TableEntries:
    """The measured levels of a table."""
    table = read_table(source, "measurements", columns=columns, knowledge=knowledge, most_rows=limits.MEASUREMENTS)
    return TableEntries(list(map(entry_of, table.rows)), table.notes)
