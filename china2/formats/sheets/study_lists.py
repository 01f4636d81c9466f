"""Tables of receptors, ballots and measurements, with one row per study entry."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import Any

from china2.core import limits
from china2.core.knowledge import Knowledge
from china2.core.phrases import listed, quoted
from china2.core.units import LENGTH_UNITS, Units
from china2.formats.partial_study import NO_OPTIONS, ImportOptions, PartialStudy
from china2.formats.sheets.claims import claim_totals, gather_claims, settle_increases
from china2.formats.sheets.traffic_counts import COUNT_KEYS, measurement_entries
from china2.parsing.document import RowEntry
from china2.study.model import LEVELS, Measurement
from china2.tables.cells import without_footnote
from china2.tables.reader import Source, read_table
from china2.tables.table import Row, Table, row_notes

_LETTER = re.compile(
    r"(?:(?:nac|activity|category|cat)\W+)*([a-g])(?:\W*(?:([4-9]\d(?:\.\d)?)|\d\d)\W*(?:dba?\W*)?|\W+n/?a\W*)?",
    re.IGNORECASE,
)
_LETTER_AND_USE = re.compile(
    r"(?P<letter>[A-G]) ?[-–:(/] ?(?P<use>\w{3}[^)]*)\)?|(?P<use_first>.{3,}?) ?\((?P<last>[A-G])\)"
)


def split_category(entry: dict[str, Any]) -> None:
    """Find the letter, and any criterion, in "B/67", "Cat. B" or "Residential (B)", under either of the two headers."""
    for key in ("category", "land_use"):
        text = entry.get(key, "")[:200]
        if letter := _LETTER.fullmatch(text) or _LETTER.fullmatch(without_footnote(text)):
            del entry[key]
            entry.setdefault("category", letter[1].upper())
            if letter[2]:
                entry.setdefault("criterion", float(letter[2]))
        elif both := _LETTER_AND_USE.fullmatch(text):
            del entry[key]
            entry.setdefault("category", both["letter"] or both["last"])
            entry.setdefault("land_use", both["use"] or both["use_first"])


def implied_category(criterion: float, knowledge: Knowledge) -> tuple[str | None, str]:
    """The category of a receptor of which only the criterion is known, and the words of a note that says so."""
    for meaning in knowledge.data("language/tnm.yaml")["criteria"]:
        if meaning["from"] <= criterion <= meaning["to"]:
            return meaning["category"], f"criterion of {criterion:g} dBA is assumed to mean {meaning['means']}, at"
    return None, f"criterion of {criterion:g} dBA fits no category, so none was given to"


NO_LEVEL = "N/A"
_LENGTHS = ("x", "y", "z", "height", "frontage")
_MEASURES_OF_USE = ("frontage", "lot_area", "person_hours")
_A_SIZE = re.compile(r"(\d{4,}|\d+[.,]\d{2,}|0\.\d+)[\d.,]*( .*)?|[\d.,]+ ?(ac|acres?|ha|sf|sq.*|ft.*|m2)", re.I)
_HAS_A_COUNT = re.compile(r"^\d+ \D|\(\d+\)")


def read_receptor_table(source: Source, choices: ImportOptions = NO_OPTIONS) -> PartialStudy:
    """The receptors of a table, and the claims in its totals. An error in an entry names its row.

    Lengths are in the units asked for, or else in those that the table states. With `keep_repeats`, a row that repeats
    an id is kept as "R5 (row 14)".
    """
    knowledge = choices.knowledge
    table = read_table(source, "receptors", columns=choices.columns, knowledge=knowledge, most_rows=limits.RECEPTORS)
    entries = [entry_of(row) for row in table.rows]
    draft = PartialStudy("a receptor table", (table.file,), _convert_lengths(entries, table, choices.units))
    _tell_apart(entries, choices.keep_repeats)
    for entry, key in product(entries, _MEASURES_OF_USE):
        if entry.get(key) == 0:  # a sheet's way to say that it has none
            del entry[key]
    notes = [
        *_drop_displaced(entries),
        *_settle_reductions(entries, table),
        *settle_increases(entries, table, knowledge),
        *_settle_categories(entries, knowledge),
        *_floor_notes(entries, table),
        *_area_notes(entries, table, choices),
        *_dwelling_notes(entries, table),
    ]
    gather_claims(entries, table, knowledge)
    for entry in entries if "build" in table.columns else ():
        entry.setdefault("build", NO_LEVEL)
    notes += claim_totals(draft, table, knowledge)
    draft.lists["receptors"] += entries
    draft.reading_notes += [*table.notes, *(f"{table.file.name}: {note}" for note in notes)]
    draft.warnings += table.warnings
    unstated = {"category": ("category", "land_use"), "existing": ("existing",)}
    draft.assumed = frozenset(
        key for key, columns in unstated.items() if all(entry.row[it] is None for entry in entries for it in columns)
    )
    return draft


def _convert_lengths(entries: Sequence[RowEntry], table: Table, units: Units | None) -> Units | None:
    """Bring lengths whose units are stated into `units`, or failing those the first that are stated."""
    stated = {key: LENGTH_UNITS[column.unit] for key in _LENGTHS if (column := table.columns.get(key)) and column.unit}
    if "x" in stated or "y" in stated:
        stated = dict.fromkeys(("x", "y"), stated.get("x") or stated["y"]) | stated
    units = units or next(iter(stated.values()), None)
    for key, written_in in stated.items():
        for entry in entries:
            if units and key in entry:
                entry[key] = units.length_from(entry[key], written_in)
    if units and (column := table.columns.get("lot_area")) and column.unit:
        size = next(each for each in Units if each.area == column.unit).size("area") / units.size("area")
        for entry in entries:
            if "lot_area" in entry:
                entry["lot_area"] *= size
    return units


def _floor_notes(entries: Sequence[RowEntry], table: Table) -> Iterator[str]:
    """Say what a column of floors did. Under a plural header it counts a building's stories, and is dropped."""
    if (column := table.columns.get("floor")) is None:
        return
    if "floors" in column.header.lower():
        for entry in entries:
            entry.pop("floor", None)
        yield f"{quoted(column.header)} counts stories, so it was not used. Head it Floor if it gives each ear's floor."
    elif any(entry.get("floor", 1) > 1 and "height" not in entry for entry in entries):
        yield f"the ear's height was taken from {quoted(column.header)} where none is given."


def _area_notes(entries: Sequence[RowEntry], table: Table, choices: ImportOptions) -> Iterator[str]:
    """Drop a column of areas that holds sizes and not names, unless the user chose it."""
    names = {entry["area"] for entry in entries if "area" in entry}
    if "area" not in choices.columns and any(map(_A_SIZE.fullmatch, names)):
        for entry in entries:
            entry.pop("area", None)
        yield f"{quoted(table.columns['area'].header)} seems to hold sizes, so it was not taken for noise study areas."


def _tell_apart(entries: Sequence[RowEntry], keep_repeats: bool) -> None:
    first_rows: dict[str, int] = {}
    for entry in entries:
        name, number = entry["id"], entry.row.number
        if (first := first_rows.setdefault(name, number)) == number:
            continue
        if not keep_repeats:
            cause = f"the id {quoted(name)} is repeated: row {first} has it too"
            raise entry.row.error("id", cause, "Give each receptor one row, and an id of its own.")
        entry["id"] = f"{name} (row {number})"


def _drop_displaced(entries: list[RowEntry]) -> Iterator[str]:
    """Drop properties that the project acquires, which have a word such as Acquired for a level."""
    displaced = {entry["id"]: None for entry in entries if any(isinstance(entry.get(key), str) for key in LEVELS)}
    if displaced:
        entries[:] = [entry for entry in entries if entry["id"] not in displaced]
        yield f"left out, since the project acquires them: {listed(displaced)}."


def _settle_reductions(entries: Sequence[RowEntry], table: Table) -> Iterator[str]:
    """Read an all-negative column of reductions as changes in level: no wall raises every level."""
    reduced = [entry for entry in entries if "reduction" in entry]
    figures = [entry["reduction"] for entry in reduced]
    if figures and max(figures) <= 0 and min(figures) <= -1:
        for entry in reduced:
            entry["reduction"] = abs(entry["reduction"])
        yield "no reduction is above 0, so they were taken as changes in level: -7 is a reduction of 7 dB."
    if "with_barrier" not in table.columns and (worked_out := [entry for entry in reduced if entry.get("build")]):
        for entry in worked_out:
            entry["with_barrier"] = round(entry["build"] - entry["reduction"], 9)
        yield "with_barrier was calculated as the build level minus the reduction."


def _settle_categories(entries: Sequence[RowEntry], knowledge: Knowledge) -> Iterator[str]:
    remarks = defaultdict(list)
    for entry in entries:
        split_category(entry)
        if entry.get("criterion") == 0:
            del entry["criterion"]
        if "criterion" in entry and entry.keys().isdisjoint(("category", "land_use")):
            category, remark = implied_category(entry["criterion"], knowledge)
            if category:
                entry["category"] = category
            remarks[f"a {remark}"].append(entry["id"])
        if entry.get("category") == "D" and "interior_reduction" not in entry and "build" in entry:
            remark = (
                "levels in category D are taken as outdoor ones, from which the building's reduction is subtracted. If "
                "they are indoor levels already, add a column Interior Reduction, with 0 for"
            )
            remarks[remark].append(entry["id"])
    return (f"{remark}: {listed(ids)}." for remark, ids in remarks.items())


def _dwelling_notes(entries: Sequence[RowEntry], table: Table) -> Iterator[str]:
    if sites := [entry["id"] for entry in entries if entry.get("measurement_site")]:
        yield f"measurement sites are left out of every count: {listed(sites)}."
    if "dwellings" in table.columns:
        if blank := [entry["id"] for entry in entries if "dwellings" not in entry]:
            yield f"no number of dwellings is given, so one is assumed, for {listed(blank)}."
    elif len(table.headers) > len({column.position for column in table.columns.values()}) or any(
        _HAS_A_COUNT.search(use or "") for use in table.column("land_use")
    ):
        yield "no column was found for dwellings, so each receptor counts as one."


def entry_of(row: Row) -> RowEntry:
    """A row's values by key, without its blanks."""
    entry = RowEntry({key: value for key in row.table.columns if (value := row[key]) is not None})
    entry.row = row
    return entry


def read_ballots(source: Source, choices: ImportOptions) -> PartialStudy:
    """The ballots of a table. A row with no answer is no ballot."""
    table = read_table(
        source, "ballots", columns=choices.columns, knowledge=choices.knowledge, most_rows=limits.BALLOTS
    )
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
        notes.append(f"{table.file.name}: no column was found for role, so every ballot is an owner's.")
    settings = {"ballots": list(map(entry_of, cast))}
    draft = PartialStudy("a table of ballots", (table.file,), settings=settings, reading_notes=[*table.notes, *notes])
    draft.warnings += table.warnings
    return draft


def read_measurements(source: Source, choices: ImportOptions) -> PartialStudy:
    """The measured levels of a table."""
    most = limits.MEASUREMENTS
    table = read_table(source, "measurements", columns=choices.columns, knowledge=choices.knowledge, most_rows=most)
    entries, remarks = measurement_entries(table, choices.units or Units.US)
    notes = [*table.notes, *remarks]
    if conditions := [key for key in table.columns if key not in {*Measurement.model_fields, *COUNT_KEYS}]:
        notes.append(f"{table.file.name}: only china2 field validate, given this table, checks {listed(conditions)}.")
    return PartialStudy(
        "a table of measurements", (table.file,), settings={"measurements": entries}, reading_notes=notes
    )


READERS: dict[str, Callable[[Source, ImportOptions], PartialStudy]] = {
    "receptors": read_receptor_table,
    "ballots": read_ballots,
    "measurements": read_measurements,
}
