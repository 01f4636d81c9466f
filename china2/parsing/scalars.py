"""Single values as people type them: numbers with units, yes and no, words in any case."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from numbers import Real
from pathlib import PurePath
from typing import Any

from china2.core.errors import suggest
from china2.core.numerals import convert, read_quantity
from china2.core.phrases import quoted
from china2.core.units import Units
from china2.parsing.document import Document, plain_key
from china2.study.frozen import Measure
from china2.tables.cells import yes_or_no

LARGEST = 1e15
"""No figure in any file comes near this, and sums and squares of smaller ones cannot overflow."""


class BadValue(ValueError):
    """A value that does not fit its place. In a mapping, `keys` holds the key at fault, after any that it repeats."""

    def __init__(self, cause: str, remedy: str, *keys: str) -> None:
        self.cause = cause
        self.remedy = remedy
        self.keys = keys


def described(value: Any) -> str:
    """A value as an error names it."""
    if isinstance(value, Mapping):
        return "a mapping"
    if isinstance(value, list | tuple):
        return "a list"
    return "a blank" if value is None else quoted(value)


def to_number(value: Any, measure: Measure, units: Units, whole: bool = False) -> float:
    """A finite number in `units`."""
    if isinstance(value, str):
        try:
            number = float(value)
        except ValueError:
            number = _with_unit(value, measure, units)
    elif isinstance(value, Real | Decimal) and not isinstance(value, bool):
        number = float(min(value, LARGEST)) if isinstance(value, int) and value > 0 else float(value)
    else:
        raise _not_a_number(value)
    if not -LARGEST < number < LARGEST:
        raise _not_a_number(value) if number != number else BadValue(f"{quoted(value)} is far too large", "Correct it.")
    if whole and not number.is_integer():
        raise BadValue(f"{quoted(value)} is not a whole number", "Write one with no decimals.")
    return int(number) if whole else number + 0.0


def _with_unit(text: str, measure: Measure, units: Units) -> float:
    quantity = read_quantity(text)
    if quantity is None:
        raise _not_a_number(text)
    for name in measure.units:
        if (number := convert(quantity, name, units)) is not None:
            return round(number / 100, 12) if quantity.unit == "%" else number
    if quantity.unit:
        raise BadValue(f"the unit of {quoted(text)} is not one of {measure.noun}", "Correct it or remove it.")
    return quantity.value


def _not_a_number(value: Any) -> BadValue:
    return BadValue(f"{described(value)} is not a number", "Write it in figures, such as 12 or 61.5.")


def to_flag(value: Any) -> bool:
    """True or false, from any usual way to say so."""
    flag = None if isinstance(value, Mapping | list | tuple) else yes_or_no(str(value))
    if flag is None:
        raise BadValue(f"{described(value)} is neither true nor false", "Write true or false.")
    return flag


def to_text(value: Any) -> str:
    """A text, as typed but for the spaces round it."""
    if not isinstance(value, str | Real | date | PurePath):
        raise BadValue(f"{described(value)} stands where a text should", "Put the text in quotes.")
    return str(value).strip()


def to_word(value: Any, words: Sequence[Any]) -> Any:
    """The one of `words` that was meant."""
    if isinstance(value, str) and value in words:
        return words[words.index(value)]
    typed = plain_key(to_text(value))
    for word in words:
        if plain_key(word) == typed:
            return word
    names = list(map(str, words))
    may_be_opposite = any(name.startswith("not_") for name in names)
    remedy = f"Use one of: {', '.join(names)}." if may_be_opposite else suggest(typed[:60], names)
    raise BadValue(f"{quoted(value)} is not known here", remedy)


FORMAT = 1


def check_format(document: Document) -> None:
    """Refuse a format that this release does not know. That comes first, since its keys may be unknown too."""
    if (written := document.get("format")) is None:
        return
    remedy = f"Write format: {FORMAT}."
    try:
        number = to_number(written, Measure.COUNT, Units.US)
    except BadValue as bad:
        raise document.error(("format",), bad.cause, remedy) from None
    if number > FORMAT:
        cause = f"format {number:g} is later than format {FORMAT}, which this version reads"
        raise document.error(("format",), cause, "Install a newer china2.")
    if number != FORMAT:
        raise document.error(("format",), f"there is no format {number:g}", remedy)
