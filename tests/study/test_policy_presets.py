"""The presets hold the figures of their sources, and admit to those that were not confirmed."""

import pytest

from china2.core.errors import InputError
from china2.formats.native.policy_file import load_policy, policy_to_data, preset_names
from china2.study.policy_terms import describe_test

# Increase, feasibility, design goal, dollar limit, area limit, unit cost, date.
FIGURES = {
    "typical": (10, "50% of impacted", "7 dB at 1 benefited", None, 1600, 30, "undated"),
    "china-1985": (10, "50% of impacted", "7 dB at 1 benefited", None, 1600, 30, "1985"),
    "california": (12, "1 impacted", "7 dB at 1 benefited", 95000, None, None, "2018"),
    "colorado": (10, "3 impacted", "7 dB at 2 benefited", 34000, None, 45, "undated"),
    "florida": (15, "2 impacted", "7 dB at 1 benefited", 42000, None, 30, "2019"),
    "illinois": (15, "2 impacted", "8 dB at 1 benefited", 30000, None, 30, "undated"),
    "indiana": (15, "more than 50% of impacted", "7 dB at more than 50% of first-row", 25000, None, 30, "undated"),
    "kentucky": (10, "3 impacted", "7 dB at 50% of benefited first-row", 40000, None, 32, "2022"),
    "pennsylvania": (10, "50% of impacted", "7 dB at 1 benefited", None, 2000, None, "2002"),
    "south-carolina": (15, "75% of impacted", "8 dB at 80% of benefited", 30000, None, 35, "2015"),
    "utah": (10, "50% of first-row", "7 dB at 35% of first-row", 30000, None, 20, "2019"),
    "virginia": (10, "50% of impacted", "7 dB at 1 impacted", None, 1600, None, "2023"),
}
UNCONFIRMED = {
    "california": "rounding feasibility",
    "colorado": "rounding approach benefit design_goal cost.max_cost_per_benefited cost.unit_cost",
    "florida": "rounding substantial_increase cost.unit_cost",
    "illinois": "rounding approach feasibility cost.max_cost_per_benefited cost.unit_cost",
    "indiana": "rounding benefit",
    "kentucky": "substantial_increase",
    "pennsylvania": "rounding benefit feasibility design_goal cost.max_area_per_benefited",
    "south-carolina": "rounding approach substantial_increase",
    "utah": "rounding approach substantial_increase feasibility",
    "virginia": "rounding design_goal cost.max_area_per_benefited",
}


def test_every_preset_is_checked_here():
    assert set(preset_names()) == set(FIGURES)


@pytest.mark.parametrize("name", FIGURES)
def test_a_preset_has_its_published_figures(name):
    policy = load_policy(name)
    increase, feasible, goal, *costs, date = FIGURES[name]
    assert (policy.substantial_increase, policy.benefit, policy.date) == (increase, 5, date)
    assert policy.approach == (0 if name == "china-1985" else 1)
    assert [describe_test(test).rpartition(" ")[0] for test in policy.feasibility] == [f"5 dB at {feasible}"]
    assert [describe_test(test).rpartition(" ")[0] for test in policy.design_goal] == [goal]
    assert [policy.cost.max_cost_per_benefited, policy.cost.max_area_per_benefited, policy.cost.unit_cost] == costs
    assert policy.max_height == {"south-carolina": 25, "virginia": 30}.get(name)
    assert policy.rounding == ("tenth" if name == "kentucky" else "none")


@pytest.mark.parametrize("name", FIGURES)
def test_a_preset_is_cited_and_owns_up_to_its_doubts(name):
    policy = load_policy(name)
    assert set(policy.unconfirmed) == {"interior_reduction", *UNCONFIRMED.get(name, "").split()}
    assert policy.source and policy.title and not policy.assumed
    assert any("current manual" in note for note in policy.notes)
    assert policy_to_data(policy) == name


def test_criteria_are_federal_except_in_1985():
    assert load_policy("utah").criteria == {"A": 57, "B": 67, "C": 67, "D": 52, "E": 72}
    assert load_policy("china-1985").criteria == {"A": 57, "B": 60, "C": 60, "D": 52, "E": 72}


def test_votes_have_their_weights_and_no_invented_quorum():
    utah, virginia = load_policy("utah").vote, load_policy("virginia").vote
    assert (utah.weights, utah.in_favour, utah.quorum) == ({"owner": 5, "tenant": 1}, 0.75, None)
    assert (virginia.weights, virginia.in_favour, virginia.quorum) == ({"impacted": 5, "not_impacted": 3}, 0.5, None)


def test_indiana_allows_more_where_homes_came_first():
    policy = load_policy("indiana")
    assert (policy.cost_limit(70, 60, False), policy.cost_limit(70, 60, True)) == (25000, 30000)


@pytest.mark.parametrize("spelling", ["South Carolina", "SOUTH_CAROLINA", " south-carolina ", "SouthCarolina"])
def test_a_name_may_be_spelt_in_any_ordinary_way(spelling):
    assert load_policy(spelling).name == "south-carolina"


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("flordia", 'Did you mean "florida"'),
        ("zzz", "Use one of: california"),
        ("federal", "not a complete policy"),
        ("", "Use one of"),
        ("x" * 5000, "neither"),
    ],
    ids=["misspelt", "unknown", "federal", "empty", "long"],
)
def test_an_unknown_name_gets_a_remedy(name, said):
    with pytest.raises(InputError, match=said):
        load_policy(name)
