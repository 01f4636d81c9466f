"""Requests about the consultation itself: its files, its history, its help and its end."""

from __future__ import annotations

from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING

from rich.console import RenderableType

from china2 import api
from china2.dialogue.editing.apply_change import difference
from china2.dialogue.language.meaning import catalogue
from china2.dialogue.questions.interview import start_interview
from china2.dialogue.questions.saving import REPORTS, ask_where_to_save, free_name, leave, path_of, save_to
from china2.dialogue.replies import reasons
from china2.dialogue.replies.completion import fitted
from china2.dialogue.replies.overview import study_in_words
from china2.dialogue.session.turn import Handler, Response, State, Stored, Turn
from china2.dialogue.session.workspace import Session
from china2.report.text.blocks import bullets, text
from china2.report.text.result import verdict_line

if TYPE_CHECKING:
    from china2.study.model import Study


def open_file(turn: Turn) -> Response:
    path = path_of(turn.slots["file"], suffix="")
    named = path if path.suffix or path.exists() else path_of(turn.slots["file"])
    return _opened(turn, api.load_study(named, policy=turn.state.start.policy, knowledge=turn.knowledge))


def open_example(turn: Turn) -> Response:
    return _opened(
        turn, api.load_example(turn.slots["example"], policy=turn.state.start.policy, knowledge=turn.knowledge)
    )


def _opened(turn: Turn, study: Study) -> Response:
    before = turn.state
    work = Session.opening(study, before.start.policy, turn.knowledge)
    key = study.file and study.file.resolve()
    stored = {**before.stored, key: before.stored.get(key, Stored(study))._replace(study=study)}
    made_by = turn.words("manage.open", file=study.file.name if study.file else study.name)
    turn = replace(turn, state=replace(before.begun_afresh(replace(work, made_by=made_by)), stored=stored))
    parts: list[RenderableType] = [turn.line("manage.opened", "bold", study=study_in_words(turn))]
    parts += [bullets(study.reading_notes)] if study.reading_notes else []
    parts += [verdict_line(turn.result), *_left_unsaved(turn, before)]
    return Response(parts, reasons.for_verdict(turn, turn.result), turn.state, levels_from=turn.result, advise=True)


def interview(turn: Turn) -> Response:
    response = start_interview(turn)
    warning = [turn.line("manage.will_be_replaced", "yellow")] if turn.state.unsaved else []
    return replace(response, parts=[*warning, *response.parts])


def save(turn: Turn) -> Response:
    if turn.work.study is None:
        raise turn.refusal("nothing_to_save")
    if path := (path_of(turn.slots["file"]) if "file" in turn.slots else turn.work.file):
        return save_to(turn, path)
    return Response([], state=replace(turn.state, question=ask_where_to_save(turn)))


def report(turn: Turn) -> Response:
    default = free_name(turn, REPORTS[0])
    path = path_of(turn.slots["file"], REPORTS[0]) if "file" in turn.slots else default
    if path.suffix.lower() not in REPORTS:
        raise turn.refusal("unknown_suffix", file=str(path), suffixes=REPORTS)
    return save_to(turn, path)


def undo(turn: Turn) -> Response:
    state = turn.state
    if state.supposed is not None:
        return Response(
            [turn.line("suppose.discarded", change=state.supposed.made_by)], state=replace(state, supposed=None)
        )
    if not state.past:
        return Response([turn.line("manage.nothing_to_undo")])
    return _stepped(turn, state.undone(), turn.line("manage.undone", "bold", change=turn.work.made_by))


def redo(turn: Turn) -> Response:
    if not turn.state.future:
        return Response([turn.line("manage.nothing_to_redo")])
    state = turn.state.redone()
    return _stepped(turn, state, turn.line("manage.redone", "bold", change=state.work.made_by))


def _stepped(turn: Turn, state: State, lead: RenderableType) -> Response:
    """Step through the history, saying what moved if it is still the same site."""
    old, new = turn.work.study, state.work.study
    if old is new or (old and new and [each.id for each in old.receptors] == [each.id for each in new.receptors]):
        moved = difference(turn, state.work, briefly=True)
        return Response([lead, *moved.parts], moved.reasons, state, moved.levels_from)
    turn = replace(turn, state=state)
    now = turn.line("manage.now_open", study=study_in_words(turn)) if new else turn.line("manage.none_open")
    return Response([lead, now], state=state)


def restart(turn: Turn) -> Response:
    before = turn.state
    turn = replace(turn, state=before.begun_afresh(replace(before.start, made_by=turn.words("manage.restart"))))
    study = turn.work.study
    lead = turn.line("manage.restarted_with", study=study_in_words(turn)) if study else turn.line("manage.restarted")
    return Response([lead, *_left_unsaved(turn, before)], state=turn.state)


def _left_unsaved(turn: Turn, before: State) -> list[RenderableType]:
    return [turn.line("manage.left_unsaved", "yellow")] if before.unsaved else []


def list_requests(turn: Turn) -> Response:
    offered = (each for each in catalogue(turn.knowledge).values() if each.intent not in turn.workspace.barred)
    kinds = [
        (text(kind, "cyan"), " · ".join(fitted(turn, each.example) for each in requests))
        for kind, requests in groupby(offered, key=lambda each: each.kind)
        if kind != "courtesy"
    ]
    return Response([turn.line("manage.list"), bullets(kinds), *_next_step(turn)])


def _next_step(turn: Turn) -> list[RenderableType]:
    if turn.asking:
        return []
    if turn.work.study is None:
        return [turn.line("next_step.no_study")]
    if "design" in turn.workspace.barred:
        return []
    return [turn.line("next_step.wall" if turn.has_wall else "next_step.no_wall")]


def bye(turn: Turn) -> Response:
    if not turn.state.unsaved or "save" in turn.workspace.barred:
        return leave(turn)
    return Response([], state=replace(turn.state, question=ask_where_to_save(turn, leaving=True)))


def _nothing_asked(turn: Turn) -> Response:
    key = "yes_or_no" if turn.asking else "supposing" if turn.state.supposed else "nothing_asked"
    return Response([turn.line(f"courtesy.{key}")], turn.state.reasons)


HANDLERS: dict[str, Handler] = {
    "open": open_file,
    "open_example": open_example,
    "interview": interview,
    "save": save,
    "report": report,
    "undo": undo,
    "redo": redo,
    "list": list_requests,
    "restart": restart,
    "bye": bye,
    "yes": _nothing_asked,
    "no": _nothing_asked,
    "thanks": lambda turn: Response([turn.line("courtesy.thanks")]),
    "hello": lambda turn: Response([turn.line("courtesy.hello"), *_next_step(turn)]),
}
