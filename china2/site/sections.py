"""The cross-section from a receptor square to the main road, in the study's units."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from china2.acoustics.geometry import crossings, length
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.site.plan import road_feet
from china2.study.model import Barrier, BuildingRow, Study, TerrainLine


@dataclass(frozen=True)
class Cut:
    """Where a line of the study crosses the section. `number` is its panel or piece, from 1."""

    kind: Literal["wall", "berm", "terrain", "building_row"]
    id: str
    number: int
    distance: float
    """From the road's centre line."""
    base: float
    height: float
    """Above `base`. For a proposed barrier it is that of the design under review, or 0."""


@dataclass(frozen=True)
class Section:
    """The road is at distance 0 and the receptor at `setback`. The others are elevations."""

    setback: float
    road: float
    ground: float
    ear: float
    cuts: tuple[Cut, ...]
    """From the road outwards."""


def section(study: Study, receptor_index: int, knowledge: Knowledge = BUILT_IN) -> Section | None:
    """One receptor's section, or None without its position or a roadway."""
    receptor = study.receptors[receptor_index]
    foot = road_feet(study.replace(receptors=(receptor,)), knowledge)
    if np.isnan(foot).any():
        return None
    place = np.array([[receptor.x, receptor.y, receptor.z]], dtype=np.float64)
    setback = float(length(foot - place)[0])

    def cuts(line: Barrier | TerrainLine | BuildingRow) -> Iterator[Cut]:
        points = np.array(line.points, dtype=np.float64)
        out, base = (values[0] for values in crossings(foot, place, np.stack([points[:-1], points[1:]], axis=1)))
        met = np.flatnonzero(out < 1)
        for index in met[np.unique(out[met].round(6), return_index=True)[1]].tolist():  # a shared vertex counts once
            kind, height = _kind_and_height(line, index)
            yield Cut(kind, line.id, index + 1, float(out[index] * setback), float(base[index]), height)

    lines: list[Barrier | TerrainLine | BuildingRow] = [*study.barriers, *study.terrain, *study.building_rows]
    found = sorted((cut for line in lines for cut in cuts(line)), key=lambda cut: cut.distance)
    return Section(setback, float(foot[0, 2]), receptor.z, receptor.z + receptor.height, tuple(found))


def _kind_and_height(
    line: Barrier | TerrainLine | BuildingRow, index: int
) -> tuple[Literal["wall", "berm", "terrain", "building_row"], float]:
    if isinstance(line, Barrier):
        return line.kind, line.heights[index] if line.heights else 0.0
    return ("building_row", line.height) if isinstance(line, BuildingRow) else ("terrain", 0.0)
