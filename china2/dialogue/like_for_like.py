"""Comparing two walls when the study gave the levels behind one of them, and the model must tell the other's."""

from __future__ import annotations

from rich.console import RenderableType

from china2.dialogue.movement import heard, verdict_in_words
from china2.dialogue.turn import Turn
from china2.expert.result import Result


def like_for_like(turn: Turn, old: Result, new: Result) -> tuple[Result, list[RenderableType]]:
    """The result to set beside `new`, so that a change of model does not pass for the effect of a change of wall."""
    if _given(old) == _given(new):
        return old, []
    if _given(new):
        return old, [turn.line("given.back", "yellow")]
    if not old.area:
        return old, [turn.line("given.gone", "yellow")]
    modelled = turn.workspace.result(old.study.with_heights(old.study.heights))
    pairs = ((one.id, heard(one), heard(other)) for one, other in zip(old.receptors, modelled.receptors, strict=True))
    known = [(name, given, own) for name, given, own in pairs if given is not None and own is not None]
    if not known:
        return old, [turn.line("given.gone", "yellow")]
    receptor, given, own = max(known, key=lambda each: round(abs(each[1] - each[2]), 2))
    note = turn.line(
        "given.remodelled",
        "yellow",
        receptor=receptor,
        given=given,
        own=own,
        given_benefited=old.counts.benefited,
        own_benefited=modelled.counts.benefited,
        verdict=verdict_in_words(turn, old),
    )
    return modelled, [note]


def _given(result: Result) -> bool:
    return any(each.with_barrier is not None for each in result.study.receptors)
