"""Requests about the consultation itself: opening a study, restarting and courtesies."""

from __future__ import annotations

from dataclasses import replace

from rich.console import RenderableType

from china2 import api
from china2.dialogue.handlers.saving import path_of
from china2.dialogue.replies import reasons
from china2.dialogue.replies.situation import opening
from china2.dialogue.session.turn import Response, State, Stored, Turn
from china2.report.text.blocks import bullets
from china2.study.model import Study


def do_open(turn: Turn) -> Response:
    path = path_of(turn.slots["file"], suffix="")
    named = path if path.suffix or path.exists() else path_of(turn.slots["file"])
    return _opened(turn, api.load_study(named, policy=turn.state.start.policy, knowledge=turn.knowledge))


def do_open_example(turn: Turn) -> Response:
    study = api.load_example(turn.slots["example"], policy=turn.state.start.policy, knowledge=turn.knowledge)
    return _opened(turn, study)


def _opened(turn: Turn, study: Study) -> Response:
    before = turn.state
    work = turn.workspace.opened(study, before.start.policy)
    key = study.file and study.file.resolve()
    stored = {**before.stored, key: before.stored.get(key, Stored(work.whole))._replace(study=work.whole)}
    made_by = turn.words("manage.open", file=study.file.name if study.file else study.name)
    turn = replace(turn, state=replace(before.begun_afresh(replace(work, made_by=made_by)), stored=stored))
    parts: list[RenderableType] = [turn.line("manage.opened", "bold", study=turn.study_in_words)]
    parts += [bullets(study.reading_notes)] if study.reading_notes else []
    parts += [*opening(turn), *_left_unsaved(turn, before)]
    return Response(parts, reasons.for_verdict(turn, turn.result), turn.state, levels_from=turn.result, advise=True)


def do_restart(turn: Turn) -> Response:
    before = turn.state
    turn = replace(turn, state=before.begun_afresh(replace(before.start, made_by=turn.words("manage.restart"))))
    study = turn.work.study
    lead = turn.line("manage.restarted_with", study=turn.study_in_words) if study else turn.line("manage.restarted")
    return Response([lead, *_left_unsaved(turn, before)], state=turn.state)


def _left_unsaved(turn: Turn, before: State) -> list[RenderableType]:
    return [turn.line("manage.left_unsaved", "yellow")] if before.unsaved else []


def next_step(turn: Turn) -> list[RenderableType]:
    if turn.asking:
        return []
    if turn.work.study is None:
        return [turn.line("next_step.no_study")]
    if "design" in turn.workspace.barred:
        return []
    return [turn.line("next_step.wall" if turn.has_wall else "next_step.no_wall")]


def do_yes(turn: Turn) -> Response:
    """A yes or a no that answers no question."""
    key = "yes_or_no" if turn.asking else "supposing" if turn.state.supposed else "nothing_asked"
    return Response([turn.line(f"courtesy.{key}")], turn.state.reasons)


do_no = do_yes


def do_thanks(turn: Turn) -> Response:
    return turn.answer("courtesy.thanks")


def do_hello(turn: Turn) -> Response:
    return Response([turn.line("courtesy.hello"), *next_step(turn)])
