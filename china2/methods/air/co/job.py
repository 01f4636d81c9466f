"""A dispersion job: links, receptors and weather, with the ranges in which the model holds."""

from __future__ import annotations

from typing import NamedTuple

from pydantic import PositiveFloat

from china2.judging.method_constants import MethodConstants
from china2.methods.air.co.dispersion import Link
from china2.methods.names import Entry


class Standard(Entry):
    one_hour: PositiveFloat
    eight_hour: PositiveFloat


class CoConstants(MethodConstants):
    FILE = "methods/air.yaml"
    SECTION = "co"
    source: str
    spreads: dict[str, tuple[PositiveFloat, PositiveFloat, PositiveFloat]]
    types: dict[str, Entry]
    defaults: dict[str, float]
    stability: str
    ranges: dict[str, tuple[float, float]]
    standards: dict[str, Standard]
    mixing_margin: float
    roadside: PositiveFloat
    factor_of_two: PositiveFloat

    def fault(self, key: str, value: float) -> str | None:
        """Why the model cannot take a value, if it cannot."""
        low, high = self.ranges[key]
        name = key.replace("_", " ")
        return None if low <= value <= high else f"the {name} is {value:g}, and must be from {low:g} to {high:,.12g}"

    def link_fault(self, link: Link) -> tuple[str, str] | None:
        """The key and the cause of a link's first fault."""
        for key in ("volume", "emission", "height", "width"):
            if fault := self.fault(key, getattr(link, key)):
                return key, fault
        if link.width > link.length:
            return "width", f"the link is {link.length:g} m long, which is less than its width of {link.width:g} m"
        if link.height > 0 if link.type == "DP" else link.height < 0 and link.type != "AG":
            return "height", f"a link of type {link.type} cannot have a height of {link.height:g} m"
        return None


class Point(NamedTuple):
    """A receptor, `z` meters above the ground."""

    name: str
    x: float
    y: float
    z: float
    measured: float | None = None


class Job(NamedTuple):
    """One run. `weather` holds what its file states, by the name of the option that would replace it."""

    title: str
    links: tuple[Link, ...]
    points: tuple[Point, ...]
    weather: dict[str, float]
    stability: str | None = None
