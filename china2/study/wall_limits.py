"""Wall limits: the allowed heights and cost of each proposed panel, and a wall's violations of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import Literal

from china2.study.model import Heights, Study

HEIGHT_DIGITS = 4
"""The decimals to which a converted height is shown, and so typed back."""
SAME_HEIGHT = 10.0**-HEIGHT_DIGITS
"""Heights this close are equal, whatever a change of units did to them."""

Limit = Literal["policy", "wishes", "options", "step", "gaps"]


@dataclass(frozen=True)
class Wishes:
    """The user's constraints beyond the policy: a height cap, a budget in dollars, and receptors' ids to benefit."""

    max_height: float | None = None
    max_cost: float | None = None
    must_benefit: tuple[str, ...] = ()


@dataclass(frozen=True)
class Breach:
    """A violated limit: a cap of the policy or the wishes, or one of its barrier's own."""

    limit: Limit
    barrier: str
    panels: tuple[int, ...]
    """Numbered from 1: those above the cap, off the options, before too great a step, or left open in the run."""


@dataclass(frozen=True)
class PanelLimits:
    """One panel's length, the heights that it may have, and the dollars for a unit of its face."""

    length: float
    heights: tuple[float, ...]
    """Its barrier's options under the caps, ascending. 0 is among them only if it may be left out."""
    unit_cost: float | None


@dataclass(frozen=True)
class BarrierLimits:
    """The limits along one proposed barrier."""

    id: str
    panels: tuple[PanelLimits, ...]
    options: tuple[float, ...]
    caps: tuple[tuple[Limit, float], ...]
    """Each cap on height, and whose it is."""
    max_step: float
    gaps: bool

    def may_adjoin(self, one: float, other: float) -> bool:
        """Whether neighbors of these heights keep the step limit. An end may be any height."""
        return not (one and other and exceeds(abs(one - other), self.max_step))

    def greatest_step(self, heights: Sequence[float]) -> tuple[float, int]:
        """The greatest step between built neighbors, or 0, and the number of the panel before it."""
        steps = [abs(one - other) if one and other else 0.0 for one, other in pairwise((*heights, 0.0))]
        first = next(at for at, step in enumerate(steps) if not exceeds(max(steps), step))
        return snapped(max(steps), [self.max_step]), first + 1

    def breaches(self, heights: Sequence[float]) -> Iterator[Breach]:
        """Each limit that these heights break, once."""
        broken: dict[Limit, list[int]] = {
            whose: [at for at, height in enumerate(heights) if exceeds(height, cap)] for whose, cap in self.caps
        }
        broken["options"] = [at for at, height in enumerate(heights) if not among(height, self.options)]
        broken["step"] = [at for at, pair in enumerate(pairwise(heights)) if not self.may_adjoin(*pair)]
        broken["gaps"] = [] if self.gaps else openings(heights)
        for limit, panels in broken.items():
            if panels:
                yield Breach(limit, self.id, tuple(at + 1 for at in panels))


@dataclass(frozen=True)
class WallLimits:
    """The single source of the limits on a wall, in the study's units."""

    barriers: tuple[BarrierLimits, ...]

    @classmethod
    def of(cls, study: Study, wishes: Wishes | None = None) -> WallLimits:
        """The limits that a study, its policy and the user's wishes set between them."""
        asked: dict[Limit, float | None] = {
            "policy": study.local_policy.max_height,
            "wishes": wishes.max_height if wishes else None,
        }
        caps = tuple((whose, cap) for whose, cap in asked.items() if cap is not None)
        barriers = []
        for each in study.proposed:
            heights = tuple(option for option in each.options if not any(exceeds(option, cap) for _, cap in caps))
            unit_cost = study.unit_cost(each)
            panels = tuple(PanelLimits(length, heights, unit_cost) for length in each.panel_lengths)
            barriers.append(BarrierLimits(each.id, panels, each.options, caps, each.max_step, each.gaps))
        return cls(tuple(barriers))

    def __getitem__(self, barrier: str) -> BarrierLimits:
        return {each.id: each for each in self.barriers}[barrier]

    @property
    def panels(self) -> tuple[PanelLimits, ...]:
        """The panels of all the barriers, end to end."""
        return tuple(panel for barrier in self.barriers for panel in barrier.panels)

    def breaches(self, heights: Heights) -> tuple[Breach, ...]:
        """Every limit that a wall breaks. It is allowed if there is none. A barrier left out is not built."""
        return tuple(
            breach
            for barrier in self.barriers
            for breach in barrier.breaches(heights.get(barrier.id) or [0.0] * len(barrier.panels))
        )

    def level_topped(self) -> WallLimits:
        """The same limits, with each barrier held to one run of one height."""
        return WallLimits(tuple(replace(barrier, max_step=0.0, gaps=False) for barrier in self.barriers))


def shown(height: float) -> float:
    """A height without the digits that a change of units left on it."""
    return round(height, HEIGHT_DIGITS)


def exceeds(height: float, limit: float) -> bool:
    return height > limit + SAME_HEIGHT


def among(height: float, heights: Sequence[float]) -> bool:
    return height in heights or snapped(height, heights) in heights


def snapped(height: float, heights: Iterable[float]) -> float:
    """The one of these heights that is the same as this one, or else this one."""
    return next((other for other in heights if abs(other - height) <= SAME_HEIGHT), height)


def runs(heights: Iterable[float], start: int = 0) -> list[range]:
    """The unbroken runs of built panels, counted from `start`."""
    found = []
    for built, panels in groupby(heights, bool):
        stop = start + len(list(panels))
        if built:
            found.append(range(start, stop))
        start = stop
    return found


def openings(heights: Iterable[float]) -> list[int]:
    """The unbuilt panels between runs, counted from 0."""
    return [at for before, after in pairwise(runs(heights)) for at in range(before.stop, after.start)]
