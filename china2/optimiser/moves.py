"""The small changes that keep a wall allowed, with their effects worked out together."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from china2.acoustics.contributions import Floats
from china2.optimiser.marks import Marks
from china2.optimiser.problem import Line, Problem
from china2.optimiser.programme import Columns
from china2.optimiser.requirements import Flags


@dataclass(frozen=True, eq=False)
class Moves:
    """Changes to one wall. Each sets the same number of panels, [move, change], and adds so much to its figures."""

    panels: Columns
    slots: Columns
    energy: Floats
    price: Floats
    area: Floats

    def __len__(self) -> int:
        return len(self.price)

    def only(self, chosen: Columns | Flags) -> Moves:
        return Moves(
            self.panels[chosen], self.slots[chosen], self.energy[chosen], self.price[chosen], self.area[chosen]
        )


class Walker:
    """A wall that is changed move by move, going by the table."""

    def __init__(self, problem: Problem, wall: tuple[int, ...]):
        self.problem, self.wall = problem, np.array(wall, dtype=np.intp)
        self._measure()

    @property
    def slots(self) -> tuple[int, ...]:
        return tuple(self.wall.tolist())

    def _measure(self) -> None:
        problem, panels = self.problem, np.arange(len(self.wall))
        self.energy = problem.table.energy_with(self.wall)
        self.price, self.area = problem.price[panels, self.wall].sum(), problem.area[panels, self.wall].sum()
        self.now = Marks(problem, self.energy[None], np.array([self.price]), np.array([self.area]))

    def after(self, moves: Moves) -> Marks:
        return Marks(self.problem, self.energy + moves.energy, self.price + moves.price, self.area + moves.area)

    def make(self, moves: Moves, chosen: int) -> None:
        self.wall[moves.panels[chosen]] = moves.slots[chosen]
        self._measure()

    def singles(self) -> Moves:
        """Each panel to the next choice up or down, or built at any height, or taken out."""
        legal = np.zeros_like(self.problem.choices)
        for line in self.problem.lines:
            legal[line.start : line.stop, : len(line.heights)] = _legal(line, self.wall[line.start : line.stop])
        panels, slots = np.nonzero(legal & self.problem.choices)
        before, problem = self.wall[panels], self.problem
        energy = (problem.table.energy[:, panels, slots] - problem.table.energy[:, panels, before]).T
        price, area = (figures[panels, slots] - figures[panels, before] for figures in (problem.price, problem.area))
        return Moves(panels[:, None], slots[:, None], np.ascontiguousarray(energy), price, area)

    def pairs(self, singles: Moves, first: Columns, second: Columns) -> Moves:
        """Singles that lower a panel, each with one that raises another, leaving out pairs that might clash."""
        one, other = singles.panels[first, 0], singles.panels[second, 0]
        lines, clash = self.problem.line_of, one == other
        for pair in np.flatnonzero(~clash & (np.abs(one - other) == 1)):
            slots = int(singles.slots[first[pair], 0]), int(singles.slots[second[pair], 0])
            line = lines[one[pair]]
            clash[pair] = line is lines[other[pair]] and (0 in slots or not line.may_adjoin(*slots))
        first, second = first[~clash], second[~clash]
        return Moves(
            np.hstack([singles.panels[first], singles.panels[second]]),
            np.hstack([singles.slots[first], singles.slots[second]]),
            singles.energy[first] + singles.energy[second],
            singles.price[first] + singles.price[second],
            singles.area[first] + singles.area[second],
        )


def _legal(line: Line, wall: Columns) -> Flags:
    """[panel, slot]: the single changes worth trying that keep one barrier's shape."""
    padded = np.concatenate([[0], wall, [0]])
    before, after, slots = padded[:-2], padded[2:], np.arange(len(line.heights))
    legal: Flags = line.adjoining[before] & line.adjoining[after] & (slots != wall[:, None])
    legal &= (np.abs(slots - wall[:, None]) == 1) | (slots == 0) | (wall == 0)[:, None]
    if not line.gaps and wall.any():
        legal[(before > 0) & (after > 0), 0] = False
        legal[(before == 0) & (after == 0) & (wall == 0)] = False
    return legal
