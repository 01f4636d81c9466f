"""What is said unasked: the cautions about a result and the advice on a site, each only once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from rich.console import RenderableType

from china2 import api
from china2.dialogue.session.turn import Response, State, Turn
from china2.report.text.blocks import bullets, text
from china2.report.text.result import findings_list

if TYPE_CHECKING:
    from china2.judging.results import Finding, Result

SCREENING = "caution.screening"


def with_asides(turn: Turn, response: Response) -> Response:
    """The response with the cautions that have not yet been given and, at a good moment, one piece of advice."""
    if response.levels_from is None:
        return response
    turn = replace(turn, state=response.state or turn.state)
    warnings = untold(turn.state, cautions(response.levels_from))
    advice = untold(turn.state, site_advice(turn))[:1] if response.advise else []
    parts = [*response.parts, *([findings_list(warnings)] if warnings else []), *advice_list(turn, advice)]
    return replace(response, parts=parts, state=having_told(turn.state, (*warnings, *advice)))


def cautions(result: Result) -> list[Finding]:
    """The findings that bear on whether the figures can be trusted."""
    return [each for each in result.findings if each.level != "note" or each.rule == SCREENING]


def site_advice(turn: Turn) -> tuple[Finding, ...]:
    """The advice that the study calls for, the most important first."""

    if turn.work.study is None or "advice" in turn.workspace.barred:
        return ()
    return api.advise(turn.result, prepared=turn.prepared)


def advice_list(turn: Turn, advice: Iterable[Finding]) -> Iterator[RenderableType]:
    mark = text(turn.words("advice.mark"), "cyan")
    for each in advice:
        yield bullets([(mark, f"{each.message} {each.remedy or ''}".strip())])


def untold(state: State, findings: Iterable[Finding]) -> list[Finding]:
    return [each for each in findings if (each.rule, each.subject) not in state.told]


def having_told(state: State, findings: Iterable[Finding]) -> State:
    return replace(state, told=state.told | {(each.rule, each.subject) for each in findings})
