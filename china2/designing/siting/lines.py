"""Drawing a wall's line along a frontage, clear of roads, receptors and standing walls."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from china2.acoustics.geometry import cross, crossings, length, nearest, pieces_of
from china2.core.types import Floats
from china2.designing.siting.frontages import Frontage
from china2.study.model import Point, Study

ALONGSIDE = 0.7
"""A roadway whose sine to a section is more than this runs alongside the highway, as a ramp does, and not across it."""
STEEPEST_JOG = 0.5
"""How fast a line may move out from the road, to pass a ramp, for each unit along it."""
DIGITS = 2


@dataclass(frozen=True)
class Clearances:
    """How far a line keeps from a road's edge and from any receptor, and the width of a road that states none."""

    road: float
    receptor: float
    road_width: float


class GroundSurface:
    """What a line must keep clear of, and what is known of the ground's height."""

    def __init__(self, study: Study, clearances: Clearances) -> None:
        self.clearances = clearances
        by_roadway = [pieces_of([roadway.points]) for roadway in study.roadways]
        widths = [roadway.width or clearances.road_width for roadway in study.roadways]
        self._roads = np.concatenate(by_roadway)
        self._half_widths = np.repeat(np.array(widths) / 2, list(map(len, by_roadway)))
        self._receptors = np.array([(each.x, each.y, each.z) for each in study.receptors if each.placed], dtype=float)
        self._terrain = pieces_of(line.points for line in study.terrain)
        self._solid = pieces_of(
            [*(each.points for each in study.barriers), *(row.points for row in study.building_rows)]
        )

    def beside_road(self, frontage: Frontage) -> Floats:
        """[post]: the offset just outside the last roadway that runs alongside, short of the homes."""
        posts = frontage.at(np.zeros(len(frontage.feet)))
        out = crossings(posts - frontage.outward, posts, self._roads)[0] - 1
        along = self._roads[:, 1] - self._roads[:, 0]
        sine = np.abs(cross(frontage.outward[:, None], along)) / length(along)
        edge = out + (self._half_widths + self.clearances.road) / np.maximum(sine, ALONGSIDE)
        between = (sine > ALONGSIDE) & (edge < self._front(frontage) - self.clearances.receptor)
        own = self._half_widths[nearest(posts, self._roads)[1]] + self.clearances.road
        offsets = np.maximum(own, np.where(between, edge, 0).max(axis=1))
        offsets = np.max([np.pad(offsets, 1, mode="edge")[at : at + len(offsets)] for at in range(3)], axis=0)
        apart = length(frontage.feet[:, None] - frontage.feet)
        eased: Floats = (offsets - STEEPEST_JOG * apart).max(axis=1)
        return eased

    def near_homes(self, frontage: Frontage) -> Floats:
        """[post]: the offset just short of the foremost receptor."""
        return np.maximum(self._front(frontage) - self.clearances.receptor, self.beside_road(frontage))

    def along_high_ground(self, frontage: Frontage, least_rise: float) -> Floats | None:
        """[post]: the offset of the terrain, if any, that stands highest over a slope from road to homes."""
        nearest_road, nearest_homes = self.beside_road(frontage), self.near_homes(frontage)
        out, z = self._terrain_crossed(frontage)
        slope = (self._homes_z(frontage) - frontage.feet[:, 2]) / self._front(frontage)
        rise = np.nan_to_num(z - frontage.feet[:, 2:] - out * slope[:, None], nan=-np.inf)
        rise[~(out < self._front(frontage))] = -np.inf
        high = np.flatnonzero(rise.max(axis=1, initial=-np.inf) >= least_rise)
        if len(high) < 2:
            return None
        crest = np.interp(np.arange(len(rise)), high, out[high, rise[high].argmax(axis=1)])
        offsets: Floats = np.clip(crest, nearest_road, nearest_homes)
        return offsets

    def runs(self, frontage: Frontage, offsets: Floats) -> Iterator[tuple[Point, ...]]:
        """The line at these offsets, on the ground, broken wherever a panel would not be clear.

        A run that faces no home is left out, unless a single panel parts it from one that does. Later lines keep
        clear of these.
        """
        points = np.column_stack([frontage.at(offsets), self._elevations(frontage, offsets)]).round(DIGITS)
        forward = (np.diff(points[:, :2], axis=0) * np.diff(frontage.feet[:, :2], axis=0)).sum(axis=1) > 0
        clear = [bool(forward[at]) and self._is_clear(points[at : at + 2]) for at in range(len(points) - 1)]
        opposite = frontage.place(frontage.homes)[0]
        runs = [list(group) for is_clear, group in groupby(range(len(clear)), key=clear.__getitem__) if is_clear]
        facing = [run for run in runs if ((opposite >= run[0]) & (opposite <= run[-1] + 1)).any()]
        for run in runs:
            adjoining = any(run[0] - other[-1] <= 2 and other[0] - run[-1] <= 2 for other in facing)
            if len(run) > 1 and (adjoining or not facing):
                line = tuple((x, y, z) for x, y, z in points[run[0] : run[-1] + 2].tolist())
                self._solid = np.concatenate([self._solid, pieces_of([line])])
                yield line

    def _front(self, frontage: Frontage) -> float:
        """The offset of the foremost of the frontage's homes."""
        return max(float(frontage.place(frontage.homes)[1].min()), 1e-6)

    def _homes_z(self, frontage: Frontage) -> Floats:
        """[post]: the ground at the front of the homes, from the nearest of them."""
        front = frontage.at(np.full(len(frontage.feet), self._front(frontage)))
        weights = 1 / (length(front[:, None] - frontage.homes[:, :2]) ** 4 + 1e-9)
        elevations: Floats = weights @ frontage.homes[:, 2] / weights.sum(axis=1)
        return elevations

    def _terrain_crossed(self, frontage: Frontage) -> tuple[Floats, Floats]:
        return crossings(frontage.feet[:, :2], frontage.feet[:, :2] + frontage.outward, self._terrain)

    def _elevations(self, frontage: Frontage, offsets: Floats) -> Floats:
        """[post]: the ground, straight between the edge of the nearest road, any terrain lines and the homes."""
        places, front = frontage.at(offsets), self._front(frontage)
        edges = self.beside_road(frontage) - self.clearances.road
        roads_z = nearest(frontage.at(edges), self._roads)[0][:, 2]
        (out, z), homes_z, elevations = self._terrain_crossed(frontage), self._homes_z(frontage), np.zeros(len(places))
        for post, offset in enumerate(offsets):
            between = (out[post] > edges[post]) & (out[post] < front)
            known = sorted(
                [
                    (edges[post], roads_z[post]),
                    *zip(out[post, between], z[post, between], strict=True),
                    (front, homes_z[post]),
                ]
            )
            elevations[post] = np.interp(offset, *zip(*known, strict=True))
        return elevations

    def _is_clear(self, panel: Floats) -> bool:
        """Whether a panel crosses nothing, and keeps at least half its clearances."""
        met: Floats = crossings(panel[:1], panel[1:], np.concatenate([self._roads, self._solid]))[0]
        if (met <= 1).any():
            return False
        room = _distances(panel, self._roads) - self._half_widths
        beside = length(self._receptors - nearest(self._receptors, panel[None])[0]) < self.clearances.receptor / 2
        return bool(room.min() >= self.clearances.road / 2) and not beside.any()


def _distances(panel: Floats, pieces: Floats) -> Floats:
    """[piece]: the distance in plan between a panel and pieces that it does not cross."""

    def to_pieces(points: Floats, starts: Floats, ends: Floats) -> Floats:
        along, offset = (ends - starts)[..., :2], (points - starts)[..., :2]
        share = np.clip((offset * along).sum(axis=-1) / length(along) ** 2, 0, 1)
        return length(offset - share[..., None] * along)

    from_panel = [to_pieces(end, pieces[:, 0], pieces[:, 1]) for end in panel]
    from_pieces = [to_pieces(pieces[:, end], panel[0], panel[1]) for end in (0, 1)]
    least: Floats = np.min([*from_panel, *from_pieces], axis=0)
    return least
