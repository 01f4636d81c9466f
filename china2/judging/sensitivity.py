"""How far the inputs could move before the verdict on one wall changes. The wall is held as it is."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from china2.acoustics import decibels
from china2.judging.analysis import Analysis
from china2.judging.dwelling_counts import counted
from china2.judging.quick_verdict import reduced_by
from china2.judging.results import ReceptorResult, Result, Sensitivity
from china2.judging.verdict import Search, judge
from china2.judging.wall_cost import WallCost, outlay_of
from china2.study.policy import ROUNDING_STEPS
from china2_engine import Fact

REACH_DB = 10
STEPS_PER_DB = 10
_PAST = 1e-6

Shifted = tuple[float, Sequence[ReceptorResult]]


class Flip(NamedTuple):
    """The size of a change, and the verdict that it brings; or neither."""

    size: float | None = None
    to: str | None = None


def sensitivity(
    analysis: Analysis, result: Result, outlay: WallCost | None = None, *, area_from_cost: bool = False
) -> Sensitivity:
    """Move each input a tenth of a decibel at a time, and let the verdict rules judge the wall again.

    With `area_from_cost`, the area was not given, and is the cost over the unit cost.
    """
    spent = outlay or outlay_of(result.barriers)

    def verdict(receptors: Sequence[ReceptorResult], outlay: WallCost = spent) -> str:
        wall = ("the wall", outlay) if result.tests else None
        return judge(result.study, receptors, wall, Search(), analysis.knowledge).verdict

    def first_flip(walk: Iterable[Shifted]) -> Flip:
        verdicts = ((abs(shift), verdict(receptors)) for shift, receptors in walk)
        return next((Flip(size, to) for size, to in verdicts if to != now), Flip())

    now = verdict(result.receptors)
    down, up = (first_flip(_with_levels_moved(analysis, result, way)) for way in (-1, 1))
    less, more = (
        None if flip.size is None else abs(100 * (decibels.energy(way * flip.size) - 1))
        for way, flip in ((-1, down), (1, up))
    )
    smaller, larger = (first_flip(_with_reductions_moved(result, way) if result.tests else ()) for way in (-1, 1))
    price_flip = _inferred_area_flip if area_from_cost else _unit_cost_flip
    price = price_flip(result, spent, now, lambda outlay: verdict(result.receptors, outlay))
    facts = [
        Fact("leeway", wall=bool(result.tests), reach=REACH_DB),
        Fact("flip", of="levels", way="fall", decibels=down.size, percent=less, to=down.to),
        Fact("flip", of="levels", way="rise", decibels=up.size, percent=more, to=up.to),
        Fact("flip", of="reductions", way="smaller", decibels=smaller.size, to=smaller.to),
        Fact("flip", of="reductions", way="larger", decibels=larger.size, to=larger.to),
        Fact("flip", of="unit cost", percent=price.size, to=price.to),
    ]
    trace = analysis.knowledge.reasoner("sensitivity").run(facts, ask_user=False)
    told = (firing for firing in trace.firings if all(fact.kind != "flipped" for fact in firing.conclusions))
    message = " ".join(firing.because for firing in told)
    return Sensitivity(down.size, up.size, less, more, smaller.size, larger.size, price.size, message)


def _shifts(way: int) -> Iterator[float]:
    return (way * step / STEPS_PER_DB for step in range(1, REACH_DB * STEPS_PER_DB + 1))


def _with_levels_moved(analysis: Analysis, result: Result, way: int) -> Iterator[Shifted]:
    """The receptors at each shift of the build levels that could change a test."""
    shifts, places = list(_shifts(way)), {place.id: place for place in analysis.places}
    homes = [home for home in counted(result.receptors) if home.build is not None]
    unknown = [home for home in counted(result.receptors) if home.build is None]
    policy = result.study.policy

    def flips_at(home: ReceptorResult) -> float | None:
        """The first shift that changes whether it is impacted: near where the policy's figures put it, by the rules."""
        assert home.build is not None
        compared = home.traces[0].first("receptor")
        if home.impacted != (way < 0) or compared is None:
            return None
        gaps = [compared["criterion"] - policy.approach - compared["build"]]
        gaps += [] if home.increase is None else [policy.substantial_increase - home.increase]
        blur = ROUNDING_STEPS[policy.rounding] + _PAST
        for shift in (shift for shift in shifts if -blur <= way * (shift - min(gaps)) <= blur + 2 / STEPS_PER_DB):
            moved = replace(places[home.id], build=home.build + shift)
            if analysis.classifier.classify(moved).impacted != home.impacted:
                return shift
        return None

    flips = [flips_at(home) for home in homes]
    for shift in shifts:
        if policy.cost.allowances:
            homes = [replace(home, build=(home.build or 0) + way / STEPS_PER_DB) for home in homes]
        if shift in flips or policy.cost.allowances:
            homes = [replace(h, impacted=way > 0) if at == shift else h for h, at in zip(homes, flips, strict=True)]
            yield shift, [*homes, *unknown]


def _with_reductions_moved(result: Result, way: int) -> Iterator[Shifted]:
    """The receptors at each shift of the reductions that could change a test."""
    policy, homes = result.study.policy, counted(result.receptors)
    wanted = {policy.benefit, *(test.reduction for test in (*policy.feasibility, *policy.design_goal))}
    gaps = [policy.least_reaching(each) - home.reduction for each in wanted for home in homes if home.reduction]
    near = {round(gap * STEPS_PER_DB) + step for gap in gaps for step in (-1, 0, 1)}

    for shift in _shifts(way):
        if round(shift * STEPS_PER_DB) in near or policy.cost.max_cost_per_db_per_benefited:
            yield (
                shift,
                [reduced_by(home, home.reduction + shift, policy) if home.reduction else home for home in homes],
            )


def _unit_cost_flip(result: Result, spent: WallCost, now: str, verdict: Callable[[WallCost], str]) -> Flip:
    """The change in price that brings the tightest limit in dollars to its edge, if crossing it flips the verdict."""
    priced = [test for test in result.tests if test.name == "cost" and test.unit.startswith("$")]
    factors = [test.limit / test.value for test in priced if test.value and test.limit]
    if not factors or spent.cost is None:
        return Flip()
    factor = min(factors)
    beyond = factor * (1 + _PAST if factor >= 1 else 1 - _PAST)
    to = verdict(replace(spent, cost=spent.cost * beyond))
    return Flip() if to == now else Flip(100 * (factor - 1), to)


def _inferred_area_flip(result: Result, spent: WallCost, now: str, verdict: Callable[[WallCost], str]) -> Flip:
    """The same where the cost is fixed, so that a lower price means a larger wall."""
    sized = [test for test in result.tests if test.name == "cost" and test.unit == result.study.units.area]
    factors = [test.value / test.limit for test in sized if test.value and test.limit]
    if not factors or spent.area is None:
        return Flip()
    factor = max(factors)
    beyond = factor * (1 + _PAST if factor > 1 else 1 - _PAST)
    to = verdict(replace(spent, area=spent.area / beyond))
    return Flip() if to == now else Flip(100 * (factor - 1), to)
