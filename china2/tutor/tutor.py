"""The tutor's dialog loop: each line is a command, a question about a term, or an attempt."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from os import terminal_size
from typing import Any

from rich.console import RenderableType
from rich.text import Text

from china2.core import limits
from china2.dialogue.session.turn import UNWRAPPED
from china2.report.text.blocks import SCREEN_WIDTH, as_plain_text, bullets
from china2.tutor.lessons.lesson_file import Lesson
from china2.tutor.session.commands import TutorCommands, Vocabulary
from china2.tutor.session.progress import ProgressStore
from china2.tutor.session.progress_view import progress_screen, standings
from china2.tutor.session.session import TutorSession
from china2.tutor.task import Setting, Task, TaskResponse

PROMPT_ROWS = 7
"""The rows taken by the invitation to go on, the prompt, its menu and the status bar."""
FEWEST_ROWS = 12


@dataclass(frozen=True)
class TutorReply:
    """What the tutor says to one line. `question` is the one that was open, and None once the session is over."""

    question: str | None
    said: str
    parts: Sequence[RenderableType]
    correct: bool | None = None
    mistake: str | None = None
    """The rule that recognized a mistake."""
    shown: bool = False
    answer: str | None = None

    @property
    def text(self) -> str:
        return as_plain_text(*self.parts, width=UNWRAPPED)

    def to_json(self) -> dict[str, Any]:
        """The line that `--json` prints."""
        line = {"question": self.question, "said": self.said, "correct": self.correct, "reply": self.text}
        return {**line, "mistake": self.mistake, **({"answer": self.answer} if self.shown else {})}


class Tutor:
    """One session, as a `Partner` of the terminal. It prints nothing.

    With a `lesson` it teaches that one from the start. Without, it resumes the course from the learner's
    record. A `repeatable` session adds to the record, but says nothing that depends on what was there.
    """

    parting = ""

    def __init__(
        self,
        course: Sequence[Lesson],
        setting: Setting,
        progress: ProgressStore,
        *,
        seed: int,
        lesson: Lesson | None = None,
        repeatable: bool = False,
    ) -> None:
        self._course, self._setting, self._progress = course, setting, progress
        self.commands, self.vocabulary = TutorCommands(setting), Vocabulary(course, setting)
        self._repeatable, self._left = repeatable, False
        stood = {} if lesson or repeatable else standings(progress.record, course, setting)
        self._session = TutorSession([lesson] if lesson else course, course, setting, seed, progress, stood)
        opening = [
            setting.line("general.title", "bold"),
            setting.line("general.setting", unit=setting.units.length, policy=setting.policy.name, seed=seed),
            setting.line("general.how"),
        ]
        if lesson is not None and lesson is not course[0]:
            opening.append(setting.line("general.builds_on", first=course[0].id))
        self.greeting = [*opening, *self._session.advance()]

    @property
    def task(self) -> Task | None:
        return None if self._left else self._session.task

    @property
    def ended(self) -> bool:
        return self.task is None

    @property
    def status(self) -> str:
        item, task = self._session.item, self.task
        if item is None or task is None:
            return ""
        where = self._setting.words("general.where", title=item.lesson.title, place=self._session.place)
        return f"{task.status or where} | {self._setting.words('general.keys')}"

    def completions(self, typed: str) -> Iterable[tuple[str, int]]:
        own = [(name, len(typed)) for name in self.commands.names if name.startswith(typed.lower())]
        return [*own, *(self.task.completions(typed) if self.task else ())]

    def interrupted(self) -> RenderableType:
        return self._setting.line("general.bye" if self.ended else "general.stopped", "yellow")

    def say(self, line: str, progress: Callable[[str], None] | None = None) -> TutorReply:
        """Answer one line, whatever it is and whether or not the session is over."""
        task, too_long = self.task, len(line) > limits.TYPED_CHARACTERS
        command = None if too_long else self.commands.read(line)
        if task is None:
            meaning = None if too_long else self.vocabulary.meaning(line)
            return TutorReply(None, line, meaning or [self._setting.line("general.ended")], shown=command == "show")
        question = as_plain_text(*task.question, width=UNWRAPPED)
        if too_long:
            return TutorReply(question, line, [self._setting.line("general.too_long", limit=limits.TYPED_CHARACTERS)])
        if command == "show":
            parts = [self._setting.line("marking.shown", "bold", answer=task.answer), *task.solution()]
            return TutorReply(question, line, [*parts, *self._session.settle("shown")], shown=True, answer=task.answer)
        heard = self._obey(command, task) if command else self.hear(line, task)
        self._session.note(heard.missed, heard.mistake)
        following = self._session.settle("shown" if task.spoiled else "right") if heard.over else []
        mistake = heard.mistake.rule if heard.mistake else None
        return TutorReply(question, line, [*heard.parts, *following], heard.correct, mistake)

    def hear(self, line: str, task: Task) -> TaskResponse:
        """A line that asks is never marked; a bare term, such as "severe", is an answer if it can be one."""
        numbered = any(map(str.isdigit, line)) and self.vocabulary.bare_term(line)  # "L10"
        asks = bool(numbered) or self.commands.asks(line)
        if asks and (meaning := self.vocabulary.meaning(line)):
            return TaskResponse(meaning)
        if heard := task.look(line) if asks else task.hear(line):
            return heard
        if meaning := self.vocabulary.meaning(line):
            return TaskResponse(meaning)
        if command := self.commands.aside(line):
            return self._obey(command, task)
        return TaskResponse([self._setting.line("terms.unknown"), *task.unread()[-1:]] if asks else task.unread())

    def _obey(self, command: str, task: Task) -> TaskResponse:
        say, session = self._setting.line, self._session
        if command == "done":
            return task.hand_in()
        if command in ("skip", "skip_lesson"):
            return TaskResponse([say("marking.skipped"), *session.settle("skipped", command == "skip_lesson")])
        self._left = command == "bye"
        replies: dict[str, Callable[[], Iterable[RenderableType]]] = {
            "hint": task.hint,
            "why": lambda: task.why() or [say("why.untold")],
            "again": session.asking,
            "teach": lambda: [*session.teaching(session.item.lesson), say("general.back")] if session.item else [],
            "progress": self._progress_so_far,
            "bye": lambda: [say("general.bye")],
        }
        return TaskResponse(list(replies.get(command, self._help)()))

    def _progress_so_far(self) -> Sequence[RenderableType]:
        if self._repeatable:
            return [self._setting.line("progress.not_here")]
        return progress_screen(self._progress.record, self._course, self._setting)

    def _help(self) -> Sequence[RenderableType]:
        lines = (line.partition(": ") for line in self._setting.words("general.help").splitlines())
        return [bullets((name, does) for name, _, does in lines)]


class PagedTutor:
    """A `Partner` that gives long replies a screen at a time. While there is more to read, no line is marked."""

    parting = ""

    def __init__(self, tutor: Tutor, setting: Setting, size: Callable[[], terminal_size]) -> None:
        self._tutor, self._size = tutor, size
        self.completions, self.interrupted = tutor.completions, tutor.interrupted
        self._more = setting.line("general.more", "dim")
        self._unread: Sequence[RenderableType] = ()
        self.greeting = self._screen(tutor.greeting)

    @property
    def ended(self) -> bool:
        return self._tutor.ended and not self._unread

    @property
    def status(self) -> str:
        return self._more.plain if self._unread else self._tutor.status

    def say(self, line: str, progress: Callable[[str], None] | None = None) -> TutorReply:
        if not self._unread or self._tutor.commands.read(line) == "bye":
            reply = self._tutor.say(line, progress)
            return replace(reply, parts=self._screen(reply.parts))
        meaning = self._tutor.vocabulary.meaning(line)
        return TutorReply(None, line, [*meaning, self._more] if meaning else self._screen(self._unread))

    def _screen(self, parts: Sequence[RenderableType]) -> list[RenderableType]:
        """As much as fits, ending at a blank line. The rest is kept."""
        columns, rows = self._size()
        room = max(rows - PROMPT_ROWS, FEWEST_ROWS)
        breaks = [place for place, part in enumerate(parts) if place and isinstance(part, Text) and not part.plain]
        ends = [*breaks, len(parts)]
        fitting = [
            end for end in ends if as_plain_text(*parts[:end], width=min(columns, SCREEN_WIDTH)).count("\n") < room
        ]
        end = max(fitting, default=ends[0])
        self._unread = parts[end + 1 :]
        return [*parts[:end], *([Text(), self._more] if self._unread else [])]
