"""Sight requirement: the lines of sight that a wall must break for the receptors that it benefits, as arrays."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from china2.acoustics.contributions import Contributions
from china2.core.types import Floats, Indexes
from china2.optimiser.allowed_walls import AllowedWalls
from china2.study.heights import exceeds


@dataclass(frozen=True, eq=False)
class SightRequirement:
    """A line is broken if any of its panels is in the slot that it needs, or a higher one."""

    receptors: Indexes
    """[line]"""
    panels: Indexes
    """[line, crossing]. A line with fewer crossings than the most repeats its last."""
    slots: Indexes
    """[line, crossing]: the lowest that is high enough, or the number of slots."""
    benefit: float
    """The least reduction at which a receptor is reported as benefited."""

    @classmethod
    def of(cls, walls: AllowedWalls, table: Contributions, benefit: float) -> SightRequirement | None:
        """None when no line has to be broken."""
        lines = walls.limits.sight_lines
        if not lines:
            return None
        starts, most = {line.limits.id: line.start for line in walls.lines}, max(len(each.screens) for each in lines)
        panels, slots = np.zeros((2, len(lines), most), dtype=np.intp)
        for row, line in enumerate(lines):
            for at, screen in enumerate((line.screens + line.screens[-1:] * most)[:most]):
                panels[row, at] = panel = starts[screen.barrier] + screen.panel - 1
                slots[row, at] = sum(not each or exceeds(screen.height, each) for each in walls.heights[panel].tolist())
        return cls(np.array([table.receptors.index(line.receptor) for line in lines]), panels, slots, benefit)

    def lacking(self, walls: Indexes, reductions: Floats) -> Indexes:
        """[wall, line]: the slots by which it is too low for a benefited receptor's line, or 0."""
        short = np.maximum(self.slots - walls[:, self.panels], 0).min(axis=2)
        lacking: Indexes = short * (reductions[:, self.receptors] >= self.benefit)
        return lacking

    def screened(self, walls: AllowedWalls, wall: Indexes, reductions: Floats) -> Indexes:
        """The wall raised, as far as it may be, to break the lines of the receptors that it benefits."""
        raised, unbroken = wall.copy(), np.flatnonzero(self.lacking(wall[None], reductions[None])[0])
        for panels, slots in zip(self.panels[unbroken], self.slots[unbroken], strict=True):
            able = [
                (slot - wall[at], at, slot)
                for at, slot in zip(panels, slots, strict=True)
                if walls.choices[at, slot:].any()
            ]
            if able:
                _, panel, slot = min(able)
                raised[panel] = max(raised[panel], walls.slot_for(panel, walls.heights[panel, slot]))
        return np.array(walls.repair(raised), dtype=np.intp) if (raised != wall).any() else wall
