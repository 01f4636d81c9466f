"""One grid of cells, from a CSV file or a workbook."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from china2.core.errors import InputError, suggest
from china2.core.gc_pause import collector_paused
from china2.core.phrases import listed, plural, quoted
from china2.tables.cells import Cell, cleaned

HEAD_ROWS = 400


class Span(NamedTuple):
    """Merged cells. Rows and columns count from 0, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class HiddenCells:
    """What a workbook hides or strikes through, in the rows read so far. Rows count from 1, and columns from 0."""

    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck_rows: set[int] = field(default_factory=set)


@dataclass(frozen=True, eq=False)
class Sheet:
    """A grid of cells. Blank rows are kept, so `rows[i]` is the row that a spreadsheet numbers i + 1."""

    file: Path
    name: str
    """The sheet's name in its workbook; "" for a CSV file."""
    stream: Callable[[], Iterator[Sequence[Cell]]]
    """Goes through the rows as they were saved, uncleaned, without holding them all."""
    separator: str | None = None
    """What parts the cells of a CSV file; None for a workbook."""
    merged: tuple[Span, ...] = ()
    hidden: bool = False
    hidden_cells: HiddenCells = field(default_factory=HiddenCells)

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
        """The first few hundred of `rows`: enough to recognise a table without reading it all."""
        return tuple(map(cleaned_row, islice(self.stream(), HEAD_ROWS)))

    def is_named(self, name: str) -> bool:
        return self.name.strip().lower() == name.strip().lower()

    def cell(self, row: int, column: int) -> Cell:
        """One cell, counted from 0; None outside the grid."""
        cells = self.rows[row] if row < len(self.rows) else ()
        return cells[column] if column < len(cells) else None

    def error(self, row_number: int | None, cause: str, remedy: str = "") -> InputError:
        """An error in this sheet, or in one row of it."""
        parts = (self.name and f'sheet "{self.name}"', f"row {row_number}" if row_number else "")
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
