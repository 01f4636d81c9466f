"""Scoring: walls' costs, reductions and failed tests, in batches or singly; and bounds on any wall's reduction."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np

from china2.core.types import Flags, Floats, Indexes
from china2.optimiser.allowed_walls import Slots, SlotsLike
from china2.optimiser.deadline import ENDLESS, Deadline
from china2.optimiser.problem import TIE, CostRequirement, Problem, ReductionRequirement, place_of
from china2.study.policy import NOISE_DIGITS

FAR = 1e9
"""Stands for an infinite ratio, so that ratios can still be added and compared."""

BATCH_FIGURES = 2_000_000

Passed = TypeVar("Passed")
Figure = TypeVar("Figure")


@dataclass(frozen=True, eq=False)
class ScoredTest(Generic[Passed, Figure]):
    """One test of one wall, or of many.

    `value` and `limit` are dwellings reached and needed (feasibility, design_goal), receptors (goals, must_benefit),
    area or dollars spent and allowed in all (cost, budget), or the slots that lines of sight lack, and 0.
    """

    name: str
    passed: Passed
    value: Figure
    limit: Figure


class BatchScores:
    """Walls, known by their energy at each receptor, price and area, put to every test. Arrays have a row for each.

    Lines of sight are tested only when the `walls` themselves are given, as [wall, panel].
    """

    def __init__(
        self,
        problem: Problem,
        energy: Floats,
        price: Floats,
        area: Floats,
        length: Floats | float,
        walls: Indexes | None = None,
    ):
        self.problem, self.price, self.area, self.length = problem, price, area, length
        self.reductions = problem.reductions(energy)
        self.benefited: Flags = problem.study.policy.benefits(self.reductions)
        self.dwellings: Floats = self.benefited @ problem.standing.dwellings
        self.protected: Floats = self.benefited @ problem.protected
        self.quotas = [self._quota(quota) for quota in problem.quotas]
        self.spending = [self._limit(limit) for limit in problem.limits]
        if (budget := problem.wishes.max_cost) is not None:
            self.spending.append(ScoredTest("budget", price <= budget * (1 + TIE), price, np.full_like(price, budget)))
        self.tests = self.quotas + self.spending
        self.exposure = np.zeros_like(price)
        if problem.sight is not None and walls is not None:
            self.exposure += problem.sight.lacking(walls, self.reductions).sum(axis=1)
            self.tests.append(ScoredTest("line_of_sight", self.exposure == 0, self.exposure, np.zeros_like(price)))
        self.passes = self.meets(*(test.name for test in self.tests))

    def meets(self, *names: str) -> Flags:
        """Whether each wall passes every test with one of these names."""
        met = np.ones(len(self.price), dtype=bool)
        for test in self.tests:
            if test.name in names:
                met &= test.passed
        return met

    def _quota(self, quota: ReductionRequirement) -> ScoredTest[Flags, Floats]:
        reached = (self.reductions >= quota.decibels - TIE) @ quota.weights
        pool = self.benefited @ quota.weights if quota.among_benefited else np.full_like(reached, quota.weights.sum())
        return ScoredTest(quota.name, quota.met(reached, pool), reached, quota.needed(pool))

    def _limit(self, limit: CostRequirement) -> ScoredTest[Flags, Floats]:
        earning = self.benefited * self._rounded() if limit.per_decibel else self.benefited
        earned, spent = earning @ limit.earns, self.area if limit.on_area else self.price
        if (paid := limit.by_length) is not None:
            most = (self.benefited * paid.rates).max(axis=1) * self.length
            earned = earning @ (limit.earns - paid.earns) + np.minimum(earning @ paid.earns, most)
        return ScoredTest("cost", (self.dwellings > TIE) & (spent <= earned * (1 + TIE)), spent, earned)

    def _rounded(self) -> Floats:
        step = self.problem.rounding_step
        return np.floor(np.round(self.reductions / step, NOISE_DIGITS - 1) + 0.5) * step if step else self.reductions

    @cached_property
    def overrun(self) -> Floats:
        """The worst ratio of cost or area to its limit. Over 1 fails."""
        worst = np.zeros_like(self.price)
        for test in self.spending:
            ratio = np.divide(test.value, test.limit, out=np.where(test.passed, 0.0, FAR), where=test.limit > 0)
            worst = np.maximum(worst, ratio)
        return worst

    @cached_property
    def missing(self) -> list[Floats]:
        """For each quota, the decibels still wanted, summed over the nearest dwellings that would fill it."""
        return [self._missing(quota, test) for quota, test in zip(self.problem.quotas, self.quotas, strict=True)]

    def _missing(self, quota: ReductionRequirement, test: ScoredTest[Flags, Floats]) -> Floats:
        missing = np.zeros_like(self.price)
        pool, failing = np.flatnonzero(quota.weights), np.flatnonzero(~test.passed)
        if len(pool) and len(failing):
            short = np.maximum(quota.decibels[pool] - self.reductions[failing[:, None], pool], 0.0)
            order = np.argsort(short, axis=1, kind="stable")
            weights = quota.weights[pool][order]
            needed = np.maximum(test.limit[failing] - TIE, test.value[failing] + TIE)
            wanted = np.cumsum(weights, axis=1) - weights < needed[:, None]
            missing[failing] = (short[np.arange(len(short))[:, None], order] * weights * wanted).sum(axis=1)
        return missing

    @cached_property
    def distance(self) -> Floats:
        """How far from passing, as a smooth figure for a search to lower. It is 0 only for a wall that passes."""
        spending = np.log(np.maximum(self.overrun, 1.0)) * np.maximum(self.dwellings, 1.0) * (self.overrun < FAR)
        distance: Floats = sum(self.missing, spending + self.exposure) + TIE * ~self.passes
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
        overspent = np.column_stack([np.ones_like(overrun), np.maximum(overrun, 1.0), np.zeros_like(overrun)])
        ranks[failing, :3] = overspent[failing]
        stages = {"must_benefit": 2.0, "design_goal": 3.0}
        for stage in (2.0, 3.0, 4.0):
            own = [place for place, test in enumerate(self.quotas) if stages.get(test.name, 4.0) == stage]
            if all(self.quotas[place].passed.all() for place in own):
                continue
            unmet = np.any([~self.quotas[place].passed for place in own], axis=0)
            short = sum(np.maximum(self.quotas[place].limit - self.quotas[place].value, 0.0) for place in own)
            missing = np.round(sum(self.missing[place] for place in own), 1)
            first = (
                np.maximum(overrun, 1.0)
                if stage == 3.0
                else np.round(short, NOISE_DIGITS) * (self.problem.aim != "goals")
            )
            ranks[unmet, :3] = np.column_stack([np.full_like(overrun, stage), first, missing])[unmet]
        if (exposed := self.exposure > 0).any():
            ranks[exposed, :3] = np.column_stack([np.full_like(overrun, 5.0), self.exposure, ranks[:, 0]])[exposed]
        return ranks


class Score:
    """A wall, put to every test that the aim and the wishes set. Whether its shape is allowed is not among them.

    It goes by the table, or by its `energy` at each receptor where that is known better.
    """

    def __init__(self, problem: Problem, slots: SlotsLike, energy: Floats | None = None):
        wall, walls = np.asarray(slots, dtype=np.intp), problem.walls
        self.slots: Slots = tuple(wall.tolist())
        self.energy = problem.table.energy_with(wall) if energy is None else energy
        price, area = (figures[walls.panels, wall[None]].sum(axis=1) for figures in (walls.price, walls.area))
        if len(walls.lump_sums):
            price += walls.lump_price(wall[None])
        self.length = float(walls.lengths @ (wall > 0))
        self.batch = scores = BatchScores(problem, self.energy[None], price, area, self.length, wall[None])
        """The same wall as a batch of one, to set beside others."""
        self.price, self.area = float(price[0]), float(area[0])
        self.reductions: Floats = scores.reductions[0]
        """[receptor], unrounded; 0 where it cannot be determined."""
        self.benefited: Flags = scores.benefited[0]
        """[receptor]: whether it gets the benefit's reduction, whatever its dwellings."""
        self.benefited_dwellings, self.impacted_benefited = float(scores.dwellings[0]), float(scores.protected[0])
        self.tests = [
            ScoredTest(each.name, bool(each.passed[0]), float(each.value[0]), float(each.limit[0]))
            for each in scores.tests
        ]
        self.failed = [test.name for test in self.tests if not test.passed]
        self.passes, self.stopped_by = not self.failed, next(iter(self.failed), None)
        self.feasible = {"feasibility", "goals", "line_of_sight"}.isdisjoint(self.failed)

    @cached_property
    def rank(self) -> tuple[float, ...]:
        """Lower is better. Passing walls come first, by the aim.

        Then come those that fail only on spending, by how far they overrun; then those that miss a
        wished-for receptor; then those that miss the design goal, by any overrun and then by how close they come; and
        those that are not feasible, by how close they come. Last are those that leave a truck's stack in sight.
        """
        return tuple(self.batch.ranks[0].tolist())

    @property
    def distance(self) -> float:
        """Roughly the decibels that it lacks, summed over dwellings; 0 when it passes."""
        return float(self.batch.distance[0])


def true_score(problem: Problem, slots: Slots) -> Score:
    """A wall's true score: by the full model, where the table's sums are not exact."""
    if problem.table.floor is None:
        return Score(problem, slots)
    if problem.table.exact_by_pairs:
        return Score(problem, slots, problem.table.least_with(np.array(slots, dtype=np.intp)))
    if problem.true_energy is None:
        raise ValueError("this table's sums are not exact, so walls can be judged only with true_energy")
    return Score(problem, slots, problem.true_energy(slots))


def ceilings(problem: Problem, clock: Deadline = ENDLESS) -> Floats:
    """[receptor]: a reduction that no allowed wall passes. Some wall gives it, if the table is exact."""
    least, batch = problem.table.remainder.copy(), max(BATCH_FIGURES // max(problem.price.size, 1), 1)
    for start in range(0, len(least), batch):
        clock.check()
        least[start : start + batch] += problem.walls.least_sums(problem.table.least[start : start + batch])
    return problem.reductions(least)


def within_reach(problem: Problem, clock: Deadline) -> Flags:
    """[receptor]: False where no allowed wall gives the benefit. Raises OutOfTime."""
    return problem.study.policy.benefits(ceilings(problem, clock) + TIE)


def most_reduction(problem: Problem, receptor: str) -> float | None:
    """One receptor's ceiling; None if that cannot be determined."""
    place, table = place_of(receptor, problem.table.receptors), problem.table
    if not problem.known[place] or not problem.has_walls:
        return None
    return float(problem.reductions(table.remainder + problem.walls.least_sums(table.least[place, None]))[place])


class Verifier:
    """The final check of whether a wall passes. Results are cached, since they can be slow."""

    def __init__(self, accept: Callable[[Slots], bool] | None = None):
        self._accept = accept
        self._accepted: dict[Slots, bool] = {}

    def accepts(self, wall: Slots) -> bool:
        if self._accept is not None and wall not in self._accepted:
            self._accepted[wall] = bool(self._accept(wall))
        return self._accepted.get(wall, True)

    def may_accept(self, wall: Slots) -> bool:
        """The check for intermediate walls. It skips the slow final check until some wall has been rejected."""
        return all(self._accepted.values()) or self.accepts(wall)
