"""A section from the road to a receptor with its line of sight."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from china2.core.units import Units
from china2.judging.results import LeftOut
from china2.report.content import Report
from china2.report.pictures.canvas import BLUE, INK, RED, label
from china2.report.pictures.picture import EARTH, SMALL, SOIL, Picture, wall_face
from china2.site.sight_lines import Cut, Section, section, sight_elevation

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_MOST_TRIED = 40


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
