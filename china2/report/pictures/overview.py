"""The plan of a whole project: every area's receptors and barriers, with the areas named."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from china2.report.content import Report
from china2.report.pictures import plan
from china2.report.pictures.canvas import INK, label
from china2.report.pictures.picture import Picture
from china2.site.plan import placed_ears, road_feet

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_NAME_SIZE = 9.0


def overview(areas: Mapping[str, Report]) -> Picture | None:
    """None when no receptor has a position."""
    placed = {name: report for name, report in areas.items() if len(placed_ears(report.study)[1])}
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
    crowd = sum(len(each.study.receptors) for each in reports)
    for report in reports:
        plan.draw_receptors(report, axes, window, width, lettering, crowd)
        plan.draw_lines(report, axes, window, width, lettering, site=report is reports[0])
    for name, report in areas.items():
        ears, words = placed_ears(report.study)[1][:, :2], label(name, 22)
        middle = ears.mean(axis=0)
        place = lettering.place(words, ears[np.argsort(np.abs(ears - middle)[:, 0], kind="stable")][:60], 8.0)
        x, y = middle if place is None else place
        box = {"boxstyle": "round,pad=0.2", "fc": "white", "ec": INK, "lw": 0.6}
        axes.text(x, y, words, size=_NAME_SIZE, weight="bold", ha="center", va="center", bbox=box, zorder=9)
