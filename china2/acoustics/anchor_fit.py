"""Anchor fitting: the correction that makes a receptor's table give another model's reductions for known walls.

Each cell's ratio to its own no-wall cell is raised to a power. One anchor gives each receptor one power. With several,
each has a power, and a cell takes their mean, weighted toward the anchors whose panel is nearest its height.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from china2.acoustics import decibels
from china2.core.types import Flags, Floats

HALVINGS, NEWTON_STEPS = 50, 30
DAMPING = 1e-6
"""Keeps Newton's equations solvable when two anchors are nearly the same wall."""
LONGEST_STEP = 0.25
NEAR = 0.01
"""Square meters added to a squared difference of heights, so that a weight is finite at an anchor's own height."""
TINY = 1e-30


@dataclass(frozen=True, eq=False)
class WallCells:
    """One wall's cells of an uncorrected table. Energies are shares of each receptor's build energy."""

    heights: Floats
    """[panel], in meters."""
    cleared: Floats
    """[receptor]: the energy with no panel built. It is 1 unless the build level has an old wall in it."""
    unbuilt: Floats
    """[receptor, panel]: the energy through each panel at height 0."""
    most: Floats
    """[receptor, panel]: the energy at its height, over `unbuilt`."""
    least: Floats
    """The same from the table's floor, where paths cross two panels."""
    between: Floats
    """[receptor]: where the true energy lies between the sums of `least` (0) and of `most` (1)."""

    def through(self, powers: Floats) -> Floats:
        """[receptor, panel]: the energy through each panel, with its ratio raised to these powers."""
        between = self.between[:, None]
        energy: Floats = self.unbuilt * (between * self.most**powers + (1 - between) * self.least**powers)
        return energy


def ratio(energy: Floats, unbuilt: Floats) -> Floats:
    """Cells over their no-wall cells; 1 where no sound passes."""
    shares: Floats = np.divide(energy, unbuilt, out=np.ones_like(energy), where=unbuilt > 0)
    return np.maximum(shares, TINY)


class AnchorFit:
    """The powers, and any shift of sound between panels, that reproduce `reductions[receptor, anchor]`.

    A reduction of NaN is not given. Where an anchor's reduction is under `weak` in both models, it corrects only
    cells no higher than its own, since it says nothing of a wall that works.
    """

    def __init__(self, walls: Sequence[WallCells], reductions: Floats, *, greatest_power: float, weak: float):
        self._walls, self._greatest, self._given = walls, greatest_power, ~np.isnan(reductions)
        self._wanted = decibels.energy(-np.nan_to_num(reductions))
        self.weights = np.ones_like(walls[0].unbuilt)
        """[receptor, panel]: the factor on all of a panel's cells. The remainder takes up the difference."""
        self.uncorrected = np.column_stack([-decibels.level(self._kept(wall, np.ones(1))) for wall in walls])
        """[receptor, anchor]: the reductions before correction."""
        self._strong = np.fmax(reductions, self.uncorrected) >= weak
        for index, wall in enumerate(walls):
            self._move_flanking_sound(wall, self._wanted[:, index], self._given[:, index] & self._strong[:, index])
        self._powers = np.column_stack([self._bisected(wall, self._wanted[:, at]) for at, wall in enumerate(walls)])
        if len(walls) > 1:
            self._reconcile()

    def powers(self, heights: Floats) -> Floats:
        """[receptor, panel]: the power of each panel's cell at these heights, in meters."""
        return self._blended(self._shares(heights))

    def through(self, wall: WallCells) -> Floats:
        """[receptor, panel]: the corrected share of the build energy that passes each panel of a wall."""
        return self.weights * wall.through(self.powers(wall.heights))

    def kept(self, wall: WallCells) -> Floats:
        """[receptor]: the corrected share of the build energy that is left behind a wall."""
        return self._kept(wall, self.powers(wall.heights))

    def _kept(self, wall: WallCells, powers: Floats) -> Floats:
        stopped = (self.weights * (wall.unbuilt - wall.through(powers))).sum(axis=1)
        kept: Floats = np.maximum(wall.cleared - stopped, TINY)
        return kept

    def _shares(self, heights: Floats) -> Floats:
        """[receptor, anchor, panel]: each anchor's part in a cell's power. All are 0 where none speaks for it."""
        own = np.array([wall.heights for wall in self._walls])
        speaks = self._given[:, :, None] & (self._strong[:, :, None] | (heights <= own))
        weights = speaks / ((heights - own) ** 2 + NEAR)
        shares: Floats = weights / np.maximum(weights.sum(axis=1, keepdims=True), TINY)
        return shares

    def _blended(self, shares: Floats) -> Floats:
        powers: Floats = 1 + np.einsum("rap,ra->rp", shares, self._powers - 1)
        return np.maximum(powers, 0.0)

    def _move_flanking_sound(self, wall: WallCells, wanted: Floats, given: Flags) -> None:
        """Where no power gives enough, too much sound passes the wall's ends: move some onto its built panels."""
        built, greatest = wall.heights > 0, np.full(1, self._greatest)
        shielded = (self.weights * wall.unbuilt)[:, built].sum(axis=1)
        stopped, to_stop = wall.cleared - self._kept(wall, greatest), wall.cleared - wanted
        short = given & (stopped > 0) & (stopped < to_stop) & (stopped * wall.cleared > shielded * to_stop)
        up, whole = to_stop[short] / stopped[short], wall.cleared[short]
        down = (whole - up * shielded[short]) / (whole - shielded[short])
        self.weights[short] *= np.where(built, up[:, None], down[:, None])

    def _bisected(self, wall: WallCells, wanted: Floats) -> Floats:
        """[receptor]: the one power with which this wall leaves the wanted share, or the nearest allowed."""
        low, high = np.zeros_like(wanted), np.full_like(wanted, self._greatest)
        for _ in range(HALVINGS):
            middle = (low + high) / 2
            too_loud = self._kept(wall, middle[:, None]) > wanted
            low, high = np.where(too_loud, middle, low), np.where(too_loud, high, middle)
        no_effect = np.abs(wall.cleared - self._kept(wall, np.ones(1))) < DAMPING
        return np.where(no_effect, 1.0, high)

    def _reconcile(self) -> None:
        """Adjust the anchors' powers together by Gauss-Newton steps, since anchors share cells."""
        shares, nudge = [self._shares(wall.heights) for wall in self._walls], 1e-5
        identity = np.eye(len(shares))
        for _ in range(NEWTON_STEPS):
            misses, slopes = [], []
            for index, (wall, share) in enumerate(zip(self._walls, shares, strict=True)):
                powers, given = self._blended(share), self._given[:, index]
                kept = self._kept(wall, powers)
                by_cell = self.weights * (wall.through(powers + nudge) - wall.through(powers)) / nudge
                misses.append(np.log(self._wanted[:, index] / kept) * given)
                slopes.append(np.einsum("rap,rp->ra", share, by_cell) * (given / kept)[:, None])
            slope, miss = np.stack(slopes, axis=1), np.column_stack(misses)[:, :, None]
            step = np.linalg.solve(slope.swapaxes(1, 2) @ slope + DAMPING * identity, slope.swapaxes(1, 2) @ miss)[
                :, :, 0
            ]
            step /= np.maximum(np.abs(step).max(axis=1, keepdims=True) / LONGEST_STEP, 1.0)
            self._powers = np.clip(self._powers + step, 0.0, self._greatest)
