"""Design a wall by the rules alone, or suggest their next move to a user who designs by hand.

In each round the rules look at a draft, propose moves, ask what each would do, and keep or drop it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from china2.acoustics.contributions import Panel
from china2.core.types import Fields, Progress
from china2.designing.heuristics import draft_facts, site_facts
from china2.designing.heuristics.draft import DesignContext, Draft
from china2.designing.heuristics.moves import carry_out, compare
from china2.designing.heuristics.narrative import Attempt, remarks, tell
from china2.judging.analysis import Analysis
from china2.judging.findings import findings_of
from china2.judging.results import Finding, Reason
from china2.optimiser.allowed_walls import Slots
from china2.optimiser.deadline import ENDLESS, Deadline
from china2.optimiser.problem import Problem
from china2.optimiser.scoring import Score
from china2_engine import Fact, Service, Trace

Query = Callable[..., Iterator[Fields]]
MOVE_KEY = ("do", "to", "amount", "after")
MOST_MOVES = 2_000
"""Iteration limit, for custom rules that keep every move. The built-in rules end long before it."""


@dataclass
class TabuList:
    """Tabu list, which keeps the rules from repeating work. A sweep is one pass through the heuristics."""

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

    def __init__(self, draft: Draft, tabu: TabuList, clock: Deadline = ENDLESS) -> None:
        self._draft, self._tabu, self._clock = draft, tabu, clock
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
        draft = self._draft
        return Fact(
            "draft",
            bare=draft.score.slots == draft.walls.lowest,
            passes=draft.score.passes,
            short=draft.lack > 0,
            stopped_by=draft.score.stopped_by or "nothing",
            strain=draft.strain or 0.0,
            sweep=self._tabu.sweep,
            one_move=one_move,
        )

    def _look(self, query: Query, key: Mapping[str, Any]) -> list[Fields]:
        question = (query.__name__, *key.values())
        if question in self._tabu.exhausted or not self._clock.left:
            return []
        self._asked.append(question)
        return list(query(self._draft, **key))

    def _try(self, move: Mapping[str, Any]) -> Fields | None:
        key = tuple(move[name] for name in MOVE_KEY)
        if key in self._tabu.dropped or not self._clock.left:
            return None
        self._tabu.dropped.add(key)
        after = carry_out(self._draft, move)
        if after is self._draft or after.score.slots in self._tabu.visited:
            return None
        self._outcomes.append(after)
        return compare(self._draft, after) | {"number": len(self._outcomes) - 1}


def _starting_from(analysis: Analysis, problem: Problem, slots: Slots | None) -> tuple[Draft, tuple[Reason, ...]]:
    """An allowed wall at or near these slots, and what the rules say if it had to be changed."""
    context = DesignContext(analysis, problem)
    if slots is not None and len(slots) != problem.panel_count:
        raise ValueError(f"there are {len(slots)} slots for {problem.panel_count} panels")
    draft = Draft(context, Score(problem, problem.walls.lowest if slots is None else problem.walls.repair(slots)))
    if slots is None or draft.score.slots == tuple(slots):
        return draft, ()
    misshapen = Fact("misshapen", change=context.labels.change(np.array(slots), draft.wall))
    return draft, tuple(map(Reason.of, remarks(context, misshapen)))


@dataclass(frozen=True)
class RuleDesign:
    """The wall that the rules ended on, how they came to it, and what they noticed of the site."""

    slots: Slots
    story: tuple[Reason, ...]
    findings: tuple[Finding, ...]
    interrupted: bool
    """Whether Ctrl-C stopped the rules. The deadline does not set it."""
    cut_short: bool = False
    """Whether Ctrl-C or the deadline stopped the rules before they had run out of moves."""


def design_by_rules(
    analysis: Analysis,
    problem: Problem,
    *,
    start: Slots | None = None,
    clock: Deadline = ENDLESS,
    progress: Progress | None = None,
) -> RuleDesign:
    """Let the rules improve a wall, from `start` or from nothing, until none has a move that is kept.

    The same problem always gives the same wall, unless the clock or Ctrl-C cuts the work short at the best so far.
    """
    first, mended = _starting_from(analysis, problem, start)
    attempts: list[Attempt] = []
    interrupted = False
    try:
        _improve(first, attempts, clock, progress)
    except KeyboardInterrupt:
        interrupted = True
    last = next((attempt.after for attempt in reversed(attempts) if attempt.kept), first)
    cut_short, noticed = interrupted or not clock.left, None
    if problem.panel_count and not interrupted:
        try:
            noticed = _look_at_site(last)
        except KeyboardInterrupt:
            interrupted = True
    floors = [noticed.firing_of(floor) for floor in noticed.all("sound_floor")] if noticed else []
    story = tell(attempts, last, [firing for firing in floors if firing], cut_short)
    findings = findings_of(noticed) if noticed else ()
    return RuleDesign(last.score.slots, (*mended, *story), findings, interrupted, cut_short)


def _look_at_site(draft: Draft) -> Trace:
    """The rules' findings on the site, once its wall is drawn."""
    services = {query.__name__: partial(_answer, query, draft) for query in site_facts.QUERIES}
    return draft.context.reasoner.run([draft.context.job, Fact("site_in_question")], services=services, ask_user=False)


def _answer(query: Query, draft: Draft, key: Mapping[str, Any]) -> list[Fields]:
    return list(query(draft, **key))


def _improve(draft: Draft, attempts: list[Attempt], clock: Deadline, progress: Progress | None) -> None:
    """Run rounds, adding to `attempts`, until a whole sweep of the heuristics keeps nothing."""
    tabu, moved = TabuList({draft.score.slots}), False
    while draft.problem.panel_count and len(tabu.visited) <= MOST_MOVES and clock.left:
        played = Round(draft, tabu, clock).play(one_move=True)
        kept = next((attempt for attempt in played if attempt.kept), None)
        attempts += played[: played.index(kept) + 1] if kept else played
        if kept:
            draft, moved = kept.after, True
            tabu.visited.add(draft.score.slots)
            if progress:
                price = draft.problem.in_words(draft.score.price)
                progress(f"Designing by rules: move {len(tabu.visited) - 1}, {price}")
        elif moved:
            tabu.next_sweep()
            moved = False
        else:
            return


@dataclass(frozen=True)
class Suggestion:
    """One move that the rules would keep."""

    rule: str
    text: str
    """What the rule sees and advises."""
    effect: str
    """What changes and what comes of it, in the words of the rule that keeps the move."""
    source: str
    slots: Slots
    panels: tuple[Panel, ...]
    """The panels that change."""


def suggest(analysis: Analysis, problem: Problem, slots: Slots) -> tuple[Suggestion, ...]:
    """The best move of each rule that has one, best first. None is left when the rules would stop here.

    A wall whose shape is not allowed gets one suggestion, which fixes that. To ask about certain receptors, name them
    in the problem's `must_benefit`.
    """
    draft, mended = _starting_from(analysis, problem, slots)
    if mended:
        return tuple(_suggestion(reason, "", slots, draft) for reason in mended[:1])
    attempts = Round(draft, TabuList({draft.score.slots})).play(one_move=False) if problem.panel_count else []
    found: dict[str, Suggestion] = {}
    for attempt in sorted((each for each in attempts if each.kept), key=lambda each: _merit(each.after)):
        if all(attempt.after.score.slots != other.slots for other in found.values()):
            reason = Reason.of(attempt.proposal)
            found.setdefault(reason.rule, _suggestion(reason, attempt.verdict.because, slots, attempt.after))
    return tuple(found.values())


def _merit(draft: Draft) -> tuple[tuple[float, ...], tuple[float, ...]]:
    return draft.miss, draft.score.rank if draft.score.passes else (draft.score.price,)


def _suggestion(reason: Reason, effect: str, before: Slots, after: Draft) -> Suggestion:
    panels = tuple(after.problem.table.panels[panel] for panel in np.flatnonzero(after.wall != before))
    return Suggestion(reason.rule, reason.text, effect, reason.source, after.score.slots, panels)
