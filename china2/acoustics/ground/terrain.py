"""A study's terrain from its ground model: elevations at places, and the edges of a surface under its paths."""

from __future__ import annotations

from collections.abc import Collection
from functools import lru_cache
from typing import Any

import numpy as np

from china2.acoustics.geometry import clusters, pieces_of
from china2.acoustics.ground.raster import TILE, Raster, Tile, open_raster
from china2.core.extras import gis_library
from china2.core.types import Floats
from china2.core.units import Units
from china2.study.model import GroundModel, Point, Roadway, SampledLine, Study, TerrainLine

REACH_M = 1_000.0
"""The ground is followed along paths to the roads within this distance of a receptor."""
VERGE_M = 3.0
"""Within this distance of a pavement, the roadway's own elevations give the ground."""
ON_THE_GROUND_M = 0.1
"""A point this near to the model's elevation stands on it."""
UNKNOWN_WIDTH_M = 7.3
"""Two lanes: the pavement that is kept clear where a roadway gives no width."""


def ground_at(study: Study, places: Floats) -> Floats:
    """[place]: the ground model's elevation in the study's units. NaN where it has none, or if the study has none."""
    if (model := study.elevations) is None:
        return np.full(len(places), np.nan)
    return open_raster(model.file, study.crs, study.units).at(places[:, :2]) * _z_scale(model, study.units)


def on_the_ground(study: Study, places: Floats, otherwise: Floats) -> Floats:
    """[place]: the ground model's elevation where there is one, and elsewhere the given one."""
    z = ground_at(study, places)
    return np.where(np.isnan(z), otherwise, z)


def ground_model_under(study: Study, barriers: Collection[str]) -> str | None:
    """The name of the ground model's file, if these barriers stand on it at every post."""
    posts = np.array([point for each in study.barriers if each.id in barriers for point in each.points])
    if study.elevations is None or not len(posts):
        return None
    on_it = np.abs(ground_at(study, posts[:, :2]) - posts[:, 2]) * study.units.metres <= ON_THE_GROUND_M
    return study.elevations.file.name if on_it.all() else None


def terrain_of(study: Study) -> tuple[TerrainLine, ...]:
    """The study's terrain lines, and one for each edge of its ground model's surface between receptors and roads."""
    if (model := study.elevations) is None:
        return study.terrain
    ears = tuple(dict.fromkeys((it.x, it.y) for it in study.receptors if it.x is not None and it.y is not None))
    roads = tuple((road.points, road.flows != {}, *_paved(road, study.units)) for road in study.roadways)
    return (*study.terrain, *_lines(open_raster(model.file, study.crs, study.units), model, study.units, ears, roads))


def _z_scale(model: GroundModel, units: Units) -> float:
    return units.length_from(1.0, model.units or units)


def _paved(road: Roadway, units: Units) -> tuple[float, tuple[bool, ...]]:
    """How far from its center line a roadway gives the ground, and which of its segments are not bridges."""
    half = (road.width or UNKNOWN_WIDTH_M / units.metres) / 2 + VERGE_M / units.metres
    return half, tuple(not road.is_bridge(number) for number in range(1, len(road.points)))


_Road = tuple[tuple[Point, ...], bool, float, tuple[bool, ...]]


@lru_cache(maxsize=8)
def _lines(
    raster: Raster, model: GroundModel, units: Units, ears: tuple[tuple[float, float], ...], roads: tuple[_Road, ...]
) -> tuple[TerrainLine, ...]:
    shapely, scale = gis_library("shapely", model.file), _z_scale(model, units)
    traveled = pieces_of(points for points, has_traffic, _, _ in roads if has_traffic)
    if not (ears and len(traveled)):
        return ()
    region = _under_paths(shapely, np.array(ears), traveled, REACH_M / units.metres)
    tolerance = (model.tolerance or 0.3048 / units.metres) / scale
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)], dtype=np.float64)
    found = [
        _tile_edges(raster, tile, tolerance)
        for tile in raster.tiles_around(shapely.get_coordinates(region))
        if region.intersects(shapely.Polygon(raster.places((square + tile) * TILE)))
    ]
    edges = np.unique(np.concatenate([np.zeros((0, 2, 3)), *found]), axis=0) * (1, 1, scale)
    edges = edges[shapely.intersects(region, shapely.linestrings(edges))] if len(edges) else edges
    strips = [
        shapely.LineString(points[at : at + 2]).buffer(half, quad_segs=2)
        for points, _, half, grounded in roads
        for at in np.flatnonzero(grounded)
    ]
    pavement = shapely.union_all([each for each in strips if region.intersects(each)])
    return tuple(
        SampledLine.model_construct(id=model.file.name, points=tuple(map(tuple, ends)))
        for ends in _outside(shapely, edges, pavement).round(4).tolist()
    )


def _under_paths(shapely: Any, ears: Floats, roads: Floats, reach: float) -> Any:
    """The area that paths cross: for each group of neighbors, the hull of them and of the roads within reach."""
    lines, hulls = shapely.multilinestrings(shapely.linestrings(roads[..., :2])), []
    for group in clusters(ears):
        near = shapely.clip_by_rect(lines, *(ears[group].min(axis=0) - reach), *(ears[group].max(axis=0) + reach))
        hulls.append(shapely.multipoints(np.vstack([ears[group], shapely.get_coordinates(near)])).convex_hull)
    region = shapely.union_all(shapely.buffer(hulls, reach / 1000, quad_segs=1))
    shapely.prepare(region)
    return region


@lru_cache(maxsize=2048)
def _tile_edges(raster: Raster, tile: Tile, tolerance: float) -> Floats:
    from china2.acoustics.ground.triangulation import triangle_edges

    ends = triangle_edges(raster.samples(tile), tolerance).reshape(-1, 3)
    return np.column_stack([raster.places(ends[:, :2] + np.array(tile) * TILE), ends[:, 2]]).reshape(-1, 2, 3)


def _outside(shapely: Any, edges: Floats, area: Any) -> Floats:
    """The parts of edges that lie outside an area."""
    if not len(edges):
        return edges
    shapely.prepare(area)
    lines = shapely.linestrings(edges[..., :2])
    cut = shapely.intersects(area, lines)
    parts, owners = shapely.get_parts(shapely.difference(lines[cut], area), return_index=True)
    kept = shapely.length(parts) > 1e-3
    parts, whole = parts[kept], edges[cut][owners[kept]]
    ends = np.stack([shapely.get_coordinates(shapely.get_point(parts, end)) for end in (0, -1)], axis=1)
    along = whole[:, 1:] - whole[:, :1]
    shares = np.linalg.norm(ends - whole[:, :1, :2], axis=2) / np.linalg.norm(along[..., :2], axis=2)
    return np.concatenate([edges[~cut], whole[:, :1] + shares[..., None] * along])
