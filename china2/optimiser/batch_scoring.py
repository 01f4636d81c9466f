"""The policy's tests made on many walls at once. Every array here has one row for each wall."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.problem import Problem
from china2.optimiser.requirements import TIE, CostRequirement, ReductionRequirement, VoteRequirement
from china2.study.policy import NOISE_DIGITS

QUIETEST = 1e-30
"""The least share of its build energy that a receptor is taken to keep, so that silence has a level."""

FAR = 1e9
"""Stands for an infinite ratio, so that ratios can still be added and compared."""


def reductions_of(problem: Problem, energy: Floats) -> Floats:
    """The reductions that go with these energies, [..., receptor]; 0 where they cannot be told."""
    kept = np.divide(energy, problem.build_energy, out=np.ones_like(energy), where=problem.known)
    reductions: Floats = -10 * np.log10(np.maximum(kept, QUIETEST))
    return reductions


@dataclass(frozen=True, eq=False)
class BatchScore:
    """How each wall does in one test. `value` is set against `limit`, both in the test's own unit."""

    name: str
    met: Flags
    value: Floats
    limit: Floats


class BatchScores:
    """Walls, known by their energy at each receptor, their price and their area, put to every test."""

    def __init__(self, problem: Problem, energy: Floats, price: Floats, area: Floats):
        self.problem, self.price, self.area = problem, price, area
        self.reductions = reductions_of(problem, energy)
        self.benefited: Flags = problem.study.policy.benefits(self.reductions)
        self.dwellings: Floats = self.benefited @ problem.standing.dwellings
        self.protected: Floats = self.benefited @ problem.protected
        self.quotas = [self._quota(quota) for quota in problem.quotas]
        self.spending = [self._limit(limit) for limit in problem.limits]
        if (budget := problem.wishes.max_cost) is not None:
            self.spending.append(BatchScore("budget", price <= budget * (1 + TIE), price, np.full_like(price, budget)))
        self.votes = [] if problem.poll is None else [self._vote(problem.poll)]
        self.tests = self.quotas + self.spending + self.votes
        self.passes = self.meets(*(mark.name for mark in self.tests))

    def meets(self, *names: str) -> Flags:
        """Whether each wall passes every test with one of these names."""
        met = np.ones(len(self.price), dtype=bool)
        for mark in self.tests:
            if mark.name in names:
                met &= mark.met
        return met

    def _quota(self, quota: ReductionRequirement) -> BatchScore:
        reached = (self.reductions >= quota.decibels - TIE) @ quota.weights
        pool = self.benefited @ quota.weights if quota.among_benefited else np.full_like(reached, quota.weights.sum())
        return BatchScore(quota.name, quota.met(reached, pool), reached, quota.needed(pool))

    def _limit(self, limit: CostRequirement) -> BatchScore:
        earning = self.benefited * self._rounded() if limit.per_decibel else self.benefited
        earned, spent = earning @ limit.earns, self.area if limit.on_area else self.price
        return BatchScore("cost", (self.dwellings > TIE) & (spent <= earned * (1 + TIE)), spent, earned)

    def _rounded(self) -> Floats:
        step = self.problem.rounding_step
        return np.floor(np.round(self.reductions / step, NOISE_DIGITS - 1) + 0.5) * step if step else self.reductions

    def _vote(self, poll: VoteRequirement) -> BatchScore:
        support = self.benefited @ poll.support
        to_come = (self.benefited @ poll.cast <= 0) | (self.benefited @ poll.turnout < -TIE)
        return BatchScore(
            "vote", to_come | (support > (TIE if poll.more_than else -TIE)), support, np.zeros_like(support)
        )

    @cached_property
    def overrun(self) -> Floats:
        """The worst ratio of what is spent to what may be: over 1 fails."""
        worst = np.zeros_like(self.price)
        for mark in self.spending:
            ratio = np.divide(mark.value, mark.limit, out=np.where(mark.met, 0.0, FAR), where=mark.limit > 0)
            worst = np.maximum(worst, ratio)
        return worst

    @cached_property
    def opposition(self) -> Floats:
        """0 where the vote does not fail, and otherwise above 0 by the share of the ballots that it lacks."""
        if self.problem.poll is None:
            return np.zeros_like(self.price)
        vote = self.votes[0]
        lacking: Floats = np.where(vote.met, 0.0, 2 * TIE - vote.value / max(self.problem.poll.cast.sum(), TIE))
        return lacking

    @cached_property
    def missing(self) -> list[Floats]:
        """For each quota, the decibels still wanted, summed over the nearest dwellings that would fill it."""
        return [self._missing(quota, mark) for quota, mark in zip(self.problem.quotas, self.quotas, strict=True)]

    def _missing(self, quota: ReductionRequirement, mark: BatchScore) -> Floats:
        missing = np.zeros_like(self.price)
        pool, failing = np.flatnonzero(quota.weights), np.flatnonzero(~mark.met)
        if len(pool) and len(failing):
            short = np.maximum(quota.decibels[pool] - self.reductions[np.ix_(failing, pool)], 0.0)
            order = np.argsort(short, axis=1, kind="stable")
            weights = quota.weights[pool][order]
            needed = np.maximum(mark.limit[failing] - TIE, mark.value[failing] + TIE)
            wanted = np.cumsum(weights, axis=1) - weights < needed[:, None]
            missing[failing] = (np.take_along_axis(short, order, axis=1) * weights * wanted).sum(axis=1)
        return missing

    @cached_property
    def distance(self) -> Floats:
        """How far from passing, as a smooth figure for a search to lower. It is 0 only for a wall that passes."""
        spending = np.log(np.clip(self.overrun, 1.0, None)) * np.maximum(self.dwellings, 1.0) * (self.overrun < FAR)
        distance: Floats = sum(self.missing, spending + self.opposition) + TIE * ~self.passes
        return distance

    @cached_property
    def ranks(self) -> Floats:
        """[wall, 4]: rows that sort from the best wall to the worst. See `Score.rank`."""
        ranks = np.zeros((len(self.price), 4))
        ranks[:, 1] = -np.round(self.protected, NOISE_DIGITS) if self.problem.aim == "protect" else 0.0
        ranks[:, 3] = self.price
        failing = ~self.passes
        if not failing.any():
            return ranks
        overrun = np.round(self.overrun, NOISE_DIGITS)
        ranks[failing, :3] = np.column_stack([np.ones_like(overrun), np.maximum(overrun, 1.0), self.opposition])[
            failing
        ]
        stages = {"must_benefit": 2.0, "design_goal": 3.0}
        for stage in (2.0, 3.0, 4.0):
            own = [place for place, mark in enumerate(self.quotas) if stages.get(mark.name, 4.0) == stage]
            if not own:
                continue
            unmet = np.any([~self.quotas[place].met for place in own], axis=0)
            short = sum(np.maximum(self.quotas[place].limit - self.quotas[place].value, 0.0) for place in own)
            missing = np.round(sum(self.missing[place] for place in own), 1)
            first = (
                np.maximum(overrun, 1.0)
                if stage == 3.0
                else np.round(short, NOISE_DIGITS) * (self.problem.aim != "goals")
            )
            ranks[unmet, :3] = np.column_stack([np.full_like(overrun, stage), first, missing])[unmet]
        return ranks
