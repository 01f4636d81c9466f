"""The patterns of knowledge/language/grammar: which concepts, in any order, make which request."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.knowledge import Knowledge
from china2.dialogue.language.lexicon import load_lexicon
from china2.dialogue.language.meaning import catalogue
from china2.dialogue.language.tokens import Token

Concepts = frozenset[str]


@dataclass(frozen=True)
class Pattern:
    """One way to make a request."""

    intent: str
    needs: tuple[Concepts, ...]
    """The line must hold one concept from each."""
    sequences: tuple[tuple[Concepts, Concepts], ...]
    """For each, one of the first concepts must stand just before one of the second."""
    forbids: Concepts
    accounts_for: Concepts

    @property
    def size(self) -> int:
        return len(self.needs) + len(self.sequences)

    def fits(self, tokens: Sequence[Token], present: Concepts) -> bool:
        if not self.forbids.isdisjoint(present) or any(group.isdisjoint(present) for group in self.needs):
            return False
        return all(_follows(tokens, first, second) for first, second in self.sequences)


@dataclass(frozen=True)
class Qualifier:
    """Qualifier: words that change a request, and the message to show when they cannot be honored."""

    concept: str
    says: str
    of: tuple[str, ...] = ()
    """The requests to which they matter, if not to all."""


def _follows(tokens: Sequence[Token], first: Concepts, second: Concepts) -> bool:
    """Adjacent, but for articles and padding: "a nice wall" is `a>wall`."""
    kept = [t for t in tokens if t.concepts & (first | second) or not t.has("filler", "a", "best", "aim", "noise")]
    return any(left.concepts & first and right.concepts & second for left, right in pairwise(kept))


def concepts_in(tokens: Sequence[Token]) -> Concepts:
    return frozenset().union(*(token.concepts for token in tokens))


class Grammar:
    """Every file of patterns, merged, so that a user's own file adds to the built-in ones."""

    def __init__(self, knowledge: Knowledge) -> None:
        common = knowledge.data("language/grammar/common.yaml")
        self.requests = catalogue(knowledge)
        self.slots: Mapping[str, Mapping[str, Any]] = knowledge.data("language/requests.yaml")["slots"]
        self.messages: Mapping[str, str] = common["messages"]
        self.qualifiers = tuple(
            Qualifier(concept, entry)
            if isinstance(entry, str)
            else Qualifier(concept, entry["says"], tuple(entry["of"]))
            for concept, entry in common["qualifiers"].items()
        )
        self.when_lost: Sequence[str] = common["when_lost"]
        self.never_bare_terms: Sequence[str] = common["never_bare_terms"]
        self.may_be_stated: Sequence[str] = common["may_be_stated"]
        self.may_be_asked: Sequence[str] = common["may_be_asked"]
        self.withdrawing: Sequence[str] = common["withdrawing"]
        self._groups: Mapping[str, str] = common["groups"]
        self.sets = {name: self._concepts(listed) for name, listed in common["sets"].items()}
        self.frames = {name: self._patterns(name, entry) for name, entry in common["frames"].items()}
        self.patterns: list[Pattern] = []
        for name, path in knowledge.files("language/grammar").items():
            try:
                self.patterns += self._checked(knowledge.data(f"language/grammar/{name}.yaml") or {}, knowledge)
            except InputError as error:
                raise InputError(error.cause, file=path, place=error.place, remedy=error.remedy) from None

    def _checked(self, data: Any, knowledge: Knowledge) -> Iterator[Pattern]:
        """A file's patterns. A misspelled concept would never match, so it is an error."""
        entries = data.get("patterns", {}) if isinstance(data, dict) else None
        if not isinstance(entries, dict):
            raise InputError("a file of grammar maps `patterns` to requests")
        known = load_lexicon(knowledge).concepts | {"all_panels"}
        for intent, entry in entries.items():
            if intent not in self.requests:
                raise InputError(f'"{intent}" is not a request', remedy=suggest(str(intent), self.requests))
            if not isinstance(entry, dict) or not isinstance(entry.get("when"), list):
                raise InputError("`when` must list its patterns", place=intent)
            for pattern in self._patterns(intent, entry):
                for concept in sorted((pattern.accounts_for | pattern.forbids) - known):
                    if not concept.startswith("$"):
                        raise InputError(f'"{concept}" is not a concept', place=intent, remedy=suggest(concept, known))
                yield pattern

    def frame(self, name: str, tokens: Sequence[Token]) -> Pattern | None:
        """The pattern by which the line fits a frame such as `supposing`, if it does."""
        present = concepts_in(tokens)
        return next((pattern for pattern in self.frames[name] if pattern.fits(tokens, present)), None)

    def _concepts(self, listed: str) -> Concepts:
        names = listed.replace("|", " ").split()
        return frozenset(concept for name in names for concept in self._groups.get(name, name).split("|"))

    def _patterns(self, intent: str, entry: Mapping[str, Any]) -> list[Pattern]:
        also, never = self._concepts(entry.get("also", "")), self._concepts(entry.get("never", ""))
        return [self._pattern(intent, str(text).split(), also, never) for text in entry["when"]]

    def _pattern(self, intent: str, terms: list[str], also: Concepts, never: Concepts) -> Pattern:
        forbids = never.union(*(self._concepts(term[1:]) for term in terms if term[0] == "!"))
        extra = also.union(*(self._concepts(term[1:]) for term in terms if term[0] == "+"))
        required = [[self._concepts(side) for side in term.split(">")] for term in terms if term[0] not in "!+"]
        needs = tuple(side for sides in required for side in sides)
        sequences = tuple((sides[0], sides[1]) for sides in required if len(sides) > 1)
        # What was parsed, such as a number or an id, is accounted for only by the slot that takes it.
        words = frozenset(concept for group in needs for concept in group if not concept.startswith("$"))
        return Pattern(intent, needs, sequences, forbids, extra | words)


@cache
def load_grammar(knowledge: Knowledge) -> Grammar:
    return Grammar(knowledge)
