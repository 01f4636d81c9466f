"""The model of the learner: the rules say how each skill stands, and which exercise comes next."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from china2.core.knowledge import Knowledge
from china2.judging.results import Reason
from china2.tutor.lessons.lesson_file import Exercise, Lesson
from china2.tutor.session.progress import LearnerRecord
from china2_engine import Fact

NEW, MASTERED = "new", "mastered"


def standings(record: LearnerRecord, lessons: Sequence[Lesson], knowledge: Knowledge) -> dict[str, str]:
    """How each exercise's skill stands: new, seen, shaky or mastered."""
    exercises = [exercise for lesson in lessons for exercise in lesson.exercises]
    facts = [
        Fact("skill", id=each.id, missed=skill.missed, streak=skill.streak, long=each.long)
        for each in exercises
        if (skill := record.skills.get(each.id)) is not None
    ]
    trace = knowledge.reasoner("tutor").run(facts, ask_user=False)
    found = {fact["id"]: str(fact["is"]) for fact in reversed(trace.all("standing"))}
    return {each.id: found.get(each.id, NEW) for each in exercises}


@dataclass(eq=False)
class AgendaItem:
    """One exercise, and how it has gone in this sitting."""

    lesson: Lesson
    exercise: Exercise
    standing: str
    """As it stood when the sitting began."""
    asked: int = 0
    missed: bool = False
    clear: int = 0
    """The questions since the last miss that drew no wrong answer."""
    dropped: bool = False

    def settle(self, missed: bool) -> None:
        """A question is over. One that was shown counts as a right one does, so both lead to the same next."""
        self.missed |= missed
        self.clear = 0 if missed else self.clear + 1


@dataclass(frozen=True)
class AgendaStep:
    """The exercise that comes next. `reason` is worth telling when it is not simply the next new one."""

    item: AgendaItem
    reason: Reason | None


class Agenda:
    """The exercises of a sitting."""

    def __init__(self, lessons: Sequence[Lesson], stood: Mapping[str, str], knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self.items = [
            AgendaItem(lesson, each, stood.get(each.id, NEW)) for lesson in lessons for each in lesson.exercises
        ]

    def of(self, lesson: Lesson) -> list[AgendaItem]:
        return [item for item in self.items if item.lesson is lesson]

    def next(self) -> AgendaStep | None:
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
            for number, item in enumerate(self.items)
            if not item.dropped
        ]
        trace = self._knowledge.reasoner("tutor").run(facts, ask_user=False)
        chosen = trace.first("next")
        if chosen is None or (firing := trace.firing_of(chosen)) is None:
            return None
        return AgendaStep(self.items[chosen["number"]], Reason.of(firing) if chosen.get("tell") else None)
