"""Carrying a change of traffic or ground through to the levels that a study gives and does not compute.

A given build level outranks the model, so if it were left alone it would cancel the change.
"""

from __future__ import annotations

import math
from dataclasses import replace

from china2.acoustics import decibels
from china2.acoustics.site import SiteModel
from china2.expert.findings import some_names
from china2.expert.impact import check_level
from china2.knowledge import Knowledge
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
    before, after = (SiteModel(_without_levels(study), knowledge) for study in (old, new))
    open_shifts = _shifts(before.build_energy.tolist(), after.build_energy.tolist())
    walled_shifts = _shifts(before.energy_with(old.heights).tolist(), after.energy_with(new.heights).tolist())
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
