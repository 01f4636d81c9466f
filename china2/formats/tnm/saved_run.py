"""A saved TNM 2.5 run as a study: its geometry, traffic, saved designs and stored results.

The layout was worked out from one run, so whatever can be checked is, and what fails a check is refused.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from pathlib import Path

import numpy as np

from china2.core import limits
from china2.core.errors import InputError, suggest
from china2.core.phrases import in_runs, listed
from china2.core.units import Units
from china2.formats import study_builder
from china2.formats.partial_study import ImportOptions, PartialStudy
from china2.formats.study_builder import VEHICLES, ImportedWall, Receiver, Road, RoadPoint, WallPoint
from china2.formats.tnm.object_store import Record, RecordKind, Store
from china2.parsing.size_checks import check_count, table_too_large
from china2.study.model import GivenBarrier, GivenContributions

_agree = partial(math.isclose, rel_tol=1e-3)
"""Whether a sum of 32-bit energies is within 0.004 dB of the stored total."""


@dataclass(frozen=True)
class Energies:
    """One receiver's result. Slot 0 of a panel is no barrier; the others climb the ladder of its first point."""

    remainder: float
    panels: Mapping[int, Sequence[float]]
    heights_confirmed: bool
    """Whether the slots taken for the input heights add up to TNM's own total for those heights."""


@dataclass(frozen=True)
class EnergySpan:
    """A barrier of the study: the points that its panels start from, and the heights they may take."""

    barrier: str
    starts: Sequence[WallPoint]
    heights: Sequence[float]


def read_energies(result: Record, receiver: str, starts: Mapping[int, WallPoint]) -> Energies:
    """A result, refused unless its panels add up to the totals that TNM stored beside them."""
    no_barrier, at_input_heights, remainder = result.floats(24, 3)
    panels: dict[int, Sequence[float]] = {}
    for record in result.members(0, RecordKind.PANEL_ENERGIES):
        start, count = record.referred_id(34), record.whole(48)
        if start not in starts or start in panels:
            raise record.refusal(f"receiver {receiver} has energies for a panel that is repeated, or no longer there")
        if count != len(starts[start].ladder) + 1:
            raise record.refusal(f"receiver {receiver} has {count} energies for a panel with other height steps")
        panels[start] = record.floats(52, count)
    if no_barrier <= 0 or remainder < 0 or any(min(slots) < 0 for slots in panels.values()):
        raise result.refusal(f"receiver {receiver} has no sound, or a negative energy")
    bare = remainder + sum(slots[0] for slots in panels.values())
    as_input = remainder + sum(slots[1 + starts[start].steps_down] for start, slots in panels.items())
    confirmed = _agree(as_input, at_input_heights)
    if not _agree(bare, no_barrier) or not (confirmed or _agree(at_input_heights, no_barrier)):
        raise result.refusal(f"the panel energies of receiver {receiver} do not sum to its stored total")
    return Energies(remainder, panels, confirmed)


def given_contributions(
    file: Path, receptors: Sequence[str], energies: Sequence[Energies], spans: Sequence[EnergySpan]
) -> GivenContributions:
    """The energies as a study holds them. A panel for which a receiver has none carries no sound to it."""
    panels, heights = sum(len(span.starts) for span in spans), max((len(span.heights) for span in spans), default=0)
    if cause := table_too_large(len(receptors), panels, heights):
        raise InputError(cause, file=file, remedy="Split the run.")
    barriers = {}
    for span in spans:
        table = np.zeros((len(receptors), len(span.starts), len(span.heights)))
        for panel, start in enumerate(span.starts):
            ladder = (0.0, *start.ladder)
            slots = [ladder.index(height) for height in span.heights]
            for receptor, each in enumerate(energies):
                if start.id in each.panels:
                    table[receptor, panel] = [each.panels[start.id][slot] for slot in slots]
        barriers[span.barrier] = GivenBarrier(tuple(span.heights), table)
    return GivenContributions(tuple(receptors), np.array([each.remainder for each in energies]), barriers)


Slots = Mapping[int, int]
"""A design of one barrier: the slot of each panel, by the id of the point that it starts from."""


def read_wall(record: Record) -> ImportedWall:
    points = [
        WallPoint(each.point(38), each.quantity(76), each.quantity(64), each.short(68), each.short(70), id=each.id)
        for each in record.members(2, RecordKind.BARRIER_POINT)
    ]
    if any(point.steps_up + point.steps_down >= limits.HEIGHT_OPTIONS for point in points):
        raise record.refusal(f"a barrier has more height steps than the limit of {limits.HEIGHT_OPTIONS} options")
    return ImportedWall(record.text(0), points, unit_cost=record.quantity(80))


def chosen_designs(store: Store, draft: PartialStudy, choices: ImportOptions) -> dict[int, Slots]:
    """Each barrier's design: from the one asked for, or else the last that builds it, preferably a final one."""
    designs = store.every(RecordKind.DESIGN)
    names = [design.text(0) for design in designs]
    if choices.design is not None:
        designs = [design for design in designs if design.text(0).casefold() == choices.design.strip().casefold()]
        if not designs:
            remedy = suggest(choices.design, names) or "It has none."
            raise InputError(f'the run has no saved design "{choices.design}"', file=store.file, remedy=remedy)
    words = choices.knowledge.data("language/tnm.yaml")["final_design"]
    ranked = []
    for design in designs:
        for barrier in design.members(1, RecordKind.DESIGN_BARRIER):
            slots = {choice.referred_id(16): choice.whole(44) for choice in barrier.members(0, RecordKind.PANEL_CHOICE)}
            rank = (any(word in design.text(0).lower() for word in words), max(slots.values(), default=0) > 1)
            ranked.append((rank, design.text(0), barrier.referred(20, RecordKind.BARRIER).id, slots))
    best = {barrier: (name, slots) for _, name, barrier, slots in sorted(ranked, key=lambda each: each[0])}
    if used := dict.fromkeys(name for name, _ in best.values()):
        others = listed(name for name in names if name not in used)
        choose = f" The run also holds {others}; china2 convert --design NAME takes another." if others else ""
        draft.notes.append(f"As imported, the panel heights were those of the saved design {listed(used)}.{choose}")
    return {barrier: slots for barrier, (_, slots) in best.items()}


def add_barriers(
    draft: PartialStudy, walls: Mapping[int, ImportedWall], designs: Mapping[int, Slots], energies: Sequence[Energies]
) -> list[EnergySpan]:
    """Add the barriers, and return the stretches of them that the stored energies are to describe."""
    stored = {point for each in energies for point in each.panels}
    names = draft.unique_ids([wall.name for wall in walls.values()], "barrier")
    spans = []
    for name, (barrier, wall) in zip(names, walls.items(), strict=True):
        if len(wall.points) < 2:
            draft.note("Lines of no length were left out", name)
        elif any(point.id in stored for point in wall.points):
            spans += _add_calculated(draft, name, wall, _heights(draft, name, wall, designs.get(barrier)))
        elif not energies:
            entry = study_builder.wall_entry(draft, name, wall, wall.points)
            if entry["options"]:
                heights = _heights(draft, name, wall, designs.get(barrier))
                entry["heights"] = heights if any(heights) else None
            draft.add("barriers", entry)
        elif any(point.height for point in wall.points[:-1]):
            fixed = [replace(point, increment=0) for point in wall.points]
            draft.add("barriers", study_builder.wall_entry(draft, name, wall, fixed))
        else:
            draft.note("Barriers that have no height and no stored results were left out", name)
    return spans


def _add_calculated(draft: PartialStudy, name: str, wall: ImportedWall, heights: Sequence[float]) -> list[EnergySpan]:
    """A barrier with stored energies. It may take only the heights that TNM calculated."""
    stored = [{0.0, *point.ladder} for point in wall.points[:-1]]
    cuts = [0, *(index for index in range(1, len(stored)) if stored[index] != stored[index - 1]), len(stored)]
    if len(cuts) > 2:
        draft.note("Barriers cut into parts, each designed separately, where TNM's stored heights change", name)
    spans = []
    for number, (first, last) in enumerate(pairwise(cuts), 1):
        part = name if len(cuts) == 2 else f"{name} part {number}"
        spans.append(EnergySpan(part, wall.points[first:last], sorted(stored[first])))
        entry = {
            "id": part,
            "points": [point.at for point in wall.points[first : last + 1]],
            "heights": heights[first:last] if any(heights) else None,
            "options": spans[-1].heights,
            "unit_cost": wall.unit_cost or None,
        }
        draft.add("barriers", entry)
    return spans


def _heights(draft: PartialStudy, name: str, wall: ImportedWall, slots: Slots | None) -> list[float]:
    """The height of each panel: that of its slot in the saved design, or without one its input height."""
    starts = {point.id: point for point in wall.points[:-1]}
    if slots is not None:
        if slots.keys() == starts.keys() and all(slots[at] <= len(point.ladder) for at, point in starts.items()):
            return [(0.0, *point.ladder)[slots[at]] for at, point in starts.items()]
        draft.note("The saved design no longer fits the barrier, so input heights were taken for", name)
    return [point.height for point in starts.values()]


KNOWN_VERSION = "TNM 2.5"
RESULT_AT = 74
_FIGURES_AT = {"goal": 54, "existing": 58, "criterion": 62, "substantial_increase": 66}


def read_run(content: bytes, file: Path, choices: ImportOptions) -> PartialStudy:
    """The run in `content`. If some receptors have stored results, only they are kept, unless all are asked for."""
    store = Store(content, file)
    versions = [record.text(0) for record in store.every(RecordKind.VERSION)]
    if set(versions) != {KNOWN_VERSION}:
        raise store.refusal(f"it was saved by {listed(versions, 2) or 'no named version'}, not by {KNOWN_VERSION}")
    _check_nothing_is_astray(store)
    draft = PartialStudy("a TNM 2.5 run", (file,), Units.US)
    draft.settings["name"] = next((run.text(3) for run in store.every(RecordKind.RUN)), "")
    study_builder.add_roads(draft, [_road(record) for record in store.every(RecordKind.ROADWAY)], choices.knowledge)
    lines = [
        (line.text(0), [point.point(26) for point in line.members(2, RecordKind.TERRAIN_POINT)], dict[str, float]())
        for line in store.every(RecordKind.TERRAIN_LINE)
    ]
    study_builder.add_lines(draft, "terrain", lines)

    receivers = sorted(store.every(RecordKind.RECEIVER), key=lambda record: record.whole(36))
    calculated = [] if choices.all_receptors else [record for record in receivers if record.referred_id(RESULT_AT)]
    study_builder.add_receivers(draft, [_receiver(record) for record in calculated or receivers], choices.knowledge)
    walls = {record.id: read_wall(record) for record in store.every(RecordKind.BARRIER)}
    ladders = {point.id: point for wall in walls.values() for point in wall.points[:-1]}
    check_count(len(ladders), "panels", file)
    if len({record.referred_id(RESULT_AT) for record in calculated}) < len(calculated):
        raise store.refusal("two receivers share one result")
    energies = [
        read_energies(record.referred(RESULT_AT, RecordKind.RESULT), record.text(0), ladders) for record in calculated
    ]
    spans = add_barriers(draft, walls, chosen_designs(store, draft, choices), energies)
    if calculated:
        ids = [receptor["id"] for receptor in draft.lists["receptors"]]
        draft.settings["contributions"] = given_contributions(file, ids, energies, spans)
    _note_origin(draft, store, receivers, energies)
    return draft


def _check_nothing_is_astray(store: Store) -> None:
    """Reject points that belong to no line: the record of a roadway or barrier was lost."""
    for owner, field, member in (
        (RecordKind.ROADWAY, 2, RecordKind.ROAD_POINT),
        (RecordKind.BARRIER, 2, RecordKind.BARRIER_POINT),
        (RecordKind.RECEIVER, 3, RecordKind.RECEIVER_POINT),
    ):
        if sum(len(record.members(field, member)) for record in store.every(owner)) != len(store.every(member)):
            raise store.refusal(f"it holds points that belong to no {owner.name.lower()}")


def _road(record: Record) -> Road:
    points = record.members(2, RecordKind.ROAD_POINT)
    line = [RoadPoint(point.point(30), _traffic(point), on_structure=bool(point.whole(50))) for point in points]
    return Road(record.text(0), line, record.quantity(56))


def _traffic(point: Record) -> dict[str, tuple[float, float]]:
    traffic: dict[str, tuple[float, float]] = {}
    for flow in point.referred(58, RecordKind.TRAFFIC).members(2, RecordKind.FLOW) if point.referred_id(58) else ():
        vehicle = flow.whole(16)
        if vehicle >= len(VEHICLES) or VEHICLES[vehicle] in traffic:
            raise flow.refusal(f"its vehicle type {vehicle} is repeated, or is not one of TNM's five")
        traffic[VEHICLES[vehicle]] = (flow.whole(20), flow.quantity(28))
    return traffic


def _receiver(record: Record) -> Receiver:
    points = record.members(3, RecordKind.RECEIVER_POINT)
    if len(points) != 1:
        raise record.refusal(f"a receiver has {len(points)} positions")
    figures = {"dwellings": record.short(48)} | {key: record.figure(at) for key, at in _FIGURES_AT.items()}
    return Receiver(record.text(0), points[0].point(22), record.quantity(44), figures, str(record.whole(36)))


def _note_origin(draft: PartialStudy, store: Store, receivers: Sequence[Record], energies: Sequence[Energies]) -> None:
    left_out = [
        record.text(0) or f"No. {record.whole(36)}" for record in receivers if not record.referred_id(RESULT_AT)
    ]
    if energies:
        origin = "Levels are TNM's own, from the energy that it stored for each panel and height."
    elif len(left_out) < len(receivers):
        origin = "TNM's stored results were set aside to keep every receptor: all levels come from CHINA-II's model."
    else:
        origin = "The run holds no results, so all levels come from CHINA-II's model."
    draft.notes.insert(0, origin)
    if energies and left_out:
        draft.notes.append(
            f"{len(left_out):,} of the {len(receivers):,} receivers have no stored results and were left out, so "
            "they are not counted. Calculate them in TNM, or convert with --all-receptors to model every receptor "
            f"here instead. They are: {listed(in_runs(left_out), most=None)}."
        )
    if not all(each.heights_confirmed for each in energies):
        draft.notes.append(
            "The height of each stored energy was inferred from the barrier's input height and steps, and the run "
            "gave no way to confirm it. Check one level with the wall against TNM."
        )
    unread = "ground type, pavement, flow control, reflections and choice of wall or berm"
    effect = "TNM's levels account for them" if energies else "soft ground, average pavement and walls are assumed"
    draft.notes.append(f"A run's {unread} cannot be read from objects.dat; {effect}.")
    if unknown := store.unknown_classes():
        counts = listed(f"{count:,} of class {kind:#x}" for kind, count in unknown.items())
        draft.notes.append(
            f"The run holds objects that cannot be read, such as building rows, tree zones or ground zones: {counts}. "
            + ("TNM's levels account for them." if energies else "They are not modeled. TNM's input tables give them.")
        )
