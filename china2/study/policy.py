"""An agency's noise policy. This module holds its shape and arithmetic; every figure comes from YAML."""

from __future__ import annotations

import math
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, Self, get_args, overload

from pydantic import Field, NonNegativeFloat, PositiveFloat, model_validator

from china2.core.units import Units
from china2.study.frozen import Frozen, Measure
from china2.study.price_terms import HeightPremium, Rate

if TYPE_CHECKING:  # reading a study does not load numpy
    from china2.core.types import Flags, Floats

Group = Literal["impacted", "benefited", "first_row"]
Share = Annotated[float, Field(ge=0, le=1), Measure.SHARE]
Decibels = Annotated[PositiveFloat, Measure.LEVEL]
InteriorReduction = Annotated[NonNegativeFloat, Measure.LEVEL]
MaxHeight = Annotated[PositiveFloat, Measure.LENGTH]
UnitCost = Annotated[PositiveFloat, Measure.UNIT_COST]
Protected = Literal["A", "B", "C", "D", "E"]
"""The activity categories that have a criterion."""
Criteria = dict[Protected, Decibels]
RESIDENTIAL = "B"
HIGHEST_FLOOR = 200
Floor = Annotated[int, Field(ge=1, le=HIGHEST_FLOOR), Measure.COUNT]
"""A story of a building. The ground floor is 1."""
Voter = Literal["owner", "tenant", "impacted", "not_impacted", "first_row", "not_first_row"]
Baseline = Literal["no_wall", "old_wall"]

NOISE_DIGITS = 9
"""Decimal places beyond which a difference is floating-point noise: 66.1 - 56.1 must count as 10."""

ROUNDING_STEPS = {"none": 0.0, "tenth": 0.1, "whole": 1.0}


class ReductionTest(Frozen):
    """A reduction test: enough of the dwellings in every group of `among` must get `reduction`.

    Their number must reach both `share` and `count`, and zero never passes. `more_than` makes the share strict,
    or the count when the test has no share. Dwellings in a category without a criterion are in no group.
    """

    reduction: Decibels
    among: tuple[Group, ...] = ()
    share: Share | None = None
    count: Annotated[NonNegativeFloat, Measure.COUNT] | None = None
    more_than: bool = False
    floors: tuple[Floor, ...] = ()
    """The floors whose dwellings count; all of them if none is named."""


def on_floors(floor: int | None, floors: tuple[int, ...]) -> bool:
    """Whether a receptor counts in a test that names these floors. One with no floor is on the ground floor."""
    return not floors or (floor or 1) in floors


class Equivalence(Frozen):
    """Equivalent receptors: how much frontage, area or daily use of a park, trail or school counts as one dwelling."""

    frontage: Annotated[PositiveFloat, Measure.LENGTH] | None = None
    lot_area: Annotated[PositiveFloat, Measure.AREA] | None = None
    person_hours: Annotated[PositiveFloat, Measure.COUNT] | None = None
    categories: tuple[Protected, ...] = ()
    """The categories that it serves; all but the residential one if none is named."""
    rounding: Literal["none", "up", "nearest"] = "none"
    at_least: Annotated[NonNegativeFloat, Measure.COUNT] = 0.0

    @model_validator(mode="after")
    def _has_one_measure(self) -> Self:
        if [self.frontage, self.lot_area, self.person_hours].count(None) != 2:
            raise ValueError("give exactly one of frontage, lot_area and person_hours. List another entry for another.")
        return self

    @property
    def by(self) -> str:
        """The key, here and in a receptor, that holds the measure."""
        return "frontage" if self.frontage else "lot_area" if self.lot_area else "person_hours"

    @property
    def per(self) -> float:
        """How much of the measure makes one receptor."""
        return self.frontage or self.lot_area or self.person_hours or 1.0

    def serves(self, category: str | None) -> bool:
        return category in (self.categories or set(get_args(Protected)) - {RESIDENTIAL})

    def receptors(self, amount: float) -> float:
        """The equivalent receptors for so much of the measure."""
        exact = round(amount / self.per, NOISE_DIGITS - 3)  # a change of units leaves noise in both figures
        whole = {"up": math.ceil(exact), "nearest": math.floor(exact + 0.5)}
        return max(float(whole.get(self.rounding, exact)), self.at_least)


class AllowanceStep(Frozen):
    """From `at` decibels upward, a dwelling is allowed `add` dollars more. Only the highest step reached counts."""

    at: float
    add: NonNegativeFloat


class Allowance(Frozen):
    """Dollars added to a dwelling's cost limit as its build level, or its increase, grows: in steps or on a slope."""

    by: Literal["level", "increase"]
    steps: tuple[AllowanceStep, ...] = ()
    above: float | None = None
    per_db: NonNegativeFloat | None = None
    max_add: NonNegativeFloat | None = None

    @model_validator(mode="after")
    def _adds_something_definite(self) -> Self:
        if (self.above is None) != (self.per_db is None):
            raise ValueError("a slope needs both above and per_db. Add the one that is missing.")
        if not self.steps and self.per_db is None:
            raise ValueError("this allowance adds nothing. Give it steps, or above and per_db.")
        if len({step.at for step in self.steps}) < len(self.steps):
            raise ValueError("two steps start at the same figure. Remove one.")
        return self

    def added(self, decibels: float) -> float:
        """The dollars added at this level or increase."""
        reached = [step for step in self.steps if decibels >= step.at]
        added = max(reached, key=lambda step: step.at).add if reached else 0.0
        if self.above is not None and self.per_db is not None:
            added += self.per_db * max(0.0, decibels - self.above)
        return added if self.max_add is None else min(added, self.max_add)


class CostLimits(Frozen):
    """The cost limits for a wall. Every limit that is given must hold."""

    max_area_per_benefited: Annotated[PositiveFloat, Measure.AREA] | None = None
    max_cost_per_benefited: PositiveFloat | None = None
    max_cost_if_homes_predate_road: PositiveFloat | None = None
    """Takes the place of `max_cost_per_benefited` in a study with `homes_predate_road: true`."""
    allowances: tuple[Allowance, ...] = ()
    max_cost_per_db_per_benefited: PositiveFloat | None = None
    """The limit on cost over the sum, for benefited dwellings, of each one's (rounded) reduction."""
    max_cost_per_length: dict[Protected, Annotated[PositiveFloat, Measure.LENGTH_COST]] = Field(default_factory=dict)
    """Dollars for a unit of the wall's length. In these categories it takes the place of `max_cost_per_benefited`."""
    floors: tuple[Floor, ...] = ()
    """The floors whose benefited dwellings earn an allowance; all of them if none is named."""
    unit_cost: UnitCost | None = None
    berm_unit_cost: UnitCost | None = None
    structure_unit_cost: UnitCost | None = None
    absorptive_premium: Rate | None = None
    demolition_unit_cost: Rate | None = None
    height_premiums: tuple[HeightPremium, ...] = ()


class Vote(Frozen):
    """How the ballots of benefited dwellings are counted.

    A ballot weighs its role's weight times its dwelling's; a weight that is not listed is 1. The vote passes when
    `in_favour` of the weight counted says yes. It is valid only if `quorum` of the benefited dwellings answered.
    """

    weights: dict[Voter, PositiveFloat] = Field(default_factory=dict)
    in_favour: Share
    more_than: bool = False
    quorum: Share | None = None
    among: Literal["cast", "benefited"] | None = None
    """Among all `benefited`, a dwelling that did not answer weighs as an owner's ballot that is not in favor.
    None, where the policy does not say, counts as `cast`."""
    silence_is_consent: bool = False
    """Whether such a dwelling is in favor instead. The vote is then among all benefited, whatever `among` says."""

    def dwelling_weight(self, impacted: bool | None, first_row: bool) -> float:
        """What each ballot of a dwelling is multiplied by, beside the weight of its role."""
        weight = self.weights.get
        standing = weight("impacted" if impacted else "not_impacted", 1.0)
        return standing * weight("first_row" if first_row else "not_first_row", 1.0)

    @property
    def counts_silence(self) -> bool:
        return self.silence_is_consent or self.among == "benefited"


class Severity(Frozen):
    """An impact is severe this far above the criterion, or this far beyond a substantial increase."""

    above_criterion: NonNegativeFloat
    beyond_increase: NonNegativeFloat


class Policy(Frozen):
    """A complete policy. Lengths, areas and unit costs are in its own `units`."""

    name: str
    title: str = ""
    date: str = ""
    source: str = ""
    notes: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    """Keys whose values no public page confirmed, dotted: "approach", "criteria.D", "cost.unit_cost"."""

    units: Units = Units.US
    criteria: Criteria
    interior_reduction: InteriorReduction
    approach: NonNegativeFloat
    substantial_increase: PositiveFloat
    severity: Severity
    benefit: PositiveFloat
    rounding: Literal["none", "tenth", "whole"] = "none"
    feasibility: tuple[ReductionTest, ...]
    design_goal: tuple[ReductionTest, ...]
    cost: CostLimits
    max_height: MaxHeight | None = None
    min_height: MaxHeight | None = None
    """The least height of a panel that is built."""
    equivalent_receptors: tuple[Equivalence, ...] = ()
    """The first entry that fits a receptor gives its count."""
    replacement_baseline: Baseline | None = None
    """What the reduction of a wall that replaces another is measured from; None if the policy does not say."""
    vote: Vote | None = None

    assumed: tuple[str, ...] = Field(default=(), exclude=True)
    """Keys that a user's policy left out, and that were taken from the typical one."""
    file: Path | None = Field(default=None, exclude=True)
    """The user's file that it was read from, if any."""

    @property
    def counts_first_row(self) -> bool:
        """Whether any test looks at the first row."""
        return any("first_row" in test.among for test in (*self.feasibility, *self.design_goal))

    def rounded(self, decibels: float) -> float:
        """A level, or a difference of unrounded levels, as the policy compares it: rounded half up."""
        step = ROUNDING_STEPS[self.rounding]
        if step:
            decibels = math.floor(round(decibels / step, NOISE_DIGITS - 1) + 0.5) * step
        return round(decibels, NOISE_DIGITS)

    def least_reaching(self, threshold: float) -> float:
        """The smallest unrounded figure that counts as `threshold` or more."""
        step = ROUNDING_STEPS[self.rounding]
        if not step:
            return threshold
        return round((math.ceil(round(threshold / step, NOISE_DIGITS)) - 0.5) * step, NOISE_DIGITS)

    @overload
    def benefits(self, reduction: float) -> bool: ...
    @overload
    def benefits(self, reduction: Floats) -> Flags: ...
    def benefits(self, reduction: float | Floats) -> bool | Flags:
        """Whether an unrounded reduction, or each of an array of them, is a benefit."""
        return reduction >= self.least_reaching(self.benefit) - 10.0**-NOISE_DIGITS

    @property
    def required_reductions(self) -> list[float]:
        """The reductions that a benefit and each test ask for, from the least."""
        return sorted({self.benefit, *(test.reduction for test in (*self.feasibility, *self.design_goal))})

    @property
    def reduction_thresholds(self) -> list[float]:
        """The unrounded reductions at which a dwelling starts to count in some test."""
        return [self.least_reaching(each) for each in self.required_reductions]

    def cost_limit(self, build: float | None, existing: float | None, homes_predate_road: bool) -> float | None:
        """The dollars allowed for one benefited dwelling with these levels; None when the policy sets no such limit."""
        limit = (homes_predate_road and self.cost.max_cost_if_homes_predate_road) or self.cost.max_cost_per_benefited
        if limit is None or build is None:
            return limit
        figures = {"level": build, "increase": None if existing is None else build - existing}
        for allowance in self.cost.allowances:
            if (figure := figures[allowance.by]) is not None:
                limit += allowance.added(self.rounded(figure))
        return limit

    def length_rate(self, category: str | None) -> float | None:
        """The dollars allowed for a unit of wall length in a category; None where the limit is for each dwelling."""
        return next((rate for key, rate in self.cost.max_cost_per_length.items() if key == category), None)

    def in_units(self, units: Units) -> Policy:
        """The same policy with its lengths, areas and unit costs in other units."""
        if units is self.units:
            return self
        length = self.units.metres / units.metres

        def scaled(value: float | None, power: int) -> float | None:
            return None if value is None else value * length**power

        cost = self.cost.replace(
            max_area_per_benefited=scaled(self.cost.max_area_per_benefited, 2),
            unit_cost=scaled(self.cost.unit_cost, -2),
            berm_unit_cost=scaled(self.cost.berm_unit_cost, -2),
            structure_unit_cost=scaled(self.cost.structure_unit_cost, -2),
            absorptive_premium=scaled(self.cost.absorptive_premium, -2),
            demolition_unit_cost=scaled(self.cost.demolition_unit_cost, -2),
            height_premiums=tuple(
                step.replace(above=scaled(step.above, 1), add=scaled(step.add, -2))
                for step in self.cost.height_premiums
            ),
            max_cost_per_length={key: rate / length for key, rate in self.cost.max_cost_per_length.items()},
        )
        max_height, min_height = (
            None if height is None else units.length_from(height, self.units)
            for height in (self.max_height, self.min_height)
        )
        equivalents = tuple(
            each.replace(frontage=scaled(each.frontage, 1), lot_area=scaled(each.lot_area, 2))
            for each in self.equivalent_receptors
        )
        return self.replace(
            units=units, cost=cost, max_height=max_height, min_height=min_height, equivalent_receptors=equivalents
        )
