"""Whole answers in a learner's words, marked by the real exercises."""

import re
from copy import copy
from pathlib import Path
from random import Random

import pytest
import yaml

from china2.core.knowledge import BUILT_IN
from china2.core.units import Units
from china2.formats.native.policy_file import load_policy
from china2.report.text.blocks import as_plain_text
from china2.tutor.lessons.lesson_file import load_lessons
from china2.tutor.lessons.pages import rendered
from china2.tutor.lessons.question import draw_question
from china2.tutor.session.progress import ProgressStore
from china2.tutor.task import Setting

WORDINGS = yaml.safe_load(Path(__file__).with_name("wordings.yaml").read_text(encoding="utf-8"))
MARKS = {"right": {True}, "wrong": {False}, "unread": {None}, "doubtful": {True, None}}
SETTING = Setting(load_policy("typical"))
EXERCISES = {each.id: (lesson, each) for lesson in load_lessons(BUILT_IN) for each in lesson.exercises if not each.long}


def drawn(name, seed):
    lesson, exercise = EXERCISES[name]
    return draw_question(exercise, lesson.scene(SETTING), f"{seed}/0")


@pytest.mark.parametrize("name", WORDINGS)
def test_an_answer_is_marked_as_it_is_meant_or_not_at_all(sit, name):
    tutor, question = sit("decibels"), drawn(name, 5)
    misread = {}
    for kind, lines in WORDINGS[name].items():
        for line in str(lines).split(" | "):
            if (mark := tutor.hear(line, copy(question)).correct) not in MARKS[kind]:
                misread[line] = f"{kind}, but marked {mark}"
    assert not misread


@pytest.mark.parametrize("name", [name for name, (_, each) in EXERCISES.items() if each.answer.kind == "number"])
def test_the_tutors_own_working_is_never_marked_wrong(name):
    for seed in range(3):
        question = drawn(name, seed)
        working = " ".join(as_plain_text(*question.solution()).split())
        heard = question.hear(working)
        assert heard is None or heard.correct is not False, working


def test_an_unclear_answer_is_asked_again_and_is_no_miss(sit):
    tutor = sit("traffic", seed=5)
    assert "What is the final value?" in tutor.say("6 dB louder").text
    assert not ProgressStore("ann", pytest.fail).record.skills
    assert tutor.say("65").correct is True


def test_why_not_names_the_mistake_and_not_understanding_gets_a_hint(sit):
    tutor = sit("decibels", seed=5)
    asked, lost = tutor.say("why is it not 108"), tutor.say("I do not understand")
    assert (asked.correct, asked.mistake) == (None, None)
    assert "Suppose that you had answered 108 dBA" in asked.text
    assert lost.text.startswith("Hint 1")


@pytest.mark.parametrize("name", ["decibels/equal", "impacts/level", "contributions/idle", "review/conclusion"])
def test_a_jumble_of_answers_is_heard_without_a_fault(name):
    chance, question = Random(name), drawn(name, 5)
    words = [word for kinds in WORDINGS.values() for lines in kinds.values() for word in lines.split()]
    words += ["@0", "#1", "%2", "⟦", "⟧", "(", ")", "∗", "9" * 30]
    for _ in range(150):
        heard = copy(question).hear(" ".join(chance.choices(words, k=chance.randint(1, 9))))
        assert heard is None or heard.parts


@pytest.mark.parametrize(
    ("term", "told"),
    [
        ("the expert", "part of this program"),
        ("build", "project"),
        ("a gap", "driveway"),
        ("FHWA", "Federal Highway Administration"),
        ("category D", "inside"),
    ],
)
def test_a_word_that_a_lesson_uses_is_explained(sit, term, told):
    assert told in sit("decibels").say(f"what's {term}?").text


@pytest.mark.parametrize("units", list(Units))
def test_every_drawing_fits_eighty_columns_and_the_working_ends_at_the_answer(units):
    setting = Setting(SETTING.policy, units)
    for lesson, exercise in EXERCISES.values():
        shared = lesson.scene(setting)
        drawings = [part for part in rendered((*lesson.teach, *lesson.example), shared) if is_drawing(part)]
        assert all(len(row.rstrip()) <= 80 for each in drawings for row in as_plain_text(each, width=200).splitlines())
        if exercise.answer.kind == "number":
            question = draw_question(exercise, shared, "4/0")
            assert figures(question.answer) <= figures(as_plain_text(*question.solution())), exercise.id


def is_drawing(part):
    return getattr(getattr(part, "renderable", None), "no_wrap", False)


def figures(words):
    return {float(each.replace(",", "")) for each in re.findall(r"(?<![a-z])\d[\d,]*(?:\.\d+)?", words)}


@pytest.mark.parametrize(
    ("line", "rows"), [("the first three", (1, 2, 3)), ("the last two", (3, 4)), ("all but the last 2 rows", (1, 2))]
)
def test_a_count_from_one_end_is_a_run_of_rows(line, rows):
    assert drawn("impacts/level", 5).key.read(line) == tuple(f"R{row}" for row in rows)
