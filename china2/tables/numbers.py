"""Numbers as people write them: 2,400, 61,5, 55 mph, $30, 60%."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import NamedTuple

UNITS = {
    "ft": ("ft", "feet", "foot", "'", "′", "’", "usft", "ftus"),
    "m": ("m", "meter", "meters", "metre", "metres"),
    "ft2": ("ft2", "sqft", "sf", "squarefeet", "squarefoot"),
    "m2": ("m2", "sqm", "squaremeters", "squaremetres", "squaremeter", "squaremetre"),
    "mph": ("mph", "mi/h", "mi/hr"),
    "km/h": ("km/h", "kmh", "kph", "km/hr", "kmph"),
    "dB": ("db", "dba", "db(a)", "decibels", "decibel", "dbaleq", "dbaleq(h)"),
    "%": ("%", "percent", "pct"),
    "$": ("$", "usd", "dollars"),
    "/h": ("/h", "/hr", "/hour", "vph", "veh/h", "veh/hr", "perhour", "vehicles/hour", "vehicles"),
}
_UNIT_BY_SPELLING = {spelling: unit for unit, spellings in UNITS.items() for spelling in spellings}
_UNIT_BY_SPELLING |= {
    f"{money}{per}{spelling}": f"$/{area}"
    for area in ("ft2", "m2")
    for spelling in UNITS[area]
    for money in ("", "$", "usd")
    for per in ("/", "per")
}
_QUANTITY = re.compile(r"([-+]?) ?(\$?) ?([-+]?)([.,]?\d(?:[\d.,]|[ '’_](?=\d{3}))*)([eE][-+]?\d+)? ?(.*)", re.ASCII)
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(?:[, '’_]\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[1-9]\d{0,2}(?:[. '’_]\d{3})+(?:,\d*)?"),
}
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_LONGEST = 400


class Quantity(NamedTuple):
    """A number, and its unit as a key of UNITS, "$/ft2" or "$/m2". The unit is "" when none was written."""

    value: float
    unit: str


def unit_named(spelling: str) -> str | None:
    """The unit that this spelling stands for."""
    return _UNIT_BY_SPELLING.get(re.sub(r"[ .^]", "", unicodedata.normalize("NFKC", spelling).lower()))


def read_quantity(text: str, decimal_mark: str = ".") -> Quantity | None:
    """The finite number in a text, with its unit; None if the text is anything else.

    `decimal_mark` settles only what could go either way, such as 2,400. Everything else speaks for itself.
    """
    text = text.translate(_FULL_WIDTH)
    match = _QUANTITY.fullmatch(" ".join(text.split()).replace("−", "-").replace("–", "-"))
    if match is None or len(text) > _LONGEST:
        return None
    sign, money, late_sign, digits, exponent, spelling = match.groups(default="")
    unit = unit_named(spelling) if spelling else ""
    if unit is None or (money and unit[:1] not in ("", "$")):
        return None
    try:
        value = float(sign + late_sign + _ungrouped(digits, decimal_mark) + exponent)
    except ValueError:
        return None
    return Quantity(value, unit or money) if math.isfinite(value) else None


def _ungrouped(digits: str, decimal_mark: str) -> str:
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
