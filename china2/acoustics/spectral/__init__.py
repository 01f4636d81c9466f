"""The spectral model: one-third-octave bands, with ground reflection and diffraction, in the manner of TNM."""

from __future__ import annotations

from typing import TYPE_CHECKING

from china2.core.knowledge import Knowledge
from china2.study.model import Study

if TYPE_CHECKING:
    from china2.acoustics.spectral.model import CompiledModel


def build(study: Study, knowledge: Knowledge) -> CompiledModel:
    """The model for one study. Numba and SciPy are imported only now."""
    from china2.acoustics.spectral.model import CompiledModel
    from china2.acoustics.spectral.scene import scene_of

    return CompiledModel(scene_of(study, knowledge))
