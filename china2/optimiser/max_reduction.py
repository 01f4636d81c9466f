"""The most that any allowed wall can do for each receptor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.allowed_walls import Line
from china2.optimiser.deadline import Deadline
from china2.optimiser.problem import Problem, Slots
from china2.optimiser.requirements import TIE
from china2.optimiser.scoring import TrueEnergy, Verifier, reductions_of


@lru_cache(maxsize=256)
def _barred(line: Line) -> Floats:
    """[state before, state]: 0 where one may follow the other, and infinity elsewhere. The last state is `ended`."""
    ended = len(line.heights)
    barred = np.full((ended + 1, ended + 1), np.inf)
    barred[:ended, :ended][line.adjoining] = 0.0
    if not line.limits.gaps:
        barred[1:ended, 0] = np.inf
        barred[1:, ended] = 0.0
    return barred


def _by_state(problem: Problem, line: Line, figures: Floats) -> Floats:
    """[..., panel, slot] for all barriers as [..., panel, state] for one, infinite where it is no choice."""
    slots = [*range(len(line.heights)), 0]
    refused = np.where(problem.walls.choices[line.start : line.stop, slots], 0.0, np.inf)
    by_state: Floats = figures[..., line.start : line.stop, :][..., slots] + refused
    return by_state


def least_sums(problem: Problem, figures: Floats) -> Floats:
    """[case]: the least sum over allowed walls of each case's figures, [case, panel, slot]."""
    total = np.zeros(len(figures))
    for line in problem.walls.lines:
        barred, own = _barred(line), _by_state(problem, line, figures).transpose(1, 2, 0)
        best = own[0] + barred[0, :, None]
        for step in own[1:]:
            best = (best[:, None, :] + barred[:, :, None]).min(axis=0) + step
        total += best.min(axis=0)
    return total


def least_wall(problem: Problem, figures: Floats) -> Slots:
    """The allowed wall with the least sum of `figures`, [panel, slot]. Ties go to lower slots."""
    wall: list[int] = []
    for line in problem.walls.lines:
        barred, own = _barred(line), _by_state(problem, line, figures)
        best = [own[0] + barred[0]]
        for step in own[1:]:
            best.append((best[-1][:, None] + barred).min(axis=0) + step)
        states = [int(best[-1].argmin())]
        for sums in reversed(best[:-1]):
            states.append(int((sums + barred[:, states[-1]]).argmin()))
        wall.extend(state % len(line.heights) for state in reversed(states))
    return tuple(wall)


BATCH_FIGURES = 2_000_000


@dataclass(frozen=True)
class MaxReduction:
    """A wall that gives a receptor `reduction`, and a `ceiling` that no allowed wall passes.

    The two are equal unless some path crosses two proposed panels.
    """

    slots: Slots
    reduction: float
    ceiling: float


def most_reduction(problem: Problem, receptor: str, *, true_energy: TrueEnergy | None = None) -> MaxReduction | None:
    """The best that any allowed wall does for one receptor, at any cost; None if that cannot be told."""
    place, table = problem.place_of(receptor), problem.table
    if not problem.known[place] or not problem.has_walls:
        return None
    verifier = Verifier(problem, true_energy)
    tables: Sequence[Floats] = [table.energy] if table.floor is None else [table.energy, table.floor]
    walls = [verifier.score(problem, least_wall(problem, energy[place])) for energy in tables]
    best = max(walls, key=lambda wall: wall.reductions[place])
    least = table.remainder + least_sums(problem, tables[-1][place : place + 1])
    reduction = float(best.reductions[place])
    ceiling = reduction if table.floor is None else float(reductions_of(problem, least)[place])
    return MaxReduction(best.slots, reduction, ceiling)


def within_reach(problem: Problem, clock: Deadline) -> Flags:
    """[receptor]: False where no allowed wall gives the benefit. Raises OutOfTime."""
    return problem.study.policy.benefits(ceilings(problem, clock) + TIE)


def ceilings(problem: Problem, clock: Deadline) -> Floats:
    """[receptor]: a reduction that no allowed wall passes. Raises OutOfTime."""
    table = problem.table
    floor, least = table.energy if table.floor is None else table.floor, table.remainder.copy()
    batch = max(BATCH_FIGURES // max(problem.price.size, 1), 1)
    for start in range(0, len(least), batch):
        clock.check()
        least[start : start + batch] += least_sums(problem, floor[start : start + batch])
    return reductions_of(problem, least)
