"""Which receptors a wall has to serve, and with how many decibels, for the tests and the aim to be met."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from china2.core.types import Flags, Floats, Indexes
from china2.optimiser.memo import Memo
from china2.optimiser.problem import TIE, Problem, ReductionRequirement
from china2.optimiser.scoring import Score


@dataclass(frozen=True, eq=False)
class Commitments:
    """Commitments that a move must keep, in addition to the tests. Both arrays are by receptor."""

    promised: Floats
    """The reduction that it must get whatever the tests need; 0 for none."""
    passed_over: Flags
    """Whether it is the last to be counted on for a test."""

    def promising(self, receptors: Indexes, decibels: float | Floats) -> Commitments:
        promised = self.promised.copy()
        promised[receptors] = np.maximum(promised[receptors], decibels)
        return replace(self, promised=promised)

    def releasing(self, receptors: Indexes, down_to: float = 0.0) -> Commitments:
        promised, passed_over = self.promised.copy(), self.passed_over.copy()
        promised[receptors] = np.minimum(promised[receptors], down_to)
        passed_over[receptors] = True
        return Commitments(promised, passed_over)


class Targets:
    """A problem's tests, turned into a wanted reduction at each receptor.

    A test that asks for some of a group counts on those that are nearest to it. Where no wall can meet a test of
    feasibility or a goal, what is wanted is the most that can be had, less `near_enough` decibels.
    """

    def __init__(self, problem: Problem, near_enough: float = 0.0) -> None:
        self.problem = problem
        quietest = problem.table.energy.min(axis=2, where=problem.walls.choices, initial=np.inf)
        quietest = np.where(np.isinf(quietest), problem.table.energy[:, :, 0], quietest)
        self.least_energy: Floats = problem.table.remainder + quietest.sum(axis=1)
        self.reach = problem.reductions(self.least_energy)
        """[receptor]: the reduction with every panel at its quietest, which no allowed wall can beat."""
        self.within_reach = problem.study.policy.benefits(self.reach) & (problem.standing.dwellings > 0)
        """[receptor]: whether it has dwellings that some wall might benefit."""
        self.weights: Floats = np.where(problem.standing.dwellings > 0, problem.standing.dwellings, 1.0)
        """[receptor]: its dwellings. One with none, which only a goal or a wish can name, counts as one."""
        self.free = Commitments(np.zeros(len(self.reach)), np.zeros(len(self.reach), dtype=bool))
        self._filled = Memo[Indexes]()
        self._pools = [self._pool(quota, near_enough) for quota in problem.quotas]

    def ceilings(self, wanted: Floats) -> tuple[Indexes, Floats]:
        """The receptors that have a target, and the maximum energy for each."""
        rows = np.flatnonzero(wanted > 0)
        return rows, self.problem.build_energy[rows] * 10 ** (-(wanted[rows] - TIE / 2) / 10)

    def commitments(self, wall: Score) -> Commitments:
        """Benefits to preserve: the impacted receptors that the wall benefits, and those that earn its allowance."""
        problem, benefited = self.problem, wall.benefited & self.within_reach
        held = benefited & (problem.protected > 0) & (problem.aim == "protect" and "budget" not in wall.failed)
        if {"feasibility", "design_goal"}.isdisjoint(wall.failed) or not self.lack(wall):
            surest = np.flatnonzero(benefited)[np.argsort(-wall.reductions[benefited], kind="stable")]
            for limit in problem.limits:
                earns = limit.earns * (wall.reductions if limit.per_decibel else 1.0)
                unearned = (wall.area if limit.on_area else wall.price) - earns[held].sum()
                others = surest[~held[surest]]
                held[others[np.cumsum(earns[others]) - earns[others] < unearned]] = True
        return replace(self.free, promised=np.where(held, problem.benefit, 0.0))

    def wanted(self, reductions: Floats, commitments: Commitments) -> Floats:
        """[receptor]: the reduction to give it, or 0. A test counts first on those promised, then on the nearest."""
        wanted = commitments.promised.copy()
        for quota, pool, decibels in self._pools:
            expected = np.maximum(reductions, wanted)
            order = np.lexsort((decibels - expected[pool], wanted[pool] < decibels, commitments.passed_over[pool]))
            chosen = order[self._counted_on(quota, quota.weights[pool[order]], expected)]
            wanted[pool[chosen]] = np.maximum(wanted[pool[chosen]], decibels[chosen])
        return wanted

    def lack(self, wall: Score) -> float:
        """The shortfall in decibels that a wall could still make up, summed over dwellings."""
        short = np.maximum(self.wanted(wall.reductions, self.free) - wall.reductions - TIE, 0.0)
        return float(short @ self.weights)

    def _pool(self, quota: ReductionRequirement, near_enough: float) -> tuple[ReductionRequirement, Indexes, Floats]:
        """The receptors worth counting on for a quota, and what to give each."""
        pool = (quota.weights > 0) & self.problem.known
        able = pool & (self.reach >= quota.decibels - TIE)
        if quota.name == "goals":
            able = pool
        elif quota.name == "feasibility" and pool.any() and not able.any():
            able[np.argmax(np.where(pool, self.reach, -np.inf))] = True
        decibels = np.where(self.reach >= quota.decibels - TIE, quota.decibels, self.reach - near_enough)
        return quota, np.flatnonzero(able), decibels[able]

    def _counted_on(self, quota: ReductionRequirement, weights: Floats, reductions: Floats) -> Indexes:
        """Indexes of the first weights that fill the quota, without any that are not needed."""
        benefits = self.problem.study.policy.benefits
        size: Any = quota.weights @ benefits(reductions) if quota.among_benefited else quota.weights.sum()
        return self._filled.get((quota, weights.tobytes(), size), lambda: self._filling(quota, weights, size))

    @staticmethod
    def _filling(quota: ReductionRequirement, weights: Floats, size: Any) -> Indexes:
        filled = np.cumsum(weights)
        enough = np.flatnonzero(quota.met(filled, np.maximum(size, filled) if quota.among_benefited else size))
        if not len(enough):
            return np.arange(0 if quota.name == "design_goal" else len(weights))
        last = int(enough[0])
        kept, total = np.ones(last + 1, dtype=bool), filled[last]
        size = max(size, total) if quota.among_benefited else size
        for place in np.flatnonzero(quota.met(total - weights[:last], size))[::-1]:
            if quota.met(total - weights[place], size):
                kept[place], total = False, total - weights[place]
        return np.flatnonzero(kept)
