"""Loading a policy from a preset's name, a file or a mapping, and turning one back into data."""

from __future__ import annotations

import os
import re
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, HOME, Knowledge
from china2.core.units import Units
from china2.formats.native.policy_layers import PolicyLayer, check_whole, completed, extended, read_layer
from china2.parsing.coercion import FORMAT
from china2.parsing.document import Document
from china2.parsing.yaml_reader import read_yaml
from china2.study.policy import Policy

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
        if not (value == typical[key] and (key in policy.assumed or value is None))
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
            raise InputError("the federal rule is not a whole policy: it leaves figures to each agency", remedy=remedy)
        remedy = suggest(str(what).strip(), preset_names(self.knowledge))
        raise InputError(f'"{str(what)[:80]}" is neither a known policy nor a file', remedy=remedy)

    def from_path(self, path: Path) -> Policy:
        """The policy in a file. Built-in files are trusted, and so are read the quick way."""
        if path.parent == HOME / "policies":
            data = BUILT_IN.data(f"policies/{path.name}")
            return self._after(path).build(PolicyLayer.model_validate(data), Document(data, path), path.stem, None)
        document = read_yaml(path)
        return self._after(path).from_document(document, path.stem, path.parent).replace(file=path)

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
        """The whole policy that a layer and what lies under it make."""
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

    def _after(self, path: Path) -> _Loader:
        return _Loader(self.knowledge, (*self.chain, path.resolve()))


def _plain(name: str) -> str:
    """A name without its case and the marks between its words: "South Carolina" is "south-carolina"."""
    return re.sub(r"[\s_-]+", "", name).casefold()


_WIDTH = 110


def complete_data(policy: Policy) -> dict[str, Any]:
    """Every top-level key of a policy, as plain data that loads back with nothing left to assume."""
    data = policy.model_dump(mode="json")
    data.update(policy.model_dump(mode="json", include={"feasibility", "design_goal", "vote"}, exclude_defaults=True))
    data["cost"] = {**policy.cost.model_dump(mode="json", exclude_defaults=True), "unit_cost": policy.cost.unit_cost}
    return {key: _without_needless_decimals(value) for key, value in data.items()}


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
    flow = None if key in ("feasibility", "design_goal") and value else False
    return yaml.safe_dump(
        {key: value}, sort_keys=False, allow_unicode=True, default_flow_style=flow, width=_WIDTH
    ).rstrip("\n")


def _comment(words: str) -> list[str]:
    return textwrap.wrap(words, _WIDTH, initial_indent="# ", subsequent_indent="# ")


def _without_needless_decimals(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_needless_decimals(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_without_needless_decimals(each) for each in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value
