"""How far from the road each criterion is approached: the distances that 23 CFR 772.17 owes to local officials."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from china2.acoustics.geometry import crossings, length, nearest, pieces_of
from china2.advice.site import Site
from china2.core.types import Fields, Floats
from china2.judging.findings import some_names
from china2.site.plan import main_roadways

_STEPS = 80
_NEAREST_SHARE = 1 / 500


def open_land(site: Site, category: str) -> Iterator[Fields]:
    """The receptors in this category, other than measurement sites."""
    if rows := _in_category(site, category):
        yield {"who": some_names([site.name(row) for row in rows])}


def contours(site: Site, category: str, uses: Sequence[str], ear: float, reach: float) -> Iterator[Fields]:
    """The distances from the pavement's edge beyond which each of the `uses` would not be impacted, with no new wall.

    They are taken square to the highway, through the loudest receptor in `category` or else the loudest home, on ground
    that slopes from the road to that receptor and is level beyond it. A given build level there scales them all.
    The line ends where it is quietest short of the next road, since what lies beyond is that road's noise.
    """
    study, receptors = site.study, site.result.receptors
    land = sorted(site.placed(_in_category(site, category)), key=lambda row: -(receptors[row].build or 0))
    rows = land or site.placed(site.homes)
    if not rows or not len(site.main_road):
        return
    through, place = study.receptors[rows[0]], site.ears(rows[:1])[0]
    foot, half_width = _nearest_pavement(site, place)
    setback = float(length(place - foot))
    if setback <= half_width:
        return
    roads = pieces_of(road.points for road in study.roadways if any(flow.volume for flow in road.traffic.values()))
    out = crossings(foot[None], place[None], roads)[0]
    reach = min(reach, float(out[out > 1].min(initial=np.inf)) * setback - half_width)
    distances = np.geomspace(reach * _NEAREST_SHARE, reach, _STEPS)
    shares = (half_width + distances) / setback
    spots = foot[:2] + shares[:, None] * (place - foot)[:2]
    grounds = foot[2] + np.minimum(shares, 1) * (through.z - foot[2])
    probes = [
        through.replace(x=x, y=y, z=z, height=ear) for (x, y), z in zip(spots.tolist(), grounds.tolist(), strict=True)
    ]
    levels = site.levels(study.replace(receptors=(through, *probes), contributions=None), walled=False)
    if np.isnan(levels).any():
        return
    levels = levels[1:] + ((receptors[rows[0]].build or levels[0]) - levels[0])
    levels = levels[: levels.argmin() + 1]
    policy, by_level = study.policy, dict[float, list[str]]()
    for use, criterion in policy.criteria.items():
        if use in uses:
            by_level.setdefault(site.analysis.classifier.threshold(criterion), []).append(use)
    told = (
        f"{level:g} dBA ({' and '.join(its)}) {_reached(policy.least_reaching(level), levels, distances, site)}"
        for level, its in sorted(by_level.items(), reverse=True)
    )
    yield {"through": through.id, "distances": tuple(told), "edge": half_width > 0}


def _in_category(site: Site, category: str) -> list[int]:
    rows = (row for row, each in enumerate(site.result.receptors) if each.category == category)
    return [row for row in rows if not site.study.receptors[row].measurement_site]


def _nearest_pavement(site: Site, place: Floats) -> tuple[Floats, float]:
    """The point on the centre line of the main roadway whose edge is nearest, and half of that roadway's width."""
    roads = main_roadways(site.study, site.knowledge)
    feet = [(nearest(place[None], pieces_of([road.points]))[0][0], (road.width or 0) / 2) for road in roads]
    return min(feet, key=lambda foot: float(length(foot[0] - place)) - foot[1])


def _reached(level: float, levels: Floats, distances: Floats, site: Site) -> str:
    """Where the levels last fall through this one, in words."""
    unit, loud = site.study.units.length, np.flatnonzero(levels >= level)
    if not len(loud):
        return "nowhere beyond the road"
    if (last := loud[-1]) == len(levels) - 1:
        return f"beyond {distances[last]:,.0f} {unit}"
    share = (levels[last] - level) / (levels[last] - levels[last + 1])
    return f"at {np.ceil(distances[last] + share * (distances[last + 1] - distances[last])):,.0f} {unit}"


MEASURES = (open_land, contours)
