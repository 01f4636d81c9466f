"""Finding the stretches of road that impacted homes face. Lengths are in the study's units."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from china2.acoustics.geometry import length, nearest
from china2.core.types import Floats, Indexes

MOST_POSTS = 1_000
MOST_PANELS = 60
"""Along a longer frontage the panels grow, so that each line can be proven in the time allowed."""


@dataclass(frozen=True, eq=False)
class Frontage:
    """Evenly spaced sections across one side of a road, each running from the road towards the homes."""

    feet: Floats
    """[post, xyz] on the nearest centre line."""
    outward: Floats
    """[post, xy], of unit length."""
    homes: Floats
    """[home, xyz]: the ground at the receptors that the sections are for."""

    def at(self, offsets: Floats) -> Floats:
        """[post, xy] at these distances from the road."""
        places: Floats = self.feet[:, :2] + offsets[:, None] * self.outward
        return places

    def place(self, points: Floats) -> tuple[Indexes, Floats]:
        """For each point, the post that it is opposite and its distance out from the road, negative across it."""
        away = points[:, None, :2] - self.feet[:, :2]
        posts = length(away).argmin(axis=1)
        return posts, (away[np.arange(len(points)), posts] * self.outward[posts]).sum(axis=1)


def frontages(
    homes: Floats, roads: Floats, panel: float, setbacks_past: float, sharpest_turn: float
) -> Iterator[Frontage]:
    """The frontages of these homes, each running `setbacks_past` times a home's setback beyond the last.

    A turn of more than `sharpest_turn` degrees between two posts ends a frontage.
    """
    setbacks = length(homes - nearest(homes, roads)[0])
    waiting = [int(home) for home in setbacks.argsort(kind="stable") if setbacks[home] > 0]
    while waiting:
        seed, step = waiting[0], panel
        feet, outward = _trace(homes[seed], roads, step, math.cos(math.radians(sharpest_turn)))
        side = Frontage(feet, outward, homes[waiting])
        posts, offsets = side.place(side.homes)
        facing = np.abs(offsets - setbacks[waiting]) <= step
        facing[0] = True
        for first, last, members in _stretches(posts, facing, setbacks[waiting] * setbacks_past / step, len(feet)):
            stride = math.ceil((last - first) / MOST_PANELS) or 1
            kept = sorted({*range(first, last, stride), last})
            if len(kept) > 1:
                yield Frontage(feet[kept], outward[kept], side.homes[members])
        waiting = [home for home, served in zip(waiting, facing, strict=True) if not served]


def _trace(home: Floats, roads: Floats, step: float, least_cosine: float) -> tuple[Floats, Floats]:
    """Follow the road both ways from a home, keeping to its side and to the outermost lane."""
    foot = nearest(home[None], roads)[0][0]
    setback = float(length(home - foot))
    start, apart = (foot, (home - foot)[:2] / setback), min(setback, step)
    back, ahead = (list(_march(*start, roads, apart, way * step, least_cosine)) for way in (-1, 1))
    posts = [*reversed(back), start, *ahead]
    return np.array([foot for foot, _ in posts]), np.array([outward for _, outward in posts])


def _march(
    foot: Floats, outward: Floats, roads: Floats, apart: float, step: float, least_cosine: float
) -> Iterator[tuple[Floats, Floats]]:
    first = outward
    for _ in range(MOST_POSTS):
        ahead = foot[:2] + apart * outward + step * np.array([-outward[1], outward[0]])
        next_foot = nearest(ahead[None], roads)[0][0]
        away = ahead - next_foot[:2]
        if (
            away @ outward <= least_cosine * length(away)
            or away @ first < 0
            or length(next_foot - foot) < abs(step) / 2
        ):
            return
        foot, outward = next_foot, away / length(away)
        yield foot, outward


def _stretches(
    posts: Indexes, facing: NDArray[np.bool_], reach: Floats, count: int
) -> list[tuple[int, int, list[int]]]:
    """The runs of posts within reach of some home, each with its homes."""
    spans = sorted(
        (
            max(0, math.floor(posts[home] - reach[home] - 0.5)),
            min(count - 1, math.ceil(posts[home] + reach[home] + 0.5)),
            home,
        )
        for home in map(int, np.flatnonzero(facing))
    )
    merged: list[tuple[int, int, list[int]]] = []
    for first, last, home in spans:
        if merged and first <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(last, merged[-1][1]), [*merged[-1][2], home])
        else:
            merged.append((first, last, [home]))
    return merged
