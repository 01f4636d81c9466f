"""Shared paths: the sound that crosses two proposed panels, by the heights of both."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from china2.core.types import Flags, Floats, Indexes

PAIRS_PER_PANEL = 4
MOST_FIGURES = 12_000_000
"""Room is set aside for so many pairs at each ear, and so many figures in all. Pairs beyond it are left out."""


@dataclass(frozen=True, eq=False)
class SharedPaths:
    """What a table's floor leaves out. Each entry is one receptor and one pair of panels."""

    receptors: Indexes
    """[entry], ascending."""
    panels: Indexes
    """[entry, 2]: the panel that the paths belong to, and the other."""
    excess: Floats
    """[entry, slot of the first, slot of the second]: the energy above the floor."""

    @staticmethod
    def room(ears: int, panels: int, slots: int, *, wanted: bool) -> tuple[Indexes, Floats]:
        """Empty arrays for a kernel to fill: a key, [ear, pair], and the excess, [ear, pair, slot, slot].

        A key is 1 + first panel * panels + second panel, or 0 in a place that is free.
        """
        pairs = min(PAIRS_PER_PANEL * panels, MOST_FIGURES // max(ears * slots**2, 1)) if wanted and slots > 1 else 0
        return np.zeros((ears, pairs), dtype=np.intp), np.zeros((ears, pairs, slots, slots))

    @classmethod
    def filled(cls, pairs: Indexes, excess: Floats, panels: int) -> SharedPaths | None:
        """What a kernel put in `room`, if anything."""
        ears, places = np.nonzero(pairs)
        both = np.column_stack(np.divmod(pairs[ears, places] - 1, max(panels, 1)))
        return cls(ears, both, excess[ears, places]) if len(ears) else None

    def placed(self, known: Flags, scale: Floats) -> SharedPaths:
        """The same with each ear's energy scaled, [ear], and its index that of its receptor among the `known`."""
        excess = self.excess * scale[self.receptors, None, None]
        return replace(self, receptors=np.flatnonzero(known)[self.receptors], excess=excess)

    @cached_property
    def _entries(self) -> Indexes:
        return np.arange(len(self.receptors))

    def energy_with(self, slots: Indexes, receptors: int) -> Floats:
        """[receptor]: the energy above the floor behind a design."""
        excess = self.excess[self._entries, slots[self.panels[:, 0]], slots[self.panels[:, 1]]]
        return np.bincount(self.receptors, excess, receptors).astype(np.float64)

    def around(self, floor: Floats, slots: Indexes) -> Floats:
        """A table whose differences from a design's own slots are exact for a change of any one panel."""
        own, other = slots[self.panels].T
        return self.spread(floor, self.excess[self._entries, :, other], self.excess[self._entries, own])

    def spread(self, table: Floats, first: Floats, second: Floats) -> Floats:
        """A table with figures, [entry, slot], added to each entry's first panel and to its second."""
        rows = self.receptors[:, None] * table.shape[1] + self.panels
        cells = rows[:, :, None] * table.shape[2] + np.arange(table.shape[2])
        added = np.bincount(cells.ravel(), np.stack([first, second], axis=1).ravel(), table.size)
        return table + added.reshape(table.shape)
