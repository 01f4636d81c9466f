"""Column matching: headers suggest a key, and the cell values must fit it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from itertools import islice
from typing import Any, NamedTuple

from china2.core.numerals import read_quantity, unit_named
from china2.core.phrases import quoted
from china2.tables.cells import Cell, as_text, column_letter
from china2.tables.column_kinds import ANY_NUMBER, Key, TableKind, Words, plain_words
from china2.tables.column_values import ColumnReader, Unreadable
from china2.tables.stated_units import read_header, without_hours

NO_COLUMN = ("", "none", "-")
"""What a user chooses for a key that is to have no column."""
_LONGEST_CHOICE = 40
_SERIAL_STAMP = re.compile(r"[3-6]\d{4}[.,]\d{3,}")
"""A date and time as a spreadsheet counts them, in days."""
_YEAR_OR_FOOTNOTE = re.compile(r"(?:19|20)\d\d|\d")


@dataclass(frozen=True)
class Heading:
    """A column's header cells, top to bottom, and a sample of its values."""

    index: int
    own: tuple[str, ...]
    full: tuple[str, ...]
    """`own`, with the headers of the groups that seem to stretch over this column."""
    sample: tuple[Cell, ...] = ()
    band: bool = False
    """Whether it is one frequency band of a spectrum."""
    blank: bool = False
    """Whether it has no header, and so goes by its letter."""

    @property
    def look(self) -> str:
        """What most cells are written as: "clock", "date", or "" for anything else."""
        looks = [_look(cell) for cell in self.sample if cell is not None]
        if any(isinstance(cell, datetime) and cell.time() != time() for cell in self.sample):
            return "clock"
        return next((look for look in ("clock", "date") if 2 * looks.count(look) > len(looks)), "")

    @property
    def text(self) -> str:
        return " ".join(" ".join(self.full).split())

    @property
    def shown(self) -> str:
        return f"{quoted(self.text)} (column {column_letter(self.index)})"

    @property
    def choice(self) -> str:
        """How to name this column after --column KEY=."""
        return f'"{self.text}"' if len(self.text) <= _LONGEST_CHOICE else column_letter(self.index)

    def unit(self, key: Key) -> str:
        """The unit that the header states, such as "ft"."""
        if key.strict_units:
            unit = read_header(self.text, key).unit
            return unit.symbol if unit else ""
        spellings = re.findall(r"km/h|(?i:sq\.? ?|square )[a-zA-Z]+|(?:ft|m)[2²]|[^\W\d_]+", " ".join(self.full))
        stated = [unit for unit in map(unit_named, spellings) if unit in (key.units or ("ft", "m", "mph", "km/h"))]
        return (stated[-1] or "") if stated else ""

    def counts(self, key: Key) -> bool:
        """Whether figures under this header would be counts of what the key marks, as under "No. Benefited"."""
        words = plain_words(self.text) if key.counts_under else ()
        return not key.counts_under.isdisjoint(words) and key.no_counts_under.isdisjoint(words)

    def values(self, reader: ColumnReader) -> list[Any]:
        """What the sample holds, without its blanks."""
        return [value for value in map(reader.value, self.sample) if value is not None]


class Match(NamedTuple):
    """A column that could mean a key. `name` is the key's, with the number filled in if it is a pattern."""

    name: str
    key: Key
    heading: Heading
    fallback: bool = False
    """The header is a fallback, used only if there is no better match."""
    loose: bool = False
    """The header has words that we do not know."""
    length: int = 0
    rank: int = 0
    qualified: bool = False
    """The header has a phrase that means the key whatever else it says."""


def _look(cell: Cell) -> str:
    if isinstance(cell, time | timedelta) or (isinstance(cell, str) and re.search(r"\d:\d\d", cell)):
        return "clock"
    if _SERIAL_STAMP.fullmatch(as_text(cell)):
        return "clock"
    return "date" if isinstance(cell, date) or re.fullmatch(r"\d+([-/.])\w+\1\d+", as_text(cell)) else ""


def candidates(headings: Sequence[Heading], kind: TableKind, chosen: Mapping[str, str]) -> dict[str, list[Match]]:
    """For each key, the columns that could equally mean it. What the user chose comes before any header."""
    found: dict[str, list[Match]] = {}
    for name, header in chosen.items():
        if (key := key_named(name, kind)) and header.lower() not in NO_COLUMN:
            found[name] = [Match(name, key, heading) for heading in _named(header, headings)]
    taken = {matches[0].heading.index for matches in found.values() if len(matches) == 1}
    for heading in headings:
        for match in [] if heading.index in taken or heading.blank else _meanings(heading, kind):
            if match.name not in chosen:
                found.setdefault(match.name, []).append(match)
    for key in kind.keys:
        settled = any(not match.fallback or match.heading.look for match in found.get(key.name, ()))
        if key.looks_like and key.name not in chosen and not settled:
            found[key.name] = _stand_ins(key, found, headings, chosen) or found.get(key.name, [])
    return {name: _equals(matches) for name, matches in found.items() if matches}


def _stand_ins(
    key: Key, found: dict[str, list[Match]], headings: Sequence[Heading], chosen: Mapping[str, str]
) -> list[Match]:
    """For a key that no header names: a column with no header whose cells look right, or else another key's."""
    used = {match.heading.index for matches in found.values() for match in matches}
    for heading in headings if key.unheaded else ():
        if heading.blank and heading.index not in used and heading.look == key.looks_like:
            return [Match(key.name, key, heading)]
    for other in key.instead:
        matches = [] if other in chosen else found.get(other, [])
        if fitting := [each for each in matches if key.looks_like in (each.heading.look, each.key.looks_like)]:
            del found[other]
            return [match._replace(name=key.name, key=key) for match in fitting]
    return []


def key_named(name: str, kind: TableKind) -> Key | None:
    """The key with this name, or the patterned key that it is a case of."""
    pattern = re.sub(r"\d+", ANY_NUMBER, name)
    return next((key for key in kind.keys if key.name in (name, pattern)), None)


def could_hold(heading: Heading, key: Key, kind: TableKind) -> bool:
    """Whether a column's cells are what a key usually has, under a header that does not rule the key out."""
    figures = heading.values(ColumnReader(key))
    usual = [each for each in figures if type(each) is float and key.usual and key.usual[0] <= each <= key.usual[1]]
    return 2 * len(usual) > len(figures) and key.never.isdisjoint(kind.words(heading.text))


def hints_at(heading: Heading, key: Key, kind: TableKind) -> bool:
    """Whether a header has a word that suggests a key, over cells that could be the key's."""
    words = kind.words(heading.text)
    if key.hints.isdisjoint(words) or not key.never.isdisjoint(words):
        return False
    values = heading.values(ColumnReader(key))
    return 2 * sum(not isinstance(value, Unreadable) for value in values) > len(values)


def _named(header: str, headings: Sequence[Heading]) -> list[Heading]:
    """The columns that a user's choice names: by their text, failing that by their letter, or by some of the text."""
    typed, words = " ".join(header.lower().split()), plain_words(header)
    letter = typed.removeprefix("column ").upper()
    ways = (
        lambda heading: heading.text.lower() == typed,
        lambda heading: plain_words(heading.text) == words,
        lambda heading: any(plain_words(part) == words for part in (*heading.own, " ".join(heading.own))),
        lambda heading: column_letter(heading.index) == letter,
        lambda heading: f" {' '.join(words)} " in f" {' '.join(plain_words(heading.text))} " and len(words) > 1,
    )
    return next(filter(None, (list(filter(way, headings)) for way in ways)), [])


def _meanings(heading: Heading, kind: TableKind) -> list[Match]:
    """The key that a column most likely means, and any that shares it. A word anywhere over it can rule a key out."""
    everything = kind.words(heading.text)
    keys = [
        key
        for key in kind.keys
        if key.never.isdisjoint(kind.words(read_header(heading.text, key).rest) if key.converts else everything)
        and not (key.broadband and heading.band)
    ]
    whole = (heading.full, heading.own)
    readings = dict.fromkeys((*whole, heading.own[1:], heading.own[-1:]))
    matches = [
        (match.loose, order, match)
        for order, parts in enumerate(readings)
        if (words := kind.words(" ".join(parts)))
        for key in keys
        if (match := _match(words, key, heading)) and (not match.fallback or parts in whole)
    ]
    for key in (key for key in keys if key.strict_units):
        for rest in (read_header(heading.text, key).rest, *([without_hours(heading.text)] if key.hours else ())):
            if match := _match(kind.words(rest), key, heading):
                matches.append((match.loose, len(readings), match))
    matches.sort(key=lambda item: (item[0], item[1], item[2].fallback, -item[2].length))
    sole = (match for _, _, match in matches if not match.key.shared and _cells_agree(match))
    shared = (match for _, _, match in matches if match.key.shared and _cells_agree(match))
    return [*islice(sole, 1), *islice(shared, 1)]


def _match(words: Words, key: Key, heading: Heading) -> Match | None:
    """The best of a key's phrases that the header holds."""
    matches = []
    for rank, phrase in enumerate((*key.headers, *key.otherwise)):
        if phrase and len(words) > 1 and phrase[0] not in words and phrase[0] != ANY_NUMBER:
            continue
        name, wanted = key.name, set(phrase)
        if ANY_NUMBER in wanted:
            number = next((word for word in words if word.isdigit()), ANY_NUMBER)
            name, wanted = name.replace(ANY_NUMBER, number), {word.replace(ANY_NUMBER, number) for word in phrase}
        if words == ("".join(phrase),):
            wanted = set(words)
        if wanted and wanted.issubset(words) and ANY_NUMBER not in name:
            loose = any(not _YEAR_OR_FOOTNOTE.fullmatch(word) for word in set(words) - wanted - key.filler)
            fallback = rank >= len(key.headers)
            qualified = loose and phrase in key.qualified and key.looks_like in ("", heading.look)
            if not loose or qualified or (key.open and not fallback):
                matches.append(Match(name, key, heading, fallback, loose, len(phrase), rank, qualified))
    return min(matches, key=lambda match: (match.loose, match.fallback, -match.length, match.rank), default=None)


def _cells_agree(match: Match) -> bool:
    """Whether the cells could be this key's. Under a sure header, a stray cell is an error to report, not a doubt."""
    key, heading = match.key, match.heading
    unit = heading.unit(key) if key.strict_units else ""
    values = heading.values(ColumnReader(key, unit=unit, counts=heading.counts(key)))
    readable = [value for value in values if not isinstance(value, Unreadable)]
    if not values or "_".join(heading.text.lower().split()) == match.name:
        return bool(values) or not (match.loose and heading.sample)
    if key.type == "text" and not key.meanings:
        words = sum(read_quantity(as_text(value)) is None for value in values)
        return key.required or key.numbered or 2 * words >= len(values)
    if key.usual and (figures := [value for value in readable if value and type(value) is float]):
        return 2 * sum(key.usual[0] <= figure <= key.usual[1] for figure in figures) >= len(figures)
    if match.loose or match.fallback or key.lenient:
        return 2 * len(readable) > len(values)
    return True


def _equals(matches: list[Match]) -> list[Match]:
    """The columns that tie as the best match for one key."""
    if len(matches) == 1:
        return matches
    key = matches[0].key
    reader = ColumnReader(key)

    def standing(match: Match) -> tuple[bool, bool, bool, int, bool]:
        values = match.heading.values(reader)
        unreadable = bool(values) and all(isinstance(value, Unreadable) for value in values)
        doubtful = key.ranked and match.loose and not (match.qualified and key.numeric)
        return unreadable, match.fallback, doubtful, match.rank if key.ranked else 0, match.qualified

    best = min(map(standing, matches))
    return [match for match in matches if standing(match) == best]
