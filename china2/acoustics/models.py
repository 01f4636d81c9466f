"""The acoustic models: what one must do, and the table of them by name.

A further model is a folder beside `fhwa1978` with a `build` function, a line in `MODELS`, and a `ModelName`.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Protocol, runtime_checkable

from china2.acoustics import fhwa1978, spectral
from china2.acoustics.contributions import Sums
from china2.core.knowledge import Knowledge
from china2.core.types import Floats, Progress
from china2.study.model import Study


class AcousticModel(Protocol):
    """A model set up for one study. Its ears are the receptors that have a position, in the study's order."""

    def sums(self, heights: Floats, *, by_panel: bool, by_roadway: bool, progress: Progress | None) -> Sums:
        """The energies for heights[proposed panel, slot], ascending, in meters.

        A split that is not wanted has one column. The arrays are new, since the caller scales them in place.
        """


@runtime_checkable
class BandModel(Protocol):
    """A model that also gives spectra."""

    def bands(self, design: Floats) -> Floats:
        """[ear, band]: the energy behind one height for each proposed panel, in meters."""


MODELS: Mapping[str, Callable[[Study, Knowledge], AcousticModel]] = {
    "spectral": spectral.build,
    "fhwa-1978": fhwa1978.build,
}
