"""The screen of any method's result."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rich.console import Group, RenderableType

from china2.report.text.blocks import heading, table, text, titled
from china2.report.text.result import findings_list

if TYPE_CHECKING:
    from china2.methods.result import Grid, MethodResult

_LISTED = 40


def method_screen(result: MethodResult) -> RenderableType:
    """The result's own title, paragraphs and tables, then its findings and reading notes."""
    title, body = result.screen()
    parts: list[RenderableType] = [text(result.verdict(title), "bold")]
    if result.caveats:
        parts += [findings_list(result.caveats), text("")]
    for index, block in enumerate(body):
        if index:
            parts.append(text(""))
        parts += [text(block)] if isinstance(block, str) else _grid(block)
    if findings := [each for each in result.findings if each not in result.caveats]:
        parts += [heading("Findings"), findings_list(findings)]
    said = {each.message for each in result.caveats}
    return Group(*parts, *titled("How the table was read", [it for it in result.reading_notes if it not in said]))


def _grid(grid: Grid) -> list[RenderableType]:
    shown = grid.rows[:_LISTED] if grid.long else grid.rows
    above = [text(grid.heading, "bold")] if grid.heading else []
    hidden = len(grid.rows) - len(shown)
    below = [text(f"And {hidden:,} more, which --json lists.")] if hidden else []
    return [*above, table(grid.headers, shown), *below]
