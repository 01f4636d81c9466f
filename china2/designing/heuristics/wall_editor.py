"""A wall being altered, which stays allowed at every step and knows its own sound."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from china2.core.types import Flags, Floats, Indexes
from china2.optimiser.problem import HEIGHT_TOLERANCE, Problem, Slots
from china2.optimiser.shapes import repair, runs, set_panel


class Frame:
    """The limits on a wall's shape as arrays by panel, worked out once for a problem."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        count, width = problem.price.shape
        self.panels, self.slots = np.arange(count), np.arange(width)
        self.line = np.repeat(np.arange(len(problem.lines)), [len(line.panels) for line in problem.lines])
        heights = np.array([np.pad(line.heights, (0, width - len(line.heights)), "edge") for line in problem.lines])
        heights = heights.reshape(-1, width)
        self.heights: Floats = heights[self.line]
        """[panel, slot]"""
        self.lengths: Floats = np.array([each for barrier in problem.study.proposed for each in barrier.panel_lengths])
        self.gaps: Flags = np.array([line.gaps for line in problem.line_of], dtype=bool)
        steps = np.array([line.max_step for line in problem.lines])[:, None, None]
        self._adjoin = np.abs(heights[:, :, None] - heights[:, None, :]) <= steps + HEIGHT_TOLERANCE
        self._adjoin[:, 0, :] = self._adjoin[:, :, 0] = True
        self._joined = self.line[1:] == self.line[:-1]
        chosen = np.where(problem.choices, self.slots, -1)
        self.below: Indexes = np.pad(np.maximum.accumulate(chosen, axis=1), ((0, 0), (1, 0)), constant_values=-1)[
            :, :-1
        ]
        """[panel, slot]: the next choice down, or -1."""

    def neighbours(self, wall: Indexes) -> tuple[Indexes, Indexes]:
        """[panel] twice: the slots before and after it on its own barrier, or 0."""
        before, after = np.zeros((2, len(wall)), dtype=np.intp)
        before[1:], after[:-1] = wall[:-1] * self._joined, wall[1:] * self._joined
        return before, after

    def fitting(self, wall: Indexes) -> Flags:
        """[panel, slot]: whether the panel could take the slot while all others stay as they are."""
        before, after = self.neighbours(wall)
        fits: Flags = self.problem.choices & self._adjoin[self.line, before] & self._adjoin[self.line, after]
        begun = np.bincount(self.line, weights=wall)[self.line] > 0
        fits[~self.gaps & begun & (wall + before + after == 0), 1:] = False
        fits[:, 0] &= self.gaps | (before == 0) | (after == 0)
        return fits

    def runs(self, wall: Slots) -> list[range]:
        return [run for line in self.problem.lines for run in runs(line, wall)]

    def slot_for(self, panel: int, height: float) -> int:
        """The lowest choice that is at least this high, or else the highest."""
        line = self.problem.line_of[panel]
        tall = (slot for slot in line.choices if line.heights[slot] >= height - HEIGHT_TOLERANCE)
        return next(tall, max(line.choices, default=0))

    def stepped(self, panel: int, slot: int, steps: int) -> int:
        """The choice so many steps above or below a slot, as far as there are any."""
        choices = self.problem.line_of[panel].choices or (0,)
        return choices[min(max(choices.index(slot) + steps, 0), len(choices) - 1)]


class WallEditor:
    """A wall and the energy behind it. Panels in `pinned` were set on purpose, and are not to be put back."""

    def __init__(self, frame: Frame, slots: Slots, energy: Floats) -> None:
        self.frame, self.problem = frame, frame.problem
        self.wall: Indexes = np.array(slots, dtype=np.intp)
        self.energy = energy.copy()
        self.pinned: Flags = np.zeros(len(slots), dtype=bool)

    @property
    def slots(self) -> Slots:
        return tuple(self.wall.tolist())

    def effect(self, wall: Indexes) -> tuple[Floats, float]:
        """What changing to another wall would add to each receptor's energy, and to the price."""
        changed = np.flatnonzero(wall != self.wall)
        energy, price, new, old = self.problem.table.energy, self.problem.price, wall[changed], self.wall[changed]
        sound = (energy[:, changed, new] - energy[:, changed, old]).sum(axis=1)
        return sound, float((price[changed, new] - price[changed, old]).sum())

    def become(self, wall: Indexes) -> None:
        self.energy += self.effect(wall)[0]
        self.wall = wall

    def put(self, panel: int, slot: int) -> None:
        """Change one panel to a slot that is known to fit."""
        through = self.problem.table.energy[:, panel]
        self.energy += through[:, slot] - through[:, self.wall[panel]]
        self.wall[panel] = slot

    def with_panels(self, panels: Sequence[int], slots: Sequence[int]) -> Indexes:
        """The wall with some panels changed. Neighbours follow a panel down, and rise to meet one that goes up."""
        wall, changes = self.wall.copy(), list(zip(panels, slots, strict=True))
        for panel, slot in changes:
            if slot < self.wall[panel] and slot < wall[panel]:
                wall = np.array(set_panel(self.problem, wall.tolist(), panel, slot), dtype=np.intp)
        rises = [(panel, slot) for panel, slot in changes if slot > self.wall[panel]]
        for panel, slot in rises:
            wall[panel] = slot
        return np.array(repair(self.problem, wall.tolist()), dtype=np.intp) if rises else wall
