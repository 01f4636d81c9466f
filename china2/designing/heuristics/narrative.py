"""Design narrative from the rules that fired: similar moves grouped into steps, and a few dropped moves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from math import isclose

from china2.designing.heuristics.draft import DesignContext, Draft
from china2.designing.heuristics.moves import compare
from china2.judging.results import Reason
from china2_engine import Fact, Firing

MOST_STEPS = 14
"""Kept moves are gathered until they make no more steps than this."""


@dataclass(frozen=True, eq=False)
class Attempt:
    """A move that was tried, with the rule that proposed it and the rule that kept or dropped it."""

    proposal: Firing
    verdict: Firing
    kept: bool
    before: Draft
    after: Draft


Episode = list[Attempt]


def tell(attempts: Sequence[Attempt], last: Draft, floors: Sequence[Firing], cut_short: bool) -> tuple[Reason, ...]:
    """The steps that led to the last draft, the moves that were dropped there, the floors, and how it ended."""
    kept = [attempt for attempt in attempts if attempt.kept]
    episodes = _gathered([list(like) for _, like in groupby(kept, key=lambda attempt: attempt.proposal.rule.id)])
    dropped = [step_of(attempt.proposal, attempt.verdict) for attempt in _notable(attempts, last)]
    ending = Fact(
        "design_ended",
        passes=last.score.passes,
        stopped_by=last.obstacle,
        built=bool(last.runs),
        wall=last.labels.wall(last.wall),
        price=last.problem.in_words(last.score.price),
        tried=len(attempts),
        kept=len(kept),
        cut_short=cut_short,
    )
    return (*map(_told, episodes), *dropped, *map(Reason.of, (*floors, *remarks(last.context, ending))))


def step_of(proposal: Firing, *rest: Firing) -> Reason:
    """Several rules' sentences as one step, credited to the rule that proposed the move."""
    return Reason(proposal.rule.id, " ".join(each.because for each in (proposal, *rest)), proposal.rule.source)


def remarks(context: DesignContext, *facts: Fact) -> tuple[Firing, ...]:
    """What the rules say of these facts."""
    return context.reasoner.run([context.job, *facts], ask_user=False).firings


def _gathered(episodes: list[Episode]) -> list[Episode]:
    """Merge the least important episode into the one before it, until there are few enough."""
    while len(episodes) > MOST_STEPS:
        slightest = min(range(1, len(episodes)), key=lambda place: _weight(episodes[place - 1], episodes[place]))
        episodes[slightest - 1 : slightest + 1] = [episodes[slightest - 1] + episodes[slightest]]
    return episodes


def _weight(earlier: Episode, episode: Episode) -> tuple[bool, float]:
    """An episode's importance: highest if it opens a new phase, then by its change in cost."""
    before, after = episode[0].before, episode[-1].after
    opening = earlier[0].before
    new_phase = (opening.score.passes, opening.lack > 0) != (before.score.passes, before.lack > 0)
    return new_phase, abs(after.score.price - before.score.price)


def _told(episode: Episode) -> Reason:
    """An episode's first move, how many followed, and the rules' verdict on what they did together."""
    first, last = episode[0], episode[-1]
    if first is last:
        return step_of(first.proposal, first.verdict)
    alike = all(attempt.proposal.rule is first.proposal.rule for attempt in episode)
    context = first.before.context
    repeats = remarks(context, Fact("moves_followed", count=len(episode) - 1, alike=alike))
    verdict = remarks(context, Fact("trial", number=0, **compare(first.before, last.after)))
    return step_of(first.proposal, *repeats, *verdict[:1])


def _notable(attempts: Sequence[Attempt], last: Draft) -> list[Attempt]:
    """Of the moves dropped at the end: the cheapest, and the cheapest that would serve more or differ in shape."""
    price = last.score.price
    dropped = [each for each in attempts if not each.kept and each.before is last]
    dropped = [each for each in dropped if not isclose(each.after.score.price, price)]
    dropped.sort(key=lambda each: each.after.score.price)
    cheaper = [each for each in dropped if each.after.score.price < price]
    costlier = dropped[len(cheaper) :]
    wider = [each for each in costlier if each.after.score.impacted_benefited > last.score.impacted_benefited]
    reshaped = [each for each in costlier if (each.after.wall < last.wall).any()]
    return [*((last.problem.aim == "protect" and wider) or reshaped)[:1], *cheaper[:1]]
