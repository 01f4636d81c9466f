"""Given contributions: another program's table of energies, in place of an acoustic model."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from china2.acoustics.contributions import Sums
from china2.core.errors import InputError
from china2.core.types import Floats
from china2.study.model import GivenContributions, Study
from china2.study.wall_limits import SAME_HEIGHT


class GivenEnergies:
    """A table's energies, for the receptors that have sound in it, which are those in `heard`."""

    def __init__(self, study: Study, given: GivenContributions):
        self._study, self._given = study, given
        unbuilt = given.remainder + sum(barrier.energy[:, :, 0].sum(axis=1) for barrier in given.barriers.values())
        row_of = {receptor: row for row, receptor in enumerate(given.receptors) if unbuilt[row] > 0}
        self.heard = np.array([receptor.id in row_of for receptor in study.receptors], dtype=np.bool_)
        self._rows = np.array([row_of[each.id] for each in study.receptors if each.id in row_of], dtype=np.intp)

    def sums(self, heights: Floats) -> Sums:
        """The energies for heights[proposed panel, slot], in the study's units. All the roads count as one."""
        energy, first = np.zeros((len(self._rows), *heights.shape)), 0
        for barrier in self._study.proposed:
            panels = slice(first, first := first + barrier.panel_count)
            if barrier.id in self._given.barriers:
                energy[:, panels] = self._look_up(barrier.id, heights[panels])
        return Sums(energy, None, self._remainder.copy(), (self._remainder + energy[:, :, -1].sum(axis=1))[:, None])

    @cached_property
    def _remainder(self) -> Floats:
        """The table's own remainder, and the sound through barriers that are not ours to design."""
        remainder = self._given.remainder[self._rows]
        standing = {barrier.id: barrier.heights for barrier in self._study.barriers if barrier.existing}
        proposed = {barrier.id for barrier in self._study.proposed}
        for name, barrier in self._given.barriers.items():
            if name not in proposed:
                heights = np.array(standing.get(name) or [0.0] * barrier.energy.shape[1])
                remainder = remainder + self._look_up(name, heights[:, None]).sum(axis=(1, 2))
        return remainder

    def _look_up(self, name: str, heights: Floats) -> Floats:
        barrier = self._given.barriers[name]
        misses = np.abs(heights[:, :, None] - np.array(barrier.heights))
        lacking = (misses.min(axis=2) > SAME_HEIGHT) & (barrier.energy.sum(axis=(0, 2)) > 0)[:, None]
        if lacking.any():
            panel, slot = np.argwhere(lacking)[0]
            raise InputError(
                f"the contributions have no levels for a height of {heights[panel, slot]:g} {self._study.units.length}",
                file=self._given.file or self._study.file,
                place=f"barrier {name}, panel {panel + 1}",
                remedy=f"Use one of {', '.join(f'{height:g}' for height in barrier.heights)}, or add rows for it.",
            )
        panels = np.arange(len(heights))[:, None]
        found: Floats = barrier.energy[self._rows[:, None, None], panels, misses.argmin(axis=2)]
        return found
