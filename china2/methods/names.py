"""Name lookup for the methods' catalogs, such as machines and kinds of track."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache

from china2.core.errors import InputError, suggest
from china2.core.phrases import quoted
from china2.study.frozen import Frozen
from china2.tables.column_kinds import plain_words
from china2.tables.table import Row


class Entry(Frozen):
    """An entry of a catalog in a knowledge file."""

    names: tuple[str, ...] = ()
    """What else people call it."""
    confirmed: bool = True
    """False where its figures have not been checked against their source."""


class Names:
    """Finds an entry by all the words of one of its names, in any case, order or number. It never guesses."""

    def __init__(self, what: str, entries: Mapping[str, Entry]) -> None:
        self.what = what
        spellings = [(name, other) for name, entry in entries.items() for other in entry.names]
        spellings += [(name, name) for name in entries]
        self._spellings = [*entries, *(spelling for _, spelling in spellings)]
        self._known = {form: name for name, spelling in spellings for form in _forms(spelling)}

    def find(self, text: str) -> str | None:
        joined, ordered = _forms(text)
        return self._known.get(joined) or self._known.get(ordered)

    def remedy(self, text: str) -> str:
        """The nearest name; for a word that several names hold, such as "pile driver", those names.

        A text that holds several names, such as "fragile historic church", draws them all, so that none is lost.
        """
        words = set(plain_words(text))
        holding = {self.find(each): None for each in self._spellings if words and words < set(plain_words(each))}
        held = {self.find(each): None for each in self._spellings if len(each) > 2 and set(plain_words(each)) < words}
        holding = holding or (held if len(held) > 1 else {})
        choices = " or ".join(f'"{name}"' for name in list(holding)[:6])
        return f"Did you mean {choices}?" if choices else suggest(text, self._spellings)

    def in_cell(self, row: Row, key: str, blank: str | None = None) -> str:
        """The entry that a cell names. `blank` stands for an empty cell, which without it is an error."""
        if (text := row[key]) is None:
            if blank is None:
                raise row.error(key, f"the {self.what} is missing", self.remedy(""))
            return blank
        return self._named(row, key, text)

    def all_in_cell(self, row: Row, key: str) -> list[str]:
        """The entries that a cell lists, with semicolons, commas, plus signs or "and" between them."""
        if (text := row[key]) is None:
            return []
        parts: Iterable[str] = [text] if self.find(text) else text.replace(" and ", ";").translate(_LISTS).split(";")
        return [self._named(row, key, part.strip()) for part in parts if part.strip()]

    def _named(self, row: Row, key: str, text: str) -> str:
        if (name := self.find(text)) is None:
            raise row.error(key, f"{quoted(text)} is not a known {self.what}", self.remedy(text))
        return name


_LISTS = str.maketrans(",+", ";;")


def name_key(name: str) -> str:
    """A user's name for something, the same whatever its case, spacing, final period or form of accents."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()).removesuffix(".")


def option_choice(flag: str, given: str | None, choices: Iterable[str]) -> str:
    """One of an option's choices, in any case. The first is the default."""
    known = list(choices)
    if (choice := (given or known[0]).strip().lower()) not in known:
        raise InputError(f"{quoted(given)} is not one of its choices", place=flag, remedy=suggest(choice, known))
    return choice


@lru_cache(maxsize=4096)
def _forms(text: str) -> tuple[str, str]:
    words = plain_words(re.sub(r"(?<=\d)[.,]0+$", "", text.lower()))  # a spreadsheet may write category 2 as 2.0
    return "".join(words), " ".join(sorted(words))
