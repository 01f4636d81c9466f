"""A task, which is a question with one answer or a wall to design, and the setting and scene it is drawn in."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import Any, ClassVar

from rich.console import RenderableType
from rich.text import Text

from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.limits import TIME_LIMIT
from china2.core.messages import Messages
from china2.core.units import METRES_PER_FOOT, Units
from china2.judging.results import Reason
from china2.report.text.blocks import text
from china2.study.model import Study
from china2.study.policy import Policy
from china2.study.policy_terms import policy_figures
from china2_engine import Fact, Trace

WORDS = "language/tutor.yaml"
Parts = list[RenderableType]


@dataclass(frozen=True)
class TaskResponse:
    """A task's response to one line."""

    parts: Sequence[RenderableType]
    correct: bool | None = None
    """None when the line was no attempt."""
    missed: bool = False
    """Whether it counts against the skill. A trial wall in the studio does not."""
    over: bool = False
    mistake: Reason | None = None


class Task(ABC):
    """One drawn exercise, from its question to its solution. `pages` are its question, hints, solution and why."""

    WHY: ClassVar[str]
    """The key of the sentence that gives the idea behind the last remark."""
    answer: str
    """A right answer, as one line that could be typed."""

    def __init__(self, setting: Setting, pages: Iterable[Parts]) -> None:
        self._setting = setting
        self.question, self._hints, self._worked, self._why = pages
        self._hinted = 0
        self._remark: Reason | None = None
        self.spoiled = False  # whether the hints have given the answer away

    @property
    def status(self) -> str:
        return ""

    @abstractmethod
    def hear(self, line: str) -> TaskResponse | None:
        """None for a line that means nothing here."""

    @abstractmethod
    def look(self, line: str) -> TaskResponse | None:
        """The same for a line that asks something, and so is no attempt."""

    @abstractmethod
    def unread(self) -> Parts:
        """What to say to a line that meant nothing. The last part tells what to type."""

    @abstractmethod
    def hint(self) -> Parts:
        """Each time a stronger one."""

    def hand_in(self) -> TaskResponse:
        """The learner says that they have finished."""
        return TaskResponse([self._setting.line("marking.not_done")])

    def why(self) -> Parts:
        """The idea behind the last remark, if there was one, and why the skill matters."""
        if (reason := self._remark) is None:
            return self._why
        return [self._setting.line(self.WHY, idea=reason.text, rule=reason.rule, source=reason.source), *self._why]

    def solution(self) -> Parts:
        return self._worked

    def completions(self, typed: str) -> Iterable[tuple[str, int]]:
        return ()


@dataclass(frozen=True, eq=False)
class Setting:
    """`study` is the learner's own, for the studio, and `time_limit` the seconds that its proof may take."""

    policy: Policy
    units: Units = Units.US
    knowledge: Knowledge = BUILT_IN
    study: Study | None = None
    time_limit: float = TIME_LIMIT

    @cached_property
    def words(self) -> Messages:
        return Messages(self.knowledge, WORDS)

    def line(self, key: str, style: str = "", /, **values: Any) -> Text:
        """One of the tutor's sentences, ready for the screen."""
        return text(self.words(key, **values), style)

    def infer(self, facts: Iterable[Fact]) -> Trace:
        """Conclusions of the tutor's rules from these facts."""
        return self.knowledge.reasoner("tutor").run(facts, ask_user=False)

    @cached_property
    def local_policy(self) -> Policy:
        return self.policy.in_units(self.units)

    @cached_property
    def values(self) -> dict[str, Any]:
        """The names that every lesson may use without giving them."""
        policy, units = self.local_policy, self.units
        return {
            "unit": units.length,
            "area_unit": units.area,
            "speed_unit": units.speed,
            "foot": METRES_PER_FOOT / units.metres,
            **self.knowledge.figures,
            **policy_figures(policy),
            **{f"criterion_{letter.lower()}": level for letter, level in policy.criteria.items()},
        }


@dataclass(frozen=True)
class Scene:
    """Evaluation context for a lesson: the setting, the random generator, and the values given so far."""

    setting: Setting
    chance: Random
    """Seeded with a text, which gives the same draws on every machine and in every process."""
    values: dict[str, Any]

    def give(self, name: str, value: Any) -> None:
        """A function with several results binds each as `name_result`."""
        several = isinstance(value, dict)
        self.values.update({f"{name}_{key}": each for key, each in value.items()} if several else {name: value})
