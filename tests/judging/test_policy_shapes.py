"""Limits by length, equivalent receptors, floors and a least height, against hand calculations."""

from pathlib import Path

import openpyxl
import pytest

import china2
from china2.formats.native.policy_file import load_policy, policy_yaml
from china2.formats.native.study_reader import read_study, study_from_data
from china2.formats.native.study_writer import study_to_data
from china2.judging.analysis import Analysis
from china2.judging.wall_cost import WallCost
from china2.report.text.blocks import as_plain_text
from china2.report.text.result import result_screen
from china2.study.policy_terms import describe_terms
from tests.judging.wall_studies import home, judged, outcome, said, study_of

PARK = home("Park", land_use="park")
STORED = Path(__file__).parents[1] / "study" / "format-1" / "policy-shapes.yaml"


@pytest.mark.parametrize(
    ("height", "each", "verdict"), [(14, 280, "recommended"), (18, 360, "recommended"), (20, 400, "not_reasonable")]
)
def test_utah_allows_a_park_360_dollars_a_foot(height, each, verdict):
    result = judged("utah", PARK, height=height)
    cost = outcome(result, "cost")
    assert (result.verdict, cost.value, cost.limit, cost.unit) == (verdict, each, 360, "$/ft")


def test_the_limit_by_length_converts_to_meters():
    cost = outcome(judged("utah", home("Motel", build=75, category="E"), units="metric", height=6.096), "cost")
    assert (cost.value, cost.limit, cost.passed) == (pytest.approx(400 / 0.3048), pytest.approx(360 / 0.3048), False)


@pytest.mark.parametrize(("frontage", "allowed"), [(200, 132_000), (900, 276_000), (None, 276_000)])
def test_homes_and_a_park_add_their_allowances(frontage, allowed):
    result = judged("utah", {**PARK, "frontage": frontage}, home("R1", dwellings=2))
    assert (outcome(result, "cost").value, outcome(result, "cost").limit) == (168_000, allowed)
    assert ("verdict.whole-wall-credited" in said(result)) is (frontage is None)


@pytest.mark.parametrize(("written", "rate"), [("$360/ft", 360), ("360 per foot", 360), ("$1,000/m", 304.8)])
def test_a_rate_by_length_may_carry_its_unit(written, rate):
    policy = load_policy({"extends": "florida", "cost": {"max_cost_per_length": {"c": written}}})
    assert policy.cost.max_cost_per_length == {"C": pytest.approx(rate)}


def test_a_park_that_is_not_benefited_earns_nothing():
    cost = outcome(judged("utah", home("Park", 3, category="C"), home("R1", dwellings=2)), "cost")
    assert (cost.value, cost.limit) == (84_000, 30_000)


@pytest.mark.parametrize(("frontage", "passed"), [(None, None), (600, None), (100, False)])
def test_without_the_length_only_a_frontage_can_settle_the_cost(frontage, passed):
    study = study_of("utah", {**PARK, "frontage": frontage}).replace(barriers=())
    assert outcome(Analysis(study).review(outlay=WallCost(cost=100_000)), "cost").passed is passed


@pytest.mark.parametrize(
    ("methods", "keys", "count"),
    [
        ([{"frontage": 100}], {"frontage": 650}, 6.5),
        ([{"frontage": "30.48 m", "rounding": "up"}], {"frontage": 600}, 6),
        ([{"lot_area": 7500, "rounding": "up"}], {"lot_area": 16_000}, 3),
        ([{"person_hours": 40, "rounding": "nearest", "at_least": 1}], {"person_hours": 10}, 1),
        ([{"person_hours": 40}, {"frontage": 100}], {"frontage": 600, "person_hours": 80}, 2),
        ([{"person_hours": 40, "categories": ["E"]}, {"frontage": 100}], {"frontage": 600, "person_hours": 80}, 6),
        ([{"frontage": 100}], {"frontage": 600, "dwellings": 9}, 9),
        ([{"frontage": 100}], {"frontage": 600, "land_use": "house"}, 1),
    ],
)
def test_equivalent_receptors(methods, keys, count):
    study = study_of({"extends": "typical", "equivalent_receptors": methods}, {**PARK, **keys})
    result = china2.audit(study)
    assert result.counts.benefited == Analysis(study).standing.dwellings.sum() == count
    assert outcome(result, "cost").value == pytest.approx(8400 / count)
    assert "caution.counted-as-one" not in said(result)
    assert ("caution.count-overrides-equivalent" in said(result)) is ("dwellings" in keys)


@pytest.mark.parametrize(
    ("keys", "warned"), [({}, True), ({"frontage": 600}, True), ({"dwellings": 1}, False), ({"dwellings": 4}, False)]
)
def test_land_that_counts_as_one_by_default_draws_a_warning(keys, warned):
    assert ("caution.counted-as-one" in said(judged("florida", {**PARK, **keys}))) is warned


def test_a_school_is_not_called_a_dwelling_but_the_users_words_stay(tmp_path):
    study = study_of("utah", home("School", land_use="school", dwellings=3), home("Dwelling 7"))
    result = china2.predict(study)
    screen = as_plain_text(result_screen(result, explain=True))
    assert "4 receptors impacted" in screen and "Dwelling 7" in screen
    assert "dwelling" not in screen.replace("Dwelling 7", "").lower()
    china2.make_report(study, tmp_path / "report.xlsx")
    cells = [
        str(cell) for sheet in openpyxl.load_workbook(tmp_path / "report.xlsx") for row in sheet.values for cell in row
    ]
    assert "Dwelling 7" in cells and not [
        cell for cell in cells if "dwelling" in cell.replace("Dwelling 7", "").lower()
    ]


@pytest.mark.parametrize(("floors", "got", "passed"), [([], 2, False), ([1], 2, True), ([2, 3], 0, False)])
def test_a_test_counts_only_its_floors(floors, got, passed):
    policy = {"extends": "typical", "feasibility": [{"reduction": 5, "share": 0.75, "floors": floors}]}
    test = outcome(judged(policy, home("A"), home("B", floor=1), home("C", 2, floor=2)), "feasibility")
    assert (test.value, test.passed) == (got, passed)


def test_only_the_floors_named_earn_an_allowance():
    policy = {"extends": "typical", "cost": {"floors": [1]}}
    assert outcome(judged(policy, home("A", dwellings=4), home("B", dwellings=4, floor=2)), "cost").value == 2100


@pytest.mark.parametrize(("keys", "height"), [({}, 5), ({"floor": 3}, 25), ({"floor": 3, "height": 5}, 5)])
def test_the_floor_sets_the_ear_unless_a_height_does(keys, height):
    study = study_of("typical", home("A", **keys))
    assert study.receptors[0].height == study_from_data(study_to_data(study)).receptors[0].height == height


@pytest.mark.parametrize(("height", "verdict"), [(8, "recommended"), (6, "not_feasible")])
def test_a_wall_under_the_least_height_is_not_feasible(height, verdict):
    study = study_of({"extends": "typical", "min_height": 8}, home("A", dwellings=9), height=height)
    assert china2.predict(study).verdict == china2.audit(study).verdict == verdict


def test_every_shape_is_described_and_written_back(tmp_path):
    policy = read_study(STORED).policy
    assert {
        "5 dB at 50% of impacted ground-floor dwellings",
        "$30,000 per benefited floor 1 or 2 dwelling",
        "$360 per ft of wall instead, in category C",
        "one for each 7,500 ft2 of land outside category B, rounded up",
        "its benefit is measured from no wall",
        "8 ft",
    } <= {term.words for term in describe_terms(policy)}
    (tmp_path / "ours.yaml").write_text(policy_yaml(policy), encoding="utf-8")
    assert load_policy(tmp_path / "ours.yaml").model_dump() == policy.model_dump()


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"equivalent_receptors": [{"frontage": 100, "lot_area": 9}]}, "exactly one of"),
        ({"min_height": 20, "max_height": 16}, "above max_height"),
        ({"cost": {"max_cost_per_length": {"C": 360}}}, "max_cost_per_benefited, which is not given"),
        ({"feasibility": [{"reduction": 5, "floors": [0]}]}, "at least 1"),
    ],
)
def test_a_shape_that_makes_no_sense_is_refused(keys, cause):
    with pytest.raises(china2.InputError, match=cause):
        load_policy(keys)
