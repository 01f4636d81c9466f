"""Carrying a change of traffic or ground through to the levels that a study gives and does not compute.

A given build level outranks the model, so if it were left alone it would cancel the change.
"""

from __future__ import annotations

import math
from dataclasses import replace

from rich.console import RenderableType

from china2 import api
from china2.acoustics import decibels
from china2.api import check_level
from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.dialogue.replies.result_diff import heard, verdict_in_words
from china2.dialogue.session.turn import Turn
from china2.judging.results import Result
from china2.study.model import Receptor, Study

DIGITS = 4


def scaled(study: Study, factor: float) -> Study:
    """The given levels and contributions for `factor` times all the traffic. That needs no model."""
    shift, given = decibels.level(factor), study.contributions
    if given is not None:
        barriers = {name: replace(each, energy=each.energy * factor) for name, each in given.barriers.items()}
        given = replace(given, remainder=given.remainder * factor, barriers=barriers, file=None)
    receptors = tuple(_shifted(each, shift, shift) for each in study.receptors)
    return study.replace(receptors=receptors, contributions=given)


def following_model(old: Study, new: Study, knowledge: Knowledge) -> tuple[Study, tuple[str, ...], tuple[str, ...]]:
    """`new` with each given level moved as our model moves; the receptors so moved; and some that could not be."""
    given = [each.build is not None or each.with_barrier is not None for each in new.receptors]
    if not any(given):
        return new, (), ()
    before, after = (api.prepare(_without_levels(study), knowledge=knowledge) for study in (old, new))
    open_shifts = _shifts(before.energy().tolist(), after.energy().tolist())
    walled_shifts = _shifts(before.energy(old.heights).tolist(), after.energy(new.heights).tolist())
    receptors = []
    moved: list[str] = []
    stuck: list[str] = []
    for receptor, is_given, in_open, walled in zip(new.receptors, given, open_shifts, walled_shifts, strict=True):
        told = math.isfinite(in_open)
        receptors.append(_shifted(receptor, in_open, walled) if told else receptor)
        if is_given:
            (moved if told else stuck).append(receptor.id)
    return new.replace(receptors=tuple(receptors)), tuple(moved), some_names(stuck)


def _without_levels(study: Study) -> Study:
    return study.replace(receptors=tuple(each.replace(build=None, with_barrier=None) for each in study.receptors))


def _shifts(before: list[float], after: list[float]) -> list[float]:
    return [decibels.level(new / old) if old and new else math.nan for old, new in zip(before, after, strict=True)]


def _shifted(receptor: Receptor, in_open: float, walled: float) -> Receptor:
    pairs = {"build": (receptor.build, in_open), "with_barrier": (receptor.with_barrier, walled)}
    levels = {name: round(level + shift, DIGITS) for name, (level, shift) in pairs.items() if level is not None}
    for level in levels.values():
        check_level(f"level at {receptor.id}", level)
    return receptor.replace(**levels) if levels else receptor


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
