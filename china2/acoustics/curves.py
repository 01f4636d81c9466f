"""What an emission file holds: for each vehicle class, its pass-by level at 15 m as a curve against speed."""

from __future__ import annotations

import math
from typing import Annotated, Literal, Self

from pydantic import Field, NonNegativeFloat, NonNegativeInt, PositiveFloat, model_validator

from china2.study.frozen import Frozen
from china2.study.model import VehicleClass

Pavement = Literal["average", "dgac", "ogac", "pcc"]
Decibels = Annotated[float, Field(ge=-200, le=200)]

ENERGY_MEAN_PER_VARIANCE = 0.115
"""ln(10) / 20: how far the energy mean of normally spread levels lies above their mean, for each dB² of variance."""


class SlowCurve(Frozen):
    """Another line for speeds `up_to` some value, joined to the main one at `joins_at` by a straight line."""

    intercept: Decibels
    slope: Decibels
    up_to: PositiveFloat
    joins_at: PositiveFloat

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.joins_at < self.up_to:
            raise ValueError("joins_at is below up_to. Swap them.")
        return self


class UphillCurve(Frozen):
    """The level on a climb within `grades`, in percent: 10 log(a + b x + c x²) + offset, where x is log speed."""

    grades: tuple[NonNegativeFloat, NonNegativeFloat]
    energy: tuple[float, float, float]
    offset: Decibels = 0.0

    @model_validator(mode="after")
    def _has_a_level_at_every_speed(self) -> Self:
        a, b, c = self.energy
        if not (a > 0 and (b * b < 4 * a * c or b == c == 0)):
            raise ValueError("the energy a + b x + c x² is not positive at every speed. Check the three signs.")
        return self

    def covers(self, grade: float) -> bool:
        return min(self.grades) <= grade <= max(self.grades)

    def level(self, speed: float) -> float:
        a, b, c = self.energy
        x = math.log10(speed)
        return 10 * math.log10(a + b * x + c * x * x) + self.offset


class Curve(Frozen):
    """`intercept + slope * log(speed)`, with speeds in the file's unit."""

    intercept: Decibels
    slope: Decibels
    sigma: Annotated[float, Field(ge=0, le=20)] = 0.0
    """The spread of levels about a line that is their arithmetic mean. 0 for one that is an energy mean already."""
    samples: NonNegativeInt | None = None
    measured: tuple[NonNegativeFloat, NonNegativeFloat] | None = None
    """The lowest and the highest speed that the line was fitted to."""
    engine: Decibels | None = None
    """A level that does not vary with speed, added as energy."""
    pavements: dict[Pavement, Decibels] = Field(default_factory=dict)
    """Intercepts that replace the average pavement's."""
    slow: SlowCurve | None = None
    uphill: UphillCurve | None = None

    @model_validator(mode="after")
    def _range_ascends(self) -> Self:
        if self.measured and self.measured[0] > self.measured[1]:
            raise ValueError("the measured speeds run backwards. Put the lowest first.")
        return self

    def level(self, speed: float, pavement: Pavement = "average") -> float:
        """The energy-mean level on a level road."""
        mean = self._line(speed, pavement) + ENERGY_MEAN_PER_VARIANCE * self.sigma**2
        return mean if self.engine is None else 10 * math.log10(10 ** (mean / 10) + 10 ** (self.engine / 10))

    def _line(self, speed: float, pavement: Pavement) -> float:
        slow = self.slow
        if slow is None or speed >= slow.joins_at:
            return self.pavements.get(pavement, self.intercept) + self.slope * math.log10(speed)
        if speed <= slow.up_to:
            return slow.intercept + slow.slope * math.log10(speed)
        share = (speed - slow.up_to) / (slow.joins_at - slow.up_to)
        return (1 - share) * self._line(slow.up_to, pavement) + share * self._line(slow.joins_at, pavement)


class Curves(Frozen):
    """One emission file."""

    name: str = ""
    description: str = ""
    source: str = ""
    speed_unit: Literal["mph", "km/h"]
    otherwise: str | None = None
    """The name of a built-in set, for the classes that this one lacks."""
    classes: dict[VehicleClass, Curve]

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.classes:
            raise ValueError("there are no classes. Add one, such as auto: {intercept: 19.8, slope: 28.7}.")
        return self
