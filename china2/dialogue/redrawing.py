"""Redrawing a barrier's line: longer at one end, or in another number of panels. Its heights are left to the caller."""

from __future__ import annotations

from typing import Literal

import numpy as np

from china2.acoustics.plan import stations
from china2.study.model import Barrier

End = Literal["start", "end"]
DIGITS = 3


def lengthened(barrier: Barrier, end: End, count: int, each: float) -> Barrier:
    """The line run straight on, and level, for `count` more panels of length `each`."""
    (x, y, z), (inner_x, inner_y, _) = barrier.points[:2] if end == "start" else barrier.points[:-3:-1]
    scale = each / barrier.panel_lengths[0 if end == "start" else -1]
    steps = (number * scale for number in range(1, count + 1))
    more = tuple((round(x + (x - inner_x) * n, DIGITS), round(y + (y - inner_y) * n, DIGITS), z) for n in steps)
    return barrier.replace(points=(*more[::-1], *barrier.points) if end == "start" else (*barrier.points, *more))


def divided(barrier: Barrier, count: int) -> Barrier:
    """A straight line in `count` equal panels."""
    along = stations(barrier)
    cuts = np.linspace(0, along[-1], count + 1)
    x, y, z = (np.interp(cuts, along, axis).round(DIGITS).tolist() for axis in zip(*barrier.points, strict=True))
    return barrier.replace(points=tuple(zip(x, y, z, strict=True)))
