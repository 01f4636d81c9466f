"""The contributions table: the only interface between the acoustics and everything else."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from china2.acoustics.shared_paths import SharedPaths
from china2.core.types import Floats


class Panel(NamedTuple):
    """A panel of a proposed barrier, numbered from 1."""

    barrier: str
    number: int


class Sums(NamedTuple):
    """An acoustic model's energies for some heights[panel, slot]."""

    energy: Floats
    """[ear, panel, slot]. A path belongs to the panel on it that does most at its last slot."""
    floor: Floats | None
    """The same, with the other panels on each path at their quietest slots. None if that changes nothing."""
    remainder: Floats
    """[ear]: the paths that cross no proposed panel."""
    by_roadway: Floats
    """[ear, roadway], with every panel at its last slot."""
    shared: SharedPaths | None = None
    """What the floor leaves out of the paths that cross two panels, if the model tells."""


@dataclass(frozen=True, eq=False)
class Contributions:
    """The sound energy, 10^(dBA/10), that reaches each receptor through each proposed panel at each height.

    Receptors are the study's, in its order; panels run through its proposed barriers in order. A design is one
    slot for each panel, and its level is a sum of look-ups.
    """

    receptors: tuple[str, ...]
    panels: tuple[Panel, ...]
    heights: tuple[tuple[float, ...], ...]
    """For each panel, the height of each slot, in the study's units: 0 and then the barrier's other options."""
    energy: Floats
    """[receptor, panel, slot]. A panel with fewer slots than the widest repeats its last."""
    remainder: Floats
    """[receptor]: the sound that crosses no proposed panel."""
    known: NDArray[np.bool_]
    """[receptor]: False where the effect of a wall is unknown. Such a receptor has all its sound in the
    remainder, or none at all if not even its build level is known."""
    floor: Floats | None = None
    """None when sums of `energy` are exact. Where some path crosses two proposed panels they can only overstate,
    and this table, of the same shape, is one whose sums can only understate."""
    baseline: Floats | None = None
    """[receptor]: the build energy where an old wall stands in it. The other arrays are with that wall down."""
    shared: SharedPaths | None = None
    """Energy to add to the floor's sums, by the slots of two panels. With it they still cannot overstate."""

    @cached_property
    def exact_by_pairs(self) -> bool:
        """Whether `shared` holds all that the floor leaves out, as it does unless some path crosses three panels."""
        bare = np.zeros(len(self.panels), dtype=np.intp)
        return self.shared is not None and np.allclose(self.least_with(bare), self.energy_with(bare), rtol=1e-7, atol=0)

    def least_with(self, slots: NDArray[np.intp]) -> Floats:
        """[receptor]: no more than the energy behind a design; the energy itself if the table is exact by pairs."""
        least: Floats = self.remainder + self.least[:, np.arange(len(self.panels)), slots].sum(axis=1)
        return least if self.shared is None else least + self.shared.energy_with(slots, len(least))

    @property
    def least(self) -> Floats:
        """The table whose sums never overstate: `floor`, or `energy` where that is exact."""
        return self.energy if self.floor is None else self.floor

    @property
    def build_energy(self) -> Floats:
        """[receptor]: the energy with no proposed panel built."""
        return self.energy_with([0] * len(self.panels)) if self.baseline is None else self.baseline

    def energy_with(self, slots: Sequence[int] | NDArray[np.intp]) -> Floats:
        """[receptor]: the energy behind a design."""
        through: Floats = self.energy[:, np.arange(len(self.panels)), np.asarray(slots, dtype=np.intp)].sum(axis=1)
        return self.remainder + through

    def design(self, slots: Sequence[int] | NDArray[np.intp]) -> dict[str, tuple[float, ...]]:
        """The heights, by barrier, that these slots stand for."""
        by_barrier: dict[str, list[float]] = {}
        for panel, heights, slot in zip(self.panels, self.heights, slots, strict=True):
            by_barrier.setdefault(panel.barrier, []).append(heights[slot])
        return {barrier: tuple(heights) for barrier, heights in by_barrier.items()}
