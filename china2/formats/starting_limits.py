"""Starting limits for a barrier that this program makes up: an imported one, a sketched one or a sited line."""

from __future__ import annotations

import math
from itertools import groupby

from china2.core.knowledge import Knowledge
from china2.core.units import Units
from china2.study.heights import exceeds, runs
from china2.study.model import Barrier


def with_starting_limits(barrier: Barrier, units: Units, knowledge: Knowledge) -> Barrier:
    """The wall with the usual `min_run`, `end_height` and least option, eased to admit a design that it has.

    A short line gets a shorter `min_run`, and no `end_height`, since it has no room to step down.
    """
    if barrier.existing or barrier.kind != "wall":
        return barrier
    usual = knowledge.data("defaults.yaml")["new_barrier"]
    least, min_run, end_height, tapered = (
        units.length_from(float(usual[key]), Units.US)
        for key in ("least_height", "min_run", "end_height", "tapered_from")
    )
    lengths, heights = barrier.panel_lengths, barrier.heights or ()
    options = tuple(height for height in barrier.options if not (height and exceeds(least, height)))
    options = options if any(options) else barrier.options
    alike = groupby(zip(heights, lengths, strict=False), key=lambda panel: panel[0])
    shortest = min([sum(lengths) / 2, *(sum(length for _, length in panels) for height, panels in alike if height)])
    ends = [heights[at] for run in runs(heights) for at in (run[0], run[-1])]
    end_height = max(end_height, min(filter(None, options), default=0.0), *ends)
    return barrier.replace(
        options=options,
        min_run=min_run if shortest >= min_run else float(math.floor(shortest)) or None,
        end_height=end_height if sum(lengths) >= tapered and exceeds(max(options), end_height) else None,
    )


def limits_in_words(barrier: Barrier, units: Units) -> list[str]:
    """Phrases for a barrier's `min_run` and `end_height`, so far as it has them."""
    run = [f"stretches of one height at least {barrier.min_run:,.4g} {units.length} long"] if barrier.min_run else []
    return run + ([f"ends up to {barrier.end_height:.4g} {units.length} high"] if barrier.end_height else [])
