"""Garbage collection control: pauses Python's cycle collector while a large file is read or judged."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS_BETWEEN_SEARCHES = 200_000


@contextmanager
def collector_paused() -> Iterator[None]:
    """Readers make millions of lists and no cycles. Searching them for cycles would double the time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def ease_collector() -> None:
    """Collect cycles less often, for the rest of this process."""
    youngest, *older = gc.get_threshold()
    gc.set_threshold(max(youngest, _OBJECTS_BETWEEN_SEARCHES), *older)


@contextmanager
def collector_eased() -> Iterator[None]:
    """For work that makes some cycles, and may run for long: collect them less often."""
    thresholds = gc.get_threshold()
    ease_collector()
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
