"""Suppositions, and how they reach levels that the study gives."""

import copy
import math

import pytest

from china2 import api
from china2.formats.native.study_reader import study_from_data

DOUBLING = 10 * math.log10(2)


def builds(result):
    return [each.build for each in result.receptors]


@pytest.mark.parametrize(
    "line",
    [
        "what if heavy trucks increase 20%",
        "what if the speed is 45",
        "what if the ground is hard",
        "what if the pavement is open-graded",
        "what if I raise panel 4 by 2 ft",
        "what if we use the kentucky policy",
        "what if I keep it under 10 ft",
    ],
)
def test_a_supposition_changes_nothing_until_it_is_kept(talk, line, tmp_path):
    summary, study = talk("save before.yaml", "summary"), talk.study
    assert talk.say(line).intent == "suppose"
    assert talk("summary").rpartition("\nThat leaves out the what-if")[0] == summary
    assert "not in it" in talk("save after.yaml")
    assert (tmp_path / "after.yaml").read_text() == (tmp_path / "before.yaml").read_text()
    talk("keep that")
    assert talk.study != study
    talk("undo")
    assert talk.study == study


def test_kept_traffic_is_the_traffic_that_was_supposed(talk):
    talk("what if heavy trucks increase 20%", "keep that", "what if the speed on EB is 50", "keep that")
    flows = [(flow.volume, flow.speed) for road in talk.study.roadways for flow in road.traffic.values()]
    assert flows == [(2000, 50), (180, 50), (2000, 60), (180, 55)]


def test_a_number_of_vehicles_is_shared_between_the_roadways(talk):
    talk("what if there are 100 buses an hour", "keep that")
    assert [road.traffic["bus"].volume for road in talk.study.roadways] == [50, 50]


def test_a_supposition_lapses_when_the_study_changes_or_it_is_discarded(talk):
    assert "pending what-if was discarded" in talk("what if traffic doubles", "raise panel 4 by 2 ft")
    assert "No what-if" in talk("keep that")
    assert "No what-if" in talk("what if traffic doubles", "discard that", "keep that")
    assert talk.study.roadways[0].traffic["auto"].volume == 2000


def test_given_build_levels_move_by_what_the_model_says(talk_about, street):
    heavier = copy.deepcopy(street())
    heavier["roadways"][0]["traffic"]["heavy_truck"]["volume"] = 450  # The two roadways share this mapping.
    before, after = (builds(api.predict(study_from_data(data))) for data in (street(), heavier))
    data = street()
    data["receptors"][0]["build"] = 68
    data["receptors"].append({"id": "R6", "build": 66})
    talk = talk_about(data)
    assert "cannot tell the change at R6" in talk("what if heavy trucks triple")
    talk("keep that")
    assert builds(talk.result) == pytest.approx([68 + after[0] - before[0], *after[1:], 66], abs=1e-3)


def test_all_traffic_can_be_scaled_with_levels_alone(talk_about):
    talk = talk_about({"receptors": [{"id": "R1", "build": 64, "with_barrier": 57}]})
    assert "cannot tell" in talk("what if heavy trucks increase 20%")
    assert "cannot tell" in talk("what if the speed is 55")
    talk("what if traffic doubles", "keep that")
    receptor = talk.result.receptors[0]
    assert (receptor.build, receptor.reduction) == pytest.approx((64 + DOUBLING, 7), abs=1e-3)


def test_scaled_contributions_are_saved_beside_the_study_and_replace_no_file(talk_about, tabled, tmp_path):
    (tmp_path / "busy-contributions.csv").write_text("mine")
    talk = talk_about(tabled)
    assert "cannot tell" in talk("what if the ground is hard")
    talk("what if traffic doubles", "keep that", "save busy.yaml")
    expected = 10 * math.log10(2e7 + 1e6) + DOUBLING
    assert builds(api.predict(api.load_study("busy.yaml"))) == pytest.approx([expected], abs=0.01)
    assert (tmp_path / "busy-contributions.csv").read_text() == "mine"


@pytest.mark.parametrize(
    "line", ["what if the speed is 0", "what if the speed is 900 mph", "what if traffic drops 100%"]
)
def test_impossible_traffic_is_not_supposed(talk, line):
    talk(line)
    assert talk.state.supposed is None
