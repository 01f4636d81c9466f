"""Memoization within one search, which comes back to the same few walls again and again."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

Value = TypeVar("Value")

KEPT = 512


class Memo(Generic[Value]):
    """Values by key, all forgotten when there are too many. Unlike `lru_cache` on a method, it goes with its owner."""

    def __init__(self) -> None:
        self._values: dict[Hashable, Value] = {}

    def get(self, key: Hashable, compute: Callable[[], Value]) -> Value:
        if (value := self._values.get(key)) is None:
            if len(self._values) >= KEPT:
                self._values.clear()
            value = self._values[key] = compute()
        return value
