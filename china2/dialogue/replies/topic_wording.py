"""The sentences of knowledge/language/topics.yaml."""

from __future__ import annotations

from typing import Any

from china2.core.messages import Messages
from china2.dialogue.session.turn import Turn

TOPICS = "language/topics.yaml"


def words(turn: Turn, key: str, /, **values: Any) -> str:
    """A sentence. It may use the study's unit of length without being given it."""
    return Messages(turn.knowledge, TOPICS)(f"say.{key}", length=turn.units.length, **values)
