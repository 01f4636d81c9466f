"""A receptor's reduction in decibels as a linear figure that can only overstate, for a limit in dollars per decibel.

Decibels are convex in energy, so the chord between two rungs lies above the curve. A wall that passes only by that
overstatement gets rungs at its own reductions, where the ladder is then exact.
"""

from __future__ import annotations

import math

import numpy as np

from china2.core.types import Floats
from china2.optimiser.milp.indicators import Indicators
from china2.optimiser.milp.program import ALWAYS, SLACK, Columns
from china2.optimiser.problem import Problem
from china2.optimiser.scoring import QUIETEST

FIRST_RUNGS = (2.0, 4.0, 7.0, 11.0)
"""Decibels above the benefit. They are whole, so that under any rounding they stay on a boundary."""

CLOSEST_RUNGS = 0.01


class DecibelChords:
    """The rungs of every receptor, which outlive any one program."""

    def __init__(self, problem: Problem):
        self.problem = problem
        self._rungs: dict[int, list[float]] = {}

    def rungs(self, receptor: int) -> list[float]:
        return self._rungs.setdefault(receptor, [self.problem.benefit + above for above in (0.0, *FIRST_RUNGS)])

    def refine(self, reductions: Floats) -> None:
        """Make the ladders exact at these reductions."""
        step = self.problem.rounding_step
        for receptor, rungs in self._rungs.items():
            reduction = float(reductions[receptor])
            cell = [(math.floor(reduction / step + 0.5) + side) * step for side in (-0.5, 0.5)] if step else [reduction]
            for rung in cell:
                if rung > rungs[0] and min(abs(rung - other) for other in rungs) > CLOSEST_RUNGS:
                    rungs.append(rung)
            rungs.sort()

    def decibels(self, indicators: Indicators, receptor: int, benefited: int) -> tuple[Columns, Floats]:
        """Columns and coefficients whose sum can reach the rounded reduction of a receptor that is benefited."""
        problem, program = self.problem, indicators.program
        build = problem.build_energy[receptor]
        top = -10 * math.log10(max(indicators.least[receptor] / build, QUIETEST)) + SLACK
        rungs = np.array([*(rung for rung in self.rungs(receptor) if rung < top or rung == problem.benefit), top])
        reached = np.concatenate([[benefited], program.add_columns(len(rungs) - 2)])
        climbed = program.add_columns(len(rungs) - 1, whole=False)
        program.add_rows(np.column_stack([reached, climbed]), [1, -1], 0.0)
        program.add_rows(np.column_stack([climbed[:-1], reached[1:]]), [1, -1], 0.0)

        kept = 10 ** (-rungs / 10)
        most = max(indicators.most[receptor] / build, kept[0])
        base, steps = indicators.layout.linear(indicators.floor[receptor] / build)
        base = base + problem.table.remainder[receptor] / build
        columns = np.concatenate([indicators.layout.columns, climbed, [benefited, ALWAYS]])
        values = np.concatenate([-steps, np.diff(kept), [kept[0] - most, most - base]])
        program.add_rows(columns, values / kept[0], -SLACK)

        feet, rises = self._credits(rungs)
        jumps = feet - np.concatenate([[0.0], (feet + rises)[:-1]])
        return np.concatenate([reached, climbed]), np.concatenate([jumps, rises])

    def _credits(self, rungs: Floats) -> tuple[Floats, Floats]:
        """The decibels credited at the foot of each stretch, and those added by climbing it."""
        step = self.problem.rounding_step
        if not step:
            return rungs[:-1], np.diff(rungs)
        low, high = np.floor((rungs[:-1] + SLACK / 4) / step + 0.5), np.floor((rungs[1:] - SLACK / 4) / step + 0.5)
        return np.where(low >= high, low * step, rungs[:-1] + step / 2), np.where(low >= high, 0.0, np.diff(rungs))
