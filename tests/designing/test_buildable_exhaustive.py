"""With site limits and rules for the top, the design and its verdict equal those of trying every wall."""

import pytest

from china2.optimiser.milp.branch_and_bound import BranchAndBound
from tests.buildable_trials import KEYS, check_keys, some_keys


@pytest.mark.parametrize(("seed", "key"), list(enumerate(KEYS)))
def test_each_key_alone(seed, key):
    assert check_keys(seed, [key]) in ("recommended", "not_reasonable", "not_feasible")


@pytest.mark.parametrize("seed", range(12))
def test_keys_together_with_a_margin(seed):
    check_keys(seed, sorted({*some_keys(seed), "margin"}))


@pytest.mark.parametrize("seed", range(100, 112))
def test_the_program_finds_the_best_wall_without_local_search(seed, monkeypatch):
    monkeypatch.setattr(BranchAndBound, "polish", lambda *_: None)
    check_keys(seed, some_keys(seed))
