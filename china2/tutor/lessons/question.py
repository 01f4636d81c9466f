"""A question with one answer: marking it, and telling which known mistake a wrong one comes from."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from rich.console import RenderableType

from china2.judging.results import Reason
from china2.report.text.blocks import text
from china2.tutor.lessons.question_generator import GeneratedQuestion, Mistake
from china2.tutor.marking.answers import Answer
from china2.tutor.marking.claims import Unclear, cues, plain
from china2.tutor.task import TaskResponse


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
