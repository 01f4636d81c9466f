"""A report's pictures: which can be drawn, each alone for a page, and all on one sheet."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from china2.judging.results import LeftOut
from china2.report.content import Report, typeset
from china2.report.pictures.canvas import GRAY, INK, drawing, label
from china2.report.pictures.graphs import cost_pictures, level_pictures
from china2.report.pictures.picture import SMALL, WIDE, Picture, wrapped
from china2.report.pictures.plan import plan_pictures
from china2.report.pictures.profile import profile_pictures
from china2.report.pictures.side_views import section_pictures
from china2.report.pictures.spectra import spectrum_pictures

if TYPE_CHECKING:
    from matplotlib.figure import Figure, SubFigure

PICTURES: dict[str, Callable[[Report], Iterable[Picture | LeftOut]]] = {
    "plan": plan_pictures,
    "profile": profile_pictures,
    "section": section_pictures,
    "levels": level_pictures,
    "spectrum": spectrum_pictures,
    "cost": cost_pictures,
}
_LINE = 0.18
"""Line height, in inches."""
_MARGIN, _CAUTION = 0.14, "#8A3B00"


def gallery(report: Report, names: Sequence[str] = ()) -> tuple[tuple[Picture, ...], tuple[LeftOut, ...]]:
    """The wanted pictures that can be drawn, and the reason for each that cannot."""
    wanted = dict.fromkeys(names or report.options.pictures or PICTURES)
    made = [each for name in wanted for each in PICTURES[name](report)]
    drawn = tuple(each for each in made if isinstance(each, Picture))
    return drawn, tuple(each for each in made if isinstance(each, LeftOut))


def alone(picture: Picture, width: float) -> Figure:
    """One picture and its key, for a page to title."""
    height = picture.height(width)
    with drawing(size=(width, height)) as figure:
        figure.set_figheight(height + _draw(figure, picture, width))
    return figure


class Heading(NamedTuple):
    title: str
    summaries: Sequence[str]
    cautions: Sequence[str]


def _heading_of(report: Report) -> Heading:
    return Heading(f"{label(report.name, 120)}: {report.headline}", [typeset(report.result.summary)], report.cautions)


def sheet(about: Report | Heading, pictures: Sequence[Picture]) -> Figure:
    """The pictures one under another, below the verdict and its cautions, so that they can be sent on their own."""
    heading = about if isinstance(about, Heading) else _heading_of(about)
    with drawing(size=(WIDE, 1)) as figure:
        figure.set_layout_engine("constrained", w_pad=_MARGIN, h_pad=0.05)
        grid = figure.add_gridspec(1 + len(pictures), 1)
        inches = [_heading(figure.add_subfigure(grid[0]), heading)]
        for number, picture in enumerate(pictures, 1):
            part, caption = figure.add_subfigure(grid[number]), wrapped(picture.caption, WIDE - 1.1, SMALL - 0.5)
            key = _draw(part, picture, WIDE)
            title = wrapped(label(picture.title, 120), WIDE - 2 * _MARGIN, 10, bold=True)
            part.suptitle(title, x=_MARGIN / WIDE, ha="left", size=10, weight="bold")
            part.axes[0].set_title(caption, size=SMALL - 0.5, color=GRAY)
            inches.append(picture.height(WIDE) + key + _LINE * (3 + caption.count("\n")))
        grid.set_height_ratios(inches)
        figure.set_figheight(sum(inches))
    return figure


def _heading(part: SubFigure, heading: Heading) -> float:
    """Write the verdict and its cautions, and return the inches that they take."""
    said = [
        (heading.title, 11.5, "bold", INK),
        *((each, 9.0, "normal", INK) for each in heading.summaries),
        *((each, SMALL, "normal", _CAUTION) for each in heading.cautions),
    ]
    blocks = [wrapped(label(words, 600), WIDE - 3 * _MARGIN, size, weight == "bold") for words, size, weight, _ in said]
    heights = [(block.count("\n") + 1) * each[1] * 1.25 / 72 + 0.06 for block, each in zip(blocks, said, strict=True)]
    inches = sum(heights) + 1.5 * _MARGIN
    for number, (block, (_, size, weight, color)) in enumerate(zip(blocks, said, strict=True)):
        place = 1 - (_MARGIN + sum(heights[:number])) / inches
        part.text(_MARGIN / WIDE, place, block, size=size, weight=weight, color=color, va="top")
    return inches


def _draw(figure: Figure | SubFigure, picture: Picture, width: float) -> float:
    """Draw a picture with its key under it, and return the inches that the key takes."""
    axes = figure.subplots()
    axes.tick_params(labelsize=SMALL + 0.5)
    picture.draw(axes, width)
    entries = {words: handle for handle, words in zip(*axes.get_legend_handles_labels(), strict=True)}
    handles, labels = list(entries.values()), list(entries)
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
