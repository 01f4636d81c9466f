"""The plan, to scale: roads, barriers, receptors, level contours, and names placed so that they cover nothing."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from china2 import api
from china2.acoustics.geometry import length, nearest, pieces_of, within
from china2.core.phrases import figure, some_names
from china2.core.types import Floats
from china2.judging.results import LeftOut
from china2.report.content import Report
from china2.report.pictures.canvas import GRAY, GREEN, INK, PALE, RED, label
from china2.report.pictures.picture import EARTH, WALL, Picture, by_mark, ems
from china2.site.plan import main_roadways, panels_of, placed_ears, road_feet
from china2.study.model import Barrier

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_DETAIL_BELOW = 0.45
"""A barrier's surroundings get a plan of their own when they span less than this share of the whole."""
_MOST_NAMES, _NAME_SIZE = 300, 7.0
_NAME: dict[str, Any] = {"size": _NAME_SIZE, "ha": "center", "va": "center", "zorder": 7}
_AERIAL_DPI, _AERIAL_STRENGTH = 150, 0.6
"""A photograph is paled, so that what is drawn on it can be read."""
_ROAD = "#C4C7CC"
_MARGIN, _LEAST_SPAN = 0.07, 60.0
_FLATTEST, _TALLEST = 0.36, 0.95
_FRAME = 0.1
"""Inches of a picture's width that the map does not fill."""
_LEEWAY = 1.1
"""Room for bold type, and for a browser's own font."""
_SIDES = ((0, 1), (1, 0), (-1, 0), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1))
_BANDS_EACH_SIDE, _NAMED_LOOPS = 3, 3
_LINE, _LOUDEST = "#7A5C1A", "#F2C894"


def plan_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    study, words = report.study, report.words
    (placed, ears), lines = placed_ears(study), [np.array(each.points) for each in study.proposed]
    if not (len(ears) or lines):
        yield LeftOut("plan", words("left_out.no_positions"))
        return
    feet = road_feet(study, report.prepared.knowledge)
    views = {"plan": Window.around(np.vstack([ears, feet[~np.isnan(feet[:, 0])], *lines]))}
    if len(built := _panels(study.proposed, built=True).reshape(-1, 3)):
        served = ears[[bool(report.result.receptors[at].benefited) for at in placed]]
        detail = Window.around(np.vstack([built, served]))
        if detail.span[0] < _DETAIL_BELOW * views["plan"].span[0]:
            views["detail"] = detail
    unplaced = some_names([each.id for each in study.receptors if not each.placed])
    missing = words("caption.unplaced", names=", ".join(map(label, unplaced))) if unplaced else ""
    refusal = no_contours(report) if report.options.contours else None
    for name, window in views.items():
        contours = contours_of(report, window) if report.options.contours and not refusal else None
        said = (map_caption(report, window, name), missing, contours.caption if contours else "")
        caption = " ".join(filter(None, said))
        title = "Plan" if name == "plan" else "Plan at the barrier"
        yield Picture("plan", title, caption, window.inches_high, partial(_draw_plan, report, window, contours))
    if refusal:
        yield LeftOut("contours", refusal)
    if report.options.aerial and not _is_photographed(report, views["plan"]):
        yield LeftOut("aerial", words("left_out.no_aerial", file=Path(report.options.aerial).name))


def map_caption(report: Report, window: Window, name: str) -> str:
    words, aerial = report.words, report.options.aerial
    said = [words(f"caption.{name}"), words("caption.north" if report.study.crs else "caption.north_assumed")]
    if aerial and _is_photographed(report, window):
        said.append(words("caption.aerial", file=Path(aerial).name))
    return " ".join(said)


def _is_photographed(report: Report, window: Window) -> bool:
    return bool(_aerial(report, window, 64)[..., 3].any())


def _aerial(report: Report, window: Window, pixels: int) -> Any:
    (west, south), (east, north) = window.low, window.high
    return api.read_aerial(Path(report.options.aerial or ""), report.study, (west, south, east, north), pixels)


def _draw_plan(report: Report, window: Window, contours: Contours | None, axes: Axes, width: float) -> None:
    lettering = draw_base(report, axes, window, width, _NAME_SIZE)
    size = draw_receptors(report, axes, window, width, lettering)
    draw_lines(report, axes, window, width, lettering)
    _names(report, axes, window, lettering, size / 2 + 1)
    if contours:
        contours.draw(axes, lettering, shaded=not report.options.aerial)


def draw_base(report: Report, axes: Axes, window: Window, width: float, name_size: float) -> Lettering:
    """A map's frame, scale bar and north arrow, over any aerial photograph."""
    if report.options.aerial:
        photograph = _aerial(report, window, round(width * _AERIAL_DPI))
        photograph[..., :3] = 255 - (255 - photograph[..., :3]) * _AERIAL_STRENGTH
        axes.imshow(photograph, extent=(window.low[0], window.high[0], window.low[1], window.high[1]), zorder=0)
    axes.set(xlim=(window.low[0], window.high[0]), ylim=(window.low[1], window.high[1]), xticks=[], yticks=[])
    axes.set_aspect("equal")
    axes.spines[:].set(visible=True, color=PALE)
    lettering = Lettering(window, width, name_size)
    _scale_bar(axes, window, width, report.study.units.length, lettering)
    _north_arrow(axes, window, width, lettering)
    return lettering


def draw_receptors(report: Report, axes: Axes, window: Window, width: float, lettering: Lettering) -> float:
    """Draw them, and return the size of their marks."""
    placed, ears = placed_ears(report.study)
    placed, ears = placed[window.holds(ears)], ears[window.holds(ears)]
    size = float(np.clip(width * 6 / math.sqrt(len(placed) or 1), 3.0, 7.5))
    for rank, (mark, rows) in enumerate(by_mark(report, [report.result.receptors[at] for at in placed]).items()):
        axes.plot(*ears[rows, :2].T, label=mark.words, zorder=6 - rank / 10, **mark.style(size))
    lettering.keep_clear(ears, size / 2)
    return size


def draw_lines(
    report: Report, axes: Axes, window: Window, width: float, lettering: Lettering, site: bool = True
) -> None:
    """The barriers, and with `site` the roads, terrain and zones, which the areas of a project share."""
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
    if len(walls := np.vstack([wall, standing])):
        lettering.keep_clear(np.linspace(walls[:, 0], walls[:, 1], max(2, 400 // len(walls))).reshape(-1, 3), 2.0)
    if not site:
        return
    line(pieces_of(each.points for each in study.terrain), "Terrain line", color=EARTH, lw=0.9, ls="-.")
    grounds, woods = (
        pieces_of((*each.points, each.points[0]) for each in zones) for zones in (study.ground_zones, study.tree_zones)
    )
    line(grounds, "Ground zone", color=GRAY, lw=0.9, dashes=(4, 2))
    line(woods, "Tree zone", color=GREEN, lw=1.2, dashes=(1, 1))
    rows = pieces_of(each.points for each in study.building_rows)
    line(rows, "Row of buildings", color="#B9A5C9", lw=5, dashes=(1, 0.5))
    for road_width in sorted({each.width or 0.0 for each in study.roadways}):
        pieces = pieces_of(each.points for each in study.roadways if (each.width or 0.0) == road_width)
        line(pieces, "_road", color=_ROAD, lw=max(road_width * scale, 1.2), zorder=1.5)
    roads = within(window.low, window.high, pieces_of(each.points for each in study.roadways))
    if len(roads):
        axes.plot([], [], color=_ROAD, lw=6, solid_capstyle="butt", label="Roadway")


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
    roads = main_roadways(study, report.prepared.knowledge)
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


def _north_arrow(axes: Axes, window: Window, width: float, lettering: Lettering) -> None:
    point = 1 / window.scale(width)
    x, y = window.high - np.array([13, 34]) * point
    across, up = np.array([[-8, 8, 8, -8], [-3, -3, 30, 30]]) * point
    axes.fill(x + across, y + up, color="white", lw=0, alpha=0.85, zorder=7.5)
    across, up = np.array([[0, 5, 0, -5], [17, 0, 4, 0]]) * point
    axes.fill(x + across, y + up, color=INK, lw=0, zorder=8)
    axes.text(x, y + 19 * point, "N", size=_NAME_SIZE + 1.5, weight="bold", ha="center", va="baseline", zorder=8)
    lettering.keep_clear(np.linspace((x, y + 4 * point), (x, y + 24 * point), 3), 8)


def _panels(barriers: Sequence[Barrier], built: bool) -> Floats:
    """[panel, end, xyz] for the panels that are built, or for those that are not."""
    ends, heights = panels_of(barriers)
    return np.compress((heights != 0) == built, ends, axis=0)


def _joined(pieces: Floats) -> Floats:
    """Pieces as one line's points, with a gap wherever one does not start at the end of the last."""
    starts = np.concatenate([[True], length(pieces[1:, 0] - pieces[:-1, 1]) > 0])
    points = np.stack([np.full((len(pieces), 2), np.nan), pieces[:, 0, :2], pieces[:, 1, :2]], axis=1)
    joined: Floats = points[np.stack([starts, starts, np.ones_like(starts)], axis=1)]
    return joined


@dataclass(frozen=True, eq=False)
class Window:
    """A rectangle of the plan, by its lower left and upper right corners."""

    low: Floats
    high: Floats

    @classmethod
    def around(cls, points: Floats) -> Window:
        """Around some points with a margin, and neither too flat nor too tall for a page."""
        least, most = points[:, :2].min(axis=0), points[:, :2].max(axis=0)
        width, height = most - least + 2 * _MARGIN * max(float((most - least).max()), _LEAST_SPAN)
        width = max(width, height / _TALLEST, _LEAST_SPAN)
        half = np.array([width, max(height, width * _FLATTEST)]) / 2
        return cls((least + most) / 2 - half, (least + most) / 2 + half)

    @property
    def span(self) -> Floats:
        return self.high - self.low

    def inches_high(self, width: float) -> float:
        return float((width - _FRAME) * self.span[1] / self.span[0] + _FRAME)

    def scale(self, width: float) -> float:
        """Scale, in points per ground unit."""
        return float(72 * (width - _FRAME) / self.span[0])

    def holds(self, points: Floats) -> np.typing.NDArray[np.bool_]:
        return np.asarray(((points[..., :2] >= self.low) & (points[..., :2] <= self.high)).all(axis=-1))


class Lettering:
    """Label placement. Boxes are in points from the window's lower left corner."""

    def __init__(self, window: Window, width: float, size: float) -> None:
        self._window, self._scale, self._size = window, window.scale(width), size
        self._taken = np.zeros((0, 4))

    def keep_clear(self, points: Floats, radius: float) -> None:
        centers = (points[:, :2] - self._window.low) * self._scale
        self._taken = np.vstack([self._taken, np.hstack([centers - radius, centers + radius])])

    def place(self, name: str, spots: Floats, gap: float) -> Floats | None:
        """The middle of a free place for a name, `gap` points from the first spot that has one."""
        offsets = np.array(_SIDES) * (self._half(name) + gap) / self._scale
        return next((place for spot in spots for place in spot[:2] + offsets if self.claim(name, place)), None)

    def claim(self, name: str, middle: Floats) -> bool:
        """Reserve this exact position for a label, if it is free."""
        center, half = (middle[:2] - self._window.low) * self._scale, self._half(name)
        low, high = center - half, center + half
        inside = (low >= 1).all() and (high <= self._window.span * self._scale - 1).all()
        if not inside or ((self._taken[:, :2] < high) & (self._taken[:, 2:] > low)).all(axis=1).any():
            return False
        self._taken = np.vstack([self._taken, [*low, *high]])
        return True

    def _half(self, name: str) -> Floats:
        return np.array([ems(name, bold=False) * self._size / 2 * _LEEWAY + 1, 0.62 * self._size])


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

    def draw(self, axes: Axes, lettering: Lettering, shaded: bool = True) -> None:
        from matplotlib.colors import to_rgb

        edges = [-1000, *self.drawn, 1000]
        tints = np.linspace((1, 1, 1), to_rgb(_LOUDEST), len(edges) - 1) ** 0.8
        if shaded:
            axes.contourf(self.x, self.y, self.levels, edges, colors=tints, zorder=0.5)
        if crossed := [each for each in self.drawn if self.levels.min() < each < self.levels.max()]:
            lines = axes.contour(self.x, self.y, self.levels, crossed, colors=_LINE, linewidths=0.6, zorder=1)
            for level, loops in zip(crossed, lines.allsegs, strict=True):
                for loop in sorted(loops, key=len, reverse=True)[:_NAMED_LOOPS]:
                    _name_contour(axes, lettering, f"{level:g}", loop)
            axes.plot([], [], color=_LINE, lw=0.6, label=self.words)
        if self.impact is not None and self.build.min() < self.impact < self.build.max():
            axes.contour(self.x, self.y, self.build, [self.impact], colors=RED, linewidths=1, linestyles="--", zorder=1)
            axes.plot([], [], color=RED, lw=1, ls="--", label=f"{self.impact:g} dBA with no barrier")


def _name_contour(axes: Axes, lettering: Lettering, words: str, line: Floats) -> None:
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
    if study.gives("build") or study.gives("with_barrier") or study.contributions is not None:
        return report.words("left_out.other_model")
    return None if report.prepared.can_model_walls else report.words("left_out.no_traffic")


def contours_of(report: Report, window: Window) -> Contours:
    study, policy, words, knowledge = report.study, report.study.policy, report.words, report.prepared.knowledge
    report.progress("Computing the contours")
    ear = min(each.height for each in study.receptors if each.placed)
    heights = study.heights if report.role == "recommended" else {}
    grid = api.level_grid(study, window.low, window.high, ear=ear, heights=heights, knowledge=knowledge)
    x, y, build, levels = grid.x, grid.y, grid.build, grid.levels
    criterion = next((level for name, level in policy.criteria.items() if name == words("contours.category")), None)
    step = words.number("contours.step")
    middle = round((criterion or float(np.median(levels))) / step)
    drawn = tuple(step * each for each in range(middle - _BANDS_EACH_SIDE, middle + _BANDS_EACH_SIDE + 1))
    impact = None if criterion is None else api.Classifier(study.local_policy, knowledge).threshold(criterion)
    key = "dBA with the barrier" if heights else "dBA with no barrier"
    caption = words("caption.contours", ear=f"{figure(ear)} {study.units.length}")
    return Contours(x, y, levels, build, drawn, impact, key, caption)
