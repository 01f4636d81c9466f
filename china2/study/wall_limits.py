"""Wall limits: the allowed heights and cost of each proposed panel, and a wall's violations of them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from china2.study.heights import HEIGHT_DIGITS as HEIGHT_DIGITS
from china2.study.heights import SAME_HEIGHT as SAME_HEIGHT
from china2.study.heights import among as among
from china2.study.heights import exceeds as exceeds
from china2.study.heights import openings as openings
from china2.study.heights import runs as runs
from china2.study.heights import same
from china2.study.heights import shown as shown
from china2.study.heights import snapped as snapped
from china2.study.joints import Link, chains_of
from china2.study.model import Barrier, Heights, SiteLimit, Study
from china2.study.panels import limits_by_panel, panel_options, same_place
from china2.study.prices import LumpSum, PanelPrice, lump_sums, panel_prices

Limit = Literal[
    "policy", "wishes", "options", "step", "gaps", "least", "max_height", "min_height", "height", "opening",
    "min_run", "end_height", "joint", "line_of_sight",
]  # fmt: skip
"""`policy` and `wishes` are caps, and `least` is the policy's least height. `max_height`, `min_height`, `height` and
`opening` come from an entry of a barrier's `limits`."""

SAME_LENGTH = 1e-3
"""A stretch that is short of `min_run` by this share of it reaches it: posts are seldom placed more exactly."""


@dataclass(frozen=True)
class Wishes:
    """The user's constraints beyond the policy: a height cap, a budget in dollars, and receptors' ids to benefit."""

    max_height: float | None = None
    max_cost: float | None = None
    must_benefit: tuple[str, ...] = ()


@dataclass(frozen=True)
class Breach:
    """A violated limit: one of the policy or the wishes, or one of its barrier's own."""

    limit: Limit
    barrier: str
    panels: tuple[int, ...]
    """Numbered from 1: those at fault, those before too great a step, or those left open in the run."""
    stated: SiteLimit | None = None
    """The entry of the barrier's `limits` that is broken, if it is one of those."""
    other: tuple[str, int] | None = None
    """For a step at a joint, the barrier and the panel on its other side."""
    step: float | None = None
    """The size of a step at a joint."""
    receptor: str | None = None
    """For a line of sight, the benefited receptor that sees a truck's stack."""


class Screen(NamedTuple):
    """A panel, numbered from 1, and the height at which it breaks a line of sight."""

    barrier: str
    panel: int
    height: float


class SightLine(NamedTuple):
    """A first-row receptor's view of a truck's stack. If it is benefited, one of these panels must break that."""

    receptor: str
    screens: tuple[Screen, ...]

    def broken_by(self, heights: Heights) -> bool:
        built = ((heights[each.barrier][each.panel - 1], each) for each in self.screens if heights.get(each.barrier))
        return any(height and not exceeds(screen.height, height) for height, screen in built)


@dataclass(frozen=True)
class PanelLimits:
    """One panel's length, the heights that it may have, and its prices."""

    length: float
    heights: tuple[float, ...]
    """Its options that keep every limit on it, ascending. 0 is among them only if it may be left out."""
    price: PanelPrice
    options: tuple[float, ...]
    """The heights on offer, before any limit."""
    bases: tuple[float, float]
    """The elevations, at its two posts, from which its height is measured."""
    stated: tuple[SiteLimit, ...] = ()
    """The entries of its barrier's `limits` that cover it."""

    @property
    def unit_cost(self) -> float | None:
        return self.price.unit_cost

    @property
    def on_structure(self) -> bool:
        return self.price.on_structure

    @cached_property
    def opening(self) -> bool:
        """Whether it is a forced opening, which does not break a run."""
        return any(limit.opening for limit in self.stated)


@dataclass(frozen=True)
class BarrierLimits:
    """The limits along one proposed barrier. Panels are counted from 0, except in a `Breach`."""

    id: str
    panels: tuple[PanelLimits, ...]
    options: tuple[float, ...]
    caps: tuple[tuple[Limit, float], ...]
    """Each cap on the height of all its panels, and whose it is."""
    max_step: float
    gaps: bool
    least: float | None = None
    """The policy's least height for a built panel."""
    min_run: float | None = None
    end_height: float | None = None
    stepped: bool = False
    """Whether steps and stretches are those of the top's elevation, and not of the height."""
    uniform: bool = False
    """Whether every built panel must be at one level."""

    def level(self, panel: int, height: float) -> float:
        """What steps and stretches are measured by: a built panel's height or, if the top is stepped, its elevation."""
        return height + self.panels[panel].bases[0] if self.stepped else height

    def steps(self, heights: Sequence[float]) -> list[float]:
        """The step after each panel but the last; 0 unless both sides are built."""
        levels = [self.level(at, height) for at, height in enumerate(heights)]
        return [
            abs(levels[at] - levels[at + 1]) if one and other else 0.0
            for at, (one, other) in enumerate(pairwise(heights))
        ]

    def greatest_step(self, heights: Sequence[float]) -> tuple[float, int]:
        """The greatest step between built neighbors, or 0, and the number of the panel before it."""
        steps = [*self.steps(heights), 0.0]
        first = next(at for at, step in enumerate(steps) if not exceeds(max(steps), step))
        return snapped(max(steps), [self.max_step]), first + 1

    def runs(self, heights: Sequence[float]) -> list[list[int]]:
        """The built panels of each run. A run goes on past a forced opening."""
        kept = [at for at, panel in enumerate(self.panels) if heights[at] or not panel.opening]
        return [kept[run.start : run.stop] for run in runs(heights[at] for at in kept)]

    def left_open(self, heights: Sequence[float]) -> list[int]:
        """The unbuilt panels between runs, other than forced openings."""
        return [at for at in openings(heights) if not self.panels[at].opening]

    def stretches(self, heights: Sequence[float]) -> list[range]:
        """The stretches of neighboring built panels at one level."""
        steps, found = self.steps(heights), []
        for run in runs(heights):
            starts = [at for at in run if at == run.start or not same(steps[at - 1], 0.0)]
            found += [range(*ends) for ends in pairwise([*starts, run.stop])]
        return found

    def long_enough(self, length: float) -> bool:
        """Whether a stretch of this length keeps `min_run`."""
        return length >= (self.min_run or 0.0) * (1 - SAME_LENGTH)

    def too_tall_to_end(self, height: float) -> bool:
        return self.end_height is not None and exceeds(height, self.end_height)

    def refusals(self, panel: int, height: float) -> Iterator[tuple[Limit, SiteLimit | None]]:
        """Each limit that this panel would break at this height, whatever its neighbors."""
        own = self.panels[panel]
        yield from ((whose, None) for whose, cap in self.caps if exceeds(height, cap))
        if not among(height, own.options) and (height or not own.opening):
            yield "options", None
        if height and self.least is not None and exceeds(self.least, height):
            yield "least", None
        for limit in own.stated:
            if limit.opening:
                if height:
                    yield "opening", limit
            elif limit.height is not None and not same(height, limit.height):
                yield "height", limit
            elif limit.max_height is not None and exceeds(height, limit.max_height):
                yield "max_height", limit
            elif limit.min_height is not None and exceeds(limit.min_height, height):
                yield "min_height", limit

    def narrowed(self) -> BarrierLimits:
        """The same limits, with each panel's `heights` set to those of its options that keep them."""
        kept: dict[object, tuple[float, ...]] = {}
        for at, panel in enumerate(self.panels):
            if (kind := (panel.options, panel.stated)) not in kept:
                offered = sorted({0.0, *panel.options})
                kept[kind] = tuple(height for height in offered if not any(self.refusals(at, height)))
        return replace(self, panels=tuple(replace(it, heights=kept[it.options, it.stated]) for it in self.panels))

    def breaches(self, heights: Sequence[float], continued: Sequence[int] = ()) -> Iterator[Breach]:
        """Each limit that these heights break, once. `continued` are its ends (0, -1) where the wall goes on."""
        broken: dict[tuple[Limit, SiteLimit | None], list[int]] = {(whose, None): [] for whose, _ in self.caps}
        for at, height in enumerate(heights):
            for refusal in self.refusals(at, height):
                broken.setdefault(refusal, []).append(at)
        broken["step", None] = [at for at, step in enumerate(self.steps(heights)) if exceeds(step, self.max_step)]
        broken["gaps", None] = [] if self.gaps else self.left_open(heights)
        if self.uniform:
            levels = [(at, self.level(at, height)) for at, height in enumerate(heights) if height]
            broken["step", None] = [at for (at, one), (_, other) in pairwise(levels) if not same(one, other)]
        if self.min_run:
            lengths = ((each, sum(self.panels[at].length for at in each)) for each in self.stretches(heights))
            broken["min_run", None] = [at for each, length in lengths if not self.long_enough(length) for at in each]
        if self.end_height is not None:
            broken["end_height", None] = [
                at for at in self._ends(heights, continued) if self.too_tall_to_end(heights[at])
            ]
        for (limit, stated), panels in broken.items():
            if panels:
                yield Breach(limit, self.id, tuple(at + 1 for at in panels), stated)

    def _ends(self, heights: Sequence[float], continued: Sequence[int]) -> list[int]:
        kept = [at for at, panel in enumerate(self.panels) if heights[at] or not panel.opening]
        ends = {
            run[side]
            for run in self.runs(heights)
            for side in (0, -1)
            if side not in continued or run[side] != kept[side]
        }
        return sorted(ends)


class Joint(NamedTuple):
    """The post at which two barriers meet: each barrier, and which end of it (0 or -1)."""

    one: BarrierLimits
    one_end: int
    other: BarrierLimits
    other_end: int

    @property
    def max_step(self) -> float:
        return min(self.one.max_step, self.other.max_step)

    def step(self, one: float, other: float) -> float:
        """The step in the top between end panels of these heights; 0 unless both are built."""
        own, theirs = self.one.panels[self.one_end], self.other.panels[self.other_end]
        return abs(own.bases[self.one_end] + one - theirs.bases[self.other_end] - other) if one and other else 0.0


@dataclass(frozen=True)
class WallLimits:
    """The single source of the limits on a wall, in the study's units."""

    barriers: tuple[BarrierLimits, ...]
    chains: tuple[tuple[Link, ...], ...]
    """Every barrier, once, in chains in which each meets the next end to end."""
    lump_sums: tuple[LumpSum, ...] = ()
    sight_lines: tuple[SightLine, ...] = ()

    @classmethod
    def of(cls, study: Study, wishes: Wishes | None = None, sight_lines: Sequence[SightLine] = ()) -> WallLimits:
        """The limits that a study, its policy and the user's wishes set between them.

        `sight_lines` come from the plan: see `site.sight_lines.lines_to_break`.
        """
        asked: dict[Limit, float | None] = {
            "policy": study.local_policy.max_height,
            "wishes": wishes.max_height if wishes else None,
        }
        caps = tuple((whose, cap) for whose, cap in asked.items() if cap is not None)
        barriers = tuple(_barrier_limits(study, each, caps) for each in study.proposed)
        return cls(barriers, chains_of(study.proposed, same_place(study.units)), lump_sums(study), tuple(sight_lines))

    def __getitem__(self, barrier: str) -> BarrierLimits:
        return {each.id: each for each in self.barriers}[barrier]

    @property
    def panels(self) -> tuple[PanelLimits, ...]:
        """The panels of all the barriers, end to end."""
        return tuple(panel for barrier in self.barriers for panel in barrier.panels)

    @cached_property
    def joints(self) -> tuple[Joint, ...]:
        return tuple(
            Joint(self.barriers[one.barrier], one.backward - 1, self.barriers[other.barrier], -other.backward)
            for chain in self.chains
            for one, other in pairwise(chain)
        )

    def breaches(self, heights: Heights, benefited: Collection[str] = ()) -> tuple[Breach, ...]:
        """Every limit that a wall breaks. It is allowed if there is none. A barrier left out is not built.

        Lines of sight are checked for the `benefited` receptors.
        """
        rows = {each.id: heights.get(each.id) or [0.0] * len(each.panels) for each in self.barriers}
        continued = self._continued(rows)
        found = [breach for each in self.barriers for breach in each.breaches(rows[each.id], continued[each.id])]
        for joint in self.joints:
            one, other = rows[joint.one.id], rows[joint.other.id]
            if exceeds(step := joint.step(one[joint.one_end], other[joint.other_end]), joint.max_step):
                own, theirs = joint.one_end % len(one) + 1, joint.other_end % len(other) + 1
                found.append(Breach("joint", joint.one.id, (own,), other=(joint.other.id, theirs), step=shown(step)))
        for line in self.sight_lines:
            if line.receptor in benefited and not line.broken_by(rows):
                barrier, panel, _ = line.screens[0]
                found.append(Breach("line_of_sight", barrier, (panel,), receptor=line.receptor))
        return tuple(found)

    def _continued(self, rows: Heights) -> dict[str, list[int]]:
        """By barrier, its ends (0, -1) beyond which the next panel that is no forced opening is built."""
        continued: dict[str, list[int]] = {each.id: [] for each in self.barriers}
        for chain in self.chains:
            sides = []
            for link in chain if len(chain) > 1 else ():
                each = self.barriers[link.barrier]
                pairs = zip(rows[each.id], each.panels, strict=True)
                if kept := [height for height, panel in pairs if height or not panel.opening]:
                    sides += [(each.id, end, kept[end]) for end in (-link.backward, link.backward - 1)]
            for (one, one_end, before), (other, other_end, after) in zip(sides[1::2], sides[2::2], strict=False):
                if before and after:
                    continued[one].append(one_end)
                    continued[other].append(other_end)
        return continued

    def level_topped(self) -> WallLimits:
        """The same limits, with each barrier held to one run of one height, or of one elevation if it is stepped."""
        return replace(self, barriers=tuple(replace(each, uniform=True, gaps=False) for each in self.barriers))


def _barrier_limits(study: Study, barrier: Barrier, caps: tuple[tuple[Limit, float], ...]) -> BarrierLimits:
    panels, berm = [], barrier.berm
    for price, options, (start, end), stated in zip(
        panel_prices(study, barrier),
        panel_options(barrier, study.units),
        barrier.panel_bases,
        limits_by_panel(barrier, study.units),
        strict=True,
    ):
        bases = start[2] + berm, end[2] + berm
        panels.append(PanelLimits(price.length, options, price, options, bases, stated))
    return BarrierLimits(
        id=barrier.id,
        panels=tuple(panels),
        options=barrier.options,
        caps=caps,
        max_step=barrier.max_step,
        gaps=barrier.gaps,
        least=study.local_policy.min_height,
        min_run=barrier.min_run,
        end_height=barrier.end_height,
        stepped=barrier.stepped,
    ).narrowed()
