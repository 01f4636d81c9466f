"""Edits to the study as a whole: its own fields, its policy's figures, traffic growth, and a design to a goal."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from china2.dialogue.editing.common import Made, fields_of, need_site, refusal, unsaid
from china2.dialogue.handlers.design import redesign
from china2.dialogue.handlers.panels import checked
from china2.dialogue.session.turn import Change, Turn
from china2.study.model import Study
from china2.study.policy import CostLimits, Policy

LONGEST_GROWTH = 100
"""Years."""


def set_study(turn: Turn) -> Made:
    fields = fields_of(turn, Study)
    if "model" in fields:
        need_site(turn)
    checked(turn, turn.study, **fields)
    return Made(turn.work.with_study(turn.study.replace(**fields)), ("binds",) * ("margin" in fields))


def set_policy(turn: Turn) -> Made:
    """Change figures of this study's copy of the policy."""
    policy = turn.study.local_policy
    cost = checked(turn, policy.cost, **fields_of(turn, CostLimits))
    checked(turn, policy, **fields_of(turn, Policy))
    return _with_policy(turn, policy.replace(cost=cost, **fields_of(turn, Policy)))


def count_floors(turn: Turn) -> Made:
    """Count one floor, or all, in every test of the policy."""
    policy, floors = turn.study.policy, (turn.slots["floor"],) if "floor" in turn.slots else ()
    if floors and not any(each.floor for each in turn.study.receptors):
        raise refusal(turn, "no_floors", receptor=turn.study.receptors[0].id)
    tests = {
        key: tuple(checked(turn, each, floors=floors) for each in getattr(policy, key))
        for key in ("feasibility", "design_goal")
    }
    return _with_policy(turn, policy.replace(cost=policy.cost.replace(floors=floors), **tests))


def _with_policy(turn: Turn, policy: Policy) -> Made:
    return Made(turn.work.with_study(turn.study.replace(policy=policy, claims=None)), ("own_policy",))


def grow_traffic(turn: Turn) -> Made:
    """Compound growth, over a number of years or between two."""
    slots = turn.slots
    if ("years" in slots) == ("first" in slots and "last" in slots):
        raise unsaid(turn, "first_year" if "first" in slots else "years")
    years = slots["years"] if "years" in slots else abs(slots["last"] - slots["first"])
    if not 0 < years <= LONGEST_GROWTH or not 0 <= slots["percent"] <= LONGEST_GROWTH:
        raise refusal(turn, "growth")
    factor = (1 + slots["percent"] / 100) ** years
    narrowed = {key: slots[key] for key in ("vehicle", "roadway") if key in slots}
    change = _request(
        replace(turn, cues=frozenset({"any_truck"}) if "vehicle" in slots else frozenset()),
        "change_volume",
        change={"factor": round(factor, 4)},
        **narrowed,
    )
    return Made(change.work, values={"years": years, "factor": factor}, notes=(change.understood, *change.notes))


def design_to_goal(turn: Turn) -> Made:
    goal = _request(turn, "set_goal", receptors=turn.slots["receptors"], reduction=turn.slots["goal"])
    others = tuple(each.id for each in turn.study.receptors if each.goal and each.id not in turn.slots["receptors"])
    work = redesign(turn.on(replace(goal.work, aim="goals")))
    return Made(work, ("other_goals",) * bool(others), {"others": others})


def pass_on(turn: Turn) -> Made:
    """Serve an edit by the request of the grammar that its slot `request` names, for each barrier named."""
    slots = {name: value for name, value in turn.slots.items() if name not in ("request", "barriers", "why")}
    work, understood = turn.work, []
    for barrier in [{"barrier": name} for name in turn.slots.get("barriers", ())] or [{}]:
        change = _request(turn.on(work), turn.slots["request"], **slots, **barrier)
        work = change.work
        understood.append(change.understood)
    return Made(work, values={"understood": " ".join(understood)}, notes=change.notes)


def set_aim(turn: Turn) -> Made:
    return Made(replace(turn.work, aim=turn.slots["aim"], own_aim=turn.slots["aim"]), ("binds",))


def _request(turn: Turn, intent: str, **slots: Any) -> Change:
    change = turn.handler_of(intent)(replace(turn, slots=slots))
    assert isinstance(change, Change)
    return change
