"""Which handler serves which intent."""

from __future__ import annotations

from china2.core.errors import InputError
from china2.dialogue.handlers import (
    compare,
    constraints,
    design,
    explain,
    field,
    levels,
    panels,
    receptors,
    session_commands,
    traffic,
    verdict,
    views,
    wall_length,
    what_if,
)
from china2.dialogue.language.meaning import Understanding
from china2.dialogue.questions.interview import start_interview
from china2.dialogue.session.turn import Change, Handler, Response, Turn

HANDLERS: dict[str, Handler] = {
    intent: handler
    for module in (
        *(levels, views, receptors, design, panels, wall_length, constraints, verdict, compare),
        *(explain, what_if, traffic, field, session_commands),
    )
    for intent, handler in module.HANDLERS.items()
}
STARTS_A_WALL = ("design", "set_heights", "set_panels", "set_material", "set_kind", "suggest_change")
"""With no study open, these requests wait while the interview makes one."""


def handler_of(intent: str) -> Handler:
    """The function that serves an intent, or that says why it cannot be served."""

    def serve(turn: Turn) -> Response | Change:
        if intent in turn.workspace.barred:
            raise InputError(turn.workspace.barred[intent])
        if intent not in HANDLERS:
            raise turn.refusal("not_served", intent=intent)
        if turn.work.study is None and intent in STARTS_A_WALL and "request" not in turn.slots:
            return start_interview(turn, Understanding(intent, turn.slots))
        return HANDLERS[intent](turn)

    return serve
