"""Heights and lengths compared within a tolerance, and the runs of built panels in a row of heights."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

HEIGHT_DIGITS = 4
"""The decimals to which a converted height is shown, and so typed back."""
SAME_HEIGHT = 10.0**-HEIGHT_DIGITS
"""Heights this close are equal, whatever a change of units did to them."""


def shown(height: float) -> float:
    """A height without the digits that a change of units left on it."""
    return round(height, HEIGHT_DIGITS)


def exceeds(height: float, limit: float) -> bool:
    return height > limit + SAME_HEIGHT


def same(one: float, other: float) -> bool:
    return abs(one - other) <= SAME_HEIGHT


def among(height: float, heights: Sequence[float]) -> bool:
    return height in heights or snapped(height, heights) in heights


def snapped(height: float, heights: Iterable[float]) -> float:
    """The one of these heights that is the same as this one, or else this one."""
    return next((other for other in heights if abs(other - height) <= SAME_HEIGHT), height)


def runs(heights: Iterable[float], start: int = 0) -> list[range]:
    """The unbroken runs of built panels, counted from `start`."""
    found = []
    for built, panels in groupby(heights, bool):
        stop = start + len(list(panels))
        if built:
            found.append(range(start, stop))
        start = stop
    return found


def openings(heights: Iterable[float]) -> list[int]:
    """The unbuilt panels between runs, counted from 0."""
    return [at for before, after in pairwise(runs(heights)) for at in range(before.stop, after.start)]
