"""The scene, a study's geometry for the spectral model: straight pieces of road, and the lines that paths cross."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from china2.acoustics.constants import load_constants as load_shared_constants
from china2.acoustics.emissions import load_emission_set
from china2.acoustics.geometry import grades, outline
from china2.acoustics.spectral.constants import Constants, load_constants
from china2.acoustics.spectral.sources import roadway_strengths, source_heights
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Floats
from china2.study.model import Barrier, Point, Roadway, SampledLine, Study

Records = NDArray[Any]

WIDEST_PIECE = math.radians(2)
"""The widest angle of road that one path stands for."""
DEPTH_PIECES = 6
"""A stretch of road that runs from near the ear to very far is cut into at least this many pieces."""
LEAST_BEND = 1e-3
"""A line across ground whose slope changes by less than this is no edge, so that merely drawing it changes nothing."""
NUDGE = (1.37e-6, 2.19e-6)
"""Meters that each ear is moved in plan, so that none is exactly on an outline or in line with a vertex."""

TERRAIN, PAVEMENT, GROUND_ZONE, TREE_ZONE, BUILDINGS, BARRIER = range(6)
"""The roles of a line. The outlines of pavement and zones are closed. Those of pavement run counterclockwise."""

_ENDS = [(name, np.float64) for name in ("x0", "y0", "z0", "x1", "y1", "z1")]
SEGMENT = np.dtype([*_ENDS, ("deck", np.float64), ("roadway", np.int64), ("strength", np.int64)], align=True)
"""`deck` is half the width of a bridge, or 0 on the ground. `strength` is a row of `Scene.strengths`."""
LINE = np.dtype(
    [
        *_ENDS,
        *((name, np.float64) for name in ("b0", "b1", "height", "berm", "cover")),
        *(("role", np.int64), ("index", np.int64), ("grounded", np.bool_), ("on_structure", np.bool_)),
    ],
    align=True,
)
"""`b0` and `b1` are the elevations from which its height is measured at each end. The rest are those of `_Line`."""
AREA = np.dtype([("ground", np.int64), ("trees", np.float64)], align=True)
"""A ground zone's place in `Scene.resistivities`, or -1 for a tree zone, which has a height."""


class _Line(NamedTuple):
    """A line's fields after its ends."""

    height: float = 0.0
    """Of a standing barrier, its berm included, or of a building row."""
    berm: float = 0.0
    """How much of a barrier's height is earth, at most."""
    cover: float = 0.0
    role: int = TERRAIN
    number: int = -1
    """A proposed panel's place among the panels, or an outline's among the areas."""
    grounded: bool = False
    """Whether its z is the ground's."""
    on_structure: bool = False


@dataclass(frozen=True, eq=False)
class Scene:
    """Everything that a level depends on but the heights of the proposed panels, in meters."""

    ears: Floats
    """[ear, x y ground height], for the receptors that have a position."""
    segments: Records
    source_heights: Floats
    strengths: Floats
    """[row, source height, band]: see `sources.roadway_strengths`."""
    lines: Records
    corners: Floats
    """[corner, xy]: where a barrier, a row or a terrain line ends, or a panel does. Roads are cut at their rays."""
    areas: Records
    """The zones, and last the roadways' pavement. Of those that hold a point, the last gives its ground."""
    resistivities: tuple[float, ...]
    """Of each type of ground on the site, that of open ground first."""
    roadway_count: int
    structure_depth: float
    constants: Constants


def scene_of(study: Study, knowledge: Knowledge = BUILT_IN) -> Scene:
    """Convert a study once. A barrier's heights must include its berm."""
    constants, meters = load_constants(knowledge), study.units.metres
    widths = [roadway.width or constants.roadways.default_width / meters for roadway in study.roadways]
    segments, strengths = _sources(study, widths, knowledge)
    grounds = [study.ground, *(zone.ground for zone in study.ground_zones)]
    of_each = [*map(constants.ground.resistivity_of, grounds), constants.ground.resistivity["pavement"]]
    resistivities = tuple(dict.fromkeys(of_each))
    areas = [(-1, zone.height * meters) for zone in study.tree_zones]
    areas += [(resistivities.index(each), 0.0) for each in of_each[1:]]
    ears = [(each.x, each.y, each.z, each.height) for each in study.receptors if each.placed]
    return Scene(
        ears=np.array(ears, dtype=np.float64).reshape(-1, 4) * meters + (*NUDGE, 0, 0),
        segments=_in_meters(np.array(segments, dtype=SEGMENT), meters),
        source_heights=np.array(source_heights(constants)),
        strengths=np.array(strengths),
        lines=_in_meters(np.array(list(_lines(study, widths)), dtype=LINE), meters),
        corners=np.unique(np.array(list(_corners(study)), dtype=np.float64).reshape(-1, 3)[:, :2], axis=0) * meters,
        areas=np.array(areas, dtype=AREA),
        resistivities=resistivities,
        roadway_count=len(study.roadways),
        structure_depth=load_shared_constants(knowledge).edges.structure_depth,
        constants=constants,
    )


def _sources(study: Study, widths: list[float], knowledge: Knowledge) -> tuple[list[tuple[float, ...]], list[Floats]]:
    """The segments that carry traffic, and their strengths. Segments that carry on in one straight line are joined."""
    emissions = load_emission_set(study.emissions, knowledge)
    segments: list[tuple[float, ...]] = []
    strengths: list[Floats] = []
    for index, roadway in enumerate(study.roadways):
        rows: dict[float, int] = {}
        for number, ((start, end), grade) in enumerate(zip(pairwise(roadway.points), grades(roadway), strict=True), 1):
            if start[:2] == end[:2] or not roadway.flows:
                continue
            grade = max(grade, 0.0) if roadway.grade else 0.0
            if grade not in rows:
                rows[grade] = len(strengths)
                strengths.append(roadway_strengths(study, roadway, emissions, grade, knowledge))
            rest = (widths[index] / 2 * roadway.is_bridge(number), index, rows[grade])
            if segments and segments[-1][3:] == (*start, *rest) and _in_line(segments[-1][:3], start, end):
                segments[-1] = (*segments[-1][:3], *end, *rest)
            else:
                segments.append((*start, *end, *rest))
    return segments, strengths


def _in_line(first: Sequence[float], middle: Point, last: Point) -> bool:
    before, after = math.dist(first, middle), math.dist(middle, last)
    straight = [start + (end - start) * before / (before + after) for start, end in zip(first, last, strict=True)]
    return math.dist(straight, middle) < 1e-6


def _lines(study: Study, widths: list[float]) -> Iterator[tuple[float, ...]]:
    for terrain in study.terrain:
        yield from _along(terrain.points, _Line(grounded=True))
    zones = [(TREE_ZONE, zone.points) for zone in study.tree_zones]
    zones += [(GROUND_ZONE, zone.points) for zone in study.ground_zones]
    for index, (role, points) in enumerate(zones):
        yield from _along((*points, points[0]), _Line(role=role, number=index))
    for roadway, width in zip(study.roadways, widths, strict=True):
        for stretch in _on_the_ground(roadway):
            yield from _along(outline(stretch, width), _Line(role=PAVEMENT, number=len(zones), grounded=True))
    for row in study.building_rows:
        if row.cover and row.height:
            yield from _along(row.points, _Line(role=BUILDINGS, height=row.height, cover=row.cover))
    first = 0
    for barrier in study.barriers:
        yield from _panels(barrier, first)
        first += 0 if barrier.existing else barrier.panel_count


def _on_the_ground(roadway: Roadway) -> Iterator[tuple[Point, ...]]:
    """The stretches of a roadway between its bridges."""
    for bridge, run in groupby(range(1, len(roadway.points)), roadway.is_bridge):
        numbers = list(run)
        if not bridge:
            yield roadway.points[numbers[0] - 1 : numbers[-1] + 1]


def _panels(barrier: Barrier, first: int) -> Iterator[tuple[float, ...]]:
    line = _Line(
        role=BARRIER,
        berm=math.inf if barrier.kind == "berm" else barrier.berm,
        grounded=not (barrier.on_structure or barrier.ground_assumed),
        on_structure=barrier.on_structure,
    )
    for index, ((start, end), base) in enumerate(zip(pairwise(barrier.points), barrier.panel_bases, strict=True)):
        height = barrier.heights[index] if barrier.existing and barrier.heights else 0.0
        panel = line._replace(height=height, number=-1 if barrier.existing else first + index)
        yield (*start, *end, base[0][2], base[1][2], *panel)


def _corners(study: Study) -> Iterator[Point]:
    for barrier in study.barriers:
        yield from barrier.points
    drawn = (line.points for line in study.terrain if not isinstance(line, SampledLine))
    for points in (*(row.points for row in study.building_rows), *drawn):
        yield from (points[0], points[-1])


def _along(points: Sequence[Point], line: _Line) -> Iterator[tuple[float, ...]]:
    return ((*start, *end, start[2], end[2], *line) for start, end in pairwise(points) if start[:2] != end[:2])


def _in_meters(records: Records, meters: float) -> Records:
    lengths = {"x0", "y0", "z0", "x1", "y1", "z1", "b0", "b1", "height", "berm", "deck"}
    for name in lengths.intersection(records.dtype.names or ()):
        records[name] *= meters
    return records
