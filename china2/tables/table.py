"""A table that has been read: typed columns by key, and rows made only when they are asked for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, overload

from china2.core.errors import InputError
from china2.core.phrases import quoted
from china2.core.units import LENGTH_UNITS, Units
from china2.tables.cells import Cell
from china2.tables.sheet import Sheet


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

    @property
    def file(self) -> Path:
        return self.sheet.file

    @property
    def rows(self) -> Sequence[Row]:
        return _Rows(self)

    def column(self, key: str) -> Sequence[Any]:
        """One value for each row."""
        return self.columns[key].values if key in self.columns else [None] * len(self.numbers)

    def stated_units(self, keys: Iterable[str], what: str) -> Units | None:
        """The one system of units that these columns of lengths or areas state, if they state any."""
        stated = {self.columns[key].unit.removesuffix("2") for key in keys if key in self.columns} - {""}
        if len(stated) > 1:
            raise self.sheet.error(None, f"its {what} are partly in feet and partly in metres", "Use one or the other.")
        return LENGTH_UNITS[stated.pop()] if stated else None

    def error(self, index: int, key: str | None, cause: str, remedy: str = "") -> InputError:
        """An error in one row, counted from 0, and in the column of `key` if there is one."""
        error = self.sheet.error(self.numbers[index], cause, remedy)
        if key not in self.columns:
            return error
        place = f"{error.place}, column {quoted(self.columns[str(key)].header)}"
        return InputError(cause, file=self.file, place=place, remedy=remedy)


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


class _Rows(Sequence[Row]):
    def __init__(self, table: Table) -> None:
        self._table = table

    def __len__(self) -> int:
        return len(self._table.numbers)

    def __iter__(self) -> Iterator[Row]:
        return (Row(self._table, index) for index in range(len(self)))

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Row]: ...
    def __getitem__(self, index: int | slice) -> Row | Sequence[Row]:
        if isinstance(index, slice):
            return [Row(self._table, each) for each in range(len(self))[index]]
        return Row(self._table, range(len(self))[index])
