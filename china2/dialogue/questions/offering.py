"""A suggested change, which the next line may accept."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from rich.console import RenderableType

from china2.dialogue.language.meaning import Understanding
from china2.dialogue.turn import Change, Heard, Response, Turn


@dataclass(frozen=True)
class Offered:
    """Listens for "yes" or "do it" just after a suggestion."""

    change: Change
    prompt = ""
    if_dropped = ""

    def why(self, turn: Turn) -> Iterable[RenderableType]:
        return ()

    def hear(self, turn: Turn, line: str, understanding: Understanding) -> Heard | None:
        if understanding.intent in ("yes", "keep"):
            return Heard(understanding.intent, {}, lambda _: self.change)
        if understanding.intent in ("no", "discard"):
            return Heard(understanding.intent, {}, lambda _: Response([turn.line("general.dropped")]))
        return None
