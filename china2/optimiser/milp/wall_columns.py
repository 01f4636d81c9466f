"""A wall's shape as columns and rows of a program.

Heights are cumulative: a panel has one column for each choice above its lowest, which says "at least this high".
"""

from __future__ import annotations

import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.allowed_walls import Line
from china2.optimiser.milp.program import ALWAYS, NEVER, SLACK, Columns, Program
from china2.optimiser.problem import Problem, Slots


class WallColumns:
    """The allowed walls that keep to a region, [panel, slot], of the choices."""

    def __init__(self, program: Program, problem: Problem, region: Flags):
        self.program, self.region = program, region
        count, width = region.shape
        self.lowest: Columns = region.argmax(axis=1)
        panels, slots = np.nonzero(region)
        above = np.flatnonzero(slots > self.lowest[panels])
        self.panels, self.slots, self._below = panels[above], slots[above], slots[above - 1]
        self.columns = program.add_columns(len(above))
        self.at_least = np.full((count, width + 1), NEVER)
        """[panel, slot]: the column that says the panel is in this slot or a higher one."""
        self.at_least[np.arange(count), self.lowest] = ALWAYS
        self.at_least[self.panels, self.slots] = self.columns
        for slot in reversed(range(width)):
            self.at_least[:, slot] = np.where(region[:, slot], self.at_least[:, slot], self.at_least[:, slot + 1])
        program.contradictory |= not region.any(axis=1).all()
        self._rows([self.at_least[self.panels, self._below], self.columns], [1, -1])
        for line in problem.walls.lines:
            self._shape(line)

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

    def affordable(self, reduced_costs: Floats, room: float) -> Flags:
        """The region without the choices that would alone add more than `room` to a relaxation's bound."""
        costs = np.zeros(self.region.shape)
        costs[self.panels, self.slots] = reduced_costs[self.columns]
        added = np.cumsum(costs, axis=1) - np.minimum(costs, 0.0).sum(axis=1, keepdims=True)
        kept: Flags = self.region & (added <= room + SLACK)
        return kept

    def holds(self, wall: Slots) -> bool:
        return bool(self.region[np.arange(len(wall)), list(wall)].all())

    def taken(self, wall: Slots) -> Flags:
        """[column]: those that a wall of this region sets."""
        return np.asarray(wall, dtype=np.intp)[self.panels] >= self.slots

    def forbid(self, wall: Slots) -> None:
        """Cut off one wall, and no other."""
        if self.holds(wall):
            panels, slots = np.arange(len(wall)), np.asarray(wall, dtype=np.intp)
            columns = np.concatenate([self.at_least[panels, slots], self.at_least[panels, slots + 1]])
            self.program.forbid(columns, np.arange(len(columns)) < len(wall))

    def _rows(self, columns: list[Columns], values: list[float], lower: float = 0.0) -> None:
        self.program.add_rows(np.column_stack(columns), values, lower)

    def _shape(self, line: Line) -> None:
        """Where runs start and end, one run unless `gaps`, and the step limit everywhere but at an end."""
        at_least = self.at_least[line.start : line.stop]
        built = np.concatenate([[NEVER], at_least[:, 1], [NEVER]])
        starts, ends = self._edges(built[:-1], built[1:])
        if not line.limits.gaps:
            self.program.add_rows(starts, -1.0, -1.0)
        slots = np.array(line.built_choices, dtype=np.intp)
        least = slots[line.adjoining[np.ix_(slots, slots)].argmax(axis=1)] if len(slots) else slots
        slots, least = slots[least > slots[:1]], least[least > slots[:1]]
        low, high = np.vstack([at_least[:-1], at_least[1:]]), np.vstack([at_least[1:], at_least[:-1]])
        edges = np.concatenate([starts[1:-1], ends[1:-1]])
        pair, step = np.nonzero((low[:, 1:2] != NEVER) & (low[:, least] != ALWAYS) & (high[:, slots] != NEVER))
        self._rows([low[pair, least[step]], edges[pair], high[pair, slots[step]]], [1, 1, -1])

    def _edges(self, before: Columns, after: Columns) -> tuple[Columns, Columns]:
        """For each post, columns that say that a run starts there, and that one ends there."""
        starts, ends = np.full((2, len(before)), NEVER)
        for edges, off, on in ((starts, before, after), (ends, after, before)):
            edges[off == NEVER] = on[off == NEVER]
            unsettled = (off > ALWAYS) & (on != NEVER)
            edges[unsettled] = self.program.add_columns(int(unsettled.sum()), whole=False)
            edge, off, on = edges[unsettled], off[unsettled], on[unsettled]
            self._rows([edge, on, off], [1, -1, 1])
            self._rows([edge, off], [-1, -1], -1)
            self._rows([edge, on], [-1, 1])
        both = (before > ALWAYS) & (after > ALWAYS)
        for sign in (1, -1):
            self._rows([starts[both], ends[both], after[both], before[both]], [sign, -sign, -sign, sign])
        return starts, ends
