"""Measuring a plan for the rules of topic `plan`, which look for an elevation left out or mistyped."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.acoustics.geometry import length, nearest, pieces_of
from china2.core.knowledge import Knowledge
from china2.core.types import Floats
from china2.core.units import Units
from china2.judging.findings import findings_of, some_names
from china2.judging.results import Finding
from china2.study.model import Study
from china2_engine import Fact


def scale_of(study: Study) -> dict[str, object]:
    """The fields by which a rule states its lengths in feet and speaks in the study's unit."""
    return {"foot": study.units.length_from(1.0, Units.US), "unit": study.units.length}


def elevation_findings(study: Study, knowledge: Knowledge) -> tuple[Finding, ...]:
    """For a study whose levels come from its roadways and receptors."""
    roads = pieces_of(roadway.points for roadway in study.roadways)
    homes = np.array([(each.x, each.y, each.z) for each in study.receptors if each.placed], dtype=float)
    facts = [*_sunken_barriers(study, roads, homes), *_at_zero(study, roads, homes)] if len(roads) else []
    return findings_of(knowledge.reasoner("plan").run(facts, ask_user=False))


def _sunken_barriers(study: Study, roads: Floats, homes: Floats) -> Iterator[Fact]:
    """For each barrier, the point that is deepest below both its nearest road and its nearest receptor."""
    for barrier in study.barriers:
        points = np.array(barrier.points, dtype=float)
        to_road = nearest(points, roads)[0] - points
        to_home = np.array([homes[length(homes - point).argmin()] for point in points]) - points
        depths = np.minimum(to_road[:, 2], to_home[:, 2])
        if depths[at := int(depths.argmax())] > 0:
            figures = {"depth": depths[at], "distance": min(length(to_road[at]), length(to_home[at]))}
            zero = not points[at, 2]
            yield Fact("sunken_barrier", barrier=barrier.id, point=at + 1, at_zero=zero, **figures, **scale_of(study))


def _at_zero(study: Study, roads: Floats, homes: Floats) -> Iterator[Fact]:
    """The roadways and receptors at elevation 0, where others are not, against the lowest of those others."""
    elevations = np.concatenate([roads[..., 2].ravel(), homes[:, 2]])
    if elevations.all() or not elevations.any():
        return
    names = [each.id for each in study.roadways if not all(point[2] for point in each.points)]
    names += [each.id for each in study.receptors if each.placed and not each.z]
    yield Fact(
        "at_elevation_zero",
        names=some_names(names),
        count=len(names),
        others=elevations[elevations != 0].min(),
        distance=length(nearest(homes, roads)[0] - homes).min(),
        **scale_of(study),
    )
