"""Allowed walls: `WallLimits` as arrays over a contributions table's slots, and edits that keep a wall within them."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from china2.acoustics.contributions import Contributions
from china2.core.types import Flags, Floats, Indexes
from china2.optimiser.memo import Memo
from china2.optimiser.shape_graph import Layer, ShapeGraph
from china2.study.heights import SAME_HEIGHT, among, exceeds, runs, same
from china2.study.model import Heights
from china2.study.wall_limits import BarrierLimits, WallLimits

Slots = tuple[int, ...]
"""A wall: one slot of the contributions table for each proposed panel. Slot 0 is not built."""
SlotsLike = Sequence[int] | Indexes

RELUCTANCE = 1e3
"""An edit moves this much area the way that it prefers before it moves any the other way."""


@dataclass(frozen=True, eq=False)
class Line:
    """One proposed barrier: panels `start` up to but not including `stop`."""

    limits: BarrierLimits
    start: int
    stop: int

    @property
    def panels(self) -> range:
        return range(self.start, self.stop)

    @cached_property
    def kept(self) -> Indexes:
        """Its panels that are not forced openings."""
        return np.flatnonzero([not panel.opening for panel in self.limits.panels]) + self.start

    @cached_property
    def least_stretches(self) -> tuple[list[int], list[int]]:
        """For each of its panels, how many a stretch needs that starts there, and one that ends there."""

        def needed(lengths: list[float]) -> int:
            enough = (count for count, length in enumerate(accumulate(lengths), 1) if self.limits.long_enough(length))
            return next(enough, len(lengths))

        lengths, places = [panel.length for panel in self.limits.panels], range(len(self.panels))
        return [needed(lengths[at:]) for at in places], [needed(lengths[at::-1]) for at in places]

    def runs(self, slots: SlotsLike) -> list[range]:
        """Its runs, each from its first built panel to its last. A run goes on past a forced opening."""
        kept = self.kept.tolist()
        return [range(kept[run[0]], kept[run[-1]] + 1) for run in runs(slots[panel] for panel in kept)]

    def built(self, wall: Indexes) -> Indexes:
        """Its panels that a wall builds."""
        return np.flatnonzero(wall[self.start : self.stop]) + self.start


class Steps(NamedTuple):
    """Pairs of panels whose tops may differ by so much when both are built."""

    panels: Indexes
    """[pair, 2]"""
    tops: Floats
    """[pair, 2, slot]"""
    most: Floats
    """[pair]"""

    def allowed(self) -> Flags:
        """[pair, slot of the first, slot of the second]"""
        apart = np.abs(self.tops[:, 0, :, None] - self.tops[:, 1, None, :])
        allowed: Flags = apart <= self.most[:, None, None] + SAME_HEIGHT
        allowed[:, 0] = allowed[:, :, 0] = True
        return allowed

    def least(self) -> Indexes:
        """[pair, side, slot of the other side]: the lowest built slot that is not too low for it, or the width."""
        low, high = self.tops[:, :, None, 1:], self.tops[:, ::-1, :, None]
        least: Indexes = 1 + (high - low > self.most[:, None, None, None] + SAME_HEIGHT).sum(axis=3)
        return least


class AllowedWalls:
    """The walls within some limits. Panels run through all the barriers, and arrays are [panel, slot] unless said."""

    def __init__(self, limits: WallLimits, table: Contributions) -> None:
        self.limits, self._table = limits, table
        self._fits, self._edits = Memo[Flags](), Memo[Slots]()
        panels, (count, width) = limits.panels, table.energy.shape[1:]
        self.panels, self.slots = np.arange(count), np.arange(width)
        self.choices: Flags = np.zeros((count, width), dtype=bool)
        self.heights: Floats = np.zeros((count, width))
        for at, (panel, heights) in enumerate(zip(panels, table.heights, strict=True)):
            self.choices[at, : len(heights)] = [among(height, panel.heights) for height in heights]
            self.heights[at] = heights + heights[-1:] * (width - len(heights))
        self.lines: list[Line] = []
        for barrier in limits.barriers:
            start = self.lines[-1].stop if self.lines else 0
            self.lines.append(Line(barrier, start, start + len(barrier.panels)))
        self.line_of = [line for line in self.lines for _ in line.panels]
        self.line_number = np.array([self.lines.index(line) for line in self.line_of], dtype=np.intp)
        self._joined = self.line_number[1:] == self.line_number[:-1]
        self._gaps = np.array([line.limits.gaps for line in self.line_of], dtype=bool)
        self.openings = np.array([panel.opening for panel in panels], dtype=bool)
        """[panel]: the forced openings."""
        grounds = [line.limits.level(at, 0.0) for line in self.lines for at in range(len(line.panels))]
        self.levels: Floats = self.heights + np.array(grounds)[:, None]
        """What steps and stretches are measured by: the height, or the elevation of a stepped top."""
        self.plain = not limits.joints and all(map(self._is_plain, self.lines))
        """Whether all panels of a barrier are alike, and only its step limit and its one run bind them."""
        if not self.plain:
            self.choices = self.graph.used(self.choices)
        self.choices_of = [tuple(np.flatnonzero(row).tolist()) for row in self.choices]
        """[panel]: the slots that it takes in some allowed wall, ascending."""

        self.lengths: Floats = np.array([panel.length for panel in panels])
        self.area: Floats = self.lengths[:, None] * self.heights
        self.priced = all(panel.unit_cost is not None for panel in panels)
        self.price: Floats = self.area
        """What is minimized, with the lump sums: dollars when every panel has a unit cost, and otherwise area."""
        if self.priced:
            rows = zip(panels, self.heights.tolist(), strict=True)
            costs = [[panel.price.cost(height) for height in heights] for panel, heights in rows]
            self.price = np.array(costs, dtype=float).reshape(count, width)
        sums = limits.lump_sums if self.priced else ()
        self.lump_sums: Floats = np.array([each.cost for each in sums])
        paying = [[line.limits.id in each.barriers for line in self.line_of] for each in sums]
        self.lump_panels: Flags = np.array(paying, dtype=bool).reshape(len(sums), count)
        """[lump sum, panel]: it is paid if any of these is built."""
        self.lowest: Slots = tuple(min(slots, default=0) for slots in self.choices_of)
        self.highest: Slots = tuple(max(slots, default=0) for slots in self.choices_of)
        if not self.plain:
            self.lowest, self.highest = self._cheapest(self.area), self._cheapest(-self.area)

    def _is_plain(self, line: Line) -> bool:
        own, limits = slice(line.start, line.stop), line.limits
        alike = all((each[own] == each[line.start]).all() for each in (self.choices, self.levels))
        return alike and not limits.min_run and limits.end_height is None and len(line.kept) == len(line.panels)

    @cached_property
    def inner_steps(self) -> Steps:
        """Each panel with the next. From one barrier to another there is no limit here."""
        pairs = np.column_stack([self.panels[:-1], self.panels[1:]])
        most = [0.0 if line.limits.uniform else line.limits.max_step for line in self.line_of[1:]]
        return Steps(pairs, self.levels[pairs], np.where(self._joined, most, np.inf))

    @cached_property
    def least_beside(self) -> Indexes:
        """`Steps.least` of each panel with the next."""
        return self.inner_steps.least()

    @cached_property
    def outer_steps(self) -> Steps:
        """The panels on either side of each joint; then those on either side of an opening in a uniform wall."""
        starts = {line.limits.id: line.start for line in self.lines}
        pairs, tops, most = [], [], []
        for joint in self.limits.joints:
            ends = (joint.one, joint.one_end), (joint.other, joint.other_end)
            pairs.append([starts[barrier.id] + end % len(barrier.panels) for barrier, end in ends])
            tops.append(self.heights[pairs[-1]] + [[barrier.panels[end].bases[end]] for barrier, end in ends])
            most.append(joint.max_step)
        for line in self.lines:
            for one, other in pairwise(line.kept.tolist() if line.limits.uniform else ()):
                if other > one + 1:
                    pairs.append([one, other])
                    tops.append(self.levels[pairs[-1]])
                    most.append(0.0)
        shape = len(pairs), 2, len(self.slots)
        return Steps(np.array(pairs, dtype=np.intp).reshape(-1, 2), np.reshape(tops, shape), np.array(most))

    @cached_property
    def adjoining(self) -> Flags:
        """[panel, its slot, the next panel's slot]: whether they keep the step limit. The last panel has no next."""
        return np.concatenate([self.inner_steps.allowed(), np.ones((1, len(self.slots), len(self.slots)), dtype=bool)])

    @cached_property
    def chains(self) -> list[list[int]]:
        """The panels of each chain of barriers that meet end to end, in order along it."""
        return [
            [panel for link in chain for panel in self.lines[link.barrier].panels[:: -1 if link.backward else 1]]
            for chain in self.limits.chains
        ]

    @cached_property
    def too_tall_to_end(self) -> Indexes:
        """[panel]: its first slot that may not end a run, or the number of slots."""
        rows = zip(self.line_of, self.heights.tolist(), strict=True)
        return np.array([sum(not line.limits.too_tall_to_end(each) for each in row) for line, row in rows])

    @cached_property
    def graph(self) -> ShapeGraph:
        return ShapeGraph(list(self._layers()), len(self.slots))

    def _layers(self) -> Iterator[Layer]:
        joints = iter(self.outer_steps.allowed())
        for chain in self.chains:
            for before, panel in pairwise([-1, *chain]):
                line, follows = self.line_of[panel], None
                begins = before < 0 or self.line_of[before] is not line
                if not begins:
                    follows = (self.adjoining[before] if before < panel else self.adjoining[panel].T).tolist()
                elif before >= 0:
                    follows = next(joints).tolist()
                heights = {
                    slot: height for slot, height in enumerate(self._table.heights[panel]) if self.choices[panel, slot]
                }
                yield Layer(panel, line.limits, panel - line.start, heights, follows, begins)

    @cached_property
    def level_slots(self) -> list[tuple[Indexes, Flags]]:
        """For each barrier, [its panel, level] twice: the built choice nearest each level, and whether it is at it.

        The levels are those that some panel of it may have, ascending. A panel that is never built has slot 0.
        """
        found = []
        for line in self.lines:
            own = np.where(self.choices & (self.slots > 0), self.levels, np.inf)[line.start : line.stop]
            levels: list[float] = []
            for level in np.unique(own[own < np.inf]).tolist():
                if not (levels and same(level, levels[-1])):
                    levels.append(level)
            apart = np.abs(own[:, None, :] - np.array(levels)[:, None])
            found.append((apart.argmin(axis=2), apart.min(axis=2) <= SAME_HEIGHT))
        return found

    def lump_price(self, walls: Indexes) -> Floats:
        """[wall]: the lump sums that each of these, [wall, panel], pays."""
        paid: Floats = ((walls > 0) @ self.lump_panels.T) @ self.lump_sums
        return paid

    def allows(self, slots: SlotsLike) -> bool:
        return len(slots) == len(self.panels) and not self.limits.breaches(self._table.design(slots))

    def least_sums(self, figures: Floats) -> Floats:
        """[case]: the least sum over allowed walls of each case's figures, [case, panel, slot]."""
        return self.graph.least_sums(figures)

    def slots_of(self, heights: Heights) -> Slots:
        """The slots nearest to these heights, allowed or not. A barrier left out is not built."""
        wanted = [height for line in self.lines for height in heights.get(line.limits.id, [0.0] * len(line.panels))]
        return tuple(np.abs(self.heights - np.array(wanted)[:, None]).argmin(axis=1).tolist())

    def nearest(self, panel: int, slots: Iterable[int], height: float) -> int:
        """The one of a panel's slots whose height is nearest."""
        return min(slots, key=lambda slot: abs(self.heights[panel, slot] - height))

    def slot_for(self, panel: int, height: float) -> int:
        """The lowest choice that is at least this high, or else the highest."""
        choices = self.choices_of[panel] or (0,)
        return next((slot for slot in choices if not exceeds(height, self.heights[panel, slot])), choices[-1])

    def stepped(self, panel: int, slot: int, steps: int) -> int:
        """The choice so many steps above or below a slot, as far as there are any."""
        choices = self.choices_of[panel] or (0,)
        return choices[min(max(bisect_left(choices, slot) + steps, 0), len(choices) - 1)]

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
        return self._fits.get(tuple(wall.tolist()), lambda: self._fitting(wall)).copy()

    def _fitting(self, wall: Indexes) -> Flags:
        if not self.plain:
            return self.graph.fitting(wall)
        (before, after), line, panels = self.neighbors(wall), self.line_number, self.panels
        fits: Flags = self.choices & self.adjoining[panels - 1, before] & self.adjoining[panels, :, after]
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
        if not self.plain:
            return self.edited(wall, [panel], upward=False)
        if not line.limits.gaps:
            sides = sorted(line.runs(wall), key=lambda run: sum(self.price[each, wall[each]] for each in run))
            for run in sides[:-1]:
                wall[run.start : run.stop] = [0] * len(run)
        for way, stop in ((1, line.stop), (-1, line.start - 1)):
            for each in range(panel + way, stop, way):
                if not self.adjoining[line.start, wall[each - way], wall[each]]:
                    wall[each] = self.nearest(
                        each, self._beside(each, wall[each - way]), self.heights[each, wall[each]]
                    )
        return tuple(wall)

    def repair(self, slots: SlotsLike) -> Slots:
        """An allowed wall near any wall: panels come down to the caps, breaks are filled, and low neighbors rise."""
        wall = [min(int(slot), len(self.slots) - 1) for slot in slots]
        if not self.plain:
            return self.edited(wall, [], upward=True)
        for line in self.lines:
            for panel in line.panels:
                if wall[panel] not in self.choices_of[panel]:
                    wall[panel] = self.nearest(panel, self._beside(panel) or [0], self.heights[panel, wall[panel]])
            if not line.limits.gaps:
                self._join(line, wall)
            for order in (line.panels, reversed(line.panels)):
                for high, low in pairwise(order):
                    if wall[high] > wall[low] and not self.adjoining[line.start, wall[high], wall[low]]:
                        wall[low] = self._beside(low, wall[high])[0]
        return tuple(wall)

    def edited(self, slots: SlotsLike, firm: Sequence[int], *, upward: bool) -> Slots:
        """The allowed wall nearest to any wall, by area. `firm` panels change last; others prefer one way."""
        key = np.asarray(slots, dtype=np.intp).tobytes(), tuple(firm), upward
        return self._edits.get(key, lambda: self._edited(slots, firm, upward))

    def _edited(self, slots: SlotsLike, firm: Sequence[int], upward: bool) -> Slots:
        rise = self.area - self.area[self.panels, slots][:, None]
        moved = np.abs(rise) * np.where((rise > 0) == upward, 1.0, RELUCTANCE)
        moved[list(firm)] *= RELUCTANCE**2
        return self._cheapest(moved)

    def _cheapest(self, figures: Floats) -> Slots:
        wall = self.graph.cheapest(figures)
        return (0,) * len(self.panels) if wall is None else tuple(wall.tolist())

    def _beside(self, panel: int, neighbor: int = 0) -> list[int]:
        """On a plain barrier, the built choices of a panel that may stand beside a slot."""
        adjoining = self.adjoining[self.line_of[panel].start]
        return [slot for slot in self.choices_of[panel] if slot and adjoining[neighbor, slot]]

    def _join(self, line: Line, wall: list[int]) -> None:
        """Fill, in place, the breaks between runs, as low as may be."""
        for before, after in pairwise(line.runs(wall)):
            for panel in range(before.stop, after.start):
                wall[panel] = next(filter(None, self.choices_of[panel]))
