"""What the design rules would do next to any wall, for a user who is designing by hand."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from china2.acoustics.contributions import Panel
from china2.designing.heuristics.draft import DesignContext, Draft
from china2.designing.heuristics.rounds import Memory, Round
from china2.designing.heuristics.rule_design import starting_from
from china2.judging.results import Reason
from china2.optimiser.problem import Problem, Slots
from china2.optimiser.scoring import Score

if TYPE_CHECKING:
    from china2.judging.analysis import Analysis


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
    attempts = Round(draft, Memory({draft.score.slots})).play(one_move=False) if problem.panel_count else []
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
