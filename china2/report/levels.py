"""Levels as they are printed: with enough decimals to stay on their side of each threshold."""

from __future__ import annotations

import math
from typing import NamedTuple

from china2.core.phrases import UNKNOWN
from china2.judging.results import ReceptorResult, interior_reduction
from china2.study.policy import Policy

_MOST_DECIMALS = 6


class Level(float):
    """Decibels that are compared with thresholds. It prints with enough decimals to stay on its side of each."""

    decimals: int

    @classmethod
    def of(cls, value: float | None, *thresholds: float) -> Level | None:
        if value is None:
            return None
        level = cls(round(value, 9))
        telling = (
            decimals
            for decimals in range(1, _MOST_DECIMALS)
            if all((half_up(level, decimals) >= each) == (level >= each) for each in thresholds)
        )
        level.decimals = next(telling, _MOST_DECIMALS)
        return level


class PrintedLevels(NamedTuple):
    """The figures of a receptor that a policy tests."""

    existing: Level | None
    build: Level | None
    increase: Level | None
    reduction: Level | None
    indoors: Level | None
    """The build level inside, for a receptor that is judged there."""


def printed_levels(receptor: ReceptorResult, policy: Policy) -> PrintedLevels:
    """The existing and build levels get more decimals where their printed difference would mislead, too."""
    substantial = policy.least_reaching(policy.substantial_increase)
    starts = [] if receptor.threshold is None else [policy.least_reaching(receptor.threshold)]
    existing, build = Level.of(receptor.existing), Level.of(receptor.build, *starts)
    increase = Level.of(receptor.increase, substantial)
    if existing is not None and build is not None and increase is not None:
        for decimals in range(2, _MOST_DECIMALS):
            apart = round(half_up(build, build.decimals) - half_up(existing, existing.decimals), 9)
            if (apart >= substantial) == (increase >= substantial):
                break
            existing.decimals, build.decimals = decimals, max(decimals, build.decimals)
    goal = [] if receptor.goal is None else [receptor.goal]
    reduction = Level.of(receptor.reduction, *policy.reduction_thresholds, *goal)
    return PrintedLevels(existing, build, increase, reduction, Level.of(indoors(receptor, receptor.build), *starts))


def indoors(receptor: ReceptorResult, outdoors: float | None) -> float | None:
    """A level inside a category D building, by the reduction that the rules used. None in any other category."""
    reduction = interior_reduction(receptor)
    return None if reduction is None or outdoors is None else outdoors - reduction


def level_text(level: float | None) -> str:
    return UNKNOWN if level is None else f"{half_up(level, decimals_of(level)):.{decimals_of(level)}f}"


def decimals_of(level: float) -> int:
    return level.decimals if isinstance(level, Level) else 1


def half_up(value: float, decimals: int) -> float:
    """Rounded as policies and spreadsheets round."""
    return float(math.floor(round(value * 10**decimals, 9 - decimals) + 0.5) / 10**decimals)
