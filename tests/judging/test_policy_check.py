"""A policy is compared with the federal rule, and told what was assumed for it."""

import pytest

from china2.formats.native.policy_file import load_policy, preset_names
from china2.judging.cautions import policy_findings


@pytest.mark.parametrize("name", preset_names())
def test_only_the_1985_preset_leaves_the_federal_ranges(name):
    subjects = [finding.subject for finding in policy_findings(load_policy(name))]
    assert subjects == (["approach"] if name == "china-1985" else [])


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"approach": 0.5}, "approach-too-small"),
        ({"substantial_increase": 16}, "increase-out-of-range"),
        ({"criteria": {"E": 75}}, "criterion-above-federal"),
        ({"benefit": 3}, "benefit-too-small"),
        ({"benefit": 8}, "benefit-above-goal"),
        ({"feasibility": [{"reduction": 4}]}, "feasibility-too-small"),
        ({"design_goal": [{"reduction": 7}, {"reduction": 11}]}, "goal-out-of-range"),
        ({"design_goal": []}, "test-missing"),
        ({"cost": {"max_area_per_benefited": None}}, "cost-limit-missing"),
        ({"feasibility": [{"reduction": 5, "share": 1, "more_than": True}]}, "share-beyond-reach"),
    ],
)
def test_each_departure_gets_one_warning(change, rule):
    (finding,) = policy_findings(load_policy({"extends": "typical", **change}))
    assert (finding.rule, finding.level) == (f"policy.{rule}", "warning")
    assert finding.remedy and "{" not in finding.remedy + finding.subject


def test_assumed_values_are_noted_with_their_figures():
    (finding,) = policy_findings(load_policy({"approach": 1, "cost": {"max_cost_per_benefited": 40000}}))
    assert finding.level == "note"
    assert "$30 per ft2" in finding.message and "50% of impacted" in finding.message
    assert "approach" not in finding.message.lower() and "40,000" not in finding.message
