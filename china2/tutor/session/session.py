"""Session state: which task is open, what is said between tasks, and what goes into the record."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from rich.console import RenderableType

from china2.judging.results import Reason
from china2.report.text.blocks import text
from china2.tutor.lessons.lesson_file import Exercise, Lesson
from china2.tutor.lessons.pages import Page, rendered
from china2.tutor.lessons.question import draw_question
from china2.tutor.session.progress import Outcome, ProgressStore
from china2.tutor.session.progress_view import NEW
from china2.tutor.task import Parts, Scene, Setting, Task
from china2_engine import Fact


@dataclass(eq=False)
class AgendaItem:
    """One exercise, and how it has gone in this session."""

    lesson: Lesson
    exercise: Exercise
    standing: str
    """As it stood when the session began."""
    asked: int = 0
    missed: bool = False
    clear: int = 0
    """The questions since the last miss that drew no wrong answer."""
    dropped: bool = False


class TutorSession:
    """`stood` is how the skills stand at the start; without it, all are new. `course` is every lesson there is."""

    def __init__(
        self,
        lessons: Sequence[Lesson],
        course: Sequence[Lesson],
        setting: Setting,
        seed: int,
        progress: ProgressStore,
        stood: Mapping[str, str],
    ) -> None:
        self._course, self._setting, self._seed, self._progress = course, setting, seed, progress
        self._agenda = [AgendaItem(own, each, stood.get(each.id, NEW)) for own in lessons for each in own.exercises]
        self._scene = cache(lambda lesson: lesson.scene(setting))
        self._open: Lesson | None = None
        self._missed = False
        self._right = self._asked = 0
        self.item: AgendaItem | None = None
        self.task: Task | None = None
        if setting.study is not None:  # There is one study, so one design.
            for item in [each for each in self._agenda if each.exercise.long][1:]:
                item.dropped = True

    def advance(self) -> Parts:
        """Open the next task, with all that leads up to it; or end the session."""
        item, told = self._next()
        if item is None:
            self.item = self.task = None
            return [*self._closing(), text(""), self._farewell()]
        task = make_task(item.exercise, self._scene(item.lesson), self._seed, item.asked)
        parts: Parts = []
        if item.lesson is not self._open and item.standing == NEW:
            parts += [*self._closing(), text(""), *self.teaching(item.lesson)]
            self._open = item.lesson
        self.item, self.task, self._missed = item, task, False
        item.asked += 1
        return [*parts, text(""), *told, *self.asking()]

    def _next(self) -> tuple[AgendaItem | None, Parts]:
        """The exercise that the rules choose, and their reason when it is not simply the next new one."""
        facts = [
            Fact(
                "exercise",
                number=number,
                lesson=item.lesson.id,
                standing=item.standing,
                asked=item.asked > 0,
                missed=item.missed,
                clear=item.clear,
                long=item.exercise.long,
            )
            for number, item in enumerate(self._agenda)
            if not item.dropped
        ]
        trace = self._setting.infer(facts)
        if (chosen := trace.first("next")) is None or (firing := trace.firing_of(chosen)) is None:
            return None, []
        return self._agenda[chosen["number"]], [text(firing.because, "cyan")] if chosen.get("tell") else []

    def asking(self) -> Iterator[RenderableType]:
        """The open question under its heading."""
        if self.item is not None and self.task is not None:
            yield self._setting.line("sitting.question", "bold", place=self.place, skill=self.item.exercise.skill)
            yield from self.task.question

    @property
    def place(self) -> str:
        if self.item is None:
            return ""
        own = [each for each in self._agenda if each.lesson is self.item.lesson and (each.asked or not each.dropped)]
        return self._setting.words("sitting.place", number=own.index(self.item) + 1, count=len(own))

    def teaching(self, lesson: Lesson) -> Iterator[RenderableType]:
        place = self._course.index(lesson) + 1
        heading = self._setting.line("sitting.lesson", "bold underline", number=place, title=lesson.title)
        yield from (heading, *self._spaced(lesson, lesson.teach))
        if lesson.example:
            yield from (text(""), self._setting.line("sitting.example", "bold"))
            yield from self._spaced(lesson, lesson.example)

    def note(self, missed: bool, mistake: Reason | None) -> None:
        """Keep a wrong answer at once, in case the learner leaves. A question is missed only once."""
        first, self._missed = missed and not self._missed, self._missed or missed
        if first or mistake:
            self._keep("missed" if first else None, mistake.rule if mistake else None)

    def settle(self, outcome: Outcome, whole_lesson: bool = False) -> Parts:
        """The open task is over: keep how it went, and go on."""
        item = self.item
        assert item is not None
        if not self._missed:
            self._keep(outcome)
        self._asked += 1
        self._right += outcome == "right" and not self._missed
        item.missed |= self._missed
        item.clear = 0 if self._missed else item.clear + 1  # Shown counts as right does, so both lead to the same next.
        item.dropped = outcome == "skipped" or (item.exercise.long and self._setting.study is not None)
        for other in self._agenda:
            other.dropped |= whole_lesson and other.lesson is item.lesson
        self.task = None
        return self.advance()

    def _keep(self, outcome: Outcome | None, mistake: str | None = None) -> None:
        if (item := self.item) is not None:
            self._progress.change(lambda record: record.after(item.exercise.id, outcome, mistake))

    def _closing(self) -> Parts:
        lesson, self._open = self._open, None
        if lesson is None:
            return []
        sources = [self._setting.line("sitting.source", "dim", source=lesson.source)] if lesson.source else []
        heading = self._setting.line("sitting.lesson_over", "bold", title=lesson.title)
        return [text(""), heading, *rendered(lesson.summary, self._scene(lesson)), *sources]

    def _farewell(self) -> RenderableType:
        if not self._asked:
            return self._setting.line("sitting.all_known")
        later = self._course[self._course.index(self._agenda[-1].lesson) + 1 :]
        key = "sitting.over_next" if later else "sitting.over"
        return self._setting.line(key, right=self._right, asked=self._asked, next=later[0].id if later else None)

    def _spaced(self, lesson: Lesson, blocks: Page) -> Parts:
        """The blocks with a blank line between."""
        return [part for block in rendered(blocks, self._scene(lesson)) for part in (text(""), block)][1:]


def make_task(exercise: Exercise, shared: Scene, seed: int, repeat: int = 0) -> Task:
    """The task depends on these arguments alone. `repeat` counts the earlier askings in a session."""
    if exercise.long:
        from china2.tutor.studio.studio import open_studio

        return open_studio(exercise, shared, f"{seed}/{repeat}")
    return draw_question(exercise, shared, f"{seed}/{repeat}")


def check_lesson(lesson: Lesson, setting: Setting, seeds: Iterable[int]) -> None:
    """Raise a RuleError unless every page can be filled in and every answer, typed back, is marked right."""
    shared = lesson.scene(setting)
    rendered((*lesson.teach, *lesson.example, *lesson.summary), shared)
    for seed in seeds:
        for exercise in lesson.exercises:
            task = make_task(exercise, shared, seed)
            heard = task.hear(task.answer)
            if heard is None or not heard.correct:
                cause = f'With seed {seed}, the answer to {exercise.id}, "{task.answer}", is not read as right.'
                raise exercise.error(cause, "Give it a simpler unit, or distinct options.")
