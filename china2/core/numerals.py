"""Number and unit parsing: 2,400, 61,5, 55 mph, $30, 60%, 12'6".

Files, the consultation, the interview and the tutor all read their figures here. The table of units is `units` in
knowledge/language/words/numbers.yaml.
"""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from china2.core.knowledge import BUILT_IN
from china2.core.units import Units

DECIMAL_COMMA = r"(?<![0-9][.,])(?<![a-wyz0-9])(?:0,[0-9]+|[0-9]+,[0-9]{1,2})(?![.,]?[0-9])"
"""12,5 in a sentence; but 4,5,6 and R4,5 are lists."""
NUMERAL = (
    r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+(?:\.[0-9]+)?|(?:\.[0-9]{3})+,[0-9]{1,2}|(?:\.[0-9]{3}){2,})(?![0-9])"
    rf"|{DECIMAL_COMMA}|[0-9]+(?:\.[0-9]+)?|(?<![\w.])\.[0-9]+"
)
"""A number in a sentence, where a comma may also separate one number from the next."""

_QUANTITY = re.compile(r"([-+]?) ?(\$?) ?([-+]?)([.,]?\d(?:[\d.,]|[ '’_](?=\d{3}))*)([eE][-+]?\d+)? ?(.*)", re.ASCII)
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(?:[, '’_]\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[1-9]\d{0,2}(?:[. '’_]\d{3})+(?:,\d*)?"),
}
_FEET_AND_INCHES = re.compile(
    r"""(\d{1,9}) ?(?:['′’]|ft\.?|feet)[ -]*((?:1[01]|\d)(?:\.\d+)?) ?(?:["″”]|''|in\.?|inches)"""
)
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_LONGEST = 400
_SINGLE_PRECISION = 8e-6
"""The step between single-precision numbers from 64 to 128, and so the most that a difference of levels is off."""


class Unit(NamedTuple):
    """A row of the table of units."""

    measure: str
    size: float
    """In the metric unit of its measure, such as meters, km/h or square meters."""
    written: tuple[str, ...] = ()
    """Its symbol, then its other spellings in a file. Empty if it is read only in sentences."""
    in_tables: tuple[str, ...] = ()
    """Further spellings, which only the methods' tables may use. With no `written`, the first is its symbol."""
    metric: bool = False


class Quantity(NamedTuple):
    """A number, and the symbol of its unit, such as "ft" or "$/m2". The unit is "" when none was written."""

    value: float
    unit: str


@cache
def units_by_symbol() -> Mapping[str, Unit]:
    """The units that a file may use."""
    rows = BUILT_IN.data("language/words/numbers.yaml")["units"].values()
    return {row["written"][0]: Unit(**row) for row in rows if "written" in row}


@cache
def _symbols() -> dict[str, str]:
    symbols = {spelling.lower(): symbol for symbol, unit in units_by_symbol().items() for spelling in unit.written}
    return symbols | {
        f"{money}{per}{spelling}": f"$/{size}"
        for size in ("ft2", "m2", "ft", "m")
        for spelling in units_by_symbol()[size].written
        for money in ("", "$", "usd")
        for per in ("/", "per")
    }


def unit_named(spelling: str) -> str | None:
    """The symbol of the unit that this spelling stands for."""
    return _symbols().get(re.sub(r"[ .^]", "", unicodedata.normalize("NFKC", spelling).lower()))


def convert(quantity: Quantity, measure: str, units: Units) -> float | None:
    """A quantity as a bare number in `units`; None if its unit is not one of this measure, such as "length"."""
    if not quantity.unit:
        return quantity.value
    unit = units_by_symbol().get(quantity.unit)
    if unit is None or unit.measure != measure:
        return None
    scale = unit.size / units.size(measure)
    return quantity.value if math.isclose(scale, 1) else round(quantity.value * scale, 9)


def read_quantity(text: str, decimal_mark: str = ".") -> Quantity | None:
    """The finite number in a text, with its unit; None if the text is anything else.

    `decimal_mark` applies only to ambiguous numbers, such as 2,400.
    """
    text = text.translate(_FULL_WIDTH)
    match = _QUANTITY.fullmatch(" ".join(text.split()).replace("−", "-").replace("–", "-"))
    if match is None or len(text) > _LONGEST:
        return None
    sign, money, late_sign, digits, exponent, spelling = match.groups(default="")
    unit = unit_named(spelling) if spelling else ""
    if unit is None and (length := _FEET_AND_INCHES.fullmatch(match[0].lower())):
        return Quantity(round(int(length[1]) + float(length[2]) / 12, 9), "ft")
    if unit is None or (money and unit[:1] not in ("", "$")):
        return None
    try:
        value = float(sign + late_sign + ungrouped(digits, decimal_mark) + exponent)
    except ValueError:
        return None
    return Quantity(value, unit or money) if math.isfinite(value) else None


def as_typed(value: float) -> float:
    """A figure without the error of single precision, in which a GIS stores 68.2 as 68.1999969."""
    return round(value, 2) if abs(value - round(value, 2)) <= _SINGLE_PRECISION else value


def ungrouped(digits: str, decimal_mark: str = ".") -> str:
    """The digits with no marks between thousands, and a point before any decimals."""
    other_mark = "," if decimal_mark == "." else "."
    if _GROUPED[decimal_mark].fullmatch(digits):
        mark = decimal_mark
    elif re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    elif _GROUPED[other_mark].fullmatch(digits):
        mark = other_mark
    else:
        raise ValueError(digits)
    return re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".")
