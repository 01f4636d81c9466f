"""How to part a node whose relaxation is not yet a wall: by where the wall ends, then by whom it serves."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from china2.core.types import Floats
from china2.optimiser.milp.formulation import Formulation
from china2.optimiser.milp.program import SLACK
from china2.optimiser.milp.regions import Node, split
from china2.optimiser.scoring import BatchScores

SETTLED = 1e-3
"""An indicator this near to 0 or 1 is left to HiGHS."""

TRADE_RATES = (0.5, 1.0, 2.0)

NEAR_ENOUGH = 1 - 100 * SLACK
"""Energy is scaled by this before a relaxation is put to the tests, since it sits exactly on its thresholds."""


def children(node: Node, formulation: Formulation, solution: Floats) -> list[Node]:
    """Nodes that between them hold every wall of this one, the most promising first."""
    problem, layout = formulation.problem, formulation.layout

    def at_solution(figures: Floats) -> Floats:
        base, steps = layout.linear(figures)
        return np.atleast_1d(base + steps @ solution[layout.columns])

    if doubtful := _most_doubtful(formulation, solution):
        regions = split(problem, node.region, solution[layout.at_least[:, 1]])
        return [replace(node, region=region) for region in regions] or _parted(node, formulation, *doubtful)
    energy = problem.table.remainder + at_solution(formulation.indicators.floor)
    scores = BatchScores(
        problem, energy[None] * NEAR_ENOUGH, at_solution(problem.price), at_solution(problem.walls.area)
    )
    if failed := {name for name in node.waived if not scores.meets(name)[0]}:
        return [replace(node, waived=node.waived - failed)]
    return [node.for_highs()]


def _parted(node: Node, formulation: Formulation, receptor: int, decibels: float) -> list[Node]:
    """The walls that give a receptor a reduction, and those that do not.

    Where it misses, so does any receptor whose excess energy is, for every wall, above some multiple of its own.
    """
    reaching, missing = node.parted_by(receptor, decibels)
    indicators, table = formulation.indicators, formulation.problem.table
    threshold = indicators.threshold(np.full(len(node.missed), decibels))
    others = np.flatnonzero(formulation.problem.known & (decibels < node.missed) & (decibels > node.reached))
    own = table.energy[receptor] / threshold[receptor]
    theirs = indicators.floor[others] / threshold[others, None, None]
    spare = table.remainder / threshold - 1
    for rate in TRADE_RATES:
        least = (theirs - rate * own).min(axis=2, where=node.region, initial=np.inf).sum(axis=1)
        missing.missed[others[least + spare[others] - rate * spare[receptor] > SLACK]] = decibels
    return [reaching, missing]


def _most_doubtful(formulation: Formulation, solution: Floats) -> tuple[int, float] | None:
    """The receptor, and the reduction, with the most dwellings in the balance."""
    most, chosen = 0.0, None
    dwellings = np.maximum(formulation.problem.standing.dwellings, SETTLED)
    for decibels, columns in formulation.indicators.levels:
        balance = solution[columns] * (1 - solution[columns])
        doubt = balance * dwellings * (balance > SETTLED)
        if doubt.max(initial=0.0) > most:
            most, chosen = doubt.max(), (int(doubt.argmax()), float(decibels[doubt.argmax()]))
    return chosen
