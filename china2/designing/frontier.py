"""The least cost of each number of dwellings benefited, with each wall judged by the rules."""

from __future__ import annotations

from china2.core.limits import TIME_LIMIT
from china2.core.types import Progress
from china2.designing.design_job import problem_of
from china2.judging.analysis import Analysis
from china2.judging.design_results import FrontierPoint
from china2.judging.results import REJECTED, Result
from china2.judging.verdict import own_rules_doubt
from china2.optimiser.deadline import Deadline
from china2.optimiser.frontier import Frontier, frontier
from china2.study.wall_limits import Wishes

SKIM_SECONDS = 0.015
"""Approximate time per receptor to judge the points. It is reserved from the limit."""


def cost_frontier(
    analysis: Analysis,
    result: Result | None = None,
    *,
    time_limit: float = TIME_LIMIT,
    wishes: Wishes | None = None,
    thorough: bool = False,
    progress: Progress | None = None,
) -> tuple[FrontierPoint, ...]:
    """The points by rising dwellings; a number between two costs as much as the higher. `result` seeds the search.

    Unless it is `thorough`, the search ends after some seconds' work, and may leave gaps on a large site.
    """
    clock = Deadline(time_limit)
    if not (analysis.study.proposed and analysis.model.known.any()):
        return ()

    doubt = own_rules_doubt(analysis.knowledge)

    def tell(curve: Frontier) -> None:
        if progress:
            proven = 0 if doubt else sum(point.proven for point in curve.points)
            progress(f"Frontier: {proven} of {len(curve.points)} points proven (Ctrl-C stops)")

    tell(Frontier((), complete=False))
    problem = problem_of(analysis, "cheapest", Wishes(max_height=wishes.max_height if wishes else None), progress)
    starts = [problem.walls.slots_of(result.study.heights)] if result else []
    seconds = clock.less(SKIM_SECONDS * len(analysis.impacts)).left
    curve = frontier(problem, starts=starts, time_limit=seconds, brief=not thorough, progress=tell)
    points: list[FrontierPoint] = []
    for point in curve.points:
        wall = analysis.quick_review(problem.table.design(point.score.slots))
        stopped_by = next((test.name for test in wall.tests if test.passed is False), None)
        no_test_fails = wall.trace.first("wall_is", standing="feasible and reasonable") is not None
        counts = wall.counts
        if doubt and counts.benefited <= (points[-1].benefited if points else 0):
            continue  # As a user's rules count, it is costlier and benefits no more.
        points.append(
            FrontierPoint(
                counts.benefited,
                counts.impacted_benefited,
                wall.area,
                wall.cost,
                wall.verdict == "recommended" or (no_test_fails and wall.verdict not in REJECTED),
                stopped_by,
                point.proven and not doubt,
                1.0 if doubt else point.gap,
                wall.barriers,
                doubt,
            )
        )
    return tuple(points)
