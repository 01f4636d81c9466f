"""Drawing one question from an exercise, again and again until its right and mistaken answers all differ."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations
from typing import Any

from rich.console import RenderableType

from china2.judging.results import Reason
from china2.tutor.lessons.expressions import Term, Values, bound
from china2.tutor.lessons.lesson_file import Exercise, Expected, Lesson
from china2.tutor.lessons.pages import Page, rendered
from china2.tutor.marking.answers import Answer, Choice, Members, Number
from china2.tutor.task import ExerciseScene, Setting
from china2_engine import Fact
from china2_engine.errors import RuleError

MOST_DRAWS = 300
MOST_SITES = 30
"""Fewer for a design, since each draw is a search."""
_TRUTH = {"yes": True, "true": True, "no": False, "false": False}


@dataclass(frozen=True)
class Mistake:
    """The answer that a known mistake would give, and what its rule says of it."""

    gives: Any
    reason: Reason


@dataclass(frozen=True)
class GeneratedQuestion:
    """An exercise with its values."""

    exercise: Exercise
    scene: ExerciseScene
    values: Values

    def page(self, blocks: Page) -> list[RenderableType]:
        return rendered(blocks, self.scene, self.values)

    def value(self, term: Term) -> Any:
        return term.value(self.scene, self.values)


def lesson_values(lesson: Lesson, setting: Setting) -> tuple[ExerciseScene, Values]:
    """The values of a lesson's explanation, which its exercises may use too. They do not vary with the seed."""
    scene, values = ExerciseScene.of(setting, lesson.id), dict(setting.values)
    for name, term in lesson.given:
        values |= bound(name, term.value(scene, values))
    return scene, values


def draws(exercise: Exercise, setting: Setting, shared: Values, seed: str) -> Iterator[GeneratedQuestion]:
    """Each draw that meets the exercise's requirements. There is at least one."""
    scene, found = ExerciseScene.of(setting, f"{seed}/{exercise.id}"), False
    most = MOST_SITES if exercise.long else MOST_DRAWS
    for number in range(most):
        if (values := _draw(exercise, scene, {**shared, "draw": number})) is not None:
            found = True
            yield GeneratedQuestion(exercise, scene, values)
    if not found:
        cause = f"None of {most} draws of {exercise.id} met its requirements under the {setting.policy.name} policy."
        raise RuleError(exercise.file, exercise.line, cause, "Widen its ranges, require less, or use another policy.")


def _draw(exercise: Exercise, scene: ExerciseScene, values: dict[str, Any]) -> Values | None:
    """A requirement is tested as soon as it can be, which spares the costly calculations after it."""
    waiting, later = list(exercise.require), [name for name, _ in exercise.given]
    for name, term in exercise.given:
        values |= bound(name, term.value(scene, values))
        later.remove(name)
        known = {each for each in values if not any(f"{each}_".startswith(f"{other}_") for other in later)}
        for test in [each for each in waiting if each.names <= known]:
            waiting.remove(test)
            if not test.value(scene, values):
                return None
    return values if all(test.value(scene, values) for test in waiting) else None


def draw_question(
    exercise: Exercise, setting: Setting, shared: Values, seed: str
) -> tuple[GeneratedQuestion, Answer, tuple[Mistake, ...]]:
    """The first draw whose answers all differ. Failing that, the last, without the mistakes that cannot be told."""
    for drawn in draws(exercise, setting, shared, seed):
        answer, mistakes = _answer(drawn, exercise.answer), foreseen(drawn)
        try:
            confused = [each for each in mistakes if not answer.apart(each.gives, answer.value)]
            confused += [one for one, other in permutations(mistakes, 2) if not answer.apart(one.gives, other.gives)]
        except TypeError:
            cause = f"A rule foresees a mistake in {exercise.id} that gives another kind of answer."
            raise RuleError(exercise.file, exercise.line, cause, "Check the facts that the exercise states.") from None
        if not confused:
            break
    return drawn, answer, tuple(each for each in mistakes if each not in confused)


def foreseen(drawn: GeneratedQuestion) -> tuple[Mistake, ...]:
    """What the rules make of the facts that the exercise states."""
    try:
        facts = [
            Fact(kind, **{name: drawn.value(term) for name, term in fields}) for kind, fields in drawn.exercise.facts
        ]
    except (TypeError, ValueError) as error:
        raise RuleError(drawn.exercise.file, drawn.exercise.line, str(error), "State plain values as facts.") from None
    trace = drawn.scene.setting.knowledge.reasoner("tutor").run(facts, ask_user=False)
    return tuple(
        Mistake(fact.get("gives"), Reason.of(firing))
        for firing in trace.firings
        for fact in firing.conclusions
        if fact.kind == "mistake"
    )


def _answer(drawn: GeneratedQuestion, expected: Expected) -> Answer:
    setting, value = drawn.scene.setting, drawn.value(expected.value)
    details = {key: drawn.value(term) for key, term in expected.details.items()}
    if expected.kind == "number":
        within = details.get("within") or 0
        if not all(type(each) in (int, float) and math.isfinite(each) for each in (value, within)) or within < 0:
            raise expected.value.error(f"The answer is {value!r}, within {within!r}.", "Make both of them numbers.")
        return Number(setting, value, str(details.get("unit") or ""), within, details.get("bound"))
    if expected.kind == "choice":
        options = {_TRUTH.get(key.lower(), key): words for key, words in expected.options.items()}
        if isinstance(value, dict) or value not in options:
            raise expected.value.error(f"The answer {value!r} is not among the options.", "Add it to them.")
        return Choice(setting, value, options, expected.sense)
    members, among = (value,) if expected.kind == "one" else value, details["among"]
    named = isinstance(among, tuple) and all(isinstance(each, str) for each in among)
    if not (isinstance(among, tuple) and among and (named or among == tuple(range(1, len(among) + 1)))):
        raise expected.value.error('"among" must list names, or the numbers from 1 up.', "Make it with numbered.")
    if not (isinstance(members, tuple) and all(each in among for each in members)):
        raise expected.value.error(f"The answer {value!r} is not drawn from {among!r}.", "Check both.")
    return Members(setting, members, among, expected.kind == "one", expected.sense)
