"""The questions that the explaining rules ask, checked against every wall."""

from dataclasses import replace

import pytest

from china2.optimiser.frontier import frontier
from china2.optimiser.problem import Wishes
from china2.optimiser.reach import most_reduction
from china2.optimiser.variations import best_level_top, including
from tests.exhaustive import best_of
from tests.optimiser.cases import random_case


def undominated(tried):
    """(dwellings, price) of the walls that benefit more than every cheaper one."""
    points = []
    for wall in sorted(tried, key=lambda wall: (round(wall.price, 6), -wall.benefited)):
        if wall.benefited > (points[-1][0] if points else 0):
            points.append((wall.benefited, wall.price))
    return points


@pytest.mark.parametrize("seed", range(10))
def test_the_frontier_is_the_cheapest_wall_for_each_count(seed):
    case = random_case(seed, panels=4, receptors=5, overlapping=seed % 5 == 4)
    tried = case.tried("protect")
    curve = frontier(case.problem("protect"), time_limit=120, true_energy=case.true_energy)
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
    solution = best_level_top(case.problem("cheapest"), time_limit=120)
    assert solution.status == ("optimal" if best else "impossible")
    assert best is None or solution.score.price == pytest.approx(best.price)


@pytest.mark.parametrize("seed", range(12))
def test_the_most_reduction_is_that_of_the_best_wall(seed):
    case = random_case(seed, overlapping=seed % 3 == 0)
    most = max(wall.reductions[-1] for wall in case.tried("cheapest"))
    reach = most_reduction(case.problem("cheapest"), "R7", true_energy=case.true_energy)
    assert reach.reduction - 1e-9 <= most <= reach.ceiling + 1e-9
    assert case.overlap is not None or reach.reduction == reach.ceiling


def test_no_reduction_is_claimed_for_a_receptor_that_is_not_known():
    case = next(case for case in map(random_case, range(50)) if not case.table.known[0])
    assert most_reduction(case.problem("protect"), "R1") is None


@pytest.mark.parametrize("seed", range(8))
def test_including_a_receptor_gives_the_best_wall_that_benefits_it(seed):
    case = replace(random_case(seed), wishes=Wishes())
    best = best_of(replace(case, wishes=Wishes(must_benefit=("R3",))).tried("cheapest"), "cheapest")
    solution = including(case.problem("cheapest"), ["R3"], time_limit=120)
    assert solution.status == ("optimal" if best else "impossible")
    assert best is None or solution.score.price == pytest.approx(best.price)
