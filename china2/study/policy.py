"""An agency's noise policy. This module holds its shape and arithmetic; every figure comes from YAML."""

from __future__ import annotations

import math
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, Self, overload

from pydantic import Field, NonNegativeFloat, PositiveFloat, model_validator

from china2.core.units import Units
from china2.study.frozen import Frozen, Measure

if TYPE_CHECKING:  # reading a study does not load numpy
    from china2.core.types import Flags, Floats

Group = Literal["impacted", "benefited", "first_row"]
Share = Annotated[float, Field(ge=0, le=1), Measure.SHARE]
Decibels = Annotated[PositiveFloat, Measure.LEVEL]
InteriorReduction = Annotated[NonNegativeFloat, Measure.LEVEL]
MaxHeight = Annotated[PositiveFloat, Measure.LENGTH]
UnitCost = Annotated[PositiveFloat, Measure.UNIT_COST]
Criteria = dict[Literal["A", "B", "C", "D", "E"], Decibels]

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
    unit_cost: UnitCost | None = None
    berm_unit_cost: UnitCost | None = None
    structure_unit_cost: UnitCost | None = None


class Vote(Frozen):
    """How the ballots of benefited dwellings are counted.

    A ballot weighs its role's weight times its dwelling's; a weight that is not listed is 1. The vote passes when
    `in_favour` of the weight cast says yes. It is valid only if `quorum` of the benefited dwellings answered.
    """

    weights: dict[Literal["owner", "tenant", "impacted", "not_impacted"], PositiveFloat] = Field(default_factory=dict)
    in_favour: Share
    more_than: bool = False
    quorum: Share | None = None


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
        )
        max_height = None if self.max_height is None else units.length_from(self.max_height, self.units)
        return self.replace(units=units, cost=cost, max_height=max_height)
