"""The plan of a whole project: every area's receptors and barriers, with the areas named."""

from __future__ import annotations

import copy
import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from china2.acoustics.geometry import pieces_of, within
from china2.judging.results import counted
from china2.report.content import Report
from china2.report.pictures import plan
from china2.report.pictures.canvas import INK, label
from china2.report.pictures.picture import Picture, by_mark
from china2.site.plan import placed_ears, road_feet

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_NAME_SIZE = 9.0


def as_built(report: Report) -> Report:
    """A report for drawing the site as it will be: a wall that is not recommended is gone, and benefits nobody."""
    return report if report.role in ("recommended", "none") else without_wall(report)


def for_residents(report: Report) -> Report:
    """The site as it will be, without the lines that were only studied and the receptors that count for nothing."""
    shown = copy.copy(as_built(report))
    names = {each.id for each in counted(shown.result.receptors) or shown.result.receptors}
    shown.study = shown.study.replace(
        receptors=tuple(each for each in shown.study.receptors if each.id in names),
        barriers=tuple(each for each in shown.study.barriers if each.existing or any(each.heights or ())),
    )
    receptors = tuple(each for each in shown.result.receptors if each.id in names)
    shown.result = replace(shown.result, receptors=receptors, study=shown.study)
    return shown


def without_wall(report: Report) -> Report:
    """A report for drawing the site with no new wall."""
    bare, receptors = copy.copy(report), tuple(replace(each, benefited=False) for each in report.result.receptors)
    bare.study = report.study.with_heights({})
    bare.result = replace(report.result, tests=(), barriers=(), receptors=receptors, study=bare.study)
    return bare


def overview(areas: Mapping[str, Report]) -> Picture | None:
    """None when no receptor has a position."""
    placed = {name: as_built(report) for name, report in areas.items() if len(placed_ears(report.study)[1])}
    if not placed:
        return None
    first = next(iter(placed.values()))
    points = []
    for study in (report.study for report in placed.values()):
        feet = road_feet(study, first.prepared.knowledge)
        points += [
            placed_ears(study)[1],
            feet[~np.isnan(feet[:, 0])],
            *(np.array(each.points) for each in study.proposed),
        ]
    window = plan.Window.around(np.vstack(points))
    caption = plan.map_caption(first, window, "plan")
    return Picture("plan", "Noise study areas", caption, window.inches_high, partial(_draw, placed, window))


def _draw(areas: Mapping[str, Report], window: plan.Window, axes: Axes, width: float) -> None:
    reports = list(areas.values())
    lettering = plan.draw_base(reports[0], axes, window, width, _NAME_SIZE)
    located = [(report, *placed_ears(report.study)) for report in reports]
    receptors = [report.result.receptors[at] for report, places, _ in located for at in places]
    everyone = np.vstack([ears for _, _, ears in located])
    size = float(np.clip(width * 4 / math.sqrt(len(receptors)), 2.5, 6.0))
    keyed = next((each for each in reports if each.has_wall), reports[0])
    for rank, (mark, rows) in enumerate(by_mark(keyed, receptors).items()):
        axes.plot(*everyone[rows, :2].T, label=mark.words, zorder=6 - rank / 10, **mark.style(size))
    lettering.keep_clear(everyone, size / 2 + 2)
    for report in reports:
        plan.draw_lines(report, axes, window, width, lettering, site=report is reports[0])
    lines = [each.points for each in reports[0].study.roadways]
    lines += [each.points for report in reports for each in report.study.proposed]
    if len(pieces := within(window.low, window.high, pieces_of(lines))):
        steps = 2 + int(np.hypot(*(pieces[:, 1] - pieces[:, 0])[:, :2].T).max() * window.scale(width) / _NAME_SIZE)
        lettering.keep_clear(np.linspace(pieces[:, 0, :2], pieces[:, 1, :2], steps).reshape(-1, 2), 3.0)
    for name, report in areas.items():
        ears, words = placed_ears(report.study)[1][:, :2], label(name, 22)
        middle = ears.mean(axis=0)
        place = lettering.place(words, ears[np.argsort(np.abs(ears - middle)[:, 0], kind="stable")][:60], 8.0)
        x, y = middle if place is None else place
        box = {"boxstyle": "round,pad=0.2", "fc": "white", "ec": INK, "lw": 0.6}
        axes.text(x, y, words, size=_NAME_SIZE, weight="bold", ha="center", va="center", bbox=box, zorder=9)
