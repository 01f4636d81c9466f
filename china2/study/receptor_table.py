"""Anyone's table of receptors, ballots or measurements, as data for `study_from_data`."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from china2 import limits
from china2.knowledge import BUILT_IN, Knowledge
from china2.study.document import Entry
from china2.study.model import ReceptorClaims
from china2.study.table_totals import claims_in_totals
from china2.study.units import Units
from china2.tables.cells import without_footnote
from china2.tables.reader import read_table
from china2.tables.sheet import Sheet
from china2.tables.table import Row, Table
from china2.tables.words import listed, quoted

Source = Path | Sheet | Sequence[Sheet]

LENGTH_UNITS = {"ft": Units.US, "m": Units.METRIC}
_LENGTHS = ("x", "y", "z", "height")
_CLAIMS = tuple(ReceptorClaims.model_fields)
_LETTER = re.compile(
    r"(?:(?:nac|activity|category|cat)\W+)*([a-g])(?:\W*\d\d\W*(?:dba?\W*)?|\W+n/?a\W*)?", re.IGNORECASE
)
_LETTER_AND_USE = re.compile(
    r"(?P<letter>[A-G]) ?[-–:(/] ?(?P<use>\w{3}[^)]*)\)?|(?P<use_first>.{3,}?) ?\((?P<last>[A-G])\)"
)


@dataclass(frozen=True)
class Listed:
    """What a table holds. `entries` is the value of a study's key, and an error in one of them names its row."""

    entries: list[Entry]
    notes: tuple[str, ...]
    units: Units | None = None
    """The units of the entries' lengths: those asked for, or else those that the table states, if any."""
    claims: dict[str, float] = field(default_factory=dict)
    """The study's `claims`, from rows of totals."""


def read_receptor_table(
    source: Source,
    *,
    units: Units | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
    keep_repeats: bool = False,
) -> Listed:
    """The receptors of a table. With `keep_repeats`, a row that repeats an id is kept as "R5 (row 14)"."""
    table = read_table(source, "receptors", columns=columns, knowledge=knowledge, most_rows=limits.RECEPTORS)
    stated = {
        key: LENGTH_UNITS[table.columns[key].unit]
        for key in _LENGTHS
        if key in table.columns and table.columns[key].unit
    }
    if "x" in stated or "y" in stated:
        stated = dict.fromkeys(("x", "y"), stated.get("x") or stated["y"]) | stated
    units = units or next(iter(stated.values()), None)
    marks_only = [
        key for key in ("first_row", *_CLAIMS) if {*table.column(key)} == {True, None} and _is_flag(table, key)
    ]
    entries = [_receptor(row, marks_only) for row in table.rows]
    for key, written_in in stated.items():
        for entry in entries:
            if units and key in entry:
                entry[key] = units.length_from(entry[key], written_in)
    _tell_apart(entries, keep_repeats)
    notes = (*table.notes, *(f"{table.file.name}: {note}" for note in _receptor_notes(table, entries)))
    return Listed(entries, notes, units, claims_in_totals(table, knowledge))


def read_ballots(
    source: Source, *, columns: Mapping[str, str] | None = None, knowledge: Knowledge = BUILT_IN
) -> Listed:
    """The ballots of a table. A row with no answer is no ballot."""
    table = read_table(source, "ballots", columns=columns, knowledge=knowledge)
    silent = [row.number for row in table.rows if row["in_favour"] is None]
    notes = [f"{table.file.name}: left out for having no answer: row {listed(silent)}."] if silent else []
    entries = [_entry(row) for row in table.rows if row["in_favour"] is not None and row["count"] != 0]
    return Listed(entries, (*table.notes, *notes))


def read_measurements(
    source: Source, *, columns: Mapping[str, str] | None = None, knowledge: Knowledge = BUILT_IN
) -> Listed:
    """The measured levels of a table."""
    table = read_table(source, "measurements", columns=columns, knowledge=knowledge)
    return Listed([_entry(row) for row in table.rows], table.notes)


def _entry(row: Row) -> Entry:
    entry = Entry({key: value for key in row.table.columns if (value := row[key]) is not None})
    entry.row = row
    return entry


def _is_flag(table: Table, key: str) -> bool:
    return any(value is True for value in table.column(key))


def _receptor(row: Row, marks_only: Sequence[str]) -> Entry:
    """One receptor. In a column that only ever says yes, a blank says no."""
    entry = _entry(row)
    for key in marks_only:
        entry.setdefault(key, False)
    _split_category(entry)
    if entry.get("criterion") == 0:
        del entry["criterion"]
    if "with_barrier" not in row.table.columns and entry.get("build") and "reduction" in entry:
        entry["with_barrier"] = round(entry["build"] - entry["reduction"], 9)
    if claims := {key: entry.pop(key) for key in _CLAIMS if key in entry}:
        entry["claims"] = claims
    if "build" in row.table.columns:
        entry.setdefault("build", "N/A")
    return entry


def _split_category(entry: Entry) -> None:
    """Find the letter in "B/67", "Cat. B" or "Residential (B)", under either of the two headers."""
    for key in ("category", "land_use"):
        text = entry.get(key, "")[:200]
        if letter := _LETTER.fullmatch(text) or _LETTER.fullmatch(without_footnote(text)):
            del entry[key]
            entry.setdefault("category", letter[1].upper())
        elif both := _LETTER_AND_USE.fullmatch(text):
            del entry[key]
            entry.setdefault("category", both["letter"] or both["last"])
            entry.setdefault("land_use", both["use"] or both["use_first"])


def _tell_apart(entries: Sequence[Entry], keep_repeats: bool) -> None:
    first_rows: dict[str, int] = {}
    for entry in entries:
        name, number = entry["id"], entry.row.number
        if (first := first_rows.setdefault(name, number)) == number:
            continue
        if not keep_repeats:
            raise entry.row.error(
                "id", f"the id {quoted(name)} is repeated: row {first} has it too", "Give each its own id."
            )
        entry["id"] = f"{name} (row {number})"


def _receptor_notes(table: Table, entries: Sequence[Entry]) -> list[str]:
    notes = []
    if sites := [entry["id"] for entry in entries if entry.get("measurement_site")]:
        notes.append(f"measurement sites are left out of every count: {listed(sites)}.")
    if "dwellings" in table.columns and (blank := [entry["id"] for entry in entries if "dwellings" not in entry]):
        notes.append(f"no number of dwellings is given, so one is assumed, for {listed(blank)}.")
    if "dwellings" not in table.columns and len(table.headers) > len(table.columns):
        notes.append("no column was taken for dwellings, so each receptor counts as one.")
    if "with_barrier" not in table.columns and any("with_barrier" in entry for entry in entries):
        notes.append("with_barrier was worked out as the build level less the reduction.")
    return notes
