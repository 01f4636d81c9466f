"""The same problem asked another way, for the rules that explain a design."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from china2.optimiser.problem import Problem, SlotsLike
from china2.optimiser.referee import Accept, TrueEnergy
from china2.optimiser.solve import Solution, solve


def best_level_top(
    problem: Problem, *, time_limit: float, true_energy: TrueEnergy | None = None, accept: Accept | None = None
) -> Solution:
    """The best wall for the aim in which each barrier is one run of one height above the ground."""
    level = replace(problem, lines=tuple(replace(line, max_step=0.0, gaps=False) for line in problem.lines))
    return solve(level, time_limit=time_limit, true_energy=true_energy, accept=accept)


def including(
    problem: Problem,
    receptors: Iterable[str],
    *,
    starts: Iterable[SlotsLike] = (),
    time_limit: float,
    true_energy: TrueEnergy | None = None,
    accept: Accept | None = None,
) -> Solution:
    """The best wall for the aim that also benefits these receptors.

    If it does not pass, `stopped_by` is must_benefit when no wall that meets the acoustic tests reaches them, and
    otherwise the limit that the wall which does reach them breaks.
    """
    wishes = replace(problem.wishes, must_benefit=(*problem.wishes.must_benefit, *receptors))
    return solve(problem.wishing(wishes), starts=starts, time_limit=time_limit, true_energy=true_energy, accept=accept)
