"""Starting limits for a barrier that this program makes up: an imported one, a sketched one or a sited line.

They bind a new design. A design that came from elsewhere is judged as it is, and is not held to them.
"""

from __future__ import annotations

import math

from china2.core.knowledge import Knowledge
from china2.core.units import Units
from china2.study.heights import exceeds
from china2.study.model import Barrier, Study
from china2.study.wall_limits import WallLimits


def with_starting_limits(barrier: Barrier, units: Units, knowledge: Knowledge) -> Barrier:
    """The wall with the usual `min_run`, `end_height` and least option.

    A short line gets a shorter `min_run`, and no `end_height`, since it has no room to step down.
    """
    if barrier.existing or barrier.kind != "wall":
        return barrier
    usual = knowledge.data("defaults.yaml")["new_barrier"]
    keys = ("least_height", "min_run", "end_height", "tapered_from")
    least, min_run, end_height, tapered = (units.length_from(float(usual[key]), Units.US) for key in keys)
    options = tuple(height for height in barrier.options if not (height and exceeds(least, height)))
    options, length = options if any(options) else barrier.options, sum(barrier.panel_lengths)
    ends = [height for height in options if height and not exceeds(height, end_height)]
    limits = {
        "min_run": min_run if length >= 2 * min_run else float(math.floor(length / 2)),
        "end_height": ends[-1] if ends and ends[-1] < options[-1] and not exceeds(tapered, length) else None,
    }
    given = {key: value for key, value in limits.items() if value}
    return barrier.replace(options=options, assumed_limits=tuple(given), **given)


def as_submitted(study: Study) -> Study:
    """The study without any assumed limit that its own design breaks."""
    if not (study.built and any(barrier.assumed_limits for barrier in study.proposed)):
        return study
    broken = {(breach.barrier, breach.limit) for breach in WallLimits.of(study).breaches(study.heights)}
    barriers = (
        each.replace(**{key: None for key in each.assumed_limits if (each.id, key) in broken})
        for each in study.barriers
    )
    return study.replace(barriers=tuple(barriers))


def limits_in_words(barrier: Barrier, units: Units) -> list[str]:
    """Phrases for the limits of a barrier that were assumed."""
    words = {
        "min_run": f"stretches of one height at least {barrier.min_run or 0:,.4g} {units.length} long",
        "end_height": f"ends up to {barrier.end_height or 0:.4g} {units.length} high",
    }
    return [words[key] for key in barrier.assumed_limits if getattr(barrier, key)]
