"""Table body: the rows under a header, read in blocks, one column at a time.

Only a row that shows some oddity is looked at on its own, to tell a blank, a remark or a total from a mistake.
"""

from __future__ import annotations

import re
from array import array
from bisect import bisect
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, compress, islice
from typing import Any

from china2.core.numerals import read_quantity, unit_named
from china2.core.phrases import quoted
from china2.tables.cells import Cell, as_text
from china2.tables.column_kinds import TableKind
from china2.tables.column_matching import Match
from china2.tables.column_values import ColumnReader, Point, Unreadable, decimal_mark_of
from china2.tables.header import Header, is_value, keys_named_by
from china2.tables.table import Sheet, Total, cleaned_row

UNLABELED = "(no label)"
_CODE = re.compile(r"[^\W\d]+[-_. ]?\d+\w?")
_MARKED_REMARK = re.compile(r"[*†‡#¹²³⁴-⁹ᵃᵇᶜᵈᵉ]|//|\(?\w[).] \D|\d [A-Za-z]")
_FOOTNOTE = re.compile(r"[*†‡¹²³⁴-⁹ᵃᵇᶜᵈᵉ]|//|# ")

Values = Mapping[str, Any]
"""What a row would hold by key, if it were data."""


class NonDataRows:
    """Row classifier for one table."""

    def __init__(self, kind: TableKind, header: Header, taken: Mapping[str, Match]) -> None:
        self.kind, self.taken = kind, taken
        self.width = len(header.headings)
        keys = {match.heading.index: match.key for match in taken.values()}
        labels = (at for at, key in keys.items() if key.type == "id" or (key.type == "raw" and key.required))
        self.label_columns = sorted({0, header.headings[0].index, *labels})
        self._ids = [name for name, match in taken.items() if match.key.type == "id"]
        self._own_figures = [name for name, match in taken.items() if match.key.type == "level" or name == "x"]
        self._needed = [name for name, match in taken.items() if match.key.required and not match.key.blank]
        self._first = header.headings[0].index

    def may_be_data(self, cells: Sequence[Cell], values: Values) -> bool:
        """Whether a row of a method's table could be one of its own, however much it looks like a heading or a total.

        A blank there often repeats the cell above, so one word can be a whole row. "Median" can be a phase.
        """
        kind, named = self.kind, [values[name] for name in self._ids if type(values[name]) is str]
        filled = [at for at, cell in enumerate(cells) if cell is not None]
        if not kind.strict_columns or all(value is None for value in values.values()):
            return False
        first, labels = as_text(cells[filled[0]]), [words for words in map(kind.words, named) if words]
        if _FOOTNOTE.match(first) or (":" in first and kind.remarks.intersection(kind.words(first.split(":")[0])[-1:])):
            return False
        if any(words[-1] in kind.sums for words in labels):
            return False
        subjects = [values[name] for name in self._needed if name in self._ids]
        whole = all(values[name] is not None and not isinstance(values[name], Unreadable) for name in self._needed)
        if whole and subjects:
            return not all(kind.totals.issuperset(kind.words(as_text(each))) for each in subjects)
        if any(not kind.totals.isdisjoint(words) for words in labels) or kind.may_label_a_total(first):
            return False
        if len(filled) == 1:
            return filled[0] > self._first and not self.heads_rows(values)
        return whole

    def heads_rows(self, values: Values) -> str:
        """The key of a label that stands alone in its row, where the rows below may leave that key blank."""
        given = [name for name, value in values.items() if value is not None]
        return given[0] if len(given) == 1 and given[0] in self._ids and given[0] not in self._needed else ""

    def total_label(self, cells: Sequence[Cell], values: Values) -> str:
        """The label of a row that sums up others; "" for any other row."""
        filled = [as_text(cell) for cell in cells if cell is not None]
        if self._is_tally(filled):
            return "" if _CODE.fullmatch(filled[0]) else filled[0]
        labels = [as_text(cells[at]) for at in self.label_columns if at < len(cells)]
        if self.kind.totals and self._own_figures and not any(labels) and not self._has_own_figures(values):
            return UNLABELED if all(map(read_quantity, filled)) else self._first_total(filled[:1], values)
        own_label = next((values[name] for name in self._ids if type(values[name]) is str), filled[0])
        return own_label if self._names_a_summary(own_label) else self._first_total((filled[0], *labels), values)

    def _is_tally(self, filled: Sequence[str]) -> bool:
        """Whether a row is one figure, perhaps with its unit, under a label such as "Barrier height"."""
        kind, alone = self.kind, len(filled) == 2 or (len(filled) == 3 and unit_named(filled[2]) is not None)
        if not (alone and len(filled) < self.width and read_quantity(filled[1])):
            return False
        words = kind.words(filled[0])
        of_the_wall = not kind.particulars.isdisjoint(words) and kind.vocabulary.issuperset(words)
        return of_the_wall or not kind.tallies.isdisjoint(words)

    def _names_a_summary(self, label: str) -> bool:
        """Whether a label is all of the words that headers have, as "Number of impacts" is and "Impact 3" is not."""
        words = set(self.kind.words(label))
        words = {word for word in words if not word.isdigit()} if "db" in words else words
        return not self.kind.summaries.isdisjoint(words) and words <= self.kind.vocabulary | self.kind.summaries

    def _first_total(self, labels: Sequence[str], values: Values) -> str:
        return next((label for label in labels if self._names_a_total(label, values)), "")

    def _names_a_total(self, label: str, values: Values) -> bool:
        """Whether a label marks a total: "Area 2 average" does, but not the store "Total Wine" or the id "MAX-2"."""
        kind = self.kind
        words = [word for word in kind.words(label) if not word.isdigit()]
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
        has_figures = any(type(value) in (float, bool) for value in values.values())
        if not isinstance(filled[0], str) or read_quantity(first) or has_figures:
            return False
        words = self.kind.words(first)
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
        return 2 * sum(not known.isdisjoint(self.kind.words(as_text(cell))) for cell in filled) > len(filled)


_BLOCK_ROWS = 4096


def _watched_keys(taken: Mapping[str, Match]) -> set[str]:
    """The keys whose blanks make a row odd. One required figure is enough, since no remark has it."""
    required = {name for name, match in taken.items() if match.key.required}
    figures = {name for name, match in taken.items() if match.key.numeric or match.key.type == "yes/no"}
    return required if required & figures else set(taken)


class Body:
    """Reads the rows under a header into `values` and `numbers`, and keeps account of those that it leaves out."""

    def __init__(self, sheet: Sheet, kind: TableKind, header: Header, taken: Mapping[str, Match]) -> None:
        self.sheet, self.kind, self.header, self.taken = sheet, kind, header, taken
        shown = decimal_mark_of(chain.from_iterable(sheet.head))
        mark = shown or ("." if sheet.separator in (",", None) else None)
        point: Point = "decimal" if shown else "likely thousands" if sheet.separator == ";" else "likely decimal"
        self.readers = {
            name: ColumnReader(key, mark, heading.unit(key), counts=heading.counts(key), point=point)
            for name, (_, key, heading, *_) in taken.items()
        }
        self.values: dict[str, list[Any]] = {name: [] for name in taken}
        self.numbers = array("q")
        self.totals: list[Total] = []
        self.remarks: list[int] = []
        self.foreign: list[int] = []
        self.first_cells: dict[int, str] = {}
        """How each row that was left out starts, by its number."""
        self._headings: dict[int, tuple[str, str]] = {}
        self.unread: dict[str, list[int]] = {}
        self._width = max(map(len, islice(sheet.stream(), header.top, header.bottom + 1)))
        self._width = max([self._width, *(match.heading.index + 1 for match in taken.values())])
        self._header_rows = set(sheet.head[header.top : header.bottom + 1])
        self._non_data = NonDataRows(kind, header, taken)
        self._reach = 1 + max(0, *self._non_data.label_columns, *(match.heading.index for match in taken.values()))
        self._watched = _watched_keys(taken)
        self._last_gap = 0
        self._in_foreign_table = False

    def read(self, most_rows: int | None) -> None:
        rows = islice(self._unmerged(), self.header.bottom + 1, None)
        first = self.header.bottom + 2
        while block := list(islice(rows, _BLOCK_ROWS)):
            self._read_block(block, first)
            first += len(block)
            if most_rows is not None and len(self.numbers) > most_rows:
                cause = f"the {self.kind.title} has more rows than the limit of {most_rows:,}"
                raise self.sheet.error(self.numbers[most_rows], cause, "Split it into smaller tables.")
        self._carry_headings()

    def _carry_headings(self) -> None:
        """Give a label that has a row to itself, such as a phase or a room, to the rows below that leave it blank."""
        for number, (name, label) in reversed(self._headings.items()):
            values, start = self.values[name], bisect(self.numbers, number)
            end = next((at for at in range(start, len(values)) if values[at] is not None), len(values))
            values[start:end] = [label] * (end - start)
            if end > start:
                self.remarks.remove(number)

    def _unmerged(self) -> Iterator[Sequence[Cell]]:
        """The rows, with a cell that is merged downward repeated in each row that it covers."""
        spans = [span for span in self.sheet.merged if span.bottom > span.top > self.header.bottom]
        if not spans:
            return self.sheet.stream()
        rows = [list(row) for row in self.sheet.stream()]
        counts = {match.heading.index: match for match in self.taken.values() if match.key.counted}
        for span in spans:
            if span.left in counts and span.left == span.right:
                cause = f"one cell of column {quoted(counts[span.left].heading.text)} is merged over several rows"
                raise self.sheet.error(span.top + 1, cause, "Unmerge it, and give each row its own number.")
            if span.top < len(rows) and span.left < min(len(rows[span.top]), self._width) and span.left == span.right:
                for row in rows[span.top + 1 : span.bottom + 1]:
                    row.extend([None] * (span.left + 1 - len(row)))
                    row[span.left] = rows[span.top][span.left]
        return iter(rows)

    def _read_block(self, block: list[Sequence[Cell]], first: int) -> None:
        all_text = self.sheet.separator is not None
        lengths = set(map(len, block))
        overlong = max(lengths) > self._width
        odd = {index for index, row in enumerate(block) if any(row[self._width :])} if overlong else set()
        padding = ["" if all_text else None] * self._reach
        even = block if min(lengths) >= self._reach else [[*row, *padding] for row in block]
        columns = list(islice(zip(*even, strict=False), self._reach))
        typed = {
            name: reader.read(columns[self.taken[name].heading.index], all_text)
            for name, reader in self.readers.items()
        }
        odd |= self._odd_rows(typed, columns, all_text)
        keep = [True] * len(block)
        for index in range(len(block)) if odd or self._in_foreign_table else ():
            if index in odd or self._in_foreign_table:
                keep[index] = self._is_data(cleaned_row(block[index]), first + index, typed, index)
        self.numbers.extend(compress(range(first, first + len(block)), keep))
        for name, values in typed.items():
            self.values[name].extend(compress(values, keep))

    def _odd_rows(self, typed: Mapping[str, list[Any]], columns: list[tuple[Any, ...]], all_text: bool) -> set[int]:
        odd: set[int] = set()
        for name, values in typed.items():
            types = set(map(type, values))
            if Unreadable in types or (type(None) in types and name in self._watched):
                odd |= {index for index, value in enumerate(values) if value is None or type(value) is Unreadable}
        for position in self._non_data.label_columns:
            texts = columns[position] if all_text else list(map(as_text, columns[position]))
            if self.kind.may_label_a_total("\n".join(texts)):
                odd |= {index for index, text in enumerate(texts) if self.kind.may_label_a_total(text)}
        return odd

    def _is_data(self, cells: tuple[Cell, ...], number: int, typed: Mapping[str, list[Any]], index: int) -> bool:
        """Whether an odd row is data. If it is, whatever is wrong with it is an error."""
        filled = [cell for cell in cells if as_text(cell).strip("-=_:—*~ ") and not as_text(cell).startswith("```")]
        if not filled or cells in self._header_rows:
            self._last_gap, self._in_foreign_table = number, False
            return False
        values = {name: column[index] for name, column in typed.items()}
        if self._is_set_aside(cells, filled, values, number):
            return False
        if len(cells) > self._width and self.sheet.separator is not None:
            cause = f"the row has {len(cells)} cells, but the header has {self._width}"
            raise self.sheet.error(number, cause, f"Put quotes around any cell that holds {self.sheet.separator!r}.")
        for name, value in values.items():
            typed[name][index] = self._checked(name, value, number)
        return True

    def _is_set_aside(self, cells: tuple[Cell, ...], filled: list[Cell], values: dict[str, Any], number: int) -> bool:
        """Whether a row is a total, a remark or part of another table, which runs as far as the next blank row."""
        if self._last_gap == number - 1 and self._non_data.is_header(filled, values):
            if any(match.key.telling for match, *_ in keys_named_by(cells, self.kind, {}).values()):
                cause = f"a second {self.kind.title} starts here, with different headers from the first"
                raise self.sheet.error(number, cause, "Give both the same headers, or save it as a file of its own.")
            self._in_foreign_table = True
        if len(filled) == 1 and not self.kind.closers.isdisjoint(self.kind.words(as_text(filled[0]))):
            self._in_foreign_table = True
        if self._in_foreign_table:
            self.foreign.append(number)
        elif self._non_data.may_be_data(cells, values):
            return False
        elif label := self._non_data.total_label(cells, values):
            self.totals.append(Total(number, label, cells))
        elif self._non_data.is_remark(filled, values):
            self.remarks.append(number)
            if self.kind.strict_columns and (name := self._non_data.heads_rows(values)):
                self._headings[number] = name, values[name]
        else:
            return False
        self.first_cells[number] = as_text(filled[0])
        self._last_gap = number
        return True

    def _checked(self, name: str, value: Any, number: int) -> Any:
        key, heading = self.taken[name].key, self.taken[name].heading
        column = quoted(heading.text)
        if isinstance(value, Unreadable):
            if not key.lenient:
                all_wrong = all(isinstance(each, Unreadable) for each in heading.values(self.readers[name]))
                doubt = f" If this column is not {name}, add --column {name}=none."
                cause = f"{quoted(value.cell)} in column {column} {value.fault}"
                raise self.sheet.error(
                    number, cause, value.remedy + (doubt if all_wrong and heading.text != name else "")
                )
            self.unread.setdefault(name, []).append(number)
            return None
        if value is None and key.required and not key.blank:
            raise self.sheet.error(number, f"column {column} has no value", "Fill it in, or remove the row.")
        return value
