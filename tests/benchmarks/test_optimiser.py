"""How soon a design is proven, from the study to the result. Run with -s to see the figures.

Where a search ends by itself it is judged by processor time, which another job on the machine disturbs least.
"""

import math
import time

import pytest

import china2
from china2.designing.design_job import Request, design
from china2.designing.frontier import cost_frontier
from china2.designing.policy_comparison import compare_policies
from china2.formats.native.policy_file import preset_names
from china2.judging.analysis import Analysis
from tests.sites import mixed_site, realistic_site

TEN_MINUTE_COSTS = {0: 741_000, 1: 1_065_396, 2: 1_488_000}
"""By seed: china2.design(realistic_site(seed, 80, 150), aim="cheapest", time_limit=600).cost. Each ended optimal."""


@pytest.fixture(scope="module", autouse=True)
def _loaded():
    china2.design(china2.load_example("maple-street"))


def timed(label, work):
    started, began = time.process_time(), time.monotonic()
    answer = work()
    seconds = time.process_time() - started
    print(f"\n{label}: {seconds:.1f} s of processor, {time.monotonic() - began:.1f} s in all", end=" ")
    return answer, seconds


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize(("aim", "panels", "receptors", "target"), [("protect", 80, 150, 5), ("cheapest", 40, 60, 30)])
def test_a_wall_is_proven_within_a_percent(aim, panels, receptors, target, seed):
    analysis = Analysis(mixed_site(seed, panels, receptors))
    result, seconds = timed(f"{aim}, seed {seed}", lambda: design(analysis, Request(aim), math.inf, rough=True))
    assert result.proof.gap <= 0.01
    assert seconds <= target


@pytest.mark.parametrize("seed", TEN_MINUTE_COSTS)
def test_the_cheapest_long_wall_is_within_a_percent_of_what_ten_minutes_finds(seed):
    result, _ = timed(f"seed {seed}", lambda: china2.design(realistic_site(seed, 80, 150), aim="cheapest"))
    print(f"{result.cost / TEN_MINUTE_COSTS[seed] - 1:.2%} over; {result.proof}")
    assert result.verdict == "recommended"
    assert result.cost <= 1.01 * TEN_MINUTE_COSTS[seed]


@pytest.mark.parametrize("name", ["study.yaml", "neighbourhood.yaml", "objects.dat"])
def test_a_real_site_is_proven_in_ten_seconds(shared_data, name):
    result, seconds = timed(name, lambda: china2.design(china2.load_study(shared_data / "i16" / name), time_limit=600))
    assert result.proof.status in ("optimal", "impossible")
    assert seconds <= 10


def test_the_real_neighbourhood_is_proven_under_each_preset(shared_data):
    analysis = Analysis(china2.load_study(shared_data / "i16" / "neighbourhood.yaml"))
    outcomes, _ = timed("every preset", lambda: compare_policies(analysis, Request(), math.inf))
    assert sorted(each.policy for each in outcomes) == sorted(preset_names())
    assert all(each.proof.status in ("optimal", "impossible") and each.verdict != "undecided" for each in outcomes)


@pytest.mark.parametrize("name", ["maple-street", "birchwood-school"])
def test_the_frontier_of_an_example_is_proven_in_seconds(name):
    points, seconds = timed(name, lambda: cost_frontier(Analysis(china2.load_example(name)), time_limit=math.inf))
    assert all(point.proven for point in points)
    assert seconds <= 3


@pytest.mark.parametrize(("panels", "receptors", "limit"), [(80, 150, 5), (200, 1000, 20)])
def test_a_search_that_cannot_finish_keeps_to_its_limit(panels, receptors, limit):
    began = time.monotonic()
    result = china2.design(realistic_site(1, panels, receptors), aim="cheapest", time_limit=limit)
    seconds = time.monotonic() - began
    print(f"\n{panels} panels, limit {limit} s: {seconds:.1f} s, {result.verdict}, {result.proof}")
    assert seconds <= 1.1 * limit
