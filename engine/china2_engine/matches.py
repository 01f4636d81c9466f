"""Matches of a rule's premises, and the order in which they are taken."""

import heapq
from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any, TypeAlias

# A match holds the variables bound so far and, under marks "#0", "#1"..., the number of the fact each premise took.
Match: TypeAlias = dict[str, Any]


def picker(names: Sequence[str]) -> Callable[[Match], Any]:
    """A function that gives a match's values under these names, as something to hash and to sort by."""
    return itemgetter(*names) if names else lambda _: ()


class Queue:
    """The matches that have reached one point of a rule. Those made of the earliest facts come out first."""

    def __init__(self, marks: Sequence[str]) -> None:
        self.matches: dict[Any, Match] = {}
        self.order: list[Any] = []  # a heap, which may still list matches that were withdrawn
        self._numbers = picker(marks)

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
