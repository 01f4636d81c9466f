"""A design problem: the walls that are allowed, what each costs, and what it must achieve."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from china2.acoustics.contributions import Contributions
from china2.core.errors import InputError, suggest
from china2.core.phrases import dollars
from china2.core.types import Flags, Floats
from china2.optimiser.requirements import (
    CostRequirement,
    ReceptorWeights,
    ReductionRequirement,
    VoteRequirement,
    cost_limits,
    policy_quotas,
    poll_of,
)
from china2.study.model import Study
from china2.study.policy import ROUNDING_STEPS

__all__ = ["Aim", "Line", "Problem", "ReceptorWeights", "Slots", "SlotsLike", "Wishes"]

Aim = Literal["protect", "cheapest", "goals"]
Slots = tuple[int, ...]
"""A wall: one slot of the contributions table for each proposed panel. Slot 0 is not built."""
SlotsLike = Sequence[int] | NDArray[np.intp]

HEIGHT_TOLERANCE = 1e-6
"""Heights this close are equal, whatever a change of units did to them."""


@dataclass(frozen=True)
class Wishes:
    """What the user asks beyond the policy: a height cap, a budget in dollars, and receptors' ids to benefit."""

    max_height: float | None = None
    max_cost: float | None = None
    must_benefit: tuple[str, ...] = ()


@dataclass(frozen=True)
class Line:
    """One proposed barrier: panels `start` up to but not including `stop`, which share their slots."""

    id: str
    start: int
    stop: int
    heights: tuple[float, ...]
    """The height of each slot."""
    choices: tuple[int, ...]
    """The slots that may be chosen, ascending. 0 is among them only if a panel may be left out."""
    max_step: float
    gaps: bool

    @property
    def panels(self) -> range:
        return range(self.start, self.stop)

    @cached_property
    def built_choices(self) -> tuple[int, ...]:
        return tuple(slot for slot in self.choices if slot)

    @cached_property
    def adjoining(self) -> Flags:
        """[slot, slot]: `may_adjoin` as a table."""
        slots = range(len(self.heights))
        return np.array([[self.may_adjoin(one, other) for other in slots] for one in slots])

    def may_adjoin(self, one: int, other: int) -> bool:
        """Whether neighbours in these slots keep the step limit. An end may be any height."""
        step = abs(self.heights[one] - self.heights[other])
        return not one or not other or step <= self.max_step + HEIGHT_TOLERANCE


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that the search needs, as arrays. Build one with `Problem.of`."""

    study: Study
    table: Contributions
    standing: ReceptorWeights
    aim: Aim
    wishes: Wishes
    lines: tuple[Line, ...]
    area: Floats
    """[panel, slot]"""
    price: Floats
    """[panel, slot]: what is minimised. Dollars when `priced`, otherwise area."""
    priced: bool
    build_energy: Floats
    benefit: float
    """The least unrounded reduction that counts as a benefit."""
    rounding_step: float
    quotas: tuple[ReductionRequirement, ...]
    limits: tuple[CostRequirement, ...]
    poll: VoteRequirement | None

    @classmethod
    def of(
        cls,
        study: Study,
        table: Contributions,
        standing: ReceptorWeights,
        aim: Aim = "protect",
        wishes: Wishes | None = None,
    ) -> Problem:
        """The problem of reaching this aim in this study."""
        wishes = wishes or Wishes()
        policy = study.local_policy
        standing = ReceptorWeights(
            np.asarray(standing.dwellings, dtype=float),
            np.asarray(standing.impacted, dtype=bool),
            np.asarray(standing.first_row, dtype=bool),
        )
        lines = _lines(study, table, wishes)
        area, cost = _area_and_cost(study, lines, table)
        build_energy = table.build_energy
        benefit = policy.least_reaching(policy.benefit)
        by_policy = aim != "goals"
        quotas = policy_quotas(policy, standing) if by_policy else _goals(study, table)
        limits = cost_limits(study, standing, build_energy) if by_policy else ()
        if cost is None and (wishes.max_cost is not None or not all(limit.on_area for limit in limits)):
            cause = "A limit in dollars cannot be tested without a unit cost"
            raise InputError(cause, file=study.file, remedy="Give each barrier, or the policy's cost, a unit_cost.")
        return cls(
            study=study,
            table=table,
            standing=standing,
            aim=aim,
            wishes=wishes,
            lines=lines,
            area=area,
            price=area if cost is None else cost,
            priced=cost is not None,
            build_energy=build_energy,
            benefit=benefit,
            rounding_step=ROUNDING_STEPS[policy.rounding],
            quotas=quotas + _must_benefit(table, wishes, benefit),
            limits=limits,
            poll=poll_of(study, standing) if by_policy else None,
        )

    def wishing(self, wishes: Wishes, aim: Aim | None = None) -> Problem:
        """The same study under other wishes, and perhaps another aim."""
        return Problem.of(self.study, self.table, self.standing, aim or self.aim, wishes)

    def asking_only(self, *quotas: ReductionRequirement) -> Problem:
        """The cheapest of the same walls that meets these quotas, with no other test and no budget."""
        wishes = replace(self.wishes, max_cost=None, must_benefit=())
        return replace(self, aim="cheapest", wishes=wishes, quotas=quotas, limits=(), poll=None)

    def benefiting(self, dwellings: Floats, count: float) -> Problem:
        """The cheapest wall that passes, and that benefits at least `count` of these dwellings, [receptor]."""
        quota = ReductionRequirement("count", np.full(len(dwellings), self.benefit), dwellings, count=count)
        return replace(self, aim="cheapest", quotas=(*self.quotas, quota) if count > 0 else self.quotas)

    def without(self, test: str) -> Problem:
        """The problem with no test of this name."""
        quotas = tuple(quota for quota in self.quotas if quota.name != test)
        lighter = replace(self, quotas=quotas, poll=None if test == "vote" else self.poll)
        return replace(lighter, limits=()) if test == "cost" else lighter

    def place_of(self, receptor: str) -> int:
        return _place_of(self.table, receptor)

    def in_words(self, price: float) -> str:
        """A price, in dollars or as area."""
        return dollars(price) if self.priced else f"{price:,.0f} {self.study.units.area}"

    @property
    def has_walls(self) -> bool:
        """False when some barrier must be built, and all its options are above the height cap."""
        return all(line.choices for line in self.lines)

    @property
    def panel_count(self) -> int:
        return len(self.table.panels)

    @cached_property
    def line_of(self) -> tuple[Line, ...]:
        """[panel]: its barrier."""
        return tuple(line for line in self.lines for _ in line.panels)

    @cached_property
    def choices(self) -> Flags:
        """[panel, slot]: whether it may be chosen."""
        choices = np.zeros(self.area.shape, dtype=bool)
        for line in self.lines:
            choices[line.start : line.stop, list(line.choices)] = True
        return choices

    @cached_property
    def known(self) -> Flags:
        """[receptor]: whether a wall's reduction can be told."""
        return self.table.known & (self.build_energy > 0)

    @cached_property
    def protected(self) -> Floats:
        """[receptor]: its impacted dwellings, which `protect` counts."""
        return self.standing.dwellings * self.standing.impacted


def _lines(study: Study, table: Contributions, wishes: Wishes) -> tuple[Line, ...]:
    caps = [cap for cap in (study.local_policy.max_height, wishes.max_height) if cap is not None]
    cap = min(caps, default=np.inf) + HEIGHT_TOLERANCE
    lines, start = [], 0
    for barrier in study.proposed:
        heights = table.heights[start]
        choices = tuple(
            slot
            for slot, height in enumerate(heights)
            if height <= cap and any(abs(height - option) <= HEIGHT_TOLERANCE for option in barrier.options)
        )
        stop = start + barrier.panel_count
        lines.append(Line(barrier.id, start, stop, heights, choices, barrier.max_step, barrier.gaps))
        start = stop
    return tuple(lines)


def _area_and_cost(study: Study, lines: tuple[Line, ...], table: Contributions) -> tuple[Floats, Floats | None]:
    area, cost = np.zeros((2, *table.energy.shape[1:]))
    unit_costs = [study.unit_cost(barrier) for barrier in study.proposed]
    for line, barrier, unit_cost in zip(lines, study.proposed, unit_costs, strict=True):
        heights = np.pad(line.heights, (0, area.shape[1] - len(line.heights)), mode="edge")
        area[line.start : line.stop] = np.outer(barrier.panel_lengths, heights)
        cost[line.start : line.stop] = area[line.start : line.stop] * (unit_cost or 0.0)
    return area, None if None in unit_costs else cost


def _goals(study: Study, table: Contributions) -> tuple[ReductionRequirement, ...]:
    wanted = np.array([receptor.goal is not None for receptor in study.receptors], dtype=bool)
    for place in np.flatnonzero(wanted & ~table.known):
        raise InputError(
            "It has a goal, but the reduction that a wall gives it cannot be told",
            file=study.file,
            place=f"receptor {study.receptors[place].id}",
            remedy="Give it a position or contributions, or take its goal away.",
        )
    goals = np.array([receptor.goal or 0.0 for receptor in study.receptors])
    return (ReductionRequirement("goals", goals, wanted.astype(float), share=1.0),) if wanted.any() else ()


def _must_benefit(table: Contributions, wishes: Wishes, benefit: float) -> tuple[ReductionRequirement, ...]:
    if not wishes.must_benefit:
        return ()
    weights = np.zeros(len(table.receptors))
    for receptor in wishes.must_benefit:
        place = _place_of(table, receptor)
        if not table.known[place]:
            cause = f"{receptor} must be benefited, but the reduction that a wall gives it cannot be told"
            raise InputError(cause, remedy="Give it a position or contributions, or do not ask for it.")
        weights[place] = 1.0
    return (ReductionRequirement("must_benefit", np.full(len(weights), benefit), weights, share=1.0),)


def _place_of(table: Contributions, receptor: str) -> int:
    if receptor not in table.receptors:
        raise InputError(f'There is no receptor "{receptor}"', remedy=suggest(receptor, table.receptors))
    return table.receptors.index(receptor)
