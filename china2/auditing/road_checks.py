"""Measuring the roadways themselves: how far they run, how low they lie, and what stands on them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from china2.acoustics.geometry import directions, length, nearest, pieces_of
from china2.auditing.plan_checks import owned_pieces
from china2.core.knowledge import Knowledge
from china2.core.types import Floats
from china2.core.units import Units
from china2.judging.results import Result
from china2.judging.site_checks import scale_of
from china2.site.plan import main_roadways, placed_ears
from china2.study.model import Roadway, Study
from china2_engine import Fact

_SAME_STRETCH = 0.5
"""A road's direction is within 60 degrees of another's when the cosine between them passes this."""
_MERGES_FT, _CARRIES_ON_FT = 20, 100
"""How near a roadway's end must be to another's line to merge with it, and to another's end to be carried on by it."""


def road_facts(study: Study) -> Iterator[Fact]:
    """The roadways that are empty, repeated or far below the site, and the panels that stand nearest to traffic."""
    scale, travelled = scale_of(study), _travelled(study)
    roads = pieces_of(each.points for each in travelled)
    busy, first_on = {each.id for each in travelled}, dict[tuple[object, ...], str]()
    for roadway in study.roadways:
        if roadway.id not in busy:
            words, width = tuple(re.findall("[a-z]+", roadway.id.lower())), roadway.width or 0.0
            yield Fact(
                "empty_road", roadway=roadway.id, words=words, width=width, apart=_apart(roadway, roads), **scale
            )
        elif (first := first_on.setdefault(_line_and_traffic(roadway), roadway.id)) != roadway.id:
            yield Fact("repeated_road", roadway=roadway.id, first=first)
    yield from _depths(study, travelled)
    yield from _nearest_panels(study, travelled)


def road_ends(result: Result, knowledge: Knowledge, key: Mapping[str, Any]) -> list[dict[str, Any]]:
    """For each main roadway, the receptor `within` reach past which the road runs on least, for its setback."""
    study = result.study
    placed, ears = placed_ears(study)
    chosen = [
        at for at, index in enumerate(placed) if result.receptors[index].impacted or result.receptors[index].first_row
    ]
    pieces, owners = owned_pieces(main_roadways(study, knowledge))
    roads, names = owned_pieces(_travelled(study))
    if not (chosen and len(pieces) and len(roads)):
        return []
    feet, which = nearest(ears[chosen], pieces)
    headings, road_headings = (directions(each[:, 1, :2] - each[:, 0, :2]) for each in (pieces, roads))
    route_of = _routes(roads, names, study.units.length_from(1.0, Units.US))
    routes = np.array([route_of[name] for name in names])
    worst: dict[str, tuple[float, dict[str, Any]]] = {}
    for piece in np.unique(which):
        alike = (abs(road_headings @ headings[piece]) > _SAME_STRETCH) & (routes == route_of.get(owners[piece], -1))
        reach = roads[alike, :, :2] @ headings[piece]
        for at in np.flatnonzero(which == piece) if reach.size else ():
            ear, name = ears[chosen[at]], owners[piece]
            station, setback = ear[:2] @ headings[piece], float(length(feet[at] - ear))
            run = min(reach.max() - station, station - reach.min())
            if 0 < setback <= key["within"] and run / setback < worst.get(name, (np.inf,))[0]:
                receptor = study.receptors[placed[chosen[at]]].id
                worst[name] = run / setback, {"roadway": name, "receptor": receptor, "run": run, "setback": setback}
    return [end for _, end in worst.values()]


def _travelled(study: Study) -> list[Roadway]:
    return [each for each in study.roadways if any(flow.volume for flow in each.traffic.values())]


def _apart(roadway: Roadway, roads: Floats) -> float | None:
    """How far a roadway mostly runs from the nearest of some roads."""
    points = np.array(roadway.points)
    return float(np.median(length(nearest(points, roads)[0] - points))) if len(roads) else None


def _line_and_traffic(roadway: Roadway) -> tuple[object, ...]:
    """One line may rightly be drawn twice: for the two directions, or for different vehicles."""
    return roadway.points, frozenset(name for name, flow in roadway.traffic.items() if flow.volume)


def _routes(pieces: Floats, names: list[str], foot: float) -> dict[str, int]:
    """A number for each roadway, shared by those that join. The other side of a divided highway does not."""
    order = {name: number for number, name in enumerate(dict.fromkeys(names))}
    owners, routes = np.array([order[name] for name in names]), np.arange(len(order))
    starts, spans = pieces[:, 0, :2], pieces[:, 1, :2] - pieces[:, 0, :2]
    first = np.flatnonzero(np.diff(owners, prepend=-1))
    last = np.flatnonzero(np.diff(owners, append=-1))
    ends, whose = np.concatenate([starts[first], pieces[last, 1, :2]]), np.concatenate([owners[first], owners[last]])
    outward, squares = directions(np.concatenate([-spans[first], spans[last]])), (spans**2).sum(axis=1)
    for end, heading, own in zip(ends, outward, whose, strict=True):
        along = np.clip(((end - starts) * spans).sum(axis=1) / squares, 0, 1)
        merges = length(starts + along[:, None] * spans - end) <= _MERGES_FT * foot
        carries_on = (length(ends - end) <= _CARRIES_ON_FT * foot) & (outward @ heading < -_SAME_STRETCH)
        routes[np.isin(routes, routes[np.concatenate([owners[merges], whose[carries_on]])])] = routes[own]
    return {name: int(routes[number]) for name, number in order.items()}


def _depths(study: Study, roadways: list[Roadway]) -> Iterator[Fact]:
    """The roadways that lie wholly below every receptor and barrier."""
    places = [(each.x, each.y, each.z) for each in study.receptors if each.placed]
    if not places:
        return
    ground = np.array([*places, *(point for barrier in study.barriers for point in barrier.points)], dtype=float)
    lowest = ground[:, 2].min()
    for roadway in roadways:
        levels = [point[2] for point in roadway.points]
        if lowest > max(levels) and len(pieces := pieces_of([roadway.points])):
            figures = {"depth": lowest - max(levels), "distance": length(nearest(ground, pieces)[0] - ground).min()}
            yield Fact("sunken_road", roadway=roadway.id, at_zero=not any(levels), **figures, **scale_of(study))


def _nearest_panels(study: Study, roadways: list[Roadway]) -> Iterator[Fact]:
    """For each barrier, the built panel whose middle is nearest to a centre line, heights included."""
    pieces, owners = owned_pieces(roadways)
    widths = {each.id: each.width or 0.0 for each in roadways}
    for barrier in study.proposed if len(pieces) else ():
        if len(built := np.flatnonzero(barrier.heights or ())):
            points = np.array(barrier.points)
            middles = (points[built] + points[built + 1]) / 2
            feet, which = nearest(middles, pieces)
            at = np.linalg.norm(feet - middles, axis=1).argmin()
            name, offset = owners[which[at]], middles[at] - feet[at]
            figures = {"to_road": length(offset), "half_width": widths[name] / 2, "above_road": offset[2]}
            yield Fact(
                "placed_panel", barrier=barrier.id, panel=built[at] + 1, roadway=name, **figures, **scale_of(study)
            )
