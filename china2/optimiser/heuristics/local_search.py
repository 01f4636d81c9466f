"""Better walls near a given one. Nothing here proves anything, and nothing here depends on the time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from china2.core.types import Flags, Floats, Indexes
from china2.optimiser.deadline import Deadline
from china2.optimiser.objective import Objective
from china2.optimiser.problem import Problem, Slots
from china2.optimiser.requirements import TIE
from china2.optimiser.scoring import BatchScores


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


class MutableWall:
    """A wall that is changed move by move, going by the table."""

    def __init__(self, problem: Problem, wall: Slots):
        self.problem, self.wall = problem, np.array(wall, dtype=np.intp)
        self._measure()

    @property
    def slots(self) -> Slots:
        return tuple(self.wall.tolist())

    def _measure(self) -> None:
        problem, panels = self.problem, np.arange(len(self.wall))
        self.energy = problem.table.energy_with(self.wall)
        self.price, self.area = problem.price[panels, self.wall].sum(), problem.walls.area[panels, self.wall].sum()
        self.now = BatchScores(problem, self.energy[None], np.array([self.price]), np.array([self.area]))

    def after(self, moves: Moves) -> BatchScores:
        return BatchScores(self.problem, self.energy + moves.energy, self.price + moves.price, self.area + moves.area)

    def make(self, moves: Moves, chosen: int) -> None:
        self.wall[moves.panels[chosen]] = moves.slots[chosen]
        self._measure()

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
    current = MutableWall(problem, wall)
    while clock.left and not current.now.passes[0] and _approach(current):
        pass
    while clock.left and current.now.passes[0] and _economise(current, objective):
        pass
    return current.slots


def climb_ranks(problem: Problem, wall: Slots, clock: Deadline) -> Slots:
    """Take the best-ranked change for as long as there is a better one. This serves walls that cannot pass, too."""
    current = MutableWall(problem, wall)
    while clock.left:
        singles = current.singles()
        if not (_take_best_ranked(current, singles) or _take_best_ranked(current, _swaps(current, singles))):
            break
    return current.slots


def best_ranked(scores: BatchScores) -> int:
    return int(np.lexsort(scores.ranks.T[::-1])[0])


def _take_best_ranked(current: MutableWall, moves: Moves) -> bool:
    if not len(moves):
        return False
    scores = current.after(moves)
    best = best_ranked(scores)
    if tuple(scores.ranks[best] * [1, 1, 1, 1 + TIE] + [0, 0, 0, TIE]) >= tuple(current.now.ranks[0]):
        return False
    current.make(moves, best)
    return True


def _approach(current: MutableWall) -> bool:
    """Make the change that closes most of the distance to passing for its price."""
    moves = current.singles()
    if not len(moves):
        return False
    gain = current.now.distance[0] - current.after(moves).distance
    if gain.max() <= TIE:
        return False
    least_price = np.abs(moves.price).mean() / 100 + TIE
    current.make(moves, int(np.argmax(gain / np.maximum(moves.price, least_price))))
    return True


def _economise(current: MutableWall, objective: Objective) -> bool:
    """Make the change that gains most for the harm it does; failing that the best pair of changes."""
    singles = current.singles()
    for moves in (singles, None):
        moves = _swaps(current, singles) if moves is None else moves
        if objective.priced and not objective.rewards.any():
            moves = moves.only(moves.price < 0)
        if not len(moves):
            continue
        scores = current.after(moves)
        gain = _worth(objective, current.now)[0] - _worth(objective, scores)
        useful = scores.passes & (gain > TIE * objective.unit)
        if useful.any():
            harm = np.maximum(moves.energy @ _strain(current), TIE) if moves.panels.shape[1] == 1 else 1.0
            current.make(moves, int(np.argmax(np.where(useful, gain / harm, -np.inf))))
            return True
    return False


def _worth(objective: Objective, scores: BatchScores) -> Floats:
    """The objective; where it only counts dwellings, thrift breaks its ties and leaves room to gain more."""
    values = objective.values(scores.price, scores.benefited)
    return values if objective.priced else values + objective.unit * 1e-3 * np.minimum(scores.overrun, 1.0)


def _strain(current: MutableWall) -> Floats:
    """[receptor]: how much a unit of energy matters, which is most where a threshold is only just reached."""
    problem, reductions = current.problem, current.now.reductions[0]
    strain = np.zeros_like(reductions)
    for quota in problem.quotas:
        margin = np.maximum(10 ** (np.minimum(reductions - quota.decibels, 30) / 10) - 1, 0.0)
        strain += (quota.weights > 0) * (reductions >= quota.decibels - TIE) / (margin + CUSHION)
    by_energy: Floats = strain / np.where(current.energy > 0, current.energy, np.inf)
    return by_energy


def _swaps(current: MutableWall, singles: Moves) -> Moves:
    """Pairs of one saving and one spending. If there are too many, those that strain least are kept."""
    down, up = np.flatnonzero(singles.price < 0), np.flatnonzero(singles.price > 0)
    first, second = np.repeat(down, len(up)), np.tile(up, len(down))
    saving = singles.price[first] + singles.price[second] < 0
    first, second = first[saving], second[saving]
    most = max(PAIR_FIGURES // max(len(current.energy), 1), 100)
    if len(first) > most:
        harm = singles.energy @ _strain(current)
        kept = np.argsort(harm[first] + harm[second], kind="stable")[:most]
        first, second = first[kept], second[kept]
    return current.pairs(singles, first, second)
