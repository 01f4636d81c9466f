"""The compiled model. It makes the same sum as `reference`, which is the place to read the method.

For each ear, the edges are filed by direction. Each road segment then meets only the edges that lie its way, and is
swept from end to end through the shadows that they cast on it. Coordinates are taken from the ear throughout.

Everything that is compiled stays in this one file, because numba's cache watches no other. Nothing here allocates
or counts references, so threads never wait for each other.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

from china2.acoustics.contributions import Floats
from china2.acoustics.scene import Records

Record = Any
Indexes = NDArray[np.int32]
Function = TypeVar("Function", bound=Callable[..., Any])

OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
SECTORS = 256
GAUSS = 0.5 / math.sqrt(3)

VIEW = np.dtype(
    [(name, np.float64) for name in ("px", "py", "pz", "qx", "qy", "qz", "area", "beyond")]
    + [(name, np.int64) for name in ("first_sector", "sectors", "met_by")],
    align=True,
)
"""An edge seen from the ear, running anticlockwise from p to q. `area` is their cross product."""
SHADOW = np.dtype([("start", np.float64), ("end", np.float64), ("edge", np.int64)], align=True)
"""The stretch of a segment, which runs from 0 to 1, on which an edge acts."""


class Law(NamedTuple):
    """The model's constants, with losses over edges turned into factors."""

    reference: float
    nearest: float
    alpha: float
    phase_per_metre: float
    wall_grazing: float
    wall_least: float
    berm_grazing: float
    berm_least: float
    structure_depth: float
    further_row: float
    rows_cap: float
    touching: float
    longest_step: float
    short_step: float
    row_role: int
    proposed_role: int


class Work(NamedTuple):
    """One thread's room to work in."""

    views: Records
    sector_starts: NDArray[np.int64]
    filed: Indexes
    in_plan: Records
    shadows: Records
    active: Records


class Out(NamedTuple):
    """Where the energies go, as in `Sums`. An axis of length 1 takes the total over its panels or roadways."""

    energy: Floats
    slack: Floats
    remainder: Floats
    by_roadway: Floats


class Line(NamedTuple):
    """A line of sources, from (x, y, z) and by (dx, dy, dz)."""

    x: float
    y: float
    z: float
    dx: float
    dy: float
    dz: float


class Source(NamedTuple):
    """One point on a line of sources, with its distance in plan and on the slant."""

    x: float
    y: float
    z: float
    plan: float
    slant: float


class Job(NamedTuple):
    """What every path to one ear has in common."""

    ear: int
    edges: Records
    heights: Floats
    work: Work
    out: Out
    law: Law


def _part(function: Function) -> Function:
    return cast(Function, numba.njit(function, no_cpython_wrapper=True, forceinline=True, **OPTIONS))


def _fused(function: Function) -> Function:
    """A part that may fuse its multiplications and additions. Those that find shadows must round alike, and may not."""
    options = {"no_cpython_wrapper": True, "forceinline": True, "fastmath": {"contract"}}
    return cast(Function, numba.njit(function, **options, **OPTIONS))


@_part
def _bearing(x: float, y: float) -> float:
    """A stand-in for the angle, rising from 0 to 4 in one turn, with opposite directions 2 apart."""
    share = y / (abs(x) + abs(y) + 1e-300)
    return 2 - share if x < 0 else (share if y >= 0 else 4 + share)


@_part
def _sectors(x0: float, y0: float, x1: float, y1: float) -> tuple[int, int]:
    """The first of the sectors that a straight piece lies in, and how many they are."""
    one, other = _bearing(x0, y0), _bearing(x1, y1)
    low, high = min(one, other), max(one, other)
    if high - low > 2:
        low, high = high, low + 4
    first, last = int((low + 4 - 1e-9) * SECTORS / 4), int((high + 4 + 1e-9) * SECTORS / 4)
    return first, max(0, min(last - first + 1, SECTORS // 2 + 2))


@_part
def _file_edges(x: float, y: float, z: float, edges: Records, work: Work, law: Law) -> None:
    """See every edge from the ear, and list it under each sector that it lies in."""
    starts = work.sector_starts
    for sector in range(SECTORS + 1):
        starts[sector] = 0
    for index in range(len(edges)):
        edge, view = edges[index], work.views[index]
        px, py, pz, qx, qy, qz = edge.x0 - x, edge.y0 - y, edge.z0 - z, edge.x1 - x, edge.y1 - y, edge.z1 - z
        if px * qy < py * qx:
            px, py, pz, qx, qy, qz = qx, qy, qz, px, py, pz
        view.px, view.py, view.pz, view.qx, view.qy, view.qz = px, py, pz, qx, qy, qz
        margin = law.touching * math.sqrt((qx - px) * (qx - px) + (qy - py) * (qy - py))
        view.area = px * qy - py * qx
        view.beyond, view.met_by = view.area + margin, -1
        first, count = _sectors(px, py, qx, qy)
        view.first_sector, view.sectors = first, count if view.area > margin else 0
        for sector in range(first, first + view.sectors):
            starts[sector % SECTORS] += 1
    for sector in range(SECTORS):
        starts[sector + 1] += starts[sector]
    for index in range(len(edges)):
        view = work.views[index]
        for sector in range(view.first_sector, view.first_sector + view.sectors):
            starts[sector % SECTORS] -= 1
            work.filed[starts[sector % SECTORS]] = index


@_part
def _clip(start: float, end: float, at_0: float, at_1: float, wanted: bool) -> tuple[float, float]:
    """The part of a stretch where it is `wanted` that a linear function be 0 or more."""
    if (at_0 >= 0) == (at_1 >= 0):
        return (start, end) if (at_0 >= 0) == wanted else (1.0, 0.0)
    root = at_0 / (at_0 - at_1)
    return (start, min(end, root)) if (at_0 >= 0) == wanted else (max(start, root), end)


@_part
def _crossing(view: Record, line: Line, t: float) -> tuple[float, float]:
    """For the path to the source at t: w, where it meets the edge `area / w` of the way out; and w times its z there."""
    x, y = line.x + t * line.dx, line.y + t * line.dy
    w = x * (view.qy - view.py) - y * (view.qx - view.px)
    return w, view.pz * w + (view.px * y - view.py * x) * (view.qz - view.pz)


@_part
def _over_sight(view: Record, line: Line, t: float, law: Law) -> float:
    """Positive where the edge's own line is above the line of sight. Linear in t."""
    w, wz = _crossing(view, line, t)
    return float(wz - view.area * (line.z + t * line.dz) - law.touching * w)


@_part
def _over_source(view: Record, line: Line, t: float, law: Law) -> float:
    """Positive where the source is deep enough under the edge for sound to pass below it. Quadratic in t."""
    w, wz = _crossing(view, line, t)
    return wz - w * (line.z + t * line.dz + law.structure_depth + law.touching)


@_part
def _put(shadows: Records, count: int, start: float, end: float, edge: int) -> int:
    shadow = shadows[count]
    shadow.start, shadow.end, shadow.edge = start, end, edge
    return count + 1 if start < end else count


@_part
def _shadows_in_plan(segment: int, line: Line, x1: float, y1: float, edges: Records, work: Work, law: Law) -> int:
    """List the stretches of a segment that lie behind each edge in plan. Neighbours' stretches meet exactly.

    Ground and rows that do not hide even the road's surface are dropped here, once for all source heights.
    """
    first, sectors = _sectors(line.x, line.y, x1, y1)
    count = np.int64(0)
    for sector in range(first, first + sectors):
        for place in range(work.sector_starts[sector % SECTORS], work.sector_starts[sector % SECTORS + 1]):
            index = np.int64(work.filed[place])
            view = work.views[index]
            if view.met_by == segment:
                continue
            view.met_by = segment
            px, py, qx, qy = view.px, view.py, view.qx, view.qy
            ex, ey = qx - px, qy - py
            start, end = _clip(0.0, 1.0, line.x * ey - line.y * ex - view.beyond, x1 * ey - y1 * ex - view.beyond, True)
            if start < end and edges[index].role <= law.row_role:
                start, end = _clip(
                    start, end, _over_sight(view, line, 0.0, law), _over_sight(view, line, 1.0, law), True
                )
            if start < end:
                start, end = _clip(start, end, px * line.y - py * line.x, px * y1 - py * x1, True)
                start, end = _clip(start, end, qx * line.y - qy * line.x, qx * y1 - qy * x1, False)
                count = _put(work.in_plan, count, start, end, index)
    return count


@_part
def _any_proposed(in_plan: int, edges: Records, work: Work, law: Law) -> bool:
    found = False
    for place in range(in_plan):
        found |= edges[work.in_plan[place].edge].role == law.proposed_role
    return found


@_part
def _structure_shadows(shadow: Record, view: Record, line: Line, work: Work, count: int, law: Law) -> int:
    """Add the parts of a stretch from which sound does not pass under a panel on a structure."""
    sight = _over_sight(view, line, 0.0, law)
    sight_root = sight / (sight - _over_sight(view, line, 1.0, law))
    c, ahead = _over_source(view, line, 0.0, law), _over_source(view, line, 1.0, law)
    behind = _over_source(view, line, -1.0, law)
    a, b = (ahead + behind) / 2 - c, (ahead - behind) / 2
    q = -(b + math.copysign(math.sqrt(max(b * b - 4 * a * c, 0.0)), b)) / 2
    start = shadow.start
    while start < shadow.end:
        end = shadow.end
        for root in (sight_root, q / a, c / q):
            if start < root < end:
                end = root
        middle = (start + end) / 2
        if _over_sight(view, line, middle, law) < 0 or _over_source(view, line, middle, law) < 0:
            count = _put(work.shadows, count, start, end, shadow.edge)
        start = end
    return count


@_part
def _shadows_at_height(in_plan: int, line: Line, edges: Records, work: Work, law: Law) -> int:
    """Keep the parts of the stretches in which each edge acts on sources at this height, sorted by their starts."""
    count, shadows = np.int64(0), work.shadows
    for place in range(in_plan):
        shadow = work.in_plan[place]
        edge, view, start, end = edges[shadow.edge], work.views[shadow.edge], shadow.start, shadow.end
        if edge.on_structure:
            count = _structure_shadows(shadow, view, line, work, count, law)
            continue
        if edge.role <= law.row_role:
            start, end = _clip(start, end, _over_sight(view, line, 0.0, law), _over_sight(view, line, 1.0, law), True)
        count = _put(shadows, count, start, end, shadow.edge)
    gap = count
    while gap > 1:
        gap = (gap + 1) // 3
        for place in range(gap, count):
            start, end, index = shadows[place].start, shadows[place].end, shadows[place].edge
            while place >= gap and shadows[place - gap].start > start:
                shadows[place] = shadows[place - gap]
                place -= gap
            _put(shadows, place, start, end, index)
    return count


@_fused
def _source(line: Line, t: float) -> Source:
    x, y, z = line.x + t * line.dx, line.y + t * line.dy, line.z + t * line.dz
    return Source(x, y, z, math.sqrt(x * x + y * y), math.sqrt(x * x + y * y + z * z))


@_fused
def _meeting(view: Record, source: Source) -> tuple[float, float]:
    """Where a path crosses an edge: the distance from the ear in plan, and the z of the edge's own line."""
    scale = 1 / (source.x * (view.qy - view.py) - source.y * (view.qx - view.px))
    share = (view.px * source.y - view.py * source.x) * scale
    return source.plan * view.area * scale, view.pz + share * (view.qz - view.pz)


@_fused
def _detour(source: Source, near: float, top: float) -> float:
    """`equations.path_difference` over a top that is `near` the ear in plan."""
    detour = math.sqrt(near**2 + top**2) + math.sqrt((source.plan - near) ** 2 + (top - source.z) ** 2) - source.slant
    return math.copysign(detour, top * source.plan - source.z * near)


@_fused
def _edge_factor(detour: float, berm: bool, law: Law) -> float:
    """`equations.edge_loss` as a factor. One ratio of polynomials in x² gives tanh(x) / x and tan(x) / x alike."""
    u = max(law.phase_per_metre * detour, -2.4)
    above = 13749310575 + u * (1964187225 + u * (64324260 + u * (675675 + u * (2145 + u))))
    below = 13749310575 + u * (6547290750 + u * (413513100 + u * (7567560 + u * (45045 + u * 66))))
    square = above * above / (below * below) if u < 40 else 1 / u
    return max(law.berm_grazing * square, law.berm_least) if berm else max(law.wall_grazing * square, law.wall_least)


@_part
def _fixed_factor(source: Source, active: int, edges: Records, work: Work, law: Law) -> float:
    """A path's factor with no proposed panel: the ground's times the building rows', or the best fixed edge's."""
    wall, berm, rows, row_near, row_loss = -math.inf, -math.inf, 0, 0.0, 0.0
    for place in range(active):
        index = work.active[place].edge
        edge = edges[index]
        if edge.role == law.proposed_role:
            continue
        near, base = _meeting(work.views[index], source)
        if edge.role == law.row_role:
            rows += 1
            row_near, row_loss = (near, edge.row_loss) if near > row_near else (row_near, row_loss)
        else:
            detour = _detour(source, near, base + edge.height)
            wall, berm = (wall, max(berm, detour)) if edge.berm else (max(wall, detour), berm)
    ratio = law.reference / max(source.slant, law.reference)
    factor = math.sqrt(ratio) if law.alpha == 0.5 else (1.0 if law.alpha == 0 else ratio**law.alpha)
    if rows:
        factor *= math.exp(-math.log(10.0) / 10 * min(row_loss + law.further_row * (rows - 1), law.rows_cap))
    if wall > -math.inf:
        factor = min(factor, _edge_factor(wall, False, law))
    return factor if berm == -math.inf else min(factor, _edge_factor(berm, True, law))


@_part
def _governing(source: Source, active: int, edges: Records, heights: Floats, work: Work, law: Law) -> tuple[int, float]:
    """Of several proposed panels on a path, the edge that does most at its last slot, and the next best factor."""
    chosen, best, best_detour, second = -1, 2.0, 0.0, 2.0
    for place in range(active):
        index = work.active[place].edge
        if edges[index].role == law.proposed_role:
            near, base = _meeting(work.views[index], source)
            height = heights[edges[index].panel, heights.shape[1] - 1]
            detour = _detour(source, near, base + height)
            factor = min(_edge_factor(detour, edges[index].berm, law), 1.0) if height > 0 else 1.0
            if factor < best or (factor == best and detour > best_detour):
                chosen, best, best_detour, second = index, factor, detour, best
            else:
                second = min(second, factor)
    return chosen, second


@_part
def _add_path(job: Job, source: Source, strength: float, active: int, panels: int, chosen: int) -> float:
    """Add one path, which crosses so many proposed panels, to the table. Return its energy at the last slots."""
    ear, edges, heights, work, out, law = job
    ratio = law.reference / max(source.slant, law.nearest)
    weight = strength * ratio * ratio
    fixed = factor = _fixed_factor(source, active, edges, work, law)
    if panels == 0:
        out.remainder[ear] += weight * fixed
        return weight * fixed
    second = 1.0
    if panels > 1:
        chosen, second = _governing(source, active, edges, heights, work, law)
    near, base = _meeting(work.views[chosen], source)
    panel, berm = edges[chosen].panel, edges[chosen].berm
    column = min(panel, out.energy.shape[1] - 1)
    for slot in range(heights.shape[1]):
        factor, height = fixed, heights[panel, slot]
        if height > 0:
            factor = min(fixed, _edge_factor(_detour(source, near, base + height), berm, law))
        out.energy[ear, column, slot] += weight * factor
        if second < factor:
            out.slack[ear, column, slot] += weight * (factor - second)
    return weight * factor


@_part
def _advance(start: float, entered: int, shadows: int, active: int, work: Work) -> tuple[float, int, int]:
    """Move the sweep to `start`. Return the next cut, and the counts of shadows entered so far and still active."""
    while entered < shadows and work.shadows[entered].start <= start:
        shadow = work.shadows[entered]
        _put(work.active, active, shadow.start, shadow.end, shadow.edge)
        active, entered = active + 1, entered + 1
    end, kept = work.shadows[entered].start if entered < shadows else 1.0, np.int64(0)
    for place in range(active):
        shadow = work.active[place]
        end = min(end, shadow.end if shadow.end > start else 1.0)
        kept = _put(work.active, kept, start, shadow.end, shadow.edge)
    return end, entered, kept


@_part
def _sweep(job: Job, line: Line, strength: float, shadows: int, panels_only: bool) -> float:
    """Sum a line of sources, cut wherever a shadow starts or ends, and return its energy at the last slots."""
    work, law = job.work, job.law
    length = math.sqrt(line.dx * line.dx + line.dy * line.dy + line.dz * line.dz)
    foot = -(line.x * line.dx + line.y * line.dy + line.z * line.dz) / (length * length)
    aside = max(_source(line, foot).slant, law.nearest) / length
    total, end, entered, active = 0.0, 0.0, np.int64(0), np.int64(0)
    while end < 1:
        start = end
        end, entered, active = _advance(start, entered, shadows, active, work)
        panels, panel = np.int64(0), np.int64(0)
        for place in range(active):
            if job.edges[work.active[place].edge].role == law.proposed_role:
                panels, panel = panels + 1, work.active[place].edge
        if panels_only and panels == 0:
            continue
        width, distance = (end - start) ** 2, ((start + end) / 2 - foot) ** 2 + aside**2
        paths, steps, low, span = 1 if width < law.short_step**2 * distance else 2, 1, 0.0, 0.0
        if width > 0.8 * law.longest_step**2 * distance:
            low = math.asinh((start - foot) / aside)
            span = math.asinh((end - foot) / aside) - low
            steps = max(1, min(math.ceil(span / law.longest_step), 1000))
        for step in range(1, steps + 1):
            stop = end if step == steps else foot + aside * math.sinh(low + span * step / steps)
            share = strength * length * (stop - start) * (1.0 if paths == 1 else 0.5)
            for path in range(paths):
                t = start + (stop - start) * (0.5 + GAUSS * (2 * path + 1 - paths))
                total += _add_path(job, _source(line, t), share, active, panels, panel)
            start = stop
    return total


def add_energies(
    ears: Floats,
    segments: Records,
    source_heights: Floats,
    strengths: Floats,
    edges: Records,
    heights: Floats,
    work: Work,
    out: Out,
    law: Law,
    panels_only: bool,
) -> None:
    """Add to `out` the sound of every segment at every ear. An ear's sums depend on no other ear."""
    for ear in range(len(ears)):
        x, y, z = ears[ear, 0], ears[ear, 1], ears[ear, 2]
        job = Job(ear, edges, heights, work, out, law)
        _file_edges(x, y, z, edges, work, law)
        for index in range(len(segments)):
            road = segments[index]
            dx, dy, dz = road.x1 - road.x0, road.y1 - road.y0, road.z1 - road.z0
            line = Line(road.x0 - x, road.y0 - y, road.z0 - z, dx, dy, dz)
            in_plan = _shadows_in_plan(index, line, road.x1 - x, road.y1 - y, edges, work, law)
            if panels_only and not _any_proposed(in_plan, edges, work, law):
                continue
            for tier in range(len(source_heights)):
                if strengths[index, tier] > 0:
                    raised = Line(line.x, line.y, line.z + source_heights[tier], dx, dy, dz)
                    shadows = _shadows_at_height(in_plan, raised, edges, work, law)
                    total = _sweep(job, raised, strengths[index, tier], shadows, panels_only)
                    out.by_roadway[ear, min(road.roadway, out.by_roadway.shape[1] - 1)] += total
