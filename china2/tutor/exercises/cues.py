"""What the readers of answers share: the words that tell how a line is meant, and the way to say that none does."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from china2.dialogue.language.lexicon import load_lexicon
from china2.dialogue.language.quantities import tag_quantities
from china2.dialogue.language.tokens import Token, scan
from china2.knowledge import BUILT_IN, Knowledge
from china2.tutor.setting import WORDS, Setting

OPEN, CLOSE = "⟦", "⟧"
"""Brackets that survive scanning."""
_SIGNS = str.maketrans({"(": OPEN, "[": OPEN, ")": CLOSE, "]": CLOSE, "#": " "})
_WEIGHTED = re.compile(r"(?i)\bdb ?\(a\)|(?<=\d)db ?\(a\)")
_DASH = re.compile(r"(?<=[^\W\d]) [-–] |—|(?<=\d) [-–] (?=[^\W\d]{2})")


@dataclass(frozen=True)
class Unclear:
    """A line that is about the answer but cannot be marked. `why` is a key of `unclear` in the tutor's words."""

    why: str
    literal: float | None = None
    """What it says if taken at its word, which may be a known mistake."""


def plain(phrase: str) -> str:
    """A phrase as its scanned words, parted by single spaces."""
    return " ".join(token.text for token in scan(phrase.translate(_SIGNS)))


def any_of(phrases: Iterable[str]) -> str:
    """A pattern for any of these, the longest first, in a line of words parted by single spaces."""
    ways = sorted(filter(None, map(plain, phrases)), key=lambda phrase: (-len(phrase), phrase))
    return rf"(?<!\S)(?:{'|'.join(map(re.escape, ways)) or '(?!)'})(?!\S)"


@cache
def cues(knowledge: Knowledge) -> dict[str, str]:
    """A pattern for each list of `cues` in the tutor's words."""
    lists = {**BUILT_IN.data(WORDS)["cues"], **(knowledge.data(WORDS) or {}).get("cues", {})}
    return {name: any_of(str(phrases).split(",")) for name, phrases in lists.items()}


def scanned(line: str) -> list[Token]:
    """The line's words, with its brackets kept and a comma for a dash between clauses."""
    return scan(_DASH.sub(" , ", _WEIGHTED.sub(" dBA", line)).translate(_SIGNS))


def with_quantities(tokens: list[Token], setting: Setting) -> list[Token]:
    lexicon = load_lexicon(setting.knowledge)
    return tag_quantities(lexicon.tag(tokens), lexicon, setting.units)


def settled(words: str, cue: Mapping[str, str]) -> str:
    """The words without their hedges, and with one word for each phrase that `pause` or a denial would break up."""
    words = re.sub(cue["denies_at_most"], "at most", re.sub(cue["denies_at_least"], "at least", words))
    words = re.sub(rf"({cue['correction']}) [,:]", r"\1", re.sub(cue["rules_out"], "not", words))
    return without(cue["hedge"], words)


def clauses(words: str, cue: Mapping[str, str]) -> Iterator[tuple[str, str, bool]]:
    """Each clause, after the joint that opens it, and whether it is an aside: a reason, or in brackets."""
    pieces = re.split(rf"({cue['reason']}|{cue['result']}|{cue['pause']}|(?<!\S)[,{OPEN}{CLOSE}](?!\S))", words)
    depth = 0
    for joint, clause in zip(["", *pieces[1::2]], pieces[::2], strict=True):
        depth += (joint == OPEN) - (joint == CLOSE)
        yield joint, clause.strip(), depth > 0 or bool(re.fullmatch(cue["reason"], joint))


def without(pattern: str, words: str) -> str:
    return " ".join(re.sub(pattern, " ", words).split())
