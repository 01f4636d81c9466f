"""Changes to the wall, and what is said of them. Costs are by hand: panels are 100 ft long, at $30 a square foot."""

import pytest

from china2 import api
from china2.formats.native.study_reader import study_from_data


@pytest.mark.parametrize(
    ("line", "heights"),
    [
        ("raise panel 4 by 2 ft", [0, 14, 14, 16, 14, 14, 14, 0]),
        ("lower panel 6 by 2 ft", [0, 14, 14, 14, 14, 12, 14, 0]),
        ("set panels 3 to 6 to 16 ft", [0, 14, 16, 16, 16, 16, 14, 0]),
        ("raise the whole wall by 2 ft", [0, 16, 16, 16, 16, 16, 16, 0]),
        ("heights 8 10 12 14 14 12 10 8", [8, 10, 12, 14, 14, 12, 10, 8]),
        ("remove panel 2", [0, 0, 14, 14, 14, 14, 14, 0]),
        ("extend the wall", [14] * 8),
        ("extend the wall at the east end", [0] + [14] * 7),
        ("shorten the wall by 200 ft at the west end", [0, 0, 0, 14, 14, 14, 14, 0]),
    ],
)
def test_a_change_is_made_and_reports_levels_dwellings_cost_and_verdict(talk, line, heights):
    reply = talk(line)
    assert talk.heights == heights
    assert f"${sum(heights) * 100 * 30:,}" in reply
    assert all(label in reply for label in ("Levels", "Dwellings", "Cost", "Verdict"))


def test_a_change_starts_with_what_was_understood(talk):
    assert talk("could you put another 2' on the fourth panel").startswith(
        "Raise panel 4 of W1 by 2 ft, from 14 to 16 ft."
    )


def test_the_result_after_changes_is_that_of_the_same_study_read_afresh(talk, street):
    talk("raise panel 4 by 3 ft", "use the kentucky policy", "make it a berm", "R5 is a motel", "lower panel 2 by 2 ft")
    data = street(policy="kentucky")
    data["barriers"][0] |= {"kind": "berm", "heights": [0, 12, 14, 17, 14, 14, 14, 0]}
    data["receptors"][4]["land_use"] = "motel"
    assert talk.result.to_json() == api.predict(study_from_data(data)).to_json()


@pytest.mark.parametrize(
    ("lines", "warning"),
    [
        (["raise panel 4 by 6 ft"], "step limit of 4 ft"),
        (["remove panel 4"], "gap at panel 4"),
        (["keep it under 16 ft", "set all panels to 18 ft"], "your height limit of 16 ft"),
        (["keep it under $300,000", "set panels 1 to 8 to 20 ft"], "$180,000 over your budget"),
        (["raise panel 4 by 1 ft"], "15 ft is not among"),
    ],
)
def test_a_change_past_a_limit_is_made_and_pointed_out(talk, lines, warning):
    talk(*lines[:-1], "summary")
    before = talk.heights
    assert warning in talk(lines[-1])
    assert talk.heights != before


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("lower panel 4 by 20 ft", "cannot come down"),
        ("raise panel 12 by 2 ft", "12"),
        ("set panel 4 to 900 ft", "900"),
        ("heights 10 10 10", "8"),
        ("extend the wall at the north end", "no north end"),
        ("shorten the wall by 9 panels", "nothing would be left"),
        ("use the atlantis policy", "olic"),
        ("don't raise panel 4", "not"),
    ],
)
def test_a_change_that_cannot_be_made_changes_nothing_and_says_why(talk, line, cause):
    study = talk.study
    assert cause in talk(line)
    assert talk.study is study
    assert not talk.state.past


def test_a_height_that_given_contributions_lack_changes_nothing(talk_about, tabled):
    talk = talk_about(tabled)
    assert "no levels for a height of 11" in talk("raise panel 1 by 1 ft")
    assert "cannot tell" in talk("make it a berm")
    assert "do not cover panels" in talk("extend the wall")
    assert talk.heights == [10, 10]
    assert "60.0 dBA" in talk("raise panel 1 by 2 ft", "which panel contributes most at R1")


def test_with_levels_alone_no_height_can_be_tried(talk_about, tabled):
    data = {"receptors": [{"id": "R1", "build": 72, "with_barrier": 64}], "barriers": tabled["barriers"]}
    talk = talk_about(data)
    assert "cannot tell" in talk("raise panel 1 by 2 ft")
    assert "cannot tell" in talk("design a barrier")
    assert talk.study.receptors[0].with_barrier == 64


def test_with_two_barriers_it_asks_which_and_leaves_the_other_alone(talk_about, street):
    data = street()
    data["barriers"].append({"id": "W2", "points": [[500, 60, 0], [600, 60, 0], [700, 60, 0]], "heights": [10, 10]})
    talk = talk_about(data)
    assert "W2" in talk("raise panel 2 by 2 ft")
    assert not talk.state.past
    talk("W2")
    assert talk.study.heights == {"W1": (0, 14, 14, 14, 14, 14, 14, 0), "W2": (10, 12)}


def test_a_missing_piece_is_asked_for_and_can_be_withdrawn(talk):
    assert "how much" in talk("raise panel 4").lower()
    talk("2 ft")
    assert talk.heights[3] == 16
    talk("raise panel 5", "back")
    assert talk.heights[3:5] == [16, 14]


def test_extending_a_line_that_is_all_built_lengthens_it(talk):
    assert "old panel 1 is now panel 2" in talk("extend the wall", "extend the wall")
    assert [point[0] for point in talk.study.barriers[0].points] == list(range(-500, 501, 100))
    assert talk.heights == [14] * 10


def test_extending_goes_to_the_end_that_leaks(talk):
    talk("remove panels 6 and 7", "extend the wall")
    assert talk.heights == [0, 14, 14, 14, 14, 14, 0, 0]


def test_undo_and_redo_walk_the_history(talk):
    first = talk("summary")
    second = talk("raise panel 4 by 2 ft", "use the florida policy", "summary")
    assert talk("undo", "undo", "summary") == first
    assert "nothing to undo" in talk("undo")
    assert talk("redo", "redo", "summary") == second
    assert "nothing to redo" in talk("undo", "lower panel 3 by 2 ft", "redo")


def test_comparing_sets_the_last_design_beside_this_one(talk):
    assert "no earlier design" in talk("compare with the last design")
    reply = talk("raise panel 4 by 2 ft", "change the criterion to 64", "compare with the last design")
    assert "$252,000" in reply
    assert "$258,000" in reply


def test_the_criterion_changes_in_a_study_and_is_saved_with_it(talk):
    talk("change the criterion to 90", "set the existing level at R5 to 50", "save quiet.yaml")
    result = api.predict(api.load_study("quiet.yaml"))
    assert {each.criterion for each in result.receptors} == {90}
    assert [each.id for each in result.receptors if each.impacted] == ["R5"]


def test_a_failing_wall_is_told_its_loudest_panel_and_it_means_that_one(talk):
    reply = talk("heights 8 8 8 0 8 8 8 8", "classify the impact at R2", "set panel 4 to 4 ft")
    assert "Panel 4 lets the most through to R2" in reply
    talk("what does it cost", "raise it by 4 ft")
    assert talk.heights[3] == 8


def test_a_suggestion_can_be_taken(talk):
    talk("set panels 1 to 8 to 20 ft")
    assert "do it" in talk("what should I change")
    talk("do it")
    assert sum(talk.heights) < 160
    assert talk.result.verdict == "recommended"
