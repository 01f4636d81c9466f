"""Heuristics that find good walls quickly: local search, and enumeration of level-topped walls by prefix sums."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from china2.core.types import Flags, Floats, Indexes
from china2.optimiser.allowed_walls import Line, Slots, SlotsLike
from china2.optimiser.deadline import Deadline
from china2.optimiser.objective import Objective
from china2.optimiser.problem import TIE, Problem
from china2.optimiser.scoring import BatchScores, Score
from china2.optimiser.stretch_moves import stretch_moves
from china2.study.policy import NOISE_DIGITS


@dataclass(frozen=True, eq=False)
class Moves:
    """Changes to one wall. Each sets the same number of panels, [move, change], and adds so much to its figures."""

    panels: Indexes
    slots: Indexes
    energy: Floats
    price: Floats
    area: Floats
    paired: bool = False

    def __len__(self) -> int:
        return len(self.price)

    def only(self, chosen: Indexes | Flags) -> Moves:
        energy, price, area = (each[chosen] for each in (self.energy, self.price, self.area))
        return Moves(self.panels[chosen], self.slots[chosen], energy, price, area, self.paired)


class Neighborhood(Score):
    """A wall scored from the table, and its neighborhood of small changes."""

    def __init__(self, problem: Problem, slots: SlotsLike):
        self.problem, self.wall = problem, np.array(slots, dtype=np.intp)
        super().__init__(problem, slots, problem.table.least_with(self.wall) if problem.table.exact_by_pairs else None)

    @cached_property
    def _through(self) -> Floats:
        """[receptor, panel, slot]: energies whose differences are what a change of one panel does."""
        table = self.problem.table
        return table.shared.around(table.least, self.wall) if table.shared and table.exact_by_pairs else table.energy

    def after(self, moves: Moves) -> BatchScores:
        built = (moves.slots > 0).astype(float) - (self.wall[moves.panels] > 0)
        length = self.length + (built * self.problem.walls.lengths[moves.panels]).sum(axis=1)
        energy, price, area = self.energy + moves.energy, self.price + moves.price, self.area + moves.area
        walls, others = self.problem.walls, None
        if self.problem.sight is not None or len(walls.lump_sums):
            others = np.tile(self.wall, (len(moves), 1))
            np.put_along_axis(others, moves.panels, moves.slots, axis=1)
            price += walls.lump_price(others) - walls.lump_price(self.wall[None])
        return BatchScores(self.problem, energy, price, area, length, others)

    def moved(self, moves: Moves, chosen: int) -> Neighborhood:
        wall = self.wall.copy()
        wall[moves.panels[chosen]] = moves.slots[chosen]
        return Neighborhood(self.problem, wall)

    def singles(self) -> Moves:
        """Each panel to the next choice up or down, or built at any height, or taken out; or stretches, likewise."""
        walls, now = self.problem.walls, self.wall[:, None]
        if not walls.plain:
            return self._to(stretch_moves(walls, self.wall))
        near = (np.abs(walls.slots - now) == 1) | (walls.slots == 0) | (now == 0)
        panels, slots = np.nonzero(walls.fitting(self.wall) & near & (walls.slots != now))
        before, problem = self.wall[panels], self.problem
        energy = (self._through[:, panels, slots] - self._through[:, panels, before]).T
        price, area = (
            figures[panels, slots] - figures[panels, before] for figures in (problem.price, problem.walls.area)
        )
        return Moves(panels[:, None], slots[:, None], np.ascontiguousarray(energy), price, area)

    def _to(self, others: Indexes) -> Moves:
        """The moves to some other walls, [move, panel], each of which differs from this one."""
        problem, (move, panels) = self.problem, np.nonzero(others != self.wall)
        slots, before, firsts = others[move, panels], self.wall[panels], np.searchsorted(move, np.arange(len(others)))
        energy, price, area = (
            np.add.reduceat(figures[panels, slots] - figures[panels, before], firsts)
            for figures in (self._through.transpose(1, 2, 0), problem.price, problem.walls.area)
        )
        return Moves(np.broadcast_to(problem.walls.panels, others.shape), others, energy, price, area)

    def pairs(self, singles: Moves, first: Indexes, second: Indexes) -> Moves:
        """Singles that lower a panel, each with one that raises another, leaving out pairs that might clash."""
        walls = self.problem.walls
        if walls.plain:
            one, other = singles.panels[first, 0], singles.panels[second, 0]
            own, theirs = singles.slots[first, 0], singles.slots[second, 0]
            beside = (np.abs(one - other) == 1) & (walls.line_number[one] == walls.line_number[other])
            fit = (own > 0) & (theirs > 0) & walls.adjoining[np.minimum(one, other), own, theirs]
            kept = (one != other) & (fit | ~beside)
            panels, slots = np.column_stack([one, other]), np.column_stack([own, theirs])
        else:
            own, theirs = singles.slots[first], singles.slots[second]
            panels, slots = singles.panels[first], np.where(own == self.wall, theirs, own)
            kept = ~((own != self.wall) & (theirs != self.wall)).any(axis=1) & walls.graph.accepts(slots)
        first, second = first[kept], second[kept]
        energy, price, area = (each[first] + each[second] for each in (singles.energy, singles.price, singles.area))
        return Moves(panels[kept], slots[kept], energy, price, area, paired=True)


PAIR_FIGURES = 400_000
"""The most pairs of moves times receptors that are weighed in one step."""

CUSHION = 0.02
"""Added to each receptor's spare energy, as a share of its threshold, so that none weighs infinitely."""


def improve(problem: Problem, objective: Objective, wall: Slots, clock: Deadline) -> Slots:
    """Bring a wall to passing if small changes can, and then lower the objective while it still passes.

    When time runs out, the wall is returned as it stands.
    """
    current = Neighborhood(problem, wall)
    if problem.sight is not None:
        current = Neighborhood(problem, problem.sight.screened(problem.walls, current.wall, current.reductions))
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
            moved = current.moved(moves, best)
            return moved if moved.rank < current.rank else None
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
    moved = current.moved(moves, int(np.argmax(gain / np.maximum(moves.price, least_price))))
    return moved if moved.distance < current.distance else None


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
            harm = 1.0 if moves.paired else np.maximum(moves.energy @ _strain(current), TIE)
            moved = current.moved(moves, int(np.argmax(np.where(useful, gain / harm, -np.inf))))
            worth = _worth(objective, moved.batch)[0], _worth(objective, current.batch)[0]
            if moved.passes and worth[0] < worth[1]:  # a change of two panels on one path was only estimated
                return moved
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
        if clock.left and problem.walls.choices[line.start : line.stop, 1:].any():
            found = list(map(problem.walls.repair, _best_on(_LevelRuns(problem, line, found[0], MOST_FIGURES), count)))
    return found


def few_enough_to_try(problem: Problem) -> bool:
    """Whether `best_of_all_level_tops` is both exact and quick."""
    if len(problem.walls.lines) != 1 or problem.table.floor is not None or not problem.walls.choices[:, 1:].any():
        return False
    walls = (problem.panel_count + 1) ** 2 / 2 * problem.walls.level_slots[0][0].shape[1]
    return bool(walls * len(problem.protected) <= MOST_BATCHES * MOST_FIGURES)


def best_of_all_level_tops(problem: Problem) -> Slots:
    """The best that passes on a lone barrier whose limits are `level_topped`; if none does, any of them."""
    runs = _LevelRuns(problem, problem.walls.lines[0], (0,) * problem.panel_count, np.inf)
    keys = []
    for batch in np.array_split(np.arange(len(runs.levels)), MOST_BATCHES):
        walls = None if problem.walls.plain and problem.sight is None else runs.walls(batch)
        scores = runs.scores(batch, walls)
        protected = np.round(scores.protected, NOISE_DIGITS) * (problem.aim == "protect")
        allowed = np.full(len(batch), True) if walls is None else problem.walls.graph.accepts(walls)
        keys.append([scores.price, -protected, ~scores.passes, ~allowed])
    return runs.wall(int(np.lexsort(np.hstack(keys))[0]))


def running_sums(figures: Floats) -> Floats:
    """[post, ...] from [panel, ...]: a run's sum is that at its last post less that at its first."""
    return np.cumsum(np.insert(figures, 0, 0.0, axis=0), axis=0)


class _LevelRuns:
    """Runs to try on one barrier, each from a `first` post to a `last`, as near as may be to one of its `levels`."""

    def __init__(self, problem: Problem, line: Line, wall: Slots, most_figures: float):
        self._problem, self._line = problem, line
        self._bare = Neighborhood(problem, wall[: line.start] + (0,) * len(line.panels) + wall[line.stop :])
        self._slots = problem.walls.level_slots[problem.walls.lines.index(line)][0]
        length, count = self._slots.shape
        if not problem.walls.choices[line.kept, 0].any():
            first, last = np.array([0]), np.array([length])
        else:
            most_posts = np.sqrt(2 * most_figures / (count * max(len(problem.protected), 1)))
            posts = np.unique(np.linspace(0, length, max(int(min(length + 1, most_posts)), 2)).round().astype(np.intp))
            first, last = (np.append(0, posts[each]) for each in np.triu_indices(len(posts), 1))
        self.first, self.last = np.repeat(first, count), np.repeat(last, count)
        self.levels = np.tile(np.arange(count), len(first))
        tables = problem.table.energy.transpose(1, 2, 0), problem.price, problem.walls.area, problem.built_length
        panels = np.array(line.panels)[:, None]
        self._running = [running_sums(each[panels, self._slots] - each[panels, 0]) for each in tables]

    def scores(self, runs: Indexes, walls: Indexes | None = None) -> BatchScores:
        """Lines of sight are tested if the runs' `walls` are given."""
        first, last, levels, bare = self.first[runs], self.last[runs], self.levels[runs], self._bare
        energy, price, area, length = (running[last, levels] - running[first, levels] for running in self._running)
        allowed = self._problem.walls
        unbuilt, built = allowed.lump_price(np.array([bare.wall, bare.wall + (allowed.panels == self._line.start)]))
        price += (built - unbuilt) * (length > 0)
        return BatchScores(
            self._problem, bare.energy + energy, bare.price + price, bare.area + area, bare.length + length, walls
        )

    def walls(self, runs: Indexes) -> Indexes:
        """[run, panel]"""
        places, built = np.arange(len(self._slots)), np.tile(self._bare.wall, (len(runs), 1))
        inside = (self.first[runs, None] <= places) & (places < self.last[runs, None])
        built[:, self._line.start : self._line.stop] = self._slots.T[self.levels[runs]] * inside
        return built

    def wall(self, run: int) -> Slots:
        return tuple(self.walls(np.array([run]))[0].tolist())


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
