"""The other walls that an area offers to a decision across areas: cheaper ones, and ones over the cost limit."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import dataclass, replace

from china2.auditing.cost_averaging import AreaCost, area_cost
from china2.designing import design_job
from china2.designing.design_job import Request
from china2.judging.analysis import Analysis
from china2.judging.design_results import Design
from china2.judging.findings import conclusion
from china2.judging.wall_cost import own_outlay
from china2.optimiser.deadline import Deadline
from china2.study.policy import CostLimits
from china2_engine import Fact

_DOLLAR = 1.0


@dataclass(frozen=True)
class Candidate:
    """A wall that passes, or that fails on cost alone, with its figures for cost averaging."""

    design: Design
    share: AreaCost | None

    @classmethod
    def of(cls, design: Design, analysis: Analysis) -> Candidate:
        return cls(design, area_cost(design, own_outlay(design.study, design.barriers), analysis.knowledge))


def cheaper_walls(
    analysis: Analysis, request: Request, best: Design, budget: float, clock: Deadline
) -> tuple[list[Design], bool]:
    """The cheapest passing wall for each number protected, up to a budget, and whether all of them are proven.

    Each search is for the best wall that costs less than the last. When time is short the steps grow.
    """
    request, walls = replace(request, verdict_only=True, progress=None), [best]
    least = design_job.design(analysis, replace(request, aim="cheapest"), clock.left / 4)
    if least.verdict != "recommended" or least.cost is None or best.cost is None:
        return walls, False
    proven = all(each.proof.status == "optimal" for each in (best, least))
    cap, started, searches = min(budget, best.cost - _DOLLAR), time.monotonic(), 0
    while cap >= least.cost and clock.left:
        wall = design_job.design(
            analysis, replace(request, wishes=replace(request.wishes, max_cost=cap)), clock.left / 3
        )
        searches, passes = searches + 1, wall.verdict == "recommended" and wall.cost is not None
        proven &= passes and wall.proof.status == "optimal"
        walls += [wall] * passes
        cap = min(cap, wall.cost or cap) if passes else cap
        may_search = max(1.0, clock.left * searches / (time.monotonic() - started))
        hurried = wall.counts.impacted_benefited - least.counts.impacted_benefited > may_search or not passes
        proven &= not hurried
        cap -= max(_DOLLAR, hurried * (cap - least.cost) / (may_search + 1))
    return [*walls, least], proven and cap < least.cost


def walls_over_the_limit(analysis: Analysis, request: Request, clock: Deadline) -> Iterator[Design]:
    """The best and the cheapest wall under each higher cost limit that the rules name, judged under the true one."""
    study, knowledge = analysis.study, analysis.knowledge
    multiples = conclusion(knowledge, "project", "averaging_trials", Fact("to_average"))["multiples"]
    for done, times in enumerate(multiples):
        policy = study.policy.replace(cost=_times(study.policy.cost, times))
        relaxed = analysis.sharing_acoustics(study.replace(policy=policy))
        for aim in dict.fromkeys((request.aim, "cheapest")):
            asked = replace(request, aim=aim, verdict_only=True, progress=None)
            wall = design_job.design(relaxed, asked, clock.left / (2 * (len(multiples) - done)))
            if wall.verdict != "recommended":
                return
            true = wall.study.replace(policy=study.policy, wishes=study.wishes)
            site = analysis if study.proposed else Analysis(true, knowledge)
            yield Design.of(site.review(true.heights), request.aim, request.method)


def _times(limits: CostLimits, factor: float) -> CostLimits:
    """Every cost limit, and every allowance that adds to one, times a factor."""

    def scaled(value: float | None) -> float | None:
        return value and value * factor

    allowances = tuple(
        each.replace(
            steps=tuple(step.replace(add=step.add * factor) for step in each.steps),
            per_db=scaled(each.per_db),
            max_add=scaled(each.max_add),
        )
        for each in limits.allowances
    )
    single = {key: scaled(value) for key, value in limits if key.startswith("max_") and not isinstance(value, dict)}
    by_length = {key: value * factor for key, value in limits.max_cost_per_length.items()}
    return limits.replace(**single, allowances=allowances, max_cost_per_length=by_length)
