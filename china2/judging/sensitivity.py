"""Sensitivity analysis: how far the inputs can move before the verdict on a fixed wall changes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from china2.acoustics import decibels
from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.core.types import Flags
from china2.judging.analysis import Analysis
from china2.judging.impact import impact_margin, reduced_by
from china2.judging.results import ReceptorResult, Result, Sensitivity, counted
from china2.judging.stated_limits import broken_limits_of
from china2.judging.verdict import Judgment, Search, judge, own_wall_rules
from china2.judging.wall_cost import WallCost, outlay_of
from china2.study.policy import NOISE_DIGITS
from china2_engine import Fact

REACH_DB = 10
STEPS_PER_DB = 10
_PAST = 1e-6

Shifted = Literal["build levels", "reductions"]


class Flip(NamedTuple):
    """The size of a change, and the verdict that it brings; or neither."""

    size: float | None = None
    to: str | None = None


class Shifts:
    """One wall, judged again with every build level or every reduction moved by the same number of decibels."""

    def __init__(self, result: Result, outlay: WallCost, knowledge: Knowledge) -> None:
        self._result, self._outlay, self._knowledge = result, outlay, knowledge
        self._policy = policy = result.study.policy
        self.homes = counted(result.receptors)
        impacts = np.array([impact_margin(home, policy) for home in self.homes], dtype=float)
        reductions = np.array([home.reduction or None for home in self.homes], dtype=float)
        self._margins = {
            "build levels": impacts[:, None],
            "reductions": reductions[:, None] - np.array(policy.reduction_thresholds),
        }

    def crossing(self, of: Shifted, shift: float, since: float = 0.0) -> Flags:
        """[home]: whether it crosses a threshold between two shifts."""
        before, after = (np.round(self._margins[of] + by, NOISE_DIGITS) >= 0 for by in (since, shift))
        return np.asarray((before != after).any(axis=1))

    def judged(self, of: Shifted, shift: float) -> Judgment:
        """The verdict after a shift."""
        if of == "reductions":
            policy = self._policy
            return self._judge([reduced_by(h, h.reduction + shift, policy) if h.reduction else h for h in self.homes])
        return self._judge(
            [
                replace(home, build=home.build + shift, impacted=shift > 0 if crosses else home.impacted)
                if home.build is not None and (crosses or self._policy.cost.allowances)
                else home
                for home, crosses in zip(self.homes, self.crossing(of, shift), strict=True)
            ]
        )

    def first_flip(self, of: Shifted, way: int, now: str) -> Flip:
        """The least shift down (-1) or up (1) that brings a verdict other than `now`."""
        cost = self._policy.cost
        moves_cost_limit = cost.max_cost_per_db_per_benefited if of == "reductions" else cost.allowances
        for step in range(1, REACH_DB * STEPS_PER_DB + 1):
            shift, last = way * step / STEPS_PER_DB, way * (step - 1) / STEPS_PER_DB
            matters = moves_cost_limit or self.crossing(of, shift, last).any()
            if matters and (to := self.judged(of, shift).verdict) != now:
                return Flip(abs(shift), to)
        return Flip()

    def price_flip(self, now: str, area_from_cost: bool) -> Flip:
        """The change in unit cost that brings the tightest limit to its edge, if crossing it flips the verdict.

        With `area_from_cost` the cost is fixed, so that a lower price means a larger wall.
        """
        spent, units = (
            self._outlay,
            (self._result.study.units.area,) if area_from_cost else ("$", "$/dB", "$/ft", "$/m"),
        )
        tests = [test for test in self._result.tests if test.name == "cost" and test.unit in units]
        room = min((test.limit / test.value for test in tests if test.value and test.limit), default=None)
        if room is None or (total := spent.area if area_from_cost else spent.cost) is None:
            return Flip()
        beyond = total * room * (1 + _PAST if room >= 1 else 1 - _PAST)
        outlay = replace(spent, area=beyond) if area_from_cost else replace(spent, cost=beyond)
        to = self._judge(self._result.receptors, outlay).verdict
        return Flip() if to == now else Flip(100 * ((1 / room if area_from_cost else room) - 1), to)

    def verdict(self) -> str:
        """The verdict on this wall alone, with nothing moved."""
        return self._judge(self._result.receptors).verdict

    def _judge(self, receptors: Sequence[ReceptorResult], outlay: WallCost | None = None) -> Judgment:
        wall = ("the wall", outlay or self._outlay) if self._result.tests else None
        broken = broken_limits_of(self._result)
        return judge(self._result.study, receptors, wall, Search(), self._knowledge, broken, worded=False)


def sensitivity(
    analysis: Analysis, result: Result, outlay: WallCost | None = None, *, area_from_cost: bool = False
) -> Sensitivity:
    """Move each input a tenth of a decibel at a time, and let the verdict rules judge the wall again.

    With `area_from_cost`, the area was not given, and is the cost over the unit cost.
    """
    if (doubt := result.trace.first("site_doubt")) is not None:
        return Sensitivity(None, None, None, None, None, None, None, _message(analysis, [doubt]))
    if own := own_wall_rules(analysis.knowledge):
        message = _message(analysis, [Fact("own_rules", ids=some_names(own))])
        return Sensitivity(None, None, None, None, None, None, None, message)
    shifts = Shifts(result, outlay or outlay_of(result.barriers), analysis.knowledge)
    now = shifts.verdict()
    down, up = (shifts.first_flip("build levels", way, now) for way in (-1, 1))
    less, more = (
        None if flip.size is None else abs(100 * (decibels.energy(way * flip.size) - 1))
        for way, flip in ((-1, down), (1, up))
    )
    smaller, larger = (shifts.first_flip("reductions", way, now) if result.tests else Flip() for way in (-1, 1))
    price = shifts.price_flip(now, area_from_cost)
    facts = [
        Fact("leeway", wall=bool(result.tests), reach=REACH_DB),
        Fact("flip", of="levels", way="fall", decibels=down.size, percent=less, to=down.to),
        Fact("flip", of="levels", way="rise", decibels=up.size, percent=more, to=up.to),
        Fact("flip", of="reductions", way="smaller", decibels=smaller.size, to=smaller.to),
        Fact("flip", of="reductions", way="larger", decibels=larger.size, to=larger.to),
        Fact("flip", of="unit cost", percent=price.size, to=price.to),
    ]
    message = _message(analysis, facts)
    return Sensitivity(down.size, up.size, less, more, smaller.size, larger.size, price.size, message)


def _message(analysis: Analysis, facts: Sequence[Fact]) -> str:
    trace = analysis.knowledge.reasoner("sensitivity").run(facts, ask_user=False)
    told = (firing for firing in trace.firings if all(fact.kind != "flipped" for fact in firing.conclusions))
    return " ".join(firing.because for firing in told)
