"""A saved TNM 2.5 run as a study: its geometry, traffic, saved designs and stored results.

The layout was worked out from one run, so whatever can be checked is, and what fails a check is refused.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from china2.core.phrases import in_runs, listed
from china2.core.units import Units
from china2.formats import study_builder
from china2.formats.import_options import ImportOptions
from china2.formats.partial_study import PartialStudy
from china2.formats.study_builder import VEHICLES, Receiver, Road, RoadPoint
from china2.formats.tnm.object_store import Record, RecordKind, Store
from china2.formats.tnm.run_barriers import add_barriers, chosen_designs, read_wall
from china2.formats.tnm.run_energies import Energies, given_contributions, read_energies
from china2.parsing.size_limits import check_count

KNOWN_VERSION = "TNM 2.5"
RESULT_AT = 74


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
    ladders = {point: shape for _, points in walls.values() for point, shape in list(points.items())[:-1]}
    check_count(len(ladders), "panels", file)
    if len({record.referred_id(RESULT_AT) for record in calculated}) < len(calculated):
        raise store.refusal("two receivers share one result")
    energies = [
        read_energies(record.referred(RESULT_AT, RecordKind.RESULT), record.text(0), ladders) for record in calculated
    ]
    spans = add_barriers(draft, walls, chosen_designs(store, draft, choices), energies)
    if calculated:
        ids = [receptor["id"] for receptor in draft.lists["receptors"]]
        draft.settings["contributions"] = given_contributions(file, ids, energies, spans, ladders)
    _note_origin(draft, store, receivers, energies)
    return draft


def _check_nothing_is_astray(store: Store) -> None:
    """A point without its line means that the line's record was lost, and with it a road or a wall."""
    for owner, field, member in (
        (RecordKind.ROADWAY, 2, RecordKind.ROAD_POINT),
        (RecordKind.BARRIER, 2, RecordKind.BARRIER_POINT),
        (RecordKind.RECEIVER, 3, RecordKind.RECEIVER_POINT),
    ):
        if sum(len(record.members(field, member)) for record in store.every(owner)) != len(store.every(member)):
            raise store.refusal(f"it holds points that belong to no {owner.name.lower()}")


def _road(record: Record) -> Road:
    points = record.members(2, RecordKind.ROAD_POINT)
    return Road(
        record.text(0),
        [RoadPoint(point.point(30), _traffic(point), on_structure=bool(point.whole(50))) for point in points],
        record.quantity(56),
    )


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
    return Receiver(
        record.text(0),
        str(record.whole(36)),
        at=points[0].point(22),
        height=record.quantity(44),
        dwellings=record.short(48),
        goal=record.figure(54),
        existing=record.figure(58),
        criterion=record.figure(62),
        substantial_increase=record.figure(66),
    )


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
            "they count in no test. Calculate them in TNM, or convert with --all-receptors to model every receptor "
            f"here instead. They are: {listed(in_runs(left_out), most=None)}."
        )
    if not all(each.heights_confirmed for each in energies):
        draft.notes.append(
            "The height of each stored energy was inferred from the barrier's input height and steps, and the run "
            "gave no way to confirm it. Check one level with the wall against TNM."
        )
    unread = "ground type, pavement, flow control, reflections and choice of wall or berm"
    effect = "TNM's levels allow for them" if energies else "soft ground, average pavement and walls are assumed"
    draft.notes.append(f"A run's {unread} cannot be read from objects.dat; {effect}.")
    if unknown := store.unknown_classes():
        counts = listed(f"{count:,} of class {kind:#x}" for kind, count in unknown.items())
        draft.notes.append(
            f"The run holds objects that cannot be read, such as building rows, tree zones or ground zones: {counts}. "
            + ("TNM's levels allow for them." if energies else "They are not modelled. TNM's input tables give them.")
        )
