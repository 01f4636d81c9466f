"""One node of a design problem as a program. Every wall of the node that truly passes is a solution."""

from __future__ import annotations

import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.milp.decibel_chords import DecibelChords
from china2.optimiser.milp.indicators import Indicators
from china2.optimiser.milp.program import ALWAYS, NEVER, Columns, Program
from china2.optimiser.milp.regions import Node
from china2.optimiser.milp.wall_columns import WallColumns
from china2.optimiser.objective import Objective
from china2.optimiser.problem import Problem
from china2.optimiser.requirements import TIE, CostRequirement, ReductionRequirement, VoteRequirement


class Formulation:
    """The program for one node, with costs in units of `objective.unit`."""

    def __init__(self, problem: Problem, node: Node, objective: Objective, chords: DecibelChords):
        self.problem, self.objective, self._chords = problem, objective, chords
        self.program = Program()
        self.layout = WallColumns(self.program, problem, node.region)
        self.indicators = Indicators(problem, self.layout)
        self._benefit = np.full(len(problem.protected), problem.benefit)
        for limits, settle in ((node.missed, self.indicators.exclude), (node.reached, self.indicators.require)):
            settle(np.where(np.isfinite(limits), limits, 0.0), np.isfinite(limits))
        waived = node.waived
        quotas = [quota for quota in problem.quotas if quota.name not in waived]
        for quota in quotas:
            self._require_the_indispensable(quota)
        if self.program.contradictory:
            return
        for quota in quotas:
            self._quota(quota)
        if "cost" not in waived:
            self._cost_limits()
        if problem.wishes.max_cost is not None:
            self._spend(problem.price, np.array([ALWAYS]), np.array([problem.wishes.max_cost]))
        if problem.poll is not None and "vote" not in waived:
            self._vote(problem.poll)
        self._costs()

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
        self.program.add_costs(self.benefited(objective.rewards > 0), -objective.rewards / objective.unit)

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
            self._spend(self.problem.walls.area if limit.on_area else self.problem.price, *self._earnings(limit))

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

    def _spend(self, figures: Floats, columns: Columns, earnings: Floats) -> None:
        base, steps = self.layout.linear(figures)
        values = np.concatenate([earnings * (1 + TIE), -steps])
        self.program.add_row(np.concatenate([columns, self.layout.columns]), values, float(base))

    def _vote(self, poll: VoteRequirement) -> None:
        """The vote carries, or lacks its quorum, or has no ballots: a column for each switches its row on."""
        matters = (poll.cast > 0) | (poll.turnout != 0)
        benefited = self.benefited(matters, exact=matters)
        ways = (poll.support, 0.0, poll.more_than), (-poll.turnout, 0.0, True), (-1.0 * (poll.cast > 0), 0.0, False)
        switches = self.program.add_columns(len(ways))
        self.program.add_rows(switches, 1.0, 1.0)
        for switch, (values, lower, strict) in zip(switches, ways, strict=True):
            relief = (np.abs(values).sum() + np.abs(values).max()) or 1.0
            columns = np.concatenate([benefited, [switch, ALWAYS]])
            self.program.add_count(columns, np.concatenate([values, [-relief, relief]]), lower, strict=strict)
