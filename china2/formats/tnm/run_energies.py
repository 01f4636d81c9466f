"""The sound energy that a TNM run stores for each receiver, panel and height, checked against its stored totals."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from china2.core.errors import InputError
from china2.formats.study_builder import WallPoint
from china2.formats.tnm.object_store import Record, RecordKind
from china2.parsing.size_limits import table_too_large
from china2.study.model import GivenBarrier, GivenContributions

TOLERANCE = 1e-3
"""How far a sum of 32-bit energies may be from the stored total: 0.004 dB."""


@dataclass(frozen=True)
class Energies:
    """One receiver's result. Slot 0 of a panel is no barrier; the others climb the ladder of its first point."""

    remainder: float
    panels: Mapping[int, Sequence[float]]
    heights_confirmed: bool
    """Whether the slots taken for the input heights add up to TNM's own total for those heights."""


@dataclass(frozen=True)
class EnergySpan:
    """A barrier of the study: the ids of the points that its panels start from, and the heights they may take."""

    barrier: str
    starts: Sequence[int]
    heights: Sequence[float]


def read_energies(result: Record, receiver: str, starts: Mapping[int, WallPoint]) -> Energies:
    """A result, refused unless its panels add up to the totals that TNM stored beside them."""
    no_barrier, at_input_heights, remainder = result.floats(24, 3)
    panels: dict[int, Sequence[float]] = {}
    for record in result.members(0, RecordKind.PANEL_ENERGIES):
        start, count = record.referred_id(34), record.whole(48)
        if start not in starts or start in panels:
            raise record.refusal(f"receiver {receiver} has energies for a panel that is repeated, or no longer there")
        if count != len(starts[start].ladder) + 1:
            raise record.refusal(f"receiver {receiver} has {count} energies for a panel with other height steps")
        panels[start] = record.floats(52, count)
    if no_barrier <= 0 or remainder < 0 or any(min(slots) < 0 for slots in panels.values()):
        raise result.refusal(f"receiver {receiver} has no sound, or a negative energy")
    bare = remainder + sum(slots[0] for slots in panels.values())
    as_input = remainder + sum(slots[1 + starts[start].steps_down] for start, slots in panels.items())
    confirmed = _agree(as_input, at_input_heights)
    if not _agree(bare, no_barrier) or not (confirmed or _agree(at_input_heights, no_barrier)):
        raise result.refusal(f"the panel energies of receiver {receiver} do not sum to its stored total")
    return Energies(remainder, panels, confirmed)


def given_contributions(
    file: Path,
    receptors: Sequence[str],
    energies: Sequence[Energies],
    spans: Sequence[EnergySpan],
    starts: Mapping[int, WallPoint],
) -> GivenContributions:
    """The energies as a study holds them. A panel for which a receiver has none carries no sound to it."""
    panels, heights = sum(len(span.starts) for span in spans), max((len(span.heights) for span in spans), default=0)
    if cause := table_too_large(len(receptors), panels, heights):
        raise InputError(cause, file=file, remedy="Split the run.")
    barriers = {}
    for span in spans:
        table = np.zeros((len(receptors), len(span.starts), len(span.heights)))
        for panel, start in enumerate(span.starts):
            ladder = (0.0, *starts[start].ladder)
            slots = [ladder.index(height) for height in span.heights]
            for receptor, each in enumerate(energies):
                if start in each.panels:
                    table[receptor, panel] = [each.panels[start][slot] for slot in slots]
        barriers[span.barrier] = GivenBarrier(tuple(span.heights), table)
    return GivenContributions(tuple(receptors), np.array([each.remainder for each in energies]), barriers)


def _agree(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=TOLERANCE)
