"""How to part a node whose relaxation is not yet a wall: by where the wall ends, then by whom it serves."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from china2.acoustics.contributions import Floats
from china2.optimiser.formulation import Formulation
from china2.optimiser.marks import Marks
from china2.optimiser.programme import ALWAYS, SLACK
from china2.optimiser.regions import Node, split

SETTLED = 1e-3
"""An indicator this near to 0 or 1 is left to HiGHS."""

NEAR_ENOUGH = 1 - 100 * SLACK
"""Energy is scaled by this before a relaxation is put to the tests, since it sits exactly on its thresholds."""


def children(node: Node, formulation: Formulation, solution: Floats) -> list[Node]:
    """Nodes that between them hold every wall of this one, the most promising first."""
    problem, layout = formulation.problem, formulation.layout

    def at_solution(figures: Floats) -> Floats:
        base, steps = layout.linear(figures)
        return np.atleast_1d(base + steps @ solution[layout.columns])

    energy = problem.table.remainder + at_solution(formulation.indicators.floor)
    if doubtful := _most_doubtful(formulation, solution, energy):
        regions = split(problem, node.region, solution[layout.at_least[:, 1]])
        return [replace(node, region=region) for region in regions] or node.parted_by(*doubtful)
    marks = Marks(problem, energy[None] * NEAR_ENOUGH, at_solution(problem.price), at_solution(problem.area))
    if failed := {name for name in node.waived if not marks.meets(name)[0]}:
        return [replace(node, waived=node.waived - failed)]
    return [node.for_highs()]


def _most_doubtful(formulation: Formulation, solution: Floats, energy: Floats) -> tuple[int, float] | None:
    """The receptor, and the reduction, for which the relaxation takes most credit that it has not earned."""
    most, chosen = 0.0, None
    dwellings = formulation.problem.standing.dwellings
    for decibels, columns in formulation.indicators.levels:
        setting = solution[columns]
        over = np.maximum(energy / formulation.indicators.threshold(decibels) - 1, SETTLED)
        fractional = (columns > ALWAYS) & (np.minimum(setting, 1 - setting) > SETTLED)
        doubt = fractional * setting * over * np.maximum(dwellings, SETTLED)
        if doubt.max(initial=0.0) > most:
            most, chosen = doubt.max(), (int(doubt.argmax()), float(decibels[doubt.argmax()]))
    return chosen
