"""Simulated learners: the tutor gives more of what is missed, and no more of what is known."""

import re
from collections import Counter

import pytest

from china2.report.text.blocks import as_plain_text

MISCONCEPTION = "tutor.six-per-doubling"


@pytest.fixture
def lessons(course):
    return course[:3]


def skill_of(tutor):
    return re.findall(r"Question \d+ of \d+: (.*)", tutor.say("again").text)[0]


def learn(tutor, lapses=0):
    """Answer to the end, falling for the misconception the first few times that it applies."""
    asked = []
    while not tutor.ended:
        task = tutor.task
        asked.append(skill_of(tutor))
        mistake = next((each for each in task.mistakes if each.reason.rule == MISCONCEPTION), None)
        if mistake and lapses:
            lapses -= 1
            assert tutor.say(task.key.typed(mistake.gives)).mistake == MISCONCEPTION
        assert tutor.say(task.answer).correct
    return asked


def test_one_who_knows_it_all_is_asked_each_thing_once_and_then_nothing(sit, lessons):
    assert learn(sit(lessons=lessons)) == [each.skill for lesson in lessons for each in lesson.exercises]
    again = sit(lessons=lessons)
    assert again.ended
    assert "mastered every skill" in as_plain_text(*again.greeting)


@pytest.mark.parametrize("lapses", [1, 4])
def test_a_misconception_gets_more_of_its_skill_until_it_is_gone(sit, lessons, lapses):
    asked = learn(sit(lessons=lessons), lapses)
    counts = Counter(asked)
    assert counts.pop("doubling the distance") == lapses + 2
    assert set(counts.values()) == {1}
    assert asked[asked.index("changing the volume") - 1] == "doubling the distance", "it comes back as the lesson ends"
    assert sit(lessons=lessons).ended


def test_a_repeated_exercise_has_fresh_numbers(sit):
    tutor = sit("decibels")
    first = tutor.say("0").question
    tutor.say("show")
    assert skill_of(tutor) == "adding two equal levels"
    assert tutor.say("hint").question != first


def test_the_next_sitting_reviews_what_was_missed_or_shown_and_then_goes_on(sit, lessons):
    tutor = sit(lessons=lessons)
    tutor.say(tutor.task.answer)
    tutor.say("show")
    tutor.say(tutor.task.answer)
    tutor.say("0")
    tutor.say("bye")

    later = sit(lessons=lessons, seed=2)
    assert "comes back from an earlier session" in as_plain_text(*later.greeting)
    assert learn(later)[:3] == ["adding two unequal levels", "averaging over time", "doubling the distance"]
    assert learn(sit(lessons=lessons, seed=3)) == ["averaging over time"], "a miss takes two right answers"


def test_an_answer_read_off_the_last_hint_is_right_but_shows_no_mastery(sit, lessons):
    tutor = sit(lessons=lessons)
    for _ in range(3):
        tutor.say("hint")
    assert tutor.say(tutor.task.answer).correct
    assert skill_of(sit(lessons=lessons)) == "adding two equal levels"


def test_skipping_ends_the_repeats_and_next_lesson_leaves_the_lesson(sit, lessons):
    tutor = sit(lessons=lessons)
    tutor.say("0")
    tutor.say("skip")
    assert skill_of(tutor) == "adding two unequal levels"
    assert "Lesson 2" in tutor.say("next lesson").text
