"""Panels of a barrier: their stations, the site limits that cover each, and the heights that each is offered."""

from __future__ import annotations

import math
from itertools import accumulate, pairwise

from china2.core.phrases import listed, plural, spans
from china2.core.units import Units
from china2.study.heights import SAME_HEIGHT, among, runs
from china2.study.model import Barrier, Point, SiteLimit

SAME_PLACE_FT = 0.5
"""Posts this close in plan are one post: stations and coordinates are often rounded to the foot."""
EVEN_FT = 2.0
"""The spacing of even elevations."""


def same_place(units: Units) -> float:
    return units.length_from(SAME_PLACE_FT, Units.US)


def post_stations(barrier: Barrier) -> tuple[float, ...]:
    """The station of each of its points, counted from its `start_station`."""
    return tuple(accumulate(barrier.panel_lengths, initial=barrier.start_station))


def covered(limit: SiteLimit, barrier: Barrier, units: Units) -> tuple[int, ...]:
    """The panels that a limit covers, counted from 0. A range of stations covers each panel that it reaches into."""
    if limit.stations is None:
        return tuple(sorted({number - 1 for number in limit.panels})) or tuple(range(barrier.panel_count))
    start, stop = sorted(limit.stations)
    return tuple(
        at
        for at, (first, last) in enumerate(pairwise(post_stations(barrier)))
        if min(last, stop) - max(first, start)
        > min(same_place(units) + SAME_HEIGHT, (stop - start) / 3, (last - first) / 2)
    )


def limits_by_panel(barrier: Barrier, units: Units) -> tuple[tuple[SiteLimit, ...], ...]:
    """For each panel, the limits that cover it."""
    found: list[list[SiteLimit]] = [[] for _ in range(barrier.panel_count)]
    for limit in barrier.limits:
        for at in covered(limit, barrier, units):
            found[at].append(limit)
    return tuple(map(tuple, found))


def panel_options(barrier: Barrier, units: Units) -> tuple[tuple[float, ...], ...]:
    """For each panel, the heights on offer before any cap, ascending.

    They are the barrier's options or, under a stepped top, the heights within their range that bring the top to an
    even elevation. A height that a limit fixes is always on offer.
    """
    offered = []
    for (start, _), limits in zip(barrier.panel_bases, limits_by_panel(barrier, units), strict=True):
        heights = _stepped(barrier, start[2] + barrier.berm, units) if barrier.stepped else barrier.options
        fixed = {limit.height for limit in limits if limit.height is not None and not among(limit.height, heights)}
        offered.append(tuple(sorted({*heights, *fixed})) if fixed else heights)
    return tuple(offered)


def _stepped(barrier: Barrier, base: float, units: Units) -> tuple[float, ...]:
    built = [height for height in barrier.options if height]
    if not built:
        return barrier.options
    spacing = barrier.top_step or units.length_from(EVEN_FT, Units.US)
    lowest = math.ceil((base + built[0] - SAME_HEIGHT / 2) / spacing)
    highest = math.floor((base + built[-1] + SAME_HEIGHT / 2) / spacing)
    heights = tuple(round(count * spacing - base, 9) for count in range(lowest, highest + 1))
    return (0.0, *heights) if 0 in barrier.options else heights


def split_at_stations(barrier: Barrier, units: Units) -> Barrier:
    """The barrier with a post at each end of its limits' ranges of stations. Heights and panel numbers follow."""
    wanted = sorted({station for limit in barrier.limits for station in limit.stations or ()})
    points, parents, near = [barrier.points[0]], [], same_place(units)
    for at, (first, last) in enumerate(pairwise(post_stations(barrier))):
        (x, y, z), end = barrier.points[at : at + 2]
        latest = first
        for station in wanted:
            if latest + near < station < last - near:
                way, latest = (station - first) / (last - first), station
                points.append((_part(x, end[0], way), _part(y, end[1], way), _part(z, end[2], way)))
                parents.append(at)
        points.append(end)
        parents.append(at)
    if len(parents) == barrier.panel_count:
        return barrier
    limits = tuple(
        limit.replace(panels=tuple(new for new, old in enumerate(parents, 1) if old + 1 in limit.panels))
        for limit in barrier.limits
    )
    heights = barrier.heights and tuple(barrier.heights[old] for old in parents)
    return barrier.replace(points=tuple(points), heights=heights, limits=limits)


def with_points_before(barrier: Barrier, points: tuple[Point, ...]) -> Barrier:
    """The barrier with its line begun at these points. Its limits stay where they are, and so do stations in use."""
    longer = barrier.replace(points=(*points, *barrier.points))
    stationed = barrier.start_station or any(limit.stations for limit in barrier.limits)
    return longer.replace(
        start_station=barrier.start_station - sum(longer.panel_lengths[: len(points)]) if stationed else 0.0,
        limits=tuple(it.replace(panels=tuple(number + len(points) for number in it.panels)) for it in barrier.limits),
    )


def with_limits_by_station(barrier: Barrier) -> Barrier:
    """The barrier with ranges of stations in place of its limits' panel numbers, so that its posts can be moved."""
    posts, limits = post_stations(barrier), []
    for limit in barrier.limits:
        ranges = runs(number in limit.panels for number in range(1, len(posts)))
        limits += [limit.replace(panels=(), stations=(posts[it.start], posts[it.stop])) for it in ranges] or [limit]
    return barrier.replace(limits=tuple(limits))


def _part(start: float, end: float, way: float) -> float:
    return round(start + (end - start) * way, 9)


def station_name(station: float, units: Units) -> str:
    """A station as plans write it: 124+50 in feet, or 3+795 in meters."""
    digits = 2 if units is Units.US else 3
    whole, part = divmod(round(abs(station), 2), 10**digits)
    return f"{'-' * (station < 0)}{whole:.0f}+{part:0{digits + 3}.2f}".rstrip("0").rstrip(".")


def limit_in_words(limit: SiteLimit, units: Units) -> str:
    """Such as "the 12 ft cap on panels 11 to 13 (bridge)"."""
    unit = units.length
    terms = {
        f"the fixed height of {limit.height or 0:g} {unit}": limit.height,
        f"the least height of {limit.min_height or 0:g} {unit}": limit.min_height,
        f"the {limit.max_height or 0:g} {unit} cap": limit.max_height,
        "the opening": limit.opening,
        f"the unit cost of ${limit.unit_cost or 0:,g}": limit.unit_cost,
        "the stretch on structure": limit.on_structure,
        "the stretch off structure": limit.on_structure is False,
    }
    if limit.stations is not None:
        first, last = (station_name(station, units) for station in sorted(limit.stations))
        where = f"from station {first} to {last}"
    elif numbers := sorted(set(limit.panels)):
        where = f"{'at' if limit.opening else 'on'} {plural(len(numbers), 'panel')} {listed(spans(numbers))}"
    else:
        where = "on every panel"
    what = next((words for words, given in terms.items() if given), "the limit")
    return f"{what} {where}{f' ({limit.why})' if limit.why else ''}"
