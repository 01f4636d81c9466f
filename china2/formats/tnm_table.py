"""One of TNM 2.5's tables, once found: its rows, and the text and figures in their cells."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
from pathlib import Path
from typing import Any

from china2.errors import InputError
from china2.phrases import quoted
from china2.study.model import Point
from china2.tables.cells import as_text
from china2.tables.numbers import read_quantity
from china2.tables.sheet import Sheet
from china2.tables.values import decimal_mark_of
from china2.tables.words import means_no_value, yes_or_no

Cells = Sequence[Any]


@dataclass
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


@lru_cache(maxsize=1)
def _decimal_mark(sheet: Sheet) -> str:
    return decimal_mark_of(chain.from_iterable(sheet.head)) or "."


def number_at(sheet: Sheet, index: int, column: int) -> float | None:
    row = sheet.rows[index]
    cell = row[column] if column < len(row) else None
    if isinstance(cell, str):
        quantity = read_quantity(cell, _decimal_mark(sheet))
        return quantity.value if quantity and quantity.unit in ("", "dB", "%", "/h") else None
    return float(cell) if isinstance(cell, int | float) and not isinstance(cell, bool) else None
