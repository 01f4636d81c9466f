"""Objective of one search, and the tolerance for counting a wall as better."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.problem import TIE, Problem

OPTIMAL_GAP = 1e-4
"""A wall proven within this fraction of the cheapest is called optimal."""

_SOUGHT_SHARE = 0.9
_STEP_DOUBT = 1e-3
"""The share of a step by which a solver's bound might overstate."""

FINEST_LATTICE = 1e-5
"""A common step smaller than this share of the largest figure is of no use to a solver."""


def lattice(figures: Floats) -> float:
    """The greatest step of which every figure is a whole multiple; 0 if there is no useful one."""
    sizes = sorted(set(np.abs(figures).ravel().tolist()) - {0})
    return _lattice(tuple(sizes)) if sizes else 0.0


@lru_cache(maxsize=64)
def _lattice(ascending: tuple[float, ...]) -> float:
    """Every node of a search asks this of the same weights."""
    sizes = np.array(ascending, dtype=float)
    parts = 1
    for size in sizes:
        parts = math.lcm(parts, Fraction(float(size / sizes[-1])).limit_denominator(10_000).denominator)
        if parts * FINEST_LATTICE > 1:
            return 0.0
    step = float(sizes[-1] / parts)
    return step if np.allclose(np.round(sizes / step) * step, sizes, rtol=1e-13, atol=0) else 0.0


@dataclass(frozen=True, eq=False)
class Objective:
    """A wall's price if `priced`, less the `rewards` of the receptors that it benefits."""

    priced: bool
    rewards: Floats
    step: float
    """Every value is a whole multiple of this; 0 if there is no such step."""
    unit: float
    """The size of a small change in value."""
    gap: float = OPTIMAL_GAP
    """A lower price is sought until none can be lower by this fraction."""

    @classmethod
    def least_price(cls, problem: Problem) -> Objective:
        prices = problem.price[problem.walls.choices]
        unit = float(prices[prices > 0].mean()) if prices.any() else 1.0
        return cls(True, np.zeros_like(problem.protected), lattice(np.append(prices, problem.walls.lump_sums)), unit)

    @classmethod
    def most_dwellings(cls, dwellings: Floats) -> Objective:
        return cls(False, dwellings, lattice(dwellings), float(dwellings.max(initial=0.0)) or 1.0)

    @classmethod
    def best_value(cls, problem: Problem, worth: Floats) -> Objective:
        """The price, less what the benefited receptors are worth."""
        return cls(True, worth, 0.0, cls.least_price(problem).unit)

    def values(self, price: Floats | float, benefited: Flags) -> Floats:
        values: Floats = price * self.priced - benefited @ self.rewards
        return values

    def cutoff(self, value: float) -> float:
        """The highest value that would still be worth finding once this one is in hand."""
        if math.isinf(value):
            return value
        if not self.priced:
            return value - max(TIE, self.step / 2)
        gap = _SOUGHT_SHARE * self.gap * max(abs(value), self.unit * (1.0 if self.rewards.any() else TIE))
        return value - max(gap, self.step * (1 - _STEP_DOUBT))

    def raised(self, bound: float) -> float:
        """A lower bound, rounded up to the next value that a wall can have."""
        if not self.step or not np.isfinite(bound):
            return bound
        return math.ceil(bound / self.step - _STEP_DOUBT / 2) * self.step
