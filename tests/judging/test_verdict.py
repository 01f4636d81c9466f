"""Judging a wall from given levels. Every expected figure is a hand count."""

import pytest

import china2
from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from china2.judging.wall_cost import WallCost

WALL = {"id": "W1", "points": [[0, 0, 0], [100, 0, 0], [200, 0, 0]], "heights": [12, 14]}  # 2,600 ft2


def home(name, build, reduction, **more):
    return {"id": name, "build": build, "with_barrier": None if reduction is None else build - reduction, **more}


def judged(receptors, barriers=(WALL,), policy=None, **more):
    data = {"receptors": receptors, "barriers": list(barriers), "policy": {"extends": "typical", **(policy or {})}}
    return china2.predict(study_from_data(data | more))


def named(result, name):
    return next(test for test in result.tests if test.name == name)


def test_a_wall_that_passes_every_test_is_recommended():
    result = judged([home("R1", 71, 8), home("R2", 60, 5)])
    assert result.verdict == "recommended"
    assert result.to_json()["counts"] == {"impacted": 1, "benefited": 2, "impacted_benefited": 1}
    assert (result.area, result.cost, named(result, "cost").value) == (2600, 78000, 1300)


def test_too_much_wall_for_each_dwelling_is_not_reasonable():
    result = judged([home("R1", 71.24, 8.22)])
    cost = named(result, "cost")
    assert (result.verdict, cost.passed, cost.value, cost.limit, cost.margin) == (
        "not_reasonable",
        False,
        2600,
        1600,
        -1000,
    )


def test_dwellings_are_counted_and_not_points():
    result = judged([home("R1", 70, 8), home("R2", 70, 8), home("Flats", 70, 4, dwellings=2.5)])
    assert result.verdict == "not_feasible"
    assert (named(result, "feasibility").value, named(result, "feasibility").limit) == (2, 2.25)


@pytest.mark.parametrize(("strict", "verdict"), [(False, "recommended"), (True, "not_feasible")])
def test_exactly_half_is_not_more_than_half(strict, verdict):
    test = {"reduction": 5, "among": ["impacted"], "share": 0.5, "more_than": strict}
    receptors = [home("R1", 70, 8, dwellings=2), home("R2", 70, 1, dwellings=2)]
    assert judged(receptors, policy={"feasibility": [test]}).verdict == verdict


def test_a_reduction_that_floating_point_shaves_still_counts():
    result = judged([{"id": "R1", "build": 68.1, "with_barrier": 63.1}])
    assert 68.1 - 63.1 < 5
    assert result.receptors[0].benefited


def test_exempt_land_and_measurement_sites_count_for_nothing():
    receptors = [home("Shop", 80, 10, category="F"), home("M1", 80, 10, measurement_site=True), home("R1", 60, 1)]
    result = judged(receptors)
    assert result.verdict == "no_impact"
    assert not any(each.impacted or each.benefited for each in result.receptors)


def test_the_impact_is_classified_again_with_the_wall():
    result = judged([home("R1", 75, 5), home("R2", 75, 10), home("R3", 65, -2)])
    pairs = [(each.severity, each.severity_with_barrier) for each in result.receptors]
    assert pairs == [("severe", "moderate"), ("severe", "none"), ("none", "moderate")]


def test_impacts_with_no_wall_are_undecided():
    result = judged([home("R1", 70, None)], barriers=())
    assert (result.verdict, result.tests, result.receptors[0].reduction) == ("undecided", (), None)


def test_levels_without_a_cost_cannot_be_called_reasonable_until_one_is_given():
    result = judged([home("R1", 70, 8)], barriers=())
    assert (result.verdict, named(result, "cost").passed) == ("undecided", None)
    assert Analysis(result.study).review(outlay=WallCost(area=1600)).verdict == "recommended"


@pytest.mark.parametrize(("unknown", "passed"), [(1, True), (2, True), (3, None)])
def test_an_unknown_reduction_leaves_a_test_open_only_when_it_could_change_it(unknown, passed):
    result = judged([home("R1", 70, 8, dwellings=2), home("R2", 70, None, dwellings=unknown)])
    assert named(result, "feasibility").passed is passed
    assert "caution.no-reduction" in [finding.rule for finding in result.findings]


def test_a_test_of_the_first_row_is_open_when_no_row_is_known():
    goal = {"reduction": 7, "among": ["first_row"], "share": 0.5}
    result = judged([home("R1", 70, 8, dwellings=2)], policy={"design_goal": [goal]})
    assert (result.verdict, named(result, "design_goal").passed) == ("undecided", None)


def test_a_wall_above_the_height_limit_is_not_feasible():
    assert judged([home("R1", 70, 8, dwellings=2)], policy={"max_height": 13}).verdict == "not_feasible"


def test_allowances_raise_the_limit_dwelling_by_dwelling():
    slope = {"by": "level", "above": 70, "per_db": 1000}
    cost = {"max_area_per_benefited": None, "max_cost_per_benefited": 37000, "allowances": [slope]}
    result = judged([home("R1", 74, 8), home("R2", 68, 6)], policy={"cost": cost})
    assert (named(result, "cost").value, named(result, "cost").limit, result.verdict) == (39000, 39000, "recommended")


def test_cost_per_decibel_divides_by_the_decibels_of_the_benefited():
    cost = {"max_area_per_benefited": None, "max_cost_per_db_per_benefited": 3000}
    result = judged([home("R1", 74, 10, dwellings=2), home("R2", 68, 6), home("R3", 68, 4)], policy={"cost": cost})
    assert (named(result, "cost").value, result.verdict) == (3000, "recommended")


@pytest.mark.parametrize(
    ("ballots", "passed", "verdict"),
    [
        ([], None, "recommended"),
        ([("R1", "owner", True), ("R1", "tenant", False)], True, "recommended"),
        ([("R1", "owner", False), ("R1", "tenant", True)], False, "not_reasonable"),
        ([("R1", "tenant", True), ("R2", "owner", False)], True, "recommended"),
    ],
)
def test_only_the_benefited_vote_and_by_weight(ballots, passed, verdict):
    cast = [{"receptor": name, "role": role, "in_favour": yes} for name, role, yes in ballots]
    vote = {"weights": {"owner": 5, "tenant": 1}, "in_favour": 0.75}
    result = judged([home("R1", 70, 8, dwellings=2), home("R2", 60, 1)], policy={"vote": vote}, ballots=cast)
    assert (named(result, "vote").passed, result.verdict) == (passed, verdict)


def test_an_unconfirmed_value_is_flagged_only_where_it_decides():
    def flagged(existing, build):
        study = study_from_data(
            {"policy": "kentucky", "receptors": [{"id": "R1", "existing": existing, "build": build}]}
        )
        return any(finding.rule == "caution.unconfirmed-impact" for finding in china2.predict(study).findings)

    assert flagged(50, 61)
    assert not flagged(58, 69)
    assert not flagged(58, 60)


def test_given_levels_are_not_called_screening_and_our_own_are():
    assert not judged([home("R1", 70, 8)]).screening
    ours = china2.predict(china2.load_example("maple-street"))
    assert ours.screening
    assert any("screening" in finding.message for finding in ours.findings)


def test_tnms_own_levels_come_back_as_tnm_stored_them(shared_data):
    result = china2.predict(china2.load_study(shared_data / "i16" / "study-tnm-levels.yaml"))
    assert [each.build for each in result.receptors] == pytest.approx([68.18, 67.63], abs=0.006)
    assert [each.with_barrier for each in result.receptors] == pytest.approx([61.25, 61.38], abs=0.006)
    assert result.area == pytest.approx(19550, abs=1)
    assert not result.screening


def test_a_study_with_no_dwellings_is_undecided_and_not_free_of_impact():
    result = judged([home("R1", 75, 8, dwellings=0), home("R2", 60, 5, dwellings=0)])
    assert (result.verdict, "no receptor has any" in result.summary) == ("undecided", True)


def test_an_impacted_receptor_with_no_dwellings_is_named():
    meter = home("M1", 75, 8, measurement_site=True)
    result = judged([home("P1", 75, 8, dwellings=0), home("R2", 60, 5), meter])
    (warning,) = (each for each in result.findings if each.rule == "caution.no-dwellings")
    assert (result.verdict, warning.message[:5]) == ("no_impact", "P1 is")


def test_no_impact_says_when_the_increase_was_not_tested():
    assert "was not tested" in judged([home("R1", 60, 5)]).summary
    assert "was not tested" not in judged([home("R1", 60, 5, existing=58)]).summary


def test_a_group_of_uncertain_size_is_not_given_as_a_count():
    result = judged([home("R1", 71, 8), home("R2", 60, None, dwellings=3)])
    assert named(result, "design_goal").message.startswith("1 of up to 4 benefited")
