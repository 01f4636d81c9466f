"""Offsets in plan, in the study's units: from receptors to roadways and panels, and from barriers to the road."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from china2.acoustics.geometry import feet_on, length, nearest, pieces_of
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Floats
from china2.site.plan import main_pieces, placed_ears, receptor_stations
from china2.study.model import Barrier, Point, Study
from china2.study.panels import post_stations, same_place


class NearestPanels(NamedTuple):
    """The panel nearest to a receptor, or the two that meet at the nearest post. They are numbered from 1."""

    barrier: Barrier
    numbers: tuple[int, ...]
    distance: float


def nearest_panels(study: Study) -> dict[str, NearestPanels]:
    """By receptor: among the built panels, or with none built among all that are proposed."""
    placed, ears = placed_ears(study)
    found: dict[str, NearestPanels] = {}
    for barrier in study.proposed if len(placed) else ():
        heights = barrier.overall_heights
        numbers = [
            at for at, size in enumerate(barrier.panel_lengths, 1) if size and (heights[at - 1] or not study.built)
        ]
        if not numbers:
            continue
        pieces = np.array([barrier.points[at - 1 : at + 1] for at in numbers], dtype=np.float64)
        for index, row in zip(placed, length(feet_on(ears, pieces) - ears[:, None]), strict=True):
            name, least = study.receptors[index].id, float(row.min())
            if name not in found or least < found[name].distance:
                found[name] = NearestPanels(
                    barrier, tuple(numbers[at] for at in np.flatnonzero(row < least + 1e-6)), least
                )
    return found


def roadway_distances(study: Study, points: Sequence[Point]) -> list[dict[str, float]]:
    """For each point, by roadway: the distance to its center line."""
    places = np.array(points, dtype=np.float64).reshape(-1, 3)
    found: list[dict[str, float]] = [{} for _ in points]
    for road in study.roadways if found else ():
        if len(pieces := pieces_of([road.points])):
            for own, distance in zip(found, length(nearest(places, pieces)[0] - places).tolist(), strict=True):
                own[road.id] = distance
    return found


def from_main_road(study: Study, points: Sequence[Point], knowledge: Knowledge = BUILT_IN) -> Floats | None:
    """[point, xyz]: how far each lies from the nearest main road's center line. None without a roadway."""
    roads, places = main_pieces(study, knowledge), np.array(points, dtype=np.float64).reshape(-1, 3)
    return places - nearest(places, roads)[0] if len(roads) and len(places) else None


def built_runs(barrier: Barrier) -> Iterator[tuple[float, float]]:
    """The stations at which each unbroken stretch of built panels starts and ends."""
    stations, start = post_stations(barrier), None
    for at, height in enumerate((*barrier.overall_heights, 0.0)):
        if height and start is None:
            start = stations[at]
        elif not height and start is not None:
            yield start, stations[at]
            start = None


def overruns(study: Study, barrier: Barrier, receptors: Sequence[str]) -> tuple[float, float] | None:
    """How far its built panels run past the first and the last of these receptors; negative if they stop short."""
    along = receptor_stations(study, barrier)[0] + barrier.start_station if len(placed_ears(study)[0]) else ()
    opposite = [
        float(at) for at, each in zip(along, study.receptors, strict=False) if each.id in receptors and each.placed
    ]
    if not (opposite and (runs := list(built_runs(barrier)))):
        return None
    ends = (min(opposite) - runs[0][0], runs[-1][1] - max(opposite))
    start, end = (each if abs(each) > same_place(study.units) else 0.0 for each in ends)
    return start, end
