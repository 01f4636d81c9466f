"""The slots of a supposition about traffic: which roadways, which vehicles, and what change."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from china2.dialogue.language.traffic_changes import change_in

if TYPE_CHECKING:
    from china2.dialogue.language.slot_filling import Binding

_PARTS = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+")


def roadways_going(direction: str, ids: Sequence[str]) -> list[str]:
    """For "east", those named like EB, I64_EB2, MainEB and "Route 9 eastbound". A line may be drawn either way."""
    names = {f"{direction}bound", *([] if direction in ("in", "out") else [f"{direction[0]}b"])}
    return [name for name in ids if names & _words(name)]


def _words(name: str) -> set[str]:
    """Each word of an id, and each run together with the next: "East Bound"."""
    parts = [part.lower() for part in _PARTS.findall(name)]
    return {*parts, *(first + second for first, second in pairwise(parts) if second == "bound")}


def roadway(binding: Binding, slot: str) -> str | list[str] | None:
    """By id, or by a direction that some id holds. Any other direction is asked about."""
    named = {token.value[0] for token in binding.take("$roadway")}
    binding.strange(slot)
    for token in binding.take("direction"):
        going = roadways_going(token.named("direction") or "", binding.context.roadways)
        named.update(going)
        if not going:
            binding.unknown[slot] = f'roadway named for "{token.typed}"'
    if named or binding.unknown:
        binding.take("side")
    return _one_or_all([name for name in binding.context.roadways if name in named])


def vehicle(binding: Binding, slot: str) -> str | list[str] | None:
    """Several kinds only in a list, "buses and trucks", since in "cars replace trucks" they go different ways."""
    found = binding.free(slot)
    between = [token for token in binding.tokens[found[0] : found[-1]] if not token.has(slot)] if found else []
    if not between or not all(token.has("and", "comma", "or", "the") for token in between):
        return binding.worded(slot)
    return _one_or_all(sorted({token.named(slot) or "" for token in binding.take(slot)}))


def change(binding: Binding, slot: str) -> dict[str, float] | None:
    change, used = change_in(binding.tokens, speed=binding.request.intent == "change_speed")
    binding.used.update(used)
    if change and (binding.request.intent == "change_speed" or not {"to", "by"} & set(change)):
        binding.take("end:both")  # a count "each way" is another matter
    return change


def _one_or_all(names: list[str]) -> str | list[str] | None:
    return names if len(names) > 1 else next(iter(names), None)
