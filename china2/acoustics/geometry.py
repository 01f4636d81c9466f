"""Plan geometry of points and line segments. A piece is [start or end, xyz]; only x and y count."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np

from china2.core.types import Floats, Indexes
from china2.study.model import Point, Roadway

_CLUSTER = 64


def pieces_of(lines: Iterable[tuple[Point, ...]]) -> Floats:
    """[piece, end, xyz] for some lines, without the pieces that have no length in plan."""
    ends = [(start, end) for points in lines for start, end in pairwise(points) if start[:2] != end[:2]]
    return np.array(ends, dtype=np.float64).reshape(-1, 2, 3)


def grades(roadway: Roadway) -> list[float]:
    """The climb of each of a roadway's segments in percent, rounded so that a 3% grade is 3 in any units."""
    steps = np.diff(np.array(roadway.points, dtype=np.float64), axis=0)
    run = np.hypot(steps[:, 0], steps[:, 1])
    percent = np.divide(100 * steps[:, 2], run, out=np.zeros_like(run), where=run > 0)
    return list(map(float, percent.round(4)))


def outline(points: tuple[Point, ...], width: float) -> list[Point]:
    """The closed, counterclockwise outline of a strip along a line, at the line's z. Its corners are mitered."""
    pieces = pieces_of([points])
    if not len(pieces):
        return []
    center, headings = np.vstack([pieces[:, 0], pieces[-1:, 1]]), directions(pieces[:, 1] - pieces[:, 0])
    left = np.column_stack([-headings[:, 1], headings[:, 0], np.zeros(len(pieces))])
    before, after = np.vstack([left[:1], left]), np.vstack([left, left[-1:]])
    miter = width / 2 * (before + after) / np.maximum(1 + (before * after).sum(axis=1), 0.5)[:, None]
    ring = np.vstack([center - miter, (center + miter)[::-1], center[:1] - miter[:1]])
    return [(x, y, z) for x, y, z in ring.tolist()]


def cross(one: Floats, other: Floats) -> Floats:
    """Positive where `other` points to the left of `one`."""
    return one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]


def length(vectors: Floats) -> Floats:
    return np.hypot(vectors[..., 0], vectors[..., 1])


def directions(vectors: Floats) -> Floats:
    """[vector, axis]: each vector over its length in plan."""
    return vectors / length(vectors)[:, None]


def clusters(points: Floats) -> Iterator[Indexes]:
    """The points' indexes in small groups of neighbors, so that each group can ignore what is far from it."""
    waiting = [np.arange(len(points))] if len(points) else []
    while waiting:
        group = waiting.pop()
        if len(group) <= _CLUSTER:
            yield group
        else:
            widest = np.ptp(points[group, :2], axis=0).argmax()
            waiting.extend(np.array_split(group[points[group, widest].argsort()], 2))


def nearest(points: Floats, pieces: Floats) -> tuple[Floats, Indexes]:
    """For each point, the nearest place on any piece, as xyz, and which piece that is. Of equals, the first."""
    feet, which = np.zeros((len(points), 3)), np.zeros(len(points), dtype=np.intp)
    for group in clusters(points):
        center = points[group, :2].mean(axis=0, keepdims=True)
        from_center = length(feet_on(center, pieces)[0, :, :2] - center)
        near = np.flatnonzero(from_center <= from_center.min() + 2 * length(points[group, :2] - center).max() + 1e-3)
        for part in np.array_split(group, min(len(group), 1 + len(group) * len(near) // 500_000)):
            found = feet_on(points[part], pieces[near])
            best = length(found[..., :2] - points[part, None, :2]).round(6).argmin(axis=1)
            feet[part], which[part] = found[np.arange(len(part)), best], near[best]
    return feet, which


def crossings(starts: Floats, ends: Floats, pieces: Floats) -> tuple[Floats, Floats]:
    """Where rays from `starts` through `ends` meet pieces, as [ray, piece]: NaN where they do not.

    The first array is the distance out, 1 at the ray's `end`; the second is the piece's z there.
    """
    ray, along = (ends[..., :2] - starts[..., :2])[:, None], pieces[:, 1] - pieces[:, 0]
    offset = pieces[:, 0, :2] - starts[:, None, :2]
    with np.errstate(divide="ignore", invalid="ignore"):
        out, share = cross(offset, along) / cross(ray, along), cross(offset, ray) / cross(ray, along)
    met = (out > 0) & np.isfinite(out) & (share >= -1e-7) & (share <= 1 + 1e-7)
    return np.where(met, out, np.nan), pieces[:, 0, 2] + np.where(met, share, np.nan) * along[:, 2]


def within(low: Floats, high: Floats, pieces: Floats) -> Floats:
    """The pieces that reach into a box."""
    reach = (pieces[:, :, :2].max(axis=1) >= low) & (pieces[:, :, :2].min(axis=1) <= high)
    inside: Floats = pieces[reach.all(axis=1)]
    return inside


def feet_on(points: Floats, pieces: Floats) -> Floats:
    """[point, piece, xyz]: the place on each piece that is nearest to each point."""
    along = pieces[:, 1] - pieces[:, 0]
    offset = points[:, None, :2] - pieces[:, 0, :2]
    share = (offset[..., 0] * along[:, 0] + offset[..., 1] * along[:, 1]) / length(along) ** 2
    feet: Floats = pieces[:, 0] + np.clip(share, 0, 1)[..., None] * along
    return feet
