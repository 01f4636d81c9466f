"""How near the rules alone come to the optimum, and how long they take. Run with -s to see the figures."""
# ruff: noqa: T201

import statistics
import time

import pytest

from china2.optimiser.solve import solve
from china2.study.reading import read_study
from tests.expert.designer.jobs import designed, job
from tests.sites import realistic_site


def cpu_seconds(analysis, problem):
    start = time.process_time()
    designed(analysis, problem)
    return time.process_time() - start


@pytest.mark.parametrize(("aim", "sites"), [("protect", 30), ("cheapest", 10)])
def test_the_median_cost_is_within_a_twentieth_of_the_optimum(aim, sites):
    over_best, over_bound = [], []
    for seed in range(sites):
        analysis, problem = job(realistic_site(seed), aim)
        _, wall = designed(analysis, problem)
        best = solve(problem, starts=[wall.slots], time_limit=10)
        assert wall.passes and wall.rank[1] == best.score.rank[1]
        over_best.append(wall.price / best.score.price - 1)
        over_bound.append(wall.price / best.bound - 1)
    print(f"\n{aim}: over the best wall, median {statistics.median(over_best):.1%} and at most {max(over_best):.1%};")
    print(f"over the proven bound, median {statistics.median(over_bound):.1%}")
    assert statistics.median(over_best) <= 0.05


@pytest.mark.parametrize("aim", ["protect", "cheapest"])
def test_time_grows_no_faster_than_the_table(aim):
    cpu_seconds(*job(realistic_site(1, 10, 10), aim))
    small, large = (cpu_seconds(*job(realistic_site(1, *size), aim)) for size in ((80, 150), (200, 1000)))
    print(f"\n{aim}: 80 panels by 150 receptors {small:.1f} s; 200 by 1,000 {large:.1f} s")
    assert large / small < (200 * 1000) / (80 * 150)


@pytest.mark.parametrize("name", ["study", "neighbourhood"])
def test_designing_on_a_real_site(benchmark, shared_data, name):
    analysis, problem = job(read_study(shared_data / "i16" / f"{name}.yaml"))
    assert benchmark.pedantic(designed, (analysis, problem), rounds=3)[1].area > 0
