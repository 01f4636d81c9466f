"""The long comparison of `china2.design` with trying every wall. The ordinary tests make a short one."""

import pytest

from tests.trials import check_design, check_frontier, given_trial, modelled_trial

AIMS = ["protect", "cheapest", "goals"]


@pytest.mark.parametrize("seed", range(1000, 1300))
def test_given_contributions(seed):
    trial = given_trial(seed, 7, 10) if seed % 10 == 0 else given_trial(seed)
    for aim in AIMS:
        check_design(trial, aim)
    check_frontier(trial)


@pytest.mark.parametrize("seed", range(10, 50))
def test_paths_that_cross_two_panels(seed):
    trial = modelled_trial(seed)
    for aim in AIMS:
        check_design(trial, aim)
    check_frontier(trial)
