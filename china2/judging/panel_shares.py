"""The share of a receptor's sound that comes through each panel, and the panels ranked by it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from china2.acoustics import decibels
from china2.core.types import Floats, Indexes
from china2.judging.analysis import Analysis
from china2.study.model import Heights


@dataclass(frozen=True)
class PanelShare:
    """The level through one panel, and its share of all the sound at the receptor."""

    barrier: str
    number: int
    name: str
    """Its number, with its barrier if the study has several."""
    height: float
    level: float
    share: float


@dataclass(frozen=True)
class Ranking:
    """The panels that carry sound, the loudest first, and the share that crosses none."""

    panels: tuple[PanelShare, ...]
    round_ends: float

    @property
    def unshielded(self) -> float:
        """The share that crosses no built panel: a panel of no height is beyond the wall's end, or a gap in it."""
        return self.round_ends + sum(each.share for each in self.panels if not each.height)


def panel_shares(analysis: Analysis, heights: Heights) -> Floats:
    """[receptor, panel]: the share of its sound that comes through the panel; 0 where it hears nothing."""
    through, total = analysis.model.panel_energy(heights), analysis.model.energy_with(heights)[:, None]
    return np.divide(through, total, out=np.zeros_like(through), where=total > 0)


def quietest_first(shares: Floats) -> Indexes:
    """The panels of [receptor, panel] in order of their greatest share at any receptor."""
    return np.argsort(shares.max(axis=0, initial=0.0), kind="stable")


def ranked_panels(analysis: Analysis, heights: Heights, receptor: str) -> Ranking:
    """The panels by what they let through to one receptor."""
    study, model = analysis.study, analysis.model
    row = [each.id for each in study.receptors].index(receptor)
    through, total = model.panel_energy(heights)[row].tolist(), float(model.energy_with(heights)[row])
    several = len(study.proposed) > 1
    shares = [
        PanelShare(
            barrier,
            number,
            f"{number} of {barrier}" if several else str(number),
            heights[barrier][number - 1] if barrier in heights else 0.0,
            decibels.level(energy),
            energy / total,
        )
        for (barrier, number), energy in zip(model.panels, through, strict=True)
        if energy > 0
    ]
    shares.sort(key=lambda each: -round(each.level, 6))
    return Ranking(tuple(shares), max(0.0, 1 - sum(each.share for each in shares)))
