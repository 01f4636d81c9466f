"""Answers and commands, typed as people type them."""

import pytest

from china2.formats.native.policy_file import load_policy
from china2.tutor.marking.answers import Unclear
from china2.tutor.marking.choice_answers import Choice, Members
from china2.tutor.marking.numeric_answers import Number
from china2.tutor.session.commands import TutorCommands
from china2.tutor.task import Setting

SETTING = Setting(load_policy("typical"))


def settled(read):
    return None if isinstance(read, Unclear) else read


@pytest.mark.parametrize(
    ("line", "unit", "value"),
    [
        ("about 68 dB(A)", "dBA", 68),
        ("sixty-eight point five decibels", "dBA", 68.5),
        ("68,5", "dBA", 68.5),
        ("65 + 3 = 68", "dBA", 68),
        ("68 because 65 and 65 add 3", "dBA", 68),
        ("68 (I added 3)", "dBA", 68),
        ("the gap is 4 so 68", "dBA", 68),
        ("68 dBA at 200 ft", "dBA", 68),
        ("1,120 feet", "ft", 1120),
        ("3.048 m", "ft", 10),
        ("12 ft 6 in", "ft", 12.5),
        ("$25k each", "$", 25000),
        ("seven homes", "dwellings", 7),
        ("68 or 69", "dBA", None),
        ("not 68", "dBA", None),
        ("68 ft", "dBA", None),
        ("loud", "dBA", None),
        ("asdf123", "dBA", None),
        ("that is a hard one", "dBA", None),
        ("1200 ft2 each", "ft2", 1200),
    ],
)
def test_a_number_is_read_from_a_free_line(line, unit, value):
    assert settled(Number(SETTING, 0, unit).read(line)) == value


def test_a_number_is_right_up_to_the_stated_tolerance():
    key = Number(SETTING, 63.0103, "dBA", 0.5)
    assert [key.same(given, key.value) for given in (62.5, 62.6, 63.5, 63.6)] == [False, True, True, False]
    assert "within 0.5 dBA" in key.form()
    assert key.typed(key.value) == "63 dBA"


@pytest.mark.parametrize(
    ("line", "value"),
    [
        ("r1, r3", ("R1", "R3")),
        ("rows 3 and 1", ("R1", "R3")),
        ("all but R2", ("R1", "R3")),
        ("none of them", ()),
        ("R9", ("R9",)),
        ("the blue one?", None),
    ],
)
def test_receptors_are_read_from_a_free_line(line, value):
    assert Members(SETTING, (), ("R1", "R2", "R3")).read(line) == value


@pytest.mark.parametrize("line", ["3", "panel 3", "the third", "I would raise panel three"])
def test_a_panel_is_read_from_a_free_line(line):
    assert Members(SETTING, (3,), (1, 2, 3, 4), single=True).read(line) == (3,)


def test_a_partly_right_list_is_told_what_it_found_and_what_is_left():
    key = Members(SETTING, ("R1", "R3"), ("R1", "R2", "R3"))
    assert key.miss(("R1", "R2")) == "You are right about R1. R2 does not belong. There is 1 more to find."


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("it's feasible but not reasonable", "not_reasonable"),
        ("unreasonable", "not_reasonable"),
        ("it is NOT feasible", "not_feasible"),
        ("not feasable", "not_feasible"),
        ("feasible and reasonable", "recommended"),
        ("not recommended", None),
        ("feasible", None),
    ],
)
def test_a_verdict_is_read_from_a_free_line(course, line, verdict):
    options = next(
        each for lesson in course for each in lesson.exercises if each.id == "feasible/verdict"
    ).answer.options
    assert settled(Choice(SETTING, "recommended", options).read(line)) == verdict


@pytest.mark.parametrize(
    ("line", "command"),
    [
        ("Can I have a hint, please?", "hint"),
        ("hnit", "hint"),
        ("SHOW", "show"),
        ("just tell me the answer", "show"),
        ("I give up", "show"),
        ("skip this one", "skip"),
        ("why?", "why"),
        ("I'm done", "done"),
        ("?", "help"),
        ("show the plan", None),
        ("slow", None),
        ("west", None),
    ],
)
def test_a_command_is_read_from_a_free_line(line, command):
    assert TutorCommands(SETTING).read(line) == command


@pytest.mark.parametrize(
    ("line", "marked"),
    [
        ("what about 1?", True),
        ("should be 1", True),
        ("is it 1?", True),
        ("why 3 dB?", False),
        ("how is 1 right", False),
    ],
)
def test_a_number_inside_a_question_is_no_attempt(sit, line, marked):
    assert (sit("decibels").say(line).correct is not None) is marked
