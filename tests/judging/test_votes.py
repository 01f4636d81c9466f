"""Ballots count under every policy, and never shape a wall."""

import pytest

import china2
from china2.formats.native.policy_file import preset_names
from china2.formats.native.study_reader import study_from_data
from tests.judging.wall_studies import home, judged, outcome, said, study_of

FRONT, BACK = home("R1", dwellings=4), home("R2", dwellings=6, first_row=False)


def ballots(**cast):
    """For each receptor, its ballots for and against."""
    return [
        {"receptor": name, "in_favour": side, "count": count}
        for name, counts in cast.items()
        for side, count in zip((True, False), counts, strict=True)
        if count
    ]


def under(**vote):
    return {"extends": "typical", "vote": vote}


@pytest.mark.parametrize("policy", preset_names())
def test_a_wall_that_everyone_refuses_fails_the_vote(policy):
    assert outcome(judged(policy, FRONT, BACK, ballots=ballots(R1=(0, 4), R2=(0, 6))), "vote").passed is False


@pytest.mark.parametrize("policy", ["florida", "kentucky"])
def test_an_audit_counts_the_ballots_and_says_what_it_assumed(policy):
    audit = china2.audit(study_of(policy, FRONT, BACK, height=12, ballots=ballots(R1=(0, 4), R2=(0, 6))))
    assert (audit.verdict, audit.outcome) == ("not_reasonable", "failed")
    assert "simple majority" in outcome(audit, "vote").message
    assert any("ballots" in message and "assumed" in message for message in said(audit).values())


@pytest.mark.parametrize(("yes", "verdict"), [(3, "recommended"), (2, "not_reasonable")])
def test_the_assumed_majority_is_more_than_half(yes, verdict):
    assert judged("typical", FRONT, BACK, ballots=ballots(R1=(yes, 4 - yes))).verdict == verdict


def test_with_no_rule_and_no_ballots_there_is_no_vote():
    assert "vote" not in {test.name for test in judged("typical", FRONT, BACK).tests}


@pytest.mark.parametrize(
    ("vote", "percent"),
    [
        ({}, 100 * 3 / 5),
        ({"among": "benefited"}, 30),
        ({"silence_is_consent": True}, 80),
        ({"weights": {"first_row": 3}}, 100 * 9 / 11),
        ({"weights": {"first_row": 3, "owner": 5}, "among": "benefited"}, 50),
        ({"weights": {"not_first_row": 2}, "silence_is_consent": True}, 75),
    ],
)
def test_each_way_of_counting(vote, percent):
    result = judged(under(in_favour=0.5, **vote), FRONT, BACK, ballots=ballots(R1=(3, 0), R2=(0, 2)))
    assert outcome(result, "vote").value == pytest.approx(percent)


@pytest.mark.parametrize(("objections", "passed"), [(5, True), (6, False)])
def test_south_carolina_builds_unless_over_half_object(objections, passed):
    result = judged("south-carolina", FRONT, BACK, ballots=ballots(R2=(0, objections)))
    assert outcome(result, "vote").passed is passed
    assert ("verdict.vote-could-turn" in said(result)) is passed


@pytest.mark.parametrize(("weight", "verdict"), [(2, "undecided"), (1.2, "not_reasonable")])
def test_an_unknown_row_leaves_the_vote_open_only_where_it_decides(weight, verdict):
    policy, cast = under(in_favour=0.5, weights={"first_row": weight}), ballots(R1=(4, 0), R2=(0, 6))
    assert judged(policy, {**FRONT, "first_row": None}, BACK, ballots=cast).verdict == verdict


def test_ballots_from_those_not_benefited_are_named():
    result = judged("typical", FRONT, BACK, home("R3", 2), ballots=ballots(R3=(0, 1)))
    assert (result.verdict, outcome(result, "vote").passed) == ("recommended", None)
    assert "1 ballot from R3 was not counted" in said(result)["caution.ballots-not-counted"]


@pytest.mark.parametrize(("policy", "method", "voter"), [("utah", "exact", "R3"), ("typical", "rules", "R1")])
def test_a_ballot_never_moves_the_wall(policy, method, voter):
    traffic = {"auto": {"volume": 4800, "speed": 62}, "heavy_truck": {"volume": 320, "speed": 55}}
    site = {
        "policy": policy,
        "roadways": [{"id": "Main", "points": [[-3000, 0], [3000, 0]], "traffic": traffic}],
        "receptors": [{"id": f"R{n}", "x": 100 * n - 350, "y": 160, "dwellings": 2} for n in range(1, 7)],
        "barriers": [{"id": "W1", "points": [[x, 70] for x in range(-600, 601, 150)], "options": [0, 12, 16]}],
    }
    free, voted = (
        china2.design(study_from_data({**site, "ballots": cast}), method=method)
        for cast in ([], ballots(**{voter: (0, 2)}))
    )
    assert (free.verdict, voted.verdict) == ("recommended", "not_reasonable")
    assert (voted.barriers, voted.counts, voted.proof) == (free.barriers, free.counts, free.proof)
    assert "designed without the ballots" in voted.summary and "verdict.vote-could-turn" in said(voted)


def test_ballots_with_no_wall_are_said_to_be_uncounted():
    audit = china2.audit(study_from_data({"receptors": [{"id": "R1", "build": 70}], "ballots": ballots(R1=(0, 1))}))
    assert "1 ballot was not counted" in said(audit)["caution.ballots-without-a-wall"]
