"""The interview inside a consultation, and CHINA-I's loop of trying heights by hand."""

import json
import shutil
from pathlib import Path

import pytest

from china2 import api
from china2.core.knowledge import HOME

SITE = "4 lanes at 60 mph, 4000 vehicles an hour, 10% trucks, 8 homes 60 ft back, 50 ft apart, on grass in Kentucky"


def test_one_gets_from_nothing_to_a_saved_wall_that_reads_back(no_study):
    assert "lanes" in no_study("design a barrier")
    reply = no_study(SITE)
    assert "assumptions" in reply and "Recommended" in reply
    assert "Saved new-site.yaml" in no_study("")
    saved = api.predict(api.load_study("new-site.yaml"))
    assert (saved.verdict, saved.cost, saved.policy) == ("recommended", no_study.result.cost, "kentucky")
    assert "How the design was reached" in no_study("why is it reasonable", "why")
    assert no_study("bye") == "Goodbye."


def test_requests_keep_their_intents_while_a_question_waits(no_study):
    no_study("design a barrier")
    lines = {
        "what if heavy trucks increase 20%": "suppose",
        "what if the speed is 55": "suppose",
        "keep it under 16 ft": "limit_height",
        "change the criterion to 64": "set_criterion",
        "use the kentucky policy": "use_policy",
        "what is insertion loss": "define",
        "what does it cost": "show_cost",
        "is it going to rain": None,
    }
    replies = [no_study.say(line) for line in lines]
    assert [reply.intent for reply in replies] == list(lines.values())
    assert all("How many lanes" in reply.text for reply in replies)


def test_an_answer_shows_what_it_told_in_its_slots(china2_command):
    outcome = china2_command("--json", typed="start the interview\nsix lanes at 65 mph\n")
    assert json.loads(outcome.stdout.splitlines()[1])["slots"] == {"lanes": 6, "speed": 65}


def test_cancelling_leaves_the_open_study_alone(talk):
    study = talk.study
    assert "lanes" not in talk("start the interview", "4", "cancel")
    assert talk.study is study


def test_heights_asked_for_before_there_is_a_site_are_tried_on_it(no_study):
    reply = no_study("four concrete panels of 10 ft", SITE)
    assert (no_study.heights, no_study.study.barriers[0].material) == ([10] * 4, "concrete")
    assert "reduction" in reply


@pytest.mark.parametrize(
    ("change", "hint"),
    [
        ("heights 0 8 8 8 8 8 8 0", "raise that one first"),
        ("heights 0 0 0 14 0 0 0 0", "build that one first"),
        ("set panels 1 to 8 to 30 ft", "lower that one first"),
    ],
)
def test_a_failing_wall_gets_the_hint_that_fits_its_failure(talk, change, hint):
    assert hint in talk(change)
    assert "1033" in talk("why")


def test_it_means_the_panel_that_the_hint_named(talk):
    reply = talk("heights 0 8 8 8 8 8 8 0")
    number = int(reply.split(" lets the most")[0].split()[-1])
    talk("raise it by 2 ft")
    assert talk.heights[number - 1] == 10


def test_a_wall_that_is_too_short_is_to_be_lengthened_and_not_raised(talk_about, street):
    data = street()
    data["barriers"][0] |= {"points": [[-90, 60, 0], [90, 60, 0]], "heights": [8]}
    assert "extend the wall first" in talk_about(data)("raise panel 1 by 2 ft")


def test_a_constraint_that_the_best_wall_meets_needs_no_new_design(talk):
    talk("design a barrier")
    heights = talk.heights
    assert "already meets" in talk("keep it under $5,000,000")
    assert talk.heights == heights


def test_a_measured_leq_can_become_an_existing_level(talk):
    Path("log.csv").write_text("time,level\n" + "".join(f"9:{at:02},{60 + at % 2 * 10}\n" for at in range(20)))
    talk("work out the Leq from log.csv", "use that as the existing level at R2")
    # 10 log((10^6 + 10^7) / 2) is 67.4
    assert [each.existing for each in talk.study.receptors[:3]] == [64, 67.4, 64]


def test_examples_name_receptors_that_the_study_has(talk_about):
    shutil.copy(HOME / "examples" / "birchwood-school.yaml", "school.yaml")
    listed = talk_about()("open school.yaml", "list")
    assert "R3" not in listed and "classify the impact at H1" in listed


def test_after_a_hint_it_is_the_user_s_own_panel_and_that_one_is_the_hint_s(talk):
    reply = talk("heights 0 8 8 8 8 8 8 0", "raise panel 2 by 2 ft")
    hinted, state = int(reply.split(" lets the most")[0].split()[-1]), talk.state
    assert hinted != 2
    assert talk.say("lower it by 2 ft").slots["panels"] == [2]
    talk.state = state
    assert talk.say("raise that one by 2 ft").slots["panels"] == [hinted]


def test_a_louder_home_across_the_road_is_not_followed_nor_helped_by_raising(talk_about, street):
    data = street()
    data["receptors"] = [data["receptors"][1], {"id": "Across", "x": 0, "y": -70, "dwellings": 9}]
    reply = talk_about(data)("raise panel 4 by 2 ft")
    assert "Behind the wall R2 is at" in reply
    assert "Hardly any of the sound at Across" in reply
