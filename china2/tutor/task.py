"""What the learner is working on: a question with one answer, or a wall to design."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

from rich.console import RenderableType

from china2.expert.result import Reason


@dataclass(frozen=True)
class Heard:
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

    def hear(self, line: str) -> Heard | None:
        """None for a line that means nothing here."""

    def look(self, line: str) -> Heard | None:
        """The same for a line that asks something, and so is no attempt."""

    def hand_in(self) -> Heard:
        """The learner says that they have finished."""

    def unread(self) -> Sequence[RenderableType]:
        """What to say to a line that meant nothing. The last part tells what to type."""

    def hint(self) -> Sequence[RenderableType]:
        """Each time a stronger one."""

    def why(self) -> Sequence[RenderableType]: ...

    def solution(self) -> Sequence[RenderableType]: ...

    def completions(self, typed: str) -> Iterable[tuple[str, int]]: ...
