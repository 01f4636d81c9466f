"""The most that any allowed wall can do for each receptor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from china2.acoustics.contributions import Floats
from china2.optimiser.chain import least_sums, least_wall
from china2.optimiser.clock import Clock
from china2.optimiser.marks import reductions_of
from china2.optimiser.problem import Problem, Slots
from china2.optimiser.referee import Referee, TrueEnergy
from china2.optimiser.requirements import TIE, Flags

BATCH_FIGURES = 2_000_000


@dataclass(frozen=True)
class Reach:
    """A wall that gives a receptor `reduction`, and a `ceiling` that no allowed wall passes.

    The two are equal unless some path crosses two proposed panels.
    """

    slots: Slots
    reduction: float
    ceiling: float


def most_reduction(problem: Problem, receptor: str, *, true_energy: TrueEnergy | None = None) -> Reach | None:
    """The best that any allowed wall does for one receptor, at any cost; None if that cannot be told."""
    place, table = problem.place_of(receptor), problem.table
    if not problem.known[place] or not problem.has_walls:
        return None
    referee = Referee(problem, true_energy)
    tables: Sequence[Floats] = [table.energy] if table.floor is None else [table.energy, table.floor]
    walls = [referee.score(problem, least_wall(problem, energy[place])) for energy in tables]
    best = max(walls, key=lambda wall: wall.reductions[place])
    least = table.remainder + least_sums(problem, tables[-1][place : place + 1])
    reduction = float(best.reductions[place])
    ceiling = reduction if table.floor is None else float(reductions_of(problem, least)[place])
    return Reach(best.slots, reduction, ceiling)


def within_reach(problem: Problem, clock: Clock) -> Flags:
    """[receptor]: False where no allowed wall gives the benefit. Raises OutOfTime."""
    return ceilings(problem, clock) >= problem.benefit - 2 * TIE


def ceilings(problem: Problem, clock: Clock) -> Floats:
    """[receptor]: a reduction that no allowed wall passes. Raises OutOfTime."""
    table = problem.table
    floor, least = table.energy if table.floor is None else table.floor, table.remainder.copy()
    batch = max(BATCH_FIGURES // max(problem.price.size, 1), 1)
    for start in range(0, len(least), batch):
        clock.check()
        least[start : start + batch] += least_sums(problem, floor[start : start + batch])
    return reductions_of(problem, least)
