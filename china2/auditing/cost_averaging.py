"""Averaging the cost of several areas' walls, as 23 CFR 772.13(k) allows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import fsum

from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.core.units import Units
from china2.judging.findings import findings_of
from china2.judging.results import Reason, Result
from china2.judging.wall_cost import WallCost
from china2.study.policy import NOISE_DIGITS
from china2_engine import Fact


@dataclass(frozen=True)
class AreaCost:
    """One area's figures for cost averaging."""

    policy: str
    terms: str
    """The policy's cost limits. Only areas under the same ones are averaged together."""
    others_pass: bool
    spent: tuple[float, ...]
    """For each of the policy's cost tests: dollars, or square meters."""
    allowed: tuple[float, ...]

    @property
    def times(self) -> float:
        return round(max(one / other for one, other in zip(self.spent, self.allowed, strict=True)), NOISE_DIGITS - 1)


@dataclass(frozen=True)
class CostAverage:
    """The cost average that lets an area's wall pass: how many areas it covers, and their cost over their limit."""

    areas: int
    times: float
    others: AreaCost
    """The other areas, as one."""


def area_cost(result: Result, outlay: WallCost, knowledge: Knowledge) -> AreaCost | None:
    """None for a study whose cost tests give no figure."""
    units, policy = result.study.units, result.study.policy
    tests = [test for test in result.tests if test.name == "cost"]
    if result.verdict == "no_impact" or not tests or any(not test.value or test.passed is None for test in tests):
        return None
    spent = [(outlay.area or 0) * units.metres**2 if test.unit == units.area else outlay.cost or 0 for test in tests]
    allowed = [total * (test.limit or 0) / (test.value or 1) for total, test in zip(spent, tests, strict=True)]
    facts = [
        Fact("area_test", name=test.name, passed=bool(test.passed), made=test.passed is not None)
        for test in result.tests
    ]
    passing = knowledge.reasoner("audit").run(facts, ask_user=False).first("bars_averaging") is None
    terms = policy.in_units(Units.METRIC).cost.model_dump_json()
    return AreaCost(policy.name, terms, passing, tuple(spent), tuple(allowed))


def average_costs(
    shares: Mapping[str, AreaCost], studies: int, knowledge: Knowledge
) -> tuple[dict[str, CostAverage], tuple[Reason, ...]]:
    """The areas that are over their limit but pass by cost averaging, and what the rules say of it."""
    reasoner = knowledge.reasoner("audit")
    carried: dict[str, CostAverage] = {}
    uncosted = reasoner.run([Fact("uncosted_areas", count=studies - len(shares))], ask_user=False)
    reasons = [Reason.of(firing) for firing in uncosted.firings]
    for policy, terms in dict.fromkeys((share.policy, share.terms) for share in shares.values()):
        alike = {name: share for name, share in shares.items() if (share.policy, share.terms) == (policy, terms)}
        facts = [
            Fact("area_cost", study=name, times=it.times, others_pass=it.others_pass) for name, it in alike.items()
        ]
        traces = [reasoner.run(facts, ask_user=False)]
        if pool := {fact["study"]: alike[fact["study"]] for fact in traces[0].all("in_average")}:
            times = _together(list(pool.values())).times
            over = [name for name in pool if traces[0].first("needs_average", study=name)]
            fact = Fact("pooled_cost", policy=policy, count=len(pool), times=times, over=some_names(over))
            traces.insert(0, reasoner.run([fact], ask_user=False))
            if traces[0].first("average_holds"):
                for name in over:
                    others = _together([share for other, share in pool.items() if other != name])
                    carried[name] = CostAverage(len(pool), times, others)
        firings = (trace.firing_of(fact) for trace in traces for fact in trace.all("average_says"))
        reasons += [Reason.of(firing) for firing in firings if firing]
    return carried, tuple(reasons)


def with_average(result: Result, outlay: WallCost, average: CostAverage, knowledge: Knowledge) -> Result:
    """The result with its failed cost tests settled by the average. They keep their own figures."""
    share = area_cost(result, outlay, knowledge)
    facts = [Fact("averaged_wall", own=share.times, count=average.areas, times=average.times)] if share else []
    trace = knowledge.reasoner("audit").run(facts, ask_user=False)
    verdict = trace.first("averaged_verdict")
    if verdict is None or (firing := trace.firing_of(verdict)) is None:
        return result
    settled = {"passed": True, "rule": firing.rule.id, "source": firing.rule.source}
    tests = tuple(
        replace(test, message=f"{test.message} {firing.because}", **settled)  # type: ignore[arg-type]
        if test.name == "cost" and not test.passed
        else test
        for test in result.tests
    )
    findings = (*result.findings, *findings_of(trace))
    return replace(result, verdict=verdict["verdict"], summary=firing.because, tests=tests, findings=findings)


def still_carried(result: Result, outlay: WallCost, average: CostAverage, knowledge: Knowledge) -> bool:
    """Whether the other areas of an average would let the wall pass with this result in place of its own."""
    share = area_cost(result, outlay, knowledge)
    return share is not None and "own" in average_costs({"own": share, "others": average.others}, 2, knowledge)[0]


def _together(shares: Sequence[AreaCost]) -> AreaCost:
    spent, allowed = (
        tuple(map(fsum, zip(*(getattr(share, side) for share in shares), strict=True))) for side in ("spent", "allowed")
    )
    return replace(shares[0], spent=spent, allowed=allowed)
