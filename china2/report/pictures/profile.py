"""The profile of a wall system: its ground, berms, panels and limits along one line of stations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby, pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from china2.core.phrases import figure, listed
from china2.judging.results import LeftOut
from china2.report.content import Report
from china2.report.pictures.canvas import GRAY, GREEN, INK, ORANGE, RED, label
from china2.report.pictures.picture import EARTH, SMALL, SOIL, Picture, wall_face
from china2.site.profile import Ends, ProfilePanel, WallProfile, wall_profiles
from china2.study.panels import station_name

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_PROFILES = 6
BERM = "#CFDDB5"
_AXIS_INCHES = 0.7
_LONGEST_REASON = 22


def profile_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    built = [each for each in wall_profiles(report.study) if each.area]
    if not built:
        yield LeftOut("profile", report.words("left_out.no_heights" if report.has_wall else "left_out.no_wall"))
    largest = sorted(built, key=lambda each: -each.area)[:MOST_PROFILES]
    for profile in (each for each in built if each in largest):
        caption = report.words("caption.profile" if profile.plain else "caption.system_profile")
        draw, height = partial(_draw, report, profile), partial(_inches, profile)
        yield Picture("profile", f"Profile of {listed(profile.barriers, 4)}", caption, height, draw)
    if len(built) > len(largest):
        yield LeftOut("some profiles", report.words("left_out.more_barriers", shown=len(largest), count=len(built)))


def _inches(profile: WallProfile, _: float) -> float:
    return 2.5 if profile.plain else 3.0


def _draw(report: Report, profile: WallProfile, axes: Axes, width: float) -> None:
    panels, units = profile.panels, report.study.units
    (start, _), (_, stop) = panels[0].stations, panels[-1].stations
    lowest = min(min(each.ground) for each in panels)
    top = max(max(*each.ground, *each.at_height(max(each.height, each.cap or 0, each.least or 0))) for each in panels)
    rise = top - lowest
    floor, ceiling = lowest - 0.22 * rise, top + (0.2 if profile.plain else 0.42) * rise
    built = [each for each in panels if each.height]
    faces = ((each.stations, each.foot, each.top) for each in built)
    _fill(axes, faces, f"{report.role_name}; heights in {units.length}", **wall_face(report))
    berms = ((each.stations, each.ground, each.foot) for each in built if each.foot != each.ground)
    _fill(axes, berms, "Berm", facecolor=BERM, edgecolor=BERM, linewidth=0.3)
    soil = ((each.stations, (floor, floor), each.ground) for each in panels if not each.on_structure)
    _fill(axes, soil, None, facecolor=SOIL, edgecolor=SOIL, linewidth=0.3)
    _line(axes, [(each, each.ground) for each in panels], "Base, with panel numbers", color=EARTH, lw=1.3)
    _line(axes, [(each, each.ground) for each in panels if each.on_structure], "On structure", color=INK, lw=3)
    _limits(axes, panels, top + 0.14 * rise)
    axes.set(xlim=(start, stop), ylim=(floor, ceiling))
    axes.set(xlabel=f"Station ({units.length})", ylabel=f"Elevation ({units.length})")
    axes.xaxis.set_major_formatter("{x:,g}" if profile.plain else lambda x, _: station_name(float(x), units))
    axes.grid(axis="x", visible=False)

    letter = 0.66 * SMALL / 72 / (width - _AXIS_INCHES) * (stop - start)
    row = partial(_write, axes, letter, (start, stop))
    alike = (list(run) for (_, height), run in groupby(panels, lambda each: (each.barrier, each.height)) if height)
    row([_over(run, panels, letter, rise / 50) for run in alike], INK)
    row([(sum(each.stations) / 2, floor + rise / 25, str(each.number)) for each in panels], GRAY)
    reasons = [(_middle(covered), label(limit.why, _LONGEST_REASON)) for limit, covered in profile.limits if limit.why]
    row([(at, top + 0.16 * rise, words) for at, words in reasons], RED)
    if len(profile.barriers) > 1:
        parts = [list(own) for _, own in groupby(panels, lambda each: each.barrier)]
        row([(_middle(own), top + 0.3 * rise, label(own[0].barrier, _LONGEST_REASON)) for own in parts], INK)
        for _, after in pairwise(parts):
            axes.axvline(after[0].stations[0], color=GRAY, lw=0.6, ls=":")


def _limits(axes: Axes, panels: Sequence[ProfilePanel], ceiling: float) -> None:
    caps = [(each, each.at_height(each.cap)) for each in panels if each.cap]
    floors = [(each, each.at_height(each.least)) for each in panels if each.least]
    _line(axes, caps, "Height cap", color=RED, lw=1.6, ls=(0, (3, 1.5)))
    _line(axes, floors, "Least height", color=GREEN, lw=1.6, ls=(0, (1, 1.2)))
    openings = ((each.stations, each.ground, (ceiling, ceiling)) for each in panels if each.opening)
    _fill(axes, openings, "Required opening", facecolor="none", edgecolor=ORANGE, linewidth=0.6, hatch="xxx")


def _fill(axes: Axes, shapes: Iterable[tuple[Ends, Ends, Ends]], words: str | None, **style: Any) -> None:
    """Four-sided shapes, each from its stations, its lower edge and its upper edge."""
    from matplotlib.collections import PolyCollection

    corners = [[(x[0], low[0]), (x[1], low[1]), (x[1], high[1]), (x[0], high[0])] for x, low, high in shapes]
    if corners:
        axes.add_collection(PolyCollection(corners, label=words, **style))


def _line(axes: Axes, pieces: Sequence[tuple[ProfilePanel, Ends]], words: str, **style: Any) -> None:
    """One line over some panels, broken where they are not neighbors."""
    points: list[tuple[float, float]] = []
    for panel, ends in pieces:
        points += [(np.nan, np.nan)] * bool(points and points[-1][0] != panel.stations[0])
        points += zip(panel.stations, ends, strict=True)
    if points:
        axes.plot(*np.transpose(points), label=words, solid_capstyle="butt", **style)


def _middle(panels: Sequence[ProfilePanel]) -> float:
    return (panels[0].stations[0] + panels[-1].stations[1]) / 2


def _over(
    run: Sequence[ProfilePanel], panels: Sequence[ProfilePanel], letter: float, clear: float
) -> tuple[float, float, str]:
    """The height of a run of like panels, above every top that its figures would touch."""
    middle, words = _middle(run), figure(run[0].height)
    under = middle + letter * len(words) * np.linspace(-0.5, 0.5, 5)
    tops = [end for each in panels for end in (each.top if each.height else each.ground)]
    return middle, float(np.interp(under, [end for each in panels for end in each.stations], tops).max()) + clear, words


def _write(axes: Axes, letter: float, span: Ends, labels: Iterable[tuple[float, float, str]], color: str) -> None:
    """Write each label that has room after the one before it."""
    free = span[0]
    for middle, level, words in labels:
        if free <= middle - letter * len(words) / 2 <= span[1] - letter * len(words):
            axes.text(middle, level, words, size=SMALL, color=color, ha="center", va="bottom")
            free = middle + letter * (len(words) + 1) / 2
