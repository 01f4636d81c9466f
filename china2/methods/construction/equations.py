"""Construction noise equations and constants (FHWA's RCNM 1 User's Guide, 2006; FTA 2018, section 7.1)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Literal

from pydantic import Field, PositiveFloat

from china2.judging.method_constants import MethodConstants
from china2.methods.names import Entry

REFERENCE_FT = 50.0


class Equipment(Entry):
    """Levels are dBA at 50 ft. `confirmed` covers the usage and the specification level."""

    usage: float | None = Field(default=None, gt=0, le=100)
    spec: float
    actual: float | None = None
    impact: bool = False
    confirmed: bool = False
    actual_confirmed: bool = False


class LandUse(Entry):
    general: dict[Literal["day", "night"], float]
    detailed: dict[Literal["day", "night"], float]
    ldn: float | None = None
    categories: tuple[str, ...] = ()
    words: tuple[str, ...] = ()
    """Words that mean this use wherever they stand in a description."""


class ConstructionConstants(MethodConstants):
    FILE, SECTION = "methods/construction.yaml", "construction"
    l10_above_leq: float
    daytime: tuple[int, int]
    general_machines: int = Field(ge=1)
    shift_hours: PositiveFloat
    night_penalty: float
    close_call: float
    nearest: float
    farthest: float
    periods: dict[str, Entry]
    land_uses: dict[str, LandUse]
    equipment: dict[str, Equipment]


def spreading(feet: float, ground: float = 0.0) -> float:
    """The fall in level from 50 ft: 20 log(D/50) for a point source, and FTA's 10 G log(D/50) for the ground."""
    return (20 + 10 * ground) * math.log10(feet / REFERENCE_FT)


def duty(usage: float, count: float) -> float:
    """What a usage in percent and a number of machines add to Lmax to make Leq."""
    return 10 * (math.log10(usage / 100) + math.log10(count))


def distance_to(limit: float, level_at_reference: float, ground: float = 0.0) -> float:
    """The distance in feet at which a level at 50 ft falls to a limit."""
    return REFERENCE_FT * math.pow(10, (level_at_reference - limit) / (20 + 10 * ground))


def loudest_counts(levels: Sequence[float], counts: Sequence[float], machines: int) -> list[float]:
    """How many of each kind of machine are among the loudest few, which are all that FTA's general form sums."""
    taken, left = [0.0] * len(levels), float(machines)
    for index in sorted(range(len(levels)), key=lambda index: -levels[index]):
        taken[index] = min(counts[index], left)
        left -= taken[index]
    return taken


def day_night_level(shifts: Mapping[str, float], constants: ConstructionConstants) -> float:
    """The Ldn of one shift in each period that is worked, from the shifts' Leq."""
    energy = sum(10 ** ((leq + constants.night_penalty * (period == "night")) / 10) for period, leq in shifts.items())
    return 10 * math.log10(energy * constants.shift_hours / 24)
