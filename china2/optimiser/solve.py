"""Solver: the best wall for an aim with its bound, or a proof that no wall passes with the nearest miss."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Literal

from china2.optimiser.allowed_walls import AllowedWalls, Slots, SlotsLike
from china2.optimiser.deadline import Deadline, OutOfTime
from china2.optimiser.heuristics import best_of_all_level_tops, climb_ranks, few_enough_to_try, level_tops
from china2.optimiser.milp.branch_and_bound import BranchAndBound
from china2.optimiser.milp.end_bounds import EndBounds
from china2.optimiser.nearest_miss import NearestMiss
from china2.optimiser.objective import OPTIMAL_GAP, Objective
from china2.optimiser.problem import TIE, Problem
from china2.optimiser.scoring import Score, Verifier, true_score, within_reach

Status = Literal["optimal", "bounded", "impossible", "none"]


@dataclass(frozen=True, eq=False)
class Solution:
    """The best wall that passes or, if none was found, the nearest miss. Progress is told in the same terms."""

    score: Score
    passes: bool
    status: Status
    """`optimal` and `bounded` describe a wall that passes; `impossible` means that no allowed wall does."""
    gap: float | None
    """The fraction by which a wall might be cheaper, or might benefit more impacted dwellings if that is larger."""
    bound: float | None
    """No passing wall has a lower price. Under `protect`: none that benefits as many impacted dwellings."""
    most_dwellings: float | None
    """Under `protect`, no passing wall benefits more impacted dwellings."""
    count_proven: bool
    """False when the aim is `protect` and some passing wall might benefit more impacted dwellings."""
    feasible: bool | None
    """Whether any allowed wall is feasible (under `goals`, meets them); None if that is not known."""
    stopped_by: str | None
    """The first test that the miss fails: feasibility, design_goal, cost, goals, must_benefit or budget;
    line_of_sight; or height, when a barrier must be built and the limits leave it no way to be."""
    interrupted: bool
    seconds: float

    @property
    def slots(self) -> Slots:
        return self.score.slots

    @property
    def finished(self) -> bool:
        """Whether more time could change neither the verdict nor a wall that passes."""
        return self.status in ("optimal", "impossible") and self.feasible is not None


SEEDS, SEED_ENTRIES = 6, 1_200_000
"""Local search starts from this many walls; from fewer on a large table, where it would hold up the first bound."""
SHAPED_SEEDS, TELLING_ENDS = 2, 0.5
"""Local search by stretches is slow. So it gets fewer starts, and none from ends whose bound is under this share."""
COUNT_SHARE = 0.75
"""The share of the time that proving the count of dwellings may take, leaving the rest to lower the cost."""
UPDATE_SECONDS = 0.1


def solve(
    problem: Problem,
    *,
    starts: Iterable[SlotsLike] = (),
    time_limit: float,
    accept: Callable[[Slots], bool] | None = None,
    progress: Callable[[Solution], None] | None = None,
    near_enough: float = 0.0,
    nearest_miss: bool = True,
) -> Solution:
    """Search from `starts` for at most `time_limit` seconds. Ctrl-C returns the best so far.

    `accept(slots)` decides whether a wall passes: one that it refuses is cut off, and the search goes on.
    It stops early at a gap of `near_enough`. Without `nearest_miss`, any wall that fails at the same test will do.
    """
    run = _Solver(problem, Verifier(accept), Deadline(time_limit), progress, near_enough)
    for wall in [problem.walls.repair(start) for start in starts] or [problem.walls.lowest, problem.walls.highest]:
        run.keep(wall)
    try:
        with contextlib.suppress(OutOfTime, _NearEnough):
            run.go(nearest_miss)
        return run.solution(run.verifier.accepts)
    except KeyboardInterrupt:
        run.interrupted = True
        return run.solution(run.verifier.accepts)


class _NearEnough(Exception):
    """The gap is as small as was asked for."""


@dataclass
class _Solver:
    """Search state: the walls and proofs so far, from which a valid answer can be made at any time."""

    problem: Problem
    verifier: Verifier
    clock: Deadline
    progress: Callable[[Solution], None] | None
    near_enough: float

    def __post_init__(self) -> None:
        self.interrupted = False
        self._walls: dict[Slots, Score] = {}
        self._reachable: float | None = None
        self._by_count: BranchAndBound | None = None
        self._by_price: BranchAndBound | None = None
        self._priced_count = 0.0
        """The impacted dwellings that the search by price asks for."""
        self._miss: NearestMiss | None = None
        self._told: tuple[float, Score | None] = (-math.inf, None)

    def keep(self, wall: Slots) -> Score:
        """Remember a wall, and return the best so far."""
        if wall not in self._walls:
            self._walls[wall] = true_score(self.problem, wall)
        return self._best()

    def go(self, nearest_miss: bool) -> None:
        if not self.problem.has_walls:
            return
        self.clock.check()
        self._optimize()
        best = self._best()
        if best.passes and not self.verifier.accepts(best.slots):
            self._optimize()
        if self._impossible:
            self._miss = NearestMiss(self.problem, self.keep)
            self._miss.find(self.clock)
            if nearest_miss:
                self._miss.refine(self.clock)

    def _optimize(self) -> None:
        problem, clock = self.problem, self.clock
        for wall in (problem.walls.highest, *level_tops(problem, problem.walls.highest, clock, SEEDS)):
            self.keep(wall)
        self._by_count = self._by_price = None
        if problem.aim == "protect":
            if not self._prove_count():
                return
            self._priced_count = self._best().impacted_benefited
            problem = problem.benefiting(problem.protected, self._priced_count)
        objective = replace(Objective.least_price(problem), gap=max(self.near_enough, OPTIMAL_GAP))
        search = self._by_price = self._seeded(problem, objective)
        search.run(clock)

    def _prove_count(self) -> bool:
        """Find the most impacted dwellings that a passing wall can benefit. Says whether any wall passes."""
        problem = self.problem
        self._reachable = float(within_reach(problem, self.clock) @ problem.protected)
        best = self._best()
        if best.passes and self.verifier.may_accept(best.slots) and best.impacted_benefited >= self._reachable - TIE:
            return True
        search = self._by_count = self._seeded(problem, Objective.most_dwellings(problem.protected))
        with contextlib.suppress(OutOfTime):
            search.run(self.clock, once_found=self.clock.share(COUNT_SHARE))
        return search.best is not None

    def _seeded(self, problem: Problem, objective: Objective) -> BranchAndBound:
        """A search that has been offered every wall in hand, and the best that local search makes of the first few."""
        search = BranchAndBound(problem, objective, EndBounds.of(problem), self._changed, self.verifier)
        for wall in list(self._walls):
            search.offer(wall)
        scores = sorted((true_score(problem, wall) for wall in self._walls), key=lambda each: each.rank)
        seeds = min(max(SEED_ENTRIES // max(problem.table.energy.size, 1), 1), SEEDS)
        if not problem.walls.plain and search.best is not None:
            seeds = min(seeds, SHAPED_SEEDS)
        for each in [each for each in scores if each.passes][:seeds] or scores[:seeds]:
            search.polish(each.slots, self.clock)
        if problem.walls.plain or search.best is None or search.bound >= TELLING_ENDS * search.value:
            search.polish_likeliest_ends(self.clock)
        if search.best is None:
            for each in scores[:seeds]:
                wall = climb_ranks(problem, each.slots, self.clock)
                self.keep(wall)
                search.offer(wall)
        return search

    def _changed(self, search: BranchAndBound) -> None:
        if search.best is not None and search.best.slots not in self._walls:
            self.keep(search.best.slots)
        now = self.solution(self.verifier.may_accept)
        if self.progress and (now.score is not self._told[1] or now.seconds >= self._told[0] + UPDATE_SECONDS):
            self._told = now.seconds, now.score
            self.progress(now)
        if now.gap is not None and OPTIMAL_GAP < now.gap <= self.near_enough:
            raise _NearEnough

    def _best(self, accepted: Callable[[Slots], bool] | None = None) -> Score:
        accepted = accepted or self.verifier.may_accept
        ranked = sorted(self._walls.values(), key=lambda each: each.rank)
        return next((each for each in ranked if not each.passes or accepted(each.slots)), ranked[0])

    @property
    def _impossible(self) -> bool:
        search = self._by_count or self._by_price
        return not self.problem.has_walls or (search is not None and search.best is None and search.finished)

    def _bound(self, best: Score) -> float | None:
        if self._by_price is None or best.impacted_benefited < self._priced_count - TIE:
            return None
        return max(self._by_price.bound, 0.0) if math.isfinite(self._by_price.bound) else None

    def _most_dwellings(self, best: Score) -> float | None:
        if self._reachable is None or self._impossible:
            return None
        most, search = self._reachable, self._by_count
        if search is not None:
            most = min(most, -(search.value if search.finished else search.bound))
        return best.impacted_benefited if best.passes and most <= best.impacted_benefited + TIE else most

    def solution(self, accepted: Callable[[Slots], bool]) -> Solution:
        best = (self._miss and self._miss.trimmed) or self._best(accepted)
        passes = self.problem.has_walls and best.passes and accepted(best.slots)
        bound, most, gap = self._bound(best), self._most_dwellings(best), None
        count_proven = self.problem.aim != "protect" or (
            most == best.impacted_benefited if passes else self._impossible
        )
        status: Status = "impossible" if self._impossible and not passes else "none"
        if passes and bound is not None:
            by_price = max(1 - bound / best.price, 0.0) if best.price else 0.0
            gap = max(by_price, 1 - best.impacted_benefited / most if most else 0.0)
            status = "optimal" if gap <= OPTIMAL_GAP and count_proven else "bounded"
        return Solution(
            score=best,
            passes=passes,
            status=status,
            gap=gap,
            bound=bound if passes or not self._impossible else None,
            most_dwellings=most,
            count_proven=count_proven,
            feasible=self._feasible(),
            stopped_by=best.stopped_by if self.problem.has_walls else "height",
            interrupted=self.interrupted,
            seconds=self.clock.elapsed,
        )

    def _feasible(self) -> bool | None:
        if not self.problem.has_walls:
            return False
        if any(each.feasible for each in self._walls.values()):
            return True
        return False if self._miss is not None and self._miss.none_feasible else None


@dataclass(frozen=True)
class LevelTop:
    """The best level-topped wall that was found, which may fail."""

    score: Score
    proven: bool
    """Whether no other does better or, if this one fails, whether none passes."""


def best_level_top(problem: Problem, *, time_limit: float) -> LevelTop:
    """The best wall for the aim in which each barrier is one run of one height above the ground."""
    level = replace(problem, walls=AllowedWalls(problem.walls.limits.level_topped(), problem.table))
    if not level.has_walls:
        return LevelTop(Score(problem, (0,) * problem.panel_count), proven=True)
    if few_enough_to_try(level):
        return LevelTop(Score(problem, best_of_all_level_tops(level)), proven=True)
    solution = solve(level, time_limit=time_limit, nearest_miss=False)
    if solution.interrupted:
        raise KeyboardInterrupt
    return LevelTop(solution.score, solution.status in ("optimal", "impossible"))
