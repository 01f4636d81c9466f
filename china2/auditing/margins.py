"""How near each receptor is to a threshold, and whether a small shift of all of them changes the verdict."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from china2.auditing.cost_averaging import Average, still_carried
from china2.core.knowledge import Knowledge
from china2.judging.dwelling_counts import counted
from china2.judging.findings import some_names
from china2.judging.results import ReceptorResult, Result
from china2.judging.verdict import Search, judge
from china2.judging.wall_cost import WallCost
from china2.study.model import Verdict
from china2.study.policy import NOISE_DIGITS, Policy

MOST_CLOSE_CALLS = 2_000


def reduction_thresholds(policy: Policy) -> list[float]:
    """The unrounded reductions at which a dwelling starts to count in some test."""
    wanted = {policy.benefit, *(test.reduction for test in (*policy.feasibility, *policy.design_goal))}
    return sorted(map(policy.least_reaching, wanted))


class Margins:
    """The services `close_call` and `verdict_flip`."""

    def __init__(self, result: Result, outlay: WallCost, average: Average | None, knowledge: Knowledge) -> None:
        self._result, self._outlay, self._average, self._knowledge = result, outlay, average, knowledge
        self._policy = result.study.policy
        self._homes = counted(result.receptors)

    def close_call(self, key: Mapping[str, Any]) -> list[dict[str, Any]]:
        """The receptors within the margin of an impact or a benefit."""
        benefit, calls = self._policy.least_reaching(self._policy.benefit), []
        for home in self._homes:
            past_benefit = None if home.reduction is None else round(home.reduction - benefit, NOISE_DIGITS)
            for of, gap in (("impact", self._past_impact(home)), ("benefit", past_benefit)):
                if gap is not None and -key["margin"] <= gap < key["margin"]:
                    calls.append({"receptor": home.id, "of": of, "gap": gap})
        return calls[:MOST_CLOSE_CALLS]

    def verdict_flip(self, key: Mapping[str, Any]) -> list[dict[str, Any]]:
        """The shifts by the margin, of every build level or every reduction, that change the verdict."""
        return list(self._flips(key["margin"]))

    def _flips(self, margin: float) -> Iterator[dict[str, Any]]:
        for of, move in (("build levels", self._level_moved), ("reductions", self._reduction_moved)):
            for way, shift in (("lower", -margin), ("higher", margin)):
                homes = [move(home, shift) for home in self._homes]
                changed = [new.id for new, old in zip(homes, self._homes, strict=True) if new is not old]
                if changed and (verdict := self._verdict(homes)) != self._result.verdict:
                    yield {"of": of, "way": way, "to": verdict.replace("_", " "), "names": some_names(changed)}

    def _verdict(self, homes: list[ReceptorResult]) -> Verdict:
        """Where an average carries the wall, it is worked out again, with the other areas as they are."""
        result, outlay, average = self._result, self._outlay, self._average
        judged = judge(result.study, homes, ("the wall", outlay) if result.tests else None, Search(), self._knowledge)
        moved = replace(result, verdict=judged.verdict, tests=judged.tests)
        carried = average is not None and still_carried(moved, outlay, average, self._knowledge)
        return result.verdict if carried else judged.verdict

    def _past_impact(self, home: ReceptorResult) -> float | None:
        """How far the build level could fall and leave an impact; negative where there is none."""
        compared, outdoors, policy = home.traces[0].first("receptor"), home.traces[0].first("build_level"), self._policy
        if compared is None or outdoors is None or home.build is None or home.threshold is None:
            return None
        level = home.build - (0 if compared["build"] == outdoors["level"] else outdoors["interior_reduction"])
        gap = level - policy.least_reaching(home.threshold)
        if home.increase is not None:
            gap = max(gap, home.increase - policy.least_reaching(policy.substantial_increase))
        return round(float(gap), NOISE_DIGITS)

    def _level_moved(self, home: ReceptorResult, shift: float) -> ReceptorResult:
        gap = self._past_impact(home)
        if gap is None or (gap >= 0) == (gap + shift >= 0):
            return home
        return replace(home, impacted=gap + shift >= 0)

    def _reduction_moved(self, home: ReceptorResult, shift: float) -> ReceptorResult:
        if not home.reduction:
            return home
        before, after = (round(home.reduction + by, NOISE_DIGITS) for by in (0, shift))
        if all((before >= least) == (after >= least) for least in reduction_thresholds(self._policy)):
            return home
        return replace(home, reduction=after, benefited=self._policy.benefits(after))
