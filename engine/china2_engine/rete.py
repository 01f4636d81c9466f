"""One rule's Rete network, built from experta's nodes. This is the only module that touches experta.

experta's nodes test the facts, join them and keep the negations. They are wired here and not by its KnowledgeEngine,
whose agenda has no repeatable order, and entered past the wrappers that copy and log every token. Each two-input
node's memory is split by the values it joins on, so a join looks only at the facts that can match.
"""

import collections
import collections.abc
import heapq
import logging
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from operator import itemgetter
from typing import Any, TypeAlias

from china2_engine.errors import LanguageError, RuleError
from china2_engine.facts import Fact
from china2_engine.rules import Calculation, Pattern, Rule


@contextmanager
def _importing_experta() -> Iterator[None]:
    """Add the alias that frozendict 1.2 needs, and keep experta from configuring the program's logging."""
    lent = not hasattr(collections, "Mapping")
    vars(collections).setdefault("Mapping", collections.abc.Mapping)
    logging.root.addHandler(handler := logging.NullHandler())
    try:
        yield
    finally:
        logging.root.removeHandler(handler)
        if lent:
            del vars(collections)["Mapping"]


with _importing_experta():
    from experta import watchers
    from experta.matchers.rete import nodes
    from experta.matchers.rete.token import Token

watchers.unwatch("MATCH", "MATCHER")

MAX_MATCHES = 300_000

# A match holds the variables bound so far and, under marks "#0", "#1"..., the number of the fact each premise took.
Match: TypeAlias = dict[str, Any]
_Inlet: TypeAlias = Callable[[bool, Match], None]  # told that a match now holds (True) or no longer does
_Admit: TypeAlias = Callable[[Fact, int], None]  # given a fact and its number

_VALID, _INVALID = Token.TagType.VALID, Token.TagType.INVALID
_NO_FACTS: frozenset[Any] = frozenset()


def _picker(names: Sequence[str]) -> Callable[[Match], Any]:
    """A function that gives a match's values under these names, as something to hash and to sort by."""
    return itemgetter(*names) if names else lambda _: ()


class _Queue:
    """The matches that have reached one point of a rule. Those made of the earliest facts come out first."""

    def __init__(self, marks: Sequence[str]) -> None:
        self.matches: dict[Any, Match] = {}
        self.order: list[Any] = []  # a heap, which may still list matches that were withdrawn
        self._numbers = _picker(marks)

    def receive(self, holds: bool, match: Match) -> None:
        """Add a match, or withdraw one that no longer holds."""
        numbers = self._numbers(match)
        if holds:
            self.matches[numbers] = match
            heapq.heappush(self.order, numbers)
        else:
            self.matches.pop(numbers, None)

    def first(self) -> Match:
        while self.order[0] not in self.matches:
            heapq.heappop(self.order)
        return self.matches[self.order[0]]

    def take(self) -> Match:
        self.first()
        return self.matches.pop(heapq.heappop(self.order))


@dataclass(slots=True, eq=False)
class _Token:
    """What experta's nodes need of a token, without its own class's copying and validation."""

    tag: Any
    data: Any
    context: Match

    def is_valid(self) -> bool:
        return self.tag is _VALID

    def to_info(self) -> tuple[Any, Match]:
        return self.data, self.context


@dataclass(slots=True, eq=False)
class _Feed:
    """The input for one pattern's facts. It does no work until a partial match reaches it."""

    kind: str
    admit: _Admit
    open: bool = False
    seen: int = 0


def _tested(literals: Mapping[str, Any], admit: _Admit) -> _Admit:
    """Admit only the facts that have these values."""
    node = nodes.FeatureTesterNode(lambda fact: fact.has(literals))
    node.add_child(admit, lambda token: admit(token.data[0], token.context["#"]))
    return lambda fact, number: node._activate(_Token(_VALID, (fact,), {"#": number}))


class Network:
    """Finds every way in which a rule's premises hold, as facts are added.

    `complete` holds the matches ready to fire, `requests` those that have reached an `ask`, and `faults` those at
    which an expression failed: a later fact may yet withdraw such a match, so its error waits for the rule's turn.
    """

    def __init__(self, rule: Rule) -> None:
        self.rule = rule
        self.marks = self._marks_before(len(rule.premises))
        self.requests: list[tuple[int, Pattern, _Queue]] = []
        self.faults: dict[tuple[int, Any], RuleError] = {}
        self._memories: list[Any] = [self.faults]
        self._feeds: list[_Feed] = []  # last premise first
        self._facts: Sequence[Fact] = ()
        self._numbers: Mapping[str, list[int]] = {}
        self._matches = 0
        self.complete = self._queue(len(rule.premises))
        self._start = self._wire()
        self.started = False

    def update(self, facts: Sequence[Fact], numbers: Mapping[str, list[int]]) -> None:
        """Take in the facts that are new since the last update; `numbers` lists each kind's places in `facts`."""
        if self.started:
            for feed in self._feeds:
                if feed.open:
                    self._catch_up(feed)
        else:
            self.started, self._facts, self._numbers = True, facts, numbers
            self._start(True, {})

    def reset(self) -> None:
        for memory in self._memories:
            memory.clear()
        for feed in self._feeds:
            feed.open, feed.seen = False, 0
        self.started, self._facts, self._numbers, self._matches = False, (), {}, 0

    def _catch_up(self, feed: _Feed) -> None:
        feed.open = True
        if (found := self._numbers.get(feed.kind)) and (seen := feed.seen) < len(found):
            feed.seen = len(found)
            for number in found[seen:]:
                feed.admit(self._facts[number], number)

    def _marks_before(self, end: int) -> list[str]:
        premises = enumerate(self.rule.premises[:end])
        return [f"#{at}" for at, premise in premises if isinstance(premise, Pattern) and premise.mode != "not"]

    def _queue(self, position: int) -> _Queue:
        queue = _Queue(self._marks_before(position))
        self._memories += [queue.matches, queue.order]
        return queue

    def _wire(self) -> _Inlet:
        """Chain the premises from last to first, which is also the cheapest order in which to feed them facts."""
        onward: _Inlet = self.complete.receive
        for position, premise in reversed(list(enumerate(self.rule.premises))):
            if isinstance(premise, Calculation):
                onward = self._calculation(position, premise, onward)
            elif position == 0 and premise.mode == "match":
                opening = self._feed(position, premise, onward)
                return lambda *_: self._catch_up(opening)
            else:
                onward = self._join(position, premise, onward)
                if premise.mode == "ask":
                    onward = self._request(position, premise, onward)
        return onward

    def _feed(self, position: int, pattern: Pattern, onward: _Inlet) -> _Feed:
        """A feed that sends `onward` each fact that fits the pattern."""
        mark, bind = f"#{position}", pattern.bind_variables

        def admit(fact: Fact, number: int) -> None:
            if (match := bind(fact)) is not None:
                match[mark] = number
                onward(True, match)

        self._feeds.append(feed := _Feed(pattern.kind, _tested(pattern.literals, admit) if pattern.literals else admit))
        return feed

    def _join(self, position: int, pattern: Pattern, onward: _Inlet) -> _Inlet:
        """Pair the matches so far with the facts that fit the pattern or, for a `not`, pass those with no pair."""
        negated, bound = pattern.mode == "not", self.rule.bound_before(position)
        shared = _picker([name for name in pattern.variables.values() if name in bound])
        node = (nodes.NotNode if negated else nodes.OrdinaryMatchNode)(lambda one, other: shared(one) == shared(other))
        memories: dict[Any, tuple[Any, Any]] = {}
        self._memories.append(memories)

        def recall(match: Match) -> None:
            if (memory := memories.get(key := shared(match))) is None:
                memory = memories[key] = ({} if negated else [], [])
            node.left_memory, node.right_memory = memory

        def left(holds: bool, match: Match) -> None:
            if not feed.open:
                self._catch_up(feed)
            recall(match)
            tag = _VALID if holds else _INVALID
            # A NotNode keeps its left tokens as keys, for which it needs experta's own kind.
            node._activate_left(
                tuple.__new__(Token, (tag, _NO_FACTS, match)) if negated else _Token(tag, _NO_FACTS, match)
            )

        def right(_: bool, match: Match) -> None:
            recall(match)
            node._activate_right(_Token(_VALID, _NO_FACTS, match))

        def joined(token: Any) -> None:
            self._matches += 1
            if self._matches > MAX_MATCHES:
                cause = f"Its premises match in more than {MAX_MATCHES:,} ways."
                raise self.rule.error(pattern.line, cause, "Tie its patterns together with shared variables or a test.")
            onward(token.tag is _VALID, token.context)

        node.add_child(self, joined)
        feed = self._feed(position, pattern, right)
        return left

    def _request(self, position: int, pattern: Pattern, onward: _Inlet) -> _Inlet:
        queue = self._queue(position)
        self.requests.insert(0, (position, pattern, queue))

        def reached(holds: bool, match: Match) -> None:
            queue.receive(holds, match)
            onward(holds, match)

        return reached

    def _calculation(self, position: int, premise: Calculation, onward: _Inlet) -> _Inlet:
        name, value_of, numbers = premise.name, premise.expression.value, _picker(self._marks_before(position))

        def calculate(holds: bool, match: Match) -> None:
            try:
                value = value_of(match)
            except LanguageError as error:
                if holds:
                    self.faults[position, numbers(match)] = self.rule.error(premise.line, error.cause, error.remedy)
                else:
                    self.faults.pop((position, numbers(match)), None)
                return
            if name:
                onward(holds, {**match, name: value})
            elif value:
                onward(holds, match)

        return calculate
