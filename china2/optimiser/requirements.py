"""A policy's tests, and the user's wishes, as arrays over the receptors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from china2.core.types import Flags, Floats
from china2.study.model import Study
from china2.study.policy import NOISE_DIGITS, Policy, ReductionTest

TIE = 10.0**-NOISE_DIGITS
"""Figures this close are equal."""


@dataclass(frozen=True, eq=False)
class ReceptorWeights:
    """What the rules decided of each receptor. `dwellings` is 0 for a receptor that counts for nothing."""

    dwellings: Floats
    impacted: Flags
    first_row: Flags


@dataclass(frozen=True, eq=False)
class ReductionRequirement:
    """Enough of a pool of receptors must each reach a reduction: `share` of the pool, `count`, and more than none."""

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
    """The wall's area or cost may not pass what its benefited receptors earn between them."""

    on_area: bool
    earns: Floats
    """[receptor]: the area or dollars that each earns when benefited."""
    per_decibel: bool = False
    """Whether that is earned for each decibel of its rounded reduction."""


@dataclass(frozen=True, eq=False)
class VoteRequirement:
    """The ballots, as what each receptor adds to the count when it is benefited."""

    cast: Floats
    support: Floats
    """The weight in favour, less the share of the weight cast that the vote needs."""
    turnout: Floats
    """The dwellings that answered, less the share of the dwellings that the quorum needs."""
    more_than: bool


def policy_requirements(policy: Policy, standing: ReceptorWeights) -> tuple[ReductionRequirement, ...]:
    """The tests of feasibility, then those of the design goal."""
    named = (("feasibility", policy.feasibility), ("design_goal", policy.design_goal))
    return tuple(_quota(name, test, policy, standing) for name, tests in named for test in tests)


def _quota(name: str, test: ReductionTest, policy: Policy, standing: ReceptorWeights) -> ReductionRequirement:
    weights = standing.dwellings.copy()
    if "impacted" in test.among:
        weights *= standing.impacted
    if "first_row" in test.among:
        weights *= standing.first_row
    among_benefited = "benefited" in test.among
    least = policy.least_reaching(max(test.reduction, policy.benefit) if among_benefited else test.reduction)
    return ReductionRequirement(
        name, np.full(len(weights), least), weights, among_benefited, test.share, test.count, test.more_than
    )


def cost_limits(study: Study, standing: ReceptorWeights, build_energy: Floats) -> tuple[CostRequirement, ...]:
    """Each of the policy's limits on area and cost."""
    policy = study.local_policy
    limits = []
    if policy.cost.max_area_per_benefited is not None:
        limits.append(CostRequirement(True, standing.dwellings * policy.cost.max_area_per_benefited))
    predate = bool(study.homes_predate_road)
    if policy.cost_limit(None, None, predate) is not None:
        builds = [float(10 * np.log10(energy)) if energy > 0 else None for energy in build_energy]
        each = [
            policy.cost_limit(build if receptor.build is None else receptor.build, receptor.existing, predate)
            for receptor, build in zip(study.receptors, builds, strict=True)
        ]
        limits.append(CostRequirement(False, standing.dwellings * np.array(each, dtype=float)))
    if policy.cost.max_cost_per_db_per_benefited is not None:
        limits.append(
            CostRequirement(False, standing.dwellings * policy.cost.max_cost_per_db_per_benefited, per_decibel=True)
        )
    return tuple(limits)


def vote_requirement(study: Study, standing: ReceptorWeights) -> VoteRequirement | None:
    """The vote as a test of walls; None when the policy has no vote or the study no ballots."""
    vote = study.policy.vote
    if vote is None or not study.ballots:
        return None
    places = {receptor.id: place for place, receptor in enumerate(study.receptors)}
    cast, in_favour, answered = np.zeros((3, len(places)))
    for ballot in study.ballots:
        place = places[ballot.receptor]
        weight = ballot.count * vote.weights.get(ballot.role, 1.0)
        weight *= vote.weights.get("impacted" if standing.impacted[place] else "not_impacted", 1.0)
        cast[place] += weight
        in_favour[place] += weight * ballot.in_favour
        answered[place] += ballot.count
    counted = standing.dwellings > 0
    turnout = np.minimum(answered, standing.dwellings) - (vote.quorum or 0.0) * standing.dwellings
    return VoteRequirement(cast * counted, (in_favour - vote.in_favour * cast) * counted, turnout, vote.more_than)
