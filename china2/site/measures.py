"""Measurements of the receptors, the roadways, their traffic and the barriers, for the rules of topic `plan`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from china2.acoustics.constants import PlanConstants, load_constants
from china2.acoustics.geometry import clusters, crossings, directions, length, nearest, pieces_of
from china2.core.phrases import some_names
from china2.core.types import Fields, Floats, Indexes
from china2.site.plan import SitePlan, main_roadways, owned_pieces, road_feet
from china2.study.model import Roadway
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
    lowest = min(each.height for each in plan.receptors)
    for at, (receptor, choice) in enumerate(zip(plan.receptors, best, strict=False)):
        half, distances, levels, names = found[choice]
        figures = {"to_road": distances[at], "half_width": half, "above_road": receptor.z - levels[at]}
        figures |= {"ground": receptor.z, "height": receptor.height, "lowest_height": lowest}
        counts = receptor.id in plan.homes
        yield plan.fact("placed_receptor", receptor=receptor.id, roadway=names[at], counts=counts, **figures)


def quiet_receptors(plan: SitePlan, levels: Sequence[float | None]) -> Iterator[Fact]:
    """The receptors whose build level is below their existing level, or below 0."""
    for each, level in zip(plan.study.receptors, levels, strict=True):
        if level is not None and level < (each.existing or 0):
            counts = each.id in plan.homes
            yield Fact("quiet_receptor", receptor=each.id, level=level, existing=each.existing, counts=counts)


def sunken_receptors(plan: SitePlan) -> Iterator[Fact]:
    """The ears that are lower than the nearest line on the ground."""
    study, ears = plan.study, plan.ears
    pieces, owners = owned_pieces([*study.roadways, *study.terrain, *(b for b in study.barriers if not b.on_structure)])
    if not len(pieces):
        return
    feet, which = nearest(ears, pieces)
    depths, distances = feet[:, 2] - ears[:, 2], length(feet - ears)
    sunken, roads = np.flatnonzero(depths > 0), {each.id for each in study.roadways}
    for at, ground in zip(sunken, _ground_around(plan, sunken), strict=True):
        yield plan.fact(
            "sunken_receptor",
            receptor=plan.receptors[at].id,
            line=owners[which[at]],
            by_road=owners[which[at]] in roads,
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


def road_traffic(plan: SitePlan) -> Iterator[Fact]:
    """Each roadway that carries traffic, at the speed of its fastest class."""
    for roadway in plan.traveled:
        flows = roadway.flows.values()
        yield plan.fact(
            "road_traffic",
            roadway=roadway.id,
            volume=sum(flow.volume for flow in flows),
            speed=max(flow.speed for flow in flows),
            speed_unit=plan.study.units.speed,
            width=roadway.width or 0.0,
            pavement=roadway.pavement,
        )


def empty_and_repeated_roads(plan: SitePlan) -> Iterator[Fact]:
    """One line may validly be drawn twice: for the two directions, or for different vehicles."""
    roads, first_on = plan.traffic_pieces[0], dict[tuple[object, ...], str]()
    for roadway in plan.study.roadways:
        if not (vehicles := frozenset(roadway.flows)):
            points, words = np.array(roadway.points), tuple(re.findall("[a-z]+", roadway.id.lower()))
            apart = np.median(length(nearest(points, roads)[0] - points)) if len(roads) else None
            yield plan.fact("empty_road", roadway=roadway.id, words=words, width=roadway.width or 0.0, apart=apart)
        elif (first := first_on.setdefault((roadway.points, vehicles), roadway.id)) != roadway.id:
            yield Fact("repeated_road", roadway=roadway.id, first=first)


def sunken_roads(plan: SitePlan) -> Iterator[Fact]:
    """The roadways that lie wholly below every receptor and barrier."""
    ground = np.vstack([plan.grounds, *(barrier.points for barrier in plan.study.barriers)])
    lowest = ground[:, 2].min(initial=np.inf)
    for roadway in plan.traveled if plan.receptors else ():
        levels = [point[2] for point in roadway.points]
        if lowest > max(levels) and len(pieces := pieces_of([roadway.points])):
            figures = {"depth": lowest - max(levels), "distance": length(nearest(ground, pieces)[0] - ground).min()}
            yield plan.fact("sunken_road", roadway=roadway.id, at_zero=not any(levels), **figures)


def sunken_barriers(plan: SitePlan) -> Iterator[Fact]:
    """For each barrier, the point that is deepest below both its nearest road and its nearest receptor."""
    roads, homes = pieces_of(roadway.points for roadway in plan.study.roadways), plan.grounds
    for barrier in plan.study.barriers if len(roads) and len(homes) else ():
        points = np.array(barrier.points, dtype=float)
        to_road = nearest(points, roads)[0] - points
        to_home = np.array([homes[length(homes - point).argmin()] for point in points]) - points
        depths = np.minimum(to_road[:, 2], to_home[:, 2])
        if depths[at := int(depths.argmax())] > 0:
            figures = {"depth": depths[at], "distance": min(length(to_road[at]), length(to_home[at]))}
            yield plan.fact("sunken_barrier", barrier=barrier.id, point=at + 1, at_zero=not points[at, 2], **figures)


def zero_elevations(plan: SitePlan) -> Iterator[Fact]:
    """The roadways and receptors at elevation 0, where others are not, against the lowest of those others."""
    roads, homes = pieces_of(roadway.points for roadway in plan.study.roadways), plan.grounds
    elevations = np.concatenate([roads[..., 2].ravel(), homes[:, 2]])
    if len(roads) and len(homes) and elevations.any() and not elevations.all():
        names = [each.id for each in plan.study.roadways if not all(point[2] for point in each.points)]
        names += [each.id for each in plan.receptors if not each.z]
        yield plan.fact(
            "at_elevation_zero",
            names=some_names(names),
            count=len(names),
            roads_only=not roads[..., 2].any() and bool(homes[:, 2].all()),
            others=elevations[elevations != 0].min(),
            distance=length(nearest(homes, roads)[0] - homes).min(),
        )


def road_ends(plan: SitePlan, key: Mapping[str, Any]) -> list[Fields]:
    """For each main roadway, the receptor `within` reach past which the road runs on least, for its setback."""
    chosen = [at for at, each in enumerate(plan.receptors) if each.id in plan.exposed]
    pieces, owners = owned_pieces(main_roadways(plan.study, plan.knowledge))
    (roads, names), ears = plan.traffic_pieces, plan.ears[chosen]
    if not (chosen and len(pieces) and len(roads)):
        return []
    figures, (feet, which) = load_constants(plan.knowledge).plan, nearest(ears, pieces)
    headings, road_headings = (directions(each[:, 1, :2] - each[:, 0, :2]) for each in (pieces, roads))
    route_of = _routes(roads * plan.study.units.metres, names, figures)
    routes, setbacks = np.array([route_of[name] for name in names]), length(feet - ears)
    in_reach = (setbacks > 0) & (setbacks <= key["within"])
    worst: dict[str, tuple[float, Fields]] = {}
    for piece in np.unique(which[in_reach]):
        name, mine = owners[piece], np.flatnonzero(in_reach & (which == piece))
        alike = (abs(road_headings @ headings[piece]) > figures.same_direction) & (routes == route_of.get(name, -1))
        if alike.any():
            reach, stations = roads[alike, :, :2] @ headings[piece], ears[mine, :2] @ headings[piece]
            runs = np.minimum(reach.max() - stations, stations - reach.min())
            at = (ratios := runs / setbacks[mine]).argmin()
            if ratios[at] < worst.get(name, (np.inf,))[0]:
                end = {"roadway": name, "receptor": plan.receptors[chosen[mine[at]]].id}
                worst[name] = ratios[at], end | {"run": runs[at], "setback": setbacks[mine[at]]}
    return [end for _, end in worst.values()]


def _routes(pieces: Floats, names: list[str], figures: PlanConstants) -> dict[str, int]:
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
        merges = length(starts + along[:, None] * spans - end).round(6) <= figures.merges_within
        near = length(ends - end).round(6) <= figures.carries_on_within
        carries_on = near & (outward @ heading < -figures.same_direction)
        routes[np.isin(routes, routes[np.concatenate([owners[merges], whose[carries_on]])])] = routes[own]
    return {name: int(routes[number]) for name, number in order.items()}


def wall_heights(plan: SitePlan) -> Iterator[Fact]:
    """The top of each built wall."""
    for barrier in plan.study.proposed:
        if barrier.kind == "wall" and barrier.heights and any(barrier.heights):
            yield plan.fact("drawn_height", of="wall", subject=barrier.id, height=max(barrier.heights))


def road_crossings(plan: SitePlan) -> Iterator[Fact]:
    """Each built panel that crosses a roadway with traffic: over its center line, or next to that and on its width."""
    roads, owners = plan.traffic_pieces
    roadways = {each.id: each for each in plan.traveled}
    for barrier in plan.study.proposed:
        points, heights = np.array(barrier.points, dtype=float), barrier.heights or ()
        if not any(heights):
            continue
        starts, ends = points[:-1], points[1:]
        out, road_z = crossings(starts, ends, roads)
        for at, piece in np.argwhere(out <= 1):
            above = starts[at, 2] + out[at, piece] * (ends[at, 2] - starts[at, 2]) - road_z[at, piece]
            for panel in _panels_on(roadways[owners[piece]], points, int(at)):
                if heights[panel]:
                    figures = {"panel": panel + 1, "above_road": round(above, 3), "height": heights[panel]}
                    yield plan.fact("road_crossing", barrier=barrier.id, roadway=owners[piece], **figures)


def _panels_on(roadway: Roadway, points: Floats, crossing: int) -> range:
    """The panel that crosses a roadway's center line, and its neighbors for as far as they are on the pavement."""
    apart = length(nearest(points, pieces_of([roadway.points]))[0] - points).round(3)
    paved, first, last = (apart < (roadway.width or 0) / 2) | (apart == 0), crossing, crossing
    while first > 0 and paved[first]:
        first -= 1
    while last < len(points) - 2 and paved[last + 1]:
        last += 1
    return range(first, last + 1)


def nearest_panels(plan: SitePlan) -> Iterator[Fact]:
    """For each barrier, the built panel whose middle is nearest to a center line, heights included."""
    pieces, owners = plan.traffic_pieces
    widths = {each.id: each.width or 0.0 for each in plan.traveled}
    for barrier in plan.study.proposed if len(pieces) else ():
        if len(built := np.flatnonzero(barrier.heights or ())):
            points = np.array(barrier.points)
            middles = (points[built] + points[built + 1]) / 2
            feet, which = nearest(middles, pieces)
            at = np.linalg.norm(feet - middles, axis=1).argmin()
            name, offset = owners[which[at]], middles[at] - feet[at]
            figures = {"to_road": length(offset), "half_width": widths[name] / 2, "above_road": offset[2]}
            yield plan.fact("placed_panel", barrier=barrier.id, panel=built[at] + 1, roadway=name, **figures)
