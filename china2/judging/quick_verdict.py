"""The verdict rules' judgement of a wall, without the reasoning at each receptor, for walls that are only compared."""

from __future__ import annotations

from dataclasses import replace

from china2.acoustics import decibels
from china2.judging.analysis import Analysis
from china2.judging.impact import is_exempt
from china2.judging.results import ReceptorResult, Result
from china2.judging.verdict import Search, own_wall_rules
from china2.study.model import Heights
from china2.study.policy import Policy


def skim(analysis: Analysis, heights: Heights, search: Search | None = None) -> Result:
    """As `Analysis.review`, and many times quicker, but with no findings and no severity behind the wall.

    The shortcut knows only the built-in benefit rules, so under a user's own rules this is the full review.
    """
    if own_wall_rules(analysis.knowledge):
        return analysis.review(heights, search=search)
    study, search = analysis.study.with_heights(heights), search or Search()
    levels = decibels.level(analysis.model.energy_with(study.heights)).tolist()
    receptors = tuple(
        reduced_by(each, each.build - level if known and each.build is not None else None, study.policy)
        for each, level, known in zip(analysis.impacts, levels, analysis.model.known, strict=True)
    )
    return analysis.judged(study, receptors, search)


def reduced_by(receptor: ReceptorResult, reduction: float | None, policy: Policy) -> ReceptorResult:
    """The receptor with another reduction, and the benefit that goes with it."""
    counts = not is_exempt(receptor)
    if reduction is None or receptor.build is None:
        return replace(receptor, with_barrier=None, reduction=None, benefited=None if counts else False)
    benefited = counts and policy.benefits(reduction)
    return replace(receptor, with_barrier=receptor.build - reduction, reduction=reduction, benefited=benefited)
