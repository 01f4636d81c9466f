"""A wall system's stationed profile, drawn in characters and fitted to the screen."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from string import ascii_lowercase

from rich.console import Console, ConsoleOptions, RenderResult
from rich.text import Text

from china2.core.phrases import figure
from china2.core.units import Units
from china2.report.text.blocks import text
from china2.site.profile import Ends, ProfilePanel, WallProfile
from china2.study.panels import limit_in_words, station_name

FEWEST_ROWS, MOST_ROWS = 5, 10
ROW_FT = 4.0
"""The height of a row, unless that would take more rows than the most."""
WIDEST = 88
EIGHTHS = " ▁▂▃▄▅▆▇█"
ASCII_EIGHTHS = " __..==##"
MARKS = {"%": ("berm", "green"), "=": ("structure", "dim"), ":": ("ground", "dim"), "-": ("cap", "yellow")}


class SystemProfile:
    """Elevations along the stations: the ground, any berm, the wall, and the limits lettered underneath."""

    def __init__(self, profile: WallProfile, units: Units) -> None:
        self._profile, self._units, panels = profile, units, profile.panels
        tops = [end for each in panels for end in (*each.ground, *each.at_height(max(each.height, each.cap or 0)))]
        lowest, usual = min(min(each.ground) for each in panels), units.length_from(ROW_FT, Units.US)
        self._rows = min(max(math.ceil((max(tops) - lowest) / usual) + 1, FEWEST_ROWS), MOST_ROWS)
        self._row = (max(tops) - lowest) / (self._rows - 1) or usual
        self._floor = lowest - self._row

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        unit, rows = self._units.length, self._rows
        labels = {rows - 1: f"{figure(self._floor + rows * self._row)} {unit}", 0: figure(self._floor + self._row)}
        margin = max(len("station"), *map(len, labels.values()))
        columns = list(self._columns(max(10, min(WIDEST, options.max_width - margin - 2))))
        shades, used = ASCII_EIGHTHS if options.ascii_only else EIGHTHS, set[str]()

        def line(label: str, cells: Text | str) -> Text:
            whole = text(f"{label:>{margin}} ", "dim") + (cells if isinstance(cells, Text) else text(cells, "dim"))
            whole.rstrip()
            return whole

        for row in reversed(range(rows)):
            cells = [self._cell(panel, way, row, shades) for panel, way in columns]
            used.update(cells)
            styled = (Text(cell, MARKS[cell][1] if cell in MARKS else "cyan") for cell in cells)
            yield line(labels.get(row, ""), Text().join(styled))
        lettered = list(zip(ascii_lowercase, self._profile.limits, strict=False))
        panels = [panel for panel, _ in columns]
        if lettered:
            marks = (next((mark for mark, (_, covered) in lettered if each in covered), " ") for each in panels)
            yield line("limit", text("".join(marks), "yellow"))
        starts = [(at, each) for at, each in enumerate(panels) if not at or each is not panels[at - 1]]
        several = len(self._profile.barriers) > 1
        if several:
            firsts = {each.barrier: at for at, each in reversed(starts)}
            yield line("barrier", spaced((at, f"|{name}") for name, at in reversed(firsts.items())))
        yield line("panel", spaced((at, str(each.number)) for at, each in starts))
        yield line("station", spaced((at, station_name(round(each.stations[0]), self._units)) for at, each in starts))
        key = (f"{mark} {words}" for mark, (words, _) in MARKS.items() if mark in used)
        yield line("", "   ".join((f"{shades[-1]} wall", *key)))
        for mark, (limit, covered) in lettered:
            yield line(mark, f"{covered[0].barrier}: " * several + limit_in_words(limit, self._units))

    def _columns(self, width: int) -> Iterator[tuple[ProfilePanel, float]]:
        """The panel at each column, and the share of the way along it. A short panel with a limit keeps a column."""
        panels = self._profile.panels
        start, ends = panels[0].stations[0], [each.stations[1] for each in panels]
        width = min(width // len(panels), 6) * len(panels) if len(panels) <= width else width
        step = (ends[-1] - start) / width
        short = [each for each in panels if each.limits and each.stations[1] - each.stations[0] < step]
        kept = {int((sum(each.stations) / 2 - start) / step): each for each in short}
        for column in range(width):
            station = start + (column + 0.5) * step
            panel = kept.get(column) or panels[min(bisect_right(ends, station), len(panels) - 1)]
            yield panel, min(max((station - panel.stations[0]) / (panel.stations[1] - panel.stations[0]), 0), 1)

    def _cell(self, panel: ProfilePanel, way: float, row: int, shades: str) -> str:
        def rows_up(ends: Ends) -> float:
            return (ends[0] + (ends[1] - ends[0]) * way - self._floor) / self._row - row

        ground = rows_up(panel.ground)
        if ground > 0.5:
            return ":" if not panel.on_structure else "=" if ground <= 1.5 else " "
        if panel.height and rows_up(panel.top if panel.is_berm else panel.foot) > 0.5:
            return "%"
        if panel.height and not panel.is_berm and (eighths := round(8 * rows_up(panel.top))) > 0:
            return shades[min(eighths, 8)]
        return "-" if panel.cap and -1 < round(rows_up(panel.at_height(panel.cap)), 1) <= 0 else " "


def spaced(labels: Iterable[tuple[int, str]]) -> str:
    """Labels at their columns, as many as fit with room between."""
    line = ""
    for column, words in labels:
        if column == 0 or column > len(line) + 1:
            line = f"{line:<{column}}{words}"
    return line
