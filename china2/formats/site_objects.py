"""Roads, walls and receivers as TNM and STAMINA describe them: each point holds the values of the segment it starts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from china2.study.model import Point

HEIGHT_DIGITS = 6
VEHICLES = ("auto", "medium_truck", "heavy_truck", "bus", "motorcycle")
"""TNM's classes, in its own order."""


@dataclass(frozen=True)
class RoadPoint:
    at: Point
    traffic: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """Volume and speed, by vehicle class."""
    pavement: str | None = None
    on_structure: bool = False
    flow_control: bool = False
    grade: bool = False


@dataclass(frozen=True)
class Road:
    name: str
    points: Sequence[RoadPoint]
    width: float | None = None


@dataclass(frozen=True)
class WallPoint:
    at: Point
    height: float
    increment: float = 0.0
    steps_up: int = 0
    steps_down: int = 0
    on_structure: bool = False
    reflects: bool = False

    @property
    def ladder(self) -> tuple[float, ...]:
        """The height at every step, lowest first."""
        steps = range(-self.steps_down, self.steps_up + 1)
        return tuple(max(0.0, round(self.height + step * self.increment, HEIGHT_DIGITS)) for step in steps)

    @property
    def varies(self) -> bool:
        return self.increment > 0 and self.steps_up + self.steps_down > 0


@dataclass(frozen=True)
class Wall:
    name: str
    points: Sequence[WallPoint]
    berm: bool = False
    unit_cost: float | None = None
    stands: bool | None = None
    """None where the file does not say."""


@dataclass(frozen=True)
class Receiver:
    """A level, goal or criterion of 0 is TNM's way of giving none."""

    name: str
    number: str = ""
    at: Point | None = None
    height: float | None = None
    dwellings: float | None = None
    existing: float | None = None
    criterion: float | None = None
    substantial_increase: float | None = None
    goal: float | None = None
