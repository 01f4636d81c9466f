"""Vibration equations and constants (Hatano and Hendriks, TRR 1033; Caltrans's guidance manual; FTA 2018, 7.2)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from statistics import linear_regression
from typing import Literal, NamedTuple

from pydantic import PositiveFloat

from china2.core.units import METRES_PER_FOOT
from china2.judging.method_constants import MethodConstants
from china2.methods.names import Entry
from china2.methods.propagation import distance_where

REFERENCE_FT = 25.0
MM_PER_INCH = 25.4


class Source(Entry):
    """`ppv` and `vdb` are FTA's at 25 ft, and `caltrans` is Caltrans's own PPV there, at the rated `energy`."""

    kind: Literal["surface", "buried", "traffic"] = "surface"
    ppv: PositiveFloat | None = None
    vdb: float | None = None
    caltrans: PositiveFloat | None = None
    energy: PositiveFloat | None = None
    traffic_mm: PositiveFloat | None = None
    transient: bool = False
    upper: str | None = None
    """The source that is FTA's upper range, where this is its typical level."""


class Soil(Entry):
    exponent: PositiveFloat


class Building(Entry):
    """A class of one method, with its limit in in/s. `like` is the other method's nearest class."""

    fta: PositiveFloat | None = None
    transient: PositiveFloat | None = None
    continuous: PositiveFloat | None = None
    like: str


class VibrationConstants(MethodConstants):
    FILE, SECTION = "methods/construction.yaml", "vibration"
    exponent: dict[Literal["caltrans", "fta"], PositiveFloat]
    alpha: float
    traffic_metres: PositiveFloat
    traffic_limit: PositiveFloat
    crest: float
    least_energy: float
    usual_building: str
    perception: dict[Literal["transient", "continuous", "traffic"], dict[str, float]]
    soils: dict[str, Soil]
    buildings: dict[str, Building]
    sources: dict[str, Source]


class Decay(NamedTuple):
    """PPV against distance, through `ppv` at `feet`: a power law if it has an `exponent`, or else a surface wave."""

    ppv: float
    feet: float
    exponent: float | None = None
    alpha: float | None = None
    """The soil's damping, per meter."""

    def log_at(self, feet: float) -> float:
        """The natural logarithm of V0 (D0/D)^n, or of V0 sqrt(D0/D) exp(alpha (D0 - D))."""
        damping = (self.alpha or 0) * (self.feet - feet) * METRES_PER_FOOT
        return math.log(self.ppv) + (self.exponent or 0.5) * math.log(self.feet / feet) + damping

    def at(self, feet: float) -> float:
        return self.ppv if feet == self.feet else math.exp(self.log_at(feet))

    def reach(self, ppv: float) -> float | None:
        """The distance in feet at which it falls to a PPV."""
        return distance_where(self.log_at, math.log(ppv))


def fitted(readings: Sequence[tuple[float, float]], power_law: bool) -> Decay:
    """The least-squares decay through (feet, PPV) readings at two or more distances, fitted on the logarithms."""
    if power_law:
        line = linear_regression(*zip(*((math.log(d / REFERENCE_FT), math.log(v)) for d, v in readings), strict=True))
        return Decay(math.exp(line.intercept), REFERENCE_FT, exponent=-line.slope)
    nearest = min(feet for feet, _ in readings)
    points = (((d - nearest) * METRES_PER_FOOT, math.log(v * math.sqrt(d / nearest))) for d, v in readings)
    line = linear_regression(*zip(*points, strict=True))
    return Decay(math.exp(line.intercept), nearest, alpha=-line.slope)


def at_energy(ppv: float, energy: float, rated: float) -> float:
    """A hammer's PPV grows as the root of its energy (Caltrans)."""
    return ppv * math.sqrt(energy / rated)


def velocity_level(log_ppv: float, crest: float) -> float:
    """VdB re 1 micro-inch a second, from the natural logarithm of a PPV in in/s. `crest` is peak less rms, in dB."""
    return 20 * (log_ppv / math.log(10) + 6) - crest


def perception(ppv: float, scale: Mapping[str, float]) -> str:
    """The highest class that a PPV reaches. A class starts at its value."""
    return max((start, name) for name, start in scale.items() if round(ppv, 9) >= start)[1]
