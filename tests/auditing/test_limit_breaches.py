"""The audit names each breach of a limit, a step at a joint and a floating wall, and the consultation says the same."""

import pytest

import china2
from china2 import api
from china2.dialogue.conversation import Conversation


def site(*barriers, **keys):
    road = {"id": "Road", "points": [[-3000, 0], [3000, 0]], "traffic": {"auto": {"volume": 6000, "speed": 65}}}
    homes = [{"id": "R1", "x": 200, "y": 100, "dwellings": 12}]
    return api.study_from_data({"roadways": [road], "receptors": homes, "barriers": list(barriers)} | keys)


def wall(heights, name="W", start=0, z=0, **keys):
    points = [[start + 100 * at, 50, z] for at in range(len(heights) + 1)]
    return {"id": name, "points": points, "heights": heights, **keys}


def found(study):
    findings = china2.audit(study, time_limit=0).findings
    shape = ("limit.", "consult.", "audit.broken-wall", "audit.step")
    return {each.rule: each.message for each in findings if each.rule.startswith(shape)}


@pytest.mark.parametrize(
    ("keys", "rule", "says"),
    [
        ({"limits": [{"panels": [2], "height": 0, "why": "gas main"}]}, "opening-filled", "panel 2 (gas main)"),
        (
            {"limits": [{"stations": [100, 300], "max_height": 12}]},
            "height-breached",
            "14 ft high, and must be at most 12",
        ),
        ({"limits": [{"panels": [1], "min_height": 14}]}, "height-breached", "12 ft high, and must be at least 14"),
        ({"limits": [{"panels": [1], "height": 10}]}, "height-breached", "must be 10 ft"),
        ({"limits": [{"panels": [5], "min_height": 8}]}, "not-built", "panel 5 is not built"),
        ({"min_run": 200}, "run-too-short", "2 stretches shorter"),
        ({"end_height": 10}, "end-too-high", "panels 1 and 4"),
        ({"options": [12, 14]}, "panel-required", "Panel 5"),
        ({"top": "stepped", "z": 0.5}, "top-uneven", "12.50 ft"),
    ],
)
def test_each_breach_is_found_alone(keys, rule, says):
    findings = found(site(wall([12, 14, 14, 12, 0], **keys)))
    assert list(findings) == [f"limit.{rule}"]
    assert says in findings[f"limit.{rule}"]


def test_a_wall_that_keeps_an_opening_is_not_broken():
    assert not found(site(wall([12, 12, 0, 12, 12], limits=[{"panels": [3], "height": 0}], min_run=200)))


def test_stored_wishes_are_held_against_the_wall():
    findings = found(site(wall([12, 14, 14, 12]), wishes={"max_height": 12, "max_cost": 1000}))
    assert set(findings) == {"consult.too-tall", "consult.over-budget"}


def test_a_step_at_a_joint_is_that_of_the_top():
    assert "steps by 12 ft" in found(site(wall([20, 20]), wall([8, 8], "Bridge", 200)))["limit.step-at-joint"]
    assert not found(site(wall([10, 10], berm=6), wall([16, 16], "Bridge", 200)))


@pytest.mark.parametrize(
    ("berm", "says"), [([0, 0], "8.0 ft above the ground where Berm is not built"), ([8, 4], "panel 2")]
)
def test_a_wall_with_nothing_under_it_is_an_error(berm, says):
    assert says in found(site(wall(berm, "Berm", kind="berm"), wall([10, 10], z=8)))["limit.nothing-under"]


def test_a_wall_on_a_built_berm_or_on_structure_is_supported():
    assert not found(site(wall([8, 8], "Berm", kind="berm"), wall([10, 10], z=8)))
    assert not found(site(wall([0, 0], "Berm", kind="berm"), wall([10, 10], z=8, on_structure=True)))


def test_the_consultation_gives_the_audits_words():
    limits = [{"panels": [2], "max_height": 12, "why": "bridge"}]
    reply = Conversation(site(wall([12, 12, 12], limits=limits))).say("set panel 2 to 14 ft")
    assert found(site(wall([12, 14, 12], limits=limits)))["limit.height-breached"] in " ".join(reply.text.split())


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"limits": [{"panels": [2], "height": 0, "why": "gas main"}]}, "gas main"),
        ({"min_run": 200}, "minimum run of W (at panels 1, 4)"),
        ({"end_height": 10}, "end height of W"),
        ({"end_height": 14, "max_step": 1}, "step limit of W (after panels 1, 3)"),
        ({"top": "stepped", "z": 0.5}, "top elevations"),
    ],
)
def test_a_wall_that_breaks_a_stated_limit_is_not_recommended(keys, says):
    audit = china2.audit(site(wall([12, 14, 14, 12], **keys)), time_limit=0)
    assert (audit.verdict, audit.outcome) == ("not_feasible", "failed")
    assert says in next(test.message for test in audit.tests if test.name == "limits")
    assert "audit.near-flip" not in {each.rule for each in audit.findings}


def test_every_large_step_is_listed_and_alone_they_leave_the_verdict():
    audit = china2.audit(site(wall([12, 18, 10, 16])), time_limit=0)
    said = {each.rule: each.message for each in audit.findings}
    assert audit.verdict == "recommended"
    assert "8 ft after panel 2" in said["audit.step-too-large"]
    assert "panels 1 (6 ft) and 3 (6 ft)" in said["audit.more-steps-too-large"]
