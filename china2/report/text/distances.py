"""The screen of `china2 distances`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rich.console import RenderableType

from china2.report.text.blocks import bullets, heading, table, text, titled

if TYPE_CHECKING:  # The advice package loads numpy, and --help should not wait for it.
    from china2.advice.results import Distances


def distances_screen(found: Distances) -> list[RenderableType]:
    screen: list[RenderableType] = [text("Distances from the road to where each category's impact starts", "bold")]
    for area in found.areas:
        if name := ", ".join(filter(None, (area.scenario, area.area and f"area {area.area}"))):
            screen.append(heading(name))
        unit = area.study.units.length
        rows = [
            [it.through, it.side, ", ".join(it.categories), f"{it.level:g}", it.in_words(unit), it.measured_from]
            for it in area.distances
        ]
        screen += [table(["Line through", "Side", "Categories", "dBA", "Reached", "From the"], rows)] if rows else []
        screen += [bullets(area.notes)] if area.notes else []
    screen += titled("Notes", found.notes)
    if found.written:
        screen += [text(f"\nWrote {' and '.join(found.written)}."), bullets(found.output_notes)]
    return screen
