"""Questions with one answer: drawing one from an exercise, marking it, and diagnosing a wrong answer."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations
from random import Random
from typing import Any

from china2.judging.results import Reason
from china2.report.text.blocks import text
from china2.tutor.lessons.lesson_file import AnswerSpec, Exercise
from china2.tutor.marking.answers import Answer, Unclear, cues, plain
from china2.tutor.marking.choice_answers import Choice, Members
from china2.tutor.marking.numeric_answers import Number
from china2.tutor.task import Parts, Scene, Task, TaskResponse
from china2_engine import Fact

MOST_DRAWS = 300
MOST_SITES = 30
"""Fewer for a design, since each draw is a search."""
_TRUTH = {"yes": True, "true": True, "no": False, "false": False}


@dataclass(frozen=True)
class Mistake:
    """The answer that a known mistake would give, and what its rule says of it."""

    gives: Any
    reason: Reason


def draws(exercise: Exercise, shared: Scene, seed: str) -> Iterator[Scene]:
    """Each draw that meets the exercise's requirements, on top of its lesson's scene. There is at least one."""
    setting, chance, found = shared.setting, Random(f"{seed}/{exercise.id}"), False
    most = MOST_SITES if exercise.long else MOST_DRAWS
    for number in range(most):
        if _draw(exercise, scene := Scene(setting, chance, {**shared.values, "draw": number})):
            found = True
            yield scene
    if not found:
        cause = f"None of {most} draws of {exercise.id} met its requirements under the {setting.policy.name} policy."
        raise exercise.error(cause, "Widen its ranges, require less, or use another policy.")


def _draw(exercise: Exercise, scene: Scene) -> bool:
    """Whether the values drawn meet the requirements. Each is tested at once, which spares costly calculations."""
    waiting, later = list(exercise.require), [name for name, _ in exercise.given]
    for name, term in exercise.given:
        scene.give(name, term.value(scene))
        later.remove(name)
        known = {each for each in scene.values if not any(f"{each}_".startswith(f"{other}_") for other in later)}
        for test in [each for each in waiting if each.names <= known]:
            waiting.remove(test)
            if not test.value(scene):
                return False
    return all(test.value(scene) for test in waiting)


def draw_question(exercise: Exercise, shared: Scene, seed: str) -> ExerciseQuestion:
    """The first draw whose answers all differ, or else the last, without its ambiguous mistakes."""
    for scene in draws(exercise, shared, seed):
        answer, mistakes = _answer(scene, exercise.answer), foreseen_mistakes(exercise, scene)
        try:
            confused = [each for each in mistakes if not answer.apart(each.gives, answer.value)]
            confused += [one for one, other in permutations(mistakes, 2) if not answer.apart(one.gives, other.gives)]
        except TypeError:
            cause = f"A rule predicts a mistake in {exercise.id} that gives another kind of answer."
            raise exercise.error(cause, "Check the facts that the exercise states.") from None
        if not confused:
            break
    return ExerciseQuestion(exercise, scene, answer, tuple(each for each in mistakes if each not in confused))


def foreseen_mistakes(exercise: Exercise, scene: Scene) -> tuple[Mistake, ...]:
    """Mistakes that the rules predict from the exercise's facts."""
    try:
        facts = [Fact(kind, **{name: term.value(scene) for name, term in fields}) for kind, fields in exercise.facts]
    except (TypeError, ValueError) as error:
        raise exercise.error(str(error), "State plain values as facts.") from None
    return tuple(
        Mistake(fact.get("gives"), Reason.of(firing))
        for firing in scene.setting.infer(facts).firings
        for fact in firing.conclusions
        if fact.kind == "mistake"
    )


def _answer(scene: Scene, expected: AnswerSpec) -> Answer:
    setting, value = scene.setting, expected.value.value(scene)
    details = {key: term.value(scene) for key, term in expected.details.items()}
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


class ExerciseQuestion(Task):
    """A question with one answer. It stays open after a wrong one."""

    WHY = "why.diagnosis"

    def __init__(self, exercise: Exercise, scene: Scene, key: Answer, mistakes: Sequence[Mistake]) -> None:
        super().__init__(scene.setting, exercise.pages(scene))
        self.scene, self.key, self.mistakes = scene, key, mistakes
        self.answer, self._form = key.typed(key.value), text(key.form(), "dim")
        self.question.append(self._form)

    def hear(self, line: str) -> TaskResponse | None:
        garbled = not "".join(line.split()).strip("\ufeff").isprintable()
        given, say = None if garbled else self.key.read(line), self._setting.line
        if given is None:
            return None
        if isinstance(given, Unclear):
            if given.literal is None or not self._mistake(given.literal):
                return TaskResponse([say(f"unclear.{given.why}"), self._form])
            given = given.literal
        if self.key.same(given, self.key.value):
            right = say("marking.right", "bold green", answer=self.answer)
            return TaskResponse([right, *self._worked], True, over=True)
        self._remark = self._mistake(given)
        cause = self._remark.text if self._remark else self.key.miss(given)
        parts = [say("marking.wrong", "yellow", cause=cause), say("marking.again", "dim")]
        return TaskResponse(parts, False, missed=True, mistake=self._remark)

    def look(self, line: str) -> TaskResponse | None:
        """The reply to "why is it not 108": the mistake that gives it, or a hint. It is not an attempt."""
        opening = re.match(cues(self._setting.knowledge)["why_not"], words := plain(line))
        if opening is None or (given := self.key.read(words[opening.end() :])) is None or isinstance(given, Unclear):
            return None
        if mistake := self._mistake(given):
            self._remark = mistake
            return TaskResponse([self._setting.line("why.not", given=self.key.typed(given), cause=mistake.text)])
        return TaskResponse(self._hints[:1] or self._why)

    def _mistake(self, given: object) -> Reason | None:
        return next((each.reason for each in self.mistakes if self.key.same(given, each.gives)), None)

    def unread(self) -> Parts:
        return [self._setting.line("marking.unread"), self._form]

    def hint(self) -> Parts:
        self._hinted += 1
        self.spoiled = self._hinted > len(self._hints)
        if self.spoiled:
            return [self._setting.line("hint.last", "cyan"), *self._worked]
        heading = self._setting.line("hint.next", "cyan", number=self._hinted, count=len(self._hints) + 1)
        return [heading, self._hints[self._hinted - 1]]
