"""Cell validation for the methods' tables, with errors that name the row."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from itertools import islice, pairwise
from typing import Literal, TypeVar

from china2.core.errors import InputError, suggest
from china2.core.phrases import quoted
from china2.core.units import LENGTH_UNITS, Units
from china2.judging.method_constants import MethodConstants
from china2.methods.names import option_choice
from china2.study.model import Study, VehicleClass
from china2.tables.table import Row, Table

Meaning = TypeVar("Meaning", bound=str)
LOUDEST = 160.0
"""As for a level in any table."""
SMALLEST = 1e-9
"""The least amount that counts as above 0. Dividing by less could overflow."""
_MOST_SLIPS, _ROWS_CHECKED = 5, 1000


class MethodWords(MethodConstants):
    """What people write in a column of phases or of vehicle classes."""

    SECTION = "words"
    phases: dict[Literal["before", "equivalent", "after"], tuple[str, ...]]
    vehicles: dict[VehicleClass, tuple[str, ...]]
    vague: tuple[str, ...] = ()


def level_fault(level: float | None) -> str | None:
    """Why a value cannot be a measured level, if it cannot. Meters write 0 or less when they have no reading."""
    if level is None:
        return "the level is missing"
    return None if 0 < level <= LOUDEST else f"{level:g} dBA cannot have been measured"


def level_in(row: Row, key: str) -> float:
    """A required level."""
    if fault := level_fault(row[key]):
        raise row.error(key, fault, "Give the level in dBA.")
    return float(row[key])


def amount_in(row: Row, key: str, *, positive: bool = False, blank: float | None = None) -> float:
    """A count, speed or duration. `blank` stands for an empty cell, which without it is an error."""
    value = blank if row[key] is None else row[key]
    remedy = "Give a number above 0." if positive else "Give a number, 0 or more."
    if value is None and key not in row.table.columns:
        raise row.error(
            key, f"this row needs a column for {key}", f'Add one, or choose one with --column {key}="HEADER".'
        )
    if value is None:
        raise row.error(key, "the value is missing", remedy)
    if value < (SMALLEST if positive else 0):
        raise row.error(key, f"{value:g} is not a possible value", remedy)
    return float(value)


def option_within(flag: str, value: float | None, low: float, high: float = 1e6) -> float | None:
    """An option's number, if it was given."""
    if value is not None and not low <= value <= high:
        raise InputError(f"{value:g} is out of range", place=flag, remedy=f"Give from {low:g} to {high:,.12g}.")
    return value


@contextmanager
def further_slips(table: Table, *checks: Callable[[Row], object]) -> Iterator[None]:
    """Add to an error the next few that these checks find in the table's rows, so that all can be mended at once."""
    try:
        yield
    except InputError as first:
        found = (error for error in _errors(table, checks) if error.cause != first.cause or error.place != first.place)
        if not (others := [f"{error.place}: {error.cause}" for error in islice(found, _MOST_SLIPS)]):
            raise
        remedy = f"{first.remedy} Also wrong: {'; '.join(others)}."
        raise InputError(first.cause, file=first.file, place=first.place, remedy=remedy.strip()) from None


def _errors(table: Table, checks: Sequence[Callable[[Row], object]]) -> Iterator[InputError]:
    for row in table.rows[:_ROWS_CHECKED]:
        for check in checks:
            try:
                check(row)
            except InputError as error:
                yield error


def speed_units(table: Table, key: str = "speed") -> Units | None:
    """The units that a column of speeds states, if it does."""
    return next((units for units in Units if units.speed == table.columns[key].unit), None)


def speed_in(row: Row, key: str, units: Units) -> float:
    """A speed in `units`, which it is taken to be in unless its column states others."""
    stated = speed_units(row.table, key) or units
    return round(amount_in(row, key, positive=True) * stated.kmh / units.kmh, 9)


def mph_in(row: Row, key: str, units: Units) -> float:
    """A required speed, in mph. It is taken to be in `units` unless its column states others."""
    if row[key] is None:
        raise row.error(key, f"the {key} is missing", "Give a number above 0.")
    return Units.US.speed_from(speed_in(row, key, units), units)


def length_units(table: Table, given: str | None, key: str = "distance") -> Units:
    """A table's units: those that its column of distances states, or else those given, or else US units."""
    chosen = Units(option_choice("--units", given, Units))
    return LENGTH_UNITS.get(table.columns[key].unit, chosen) if key in table.columns else chosen


def feet_in(row: Row, key: str, units: Units, *, positive: bool = True) -> float:
    """A required length, in feet. It is taken to be in `units` unless its column states others."""
    length = amount_in(row, key, positive=positive)
    return Units.US.length_from(length, LENGTH_UNITS.get(row.table.columns[key].unit, units))


def name_in(row: Row, key: str) -> str:
    """A required name."""
    if not row[key]:
        raise row.error(key, f"the {key} is missing", "Name it in every row.")
    return str(row[key])


def meanings_in(table: Table, key: str, words: Mapping[Meaning, Sequence[str]], vague: Sequence[str]) -> list[Meaning]:
    """What each cell of a column means. Where each group of rows is labeled only once, a blank repeats the label."""
    grouped = not any(above and above == cell for above, cell in pairwise(table.column(key)))
    known: dict[str, Meaning] = {}
    meanings: list[Meaning] = []
    for row in table.rows:
        if not row[key] and meanings and grouped:
            meanings.append(meanings[-1])
            continue
        if (name := name_in(row, key)) not in known:
            if (meaning := _meaning(_tokens(name), words, vague)) is None:
                raise row.error(key, f"{quoted(name)} is not a known {key}", suggest(name, words))
            known[name] = meaning
        meanings.append(known[name])
    return meanings


def _meaning(said: tuple[str, ...], words: Mapping[Meaning, Sequence[str]], vague: Sequence[str]) -> Meaning | None:
    """The entry with the longest wording that a cell starts with; or else the only one whose wording it holds.

    A single letter or a `vague` word counts only where it is all that the cell says, numbers apart.
    """
    found = []
    for meaning, wording in ((meaning, wording) for meaning, listed in words.items() for wording in listed):
        tokens = _tokens(wording)
        if "".join(tokens) in ("".join(said), "".join(token for token in said if not token.isdigit())):
            return meaning
        if len("".join(tokens)) > 1 and wording not in vague:
            starts = (at for at in range(len(said)) if said[at : at + len(tokens)] == tokens)
            found += [(at, at + len(tokens), meaning) for at in starts]
    inside = {one for one in found for other in found if other != one and other[0] <= one[0] and one[1] <= other[1]}
    whole = set(found) - inside
    meanings = {meaning for at, _, meaning in whole if at == 0} or {meaning for _, _, meaning in whole}
    return meanings.pop() if len(meanings) == 1 else None


def receptor_finder(study: Study) -> Callable[[str], str | None]:
    """A function from a name, in whatever case, to the id of the study's one receptor that has it."""
    exact = {each.id for each in study.receptors}
    counts = Counter(map(str.casefold, exact))
    folded = {name.casefold(): name for name in exact if counts[name.casefold()] == 1}
    return lambda name: name if name in exact else folded.get(name.strip().casefold())


@lru_cache(maxsize=1024)
def _tokens(words: str) -> tuple[str, ...]:
    return tuple(token.removesuffix("s") or token for token in re.findall(r"[^\W_]+", words.lower())) or (words,)
