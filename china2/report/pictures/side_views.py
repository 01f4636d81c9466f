"""Side views: a barrier's profile, and a section from the road to a receptor with its line of sight."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING

import numpy as np

from china2.core.phrases import figure
from china2.core.units import Units
from china2.judging.results import LeftOut
from china2.report.content import Report
from china2.report.pictures.canvas import BLUE, GRAY, INK, RED, label
from china2.report.pictures.picture import EARTH, SMALL, SOIL, Picture, wall_face
from china2.site.plan import stations
from china2.site.sight_lines import Cut, Section, section, sight_elevation
from china2.study.model import Barrier

if TYPE_CHECKING:
    from matplotlib.axes import Axes


MOST_PROFILES = 6
_AXIS_INCHES = 0.7
_MOST_TRIED = 40


def profile_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    areas = {each.id: each.area for each in report.result.barriers if each.area}
    if not areas:
        yield LeftOut("profile", report.words("left_out.no_heights" if report.has_wall else "left_out.no_wall"))
    largest = sorted(areas, key=lambda name: -areas[name])[:MOST_PROFILES]
    for barrier in (each for each in report.study.proposed if each.id in largest):
        draw = partial(_draw_profile, report, barrier)
        yield Picture("profile", f"Profile of {barrier.id}", report.words("caption.profile"), lambda _: 2.5, draw)
    if len(areas) > len(largest):
        yield LeftOut("some profiles", report.words("left_out.more_barriers", shown=len(largest), count=len(areas)))


def _draw_profile(report: Report, barrier: Barrier, axes: Axes, width: float) -> None:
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

    def row(labels: list[tuple[float, float, str]], color: str) -> None:
        """Write each label that has room after the one before it."""
        free = 0.0
        for middle, level, words in labels:
            if free <= middle - letter * len(words) / 2 <= along[-1] - letter * len(words):
                axes.text(middle, level, words, size=SMALL, color=color, ha="center", va="bottom")
                free = middle + letter * (len(words) + 1) / 2

    def over(run: list[int]) -> tuple[float, float, str]:
        """The height of a run of like panels, clear of every top that its figures would touch."""
        middle, words = (along[run[0]] + along[run[-1] + 1]) / 2, figure(heights[run[0]])
        under = middle + letter * len(words) * np.linspace(-0.5, 0.5, 5)
        panel = np.clip(np.searchsorted(along, under) - 1, 0, len(heights) - 1)
        return middle, float((np.interp(under, along, ground) + np.array(heights)[panel]).max() + rise / 50), words

    row([over(list(run)) for height, run in groupby(range(len(heights)), heights.__getitem__) if height], INK)
    numbers = enumerate((along[:-1] + along[1:]) / 2, 1)
    row([(at, floor + rise / 25, str(number)) for number, at in numbers], GRAY)


def section_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    found, wanted = _chosen(report), report.options.section
    if found is None:
        because = "left_out.no_section" if wanted is None else "left_out.no_receptor_section"
        yield LeftOut("section", report.words(because, receptor=wanted))
        return
    name, cut = found
    stack = report.study.units.length_from(report.words.number("sight_line.stack_ft"), Units.US)
    caption = f"{_clearance(report, cut, stack)} {report.words('caption.section')}"
    draw = partial(_draw_section, report, name, cut, stack)
    yield Picture("section", f"Section through receptor {name}", caption, lambda _: 2.6, draw)


def _above_sight(cut: Cut, through: Section, stack: float) -> float:
    """How far an edge stands above the straight line from the stack to the ear."""
    sight = sight_elevation(through.ear, through.road + stack, 1 - cut.distance / through.setback)
    return cut.base + cut.height - float(sight)


def _chosen(report: Report) -> tuple[str, Section] | None:
    """The receptor asked for; or the loudest behind the barrier, taking the impacted and benefited first."""
    study, results, wanted = report.study, report.result.receptors, report.options.section
    indexes = [at for at, each in enumerate(study.receptors) if each.placed and wanted in (None, each.id)]
    indexes.sort(key=lambda at: (not results[at].benefited, not results[at].impacted, -(results[at].build or 0)))
    first = None
    for index in indexes[: _MOST_TRIED if report.result.area else 3]:
        through = section(study, index, report.prepared.knowledge)
        if through is not None and through.setback > 0:
            if _proposed(report, through):
                return results[index].id, through
            first = first or (results[index].id, through)
    return first


def _proposed(report: Report, through: Section) -> list[Cut]:
    names = report.study.heights
    return [cut for cut in through.cuts if cut.kind in ("wall", "berm") and cut.id in names and cut.height]


def _aloft(report: Report, cut: Cut) -> bool:
    return cut.kind in ("wall", "berm") and any(
        each.on_structure for each in report.study.barriers if each.id == cut.id
    )


def _passed_under(report: Report, cut: Cut, through: Section, stack: float) -> bool:
    return _aloft(report, cut) and _above_sight(cut, through, stack) > cut.height


def _clearance(report: Report, through: Section, stack: float) -> str:
    unit = report.study.units.length
    line = report.words("caption.sight.line", stack=stack, unit=unit)
    if not (cuts := _proposed(report, through)):
        return report.words("caption.sight.open", line=line)
    cut = max(cuts, key=lambda each: _above_sight(each, through, stack))
    over = _above_sight(cut, through, stack)
    where = "under" if _passed_under(report, cut, through, stack) else "below" if over < 0 else "above"
    return report.words(f"caption.sight.{where}", panel=cut.number, distance=abs(over), unit=unit, line=line)


def _draw_section(report: Report, name: str, through: Section, stack: float, axes: Axes, width: float) -> None:
    unit, far, source = report.study.units.length, through.setback, through.road + stack
    bases = [(cut.distance, cut.base) for cut in through.cuts if not _aloft(report, cut)]
    ground = [(0, through.road), *bases, (far, through.ground)]
    distances, levels = zip((-0.12 * far, through.road), *ground, (1.14 * far, through.ground), strict=True)
    top = max(source, through.ear, *(cut.base + cut.height for cut in through.cuts))
    rise = top - min(levels)
    floor = min(levels) - 0.12 * rise
    axes.fill_between(distances, floor, levels, color=SOIL, lw=0)
    axes.plot(distances, levels, color=EARTH, lw=1.3)
    _edges(report, through, axes, far * 0.1 / width)
    axes.plot([0, far], [source, through.ear], color=RED, lw=1.2, ls="--", label="Line of sight")
    edges = [cut for cut in through.cuts if cut.kind != "building_row" and _above_sight(cut, through, stack) > 0]
    if edges := [cut for cut in edges if not _passed_under(report, cut, through, stack)]:
        edge = max(edges, key=lambda cut: _above_sight(cut, through, stack))
        path = [source, edge.base + edge.height, through.ear]
        axes.plot([0, edge.distance, far], path, color=BLUE, lw=1.2, label="Path over the top")
    for at, foot, head, words in ((0, through.road, source, "Stack"), (far, through.ground, through.ear, name)):
        axes.plot([at, at], [foot, head], color=INK, lw=1, marker="o", markevery=[1], ms=5)
        axes.text(at, head + rise / 20, label(words, int(2.4 * width)), size=SMALL, ha="center", va="bottom")
    axes.set(xlim=(distances[0], distances[-1]), ylim=(floor, top + 0.2 * rise))
    axes.set(xlabel=f"Distance from the roadway's centerline ({unit})", ylabel=f"Elevation ({unit})")
    axes.grid(axis="x", visible=False)


def _edges(report: Report, through: Section, axes: Axes, thickness: float) -> None:
    proposed, named = _proposed(report, through), set()
    for cut in (each for each in through.cuts if each.height):
        if cut in proposed:
            words, style = report.role_name, wall_face(report)
        elif cut.kind == "building_row":
            words, style = "Row of buildings", {"facecolor": "white", "edgecolor": "#8D72A5", "hatch": "++"}
        else:
            words, style = "Existing barrier", {"facecolor": INK}
        foot, crest = {"berm": (5, 0.5), "building_row": (2, 2)}.get(cut.kind, (0.5, 0.5))
        across = [cut.distance + thickness * side for side in (-foot, -crest, crest, foot)]
        up = [cut.base + cut.height * share for share in (0, 1, 1, 0)]
        axes.fill(across, up, label="_again" if words in named else words, zorder=3, **style)
        named.add(words)
