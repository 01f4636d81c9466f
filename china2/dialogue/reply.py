"""What the consultation says to one line."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rich.console import RenderableType

from china2.report.text.blocks import as_plain_text

UNWRAPPED = 1_000


@dataclass(frozen=True)
class Reply:
    """A line, what it was taken to ask, and the answer. `intent` is None when it was not understood."""

    said: str
    intent: str | None
    slots: Mapping[str, Any]
    parts: tuple[RenderableType, ...] = field(repr=False)
    """The answer, for a screen of any width."""
    fault: Exception | None = None
    """A defect in the program that stopped the request. Bad input is not one."""

    @cached_property
    def text(self) -> str:
        """The answer as plain text, with no sentence broken across lines."""
        return as_plain_text(*self.parts, width=UNWRAPPED)

    def to_json(self) -> dict[str, Any]:
        """The line that `--json` prints."""
        return {"said": self.said, "intent": self.intent, "slots": dict(self.slots), "reply": self.text}
