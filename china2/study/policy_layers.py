"""What one policy file states, and how that is laid over the policy that it starts from."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import Field, NonNegativeFloat, PositiveFloat

from china2.study.frozen import Frozen
from china2.study.policy import CostLimits, Policy, ReductionTest, Severity, Vote
from china2.study.units import Units

LABELS = ("name", "title", "date", "source", "notes", "unconfirmed")
"""The keys that describe a policy and decide nothing."""


class Layer(Frozen):
    """The keys of one file. Any may be left out, which `model_fields_set` tells from a stated null."""

    extends: str | None = None
    name: str = ""
    title: str = ""
    date: str = ""
    source: str = ""
    notes: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    units: Units | None = None
    criteria: dict[Literal["A", "B", "C", "D", "E"], PositiveFloat] = Field(default_factory=dict)
    interior_reduction: NonNegativeFloat | None = None
    approach: NonNegativeFloat | None = None
    substantial_increase: PositiveFloat | None = None
    severity: Severity | None = None
    benefit: PositiveFloat | None = None
    rounding: Literal["none", "tenth", "whole"] | None = None
    feasibility: tuple[ReductionTest, ...] | None = None
    design_goal: tuple[ReductionTest, ...] | None = None
    cost: CostLimits | None = None
    max_height: PositiveFloat | None = None
    vote: Vote | None = None

    def stated(self) -> dict[str, Any]:
        """The values that this file sets. A null clears a height limit or a vote, and elsewhere says nothing."""
        values = self.model_dump(exclude_unset=True, exclude={"extends", "units", *LABELS})
        return {key: value for key, value in values.items() if value is not None or key in ("max_height", "vote")}


def extended(layer: Layer, parent: dict[str, Any]) -> dict[str, Any]:
    """The data of a policy that names its parent. Criteria and cost merge key by key; other keys are replaced."""
    stated = layer.stated()
    data = {**parent, **stated}
    replaced = set(stated) - {"criteria", "cost"}
    for key in ("criteria", "cost"):
        if key in stated:
            data[key] = {**parent.get(key, {}), **stated[key]}
            replaced |= {f"{key}.{inner}" for inner in stated[key]}
    doubts = [key for key in parent["unconfirmed"] if key not in replaced and key.split(".")[0] not in replaced]
    data["unconfirmed"] = _each_once(*layer.unconfirmed, *doubts)
    data["notes"] = _each_once(*layer.notes, *parent["notes"])
    return data


def completed(layer: Layer, typical: Policy) -> dict[str, Any]:
    """The data of a policy that names no parent. The typical policy fills its gaps, and `assumed` lists them."""
    stated = layer.stated()
    parent = typical.in_units(layer.units or Units.US).model_dump(exclude={"notes"})
    given = {*stated, *LABELS, "units", "criteria"}
    assumed = [key for key, value in parent.items() if key not in given and value is not None]
    if "cost" in stated:
        parent["cost"] = {"unit_cost": parent["cost"]["unit_cost"]}
        if "unit_cost" not in stated["cost"] and typical.cost.unit_cost is not None:
            assumed.append("cost.unit_cost")
    elif typical.cost.unit_cost is not None:
        assumed.append("cost.unit_cost")
    return {**extended(layer, {**parent, "notes": ()}), "assumed": tuple(assumed)}


def _each_once(*words: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(words))
