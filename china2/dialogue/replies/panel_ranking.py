"""The panels ranked by the sound that they let through to one receptor."""

from __future__ import annotations

from dataclasses import dataclass

from china2.acoustics import decibels
from china2.dialogue.session.turn import Turn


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


def ranked_panels(turn: Turn, receptor: str) -> Ranking:
    study, model = turn.study, turn.analysis.model
    row, heights = [each.id for each in study.receptors].index(receptor), study.heights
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
