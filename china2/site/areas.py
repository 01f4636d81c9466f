"""Noise study areas in plan: which receptors and barriers belong together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from china2.acoustics.geometry import crossings, directions, length, nearest, pieces_of
from china2.core.knowledge import Knowledge
from china2.core.types import Flags, Floats, Indexes
from china2.core.units import Units
from china2.site.plan import main_pieces, placed_ears
from china2.study.model import Barrier, Point, Receptor, Study
from china2_engine import Fact


@dataclass(frozen=True)
class Group:
    """Receptors that one wall system would serve, and its proposed barriers, by id."""

    receptors: tuple[str, ...]
    barriers: tuple[str, ...]


def groups_of(study: Study, knowledge: Knowledge) -> tuple[Group, ...]:
    """The separate groups of a plan's placed receptors, in order along the corridor.

    Two receptors are together if they are on one side of the road with less than the rules' gap between them along
    it, or if one proposed barrier, or two that meet, stand in front of both. With no road, the barriers stand for it.
    """
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components
    from scipy.spatial import KDTree

    placed, ears = placed_ears(study)
    roads = main_pieces(study, knowledge)
    lines = roads if len(roads) else pieces_of(each.points for each in study.proposed)
    terms = knowledge.reasoner("project").run([Fact("to_group")], ask_user=False).first("area_geometry")
    if not len(placed) or not len(lines) or terms is None:
        return ()
    gap, joint = (study.units.length_from(terms[key], Units.US) for key in ("gap", "joint"))
    feet = nearest(ears, lines)[0]
    outward = (ears - feet)[:, :2]
    pairs = KDTree(feet[:, :2]).query_pairs(gap, output_type="ndarray")
    links = [pairs[(outward[pairs[:, 0]] * outward[pairs[:, 1]]).sum(axis=1) > 0]]
    for number, barrier in enumerate(study.proposed, len(ears)):
        behind = np.flatnonzero(_behind(ears, feet, barrier))
        served = behind if len(behind) else [_nearest_ear(ears, outward, barrier, roads)]
        meets = [len(ears) + at for at, other in enumerate(study.proposed) if _apart(barrier, other) <= joint]
        links.append(np.array([(number, other) for other in (*served, *meets)]))
    ends, size = np.concatenate(links).T, len(ears) + len(study.proposed)
    labels = connected_components(coo_array((np.ones(ends.shape[1]), tuple(ends)), shape=(size, size)))[1]
    of_ears, of_barriers = labels[: len(ears)], labels[len(ears) :]
    along = feet[:, np.ptp(feet[:, :2], axis=0).argmax()]
    return tuple(
        Group(
            tuple(study.receptors[index].id for index in placed[of_ears == label]),
            tuple(each.id for each, own in zip(study.proposed, of_barriers, strict=True) if own == label),
        )
        for label in sorted(dict.fromkeys(of_ears.tolist()), key=lambda label: along[of_ears == label].min())
    )


def served_by(study: Study, barrier: Barrier, knowledge: Knowledge) -> list[Receptor]:
    """The receptors that a barrier stands in front of, or else the nearest on its side of the road."""
    placed, ears = placed_ears(study)
    if not len(placed):
        return []
    roads = main_pieces(study, knowledge)
    feet = nearest(ears, roads)[0] if len(roads) else ears
    behind: Indexes = np.flatnonzero(_behind(ears, feet, barrier))
    chosen = behind if len(behind) else [_nearest_ear(ears, (ears - feet)[:, :2], barrier, roads)]
    return [study.receptors[placed[index]] for index in chosen]


def inside(receptors: Sequence[Receptor], corners: Sequence[Point]) -> Flags:
    """[receptor]: whether it is within a polygon, or on its edge."""
    from matplotlib.path import Path

    places = np.array([(each.x, each.y) if each.placed else (np.nan, np.nan) for each in receptors], dtype=np.float64)
    outline = Path([corner[:2] for corner in (*corners, corners[0])], closed=True)
    within: Flags = outline.contains_points(places, radius=1e-6) | outline.contains_points(places, radius=-1e-6)
    return within


def _behind(ears: Floats, feet: Floats, barrier: Barrier) -> Flags:
    return np.asarray((crossings(feet, ears, pieces_of([barrier.points]))[0] <= 1).any(axis=1))


def _nearest_ear(ears: Floats, outward: Floats, barrier: Barrier, roads: Floats) -> int:
    distances = length(ears - nearest(ears, pieces_of([barrier.points]))[0])
    if len(roads):
        middle = np.array([barrier.points[len(barrier.points) // 2]])
        same_side = outward @ directions(middle - nearest(middle, roads)[0])[0, :2] > 0
        distances = np.where(same_side | ~same_side.any(), distances, np.inf)
    return int(distances.argmin())


def _apart(one: Barrier, other: Barrier) -> float:
    """The least distance between an end of one barrier and an end of another."""
    ends = [np.array([each.points[0], each.points[-1]]) for each in (one, other)]
    return float(length(ends[0][:, None] - ends[1]).min())
