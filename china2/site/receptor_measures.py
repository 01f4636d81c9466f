"""Measurements of where the receptors stand, for the rules of topic `plan`."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.acoustics.constants import load_constants
from china2.acoustics.geometry import clusters, crossings, length, nearest, pieces_of
from china2.core.types import Floats, Indexes
from china2.site.plan import SitePlan, owned_pieces, road_feet
from china2_engine import Fact

_SAME_PLACE_DIGITS = 1


def ear_heights(plan: SitePlan) -> Iterator[Fact]:
    """The first ear at each height, and the lowest of them all."""
    ears = {each.height: each.id for each in reversed(plan.receptors)}
    for height, name in sorted(ears.items()):
        yield plan.fact("drawn_height", of="ear", subject=name, height=height)
    if ears:
        yield plan.fact("drawn_height", of="lowest ear", subject=ears[min(ears)], height=min(ears))


def shared_positions(plan: SitePlan) -> Iterator[Fact]:
    """The receptors that stand where an earlier one does."""
    first_at: dict[tuple[float, ...], str] = {}
    for each, ear in zip(plan.receptors, plan.ears.round(_SAME_PLACE_DIGITS).tolist(), strict=True):
        if each.dwellings and not each.measurement_site and first_at.setdefault(tuple(ear), each.id) != each.id:
            yield Fact("shared_position", receptor=each.id, first=first_at[tuple(ear)])


def nearest_roads(plan: SitePlan) -> Iterator[Fact]:
    """Roadways of one width are searched together, so that the nearest edge is found and not the nearest middle."""
    roadways, ears, found = plan.study.roadways, plan.ears, []
    if not (roadways and plan.receptors):
        return
    yield plan.fact("drawn_roads")
    for width in sorted({roadway.width or 0.0 for roadway in roadways}):
        pieces, owners = owned_pieces([roadway for roadway in roadways if (roadway.width or 0.0) == width])
        if len(pieces):
            feet, which = nearest(ears, pieces)
            found.append((width / 2, length(feet - ears).tolist(), feet[:, 2].tolist(), [owners[at] for at in which]))
    best = np.argmin([np.subtract(distances, half) for half, distances, _, _ in found], axis=0) if found else ()
    for at, (receptor, choice) in enumerate(zip(plan.receptors, best, strict=False)):
        half, distances, levels, names = found[choice]
        figures = {"to_road": distances[at], "half_width": half, "above_road": receptor.z - levels[at]}
        yield plan.fact("placed_receptor", receptor=receptor.id, roadway=names[at], **figures)


def sunken_receptors(plan: SitePlan) -> Iterator[Fact]:
    """The ears that are lower than the nearest line on the ground."""
    study, ears = plan.study, plan.ears
    pieces, owners = owned_pieces([*study.roadways, *study.terrain, *(b for b in study.barriers if not b.on_structure)])
    if not len(pieces):
        return
    feet, which = nearest(ears, pieces)
    depths, distances = feet[:, 2] - ears[:, 2], length(feet - ears)
    sunken = np.flatnonzero(depths > 0)
    for at, ground in zip(sunken, _ground_around(plan, sunken), strict=True):
        yield plan.fact(
            "sunken_receptor",
            receptor=plan.receptors[at].id,
            line=owners[which[at]],
            depth=depths[at],
            distance=distances[at],
            below_all=min(depths[at], ground - ears[at, 2]) if np.isfinite(ground) else 0.0,
            at_zero=not plan.receptors[at].z,
        )


def _ground_around(plan: SitePlan, chosen: Indexes) -> Floats:
    """For some ears, the lowest ground at their nearest neighbors; infinite without any."""
    places, grounds = plan.ears[:, :2], np.array([each.z for each in plan.receptors])
    wanted, lowest = load_constants(plan.knowledge).plan.neighbors, np.full(len(places), np.inf)

    def closest(group: Indexes, among: Indexes) -> tuple[Floats, Indexes]:
        apart = length(places[group, None] - places[among])
        apart[apart == 0] = np.inf
        order = np.argsort(apart, axis=1, kind="stable")[:, :wanted]
        return np.take_along_axis(apart, order, axis=1), among[order]

    for group in clusters(places) if len(chosen) else ():
        if len(mine := group[np.isin(group, chosen, kind="table")]):
            reach = closest(mine, group)[0].max()
            near = (places >= places[mine].min(axis=0) - reach) & (places <= places[mine].max(axis=0) + reach)
            apart, neighbors = closest(mine, np.flatnonzero(near.all(axis=1)))
            lowest[mine] = np.where(np.isfinite(apart), grounds[neighbors], np.inf).min(axis=1)
    return lowest[chosen]


def unshielded_receptors(plan: SitePlan) -> Iterator[Fact]:
    """The homes with a proposed line square across the road or behind them, and no line in front."""
    study, ears, found = plan.study, plan.ears, {}
    pieces, owners = owned_pieces(study.proposed)
    if not (len(pieces) and study.roadways):
        return
    feet = road_feet(study, plan.knowledge)[[each.placed for each in study.receptors]]
    standing = pieces_of(barrier.points for barrier in study.barriers)
    for group in clusters(ears):
        exposed = group[~(crossings(ears[group], feet[group], standing)[0] < 1).any(axis=1)]
        across = np.nan_to_num(crossings(ears[exposed], feet[exposed], pieces)[0], nan=np.inf, posinf=np.inf)
        behind = np.nan_to_num(crossings(feet[exposed], ears[exposed], pieces)[0], nan=np.inf, posinf=np.inf)
        is_across = np.isinf(behind.min(axis=1))
        beyond = np.where(is_across[:, None], across, behind)
        for at in np.flatnonzero(np.isfinite(beyond).any(axis=1)):
            found[exposed[at]] = {"barrier": owners[beyond[at].argmin()], "across": bool(is_across[at])}
    for at, fields in sorted(found.items()):
        if plan.receptors[at].id in plan.homes:
            yield Fact("unshielded_receptor", receptor=plan.receptors[at].id, **fields)
