"""Sheet type detection: TNM tables, receptors, ballots, panels or contributions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from china2.core.errors import InputError
from china2.core.phrases import listed, quoted
from china2.core.units import Units
from china2.formats.crs import settle_plan
from china2.formats.partial_study import ImportOptions, PartialStudy
from china2.formats.sheets.contributions import HEADER
from china2.formats.sheets.panel_schedule import is_panel_table, read_panel_table
from china2.formats.sheets.study_lists import read_ballots, read_receptor_table
from china2.formats.tnm.table_finder import TnmTable, find_tables
from china2.formats.tnm.tnm3_tables import is_tnm3, read_tnm3
from china2.study.model import LEVELS
from china2.tables.column_kinds import load_kind
from china2.tables.files import read_sheets
from china2.tables.header import Header, find_header
from china2.tables.reader import keys_found
from china2.tables.table import Sheet, sheets_named

EVERY_SHEET = "all"


def read_table_file(
    file: Path, choices: ImportOptions, study_units: Units | None
) -> tuple[list[PartialStudy], list[TnmTable]]:
    """The drafts in a file, and its TNM 2.5 tables, which are read together with those of the other files."""
    sheets = read_sheets(file)
    named = choices.columns.get("sheet", "")
    remarks = PartialStudy("TNM 2.5 tables", (file,))
    drafts: list[PartialStudy] = []
    tables: list[TnmTable] = []
    others: list[Sheet] = []
    for sheet in [sheet for sheet in sheets if named and sheet.is_named(named)] or sheets:
        found, notes = find_tables(sheet, choices.knowledge)
        if found or notes:
            tables += found
            remarks.notes += notes
        elif is_tnm3(sheet, choices.knowledge):
            drafts.append(read_tnm3(sheet, choices))
        elif any(sheet.head):
            others.append(sheet)
    if not (tables or drafts or remarks.notes):
        plain = replace(choices, columns={key: text for key, text in choices.columns.items() if key != "sheet"})
        return _own_tables(sheets, named, plain, study_units), []
    if others:
        remarks.notes.append(f"Sheets of {file.name} that were not read: {listed(sheet.name for sheet in others)}.")
    return [*([remarks] if remarks.notes else []), *drafts], tables


def _own_tables(
    sheets: Sequence[Sheet], named: str, choices: ImportOptions, study_units: Units | None
) -> list[PartialStudy]:
    file, columns, knowledge = sheets[0].file, choices.columns, choices.knowledge

    def keys(sheet: Sheet, kind: str) -> frozenset[str]:
        return keys_found(sheet, kind, columns=columns, knowledge=knowledge)

    found = {sheet: find_header(sheet, load_kind("receptors", knowledge), columns) for sheet in sheets}
    named_keys = {sheet: frozenset(header.matches if header else ()) for sheet, header in found.items()}
    headers = {sheet: header for sheet, header in found.items() if header and _lists_receptors(named_keys[sheet])}
    if any(_lists_contributions(keys(sheet, "contributions"), sheet in headers) for sheet in sheets):
        return [PartialStudy("a contributions table", (file,), settings={"contributions": file.resolve()})]
    voting = [sheet for sheet in sheets if {"receptor", "in_favour"} <= keys(sheet, "ballots")]
    voting = [sheet for sheet in voting if sheet.is_named(named)] or voting
    panels = [sheet for sheet in sheets if is_panel_table(sheet, named_keys[sheet], knowledge)]
    rest = [sheet for sheet in sheets if sheet not in panels and (sheet in headers or sheet not in voting)]
    chosen = _receptor_sheets(rest, headers, named) if headers.keys() & rest or not (voting or panels) else []
    if chosen and (named or len(panels) > 1 or any(sheet.hidden for sheet in panels)):
        panels = []  # nothing says that they are these receptors' wall
    drafts = [_receptors(some, choices, study_units) for some in chosen]
    drafts += [read_panel_table(sheet, choices) for sheet in panels]
    if voting:
        drafts.append(read_ballots(voting, choices))
    used = {*panels, *voting, *(sheet for some in chosen for sheet in some)}
    if unread := [quoted(sheet.name) for sheet in sheets if sheet not in used and any(sheet.head)]:
        drafts[0].reading_notes.append(f"{file.name}: other sheets were not read: {listed(unread)}.")
    return drafts


def _lists_receptors(keys: frozenset[str]) -> bool:
    return "id" in keys and not keys.isdisjoint(("x", *LEVELS))


def _lists_contributions(keys: frozenset[str], lists_receptors: bool) -> bool:
    """A sheet that lacks a column still matches, so that the error names the missing column."""
    return len(keys) == len(HEADER) or (len(keys) == len(HEADER) - 1 and "receptor" in keys and not lists_receptors)


def _receptor_sheets(sheets: Sequence[Sheet], headers: dict[Sheet, Header], named: str) -> list[Sequence[Sheet]]:
    """The receptor tables to merge, each as the sheets among which the table reader is to find it."""
    every = named.strip().lower() == EVERY_SHEET
    if named and (any(sheet.is_named(named) for sheet in sheets) or (sheets[0].name and not every)):
        return [sheets_named(sheets, named)]
    plain = [sheet for sheet in sheets if sheet in headers and headers[sheet].telling and not sheet.hidden]
    told = [key for sheet in plain for key in headers[sheet].telling]
    if len(plain) < 2:
        return [plain or sheets]
    if not every and len(told) > len(set(told)):
        cause = f"the sheets {listed(quoted(sheet.name) for sheet in plain)} could each be the receptor table"
        remedy = (
            f'Choose one, as in --column sheet="{plain[0].name}". If they are parts of one noise study area, read them '
            f"together with --column sheet={EVERY_SHEET}."
        )
        raise InputError(cause, file=sheets[0].file, remedy=remedy)
    return [[sheet] for sheet in plain]


def _receptors(sheets: Sequence[Sheet], choices: ImportOptions, study_units: Units | None) -> PartialStudy:
    """A receptor table. Beside a study file it has that study's units, as it would if the study named it."""
    draft = read_receptor_table(sheets, replace(choices, units=choices.units or study_units))
    keys = {key for entry in draft.lists["receptors"] for key in entry}
    if keys - {"address"} == {"id"}:
        draft.warnings.append(
            f"{sheets[0].file.name} gave nothing but ids: no other column was recognized. If it holds ballots, name "
            "the column of votes in favor with --column in_favour=HEADER; if levels, with --column build=HEADER."
        )
    if keys.isdisjoint(("x", "z", "height")) and "area" not in (draft.settings["claims"] or ()):
        draft.units = None
    if "x" in keys:
        settle_plan(draft, choices, "its positions")
    return draft
