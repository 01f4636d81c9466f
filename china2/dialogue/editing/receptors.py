"""Edits to receptors: set a field, drop, move, add, and add a floor."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from itertools import count

from china2.api import Classifier
from china2.dialogue.editing.common import Made, ear_on, fields_of, need_site, refusal, way_from_road, words
from china2.dialogue.handlers.panels import POINT_DIGITS, checked
from china2.dialogue.session.turn import Turn
from china2.study.model import LEVELS, Receptor, Study

UNKNOWN_THERE = dict.fromkeys((*LEVELS, "claims", "first_row"))
"""What is not known of a receptor at a new place."""


def set_receptors(turn: Turn) -> Made:
    fields, study, notes = fields_of(turn, Receptor), turn.study, []
    if "category" in fields:
        fields["category"] = fields["category"].upper()
    if "land_use" in fields:
        category = Classifier(turn.policy, turn.knowledge).category_of(fields["land_use"])
        fields["category"] = None
        notes.append(turn.words("classify.category", category=category))
    if "floor" in fields and not any(each.floor == fields["floor"] for each in _named(turn)):
        usual = all(each.height == ear_on(turn, 1) or each.floor for each in _named(turn))
        if usual and turn.prepared.can_model_walls and study.contributions is None and not study.gives("build"):
            fields["height"] = ear_on(turn, fields["floor"])
    if "height" in turn.slots:
        need_site(turn)
        return _relocated(turn, [checked(turn, each, **fields) for each in _named(turn)])
    new = {each.id: checked(turn, each, **fields, claims=None) for each in _named(turn)}
    study = study.replace(receptors=tuple(new.get(each.id, each) for each in study.receptors), claims=None)
    said = ("ear",) if "height" in fields else ("ear_stays",) if "floor" in fields else ()
    return Made(turn.work.with_study(study), said, {"ear": fields.get("height")}, tuple(notes))


def drop_receptors(turn: Turn) -> Made:
    gone, study, work = set(turn.slots["receptors"]), _without_levels_at(turn.study, turn.slots["receptors"]), turn.work
    kept = tuple(each for each in study.receptors if each.id not in gone)
    if not kept:
        raise refusal(turn, "last_receptor")
    if (given := study.contributions) is not None:
        rows = [row for row, name in enumerate(given.receptors) if name not in gone]
        barriers = {name: replace(each, energy=each.energy[rows]) for name, each in given.barriers.items()}
        names = tuple(given.receptors[row] for row in rows)
        given = replace(given, receptors=names, remainder=given.remainder[rows], barriers=barriers, file=None)
    ballots = tuple(each for each in study.ballots if each.receptor not in gone)
    if work.wishes:
        wanted = tuple(name for name in work.wishes.must_benefit if name not in gone)
        work = replace(work, wishes=replace(work.wishes, must_benefit=wanted))
    said = ("ballots_go",) * (len(ballots) < len(study.ballots))
    work = work.with_study(study.replace(receptors=kept, ballots=ballots, contributions=given))
    if work.focus and work.whole:
        scenario = work.focus.scenario
        if any(each.id == scenario and gone & set(each.acquired) for each in work.whole.scenarios):
            return Made(work, ("only_acquired",), {"where": scenario})
    return Made(work, said, {"where": words(turn, "notes.the_study")})


def move_receptors(turn: Turn) -> Made:
    need_site(turn)
    if "point" in turn.slots and len(turn.slots["receptors"]) > 1:
        raise refusal(turn, "one_at_a_point")
    return _relocated(turn, [checked(turn, each, **_new_place(turn, each)) for each in _named(turn)])


def add_receptor(turn: Turn) -> Made:
    """A receptor at a point, or at a distance from another. It stands on the ground of the nearest one."""
    need_site(turn)
    study, slots = turn.study, turn.slots
    place = _new_place(turn, None if "point" in slots else _named(turn)[0])
    placed = (each for each in study.receptors if each.placed)
    nearest = min(placed, key=lambda each: math.dist((each.x or 0, each.y or 0), (place["x"], place["y"])))
    taken = {each.id for each in study.receptors}
    name = slots.get("id") or next(f"R{number}" for number in count(len(taken) + 1) if f"R{number}" not in taken)
    blank = Receptor(id=name, area=nearest.area, z=nearest.z, height=ear_on(turn, slots.get("floor", 1)))
    new = checked(turn, blank, **fields_of(turn, Receptor), **place)
    work = turn.work.with_study(study.replace(receptors=(*study.receptors, new), claims=None))
    return Made(work, ("added",), {**place, "id": name, "nearest": nearest.id, "dwellings": new.dwellings})


def add_floor(turn: Turn) -> Made:
    """A receptor on another floor above each position named."""
    need_site(turn)
    study, floor, added = turn.study, turn.slots["floor"], []
    lowest: dict[object, Receptor] = {}
    for each in sorted(_named(turn), key=lambda each: each.floor or 1):
        lowest.setdefault((each.x, each.y) if each.placed else each.id, each)
    for each in lowest.values():
        name = f"{each.id}-F{floor}"
        stack = [each, *(it for it in study.receptors if it.placed and (it.x, it.y) == (each.x, each.y))]
        if any(floor == (it.floor or 1) for it in stack) or any(other.id == name for other in study.receptors):
            raise refusal(turn, "floor_there", receptor=each.id, floor=floor)
        fields = {**UNKNOWN_THERE, "id": name, "floor": floor, "height": ear_on(turn, floor), "goal": None}
        added.append(checked(turn, each, **fields, dwellings=turn.slots["dwellings"]))
    work = turn.work.with_study(study.replace(receptors=(*study.receptors, *added), claims=None))
    return Made(work, ("ear",), {"ids": tuple(each.id for each in added), "ear": ear_on(turn, floor)})


def _named(turn: Turn) -> list[Receptor]:
    return [each for each in turn.study.receptors if each.id in turn.slots["receptors"]]


def _new_place(turn: Turn, start: Receptor | None) -> dict[str, float]:
    if "point" in turn.slots:
        return dict(zip("xy", turn.slots["point"], strict=True))
    if start is None or start.x is None or start.y is None:
        raise refusal(turn, "no_position")
    east, north = way_from_road(turn, (start.x, start.y))
    by = turn.slots["distance"]
    return {"x": round(start.x + east * by, POINT_DIGITS), "y": round(start.y + north * by, POINT_DIGITS)}


def _relocated(turn: Turn, moved: list[Receptor]) -> Made:
    """The study with these receptors at new places. The build levels given for the old places go."""
    stale = any(each.build is not None or each.with_barrier is not None for each in moved)
    new = {each.id: each.replace(build=None, with_barrier=None, claims=None) for each in moved}
    study = _without_levels_at(turn.study, new)
    study = study.replace(receptors=tuple(new.get(each.id, each) for each in study.receptors))
    return Made(turn.work.with_study(study), ("moved", *["levels_go"] * stale))


def _without_levels_at(study: Study, names: Collection[str]) -> Study:
    anchors = (
        each.replace(levels=tuple(level for level in each.levels if level.receptor not in names))
        for each in study.anchors
    )
    measurements = tuple(each for each in study.measurements if each.receptor not in names)
    return study.replace(anchors=tuple(each for each in anchors if each.levels), measurements=measurements, claims=None)
