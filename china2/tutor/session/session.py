"""The course of one session: which task is open, what is said between tasks, and what goes into the record."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from rich.console import RenderableType

from china2.judging.results import Reason
from china2.report.text.blocks import text
from china2.tutor.lessons.expressions import Values
from china2.tutor.lessons.lesson_file import Exercise, Lesson
from china2.tutor.lessons.pages import Page, rendered, spaced
from china2.tutor.lessons.question import ExerciseQuestion, draw_question, lesson_values
from china2.tutor.session.learner_model import NEW, Agenda, AgendaItem
from china2.tutor.session.progress import Outcome, ProgressStore
from china2.tutor.task import ExerciseScene, Setting, Task
from china2_engine import RuleError

Parts = list[RenderableType]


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
        self._agenda = Agenda(lessons, stood, setting.knowledge)
        self._values: dict[str, tuple[ExerciseScene, Values]] = {}
        self._open: Lesson | None = None
        self._missed = False
        self._right = self._asked = 0
        self.item: AgendaItem | None = None
        self.task: Task | None = None
        if setting.study is not None:  # There is one study, so one design.
            for item in [each for each in self._agenda.items if each.exercise.long][1:]:
                item.dropped = True

    def advance(self) -> Parts:
        """Open the next task, with all that leads up to it; or end the sitting."""
        step = self._agenda.next()
        if step is None:
            self.item = self.task = None
            return [*self._closing(), text(""), self._farewell()]
        item = step.item
        task = make_task(item.exercise, self._setting, self._shared(item.lesson)[1], self._seed, item.asked)
        parts: Parts = []
        if item.lesson is not self._open and item.standing == NEW:
            parts += [*self._closing(), text(""), *self.teaching(item.lesson)]
            self._open = item.lesson
        self.item, self.task, self._missed = item, task, False
        item.asked += 1
        return [*parts, text(""), *([text(step.reason.text, "cyan")] if step.reason else []), *self.asking()]

    def asking(self) -> Iterator[RenderableType]:
        """The open question under its heading."""
        if self.item is not None and self.task is not None:
            yield self._setting.line("sitting.question", "bold", place=self.place, skill=self.item.exercise.skill)
            yield from self.task.question

    @property
    def place(self) -> str:
        if self.item is None:
            return ""
        own = [each for each in self._agenda.of(self.item.lesson) if not each.dropped or each.asked]
        return self._setting.words("sitting.place", number=own.index(self.item) + 1, count=len(own))

    def teaching(self, lesson: Lesson) -> Iterator[RenderableType]:
        place = self._course.index(lesson) + 1
        heading = self._setting.line("sitting.lesson", "bold underline", number=place, title=lesson.title)
        yield from (heading, *spaced(self._page(lesson, lesson.teach)))
        if lesson.example:
            yield from (text(""), self._setting.line("sitting.example", "bold"))
            yield from spaced(self._page(lesson, lesson.example))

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
        item.settle(self._missed)
        item.dropped = outcome == "skipped" or (item.exercise.long and self._setting.study is not None)
        for other in self._agenda.of(item.lesson) if whole_lesson else ():
            other.dropped = True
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
        return [text(""), heading, *self._page(lesson, lesson.summary), *sources]

    def _farewell(self) -> RenderableType:
        if not self._asked:
            return self._setting.line("sitting.all_known")
        later = self._course[self._course.index(self._agenda.items[-1].lesson) + 1 :]
        key = "sitting.over_next" if later else "sitting.over"
        return self._setting.line(key, right=self._right, asked=self._asked, next=later[0].id if later else None)

    def _shared(self, lesson: Lesson) -> tuple[ExerciseScene, Values]:
        if lesson.id not in self._values:
            self._values[lesson.id] = lesson_values(lesson, self._setting)
        return self._values[lesson.id]

    def _page(self, lesson: Lesson, blocks: Page) -> Parts:
        return rendered(blocks, *self._shared(lesson))


def make_task(exercise: Exercise, setting: Setting, shared: Values, seed: int, repeat: int = 0) -> Task:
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
            task = make_task(exercise, setting, shared, seed)
            heard = task.hear(task.answer)
            if heard is None or not heard.correct:
                cause = f'With seed {seed}, the answer to {exercise.id}, "{task.answer}", is not read as right.'
                raise RuleError(exercise.file, exercise.line, cause, "Give it a plainer unit, or distinct options.")
