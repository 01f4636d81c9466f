"""Path tracing: each road segment is swept from end to end, through the shadows that the edges cast on it."""

from __future__ import annotations

import math
from typing import NamedTuple

from china2.acoustics.fhwa1978.kernel.energy import detour_over, edge_factor
from china2.acoustics.fhwa1978.kernel.shadows import file_edges, put_shadow, shadows_at_height, shadows_in_plan
from china2.acoustics.fhwa1978.kernel.structs import (
    KernelBuffers,
    KernelConstants,
    KernelLine,
    Record,
    Source,
)
from china2.acoustics.fhwa1978.scene import Records
from china2.acoustics.jit import ZERO, fused, part
from china2.core.types import Floats

GAUSS = 0.5 / math.sqrt(3)


class Job(NamedTuple):
    """What the paths from one segment to one ear have in common."""

    ear: int
    roadway: int
    edges: Records
    work: KernelBuffers
    paths: Records
    law: KernelConstants


@fused
def _source(line: KernelLine, t: float) -> Source:
    x, y, z = line.x + t * line.dx, line.y + t * line.dy, line.z + t * line.dz
    return Source(x, y, z, math.sqrt(x * x + y * y), math.sqrt(x * x + y * y + z * z))


@fused
def _meeting(view: Record, source: Source) -> tuple[float, float]:
    """Where a path crosses an edge: the distance from the ear in plan, and the z of the edge's own line."""
    scale = 1 / (source.x * (view.qy - view.py) - source.y * (view.qx - view.px))
    share = (view.px * source.y - view.py * source.x) * scale
    return source.plan * view.area * scale, view.pz + share * (view.qz - view.pz)


@part
def _fixed_factor(source: Source, active: int, edges: Records, work: KernelBuffers, law: KernelConstants) -> float:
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
            detour = detour_over(near, base + edge.height, source.plan, source.z, source.slant)
            wall, berm = (wall, max(berm, detour)) if edge.berm else (max(wall, detour), berm)
    ratio = law.reference / max(source.slant, law.reference)
    factor = math.sqrt(ratio) if law.alpha == 0.5 else (1.0 if law.alpha == 0 else ratio**law.alpha)
    if rows:
        factor *= math.exp(-math.log(10.0) / 10 * min(row_loss + law.further_row * (rows - 1), law.rows_cap))
    if wall > -math.inf:
        factor = min(factor, edge_factor(wall, False, law))
    return factor if berm == -math.inf else min(factor, edge_factor(berm, True, law))


@part
def _record(job: Job, count: int, weight: float, fixed: float, panel: int) -> Record:
    """Start the next record. With no room left the last is written over, and only the count goes on."""
    path = job.paths[min(count, len(job.paths) - 1)]
    path.ear, path.roadway, path.panel, path.goes_on = job.ear, job.roadway, panel, False
    path.weight, path.fixed = weight, fixed
    return path


@part
def _add_path(job: Job, source: Source, strength: float, active: int, panels: int, count: int) -> float:
    """Record a path at each of the proposed panels that it crosses. If there are none, return its energy instead."""
    edges, work, law = job.edges, job.work, job.law
    weight = strength * (law.reference / max(source.slant, law.nearest)) ** 2
    fixed = _fixed_factor(source, active, edges, work, law)
    if panels == 0:
        return weight * fixed
    for place in range(active):
        index = work.active[place].edge
        if edges[index].role == law.proposed_role:
            path = _record(job, count, weight, fixed, edges[index].panel)
            count, panels = count + 1, panels - 1
            path.near, path.base = _meeting(work.views[index], source)
            path.plan, path.z, path.slant = source.plan, source.z, source.slant
            path.berm, path.goes_on = edges[index].berm, panels > 0
    return 0.0


@part
def _advance(start: float, entered: int, shadows: int, active: int, work: KernelBuffers) -> tuple[float, int, int]:
    """Move the sweep to `start`. Return the next cut, and the counts of shadows entered so far and still active."""
    while entered < shadows and work.shadows[entered].start <= start:
        shadow = work.shadows[entered]
        put_shadow(work.active, active, shadow.start, shadow.end, shadow.edge)
        active, entered = active + 1, entered + 1
    end, kept = work.shadows[entered].start if entered < shadows else 1.0, ZERO
    for place in range(active):
        shadow = work.active[place]
        end = min(end, shadow.end if shadow.end > start else 1.0)
        kept = put_shadow(work.active, kept, start, shadow.end, shadow.edge)
    return end, entered, kept


@part
def _sweep(job: Job, line: KernelLine, strength: float, shadows: int, count: int) -> tuple[int, float]:
    """Trace a line of sources, as `reference.paths_to` does. Return the count of records, and the energy in none."""
    work, law = job.work, job.law
    length = math.sqrt(line.dx**2 + line.dy**2 + line.dz**2)
    foot = -(line.x * line.dx + line.y * line.dy + line.z * line.dz) / length**2
    aside = max(_source(line, foot).slant, law.nearest) / length
    remainder, end, entered, active = 0.0, 0.0, ZERO, ZERO
    while end < 1:
        start, panels = end, ZERO
        end, entered, active = _advance(start, entered, shadows, active, work)
        for place in range(active):
            panels += job.edges[work.active[place].edge].role == law.proposed_role
        width, distance = (end - start) ** 2, ((start + end) / 2 - foot) ** 2 + aside**2
        points, steps, low, span = 1 if width < law.short_step**2 * distance else 2, 1, 0.0, 0.0
        if width > 0.8 * law.longest_step**2 * distance:
            low = math.asinh((start - foot) / aside)
            span = math.asinh((end - foot) / aside) - low
            steps = max(1, min(math.ceil(span / law.longest_step), 1000))
        for step in range(1, steps + 1):
            stop = end if step == steps else foot + aside * math.sinh(low + span * step / steps)
            share = strength * length * (stop - start) * (1.0 if points == 1 else 0.5)
            for point in range(points):
                t = start + (stop - start) * (0.5 + GAUSS * (2 * point + 1 - points))
                remainder += _add_path(job, _source(line, t), share, active, panels, count)
                count += panels
            start = stop
    return count, remainder


@part
def trace(
    ears: Floats,
    segments: Records,
    source_heights: Floats,
    strengths: Floats,
    edges: Records,
    work: KernelBuffers,
    paths: Records,
    law: KernelConstants,
) -> int:
    """Fill `paths` for these ears, and return how many records there are, which may be more than had room."""
    count = ZERO
    for ear in range(len(ears)):
        x, y, z, remainder = ears[ear, 0], ears[ear, 1], ears[ear, 2], 0.0
        file_edges(x, y, z, edges, work, law)
        for index in range(len(segments)):
            road = segments[index]
            job = Job(ear, road.roadway, edges, work, paths, law)
            line = KernelLine(
                road.x0 - x, road.y0 - y, road.z0 - z, road.x1 - road.x0, road.y1 - road.y0, road.z1 - road.z0
            )
            in_plan = shadows_in_plan(index, line, road.x1 - x, road.y1 - y, edges, work, law)
            for tier in range(len(source_heights)):
                if strengths[index, tier] > 0:
                    raised = KernelLine(line.x, line.y, line.z + source_heights[tier], line.dx, line.dy, line.dz)
                    shadows = shadows_at_height(in_plan, raised, edges, work, law)
                    count, energy = _sweep(job, raised, strengths[index, tier], shadows, count)
                    remainder += energy
            if index + 1 == len(segments) or segments[index + 1].roadway != road.roadway:
                _record(job, count, remainder, 1.0, ZERO - 1)
                count, remainder = count + 1, 0.0
    return count
