"""A barrier's profile, drawn in characters."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, groupby

from rich.console import Console, ConsoleOptions, RenderResult

from china2.core.phrases import figure, plural
from china2.core.units import Units
from china2.report.text.blocks import text
from china2.study.model import Barrier

ROWS = 4
WIDEST = 76
EIGHTHS = " ▁▂▃▄▅▆▇█"
ASCII_EIGHTHS = " __..==##"


class Profile:
    """Heights above the ground along a barrier's line, to scale along its length, fitted to the screen."""

    def __init__(self, barrier: Barrier, units: Units) -> None:
        self._heights = barrier.heights or (0.0,) * barrier.panel_count
        self._lengths = barrier.panel_lengths
        self._units = units

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        tallest = max(self._heights)
        labels = {ROWS - 1: f"{figure(tallest)} {self._units.length}", 0: "0"}
        margin = max(len("panel"), *map(len, labels.values()))
        panels = self._panel_at_each_column(max(10, min(WIDEST, options.max_width - margin - 2)))
        shades = ASCII_EIGHTHS if options.ascii_only else EIGHTHS
        eighths = [max(1, round(8 * ROWS * h / tallest)) if (h := self._heights[panel]) else 0 for panel in panels]
        for row in reversed(range(ROWS if tallest else 1)):
            cells = (shades[min(8, max(0, top - 8 * row))] if top or row else "." for top in eighths)
            yield text(f"{labels.get(row, ''):>{margin}} ", "dim") + text("".join(cells).rstrip(), "cyan")
        yield text(f"{'panel':>{margin}} {_numbers(panels)}", "dim")

    def _panel_at_each_column(self, width: int) -> list[int]:
        ends = list(accumulate(self._lengths))
        count = len(ends)
        width = min(width // count, 6) * count if count <= width else width
        return [min(count - 1, bisect_right(ends, (column + 0.5) * ends[-1] / width)) for column in range(width)]


def _numbers(panels: Sequence[int]) -> str:
    """Panel numbers under the columns where they start, as many as fit with room between."""
    line = ""
    for column, panel in enumerate(panels):
        if column == 0 or (panel != panels[column - 1] and column > len(line) + 1):
            line = f"{line:<{column}}{panel + 1}"
    return line


def heights_in_words(heights: Sequence[float], units: Units) -> str:
    """The built panels, with like neighbours together: "panels 4-5: 16 ft; 6: 20; 7-9: 22"."""
    parts: list[str] = []
    for height, run in groupby(enumerate(heights, 1), key=lambda panel: panel[1]):
        numbers = [number for number, _ in run]
        if height:
            span = str(numbers[0]) if len(numbers) == 1 else f"{numbers[0]}-{numbers[-1]}"
            parts.append(f"{span}: {figure(height)}" + ("" if parts else f" {units.length}"))
    built = sum(map(bool, heights))
    return f"{plural(built, 'panel')} {'; '.join(parts)}" if parts else "not built"
