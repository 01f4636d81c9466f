"""Heuristics that find good walls quickly: local search, and enumeration of level-topped walls by prefix sums."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from china2.core.types import Flags, Floats, Indexes
from china2.optimiser.allowed_walls import Line, Slots, SlotsLike
from china2.optimiser.deadline import Deadline
from china2.optimiser.objective import Objective
from china2.optimiser.problem import TIE, Problem
from china2.optimiser.scoring import BatchScores, Score
from china2.study.policy import NOISE_DIGITS


@dataclass(frozen=True, eq=False)
class Moves:
    """Changes to one wall. Each sets the same number of panels, [move, change], and adds so much to its figures."""

    panels: Indexes
    slots: Indexes
    energy: Floats
    price: Floats
    area: Floats

    def __len__(self) -> int:
        return len(self.price)

    def only(self, chosen: Indexes | Flags) -> Moves:
        return Moves(
            self.panels[chosen], self.slots[chosen], self.energy[chosen], self.price[chosen], self.area[chosen]
        )


class Neighborhood(Score):
    """A wall scored from the table, and its neighborhood of small changes."""

    def __init__(self, problem: Problem, slots: SlotsLike):
        super().__init__(problem, slots)
        self.problem, self.wall = problem, np.array(slots, dtype=np.intp)

    def after(self, moves: Moves) -> BatchScores:
        built = (moves.slots > 0).astype(float) - (self.wall[moves.panels] > 0)
        length = self.length + (built * self.problem.walls.lengths[moves.panels]).sum(axis=1)
        energy, price, area = self.energy + moves.energy, self.price + moves.price, self.area + moves.area
        return BatchScores(self.problem, energy, price, area, length)

    def moved(self, moves: Moves, chosen: int) -> Neighborhood:
        wall = self.wall.copy()
        wall[moves.panels[chosen]] = moves.slots[chosen]
        return Neighborhood(self.problem, wall)

    def singles(self) -> Moves:
        """Each panel to the next choice up or down, or built at any height, or taken out."""
        walls, now = self.problem.walls, self.wall[:, None]
        near = (np.abs(walls.slots - now) == 1) | (walls.slots == 0) | (now == 0)
        panels, slots = np.nonzero(walls.fitting(self.wall) & near & (walls.slots != now))
        before, problem = self.wall[panels], self.problem
        energy = (problem.table.energy[:, panels, slots] - problem.table.energy[:, panels, before]).T
        price, area = (
            figures[panels, slots] - figures[panels, before] for figures in (problem.price, problem.walls.area)
        )
        return Moves(panels[:, None], slots[:, None], np.ascontiguousarray(energy), price, area)

    def pairs(self, singles: Moves, first: Indexes, second: Indexes) -> Moves:
        """Singles that lower a panel, each with one that raises another, leaving out pairs that might clash."""
        one, other = singles.panels[first, 0], singles.panels[second, 0]
        lines, clash = self.problem.walls.line_of, one == other
        for pair in np.flatnonzero(~clash & (np.abs(one - other) == 1)):
            slots = int(singles.slots[first[pair], 0]), int(singles.slots[second[pair], 0])
            line = lines[one[pair]]
            clash[pair] = line is lines[other[pair]] and (0 in slots or not line.adjoining[slots])
        first, second = first[~clash], second[~clash]
        return Moves(
            np.hstack([singles.panels[first], singles.panels[second]]),
            np.hstack([singles.slots[first], singles.slots[second]]),
            singles.energy[first] + singles.energy[second],
            singles.price[first] + singles.price[second],
            singles.area[first] + singles.area[second],
        )


PAIR_FIGURES = 400_000
"""The most pairs of moves times receptors that are weighed in one step."""

CUSHION = 0.02
"""Added to each receptor's spare energy, as a share of its threshold, so that none weighs infinitely."""


def improve(problem: Problem, objective: Objective, wall: Slots, clock: Deadline) -> Slots:
    """Bring a wall to passing if small changes can, and then lower the objective while it still passes.

    When time runs out, the wall is returned as it stands.
    """
    current = Neighborhood(problem, wall)
    while clock.left and not current.passes and (nearer := _approach(current)):
        current = nearer
    while clock.left and current.passes and (cheaper := _economize(current, objective)):
        current = cheaper
    return current.slots


def climb_ranks(problem: Problem, wall: Slots, clock: Deadline) -> Slots:
    """Take the best-ranked change for as long as there is a better one. This serves walls that cannot pass, too."""
    current = Neighborhood(problem, wall)
    while clock.left and (better := _climb(current)):
        current = better
    return current.slots


def _climb(current: Neighborhood) -> Neighborhood | None:
    for moves in filter(len, _singles_then_swaps(current)):
        ranks = current.after(moves).ranks
        best = int(np.lexsort(ranks.T[::-1])[0])
        if tuple(ranks[best] * [1, 1, 1, 1 + TIE] + [0, 0, 0, TIE]) < current.rank:
            return current.moved(moves, best)
    return None


def _approach(current: Neighborhood) -> Neighborhood | None:
    """Make the change that closes most of the distance to passing for its price."""
    moves = current.singles()
    if not len(moves):
        return None
    gain = current.distance - current.after(moves).distance
    if gain.max() <= TIE:
        return None
    least_price = np.abs(moves.price).mean() / 100 + TIE
    return current.moved(moves, int(np.argmax(gain / np.maximum(moves.price, least_price))))


def _economize(current: Neighborhood, objective: Objective) -> Neighborhood | None:
    """Make the change that gains most for the harm it does; failing that the best pair of changes."""
    for moves in _singles_then_swaps(current):
        if objective.priced and not objective.rewards.any():
            moves = moves.only(moves.price < 0)
        if not len(moves):
            continue
        scores = current.after(moves)
        gain = _worth(objective, current.batch)[0] - _worth(objective, scores)
        useful = scores.passes & (gain > TIE * objective.unit)
        if useful.any():
            harm = np.maximum(moves.energy @ _strain(current), TIE) if moves.panels.shape[1] == 1 else 1.0
            return current.moved(moves, int(np.argmax(np.where(useful, gain / harm, -np.inf))))
    return None


def _worth(objective: Objective, scores: BatchScores) -> Floats:
    """The objective. If it only counts dwellings, lower cost breaks ties and leaves room to benefit more."""
    values = objective.values(scores.price, scores.benefited)
    return values if objective.priced else values + objective.unit * 1e-3 * np.minimum(scores.overrun, 1.0)


def _strain(current: Neighborhood) -> Floats:
    """[receptor]: how much a unit of energy matters, which is most where a threshold is only just reached."""
    problem, reductions = current.problem, current.reductions
    strain = np.zeros_like(reductions)
    for quota in problem.quotas:
        margin = np.maximum(10 ** (np.minimum(reductions - quota.decibels, 30) / 10) - 1, 0.0)
        strain += (quota.weights > 0) * (reductions >= quota.decibels - TIE) / (margin + CUSHION)
    by_energy: Floats = strain / np.where(current.energy > 0, current.energy, np.inf)
    return by_energy


def _singles_then_swaps(current: Neighborhood) -> Iterator[Moves]:
    """Single changes; then pairs of one saving and one spending. Of too many, those that strain least are kept."""
    yield (singles := current.singles())
    down, up = np.flatnonzero(singles.price < 0), np.flatnonzero(singles.price > 0)
    first, second = np.repeat(down, len(up)), np.tile(up, len(down))
    saving = singles.price[first] + singles.price[second] < 0
    first, second = first[saving], second[saving]
    most = max(PAIR_FIGURES // max(len(current.energy), 1), 100)
    if len(first) > most:
        harm = singles.energy @ _strain(current)
        kept = np.argsort(harm[first] + harm[second], kind="stable")[:most]
        first, second = first[kept], second[kept]
    yield current.pairs(singles, first, second)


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


def running_sums(figures: Floats) -> Floats:
    """[post, ...] from [panel, ...]: a run's sum is that at its last post less that at its first."""
    return np.cumsum(np.insert(figures, 0, 0.0, axis=0), axis=0)


class _LevelRuns:
    """Runs to try on one barrier, each from a `first` post to a `last` in one of the `slots`."""

    def __init__(self, problem: Problem, line: Line, wall: Slots, most_figures: float):
        self._problem, self._line = problem, line
        self._bare = Neighborhood(problem, wall[: line.start] + (0,) * len(line.panels) + wall[line.stop :])
        length, slots = len(line.panels), np.array(line.built_choices)
        if 0 not in line.choices:
            first, last = np.array([0]), np.array([length])
        else:
            most_posts = np.sqrt(2 * most_figures / (len(slots) * max(len(problem.protected), 1)))
            posts = np.unique(np.linspace(0, length, max(int(min(length + 1, most_posts)), 2)).round().astype(np.intp))
            first, last = (np.append(0, posts[each]) for each in np.triu_indices(len(posts), 1))
        self.first, self.last = np.repeat(first, len(slots)), np.repeat(last, len(slots))
        self.slots = np.tile(slots, len(first))
        tables = problem.table.energy.transpose(1, 2, 0), problem.price, problem.walls.area, problem.built_length
        self._running = [
            running_sums(each - each[:, :1]) for each in (table[line.start : line.stop] for table in tables)
        ]

    def scores(self, runs: Indexes) -> BatchScores:
        first, last, slots, bare = self.first[runs], self.last[runs], self.slots[runs], self._bare
        energy, price, area, length = (running[last, slots] - running[first, slots] for running in self._running)
        return BatchScores(
            self._problem, bare.energy + energy, bare.price + price, bare.area + area, bare.length + length
        )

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
