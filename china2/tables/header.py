"""Header detection: finds a header of one or more rows below any titles and blank rows."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from china2.core.numerals import read_quantity
from china2.tables.bands import BANDWIDTH, band_columns, with_bands_named
from china2.tables.cells import NO_VALUE, Cell, as_text, column_letter, yes_or_no
from china2.tables.column_kinds import TableKind
from china2.tables.column_matching import Heading, Match, candidates
from china2.tables.table import Sheet

_ROWS_SEARCHED = 120
_ROWS_TRIED = 4
_DEEPEST = 6
_WIDEST = 500
_SAMPLE_ROWS = 60
_YEAR = re.compile(r"\(?(?:19|20)\d\d\)?")

Row = Sequence[Cell]


@dataclass(frozen=True)
class Header:
    """The rows of a header, counted from 0 with both ends included, and the columns that could mean each key."""

    top: int
    bottom: int
    headings: tuple[Heading, ...]
    matches: Mapping[str, list[Match]]
    unheaded: tuple[Heading, ...] = ()
    """The columns that have cells but no header."""

    @property
    def telling(self) -> frozenset[str]:
        """The keys, plainly headed, that mark a table out as one of its kind."""
        return frozenset(name for name, (match, *_) in self.matches.items() if match.key.telling and not match.fallback)

    def score(self) -> tuple[int, int]:
        """Higher for a likelier header."""
        return sum(matches[0].key.required for matches in self.matches.values()), len(self.matches)


def find_header(sheet: Sheet, kind: TableKind, chosen: Mapping[str, str]) -> Header | None:
    """The likeliest header of this kind of table; None when no row names any of its keys."""
    rows: list[Row] = [row[:_WIDEST] for row in sheet.head]
    spectra = any(key.broadband for key in kind.keys)
    if spectra:
        rows[:_ROWS_SEARCHED] = map(with_bands_named, rows[:_ROWS_SEARCHED])
    named = {}
    for index, row in enumerate(rows[:_ROWS_SEARCHED]):
        if _is_mostly_words(row) and (count := len(keys_named_by(row, kind, chosen))):
            named[index] = count
    likeliest = sorted(sorted(named, key=lambda index: -named[index])[:_ROWS_TRIED])
    headers = [_header_around(index, rows, sheet, kind, chosen) for index in likeliest]
    return max(headers, key=lambda header: (*header.score(), len(header.headings)), default=None)


def keys_named_by(row: Row, kind: TableKind, chosen: Mapping[str, str]) -> dict[str, list[Match]]:
    """The keys that one row would name, if it were a header."""
    return candidates(_headings([row[:_WIDEST]], ()), kind, chosen)


def _header_around(
    anchor: int, rows: Sequence[Row], sheet: Sheet, kind: TableKind, chosen: Mapping[str, str]
) -> Header:
    """The header that includes one row. Its extent goes by shape alone, since a row left out could hide a "No"."""
    bottom = anchor
    while bottom + 1 < len(rows) and bottom - anchor < _DEEPEST and _continues(rows[bottom + 1], rows[anchor], kind):
        bottom += 1
    body = _sample(rows[bottom + 1 :], rows[anchor])

    def starting_at(top: int) -> Header:
        spans = {(span.top - top, span.left): span.right for span in sheet.merged if top <= span.top <= bottom}
        headings = _headings(rows[top : bottom + 1], body, spans)
        if any(key.broadband for key in kind.keys):
            bands = band_columns([(" ".join(each.own), each.text) for each in headings])
            headings = tuple(replace(each, band=band) for each, band in zip(headings, bands, strict=True))
        unheaded = tuple(_unheaded(headings, body))
        return Header(top, bottom, headings, candidates((*headings, *unheaded), kind, chosen), unheaded)

    header = starting_at(anchor)
    for top in range(anchor - 1, max(-1, bottom - _DEEPEST - 1), -1):
        if not _stands_over(rows[top], rows[top + 1 : bottom + 1], kind) or _is_title(rows[top], header):
            break
        header = starting_at(top)
    return header


def _sample(rows: Sequence[Row], header: Row) -> list[Row]:
    """Some rows of data, from above any other table's header: words alone, after a blank row."""
    sample: list[Row] = []
    for before, row in pairwise([header, *rows]):
        cells = _filled(row)
        if row == header or len(cells) < min(2, len(_filled(header))):
            continue
        if len(sample) == _SAMPLE_ROWS or (sample and not before and not any(map(is_value, cells))):
            break
        sample.append(row)
    return sample


def _is_title(row: Row, header: Header) -> bool:
    """Whether a lone phrase is a centered title: what stands under it is already told apart as several levels."""
    cells = _filled(row)
    levels = [
        matches
        for matches in header.matches.values()
        if len(matches) == 1 and matches[0].key.type == "level" and matches[0].heading.index >= _first_filled(row)
    ]
    return len(cells) == 1 and len(as_text(cells[0]).split()) > 3 and len(levels) > 1


def _headings(
    rows: Sequence[Row], body: Sequence[Row], spans: Mapping[tuple[int, int], int] | None = None
) -> tuple[Heading, ...]:
    """Each column's heading. A group's header stretches over the blanks to its right, or as far as it is merged."""
    headings = []
    groups: dict[int, tuple[str, int]] = {}
    for index in range(max(map(len, rows))):
        texts = [_text(row, index) for row in rows]
        filled = [depth for depth, text in enumerate(texts) if text]
        if not filled:
            groups.clear()
            continue
        groups = {depth: group for depth, group in groups.items() if depth < filled[0] and index <= group[1]}
        inherited = [text for text, _ in groups.values()]
        for depth in filled:
            end = (spans or {}).get((depth, index), index if spans else _WIDEST)
            groups[depth] = (texts[depth], end)
        own = tuple(dict.fromkeys(filter(None, texts)))
        sample = tuple(row[index] if index < len(row) else None for row in body)
        headings.append(Heading(index, own, (*inherited, *own), sample))
    return tuple(replace(each, full=each.own) for each in headings) if _are_centered(headings) else tuple(headings)


def _unheaded(headings: Sequence[Heading], body: Sequence[Row]) -> list[Heading]:
    """The columns that have cells but no header."""
    found = []
    for index in sorted(set(range(max(map(len, body), default=0))) - {heading.index for heading in headings}):
        sample, name = (
            tuple(row[index] if index < len(row) else None for row in body),
            (f"column {column_letter(index)}",),
        )
        if _filled(sample):
            found.append(Heading(index, name, name, sample, blank=True))
    return found


def _are_centered(headings: Sequence[Heading]) -> bool:
    """Whether groups' headers do not start at their first column: one outside any group recurs inside one."""
    grouped = [heading for heading in headings if heading.full != heading.own]
    inside = {heading.own for heading in grouped}
    return any(each.own in inside and each.index < grouped[0].index for each in headings)


def _continues(row: Row, anchor: Row, kind: TableKind) -> bool:
    """Whether the row under a header is more of it: units, or the columns of a group."""
    if not _filled(row) or any(map(is_value, _filled(row))):
        return False
    first = _text(row, _first_filled(anchor))
    words = kind.words(first)
    if len(_filled(row)) == 1 and first and len(_filled(anchor)) > 1:
        return False
    return not words or (kind.vocabulary.issuperset(words) and not re.search(r"\d", first) and len(first) > 1)


def _stands_over(row: Row, header: Sequence[Row], kind: TableKind) -> bool:
    """Whether the row above a header is part of it, and not a title or project information."""
    cells = _filled(row)
    if not cells or any(map(is_value, [cell for cell in cells if as_text(cell).lower().strip(".") != "no"])):
        return False
    if any(as_text(cell).endswith(":") for cell in cells):
        return False
    first = min(map(_first_filled, header))
    if _first_filled(row) > first:
        return True
    words = kind.words(as_text(cells[0]))
    over_nothing = not any(_text(below, _first_filled(row)) for below in header)
    return len(cells) > 1 and (over_nothing or kind.vocabulary.issuperset(words))


def _is_mostly_words(row: Row) -> bool:
    cells = _filled(row)
    return 2 * sum(map(is_value, cells)) < len(cells)


@lru_cache(maxsize=4096, typed=True)
def is_value(cell: Cell) -> bool:
    """Whether a cell looks like data. A year may be part of a header, and so may the Y of a position."""
    text = as_text(cell).lower()
    if _YEAR.fullmatch(text) or text == "y" or BANDWIDTH.match(text):
        return False
    if not isinstance(cell, str) or text in NO_VALUE or yes_or_no(text) is not None:
        return True
    quantity = read_quantity(text)
    return (quantity is not None and quantity.unit not in ("ft", "m")) or bool(re.match(r"\(?\d+[:/-]\d", text))


def _filled(row: Row) -> list[Cell]:
    return [cell for cell in row if cell is not None]


def _first_filled(row: Row) -> int:
    return next((index for index, cell in enumerate(row) if cell is not None), 0)


def _text(row: Row, index: int) -> str:
    return as_text(row[index]) if index < len(row) else ""
