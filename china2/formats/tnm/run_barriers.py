"""The barriers of a saved TNM run, and the designs that were saved for them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from china2.core import limits
from china2.core.errors import InputError, suggest
from china2.core.phrases import listed
from china2.formats import study_builder
from china2.formats.import_options import ImportOptions
from china2.formats.partial_study import PartialStudy
from china2.formats.study_builder import ImportedWall, WallPoint
from china2.formats.tnm.object_store import Record, RecordKind, Store
from china2.formats.tnm.run_energies import Energies, EnergySpan

StoredWall = tuple[ImportedWall, dict[int, WallPoint]]
"""A barrier, and its points by their ids."""
Slots = Mapping[int, int]
"""A design of one barrier: the slot of each panel, by the id of the point that it starts from."""


def read_wall(record: Record) -> StoredWall:
    points = {
        point.id: WallPoint(point.point(38), point.quantity(76), point.quantity(64), point.short(68), point.short(70))
        for point in record.members(2, RecordKind.BARRIER_POINT)
    }
    if any(point.steps_up + point.steps_down >= limits.HEIGHT_OPTIONS for point in points.values()):
        raise record.refusal(f"a barrier has more height steps than the limit of {limits.HEIGHT_OPTIONS} options")
    return ImportedWall(record.text(0), list(points.values()), unit_cost=record.quantity(80)), points


def chosen_designs(store: Store, draft: PartialStudy, choices: ImportOptions) -> dict[int, Slots]:
    """Each barrier's design: from the one asked for, or else the last that builds it, a final one for choice."""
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
    draft: PartialStudy, walls: Mapping[int, StoredWall], designs: Mapping[int, Slots], energies: Sequence[Energies]
) -> list[EnergySpan]:
    """Add the barriers, and return the stretches of them that the stored energies are to describe."""
    stored = {point for each in energies for point in each.panels}
    names = draft.unique_ids([wall.name for wall, _ in walls.values()], "barrier")
    spans = []
    for name, (barrier, (wall, points)) in zip(names, walls.items(), strict=True):
        if len(points) < 2:
            draft.note("Lines of no length were left out", name)
        elif not stored.isdisjoint(points):
            spans += _add_calculated(
                draft, name, wall, list(points), _heights(draft, name, points, designs.get(barrier))
            )
        elif not energies:
            entry = study_builder.wall_entry(draft, name, wall, wall.points)
            if entry["options"]:
                heights = _heights(draft, name, points, designs.get(barrier))
                entry["heights"] = heights if any(heights) else None
            draft.add("barriers", entry)
        elif any(point.height for point in wall.points[:-1]):
            fixed = [replace(point, increment=0) for point in wall.points]
            draft.add("barriers", study_builder.wall_entry(draft, name, wall, fixed))
        else:
            draft.note("Barriers that have no height and no stored results were left out", name)
    return spans


def _add_calculated(
    draft: PartialStudy, name: str, wall: ImportedWall, ids: Sequence[int], heights: Sequence[float]
) -> list[EnergySpan]:
    """A barrier with stored energies. It may take only the heights that TNM calculated."""
    cuts = _cuts(wall.points)
    if len(cuts) > 2:
        draft.note("Barriers cut into parts, each designed apart, where TNM's stored heights change", name)
    spans = []
    for number, (first, last) in enumerate(pairwise(cuts), 1):
        part = name if len(cuts) == 2 else f"{name} part {number}"
        spans.append(EnergySpan(part, ids[first:last], sorted({0.0, *wall.points[first].ladder})))
        entry = {
            "id": part,
            "points": [point.at for point in wall.points[first : last + 1]],
            "heights": heights[first:last] if any(heights) else None,
            "options": spans[-1].heights,
            "unit_cost": wall.unit_cost or None,
        }
        draft.add("barriers", entry)
    return spans


def _cuts(points: Sequence[WallPoint]) -> list[int]:
    """Where a barrier must be cut so that all the panels of a part have the same stored heights."""
    heights = [{0.0, *point.ladder} for point in points[:-1]]
    return [0, *(index for index in range(1, len(heights)) if heights[index] != heights[index - 1]), len(heights)]


def _heights(draft: PartialStudy, name: str, points: Mapping[int, WallPoint], slots: Slots | None) -> list[float]:
    """The height of each panel: that of its slot in the saved design, or without one its input height."""
    starts = dict(list(points.items())[:-1])
    if slots is not None:
        if slots.keys() == starts.keys() and all(slots[at] <= len(point.ladder) for at, point in starts.items()):
            return [(0.0, *point.ladder)[slots[at]] for at, point in starts.items()]
        draft.note("The saved design no longer fits the barrier, so input heights were taken for", name)
    return [point.height for point in starts.values()]
