"""Nearest miss when no wall passes, and whether any wall is feasible.

Only the question of feasibility decides a verdict, so only it may take all the time there is. The rest has a fixed
budget of nodes, which keeps it quick and repeatable.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from china2.core.types import Floats
from china2.optimiser.allowed_walls import Slots
from china2.optimiser.deadline import Deadline
from china2.optimiser.heuristics import climb_ranks, level_tops
from china2.optimiser.milp.branch_and_bound import BranchAndBound
from china2.optimiser.milp.end_bounds import EndBounds
from china2.optimiser.objective import Objective
from china2.optimiser.problem import TIE, Problem, ReductionRequirement
from china2.optimiser.scoring import Score, true_score

NODE_WORK = 1_500_000
"""A side search gets this many nodes over the entries of the table, within the limits below."""
FEWEST_NODES, MOST_NODES = 5, 150
RATIO_ROUNDS = 3
GIVEN_UP = 0.05
"""Decibels that a miss may give up at a receptor that is already short, since the last ones cost the most."""


class NearestMiss:
    """The nearest miss of a problem. `keep` is given each wall found, and returns the best-ranked so far."""

    def __init__(self, problem: Problem, keep: Callable[[Slots], Score]):
        self.problem, self._keep = problem, keep
        self.none_feasible = False
        """Whether it is proven that no allowed wall is feasible."""
        self._nodes = np.clip(NODE_WORK // max(problem.table.energy.size, 1), FEWEST_NODES, MOST_NODES)
        self._met: list[ReductionRequirement] = []
        self._end_bounds = EndBounds.of(problem)
        self._nearest = keep(problem.walls.highest)
        self.trimmed: Score | None = None
        """The cheapest wall found that comes as near as the best-ranked one."""

    def find(self, clock: Deadline) -> None:
        """Meet the tests in their order for as long as some wall can, which shows the test that stops them all."""
        met = self._met
        for names in (("feasibility", "goals"), ("design_goal",), ("must_benefit",)):
            quotas = [quota for quota in self.problem.quotas if quota.name in names]
            decisive = "feasibility" in names
            if quotas and not self._meet([*met, *quotas], clock, decisive=decisive):
                break
            met += quotas

    def refine(self, clock: Deadline) -> None:
        """Move the wall closer to passing, at the lowest cost."""
        if self._nearest.feasible:
            self._economize(self.problem.asking_only(*self._met), clock)
        self._nearest = self._keep(climb_ranks(self.problem, self._nearest.slots, clock))
        self._trim(clock)

    def _trim(self, clock: Deadline) -> None:
        """Remove height that does not help. A wall that is feasible but too costly is already trimmed."""
        nearest, failed = self._nearest, set(self._nearest.failed)
        if nearest.feasible and (failed & {"cost", "budget"} or not failed):
            return
        outcomes = zip(self.problem.quotas, nearest.tests, strict=False)
        kept = [
            quota if test.passed else _as_far_as(quota, nearest)
            for quota, test in outcomes
            if test.passed or quota.name == nearest.stopped_by
        ]
        problem = self.problem.asking_only(*(quota for quota in kept if quota.weights.any()))
        problem = replace(problem, limits=() if "cost" in failed else self.problem.limits)

        def note(search: BranchAndBound) -> None:
            if search.best is not None and search.best.price:
                self.trimmed = true_score(self.problem, search.best.slots)

        search = BranchAndBound(problem, Objective.least_price(problem), self._end_bounds, note)
        for wall in (nearest.slots, *level_tops(problem, nearest.slots, clock, 1)):
            search.offer(wall)
            search.polish(wall, clock)
        search.run(clock, nodes=self._nodes)

    def _search(self, problem: Problem, objective: Objective, clock: Deadline) -> BranchAndBound:
        def note(search: BranchAndBound) -> None:
            if search.best is not None:
                self._nearest = self._keep(search.best.slots)

        search = BranchAndBound(problem, objective, self._end_bounds, note)
        for wall in (self._nearest.slots, problem.walls.highest):
            search.offer(wall)
            if search.best is None:
                search.polish(wall, clock)
        return search

    def _meet(self, quotas: list[ReductionRequirement], clock: Deadline, *, decisive: bool) -> bool:
        search = self._search(self.problem.asking_only(*quotas), Objective.least_price(self.problem), clock)
        search.run(clock, nodes=np.inf if decisive else self._nodes, any_wall=True)
        self.none_feasible = decisive and search.best is None and search.finished
        return search.best is not None

    def _economize(self, problem: Problem, clock: Deadline) -> None:
        """Lower the ratio of price to allowance by Dinkelbach's method."""
        earns = self._earnings()
        for _ in range(RATIO_ROUNDS):
            before, earned = self._nearest, self._nearest.benefited @ earns
            rate = before.price / earned if earned else 0.0
            search = self._search(problem, Objective.best_value(problem, earns * rate), clock)
            search.polish(before.slots, clock)
            search.run(clock, nodes=self._nodes)
            if self._nearest.rank >= before.rank:
                break

    def _earnings(self) -> Floats:
        """[receptor]: its part in the limit that the nearest wall overruns most; nothing if that is the budget."""
        spending = [test for test in self._nearest.tests if test.name in ("cost", "budget")]
        worst = max(spending, key=lambda test: test.value / test.limit if test.limit else np.inf, default=None)
        if worst is None or worst.name == "budget":
            return np.zeros_like(self.problem.protected)
        return self.problem.limits[spending.index(worst)].earns


def _as_far_as(quota: ReductionRequirement, wall: Score) -> ReductionRequirement:
    """The part of a quota that a wall does meet.

    That is the dwellings that it brings to the reduction; or, if there are none, or each receptor is asked for by
    name, the decibels that it gives.
    """
    reaching = wall.reductions >= quota.decibels - TIE
    decibels = np.where(reaching, quota.decibels, wall.reductions - GIVEN_UP)
    if quota.name in ("goals", "must_benefit"):
        return replace(quota, decibels=decibels)
    if reached := float(quota.weights @ reaching):
        return ReductionRequirement(quota.name, quota.decibels, quota.weights, count=reached)
    most = decibels.max(where=quota.weights > 0, initial=0.0)
    return ReductionRequirement(quota.name, np.full_like(decibels, most), quota.weights)
