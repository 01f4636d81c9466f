"""Measuring where receptors, roads and walls stand to one another, for the rules that look for slips in a plan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from china2.acoustics.geometry import clusters, crossings, length, nearest, pieces_of
from china2.core.knowledge import Knowledge
from china2.core.types import Floats, Indexes
from china2.judging.dwelling_counts import counted
from china2.judging.results import Result
from china2.judging.site_checks import scale_of
from china2.site.plan import placed_ears, road_feet
from china2.study.model import Barrier, Roadway, Study, TerrainLine
from china2_engine import Fact

NEIGHBOURS = 4

Line = Roadway | Barrier | TerrainLine


def owned_pieces(lines: Sequence[Line]) -> tuple[Floats, list[str]]:
    """The pieces of some lines, and the id of the line that each belongs to."""
    pieces = [pieces_of([line.points]) for line in lines]
    owners = [line.id for line, own in zip(lines, pieces, strict=True) for _ in own]
    return np.concatenate([np.zeros((0, 2, 3)), *pieces]), owners


def placing_facts(result: Result, knowledge: Knowledge) -> Iterator[Fact]:
    """Everything that takes a plan to tell."""
    study = result.study
    placed, ears = placed_ears(study)
    if len(placed):
        yield from _depths(study, placed, ears)
    if len(placed) and study.roadways:
        yield Fact("drawn_roads", **scale_of(study))
        yield from _nearest_roads(study, placed, ears)
        for index, (barrier, across) in unshielded(result, knowledge).items():
            yield Fact("unshielded_receptor", receptor=study.receptors[index].id, barrier=barrier, across=across)
    yield from _crossings(study)


def _nearest_roads(study: Study, placed: Indexes, ears: Floats) -> Iterator[Fact]:
    """Roadways of one width are searched together, so that the nearest edge is found and not the nearest middle."""
    found = []
    for width in sorted({roadway.width or 0.0 for roadway in study.roadways}):
        pieces, owners = owned_pieces([roadway for roadway in study.roadways if (roadway.width or 0.0) == width])
        feet, which = nearest(ears, pieces)
        found.append((width / 2, length(feet - ears), feet[:, 2], [owners[piece] for piece in which]))
    best = np.argmin([distances - half for half, distances, _, _ in found], axis=0)
    for at, index in enumerate(placed):
        (half, distances, levels, names), receptor = found[best[at]], study.receptors[index]
        figures = {"to_road": distances[at], "half_width": half, "above_road": receptor.z - levels[at]}
        yield Fact("placed_receptor", receptor=receptor.id, roadway=names[at], **figures, **scale_of(study))


def _depths(study: Study, placed: Indexes, ears: Floats) -> Iterator[Fact]:
    """The ears that are lower than the nearest line on the ground."""
    lines: list[Line] = [*study.roadways, *study.terrain, *(each for each in study.barriers if not each.on_structure)]
    if not lines:
        return
    pieces, owners = owned_pieces(lines)
    feet, which = nearest(ears, pieces)
    grounds = np.array([study.receptors[index].z for index in placed])
    for at in np.flatnonzero(feet[:, 2] > ears[:, 2]):
        apart = length(ears - ears[at])
        others = np.flatnonzero(apart > 0)
        near = others[np.argpartition(apart[others], NEIGHBOURS)[:NEIGHBOURS]] if len(others) > NEIGHBOURS else others
        depth = feet[at, 2] - ears[at, 2]
        yield Fact(
            "sunken_receptor",
            receptor=study.receptors[placed[at]].id,
            line=owners[which[at]],
            depth=depth,
            distance=length(feet[at] - ears[at]),
            below_all=min(depth, grounds[near].min() - ears[at, 2]) if len(near) else 0.0,
            **scale_of(study),
        )


def unshielded(result: Result, knowledge: Knowledge) -> dict[int, tuple[str, bool]]:
    """By index, the homes with a proposed line square across the road or behind them, and no line in front.

    Each has that barrier's id, and whether it is across the road.
    """
    study, homes = result.study, {home.id for home in counted(result.receptors)}
    placed, ears = placed_ears(study)
    if not (study.proposed and study.roadways and len(placed)):
        return {}
    feet, (pieces, owners) = road_feet(study, knowledge)[placed], owned_pieces(study.proposed)
    standing = pieces_of(barrier.points for barrier in study.barriers)
    found = {}
    for group in clusters(ears):
        in_front = (crossings(ears[group], feet[group], standing)[0] < 1).sum(axis=1)
        across = np.nan_to_num(crossings(ears[group], feet[group], pieces)[0] - 1, nan=np.inf)
        behind = np.nan_to_num(crossings(feet[group], ears[group], pieces)[0] - 1, nan=np.inf)
        for at, index in enumerate(placed[group].tolist()):
            is_across = bool(np.isinf(behind[at]).all())
            beyond = (across if is_across else behind)[at]
            if study.receptors[index].id in homes and not in_front[at] and np.isfinite(beyond).any():
                found[index] = owners[beyond.argmin()], is_across
    return dict(sorted(found.items()))


def _crossings(study: Study) -> Iterator[Fact]:
    """Each built panel that crosses the centre line of a roadway with traffic."""
    roads, owners = owned_pieces(
        [each for each in study.roadways if any(flow.volume for flow in each.traffic.values())]
    )
    low, high = roads[:, :, :2].min(axis=1), roads[:, :, :2].max(axis=1)
    for barrier in study.proposed if len(roads) else ():
        points = np.array(barrier.points)
        for panel in np.flatnonzero(barrier.heights or ()):
            start, end = points[panel], points[panel + 1]
            near = np.flatnonzero(
                ((high >= np.minimum(start, end)[:2]) & (low <= np.maximum(start, end)[:2])).all(axis=1)
            )
            out, road_z = (each[0] for each in crossings(start[None], end[None], roads[near]))
            for piece in np.flatnonzero(out <= 1):
                yield Fact(
                    "road_crossing",
                    barrier=barrier.id,
                    panel=panel + 1,
                    roadway=owners[near[piece]],
                    above_road=round(start[2] + out[piece] * (end[2] - start[2]) - road_z[piece], 3),
                    height=(barrier.heights or ())[panel],
                    **scale_of(study),
                )


_SAME_PLACE_DIGITS = 1


def traffic_facts(study: Study) -> Iterator[Fact]:
    """Each roadway that carries traffic, at the speed of its fastest class."""
    for roadway in study.roadways:
        if flows := [flow for flow in roadway.traffic.values() if flow.volume]:
            yield Fact(
                "road_traffic",
                roadway=roadway.id,
                volume=sum(flow.volume for flow in flows),
                speed=max(flow.speed for flow in flows),
                speed_unit=study.units.speed,
                width=roadway.width or 0.0,
                pavement=roadway.pavement,
                **scale_of(study),
            )


def height_facts(study: Study) -> Iterator[Fact]:
    """The first ear at each height, the lowest of them all, and the top of each wall."""
    scale, placed = scale_of(study), [each for each in study.receptors if each.placed]
    ears = {each.height: each.id for each in reversed(placed)}
    for height, name in sorted(ears.items()):
        yield Fact("drawn_height", of="ear", subject=name, height=height, **scale)
    if ears:
        yield Fact("drawn_height", of="lowest ear", subject=ears[min(ears)], height=min(ears), **scale)
    for barrier in study.proposed:
        if barrier.kind == "wall" and barrier.heights and any(barrier.heights):
            yield Fact("drawn_height", of="wall", subject=barrier.id, height=max(barrier.heights), **scale)


def repeat_facts(study: Study, by_position: bool) -> Iterator[Fact]:
    """The ids that a table repeats, and the receptors that stand where an earlier one does."""
    for name, kept in study.irregularities.repeated_ids.items():
        yield Fact("repeated_id", id=name, kept=kept)
    first_at: dict[tuple[float, ...], str] = {}
    for each in study.receptors if by_position else ():
        if each.x is not None and each.y is not None and each.dwellings and not each.measurement_site:
            place = tuple(round(figure, _SAME_PLACE_DIGITS) for figure in (each.x, each.y, each.z + each.height))
            if (first := first_at.setdefault(place, each.id)) != each.id:
                yield Fact("shared_position", receptor=each.id, first=first)
