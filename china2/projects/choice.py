"""Choosing one wall, or none, in each area: a multiple-choice knapsack, solved exactly."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

_TIE = 1e-6


@dataclass(frozen=True)
class Option:
    """A wall that an area might get."""

    protected: float
    """The impacted dwellings that it benefits."""
    cost: float
    excess: tuple[float, ...] = ()
    """For each limit that is averaged, what the wall spends less what it is allowed."""


def best_set(
    options: Mapping[str, Sequence[Option]], required: Collection[str] = (), budget: float | None = None
) -> dict[str, int]:
    """By area, the place of its chosen option: the most protected in all, and of such sets the cheapest.

    The costs add up to the budget at most, and each excess to 0 at most. A `required` area gets one of its options.
    """
    from scipy.optimize import Bounds, LinearConstraint, milp

    columns = [(area, place, option) for area, own in options.items() for place, option in enumerate(own)]
    if not columns:
        return {}
    protected, cost = (np.array([getattr(it, key) for _, _, it in columns]) for key in ("protected", "cost"))
    rows = [
        LinearConstraint([float(owner == area) for owner, _, _ in columns], area in required, 1)
        for area, own in options.items()
        if own
    ]
    for limit in range(max(len(it.excess) for _, _, it in columns)):
        rows.append(LinearConstraint([sum(it.excess[limit : limit + 1]) for _, _, it in columns], ub=0))
    if budget is not None:
        rows.append(LinearConstraint(cost, ub=budget))
    chosen = np.array([area in required and not place for area, place, _ in columns])
    for objective in (-protected, cost):
        found = milp(objective, constraints=rows, integrality=1, bounds=Bounds(0, 1), options={"mip_rel_gap": 0})
        if found.success:
            chosen = found.x > 0.5
        rows.append(LinearConstraint(protected, lb=protected @ chosen - _TIE))
    return {area: place for (area, place, _), taken in zip(columns, chosen, strict=True) if taken}
