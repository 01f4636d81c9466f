"""Making a task of an exercise, and checking that every exercise of a lesson can be made and answered."""

from __future__ import annotations

from collections.abc import Iterable

from china2.tutor.lessons.expressions import Values
from china2.tutor.lessons.lesson_file import Exercise, Lesson
from china2.tutor.lessons.pages import rendered
from china2.tutor.lessons.question import ExerciseQuestion
from china2.tutor.lessons.question_generator import draw_question, lesson_values
from china2.tutor.task import Setting, Task
from china2_engine import RuleError


def pose(exercise: Exercise, setting: Setting, shared: Values, seed: int, repeat: int = 0) -> Task:
    """The task depends on these arguments alone. `repeat` counts the earlier askings in a sitting."""
    if exercise.long:
        from china2.tutor.studio.studio import open_studio

        return open_studio(exercise, setting, shared, f"{seed}/{repeat}")
    return ExerciseQuestion(*draw_question(exercise, setting, shared, f"{seed}/{repeat}"))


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
