"""Assumed limits: the bounds on a wall's shape that the study did not state, which a proof must name."""

from __future__ import annotations

from china2.core.knowledge import Knowledge
from china2.core.phrases import figure, listed
from china2.formats.native.defaults import defaults_in
from china2.study.model import Study
from china2.study.starting_limits import limits_in_words


def assumed_limits(study: Study, knowledge: Knowledge) -> str:
    """Words to follow "no allowed wall", such as " (assuming steps of at most 4 ft)". Empty if nothing was assumed."""
    defaults, unit = defaults_in(study.units, knowledge), study.units.length
    built = [height for height in defaults.options if height] or [0.0]
    words = {
        "options": f"heights of {figure(built[0])} to {figure(built[-1])} {unit}",
        "max_step": f"steps of at most {figure(defaults.max_step)} {unit}",
        "gaps": "no gaps",
    }
    values = {"options": defaults.options, "max_step": defaults.max_step, "gaps": False}
    assumed = {
        key
        for barrier in study.proposed
        for key in study.irregularities.unstated_limits.get(barrier.id, words if barrier.ground_assumed else ())
        if getattr(barrier, key) == values[key] and (key == "options" or barrier.panel_count > 1)
    }
    tops = dict.fromkeys(phrase for barrier in study.proposed for phrase in limits_in_words(barrier, study.units))
    if assumed <= {"gaps"} and not tops:  # A wall is one run unless it is said otherwise, so that alone is no news.
        return ""
    return f" (assuming {listed([*(words[key] for key in words if key in assumed), *tops])})"
