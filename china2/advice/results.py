"""Distances and contours for local officials (23 CFR 772.17). Field names are the JSON keys."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from china2.judging.results import FORMAT, NOT_JSON, plain
from china2.study.model import Study

if TYPE_CHECKING:
    from china2.core.types import Floats

Reached = Literal["at", "beyond", "nowhere"]


@dataclass(frozen=True)
class ApproachDistance:
    """How far from the road one level reaches, on a line square to the highway."""

    through: str
    """The receptor that the line passes through."""
    side: str
    """The compass point toward which the line runs, with y as north."""
    measured_from: Literal["edge", "centerline"]
    """Of the nearest main roadway. It is the centerline where the roadway gives no width."""
    level: float
    """The dBA at which an impact starts in `categories`."""
    categories: tuple[str, ...]
    reached: Reached
    """`beyond` where the line ends before the level falls that far; `nowhere` where it is lower even at the road."""
    distance: float | None
    """Rounded up. With `beyond`, the line's length."""
    impacted_beyond: tuple[str, ...] = ()
    """Ground-floor receptors in these categories that reach the level though they stand farther out."""

    def in_words(self, unit: str) -> str:
        return "nowhere beyond the road" if self.distance is None else f"{self.reached} {self.distance:,.0f} {unit}"


@dataclass(frozen=True)
class Contour:
    """The lines in plan along which an impact starts in some categories."""

    level: float
    categories: tuple[str, ...]
    lines: tuple[tuple[tuple[float, float], ...], ...]


@dataclass(frozen=True)
class AreaDistances:
    """The distances and contours of a plain study, or of one area in one scenario, with no new wall."""

    scenario: str | None
    area: str | None
    distances: tuple[ApproachDistance, ...]
    contours: tuple[Contour, ...]
    grid_spacing: float | None
    """Of the points between which the contours are interpolated."""
    notes: tuple[str, ...]
    study: Study = field(repr=False, compare=False, metadata=NOT_JSON)


@dataclass(frozen=True)
class Distances:
    """What `china2 distances` finds."""

    units: str
    crs: str | None
    areas: tuple[AreaDistances, ...]
    notes: tuple[str, ...]
    """How they were found, and how far to trust them."""
    written: tuple[str, ...] = ()
    output_notes: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {"format": FORMAT, **plain(self)}


@dataclass(frozen=True, eq=False)
class LevelGrid:
    """Levels on a grid, as [y, x]."""

    x: Floats
    y: Floats
    build: Floats
    levels: Floats
    """Behind the wall that was asked for."""
    ear: float
