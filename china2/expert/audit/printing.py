"""How finely a file prints its figures, and so how far rounding can part them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from china2.expert.result import ReceptorResult
from china2.study.model import Receptor, ReceptorClaims
from china2.study.policy import NOISE_DIGITS

_NO_CLAIMS = ReceptorClaims.model_construct()


@dataclass(frozen=True)
class Printing:
    """How a file prints its figures: the step of its levels and of its reductions, and the reductions' sign."""

    levels: float
    reductions: float
    sign: int
    rise_slack: float
    """The most by which rounding could part a stated increase from its levels."""


def printing_of(given: Sequence[Receptor], homes: Sequence[ReceptorResult]) -> Printing:
    """Some files print a reduction as the change in level, which is negative."""
    figures = [(each.claims or _NO_CLAIMS).reduction for each in given]
    agreement = sum(
        figure * home.reduction for figure, home in zip(figures, homes, strict=True) if figure and home.reduction
    )
    as_changes = agreement < 0 and sum(figure or 0 for figure in figures) < 0
    levels = _step(level for each in given for level in (each.build, each.with_barrier))
    coarser = max(_step(each.existing for each in given), _step(each.build for each in given))
    rise_slack = coarser + _step((each.claims or _NO_CLAIMS).increase for each in given) / 2
    return Printing(levels, _step(figures), -1 if as_changes else 1, rise_slack)


def _step(figures: Iterable[float | None]) -> float:
    """The coarsest rounding that would have left all these figures as they are."""
    known = [figure for figure in figures if figure is not None]
    for digits in (0, 1, 2) if known else ():
        if all(round(figure, digits) == round(figure, NOISE_DIGITS - 3) for figure in known):
            return float(10.0**-digits)
    return 0.0
