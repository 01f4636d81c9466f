"""Terminal output blocks. All content is shown as literal text, never as markup or control codes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence

from rich import box
from rich.console import Console, ConsoleOptions, Group, RenderableType, RenderResult
from rich.segment import Segment
from rich.table import Table
from rich.text import Text

from china2.core.phrases import UNKNOWN

SCREEN_WIDTH = 100
_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_NUMBER = re.compile(rf"[-+$]*[\d.,]+ ?(%|dBA?|ft2?|m2?)?|{UNKNOWN}|")


def printable(words: str) -> str:
    """Text with each control character but the newline made visible, so that none can drive the terminal."""
    return _CONTROLS.sub(lambda found: found[0].encode("unicode_escape").decode(), words)


def legible(words: str) -> str:
    """Text with each character that XML, a page or a picture cannot hold made visible."""
    return printable(words).replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd")


def text(words: str, style: str = "") -> Text:
    """Literal text: no markup, no control characters."""
    return Text(printable(words), style=style)


def heading(words: str) -> Text:
    """A bold line with a blank one above it."""
    return text(f"\n{words}", "bold")


def table(headers: Sequence[str], rows: Iterable[Sequence[str | Text]]) -> Table:
    """A terminal table. Numeric columns are right-aligned and never wrapped."""
    cells = [[cell if isinstance(cell, Text) else text(cell) for cell in row] for row in rows]
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True, header_style="dim")
    for index, header in enumerate(headers):
        figures = index > 0 and all(_NUMBER.fullmatch(row[index].plain) for row in cells)
        whole = figures and " " not in header
        grid.add_column(text(header), justify="right" if figures else "left", overflow="fold", no_wrap=whole)
    for row in cells:
        grid.add_row(*row)
    return grid


def bullets(items: Iterable[str | tuple[str | Text, str]]) -> Table:
    """A list with hanging indents. An item may bring its own mark, as (mark, words)."""
    grid = Table.grid(padding=(0, 1))
    grid.add_column(no_wrap=True)
    grid.add_column(overflow="fold")
    for item in items:
        mark, words = ("-", item) if isinstance(item, str) else item
        grid.add_row(mark if isinstance(mark, Text) else text(mark), text(words))
    return grid


def titled(title: str, lines: Sequence[str]) -> list[RenderableType]:
    """A list under its heading, or nothing if it is empty."""
    return [heading(title), bullets(lines)] if lines else []


class Reworded:
    """Blocks whose words are changed after layout, so each new word must be as long as the old."""

    def __init__(self, wording: Callable[[str], str], *blocks: RenderableType) -> None:
        self._wording, self.renderables = wording, blocks

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        for segment in console.render(Group(*self.renderables), options):
            yield Segment(self._wording(segment.text), segment.style, segment.control)


def as_plain_text(*renderables: RenderableType, width: int = SCREEN_WIDTH) -> str:
    """What a screen would show, without color: for transcripts and JSON replies."""
    console = Console(width=width, color_system=None, markup=False, emoji=False, highlight=False, legacy_windows=False)
    with console.capture() as capture:
        for renderable in renderables:
            console.print(renderable)
    return "\n".join(line.rstrip() for line in capture.get().splitlines()).strip("\n")
