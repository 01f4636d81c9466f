"""Putting a hand-made wall to the `consult` rules, which say what limits and constraints it breaks."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby, pairwise

from china2.dialogue.turn import Turn
from china2.expert.findings import findings_of, some_names
from china2.expert.result import Finding
from china2.phrases import spans
from china2.study.model import Barrier
from china2_engine import Fact

DIGITS = 4
"""Heights that agree to these decimals are one height, whatever a change of units did to them."""


def lapses(turn: Turn) -> tuple[Finding, ...]:
    """What is amiss with the shape of the study's wall, or with the analyst's constraints."""
    if not turn.has_wall:
        return ()
    facts = [fact for barrier in turn.study.proposed for fact in _shape(barrier, turn.units.length)]
    return findings_of(turn.knowledge.reasoner("consult").run([*facts, *_limits(turn)], ask_user=False))


def _shape(barrier: Barrier, unit: str) -> Iterator[Fact]:
    heights = [round(height, DIGITS) for height in barrier.heights or ()]
    if not any(heights):
        return
    steps = [(round(abs(a - b), DIGITS), number) for number, (a, b) in enumerate(pairwise(heights), 1) if a and b]
    if steps:
        size, number = max(steps, key=lambda step: step[0])
        limit = round(barrier.max_step, DIGITS)
        yield Fact("greatest_step", barrier=barrier.id, size=size, after=number, limit=limit, unit=unit)
    built = [number for number, height in enumerate(heights, 1) if height]
    inside = [number for number in range(built[0], built[-1]) if not heights[number - 1]]
    runs = sum(is_built for is_built, _ in groupby(heights, key=bool))
    yield Fact("built_runs", barrier=barrier.id, count=runs, open=spans(inside), panels=len(inside), gaps=barrier.gaps)
    yield Fact("tallest_panel", barrier=barrier.id, height=max(heights), unit=unit)
    options = {round(option, DIGITS) for option in barrier.options}
    odd = tuple(sorted(set(heights) - options))
    yield Fact("heights_used", barrier=barrier.id, odd=odd, options=tuple(sorted(options)), unit=unit)


def _limits(turn: Turn) -> Iterator[Fact]:
    study, wishes = turn.study, turn.work.wishes
    limits = {"the policy's": study.local_policy.max_height, "your": wishes.max_height if wishes else None}
    for whose, height in limits.items():
        if height is not None:
            yield Fact("height_cap", whose=whose, height=round(height, DIGITS))
    if wishes is not None:
        result = turn.result
        cost = None if result.cost is None else round(result.cost, 2)
        missed = [each.id for each in result.receptors if each.id in wishes.must_benefit and not each.benefited]
        yield Fact("analyst_wishes", budget=wishes.max_cost, cost=cost, missed=some_names(missed))
