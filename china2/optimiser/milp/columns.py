"""A program's columns, with the rows that tie them: those of the wall's shape, and those of receptors' reductions."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.allowed_walls import Slots
from china2.optimiser.milp.program import ALWAYS, NEVER, SLACK, Columns, Program
from china2.optimiser.milp.shape_rows import ShapeRows
from china2.optimiser.milp.tangents import Touch, tangent
from china2.optimiser.problem import TIE, Problem


class WallColumns:
    """The allowed walls that keep to a region, [panel, slot], of the choices.

    Heights are cumulative: a panel has one column for each choice above its lowest, which says "at least this high".
    """

    def __init__(self, program: Program, problem: Problem, region: Flags):
        self.program, self.region = program, region
        count, width = region.shape
        self.lowest: Columns = region.argmax(axis=1)
        panels, slots = np.nonzero(region)
        above = np.flatnonzero(slots > self.lowest[panels])
        self._choices, self._firsts = np.flatnonzero(region), np.searchsorted(panels, np.arange(count))
        self.panels, self.slots, self._below = panels[above], slots[above], slots[above - 1]
        self.columns = program.add_columns(len(above))
        self.at_least = np.full((count, width + 1), NEVER)
        """[panel, slot]: the column that says the panel is in this slot or a higher one."""
        self.at_least[np.arange(count), self.lowest] = ALWAYS
        self.at_least[self.panels, self.slots] = self.columns
        for slot in reversed(range(width)):
            self.at_least[:, slot] = np.where(region[:, slot], self.at_least[:, slot], self.at_least[:, slot + 1])
        program.contradictory |= not region.any(axis=1).all()
        program.add_rows(np.column_stack([self.at_least[self.panels, self._below], self.columns]), [1, -1], 0.0)
        ShapeRows(program, problem.walls, self.at_least).add()

    def linear(self, figures: Floats) -> tuple[Floats, Floats]:
        """A sum of figures, [..., panel, slot], as its value at the lowest wall and a coefficient for each column."""
        base = figures[..., np.arange(len(self.lowest)), self.lowest].sum(axis=-1)
        return base, figures[..., self.panels, self.slots] - figures[..., self.panels, self._below]

    def wall(self, solution: Floats, level: float = 0.5) -> Slots:
        """The wall that takes every column above `level`."""
        wall = self.lowest.copy()
        taken = solution[self.columns] > level
        np.maximum.at(wall, self.panels[taken], self.slots[taken])
        return tuple(wall.tolist())

    def least(self, figures: Floats) -> Floats:
        """[..., panel]: the least of figures, [..., panel, slot], among each panel's choices."""
        least: Floats = np.minimum.reduceat(self._of_choices(figures), self._firsts, axis=-1)
        return least

    def most(self, figures: Floats) -> Floats:
        most: Floats = np.maximum.reduceat(self._of_choices(figures), self._firsts, axis=-1)
        return most

    def _of_choices(self, figures: Floats) -> Floats:
        return figures.reshape(*figures.shape[:-2], self.region.size).take(self._choices, axis=-1)

    def shares(self, solution: Floats) -> Floats:
        """[panel, slot]: the share of each panel that a solution puts in each slot."""
        shares: Floats = np.maximum(-np.diff(solution[self.at_least], axis=1), 0.0)
        return shares

    def affordable(self, reduced_costs: Floats, room: float) -> Flags:
        """The region without the choices that would alone add more than `room` to a relaxation's bound."""
        costs = np.zeros(self.region.shape)
        costs[self.panels, self.slots] = reduced_costs[self.columns]
        added = np.cumsum(costs, axis=1) - np.minimum(costs, 0.0).sum(axis=1, keepdims=True)
        kept: Flags = self.region & (added <= room + SLACK)
        return kept

    def taken(self, wall: Slots) -> Flags:
        """[column]: those that a wall of this region sets."""
        return np.asarray(wall, dtype=np.intp)[self.panels] >= self.slots

    def forbid(self, wall: Slots) -> None:
        """Cut off one wall, and no other."""
        panels, slots = np.arange(len(wall)), np.asarray(wall, dtype=np.intp)
        if self.region[panels, slots].all():
            columns = np.concatenate([self.at_least[panels, slots], self.at_least[panels, slots + 1]])
            self.program.forbid(columns, np.arange(len(columns)) < len(wall))


WORTH_CUTTING = 2e-3
"""A cut must be broken by this share of a threshold's energy, or it only slows the solver."""


@dataclass(frozen=True, eq=False)
class _GainRows:
    """Indicators that each need gains, [indicator, wall column], to add up to so much."""

    columns: Columns
    gains: Floats
    needed: Floats


class Indicators:
    """Columns that say "this receptor gets that reduction". One that the region settles is NEVER or ALWAYS.

    Every row is scaled by its own threshold, and loosened a little. An indicator can be set only by a wall that might
    reach the threshold, going by the table that understates energy; an exact one can be cleared only by a wall that
    might miss it, going by the table that overstates. So no true wall is ever excluded.
    """

    def __init__(self, problem: Problem, layout: WallColumns, touch: Touch | None = None, idle: Flags | None = None):
        self.problem, self.layout, self.program, self.threshold = problem, layout, layout.program, problem.threshold
        table, region = problem.table, layout.region
        self._idle = np.zeros(len(table.receptors), dtype=bool) if idle is None else idle
        self._understating = table.least if touch is None else tangent(table, region, touch.shares)
        self.least: Floats = table.remainder + layout.least(table.least).sum(axis=1)
        self.most: Floats = table.remainder + layout.most(table.energy).sum(axis=1)
        self.levels: list[tuple[Floats, Columns, Flags]] = []
        """Each set of reductions that was asked about, its columns, and which of them are exact."""
        self._required = np.full(len(self.least), -np.inf)
        self._missed = np.full(len(self.least), np.inf)
        self._gain_rows: list[_GainRows] = []
        self._asked: list[tuple[Columns, Columns, Floats]] = []
        """The receptors, columns and thresholds of the rows that let a column be set only if a reduction is reached."""

    def possible(self, decibels: Floats) -> Flags:
        """[receptor]: False where no wall of the region gives these reductions."""
        by_region = np.where(self.problem.known, self.least <= self.threshold(decibels) * (1 + TIE), decibels <= TIE)
        return by_region & (decibels < self._missed)

    def certain(self, decibels: Floats) -> Flags:
        """[receptor]: True where every wall that the program admits gives these reductions."""
        by_region = np.where(self.problem.known, self.most <= self.threshold(decibels) * (1 - TIE), decibels <= TIE)
        return by_region | (self._required >= decibels)

    def require(self, decibels: Floats, who: Flags) -> None:
        """These receptors must get these reductions. Say so before asking for any indicator."""
        self.program.contradictory |= bool((who & ~self.possible(decibels)).any())
        receptors = np.flatnonzero(who & self.possible(decibels) & ~self.certain(decibels) & ~self._idle)
        self._set_only_if_reached(receptors, np.full(len(receptors), ALWAYS), self.threshold(decibels)[receptors])
        self._required = np.where(who, np.maximum(self._required, decibels), self._required)

    def spare(self, energy: Floats) -> Floats:
        """[receptor]: the decibels by which these energies pass the reductions that are required."""
        spare: Floats = self.problem.reductions(energy) - self._required
        return spare

    def exclude(self, decibels: Floats, who: Flags) -> None:
        """These receptors must miss these reductions. Say so before anything else."""
        self.program.contradictory |= bool((who & self.certain(decibels)).any())
        receptors = np.flatnonzero(who & self.possible(decibels))
        self._clear_only_if_missed(receptors, np.full(len(receptors), NEVER), self.threshold(decibels)[receptors])
        self._missed = np.where(who, np.minimum(self._missed, decibels), self._missed)

    def reaching(self, decibels: Floats, who: Flags, exact: Flags | None = None) -> Columns:
        """[receptor]: a column for each of `who`. Those in `exact` must also be set when the reduction is reached."""
        columns, exact_already = self._level(decibels)
        certain, threshold = self.certain(decibels), self.threshold(decibels)
        columns[certain] = ALWAYS
        new = np.flatnonzero(who & (columns == NEVER) & self.possible(decibels))
        columns[new] = self.program.add_columns(len(new))
        self._set_only_if_reached(new, columns[new], threshold[new])
        for other_decibels, others, _ in self.levels:
            both = new[(others[new] > ALWAYS) & (others[new] != columns[new])]
            sign = np.where(other_decibels[both] <= decibels[both], 1.0, -1.0)[:, None]
            self.program.add_rows(np.column_stack([others[both], columns[both]]), sign * [1, -1], 0.0)
        if exact is not None:
            new = np.flatnonzero(exact & ~exact_already & (columns > ALWAYS))
            self._clear_only_if_missed(new, columns[new], threshold[new])
            exact_already[new] = True
        return np.where(who, columns, NEVER)

    def _level(self, decibels: Floats) -> tuple[Columns, Flags]:
        for other, columns, exact in self.levels:
            if np.array_equal(other, decibels):
                return columns, exact
        self.levels.append((decibels, np.full(len(decibels), NEVER), np.zeros(len(decibels), dtype=bool)))
        return self.levels[-1][1:]

    def _set_only_if_reached(self, receptors: Columns, columns: Columns, threshold: Floats) -> None:
        self._asked.append((receptors, columns, threshold))
        self._fit(self._understating, receptors, columns, threshold)

    def touch(self, touch: Touch, table: Floats | None = None) -> None:
        """Add those rows again, on a tangent."""
        table = tangent(self.problem.table, self.layout.region, touch.shares) if table is None else table
        for receptors, columns, threshold in self._asked:
            chosen = touch.receptors[receptors]
            self._fit(table, receptors[chosen], columns[chosen], threshold[chosen])

    def separate(self, solution: Floats, beyond: float = WORTH_CUTTING) -> Touch | None:
        """Add the rows of the tangent at a solution for receptors that it shows to miss by this share, if any do."""
        if self.problem.table.shared is None:
            return None
        shares = self.layout.shares(solution)
        table = tangent(self.problem.table, self.layout.region, shares)
        energy = self.problem.table.remainder + np.einsum("rps,ps->r", table, shares)
        missing = np.zeros(len(energy), dtype=bool)
        for receptors, columns, threshold in self._asked:
            missing[receptors] |= (solution[columns] > 0.5) & (energy[receptors] > threshold * (1 + beyond))
        if not missing.any():
            return None
        self.touch(touch := Touch(shares, missing), table)
        return touch

    def _fit(self, table: Floats, receptors: Columns, columns: Columns, threshold: Floats) -> None:
        """The energy above each panel's best must fit in the room that the threshold leaves.

        A choice that alone takes more than the room is clipped to a little over it, which keeps the row small.
        """
        if not len(receptors):
            return
        layout, own = self.layout, table[receptors]
        least_each = layout.least(own)
        room = 1 - (self.problem.table.remainder[receptors] + least_each.sum(axis=1)) / threshold
        self.program.add_rows(columns[room < -SLACK, None], -1.0, 0.0)
        room = np.maximum(room, 0.0) + SLACK
        excess = (own - least_each[:, :, None]) / threshold[:, None, None]
        excess = np.where(layout.region, np.minimum(excess, room[:, None, None] + 10 * WORTH_CUTTING), np.inf)
        worst = layout.most(excess).sum(axis=1)
        base, steps = layout.linear(excess)
        self._tie(columns, -steps, np.minimum(room - worst, 0.0), base - np.maximum(worst, room))
        envelope, lowest_fit = excess, np.zeros(excess.shape[:2], dtype=np.intp)
        for slot in range(1, excess.shape[2]):  # many times quicker than accumulating along so short an axis
            lowest_fit += envelope[:, :, slot - 1] > room[:, None]
            np.minimum(envelope[:, :, slot], envelope[:, :, slot - 1], out=envelope[:, :, slot])
        implied = layout.at_least[np.arange(len(layout.region)), lowest_fit]
        row, panel = np.nonzero(implied != ALWAYS)
        self.program.add_rows(np.column_stack([implied[row, panel], columns[row]]), [1, -1], 0.0)
        free = columns > ALWAYS
        base, steps = layout.linear(envelope[free])
        self._gain_rows.append(_GainRows(columns[free], -steps, base - room[free]))

    def _clear_only_if_missed(self, receptors: Columns, columns: Columns, threshold: Floats) -> None:
        if not len(receptors):
            return
        table = self.problem.table
        energy = table.energy[receptors] / threshold[:, None, None]
        least_each = self.layout.least(energy)
        lacking = np.maximum(1 - SLACK - table.remainder[receptors] / threshold - least_each.sum(axis=1), 0.0)
        base, steps = self.layout.linear(np.minimum(energy - least_each[:, :, None], lacking[:, None, None]))
        self._tie(columns, steps, lacking, lacking - base - SLACK)

    def _tie(self, columns: Columns, on_wall: Floats, on_indicator: Floats, lower: Floats) -> None:
        where = np.column_stack([np.broadcast_to(self.layout.columns, on_wall.shape), columns])
        self.program.add_rows(where, np.column_stack([on_wall, on_indicator]), lower)

    def cut(self, solution: Floats) -> bool:
        """Add the cuts that a fractional solution breaks, and say whether there were any.

        A receptor that is half set may count on no more than half of any panel. So for any set of wall columns, an
        indicator needs from them all that the rest could not give even at their best.
        """
        wall, found = solution[self.layout.columns], False
        for rows in self._gain_rows:
            setting = solution[rows.columns]
            gains = rows.gains * (wall < setting[:, None] - SLACK)
            needed = rows.needed - (rows.gains - gains).sum(axis=1) - SLACK
            gains = np.minimum(gains, np.maximum(needed, 0.0)[:, None])
            broken = (needed > 0) & (needed * setting - gains @ wall > WORTH_CUTTING)
            self._tie(rows.columns[broken], gains[broken], -needed[broken], np.zeros(broken.sum()))
            found |= bool(broken.any())
        return found
