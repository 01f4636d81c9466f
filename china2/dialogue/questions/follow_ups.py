"""Follow-ups that the next line may take up: a level just measured, or a change just suggested."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from rich.console import RenderableType

from china2.dialogue.language.meaning import Understanding
from china2.dialogue.language.understanding import understand
from china2.dialogue.replies.context import context_of
from china2.dialogue.session.turn import Change, Heard, Response, Turn

REFERENCE = re.compile(
    r"\b(?:(?:that|this|the) (?:measured )?(?:leq|result|measurement)|that|this|it)\b", re.IGNORECASE
)


@dataclass(frozen=True)
class JustMeasured:
    """Listens for "use that as the existing level at R3"."""

    level: float
    prompt = ""
    if_dropped = ""

    def why(self, turn: Turn) -> Iterable[RenderableType]:
        return ()

    def hear(self, turn: Turn, line: str, understanding: Understanding) -> Heard | None:
        if understanding.intent == "set_existing" and understanding.complete:
            return None
        meant = understand(REFERENCE.sub(f"{self.level} dBA", line, count=1), context_of(turn), turn.knowledge)
        return (
            Heard(meant.intent, meant.slots, turn.handler_of("set_existing"))
            if meant.intent == "set_existing" and meant.complete
            else None
        )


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
