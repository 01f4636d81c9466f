"""Requests for the field and construction methods. Each reads a table and leaves the study as it is."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from rich.console import RenderableType

from china2.dialogue.questions.follow_ups import JustMeasured
from china2.dialogue.questions.saving import path_of
from china2.dialogue.replies import reasons
from china2.dialogue.session.turn import Handler, Response, Turn
from china2.judging.results import Finding
from china2.report.text import methods as screens


def leq(turn: Turn) -> Response:
    from china2.methods.field.leq import field_leq

    result = field_leq(_file(turn), knowledge=turn.knowledge)
    response = _shown(screens.leq_screen(result), result.findings)
    if turn.work.study is None:
        return response
    offer = turn.line("field.as_existing", "dim", receptor=turn.study.receptors[0].id)
    state = replace(turn.state, question=JustMeasured(round(result.leq, 1)))
    return response if turn.asking else replace(response, parts=[*response.parts, offer], state=state)


def insertion_loss(turn: Turn) -> Response:
    from china2.methods.field.insertion_loss import field_insertion_loss

    result = field_insertion_loss(_file(turn), knowledge=turn.knowledge)
    return _shown(screens.insertion_loss_screen(result), result.findings)


def emissions(turn: Turn) -> Response:
    from china2.methods.field.emissions import field_emissions

    result = field_emissions(_file(turn), knowledge=turn.knowledge)
    return _shown(screens.emissions_screen(result), result.findings)


def ldn(turn: Turn) -> Response:
    from china2.methods.field.ldn import field_ldn

    result = field_ldn(_file(turn), knowledge=turn.knowledge)
    return _shown(screens.ldn_screen(result), result.findings)


def validate(turn: Turn) -> Response:
    """The measurements join the study, so that its report and its audit show the check."""
    from china2.methods.field.validate import field_validate

    result = field_validate(turn.study, _file(turn), knowledge=turn.knowledge)
    response = _shown(screens.validation_screen(result, result.reading_notes), result.findings)
    if result.study.measurements == turn.study.measurements:
        return response
    made_by = turn.words("field.measurements", file=turn.slots["file"])
    work = replace(turn.work.with_study(turn.study.replace(measurements=result.study.measurements)), made_by=made_by)
    parts = [*response.parts, turn.line("field.measurements_kept", "dim")]
    return replace(response, parts=parts, state=turn.state.changed_to(work))


def haul(turn: Turn) -> Response:
    from china2.methods.hauling.haul import haul

    result = haul(_file(turn), knowledge=turn.knowledge)
    return _shown(screens.haul_screen(result), result.findings)


def _file(turn: Turn) -> Path:
    return path_of(turn.slots["file"], suffix="")


def _shown(screen: RenderableType, findings: Iterable[Finding]) -> Response:
    return Response([screen], reasons.for_findings(findings))


HANDLERS: dict[str, Handler] = {
    "field_leq": leq,
    "field_insertion_loss": insertion_loss,
    "field_emissions": emissions,
    "field_ldn": ldn,
    "field_validate": validate,
    "haul": haul,
}
