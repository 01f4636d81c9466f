"""Bounds on a lone unbroken wall for every pair of ends at once, from what each receptor would cost by itself.

A wall that serves enough receptors costs no less than the costliest of them would alone. That is crude for a long wall,
but it is nearly free, and it is strongest for the short walls, where a linear relaxation is weakest.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from china2.core.types import Floats
from china2.optimiser.allowed_walls import Slots
from china2.optimiser.heuristics import running_sums
from china2.optimiser.milp.program import SLACK
from china2.optimiser.milp.regions import Node, tightened
from china2.optimiser.problem import TIE, Problem, ReductionRequirement

MOST_FIGURES = 1_500_000
"""Maximum spans times receptors for which these bounds are computed."""
RATES = 2.0 ** np.arange(-1, 14, 0.5)
"""Lagrange multipliers to try: the worth of a threshold's energy, in panels' prices."""


class EndBounds:
    """Every run of panels, from a `first` up to but not including a `last`, less the forced openings in it.

    It serves any problem on the same walls.
    """

    def __init__(self, problem: Problem):
        self._problem = problem
        self.first, self.last = np.triu_indices(problem.panel_count + 1, 1)
        self._alone: dict[bytes, Floats] = {}
        self._ranked: dict[bytes, tuple[Floats, Floats]] = {}

    @classmethod
    def of(cls, problem: Problem) -> EndBounds | None:
        """None unless the wall is one run, which may end anywhere, and there are few enough."""
        walls, figures = problem.walls, (problem.panel_count + 1) ** 2 / 2 * len(problem.protected)
        one_run = len(walls.lines) == 1 and not walls.lines[0].limits.gaps
        suits = one_run and walls.choices[~walls.openings, 0].any() and walls.choices[:, 1:].any()
        return cls(problem) if suits and figures <= MOST_FIGURES else None

    def bounds(self, quotas: tuple[ReductionRequirement, ...]) -> Floats | None:
        """[span]: no wall with just these ends meets the quotas for less. None if building nothing might meet them."""
        asking = [quota for quota in quotas if (quota.decibels[quota.weights > 0] > TIE).all()]
        lump_sums = self._problem.walls.lump_sums.sum()
        return np.max([self._bounds(quota) for quota in asking], axis=0) + lump_sums if asking else None

    def confined(self, node: Node, bounds: Floats, cutoff: float) -> Node:
        """The node without the ends that no wall under the cutoff can have."""
        region = node.region.copy()
        openings = self._problem.walls.openings
        must, cannot = (np.cumsum(np.append(0, ~each)) for each in (region[:, 0], region[:, 1:].any(axis=1) | openings))
        kept = (must[self.last] - must[self.first] == must[-1]) & (cannot[self.last] == cannot[self.first])
        kept &= (bounds <= cutoff) & (bounds < np.inf)
        if not kept.any():
            return replace(node, bound=np.inf)
        first, last = self.first[kept], self.last[kept]
        region[first.max() : last.min(), 0] &= openings[first.max() : last.min()]
        region[: first.min(), 1:] = region[last.max() :, 1:] = False
        return replace(node, region=tightened(self._problem, region), bound=max(node.bound, float(bounds[kept].min())))

    def highest(self, span: int) -> Slots:
        """The highest wall with these ends."""
        walls = self._problem.walls
        outside = (walls.panels < self.first[span]) | (walls.panels >= self.last[span])
        return walls.edited(np.array(walls.highest) * ~outside, np.flatnonzero(outside).tolist(), upward=False)

    def _bounds(self, quota: ReductionRequirement) -> Floats:
        """The price of the last receptor that is needed, taking the cheapest first."""
        if (key := quota.decibels.tobytes() + quota.weights.tobytes()) not in self._ranked:
            pool = np.flatnonzero(quota.weights)
            prices = np.column_stack([self._prices_alone(quota.decibels)[:, pool], np.full(len(self.first), np.inf)])
            order, weights = np.argsort(prices, axis=1, kind="stable"), np.append(quota.weights[pool], np.inf)
            self._ranked[key] = np.take_along_axis(prices, order, axis=1), np.cumsum(weights[order], axis=1)
        prices, served = self._ranked[key]
        needed = quota.needed(np.array(0.0 if quota.among_benefited else quota.weights.sum()))
        costliest: Floats = prices[np.arange(len(prices)), (served < needed - 2 * TIE).sum(axis=1)]
        return costliest

    def _prices_alone(self, decibels: Floats) -> Floats:
        """[span, receptor]: no wall with just these ends gives the receptor its reduction for less."""
        if (key := decibels.tobytes()) not in self._alone:
            problem, table = self._problem, self._problem.table
            within = problem.walls.choices.copy()
            within[:, 0] = ~within[:, 1:].any(axis=1)
            built = np.flatnonzero(within.any(axis=0))
            price, barred = problem.price[:, built, None], np.where(within[:, built, None], 0.0, np.inf)
            threshold = problem.threshold(decibels)
            energy = (table.least / threshold[:, None, None]).transpose(1, 2, 0)
            excess = table.remainder / threshold + energy[:, 0].sum(axis=0) - 1 - SLACK
            change = energy[:, built] - energy[:, :1]
            prices = np.where((excess + self._sums((change + barred).min(axis=1)) > 0) | ~problem.known, np.inf, 0.0)
            for rate in (0.0, *RATES * price.mean()):
                np.maximum(prices, rate * excess + self._sums((price + barred + rate * change).min(axis=1)), out=prices)
            self._alone[key] = prices * (1 - TIE)
        return self._alone[key]

    def _sums(self, figures: Floats) -> Floats:
        """[span, receptor] from [panel, receptor]."""
        running = running_sums(figures)
        sums: Floats = running[self.last] - running[self.first]
        return sums
