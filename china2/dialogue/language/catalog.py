"""The requests that can be made, for `list`, for completion and for the understander itself."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from china2.core.knowledge import BUILT_IN, Knowledge


@dataclass(frozen=True)
class Request:
    """One thing that a user may ask for."""

    intent: str
    kind: str
    description: str
    example: str
    needs: tuple[str, ...]
    """Slots that are asked for when the line lacks them."""
    takes: tuple[str, ...]
    """Slots that are present only when the line gives them."""
    defaults: Mapping[str, object]
    """Slots that are always present, with their values when the line gives none."""
    acts: bool
    """It changes the study, a file or the conversation, so every word of the line must be accounted for."""
    supposable: bool
    only_supposed: bool

    @property
    def slots(self) -> tuple[str, ...]:
        return (*self.needs, *self.takes, *self.defaults)


@cache
def catalogue(knowledge: Knowledge = BUILT_IN) -> Mapping[str, Request]:
    """Every request by its intent, in the order in which `list` shows them."""
    return {
        intent: Request(
            intent=intent,
            kind=kind,
            description=entry["does"],
            example=entry["example"],
            needs=tuple(entry.get("needs", ())),
            takes=tuple(entry.get("takes", ())),
            defaults=entry.get("defaults", {}),
            acts="acts" in entry,
            supposable=entry.get("acts") in ("or_supposed", "supposed"),
            only_supposed=entry.get("acts") == "supposed",
        )
        for kind, entries in knowledge.data("language/requests.yaml")["requests"].items()
        for intent, entry in entries.items()
    }
