"""The chapter for local officials (23 CFR 772.17): how far traffic noise reaches on undeveloped land."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from china2 import api
from china2.advice.results import AreaDistances
from china2.core.errors import InputError
from china2.core.messages import Messages
from china2.report.content import Report
from china2.report.document.blocks import Block, FigureBlock, Section, TableBlock, bullets, section
from china2.report.document.noise_study import NoiseStudy
from china2.report.pictures.canvas import INK, RED
from china2.report.pictures.overview import without_wall
from china2.report.pictures.picture import EARTH, Picture
from china2.report.pictures.plan import Window, draw_base, draw_lines, draw_receptors
from china2.report.tables import Cell, columns

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_STYLES = ((INK, "-"), (RED, "--"), (EARTH, "-."), (INK, ":"))


def local_officials(study: NoiseStudy) -> Section:
    words = study.words
    blocks = (words("officials.about"), *_distances(study), *study.written("undeveloped_land"))
    return section(words("officials.title"), blocks)


def _distances(study: NoiseStudy) -> Iterator[Block | str]:
    """Contours are drawn for an area that has undeveloped land, and for every area if the report asks for contours."""
    words = Messages(study.knowledge, "distances.yaml")
    found: dict[int, AreaDistances] = {}
    notes: dict[int, tuple[str, ...]] = {}
    for report in (area.report for area in study.areas):
        undeveloped = any(each.category == words["undeveloped"] for each in report.result.receptors)
        try:
            done = api.distances(report.prepared, contours=study.drawn and (undeveloped or study.options.contours))
        except InputError:
            notes[id(report)] = (words("no_plan"),)
        else:
            found[id(report)], notes[id(report)] = done.areas[0], (*done.notes[:2], *done.areas[0].notes)

    def rows(report: Report) -> list[tuple[Cell, ...]]:
        return [
            (it.through, it.side, ", ".join(it.categories), it.level, it.reached, it.distance, it.measured_from)
            for it in (found[id(report)].distances if id(report) in found else ())
        ]

    heads = (
        *columns("name", "Line through"),
        *columns("word", "Side", "Categories"),
        *columns("figure", "Level (dBA)"),
        *columns("word", "Reached"),
        *columns("figure", f"Distance ({study.first.study.units.length})"),
        *columns("word", "From the"),
    )
    yield TableBlock(study.by_area("Distances", heads, rows), words("table"))
    yield bullets(study.from_every_area(lambda report: notes[id(report)]))
    for area in study.areas:
        own = found.get(id(area.report))
        if own and (points := [point for each in own.contours for line in each.lines for point in line]):
            window, title = Window.around(np.array(points)), study.titled(words("figure"), area)
            caption = words("caption", spacing=own.grid_spacing, unit=own.study.units.length)
            yield FigureBlock.of(
                Picture("plan", title, caption, window.inches_high, partial(_draw, area.report, own, window))
            )


def _draw(report: Report, found: AreaDistances, window: Window, axes: Axes, width: float) -> None:
    report = without_wall(report)
    lettering = draw_base(report, axes, window, width, 7.0)
    draw_receptors(report, axes, window, width, lettering)
    draw_lines(report, axes, window, width, lettering)
    for contour, (color, dashes) in zip(found.contours, _STYLES, strict=False):
        if points := [point for line in contour.lines for point in (*line, (np.nan, np.nan))]:
            words = f"{contour.level:g} dBA ({', '.join(contour.categories)})"
            axes.plot(*np.array(points).T, color=color, ls=dashes, lw=1.1, label=words, zorder=2)
