"""The scene, a study's geometry for the model: straight pieces of road and straight edges, in meters."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from china2.acoustics.constants import Constants, load_constants
from china2.acoustics.emissions import EmissionSet, load_emission_set, vehicle_strengths
from china2.acoustics.fhwa1978 import equations
from china2.acoustics.geometry import grades
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Floats
from china2.study.model import Point, Roadway, Study

Records = NDArray[Any]

TOUCHING = 1e-6
"""Meters. Nearer than this is on the line, so that rounding in a turned or moved site decides nothing."""
LONGEST_STEP = 0.2
"""The longest stretch of road that two paths stand for, as a share of its distance from the ear."""
SHORT_STEP = 0.04
"""A stretch shorter than this share of its distance needs only one path."""

GROUND, ROW, STANDING, PROPOSED = range(4)
"""The roles of an edge: a terrain line or a barrier's foot; a building row; an existing panel; a proposed one.
Those up to ROW act only where they break the line of sight."""

_ENDS = [(name, np.float64) for name in ("x0", "y0", "z0", "x1", "y1", "z1")]
SEGMENT = np.dtype([*_ENDS, ("roadway", np.int64)], align=True)
EDGE = np.dtype(
    [
        *_ENDS,
        ("role", np.int64),
        ("height", np.float64),  # of a standing panel; a row's height is already in its z
        ("row_loss", np.float64),
        ("panel", np.int64),
        ("berm", np.bool_),
        ("on_structure", np.bool_),
    ],
    align=True,
)


@dataclass(frozen=True, eq=False)
class Scene:
    """Everything that a level depends on but the heights of the proposed panels."""

    ears: Floats
    """[ear, xyz], for the receptors that have a position."""
    segments: Records
    source_heights: Floats
    """The heights above the road at which some traffic sounds, ascending."""
    strengths: Floats
    """[segment, source height]: see `emissions.source_strength`."""
    edges: Records
    roadway_count: int
    ground: Literal["soft", "hard"]
    constants: Constants


def scene_of(study: Study, knowledge: Knowledge = BUILT_IN) -> Scene:
    """Convert a study once, leaving out roadways that carry nothing and pieces that have no length."""
    constants, meters = load_constants(knowledge), study.units.metres
    emissions = load_emission_set(study.emissions, knowledge)
    source_heights = sorted(set(constants.sources.heights.values()))
    segments, strengths = [], []
    for index, roadway in enumerate(study.roadways):
        by_grade: dict[float, list[float]] = {}
        for (start, end), grade in zip(pairwise(roadway.points), grades(roadway), strict=True):
            grade = max(grade, 0.0) if roadway.grade else 0.0
            if grade not in by_grade:
                by_grade[grade] = _strengths_by_height(study, roadway, emissions, grade)
            if start != end and any(by_grade[grade]):
                segments.append((*start, *end, index))
                strengths.append(by_grade[grade])
    ears = [(each.x, each.y, each.z + each.height) for each in study.receptors if each.placed]
    return Scene(
        ears=np.array(ears, dtype=np.float64).reshape(-1, 3) * meters,
        segments=_in_meters(np.array(segments, dtype=SEGMENT), meters),
        source_heights=np.array(source_heights, dtype=np.float64),
        strengths=np.array(strengths, dtype=np.float64).reshape(-1, len(source_heights)),
        edges=_in_meters(np.array(list(_edges(study, constants)), dtype=EDGE), meters),
        roadway_count=len(study.roadways),
        ground=study.soft_or_hard,
        constants=constants,
    )


def _strengths_by_height(study: Study, roadway: Roadway, emissions: EmissionSet, grade: float = 0.0) -> list[float]:
    """The strength of a roadway's traffic at each source height, ascending."""
    heights = emissions.constants.sources.heights
    totals = dict.fromkeys(sorted(heights.values()), 0.0)
    for vehicle, strength in vehicle_strengths(study, roadway, emissions, grade).items():
        totals[heights[vehicle]] += strength
    return list(totals.values())


class _Edge(NamedTuple):
    """An edge's fields after its ends."""

    role: int
    height: float = 0.0
    row_loss: float = 0.0
    panel: int = -1
    berm: bool = False
    on_structure: bool = False


def _edges(study: Study, constants: Constants) -> Iterator[tuple[float, ...]]:
    for line in study.terrain:
        yield from _along(line.points, _Edge(GROUND))
    for row in study.building_rows:
        if loss := float(equations.first_row_loss(row.cover, constants)):
            yield from _along(tuple((x, y, z + row.height) for x, y, z in row.points), _Edge(ROW, row_loss=loss))
    panel = 0
    for barrier in study.barriers:
        if not (barrier.on_structure or barrier.ground_assumed):
            yield from _along(barrier.points, _Edge(GROUND))
        edge = _Edge(PROPOSED, berm=barrier.kind == "berm", on_structure=barrier.on_structure)
        for index, ends in enumerate(barrier.panel_bases):
            if not barrier.existing:
                yield from _along(ends, edge._replace(panel=panel))
                panel += 1
            elif barrier.heights and barrier.heights[index]:
                yield from _along(ends, edge._replace(role=STANDING, height=barrier.heights[index]))


def _along(points: tuple[Point, ...], edge: _Edge) -> Iterator[tuple[float, ...]]:
    return ((*start, *end, *edge) for start, end in pairwise(points) if start[:2] != end[:2])


def _in_meters(records: Records, meters: float) -> Records:
    for name in {"x0", "y0", "z0", "x1", "y1", "z1", "height"}.intersection(records.dtype.names or ()):
        records[name] *= meters
    return records
