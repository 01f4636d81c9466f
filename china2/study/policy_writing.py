"""Writing a policy out whole, with every key explained, as the start of a user's own."""

from __future__ import annotations

import textwrap
from typing import Any

import yaml

from china2.knowledge import BUILT_IN, Knowledge
from china2.study.format_number import FORMAT
from china2.study.policy import Policy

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
