"""Finding the study's own names in a line: ids, policies and examples. An id is never corrected into another."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from china2.dialogue.language.lexicon import Lexicon, Phrase
from china2.dialogue.language.tokens import Token, at, joined, scan

_JOINERS = ("-", ".", "/", "−")
_NUMBERED = re.compile(r"[^\W\d]*[ _-]?0*([0-9]+)")


class Names:
    """Some names of one kind, found whatever their case, spacing and hyphens."""

    def __init__(self, names: Iterable[str]) -> None:
        self.order = {name: place for place, name in enumerate(names)}
        self._by_key: dict[Phrase, list[str]] = defaultdict(list)
        self._by_number: dict[int, list[str]] = defaultdict(list)
        for name in self.order:
            self._by_key[_key(scan(name))].append(name)
            if numbered := _NUMBERED.fullmatch(name[:40]):
                self._by_number[int(numbered[1])].append(name)
        self._openings = {key[:length] for key in self._by_key for length in range(1, len(key) + 1)}
        self.words = frozenset(word for key in self._by_key for word in key if word.isalpha())

    def numbered(self, number: float) -> str | None:
        """The name that a bare number stands for: "5" itself, or else the only one like "R5"."""
        names = self._by_number.get(int(number), []) if number == int(number) else []
        return next((name for name in names if name.isdigit()), names[0] if len(names) == 1 else None)

    def find(self, tokens: Sequence[Token], start: int) -> tuple[int, list[str]]:
        """How many tokens the longest name at `start` takes, and the names that they could be."""
        key: Phrase = ()
        found: tuple[int, list[str]] = (0, [])
        for index in range(start, len(tokens)):
            if tokens[index].text in _JOINERS and key:
                continue
            key = (*key, tokens[index].text)
            if key not in self._openings or tokens[index].has("$file"):
                break
            if key in self._by_key and not _run_on(tokens, index):
                found = (index + 1 - start, self._by_key[key])
        typed = joined(tokens[start : start + found[0]], ()).typed if found[0] else ""
        return (found[0], [typed]) if typed in found[1] else found


@lru_cache(maxsize=16)
def names_of(names: tuple[str, ...]) -> Names:
    return Names(names)


def _key(tokens: Sequence[Token]) -> Phrase:
    return tuple(token.text for token in tokens if token.text not in _JOINERS)


def _run_on(tokens: Sequence[Token], index: int) -> int:
    """How many more tokens belong to the id: R5 is not the start of R5b or R5-F, though it is of R5-R9."""
    following, suffix, beyond = (at(tokens, index + step) for step in (1, 2, 3))
    if following.glued and following.text == "-" and suffix.glued and suffix.text.isalpha() and len(suffix.text) < 4:
        return 0 if beyond.glued and beyond.has("digits") else 2
    return int(following.glued and following.text.isalnum())


def tag_names(tokens: Sequence[Token], kinds: Mapping[str, Names], lexicon: Lexicon) -> list[Token]:
    """Join each name into a token with the concept of its kind, whose value is the names that it could be."""
    tagged: list[Token] = []
    index = 0
    while index < len(tokens):
        length, token = _name_at(tokens, index, kinds, lexicon)
        tagged.append(token)
        index += length
    return tagged


def _name_at(tokens: Sequence[Token], start: int, kinds: Mapping[str, Names], lexicon: Lexicon) -> tuple[int, Token]:
    found = [(*names.find(tokens, start), kind) for kind, names in kinds.items() if not tokens[start].has("$file")]
    for length, names, kind in sorted(found, key=lambda entry: -entry[0]):
        span = tokens[start : start + length]
        if length and _stands_as_name(span, at(tokens, start - 1), names, kind, lexicon):
            return length, joined(span, [kind], tuple(names)) if len(names) == 1 else joined(span, ["$unknown"])
    return 1, tokens[start]


def _stands_as_name(span: Sequence[Token], before: Token, names: list[str], kind: str, lexicon: Lexicon) -> bool:
    """A name that is also a number or an everyday word needs some sign that it is meant as a name."""
    if before.glued and before.text.isalnum() and span[0].glued:
        return False
    introduced = bool(lexicon.concepts_of(before.text) & lexicon.listed(f"before_{kind[1:]}"))
    if not any(token.text.isalpha() for token in span):
        return len(span) > 1 and introduced  # single numbers are settled later, by their place in the request
    if len(span) > 1 or kind in ("$policy", "$example") or not lexicon.concepts_of(span[0].text):
        return True
    place = "land_use" in lexicon.concepts_of(span[0].text) and before.text not in ("a", "an", "to", "as")
    definite = kind == "$receptors" and (place or before.text == "the")
    return introduced or definite or (span[0].typed in names and before.text != "")


def tag_strange_ids(tokens: Sequence[Token], lexicon: Lexicon) -> list[Token]:
    """Mark what looks like an id and is none, such as R99, so that its digits are not taken for a number."""
    tagged: list[Token] = []
    index = 0
    while index < len(tokens):
        length = _strange_length(tokens, index, lexicon)
        tagged.append(joined(tokens[index : index + length], ["$unknown"]) if length else tokens[index])
        if tokens[index].text in lexicon.listed("panel_prefixes") and at(tokens, index + 1).has("digits"):
            tagged[-1] = tokens[index].only("panel")
        index += length or 1
    return tagged


def _strange_length(tokens: Sequence[Token], start: int, lexicon: Lexicon) -> int:
    head = tokens[start]
    digits = start + (2 if at(tokens, start + 1).text == "-" and tokens[start + 1].glued else 1)
    if head.concepts or not head.text.isalpha() or (head.glued and at(tokens, start - 1).has("digits")):
        return 0
    if not at(tokens, digits).has("digits") or not (tokens[digits].glued or head.text == "r"):
        return 0
    if len(head.text) > 3 or head.text in lexicon.listed("panel_prefixes") | lexicon.listed("not_id_prefixes"):
        return 0
    if len(head.text) > 1 and lexicon.knows(head.text):
        return 0
    return digits - start + 1 + _run_on(tokens, digits)
