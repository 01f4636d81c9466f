"""Level contours for a plan, from our own model run on a grid of ears."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.geometry import length
from china2.acoustics.site_model import SiteModel
from china2.core.phrases import figure
from china2.core.types import Floats
from china2.report.content import Report
from china2.report.pictures.canvas import RED
from china2.report.pictures.plan_labels import Lettering, Window
from china2.study.model import Receptor, Study

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_GRID_POINTS, _GROUND_POINTS = 5_000, 2_000
_BANDS_EACH_SIDE, _NAMED_LOOPS = 3, 3
_LINE, _LOUDEST = "#7A5C1A", "#F2C894"


@dataclass(frozen=True, eq=False)
class Contours:
    """Levels on a grid, as [y, x]."""

    x: Floats
    y: Floats
    levels: Floats
    """With the report's barrier, if that is recommended."""
    build: Floats
    drawn: tuple[float, ...]
    impact: float | None
    words: str
    caption: str

    def draw(self, axes: Axes, lettering: Lettering) -> None:
        from matplotlib.colors import to_rgb

        edges = [-1000, *self.drawn, 1000]
        tints = np.linspace((1, 1, 1), to_rgb(_LOUDEST), len(edges) - 1) ** 0.8
        axes.contourf(self.x, self.y, self.levels, edges, colors=tints, zorder=0.5)
        if crossed := [each for each in self.drawn if self.levels.min() < each < self.levels.max()]:
            lines = axes.contour(self.x, self.y, self.levels, crossed, colors=_LINE, linewidths=0.6, zorder=1)
            for level, loops in zip(crossed, lines.allsegs, strict=True):
                for loop in sorted(loops, key=len, reverse=True)[:_NAMED_LOOPS]:
                    _name(axes, lettering, f"{level:g}", loop)
            axes.plot([], [], color=_LINE, lw=0.6, label=self.words)
        if self.impact is not None and self.build.min() < self.impact < self.build.max():
            axes.contour(self.x, self.y, self.build, [self.impact], colors=RED, linewidths=1, linestyles="--", zorder=1)
            axes.plot([], [], color=RED, lw=1, ls="--", label=f"{self.impact:g} dBA with no barrier")


def _name(axes: Axes, lettering: Lettering, words: str, line: Floats) -> None:
    """Write a contour's level on it, where there is room, starting far from the middle of the plan."""
    spots = line[:: 1 + len(line) // 60]
    for spot in spots[np.argsort(-np.abs(spots[:, 0] - np.mean(axes.get_xlim())), kind="stable")]:
        if lettering.claim(words, spot):
            patch = {"fc": "white", "ec": "none", "pad": 0.6, "alpha": 0.85}
            axes.text(spot[0], spot[1], words, size=7, color=_LINE, ha="center", va="center", bbox=patch, zorder=5)
            return


def no_contours(report: Report) -> str | None:
    """Why contours cannot be drawn, if they cannot."""
    study = report.study
    given = any(each.build is not None or each.with_barrier is not None for each in study.receptors)
    if given or study.contributions is not None:
        return report.words("left_out.other_model")
    return None if report.analysis.model.known.any() else report.words("left_out.no_traffic")


def contours_of(report: Report, window: Window) -> Contours:
    study, policy, words = report.study, report.study.policy, report.words
    report.progress("Working out the contours")
    spacing = math.sqrt(window.span.prod() / _GRID_POINTS)
    x, y = (np.linspace(window.low[at], window.high[at], round(window.span[at] / spacing)) for at in (0, 1))
    grid = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    ear = min(each.height for each in study.receptors if each.placed)
    ears = tuple(
        Receptor.model_construct(id=str(number), x=east, y=north, z=ground, height=ear)
        for number, (east, north, ground) in enumerate(np.column_stack([grid, _ground(study, grid)]).tolist())
    )
    model = SiteModel(study.replace(receptors=ears), report.analysis.knowledge)
    heights = study.heights if report.role == "recommended" else {}
    build, levels = (
        decibels.level(np.maximum(energy, 1.0)).reshape(len(y), len(x))
        for energy in (model.build_energy, model.energy_with(heights))
    )
    criterion = next((level for name, level in policy.criteria.items() if name == words("contours.category")), None)
    step = words.number("contours.step")
    middle = round((criterion or float(np.median(levels))) / step)
    drawn = tuple(step * each for each in range(middle - _BANDS_EACH_SIDE, middle + _BANDS_EACH_SIDE + 1))
    impact = None if criterion is None else report.analysis.classifier.threshold(criterion)
    key = "dBA with the barrier" if heights else "dBA with no barrier"
    caption = words("caption.contours", ear=f"{figure(ear)} {study.units.length}")
    return Contours(x, y, levels, build, drawn, impact, key, caption)


def _ground(study: Study, grid: Floats) -> Floats:
    """The elevation at each point, from the study's nearest, weighted by the inverse square of their distance."""
    points = [(each.x, each.y, each.z) for each in study.receptors if each.placed]
    points += [point for each in study.barriers if not each.on_structure for point in each.points]
    points += [point for each in study.terrain for point in each.points]
    known = np.array(points, dtype=np.float64)[:: 1 + len(points) // _GROUND_POINTS]
    weights = (1 / (1 + length(rows[:, None] - known[:, :2]) ** 2) for rows in np.array_split(grid, 10))
    return np.concatenate([each @ known[:, 2] / each.sum(axis=1) for each in weights])
