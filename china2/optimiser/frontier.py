"""The trade-off between cost and dwellings benefited: the cheapest wall for each number that a wall can reach."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from china2.optimiser.allowed_walls import Slots, SlotsLike
from china2.optimiser.deadline import Deadline, OutOfTime
from china2.optimiser.heuristics import level_tops
from china2.optimiser.milp.branch_and_bound import BranchAndBound
from china2.optimiser.milp.end_bounds import EndBounds
from china2.optimiser.objective import OPTIMAL_GAP, Objective, lattice
from china2.optimiser.problem import TIE, Problem
from china2.optimiser.scoring import Score, true_score, within_reach

SKETCH_SHARE = 0.35
"""The share of the time in which local search sketches the whole curve, before any of it is proven."""
FIRST_NODES, GROWTH = 4, 3
"""Every point gets a few nodes first, and more in each later pass, so that all are bounded early."""
NEAR = 0.01
"""A point proven within this fraction waits until the others are too."""
BRIEF_NODES, BRIEF_ENTRIES = 700, 70_000
"""A brief search has this many nodes, which take some seconds; and fewer on a table with more entries than this."""
SKETCH_POINTS = 128


@dataclass(frozen=True, eq=False)
class FrontierPoint:
    """The cheapest wall found that benefits at least its own number of dwellings, impacted or not."""

    score: Score
    """Against the whole policy: `score.passes` says whether this wall passes, not whether a costlier one would."""
    bound: float
    """No allowed wall that benefits as many dwellings has a lower price."""

    @property
    def dwellings(self) -> float:
        return self.score.benefited_dwellings

    @property
    def gap(self) -> float:
        return max(1 - self.bound / self.score.price, 0.0) if self.score.price else 0.0

    @property
    def proven(self) -> bool:
        return self.gap <= OPTIMAL_GAP


@dataclass(frozen=True)
class Frontier:
    """Points by rising dwellings and price. A number between two points costs as much as the higher one."""

    points: tuple[FrontierPoint, ...]
    complete: bool
    """Whether every point is proven, none is missing, and no wall benefits more than the last."""


def frontier(
    problem: Problem,
    *,
    starts: Iterable[SlotsLike] = (),
    time_limit: float,
    brief: bool = False,
    progress: Callable[[Frontier], None] | None = None,
) -> Frontier:
    """The frontier over allowed walls. The policy's tests and the budget mark its points but do not constrain them.

    Good walls come quickly and their proofs slowly, so a `brief` search ends after a fixed amount of work.
    Ctrl-C returns the points so far.
    """
    work = BRIEF_NODES / max(problem.table.energy.size / BRIEF_ENTRIES, 1) if brief else math.inf
    curve, clock = _Curve(problem, work), Deadline(time_limit)
    if not problem.has_walls:
        return Frontier((), complete=True)
    for wall in (*(problem.walls.repair(start) for start in starts), problem.walls.highest):
        curve.keep(wall)
    with contextlib.suppress(OutOfTime, KeyboardInterrupt):
        with contextlib.suppress(OutOfTime):
            curve.sketch(clock.share(SKETCH_SHARE))
        nodes = FIRST_NODES
        while not curve.complete and curve.prove(clock, nodes):
            nodes *= GROWTH
            if progress:
                progress(curve.result())
    return curve.result()


class _Curve:
    """The nondominated walls, and the bounds proven so far."""

    def __init__(self, problem: Problem, work: float):
        self.problem, self._work_left = problem, work
        self._dwellings = problem.standing.dwellings
        self._step = lattice(self._dwellings) or 4 * TIE
        self._objective = Objective.least_price(problem)
        self._most = float(self._dwellings.sum())
        self._end_bounds = EndBounds.of(problem)
        self._walls: list[Score] = []
        self._searches: dict[float, BranchAndBound] = {}

    def keep(self, wall: Slots) -> None:
        new = true_score(self.problem, wall)
        if new.benefited_dwellings > TIE and not any(_as_good(old, new) for old in self._walls):
            kept = [old for old in self._walls if not _as_good(new, old)]
            self._walls = sorted([*kept, new], key=lambda each: each.price)

    def _search(self, count: float) -> BranchAndBound:
        def changed(search: BranchAndBound) -> None:
            if search.best is not None and all(search.best.slots != each.slots for each in self._walls):
                self.keep(search.best.slots)

        problem = self.problem.asking_only().benefiting(self._dwellings, count)
        return BranchAndBound(problem, self._objective, self._end_bounds, changed)

    def _polish(self, search: BranchAndBound, count: float, clock: Deadline) -> None:
        """Start from the walls on either side of a count."""
        above = [each for each in self._walls if each.benefited_dwellings >= count - TIE]
        for each in (*above[:1], *self._walls[: len(self._walls) - len(above)][-1:]):
            search.offer(each.slots)
            search.polish(each.slots, clock)

    def sketch(self, clock: Deadline) -> None:
        """Local search at counts that halve the range again and again, so that any part of it covers the whole."""
        self._most = float(within_reach(self.problem, clock) @ self._dwellings)
        counts = [self._most * (1 - int(f"{number:07b}"[::-1], 2) / SKETCH_POINTS) for number in range(SKETCH_POINTS)]
        for count in dict.fromkeys(-(-count // self._step) * self._step for count in counts if count):
            clock.check()
            search = self._search(min(count, self._most))
            self._polish(search, count, clock)
            search.polish_likeliest_ends(clock)
            if self._end_bounds is None:
                search.polish(level_tops(search.problem, self.problem.walls.highest, clock, 1)[0], clock)

    def _questions(self) -> list[float]:
        """The counts still to solve: one more dwelling than each point, and than no wall."""
        counts = [0.0, *(each.benefited_dwellings for each in self._walls)]
        return [round(count + self._step, 12) for count in counts if count < self._most - TIE]

    def prove(self, clock: Deadline, nodes: int) -> bool:
        """Give each open question more nodes, spread along the curve. Says whether any is still worth asking."""
        asked = {count for count in self._questions() if self._is_near(count)}
        if asked.issuperset(self._questions()):
            asked = set()
        while open_counts := [count for count in self._questions() if count not in asked]:
            if self._work_left <= 0:
                return False
            clock.check()
            count = _most_apart(open_counts, asked)
            asked.add(count)
            if count not in self._searches:
                self._searches[count] = self._search(count)
            search = self._searches[count]
            if not search.finished:
                self._polish(search, count, clock)
                before = search.work
                search.run(clock, nodes=min(nodes, self._work_left))
                self._work_left -= search.work - before
        return any(self._searches[count].can_go_on for count in self._questions())

    def _is_near(self, count: float) -> bool:
        search = self._searches.get(count)
        return search is not None and (not search.can_go_on or search.bound >= search.value * (1 - NEAR))

    @property
    def complete(self) -> bool:
        return all(count in self._searches and self._searches[count].finished for count in self._questions())

    def result(self) -> Frontier:
        bounds = {count: search.bound for count, search in self._searches.items()}

        def bound(wall: Score) -> float:
            below = [each for count, each in bounds.items() if count <= wall.benefited_dwellings + TIE]
            return min(max([0.0, self._search(wall.benefited_dwellings).bound, *below]), wall.price)

        return Frontier(tuple(FrontierPoint(wall, bound(wall)) for wall in self._walls), self.complete)


def _as_good(one: Score, other: Score) -> bool:
    """Dominance: whether one wall costs no more and benefits no fewer. A passing wall wins a tie."""
    if (
        abs(one.price - other.price) <= TIE * one.price
        and abs(one.benefited_dwellings - other.benefited_dwellings) <= TIE
    ):
        return one.passes >= other.passes
    return one.price <= other.price * (1 + TIE) and one.benefited_dwellings >= other.benefited_dwellings - TIE


def _most_apart(counts: list[float], asked: set[float]) -> float:
    """The count farthest from those asked already. A bound serves every count above it, so they should be spread."""
    return max(counts, key=lambda count: min(abs(count - other) for other in (0.0, *asked)))
