"""Limits by length, floors and a least height: the optimizer, the verdict rules and trying every wall agree."""

import pytest

from china2.judging.analysis import Analysis
from china2.judging.results import counted
from tests.exhaustive import Home
from tests.optimiser.cases import Case, random_case, with_parks_and_floors
from tests.optimiser.test_against_every_wall import AIMS, check, highs_alone, proof_alone  # noqa: F401
from tests.sites import tiny_site


def case_of(seed):
    return with_parks_and_floors(random_case(seed), seed)


@pytest.mark.parametrize("seed", range(400, 416))
def test_the_search_finds_the_best_wall(seed):
    check(case_of(seed), AIMS[seed % 2])


@pytest.mark.usefixtures("proof_alone")
@pytest.mark.parametrize("seed", range(500, 516))
def test_the_tree_alone_finds_the_best_wall(seed):
    check(case_of(seed), AIMS[seed % 2])


@pytest.mark.usefixtures("highs_alone")
@pytest.mark.parametrize("seed", range(600, 616))
def test_the_program_alone_finds_the_best_wall(seed):
    check(case_of(seed), AIMS[seed % 2])


@pytest.mark.parametrize("seed", range(6))
def test_the_verdict_rules_fail_the_same_tests(seed):
    site = tiny_site(seed)
    drawn = with_parks_and_floors(random_case(seed, receptors=len(site.receptors)), seed)
    receptors = tuple(
        ours.replace(floor=other.floor, frontage=other.frontage, category=home.category)
        for ours, other, home in zip(site.receptors, drawn.study.receptors, drawn.homes, strict=True)
    )
    analysis = Analysis(site.replace(policy=drawn.study.policy, receptors=receptors))
    assert counted(analysis.impacts)
    homes = [Home(each.dwellings, each.impacted, each.first_row, each.category) for each in analysis.impacts]
    walls = Case(analysis.study, analysis.model.table(), homes, type(drawn.wishes)()).tried("protect")
    for wall in walls[1 :: len(walls) // 12 + 1]:
        tests = analysis.quick_review(wall.heights).tests
        assert {test.name for test in tests if test.passed is False} == wall.failed
