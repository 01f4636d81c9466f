"""One thing that the user has told the interview, or has left to its default."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from china2.study.units import Units
from china2_engine import Fact

HOURLY, DAILY, PERCENT = "an hour", "a day", "percent"


@dataclass(frozen=True)
class Told:
    """`item` is a fact of rules/interview/. Its figure is in `units`, whatever the study's are."""

    item: str
    value: float | str
    measure: str | None = None
    units: Units = Units.US
    fields: Mapping[str, str] = field(default_factory=dict)
    assumed: bool = False

    @property
    def has_units(self) -> bool:
        return self.measure in ("length", "speed", "unit_cost")

    def fact(self, units: Units) -> Fact:
        if self.measure == "length":
            length = round(units.length_from(float(self.value), self.units), 2)
            return Fact(self.item, value=length, size=abs(length), unit=units.length, **self.fields)
        if self.measure == "unit_cost":
            return Fact(
                self.item, value=round(float(self.value) * (units.metres / self.units.metres) ** 2, 2), unit=units.area
            )
        if self.measure == "speed":
            return Fact(self.item, value=round(units.speed_from(float(self.value), self.units), 1), unit=units.speed)
        return Fact(self.item, value=self.value, **self.fields)
