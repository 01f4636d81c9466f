"""Allowed walls: `WallLimits` as arrays over a contributions table's slots, and edits that keep a wall within them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from china2.acoustics.contributions import Contributions
from china2.core.types import Flags, Floats, Indexes
from china2.study.model import Heights
from china2.study.wall_limits import BarrierLimits, WallLimits, among, exceeds, runs

Slots = tuple[int, ...]
"""A wall: one slot of the contributions table for each proposed panel. Slot 0 is not built."""
SlotsLike = Sequence[int] | Indexes


@dataclass(frozen=True, eq=False)
class Line:
    """One proposed barrier: panels `start` up to but not including `stop`, which share their slots."""

    limits: BarrierLimits
    start: int
    stop: int
    heights: tuple[float, ...]
    """The height of each slot."""
    choices: tuple[int, ...]
    """The slots that some panel of it may take, ascending."""

    @property
    def panels(self) -> range:
        return range(self.start, self.stop)

    @cached_property
    def built_choices(self) -> tuple[int, ...]:
        return tuple(slot for slot in self.choices if slot)

    @cached_property
    def adjoining(self) -> Flags:
        """[slot, slot]: whether neighbors in these slots keep the step limit."""
        step = 0.0 if self.limits.uniform else self.limits.max_step
        return np.array(
            [
                [not (one and other and exceeds(abs(one - other), step)) for other in self.heights]
                for one in self.heights
            ]
        )

    @cached_property
    def barred(self) -> Floats:
        """[state before, state]: 0 where one may follow the other, or infinity. States are its slots, and `ended`."""
        ended = len(self.heights)
        barred = np.full((ended + 1, ended + 1), np.inf)
        barred[:ended, :ended][self.adjoining] = 0.0
        if not self.limits.gaps:
            barred[1:ended, 0] = np.inf
            barred[1:, ended] = 0.0
        return barred

    def runs(self, slots: SlotsLike) -> list[range]:
        return runs(slots[self.start : self.stop], self.start)

    def built(self, wall: Indexes) -> Indexes:
        """Its panels that a wall builds."""
        return np.flatnonzero(wall[self.start : self.stop]) + self.start

    def nearest(self, slots: Iterable[int], height: float) -> int:
        return min(slots, key=lambda slot: abs(self.heights[slot] - height))


class AllowedWalls:
    """The walls within some limits. Panels run through all the barriers, and arrays are [panel, slot] unless said."""

    def __init__(self, limits: WallLimits, table: Contributions) -> None:
        self.limits, self._table = limits, table
        panels, (count, width) = limits.panels, table.energy.shape[1:]
        self.panels, self.slots = np.arange(count), np.arange(width)
        self.choices_of = [
            tuple(slot for slot, height in enumerate(heights) if among(height, panel.heights))
            for panel, heights in zip(panels, table.heights, strict=True)
        ]
        """[panel]: the slots that it may take, ascending."""
        self.choices: Flags = np.zeros((count, width), dtype=bool)
        self.heights: Floats = np.zeros((count, width))
        self._adjoining = np.zeros((len(limits.barriers), width, width), dtype=bool)
        for panel, slots in enumerate(self.choices_of):
            self.choices[panel, list(slots)] = True
        self.lines: list[Line] = []
        for barrier, adjoining in zip(limits.barriers, self._adjoining, strict=True):
            start = self.lines[-1].stop if self.lines else 0
            stop, heights = start + len(barrier.panels), table.heights[start]
            choices = tuple(np.flatnonzero(self.choices[start:stop].any(axis=0)).tolist())
            self.lines.append(Line(barrier, start, stop, heights, choices))
            self.heights[start:stop] = np.pad(heights, (0, width - len(heights)), "edge")
            adjoining[: len(heights), : len(heights)] = self.lines[-1].adjoining
        self.line_of = [line for line in self.lines for _ in line.panels]
        self.line_number = np.array([self.lines.index(line) for line in self.line_of], dtype=np.intp)
        self._joined = self.line_number[1:] == self.line_number[:-1]
        self._gaps = np.array([line.limits.gaps for line in self.line_of], dtype=bool)

        self.lengths: Floats = np.array([panel.length for panel in panels])
        self.area: Floats = self.lengths[:, None] * self.heights
        self.priced = all(panel.unit_cost is not None for panel in panels)
        self.price: Floats = self.area * np.array([each.unit_cost if self.priced else 1.0 for each in panels])[:, None]
        """What is minimized: dollars when every panel has a unit cost, and otherwise area."""
        self.lowest: Slots = tuple(min(slots, default=0) for slots in self.choices_of)
        self.highest: Slots = tuple(max(slots, default=0) for slots in self.choices_of)

    def allows(self, slots: SlotsLike) -> bool:
        return len(slots) == len(self.panels) and not self.limits.breaches(self._table.design(slots))

    def least_sums(self, figures: Floats) -> Floats:
        """[case]: the least sum over allowed walls of each case's figures, [case, panel, slot]."""
        total = np.zeros(len(figures))
        for line in self.lines:
            slots = [*range(len(line.heights)), 0]
            refused = np.where(self.choices[line.start : line.stop, slots], 0.0, np.inf)
            steps = (figures[:, line.start : line.stop, slots] + refused).transpose(1, 2, 0)
            best = steps[0] + line.barred[0, :, None]
            for step in steps[1:]:
                best = (best[:, None, :] + line.barred[:, :, None]).min(axis=0) + step
            total += best.min(axis=0)
        return total

    def slots_of(self, heights: Heights) -> Slots:
        """The slots nearest to these heights, allowed or not. A barrier left out is not built."""
        return tuple(
            line.nearest(range(len(line.heights)), height)
            for line in self.lines
            for height in heights.get(line.limits.id, [0.0] * len(line.panels))
        )

    def slot_for(self, panel: int, height: float) -> int:
        """The lowest choice that is at least this high, or else the highest."""
        heights = self.line_of[panel].heights
        tall = (slot for slot in self.choices_of[panel] if not exceeds(height, heights[slot]))
        return next(tall, self.highest[panel])

    def stepped(self, panel: int, slot: int, steps: int) -> int:
        """The choice so many steps above or below a slot, as far as there are any."""
        choices = self.choices_of[panel] or (0,)
        return choices[min(max(choices.index(slot) + steps, 0), len(choices) - 1)]

    @cached_property
    def below(self) -> Indexes:
        """The next choice down, or -1."""
        chosen = np.maximum.accumulate(np.where(self.choices, self.slots, -1), axis=1)
        return np.insert(chosen, 0, -1, axis=1)[:, :-1]

    def neighbors(self, wall: Indexes) -> tuple[Indexes, Indexes]:
        """[panel] twice: the slots before and after it on its own barrier, or 0."""
        before, after = np.zeros((2, len(wall)), dtype=np.intp)
        before[1:], after[:-1] = wall[:-1] * self._joined, wall[1:] * self._joined
        return before, after

    def fitting(self, wall: Indexes) -> Flags:
        """Whether the panel could take the slot while all others stay as they are."""
        (before, after), line = self.neighbors(wall), self.line_number
        fits: Flags = self.choices & self._adjoining[line, before] & self._adjoining[line, after]
        begun = np.bincount(line, weights=wall)[line] > 0
        fits[~self._gaps & begun & (wall + before + after == 0), 1:] = False
        fits[:, 0] &= self._gaps | (before == 0) | (after == 0)
        return fits

    def lowered(self, slots: SlotsLike, panel: int, slot: int) -> Slots:
        """An allowed wall with one panel brought down to a choice, and its neighbors no further than need be.

        Where the run must be unbroken, a panel taken out of its middle takes the cheaper side away with it.
        """
        line, wall = self.line_of[panel], [int(each) for each in slots]
        wall[panel] = slot
        if not line.limits.gaps:
            sides = sorted(line.runs(wall), key=lambda run: sum(self.price[each, wall[each]] for each in run))
            for run in sides[:-1]:
                wall[run.start : run.stop] = [0] * len(run)
        for way, stop in ((1, line.stop), (-1, line.start - 1)):
            for each in range(panel + way, stop, way):
                if not line.adjoining[wall[each - way], wall[each]]:
                    wall[each] = line.nearest(self._beside(each, wall[each - way]), line.heights[wall[each]])
        return tuple(wall)

    def repair(self, slots: SlotsLike) -> Slots:
        """An allowed wall near any wall: panels come down to the caps, breaks are filled, and low neighbors rise."""
        wall = [int(slot) for slot in slots]
        for line in self.lines:
            for panel in line.panels:
                if wall[panel] not in self.choices_of[panel]:
                    height = line.heights[min(wall[panel], len(line.heights) - 1)]
                    wall[panel] = line.nearest(self._beside(panel) or [0], height)
            if not line.limits.gaps:
                self._join(line, wall)
            for order in (line.panels, reversed(line.panels)):
                for high, low in pairwise(order):
                    if wall[high] > wall[low] and not line.adjoining[wall[high], wall[low]]:
                        wall[low] = self._beside(low, wall[high])[0]
        return tuple(wall)

    def _beside(self, panel: int, neighbor: int = 0) -> list[int]:
        """The built choices of a panel that may stand beside a slot."""
        return [slot for slot in self.choices_of[panel] if slot and self.line_of[panel].adjoining[neighbor, slot]]

    def _join(self, line: Line, wall: list[int]) -> None:
        """Fill, in place, the breaks between runs, as low as may be."""
        for before, after in pairwise(line.runs(wall)):
            for panel in range(before.stop, after.start):
                wall[panel] = next(filter(None, self.choices_of[panel]))
