"""A better wall is truly better, and what is said to be proven is so: checked against every wall of small sites."""

import random

import pytest

import china2
from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from china2.study.model import StudyClaims
from tests.auditing.studies import audited, raised, site_data
from tests.exhaustive import Home, best_of, try_every_wall
from tests.sites import tiny_site

SEARCH = {"time_limit": 600}


def every_wall_of(study):
    analysis = Analysis(study)
    homes = [Home(each.dwellings, each.impacted, each.first_row) for each in analysis.impacts]
    analysis.model.table()
    return try_every_wall(study, homes, analysis.model.energy_with)


@pytest.mark.parametrize("seed", range(8))
def test_the_search_agrees_with_trying_every_wall(seed):
    study = tiny_site(seed, policy=("typical", "kentucky", "utah", "indiana")[seed % 4])
    walls, rng = [wall for wall in every_wall_of(study) if wall.area], random.Random(seed)
    passing, best = [wall for wall in walls if not wall.failed], best_of(walls, "protect")
    for wall in (*rng.sample(passing, min(2, len(passing))), rng.choice([wall for wall in walls if wall.failed])):
        audit = audited(study.with_heights(wall.heights), **SEARCH)
        rivals = [other for other in passing if other.impacted_benefited >= wall.impacted_benefited]
        wanted = best if wall.failed else min(rivals, key=lambda other: other.price)
        assert audit.proof.status == ("optimal" if passing else "impossible")
        assert (audit.outcome == "failed") == bool(wall.failed)
        if wanted is None or (not wall.failed and wanted.price >= wall.price):
            assert audit.better is None
            continue
        offered = {barrier.id: barrier.heights for barrier in audit.better.barriers}
        assert any(other.heights == offered for other in (passing if wall.failed else rivals))
        assert audit.better.saving == pytest.approx(wall.price - wanted.price)


@pytest.mark.parametrize("site", [*range(10, 16), "maple-street", "birchwood-school"])
def test_the_optimisers_own_designs_draw_no_error_and_no_better_wall(site):
    study = china2.load_example(site) if isinstance(site, str) else tiny_site(site, panels=7, receptors=12)
    design = china2.design(study, **SEARCH)
    audit = audited(design.study, **SEARCH)
    assert (design.verdict, audit.outcome, audit.better, audit.proof.status) == (
        "recommended",
        "passed",
        None,
        "optimal",
    )
    assert {rule for _, rule, _ in raised(audit)} <= {"near-flip", "stack-in-sight", "wall-too-short"}


@pytest.mark.parametrize("denial", [{"height": 0}, {"height": 6, "claims": {"verdict": "not_feasible"}}])
def test_a_claim_that_no_wall_passes_is_refuted(denial):
    data = site_data() | {"claims": denial.get("claims")}
    data["barriers"][0]["height"] = denial["height"]
    audit = audited(data, **SEARCH)
    assert ("error", "passing-wall-denied", "verdict") in raised(audit)
    assert china2.predict(audit.better.result.study).verdict == "recommended" and audit.better.saving < 0


def test_a_claim_that_no_wall_passes_is_upheld_only_with_a_proof():
    study = china2.load_example("quarry-road").replace(claims=StudyClaims(verdict="not_reasonable"))
    proven, untried = audited(study, **SEARCH), audited(study)
    assert (proven.outcome, proven.proof.status, proven.claims[0].agrees) == ("passed", "impossible", True)
    assert (untried.outcome, untried.proof.status, untried.claims[0].agrees) == ("incomplete", "none", None)


def test_a_search_that_runs_out_of_time_proves_nothing():
    audit = audited(site_data(), time_limit=1e-9)
    assert audit.proof.status == "none" and "not proven" in audit.search[-1].text


def test_a_given_cost_prices_the_better_wall_alike():
    usual, doubled = (audited(site_data(), cost=cost, **SEARCH) for cost in (None, 2 * 16_000 * 30))
    assert doubled.better.saving == pytest.approx(2 * usual.better.saving)
    assert doubled.cost == pytest.approx(960_000)


def test_a_model_that_the_files_own_levels_contradict_is_anchored_before_any_wall_is_offered():
    data = site_data()
    for receptor in data["receptors"]:
        receptor.update(build=72, with_barrier=68)
    audit = audited(data, **SEARCH)
    assert (audit.verdict, audit.better) == ("not_feasible", None)
    assert {"accuracy.anchored", "accuracy.anchor-far-off"} <= {each.rule for each in audit.findings}


def test_a_limit_in_dollars_with_no_unit_cost_leaves_the_audit_open():
    audit = audited(study_from_data(site_data(), policy="california"), **SEARCH)
    assert (audit.outcome, audit.better) == ("incomplete", None)


def test_the_i16_designers_wall(shared_data):
    audit = audited(china2.load_study(shared_data / "i16/study-tnm-levels.yaml"), **SEARCH)
    assert [round(each.reduction, 1) for each in audit.receptors] == [6.9, 6.3]
    assert raised(audit, "error") == {("error", "test-failed", "design_goal"), ("error", "test-failed", "cost")}
    assert (audit.better, audit.proof.status) == (None, "impossible") and "less than this" in audit.search[-1].text
