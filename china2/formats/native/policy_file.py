"""Policy files: reading, inheritance through `extends`, and writing."""

from __future__ import annotations

import json
import math
import os
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import yaml
from pydantic import Field, NonNegativeFloat, PositiveFloat

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, HOME, Knowledge
from china2.core.units import Units
from china2.parsing.coercion import FORMAT, check_format, forgive, validated
from china2.parsing.document import Document, key_in
from china2.parsing.yaml_reader import read_yaml
from china2.study.frozen import Frozen
from china2.study.policy import (
    Baseline,
    CostLimits,
    Criteria,
    Equivalence,
    InteriorReduction,
    MaxHeight,
    Policy,
    ReductionTest,
    Severity,
    Vote,
)

LABELS = ("name", "title", "date", "source", "notes", "unconfirmed")
"""Descriptive keys, which do not affect results."""
_MERGED = ("criteria", "cost")
_REMOVABLE = ("max_height", "min_height", "replacement_baseline", "vote")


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
    min_height: MaxHeight | None = None
    equivalent_receptors: tuple[Equivalence, ...] | None = None
    replacement_baseline: Baseline | None = None
    vote: Vote | None = None

    def stated(self) -> dict[str, Any]:
        """The values that this file sets. A null clears a height, a baseline or a vote, and elsewhere says nothing."""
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
    empty = CostLimits().model_dump()
    return {key: empty.get(key) for key in keys if key_in(written, key) in written}


def extended(layer: PolicyLayer, parent: dict[str, Any]) -> dict[str, Any]:
    """The data of a policy that names its parent. Criteria and cost merge key by key; other keys are replaced."""
    stated = layer.stated()
    data = {**parent, **stated}
    replaced = set(stated) - set(_MERGED)
    for key in _MERGED:
        if key in stated:
            data[key] = {**parent.get(key, {}), **stated[key]}
            replaced |= {f"{key}.{inner}" for inner in stated[key]}
    unconfirmed = (key for key in parent["unconfirmed"] if key not in replaced)
    data["unconfirmed"] = tuple(dict.fromkeys((*_dotted(layer.unconfirmed, data), *unconfirmed)))
    data["assumed"] = tuple(key for key in parent.get("assumed", ()) if key not in replaced)
    data["notes"] = tuple(dict.fromkeys((*layer.notes, *parent["notes"])))
    return data


def completed(layer: PolicyLayer, typical: Policy) -> dict[str, Any]:
    """The data of a policy that names no parent. The typical policy fills its gaps, and `assumed` lists them."""
    stated = layer.stated()
    parent = typical.in_units(layer.units or Units.US).model_dump(exclude={"notes"})
    given = {*stated, *LABELS, "units", "criteria"}
    assumed = [key for key, value in parent.items() if key not in given and value not in (None, ())]
    if "cost" in stated:
        parent["cost"] = {"unit_cost": parent["cost"]["unit_cost"]}
    if typical.cost.unit_cost is not None and "unit_cost" not in stated.get("cost", {}):
        assumed.append("cost.unit_cost")
    return {**extended(layer, {**parent, "notes": ()}), "assumed": tuple(assumed)}


def check_whole(data: dict[str, Any], layer: PolicyLayer, document: Document) -> None:
    """Reject errors that appear only after a layer is merged with its parent."""
    if missing := [
        key for key, field in Policy.model_fields.items() if field.is_required() and key not in {*data, "name"}
    ]:
        remedy = "State each, or remove extends to assume the typical policy's."
        raise document.error(("extends",), f'"{layer.extends}" does not supply {", ".join(missing)}', remedy)
    for key in ("allowances", "max_cost_if_homes_predate_road", "max_cost_per_length"):
        if data["cost"].get(key) and not data["cost"].get("max_cost_per_benefited"):
            cause = f"{key} adjusts max_cost_per_benefited, which is not given"
            raise document.error(("cost",), cause, "Add max_cost_per_benefited.")
    if (data.get("min_height") or 0) > (data.get("max_height") or math.inf):
        raise document.error(("min_height",), "min_height is above max_height, so no wall is allowed", "Correct one.")
    known = [key for key in PolicyLayer.model_fields if key not in (*LABELS, "extends", "units")]
    known += [f"criteria.{key}" for key in data["criteria"]] + [f"cost.{key}" for key in CostLimits.model_fields]
    for index, key in enumerate(layer.unconfirmed):
        if key not in known:
            raise document.error(("unconfirmed", index), f'"{key}" is not a key of a policy', suggest(key, known))


def _dotted(keys: Iterable[str], data: dict[str, Any]) -> Iterator[str]:
    """The keys, with "cost" or "criteria" spelled out as each value under it, which is how results look them up."""
    for key in keys:
        if key in _MERGED:
            yield from (f"{key}.{inner}" for inner, value in data.get(key, {}).items() if value)
        else:
            yield key


FEDERAL_FILE = "policies/base/federal.yaml"
_FEDERAL, _TYPICAL, _UNNAMED = "federal", "typical", "custom"
_LONGEST_CHAIN = 20
_FILE_NAME = re.compile(r"[/\\]|\.\w+$")


def preset_names(knowledge: Knowledge = BUILT_IN) -> tuple[str, ...]:
    """The policies that can be asked for by name."""
    return tuple(knowledge.files("policies"))


def load_policy(
    what: str | Path | Mapping[str, Any] | Policy, *, folder: Path | None = None, knowledge: Knowledge = BUILT_IN
) -> Policy:
    """The policy that a preset's name, a file or a mapping stands for. Files are sought relative to `folder`."""
    loader = _Loader(knowledge)
    if isinstance(what, Policy):
        return what
    if isinstance(what, Mapping):
        return loader.from_document(Document(what), _UNNAMED, folder)
    if isinstance(what, str | Path):
        return loader.from_path(loader.find(what, folder))
    raise InputError("this is not a policy", place="policy", remedy="Give a name, a file or a mapping.")


def policy_to_data(policy: Policy, knowledge: Knowledge = BUILT_IN) -> str | dict[str, Any]:
    """A preset's name if the policy is that preset unchanged, or else a mapping that loads as the same policy.

    What was assumed is left out again, so that a saved study does not pass it off as the agency's.
    """

    if policy.name in preset_names(knowledge) and load_policy(policy.name, knowledge=knowledge) == policy:
        return policy.name
    data = complete_data(policy)
    typical = complete_data(load_policy(_TYPICAL, knowledge=knowledge).in_units(policy.units))
    if "cost.unit_cost" in policy.assumed and data["cost"]["unit_cost"] == typical["cost"]["unit_cost"]:
        del data["cost"]["unit_cost"], typical["cost"]["unit_cost"]
    return {
        key: value
        for key, value in data.items()
        if not (value == typical[key] and (key in policy.assumed or value in (None, [])))
    }


@dataclass(frozen=True)
class _Loader:
    """Follows `extends` from file to file. `chain` holds the files that are waiting on the one being loaded."""

    knowledge: Knowledge
    chain: tuple[Path, ...] = ()

    def find(self, what: str | Path, folder: Path | None) -> Path:
        """The file of the preset with this name, or else the user's file. A Path is tried as a file first."""
        presets = {_plain(name): path for name, path in self.knowledge.files("policies").items()}
        name, path = _plain(str(what)), (folder or Path()) / os.path.expanduser(str(what).strip())  # noqa: PTH111
        is_file = os.path.isfile(path)  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        if name in presets and not (is_file and isinstance(what, Path)):
            built_in = HOME / "policies" / presets[name].name
            replaces_built_in = presets[name].resolve() in self.chain and built_in.is_file()
            return built_in if replaces_built_in else presets[name]
        if is_file or _FILE_NAME.search(str(what)):
            return path
        if name == _FEDERAL:
            remedy = 'Use a preset such as "typical", or write "extends: federal" in your own.'
            raise InputError(
                "the federal rule is not a complete policy: it leaves values to each agency", remedy=remedy
            )
        remedy = suggest(str(what).strip(), preset_names(self.knowledge))
        raise InputError(f'"{str(what)[:80]}" is neither a known policy nor a file', remedy=remedy)

    def from_path(self, path: Path) -> Policy:
        """The policy in a file. Built-in files are trusted, and so are read the quick way."""
        loader = _Loader(self.knowledge, (*self.chain, path.resolve()))
        if path.parent == HOME / "policies":
            data = BUILT_IN.data(f"policies/{path.name}")
            return loader.build(PolicyLayer.model_validate(data), Document(data, path), path.stem, None)
        return loader.from_document(read_yaml(path), path.stem, path.parent).replace(file=path)

    def from_document(self, document: Document, name: str, folder: Path | None) -> Policy:
        """A user's policy. Its units are settled first, because "8 m" must be converted to them."""
        if not isinstance(document.data, Mapping) or not document.data:
            remedy = "Write keys such as approach and benefit, or start with: china2 policies typical --out FILE"
            raise document.error((), "there is no policy here", remedy)
        layer = read_layer(document, Units.US)
        units = layer.units or (self._parent(layer, document, folder)["units"] if layer.extends else Units.US)
        if units is not Units.US:
            layer = read_layer(document, units)
        if layer.extends and layer.model_fields_set == {"extends"} and _plain(layer.extends) != _FEDERAL:
            return self._extended_policy(layer.extends, document, folder)
        return self.build(layer, document, name, folder)

    def build(self, layer: PolicyLayer, document: Document, name: str, folder: Path | None) -> Policy:
        """The complete policy: a layer merged with its parents."""
        if layer.extends:
            parent = self._parent(layer, document, folder)
            data, source = extended(layer, parent), f"the user's policy, based on {parent['source']}"
        else:
            data, source = completed(layer, self.from_path(self.find(_TYPICAL, None))), "the user's policy"
        check_whole(data, layer, document)
        source = layer.source if "source" in layer.model_fields_set else source
        labels = {"name": layer.name or name, "title": layer.title, "date": layer.date, "source": source}
        return Policy.model_validate({**data, **labels})

    def _parent(self, layer: PolicyLayer, document: Document, folder: Path | None) -> dict[str, Any]:
        """The data of what a layer extends, in the layer's units."""
        if layer.extends is None or _plain(layer.extends) == _FEDERAL:
            return {**self.knowledge.data(FEDERAL_FILE), "units": layer.units or Units.US}
        parent = self._extended_policy(layer.extends, document, folder)
        return {**parent.in_units(layer.units or parent.units).model_dump(), "assumed": parent.assumed}

    def _extended_policy(self, name: str, document: Document, folder: Path | None) -> Policy:
        try:
            path = self.find(name, folder)
        except InputError as error:
            raise document.error(("extends",), error.cause, error.remedy) from None
        if not os.path.isfile(path):  # noqa: PTH113
            raise document.error(("extends",), f'there is no file "{path}"', "Check its name and folder.")
        if path.resolve() in self.chain:
            raise document.error(("extends",), f'"{name}" leads back to this policy', "Extend a preset instead.")
        if len(self.chain) >= _LONGEST_CHAIN:
            cause = f"policies extend one another more than the limit of {_LONGEST_CHAIN} deep"
            raise document.error(("extends",), cause, "Merge some of them.")
        return self.from_path(path)


def _plain(name: str) -> str:
    """A name without its case and the marks between its words: "South Carolina" is "south-carolina"."""
    return re.sub(r"[\s_-]+", "", name).casefold()


_WIDTH = 110
_LISTS = ("feasibility", "design_goal", "equivalent_receptors")


def complete_data(policy: Policy) -> dict[str, Any]:
    """Every top-level key of a policy, as plain data that loads back with nothing left to assume."""
    data = policy.model_dump(mode="json")
    data.update(policy.model_dump(mode="json", include={*_LISTS, "vote"}, exclude_defaults=True))
    data["cost"] = {**policy.cost.model_dump(mode="json", exclude_defaults=True), "unit_cost": policy.cost.unit_cost}
    return dict(json.loads(json.dumps(data), parse_float=_plain_number))


def policy_yaml(policy: Policy, knowledge: Knowledge = BUILT_IN) -> str:
    """The text of a policy file, in which values that are unconfirmed or assumed are marked."""
    guide = knowledge.data("policies/base/keys.yaml")
    lines = [*_comment(guide["preface"]), _entry("format", FORMAT)]
    for key, value in complete_data(policy).items():
        if key in guide["keys"]:
            lines += ["", *_comment(guide["keys"][key])]
        for kind, marked in (("unconfirmed", policy.unconfirmed), ("assumed", policy.assumed)):
            if named := [each for each in marked if each.partition(".")[0] == key]:
                lines += _comment(f"{', '.join(named)}: {guide['marks'][kind]}")
        lines.append(_entry(key, value))
    return "\n".join(lines) + "\n"


def _entry(key: str, value: Any) -> str:
    """One key as YAML. A list of groups stays on one line."""
    flow = None if key in _LISTS and value else False
    return yaml.safe_dump(
        {key: value}, sort_keys=False, allow_unicode=True, default_flow_style=flow, width=_WIDTH
    ).rstrip("\n")


def _comment(words: str) -> list[str]:
    return textwrap.wrap(words, _WIDTH, initial_indent="# ", subsequent_indent="# ")


def _plain_number(text: str) -> float:
    return int(number) if (number := float(text)).is_integer() else number
