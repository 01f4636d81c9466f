"""Sets of walls, each a mask [panel, slot] of the choices left open, and how to split one by where the wall ends."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.allowed_walls import Line
from china2.optimiser.milp.tangents import Touch
from china2.optimiser.problem import TIE, Problem
from china2.optimiser.scoring import Score

WORTH_SPLITTING = 1.25
"""An end is not worth splitting on while it is in doubt by fewer panels than this."""

SETTLED = 0.02
"""A panel is as good as built, or unbuilt, when a relaxation has it this near to either."""


@dataclass(frozen=True, eq=False)
class Node:
    """The walls of a region that give some receptors at least one reduction, and some less than another."""

    region: Flags
    reached: Floats
    """[receptor]: decibels that it gets, or minus infinity."""
    missed: Floats
    """[receptor]: decibels that it does not get, or infinity."""
    waived: frozenset[str]
    """Tests that the node's program leaves out until they are seen to matter."""
    bound: float = -np.inf
    whole: bool = False
    """Whether only heights are left to settle, which is HiGHS's work."""
    touches: tuple[Touch, ...] = ()
    """The tangents to use, where paths cross two panels. The last takes the place of the table's floor."""
    idle: Flags | None = None
    """[receptor]: those whose required reductions seem safe, and get no row until some wall is seen to miss them."""

    @classmethod
    def root(cls, problem: Problem, waived: frozenset[str]) -> Node:
        unsettled = np.full(len(problem.protected), np.inf)
        return cls(problem.walls.choices, -unsettled, unsettled, waived)

    def holds(self, wall: Score) -> bool:
        inside = self.region[np.arange(len(wall.slots)), list(wall.slots)].all()
        return bool(inside and ((wall.reductions >= self.reached - TIE) & (wall.reductions < self.missed - TIE)).all())


def tightened(problem: Problem, region: Flags) -> Flags:
    """The same walls, without the choices that none of them uses."""
    walls = problem.walls
    if not walls.plain:
        return walls.graph.used(region)
    region = region.copy()
    for line in walls.lines:
        own, adjoining = region[line.start : line.stop], walls.adjoining[line.start]
        if not line.limits.gaps:
            _keep_one_run(own)
        while True:
            before = own.sum()
            own[1:] &= own[:-1] @ adjoining
            own[:-1] &= own[1:] @ adjoining
            if own.sum() == before:
                break
    return region


def _keep_one_run(own: Flags) -> None:
    built, unbuilt = np.flatnonzero(~own[:, 0]), np.flatnonzero(~own[:, 1:].any(axis=1))
    if len(built):
        own[built[0] : built[-1], 0] = False
        own[: unbuilt[unbuilt < built[0]].max(initial=0), 1:] = False
        own[unbuilt[unbuilt > built[-1]].min(initial=len(own)) :, 1:] = False


def split(problem: Problem, region: Flags, built: Floats) -> list[Flags]:
    """Regions that between them hold every wall of this one, split at a panel that a relaxation only partly builds.

    `built` is each panel's share. With no such panel there is nothing to split.
    """
    doubt = np.minimum(built, 1 - built) * region[:, 0] * region[:, 1:].any(axis=1)
    stretches = [(line, stretch) for line in problem.walls.lines for stretch in _stretches(line, region, doubt)]
    if not stretches:
        return []
    weight = doubt * problem.price.max(axis=1)
    line, stretch = max(stretches, key=lambda each: weight[each[1]].sum())
    if doubt[stretch].sum() < WORTH_SPLITTING:
        return []
    running = np.cumsum(weight[stretch])
    panel = int(stretch[np.searchsorted(running, running[-1] / 2)])
    parts = [region.copy(), region.copy()]
    parts[0][panel, 0] = False
    if line.limits.gaps or not region[line.start : line.stop, 0].all():
        parts[1][panel, 1:] = False
    else:
        parts.append(region.copy())
        parts[1][panel : line.stop, 1:] = False
        parts[2][line.start : panel + 1, 1:] = False
    return [tightened(problem, part) for part in parts]


def _stretches(line: Line, region: Flags, doubt: Floats) -> list[np.ndarray]:
    """The doubtful panels of a barrier, in groups separated by those that are surely built."""
    panels = np.arange(line.start, line.stop)
    groups = np.split(panels, np.flatnonzero(~region[panels, 0]))
    return [doubtful for group in groups if len(doubtful := group[doubt[group] > SETTLED])]
