"""The optimiser's designs, verdicts and bounds equal those of trying every wall."""

import math
from dataclasses import replace

import pytest

from china2.acoustics.site_model import SiteModel
from china2.formats.native.policy_file import preset_names
from china2.optimiser.milp import branch_and_bound
from china2.optimiser.milp.regions import Node
from china2.optimiser.solve import solve
from china2.study.wall_limits import Wishes
from tests.exhaustive import Home, best_of
from tests.optimiser.cases import Case, random_case
from tests.sites import tiny_site

AIMS = ["protect", "cheapest", "goals"]


def check(case, aim):
    """Solve a case, compare with every wall, and return the solution."""
    tried, updates = case.tried(aim), []
    solution = solve(case.problem(aim), time_limit=math.inf, progress=updates.append)
    best = best_of(tried, aim)
    if not tried:
        assert (solution.status, solution.stopped_by, solution.feasible) == ("impossible", "height", False)
        return solution
    found = next(wall for wall in tried if wall.heights == case.table.design(solution.slots))
    assert {test.name for test in solution.score.tests if not test.passed} == found.failed
    assert solution.feasible == any(not wall.failed & {"feasibility", "goals"} for wall in tried)
    if best is None:
        check_miss(solution, found, tried)
        return solution
    assert (solution.status, solution.passes, solution.count_proven) == ("optimal", True, True)
    assert found.price == pytest.approx(best.price, rel=1e-4)
    assert solution.bound <= best.price * (1 + 1e-12)
    if aim == "protect":
        assert found.impacted_benefited == best.impacted_benefited == pytest.approx(solution.most_dwellings)
    assert all(update.bound is None or update.bound <= best.price * (1 + 1e-12) for update in updates)
    assert all(it.most_dwellings is None or it.most_dwellings >= best.impacted_benefited - 1e-9 for it in updates)
    return solution


def check_miss(solution, found, tried):
    assert (solution.status, solution.passes, solution.gap) == ("impossible", False, None)
    assert solution.stopped_by in found.failed
    tests = set()
    for name in ("feasibility", "goals", "design_goal", "must_benefit"):
        tests.add(name)
        if all(wall.failed & tests for wall in tried):
            assert solution.stopped_by == name
            return
        assert not found.failed & tests


@pytest.fixture
def proof_alone(monkeypatch):
    """Without local search to find the answer first, a row that wrongly excludes it shows."""
    monkeypatch.setattr(branch_and_bound.BranchAndBound, "polish", lambda *_: None)
    monkeypatch.setattr("china2.optimiser.solve.level_tops", lambda *_: [])
    monkeypatch.setattr("china2.optimiser.solve.climb_ranks", lambda _, wall, clock: wall)


@pytest.fixture
def highs_alone(monkeypatch, proof_alone):
    monkeypatch.setattr(
        Node, "root", lambda problem, waived, root=Node.root: replace(root(problem, waived), whole=True)
    )


@pytest.mark.parametrize("aim", AIMS)
@pytest.mark.parametrize("seed", range(15))
def test_random_policies_and_barriers(seed, aim):
    check(random_case(seed), aim)


@pytest.mark.parametrize("seed", range(100, 130))
def test_the_tree_alone_finds_the_best_wall(seed, proof_alone):
    check(random_case(seed), AIMS[seed % 2])


@pytest.mark.parametrize("seed", range(200, 220))
def test_the_programme_alone_finds_the_best_wall(seed, highs_alone):
    check(random_case(seed), AIMS[seed % 2])


@pytest.mark.parametrize("seed", range(300, 312))
def test_paths_over_two_panels_still_reach_the_true_optimum(seed):
    check(random_case(seed, panels=4, overlapping=True), AIMS[seed % 3])


@pytest.mark.parametrize(("seed", "policy"), list(enumerate(preset_names())))
def test_modelled_sites_under_each_preset(seed, policy):
    study = tiny_site(seed, policy=policy, barriers=1 + seed % 2, gaps=seed % 3 == 0)
    study = study.replace(barriers=tuple(barrier.replace(unit_cost=12) for barrier in study.barriers))
    table = SiteModel(study).table()
    loud = table.build_energy >= 10**6.6
    homes = [Home(it.dwellings, bool(hit), it.first_row) for it, hit in zip(study.receptors, loud, strict=True)]
    check(Case(study, table, homes, Wishes()), AIMS[seed % 2])
