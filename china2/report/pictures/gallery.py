"""A report's pictures: which can be drawn, each alone for a page, and all on one sheet."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from china2.report import statements
from china2.report.content import Report
from china2.report.pictures.canvas import GREY, INK, drawing, label
from china2.report.pictures.cost import cost_pictures
from china2.report.pictures.levels import level_pictures
from china2.report.pictures.picture import SMALL, WIDE, LeftOut, Picture, wrapped
from china2.report.pictures.plan import plan_pictures
from china2.report.pictures.profile import profile_pictures
from china2.report.pictures.section import section_pictures

if TYPE_CHECKING:
    from matplotlib.figure import Figure, SubFigure

PICTURES: dict[str, Callable[[Report], Iterable[Picture | LeftOut]]] = {
    "plan": plan_pictures,
    "profile": profile_pictures,
    "section": section_pictures,
    "levels": level_pictures,
    "cost": cost_pictures,
}
_LINE = 0.18
"""Inches for a line of type."""


def gallery(report: Report) -> tuple[tuple[Picture, ...], tuple[LeftOut, ...]]:
    """The wanted pictures that can be drawn, and the reason for each that cannot."""
    made = [each for name in dict.fromkeys(report.options.pictures or PICTURES) for each in PICTURES[name](report)]
    drawn = tuple(each for each in made if isinstance(each, Picture))
    return drawn, tuple(each for each in made if isinstance(each, LeftOut))


def alone(picture: Picture, width: float) -> Figure:
    """One picture and its key, for a page to title."""
    height = picture.height(width)
    with drawing(size=(width, height)) as figure:
        figure.set_figheight(height + _draw(figure, picture, width))
    return figure


def sheet(report: Report, pictures: Sequence[Picture]) -> Figure:
    """The pictures one under another, below the verdict and its cautions, so that they can be sent on their own."""
    said = [(label(f"{report.name}: {statements.headline(report)}", 200), 11.5, "bold", INK)]
    said.append((statements.typeset(report.result.summary), 9.0, "normal", INK))
    said += [(label(each, 400), SMALL, "normal", "#8A3B00") for each in statements.cautions(report)]
    lines = [
        (wrapped(words, WIDE - (1.4 if weight == "bold" else 0.1), size), size, weight, colour)
        for words, size, weight, colour in said
    ]
    heights = [(words.count("\n") + 1) * size * 1.25 / 72 + 0.06 for words, size, _, _ in lines]
    with drawing(size=(WIDE, 1)) as figure:
        figure.set_layout_engine("constrained", w_pad=0.14, h_pad=0.05)
        grid = figure.add_gridspec(1 + len(pictures), 1)
        top, inches = figure.add_subfigure(grid[0]), [sum(heights) + 0.22]
        for number, (words, size, weight, colour) in enumerate(lines):
            place = 1 - (0.14 + sum(heights[:number])) / inches[0]
            top.text(0.018, place, words, size=size, weight=weight, color=colour, va="top")
        for number, picture in enumerate(pictures, 1):
            part, caption = figure.add_subfigure(grid[number]), wrapped(picture.caption, WIDE, SMALL - 0.5)
            key = _draw(part, picture, WIDE)
            part.suptitle(
                wrapped(label(picture.title, 160), WIDE - 1.4, 10), x=0.018, ha="left", size=10, weight="bold"
            )
            part.axes[0].set_title(caption, size=SMALL - 0.5, color=GREY)
            inches.append(picture.height(WIDE) + key + _LINE * (3 + caption.count("\n")))
        grid.set_height_ratios(inches)
        figure.set_figheight(sum(inches))
    return figure


def _draw(figure: Figure | SubFigure, picture: Picture, width: float) -> float:
    """Draw a picture with its key under it, and return the inches that the key takes."""
    axes = figure.subplots()
    axes.tick_params(labelsize=SMALL + 0.5)
    picture.draw(axes, width)
    handles, labels = axes.get_legend_handles_labels()
    if not labels:
        return 0.0
    columns = _columns(labels, width)
    key = figure.legend(handles, labels, loc="outside lower center", ncols=columns, fontsize=SMALL, columnspacing=1.2)
    for line in key.get_lines():
        line.set_markersize(max(line.get_markersize(), 6))
    return _LINE * math.ceil(len(labels) / columns) + 0.1


def _columns(labels: Sequence[str], width: float) -> int:
    """The most columns in which a key fits."""

    def inches(columns: int) -> float:
        rows, longer = divmod(len(labels), columns)
        starts = [column * rows + min(column, longer) for column in range(columns + 1)]
        letters = sum(max(map(len, labels[start:end])) for start, end in pairwise(starts))
        return (0.55 * letters + 4.0 * columns) * SMALL / 72

    return next((columns for columns in range(len(labels), 1, -1) if inches(columns) <= width), 1)
