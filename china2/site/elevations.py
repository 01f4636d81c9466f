"""Measurements of whether a site's elevations belong together, for the rules of topic `plan`."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.acoustics.geometry import length, nearest, pieces_of
from china2.core.phrases import some_names
from china2.site.plan import SitePlan
from china2.study.model import Barrier, BuildingRow, Roadway, Study, TerrainLine
from china2_engine import Fact

_TRIED = 64
"""How many receptors, of those nearest to a roadway's bounding box, are measured against it."""


def lowest_elevation(plan: SitePlan) -> Iterator[Fact]:
    """The lowest elevation of anything drawn, and all that lies there. A no-data value shows up here."""
    lows = [(each.z, each.id) for each in plan.receptors]
    lows += [(min(point[2] for point in line.points), line.id) for _, line in _lines(plan.study)]
    if lows:
        lowest = min(z for z, _ in lows)
        names = [name for z, name in lows if z == lowest]
        yield plan.fact("lowest_elevation", elevation=lowest, names=some_names(names), count=len(names))


def road_steps(plan: SitePlan) -> Iterator[Fact]:
    """For each roadway that is not level, its greatest rise or fall from one point to the next, for the run."""
    for roadway in plan.traveled:
        steps = np.diff(np.array(roadway.points, dtype=float), axis=0)
        rises, runs = abs(steps[:, 2]), length(steps)
        if rises.any():
            at = int((rises**2 / np.maximum(runs, 1)).argmax())
            yield plan.fact("road_step", roadway=roadway.id, point=at + 1, rise=rises[at], run=runs[at])


def road_offsets(plan: SitePlan) -> Iterator[Fact]:
    """Each roadway against a receptor near it."""
    for roadway in plan.traveled if plan.receptors else ():
        if len(pieces := pieces_of([roadway.points])):
            places, ends = plan.grounds[:, :2], pieces[..., :2].reshape(-1, 2)
            near = length(places - places.clip(ends.min(axis=0), ends.max(axis=0))).argsort(kind="stable")[:_TRIED]
            offsets = nearest(plan.grounds[near], pieces)[0] - plan.grounds[near]
            at = length(offsets).argmin()
            figures = {"rise": offsets[at, 2], "distance": length(offsets[at])}
            yield plan.fact("road_offset", roadway=roadway.id, receptor=plan.receptors[near[at]].id, **figures)


def line_offsets(plan: SitePlan) -> Iterator[Fact]:
    """Each barrier, terrain line and row of buildings against the road and the receptor nearest to its points."""
    roads, terrain = plan.traffic_pieces[0], pieces_of(line.points for line in plan.study.terrain)
    homes = plan.grounds[:, None] + np.array([(0, 0, 0), (0.001, 0, 0)])  # As pieces, for the quick search.
    proposed = {each.id: each for each in plan.study.proposed}
    for kind, line in _lines(plan.study) if len(roads) and plan.receptors else ():
        if kind == "roadway":
            continue
        points = np.array(line.points, dtype=float)
        to_road, to_home = points - nearest(points, roads)[0], points - nearest(points, homes)[0]
        rises, distances = np.minimum(to_road[:, 2], to_home[:, 2]), np.minimum(length(to_road), length(to_home))
        at = int((rises - distances).argmax())
        figures = {"point": at + 1, "rise": rises[at], "distance": distances[at], "to_road": length(to_road).min()}
        yield plan.fact("line_offset", line=line.id, of=kind, **figures)
        if kind == "barrier" and line.id in proposed and not proposed[line.id].on_structure and np.median(rises) > 0:
            to_terrain = points - nearest(points, terrain)[0] if len(terrain) else None
            yield plan.fact(
                "raised_line",
                barrier=line.id,
                rise=np.median(rises),
                relief=np.median(abs(to_road[:, 2] - to_home[:, 2])),
                to_terrain=None if to_terrain is None else np.median(length(to_terrain)),
                above_terrain=None if to_terrain is None else np.median(to_terrain[:, 2]),
            )


def _lines(study: Study) -> Iterator[tuple[str, Roadway | Barrier | TerrainLine | BuildingRow]]:
    """Every line that is drawn, after the name of its kind."""
    yield from (("roadway", each) for each in study.roadways)
    yield from (("barrier", each) for each in study.barriers)
    yield from (("terrain line", each) for each in study.terrain)
    yield from (("row of buildings", each) for each in study.building_rows)
