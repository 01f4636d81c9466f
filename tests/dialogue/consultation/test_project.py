"""A consultation on a project: each line reaches its own area, and edits go back into the file."""

import pytest

import china2
from china2.api import study_from_data
from china2.dialogue.conversation import Conversation
from china2.report.text.blocks import as_plain_text


@pytest.fixture
def project(street):
    data = street()
    near, wall = data["receptors"], data["barriers"][0]
    far = [{**each, "id": f"S{at}", "y": -each["y"], "area": "South"} for at, each in enumerate(near[:2], 1)]
    other = {**wall, "id": "W2", "area": "South", "points": [[x, -y, z] for x, y, z in wall["points"]]}
    scenarios = [{"id": "Today", "kind": "existing", "traffic_factor": 0.5}, {"id": "Alt 1"}]
    scenarios.append({"id": "Alt 2", "acquired": ["S1"]})
    receptors = [*({**each, "area": "North"} for each in near), *far]
    layout = {"receptors": receptors, "barriers": [{**wall, "area": "North"}, other], "scenarios": scenarios}
    return study_from_data(data | layout)


def say(talk, *lines):
    replies = [talk.say(line) for line in lines]
    assert [each.fault for each in replies if each.fault] == []
    return replies[-1].text


def test_questions_cover_every_area_until_one_is_named(project):
    talk = Conversation(project)
    assert "Next:" in as_plain_text(*talk.greeting)
    assert "19 dwellings" in say(talk, "how many homes are there")
    assert "3 dwellings" in say(talk, "how many homes are there in area South in Alt 2")
    assert "$252,000" in say(talk, "what is the cost of area South")
    assert "$504,000" in say(talk, "what is the total cost")
    assert "increase over existing 3.0 dB" in say(talk, "what is the increase at S2")
    assert "6 dwellings" in say(talk, "go to area South", "how many homes are there")
    assert not talk.state.unsaved


def test_a_change_waits_for_its_area_and_is_saved_in_its_alternative_alone(project):
    talk = Conversation(project)
    assert "In which area" in say(talk, "raise panel 4 by 2 ft")
    assert talk.study == project
    say(talk, "South", "go to area North", "save project.yaml")
    first, second = china2.load_project("project.yaml").alternatives
    assert [each.heights[3] for each in first.study.barriers] == [14, 16]
    assert [each.heights[3] for each in second.study.barriers] == [14, 14]
    assert not talk.state.unsaved


def test_a_price_is_tried_in_every_area_and_then_kept(project):
    talk = Conversation(project)
    assert say(talk, "what if the unit cost is $45 a square foot").count("$378,000") >= 2
    assert talk.study == project
    assert "$756,000" in say(talk, "keep that", "what is the total cost")


def test_a_consultation_can_start_in_an_area_and_scenario(project):
    assert "3 dwellings" in say(Conversation(project, area="south", scenario="alt 2"), "how many homes are there")
    with pytest.raises(china2.InputError, match="no area"):
        Conversation(project, area="East")
