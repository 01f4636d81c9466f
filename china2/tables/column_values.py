"""Cell type conversion: a whole column at once when it is clean, otherwise cell by cell."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, time
from typing import Any, Literal

from china2.core.errors import suggest
from china2.core.numerals import Quantity, read_quantity
from china2.core.phrases import quoted
from china2.tables.cells import UNSAVED_FORMULA, Cell, as_text, cleaned, means_no_value, without_footnote, yes_or_no
from china2.tables.column_kinds import Key, plain_words
from china2.tables.stated_units import known_unit, target_of, unit_written, wrong_unit

_EITHER_WAY = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_DECIMALS = {
    mark: re.compile(
        rf"(?m)^ *[-+]?(?:[\d{other}]*[{mark}](?:\d\d?|\d{{4,}})|(?:0|\d{{4,}}|\d+[{other}]\d+)[{mark}]\d+) *$"
    )
    for mark, other in ((".", ","), (",", "."))
}
_THOUSANDS_POINT = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])")
_FIGURE_THEN_UNIT = re.compile(r"(.*?\d) ?([^\W\d_].*|/.+)")
_LETTER_FOOTNOTE = re.compile(r"(?<=\d) ?[a-d]$")
_TICKS = {"x": True, "✓": True, "✔": True, "√": True, "☑": True, "☐": False}

Point = Literal["decimal", "likely decimal", "likely thousands"]
"""What a file shows of the point in a figure such as 80.000."""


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

    def __init__(
        self,
        key: Key,
        decimal_mark: str | None = ".",
        unit: str = "",
        *,
        counts: bool = False,
        point: Point = "decimal",
    ) -> None:
        """With `counts`, a figure in a column of yes and no is a count, and is read as a number."""
        self.key = key
        self.counts = counts
        self.decimal_mark = decimal_mark
        self.point = point if key.thousands or (key.strict_units and point == "likely thousands") else "decimal"
        self.stated = self.unit = ""
        """The unit that the header or the cells state, and the unit of the values, to which they are converted."""
        self._scale, self._headed, self._has_bare_figures = 1.0, bool(unit), False
        self._take_unit(unit)
        readers: dict[str, Callable[[Cell], Any]] = {"yes/no": self._flag, "text": self._text, "id": _id}
        self._one = self._number if key.numeric else readers.get(key.type, lambda cell: cell)

    def _take_unit(self, symbol: str) -> None:
        self.stated = self.unit = symbol
        if symbol and self.key.strict_units and (target := target_of(unit := known_unit(symbol), self.key)):
            self.unit, self._scale = target.symbol, unit.into(target) or 1.0

    @property
    def is_mixed(self) -> bool:
        """Whether only some cells state the unit, so that the others could be in the key's usual one."""
        unusual = self.stated not in ("", *self.key.units[:1])
        return self.key.strict_units and unusual and self._has_bare_figures and not self._headed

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
            self.decimal_mark = (shown := decimal_mark_of(distinct)) or self.decimal_mark
            self.point = "decimal" if shown else self.point
        values = {cell: self.value(cell) for cell in distinct}
        return list(map(values.__getitem__, cells))

    def value(self, cell: Cell) -> Any:
        cell = cleaned(cell)
        if cell is None or (self.key.no_value and as_text(cell).lower() in self.key.no_value):
            return None
        return self._one(cell)

    def _plain_numbers(self, cells: Sequence[str]) -> list[float] | None:
        if self.key.type != "level" and (self.decimal_mark == "," or self._scale != 1):
            return None
        if self.point != "decimal" and self.key.type != "level" and _THOUSANDS_POINT.search("\n".join(cells)):
            return None
        try:
            numbers = list(map(float, cells))
        except ValueError:
            return None
        low, high = self.key.range
        self._has_bare_figures = self._has_bare_figures or any(numbers)
        return numbers if math.isfinite(sum(numbers)) and low <= min(numbers) and max(numbers) <= high else None

    def _number(self, cell: Cell) -> Any:
        if isinstance(cell, str) and means_no_value(without_footnote(cell)):
            return None
        if isinstance(cell, str) and (meaning := self._meaning(cell)) is not None:
            return meaning
        quantity = self._quantity(cell)
        if isinstance(quantity, Unreadable):
            return quantity
        if quantity is None:
            return self._not_a_number(cell)
        if quantity.unit and (refusal := self._unit_refused(cell, quantity.unit)):
            return refusal
        if quantity.unit and self.stated not in ("", quantity.unit):
            return Unreadable(cell, f"is in {quantity.unit}, but the column is in {self.stated}", "Use one unit.")
        if quantity.unit and not self.stated:
            self._take_unit(quantity.unit)
        self._has_bare_figures = self._has_bare_figures or bool(quantity.value and not quantity.unit)
        value = quantity.value if self._scale == 1 else float(f"{quantity.value * self._scale:.12g}")
        low, high = self.key.range
        if not low <= value <= high:
            fault = "is negative" if value < 0 <= low else "is out of range"
            unit = f" {self.unit}" * (self._scale != 1)
            return Unreadable(cell, fault, f"It must be from {low:,.12g} to {high:,.12g}{unit}.")
        return value

    def _unit_refused(self, cell: Cell, symbol: str) -> Unreadable | None:
        if not self.key.strict_units:
            return self._not_a_number(cell) if self.key.units and symbol not in self.key.units else None
        if (unit := unit_written(symbol)) is None:
            return self._not_a_number(cell)
        return None if target_of(unit, self.key) else Unreadable(cell, wrong_unit(unit, self.key), "Convert it.")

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
            elif self.point != "decimal" and either_way[1] == ".":
                if (habit := self._mark_by_habit(either_way[0])) is None:
                    whole, short = either_way[0].replace(".", ""), f"{float(either_way[0]):g}"
                    fault = "has a point that could mark thousands or decimals"
                    return Unreadable(cell, fault, f"Write {whole} or {short}.")
                mark = habit
        bare = without_footnote(cell.removeprefix("'"))
        return (
            read_quantity(cell, mark)
            or read_quantity(bare, mark)
            or read_quantity(_LETTER_FOOTNOTE.sub("", bare), mark)
            or read_quantity(self._without_nouns(bare), mark)
            or self._with_table_unit(bare, mark)
        )

    def _mark_by_habit(self, figure: str) -> str | None:
        """The decimal mark of a figure such as 80.000, in a file that shows none. None if it is in doubt."""
        if float(figure.replace(".", "")) * self._scale > self.key.range[1]:
            return "."
        if self.point == "likely thousands" and self.key.thousands and self._scale == 1:
            return ","
        return None if figure.endswith("00" if self.point == "likely decimal" else "0") else "."

    def _with_table_unit(self, text: str, mark: str) -> Quantity | None:
        """A figure in one of the units that only the methods' tables know: 74 kip-ft."""
        parts = _FIGURE_THEN_UNIT.fullmatch(text) if self.key.strict_units else None
        if parts and (figure := read_quantity(parts[1], mark)) and (unit := unit_written(parts[2])):
            return None if unit.yearly and not target_of(unit, self.key) else Quantity(figure.value, unit.symbol)
        return None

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
