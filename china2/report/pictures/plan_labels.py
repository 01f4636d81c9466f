"""The part of the plan that a picture shows, and names placed in it so that they cover nothing."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from china2.core.types import Floats
from china2.report.pictures.picture import ems

_MARGIN, _LEAST_SPAN = 0.07, 60.0
_FLATTEST, _TALLEST = 0.36, 0.95
_FRAME = 0.1
"""Inches of a picture's width that the map does not fill."""
_LEEWAY = 1.1
"""Room for bold type, and for a browser's own font."""
_SIDES = ((0, 1), (1, 0), (-1, 0), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1))


@dataclass(frozen=True, eq=False)
class Window:
    """A rectangle of the plan, by its lower left and upper right corners."""

    low: Floats
    high: Floats

    @classmethod
    def around(cls, points: Floats) -> Window:
        """Around some points with a margin, and neither too flat nor too tall for a page."""
        least, most = points[:, :2].min(axis=0), points[:, :2].max(axis=0)
        width, height = most - least + 2 * _MARGIN * max(float((most - least).max()), _LEAST_SPAN)
        width = max(width, height / _TALLEST, _LEAST_SPAN)
        half = np.array([width, max(height, width * _FLATTEST)]) / 2
        return cls((least + most) / 2 - half, (least + most) / 2 + half)

    @property
    def span(self) -> Floats:
        return self.high - self.low

    def inches_high(self, width: float) -> float:
        return float((width - _FRAME) * self.span[1] / self.span[0] + _FRAME)

    def scale(self, width: float) -> float:
        """Points on paper for a unit on the ground."""
        return float(72 * (width - _FRAME) / self.span[0])

    def holds(self, points: Floats) -> np.typing.NDArray[np.bool_]:
        return np.asarray(((points[..., :2] >= self.low) & (points[..., :2] <= self.high)).all(axis=-1))


class Lettering:
    """Finds room for names. Boxes are in points from the window's lower left corner."""

    def __init__(self, window: Window, width: float, size: float) -> None:
        self._window, self._scale, self._size = window, window.scale(width), size
        self._taken = np.zeros((0, 4))

    def keep_clear(self, points: Floats, radius: float) -> None:
        centres = (points[:, :2] - self._window.low) * self._scale
        self._taken = np.vstack([self._taken, np.hstack([centres - radius, centres + radius])])

    def place(self, name: str, spots: Floats, gap: float) -> Floats | None:
        """The middle of a free place for a name, `gap` points from the first spot that has one."""
        offsets = np.array(_SIDES) * (self._half(name) + gap) / self._scale
        return next((place for spot in spots for place in spot[:2] + offsets if self.claim(name, place)), None)

    def claim(self, name: str, middle: Floats) -> bool:
        """Take this very place for a name, if it is free."""
        centre, half = (middle[:2] - self._window.low) * self._scale, self._half(name)
        low, high = centre - half, centre + half
        inside = (low >= 1).all() and (high <= self._window.span * self._scale - 1).all()
        if not inside or ((self._taken[:, :2] < high) & (self._taken[:, 2:] > low)).all(axis=1).any():
            return False
        self._taken = np.vstack([self._taken, [*low, *high]])
        return True

    def _half(self, name: str) -> Floats:
        return np.array([ems(name, bold=False) * self._size / 2 * _LEEWAY + 1, 0.62 * self._size])
