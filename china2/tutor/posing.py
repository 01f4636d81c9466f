"""Making a task of an exercise, and checking that every exercise of a lesson can be made and answered."""

from __future__ import annotations

from collections.abc import Iterable

from china2.tutor.exercises.drawing import draw_question, lesson_values
from china2.tutor.exercises.pages import rendered
from china2.tutor.exercises.terms import Values
from china2.tutor.lessons import Exercise, Lesson
from china2.tutor.question import Question
from china2.tutor.setting import Setting
from china2.tutor.task import Task
from china2_engine import RuleError


def pose(exercise: Exercise, setting: Setting, shared: Values, seed: int, repeat: int = 0) -> Task:
    """The task depends on these arguments alone. `repeat` counts the earlier askings in a sitting."""
    if exercise.long:
        from china2.tutor.studio import open_studio

        return open_studio(exercise, setting, shared, f"{seed}/{repeat}")
    return Question(*draw_question(exercise, setting, shared, f"{seed}/{repeat}"))


def check_lesson(lesson: Lesson, setting: Setting, seeds: Iterable[int]) -> None:
    """Raise a RuleError unless every page can be filled in and every answer, typed back, is marked right."""
    scene, shared = lesson_values(lesson, setting)
    rendered((*lesson.teach, *lesson.example, *lesson.summary), scene, shared)
    for seed in seeds:
        for exercise in lesson.exercises:
            task = pose(exercise, setting, shared, seed)
            heard = task.hear(task.answer)
            if heard is None or not heard.correct:
                cause = f'With seed {seed}, the answer to {exercise.id}, "{task.answer}", is not read as right.'
                raise RuleError(exercise.file, exercise.line, cause, "Give it a plainer unit, or distinct options.")
