"""Requests that bind later designs: a height, a budget, and receptors that must be benefited."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from china2.dialogue.editing.redesign import constraints_in_words, designed, wishing
from china2.dialogue.replies import reasons
from china2.dialogue.replies.wall_hints import limit_findings
from china2.dialogue.session.turn import Change, Handler, Response, Turn
from china2.study.wall_limits import Wishes

if TYPE_CHECKING:
    from china2.dialogue.session.workspace import Session

UNSET: dict[str, dict[str, Any]] = {
    "height": {"max_height": None},
    "cost": {"max_cost": None},
    "benefit": {"must_benefit": ()},
}


def limit_height(turn: Turn) -> Change:
    return _constrained(turn, wishing(turn, max_height=turn.slots["height"]), "height")


def limit_cost(turn: Turn) -> Change:
    return _constrained(turn, wishing(turn, max_cost=turn.slots["cost"]), "cost")


def require_benefit(turn: Turn) -> Change:
    wanted = {*turn.slots["receptors"], *(turn.work.wishes.must_benefit if turn.work.wishes else ())}
    names = tuple(each.id for each in turn.study.receptors if each.id in wanted)
    return _constrained(turn, wishing(turn, must_benefit=names), "benefit", names=tuple(turn.slots["receptors"]))


def drop_constraints(turn: Turn) -> Change | Response:
    which = turn.slots.get("constraint")
    work = wishing(turn, **UNSET[which]) if which else replace(turn.work, wishes=None)
    if work.wishes == turn.work.wishes:
        return Response([turn.line("constraints.none_such" if turn.work.wishes else "constraints.none")])
    return _constrained(turn, work, f"drop_{which or 'all'}")


def show_constraints(turn: Turn) -> Response:
    key = "constraints.in_force" if turn.work.wishes else "constraints.none"
    return Response([turn.line(key, constraints=constraints_in_words(turn))], reasons.in_words(turn, "constraints"))


def _constrained(turn: Turn, work: Session, key: str, **values: object) -> Change:
    """Remember the constraints, and design the wall again under them if there is one."""
    tighter = _is_tighter(work.wishes, turn.work.wishes)
    turn, understood = turn.on(work), turn.words(f"constraints.{key}", **turn.slots, **values)
    listed = constraints_in_words(turn)
    notes = [turn.words("constraints.in_force", constraints=listed)] if len(listed) > ("drop" not in key) else []
    if not turn.has_wall or "design" in turn.workspace.barred:
        return Change(work, understood, (*notes, turn.words("constraints.for_later")) if listed else ())
    if tighter and work.design and work.design.proof.status == "optimal" and not limit_findings(turn):
        return Change(work, understood, (*notes, turn.words("constraints.already_met")))
    return Change(designed(turn), understood, (*notes, turn.words("constraints.redesigned")))


def _is_tighter(new: Wishes | None, old: Wishes | None) -> bool:
    """Whether every wall that the new constraints allow was allowed by the old."""
    if new is None or old is None:
        return old is None
    limits = ((new.max_height, old.max_height), (new.max_cost, old.max_cost))
    kept = all(was is None or (now is not None and now <= was) for now, was in limits)
    return kept and set(old.must_benefit) <= set(new.must_benefit)


HANDLERS: dict[str, Handler] = {
    "limit_height": limit_height,
    "limit_cost": limit_cost,
    "require_benefit": require_benefit,
    "show_constraints": show_constraints,
    "drop_constraints": drop_constraints,
}
