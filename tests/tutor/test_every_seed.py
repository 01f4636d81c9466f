"""The promises that every exercise keeps for every seed. TUTOR_SEEDS=200 runs them in full."""

import os

import pytest

from china2.core.knowledge import BUILT_IN
from china2.core.units import Units
from china2.formats.native.policy_file import load_policy
from china2.report.text.blocks import as_plain_text
from china2.tutor.lessons.lesson_file import load_lessons
from china2.tutor.lessons.question import draw_question, foreseen_mistakes
from china2.tutor.marking.choice_answers import Choice
from china2.tutor.marking.numeric_answers import Number
from china2.tutor.session.session import check_lesson, make_task
from china2.tutor.task import Setting

FULL = int(os.environ.get("TUTOR_SEEDS", "0"))
SEEDS, STUDIO_SEEDS = range(FULL or 8), range(FULL or 2)
LESSONS = load_lessons(BUILT_IN)
TYPICAL = Setting(load_policy("typical"))


def exercises(long):
    return [
        pytest.param(lesson, exercise, id=exercise.id)
        for lesson in LESSONS
        for exercise in lesson.exercises
        if exercise.long is long
    ]


def wrong_answers(key):
    if isinstance(key, Number):
        return [key.value + 2 * key.within + 1, key.value * 3 + 17]
    if isinstance(key, Choice):
        return [option for option in key.options if option != key.value]
    others = tuple(each for each in key.among if each not in key.value)
    return [others[:1], (*key.value, *others[:1])] if others else [key.value[1:]]


@pytest.mark.parametrize(("lesson", "exercise"), exercises(long=False))
def test_a_question_varies_marks_rightly_and_names_each_mistake(lesson, exercise):
    shared, questions = lesson.scene(TYPICAL), set()
    for seed in SEEDS:
        task = draw_question(exercise, shared, f"{seed}/0")
        key, mistakes = task.key, task.mistakes
        questions.add(as_plain_text(*task.question))
        assert mistakes == foreseen_mistakes(exercise, task.scene), "a mistake could not be told from another answer"
        assert task.hear(task.answer).correct is True
        for wrong in wrong_answers(key):
            assert task.hear(key.typed(wrong)).correct is False
        for mistake in mistakes:
            heard = task.hear(key.typed(mistake.gives))
            assert (heard.correct, heard.mistake) == (False, mistake.reason)
            assert mistake.reason.text in as_plain_text(*heard.parts, width=1000)
    assert len(questions) >= min(len(SEEDS) // 2, 15)


@pytest.mark.parametrize(("lesson", "exercise"), exercises(long=True))
def test_a_studio_site_varies_marks_rightly_and_names_each_mistake(lesson, exercise):
    shared, questions = lesson.scene(TYPICAL), set()
    for seed in STUDIO_SEEDS:
        task = make_task(exercise, shared, seed)
        questions.add(as_plain_text(*task.question))
        panels = len(task.answer.split()) - 1

        task.hear("set panel 4 to 8 ft")
        assert task.hear("raise panel 4 by 4 ft").mistake.rule == "tutor.raised-while-ends-leak"
        assert task.hear("heights 10" + " 8" * (panels - 1)).correct is False
        before, raised = task.status, task.hear("raise panel 1 by 2 ft")
        if (
            "it fails" in task.status and before.split("; ")[1] == task.status.split("; ")[1]
        ):  # It won nobody a benefit.
            assert raised.mistake.rule == "tutor.raised-tallest-not-loudest"
        assert task.hear("heights" + " 20" * panels).correct is False
        assert task.hear(task.answer).correct is True
    assert len(questions) == len(STUDIO_SEEDS)


def test_every_rule_for_a_mistake_is_used_by_some_exercise():
    rules = BUILT_IN.rules("tutor").rules
    unseen = {rule.id for rule in rules if rule.file.name.startswith("mistakes")}
    for lesson in LESSONS:
        shared = lesson.scene(TYPICAL)
        for exercise in (each for each in lesson.exercises if each.facts):
            for seed in range(12):
                unseen -= {each.reason.rule for each in draw_question(exercise, shared, str(seed)).mistakes}
    assert not unseen


@pytest.mark.parametrize(("policy", "units"), [("south-carolina", "metric"), ("california", "us")])
@pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.id)
def test_a_lesson_holds_under_other_policies_and_units(lesson, policy, units):
    check_lesson(lesson, Setting(load_policy(policy), Units(units)), [1])
