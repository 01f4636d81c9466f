"""The site plan: a study's main roads, setbacks, first row and stations.

Lengths are in the study's units. Receptors are the study's, in its order, and panels run through its proposed barriers.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, compress, pairwise

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.constants import PlanConstants, load_constants
from china2.acoustics.emissions import load_emission_set, vehicle_strengths
from china2.acoustics.geometry import clusters, cross, crossings, length, nearest, pieces_of, within
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Flags, Floats, Indexes
from china2.core.units import Units
from china2.site.corridors import strengths_abreast
from china2.study.model import Barrier, Receptor, Roadway, Study, TerrainLine
from china2_engine import Fact

_DECIMALS = 4
"""Distances are rounded before they are compared, so that a regular grid reads alike however it is turned."""


@dataclass(frozen=True)
class SitePlan:
    """A study's plan, with what several measurements of it share."""

    study: Study
    knowledge: Knowledge
    homes: Collection[str]
    """The ids of the receptors that count in a policy's tests."""
    exposed: Collection[str]
    """The ids of those that are impacted or in the first row."""

    @cached_property
    def receptors(self) -> list[Receptor]:
        """Those that have a position. `ears` and `grounds` follow them."""
        return [each for each in self.study.receptors if each.placed]

    @cached_property
    def ears(self) -> Floats:
        return placed_ears(self.study)[1]

    @cached_property
    def grounds(self) -> Floats:
        return np.column_stack([self.ears[:, :2], [each.z for each in self.receptors]])

    @cached_property
    def traveled(self) -> list[Roadway]:
        """The roadways that carry traffic."""
        return [each for each in self.study.roadways if each.flows]

    @cached_property
    def traffic_pieces(self) -> tuple[Floats, list[str]]:
        return owned_pieces(self.traveled)

    @cached_property
    def _foot(self) -> float:
        return self.study.units.length_from(1.0, Units.US)

    def fact(self, kind: str, **fields: object) -> Fact:
        """A fact with `foot` and `unit`, by which a rule states its lengths in feet and speaks in the study's unit."""
        return Fact(kind, **fields, foot=self._foot, unit=self.study.units.length)


def owned_pieces(lines: Sequence[Roadway | Barrier | TerrainLine]) -> tuple[Floats, list[str]]:
    """The pieces of some lines, and the id of the line that each belongs to."""
    pieces = [pieces_of([line.points]) for line in lines]
    owners = [line.id for line, own in zip(lines, pieces, strict=True) for _ in own]
    return np.concatenate([np.zeros((0, 2, 3)), *pieces]), owners


def panels_of(barriers: Sequence[Barrier]) -> tuple[Floats, Floats]:
    """The base of every panel of some barriers, as [panel, end, xyz], and its height: 0 where it is not built."""
    ends = [ends for each in barriers for ends in pairwise(each.points)]
    heights = [height for each in barriers for height in each.heights or [0] * each.panel_count]
    return np.array(ends, dtype=np.float64).reshape(-1, 2, 3), np.array(heights, dtype=np.float64)


def main_roadways(study: Study, knowledge: Knowledge = BUILT_IN) -> tuple[Roadway, ...]:
    """The roadways of the loudest corridors, however they are split into lanes: not ramps or local streets."""
    roadways = [roadway for roadway in study.roadways if len({point[:2] for point in roadway.points}) > 1]
    if not roadways:
        return ()
    emissions = load_emission_set(study.emissions, knowledge)
    strengths = np.array([sum(vehicle_strengths(study, roadway, emissions).values()) for roadway in roadways])
    plan = emissions.constants.plan
    reaches = [meters / study.units.metres for meters in (plan.lanes_within, plan.corridor_within)]
    lanes, corridor = strengths_abreast(roadways, strengths, reaches, plan.same_direction)
    main = corridor >= corridor.max() * decibels.energy(-plan.main_road_within)
    main &= lanes >= corridor.max() * decibels.energy(-plan.main_lanes_within)
    main &= (strengths > 0) | ~strengths.any()
    return tuple(compress(roadways, main if main.any() else strengths == strengths.max()))


def road_feet(study: Study, knowledge: Knowledge = BUILT_IN) -> Floats:
    """[receptor, xyz]: the nearest point of a main road's center line. NaN without a position or a roadway."""
    feet, (placed, ears) = np.full((len(study.receptors), 3), np.nan), placed_ears(study)
    if len(placed) and len(roads := main_pieces(study, knowledge)):
        feet[placed] = nearest(ears, roads)[0]
    return feet


def setbacks(study: Study, knowledge: Knowledge = BUILT_IN) -> Floats:
    """[receptor]: the distance in plan to the nearest main road's center line. NaN without a position or a roadway."""
    feet, (placed, ears) = road_feet(study, knowledge), placed_ears(study)
    feet[placed] -= ears
    return length(feet)


def first_row(
    study: Study, knowledge: Knowledge = BUILT_IN, categories: Sequence[str | None] | None = None
) -> tuple[bool | None, ...]:
    """Whether each receptor is in the first row: as given, or else read from the plan. None where neither tells.

    `categories` are those that the rules gave the receptors, in place of the ones that the study states.
    """
    rows, (placed, ears) = [receptor.first_row for receptor in study.receptors], placed_ears(study)
    if all(rows[index] is not None for index in placed) or (feet := _front_feet(study, ears, knowledge)) is None:
        return tuple(rows)
    plan, meters = load_constants(knowledge).plan, study.units.metres
    receptors, places = [study.receptors[index] for index in placed], ears[:, :2] * meters
    uses = categories or [each.category for each in study.receptors]
    buildings = np.array([uses[index] not in plan.hide_nobody for index in placed], dtype=np.bool_)
    buildings &= [not each.measurement_site for each in receptors]
    lines = pieces_of(row.points for row in study.building_rows if row.cover and row.height) * meters
    open_way = _fronting(places, feet[:, :2] * meters, buildings, lines, plan)
    for index, lowest in zip(placed, _lowest_floors(places, ears[:, 2] * meters, plan), strict=True):
        if rows[index] is None:
            given = receptors[lowest].first_row
            rows[index] = bool(open_way[lowest]) if given is None else given
    return tuple(rows)


def stations(barrier: Barrier) -> tuple[float, ...]:
    """The distance along a barrier to each of its points."""
    return tuple(accumulate(barrier.panel_lengths, initial=0.0))


def receptor_stations(study: Study, barrier: Barrier) -> tuple[Floats, Floats]:
    """[receptor] twice: the station opposite it, and its distance from the barrier's line. NaN without a position.

    The line is taken to run on past its ends, so a receptor beyond them has a station below 0 or past the last.
    """
    along, aside = np.full((2, len(study.receptors)), np.nan)
    (placed, ears), pieces = placed_ears(study), pieces_of([barrier.points])
    feet, which = nearest(ears, pieces)
    lengths = length(pieces[:, 1] - pieces[:, 0])
    station = (np.cumsum(lengths) - lengths)[which] + length(feet - pieces[which, 0])
    run = _overrun(ears, feet, barrier)
    along[placed], aside[placed] = station + run, length(ears - feet - run[:, None] * _heading(barrier))
    return along, aside


def placed_ears(study: Study) -> tuple[Indexes, Floats]:
    """The indexes of the receptors that have a position, and their ears."""
    indexes = np.flatnonzero([receptor.placed for receptor in study.receptors])
    ears = [(each.x, each.y, each.z + each.height) for each in study.receptors if each.placed]
    return indexes, np.array(ears, dtype=np.float64).reshape(-1, 3)


def main_pieces(study: Study, knowledge: Knowledge) -> Floats:
    """The main roads' center lines, as straight pieces."""
    return pieces_of(roadway.points for roadway in main_roadways(study, knowledge))


def _front_feet(study: Study, ears: Floats, knowledge: Knowledge) -> Floats | None:
    """The point that each ear faces: on a main road, or without one on the line of the nearest barrier."""
    if len(roads := main_pieces(study, knowledge)):
        return nearest(ears, roads)[0]
    barriers = study.proposed or study.barriers
    if not barriers:
        return None
    pieces = [pieces_of([barrier.points]) for barrier in barriers]
    feet, which = nearest(ears, np.concatenate(pieces))
    owners = np.repeat(np.arange(len(barriers)), list(map(len, pieces)))[which]
    for owner in np.unique(owners):
        mine, barrier = owners == owner, barriers[owner]
        feet[mine] += _overrun(ears[mine], feet[mine], barrier)[:, None] * _heading(barrier)
    return feet


def _heading(barrier: Barrier) -> Floats:
    """The level unit vector from a barrier's first point to its last; nothing, for a ring."""
    chord: Floats = (np.array(barrier.points[-1]) - barrier.points[0]) * (1, 1, 0)
    return chord / max(float(length(chord)), 1e-9)


def _overrun(ears: Floats, feet: Floats, barrier: Barrier) -> Floats:
    """How far each ear lies past the barrier's last point, or (negative) before its first."""
    run = (ears - feet) @ _heading(barrier)
    at_first, at_last = (length(feet - barrier.points[end]) < 1e-6 for end in (0, -1))
    return np.where((at_first & (run < 0)) | (at_last & (run > 0)), run, 0.0)


def _fronting(places: Floats, feet: Floats, buildings: Flags, rows: Floats, plan: PlanConstants) -> Flags:
    """For each place, whether its way to its foot on the road is open, in meters. Only `buildings` can close one."""
    setbacks = length(feet - places)
    towards = (feet - places) / np.maximum(setbacks, 1e-9)[:, None]
    margin = max(plan.widest_offset, plan.widest_gap)
    open_way = np.ones(len(places), dtype=np.bool_)
    for reach in (margin, np.inf):  # most are hidden by a close neighbor, so no wider search is needed
        left = np.flatnonzero(open_way)
        for cluster in clusters(places[left]):
            group = left[cluster]
            ends = np.vstack([places[group], places[group] + towards[group] * setbacks[group, None].clip(max=reach)])
            low, high = ends.min(axis=0) - margin, ends.max(axis=0) + margin
            others = np.flatnonzero(buildings & ((places >= low) & (places <= high)).all(axis=1))
            hidden = _behind_neighbors(group, others, places, towards, setbacks, plan)
            open_way[group] = ~hidden & ~_behind_rows(places[group], feet[group], within(low, high, rows), plan)
    return open_way


def _lowest_floors(places: Floats, elevations: Floats, plan: PlanConstants) -> Indexes:
    """For each place, the index of the lowest ear in its building, which is its own if none is a floor lower."""
    lowest = np.arange(len(places))
    for group in clusters(places):
        low, high = places[group].min(axis=0) - plan.same_building, places[group].max(axis=0) + plan.same_building
        others = np.flatnonzero(((places >= low) & (places <= high)).all(axis=1))
        close = length(places[others] - places[group, None]).round(_DECIMALS) <= plan.same_building
        found = others[np.where(close, elevations[others], np.inf).argmin(axis=1)]
        lowest[group] = np.where((elevations[group] - elevations[found]).round(_DECIMALS) >= plan.storey, found, group)
    return lowest


def _behind_neighbors(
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
