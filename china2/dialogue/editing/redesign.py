"""Designing the open study's wall again, under the constraints that the user has set."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from china2 import api
from china2.dialogue.replies.result_diff import has_reductions
from china2.dialogue.session.turn import Turn
from china2.dialogue.session.workspace import Session
from china2.judging.wall_cost import lacks_price
from china2.study.wall_limits import Wishes


def constraints_in_words(turn: Turn) -> tuple[str, ...]:
    wishes = turn.work.wishes
    given = {} if wishes is None else {name: value for name, value in vars(wishes).items() if value}
    return tuple(turn.words(f"constraints.{name}", value=value) for name, value in given.items())


def wishing(turn: Turn, **changes: Any) -> Session:
    """The work with some constraints changed."""

    if any(isinstance(limit, int | float) and limit <= 0 for limit in changes.values()):
        raise turn.refusal("no_room")
    wishes = replace(turn.work.wishes or Wishes(), **changes)
    return replace(turn.work, wishes=None if wishes == Wishes() else wishes)


def designed(turn: Turn) -> Session:
    """The work with the best wall for its aim and its constraints."""

    work, workspace = turn.work, turn.workspace
    if work.aim == "goals" and all(each.goal is None for each in turn.study.receptors):
        raise turn.refusal("no_goals", receptor=turn.study.receptors[0].id)
    if work.aim != "goals" and turn.result.counts.impacted:
        _need_price(turn)
    workspace.progress(turn.words("progress.designing"))
    found = api.design(
        turn.prepared,
        aim=work.aim,
        method=work.method,
        time_limit=workspace.time_limit,
        wishes=work.wishes,
        progress=workspace.progress,
    )
    if not turn.prepared.can_model_walls and has_reductions(turn.result):
        raise turn.refusal("heights_untold")
    return replace(work, study=found.study, design=found)


def _need_price(turn: Turn) -> None:
    if lacks_price(turn.study, budget=bool(turn.work.wishes and turn.work.wishes.max_cost)):
        raise turn.refusal("unpriced")
