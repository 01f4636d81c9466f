"""Level-topped walls, one run of one height on each barrier, tried wholesale by running sums."""

from __future__ import annotations

import numpy as np

from china2.core.types import Floats, Indexes
from china2.optimiser.allowed_walls import Line
from china2.optimiser.deadline import Deadline
from china2.optimiser.heuristics.local_search import MutableWall
from china2.optimiser.problem import Problem, Slots
from china2.optimiser.scoring import BatchScores
from china2.study.policy import NOISE_DIGITS

MOST_FIGURES = 1_500_000
"""The most walls times receptors that are weighed at once. To keep to it, seeds end only at every few posts."""
MOST_BATCHES = 12


def level_tops(problem: Problem, wall: Slots, clock: Deadline, count: int) -> list[Slots]:
    """Well-ranked level-topped walls, best first, in different places. `wall` is where the other barriers start."""
    found = [wall]
    for line in problem.walls.lines * min(len(problem.walls.lines), 2):
        if clock.left and line.built_choices:
            found = _best_on(_LevelRuns(problem, line, found[0], MOST_FIGURES), count)
    return found


def few_enough_to_try(problem: Problem) -> bool:
    """Whether `best_of_all_level_tops` is both exact and quick."""
    if len(problem.walls.lines) != 1 or problem.table.floor is not None or not problem.walls.lines[0].built_choices:
        return False
    walls = (problem.panel_count + 1) ** 2 / 2 * len(problem.walls.lines[0].built_choices)
    return walls * len(problem.protected) <= MOST_BATCHES * MOST_FIGURES


def best_of_all_level_tops(problem: Problem) -> Slots:
    """The best that passes on a lone barrier; if none does, any of them."""
    runs = _LevelRuns(problem, problem.walls.lines[0], (0,) * problem.panel_count, np.inf)
    keys = []
    for batch in np.array_split(np.arange(len(runs.slots)), MOST_BATCHES):
        scores = runs.scores(batch)
        protected = np.round(scores.protected, NOISE_DIGITS) * (problem.aim == "protect")
        keys.append([scores.price, -protected, ~scores.passes])
    return runs.wall(int(np.lexsort(np.hstack(keys))[0]))


class _LevelRuns:
    """Runs to try on one barrier, each from a `first` post to a `last` in one of the `slots`."""

    def __init__(self, problem: Problem, line: Line, wall: Slots, most_figures: float):
        self._problem, self._line = problem, line
        self._bare = MutableWall(problem, wall[: line.start] + (0,) * len(line.panels) + wall[line.stop :])
        length, slots = len(line.panels), np.array(line.built_choices)
        if 0 not in line.choices:
            first, last = np.array([0]), np.array([length])
        else:
            most_posts = np.sqrt(2 * most_figures / (len(slots) * max(len(problem.protected), 1)))
            posts = np.unique(np.linspace(0, length, max(int(min(length + 1, most_posts)), 2)).round().astype(np.intp))
            first, last = (np.append(0, posts[each]) for each in np.triu_indices(len(posts), 1))
        self.first, self.last = np.repeat(first, len(slots)), np.repeat(last, len(slots))
        self.slots = np.tile(slots, len(first))
        tables = problem.table.energy.transpose(1, 2, 0), problem.price, problem.walls.area
        self._running = [self._running_sums(figures[line.start : line.stop]) for figures in tables]

    @staticmethod
    def _running_sums(figures: Floats) -> Floats:
        return np.cumsum(np.insert(figures - figures[:, :1], 0, 0.0, axis=0), axis=0)

    def scores(self, runs: Indexes) -> BatchScores:
        first, last, slots, bare = self.first[runs], self.last[runs], self.slots[runs], self._bare
        energy, price, area = (running[last, slots] - running[first, slots] for running in self._running)
        return BatchScores(self._problem, bare.energy + energy, bare.price + price, bare.area + area)

    def wall(self, run: int) -> Slots:
        built = self._bare.wall.copy()
        built[self._line.start + self.first[run] : self._line.start + self.last[run]] = self.slots[run]
        return tuple(built.tolist())


def _best_on(runs: _LevelRuns, count: int) -> list[Slots]:
    first, last = runs.first, runs.last
    order = np.lexsort(runs.scores(np.arange(len(first))).ranks.T[::-1])
    walls: list[Slots] = []
    while len(order) and len(walls) < count:
        best = order[0]
        walls.append(runs.wall(best))
        moved = np.abs(first[order] - first[best]) + np.abs(last[order] - last[best])
        order = order[moved > (last[best] - first[best]) / 4]
    return walls
