"""Requests that change a barrier's heights, its kind, its material or its price."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from china2.core.phrases import figure, spans
from china2.dialogue.editing.study_edits import checked, divided, heights_of, with_barrier, with_new_heights
from china2.dialogue.language.meaning import ALL_PANELS
from china2.dialogue.session.turn import Change, Handler, Turn
from china2.study.model import Barrier

DIGITS = 6


def chosen_panels(turn: Turn) -> tuple[int, ...]:
    """The panels that a request names. The whole wall is its built panels, or every one while none is built."""
    barrier, named = turn.barrier, turn.slots["panels"]
    built = tuple(number for number, height in enumerate(heights_of(barrier), 1) if height)
    if named == ALL_PANELS:
        return built or tuple(range(1, barrier.panel_count + 1))
    for number in named:
        if not 1 <= number <= barrier.panel_count:
            raise turn.refusal("no_such_panel", number=number, barrier=barrier.id, count=barrier.panel_count)
    if "$from_end" in turn.cues and built and not set(named) & set(built):
        raise turn.refusal("which_end_panel", numbers=spans(named), count=len(named), built=spans(built))
    return tuple(named)


def raise_panels(turn: Turn) -> Change:
    return _moved(turn, "raise", turn.slots["by"])


def lower_panels(turn: Turn) -> Change:
    return _moved(turn, "lower", -turn.slots["by"])


def _moved(turn: Turn, key: str, by: float) -> Change:
    old, numbers = heights_of(turn.barrier), chosen_panels(turn)
    if turn.slots["panels"] == ALL_PANELS and not any(old):
        raise turn.refusal("no_wall")
    new = {number: round(old[number - 1] + by, DIGITS) + 0.0 for number in numbers}
    for number, height in new.items():
        if height < 0:
            raise turn.refusal("below_zero", number=number, height=old[number - 1], by=abs(by))
    ends = {"old": figure(old[numbers[0] - 1]), "new": figure(new[numbers[0]])}
    span = turn.words("panels.from_to", **ends) if len(set(new.values())) == 1 else ""
    return _change(turn, new, key, by=figure(abs(by)), span=span)


def set_panels(turn: Turn) -> Change:
    numbers, height = chosen_panels(turn), float(turn.slots["height"])
    change = _change(turn, dict.fromkeys(numbers, height), "set", height=height)
    if turn.slots["panels"] == ALL_PANELS and len(numbers) < (count := turn.barrier.panel_count):
        change = replace(change, notes=(turn.words("panels.others_unbuilt", count=count, height=height),))
    contrary = turn.against_the_verb((heights_of(turn.barrier)[number - 1] for number in numbers), height)
    return _of_material(turn, replace(change, notes=(*contrary, *change.notes)))


def remove_panels(turn: Turn) -> Change:
    return _change(turn, dict.fromkeys(chosen_panels(turn), 0.0), "remove")


def _change(turn: Turn, new: Mapping[int, float], key: str, **values: object) -> Change:
    barrier = turn.barrier
    heights = [new.get(number, height) for number, height in enumerate(heights_of(barrier), 1)]
    panels = turn.words("panels.named", numbers=spans(new), count=len(new), barrier=barrier.id)
    work = with_new_heights(turn, barrier, heights)
    return Change(work, turn.words(f"panels.{key}", panels=panels, **values), panels=tuple(new))


def set_heights(turn: Turn) -> Change:
    barrier, heights = turn.barrier, turn.slots["heights"]
    notes: tuple[str, ...] = ()
    if len(heights) != barrier.panel_count:
        if not turn.work.sketched:
            counts = {"given": len(heights), "count": barrier.panel_count}
            raise turn.refusal("height_count", barrier=barrier.id, height=heights[0], **counts)
        barrier = divided(barrier, len(heights))
        notes = (turn.words("panels.divided", count=len(heights), each=barrier.panel_lengths[0]),)
    understood = turn.words("panels.heights", barrier=barrier.id, heights=tuple(heights))
    return _of_material(turn, Change(with_new_heights(turn, barrier, heights), understood, notes))


def _of_material(turn: Turn, change: Change) -> Change:
    """The same change, built of the material that the request names, if it names one."""
    if "material" not in turn.slots:
        return change
    material = set_material(turn.on(change.work))
    understood = f"{change.understood} {material.understood}"
    return Change(material.work, understood, (*change.notes, *material.notes), change.panels)


def set_material(turn: Turn) -> Change:
    material = turn.slots["material"]
    change = _each_barrier(turn, "material", turn.barriers, material=material)
    prices = {turn.study.unit_cost(barrier) for barrier in turn.barriers}
    price = [turn.words("panels.same_price", price=prices.pop())] if len(prices) == 1 and None not in prices else []
    return replace(change, notes=(*price, *change.notes))


def set_kind(turn: Turn) -> Change:
    kind, study = turn.slots["kind"], turn.study
    if any(barrier.kind != kind for barrier in turn.barriers):
        if study.contributions is not None or not turn.prepared.can_model_walls:
            raise turn.refusal("kind_untold", kind=kind)
        if any(each.with_barrier is not None for each in study.receptors):
            turn = turn.on(turn.work.with_study(study.with_heights(study.heights)))
    change = _each_barrier(turn, "kind", turn.barriers, kind=kind)
    before, after = (each.study.unit_cost(each.barriers[0]) for each in (turn, turn.on(change.work)))
    same_price = [turn.words("panels.same_price", price=after)] if after and before == after else []
    return replace(change, notes=(*same_price, *change.notes))


def set_unit_cost(turn: Turn) -> Change:
    return _each_barrier(turn, "unit_cost", turn.barriers, unit_cost=turn.slots["unit_cost"])


def _each_barrier(turn: Turn, key: str, barriers: Sequence[Barrier], **fields: object) -> Change:
    study = turn.study
    for barrier in barriers:
        study = with_barrier(study, checked(turn, barrier, **fields))
    understood = turn.words(f"panels.{key}", barriers=tuple(each.id for each in barriers), **fields)
    notes = (turn.words("panels.heights_next"),) * (not turn.has_wall)
    notes += (turn.words("panels.not_designed"),) * (turn.has_wall and "design" in turn.cues)
    return Change(turn.work.with_study(study), understood, notes)


HANDLERS: dict[str, Handler] = {
    "raise_panels": raise_panels,
    "lower_panels": lower_panels,
    "set_panels": set_panels,
    "set_heights": set_heights,
    "remove_panels": remove_panels,
    "set_kind": set_kind,
    "set_material": set_material,
    "set_unit_cost": set_unit_cost,
}
