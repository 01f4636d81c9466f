"""Land use recognition from everyday words, including misspelled ones."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from itertools import pairwise

from china2.core.knowledge import BUILT_IN, Knowledge

WORDS = "language/descriptions.yaml"
_LONGEST_NAME = 4
_LETTER = re.compile(r"(?:(?:it is|it's|its|nac|activity|category|cat|class|type)\.? )*([a-g])\.?", re.IGNORECASE)
_SHORT, _LONG = 5, 9


def _outside_addresses(text: str, knowledge: Knowledge) -> tuple[list[str], bool]:
    """A text's words, in lower case, less the streets that it names; and whether it names any."""
    words = knowledge.data(WORDS)
    kept: list[str] = []
    found = False
    for clause in re.split(r"[,;:()/]| [-–] ", text.lower()):
        tokens: list[str] = []
        for token, following in pairwise([*re.findall(r"[^\W_]+", clause), ""]):
            tokens.append(token)
            if token not in (*words["streets"], *words["numbered_streets"]) or following in words["streets"]:
                continue
            start = _start_of_name(tokens, words["before_a_street"])
            numbered = tokens[start][0].isdigit()
            street = start < len(tokens) - 1 and (numbered or token in words["streets"])
            if street and tuple(map(_singular, tokens[-2:])) not in _phrases(knowledge):
                del tokens[start:]
                found = True
        kept += tokens
    return kept, found


def _start_of_name(tokens: list[str], stops: list[str]) -> int:
    """Where the street that ends these words starts: at its house number, if it has one."""
    start = len(tokens) - 1
    while start and len(tokens) - start <= _LONGEST_NAME and tokens[start - 1] not in stops:
        start -= 1
        if tokens[start][0].isdigit():
            break
    return start


def category_letter(words: str) -> str | None:
    """The activity category that words such as "b" or "category E" state outright."""
    found = _LETTER.fullmatch(" ".join(words.split()))
    return found[1].upper() if found else None


@lru_cache(maxsize=1024)
def kinds_of_use(words: str, knowledge: Knowledge = BUILT_IN) -> tuple[str, ...]:
    """Each kind of use that the words name: "church and playground" is a place of worship and a recreation area."""
    phrases = _phrases(knowledge)
    tokens = list(map(_singular, _outside_addresses(words, knowledge)[0]))
    if {"no", "not", "non"} & set(tokens):
        return ()
    return _scan(tokens, phrases) or _scan([_corrected(token, phrases) for token in tokens], phrases)


@lru_cache(maxsize=1024)
def only_an_address(words: str, knowledge: Knowledge = BUILT_IN) -> bool:
    """Whether the words say where a place is, and nothing of its use."""
    rest, found = _outside_addresses(words, knowledge)
    extras = knowledge.data(WORDS)["in_an_address"]
    return found and all(len(word) == 1 or not word.isalpha() or word in extras for word in rest)


def plainly_a_use(words: str, knowledge: Knowledge = BUILT_IN) -> bool:
    """Whether the words do nothing but name a use. "Orchard Estates" does more, and may be a name."""
    phrases, beside = _phrases(knowledge), knowledge.data(WORDS)["beside_a_use"]
    tokens = [_singular(token) for token in re.findall(r"[^\W\d_]+", words.lower())]
    inside = f" {' '.join(tokens)} "
    known = {word for phrase in phrases if f" {' '.join(phrase)} " in inside for word in phrase}
    return all(token in known or token in beside for token in tokens)


def _scan(tokens: list[str], phrases: dict[tuple[str, ...], str]) -> tuple[str, ...]:
    """The kinds of the longest phrases found, from left to right."""
    longest = max(map(len, phrases))
    kinds, at = [], 0
    while at < len(tokens):
        size = next((size for size in range(longest, 0, -1) if tuple(tokens[at : at + size]) in phrases), 0)
        if size:
            kinds.append(phrases[tuple(tokens[at : at + size])])
        at += size or 1
    return tuple(dict.fromkeys(kinds))


def _corrected(token: str, phrases: dict[tuple[str, ...], str]) -> str:
    """The known word that a token is a typo for. In a short word another letter makes another word: horse, house."""
    from rapidfuzz.distance import OSA

    slips = 0 if len(token) < _SHORT else 1 if len(token) < _LONG else 2
    for word in sorted({word for phrase in phrases for word in phrase if word[0] == token[0] and len(word) >= _SHORT}):
        swapped_letter = len(token) == len(word) == _SHORT and sorted(token) != sorted(word)
        if OSA.distance(token, word) <= slips and not swapped_letter:
            return word
    return token


def _singular(word: str) -> str:
    return re.sub(r"(?<=ch)es$|(?<=\w\w[^su])s$", "", re.sub(r"(?<=\w\w)ies$", "y", word))


@cache
def _phrases(knowledge: Knowledge) -> dict[tuple[str, ...], str]:
    by_kind: dict[str, list[str]] = knowledge.data("language/land_uses.yaml")
    return {tuple(map(_singular, phrase.split())): kind for kind, names in by_kind.items() for phrase in (kind, *names)}
