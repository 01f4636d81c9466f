"""How soon the hard cases are proven on spectral tables, from the study to the result. Run with -s for the figures."""

import pytest

import china2
from china2.designing.design_job import Request, design
from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from tests.benchmarks.test_optimiser import timed
from tests.sites import overlapping_data, realistic_data

TIME_LIMIT = 120
BRIDGE = {
    "min_run": 200,
    "limits": [
        {"panels": [22], "height": 0, "why": "gas main"},
        {"panels": [45, 46, 47, 48], "max_height": 12, "unit_cost": 60, "on_structure": True, "why": "bridge"},
    ],
}


def spectral(data):
    return study_from_data(data | {"model": "spectral"})


@pytest.fixture(scope="module", autouse=True)
def _loaded():
    china2.design(spectral(realistic_data(0, 5, 5)))


def proven(label, data, aim="protect"):
    """The gap and the seconds of a search that stops at 1%."""
    result, seconds = timed(label, lambda: design(Analysis(spectral(data)), Request(aim), TIME_LIMIT, rough=True))
    print(result.proof)
    return result.proof.gap, seconds


@pytest.mark.parametrize("seed", range(4))
def test_a_bridge_an_opening_and_least_runs(seed):
    data = realistic_data(seed, 80, 150)
    data["barriers"][0] |= BRIDGE
    gap, seconds = proven(f"bridge, seed {seed}", data)
    assert gap <= 0.01
    assert seconds <= 10


@pytest.mark.parametrize("seed", range(4))
def test_two_overlapping_walls_of_forty_panels(seed, monkeypatch):
    monkeypatch.setattr("china2.designing.design_job.ROUGH_GAP", 0.02)
    gap, seconds = proven(f"overlap, seed {seed}", overlapping_data(seed, 76, 100))
    assert gap <= 0.02
    assert seconds <= 30


@pytest.mark.parametrize("seed", range(3))
def test_the_cheapest_wall_on_eighty_panels(seed):
    gap, seconds = proven(f"cheapest, seed {seed}", realistic_data(seed, 80, 150), "cheapest")
    assert gap <= 0.01
    assert seconds <= 30


def test_siting_the_whole_real_site(shared_data):
    study = china2.load_study(shared_data / "i16" / "study.yaml", model="spectral").with_heights({})
    result, seconds = timed("siting I-16", lambda: china2.design(study.replace(barriers=(), anchors=())))
    print(result.verdict, result.proof)
    assert result.verdict != "undecided"
    assert seconds <= 30
