"""A design problem: the walls that are allowed, what each costs, and what it must achieve."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from china2.acoustics.contributions import Contributions
from china2.core.errors import InputError, suggest
from china2.core.phrases import dollars
from china2.core.types import Flags, Floats
from china2.optimiser.allowed_walls import AllowedWalls, Slots, SlotsLike
from china2.optimiser.requirements import (
    CostRequirement,
    ReceptorWeights,
    ReductionRequirement,
    VoteRequirement,
    cost_limits,
    policy_requirements,
    vote_requirement,
)
from china2.study.model import Study
from china2.study.policy import ROUNDING_STEPS
from china2.study.wall_limits import WallLimits, Wishes

__all__ = ["Aim", "Problem", "ReceptorWeights", "Slots", "SlotsLike"]

Aim = Literal["protect", "cheapest", "goals"]


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that the search needs, as arrays. Build one with `Problem.of`."""

    study: Study
    table: Contributions
    standing: ReceptorWeights
    aim: Aim
    wishes: Wishes
    walls: AllowedWalls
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
        walls = AllowedWalls(WallLimits.of(study, wishes), table)
        build_energy = table.build_energy
        benefit = policy.least_reaching(policy.benefit)
        by_policy = aim != "goals"
        quotas = policy_requirements(policy, standing) if by_policy else _goals(study, table)
        limits = cost_limits(study, standing, build_energy) if by_policy else ()
        if not walls.priced and (wishes.max_cost is not None or not all(limit.on_area for limit in limits)):
            cause = "A limit in dollars cannot be tested without a unit cost"
            raise InputError(cause, file=study.file, remedy="Give each barrier, or the policy's cost, a unit_cost.")
        return cls(
            study=study,
            table=table,
            standing=standing,
            aim=aim,
            wishes=wishes,
            walls=walls,
            build_energy=build_energy,
            benefit=benefit,
            rounding_step=ROUNDING_STEPS[policy.rounding],
            quotas=quotas + _must_benefit(table, wishes, benefit),
            limits=limits,
            poll=vote_requirement(study, standing) if by_policy else None,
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
        return dollars(price) if self.walls.priced else f"{price:,.0f} {self.study.units.area}"

    @property
    def has_walls(self) -> bool:
        """False when some barrier must be built, and all its options are above the height cap."""
        return all(self.walls.choices_of)

    @property
    def panel_count(self) -> int:
        return len(self.table.panels)

    @property
    def price(self) -> Floats:
        """[panel, slot]: what is minimized."""
        return self.walls.price

    @cached_property
    def known(self) -> Flags:
        """[receptor]: whether a wall's reduction can be told."""
        return self.table.known & (self.build_energy > 0)

    @cached_property
    def protected(self) -> Floats:
        """[receptor]: its impacted dwellings, which `protect` counts."""
        return self.standing.dwellings * self.standing.impacted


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
