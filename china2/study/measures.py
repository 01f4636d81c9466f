"""What each key measures, so that `12 ft` or `88 km/h` can be checked and brought into a file's own units."""

from __future__ import annotations

from china2.study.units import Units
from china2.tables.numbers import Quantity

_KEYS = {
    "length": "x y z points width height heights options max_step max_height",
    "area": "area max_area_per_benefited",
    "speed": "speed speeds",
    "unit cost": "unit_cost berm_unit_cost structure_unit_cost",
    "share": "cover share in_favour quorum",
    "volume": "volume",
    "level": "existing build with_barrier goal level background reduction interior_reduction criterion criteria",
    "count": "dwellings count format",
}
_MEASURE_BY_KEY = {key: measure for measure, keys in _KEYS.items() for key in keys.split()}
_SYSTEMS = {
    "length": {"ft": Units.US, "m": Units.METRIC},
    "area": {"ft2": Units.US, "m2": Units.METRIC},
    "speed": {"mph": Units.US, "km/h": Units.METRIC},
    "unit cost": {"$/ft2": Units.US, "$/m2": Units.METRIC},
}
_UNCONVERTED = {"unit cost": ("$",), "volume": ("/h",), "level": ("dB",), "": ("dB", "$")}


def measure_of(key: str) -> str:
    """What a key measures, such as "length"; "" when that is not known."""
    return _MEASURE_BY_KEY.get(key, "")


def in_units(quantity: Quantity, measure: str, units: Units) -> float | None:
    """A quantity as a bare number in `units`; None if its unit is not one of this measure."""
    value, unit = quantity
    if not unit or unit in _UNCONVERTED.get(measure, ()):
        return value
    if unit == "%" and measure == "share":
        return round(value / 100, 12)
    written_in = _SYSTEMS.get(measure, {}).get(unit)
    if written_in is None:
        return None
    if written_in is units:
        return value
    if measure == "length":
        return units.length_from(value, written_in)
    if measure == "speed":
        return units.speed_from(value, written_in)
    area = (written_in.metres / units.metres) ** 2
    return value * area if measure == "area" else value / area
