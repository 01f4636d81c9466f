"""One round of design: the rules look at a draft, propose moves, ask what each would do, and keep or drop it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from china2.core.types import Fields
from china2.designing.heuristics import draft_facts
from china2.designing.heuristics.draft import Draft
from china2.designing.heuristics.moves import carry_out, compare
from china2.optimiser.problem import Slots
from china2_engine import Fact, Firing, Service

Query = Callable[..., Iterator[Fields]]
MOVE_KEY = ("do", "to", "amount", "after")


@dataclass(frozen=True, eq=False)
class Attempt:
    """A move that was tried, with the rule that proposed it and the rule that kept or dropped it."""

    proposal: Firing
    verdict: Firing
    kept: bool
    before: Draft
    after: Draft


@dataclass
class TabuList:
    """What spares the rules from going over old ground. A sweep is one pass down the list of heuristics."""

    visited: set[Slots] = field(default_factory=set)
    """The walls that have been drafts. None is offered again, so design ends whatever the rules keep."""
    exhausted: set[object] = field(default_factory=set)
    """The questions that led to no kept move in this sweep."""
    dropped: set[object] = field(default_factory=set)
    """The moves that were tried in this sweep and not kept."""
    sweep: int = 1

    def next_sweep(self) -> None:
        self.sweep += 1
        self.exhausted.clear()
        self.dropped.clear()


class Round:
    """The services that the rules may ask about one draft."""

    def __init__(self, draft: Draft, tabu: TabuList, out_of_time: Callable[[], bool] = bool) -> None:
        self._draft, self._tabu, self._out_of_time = draft, tabu, out_of_time
        self._asked: list[object] = []
        self._outcomes: list[Draft] = []

    def play(self, *, one_move: bool) -> list[Attempt]:
        """Every move that was judged, in order. With `one_move` the rules stop at the first that they keep."""
        draft = self._draft
        services: dict[str, Service] = {query.__name__: partial(self._look, query) for query in draft_facts.QUERIES}
        facts = [draft.context.job, self._state(one_move)]
        trace = draft.context.reasoner.run(facts, services=services | {"trial": self._try}, ask_user=False)
        attempts = []
        for trial in trace.all("trial"):
            key = {name: trial[name] for name in MOVE_KEY}
            kept = trace.first("kept", number=trial["number"])
            judged, move = kept or trace.first("dropped", number=trial["number"]), trace.first("move", **key)
            if judged and move and (verdict := trace.firing_of(judged)) and (proposal := trace.firing_of(move)):
                attempts.append(Attempt(proposal, verdict, bool(kept), draft, self._outcomes[trial["number"]]))
            if kept:
                self._tabu.dropped.discard(tuple(key.values()))
        found = any(attempt.kept for attempt in attempts)
        if not (found and draft.lack):
            self._tabu.exhausted.update(self._asked[:-1] if found else self._asked)
        return attempts

    def _state(self, one_move: bool) -> Fact:
        draft, stopped = self._draft, self._draft.score.stopped_by
        return Fact(
            "draft",
            bare=draft.score.slots == draft.walls.lowest,
            passes=draft.score.passes,
            short=draft.lack > 0,
            stopped_by=stopped.name if stopped else "nothing",
            strain=draft.strain or 0.0,
            sweep=self._tabu.sweep,
            one_move=one_move,
        )

    def _look(self, query: Query, key: Mapping[str, Any]) -> list[Fields]:
        question = (query.__name__, *key.values())
        if question in self._tabu.exhausted or self._out_of_time():
            return []
        self._asked.append(question)
        return list(query(self._draft, **key))

    def _try(self, move: Mapping[str, Any]) -> Fields | None:
        key = tuple(move[name] for name in MOVE_KEY)
        if key in self._tabu.dropped or self._out_of_time():
            return None
        self._tabu.dropped.add(key)
        after = carry_out(self._draft, move)
        if after is self._draft or after.score.slots in self._tabu.visited:
            return None
        self._outcomes.append(after)
        return compare(self._draft, after) | {"number": len(self._outcomes) - 1}
