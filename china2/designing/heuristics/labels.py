"""Names for panels, receptors and sums, as the rules' sentences take them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import groupby

from china2.core.phrases import spans
from china2.core.types import Indexes
from china2.designing.heuristics.wall_editor import Frame
from china2.judging.findings import some_names
from china2_engine.templates import listed

SPANS_NAMED = 4
RECEPTORS_NAMED = 3


class Labels:
    """Phrases in one study's numbering and units."""

    def __init__(self, frame: Frame) -> None:
        self._frame, self._problem = frame, frame.problem
        self._units = frame.problem.study.units

    def panels(self, panels: Iterable[int]) -> str:
        """Such as "panels 3 to 9 and 12", with the barrier's id where there are several."""
        named = [self._problem.table.panels[panel] for panel in sorted(panels)]
        phrases = []
        for barrier, own in groupby(named, key=lambda panel: panel.barrier):
            phrase = _numbers([panel.number for panel in own])
            phrases.append(f"{phrase} of {barrier}" if len(self._problem.lines) > 1 else phrase)
        return listed(phrases) or "no panel"

    def receptors(self, receptors: Iterable[int]) -> str:
        """Their ids. Ids that could be taken for figures are called receptors."""
        ids = [self._problem.table.receptors[place] for place in receptors]
        noun = ("receptor " if len(ids) == 1 else "receptors ") if ids and ids[0][:1].isdigit() else ""
        return noun + listed(some_names(ids, RECEPTORS_NAMED))

    def price(self, price: float) -> str:
        return self._problem.in_words(price)

    def heights(self, heights: Sequence[float]) -> str:
        """Such as "10 to 14 ft"."""
        ends = dict.fromkeys(f"{round(height, 2):g}" for height in (min(heights), max(heights)))
        return f"{' to '.join(ends)} {self._units.length}"

    def wall(self, wall: Indexes) -> str:
        """Such as "panels 3 to 9, 700 ft long and 10 to 14 ft high"."""
        built = self._frame.panels[wall > 0]
        if not len(built):
            return "no wall"
        length = f"{self._frame.lengths[built].sum():,.0f} {self._units.length}"
        heights = self.heights(self._frame.heights[built, wall[built]].tolist())
        return f"{self.panels(built.tolist())}, {length} long and {heights} high"

    def change(self, before: Indexes, after: Indexes) -> str:
        """Such as "panels 3 to 9 raised and panel 12 dropped"."""
        panels, both = self._frame.panels, (before > 0) & (after > 0)
        built = panels[(before == 0) & (after > 0)]
        kinds = {
            f"built at {self.heights(self._frame.heights[built, after[built]].tolist() or [0])}": built,
            "raised": panels[both & (after > before)],
            "lowered": panels[both & (after < before)],
            "dropped": panels[(before > 0) & (after == 0)],
        }
        parts = [f"{self.panels(which.tolist())} {done}" for done, which in kinds.items() if len(which)]
        return (", ".join(parts) if len(parts) > 2 else listed(parts)) or "no panel changed"


def _numbers(numbers: Sequence[int]) -> str:
    runs = spans(numbers)
    if len(runs) > SPANS_NAMED:
        return f"{len(numbers)} panels from {numbers[0]} to {numbers[-1]}"
    return f"{'panel' if len(numbers) == 1 else 'panels'} {listed(runs)}"
