"""The anchored model: a site model corrected to give another model's reductions for the walls that it has run."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.accuracy import load_accuracy
from china2.acoustics.anchor_fit import AnchorFit, WallCells, ratio
from china2.acoustics.contributions import Contributions
from china2.acoustics.site_model import SiteModel, slots_of
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Floats, Progress
from china2.study.model import Heights, Study

Design = tuple[float, ...]


def site_model(study: Study, knowledge: Knowledge = BUILT_IN, progress: Progress | None = None) -> SiteModel:
    """The model of a study, anchored if the study has another model's levels for some wall."""
    return (AnchoredModel if study.all_anchors else SiteModel)(study, knowledge, progress)


@dataclass(frozen=True, eq=False)
class AnchorSummary:
    """What anchoring did. Arrays are reductions by [receptor, usable anchor]; `given` is NaN where there is none."""

    given: Floats
    uncorrected: Floats
    corrected: Floats


class AnchoredModel(SiteModel):
    """A site model whose every answer about a wall is corrected to the study's anchors. Build levels do not change."""

    _anchored_table: Contributions | None = None

    def energy_with(self, heights: Heights) -> Floats:
        """An anchor's own wall gets exactly its given reductions, even where no table could give them."""
        design = self._design(heights)
        if self._fit is None or not any(design):
            return super().energy_with(heights)
        kept, given = self._fit.kept(self._cells(design)), self._given_for(design)
        return self.build_energy * np.where(np.isnan(given), kept, decibels.energy(-given))

    def unanchored_energy(self, heights: Heights) -> Floats:
        return super().energy_with(heights)

    def panel_energy(self, heights: Heights) -> Floats:
        if self._fit is None:
            return super().panel_energy(heights)
        return self.build_energy[:, None] * self._fit.through(self._cells(self._design(heights)))

    def roadway_energy(self, heights: Heights) -> Floats | None:
        energy = super().roadway_energy(heights)
        return None if energy is None else energy * ratio(self.energy_with(heights), energy.sum(axis=1))[:, None]

    def table(self, progress: Progress | None = None) -> Contributions:
        table = super().table(progress)
        if self._fit is not None and self._anchored_table is None:
            self._anchored_table = self._corrected(table, self._fit)
        return self._anchored_table or table

    @cached_property
    def summary(self) -> AnchorSummary | None:
        """None if no anchor could be used."""
        if (fit := self._fit) is None:
            return None
        corrected = [-decibels.level(fit.kept(wall)) for wall, _ in self._usable.values()]
        given = [reductions for _, reductions in self._usable.values()]
        return AnchorSummary(np.column_stack(given), fit.uncorrected, np.column_stack(corrected))

    @property
    def unusable(self) -> list[str]:
        """For each anchor whose wall cannot be computed on this study, the cause."""
        return self._sorted[1]

    def given_reductions(self, heights: Heights) -> Floats:
        """[receptor]: an anchor's reductions for exactly this wall, or NaN."""
        return self._given_for(self._design(heights))

    def _given_for(self, design: Design) -> Floats:
        return self._usable[design][1] if design in self._usable else np.full(len(self.known), np.nan)

    @property
    def _usable(self) -> dict[Design, tuple[WallCells, Floats]]:
        return self._sorted[0]

    @cached_property
    def _sorted(self) -> tuple[dict[Design, tuple[WallCells, Floats]], list[str]]:
        """Each anchor's cells and reductions by its wall, where a later one outranks an earlier; and what failed."""
        usable: dict[Design, tuple[WallCells, Floats]] = {}
        causes = []
        for anchor in self.study.all_anchors if self.known.any() else ():
            try:
                wall = self._cells(design := self._design(anchor.heights))
            except InputError as error:
                causes.append(error.cause)
                continue
            by_id = {each.receptor: each.reduction for each in anchor.levels}
            given = np.array([by_id.get(each.id) for each in self.study.receptors], dtype=np.float64)
            given[~self.known] = np.nan
            if self.study.contributions is not None:  # its unrounded figures are better than their printed forms
                own = -decibels.level(ratio(self.unanchored_energy(anchor.heights), self.build_energy))
                given[np.abs(own - given) <= load_accuracy(self._knowledge).anchoring.rounding] = np.nan
            if design in usable:
                given = np.where(np.isnan(given), usable[design][1], given)
            if any(design) and not np.isnan(given).all():
                usable[design] = wall, given
        return usable, causes

    @cached_property
    def _fit(self) -> AnchorFit | None:
        if not self._usable:
            return None
        walls, given = zip(*self._usable.values(), strict=True)
        limits = load_accuracy(self._knowledge).anchoring
        return AnchorFit(walls, np.column_stack(given), greatest_power=limits.greatest_power, weak=limits.weak)

    def _cells(self, design: Design) -> WallCells:
        """A wall's uncorrected cells, with each path under the same panel as in the table."""
        heights, panels = np.array(design), np.arange(len(design))
        if self._table is not None and (slots := slots_of(self._table, design)):
            energy, floor, remainder = self._table.energy, self._table.floor, self._table.remainder
        else:
            tallest = [max(each.options) for each in self.study.proposed for _ in range(each.panel_count)]
            self._refuse_if_too_large(slots=3)
            sums = self._sums(np.column_stack([0 * heights, heights, np.maximum(heights, tallest)]))
            energy, floor = self._scaled(sums.energy), None if sums.floor is None else self._scaled(sums.floor)
            remainder, slots = self._scaled(sums.remainder), [1] * len(design)
        unbuilt, most = energy[:, :, 0], energy[:, panels, slots]
        least, between = most, np.ones(len(unbuilt))
        if floor is not None:
            least = floor[:, panels, slots]
            true = self.unanchored_energy(self._by_barrier(design)) - remainder
            between = ratio(true - least.sum(axis=1), (most - least).sum(axis=1)).clip(0, 1)
        shares = unbuilt / np.where(self.known, self.build_energy, 1.0)[:, None]
        meters, cleared = heights * self.study.units.metres, ratio(remainder + unbuilt.sum(axis=1), self.build_energy)
        return WallCells(meters, cleared, shares, ratio(most, unbuilt), ratio(least, unbuilt), between)

    def _by_barrier(self, design: Design) -> Heights:
        heights = iter(design)
        return {each.id: [next(heights) for _ in range(each.panel_count)] for each in self.study.proposed}

    def _corrected(self, table: Contributions, fit: AnchorFit) -> Contributions:
        unbuilt = table.energy[:, :, 0]
        energy, floor = np.empty_like(table.energy), None if table.floor is None else np.empty_like(table.floor)
        for slot in range(energy.shape[2]):
            heights = np.array([row[min(slot, len(row) - 1)] for row in table.heights])
            powers = fit.powers(heights * self.study.units.metres)
            for corrected, cells in ((energy, table.energy), (floor, table.floor)):
                if corrected is not None and cells is not None:
                    corrected[:, :, slot] = fit.weights * unbuilt * ratio(cells[:, :, slot], unbuilt) ** powers
        remainder = np.maximum(table.remainder + (unbuilt * (1 - fit.weights)).sum(axis=1), 0.0)
        return replace(table, energy=energy, floor=floor, remainder=remainder, shared=None)
