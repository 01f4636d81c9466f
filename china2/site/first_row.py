"""Which receptors front on a road: those with no neighbour, and no row of buildings, in between. In metres."""

from __future__ import annotations

import numpy as np

from china2.acoustics.constants import PlanConstants
from china2.acoustics.geometry import clusters, cross, crossings, length, within
from china2.core.types import Flags, Floats, Indexes

_DECIMALS = 4
"""Distances are rounded before they are compared, so that a regular grid reads alike however it is turned."""


def fronting(places: Floats, feet: Floats, buildings: Flags, rows: Floats, plan: PlanConstants) -> Flags:
    """For each place, whether its way to its foot on the road is open. Only `buildings` among them can close one."""
    setbacks = length(feet - places)
    towards = (feet - places) / np.maximum(setbacks, 1e-9)[:, None]
    margin = max(plan.widest_offset, plan.widest_gap)
    open_way = np.ones(len(places), dtype=np.bool_)
    for reach in (margin, np.inf):  # most are hidden by a close neighbour, and need no longer look
        left = np.flatnonzero(open_way)
        for cluster in clusters(places[left]):
            group = left[cluster]
            ends = np.vstack([places[group], places[group] + towards[group] * setbacks[group, None].clip(max=reach)])
            low, high = ends.min(axis=0) - margin, ends.max(axis=0) + margin
            others = np.flatnonzero(buildings & ((places >= low) & (places <= high)).all(axis=1))
            hidden = _behind_neighbours(group, others, places, towards, setbacks, plan)
            open_way[group] = ~hidden & ~_behind_rows(places[group], feet[group], within(low, high, rows), plan)
    return open_way


def lowest_floors(places: Floats, elevations: Floats, plan: PlanConstants) -> Indexes:
    """For each place, the index of the lowest ear in its building, which is its own if none is a floor lower."""
    lowest = np.arange(len(places))
    for group in clusters(places):
        low, high = places[group].min(axis=0) - plan.same_building, places[group].max(axis=0) + plan.same_building
        others = np.flatnonzero(((places >= low) & (places <= high)).all(axis=1))
        close = length(places[others] - places[group, None]).round(_DECIMALS) <= plan.same_building
        found = others[np.where(close, elevations[others], np.inf).argmin(axis=1)]
        lowest[group] = np.where((elevations[group] - elevations[found]).round(_DECIMALS) >= plan.storey, found, group)
    return lowest


def _behind_neighbours(
    group: Indexes, others: Indexes, places: Floats, towards: Floats, setbacks: Floats, plan: PlanConstants
) -> Flags:
    offset, direction = places[others] - places[group, None], towards[group, None]
    ahead = offset[..., 0] * direction[..., 0] + offset[..., 1] * direction[..., 1]
    aside = cross(direction, offset).round(_DECIMALS)
    depth = np.minimum(ahead, setbacks[group, None] - setbacks[others])
    depth = np.where(ahead < setbacks[group, None], depth, 0).round(_DECIMALS)
    shadow = np.minimum(plan.spread * depth, plan.widest_offset)
    behind_one = ((depth >= plan.least_depth) & (np.abs(aside) <= shadow)).any(axis=1)
    in_front = depth >= plan.row_depth
    left = np.where(in_front & (aside >= 0), aside, np.inf).min(axis=1, initial=np.inf)
    right = np.where(in_front & (aside <= 0), -aside, np.inf).min(axis=1, initial=np.inf)
    hidden: Flags = behind_one | ((left + right).round(_DECIMALS) <= plan.widest_gap)
    return hidden


def _behind_rows(places: Floats, feet: Floats, rows: Floats, plan: PlanConstants) -> Flags:
    """A row drawn through a receptor's own house does not hide it."""
    out, _ = crossings(places, feet, rows)
    ahead = (out * length(feet - places)[:, None]).round(_DECIMALS)
    return np.asarray(((out < 1) & (ahead >= plan.least_depth)).any(axis=1))
