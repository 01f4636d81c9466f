"""Trying a change without making it, and then keeping it or letting it go."""

from __future__ import annotations

from dataclasses import replace

from china2.dialogue.editing.apply_change import made, supposed
from china2.dialogue.session.turn import Change, Handler, Response, Turn


def suppose(turn: Turn) -> Response:
    waiting = turn.state.supposed if "as_well" in turn.cues else None
    outcome = turn.handler_of(turn.slots["request"])(turn.on(waiting or turn.work))
    if not isinstance(outcome, Change):
        return outcome
    if waiting:
        outcome = replace(outcome, understood=f"{waiting.made_by} {outcome.understood}")
    return supposed(turn, outcome, added=waiting is not None)


def keep(turn: Turn) -> Response:
    work = turn.state.supposed
    if work is None:
        return Response([turn.line("suppose.nothing")])
    turn = replace(turn, state=replace(turn.state, supposed=None))
    response = made(turn, Change(replace(work, file=turn.work.file), work.made_by))
    return replace(response, parts=[turn.line("suppose.kept", "bold", change=work.made_by), *response.parts[1:]])


def discard(turn: Turn) -> Response:
    work = turn.state.supposed
    if work is None:
        return Response([turn.line("suppose.nothing")])
    return Response([turn.line("suppose.discarded", change=work.made_by)], state=replace(turn.state, supposed=None))


HANDLERS: dict[str, Handler] = {"suppose": suppose, "keep": keep, "discard": discard}
