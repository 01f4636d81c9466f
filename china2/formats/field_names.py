"""Names of GIS layers and fields, matched by whole words: "Bridge" is no ridge, and "Stonewall" no wall."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

_LONGEST_NAME = 200
_LONGEST_TERM = 3


def squeezed(name: str) -> str:
    """A name in lower case, without spaces or marks."""
    return re.sub("[^a-z0-9]", "", name[:_LONGEST_NAME].lower())


def name_words(name: str) -> list[str]:
    """A name cut at marks, figures and capitals: "HvyPct_2045" is hvy, pct and 2045."""
    return [word.lower() for word in re.findall(r"[A-Z]+s?(?![a-z])|[A-Z]?[a-z]+|[0-9]+", name[:_LONGEST_NAME])]


def place_of(name: str, terms: Iterable[str], words: Any) -> int:
    """The number of the last word of a name that ends one of these squeezed terms; 0 if it has none."""
    return _place_of(name, tuple(terms), tuple(words["joined_words"]))


def says(name: str, terms: Iterable[str], words: Any) -> bool:
    """Whether a name holds any of these squeezed terms, as whole words or run together with `joined_words`."""
    return place_of(name, terms, words) > 0


@lru_cache(maxsize=4096)
def _place_of(name: str, terms: Sequence[str], joined: Sequence[str]) -> int:
    term, others = ("|".join(map(re.escape, some)) for some in (terms, joined))
    whole = re.compile(rf"(?:{term})(?:e?s)?")
    compound = re.compile(rf"(?:(?:{others})s?){{0,3}}{whole.pattern}(?:(?:{others})s?){{0,3}}")
    parts = name_words(name)
    for end in range(len(parts), 0, -1):
        phrases = ("".join(parts[start:end]) for start in range(max(0, end - _LONGEST_TERM), end))
        if compound.fullmatch(parts[end - 1]) or any(map(whole.fullmatch, phrases)):
            return end
    return 0
