"""The allowed wall that minimises any sum of panel figures, exactly, by dynamic programming along each barrier.

A barrier is a chain of states: not yet begun, one for each slot, and ended.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from china2.acoustics.contributions import Floats
from china2.optimiser.problem import Line, Problem, Slots


@lru_cache(maxsize=256)
def _barred(line: Line) -> Floats:
    """[state before, state]: 0 where one may follow the other, and infinity elsewhere. The last state is `ended`."""
    ended = len(line.heights)
    barred = np.full((ended + 1, ended + 1), np.inf)
    barred[:ended, :ended][line.adjoining] = 0.0
    if not line.gaps:
        barred[1:ended, 0] = np.inf
        barred[1:, ended] = 0.0
    return barred


def _by_state(line: Line, figures: Floats) -> Floats:
    """[..., panel, slot] for all barriers as [..., panel, state] for one, infinite where it is no choice."""
    slots = [*range(len(line.heights)), 0]
    refused = np.where(np.isin(slots, line.choices), 0.0, np.inf)
    by_state: Floats = figures[..., line.start : line.stop, :][..., slots] + refused
    return by_state


def least_sums(problem: Problem, figures: Floats) -> Floats:
    """[case]: the least sum over allowed walls of each case's figures, [case, panel, slot]."""
    total = np.zeros(len(figures))
    for line in problem.lines:
        barred, own = _barred(line), _by_state(line, figures).transpose(1, 2, 0)
        best = own[0] + barred[0, :, None]
        for step in own[1:]:
            best = (best[:, None, :] + barred[:, :, None]).min(axis=0) + step
        total += best.min(axis=0)
    return total


def least_wall(problem: Problem, figures: Floats) -> Slots:
    """The allowed wall with the least sum of `figures`, [panel, slot]. Ties go to lower slots."""
    wall: list[int] = []
    for line in problem.lines:
        barred, own = _barred(line), _by_state(line, figures)
        best = [own[0] + barred[0]]
        for step in own[1:]:
            best.append((best[-1][:, None] + barred).min(axis=0) + step)
        states = [int(best[-1].argmin())]
        for sums in reversed(best[:-1]):
            states.append(int((sums + barred[:, states[-1]]).argmin()))
        wall.extend(state % len(line.heights) for state in reversed(states))
    return tuple(wall)
