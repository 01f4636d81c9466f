"""The same problem asked another way, for the rules that explain a design."""

from __future__ import annotations

from dataclasses import dataclass, replace

from china2.optimiser.level_tops import best_of_all_level_tops, few_enough_to_try
from china2.optimiser.problem import Problem
from china2.optimiser.referee import TrueEnergy
from china2.optimiser.scoring import Score, score
from china2.optimiser.solve import solve


@dataclass(frozen=True)
class LevelTop:
    """The best level-topped wall that was found, which may fail."""

    score: Score
    proven: bool
    """Whether no other does better or, if this one fails, whether none passes."""


def best_level_top(problem: Problem, *, time_limit: float, true_energy: TrueEnergy | None = None) -> LevelTop:
    """The best wall for the aim in which each barrier is one run of one height above the ground."""
    if few_enough_to_try(problem):
        return LevelTop(score(problem, best_of_all_level_tops(problem)), proven=True)
    level = replace(problem, lines=tuple(replace(line, max_step=0.0, gaps=False) for line in problem.lines))
    solution = solve(level, time_limit=time_limit, true_energy=true_energy, nearest_miss=False)
    if solution.interrupted:
        raise KeyboardInterrupt
    return LevelTop(solution.score, solution.status in ("optimal", "impossible"))
