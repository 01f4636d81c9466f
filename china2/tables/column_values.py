"""Cell type conversion: a whole column at once when it is clean, otherwise cell by cell."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, time
from typing import Any

from china2.core.errors import suggest
from china2.core.numerals import Quantity, read_quantity
from china2.core.phrases import quoted
from china2.tables.cells import UNSAVED_FORMULA, Cell, as_text, cleaned, means_no_value, without_footnote, yes_or_no
from china2.tables.column_kinds import Key, plain_words

_EITHER_WAY = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_DECIMALS = {
    mark: re.compile(
        rf"(?m)^ *[-+]?(?:[\d{other}]*[{mark}](?:\d\d?|\d{{4,}})|(?:0|\d{{4,}}|\d+[{other}]\d+)[{mark}]\d+) *$"
    )
    for mark, other in ((".", ","), (",", "."))
}
_LETTER_FOOTNOTE = re.compile(r"(?<=\d) ?[a-d]$")
_TICKS = {"x": True, "✓": True, "✔": True, "√": True, "☑": True, "☐": False}


@dataclass(frozen=True)
class Unreadable:
    """Stands in a column for a cell that is not of its type. `fault` completes a sentence about the cell."""

    cell: Cell
    fault: str
    remedy: str


def decimal_mark_of(cells: Iterable[Cell]) -> str | None:
    """The decimal separator that these cells use; None if they show neither, or both."""
    text = "\n".join(cell for cell in cells if isinstance(cell, str) and len(cell) < 40)
    shown = [mark for mark, pattern in _DECIMALS.items() if pattern.search(text)]
    return shown[0] if len(shown) == 1 else None


def _id(cell: Cell) -> str | Unreadable:
    if isinstance(cell, date | time):
        return Unreadable(cell, "is a date or a time, not an id", "Format the column as text, and type the id again.")
    return as_text(cell)


def _need_no_cleaning(cells: Sequence[str]) -> bool:
    """Whether every cell is printable ASCII, with no padding and no spreadsheet's mark in front."""
    text = "|".join(("", *cells, ""))
    return text.isascii() and text.isprintable() and not any(mark in text for mark in ("| ", "|'", "|=", " |"))


class ColumnReader:
    """Reads one column's cells. It learns the column's unit from them, and holds them to it."""

    def __init__(self, key: Key, decimal_mark: str | None = ".", unit: str = "", *, counts: bool = False) -> None:
        """With `counts`, a figure in a column of yes and no is a count, and is read as a number."""
        self.key = key
        self.counts = counts
        self.decimal_mark = decimal_mark
        self.unit = unit
        readers: dict[str, Callable[[Cell], Any]] = {"yes/no": self._flag, "text": self._text, "id": _id}
        self._one = self._number if key.numeric else readers.get(key.type, lambda cell: cell)

    def read(self, cells: Sequence[Any], all_text: bool) -> list[Any]:
        """The value of each cell: None for a blank, and Unreadable for one that is not of the type."""
        if not all_text:
            return list(map(self.value, cells))
        if self.key.numeric and (numbers := self._plain_numbers(cells)) is not None:
            return numbers
        if self.key.type == "raw" and _need_no_cleaning(cells):
            return [cell or None for cell in cells]
        distinct = dict.fromkeys(cells)
        if self.key.numeric:
            self.decimal_mark = decimal_mark_of(distinct) or self.decimal_mark
        values = {cell: self.value(cell) for cell in distinct}
        return list(map(values.__getitem__, cells))

    def value(self, cell: Cell) -> Any:
        cell = cleaned(cell)
        if cell is None or (self.key.no_value and as_text(cell).lower() in self.key.no_value):
            return None
        return self._one(cell)

    def _plain_numbers(self, cells: Sequence[str]) -> list[float] | None:
        if self.decimal_mark == "," and self.key.type != "level":
            return None
        try:
            numbers = list(map(float, cells))
        except ValueError:
            return None
        low, high = self.key.range
        return numbers if math.isfinite(sum(numbers)) and low <= min(numbers) and max(numbers) <= high else None

    def _number(self, cell: Cell) -> Any:
        if isinstance(cell, str) and means_no_value(without_footnote(cell)):
            return None
        if isinstance(cell, str) and (meaning := self._meaning(cell)) is not None:
            return meaning
        quantity = self._quantity(cell)
        if isinstance(quantity, Unreadable):
            return quantity
        if quantity is None or (quantity.unit and self.key.units and quantity.unit not in self.key.units):
            return self._not_a_number(cell)
        low, high = self.key.range
        if not low <= quantity.value <= high:
            fault = "is negative" if quantity.value < 0 <= low else "is out of range"
            return Unreadable(cell, fault, f"It must be from {low:,.12g} to {high:,.12g}.")
        if quantity.unit and self.unit not in ("", quantity.unit):
            return Unreadable(cell, f"is in {quantity.unit}, but the column is in {self.unit}", "Use one unit.")
        self.unit = self.unit or quantity.unit
        return quantity.value

    def _not_a_number(self, cell: Cell) -> Unreadable:
        if cell == UNSAVED_FORMULA:
            return Unreadable(
                "=…", "is a formula saved without its value", "Open the workbook in a spreadsheet and save it."
            )
        or_else = "remove the row" if self.key.required else "leave the cell blank"
        what = "a level" if self.key.type == "level" else "a number"
        return Unreadable(cell, f"is not {what}", f"Write it as a number, or {or_else}.")

    def _quantity(self, cell: Cell) -> Quantity | Unreadable | None:
        if not isinstance(cell, str):
            return read_quantity(repr(cell)) if type(cell) in (int, float) else None
        mark = self.decimal_mark or "."
        if either_way := _EITHER_WAY.search(cell):
            if self.key.type == "level":
                mark = either_way[1]  # no level is in the thousands
            elif self.decimal_mark is None and either_way[1] == ",":
                return Unreadable(cell, "has a comma that could mark thousands or decimals", "Write it with no comma.")
        bare = without_footnote(cell.removeprefix("'"))
        return (
            read_quantity(cell, mark)
            or read_quantity(bare, mark)
            or read_quantity(_LETTER_FOOTNOTE.sub("", bare), mark)
            or read_quantity(self._without_nouns(bare), mark)
        )

    def _without_nouns(self, text: str) -> str:
        """The figure of a count that names what it counts: 4 homes."""
        figure, _, nouns = text.partition(" ")
        return figure if nouns and self.key.nouns.issuperset(plain_words(nouns) or [""]) else text

    def _meaning(self, text: str) -> Any:
        return self.key.meanings.get(" ".join(plain_words(without_footnote(text)))) if self.key.meanings else None

    def _flag(self, cell: Cell) -> Any:
        text = without_footnote(as_text(cell))
        count = read_quantity(text, self.decimal_mark or ".") if self.counts else None
        if count and not count.unit and 0 <= count.value <= self.key.range[1]:
            return count.value
        for flag in (self._meaning(text), yes_or_no(re.sub(r"[.,]0*$", "", text)), _TICKS.get(text.lower())):
            if flag is not None:
                return flag
        if means_no_value(text):
            return None
        if lead := re.match(r"(yes|no) ?[-–(,:]", text.lower()):
            return lead[1] == "yes"
        return Unreadable(cell, "is neither yes nor no", "Write yes or no.")

    def _text(self, cell: Cell) -> Any:
        text = as_text(cell)
        if means_no_value(text):
            return None
        if not self.key.meanings:
            return text
        meaning = self._meaning(text)
        if meaning is None:
            return Unreadable(
                cell, "is not known", suggest(quoted(text)[1:-1], dict.fromkeys(self.key.meanings.values()))
            )
        return meaning
