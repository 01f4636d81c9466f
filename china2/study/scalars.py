"""Single values as people type them: numbers with units, yes and no, words in any case."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from numbers import Real
from pathlib import PurePath
from typing import Any

from china2.errors import suggest
from china2.phrases import quoted
from china2.study.document import KeyPath, plain_key
from china2.study.measures import in_units
from china2.study.units import Units
from china2.tables.numbers import read_quantity
from china2.tables.words import yes_or_no

LARGEST = 1e15
"""No figure in any file comes near this, and sums and squares of smaller ones cannot overflow."""


class Misfit(Exception):
    """A value that does not fit its place. It gathers its path on the way out, so values that fit pay nothing."""

    def __init__(self, cause: str, remedy: str, *, twin: str | None = None) -> None:
        self.cause = cause
        self.remedy = remedy
        self.twin = twin
        self.path: KeyPath = ()

    def within(self, step: str | int) -> Misfit:
        self.path = (step, *self.path)
        return self


def described(value: Any) -> str:
    """A value as an error names it."""
    if isinstance(value, Mapping):
        return "a mapping"
    if isinstance(value, list | tuple):
        return "a list"
    return "a blank" if value is None else quoted(value)


def to_number(value: Any, measure: str, units: Units, whole: bool = False) -> float:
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
        raise _not_a_number(value) if number != number else Misfit(f"{quoted(value)} is far too large", "Correct it.")
    if whole and not number.is_integer():
        raise Misfit(f"{quoted(value)} is not a whole number", "Write one with no decimals.")
    return int(number) if whole else number + 0.0


def _with_unit(text: str, measure: str, units: Units) -> float:
    quantity = read_quantity(text)
    if quantity is None:
        raise _not_a_number(text)
    number = in_units(quantity, measure, units)
    if number is None:
        raise Misfit(f"the unit of {quoted(text)} is not one of {measure or 'this value'}", "Correct it or remove it.")
    return number


def _not_a_number(value: Any) -> Misfit:
    return Misfit(f"{described(value)} is not a number", "Write it in figures, such as 12 or 61.5.")


def to_flag(value: Any) -> bool:
    """True or false, from any usual way to say so."""
    flag = None if isinstance(value, Mapping | list | tuple) else yes_or_no(str(value))
    if flag is None:
        raise Misfit(f"{described(value)} is neither true nor false", "Write true or false.")
    return flag


def to_text(value: Any) -> str:
    """A text, as typed but for the spaces round it."""
    if not isinstance(value, str | Real | date | PurePath):
        raise Misfit(f"{described(value)} stands where a text should", "Put the text in quotes.")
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
    raise Misfit(f"{quoted(value)} is not known here", remedy)
