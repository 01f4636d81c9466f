"""The questions that the explaining rules ask, checked against every wall."""

import math

import pytest

from china2.optimiser.frontier import frontier
from china2.optimiser.milp.end_bounds import EndBounds
from china2.optimiser.scoring import most_reduction
from china2.optimiser.solve import best_level_top, solve
from tests.exhaustive import best_of, undominated
from tests.optimiser.cases import by_hand, random_case


@pytest.mark.parametrize("seed", range(10))
def test_the_frontier_is_the_cheapest_wall_for_each_count(seed):
    case = random_case(seed, panels=4, receptors=5, overlapping=seed % 5 == 4)
    tried = case.tried("protect")
    curve = frontier(case.problem("protect"), time_limit=math.inf)
    assert curve.complete and all(point.proven for point in curve.points)
    assert [(it.dwellings, it.score.price) for it in curve.points] == [pytest.approx(it) for it in undominated(tried)]
    for point in curve.points:
        wall = next(wall for wall in tried if wall.heights == case.table.design(point.score.slots))
        assert point.score.passes == (not wall.failed)


def test_a_frontier_with_no_time_claims_nothing():
    curve = frontier(random_case(0).problem("protect"), time_limit=0)
    assert curve.points and not curve.complete
    assert not any(point.proven for point in curve.points)


def level(wall):
    rows = ["".join(" " if height == 0 else "x" for height in row).split() for row in wall.heights.values()]
    return all(len(runs) <= 1 for runs in rows) and all(len(set(row) - {0}) <= 1 for row in wall.heights.values())


@pytest.mark.parametrize("seed", range(12))
def test_the_best_level_top_is_the_best_of_the_level_walls(seed):
    case = random_case(seed)
    best = best_of([wall for wall in case.tried("cheapest") if level(wall)], "cheapest")
    solution = best_level_top(case.problem("cheapest"), time_limit=math.inf)
    assert (solution.proven, solution.score.passes) == (True, best is not None)
    assert best is None or solution.score.price == pytest.approx(best.price)


@pytest.mark.parametrize("seed", range(12))
def test_the_most_reduction_is_that_of_the_best_wall(seed):
    case = random_case(seed, overlapping=seed % 3 == 0)
    most = max(wall.reductions[-1] for wall in case.tried("cheapest"))
    ceiling = most_reduction(case.problem("cheapest"), "R7")
    assert most <= ceiling + 1e-9
    assert case.overlap is not None or ceiling == pytest.approx(most, abs=1e-9)


def test_no_reduction_is_claimed_for_a_receptor_that_is_not_known():
    case = next(case for case in map(random_case, range(50)) if not case.table.known[0])
    assert most_reduction(case.problem("protect"), "R1") is None


@pytest.mark.parametrize("seed", range(40))
def test_no_wall_costs_less_than_the_bound_for_its_ends(seed):
    case = random_case(seed, overlapping=seed % 4 == 0)
    (barrier, *_), problem = case.study.proposed, case.problem("cheapest")
    if (spans := EndBounds.of(problem)) is None:
        assert barrier.gaps or 0 not in barrier.options or len(problem.walls.lines) > 1
        return
    bounds = dict(zip(zip(spans.first, spans.last, strict=True), spans.bounds(problem.quotas), strict=True))
    for wall in case.tried("cheapest"):
        if not wall.failed & {"feasibility", "design_goal", "must_benefit"}:
            built = [panel for panel, height in enumerate(wall.heights[barrier.id]) if height]
            assert bounds[built[0], built[-1] + 1] <= wall.price


def test_a_miss_has_no_height_that_brings_it_no_nearer():
    """Panel 1 benefits R1. Panel 2 takes 3 dB off R2, which is of no use, and nothing reaches R3."""
    energy = [[[100, 10], [0, 0]], [[0, 0], [100, 50]], [[0, 0], [0, 0]]]
    solution = solve(by_hand(energy, [0, 0, 100]).problem("protect"), time_limit=math.inf)
    assert (solution.status, solution.stopped_by, solution.slots) == ("impossible", "feasibility", (1, 0))


def test_a_miss_that_benefits_nobody_comes_as_near_as_any_wall_in_decibels():
    energy = [[[100, 50], [20, 10], [0.1, 0]], [[0, 0], [0, 0], [100, 90]]]
    solution = solve(by_hand(energy, [0, 0]).problem("protect"), time_limit=math.inf)
    assert (solution.status, solution.slots) == ("impossible", (1, 1, 0))
