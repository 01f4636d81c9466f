"""Distances from the highway to each level at which an impact starts, and their contours (23 CFR 772.17)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from china2.acoustics.geometry import crossings, length, nearest, pieces_of
from china2.acoustics.ground.terrain import on_the_ground
from china2.advice.level_grid import contour_lines, level_grid
from china2.advice.results import ApproachDistance, AreaDistances, Contour, Reached
from china2.advice.site import AdviceSite
from china2.core.messages import Messages
from china2.core.phrases import some_names
from china2.core.types import Floats
from china2.core.units import Units
from china2.site.plan import main_roadways

Lines = dict[int, tuple[ApproachDistance, ...]]
"""By the row of the receptor that each passes through."""
_STEPS = 80
_NEAREST_SHARE = 1 / 500
_COMPASS = ("east", "northeast", "north", "northwest", "west", "southwest", "south", "southeast")
_MARGIN = 1.25
"""Contours are drawn this many times as far out as the greatest distance."""


def area_distances(site: AdviceSite, *, contours: bool, scenario: str | None, area: str | None) -> AreaDistances:
    """The distances through each receptor on undeveloped land, and the loudest other on a side that has none."""
    study, words = site.study, Messages(site.knowledge, "distances.yaml")
    ear, reach = (study.units.length_from(float(words[key]), Units.US) for key in ("ear", "reach"))
    rows = _rows_to_pass_through(site, words["undeveloped"]) if len(site.main_road) else []
    lines = {row: distances_through(site, row, words["categories"], ear, reach) for row in rows}
    lines = _checked(site, lines, study.units.length_from(float(words["highest_ear"]), Units.US))
    found = tuple(each for line in lines.values() for each in line)
    if not found:
        return AreaDistances(scenario, area, (), (), None, (words("no_plan"),), study)
    notes = []
    if missed := [site.name(row) for row, line in lines.items() if not line]:
        notes.append(words("no_line", names=some_names(missed)))
    if given := study.gives("build") or study.contributions is not None:
        known = study.contributions.receptors if study.contributions else ()
        drawn_through = [study.receptors[row] for row, line in lines.items() if line]
        own = [each.id for each in drawn_through if each.build is None and each.id not in known]
        notes += [words("scaled")] * (len(own) < len(drawn_through))
        notes += [words("not_scaled", names=some_names(own))] if own else []
        notes += [words("no_contours")] * contours
    notes += [
        words("contradicted", names=some_names(it.impacted_beyond), level=it.level, through=it.through)
        for it in found
        if it.impacted_beyond
    ]
    if given or not contours:
        return AreaDistances(scenario, area, found, (), None, tuple(notes), study)
    ears = site.ears(site.placed(range(len(study.receptors))))[:, :2]
    feet = nearest(ears, site.main_road)[0][:, :2]
    out = _MARGIN * max(reach / 5, *(each.distance or 0 for each in found))
    low, high = (
        np.minimum(ears.min(axis=0) - reach / 20, feet.min(axis=0) - out),
        np.maximum(ears.max(axis=0) + reach / 20, feet.max(axis=0) + out),
    )
    grid = level_grid(study, low, high, {}, ear, site.knowledge)
    drawn = tuple(
        Contour(level, uses, contour_lines(grid, study.policy.least_reaching(level)))
        for level, uses in _approach_levels(site, words["categories"])
    )
    return AreaDistances(scenario, area, found, drawn, round(float(grid.x[1] - grid.x[0]), 1), tuple(notes), study)


def _checked(site: AdviceSite, lines: Lines, highest_ear: float) -> Lines:
    """The lines, with the impacts that lie beyond their distances. A receptor checks the nearest line on its side."""
    study, drawn = site.study, [row for row, line in lines.items() if line]
    rows = [row for row in site.placed(site.impacted) if study.receptors[row].height <= highest_ear]
    if not (drawn and rows):
        return lines
    ears, throughs = site.ears(rows), site.ears(drawn)
    outward, sides = ((each - nearest(each, site.main_road)[0])[:, :2] for each in (ears, throughs))
    apart = np.where(outward @ sides.T > 0, length(ears[:, None] - throughs), np.inf)
    roads = main_roadways(study, site.knowledge)
    edges = [length(ears - nearest(ears, pieces_of([it.points]))[0]) - (it.width or 0) / 2 for it in roads]
    setbacks = np.min(edges, axis=0)

    def beyond(line: int, distance: ApproachDistance) -> ApproachDistance:
        own = np.isfinite(apart[:, line]) & (apart.argmin(axis=1) == line) & (setbacks > (distance.distance or 0))
        farther = (site.result.receptors[row] for row in sorted(np.array(rows)[own].tolist()))
        least = study.policy.least_reaching(distance.level)
        names = tuple(it.id for it in farther if it.category in distance.categories and (it.build or 0) >= least)
        return distance if distance.reached == "beyond" else replace(distance, impacted_beyond=names)

    return lines | {row: tuple(beyond(line, each) for each in lines[row]) for line, row in enumerate(drawn)}


def in_category(site: AdviceSite, category: str) -> list[int]:
    """The rows in this category, other than measurement sites."""
    rows = (row for row, each in enumerate(site.result.receptors) if each.category == category)
    return [row for row in rows if not site.study.receptors[row].measurement_site]


def _rows_to_pass_through(site: AdviceSite, category: str) -> list[int]:
    rows = site.placed(in_category(site, category))
    others = site.placed(list(dict.fromkeys((*site.homes, *range(len(site.study.receptors))))))
    ears = site.ears(others)
    outward = dict(zip(others, (ears - nearest(ears, site.main_road)[0])[:, :2], strict=True))
    for row in others:
        if outward[row].any() and all(outward[row] @ outward[each] <= 0 for each in rows) and row not in rows:
            rows.append(row)
    return rows


def distances_through(
    site: AdviceSite, row: int, uses: Sequence[str], ear: float, reach: float
) -> tuple[ApproachDistance, ...]:
    """The distances from the pavement's edge beyond which each of the `uses` would not be impacted, with no new wall.

    They are taken square to the highway through one receptor, on the ground model or else on ground that slopes from
    the road to that receptor and is level beyond it. A given build level there scales them all. The line ends where
    it is quietest short of the next road, since what lies beyond is that road's noise.
    """
    study, through, place = site.study, site.study.receptors[row], site.ears([row])[0]
    foot, half_width = _nearest_pavement(site, place)
    setback = float(length(place - foot))
    if setback <= half_width:
        return ()
    roads = pieces_of(road.points for road in study.roadways if road.flows)
    out = crossings(foot[None], place[None], roads)[0]
    reach = min(reach, float(out[out > 1].min(initial=np.inf)) * setback - half_width)
    distances = np.geomspace(reach * _NEAREST_SHARE, reach, _STEPS)
    shares = (half_width + distances) / setback
    spots = foot[:2] + shares[:, None] * (place - foot)[:2]
    grounds = on_the_ground(study, spots, foot[2] + np.minimum(shares, 1) * (through.z - foot[2]))
    probes = [
        through.replace(x=x, y=y, z=z, height=ear) for (x, y), z in zip(spots.tolist(), grounds.tolist(), strict=True)
    ]
    levels = site.levels(study.replace(receptors=(through, *probes), contributions=None), walled=False)
    if np.isnan(levels).any():
        return ()
    levels = levels[1:] + ((site.result.receptors[row].build or levels[0]) - levels[0])
    levels = levels[: levels.argmin() + 1]
    side = _COMPASS[round(math.atan2(place[1] - foot[1], place[0] - foot[0]) / (math.pi / 4)) % 8]
    return tuple(
        ApproachDistance(
            through.id,
            side,
            "edge" if half_width else "centerline",
            level,
            categories,
            *_reached(study.policy.least_reaching(level), levels, distances),
        )
        for level, categories in _approach_levels(site, uses)
    )


def _approach_levels(site: AdviceSite, uses: Sequence[str]) -> Iterator[tuple[float, tuple[str, ...]]]:
    """Each level at which an impact starts, the loudest first, with its categories."""
    by_level: dict[float, list[str]] = {}
    for use, criterion in site.study.policy.criteria.items():
        if use in uses:
            by_level.setdefault(site.analysis.classifier.threshold(criterion), []).append(use)
    return ((level, tuple(its)) for level, its in sorted(by_level.items(), reverse=True))


def _nearest_pavement(site: AdviceSite, place: Floats) -> tuple[Floats, float]:
    """The point on the centerline of the main roadway whose edge is nearest, and half of that roadway's width."""
    roads = main_roadways(site.study, site.knowledge)
    feet = [(nearest(place[None], pieces_of([road.points]))[0][0], (road.width or 0) / 2) for road in roads]
    return min(feet, key=lambda foot: float(length(foot[0] - place)) - foot[1])


def _reached(level: float, levels: Floats, distances: Floats) -> tuple[Reached, float | None]:
    """The distance at which the levels last drop below this one."""
    if not len(loud := np.flatnonzero(levels >= level)):
        return "nowhere", None
    if (last := loud[-1]) == len(levels) - 1:
        return "beyond", float(round(distances[last]))
    share = (levels[last] - level) / (levels[last] - levels[last + 1])
    return "at", float(np.ceil(distances[last] + share * (distances[last + 1] - distances[last])))
