"""The uniform-height table: the whole of each proposed line at one height after another, judged by the rules."""

from __future__ import annotations

import math
from collections.abc import Sequence

from china2.core.units import Units
from china2.judging.analysis import Analysis
from china2.judging.design_results import UniformWall
from china2.judging.verdict import Search
from china2.study.wall_limits import PanelLimits, WallLimits, Wishes, among, exceeds, shown


def uniform_walls(
    analysis: Analysis, wishes: Wishes | None = None, tried: Sequence[float] | None = None
) -> tuple[UniformWall, ...]:
    """One row for each height. There are none unless the study has a line, and a wall's effect can be computed."""
    if not (analysis.study.proposed and analysis.model.known.any()):
        return ()
    limits, rows = WallLimits.of(analysis.study, wishes), []
    for height in tried or table_heights(analysis):
        heights = {
            barrier.id: tuple(_held(panel, height, barrier.stepped) for panel in barrier.panels)
            for barrier in limits.barriers
        }
        wall = analysis.quick_review(heights, Search(wishes=wishes))
        rows.append(UniformWall.of(wall, shown(height), allowed=not limits.breaches(heights)))
    return tuple(rows)


def _held(panel: PanelLimits, height: float, stepped: bool) -> float:
    """The height nearest to a uniform one that keeps a panel's own limits, and a stepped top's elevations."""
    lowest = max((limit.height or limit.min_height or 0.0 for limit in panel.stated), default=0.0)
    caps = (cap for limit in panel.stated for cap in (limit.height, limit.max_height) if cap is not None)
    highest = min(caps, default=math.inf)
    held = min(max(height, lowest), highest)
    offered = [each for each in panel.options if each and not (exceeds(lowest, each) or exceeds(each, highest))]
    if offered and (held != height or (stepped and height <= offered[-1] + (offered[-1] - offered[0]) / len(offered))):
        return min(offered, key=lambda each: (shown(abs(each - held)), -each))
    return held


def table_heights(analysis: Analysis) -> list[float]:
    """The customary heights; or, with another model's contributions, the heights in that range that it computed."""
    study = analysis.study
    feet = analysis.knowledge.data("defaults.yaml")["uniform_heights"]
    usual = sorted(study.units.length_from(float(height), Units.US) for height in feet)
    given = study.contributions.barriers if study.contributions else {}
    computed = [given[barrier.id].heights for barrier in study.proposed if barrier.id in given]
    if not (computed and usual):
        return usual
    shared = (height for height in computed[0] if all(among(height, others) for others in computed))
    return [height for height in shared if not (exceeds(usual[0], height) or exceeds(height, usual[-1]))]
