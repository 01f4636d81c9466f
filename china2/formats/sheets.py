"""What the sheets of a workbook or CSV file are: TNM's tables, or someone's receptors, ballots or contributions."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from china2.formats.choices import Choices
from china2.formats.draft import Draft, listing
from china2.formats.frames import settle_plan
from china2.formats.tnm3 import is_tnm3, read_tnm3
from china2.formats.tnm_grid import TnmTable, find_tables
from china2.study.contributions_file import HEADER
from china2.study.receptor_table import read_ballots, read_receptor_table
from china2.study.units import Units
from china2.tables.grid import Sheet, read_sheets
from china2.tables.reader import keys_found

_LEVEL_KEYS = {"x", "build", "with_barrier", "existing"}


def read_table_file(file: Path, choices: Choices, study_units: Units | None) -> tuple[list[Draft], list[TnmTable]]:
    """The drafts in a file, and its TNM 2.5 tables, which are read together with those of the other files."""
    sheets = read_sheets(file)
    named = choices.columns.get("sheet", "").strip().lower()
    candidates = [sheet for sheet in sheets if sheet.name.strip().lower() == named and named] or sheets
    remarks = Draft("TNM 2.5 tables", (file,))
    drafts: list[Draft] = []
    tables: list[TnmTable] = []
    others: list[Sheet] = []
    for sheet in candidates:
        found, notes = find_tables(sheet, choices.knowledge)
        if found or notes:
            tables += found
            remarks.notes += notes
        elif is_tnm3(sheet, choices.knowledge):
            drafts.append(read_tnm3(sheet, choices))
        elif any(sheet.head):
            others.append(sheet)
    if not (tables or drafts or remarks.notes):
        return _own_tables(sheets, file, choices, study_units), []
    if others:
        remarks.notes.append(f"Sheets of {file.name} that were not read: {listing(sheet.name for sheet in others)}.")
    return [*([remarks] if remarks.notes else []), *drafts], tables


def _own_tables(sheets: Sequence[Sheet], file: Path, choices: Choices, study_units: Units | None) -> list[Draft]:
    def keys(sheet: Sheet, kind: str) -> frozenset[str]:
        return keys_found(sheet, kind, columns=choices.columns, knowledge=choices.knowledge)

    if any(set(HEADER) <= keys(sheet, "contributions") for sheet in sheets):
        return [Draft("a contributions table", (file,), settings={"contributions": file.resolve()})]
    voting = [sheet for sheet in sheets if {"receptor", "in_favour"} <= keys(sheet, "ballots")]
    listing_receptors = [
        sheet for sheet in sheets if (found := keys(sheet, "receptors")) & _LEVEL_KEYS and "id" in found
    ]
    drafts = []
    if listing_receptors or not voting:
        ballots_only = [sheet for sheet in voting if sheet not in listing_receptors]
        drafts.append(_receptors([sheet for sheet in sheets if sheet not in ballots_only], file, choices, study_units))
    if voting:
        ballots = read_ballots(voting, columns=_but_sheet(choices, voting), knowledge=choices.knowledge)
        draft = Draft("a table of ballots", (file,), settings={"ballots": ballots.entries})
        draft.reading_notes += ballots.notes
        drafts.append(draft)
    return drafts


def _but_sheet(choices: Choices, voting: Sequence[Sheet]) -> dict[str, str]:
    """The choices of column, without a choice of sheet that was meant for the receptors."""
    names = {sheet.name.strip().lower() for sheet in voting}
    return {key: text for key, text in choices.columns.items() if key != "sheet" or text.strip().lower() in names}


def _receptors(sheets: Sequence[Sheet], file: Path, choices: Choices, study_units: Units | None) -> Draft:
    """A receptor table. Beside a study file it has that study's units, as it would if the study named it."""
    table = read_receptor_table(
        sheets,
        units=choices.units or study_units,
        columns=choices.columns,
        knowledge=choices.knowledge,
        keep_repeats=choices.keep_repeats,
    )
    measured = any(key in entry for entry in table.entries for key in ("x", "z", "height"))
    draft = Draft("a receptor table", (file,), table.units if measured else None)
    draft.lists["receptors"] += table.entries
    draft.settings["claims"] = table.claims or None
    draft.reading_notes += table.notes
    if any("x" in entry for entry in table.entries):
        settle_plan(draft, choices, "its positions")
    return draft
