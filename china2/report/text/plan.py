"""The site from above, drawn in characters: north up and to scale."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rich.console import Console, ConsoleOptions, RenderResult
from rich.text import Text

from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import figure
from china2.judging.results import ReceptorResult, Result
from china2.report.text.blocks import text
from china2.site.plan import panels_of, road_feet
from china2.study.model import Point

WIDEST = 96
TALLEST = 22
CELL = 2.0
"""A character is about twice as tall as it is wide."""
LONGEST_LABEL = 8

MARKS = {
    "=": ("road", "dim"),
    "^": ("terrain", "dim"),
    "H": ("buildings", "dim"),
    ".": ("not built", "cyan"),
    "%": ("existing barrier", "dim"),
    "#": ("built", "bold cyan"),
    "o": ("other receptor", ""),
    "+": ("benefited", "bold green"),
    "x": ("impacted, not benefited", "bold red"),
}
"""Each mark, its meaning and its style. Where two fall in one place, the later is shown."""


class TextPlan:
    """Roads, barriers and receptors, framed on the receptors and barriers and fitted to the screen."""

    def __init__(self, result: Result, knowledge: Knowledge = BUILT_IN) -> None:
        self._study = study = result.study
        pairs = zip(study.receptors, result.receptors, strict=True)
        self._homes = [(each.x, each.y, judged) for each, judged in pairs if each.x is not None and each.y is not None]
        feet = [(x, y) for x, y, _ in road_feet(study, knowledge).tolist() if math.isfinite(x)]
        walls = [point[:2] for barrier in study.barriers for point in barrier.points]
        self._frame = [*((x, y) for x, y, _ in self._homes), *walls, *feet]

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        grid = _Grid(self._frame, max(12, min(WIDEST, options.max_width)))
        for mark, start, end in self._strokes():
            grid.stroke(mark, start, end)
        for x, y, judged in self._homes:
            grid.put(_mark(judged), *grid.cell(x, y))
        marks = [mark for mark in MARKS if mark in grid.marks.values()]
        for x, y, judged in self._homes:
            grid.label(judged.id, *grid.cell(x, y))
        for barrier in self._study.proposed:
            middles = [grid.cell((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in pairwise(barrier.points)]
            grid.number(middles)
        yield from grid.rows()
        scale = f"North is up; a character is {figure(grid.step)} {self._study.units.length} wide."
        scale += " Bare numbers are panels." * grid.numbered
        yield text("   ".join(f"{mark} {MARKS[mark][0]}" for mark in marks), "dim")
        yield text(scale, "dim")

    def _strokes(self) -> Iterator[tuple[str, Point, Point]]:
        study = self._study
        for mark, lines in (("=", study.roadways), ("^", study.terrain), ("H", study.building_rows)):
            yield from ((mark, *ends) for line in lines for ends in pairwise(line.points))
        for barrier in study.barriers:
            for (start, end), height in zip(*(each.tolist() for each in panels_of([barrier])), strict=True):
                yield "." if not height else "%" if barrier.existing else "#", start, end


def _mark(receptor: ReceptorResult) -> str:
    return "+" if receptor.benefited else "x" if receptor.impacted else "o"


class _Grid:
    """Character cells over some points, with a margin."""

    def __init__(self, points: Sequence[tuple[float, float]], width: int) -> None:
        xs, ys = zip(*points, strict=True)
        across, down = max(xs) - min(xs), max(ys) - min(ys)
        margin = min(LONGEST_LABEL // 2, width // 8)
        self.step = max(across / (width - 1 - 2 * margin), down / (CELL * (TALLEST - 3))) or 1.0
        self._left, self._top = min(xs) - margin * self.step, max(ys) + CELL * self.step
        self._width = width
        self._height = round(down / (CELL * self.step)) + 3
        self.marks: dict[tuple[int, int], str] = {}
        self._letters: dict[tuple[int, int], str] = {}
        self.numbered = False

    def cell(self, x: float, y: float) -> tuple[int, int]:
        return round((x - self._left) / self.step), round((self._top - y) / (CELL * self.step))

    def put(self, mark: str, column: int, row: int) -> None:
        order = list(MARKS)
        if 0 <= column < self._width and 0 <= row < self._height:
            self.marks[column, row] = max(mark, self.marks.get((column, row), mark), key=order.index)

    def stroke(self, mark: str, start: Point, end: Point) -> None:
        """Mark the cells along a line, visiting only the columns or rows that are in view."""
        (x0, y0), (x1, y1) = self.cell(*start[:2]), self.cell(*end[:2])
        if abs(x1 - x0) >= abs(y1 - y0):
            for x in range(max(min(x0, x1), 0), min(max(x0, x1) + 1, self._width)):
                self.put(mark, x, round(y0 + (y1 - y0) * (x - x0) / ((x1 - x0) or 1)))
        else:
            for y in range(max(min(y0, y1), 0), min(max(y0, y1) + 1, self._height)):
                self.put(mark, round(x0 + (x1 - x0) * (y - y0) / (y1 - y0)), y)

    def label(self, name: str, column: int, row: int) -> None:
        """Write a short, plain name after its mark, if there is room for it and a space."""
        cells = [(column + offset, row) for offset in range(1, len(name) + 2)]
        plain = len(name) <= LONGEST_LABEL and name.isascii() and name.isprintable()
        if plain and cells[-1][0] <= self._width and not any(c in self.marks or c in self._letters for c in cells):
            self._letters.update(zip(cells, f"{name} ", strict=True))

    def number(self, places: Sequence[tuple[int, int]]) -> None:
        """Number places along a line from 1, on whichever side has most room, skipping any that would touch."""
        sides = [self._numbers(places, across, down) for across, down in ((0, 1), (0, -1), (2, 0), (-3, 0))]
        best = max(sides, key=len)
        self._letters.update(best)
        self.numbered |= bool(best)

    def _numbers(self, places: Sequence[tuple[int, int]], across: int, down: int) -> dict[tuple[int, int], str]:
        written: dict[tuple[int, int], str] = {}
        for number, (column, row) in enumerate(places, 1):
            around = [(column + across + offset, row + down) for offset in range(-1, len(str(number)) + 1)]
            cells = around[1:-1]
            inside = all(0 <= x < self._width and 0 <= y < self._height for x, y in cells)
            if inside and not any(cell in self.marks or cell in self._letters or cell in written for cell in around):
                written.update(zip(cells, str(number), strict=True))
        return written

    def rows(self) -> Iterator[Text]:
        for row in range(self._height):
            line = Text(no_wrap=True)
            for column in range(self._width):
                mark = self.marks.get((column, row))
                line.append(mark or self._letters.get((column, row), " "), MARKS[mark][1] if mark else "dim")
            line.rstrip()
            if line or 0 < row < self._height - 1:
                yield line
