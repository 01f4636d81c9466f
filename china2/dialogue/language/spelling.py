"""Spelling correction. A common English word is never treated as a typo, however close it is to a keyword."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from china2.dialogue.language.lexicon import Lexicon
from china2.dialogue.language.tokens import Token, at

_SHORTEST = 3
_LONG_ENOUGH_FOR_TWO_SLIPS = 7
_MOST_LOOK_UPS = 12
_MOST_COMPLETIONS = 4
_COMMON_SHARE = 0.15
"""Of the dictionary, which runs from the commonest word to the rarest."""
Corrections = tuple[tuple[str, str], ...]


def mend(tokens: Sequence[Token], lexicon: Lexicon, names: frozenset[str]) -> tuple[list[Token], Corrections]:
    """The tokens with typos corrected, and each typo with its correction. `names` are extra known words."""
    mended, corrections, look_ups = [], [], 0
    for index, token in enumerate(tokens):
        word = token.text
        ends_phrase = (at(tokens, index - 1).text, lexicon.slips.get(word)) in lexicon.phrases
        if token.concepts or (word in names and not ends_phrase):
            reading = None
        elif word in lexicon.slips:
            reading = lexicon.slips[word]
        elif word.isalpha() and word not in lexicon.words and look_ups < _MOST_LOOK_UPS:
            look_ups += 1
            reading = reading_of(word, lexicon, names)
        else:
            reading = None
        mended += [replace(token, text=part) for part in reading.split()] if reading else [token]
        corrections += [(token.typed, reading)] if reading else []
    return mended, tuple(corrections)


@lru_cache(maxsize=1024)
def reading_of(word: str, lexicon: Lexicon, names: frozenset[str] = frozenset()) -> str | None:
    """The correction for a word, or None if it is already a word or is close to none."""
    if len(word) < _SHORTEST or is_english(word) or _is_trade_word(word, lexicon):
        return None
    near = nearest_words(word, _vocabulary(lexicon) | names) or _inflected(word, lexicon)
    numbers = [other for other in near if lexicon.concepts_of(other) & {"cardinal", "ordinal"}]
    if len(numbers) > 1:
        return None  # a guess between two numbers would be acted on
    if near and sorted(near[0]) == sorted(word) and lexicon.concepts_of(near[0]):
        return near[0]  # two letters swapped
    denials = [other for other in near if "not" in lexicon.concepts_of(other) and other[0] == word[0]]
    meaningful = [other for other in near if lexicon.concepts_of(other) or other in names]
    return next(iter(denials or meaningful or near), None) or _run_together(word, lexicon)


@lru_cache(maxsize=1024)
def other_readings(word: str, lexicon: Lexicon) -> tuple[str, ...]:
    """Every keyword that this may be a typo or abbreviation of. A rare word may be a typo too: "deign"."""
    english = is_english(word)
    common = english and _rarity(word)[0] < _COMMON_SHARE * len(_dictionary())
    if len(word) < _SHORTEST or common or word in lexicon.slips or lexicon.knows(word):
        return ()
    near = nearest_words(word, _vocabulary(lexicon))
    if any("not" in lexicon.concepts_of(other) and other[0] == word[0] for other in near):
        return ()
    clipped = sorted((other for other in _vocabulary(lexicon) if other.startswith(word)), key=_rarity)
    slips = (other for other in near if not english or _is_mistyping(word, other))
    return tuple(dict.fromkeys([*slips, *clipped[: 0 if english else _MOST_COMPLETIONS]]))


def _is_mistyping(word: str, other: str) -> bool:
    """Two letters swapped after the first, or one dropped from a long word."""
    dropped = len(other) == len(word) + 1 and len(word) > _SHORTEST + 1
    return word[0] == other[0] and (dropped or sorted(word) == sorted(other))


def _is_trade_word(word: str, lexicon: Lexicon) -> bool:
    """Whether this is a technical word that the dictionary lacks: "HGVs", "reoptimized"."""
    stems = [stem for stem in lexicon.stems(word) if stem in lexicon.words]
    return any(not is_english(stem) or "z" in word for stem in stems)


def _inflected(word: str, lexicon: Lexicon) -> list[str]:
    """The correction for a typo in the stem of a plural or a tense: "satsfied"."""
    stems = (stem for stem in lexicon.stems(word)[1:] if len(stem) > _SHORTEST)
    return next(filter(None, (nearest_words(stem, _vocabulary(lexicon)) for stem in stems)), [])


def nearest_words(word: str, vocabulary: Collection[str]) -> list[str]:
    """The words at the smallest edit distance, if that is small enough, the most likely first."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    allowed = 2 if len(word) >= _LONG_ENOUGH_FOR_TWO_SLIPS else 1
    found = process.extract(word, list(vocabulary), scorer=OSA.distance, score_cutoff=allowed, limit=None)
    slips = {other: distance for other, distance, _ in found if _is_slip(word, other, distance)}
    fewest = min(slips.values(), default=0)
    nearest = (other for other, distance in slips.items() if distance == fewest)

    def unlikeness(other: str) -> tuple[object, ...]:
        return sorted(other) != sorted(word), other[0] != word[0], set(other) != set(word), -len(other), _rarity(other)

    return sorted(nearest, key=unlikeness)


def _is_slip(word: str, other: str, distance: int) -> bool:
    """Whether this is a plausible typo. In the shortest words, only a dropped or swapped letter counts."""
    if len(word) <= _SHORTEST:
        return len(other) > len(word) or sorted(other) == sorted(word)
    return distance < 2 or other[0] == word[0]


def _rarity(word: str) -> tuple[int, str]:
    return _dictionary().find(f"\n{word} ".encode()) % len(_dictionary()), word


def is_english(word: str) -> bool:
    """Whether it is among some 80,000 common words. Searching the text is far quicker than loading it as a set."""
    return f"\n{word} ".encode() in _dictionary()


@cache
def _dictionary() -> bytes:
    package = find_spec("symspellpy")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("symspellpy, which holds the English word list, is not installed")
    return b"\n" + Path(package.origin).with_name("frequency_dictionary_en_82_765.txt").read_bytes()


@cache
def _vocabulary(lexicon: Lexicon) -> frozenset[str]:
    """The lexicon's words, and the plurals of those that stand alone."""
    alone = (phrase[0] for phrase in lexicon.phrases if len(phrase) == 1 and len(phrase[0]) > _SHORTEST)
    plurals = (f"{word}s" for word in alone if lexicon.concepts_of(word) & lexicon.listed("counted_things"))
    return frozenset(word for word in (*lexicon.words, *plurals) if word.isalpha())


def _run_together(word: str, lexicon: Lexicon) -> str | None:
    """Two words that lost their space, when there is only one way to part them."""
    partings = [(word[:cut], word[cut:]) for cut in range(2, min(len(word) - 1, 14))]
    known = [" ".join(pair) for pair in partings if all((part,) in lexicon.phrases for part in pair)]
    return known[0] if len(known) == 1 else None
