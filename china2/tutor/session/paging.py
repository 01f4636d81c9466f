"""At a terminal, a long reply is given a screen at a time, so that a lesson is read from its start."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from os import terminal_size

from rich.console import RenderableType
from rich.text import Text

from china2.report.text.blocks import SCREEN_WIDTH, as_plain_text
from china2.tutor.task import Setting
from china2.tutor.tutor import Tutor, TutorReply

PROMPT_ROWS = 7
"""The rows taken by the invitation to go on, the prompt, its menu and the status bar."""
FEWEST_ROWS = 12


class Paged:
    """A `Partner` round a tutor. While there is more to read, no line is marked."""

    parting = ""

    def __init__(self, tutor: Tutor, setting: Setting, size: Callable[[], terminal_size]) -> None:
        self._tutor, self._size = tutor, size
        self._more = setting.line("general.more", "dim")
        self._unread: Sequence[RenderableType] = ()
        self.greeting = self._screen(tutor.greeting)

    @property
    def ended(self) -> bool:
        return self._tutor.ended and not self._unread

    @property
    def status(self) -> str:
        return self._more.plain if self._unread else self._tutor.status

    def completions(self, typed: str) -> Iterable[tuple[str, int]]:
        return self._tutor.completions(typed)

    def interrupted(self) -> RenderableType:
        return self._tutor.interrupted()

    def say(self, line: str, progress: Callable[[str], None] | None = None) -> TutorReply:
        if not self._unread or self._tutor.leaves(line):
            reply = self._tutor.say(line, progress)
            return replace(reply, parts=self._screen(reply.parts))
        meaning = self._tutor.meaning(line)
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
