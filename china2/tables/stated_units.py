"""Units and qualifiers in a header or a cell: found, and then converted to a key's unit or refused.

The words are in `units` of knowledge/language/words/numbers.yaml. Any unit over another, such as g/km, is a unit too.
"""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from china2.core.knowledge import BUILT_IN
from china2.core.numerals import Unit
from china2.core.phrases import listed
from china2.tables.column_kinds import Key, plain_words

_TOKEN = re.compile(r"[^\W\d_]+(?:[23](?!\d))?|\d+|[/%$]")
_LONGEST_SPELLING = 4
_SPANS_OF_TIME = {"time", "day", "week", "year"}
_RATES = {"hourly", "daily", "yearly"}
_PLACE = re.compile(r"(?:\bat |@ ?)?(?<![^\W_])(\d+(?:\.\d+)?)[ _-]?([a-z]+|')")
_CLOCK = r"(\d\d?)(?::?00)? ?(?:([ap])\.?m?\.?)?"
_HOURS = re.compile(rf"(?<![\d:]){_CLOCK} ?(?:[-–—]|to) ?{_CLOCK}(?![\d:a-z])")
_SAME_PLACE = 0.03
"""15 m will do for 50 ft."""


class StatedUnit(NamedTuple):
    """A unit, with its size in the metric unit of its measure. One that is not known has the measure "?"."""

    symbol: str
    measure: str
    size: float = 1.0
    metric: bool = False
    yearly: bool = False
    """Whether "per year" followed it."""

    def over(self, other: StatedUnit) -> StatedUnit:
        if other.measure == "year" and self.symbol:
            return self._replace(yearly=True)
        symbol = f"{self.symbol}/{other.symbol}"
        joined = StatedUnit(symbol, f"{self.measure}/{other.measure}", self.size / other.size, other.metric)
        return _spellings().get(symbol, joined)

    def into(self, other: StatedUnit) -> float | None:
        """How many of another unit make one of this; None if they measure different things."""
        if self.measure != other.measure or "?" in self.measure:
            return None
        return 1.0 if math.isclose(self.size, other.size) else self.size / other.size


class HeaderReading(NamedTuple):
    """What a header states about one key's figures."""

    rest: str
    """The header without the units and qualifiers that suit the key."""
    unit: StatedUnit | None = None
    fault: str = ""
    """Why the column cannot be read as the key. It completes a sentence about the column."""


class _Found(NamedTuple):
    start: int
    end: int
    unit: StatedUnit


_NO_UNIT = StatedUnit("", "")


@cache
def _spellings() -> dict[str, StatedUnit]:
    found = {}
    for row in BUILT_IN.data("language/words/numbers.yaml")["units"].values():
        unit = Unit(**row)
        names = (*unit.written, *unit.in_tables)
        for name in names:
            found["".join(_tokens(name))] = StatedUnit(names[0], unit.measure, unit.size, unit.metric)
    return {name: unit for name, unit in found.items() if name and name not in _counted()}


@cache
def _counted() -> frozenset[str]:
    return frozenset(BUILT_IN.data("language/words/numbers.yaml")["counted"])


def _tokens(text: str) -> list[str]:
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", unicodedata.normalize("NFKC", text)).lower().replace("^", "")
    return ["/" if token == "per" else token for token in _TOKEN.findall(text)]


def _simple(tokens: list[str], start: int) -> _Found | None:
    """The longest spelling that starts here. "in" is an inch only at the end, or before a slash."""
    for end in range(min(len(tokens), start + _LONGEST_SPELLING), start, -1):
        run = tokens[start:end]
        if run == ["in"] and tokens[end : end + 1] not in ([], ["/"]):
            return None
        if len(set(run)) < len(run):  # "Distance (m)" over a row of units says m twice, which is not mm.
            continue
        if not any(map(str.isdigit, run)) and (unit := _spellings().get("".join(run))):
            return _Found(start, end, unit)
    return None


def _compound(tokens: list[str], start: int) -> _Found | None:
    """The unit that starts here, with all that it is divided by. A mass needs no slash, as in emission_g_km."""
    top = None if tokens[start] == "/" else _simple(tokens, start)
    if top and top.unit.measure in _SPANS_OF_TIME | _RATES:
        return top
    unit, end = (top.unit, top.end) if top else (_NO_UNIT, start + (tokens[start] in _counted()))
    while end < len(tokens) and ((slash := tokens[end] == "/") or unit.measure == "mass"):
        at = end + slash
        while at < len(tokens) and tokens[at] in _counted():
            at += 1
        if at < len(tokens) and tokens[at] != "/" and (under := _simple(tokens, at)):
            yearly = under.unit.measure == "yearly"
            unit, end = unit._replace(yearly=True) if yearly else unit.over(under.unit), under.end
        elif at > end + slash:
            end = at
        elif slash and unit.symbol and at < len(tokens):
            return _Found(start, len(tokens), unit.over(StatedUnit(" ".join(tokens[at:]), "?")))
        else:
            break
    return _Found(start, end, unit) if unit.symbol else None


def _units_among(tokens: list[str]) -> Iterator[_Found]:
    start = 0
    while start < len(tokens):
        found = _compound(tokens, start)
        start = found.end if found else start + 1
        if found:
            yield found


@lru_cache(maxsize=1024)
def unit_written(text: str) -> StatedUnit | None:
    """The unit that is all that a text says, such as "kip-ft" or "grams per mile"."""
    tokens = _tokens(text)
    found = _compound(tokens, 0) if tokens else None
    return found.unit if found and found.end == len(tokens) and "?" not in found.unit.measure else None


def known_unit(symbol: str) -> StatedUnit:
    """A unit that the code or a knowledge file names."""
    if (unit := unit_written(symbol)) is None:
        raise ValueError(f"{symbol} is not a known unit")
    return unit


def target_of(unit: StatedUnit, key: Key) -> StatedUnit | None:
    """The key's unit for figures in this one: itself if the key has it, or else one of its measure and system."""
    if unit.yearly and "/yr" not in key.units:
        return None
    if unit.symbol in key.converts:
        return StatedUnit(key.units[0], unit.measure, unit.size / key.converts[unit.symbol])
    fitting = [own for own in map(unit_written, key.units) if own and unit.into(own)]
    if fitting and key.as_stated:
        return unit
    return min(fitting, key=lambda own: (own.symbol != unit.symbol, own.metric != unit.metric), default=None)


def wrong_unit(unit: StatedUnit, key: Key) -> str:
    """The end of a sentence about figures whose unit cannot be converted."""
    stated = f"is {_spoken(unit.symbol)}{' a year' * unit.yearly}"
    if not key.units:
        return f"{stated}, but {key.shown} has no unit"
    return f"{stated}, but {key.shown} must be {_spoken(key.units[0])}" + (
        f" (or {listed(key.units[1:]).replace(' and ', ' or ')})" if key.units[1:] else ""
    )


def _spoken(symbol: str) -> str:
    return f"per {symbol[1:]}" if symbol[:1] == "/" else f"in {symbol}"


def read_header(text: str, key: Key) -> HeaderReading:
    """The unit that a header gives a key's figures, and whether all else that it states of them suits the key."""
    text, fault = _without_qualifiers(text, key)
    tokens, found = _tokens_and_units(text)
    kept, units = list(tokens), list[StatedUnit]()
    for start, end, unit in found:
        if key.type == "level" and unit.measure.startswith("level/"):
            unit = known_unit("dB")
        if unit.symbol in key.converts and not key.unconverted_under.isdisjoint(plain_words(text)):
            fault = fault or f"could be {_spoken(unit.symbol)} or {_spoken(key.units[0])}"
        elif target_of(unit, key):
            kept[start:end] = [""] * (end - start)
            units.append(unit)
        elif not _is_only_a_word(unit, key, after_figure=start > 0 and tokens[start - 1].isdigit()):
            fault = fault or wrong_unit(unit, key)
    units = [unit for unit in units if unit.measure not in _RATES] or units
    if len({(unit.measure, unit.size) for unit in units}) > 1:
        fault = fault or f"states more than one unit: {listed(dict.fromkeys(unit.symbol for unit in units))}"
    return HeaderReading(" ".join(filter(None, kept)), units[-1] if units else None, fault)


@lru_cache(maxsize=4096)
def _tokens_and_units(text: str) -> tuple[list[str], list[_Found]]:
    tokens = _tokens(text)
    return tokens, list(_units_among(tokens))


def _is_only_a_word(unit: StatedUnit, key: Key, *, after_figure: bool) -> bool:
    """Whether a unit says nothing of the figures, as in "Peak hour", "Hourly Leq" and "Homes at 25 ft"."""
    return (
        unit.measure in _SPANS_OF_TIME
        or (key.type == "level" and not unit.measure.endswith("level"))
        or (after_figure and unit.measure == "length")
    )


def _without_qualifiers(text: str, key: Key) -> tuple[str, str]:
    """A header without the hours and the distance that the key is for, and the fault if it states others."""
    if key.hours and (span := _HOURS.search(text.lower())):
        start, end = _clock_hours(span)
        halves = (0,) if span[2] or start > 12 else (0, 12)  # 7-10 pm
        if not any((start + half, end) in key.hours for half in halves):
            first, last = key.hours[0]
            return text, f"is for other hours than those of {key.shown}, which are {first:02}:00 to {last:02}:00"
        text = text[: span.start()] + text[span.end() :]
    for place in _PLACE.finditer(text.lower()) if key.at_feet is not None else ():
        unit = unit_written("ft" if place[2] == "'" else place[2])
        if unit and (feet := unit.into(known_unit("ft"))):
            if not any(math.isclose(float(place[1]) * feet, at, rel_tol=_SAME_PLACE) for at in key.at_feet or ()):
                own = f"is at {key.at_feet[0]:g} ft" if key.at_feet else "takes its distance from a column"
                return text, f"is for a distance of {place[1]} {unit.symbol}, but {key.shown} {own}"
            return text[: place.start()] + text[place.end() :], ""
    return text, ""


def without_hours(text: str) -> str:
    return _HOURS.sub("", text.lower())


def hours_in(text: str) -> tuple[int, int] | None:
    """The first and last hour of a span such as 10pm-5am. None if there is none, or it may be either half of a day."""
    if not (span := _HOURS.search(text.lower())):
        return None
    start, end = _clock_hours(span)
    if max(start, end) > 24 or (not span[4] and max(start, end) <= 12 and not span[1].startswith("0")):
        return None
    return (start + 12 if span[4] == "p" and not span[2] and start + 12 < end else start), end


def _clock_hours(span: re.Match[str]) -> tuple[int, int]:
    pairs = (span[1], span[2]), (span[3], span[4])
    start, end = (int(hour) % 12 + 12 * (half == "p") if half else int(hour) for hour, half in pairs)
    return start, end
