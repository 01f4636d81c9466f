"""A design problem: the walls that are allowed, and a policy's tests and the user's wishes as arrays over receptors."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Literal

import numpy as np

from china2.acoustics.contributions import Contributions
from china2.core.errors import InputError, suggest
from china2.core.phrases import dollars
from china2.core.types import Flags, Floats
from china2.optimiser.allowed_walls import AllowedWalls, Slots
from china2.optimiser.conflicts import refuse_conflicts
from china2.optimiser.sight import SightRequirement
from china2.study.model import Study
from china2.study.policy import NOISE_DIGITS, ROUNDING_STEPS, ReductionTest, on_floors
from china2.study.wall_limits import SightLine, WallLimits, Wishes

TIE = 10.0**-NOISE_DIGITS
"""Figures this close are equal."""
QUIETEST = 1e-30
"""The least share of its build energy that a receptor is taken to keep, so that silence has a level."""

Aim = Literal["protect", "cheapest", "goals"]
TrueEnergy = Callable[[Slots], Floats]


@dataclass(frozen=True, eq=False)
class ReceptorWeights:
    """What the rules decided of each receptor. `dwellings` is 0 for a receptor that counts for nothing."""

    dwellings: Floats
    impacted: Flags
    first_row: Flags
    categories: tuple[str | None, ...] = ()
    """Each one's activity category. Only a limit by category needs them."""


@dataclass(frozen=True, eq=False)
class ReductionRequirement:
    """A quota: `share` of a pool of receptors, `count`, and at least one, must each reach a reduction."""

    name: str
    """feasibility, design_goal, goals or must_benefit."""
    decibels: Floats
    """[receptor]: the least unrounded reduction that counts."""
    weights: Floats
    """[receptor]: what each counts for; 0 outside the pool."""
    among_benefited: bool = False
    """Whether the pool shrinks to those that the wall benefits."""
    share: float | None = None
    count: float | None = None
    more_than: bool = False

    def met(self, reached: Floats, pool: Floats) -> Flags:
        """Whether these weights are enough out of these pools."""
        met: Flags = reached > TIE
        if self.share is not None:
            met &= reached - self.share * pool > (TIE if self.more_than else -TIE)
        if self.count is not None:
            met &= reached - self.count > (TIE if self.more_than and self.share is None else -TIE)
        return met

    def needed(self, pool: Floats) -> Floats:
        """The weight to reach. Where the test is strict, it must be passed."""
        return np.maximum((self.share or 0.0) * pool, self.count or 0.0)


@dataclass(frozen=True, eq=False)
class CostRequirement:
    """A limit: the wall's area or cost may not exceed the total allowance of its benefited receptors."""

    on_area: bool
    earns: Floats
    """[receptor]: the area or dollars that each earns when benefited."""
    per_decibel: bool = False
    """Whether that is earned for each decibel of its rounded reduction."""
    by_length: LengthAllowance | None = None
    """The part of `earns` that is paid by the wall's length, and so is earned only as far as the wall is built."""


@dataclass(frozen=True, eq=False)
class LengthAllowance:
    """Dollars for a unit of length, [receptor], and the most that each can earn by it; 0 where it earns otherwise.

    Together the benefited earn no more than the wall's built length at the highest of their rates.
    """

    rates: Floats
    earns: Floats


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that the search needs, as arrays. Build one with `Problem.of`.

    Ballots are no part of it: a search that saw them would shed homes to silence their votes.
    """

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
    true_energy: TrueEnergy | None
    """The full model's energy at each receptor behind a wall. It is needed when the table's sums are not exact."""
    sight: SightRequirement | None = None
    """It limits the walls that are allowed, so it stays whatever else is asked."""

    @classmethod
    def of(
        cls,
        study: Study,
        table: Contributions,
        standing: ReceptorWeights,
        aim: Aim = "protect",
        wishes: Wishes | None = None,
        true_energy: TrueEnergy | None = None,
        sight_lines: Sequence[SightLine] = (),
    ) -> Problem:
        """The problem of reaching this aim in this study."""
        wishes = wishes or Wishes()
        policy = study.local_policy
        walls = AllowedWalls(WallLimits.of(study, wishes, sight_lines), table)
        refuse_conflicts(study, walls, table)
        build_energy = table.build_energy
        benefit = policy.least_reaching(policy.benefit)
        by_policy = aim != "goals"
        tests = (("feasibility", policy.feasibility), ("design_goal", policy.design_goal))
        quotas = tuple(_quota(name, test, study, standing) for name, own in tests for test in own)
        limits = _cost_limits(study, standing, build_energy) if by_policy else ()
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
            quotas=(quotas if by_policy else _goals(study, table)) + _must_benefit(table, wishes, benefit),
            limits=limits,
            true_energy=cache(true_energy) if true_energy else None,
            sight=SightRequirement.of(walls, table, policy.least_reaching(policy.benefit) - TIE),
        )

    def asking_only(self, *quotas: ReductionRequirement) -> Problem:
        """The cheapest of the same walls that meets these quotas, with no other test and no budget."""
        wishes = replace(self.wishes, max_cost=None, must_benefit=())
        return replace(self, aim="cheapest", wishes=wishes, quotas=quotas, limits=())

    def benefiting(self, dwellings: Floats, count: float) -> Problem:
        """The cheapest wall that passes, and that benefits at least `count` of these dwellings, [receptor]."""
        quota = ReductionRequirement("count", np.full(len(dwellings), self.benefit), dwellings, count=count)
        return replace(self, aim="cheapest", quotas=(*self.quotas, quota) if count > 0 else self.quotas)

    def without(self, test: str) -> Problem:
        """The problem with no test of this name."""
        quotas = tuple(quota for quota in self.quotas if quota.name != test)
        lighter = replace(self, quotas=quotas)
        return replace(lighter, limits=()) if test == "cost" else lighter

    def reductions(self, energy: Floats) -> Floats:
        """The reductions that go with these energies, [..., receptor]; 0 where they cannot be determined."""
        kept = np.divide(energy, self.build_energy, out=np.ones_like(energy), where=self.known)
        reductions: Floats = -10 * np.log10(np.maximum(kept, QUIETEST))
        return reductions

    def threshold(self, decibels: Floats) -> Floats:
        """[receptor]: the most energy that gives these reductions."""
        return np.where(self.known, self.build_energy, 1.0) * np.maximum(10 ** (-(decibels - TIE) / 10), QUIETEST)

    def in_words(self, price: float) -> str:
        """A price, in dollars or as area."""
        return dollars(price) if self.walls.priced else f"{price:,.0f} {self.study.units.area}"

    @property
    def has_walls(self) -> bool:
        """False when some barrier must be built, and the height cap or the step at a joint leaves it no way to be."""
        return all(self.walls.choices_of)

    @property
    def panel_count(self) -> int:
        return len(self.table.panels)

    @property
    def price(self) -> Floats:
        """[panel, slot]: what is minimized."""
        return self.walls.price

    @cached_property
    def built_length(self) -> Floats:
        """[panel, slot]: the length that is built."""
        return self.walls.lengths[:, None] * (self.walls.heights > 0)

    @cached_property
    def known(self) -> Flags:
        """[receptor]: whether a wall's reduction can be determined."""
        return self.table.known & (self.build_energy > 0)

    @cached_property
    def protected(self) -> Floats:
        """[receptor]: its impacted dwellings, which `protect` counts."""
        return self.standing.dwellings * self.standing.impacted


def _dwellings_on(floors: tuple[int, ...], study: Study, standing: ReceptorWeights) -> Floats:
    return np.where([on_floors(each.floor, floors) for each in study.receptors], standing.dwellings, 0.0)


def _quota(name: str, test: ReductionTest, study: Study, standing: ReceptorWeights) -> ReductionRequirement:
    policy, weights = study.policy, _dwellings_on(test.floors, study, standing)
    if "impacted" in test.among:
        weights *= standing.impacted
    if "first_row" in test.among:
        weights *= standing.first_row
    among_benefited = "benefited" in test.among
    least = policy.least_reaching(max(test.reduction, policy.benefit) if among_benefited else test.reduction)
    return ReductionRequirement(
        name, np.full(len(weights), least), weights, among_benefited, test.share, test.count, test.more_than
    )


def _cost_limits(study: Study, standing: ReceptorWeights, build_energy: Floats) -> tuple[CostRequirement, ...]:
    """Each of the policy's limits on area and cost."""
    policy = study.local_policy
    limits, dwellings = [], _dwellings_on(policy.cost.floors, study, standing)
    if policy.cost.max_area_per_benefited is not None:
        limits.append(CostRequirement(True, dwellings * policy.cost.max_area_per_benefited))
    predate = bool(study.homes_predate_road)
    if policy.cost_limit(None, None, predate) is not None:
        builds = [float(10 * np.log10(energy)) if energy > 0 else None for energy in build_energy]
        each = [
            policy.cost_limit(build if receptor.build is None else receptor.build, receptor.existing, predate)
            for receptor, build in zip(study.receptors, builds, strict=True)
        ]
        earns = dwellings * np.array(each, dtype=float)
        if (by_length := _length_allowance(study, standing, dwellings)) is not None:
            earns = np.where(by_length.rates > 0, by_length.earns, earns)
        limits.append(CostRequirement(False, earns, by_length=by_length))
    if policy.cost.max_cost_per_db_per_benefited is not None:
        limits.append(CostRequirement(False, dwellings * policy.cost.max_cost_per_db_per_benefited, per_decibel=True))
    return tuple(limits)


def _length_allowance(study: Study, standing: ReceptorWeights, dwellings: Floats) -> LengthAllowance | None:
    """What receptors earn by the wall's length, each as far as its frontage; None if none does."""
    policy = study.local_policy
    rates = np.array([policy.length_rate(category) or 0.0 for category in standing.categories])
    if not rates.any():
        return None
    rates, longest = rates * (dwellings > 0), sum(sum(barrier.panel_lengths) for barrier in study.proposed)
    return LengthAllowance(rates, rates * [min(each.frontage or longest, longest) for each in study.receptors])


def _goals(study: Study, table: Contributions) -> tuple[ReductionRequirement, ...]:
    wanted = np.array([receptor.goal is not None for receptor in study.receptors], dtype=bool)
    for place in np.flatnonzero(wanted & ~table.known):
        raise InputError(
            "It has a goal, but the reduction that a wall gives it cannot be determined",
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
        place = place_of(receptor, table.receptors)
        if not table.known[place]:
            cause = f"{receptor} must be benefited, but the reduction that a wall gives it cannot be determined"
            raise InputError(cause, remedy="Give it a position or contributions, or do not ask for it.")
        weights[place] = 1.0
    return (ReductionRequirement("must_benefit", np.full(len(weights), benefit), weights, share=1.0),)


def place_of(receptor: str, names: Sequence[str]) -> int:
    """A receptor's index in a study. An unknown receptor is an error."""
    if receptor not in names:
        raise InputError(f'There is no receptor "{receptor}"', remedy=suggest(receptor, names))
    return names.index(receptor)
