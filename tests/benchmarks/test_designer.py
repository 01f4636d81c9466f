"""How near the rules alone come to the optimum, and how long they take. Run with -s to see the figures."""

import math
import statistics
import time

import pytest

from china2.formats.native.study_reader import read_study
from china2.optimiser.solve import solve
from tests.designing.heuristics.jobs import designed, job
from tests.sites import mixed_site, realistic_site


def cpu_seconds(analysis, problem):
    start = time.process_time()
    designed(analysis, problem)
    return time.process_time() - start


@pytest.mark.parametrize("aim", ["protect", "cheapest"])
def test_the_median_cost_is_within_a_twentieth_of_the_optimum(aim):
    """The rules' wall is set against a proven bound, so these figures overstate its loss, by 1% at most."""
    losses = {}
    for seed in range(30):
        analysis, problem = job(mixed_site(seed), aim)
        _, wall = designed(analysis, problem)
        best = solve(problem, starts=[wall.slots], time_limit=math.inf, near_enough=0.01)
        if best.passes:
            as_good = wall.passes and wall.rank[1] == best.score.rank[1]
            losses[seed] = wall.price / best.bound - 1 if as_good else math.inf
    median, worst = statistics.median(losses.values()), sorted(losses, key=losses.get)[-5:]
    print(f"\n{aim}, {len(losses)} sites: median {median:.1%} over the bound; the worst five:")
    print(", ".join(f"seed {seed} {losses[seed]:.1%}" for seed in worst))
    assert median <= 0.05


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
