"""The acoustic models: what one must do, and the table of them by name.

A further model is a folder beside `fhwa1978` with a `build` function, and a line in `MODELS`.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Protocol

import numpy as np

from china2.acoustics import fhwa1978
from china2.acoustics.contributions import Split, Sums
from china2.core.knowledge import Knowledge
from china2.core.types import Floats, Progress
from china2.study.model import Study


class AcousticModel(Protocol):
    """A model set up for one study. Its ears are the receptors that have a position, in the study's order."""

    def sums(self, heights: Floats, *, by_panel: bool, by_roadway: bool, progress: Progress | None) -> Sums:
        """The energies for heights[proposed panel, slot], ascending, in metres.

        A split that is not wanted has one column. The arrays are new, since the caller scales them in place.
        """


MODELS: Mapping[str, Callable[[Study, Knowledge], AcousticModel]] = {"fhwa-1978": fhwa1978.build}
DEFAULT_MODEL = "fhwa-1978"


class ModeledEnergies:
    """A model's energies, for the receptors with a position, so long as the plan is usable and a road has traffic.

    A design is one height for each proposed panel, in the study's units. Rows are the receptors in `heard`.
    """

    def __init__(self, model: str, study: Study, knowledge: Knowledge, progress: Progress | None, usable_plan: bool):
        self._build, self._study, self._knowledge, self._progress = MODELS[model], study, knowledge, progress
        traffic = usable_plan and any(
            flow.volume and len(set(roadway.points)) > 1
            for roadway in study.roadways
            for flow in roadway.traffic.values()
        )
        self.heard = np.array([traffic and receptor.placed for receptor in study.receptors], dtype=np.bool_)

    def total(self, design: Floats) -> Floats:
        return self._sums(design[:, None], by_panel=False).by_roadway[:, 0]

    def by_roadway(self, design: Floats) -> Floats:
        return self._sums(design[:, None], by_panel=False, by_roadway=True).by_roadway

    def split(self, heights: Floats, progress: Progress | None = None) -> Split:
        sums = self._sums(heights, progress or self._progress)
        return Split(sums.energy, sums.floor, sums.remainder)

    @cached_property
    def _model(self) -> AcousticModel:
        return self._build(self._study, self._knowledge)

    def _sums(
        self, heights: Floats, progress: Progress | None = None, *, by_panel: bool = True, by_roadway: bool = False
    ) -> Sums:
        """A lone design reports progress only the first time: later ones are quick, and may be very many."""
        progress = progress or (None if "_model" in vars(self) else self._progress)
        metres = heights * self._study.units.metres
        return self._model.sums(metres, by_panel=by_panel, by_roadway=by_roadway, progress=progress)
