"""FTA's generalized ground vibration curves and their adjustments (FTA 2018, section 6.4)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np
from pydantic import PositiveFloat

from china2.core.types import Floats
from china2.judging.method_constants import MethodConstants
from china2.methods.names import Entry

Line = Literal["wheels", "track", "treatment", "structure", "ground", "building", "spectrum"]


class Vehicle(Entry):
    speed: PositiveFloat
    curve: tuple[float, ...]
    """The coefficients of a polynomial in log distance, the constant first."""


class Adjustment(Entry):
    db: float = 0.0
    by_distance: tuple[tuple[float, float], ...] = ()
    """Pairs of feet and dB, where the adjustment varies."""
    worn: bool = False
    taken_as: str = ""
    """For a vague name, the entry whose figure it is given."""
    spectrum: str | None = None
    """The spectrum that is usual with it."""


class Floors(Entry):
    up_to: int
    db: float


class TransitVibrationConstants(MethodConstants):
    FILE, SECTION = "methods/transit.yaml", "vibration"
    nearest: PositiveFloat
    farthest: PositiveFloat
    resonance: float
    probable_from: float
    busy_line: float
    noticeable_rise: float
    usual_spectrum: str
    floors: tuple[Floors, ...]
    vehicles: dict[str, Vehicle]
    adjustments: dict[Line, dict[str, Adjustment]]


def base_curve(vehicle: Vehicle, feet: Floats) -> Floats:
    """VdB at the ground's surface, at the curve's own speed."""
    return np.asarray(np.polynomial.polynomial.polyval(np.log10(feet), vehicle.curve), dtype=np.float64)


def speed_adjustment(vehicle: Vehicle, mph: float) -> float:
    return 20 * math.log10(mph / vehicle.speed)


def at_distances(adjustment: Adjustment, feet: Floats) -> Floats:
    """An adjustment in dB. One that is tabled by distance is interpolated, and held level past its ends."""
    tabled = adjustment.by_distance or ((0.0, adjustment.db),)
    return np.asarray(np.interp(feet, [at for at, _ in tabled], [db for _, db in tabled]), dtype=np.float64)


def wheels_and_track(wheels: Sequence[Adjustment], track: Sequence[Adjustment]) -> Mapping[str, float]:
    """The greatest pair of one adjustment from each line. Worn wheels on worn track count once."""
    none = [Adjustment()]
    pairs = ((w.db, 0.0 if w.worn and t.worn else t.db) for w in wheels or none for t in track or none)
    return dict(zip(("wheels", "track"), max(pairs, key=sum), strict=True))


def floor_adjustment(floor: int, bands: Sequence[Floors]) -> float:
    """The loss on the way up to a floor, the first included."""
    return sum(next((band.db for band in bands if each <= band.up_to), 0.0) for each in range(1, floor + 1))


def farthest_over(feet: Floats, excess: Floats) -> float | None:
    """The distance past which an excess stays at or under 0; None if that is outside the distances given."""
    over = np.flatnonzero(excess > 0)
    if not len(over) or over[-1] == len(feet) - 1:
        return None
    last = over[-1]
    return float(np.interp(0, excess[[last + 1, last]], feet[[last + 1, last]]))
