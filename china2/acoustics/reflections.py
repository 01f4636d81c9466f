"""First-order reflections from walls, by image sources. The study's own model carries each image's sound to the ear."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from pydantic import NonNegativeFloat, PositiveFloat

from china2.acoustics.constants import Cited, read_constants
from china2.acoustics.geometry import crossings, nearest, pieces_of
from china2.acoustics.ground.terrain import terrain_of
from china2.acoustics.mirror import Mirror, line_distances, mirrors
from china2.acoustics.site_model import SiteModel
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Floats, Indexes
from china2.study.model import Heights, Roadway, Study
from china2.study.policy import Share

SITES_KEPT = 4


class ReflectionConstants(Cited):
    """Every figure of reflections.yaml."""

    flatness: NonNegativeFloat
    wavelength: PositiveFloat
    zone: PositiveFloat
    sources: dict[NonNegativeFloat, Share]
    absorptive_nrc: Share
    faintest: NonNegativeFloat
    least: NonNegativeFloat


@cache
def load_constants(knowledge: Knowledge = BUILT_IN) -> ReflectionConstants:
    """The built-in constants, with those of a user's own reflections.yaml over them."""
    return read_constants(ReflectionConstants, "reflections.yaml", knowledge)


class Echo(NamedTuple):
    """What one barrier would send back if its faces were hard."""

    barrier: str
    nrc: float
    share: Floats
    """[receptor]: the reflected energy over the energy that arrives without reflections."""


class Echoes:
    """The reflections under any design. The latest are kept, since every review asks for those with nothing built."""

    def __init__(self, knowledge: Knowledge = BUILT_IN) -> None:
        self._knowledge = knowledge
        self._kept: deque[tuple[Study, tuple[Echo, ...]]] = deque(maxlen=SITES_KEPT)

    def of(self, study: Study, heights: Heights) -> tuple[Echo, ...]:
        """Those of every wall that stands under a design. No model runs unless a receptor is across a road."""
        site = _standing(study, heights)
        found = next((echoes for kept, echoes in tuple(self._kept) if kept == site), None)
        if found is None:
            found = tuple(_echoes(site, self._knowledge))
        self._kept.appendleft((site, found))
        return found


def _echoes(site: Study, knowledge: Knowledge) -> list[Echo]:
    constants = load_constants(knowledge)
    facing = list(_facing(site, constants))
    if not facing:
        return []
    ears = tuple(each.replace(build=None) for each in site.receptors)
    site = site.replace(receptors=ears, terrain=terrain_of(site), elevations=None)
    reflected: dict[tuple[str, float], Floats] = {}
    for mirror, rows, roads in facing:
        image = SiteModel(mirror.image_study(site, [site.receptors[row] for row in rows], roads), knowledge)
        energy = image.panel_energy({}) * _caught(site, mirror, _ears(image.study), constants)
        total = reflected.setdefault((mirror.wall.id, mirror.wall.nrc), np.zeros(len(site.receptors)))
        total[rows] += energy.sum(axis=1)
    heard, direct = np.unique(np.concatenate([rows for _, rows, _ in facing])), np.zeros(len(site.receptors))
    direct[heard] = SiteModel(
        site.replace(receptors=tuple(site.receptors[row] for row in heard)), knowledge
    ).build_energy
    return [Echo(*wall, energy / np.where(direct > 0, direct, np.inf)) for wall, energy in reflected.items()]


def is_reflected(study: Study, knowledge: Knowledge = BUILT_IN) -> bool:
    """Whether some receptor faces a wall across a road, under the study's own design. No model runs."""
    return any(_facing(_standing(study, study.built), load_constants(knowledge)))


def zone_share(hit: Floats, radius: Floats, foot: float, top: float) -> Floats:
    """The share of a Fresnel zone's height above the ground that lies on a face. All are heights above the ground."""
    low, high = np.maximum(hit - radius, 0), hit + radius
    share: Floats = np.maximum(np.minimum(high, top) - np.maximum(low, foot), 0) / np.maximum(high - low, 1e-9)
    return share


def _standing(study: Study, heights: Heights) -> Study:
    """The site with a design built, and with nothing of another model's."""
    barriers = tuple(
        each if each.existing else each.replace(existing=True, replaces=None, heights=_built(heights, each.id))
        for each in (study.cleared if heights or not study.from_old_wall else study).barriers
    )
    return study.replace(barriers=barriers, contributions=None, calibration=0.0, anchors=())


def _built(heights: Heights, barrier: str) -> tuple[float, ...] | None:
    return tuple(heights[barrier]) if barrier in heights else None


def _ears(study: Study) -> Floats:
    """[receptor, xyz], with NaN where there is no position."""
    return np.array([(it.x, it.y, it.z + it.height) for it in study.receptors], dtype=np.float64).reshape(-1, 3)


def _facing(site: Study, constants: ReflectionConstants) -> Iterator[tuple[Mirror, Indexes, set[str]]]:
    """Each mirror that receptors face across a road, those to which it could matter, and the roads they see in it."""
    busy = [road for road in site.roadways if road.flows]
    lines, ears = [pieces_of([road.points]) for road in busy], _ears(site)
    owners = np.repeat(np.arange(len(busy)), [len(line) for line in lines]) if busy else ()
    if not len(owners):
        return
    roads, volumes = np.concatenate(lines), np.array([_volume(road) for road in busy], dtype=np.float64)[owners]
    faintest = cache(lambda: constants.faintest * _heard_directly(ears.tobytes(), roads.tobytes(), volumes.tobytes()))
    for mirror in (each for wall in site.barriers for each in mirrors(wall, constants.flatness / site.units.metres)):
        rows = np.flatnonzero(mirror.ahead(ears) > 0)
        shown = np.flatnonzero(mirror.may_show(ears[rows], roads))
        if not len(shown):
            continue
        seen = mirror.view(ears[rows], roads[shown]) * volumes[shown]
        loud = seen.sum(axis=1) > faintest()[rows]
        if not loud.any():
            continue
        rows, seen, ahead = rows[loud], seen[loud], roads[mirror.ahead(roads).max(axis=1) > 0]
        spots = (mirror.points[0], mirror.points.mean(axis=0), mirror.points[-1])
        across = np.any([(crossings(spot[None], ears[rows], ahead)[0] < 1).any(axis=1) for spot in spots], axis=0)
        if across.any():
            yield mirror, rows[across], {busy[owner].id for owner in owners[shown][seen[across].any(axis=0)]}


def _volume(road: Roadway) -> float:
    return sum(flow.volume for flow in road.flows.values())


@lru_cache(maxsize=1)
def _heard_directly(ears: bytes, pieces: bytes, volumes: bytes) -> Floats:
    """[ear]: the traffic in open view. No wall alters it, so the latest is kept, under the bytes of its arrays."""
    view = _open_view(np.frombuffer(ears).reshape(-1, 3), np.frombuffer(pieces).reshape(-1, 2, 3))
    return view @ np.frombuffer(volumes)


def _open_view(ears: Floats, pieces: Floats) -> Floats:
    """[ear, piece]: the angle that each piece fills, over the distance of its line."""
    ends = (pieces[None, :, :, :2] - ears[:, None, None, :2]) @ np.array([1, 1j])
    view: Floats = np.abs(np.angle(ends[..., 0] * ends[..., 1].conj())) / line_distances(ears, pieces)
    return view


def _caught(site: Study, mirror: Mirror, ears: Floats, constants: ReflectionConstants) -> Floats:
    """[ear, panel]: the share of the sound bound for an ear that strikes a panel's face, and does not clear its top.

    The ray runs from the nearest point of each road to the ear, or to the top of a wall that hides the ear.
    """
    meters, wall = site.units.metres, mirror.wall
    tops = _tops(site)
    middles = (mirror.points[:-1] + mirror.points[1:]) / 2
    caught, weights = np.zeros((len(ears), len(middles))), np.zeros((len(ears), len(middles)))
    roads = [(pieces_of([road.points]), _volume(road)) for road in site.roadways]
    feet = [(nearest(middles, pieces)[0], volume) for pieces, volume in roads if volume and len(pieces)]
    to_ear = np.maximum(mirror.ahead(ears), 1e-6)[:, None]
    for column, (middle, panel) in enumerate(zip(middles, mirror.panels, strict=True)):
        out, z = crossings(middle[None], ears, tops)
        between = (out < 1) & (out * to_ear > constants.flatness / meters)
        reach = np.hstack([np.where(between, out, np.nan) * to_ear, to_ear])
        elevation = np.hstack([z, ears[:, 2:]])
        for foot, volume in feet:
            before = max(abs(float(mirror.ahead(foot[column]))), 1e-6)
            weight = volume / (before + to_ear[:, 0] + np.hypot(*(foot[column] - middle)[:2]))
            lever = before * to_ear[:, 0] / (before + to_ear[:, 0])
            radius = np.sqrt(2 * constants.zone * constants.wavelength / meters * lever)
            for height, share in constants.sources.items():
                source = foot[column, 2] + height / meters
                hit = source + before * np.nanmax((elevation - source) / (before + reach), axis=1) - middle[2]
                caught[:, column] += weight * share * zone_share(hit, radius, wall.berm, wall.overall_heights[panel])
                weights[:, column] += weight * share
    return caught / np.maximum(weights, 1e-300)


def _tops(site: Study) -> Floats:
    """[panel, end, xyz]: the top edge of every built panel."""
    edges = [
        [(x, y, z + height) for x, y, z in base]
        for wall in site.barriers
        for base, height in zip(wall.panel_bases, wall.overall_heights, strict=True)
        if height
    ]
    return np.array(edges, dtype=np.float64).reshape(-1, 2, 3)
