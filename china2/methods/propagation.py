"""Propagation arithmetic that the construction and transit methods share."""

from __future__ import annotations

import math
from collections.abc import Callable

from china2.core.phrases import UNKNOWN, figure
from china2.judging.method_constants import MethodConstants

_SPAN = (-6.0, 9.0)
"""The powers of ten, in feet, between which a distance is sought."""


class GroundConstants(MethodConstants):
    FILE, SECTION = "methods/transit.yaml", "ground"
    slope: float
    height: float
    most: float
    confirmed: bool


def ground_factor(path_height: float, constants: GroundConstants) -> float:
    """FTA's G for soft ground, from the path's effective height in feet (FTA 2006, chapter 6)."""
    return min(constants.most, max(0.0, constants.slope * (1 - path_height / constants.height)))


def distance_where(value_at: Callable[[float], float], target: float) -> float | None:
    """The distance in feet at which a falling value reaches a target; None if it never does."""
    from scipy.optimize import brentq

    def excess(power: float) -> float:
        return value_at(math.pow(10, power)) - target

    return math.pow(10, brentq(excess, *_SPAN)) if excess(_SPAN[0]) > 0 > excess(_SPAN[1]) else None


def distance_text(distance: float | None) -> str:
    """A computed distance, to no more figures than it deserves."""
    return figure(None if distance is None else round(distance, 1))


def rounded_up(reach: float) -> float:
    """The distance at which a limit is met, rounded away from the source: to a tenth, or from 1,000 to a whole unit."""
    steps = 10 if reach < 1000 else 1
    return math.ceil(round(reach * steps, 6)) / steps


def reach_text(reach: float | None) -> str:
    return UNKNOWN if reach is None else f"{rounded_up(reach):,.12g}"
