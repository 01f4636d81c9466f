"""Each receptor's level without the barrier and with it. It needs no geometry."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from china2.judging.results import ReceptorResult
from china2.report.content import Report
from china2.report.pictures.canvas import INK, label
from china2.report.pictures.picture import SMALL, LeftOut, Picture, by_mark

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_NAMES_AN_INCH = 5


def level_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    heard = sorted((each for each in report.result.receptors if each.build is not None), key=lambda r: -(r.build or 0))
    if not heard:
        yield LeftOut("levels", report.words("left_out.no_levels"))
        return
    title = "Levels without and with the barrier" if report.has_wall else "Build levels"
    yield Picture("levels", title, report.words("caption.levels"), lambda _: 3.0, partial(_draw, report, heard))


def _draw(report: Report, receptors: Sequence[ReceptorResult], axes: Axes, width: float) -> None:
    places = np.arange(1, len(receptors) + 1)
    build = np.array([each.build for each in receptors], dtype=np.float64)
    behind = np.array([each.with_barrier for each in receptors], dtype=np.float64)
    room = 72 * (width - 0.7) / len(receptors)
    size = float(np.clip(room * 1.2, 3.5, 7))
    for rank, (mark, rows) in enumerate(by_mark(report, receptors).items()):
        axes.plot(places[rows], build[rows], label=mark.words, zorder=4 - rank / 10, **mark.style(size))
    if report.has_wall:
        drops = np.column_stack([build, behind, np.full(len(places), np.nan)]).ravel()
        axes.plot(places.repeat(3), drops, color="#B5BAC1", lw=min(2.0, room * 0.6), solid_capstyle="butt")
        words = "Level with the barrier" if report.role == "recommended" else f"Behind the {report.role_name.lower()}"
        axes.plot(places, behind, ls="", marker="_", ms=size + 1, mew=1.4, color=INK, label=words)
    outdoors = Counter((each.category, each.threshold) for each in receptors if each.threshold and each.category != "D")
    for (category, start), _ in outdoors.most_common(1):
        axes.axhline(start, color=INK, lw=0.9, ls="--", label=f"Category {category} impact, {start:g} dBA")
    if len(receptors) <= _NAMES_AN_INCH * width:
        names = [label(each.id, 14) for each in receptors]
        upright = max(map(len, names)) * 0.68 * SMALL < room
        axes.set_xticks(places, names, size=SMALL, rotation=0 if upright else 90)
    else:
        axes.set_xlabel("Receptors, loudest first")
        axes.locator_params(axis="x", integer=True)
    margin = max(0.6, len(receptors) / 100)
    axes.set(xlim=(1 - margin, len(receptors) + margin), ylabel="Level (dBA)")
    axes.margins(y=0.1)
    axes.grid(axis="x", visible=False)
