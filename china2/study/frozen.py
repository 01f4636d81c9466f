"""The base of every validated, immutable value in a study."""

from __future__ import annotations

from enum import Enum
from typing import Any, Self

from pydantic import BaseModel, ConfigDict


class Measure(Enum):
    """A kind of quantity. In a field's annotation, it says which units a file may write after the number."""

    LENGTH = "length", "length"
    STATION = "station", "length"
    AREA = "area", "area"
    SPEED = "speed", "speed"
    UNIT_COST = "unit cost", "unit_cost", "money"
    LENGTH_COST = "cost for a length", "length_cost", "money"
    SHARE = "share", "percent"
    VOLUME = "volume", "hourly"
    LEVEL = "level", "level"
    COUNT = ("count",)
    UNSTATED = "this value", "level", "money"

    def __init__(self, noun: str, *units: str) -> None:
        self.noun = noun
        self.units = units  # as the table of units names their measures


class Frozen(BaseModel):
    """Immutable, finite and strict about unknown keys."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True, use_attribute_docstrings=False
    )

    def replace(self, **changes: Any) -> Self:
        """A copy with some fields changed. The changes are trusted, not validated."""
        return self.model_copy(update=changes)
