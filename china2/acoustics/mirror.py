"""Mirrors: the straight stretches of a site's walls, and the image of the site in each."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import TypeVar

import numpy as np

from china2.acoustics.geometry import cross, directions
from china2.core.types import Flags, Floats
from china2.study.model import Barrier, BuildingRow, GroundZone, Point, Receptor, Roadway, Study, TerrainLine, TreeZone

_Line = TypeVar("_Line", TerrainLine, BuildingRow)
_Zone = TypeVar("_Zone", GroundZone, TreeZone)
_CLEAR = 0.01
"""What is nearer to a mirror than this, in the study's units, is not in front of it."""


@dataclass(frozen=True)
class Mirror:
    """One face of some panels in a row. `side` is 1 for the face on the left, and -1 for that on the right."""

    wall: Barrier
    panels: range
    side: int

    @cached_property
    def points(self) -> Floats:
        return np.array(self.wall.points[self.panels.start : self.panels.stop + 1], dtype=np.float64)

    @cached_property
    def _normal(self) -> Floats:
        ((x, y, _),) = directions(self.points[-1:] - self.points[:1])
        return np.array([-y * self.side, x * self.side, 0.0], dtype=np.float64)

    def ahead(self, points: Floats | Sequence[Point]) -> Floats:
        """How far each point is in front of the face; negative behind it."""
        distance: Floats = (np.asarray(points, dtype=np.float64) - self.points[0]) @ self._normal
        return distance

    def may_show(self, ears: Floats, pieces: Floats) -> Flags:
        """[piece]: false for those of which none of these ears, all in front, can see an image in the mirror."""
        if not len(ears):
            return np.zeros(len(pieces), dtype=np.bool_)
        along, ahead = np.cross(self._normal, (0, 0, 1)), self.ahead(pieces)
        edges, places = np.sort(self.points[[0, -1]] @ along), pieces @ along
        slopes = (edges - (ears @ along)[:, None]) / self.ahead(ears)[:, None]
        before, beyond = places < edges[0] + slopes.min() * ahead, places > edges[1] + slopes.max() * ahead
        shown: Flags = (ahead > 0).any(axis=1) & ~before.all(axis=1) & ~beyond.all(axis=1)
        return shown

    def view(self, ears: Floats, pieces: Floats) -> Floats:
        """[ear, piece]: the angle that each piece's image fills in the mirror, over the distance of its line."""
        ahead = self.ahead(pieces)
        step = ahead[:, ::-1] - ahead
        front = pieces + (np.maximum(-ahead, 0) / np.where(step, step, 1))[..., None] * (pieces[:, ::-1] - pieces)
        along, depth = np.cross(self._normal, (0, 0, 1)), self.ahead(ears)[:, None, None]
        offset, edges = (ears @ along)[:, None, None], np.sort(self.points[[0, -1]] @ along)
        hits = (front @ along - offset) * depth / (depth + np.maximum(ahead, 0))
        angles = np.arctan(np.clip(hits, edges[0] - offset, edges[1] - offset) / depth)
        images = pieces - 2 * ahead[..., None] * self._normal
        seen: Floats = np.ptp(angles, axis=2) * (ahead.max(axis=1) > 0) / line_distances(ears, images)
        return seen

    def image_study(self, site: Study, ears: Sequence[Receptor], heard: Collection[str]) -> Study:
        """The site as these ears see it in the mirror: what is in front, its image, and traffic on `heard` images.

        The site's barriers must all be standing. The mirror is the one proposed barrier, so that with nothing built
        the sound through each of its panels is what a perfect reflector of any height would send back.
        """
        roads = [part for road in site.roadways for part in self._road_parts(road)]
        walls = [part for wall in site.barriers for part in self._wall_parts(wall)]
        window = self.wall.replace(points=self._moved(self.points, 1), existing=False, heights=None, limits=())
        return site.replace(
            receptors=tuple(ears),
            roadways=(*(road.replace(traffic={}) for road in roads), *(self._image_of(it, heard) for it in roads)),
            barriers=(window, *walls, *(wall.replace(points=self._moved(wall.points, 2)) for wall in walls)),
            terrain=self._lines(site.terrain),
            building_rows=self._lines(site.building_rows),
            ground_zones=self._zones(site.ground_zones),
            tree_zones=self._zones(site.tree_zones),
        )

    def _moved(self, points: Floats | Sequence[Point], times: int) -> tuple[Point, ...]:
        """The points moved onto the mirror (once their distance from it) or to their images (twice)."""
        moved = np.asarray(points, dtype=np.float64) - times * self.ahead(points)[:, None] * self._normal
        return tuple((x, y, z) for x, y, z in moved.tolist())

    def _parts(self, points: Sequence[Point], without: range = range(0)) -> Iterator[tuple[list[int], list[Point]]]:
        """The stretches of a line that are in front: the indexes of their segments, and their points."""
        ahead = (self.ahead(points) - _CLEAR).tolist()
        segments: list[int] = []
        kept: list[Point] = []
        for index, ((start, end), (near, far)) in enumerate(zip(pairwise(points), pairwise(ahead), strict=True)):
            inside = max(near, far) > 0 and index not in without
            if inside:
                x, y, z = (a + (b - a) * near / (near - far or 1) for a, b in zip(start, end, strict=True))
                kept = kept or [start if near > 0 else (x, y, z)]
                kept.append(end if far > 0 else (x, y, z))
                segments.append(index)
            if segments and (not inside or far <= 0 or index == len(points) - 2):
                yield segments, kept
                segments, kept = [], []

    def _road_parts(self, road: Roadway) -> Iterator[Roadway]:
        for segments, points in self._parts(road.points):
            bridges = tuple(number for number, index in enumerate(segments, 1) if index + 1 in road.bridges)
            yield road.replace(points=tuple(points), bridges=bridges)

    def _image_of(self, road: Roadway, heard: Collection[str]) -> Roadway:
        return road.replace(points=self._moved(road.points, 2), traffic=road.traffic if road.id in heard else {})

    def _wall_parts(self, wall: Barrier) -> Iterator[Barrier]:
        for segments, points in self._parts(wall.points, self.panels if wall.id == self.wall.id else range(0)):
            heights = wall.heights and tuple(wall.heights[index] for index in segments)
            yield wall.replace(id=f"{wall.id} ", points=tuple(points), heights=heights, limits=())

    def _lines(self, lines: Sequence[_Line]) -> tuple[_Line, ...]:
        both: list[_Line] = []
        for line in lines:
            for _, points in self._parts(line.points):
                both += (line.replace(points=tuple(points)), line.replace(points=self._moved(points, 2)))
        return tuple(both)

    def _ring(self, corners: Sequence[Point]) -> tuple[Point, ...]:
        """The corners of the part of an area that is in front."""
        return tuple(at for _, part in self._parts((*corners, corners[0])) for at in part)

    def _zones(self, zones: Sequence[_Zone]) -> tuple[_Zone, ...]:
        both: list[_Zone] = []
        for zone in zones:
            if ring := self._ring(zone.points):
                both += (zone.replace(points=ring), zone.replace(points=self._moved(ring, 2)))
        return tuple(both)


def line_distances(ears: Floats, pieces: Floats) -> Floats:
    """[ear, piece]: the plan distance to each piece's endless line, and at least 1."""
    return np.maximum(np.abs(cross(pieces[:, 0] - ears[:, None], directions(pieces[:, 1] - pieces[:, 0]))), 1.0)


def mirrors(wall: Barrier, flatness: float) -> Iterator[Mirror]:
    """Both faces of each straight stretch of built panels. Earth sends sound upward, so a berm has none."""
    if wall.kind == "berm" or not wall.heights:
        return
    built = [bool(height and length) for height, length in zip(wall.heights, wall.panel_lengths, strict=True)]
    points = np.array(wall.points, dtype=np.float64)
    for stands, run in groupby(range(wall.panel_count), built.__getitem__):
        panels = list(run)
        for stretch in _straight(points, panels[0], panels[-1] + 1, flatness) if stands else ():
            yield from (Mirror(wall, stretch, side) for side in (1, -1))


def _straight(points: Floats, first: int, last: int, flatness: float) -> Iterator[range]:
    """The panels between two points, cut at the farthest corner until each stretch is flat (Douglas and Peucker)."""
    chord, inner = points[last] - points[first], points[first + 1 : last] - points[first]
    span = float(np.hypot(*chord[:2]))
    off = np.abs(cross(chord, inner))
    if last - first == 1 or (span and off.max() <= flatness * span):
        yield range(first, last)
    else:
        corner = first + 1 + int(off.argmax())
        yield from _straight(points, first, corner, flatness)
        yield from _straight(points, corner, last, flatness)
