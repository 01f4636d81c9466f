"""Charts that several methods share."""

from __future__ import annotations

from collections.abc import Sequence

from china2.core.phrases import shortened
from china2.methods.result import Axis, Chart, Mark

_DRAWN = 25


def against_limits(title: str, axis: str, rows: Sequence[tuple[str, float, float]], limit: str = "Limit") -> Chart:
    """A dot for each (name, value, limit), joined to a tick at its limit. Of many rows, the first are drawn."""
    shown = rows[:_DRAWN]
    places, values, limits = range(len(shown)), [row[1] for row in shown], [row[2] for row in shown]
    marks = [
        Mark("hlines", places, values, limits, color="gray", lw=0.8),
        Mark("plot", limits, places, "|", color="ink", ms=13, mew=1.8, label=limit),
    ]
    for label, color, over in (("Under it", "blue", False), ("At or over it", "red", True)):
        if own := [place for place in places if (values[place] >= limits[place]) == over]:
            marks.append(Mark("plot", [values[place] for place in own], own, "o", color=color, label=label))
    names: dict[float, str] = {place: shortened(row[0], 40) for place, row in enumerate(shown)}
    some = f" (the first {len(shown)} of {len(rows):,})" if len(shown) < len(rows) else ""
    down = Axis(limits=(max(len(shown), 1) - 0.4, -0.6), ticks=names, grid=False)
    return Chart(title + some, marks, Axis(axis), down, size=(8, 2 + 0.26 * len(shown)))
