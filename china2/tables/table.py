"""A sheet, which is a grid of cells as they were saved, and a table, which is typed columns read from one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress, islice
from pathlib import Path
from typing import Any, NamedTuple

from china2.core.errors import InputError, suggest
from china2.core.gc_pause import collector_paused
from china2.core.phrases import listed, plural, quoted
from china2.core.units import LENGTH_UNITS, Units
from china2.tables.cells import Cell, cleaned

HEAD_ROWS = 400


class Span(NamedTuple):
    """Merged cells. Rows and columns count from 0, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True, eq=False)
class Sheet:
    """A grid of cells. Blank rows are kept, so `rows[i]` is the row that a spreadsheet numbers i + 1."""

    file: Path
    name: str
    """The sheet's name in its workbook; "" for a CSV file."""
    stream: Callable[[], Iterator[Sequence[Cell]]]
    """Goes through the rows as they were saved, uncleaned, without holding them all."""
    separator: str | None = None
    """The delimiter of a CSV file; None for a workbook."""
    merged: tuple[Span, ...] = ()
    hidden: bool = False
    hidden_columns: Set[int] = frozenset()
    marked_rows: Mapping[str, Set[int]] = field(default_factory=dict)
    """The numbers of the rows read so far that a workbook shows in some way, such as "hidden" or "struck through"."""

    @classmethod
    def of(cls, rows: Sequence[Sequence[Cell]], file: Path, name: str = "") -> Sheet:
        """A sheet of cells that came from somewhere else, such as a GIS layer's attributes."""
        return cls(file, name, lambda: iter(rows))

    @cached_property
    def rows(self) -> tuple[tuple[Cell, ...], ...]:
        """Every row, cleaned. A blank is None, and a row stops at its last filled cell."""
        with collector_paused():
            return tuple(map(cleaned_row, self.stream()))

    @cached_property
    def head(self) -> tuple[tuple[Cell, ...], ...]:
        """The first few hundred of `rows`: enough to recognize a table without reading it all."""
        return tuple(map(cleaned_row, islice(self.stream(), HEAD_ROWS)))

    def is_named(self, name: str) -> bool:
        return self.name.strip().lower() == name.strip().lower()

    def cell(self, row: int, column: int) -> Cell:
        """One cell, counted from 0; None outside the grid."""
        cells = self.rows[row] if row < len(self.rows) else ()
        return cells[column] if column < len(cells) else None

    def error(self, row_number: int | None, cause: str, remedy: str = "", header: str | None = None) -> InputError:
        """An error in this sheet, in one row of it, or in that row under a header."""
        column = "" if header is None else f"column {quoted(header)}"
        parts = (self.name and f'sheet "{self.name}"', f"row {row_number}" if row_number else "", column)
        return InputError(cause, file=self.file, place=", ".join(filter(None, parts)) or None, remedy=remedy)


def sheets_named(sheets: Sequence[Sheet], name: str) -> list[Sheet]:
    """The sheets of this name, or an error that suggests one."""
    if not (found := [sheet for sheet in sheets if sheet.is_named(name)]):
        remedy = suggest(name, (sheet.name for sheet in sheets))
        raise InputError(f"there is no sheet {quoted(name)}", file=sheets[0].file, remedy=remedy)
    return found


def row_notes(rows: Mapping[str, Sequence[int]]) -> list[str]:
    """A note for each remark that applies to some rows, with their numbers."""
    return [f"{what}: {plural(len(some), 'row')} {listed(some)}." for what, some in rows.items() if some]


def cleaned_row(row: Sequence[Cell]) -> tuple[Cell, ...]:
    """A row's cleaned cells, up to the last that is filled."""
    cells = list(map(cleaned, row))
    while cells and cells[-1] is None:
        cells.pop()
    return tuple(cells)


class Column(NamedTuple):
    """The column that was taken for a key. `unit` is what its header or cells state, such as "ft", or else ""."""

    position: int
    header: str
    unit: str
    values: Sequence[Any]


class Total(NamedTuple):
    """A row of totals, which is none of the table's rows."""

    number: int
    label: str
    cells: tuple[Cell, ...]


@dataclass(frozen=True, eq=False)
class Table:
    """Typed values by key. A blank cell, and any cell of a column that the table lacks, is None."""

    sheet: Sheet
    columns: Mapping[str, Column]
    numbers: Sequence[int]
    """Each row's number in its file."""
    headers: tuple[str, ...]
    """The header of every column, whether it was taken or not."""
    totals: tuple[Total, ...]
    notes: tuple[str, ...]
    """Which column was taken for what, and what was left out."""
    warnings: tuple[str, ...] = ()
    """Those of the notes that name a column which looks as if it matters, and was not read."""
    left_out: str = ""
    """A sentence that quotes the rows which were taken for totals, headings or remarks, if there are any."""

    @property
    def file(self) -> Path:
        return self.sheet.file

    @property
    def rows(self) -> list[Row]:
        """Every row, rebuilt on each call. Use `column` for a long table."""
        return [Row(self, index) for index in range(len(self.numbers))]

    def column(self, key: str) -> Sequence[Any]:
        """One value for each row."""
        return self.columns[key].values if key in self.columns else [None] * len(self.numbers)

    def only(self, kept: Sequence[bool], note: str) -> Table:
        """The table with some of its rows, and a note that says which."""
        columns = {key: each._replace(values=list(compress(each.values, kept))) for key, each in self.columns.items()}
        return replace(self, columns=columns, numbers=list(compress(self.numbers, kept)), notes=(*self.notes, note))

    def stated_units(self, keys: Iterable[str], what: str) -> Units | None:
        """The one system of units that these columns of lengths or areas state, if they state any."""
        stated = {self.columns[key].unit.removesuffix("2") for key in keys if key in self.columns} - {""}
        if len(stated) > 1:
            raise self.sheet.error(None, f"its {what} are partly in feet and partly in meters", "Use one or the other.")
        return LENGTH_UNITS[stated.pop()] if stated else None

    def error(self, index: int, key: str | None, cause: str, remedy: str = "") -> InputError:
        """An error in one row, counted from 0, and in the column of `key` if there is one."""
        header = self.columns[key].header if key and key in self.columns else None
        return self.sheet.error(self.numbers[index], cause, remedy, header)


@dataclass(frozen=True, slots=True)
class Row:
    """One row of a table."""

    table: Table
    index: int

    @property
    def number(self) -> int:
        return self.table.numbers[self.index]

    def __getitem__(self, key: str) -> Any:
        column = self.table.columns.get(key)
        return None if column is None else column.values[self.index]

    def error(self, key: str | None, cause: str, remedy: str = "") -> InputError:
        return self.table.error(self.index, key, cause, remedy)
