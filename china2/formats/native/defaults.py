"""Default values from knowledge/defaults.yaml, in the study's units."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, get_args

from china2.core.knowledge import Knowledge
from china2.core.numerals import as_typed
from china2.core.units import Units
from china2.parsing.document import Document
from china2.study.model import LEVELS, Category
from china2.study.policy import HIGHEST_FLOOR

_JUDGED = (*LEVELS, "goal", "interior_reduction", "dwellings", "reduction", "increase", "criterion")
"""The figures of a receptor, and of its claims, that are held against thresholds."""


@dataclass(frozen=True)
class Defaults:
    """The default lengths, in one study's units."""

    ear_height: float
    options: tuple[float, ...]
    max_step: float
    floor_height: float

    def ear_on(self, floor: int | None) -> float:
        """The height above the ground of an ear on this floor."""
        return self.ear_height + self.floor_height * ((floor or 1) - 1)


def defaults_in(units: Units, knowledge: Knowledge) -> Defaults:
    """The default lengths, converted exactly."""
    feet = knowledge.data("defaults.yaml")
    lengths = (feet["ear_height"], feet["max_step"], feet["floor_height"], *feet["options"])
    ear_height, max_step, story, *options = (units.length_from(float(length), Units.US) for length in lengths)
    return Defaults(ear_height, tuple(options), max_step, story)


def fill_receptors(fields: dict[str, Any], units: Units, knowledge: Knowledge) -> dict[str, tuple[str, ...]]:
    """Complete each receptor. A level of 0 means "not modeled": it is dropped, and returned by receptor."""
    defaults = defaults_in(units, knowledge)
    zero_levels = {}
    for receptor in fields.get("receptors", ()):
        receptor.setdefault("height", defaults.ear_on(min(max(receptor.get("floor") or 1, 1), HIGHEST_FLOOR)))
        written = receptor.pop("category", "")
        if written.upper() in get_args(Category):
            receptor["category"] = written.upper()
        elif len(written) == 1 or (written and not any(map(str.isalpha, written))):
            receptor["category"] = written  # no land use is this short, so let the model refuse it
        elif written:
            receptor.setdefault("land_use", written)
        for holder in (receptor, receptor.get("claims")):
            if isinstance(holder, dict):
                holder.update({key: as_typed(holder[key]) for key in _JUDGED if isinstance(holder.get(key), float)})
        if zeros := tuple(key for key in LEVELS if receptor.get(key) == 0):
            zero_levels[receptor.get("id", "")] = zeros
            receptor.update(dict.fromkeys(zeros))
    return zero_levels


def unstated_limits(fields: dict[str, Any]) -> dict[str, tuple[str, ...]]:
    """By barrier, the limits on its shape that are about to take their defaults."""
    keys = ("options", "max_step", "gaps")
    return {each.get("id"): tuple(key for key in keys if key not in each) for each in fields.get("barriers", ())}


def fill_barriers(fields: dict[str, Any], document: Document, units: Units, knowledge: Knowledge) -> frozenset[str]:
    """Complete each barrier, and return the ids of those that took the default options."""
    defaults = defaults_in(units, knowledge)
    barriers = fields.get("barriers", ())
    without_options = frozenset(barrier.get("id") for barrier in barriers if "options" not in barrier)
    for index, barrier in enumerate(barriers):
        barrier.setdefault("max_step", defaults.max_step)
        barrier["options"] = tuple(sorted(set(barrier.get("options", defaults.options))))
        if "height" in barrier:
            if "heights" in barrier:
                raise document.error(("barriers", index, "height"), "both height and heights are given", "Keep one.")
            if (height := barrier.pop("height")) < 0:
                raise document.error(("barriers", index, "height"), f"height {height:g} is negative", "Give 0 or more.")
            barrier["heights"] = (height,) * max(0, len(barrier.get("points", ())) - 1)
    return without_options
