"""Finding the panels that a wall could do without."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.contributions import Floats
from china2.expert.analysis import Analysis
from china2.expert.audit.margins import reduction_thresholds
from china2.expert.audit.wall_shape import built_barriers
from china2.expert.findings import some_names
from china2.phrases import dollars
from china2.study.model import Barrier


def spare_panels(analysis: Analysis, key: Mapping[str, Any]) -> list[dict[str, Any]]:
    """By barrier, panels that can all go with no level rising by `within` dB and no dwelling missing a threshold."""
    return list(_Trimming(analysis, key["within"]).trims())


class _Trimming:
    """Takes panels off, the least useful first: from the ends of a wall, or from anywhere if it may have gaps."""

    def __init__(self, analysis: Analysis, within: float) -> None:
        self._study, self._model = study, model = analysis.study, analysis.model
        self._homes = model.known & (analysis.standing.dwellings > 0) & (model.build_energy > 0)
        self._before = before = model.energy_with(study.heights)[self._homes]
        self._ceiling = before * decibels.energy(within)
        for least in reduction_thresholds(study.policy):
            just = model.build_energy[self._homes] / decibels.energy(least)
            self._ceiling = np.where(before <= just * (1 + 1e-9), np.minimum(self._ceiling, just), self._ceiling)
        self._added = np.maximum(model.panel_energy({}) - model.panel_energy(study.heights), 0)[self._homes]

    def trims(self) -> Iterator[dict[str, Any]]:
        """The sums of single panels only propose a trim. The full model must bear it out."""
        study, heights, energy = self._study, self._study.heights, self._before
        for barrier, own in built_barriers(study) if self._homes.any() else ():
            spare = self._spare(barrier, own, energy) if 0 in barrier.options else []
            trimmed = {**heights, barrier.id: tuple(0.0 if at in spare else each for at, each in enumerate(own))}
            if spare and ((after := self._model.energy_with(trimmed)[self._homes]) <= self._ceiling).all():
                heights, energy = trimmed, after
                area, unit_cost = sum(barrier.panel_lengths[at] * own[at] for at in spare), study.unit_cost(barrier)
                yield {
                    "barrier": barrier.id,
                    "panels": some_names([str(at + 1) for at in sorted(spare)], most=12),
                    "rise": max(0.0, decibels.level(float((after / self._before).max()))),
                    "price": dollars(area * unit_cost) if unit_cost else f"{area:,.0f} {study.units.area}",
                }

    def _spare(self, barrier: Barrier, heights: tuple[float, ...], energy: Floats) -> list[int]:
        added = self._added[:, [panel.barrier == barrier.id for panel in self._model.panels]]
        standing, spare = [at for at, height in enumerate(heights) if height], []
        while standing:
            free = standing if barrier.gaps else [standing[0], standing[-1]]
            loads = ((energy[:, None] + added[:, free]) / self._ceiling[:, None]).max(axis=0)
            if loads.min() > 1:
                break
            spare.append(free[loads.argmin()])
            standing.remove(spare[-1])
            energy = energy + added[:, spare[-1]]
        return spare
