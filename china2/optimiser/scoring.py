"""What one wall costs, gives and fails."""

from __future__ import annotations

import copy
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.batch_scoring import BatchScores
from china2.optimiser.problem import Problem, Slots, SlotsLike


@dataclass(frozen=True)
class ScoredTest:
    """One test of one wall.

    `value` and `limit` are dwellings reached and needed (feasibility, design_goal), receptors (goals, must_benefit),
    area or dollars spent and allowed in all (cost, budget), or the weight of ballots to spare and 0 (vote).
    """

    name: str
    passed: bool
    value: float
    limit: float


@dataclass(frozen=True, eq=False)
class Score:
    """A wall, put to every test that the aim and the wishes set. Whether its shape is allowed is not among them."""

    slots: Slots
    price: float
    """What is minimised: the cost, or without one the area."""
    cost: float | None
    area: float
    energy: Floats = field(repr=False)
    reductions: Floats = field(repr=False)
    """[receptor], unrounded; 0 where it cannot be told."""
    benefited: Flags = field(repr=False)
    """[receptor]: whether it gets the benefit's reduction, whatever its dwellings."""
    benefited_dwellings: float
    impacted_benefited: float
    tests: tuple[ScoredTest, ...]
    passes: bool
    feasible: bool
    """Whether it meets the tests of feasibility or, for the aim `goals`, the goals."""
    distance: float
    """Roughly the decibels that it lacks, summed over dwellings: 0 when it passes, and smooth enough to climb down."""
    rank: tuple[float, ...]
    """Lower is better. Passing walls come first, by the aim. Then come those that fail only on spending or the vote,
    by how far they overrun; then those that miss a wished-for receptor; then those that miss the design goal, by
    any overrun and then by how close they come; and last those that are not feasible, by how close they come."""

    @property
    def stopped_by(self) -> ScoredTest | None:
        """The first test that it fails."""
        return next((test for test in self.tests if not test.passed), None)


def score(problem: Problem, slots: SlotsLike, energy: Floats | None = None) -> Score:
    """Score a wall from the table, or from its `energy` at each receptor where that is known better."""
    wall = np.asarray(slots, dtype=np.intp)
    energy = problem.table.energy_with(wall) if energy is None else energy
    return _scores(problem, wall[None], energy[None])[0]


def rescore(problem: Problem, base: Score, slots: SlotsLike) -> Score:
    """Score a wall that differs from a scored one in a few panels, looking up only those."""
    return score_moves(problem, base, [slots])[0]


def score_moves(problem: Problem, base: Score, walls: Sequence[SlotsLike]) -> list[Score]:
    """Score many changes to one wall at once, which is several times quicker than one at a time."""
    before = np.asarray(base.slots, dtype=np.intp)
    after = np.asarray(walls, dtype=np.intp).reshape(len(walls), len(before))
    energy = np.tile(base.energy, (len(after), 1))
    for row, wall in zip(energy, after, strict=True):
        changed = np.flatnonzero(wall != before)
        through = problem.table.energy
        row += (through[:, changed, wall[changed]] - through[:, changed, before[changed]]).sum(axis=1)
    return _scores(problem, after, energy)


def marks_of(problem: Problem, walls: np.ndarray, energy: Floats) -> BatchScores:
    """The marks of walls, [wall, panel], with these energies, [wall, receptor]."""
    panels = np.arange(problem.panel_count)
    return BatchScores(
        problem, energy, problem.price[panels, walls].sum(axis=1), problem.area[panels, walls].sum(axis=1)
    )


def _scores(problem: Problem, walls: np.ndarray, energy: Floats) -> list[Score]:
    marks = marks_of(problem, walls, energy)
    feasible = marks.meets("feasibility", "goals")
    return [
        Score(
            slots=tuple(wall.tolist()),
            price=float(marks.price[row]),
            cost=float(marks.price[row]) if problem.priced else None,
            area=float(marks.area[row]),
            energy=energy[row],
            reductions=marks.reductions[row],
            benefited=marks.benefited[row],
            benefited_dwellings=float(marks.dwellings[row]),
            impacted_benefited=float(marks.protected[row]),
            tests=tuple(
                ScoredTest(mark.name, bool(mark.met[row]), float(mark.value[row]), float(mark.limit[row]))
                for mark in marks.tests
            ),
            passes=bool(marks.passes[row]),
            feasible=bool(feasible[row]),
            distance=float(marks.distance[row]),
            rank=tuple(marks.ranks[row].tolist()),
        )
        for row, wall in enumerate(walls)
    ]


TrueEnergy = Callable[[Slots], Floats]
Accept = Callable[[Slots], bool]


class Verifier:
    """Remembers what it was told of each wall, since both questions can be slow to answer."""

    def __init__(self, problem: Problem, true_energy: TrueEnergy | None, accept: Accept | None = None):
        if problem.table.floor is not None and true_energy is None:
            raise ValueError("this table's sums are not exact, so walls can be judged only with true_energy")
        self._true_energy = None if problem.table.floor is None else true_energy
        self._accept = accept
        self._energies: dict[Slots, Floats] = {}
        self._accepted: dict[Slots, bool] = {}

    def score(self, problem: Problem, wall: Slots) -> Score:
        """Score a wall against any problem on the same table."""
        if self._true_energy is None:
            return score(problem, wall)
        if wall not in self._energies:
            self._energies[wall] = self._true_energy(wall)
        return score(problem, wall, self._energies[wall])

    def accepts(self, wall: Slots) -> bool:
        if self._accept is not None and wall not in self._accepted:
            self._accepted[wall] = bool(self._accept(wall))
        return self._accepted.get(wall, True)

    def may_accept(self, wall: Slots) -> bool:
        """For walls on the way to the best. They are spared the slow question until some wall has been refused."""
        return all(self._accepted.values()) or self.accepts(wall)

    def lenient(self) -> Verifier:
        """The same energies with no further judgement, for a side problem whose walls need not pass the policy."""
        other = copy.copy(self)
        other._accept, other._accepted = None, {}
        return other
