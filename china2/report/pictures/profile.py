"""A barrier seen from the side: the ground under it, and each panel's height."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING

import numpy as np

from china2.core.phrases import figure
from china2.report.content import Report
from china2.report.pictures.canvas import GREY, INK
from china2.report.pictures.picture import EARTH, SMALL, SOIL, LeftOut, Picture, wall_face
from china2.site.plan import stations
from china2.study.model import Barrier

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_PROFILES = 6
_AXIS_INCHES = 0.7


def profile_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    areas = {each.id: each.area for each in report.result.barriers if each.area}
    if not areas:
        yield LeftOut("profile", report.words("left_out.no_heights" if report.has_wall else "left_out.no_wall"))
    largest = sorted(areas, key=lambda name: -areas[name])[:MOST_PROFILES]
    for barrier in (each for each in report.study.proposed if each.id in largest):
        title = f"Profile of {barrier.id}"
        yield Picture("profile", title, report.words("caption.profile"), lambda _: 2.5, partial(_draw, report, barrier))
    if len(areas) > len(largest):
        yield LeftOut("some profiles", report.words("left_out.more_barriers", shown=len(largest), count=len(areas)))


def _draw(report: Report, barrier: Barrier, axes: Axes, width: float) -> None:
    from matplotlib.collections import PolyCollection

    heights, along, unit = barrier.heights or (), np.array(stations(barrier)), report.study.units.length
    ground = np.array([point[2] for point in barrier.points])
    panels = [
        [(along[at + end], ground[at + end] + up) for end, up in ((0, 0), (1, 0), (1, height), (0, height))]
        for at, height in enumerate(heights)
        if height
    ]
    top = max(up for panel in panels for _, up in panel)
    rise = top - ground.min()
    floor = ground.min() - 0.22 * rise
    axes.add_collection(PolyCollection(panels, label=f"{report.role_name}; heights in {unit}", **wall_face(report)))
    if not barrier.on_structure:
        axes.fill_between(along, floor, ground, color=SOIL, lw=0)
    axes.plot(along, ground, color=EARTH, lw=1.3, label="Base, with panel numbers")
    axes.set(xlim=(0, along[-1]), ylim=(floor, max(top, ground.max()) + 0.2 * rise))
    axes.set(xlabel=f"Station ({unit})", ylabel=f"Elevation ({unit})")
    axes.xaxis.set_major_formatter("{x:,g}")
    axes.grid(axis="x", visible=False)
    letter = 0.66 * SMALL / 72 / (width - _AXIS_INCHES) * along[-1]

    def row(labels: list[tuple[float, float, str]], colour: str) -> None:
        """Write each label that has room after the one before it."""
        free = 0.0
        for middle, level, words in labels:
            if free <= middle - letter * len(words) / 2 <= along[-1] - letter * len(words):
                axes.text(middle, level, words, size=SMALL, color=colour, ha="center", va="bottom")
                free = middle + letter * (len(words) + 1) / 2

    def over(run: list[int]) -> tuple[float, float, str]:
        """The height of a run of like panels, clear of every top that its figures would touch."""
        middle, words = (along[run[0]] + along[run[-1] + 1]) / 2, figure(heights[run[0]])
        under = middle + letter * len(words) * np.linspace(-0.5, 0.5, 5)
        panel = np.clip(np.searchsorted(along, under) - 1, 0, len(heights) - 1)
        return middle, float((np.interp(under, along, ground) + np.array(heights)[panel]).max() + rise / 50), words

    row([over(list(run)) for height, run in groupby(range(len(heights)), heights.__getitem__) if height], INK)
    numbers = enumerate((along[:-1] + along[1:]) / 2, 1)
    row([(at, floor + rise / 25, str(number)) for number, at in numbers], GREY)
