"""Loading a policy from a preset's name, a file or a mapping, and turning one back into data."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from china2.errors import InputError, suggest
from china2.knowledge import BUILT_IN, Knowledge
from china2.study.policy import Policy
from china2.study.policy_layers import Layer, completed, extended


def preset_names(knowledge: Knowledge = BUILT_IN) -> tuple[str, ...]:
    """The policies that can be asked for by name."""
    return tuple(knowledge.files("policies"))


def load_policy(
    what: str | Path | Mapping[str, Any] | Policy, *, folder: Path | None = None, knowledge: Knowledge = BUILT_IN
) -> Policy:
    """The policy that a name, a file (relative to `folder`) or a mapping stands for."""
    if isinstance(what, Policy):
        return what
    if isinstance(what, Mapping):
        name, layer = "custom", Layer.model_validate(what)
    else:
        name = str(what).lower().replace(" ", "-")
        if name not in preset_names(knowledge):
            raise InputError(f'there is no policy "{what}"', remedy=suggest(name, preset_names(knowledge)))
        layer = Layer.model_validate(knowledge.data(f"policies/{name}.yaml"))
    if layer.extends is None:
        data = completed(layer, load_policy("typical", knowledge=knowledge))
    elif layer.extends == "federal":
        data = extended(layer, knowledge.data("policies/base/federal.yaml"))
    else:
        data = extended(layer, load_policy(layer.extends, knowledge=knowledge).model_dump())
    labels = {"name": layer.name or name, "title": layer.title, "date": layer.date, "source": layer.source}
    return Policy.model_validate({**data, **labels})


def policy_to_data(policy: Policy, knowledge: Knowledge = BUILT_IN) -> str | dict[str, Any]:
    """A preset's name if the policy is that preset unchanged, or else a mapping that loads as the same policy."""
    if policy.name in preset_names(knowledge) and load_policy(policy.name, knowledge=knowledge) == policy:
        return policy.name
    return policy.model_dump(mode="json")
