"""The two unit systems. A study keeps its own units; the acoustics convert once, on the way in."""

from __future__ import annotations

from enum import StrEnum

METRES_PER_FOOT = 0.3048
KMH_PER_MPH = 1.609344


class Units(StrEnum):
    """Feet, miles an hour and square feet; or meters, kilometers an hour and square meters."""

    US = "us"
    METRIC = "metric"

    @property
    def metres(self) -> float:
        """Meters in one unit of length."""
        return METRES_PER_FOOT if self is Units.US else 1.0

    @property
    def kmh(self) -> float:
        """Kilometers an hour in one unit of speed."""
        return KMH_PER_MPH if self is Units.US else 1.0

    @property
    def length(self) -> str:
        return "ft" if self is Units.US else "m"

    @property
    def area(self) -> str:
        return "ft2" if self is Units.US else "m2"

    @property
    def speed(self) -> str:
        return "mph" if self is Units.US else "km/h"

    def size(self, measure: str) -> float:
        """The size in metric units of this system's unit of a measure, such as "speed". 1 if the systems share it."""
        area = self.metres**2
        sizes = {"length": self.metres, "speed": self.kmh, "area": area}
        return (sizes | {"unit_cost": 1 / area, "length_cost": 1 / self.metres}).get(measure, 1.0)

    def length_from(self, value: float, units: Units) -> float:
        """A length given in `units`, in these."""
        return value if units is self else round(value * units.metres / self.metres, 9)

    def speed_from(self, value: float, units: Units) -> float:
        """A speed given in `units`, in these."""
        return value if units is self else round(value * units.kmh / self.kmh, 9)


LENGTH_UNITS = {units.length: units for units in Units}
