"""Deadline for a search: one shared time limit, and the user's request to stop."""

from __future__ import annotations

import math
import time


class OutOfTime(Exception):
    """The time limit has passed. A search keeps its best wall and its bound where they survive this."""


class Deadline:
    """Time left. It only ever stops a search, so a search that finishes never depended on it."""

    def __init__(self, seconds: float):
        self._start = time.monotonic()
        self._end = self._start + max(seconds, 0.0)

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._start

    @property
    def left(self) -> float:
        return max(self._end - time.monotonic(), 0.0)

    def check(self) -> None:
        if not self.left:
            raise OutOfTime

    def share(self, fraction: float) -> Deadline:
        """A clock for one step, which leaves the rest of the time to the steps after it."""
        return Deadline(self.left * fraction)

    def less(self, seconds: float) -> Deadline:
        """A deadline this much earlier, to leave time for later steps. It keeps at least half of the time."""
        left = self.left
        return Deadline(max(left - seconds, left / 2))


ENDLESS = Deadline(math.inf)
