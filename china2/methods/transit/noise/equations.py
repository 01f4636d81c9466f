"""FTA's transit noise equations and constants (FTA 2006, chapters 3 to 6 and appendix B)."""

from __future__ import annotations

import math
from typing import Literal

from pydantic import PositiveFloat

from china2.acoustics import decibels
from china2.judging.method_constants import MethodConstants
from china2.methods.names import Entry
from china2.study.frozen import Frozen

REFERENCE_FT = 50.0
REFERENCE_MPH = 50.0
DAY_HOURS, NIGHT_HOURS = 15, 9
_SECONDS_AN_HOUR_DB, _HOURS_A_DAY_DB, _NIGHT_PENALTY = 35.6, 13.8, 10.0


class Source(Entry):
    """A vehicle, or with `per` a fixed site, whose SEL is for that many events an hour."""

    sel: float
    k: float = 0.0
    per: PositiveFloat | None = None
    tracks: tuple[str, ...] = ()
    """The kinds of track whose adjustment applies to it."""
    ground_from: PositiveFloat = REFERENCE_FT
    height: float
    height_confirmed: bool = False
    within: float | None = None
    """For a horn, how far from a crossing it is sounded."""
    measure: bool = False


class Track(Entry):
    db: float = 0.0


class Category(Entry):
    metric: Literal["ldn", "leq"]
    allowance: float = 0.0


class Curve(Frozen):
    """A `line` below `start`, a `cubic` from there to `end`, and then `top`. Coefficients have the constant first."""

    line: tuple[float, ...]
    start: float
    cubic: tuple[float, ...]
    end: float
    top: float

    def at(self, existing: float) -> float:
        terms = self.line if existing < self.start else self.cubic if existing <= self.end else (self.top,)
        return sum(term * existing**power for power, term in enumerate(terms))


class Steps(Frozen):
    """One more level than bounds: each holds out to its bound, and the last beyond them all."""

    bounds: tuple[float, ...]
    levels: tuple[float, ...]
    daytime_too: bool = True

    def at(self, value: float) -> float:
        return self.levels[min(sum(value > bound for bound in self.bounds), len(self.levels) - 1)]


class Screening(Entry):
    open: float
    behind_buildings: float


class TransitNoiseConstants(MethodConstants):
    FILE, SECTION = "methods/transit.yaml", "noise"
    line_decay: PositiveFloat
    site_decay: PositiveFloat
    site_decay_confirmed: bool
    other_site_decay: PositiveFloat
    barrier: float
    first_row: float
    further_row: float
    most_rows: float
    receptor_height: float
    trackside: float
    close_call: float
    moderate: Curve
    severe: Curve
    categories: dict[str, Category]
    tracks: dict[str, Track]
    sources: dict[str, Source]
    estimates: dict[Literal["interstate_distance", "road_distance", "railway_distance", "density"], Steps]
    screening: dict[str, Screening]


def hourly_level(sel: float, events: float, speed_term: float = 0.0) -> float:
    """Leq at 50 ft from an SEL and the events in an hour, each unit counted. With none it is minus infinity."""
    return sel + decibels.level(events) + speed_term - _SECONDS_AN_HOUR_DB


def day_night_level(day: float, night: float) -> float:
    energy = DAY_HOURS * decibels.energy(day) + NIGHT_HOURS * decibels.energy(night + _NIGHT_PENALTY)
    return decibels.level(energy) - _HOURS_A_DAY_DB


def rows_shielding(rows: float, constants: TransitNoiseConstants) -> float:
    return min(constants.most_rows, constants.first_row + constants.further_row * (rows - 1)) if rows >= 1 else 0.0


def detailed_loss(source: Source, feet: float, ground: float) -> float:
    """The fall from 50 ft, by spreading and over ground of factor G."""
    spreading = (20 if source.per else 10) * math.log10(feet / REFERENCE_FT)
    return spreading + 10 * ground * math.log10(feet / source.ground_from)


def path_difference(source: float, barrier: float, receptor: float, to_barrier: float, feet: float) -> float:
    """The detour over a barrier, from three heights and two distances in feet. 0 if the line of sight clears it."""
    if barrier <= source + (receptor - source) * to_barrier / feet:
        return 0.0
    over = math.hypot(to_barrier, barrier - source) + math.hypot(feet - to_barrier, barrier - receptor)
    return max(0.0, over - math.hypot(feet, receptor - source))


def barrier_attenuation(detour: float, trackside: bool, absorptive: bool) -> float:
    """FTA's A, from the path difference in feet."""
    if detour <= 0:
        return 0.0
    if trackside:
        return min(15, 5.3 * math.log10(detour) + 9.7) if absorptive else min(12, 5.3 * math.log10(detour) + 6.7)
    return min(15, 5 + 20 * math.log10(2.51 * math.sqrt(detour) / math.tanh(4.46 * math.sqrt(detour))))


def insertion_loss(attenuation: float, ground_without: float, ground_with: float, feet: float) -> float:
    """A barrier's attenuation, less the ground effect that it takes away."""
    return max(0.0, attenuation - 10 * (ground_without - ground_with) * math.log10(feet / REFERENCE_FT))
