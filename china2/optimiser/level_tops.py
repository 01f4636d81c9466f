"""Level-topped walls, one run of one height on each barrier, tried wholesale by running sums."""

from __future__ import annotations

import numpy as np

from china2.optimiser.clock import Clock
from china2.optimiser.marks import Marks
from china2.optimiser.moves import Walker
from china2.optimiser.problem import Line, Problem, Slots
from china2.optimiser.programme import Columns

MOST_FIGURES = 1_500_000
"""The most walls times receptors that are tried on one barrier. Past it, runs end only at every few posts."""


def level_tops(problem: Problem, wall: Slots, clock: Clock, count: int) -> list[Slots]:
    """Well-ranked level-topped walls, best first, in different places. `wall` is where the other barriers start."""
    found = [wall]
    for line in problem.lines * min(len(problem.lines), 2):
        if clock.left and line.built_choices:
            found = _best_on(problem, line, found[0], count)
    return found


def _runs(problem: Problem, line: Line) -> tuple[Columns, Columns, Columns]:
    """The first post, last post and slot of each run to try."""
    length = len(line.panels)
    if 0 not in line.choices:
        first, last = np.array([0]), np.array([length])
    else:
        most_posts = np.sqrt(2 * MOST_FIGURES / (len(line.built_choices) * max(len(problem.protected), 1)))
        posts = np.unique(np.linspace(0, length, max(min(length + 1, int(most_posts)), 2)).round().astype(np.intp))
        first, last = (np.append(0, posts[each]) for each in np.triu_indices(len(posts), 1))
    slots = np.array(line.built_choices)
    return np.repeat(first, len(slots)), np.repeat(last, len(slots)), np.tile(slots, len(first))


def _best_on(problem: Problem, line: Line, wall: Slots, count: int) -> list[Slots]:
    own = slice(line.start, line.stop)
    bare = Walker(problem, wall[: line.start] + (0,) * len(line.panels) + wall[line.stop :])
    first, last, slots = _runs(problem, line)

    def added(figures: np.ndarray) -> np.ndarray:
        running = np.cumsum(np.insert(figures[own] - figures[own, :1], 0, 0.0, axis=0), axis=0)
        sums: np.ndarray = running[last, slots] - running[first, slots]
        return sums

    energy = bare.energy + added(problem.table.energy.transpose(1, 2, 0))
    marks = Marks(problem, energy, bare.price + added(problem.price), bare.area + added(problem.area))
    order = np.lexsort(marks.ranks.T[::-1])
    walls: list[Slots] = []
    while len(order) and len(walls) < count:
        best, built = order[0], bare.wall.copy()
        built[line.start + first[best] : line.start + last[best]] = slots[best]
        walls.append(tuple(built.tolist()))
        moved = np.abs(first[order] - first[best]) + np.abs(last[order] - last[best])
        order = order[moved > (last[best] - first[best]) / 4]
    return walls
