"""A study's `elevations`: its ground model's units and coverage, and a z for whatever was given none."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from china2.acoustics.ground.raster import Raster, open_raster
from china2.acoustics.ground.terrain import ground_at
from china2.core.extras import gis_library
from china2.core.knowledge import Knowledge
from china2.core.messages import Messages
from china2.core.phrases import quoted, some_names
from china2.core.types import Floats
from china2.core.units import Units
from china2.formats.crs import SAME_UNIT, coordinate_system
from china2.parsing.document import Document, KeyPath
from china2.study.model import NO_ELEVATION, GroundModel, Point, Receptor, Roadway, Study

LINES = ("roadways", "barriers", "terrain", "building_rows")
_DIGITS = 3
_MOST_STEPS = 2_000


def with_ground(
    study: Study, fields: Mapping[str, Any], document: Document, knowledge: Knowledge
) -> tuple[Study, list[str]]:
    """The study on its ground model, and notes on how it was read. `fields` tell what was given no z."""
    assert study.elevations is not None
    words, written = Messages(knowledge, "ground.yaml"), study.elevations
    if study.crs:
        coordinate_system(study.crs, document.file)
    raster = open_raster(written.file, study.crs, study.units)
    _check_overlap(study, raster, document)
    units, why = _vertical_units(written, raster, study.units, words)
    tolerance = written.tolerance or study.units.length_from(words.number("tolerance"), Units.US)
    study = study.replace(elevations=GroundModel(file=raster.file, units=units, tolerance=tolerance))
    draped = _Draping(study, raster, document)
    bare = ["z" not in each for each in fields["receptors"]]
    warnings = list(_doubts(study, raster, bare, words))
    if why == "assumed":
        warnings.append(words("assumed_units", file=written.file.name))
    changes = {kind: tuple(draped.lines(kind, fields.get(kind, ()))) for kind in LINES}
    study = study.replace(receptors=tuple(draped.receptors(bare)), warnings=(*study.warnings, *warnings), **changes)
    notes = [words("read", file=written.file.name, unit=units.length, why=words(f"units_from.{why}"))]
    if raster.system is None or not study.crs:
        notes.append(words("no_map" if raster.system is None else "no_crs", file=written.file.name))
    if draped.names:
        notes.append(words("filled", file=written.file.name, names=some_names(draped.names)))
    return study, notes


def _vertical_units(written: GroundModel, raster: Raster, own: Units, words: Messages) -> tuple[Units, str]:
    """The unit of the elevations, and the key of the words that say how it is known."""
    if written.units:
        return written.units, "study"
    axes = raster.system.axis_info if raster.system is not None else []
    sizes = {axis.direction == "up": axis.unit_conversion_factor for axis in axes}
    for units in Units:
        if raster.band_unit.lower() in words[f"band_units.{units.value}"]:
            return units, "file"
        if abs(sizes.get(True, 0) / units.metres - 1) < SAME_UNIT:
            return units, "file"
    if not axes:
        return own, "plan"
    if abs(sizes[False] / Units.US.metres - 1) < SAME_UNIT:
        return Units.US, "map"
    return Units.METRIC, "map" if own is Units.METRIC else "assumed"


def _places(receptors: Sequence[Receptor]) -> Floats:
    return np.array([(each.x, each.y, each.z) for each in receptors], dtype=np.float64).reshape(-1, 3)


def _extent(places: Floats) -> str:
    low, high = places.min(axis=0), places.max(axis=0)
    return f"x {low[0]:,.0f} to {high[0]:,.0f} and y {low[1]:,.0f} to {high[1]:,.0f}"


def _check_overlap(study: Study, raster: Raster, document: Document) -> None:
    places = _places([each for each in study.receptors if each.placed])
    if len(places) and not raster.covers(places).any():
        cause = (
            f"the ground model {raster.file.name} misses the site: in the study's coordinates it covers "
            f"{_extent(raster.corners)}, but the receptors lie at {_extent(places)}"
        )
        raise document.error(("elevations",), cause, "Check the study's crs and units, or give a model of this site.")


def _doubts(study: Study, raster: Raster, bare: Sequence[bool], words: Messages) -> Iterator[str]:
    """Warnings on the receptors that have a z of their own: those off the model, and those that disagree with it."""
    given = [each for each, has_none in zip(study.receptors, bare, strict=True) if each.placed and not has_none]
    if not given:
        return
    misses, unit, name = _places(given)[:, 2] - ground_at(study, _places(given)), study.units.length, raster.file.name
    if off := [each.id for each, miss in zip(given, misses, strict=True) if math.isnan(miss)]:
        yield words("uncovered", file=name, names=some_names(off))
    most = study.units.length_from(words.number("agrees_within"), Units.US)
    if apart := [each.id for each, miss in zip(given, misses, strict=True) if abs(miss) > most]:
        yield words("disagrees", file=name, names=some_names(apart), most=float(np.nanmax(abs(misses))), unit=unit)


class _Draping:
    """Gives elevations, and keeps the names of what got one."""

    def __init__(self, study: Study, raster: Raster, document: Document) -> None:
        self.study, self.raster, self.document = study, raster, document
        self.names: list[str] = []

    def _ground(self, places: Floats, owners: Sequence[tuple[KeyPath, str]]) -> list[float]:
        z = ground_at(self.study, places)
        for at in np.flatnonzero(np.isnan(z))[:1]:
            (path, name), where = owners[at], f"x {places[at, 0]:,.0f}, y {places[at, 1]:,.0f}"
            fault = "has no data at" if self.raster.covers(places[at : at + 1])[0] else "does not reach"
            cause = f"{quoted(name)} has no z, and the ground model {self.raster.file.name} {fault} {where}"
            raise self.document.error(path, cause, "Give it a z there, or give a ground model that covers it.")
        return [round(each, _DIGITS) + 0.0 for each in z.tolist()]

    def receptors(self, bare: Sequence[bool]) -> list[Receptor]:
        receptors = list(self.study.receptors)
        rows = [row for row, each in enumerate(receptors) if each.placed and bare[row]]
        owners: list[tuple[KeyPath, str]] = [(("receptors", row), receptors[row].id) for row in rows]
        for row, z in zip(rows, self._ground(_places([receptors[row] for row in rows]), owners), strict=True):
            receptors[row] = receptors[row].replace(z=z)
            self.names.append(receptors[row].id)
        return receptors

    def lines(self, kind: str, written: Sequence[Mapping[str, Any]]) -> Iterator[Any]:
        for index, (line, entry) in enumerate(zip(getattr(self.study, kind), written, strict=True)):
            bare = [point[2] is NO_ELEVATION for point in entry["points"]]
            if any(bare):
                self.names.append(line.id)
            yield self._line(line, bare, (kind, index, "points")) if any(bare) else line

    def _line(self, line: Any, bare: Sequence[bool], path: KeyPath) -> Any:
        """A deck runs straight between the known points on either side, since a ground model shows what is under it."""
        if getattr(line, "on_structure", False):
            cause = f"{quoted(line.id)} is on structure and has no z, but a ground model shows only the ground below it"
            raise self.document.error(path, cause, "Give its points the deck's elevations.")
        points, bridges = np.array(line.points, dtype=np.float64), getattr(line, "bridges", ())
        aloft = np.array([has_none and at in bridges and at + 1 in bridges for at, has_none in enumerate(bare)])
        rows = np.flatnonzero(bare & ~aloft)
        points[rows, 2] = self._ground(points[rows], [(path, line.id)] * len(rows))
        along = np.cumsum([0, *(math.dist(*ends) for ends in pairwise(points[:, :2]))])
        points[aloft, 2] = np.interp(along[aloft], along[~aloft], points[~aloft, 2]).round(_DIGITS)
        line = line.replace(points=tuple(map(tuple, points.tolist())))
        return self._following(line, bare) if isinstance(line, Roadway) else line

    def _following(self, road: Roadway, bare: Sequence[bool]) -> Roadway:
        """The roadway with a point wherever the ground departs from a segment that was given no z at either end."""
        points, bridges = [road.points[0]], []
        for number, (start, end) in enumerate(pairwise(road.points), 1):
            if road.is_bridge(number):
                bridges.append(len(points))
            elif bare[number - 1] and bare[number]:
                points += self._bends(start, end)
            points.append(end)
        return road.replace(points=tuple(points), bridges=tuple(bridges))

    def _bends(self, start: Point, end: Point) -> list[Point]:
        assert self.study.elevations is not None
        run = math.dist(start[:2], end[:2])
        steps = min(math.ceil(run * self.study.units.metres / 5), _MOST_STEPS)
        if steps < 2:
            return []
        places = np.linspace(start, end, steps + 1)
        z = ground_at(self.study, places)
        profile = np.column_stack([np.linspace(0, run, steps + 1), np.where(np.isnan(z), places[:, 2], z)])
        line = gis_library("shapely").LineString(profile)
        kept = np.array(line.simplify(self.study.elevations.tolerance, preserve_topology=False).coords)[1:-1]
        bends = np.column_stack([places[(kept[:, 0] / run * steps).round().astype(int), :2], kept[:, 1]])
        return [(x, y, z) for x, y, z in bends.round(_DIGITS).tolist()]
