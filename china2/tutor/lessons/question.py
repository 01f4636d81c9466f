"""Questions with one answer: drawing one from an exercise, marking it, and diagnosing a wrong answer."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations
from typing import Any

from rich.console import RenderableType

from china2.judging.results import Reason
from china2.report.text.blocks import text
from china2.tutor.lessons.expressions import Term, Values, bound
from china2.tutor.lessons.lesson_file import AnswerSpec, Exercise, Lesson
from china2.tutor.lessons.pages import Page, rendered
from china2.tutor.marking.answers import Answer, Choice, Members, Number
from china2.tutor.marking.claims import Unclear, cues, plain
from china2.tutor.task import ExerciseScene, Setting, TaskResponse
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
        answer, mistakes = _answer(drawn, exercise.answer), foreseen_mistakes(drawn)
        try:
            confused = [each for each in mistakes if not answer.apart(each.gives, answer.value)]
            confused += [one for one, other in permutations(mistakes, 2) if not answer.apart(one.gives, other.gives)]
        except TypeError:
            cause = f"A rule foresees a mistake in {exercise.id} that gives another kind of answer."
            raise RuleError(exercise.file, exercise.line, cause, "Check the facts that the exercise states.") from None
        if not confused:
            break
    return drawn, answer, tuple(each for each in mistakes if each not in confused)


def foreseen_mistakes(drawn: GeneratedQuestion) -> tuple[Mistake, ...]:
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


def _answer(drawn: GeneratedQuestion, expected: AnswerSpec) -> Answer:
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


class ExerciseQuestion:
    """A `Task`. It stays open after a wrong answer."""

    status = ""

    def __init__(self, drawn: GeneratedQuestion, key: Answer, mistakes: Sequence[Mistake]) -> None:
        self.key, self.mistakes = key, mistakes
        self._setting, exercise = drawn.scene.setting, drawn.exercise
        self.question = [*drawn.page(exercise.question), text(key.form(), "dim")]
        self.answer = key.typed(key.value)
        self._hints, self._worked, self._why = map(drawn.page, (exercise.hints, exercise.worked, exercise.why))
        self._hinted = 0
        self._diagnosis: Reason | None = None

    @property
    def spoiled(self) -> bool:
        return self._hinted > len(self._hints)

    def hear(self, line: str) -> TaskResponse | None:
        garbled = not "".join(line.split()).strip("\ufeff").isprintable()
        given, say = None if garbled else self.key.read(line), self._setting.line
        if given is None:
            return None
        if isinstance(given, Unclear):
            if given.literal is None or not self._mistake(given.literal):
                return TaskResponse([say(f"unclear.{given.why}"), text(self.key.form(), "dim")])
            given = given.literal
        if self.key.same(given, self.key.value):
            return TaskResponse(
                [say("marking.right", "bold green", answer=self.answer), *self._worked], True, over=True
            )
        self._diagnosis = self._mistake(given)
        cause = self._diagnosis.text if self._diagnosis else self.key.miss(given)
        parts = [say("marking.wrong", "yellow", cause=cause), say("marking.again", "dim")]
        return TaskResponse(parts, False, missed=True, mistake=self._diagnosis)

    def look(self, line: str) -> TaskResponse | None:
        """To "why is it not 108", the mistake that would give it, or else a hint. Neither counts against anyone."""
        opening = re.match(cues(self._setting.knowledge)["why_not"], words := plain(line))
        if opening is None or (given := self.key.read(words[opening.end() :])) is None or isinstance(given, Unclear):
            return None
        if mistake := self._mistake(given):
            self._diagnosis = mistake
            return TaskResponse([self._setting.line("why.not", given=self.key.typed(given), cause=mistake.text)])
        return TaskResponse(self._hints[:1] or self._why)

    def _mistake(self, given: object) -> Reason | None:
        return next((each.reason for each in self.mistakes if self.key.same(given, each.gives)), None)

    def hand_in(self) -> TaskResponse:
        return TaskResponse([self._setting.line("marking.not_done")])

    def unread(self) -> Sequence[RenderableType]:
        return [self._setting.line("marking.unread"), text(self.key.form(), "dim")]

    def hint(self) -> Sequence[RenderableType]:
        self._hinted += 1
        if self.spoiled:
            return [self._setting.line("hint.last", "cyan"), *self._worked]
        heading = self._setting.line("hint.next", "cyan", number=self._hinted, count=len(self._hints) + 1)
        return [heading, self._hints[self._hinted - 1]]

    def why(self) -> Sequence[RenderableType]:
        """The rule behind the last diagnosis, if there was one, and why the skill matters."""
        if (reason := self._diagnosis) is None:
            return self._why
        return [self._setting.line("why.diagnosis", rule=reason.rule, source=reason.source), *self._why]

    def solution(self) -> Sequence[RenderableType]:
        return self._worked

    def completions(self, typed: str) -> Iterable[tuple[str, int]]:
        return ()
