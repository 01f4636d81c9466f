"""Telling the rows that are no data from those that are: totals, footnotes, headings and other tables' headers."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from china2.core.numerals import read_quantity, unit_named
from china2.tables.cells import Cell, as_text
from china2.tables.column_kinds import TableKind
from china2.tables.column_matching import Match
from china2.tables.column_values import Unreadable
from china2.tables.header import Header, is_value

UNLABELLED = "(no label)"
_CODE = re.compile(r"[^\W\d]+[-_. ]?\d+\w?")
_MARKED_REMARK = re.compile(r"[*†‡#¹²³⁴-⁹ᵃᵇᶜᵈᵉ]|//|\(?\w[).] \D|\d [A-Za-z]")

Values = Mapping[str, Any]
"""What a row would hold by key, if it were data."""


class NonDataRows:
    """Judges single rows of one table."""

    def __init__(self, kind: TableKind, header: Header, taken: Mapping[str, Match]) -> None:
        self.kind, self.taken = kind, taken
        self.width = len(header.headings)
        labels = (match.heading.index for match in taken.values() if match.key.type in ("id", "raw"))
        self.label_columns = sorted({0, header.headings[0].index, *labels})
        self._ids = [name for name, match in taken.items() if match.key.type == "id"]
        self._own_figures = [name for name, match in taken.items() if match.key.type == "level" or name == "x"]

    def total_label(self, cells: Sequence[Cell], values: Values) -> str:
        """The label of a row that sums up others; "" for any other row."""
        filled = [as_text(cell) for cell in cells if cell is not None]
        if self._is_tally(filled):
            return "" if _CODE.fullmatch(filled[0]) else filled[0]
        labels = [as_text(cells[at]) for at in self.label_columns if at < len(cells)]
        if self.kind.totals and self._own_figures and not any(labels) and not self._has_own_figures(values):
            return UNLABELLED if all(map(read_quantity, filled)) else self._first_total(filled[:1], values)
        own_label = next((values[name] for name in self._ids if type(values[name]) is str), filled[0])
        return own_label if self._names_a_summary(own_label) else self._first_total((filled[0], *labels), values)

    def _is_tally(self, filled: Sequence[str]) -> bool:
        """Whether a row is one figure, perhaps with its unit, under a label such as "Barrier height"."""
        kind, alone = self.kind, len(filled) == 2 or (len(filled) == 3 and unit_named(filled[2]) is not None)
        if not (alone and len(filled) < self.width and read_quantity(filled[1])):
            return False
        words = kind.wording.words(filled[0])
        of_the_wall = not kind.particulars.isdisjoint(words) and kind.vocabulary.issuperset(words)
        return of_the_wall or not kind.tallies.isdisjoint(words)

    def _names_a_summary(self, label: str) -> bool:
        """Whether a label is all of the words that headers have, as "Number of impacts" is and "Impact 3" is not."""
        words = set(self.kind.wording.words(label))
        words = {word for word in words if not word.isdigit()} if "db" in words else words
        return not self.kind.summaries.isdisjoint(words) and words <= self.kind.vocabulary | self.kind.summaries

    def _first_total(self, labels: Sequence[str], values: Values) -> str:
        return next((label for label in labels if self._names_a_total(label, values)), "")

    def _names_a_total(self, label: str, values: Values) -> bool:
        """ "Area 2 average" does. "Total Wine", with levels of its own, is a shop, and "MAX-2" is an id."""
        kind = self.kind
        words = [word for word in kind.wording.words(label) if not word.isdigit()]
        if kind.totals.isdisjoint(words) or _CODE.fullmatch(label):
            return False
        if words[-1] in kind.totals or (words[0] in kind.totals and words[1] in kind.vocabulary):
            return True
        has_gaps = any(value is None or isinstance(value, Unreadable) for value in values.values())
        return has_gaps and not self._has_own_figures(values)

    def _has_own_figures(self, values: Values) -> bool:
        """Whether a row has a level or a position, which nobody would add up."""
        return any(isinstance(values[name], float) for name in self._own_figures)

    def is_remark(self, filled: Sequence[Cell], values: Values) -> bool:
        """Whether a row is a footnote or the heading of a section."""
        if not any(value is not None for value in values.values()):
            return True
        first = as_text(filled[0])
        if not isinstance(filled[0], str) or read_quantity(first) or _has_figures(values):
            return False
        words = self.kind.wording.words(first)
        if (words and words[0] in self.kind.remarks) or (_MARKED_REMARK.match(first) and " " in first):
            return True
        is_prose = len(first.split()) > 1 or not any(map(str.isdigit, first))
        return len(set(filled)) == 1 and self.width > 1 and is_prose and any(map(str.isalpha, first))

    def is_header(self, filled: Sequence[Cell], values: Values) -> bool:
        """Whether a row has words, most of them the field's own, in every place where data would have figures."""
        words_for_figures = any(isinstance(values[name], Unreadable) for name in values if self.taken[name].key.numeric)
        if not words_for_figures or any(map(is_value, filled)) or _CODE.fullmatch(as_text(filled[0])):
            return False
        known = self.kind.vocabulary | self.kind.totals
        return 2 * sum(not known.isdisjoint(self.kind.wording.words(as_text(cell))) for cell in filled) > len(filled)


def _has_figures(values: Values) -> bool:
    return any(type(value) in (float, bool) for value in values.values())
