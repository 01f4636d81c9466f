"""The plan, to scale: roads, barriers, and receptors by impact and benefit."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from china2.acoustics.geometry import length, nearest, pieces_of, within
from china2.core.types import Floats
from china2.judging.findings import some_names
from china2.report.content import Report
from china2.report.pictures.canvas import INK, PALE, label
from china2.report.pictures.contours import Contours, contours_of, no_contours
from china2.report.pictures.picture import EARTH, WALL, LeftOut, Picture, by_mark
from china2.report.pictures.plan_labels import Lettering, Window
from china2.site.plan import main_roadways, placed_ears, road_feet
from china2.study.model import Barrier

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_DETAIL_BELOW = 0.45
"""A barrier's surroundings get a plan of their own when they span less than this share of the whole."""
_MOST_NAMES, _NAME_SIZE = 300, 7.0
_NAME: dict[str, Any] = {"size": _NAME_SIZE, "ha": "center", "va": "center", "zorder": 7}
_ROAD = "#C4C7CC"


def plan_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    study, words = report.study, report.words
    ears, lines = placed_ears(study)[1], [np.array(each.points) for each in study.proposed]
    if not (len(ears) or lines):
        yield LeftOut("plan", words("left_out.no_positions"))
        return
    feet = road_feet(study, report.analysis.knowledge)
    views = {"plan": Window.around(np.vstack([ears, feet[~np.isnan(feet[:, 0])], *lines]))}
    if len(built := _panels(study.proposed, built=True).reshape(-1, 3)):
        served = [
            (each.x, each.y, 0)
            for each, got in zip(study.receptors, report.result.receptors, strict=True)
            if each.placed and got.benefited
        ]
        detail = Window.around(np.vstack([built, np.array(served, dtype=np.float64).reshape(-1, 3)]))
        if detail.span[0] < _DETAIL_BELOW * views["plan"].span[0]:
            views["detail"] = detail
    unplaced = some_names([each.id for each in study.receptors if not each.placed])
    missing = words("caption.unplaced", names=", ".join(map(label, unplaced))) if unplaced else ""
    refusal = no_contours(report) if report.options.contours else None
    for name, window in views.items():
        contours = contours_of(report, window) if report.options.contours and not refusal else None
        caption = " ".join(filter(None, (words(f"caption.{name}"), missing, contours.caption if contours else "")))
        title = "Plan" if name == "plan" else "Plan at the barrier"
        yield Picture("plan", title, caption, window.inches_high, partial(_draw, report, window, contours))
    if refusal:
        yield LeftOut("contours", refusal)


def _draw(report: Report, window: Window, contours: Contours | None, axes: Axes, width: float) -> None:
    axes.set(xlim=(window.low[0], window.high[0]), ylim=(window.low[1], window.high[1]), xticks=[], yticks=[])
    axes.set_aspect("equal")
    axes.spines[:].set(visible=True, color=PALE)
    lettering = Lettering(window, width, _NAME_SIZE)
    size = _receptors(report, axes, window, width, lettering)
    _lines(report, axes, window, width, lettering)
    _scale_bar(axes, window, width, report.study.units.length, lettering)
    _names(report, axes, window, lettering, size / 2 + 1)
    if contours:
        contours.draw(axes, lettering)


def _receptors(report: Report, axes: Axes, window: Window, width: float, lettering: Lettering) -> float:
    """Draw them, and return the size of their marks."""
    placed, ears = placed_ears(report.study)
    placed, ears = placed[window.holds(ears)], ears[window.holds(ears)]
    size = float(np.clip(width * 6 / math.sqrt(len(placed) or 1), 3.0, 7.5))
    for rank, (mark, rows) in enumerate(by_mark(report, [report.result.receptors[at] for at in placed]).items()):
        axes.plot(*ears[rows, :2].T, label=mark.words, zorder=6 - rank / 10, **mark.style(size))
    lettering.keep_clear(ears, size / 2)
    return size


def _lines(report: Report, axes: Axes, window: Window, width: float, lettering: Lettering) -> None:
    study, scale = report.study, window.scale(width)

    def line(pieces: Floats, words: str, **style: Any) -> None:
        if len(pieces := within(window.low, window.high, pieces)):
            axes.plot(*_joined(pieces).T, label=words, **{"solid_capstyle": "butt", "zorder": 3, **style})

    wall, unbuilt = _panels(study.proposed, built=True), _panels(study.proposed, built=False)
    standing = _panels([each for each in study.barriers if each.existing], built=True)
    if report.role == "recommended":
        line(wall, report.role_name, color=WALL, lw=3.6, zorder=4)
    else:
        line(wall, report.role_name, color="#555555", lw=3.0, dashes=(1.6, 0.8), zorder=4)
    line(unbuilt, "Line studied, no panel", color=WALL, lw=0.9, ls=":")
    line(standing, "Existing barrier", color=INK, lw=1.6)
    line(pieces_of(each.points for each in study.terrain), "Terrain line", color=EARTH, lw=0.9, ls="-.")
    line(
        pieces_of(each.points for each in study.building_rows),
        "Row of buildings",
        color="#B9A5C9",
        lw=5,
        dashes=(1, 0.5),
    )
    for road_width in sorted({each.width or 0.0 for each in study.roadways}):
        pieces = pieces_of(each.points for each in study.roadways if (each.width or 0.0) == road_width)
        line(pieces, "_road", color=_ROAD, lw=max(road_width * scale, 1.2), zorder=1.5)
    roads = within(window.low, window.high, pieces_of(each.points for each in study.roadways))
    if len(roads):
        axes.plot([], [], color=_ROAD, lw=6, solid_capstyle="butt", label="Roadway")
    if len(walls := np.vstack([wall, standing])):
        lettering.keep_clear(np.linspace(walls[:, 0], walls[:, 1], max(2, 400 // len(walls))).reshape(-1, 3), 2.0)


def _names(report: Report, axes: Axes, window: Window, lettering: Lettering, gap: float) -> None:
    """The barriers' names, then the receptors' and the main roads', as far as there is room."""
    study = report.study

    def name(words: str, spots: Floats, gap: float, **style: Any) -> None:
        words, spots = label(words, 22), spots[window.holds(spots)]
        if (place := lettering.place(words, spots, gap)) is not None:
            axes.text(place[0], place[1], words, **_NAME, **style)

    for barrier in study.barriers[:_MOST_NAMES]:
        middles = _panels([barrier], built=any(barrier.heights or ())).mean(axis=1)
        name(barrier.id, middles[:20], 3.5, weight="bold", color=WALL)
    placed = [pair for pair in zip(study.receptors, report.result.receptors, strict=True) if pair[0].placed]
    seen = [pair for pair in placed if window.holds(np.array([pair[0].x, pair[0].y]))]
    for each, _ in sorted(seen, key=lambda pair: (not pair[1].impacted, not pair[1].benefited))[:_MOST_NAMES]:
        name(each.id, np.array([[each.x, each.y]]), gap)
    roads = main_roadways(study, report.analysis.knowledge)
    targets = window.low + window.span * np.array([[0.9, 0.5], [0.75, 0.5], [0.1, 0.5], [0.5, 0.5]])
    for roadway in roads if len(roads) <= 6 else ():
        words, spots = label(roadway.id, 22), nearest(targets, pieces_of([roadway.points]))[0]
        if (spot := next((each for each in spots if lettering.claim(words, each)), None)) is not None:
            axes.text(spot[0], spot[1], words, style="italic", **_NAME)


def _scale_bar(axes: Axes, window: Window, width: float, unit: str, lettering: Lettering) -> None:
    most = window.span[0] / 5
    power = 10 ** math.floor(math.log10(most))
    bar, point = max(step * power for step in (1, 2, 5) if step * power <= most), 1 / window.scale(width)
    x, y = window.low + 8 * point
    across, up = np.array([-4, bar / point + 42, bar / point + 42, -4]), np.array([-4, -4, 9, 9])
    axes.fill(x + across * point, y + up * point, color="white", lw=0, alpha=0.85, zorder=7.5)
    axes.plot([x, x, x + bar, x + bar], [y + 3 * point, y, y, y + 3 * point], color=INK, lw=1, zorder=8)
    axes.text(x + bar + 4 * point, y, f"{bar:,g} {unit}", size=_NAME_SIZE + 0.5, va="baseline", zorder=8)
    lettering.keep_clear(np.linspace((x, y + 2 * point), (x + bar + 36 * point, y + 2 * point), 30), 5)


def _panels(barriers: Sequence[Barrier], built: bool) -> Floats:
    """[panel, end, xyz] for the panels that are built, or for those that are not."""
    ends = [
        ends
        for each in barriers
        for ends, height in zip(pairwise(each.points), each.heights or [0] * each.panel_count, strict=True)
        if bool(height) == built
    ]
    return np.array(ends, dtype=np.float64).reshape(-1, 2, 3)


def _joined(pieces: Floats) -> Floats:
    """Pieces as one line's points, with a gap wherever one does not start at the end of the last."""
    starts = np.concatenate([[True], length(pieces[1:, 0] - pieces[:-1, 1]) > 0])
    points = np.stack([np.full((len(pieces), 2), np.nan), pieces[:, 0, :2], pieces[:, 1, :2]], axis=1)
    joined: Floats = points[np.stack([starts, starts, np.ones_like(starts)], axis=1)]
    return joined
