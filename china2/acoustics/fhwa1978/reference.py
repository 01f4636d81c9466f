"""The model in plain NumPy: the readable statement of the method, which the compiled kernel is tested against.

For one ear and one source height:

1. find each edge's *shadow*, the stretch of each road segment on which it acts;
2. cut the road where shadows start and end, and represent each piece by a few paths;
3. give each path its energy, times the smaller of the open ground's factor and the best single edge's.

Coordinates are taken from the ear, and a segment runs from t = 0 to t = 1. Every condition for a shadow is linear or
quadratic in t, so the cuts are exact: even the narrowest gap is counted.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from china2.acoustics.contributions import Sums
from china2.acoustics.fhwa1978 import equations
from china2.acoustics.fhwa1978.scene import (
    GROUND,
    LONGEST_STEP,
    PROPOSED,
    ROW,
    SHORT_STEP,
    TOUCHING,
    Records,
    Scene,
)
from china2.acoustics.geometry import cross, length
from china2.core.types import Flags, Floats, Indexes


class Edges(NamedTuple):
    """The edges as one ear sees them, each running counterclockwise from p to q."""

    p: Floats
    q: Floats
    records: Records
    structure_depth: float


class Crossing(NamedTuple):
    """Where the paths to some sources meet the edges' lines, as [source, edge]."""

    share: Floats
    """How far out from the ear, where the source is 1."""
    base: Floats
    """The z of the edge's own line there."""
    acts: Flags


class Paths(NamedTuple):
    """Points on the road, each standing for `length` meters of one segment."""

    sources: Floats
    length: Floats
    segment: Indexes


def sums(scene: Scene, heights: Floats) -> Sums:
    """The model's sums for heights[panel, slot], ascending, in meters."""
    energy, floor = np.zeros((2, len(scene.ears), *heights.shape))
    remainder, by_roadway = np.zeros(len(scene.ears)), np.zeros((len(scene.ears), scene.roadway_count))
    for index, ear in enumerate(scene.ears):
        edges = edges_seen_from(ear, scene)
        for paths, strength in _traffic(ear, edges, scene):
            slant = np.linalg.norm(paths.sources, axis=1)
            arriving = strength * paths.length * equations.spreading_factor(slant, scene.constants)
            panel, factor, least = transmission(paths.sources, edges, heights, scene)
            through = panel >= 0
            np.add.at(energy[index], panel[through], (arriving[:, None] * factor)[through])
            np.add.at(floor[index], panel[through], (arriving[:, None] * least)[through])
            np.add.at(by_roadway[index], scene.segments["roadway"][paths.segment], arriving * factor[:, -1])
            remainder[index] += (arriving * factor[:, -1])[~through].sum()
    return Sums(energy, floor if (floor < energy).any() else None, remainder, by_roadway)


def edges_seen_from(ear: Floats, scene: Scene) -> Edges:
    """The edges, less those that the ear is in line with."""
    p, q = _ends(scene.edges, ear)
    clockwise = cross(p, q)[:, None] < 0
    p, q = np.where(clockwise, q, p), np.where(clockwise, p, q)
    seen = cross(p, q) > TOUCHING * length(q - p)
    return Edges(p[seen], q[seen], scene.edges[seen], scene.constants.edges.structure_depth)


def conditions(sources: Floats, edges: Edges) -> tuple[Floats, Floats, Floats, Floats, Floats]:
    """Five measures of sources against edges, which broadcast together. Each is 0 or more where the source is:

    past the ray through p; past the ray through q; beyond the edge's line; hidden by that line; deep below it.
    """
    along, area = edges.q - edges.p, cross(edges.p, edges.q)
    past_p, past_q, w = cross(edges.p, sources), cross(edges.q, sources), cross(sources, along)
    w_base = w * edges.p[:, 2] + past_p * along[:, 2]
    beyond = w - area - TOUCHING * length(along)
    hidden = w_base - area * sources[..., 2] - TOUCHING * w
    return past_p, past_q, beyond, hidden, w_base - w * (sources[..., 2] + edges.structure_depth + TOUCHING)


def crossing(sources: Floats, edges: Edges) -> Crossing:
    """Which edges act on each path. A shared vertex belongs to the edge that starts at it, and so counts once."""
    past_p, past_q, beyond, hidden, deep = conditions(sources, edges)
    acts = (past_p >= 0) & (past_q < 0) & (beyond >= 0)
    acts &= (hidden >= 0) | ~np.isin(edges.records["role"], (GROUND, ROW))
    acts &= ~(edges.records["on_structure"] & (hidden >= 0) & (deep >= 0))
    w = np.where(acts, past_p - past_q, 1.0)
    return Crossing(cross(edges.p, edges.q) / w, edges.p[:, 2] + past_p / w * (edges.q - edges.p)[:, 2], acts)


def cuts(starts: Floats, ends: Floats, edges: Edges) -> tuple[Indexes, Floats]:
    """The segment and the t of every place where some edge starts or stops acting, with each segment's 0 and 1."""
    at_0, at_1 = conditions(starts[:, None], edges), conditions(ends[:, None], edges)
    behind = conditions((2 * starts - ends)[:, None], edges)[4]
    with np.errstate(divide="ignore", invalid="ignore"):
        linear = [first / (first - last) for first, last in zip(at_0[:4], at_1[:4], strict=True)]
        a, b, c = (at_1[4] + behind) / 2 - at_0[4], (at_1[4] - behind) / 2, at_0[4]
        half = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
        roots = np.stack([*linear, half / a, c / half])
    _, segment, edge = np.nonzero((roots > 0) & (roots < 1))
    t = roots[(roots > 0) & (roots < 1)]
    own = Edges(edges.p[edge], edges.q[edge], edges.records[edge], edges.structure_depth)
    before, after = (
        crossing(starts[segment] + (t + nudge)[:, None] * (ends - starts)[segment], own).acts for nudge in (-1e-9, 1e-9)
    )
    every, real = np.arange(len(starts)), before != after
    segment, t = np.concatenate([every, every, segment[real]]), np.concatenate([0 * every, 0 * every + 1, t[real]])
    order = np.lexsort((t, segment))
    return segment[order], t[order]


def paths_to(starts: Floats, ends: Floats, edges: Edges, nearest: float) -> Paths:
    """Gauss's two points on each piece between cuts, in steps that grow with distance; one point on a short piece."""
    segment, t = cuts(starts, ends, edges)
    piece = (segment[1:] == segment[:-1]) & (t[1:] > t[:-1])
    segment, low, high = segment[:-1][piece], t[:-1][piece], t[1:][piece]
    start, along = starts[segment], (ends - starts)[segment]
    meters = np.linalg.norm(along, axis=1)
    foot = -(start * along).sum(axis=1) / meters**2
    aside = np.maximum(np.linalg.norm(start + foot[:, None] * along, axis=1), nearest) / meters
    short = (high - low) / np.hypot((low + high) / 2 - foot, aside) < SHORT_STEP
    low, high = np.arcsinh((low - foot) / aside), np.arcsinh((high - foot) / aside)
    steps = np.maximum(np.ceil((high - low) / LONGEST_STEP), 1).astype(np.intp)
    of, step = _each(steps)
    low, high = (
        foot[of] + aside[of] * np.sinh(low[of] + (high - low)[of] * (step + end) / steps[of]) for end in (0, 1)
    )
    points = np.where(short[of], 1, 2)
    within, point = _each(points)
    width, of = (high - low)[within], of[within]
    t = low[within] + width * (0.5 + (2 * point + 1 - points[within]) / np.sqrt(12))
    return Paths(start[of] + t[:, None] * along[of], meters[of] * width / points[within], segment[of])


def transmission(sources: Floats, edges: Edges, heights: Floats, scene: Scene) -> tuple[Indexes, Floats, Floats]:
    """Each path's proposed panel, or -1; its factor at each of that panel's slots; and the least that can be."""
    met, slots = crossing(sources[:, None], edges), heights.shape[1]
    path, edge = np.nonzero(met.acts & (edges.records["role"] != ROW))
    records, proposed = edges.records[edge], edges.records["role"][edge] == PROPOSED
    tops = np.repeat(records["height"][:, None], slots, axis=1)
    tops[proposed] = heights[records["panel"][proposed]]
    plan, share = length(sources)[path, None], met.share[path, edge, None]
    top_z = met.base[path, edge, None] + tops
    detour = equations.path_difference(sources[path, 2:], top_z, 0.0, plan * (1 - share), plan * share)
    fresnel, loss = equations.fresnel_number(detour, scene.constants), np.zeros_like(detour)
    loss[records["berm"]] = equations.edge_loss(fresnel[records["berm"]], "berm", scene.constants)
    loss[~records["berm"]] = equations.edge_loss(fresnel[~records["berm"]], "wall", scene.constants)
    over = np.where(proposed[:, None] & (tops == 0), 1.0, 10 ** (-loss / 10))

    fixed = open_ground(sources, edges, met, scene)
    np.minimum.at(fixed, path[~proposed], over[~proposed, 0])
    ranked = np.lexsort((-detour[:, -1], over[:, -1], path))
    ranked = ranked[proposed[ranked]]
    leads = np.diff(path[ranked], prepend=-1) > 0
    best, others = ranked[leads], ranked[~leads]
    panel, factor, other = np.full(len(sources), -1), np.repeat(fixed[:, None], slots, axis=1), np.ones(len(sources))
    panel[path[best]] = records["panel"][best]
    factor[path[best]] = np.minimum(factor[path[best]], over[best])
    np.minimum.at(other, path[others], over[others, -1])
    return panel, factor, np.minimum(factor, other[:, None])


def open_ground(sources: Floats, edges: Edges, met: Crossing, scene: Scene) -> Floats:
    """Each path's factor with no edge: the ground's, times the building rows'. The first row is the road's nearest."""
    factor = equations.ground_factor(np.linalg.norm(sources, axis=1), scene.ground, scene.constants)
    rows = met.acts & (edges.records["role"] == ROW)
    if not rows.any():
        return factor
    first = edges.records["row_loss"][np.where(rows, met.share, -1).argmax(axis=1)] * rows.any(axis=1)
    return factor * 10 ** (-equations.building_rows_loss(first, rows.sum(axis=1), scene.constants) / 10)


def _traffic(ear: Floats, edges: Edges, scene: Scene) -> Iterator[tuple[Paths, Floats]]:
    """For each source height, the paths to one ear and the strength of the traffic on each."""
    starts, ends = _ends(scene.segments, ear)
    for height, strengths in zip(scene.source_heights, scene.strengths.T, strict=True):
        raised = np.array([0, 0, height])
        paths = paths_to(starts + raised, ends + raised, edges, scene.constants.sources.nearest_distance)
        yield paths, strengths[paths.segment]


def _ends(records: Records, ear: Floats) -> tuple[Floats, Floats]:
    starts, ends = (np.column_stack([records[f"{axis}{end}"] for axis in "xyz"]) - ear for end in (0, 1))
    return starts, ends


def _each(counts: Indexes) -> tuple[Indexes, Indexes]:
    """For counts (2, 1): whose each item is, (0, 0, 1), and its number there, (0, 1, 0)."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
