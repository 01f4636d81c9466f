"""Table finder: locates TNM 2.5 tables in sheets by their headers, wherever they were pasted."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from china2.core import limits
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.numerals import read_quantity
from china2.core.phrases import quoted
from china2.parsing.size_checks import check_count
from china2.study.model import Point
from china2.tables.cells import as_text, means_no_value, yes_or_no
from china2.tables.column_values import decimal_mark_of
from china2.tables.table import Sheet

Cells = Sequence[Any]


@dataclass(eq=False)
class TnmTable:
    """One table: what kind it is, where its columns are, and its rows of data."""

    kind: str
    sheet: Sheet
    columns: Mapping[str, int]
    units: Cells
    """The row that ends the headers."""
    run: str
    design: str
    rows: list[TnmRow] = field(default_factory=list)
    impacted_dwellings: float | None = None
    """From the summary under a table of sound levels."""

    @property
    def file(self) -> Path:
        return self.sheet.file

    @property
    def where(self) -> str:
        return f'sheet "{self.sheet.name}" of {self.file.name}' if self.sheet.name else self.file.name

    @property
    def run_name(self) -> str:
        """Its place and its run, which the pages of one table share."""
        return f"{self.where} (run {quoted(self.run)})" if self.run else self.where

    def unit(self, key: str, offset: int = 0) -> str:
        return text_at(self.units, self.columns[key] + offset).lower()


@dataclass(frozen=True, slots=True)
class TnmRow:
    table: TnmTable
    index: int

    def text(self, key: str) -> str:
        column = self.table.columns.get(key)
        return "" if column is None else text_at(self.table.sheet.rows[self.index], column)

    def flag(self, key: str) -> bool:
        return bool(yes_or_no(self.text(key)))

    def number(self, key: str, offset: int = 0) -> float | None:
        """The number in a column, or in one `offset` to its right; None if the cell is blank."""
        if key not in self.table.columns:
            return None
        column = self.table.columns[key] + offset
        value = number_at(self.table.sheet, self.index, column)
        written = text_at(self.table.sheet.rows[self.index], column) if value is None else ""
        if not means_no_value(written):
            raise self.error(f"{quoted(written)} in the column for {key.replace('_', ' ')} is not a number")
        return value

    def needed(self, key: str) -> float:
        if (value := self.number(key)) is None:
            raise self.error(f"the column for {key.replace('_', ' ')} is blank")
        return value

    @property
    def point(self) -> Point:
        return self.needed("x"), self.needed("y"), self.needed("z")

    def error(self, cause: str, remedy: str = "Correct it, or copy the table from TNM again.") -> InputError:
        return self.table.sheet.error(self.index + 1, cause, remedy)


def text_at(row: Cells, column: int) -> str:
    return plain_text(row[column]) if column < len(row) else ""


def plain_text(cell: Any) -> str:
    return " ".join(as_text(cell).split()).replace("’", "'")


_decimal_marks: WeakKeyDictionary[Sheet, str] = WeakKeyDictionary()
"""Kept for every open sheet, since a road's points and its traffic are read from two sheets in turn."""


def _decimal_mark(sheet: Sheet) -> str:
    if sheet not in _decimal_marks:
        _decimal_marks[sheet] = decimal_mark_of(chain.from_iterable(sheet.head)) or "."
    return _decimal_marks[sheet]


def number_at(sheet: Sheet, index: int, column: int) -> float | None:
    cell = sheet.cell(index, column)
    if isinstance(cell, str):
        quantity = read_quantity(cell, _decimal_mark(sheet))
        return quantity.value if quantity and quantity.unit in ("", "dB", "%", "/h") else None
    return float(cell) if isinstance(cell, int | float) and not isinstance(cell, bool) else None


HEADER_ROWS = 12
"""The units row is looked for this far below the first header."""
_COUNTED = {"receivers": "receptors", "sound_levels": "receptors", "roadways": "road points", "traffic": "road points"}


def find_tables(sheet: Sheet, knowledge: Knowledge) -> tuple[list[TnmTable], list[str]]:
    """The tables of a sheet that can be read, and notes on what else it holds. Neither, if the sheet is not TNM's."""
    words = knowledge.data("language/tnm.yaml")
    is_printed = any(_title(row, words) for row in sheet.head) and _labeled(sheet.head, words["run_label"]) is not None
    if not is_printed and next(_starts(sheet.head, words), None) is None:
        return [], []
    check_count(sum(1 for _ in islice(sheet.stream(), limits.SITE_LINES + 1)), "lines", sheet.file)
    starts = list(_starts(sheet.rows, words))
    titles = [index for index, row in enumerate(sheet.rows) if _title(row, words)]
    edges = sorted({*titles, *(first for first, _, _ in starts), len(sheet.rows)})
    tables, notes, unread = [], [], set(titles)
    for first, column, last in starts:
        at = bisect_left(edges, first)
        top = edges[at - 1] if at and edges[at - 1] in unread else first
        body = range(last + 1, edges[bisect_right(edges, last)])
        kind, columns = _identify(sheet.rows[first:last], column, words)
        if kind:
            run, design = (_labeled(sheet.rows[top:first], words[key]) or "" for key in ("run_label", "design_label"))
            tables.append(TnmTable(kind, sheet, columns, sheet.rows[last], run, design))
            notes += _gather_rows(tables[-1], body, words, body.stop < len(sheet.rows))
        if kind or any(_is_empty_marker(sheet.rows[index], words) for index in body[:3]):
            unread.discard(top)
    if not (tables or is_printed):
        return [], []
    return tables, [*(_unread_note(sheet, index, words) for index in sorted(unread)), *notes]


def _unread_note(sheet: Sheet, index: int, words: Any) -> str:
    """A note on a table that was not read, or an error if levels would be wrong without it."""
    title = _title(sheet.rows[index], words)
    if title.lower().startswith(tuple(words["titles_of_needed_tables"])):
        remedy = "Copy it from TNM again, with all its headers and its row of units. Traffic must be for LAeq1h."
        raise sheet.error(index + 1, f"the columns of TNM's table {quoted(title)} cannot be identified", remedy)
    return f"TNM's table {quoted(title)} in {sheet.file.name} was not read, so what it holds is not in the study."


def _starts(rows: Sequence[Cells], words: Any) -> Iterator[tuple[int, int, int]]:
    """Each block of headers: its first row, its first column, and its row of units. Its second row opens with Name."""
    units = {unit.replace(" ", "") for unit in words["unit_cells"]}
    previous = None
    for index, row in enumerate(rows):
        column, text = _first(row)
        if not text:
            continue
        if text.lower() == "name" and previous is not None and previous[1] == column:
            for last in range(index + 1, min(index + HEADER_ROWS, len(rows))):
                cells = {plain_text(cell).replace(" ", "").lower() for cell in rows[last]} - {""}
                if cells and cells <= units:
                    yield previous[0], column, last
                    break
        previous = index, column


def _identify(headers: Sequence[Cells], first: int, words: Any) -> tuple[str, dict[str, int]]:
    """The kind of table that has these headers, and the column of each of its keys."""
    labels = {
        column: re.sub("[^a-z0-9]", "", "".join(text_at(row, column) for row in headers).lower())
        for column in range(first + 1, min(max(map(len, headers)), first + 100))
    }
    for kind, layout in words["tables"].items():
        if text_at(headers[0], first).lower() != layout["opens"]:
            continue
        columns = {"name": first}
        for key, pattern in layout["columns"].items():
            free = (at for at, label in labels.items() if at not in columns.values() and re.fullmatch(pattern, label))
            if (column := next(free, None)) is not None:
                columns[key] = column
        if all(key in columns for key in layout["needs"]):
            return kind, columns
    return "", {}


def _gather_rows(table: TnmTable, span: range, words: Any, more_follow: bool) -> list[str]:
    """Keep the rows of data. Returns notes on any others, except the lines that head the next table."""
    sheet, strays, in_summary = table.sheet, [], False
    keys = [table.columns[key] for key in words["tables"][table.kind]["needs"]]
    for index in span:
        row = sheet.rows[index]
        name = text_at(row, table.columns["name"]).lower()
        if name == words["summary_opens"] and number_at(sheet, index, keys[0]) is None:
            in_summary = True
        elif in_summary:
            if name == words["summary_impacted"] and "dwellings" in table.columns:
                table.impacted_dwellings = number_at(sheet, index, table.columns["dwellings"])
        elif any(number_at(sheet, index, column) is not None for column in keys):
            table.rows.append(TnmRow(table, index))
            if table.kind in _COUNTED:
                check_count(len(table.rows), _COUNTED[table.kind], table.file)
        elif name and not _is_empty_marker(row, words):
            strays.append(index)
    last_data = table.rows[-1].index if table.rows else span.start
    return [
        f"Row {index + 1} of {table.where} has no figures and was left out: {quoted(_first(sheet.rows[index])[1])}."
        for index in strays[:5]
        if index < last_data or not more_follow
    ]


def _labeled(rows: Sequence[Cells], label: str) -> str | None:
    """The text beside a label such as RUN:; None if no row has the label."""
    for row in reversed(rows):
        column, text = _first(row)
        if text.lower() == label:
            return _first(row[column + 1 : column + 4])[1]
    return None


def _title(row: Cells, words: Any) -> str:
    text = _first(row)[1]
    return text if text.lower().startswith(tuple(words["titles"])) else ""


def _is_empty_marker(row: Cells, words: Any) -> bool:
    return _first(row)[1].startswith(words["empty_marker"])


def _first(row: Cells) -> tuple[int, str]:
    return next(
        ((column, text) for column, cell in enumerate(row) if cell is not None and (text := plain_text(cell))), (0, "")
    )
