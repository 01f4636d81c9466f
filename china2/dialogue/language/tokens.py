"""Tokens: the words, numbers and marks of a line, each with the concepts that it may stand for."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from china2.core.numerals import NUMERAL, ungrouped

_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("‘’`´′ʼ", "'"),
        **dict.fromkeys("“”″", '"'),
        **dict.fromkeys("‐‑‒–—―−", "-"),
        "≤": "<=",
        "→": "->",
        "½": " 1/2",
        "¼": " 1/4",
        "¾": " 3/4",
    }
)
_PIECE = re.compile(
    rf"(?P<digits>{NUMERAL})"
    r"""
      | (?P<word>(?:ft|m)\^?2(?![0-9])|[^\W\d_]+(?:'[^\W\d_]+)?)
      | (?P<feet>(?<=[0-9])'(?![a-z']))
      | (?P<inches>(?<=[0-9])(?:"|''))
      | (?P<minus>(?<![^\s(,:=])-(?=\$?\.?[0-9]))
      | (?P<ignored>'s\b|(?<=[^\W\d])-(?=[^\W\d])|[\s'"()\[\]{}*_]|\.{3,}(?![0-9]))
      | (?P<mark>\.{2,}|->|<=|.)""",
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_MOST_DIGITS = 18


@dataclass(frozen=True)
class Token:
    """A stretch of the line. A concept such as `material:wood` carries a value; those starting `$` were parsed."""

    text: str
    typed: str = ""
    concepts: frozenset[str] = frozenset()
    value: Any = None
    glued: bool = False
    """No space stands before it."""

    def has(self, *concepts: str) -> bool:
        return not self.concepts.isdisjoint(concepts)

    def named(self, family: str) -> str | None:
        """Its value in a family: "wood" for the family `material`."""
        values = (concept.partition(":")[2] for concept in self.concepts if concept.startswith(f"{family}:"))
        return min(values, default=None)

    def also(self, *concepts: str) -> Token:
        return replace(self, concepts=self.concepts.union(concepts))

    def only(self, *concepts: str) -> Token:
        return replace(self, concepts=frozenset(concepts))


NOTHING = Token("")

Found = tuple[Token, int] | None
"""One token for a stretch of the line, and the index after that stretch."""


def at(tokens: Sequence[Token], index: int) -> Token:
    """The token there, or one with no concepts beyond either end."""
    return tokens[index] if 0 <= index < len(tokens) else NOTHING


def any_has(tokens: Iterable[Token], *concepts: str) -> bool:
    return any(not token.concepts.isdisjoint(concepts) for token in tokens)


def indexes_of(tokens: Sequence[Token], *concepts: str) -> list[int]:
    return [index for index, token in enumerate(tokens) if not token.concepts.isdisjoint(concepts)]


def rewrite(tokens: Sequence[Token], read: Callable[[Sequence[Token], int], Found]) -> list[Token]:
    """The tokens with one in place of each stretch that `read` recognizes."""
    rewritten: list[Token] = []
    index = 0
    while index < len(tokens):
        token, index = read(tokens, index) or (tokens[index], index + 1)
        rewritten.append(token)
    return rewritten


def joined(tokens: Sequence[Token], concepts: Iterable[str], value: Any = None) -> Token:
    """One token in place of several."""
    typed = "".join(token.typed if token.glued else f" {token.typed}" for token in tokens).strip()
    return Token(" ".join(token.text for token in tokens), typed, frozenset(concepts), value, tokens[0].glued)


def printable(line: str) -> str:
    """The line with spaces for its control characters, and without invisible ones."""
    if line.isprintable():
        return line
    visible = (character for character in line if unicodedata.category(character) != "Cf")
    return "".join(character if character.isprintable() else " " for character in visible)


def holds(line: str, pattern: str) -> bool:
    """Whether a regular expression is found in the line, whatever its case and apostrophes."""
    return re.search(pattern, re.sub("['’]", "", line.strip()), re.IGNORECASE) is not None


def scan(text: str) -> list[Token]:
    """Split text into lower-case words, numbers and marks. Apostrophes vanish, and 2' is 2 ft."""
    tokens: list[Token] = []
    end = -1
    for piece in _PIECE.finditer(_normalized(text)):
        if piece.lastgroup != "ignored":
            tokens.append(_token(piece.lastgroup or "", piece.group(), glued=piece.start() == end))
            end = piece.end()
    return tokens


def _normalized(text: str) -> str:
    return unicodedata.normalize("NFKC", text.translate(_LOOKALIKES))


def replaced(line: str, tokens: Sequence[Token], changes: Mapping[tuple[int, int], str]) -> str:
    """The line with other words in place of some stretches of its tokens, each given by its start and its end."""
    line, places, done = _normalized(printable(line)), [], 0
    for token in tokens:
        start = max(line.find(token.typed, done), done)
        places.append((start, done := start + len(token.typed)))
    for (first, last), words in sorted(changes.items(), reverse=True):
        line = f"{line[: places[first][0]].rstrip()} {words}{line[places[last - 1][1] :]}"
    return " ".join(line.split())


def _token(kind: str, typed: str, *, glued: bool) -> Token:
    if kind == "digits" and len(typed) <= _MOST_DIGITS:
        digits = ungrouped(typed)
        return Token(digits, typed, frozenset({"digits"}), float(digits), glued)
    spelt_out = {"feet": "ft", "inches": "inches", "minus": "−"}
    text = ".." if typed.startswith("..") else typed.casefold().replace("'", "").replace("^", "")
    return Token(spelt_out.get(kind, text), typed, glued=glued)
