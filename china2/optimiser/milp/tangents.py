"""Tangent tables: sums over single panels that never overstate the energy of paths that cross two.

A table's floor takes the second panel of every such path to be at its best for nothing. A tangent shares each pair's
energy between its two panels so that the sum is as high as can be at one solution, and still too low at any wall of
the region. It is a Benders cut for the columns that pairs of panels would otherwise need.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from china2.acoustics.contributions import Contributions
from china2.core.types import Flags, Floats


class Touch(NamedTuple):
    """Where a tangent touches, and the receptors that get a row from it."""

    shares: Floats
    """[panel, slot]: each slot's share of its panel, in a solution."""
    receptors: Flags


def tangent(table: Contributions, region: Flags, shares: Floats) -> Floats:
    """[receptor, panel, slot]: the tangent at a solution that gives each slot its share, [panel, slot], of a panel."""
    shared = table.shared
    if shared is None:
        return table.least
    first, second = shared.panels.T
    barred = np.where(region, 0.0, np.inf)
    excess, entries = shared.excess, np.arange(len(first))

    def completed(own: Floats) -> tuple[Floats, Floats, Floats]:
        """The highest figures for both panels that these for the first allow, and their sum at the solution."""
        other = (excess - (own - barred[first])[:, :, None]).min(axis=1)
        own = (excess - (other - barred[second])[:, None, :]).min(axis=2)
        return own, other, (own * shares[first] + other * shares[second]).sum(axis=1)

    # Two walls stand in for each other, so the least energy pairs low slots of one with high slots of the other.
    below, above = np.cumsum(shares, axis=1)[:, :-1], np.cumsum(shares[:, ::-1], axis=1)[:, ::-1]
    met = np.maximum((above[second][:, None, :] > np.minimum(below[first], 1 - 1e-9)[:, :, None]).sum(axis=2) - 1, 0)
    rises = np.take_along_axis(np.diff(excess, axis=1), met[:, :, None], axis=2)[:, :, 0]
    staircase = completed(np.insert(np.cumsum(rises, axis=1), 0, 0.0, axis=1))
    likeliest = completed(excess[entries, :, shares.argmax(axis=1)[second]])
    better = (staircase[2] > likeliest[2])[:, None]
    return shared.spread(table.least, *(np.where(better, staircase[side], likeliest[side]) for side in (0, 1)))
