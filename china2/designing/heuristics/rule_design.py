"""Design a wall by the rules alone, or suggest their next move to a user who designs by hand."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from china2.acoustics.contributions import Panel
from china2.core.types import Fields
from china2.designing.heuristics import site_facts
from china2.designing.heuristics.draft import DesignContext, Draft
from china2.designing.heuristics.narrative import remarks, tell
from china2.designing.heuristics.rounds import Attempt, Query, Round, TabuList
from china2.judging.analysis import Analysis
from china2.judging.findings import findings_of
from china2.judging.results import Finding, Reason
from china2.optimiser.problem import Problem, Slots
from china2.optimiser.scoring import Score, score
from china2_engine import Fact, Trace


def starting_from(context: DesignContext, slots: Slots | None) -> tuple[Draft, tuple[Reason, ...]]:
    """An allowed wall at or near these slots, and what the rules say if it had to be changed."""
    problem = context.problem
    if slots is not None and len(slots) != problem.panel_count:
        raise ValueError(f"there are {len(slots)} slots for {problem.panel_count} panels")
    draft = Draft(context, score(problem, problem.walls.lowest if slots is None else problem.walls.repair(slots)))
    if slots is None or draft.score.slots == tuple(slots):
        return draft, ()
    misshapen = Fact("misshapen", change=context.labels.change(np.array(slots), draft.wall))
    return draft, tuple(map(Reason.of, remarks(context, misshapen)))


MOST_MOVES = 2_000
"""A stop for rules that keep any move at all. The built-in ones end long before."""


@dataclass(frozen=True)
class RuleDesign:
    """The wall that the rules ended on, how they came to it, and what they noticed of the site."""

    slots: Slots
    story: tuple[Reason, ...]
    findings: tuple[Finding, ...]
    interrupted: bool
    """Whether Ctrl-C stopped the rules. The deadline does not set it."""


def design_by_rules(
    analysis: Analysis,
    problem: Problem,
    *,
    start: Slots | None = None,
    deadline: float | None = None,
    progress: Callable[[str], None] | None = None,
) -> RuleDesign:
    """Let the rules improve a wall, from `start` or from nothing, until none has a move that is kept.

    The same problem always gives the same wall, unless `deadline`, a value of `time.monotonic()`, or Ctrl-C cuts the
    work short. The wall is then the best so far.
    """
    first, mended = starting_from(DesignContext(analysis, problem), start)
    attempts: list[Attempt] = []
    interrupted = False

    def out_of_time() -> bool:
        return deadline is not None and time.monotonic() > deadline

    try:
        _improve(first, attempts, out_of_time, progress)
    except KeyboardInterrupt:
        interrupted = True
    last = next((attempt.after for attempt in reversed(attempts) if attempt.kept), first)
    cut_short, noticed = interrupted or out_of_time(), None
    if problem.panel_count and not interrupted:
        try:
            noticed = _look_at_site(last)
        except KeyboardInterrupt:
            interrupted = True
    floors = [noticed.firing_of(floor) for floor in noticed.all("sound_floor")] if noticed else []
    story = tell(attempts, last, [firing for firing in floors if firing], cut_short)
    return RuleDesign(last.score.slots, (*mended, *story), findings_of(noticed) if noticed else (), interrupted)


def _look_at_site(draft: Draft) -> Trace:
    """What the rules make of the site, now that its wall is drawn."""
    services = {query.__name__: partial(_answer, query, draft) for query in site_facts.QUERIES}
    return draft.context.reasoner.run([draft.context.job, Fact("site_in_question")], services=services, ask_user=False)


def _answer(query: Query, draft: Draft, key: Mapping[str, Any]) -> list[Fields]:
    return list(query(draft, **key))


def _improve(
    draft: Draft, attempts: list[Attempt], out_of_time: Callable[[], bool], progress: Callable[[str], None] | None
) -> None:
    """Play rounds, adding to `attempts`, until a whole sweep of the heuristics keeps nothing."""
    tabu, moved = TabuList({draft.score.slots}), False
    while draft.problem.panel_count and len(tabu.visited) <= MOST_MOVES and not out_of_time():
        played = Round(draft, tabu, out_of_time).play(one_move=True)
        kept = next((attempt for attempt in played if attempt.kept), None)
        attempts += played[: played.index(kept) + 1] if kept else played
        if kept:
            draft, moved = kept.after, True
            tabu.visited.add(draft.score.slots)
            if progress:
                progress(f"Designing by rules: move {len(tabu.visited) - 1}, {draft.labels.price(draft.score.price)}")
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
    score: Score = field(repr=False, compare=False)
    """The new wall's price, reductions and tests."""


def suggest(analysis: Analysis, problem: Problem, slots: Slots) -> tuple[Suggestion, ...]:
    """The best move of each rule that has one, best first. None is left when the rules would stop here.

    A wall whose shape is not allowed gets one suggestion, which mends that. To ask about certain receptors, name them
    in the problem's `must_benefit`.
    """
    draft, mended = starting_from(DesignContext(analysis, problem), slots)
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
    return Suggestion(reason.rule, reason.text, effect, reason.source, after.score.slots, panels, after.score)
