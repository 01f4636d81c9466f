"""Shadow zones: the stretches of a road segment that each edge affects.

For each ear the edges are filed by direction, so that a segment meets only those that lie its way.
"""

from __future__ import annotations

import math

from china2.acoustics.fhwa1978.kernel.structs import (
    SECTORS,
    KernelBuffers,
    KernelConstants,
    KernelLine,
    Record,
)
from china2.acoustics.fhwa1978.scene import Records
from china2.acoustics.jit import ZERO, part


@part
def _bearing(x: float, y: float) -> float:
    """A pseudo-angle, rising from 0 to 4 in one turn, with opposite directions 2 apart."""
    share = y / (abs(x) + abs(y) + 1e-300)
    return 2 - share if x < 0 else (share if y >= 0 else 4 + share)


@part
def _sectors(x0: float, y0: float, x1: float, y1: float) -> tuple[int, int]:
    """The first of the sectors that a straight piece lies in, and how many they are."""
    one, other = _bearing(x0, y0), _bearing(x1, y1)
    low, high = min(one, other), max(one, other)
    if high - low > 2:
        low, high = high, low + 4
    first, last = int((low + 4 - 1e-9) * SECTORS / 4), int((high + 4 + 1e-9) * SECTORS / 4)
    return first, max(0, min(last - first + 1, SECTORS // 2 + 2))


@part
def file_edges(x: float, y: float, z: float, edges: Records, work: KernelBuffers, law: KernelConstants) -> None:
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


@part
def _clip(start: float, end: float, at_0: float, at_1: float, wanted: bool) -> tuple[float, float]:
    """The part of a stretch where it is `wanted` that a linear function be 0 or more."""
    if (at_0 >= 0) == (at_1 >= 0):
        return (start, end) if (at_0 >= 0) == wanted else (1.0, 0.0)
    root = at_0 / (at_0 - at_1)
    return (start, min(end, root)) if (at_0 >= 0) == wanted else (max(start, root), end)


@part
def _crossing(view: Record, line: KernelLine, t: float) -> tuple[float, float]:
    """The path to the source at t meets the edge `area / w` of the way out. Return w, and w times the z there."""
    x, y = line.x + t * line.dx, line.y + t * line.dy
    w = x * (view.qy - view.py) - y * (view.qx - view.px)
    return w, view.pz * w + (view.px * y - view.py * x) * (view.qz - view.pz)


@part
def _over_sight(view: Record, line: KernelLine, t: float, law: KernelConstants) -> float:
    """Positive where the edge's own line is above the line of sight. Linear in t."""
    w, wz = _crossing(view, line, t)
    return float(wz - view.area * (line.z + t * line.dz) - law.touching * w)


@part
def _hidden(start: float, end: float, view: Record, line: KernelLine, law: KernelConstants) -> tuple[float, float]:
    """The part of a stretch that the edge's own line hides."""
    return _clip(start, end, _over_sight(view, line, 0.0, law), _over_sight(view, line, 1.0, law), True)


@part
def _over_source(view: Record, line: KernelLine, t: float, law: KernelConstants) -> float:
    """Positive where the source is deep enough under the edge for sound to pass below it. Quadratic in t."""
    w, wz = _crossing(view, line, t)
    return wz - w * (line.z + t * line.dz + law.structure_depth + law.touching)


@part
def put_shadow(shadows: Records, count: int, start: float, end: float, edge: int) -> int:
    shadow = shadows[count]
    shadow.start, shadow.end, shadow.edge = start, end, edge
    return count + 1 if start < end else count


@part
def shadows_in_plan(
    segment: int, line: KernelLine, x1: float, y1: float, edges: Records, work: KernelBuffers, law: KernelConstants
) -> int:
    """List the stretches of a segment that lie behind each edge in plan. Neighbors' stretches meet exactly.

    Ground and rows that do not hide even the road's surface are dropped here, once for all source heights.
    """
    first, sectors = _sectors(line.x, line.y, x1, y1)
    count = ZERO
    for sector in range(first, first + sectors):
        for place in range(work.sector_starts[sector % SECTORS], work.sector_starts[sector % SECTORS + 1]):
            index = work.filed[place]
            view = work.views[index]
            if view.met_by == segment:
                continue
            view.met_by = segment
            px, py, qx, qy = view.px, view.py, view.qx, view.qy
            ex, ey = qx - px, qy - py
            start, end = _clip(0.0, 1.0, line.x * ey - line.y * ex - view.beyond, x1 * ey - y1 * ex - view.beyond, True)
            if start < end and edges[index].role <= law.row_role:
                start, end = _hidden(start, end, view, line, law)
            if start < end:
                start, end = _clip(start, end, px * line.y - py * line.x, px * y1 - py * x1, True)
                start, end = _clip(start, end, qx * line.y - qy * line.x, qx * y1 - qy * x1, False)
                count = put_shadow(work.in_plan, count, start, end, index)
    return count


@part
def _structure_shadows(
    shadow: Record, view: Record, line: KernelLine, work: KernelBuffers, count: int, law: KernelConstants
) -> int:
    """Add the parts of a stretch from which sound does not pass under a panel on a structure."""
    sight = _over_sight(view, line, 0.0, law)
    sight_root = sight / (sight - _over_sight(view, line, 1.0, law))
    c, ahead = _over_source(view, line, 0.0, law), _over_source(view, line, 1.0, law)
    behind = _over_source(view, line, -1.0, law)
    a, b = (ahead + behind) / 2 - c, (ahead - behind) / 2
    q = -(b + math.copysign(math.sqrt(max(b * b - 4 * a * c, 0.0)), b)) / 2
    start = opening = shadow.start
    while start < shadow.end:
        end = shadow.end
        for root in (sight_root, q / a, c / q):
            if start < root < end:
                end = root
        middle = (start + end) / 2
        if _over_sight(view, line, middle, law) >= 0 and _over_source(view, line, middle, law) >= 0:
            count, opening = put_shadow(work.shadows, count, opening, start, shadow.edge), end
        start = end
    return put_shadow(work.shadows, count, opening, shadow.end, shadow.edge)


@part
def shadows_at_height(in_plan: int, line: KernelLine, edges: Records, work: KernelBuffers, law: KernelConstants) -> int:
    """Keep the parts of the stretches in which each edge acts on sources at this height, sorted by their starts."""
    count, shadows = ZERO, work.shadows
    for place in range(in_plan):
        shadow = work.in_plan[place]
        edge, view, start, end = edges[shadow.edge], work.views[shadow.edge], shadow.start, shadow.end
        if edge.on_structure:
            count = _structure_shadows(shadow, view, line, work, count, law)
            continue
        if edge.role <= law.row_role:
            start, end = _hidden(start, end, view, line, law)
        count = put_shadow(shadows, count, start, end, shadow.edge)
    gap = count
    while gap > 1:
        gap = (gap + 1) // 3
        for place in range(gap, count):
            start, end, index = shadows[place].start, shadows[place].end, shadows[place].edge
            while place >= gap and shadows[place - gap].start > start:
                shadows[place] = shadows[place - gap]
                place -= gap
            put_shadow(shadows, place, start, end, index)
    return count
