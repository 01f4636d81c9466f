"""What the learner is working on: a question with one answer, or a wall to design."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import Any, Protocol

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


@dataclass(frozen=True)
class TaskResponse:
    """What a task made of one line."""

    parts: Sequence[RenderableType]
    correct: bool | None = None
    """None when the line was no attempt."""
    missed: bool = False
    """Whether it counts against the skill. A trial wall in the studio does not."""
    over: bool = False
    mistake: Reason | None = None


class Task(Protocol):
    """One drawn exercise, from its question to its solution."""

    @property
    def question(self) -> Sequence[RenderableType]: ...

    @property
    def answer(self) -> str:
        """A right answer, as one line that could be typed."""

    @property
    def spoiled(self) -> bool:
        """Whether the hints have given the answer away."""

    @property
    def status(self) -> str: ...

    def hear(self, line: str) -> TaskResponse | None:
        """None for a line that means nothing here."""

    def look(self, line: str) -> TaskResponse | None:
        """The same for a line that asks something, and so is no attempt."""

    def hand_in(self) -> TaskResponse:
        """The learner says that they have finished."""

    def unread(self) -> Sequence[RenderableType]:
        """What to say to a line that meant nothing. The last part tells what to type."""

    def hint(self) -> Sequence[RenderableType]:
        """Each time a stronger one."""

    def why(self) -> Sequence[RenderableType]: ...

    def solution(self) -> Sequence[RenderableType]: ...

    def completions(self, typed: str) -> Iterable[tuple[str, int]]: ...


WORDS = "language/tutor.yaml"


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
class ExerciseScene:
    """What a lesson's function is handed before its own arguments."""

    setting: Setting
    chance: Random

    @classmethod
    def of(cls, setting: Setting, seed: str) -> ExerciseScene:
        """A text seeds the same draws on every machine and in every process."""
        return cls(setting, Random(seed))
