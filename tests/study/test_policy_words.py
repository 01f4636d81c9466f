"""Policies in English."""

import pytest

from china2.formats.native.policy_file import load_policy
from china2.study.policy import ReductionTest
from china2.study.policy_terms import describe_terms, describe_test


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"among": ["impacted"], "share": 0.5}, "50% of impacted dwellings"),
        ({"among": ["first_row", "benefited"], "count": 1}, "1 benefited first-row dwelling"),
        ({"count": 2, "more_than": True}, "more than 2 dwellings"),
        ({"share": 0.35, "count": 3, "more_than": True}, "more than 35% of all dwellings, and at no fewer than 3"),
        ({"share": 0, "count": 3, "more_than": True}, "3 dwellings"),
        ({"among": ["impacted"]}, "any impacted dwelling"),
    ],
)
def test_a_test_reads_as_english(fields, words):
    assert describe_test(ReductionTest(reduction=5, **fields)) == f"5 dB at {words}"


def test_allowances_prices_and_votes_are_described():
    allowances = [
        {"by": "level", "steps": [{"at": 75, "add": 2000}, {"at": 70, "add": 1000}]},
        {"by": "increase", "above": 5, "per_db": 500, "max_add": 4000},
    ]
    cost = {"max_cost_per_benefited": 30000, "allowances": allowances, "berm_unit_cost": 12.5}
    policy = load_policy({"units": "metric", "cost": cost, "vote": {"in_favour": 0.5, "quorum": 0.4}})
    assert {
        "$1,000 more from a build level of 70 dBA, or $2,000 more from a build level of 75 dBA",
        "$500 more for each dB above an increase of 5 dB, up to $4,000 more in all",
        "$12.50 per m2",
        "at least 50% of the vote cast in favor; 40% of benefited dwellings must answer",
    } <= {term.words for term in describe_terms(policy)}
