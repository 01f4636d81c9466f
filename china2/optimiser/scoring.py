"""Scoring: what walls cost, give and fail, many at once or one in full."""

from __future__ import annotations

import copy
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from china2.core.types import Flags, Floats, Indexes
from china2.optimiser.problem import Problem, Slots, SlotsLike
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
    """Walls, known by their energy at each receptor, price and area, put to every test. Arrays have a row for each."""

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
        self.passes = self.meets(*(test.name for test in self.tests))

    def meets(self, *names: str) -> Flags:
        """Whether each wall passes every test with one of these names."""
        met = np.ones(len(self.price), dtype=bool)
        for test in self.tests:
            if test.name in names:
                met &= test.met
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
        for test in self.spending:
            ratio = np.divide(test.value, test.limit, out=np.where(test.met, 0.0, FAR), where=test.limit > 0)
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
        return [self._missing(quota, test) for quota, test in zip(self.problem.quotas, self.quotas, strict=True)]

    def _missing(self, quota: ReductionRequirement, test: BatchScore) -> Floats:
        missing = np.zeros_like(self.price)
        pool, failing = np.flatnonzero(quota.weights), np.flatnonzero(~test.met)
        if len(pool) and len(failing):
            short = np.maximum(quota.decibels[pool] - self.reductions[np.ix_(failing, pool)], 0.0)
            order = np.argsort(short, axis=1, kind="stable")
            weights = quota.weights[pool][order]
            needed = np.maximum(test.limit[failing] - TIE, test.value[failing] + TIE)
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
            own = [place for place, test in enumerate(self.quotas) if stages.get(test.name, 4.0) == stage]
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


@dataclass(frozen=True)
class ScoredTest:
    """One test of one wall.

    `value` and `limit` are dwellings reached and needed (feasibility, design_goal), receptors (goals, must_benefit),
    area or dollars spent and allowed in all (cost, budget), or the weight of ballots to spare and 0 (vote).
    """

    name: str
    passed: bool
    value: float
    limit: float


@dataclass(frozen=True, eq=False)
class Score:
    """A wall, put to every test that the aim and the wishes set. Whether its shape is allowed is not among them."""

    slots: Slots
    price: float
    """What is minimised: the cost, or without one the area."""
    cost: float | None
    area: float
    energy: Floats = field(repr=False)
    reductions: Floats = field(repr=False)
    """[receptor], unrounded; 0 where it cannot be told."""
    benefited: Flags = field(repr=False)
    """[receptor]: whether it gets the benefit's reduction, whatever its dwellings."""
    benefited_dwellings: float
    impacted_benefited: float
    tests: tuple[ScoredTest, ...]
    passes: bool
    feasible: bool
    """Whether it meets the tests of feasibility or, for the aim `goals`, the goals."""
    distance: float
    """Roughly the decibels that it lacks, summed over dwellings: 0 when it passes, and smooth enough to climb down."""
    rank: tuple[float, ...]
    """Lower is better. Passing walls come first, by the aim. Then come those that fail only on spending or the vote,
    by how far they overrun; then those that miss a wished-for receptor; then those that miss the design goal, by
    any overrun and then by how close they come; and last those that are not feasible, by how close they come."""

    @property
    def stopped_by(self) -> ScoredTest | None:
        """The first test that it fails."""
        return next((test for test in self.tests if not test.passed), None)


def score(problem: Problem, slots: SlotsLike, energy: Floats | None = None) -> Score:
    """Score a wall from the table, or from its `energy` at each receptor where that is known better."""
    wall = np.asarray(slots, dtype=np.intp)
    energy = problem.table.energy_with(wall) if energy is None else energy
    walls = problem.walls
    price, area = (figures[walls.panels, wall[None]].sum(axis=1) for figures in (walls.price, walls.area))
    scores = BatchScores(problem, energy[None], price, area)
    return Score(
        slots=tuple(wall.tolist()),
        price=float(price[0]),
        cost=float(price[0]) if walls.priced else None,
        area=float(area[0]),
        energy=energy,
        reductions=scores.reductions[0],
        benefited=scores.benefited[0],
        benefited_dwellings=float(scores.dwellings[0]),
        impacted_benefited=float(scores.protected[0]),
        tests=tuple(
            ScoredTest(test.name, bool(test.met[0]), float(test.value[0]), float(test.limit[0]))
            for test in scores.tests
        ),
        passes=bool(scores.passes[0]),
        feasible=bool(scores.meets("feasibility", "goals")[0]),
        distance=float(scores.distance[0]),
        rank=tuple(scores.ranks[0].tolist()),
    )


def rescore(problem: Problem, base: Score, slots: SlotsLike) -> Score:
    """Score a wall that differs from a scored one in a few panels, looking up only those."""
    return score(problem, slots, base.energy + change_in_energy(problem, np.array(base.slots), np.asarray(slots)))


def change_in_energy(problem: Problem, before: Indexes, after: Indexes) -> Floats:
    """[receptor]: what going from one wall to another adds."""
    changed, through = np.flatnonzero(after != before), problem.table.energy
    added: Floats = (through[:, changed, after[changed]] - through[:, changed, before[changed]]).sum(axis=1)
    return added


TrueEnergy = Callable[[Slots], Floats]
Accept = Callable[[Slots], bool]


class Verifier:
    """Remembers what it was told of each wall, since both questions can be slow to answer."""

    def __init__(self, problem: Problem, true_energy: TrueEnergy | None, accept: Accept | None = None):
        if problem.table.floor is not None and true_energy is None:
            raise ValueError("this table's sums are not exact, so walls can be judged only with true_energy")
        self._true_energy = None if problem.table.floor is None else true_energy
        self._accept = accept
        self._energies: dict[Slots, Floats] = {}
        self._accepted: dict[Slots, bool] = {}

    def score(self, problem: Problem, wall: Slots) -> Score:
        """Score a wall against any problem on the same table."""
        if self._true_energy is None:
            return score(problem, wall)
        if wall not in self._energies:
            self._energies[wall] = self._true_energy(wall)
        return score(problem, wall, self._energies[wall])

    def accepts(self, wall: Slots) -> bool:
        if self._accept is not None and wall not in self._accepted:
            self._accepted[wall] = bool(self._accept(wall))
        return self._accepted.get(wall, True)

    def may_accept(self, wall: Slots) -> bool:
        """For walls on the way to the best. They are spared the slow question until some wall has been refused."""
        return all(self._accepted.values()) or self.accepts(wall)

    def lenient(self) -> Verifier:
        """The same energies with no further judgement, for a side problem whose walls need not pass the policy."""
        other = copy.copy(self)
        other._accept, other._accepted = None, {}
        return other
