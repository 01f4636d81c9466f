"""The FHWA traffic noise model of 1978 (FHWA-RD-77-108)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from china2.core.knowledge import Knowledge
from china2.study.model import Study

if TYPE_CHECKING:
    from china2.acoustics.fhwa1978.model import CompiledModel


def build(study: Study, knowledge: Knowledge) -> CompiledModel:
    """The model for one study. Numba is imported only now, so that work on given levels never waits for it."""
    from china2.acoustics.fhwa1978.model import CompiledModel
    from china2.acoustics.fhwa1978.scene import scene_of

    return CompiledModel(scene_of(study, knowledge))
