"""What one policy file states, and how that is laid over the policy that it starts from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

from pydantic import Field, NonNegativeFloat, PositiveFloat

from china2.core.errors import suggest
from china2.core.units import Units
from china2.parsing.coercion import check_format, forgive, validated
from china2.parsing.document import Document, key_in
from china2.study.frozen import Frozen
from china2.study.policy import (
    CostLimits,
    Criteria,
    InteriorReduction,
    MaxHeight,
    Policy,
    ReductionTest,
    Severity,
    Vote,
)

LABELS = ("name", "title", "date", "source", "notes", "unconfirmed")
"""The keys that describe a policy and decide nothing."""
_MERGED = ("criteria", "cost")
_REMOVABLE = ("max_height", "vote")


class PolicyLayer(Frozen):
    """The keys of one file. Any may be left out, which `model_fields_set` tells from a stated null."""

    extends: str | None = None
    name: str = ""
    title: str = ""
    date: str = ""
    source: str = ""
    notes: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    units: Units | None = None
    criteria: Criteria = Field(default_factory=dict)
    interior_reduction: InteriorReduction | None = None
    approach: NonNegativeFloat | None = None
    substantial_increase: PositiveFloat | None = None
    severity: Severity | None = None
    benefit: PositiveFloat | None = None
    rounding: Literal["none", "tenth", "whole"] | None = None
    feasibility: tuple[ReductionTest, ...] | None = None
    design_goal: tuple[ReductionTest, ...] | None = None
    cost: CostLimits | None = None
    max_height: MaxHeight | None = None
    vote: Vote | None = None

    def stated(self) -> dict[str, Any]:
        """The values that this file sets. A null clears a height limit or a vote, and elsewhere says nothing."""
        values = self.model_dump(exclude_unset=True, exclude={"extends", "units", *LABELS})
        return {key: value for key, value in values.items() if value is not None or key in _REMOVABLE}


def read_layer(document: Document, units: Units) -> PolicyLayer:
    """The layer in a user's data. A key written as null is kept where that removes a limit, a price or the vote."""
    check_format(document)
    data = forgive(PolicyLayer, document, units, extra={PolicyLayer: {"format": Any}})
    data.pop("format", None)
    for key, nothing in (("feasibility", "[]"), ("design_goal", "[]"), ("cost", "{}")):
        if key not in data and key_in(document.data, key) in document.data:
            remedy = f"Write {nothing} to have none, or remove the key to inherit it."
            raise document.error((key,), f"{key} is empty, which could mean two things", remedy)
    data = {**_nulls(document.data, _REMOVABLE), **data}
    if "cost" in data:
        data["cost"] = {**_nulls(document.get("cost"), CostLimits.model_fields), **data["cost"]}
    return validated(PolicyLayer, data, document)


def _nulls(written: Any, keys: Iterable[str]) -> dict[str, Any]:
    """An empty value for each of these keys that was written."""
    if not isinstance(written, Mapping):
        return {}
    return {key: () if key == "allowances" else None for key in keys if key_in(written, key) in written}


def extended(layer: PolicyLayer, parent: dict[str, Any]) -> dict[str, Any]:
    """The data of a policy that names its parent. Criteria and cost merge key by key; other keys are replaced."""
    stated = layer.stated()
    data = {**parent, **stated}
    replaced = set(stated) - set(_MERGED)
    for key in _MERGED:
        if key in stated:
            data[key] = {**parent.get(key, {}), **stated[key]}
            replaced |= {f"{key}.{inner}" for inner in stated[key]}
    data["unconfirmed"] = _each_once(*_dotted(layer.unconfirmed, data), *_without(parent["unconfirmed"], replaced))
    data["assumed"] = _without(parent.get("assumed", ()), replaced)
    data["notes"] = _each_once(*layer.notes, *parent["notes"])
    return data


def completed(layer: PolicyLayer, typical: Policy) -> dict[str, Any]:
    """The data of a policy that names no parent. The typical policy fills its gaps, and `assumed` lists them."""
    stated = layer.stated()
    parent = typical.in_units(layer.units or Units.US).model_dump(exclude={"notes"})
    given = {*stated, *LABELS, "units", "criteria"}
    assumed = [key for key, value in parent.items() if key not in given and value is not None]
    if "cost" in stated:
        parent["cost"] = {"unit_cost": parent["cost"]["unit_cost"]}
    if typical.cost.unit_cost is not None and "unit_cost" not in stated.get("cost", {}):
        assumed.append("cost.unit_cost")
    return {**extended(layer, {**parent, "notes": ()}), "assumed": tuple(assumed)}


def check_whole(data: dict[str, Any], layer: PolicyLayer, document: Document) -> None:
    """Refuse the faults that show only once a layer is merged with what lies under it."""
    if missing := [
        key for key, field in Policy.model_fields.items() if field.is_required() and key not in {*data, "name"}
    ]:
        remedy = "State each, or remove extends to assume the typical policy's."
        raise document.error(("extends",), f'"{layer.extends}" does not supply {", ".join(missing)}', remedy)
    for key in ("allowances", "max_cost_if_homes_predate_road"):
        if data["cost"].get(key) and not data["cost"].get("max_cost_per_benefited"):
            cause = f"{key} adjusts max_cost_per_benefited, which is not given"
            raise document.error(("cost",), cause, "Add max_cost_per_benefited.")
    known = [key for key in PolicyLayer.model_fields if key not in (*LABELS, "extends", "units")]
    known += [f"criteria.{key}" for key in data["criteria"]] + [f"cost.{key}" for key in CostLimits.model_fields]
    for index, key in enumerate(layer.unconfirmed):
        if key not in known:
            raise document.error(("unconfirmed", index), f'"{key}" is not a key of a policy', suggest(key, known))


def _dotted(keys: Iterable[str], data: dict[str, Any]) -> Iterator[str]:
    """The keys, with "cost" or "criteria" spelt out as each value under it, which is how results look them up."""
    for key in keys:
        if key in _MERGED:
            yield from (f"{key}.{inner}" for inner, value in data.get(key, {}).items() if value)
        else:
            yield key


def _without(keys: Iterable[str], replaced: set[str]) -> tuple[str, ...]:
    return tuple(key for key in keys if key not in replaced)


def _each_once(*words: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(words))
