"""The patterns and sentences of knowledge/language/scope.yaml."""

from __future__ import annotations

import re
from typing import Any

from china2.core.messages import Messages
from china2.dialogue.session.turn import Turn

SCOPE = "language/scope.yaml"


def words(turn: Turn, key: str, /, **values: Any) -> str:
    return Messages(turn.knowledge, SCOPE)(f"say.{key}", **values)


def listed(turn: Turn, key: str) -> frozenset[str]:
    return frozenset(turn.knowledge.data(SCOPE)[key])


def pattern(turn: Turn, key: str, *, whole: bool = False) -> re.Pattern[str]:
    """One of the patterns, less the spaces that folding its lines put in. Unless `whole`, it matches whole words."""
    written = re.sub(r"(?<=\|) |(?<=[*?]) (?=\(\?:)", "", turn.knowledge.data(SCOPE)["patterns"][key])
    return re.compile(written if whole else rf"(?:(?<!\w)|(?=\W))(?:{written})(?!\w)", re.IGNORECASE)


def says(turn: Turn, key: str, line: str) -> bool:
    return pattern(turn, key).search(line.replace("’", "'")) is not None
