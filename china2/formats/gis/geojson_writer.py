"""Receptors with their results, and barriers panel by panel, as GeoJSON."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.formats.crs import to_degrees
from china2.formats.export_notes import loss_note
from china2.study.model import Point, Study
from china2.study.prices import panel_prices

HOLDS = (
    *("receptor positions", "categories and land uses", "dwellings", "first rows", "given levels", "goals"),
    *("barriers", "panel heights", "berms (they become walls)", "the coordinate system"),
    *("absorptive faces", "berms under walls"),
)
DEGREE_DIGITS = 9
Results = Mapping[str, Mapping[str, Any]]
"""Plain values to show with each receptor, by its id."""
_Shape = tuple[dict[str, Any], Sequence[Point]]


def geojson_text(study: Study, results: Results, knowledge: Knowledge) -> tuple[str, list[str]]:
    """The file, and notes on where it lies and what it cannot hold."""
    shapes = [*_receptors(study, results), *_panels(study)]
    if not shapes:
        raise InputError("nothing in the study has a position to put on a map", remedy="Give its receptors x and y.")
    xs, ys, zs = map(list, zip(*(point for _, points in shapes for point in points), strict=True))
    if study.crs:
        xs, ys = (
            [round(value, DEGREE_DIGITS) for value in axis] for axis in to_degrees(study.crs, study.units)(xs, ys)
        )
        zs = [round(z * study.units.metres, 4) for z in zs]
        where = f"Coordinates are degrees and elevations are meters; heights and areas are in {study.units.length}."
    else:
        where = (
            f"The study names no crs, so coordinates are its own, in {study.units.length}, and are not georeferenced."
        )
    coordinates = zip(xs, ys, zs, strict=True)
    features = [_feature(properties, [next(coordinates) for _ in points]) for properties, points in shapes]
    collection = {
        "type": "FeatureCollection",
        "name": study.name,
        "china2": {"units": study.units.value, "coordinates": "degrees" if study.crs else "local", "note": where},
        "features": features,
    }
    return json.dumps(collection, allow_nan=False) + "\n", [where, loss_note("This GeoJSON", HOLDS, study, knowledge)]


def _receptors(study: Study, results: Results) -> Iterator[_Shape]:
    for receptor in study.receptors:
        if receptor.x is not None and receptor.y is not None:
            given = {"feature": "receptor", "id": receptor.id, "height": receptor.height}
            given |= {"dwellings": receptor.dwellings, **results.get(receptor.id, {})}
            yield given, [(receptor.x, receptor.y, receptor.z)]


def _panels(study: Study) -> Iterator[_Shape]:
    for barrier in study.barriers:
        prices = panel_prices(study, barrier)
        for index, (ends, length) in enumerate(zip(pairwise(barrier.points), barrier.panel_lengths, strict=True)):
            height = barrier.heights[index] if barrier.heights else None
            area = None if height is None else length * height
            cost = (
                None
                if height is None or barrier.existing or not prices[index].unit_cost
                else prices[index].cost(height)
            )
            properties = {
                "feature": "barrier",
                "id": barrier.id,
                "panel": index + 1,
                "kind": barrier.kind,
                "stands": barrier.existing,
                "height": height,
                "length": round(length, 3),
                "area": area and round(area, 3),
                "cost": cost and round(cost, 2),
            }
            properties |= {key: value for key, value in (("nrc", barrier.nrc), ("berm_height", barrier.berm)) if value}
            yield properties, ends


def _feature(properties: Mapping[str, Any], points: Sequence[Point]) -> dict[str, Any]:
    shape, coordinates = ("Point", points[0]) if len(points) == 1 else ("LineString", points)
    return {"type": "Feature", "properties": properties, "geometry": {"type": shape, "coordinates": coordinates}}
