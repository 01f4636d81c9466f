"""MILP formulation of one node of a design problem. Every passing wall of the node is a solution."""

from __future__ import annotations

import math

import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.milp.columns import Indicators, WallColumns
from china2.optimiser.milp.program import ALWAYS, NEVER, SLACK, Columns, Program
from china2.optimiser.milp.regions import Node
from china2.optimiser.objective import Objective
from china2.optimiser.problem import QUIETEST, TIE, CostRequirement, LengthAllowance, Problem, ReductionRequirement
from china2.optimiser.scoring import Score
from china2.optimiser.sight import SightRequirement

FIRST_RUNGS = (2.0, 4.0, 7.0, 11.0)
"""Decibels above the benefit. They are whole, so that under any rounding they stay on a boundary."""

CLOSEST_RUNGS = 0.01


class DecibelChords:
    """A reduction in decibels as a linear figure that can only overstate, for a limit in dollars per decibel.

    Decibels are convex in energy, so the chord between two rungs lies above the curve. A wall that passes only by that
    overstatement gets rungs at its own reductions, where the chords are then exact. Rungs outlive any one program.
    """

    def __init__(self, problem: Problem):
        self.problem = problem
        self._rungs: dict[int, list[float]] = {}

    def rungs(self, receptor: int) -> list[float]:
        return self._rungs.setdefault(receptor, [self.problem.benefit + above for above in (0.0, *FIRST_RUNGS)])

    def refine(self, reductions: Floats) -> None:
        """Make the chords exact at these reductions."""
        step = self.problem.rounding_step
        for receptor, rungs in self._rungs.items():
            reduction = float(reductions[receptor])
            cell = [(math.floor(reduction / step + 0.5) + side) * step for side in (-0.5, 0.5)] if step else [reduction]
            for rung in cell:
                if rung > rungs[0] and min(abs(rung - other) for other in rungs) > CLOSEST_RUNGS:
                    rungs.append(rung)
            rungs.sort()

    def decibels(self, indicators: Indicators, receptor: int, benefited: int) -> tuple[Columns, Floats]:
        """Columns and coefficients whose sum can reach the rounded reduction of a receptor that is benefited."""
        problem, program = self.problem, indicators.program
        build = problem.build_energy[receptor]
        top = -10 * math.log10(max(indicators.least[receptor] / build, QUIETEST)) + SLACK
        rungs = np.array([*(rung for rung in self.rungs(receptor) if rung < top or rung == problem.benefit), top])
        reached = np.concatenate([[benefited], program.add_columns(len(rungs) - 2)])
        climbed = program.add_columns(len(rungs) - 1, whole=False)
        program.add_rows(np.column_stack([reached, climbed]), [1, -1], 0.0)
        program.add_rows(np.column_stack([climbed[:-1], reached[1:]]), [1, -1], 0.0)

        kept = 10 ** (-rungs / 10)
        most = max(indicators.most[receptor] / build, kept[0])
        base, steps = indicators.layout.linear(problem.table.least[receptor] / build)
        base = base + problem.table.remainder[receptor] / build
        columns = np.concatenate([indicators.layout.columns, climbed, [benefited, ALWAYS]])
        values = np.concatenate([-steps, np.diff(kept), [kept[0] - most, most - base]])
        program.add_rows(columns, values / kept[0], -SLACK)

        feet, rises = self._credits(rungs)
        jumps = feet - np.concatenate([[0.0], (feet + rises)[:-1]])
        return np.concatenate([reached, climbed]), np.concatenate([jumps, rises])

    def _credits(self, rungs: Floats) -> tuple[Floats, Floats]:
        """The decibels credited at the foot of each stretch, and those added by climbing it."""
        step = self.problem.rounding_step
        if not step:
            return rungs[:-1], np.diff(rungs)
        low, high = np.floor((rungs[:-1] + SLACK / 4) / step + 0.5), np.floor((rungs[1:] - SLACK / 4) / step + 0.5)
        return np.where(low >= high, low * step, rungs[:-1] + step / 2), np.where(low >= high, 0.0, np.diff(rungs))


class Formulation:
    """The program for one node, with costs in units of `objective.unit`."""

    def __init__(self, problem: Problem, node: Node, objective: Objective, chords: DecibelChords):
        self.problem, self.objective, self._chords = problem, objective, chords
        self.program = Program()
        self.layout = WallColumns(self.program, problem, node.region)
        self.indicators = Indicators(problem, self.layout, node.touches[-1] if node.touches else None, node.idle)
        self._benefit = np.full(len(problem.protected), problem.benefit)
        for limits, settle in ((node.missed, self.indicators.exclude), (node.reached, self.indicators.require)):
            settle(np.where(np.isfinite(limits), limits, 0.0), np.isfinite(limits))
        waived = node.waived
        quotas = [quota for quota in problem.quotas if quota.name not in waived]
        for quota in quotas:
            self._require_the_indispensable(quota)
        if self.program.contradictory:
            return
        self._lump_sums = self._lump_sum_columns()
        for quota in quotas:
            self._quota(quota)
        if problem.sight is not None:
            self._sight(problem.sight)
        if "cost" not in waived:
            self._cost_limits()
        if problem.wishes.max_cost is not None:
            self._spend(problem.price, np.array([ALWAYS]), np.array([problem.wishes.max_cost]))
        self._costs()
        for touch in node.touches[:-1]:
            self.indicators.touch(touch)

    def benefited(self, who: Flags, exact: Flags | None = None) -> Columns:
        return self.indicators.reaching(self._benefit, who, exact)

    def beat(self, value: float) -> None:
        """Ask for more dwellings than a value stands for, exactly: a solver's own cutoff is too coarse to count by."""
        rewards = self.objective.rewards
        self.program.add_count(self.benefited(rewards > 0), rewards, -value, strict=True)

    def _costs(self) -> None:
        objective = self.objective
        if objective.priced:
            base, steps = self.layout.linear(self.problem.price / objective.unit)
            self.program.add_costs(np.append(self.layout.columns, ALWAYS), np.append(steps, base))
            self.program.add_costs(self._lump_sums, self.problem.walls.lump_sums / objective.unit)
        self.program.add_costs(self.benefited(objective.rewards > 0), -objective.rewards / objective.unit)

    def _lump_sum_columns(self) -> Columns:
        """[lump sum]: a column that is set when any of its panels is built."""
        problem, built = self.problem, self.layout.at_least[:, 1]
        columns = np.full(len(problem.walls.lump_sums), ALWAYS)
        for at, panels in enumerate(problem.walls.lump_panels):
            if not panels.all() or Score(problem, (0,) * len(panels)).passes:
                columns[at] = self.program.add_columns(1)[0]
                self.program.add_rows(
                    np.column_stack([np.full(panels.sum(), columns[at]), built[panels]]), [1, -1], 0.0
                )
        return columns

    def _sight(self, sight: SightRequirement) -> None:
        """A receptor that is benefited has some panel on its line of sight high enough."""
        screens = self.layout.at_least[sight.panels, sight.slots]
        screens[:, 1:][sight.panels[:, 1:] == sight.panels[:, :-1]] = NEVER
        who = np.isin(np.arange(len(self._benefit)), sight.receptors[(screens != ALWAYS).all(axis=1)])
        least = (
            self._benefit if abs(sight.benefit - self.problem.benefit) < 2 * TIE else np.full(len(who), sight.benefit)
        )
        benefited = self.indicators.reaching(least, who, exact=who)[sight.receptors]
        self.program.add_rows(np.column_stack([screens, benefited]), [1] * screens.shape[1] + [-1], 0.0)

    def _require_the_indispensable(self, quota: ReductionRequirement) -> None:
        """A receptor without which the quota cannot be met needs no indicator."""
        weights = quota.weights * self.indicators.possible(quota.decibels)
        pool = quota.weights * self.indicators.certain(self._benefit) if quota.among_benefited else quota.weights
        total, least_pool = np.array([weights.sum() + TIE / 4]), np.array([pool.sum()])
        self.program.contradictory |= not quota.met(total, least_pool).all()
        self.indicators.require(quota.decibels, (weights > 0) & ~quota.met(total - weights, least_pool))

    def _quota(self, quota: ReductionRequirement) -> None:
        add, weights = self.program.add_count, quota.weights
        reached = self.indicators.reaching(quota.decibels, weights > 0)
        if quota.count:
            add(reached, weights, quota.count, strict=quota.more_than and quota.share is None)
        if quota.share is not None and quota.among_benefited:
            pool = self.benefited(weights > 0, exact=(weights > 0) & (quota.decibels > self._benefit))
            values = np.concatenate([weights, -quota.share * weights])
            add(np.concatenate([reached, pool]), values, 0.0, strict=quota.more_than)
        elif quota.share is not None:
            add(reached, weights, quota.share * weights.sum(), strict=quota.more_than)
        add(reached, weights > 0, 1.0)

    def _cost_limits(self) -> None:
        if self.problem.limits:
            counted = self.problem.standing.dwellings > 0
            self.program.add_count(self.benefited(counted), counted, 1.0)
        for limit in self.problem.limits:
            figures = self.problem.walls.area if limit.on_area else self.problem.price
            self._spend(figures, *self._earnings(limit), on_area=limit.on_area)
            if limit.by_length is not None:
                self._length_limit(limit.earns, limit.by_length)

    def _length_limit(self, earns: Floats, paid: LengthAllowance) -> None:
        """For each rate, no more is earned by length than the built length at that rate, unless a higher one earns."""
        problem = self.problem
        for rate in np.unique(paid.rates[paid.rates > 0]):
            earned = earns - paid.earns + np.maximum(paid.rates - rate, 0.0) * problem.walls.lengths.sum()
            self._spend(problem.price - problem.built_length * rate * (1 + TIE), self.benefited(earned > 0), earned)

    def _earnings(self, limit: CostRequirement) -> tuple[Columns, Floats]:
        benefited = self.benefited(limit.earns > 0)
        if not limit.per_decibel:
            return benefited, limit.earns
        columns, values = [np.array([NEVER])], [np.zeros(1)]
        for receptor in np.flatnonzero(benefited != NEVER):
            own_columns, decibels = self._chords.decibels(self.indicators, int(receptor), int(benefited[receptor]))
            columns.append(own_columns)
            values.append(decibels * limit.earns[receptor])
        return np.concatenate(columns), np.concatenate(values)

    def _spend(self, figures: Floats, columns: Columns, earnings: Floats, *, on_area: bool = False) -> None:
        base, steps = self.layout.linear(figures)
        values = np.concatenate([earnings * (1 + TIE), -steps, -self.problem.walls.lump_sums * (not on_area)])
        self.program.add_row(np.concatenate([columns, self.layout.columns, self._lump_sums]), values, float(base))
