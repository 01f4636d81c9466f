"""Levels on a grid in plan, and the contours through them."""

from __future__ import annotations

import math

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.geometry import length
from china2.acoustics.ground.terrain import on_the_ground
from china2.acoustics.site_model import SiteModel
from china2.advice.results import LevelGrid
from china2.core.knowledge import Knowledge
from china2.core.types import Floats
from china2.study.model import Heights, Receptor, Study

GRID_POINTS, _GROUND_POINTS = 5_000, 2_000


def level_grid(
    study: Study, low: Floats, high: Floats, heights: Heights, ear: float, knowledge: Knowledge
) -> LevelGrid:
    """Our own model's levels over a box, at this height above the ground."""
    spacing = math.sqrt((high - low).prod() / GRID_POINTS)
    x, y = (np.linspace(low[at], high[at], max(round((high - low)[at] / spacing), 2)) for at in (0, 1))
    grid = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    grounds = on_the_ground(study, grid, _interpolated_ground(study, grid))
    ears = tuple(
        Receptor.model_construct(id=str(number), x=east, y=north, z=ground, height=ear)
        for number, (east, north, ground) in enumerate(np.column_stack([grid, grounds]).tolist())
    )
    model = SiteModel(study.replace(receptors=ears), knowledge)
    build, levels = (
        decibels.level(np.maximum(energy, 1.0)).reshape(len(y), len(x))
        for energy in (model.build_energy, model.energy_with(heights))
    )
    return LevelGrid(x, y, build, levels, ear)


def contour_lines(grid: LevelGrid, level: float) -> tuple[tuple[tuple[float, float], ...], ...]:
    """The lines along which the level with no new wall is this one."""
    from contourpy import contour_generator

    lines = contour_generator(grid.x, grid.y, grid.build, line_type="Separate").lines(level)
    return tuple(tuple((x, y) for x, y in np.round(np.asarray(line), 2).tolist()) for line in lines)


def _interpolated_ground(study: Study, grid: Floats) -> Floats:
    """The elevation at each point, from the study's nearest, weighted by the inverse square of their distance."""
    points = [(each.x, each.y, each.z) for each in study.receptors if each.placed]
    points += [point for each in study.barriers if not each.on_structure for point in each.points]
    points += [point for each in study.terrain for point in each.points]
    known = np.array(points, dtype=np.float64)[:: 1 + len(points) // _GROUND_POINTS]
    weights = (1 / (1 + length(rows[:, None] - known[:, :2]) ** 2) for rows in np.array_split(grid, 10))
    return np.concatenate([each @ known[:, 2] / each.sum(axis=1) for each in weights])
