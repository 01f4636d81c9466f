"""Design with a margin: the wall must pass as it is and with every reduction smaller, and is priced against none."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from china2.acoustics import decibels
from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.judging.design_results import Design, MarginCost
from china2.judging.results import Reason, Result, count, counted, meets_aim
from china2.judging.verdict import lessened
from china2.judging.wall_cost import describe, outlay_of, price_in_words
from china2.optimiser.deadline import Deadline
from china2.optimiser.problem import Problem
from china2_engine import Fact

PLAIN_SHARE = 0.4
"""The share of the time for the design with no margin."""


def design_with_margin(
    margin: float, time_limit: float, least: float, knowledge: Knowledge, search: Callable[[float, float], Design]
) -> Design:
    """The best wall with the margin. Where no wall passes even without it, that is the answer.

    `search(margin, seconds)` makes one design. The second gets `least` seconds, however long the acoustics took.
    """
    clock = Deadline(time_limit)
    plain = search(0.0, clock.share(PLAIN_SHARE).left)
    if plain.interrupted or not (plain.unfinished or _found(plain)):
        return _told(plain, None, margin, knowledge)
    wall = search(margin, max(clock.left, least))
    if not (_found(plain) or _found(wall)):
        return _told(plain, None, margin, knowledge)
    return _told(wall, plain, margin, knowledge)


def with_margin(problem: Problem, margin: float) -> Problem:
    """The problem in which every reduction is smaller by the margin. A home benefited without it keeps its screen."""
    if not margin:
        return problem
    sight = problem.sight and replace(problem.sight, benefit=problem.sight.benefit - margin)
    return replace(problem, build_energy=problem.build_energy * decibels.energy(-margin), sight=sight)


def protected(result: Result, margin: float) -> float:
    """The impacted dwellings that a wall benefits with the margin to spare."""
    if not margin:
        return result.counts.impacted_benefited
    return count(lessened(result.receptors, margin, result.study.policy)).impacted_benefited


def _found(design: Design) -> bool:
    return bool(design.area) and meets_aim(design, design.aim)


def _told(design: Design, plain: Design | None, margin: float, knowledge: Knowledge) -> Design:
    """The design with what its margin costs. `plain` is the best without one, or None if `design` is that."""
    held = plain is not None and _found(design)
    cost = MarginCost(margin, held)
    figures: dict[str, object] = {"interrupted": design.interrupted, "applied": plain is not None}
    if plain is not None and _found(plain):
        cost = replace(cost, without=plain.barriers, counts_without=plain.counts)
        figures["without"] = describe(plain.barriers, outlay_of(plain.barriers), plain.study.units)
        if held:
            area = design.area - plain.area
            dollars = None if design.cost is None or plain.cost is None else design.cost - plain.cost
            cost = replace(cost, extra_cost=dollars, extra_area=area)
            extra, base = (area, plain.area) if dollars is None else (dollars, plain.cost or 0.0)
            figures |= {
                "difference": price_in_words(design, less=plain) if extra >= 0 else price_in_words(plain, less=design),
                "percent": round(100 * extra / base, 6) if base else 0.0,
                "protected": design.counts.impacted_benefited,
                "protected_without": plain.counts.impacted_benefited,
                "proven": design.proof.status == plain.proof.status == "optimal",
            }
    facts = [Fact("design_margin", decibels=margin, held=held, **figures)]
    if held:
        facts.append(_benefits(design, margin))
    reasons = map(Reason.of, knowledge.reasoner("margin").run(facts, ask_user=False).firings)
    return replace(design, margin=cost, proof_reasons=(*design.proof_reasons, *reasons))


def _benefits(design: Design, margin: float) -> Fact:
    """The impacted dwellings benefited as the wall is and with the margin, and the receptors that differ."""
    homes = [home for home in counted(design.receptors) if home.impacted and home.benefited]
    thin = [home.id for home in lessened(homes, margin, design.study.policy) if not home.benefited]
    counts = {"benefited": design.counts.impacted_benefited, "kept": protected(design, margin)}
    return Fact("margin_benefits", decibels=margin, names=some_names(thin), **counts)
