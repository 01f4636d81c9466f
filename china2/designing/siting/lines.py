"""Drawing the lines that the siting rules ask for. Lengths are in the study's units.

A line follows a stretch of road that impacted homes face, clear of roads, receptors and standing walls.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import count, groupby
from typing import Any

import numpy as np

from china2.acoustics.geometry import cross, crossings, feet_on, length, nearest, pieces_of
from china2.acoustics.ground.terrain import on_the_ground, terrain_of
from china2.core.types import Flags, Floats, Indexes
from china2.core.units import Units
from china2.formats.native.defaults import defaults_in
from china2.judging.analysis import Analysis
from china2.judging.findings import conclusion
from china2.judging.results import Aim, Reason, counted
from china2.site.plan import main_roadways
from china2.study.model import Barrier, Point, Study
from china2.study.starting_limits import with_starting_limits
from china2_engine import Fact

DIGITS = 2
MOST_POSTS = 1_000
MOST_PANELS = 60
"""Along a longer frontage the panels grow, so that each line can be proven in the time allowed."""


@dataclass(frozen=True, eq=False)
class Frontage:
    """Evenly spaced sections across one side of a road, each running from the road toward the homes."""

    feet: Floats
    """[post, xyz] on the nearest centerline."""
    outward: Floats
    """[post, xy], of unit length."""
    homes: Floats
    """[home, xyz]: the ground at the receptors that the sections are for."""

    def at(self, offsets: Floats) -> Floats:
        """[post, xy] at these distances from the road."""
        places: Floats = self.feet[:, :2] + offsets[:, None] * self.outward
        return places

    def with_stations(self, roads: Floats) -> Frontage:
        """The frontage in the order of stationing: the way that the roads beside it are drawn.

        Where they run both ways, as a divided highway's do, that is west to east, or south to north.
        """
        chord, middle = (self.feet[-1] - self.feet[0])[:2], len(self.feet) // 2
        foot, steps = self.feet[middle : middle + 1], (roads[:, 1] - roads[:, 0])[:, :2]
        out = self.outward[middle] * length(chord)
        ends = (foot[:, :2] - out, foot[:, :2] + out)
        beside = crossings(*ends, roads)[0][0] <= 1
        ways = set(np.sign(steps[beside] @ chord).tolist())
        forward = ways.pop() > 0 if len(ways) == 1 else chord[np.abs(chord).argmax()] > 0
        return self if forward else Frontage(self.feet[::-1], self.outward[::-1], self.homes)

    def place(self, points: Floats) -> tuple[Indexes, Floats]:
        """For each point, the post that it is opposite and its distance out from the road, negative across it."""
        away = points[:, None, :2] - self.feet[:, :2]
        posts = length(away).argmin(axis=1)
        return posts, (away[np.arange(len(points)), posts] * self.outward[posts]).sum(axis=1)


def frontages(
    homes: Floats, roads: Floats, panel: float, setbacks_past: float, sharpest_turn: float
) -> Iterator[Frontage]:
    """The frontages of these homes, each running `setbacks_past` times a home's setback beyond the last.

    A turn of more than `sharpest_turn` degrees between two posts ends a frontage.
    """
    setbacks = length(homes - nearest(homes, roads)[0])
    waiting = [int(home) for home in setbacks.argsort(kind="stable") if setbacks[home] > 0]
    while waiting:
        seed, step = waiting[0], panel
        feet, outward = _trace(homes[seed], roads, step, math.cos(math.radians(sharpest_turn)))
        side = Frontage(feet, outward, homes[waiting])
        posts, offsets = side.place(side.homes)
        facing = np.abs(offsets - setbacks[waiting]) <= step
        facing[0] = True
        for first, last, members in _stretches(posts, facing, setbacks[waiting] * setbacks_past / step, len(feet)):
            stride = math.ceil((last - first) / MOST_PANELS) or 1
            kept = sorted({*range(first, last, stride), last})
            if len(kept) > 1:
                yield Frontage(feet[kept], outward[kept], side.homes[members])
        waiting = [home for home, served in zip(waiting, facing, strict=True) if not served]


def _trace(home: Floats, roads: Floats, step: float, least_cosine: float) -> tuple[Floats, Floats]:
    """Follow the road both ways from a home, keeping to its side and to the outermost lane."""
    foot = nearest(home[None], roads)[0][0]
    setback = float(length(home - foot))
    start, apart = (foot, (home - foot)[:2] / setback), min(setback, step)
    back, ahead = (list(_march(*start, roads, apart, way * step, least_cosine)) for way in (-1, 1))
    posts = [*reversed(back), start, *ahead]
    return np.array([foot for foot, _ in posts]), np.array([outward for _, outward in posts])


def _march(
    foot: Floats, outward: Floats, roads: Floats, apart: float, step: float, least_cosine: float
) -> Iterator[tuple[Floats, Floats]]:
    first = outward
    for _ in range(MOST_POSTS):
        ahead = foot[:2] + apart * outward + step * np.array([-outward[1], outward[0]])
        next_foot = nearest(ahead[None], roads)[0][0]
        away = ahead - next_foot[:2]
        if (
            away @ outward <= least_cosine * length(away)
            or away @ first < 0
            or length(next_foot - foot) < abs(step) / 2
        ):
            return
        foot, outward = next_foot, away / length(away)
        yield foot, outward


def _stretches(posts: Indexes, facing: Flags, reach: Floats, count: int) -> list[tuple[int, int, list[int]]]:
    """The runs of posts within reach of some home, each with its homes."""
    firsts = np.maximum(np.floor(posts - reach - 0.5), 0).astype(int)
    lasts = np.minimum(np.ceil(posts + reach + 0.5), count - 1).astype(int)
    spans = sorted(np.column_stack([firsts, lasts, np.arange(len(posts))])[facing].tolist())
    merged: list[tuple[int, int, list[int]]] = []
    for first, last, home in spans:
        if merged and first <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(last, merged[-1][1]), [*merged[-1][2], home])
        else:
            merged.append((first, last, [home]))
    return merged


@dataclass(frozen=True)
class Clearances:
    """How far a line keeps from a road's edge and from any receptor, and the width of a road that states none."""

    road: float
    receptor: float
    road_width: float
    least_share: float
    """The share of these clearances without which a panel is left out."""
    alongside: float
    """The sine to a section above which a roadway runs alongside the highway, as a ramp does, and not across it."""
    steepest_jog: float
    """How fast a line may move out from the road, to pass a ramp, for each unit along it."""


class GroundSurface:
    """What a line must keep clear of, and what is known of the ground's height."""

    def __init__(self, study: Study, clearances: Clearances) -> None:
        self.clearances = clearances
        by_roadway = [pieces_of([roadway.points]) for roadway in study.roadways]
        widths = [roadway.width or clearances.road_width for roadway in study.roadways]
        self._roads = np.concatenate(by_roadway)
        self._half_widths = np.repeat(np.array(widths) / 2, list(map(len, by_roadway)))
        self._receptors = np.array([(each.x, each.y, each.z) for each in study.receptors if each.placed], dtype=float)
        self._terrain = pieces_of(line.points for line in terrain_of(study))
        self._study = study
        self._solid = pieces_of(
            [*(each.points for each in study.barriers), *(row.points for row in study.building_rows)]
        )

    def beside_road(self, frontage: Frontage) -> Floats:
        """[post]: the offset just outside the last roadway that runs alongside, short of the homes."""
        posts = frontage.at(np.zeros(len(frontage.feet)))
        out = crossings(posts - frontage.outward, posts, self._roads)[0] - 1
        along = self._roads[:, 1] - self._roads[:, 0]
        sine = np.abs(cross(frontage.outward[:, None], along)) / length(along)
        edge = out + (self._half_widths + self.clearances.road) / np.maximum(sine, self.clearances.alongside)
        between = (sine > self.clearances.alongside) & (edge < self._front(frontage) - self.clearances.receptor)
        own = self._half_widths[nearest(posts, self._roads)[1]] + self.clearances.road
        offsets = np.maximum(own, np.where(between, edge, 0).max(axis=1))
        offsets = np.max([np.pad(offsets, 1, mode="edge")[at : at + len(offsets)] for at in range(3)], axis=0)
        apart = length(frontage.feet[:, None] - frontage.feet)
        eased: Floats = (offsets - self.clearances.steepest_jog * apart).max(axis=1)
        return eased

    def near_homes(self, frontage: Frontage) -> Floats:
        """[post]: the offset just short of the foremost receptor."""
        return np.maximum(self._front(frontage) - self.clearances.receptor, self.beside_road(frontage))

    def along_high_ground(self, frontage: Frontage, least_rise: float) -> Floats | None:
        """[post]: the offset of the terrain, if any, that stands highest over a slope from road to homes."""
        nearest_road, nearest_homes = self.beside_road(frontage), self.near_homes(frontage)
        out, z = self._terrain_crossed(frontage)
        slope = (self._homes_z(frontage) - frontage.feet[:, 2]) / self._front(frontage)
        rise = np.nan_to_num(z - frontage.feet[:, 2:] - out * slope[:, None], nan=-np.inf)
        rise[~(out < self._front(frontage))] = -np.inf
        high = np.flatnonzero(rise.max(axis=1, initial=-np.inf) >= least_rise)
        if len(high) < 2:
            return None
        crest = np.interp(np.arange(len(rise)), high, out[high, rise[high].argmax(axis=1)])
        offsets: Floats = np.clip(crest, nearest_road, nearest_homes)
        return offsets

    def runs(self, frontage: Frontage, offsets: Floats) -> Iterator[tuple[Point, ...]]:
        """The line at these offsets, on the ground, broken wherever a panel would not be clear.

        A run that faces no home is left out, unless a single panel parts it from one that does. Later lines keep
        clear of these.
        """
        points = np.column_stack([frontage.at(offsets), self._elevations(frontage, offsets)]).round(DIGITS)
        forward = (np.diff(points[:, :2], axis=0) * np.diff(frontage.feet[:, :2], axis=0)).sum(axis=1) > 0
        clear = [bool(forward[at]) and self._is_clear(points[at : at + 2]) for at in range(len(points) - 1)]
        opposite = frontage.place(frontage.homes)[0]
        runs = [list(group) for is_clear, group in groupby(range(len(clear)), key=clear.__getitem__) if is_clear]
        facing = [run for run in runs if ((opposite >= run[0]) & (opposite <= run[-1] + 1)).any()]
        for run in runs:
            adjoining = any(run[0] - other[-1] <= 2 and other[0] - run[-1] <= 2 for other in facing)
            if len(run) > 1 and (adjoining or not facing):
                line = tuple((x, y, z) for x, y, z in points[run[0] : run[-1] + 2].tolist())
                self._solid = np.concatenate([self._solid, pieces_of([line])])
                yield line

    def _front(self, frontage: Frontage) -> float:
        """The offset of the foremost of the frontage's homes."""
        return max(float(frontage.place(frontage.homes)[1].min()), 1e-6)

    def _homes_z(self, frontage: Frontage) -> Floats:
        """[post]: the ground at the front of the homes, from the nearest of them."""
        front = frontage.at(np.full(len(frontage.feet), self._front(frontage)))
        weights = 1 / (length(front[:, None] - frontage.homes[:, :2]) ** 4 + 1e-9)
        elevations: Floats = weights @ frontage.homes[:, 2] / weights.sum(axis=1)
        return elevations

    def _terrain_crossed(self, frontage: Frontage) -> tuple[Floats, Floats]:
        return crossings(frontage.feet[:, :2], frontage.feet[:, :2] + frontage.outward, self._terrain)

    def _elevations(self, frontage: Frontage, offsets: Floats) -> Floats:
        """[post]: the ground, straight between the edge of the nearest road, any terrain lines and the homes."""
        places, front = frontage.at(offsets), self._front(frontage)
        edges = self.beside_road(frontage) - self.clearances.road
        roads_z = nearest(frontage.at(edges), self._roads)[0][:, 2]
        (out, z), homes_z, elevations = self._terrain_crossed(frontage), self._homes_z(frontage), np.zeros(len(places))
        for post, offset in enumerate(offsets):
            between = (out[post] > edges[post]) & (out[post] < front)
            crossed = zip(out[post, between], z[post, between], strict=True)
            known = sorted([(edges[post], roads_z[post]), *crossed, (front, homes_z[post])])
            elevations[post] = np.interp(offset, *zip(*known, strict=True))
        return on_the_ground(self._study, places, elevations)

    def _is_clear(self, panel: Floats) -> bool:
        """Whether a panel crosses nothing, and keeps enough of its clearances."""
        met: Floats = crossings(panel[:1], panel[1:], np.concatenate([self._roads, self._solid]))[0]
        if (met <= 1).any():
            return False
        road_ends = _distances(self._roads.reshape(-1, 3), panel[None]).reshape(-1, 2)
        room = np.minimum(_distances(panel, self._roads).min(axis=0), road_ends.min(axis=1)) - self._half_widths
        apart = _distances(self._receptors, panel[None])
        wanted, share = self.clearances, self.clearances.least_share
        return bool(room.min() >= wanted.road * share and not (apart < wanted.receptor * share).any())


def _distances(points: Floats, pieces: Floats) -> Floats:
    """[point, piece]: the distance in plan."""
    return length(feet_on(points, pieces) - points[:, None])


def propose_lines(analysis: Analysis, aim: Aim) -> tuple[dict[str, Study], tuple[Reason, ...]]:
    """The study with its lines drawn, for each place that the rules want tried; and their reasons."""
    drawer, units = _LineDrawer(analysis, aim), analysis.study.units
    site = Fact("to_site", unit=units.length, per_foot=units.length_from(1, Units.US))
    trace = analysis.knowledge.reasoner("siting").run([site], services={"draw_line": drawer.draw}, ask_user=False)
    places = [fact["place"] for fact in trace.all("line_to_try") if fact["place"] in drawer.drawn]
    return {place: drawer.drawn[place] for place in places}, tuple(map(Reason.of, trace.firings))


class _LineDrawer:
    """Draws each kind of line once, and passes over one that would lie where another already does."""

    def __init__(self, analysis: Analysis, aim: Aim) -> None:
        self._analysis, self._study = analysis, analysis.study
        wanted = {each.id for each in counted(analysis.impacts) if each.impacted}
        if aim == "goals":
            wanted = {each.id for each in self._study.receptors if each.goal}
        homes = [(each.x, each.y, each.z) for each in self._study.receptors if each.id in wanted and each.placed]
        self._homes = np.array(homes, dtype=float).reshape(-1, 3)
        self._geometry = conclusion(analysis.knowledge, "siting", "line_geometry", Fact("to_draw"))
        self._frontages: list[Frontage] | None = None
        self._offsets: list[Floats] = []
        self.drawn: dict[str, Study] = {}

    def draw(self, key: Mapping[str, Any]) -> Mapping[str, Any] | None:
        feet = {name: self._study.units.length_from(key[name], Units.US) for name in key.keys() - {"place", "setbacks"}}
        ratios = {name: self._geometry[name] for name in ("least_share", "alongside", "steepest_jog")}
        ground = GroundSurface(self._study, Clearances(feet["road"], feet["receptor"], feet["road_width"], **ratios))
        if self._frontages is None:
            roads = pieces_of(roadway.points for roadway in main_roadways(self._study, self._analysis.knowledge))
            turn = self._geometry["sharpest_turn"]
            self._frontages = list(frontages(self._homes, roads, feet["panel"], key["setbacks"], turn))
            if self._study.model is not None:  # a stored study that names no model keeps its order of panels
                self._frontages = [each.with_stations(roads) for each in self._frontages]
        offsets = [self._offsets_of(key["place"], ground, each, feet["least_rise"]) for each in self._frontages]
        runs = [run for each, line in zip(self._frontages, offsets, strict=True) for run in ground.runs(each, line)]
        if not runs or any(np.abs(np.concatenate(offsets) - old).max() < feet["road"] for old in self._offsets):
            return None
        self._offsets.append(np.concatenate(offsets))
        study = self.drawn[key["place"]] = self._with_barriers(runs)
        total = sum(sum(barrier.panel_lengths) for barrier in study.proposed)
        return {"length": f"{total:,.0f} {study.units.length}"}

    def _offsets_of(self, place: str, ground: GroundSurface, frontage: Frontage, least_rise: float) -> Floats:
        if place == "near the homes":
            return ground.near_homes(frontage)
        crest = ground.along_high_ground(frontage, least_rise) if place == "along the high ground" else None
        return ground.beside_road(frontage) if crest is None else crest

    def _with_barriers(self, runs: list[tuple[Point, ...]]) -> Study:
        defaults = defaults_in(self._study.units, self._analysis.knowledge)
        taken = {barrier.id for barrier in self._study.barriers}
        names = (f"W{number}" for number in count(1) if f"W{number}" not in taken)
        drawn = (
            Barrier(
                id=next(names), points=points, options=defaults.options, max_step=defaults.max_step, ground_assumed=True
            )
            for points in runs
        )
        limited = (with_starting_limits(each, self._study.units, self._analysis.knowledge) for each in drawn)
        return self._study.replace(barriers=(*self._study.barriers, *limited))
