"""The words and phrases of knowledge/language/words, and the concepts that each stands for."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from functools import cache
from itertools import product
from typing import Any

from china2.core.knowledge import Knowledge
from china2.dialogue.language.tokens import Token, joined

Phrase = tuple[str, ...]
_CHOICE = re.compile(r"\(([^()]*)\)")


class Lexicon:
    """Every file of words, merged, so that a user's own file adds to the built-in ones."""

    def __init__(self, knowledge: Knowledge, files: Sequence[Any] = ()) -> None:
        """`files` are the contents of other files of words, to use in place of those in language/words."""
        self._files = files or [
            knowledge.data(f"language/words/{name}.yaml") or {} for name in knowledge.files("language/words")
        ]
        self.units: Mapping[str, Mapping[str, Any]] = dict(self._entries("units"))
        self.slips: Mapping[str, str] = dict(self._entries("slips"))
        self.least_height: float = max(file.get("least_height", 0) for file in self._files)
        self._lists: dict[str, frozenset[str]] = {}
        self._endings = [pair for file in self._files for pair in file.get("endings", ())]
        self.phrases: dict[Phrase, set[str]] = defaultdict(set)
        for listed, meaning in self._meanings():
            for phrase in spell_out(listed):
                self.phrases[phrase].update(meaning)
        for uses in knowledge.data("language/land_uses.yaml").values():
            for use in uses:
                if "land_use" not in (concepts := self.phrases[tuple(use.split())]):
                    concepts.update(("land_use", f"land_use:{use}"))
        self.phrases = dict(self.phrases)
        self._openings = {phrase[:length] for phrase in self.phrases for length in range(1, len(phrase) + 1)}
        self.concepts = frozenset().union(*self.phrases.values())
        self.words = frozenset(word for phrase in self.phrases for word in phrase)

    def _entries(self, section: str) -> Iterator[tuple[str, Any]]:
        return ((str(key), value) for file in self._files for key, value in file.get(section, {}).items())

    def _meanings(self) -> Iterator[tuple[Any, Sequence[str]]]:
        yield from ((listed, [concept]) for concept, listed in self._entries("concepts"))
        yield from (([mark], concepts) for mark, concepts in self._entries("marks"))
        for family, values in self._entries("values"):
            yield from ((listed, [family, f"{family}:{value}"]) for value, listed in values.items())

    def listed(self, section: str) -> frozenset[str]:
        """One of the plain lists, such as `file_endings`."""
        if section not in self._lists:
            self._lists[section] = frozenset(word for file in self._files for word in file.get(section, ()))
        return self._lists[section]

    def stems(self, word: str) -> list[str]:
        """The word, then whatever it may be a plural, a tense or an American spelling of."""
        stems = [word[: -len(end)] + plain for end, plain in self._endings if word.endswith(end)]
        undoubled = [stem[:-1] for stem in stems if stem[-2:-1] == stem[-1:]]
        return [word, *(stem for stem in (*stems, *undoubled) if len(stem) > 2)]

    def knows(self, word: str) -> bool:
        return not self.words.isdisjoint(self.stems(word))

    def concepts_of(self, word: str) -> frozenset[str]:
        """What one word means when it stands alone."""
        return frozenset(next((self.phrases[stem,] for stem in self.stems(word) if (stem,) in self.phrases), ()))

    def tag(self, tokens: Sequence[Token], apart: Container[str] = ()) -> list[Token]:
        """Join the longest phrases, from the left, and give each its concepts. Those in `apart` are not joined."""
        stems = [self.stems(token.text) if _is_plain(token) else [] for token in tokens]
        tagged, index = [], 0
        while index < len(tokens):
            phrase = self._longest(stems, index, len(tokens))
            while len(phrase) > 1 and " ".join(token.text for token in tokens[index : index + len(phrase)]) in apart:
                phrase = self._longest(stems, index, index + len(phrase) - 1)
            length = len(phrase) or 1
            tagged.append(joined(tokens[index : index + length], self.phrases[phrase]) if phrase else tokens[index])
            index += length
        return tagged

    def _longest(self, stems: Sequence[Sequence[str]], start: int, end: int) -> Phrase:
        longest: Phrase = ()
        openings: list[Phrase] = [()]
        for index in range(start, end):
            grown = ((*opening, stem) for opening in openings for stem in stems[index])
            openings = [opening for opening in grown if opening in self._openings]
            if not openings:
                break
            longest = next((opening for opening in openings if opening in self.phrases), longest)
        return longest


@cache
def load_lexicon(knowledge: Knowledge) -> Lexicon:
    return Lexicon(knowledge)


def _is_plain(token: Token) -> bool:
    return not token.concepts or token.has("digits")


def spell_out(listed: str | Sequence[str]) -> Iterator[Phrase]:
    """Each phrase of a list, where "(step|roll) back" is two. Choices may be nested."""
    for entry in listed.split(",") if isinstance(listed, str) else listed:
        if "(" not in str(entry):
            yield tuple(str(entry).lower().split())
            continue
        parts = _CHOICE.split(entry)
        choices = [part.split("|") if index % 2 else [part] for index, part in enumerate(parts)]
        phrases = ["".join(chosen) for chosen in product(*choices)]
        yield from spell_out(phrases) if len(parts) > 1 else [tuple(entry.lower().split())]
