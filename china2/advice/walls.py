"""Wall measurements for advice: parallel walls, room for a berm, material, top profile and openings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise, product

import numpy as np

from china2.acoustics.geometry import cross, crossings, directions, length, nearest, pieces_of
from china2.advice.site import MOST_TRIED, AdviceSite, WallRun, joined, sample
from china2.core.types import Fields, Floats
from china2.study.model import Barrier
from china2.study.panels import limits_by_panel
from china2.study.wall_limits import HEIGHT_DIGITS, WallLimits

MOST_GAPS_TRIED = 4
_TOUCHING = 1e-3


def facing_walls(site: AdviceSite, skew: float, quiet: Sequence[str]) -> Iterator[Fields]:
    """For each pair of walls that face across the highway within `skew` degrees, the tightest place between them.

    Berms are left out, and so is a pair that each have an `nrc`, or one of the `quiet` words in their material.
    """
    runs = [run for run in site.runs if run.barrier.kind == "wall"]
    if not runs or not len(site.main_road):
        return
    pieces, heights = joined(runs)
    owners = [run.barrier for run in runs for _ in run.panels[1]]
    along = directions(pieces[:, 1] - pieces[:, 0])
    tried = np.array(sample(range(len(pieces))))
    middles = pieces[tried].mean(axis=1)
    feet = nearest(middles, site.main_road)[0]
    tightest: dict[tuple[str, ...], Fields] = {}
    for mine, middle, foot in zip(tried, middles, feet, strict=True):
        out = crossings(middle[None], foot[None], pieces)[0][0]
        parallel = np.abs(cross(along[mine], along)) <= np.sin(np.radians(skew))
        if not (beyond := (out > 1) & parallel).any():
            continue
        its = int(np.where(beyond, out, np.inf).argmin())
        pair = (owners[mine], owners[its])
        if all(each.existing for each in pair) or all(each.nrc or _has_word(each.material, quiet) for each in pair):
            continue
        apart, height = float(out[its] * length(foot - middle)), float(heights[mine] + heights[its]) / 2
        names = tuple(sorted({each.id for each in pair}))
        if names not in tightest or apart / height < tightest[names]["ratio"]:
            tightest[names] = {"barriers": names, "apart": apart, "height": height, "ratio": apart / height}
    yield from sorted(tightest.values(), key=lambda fields: fields["ratio"])


def berm_room(site: AdviceSite, slope: float, margin: float) -> Iterator[Fields]:
    """For each proposed wall on the ground, the panel where a berm of its height would fit worst.

    The berm's sides run out `slope` for each unit of height, and its toe keeps `margin` from pavement and receptors.
    """
    receptors = site.ears(site.placed(range(len(site.study.receptors))))
    roads = [(pieces_of([each.points]), (each.width or 0) / 2) for each in site.study.roadways]
    roads = [road for road in roads if len(road[0])]
    for barrier in site.study.proposed:
        runs = [run for run in site.runs if run.barrier is barrier]
        if barrier.kind != "wall" or barrier.on_structure or not (runs and roads and len(receptors)):
            continue
        room, heights = np.concatenate([_room(run, roads, receptors) for run in runs]), joined(runs)[1]
        needed = slope * heights + margin
        worst = int((room - needed).argmin())
        fields = {"room": max(room[worst], 0), "needed": needed[worst], "base": 2 * slope * heights.max()}
        yield {"barrier": barrier.id, **{name: float(value) for name, value in fields.items()}}


def as_berm(site: AdviceSite, barrier: str) -> Iterator[Fields]:
    """The most that a berm in this wall's place would add to the reduction at an impacted home."""
    barriers = tuple(each.replace(kind="berm") if each.id == barrier else each for each in site.study.barriers)
    if site.study.contributions is None and (
        falls := site.falls(sample(site.impacted or site.homes), walled=True, barriers=barriers)
    ):
        best = max(falls, key=falls.__getitem__)
        yield {"gain": falls[best], "receptor": site.name(best)}


def made_of(site: AdviceSite, words: Sequence[str], without: Sequence[str]) -> Iterator[Fields]:
    """The proposed walls whose material has one of `words` and none of `without`, and the greatest reduction."""
    built = {run.barrier.id for run in site.runs}
    walls = [each for each in site.study.proposed if each.kind == "wall" and each.id in built]
    reductions = [site.result.receptors[row].reduction or 0.0 for row in site.homes]
    if names := tuple(
        each.id for each in walls if _has_word(each.material, words) and not _has_word(each.material, without)
    ):
        yield {"barriers": names, "reduction": max(reductions, default=0.0)}


def top_line(site: AdviceSite) -> Iterator[Fields]:
    """For each proposed run, how often its top turns from rising to falling or back, and its largest step."""
    limits = WallLimits.of(site.study)
    for run in site.runs:
        if run.barrier.existing:
            continue
        levels = [limits[run.barrier.id].level(at, height) for at, height in enumerate(run.heights, run.first)]
        if (steps := np.diff(levels).round(HEIGHT_DIGITS)).any():
            turns = int(np.count_nonzero(np.diff(np.sign(steps[steps != 0]))))
            step = float(np.abs(steps).max())
            yield {"barrier": run.barrier.id, "turns": turns, "panels": len(run.heights), "step": step}


def _has_word(material: str | None, words: Sequence[str]) -> bool:
    return not set(re.findall(r"[a-z]+", (material or "").lower())).isdisjoint(words)


def _room(run: WallRun, roads: Sequence[tuple[Floats, float]], receptors: Floats) -> Floats:
    """[panel]: the distance to the nearest pavement or receptor."""
    pieces = run.panels[0]
    spots = np.concatenate([pieces[:, 0], pieces.mean(axis=1), pieces[:, 1]])
    clear = [length(nearest(spots, road)[0] - spots) - half_width for road, half_width in roads]
    room: Floats = np.min(clear, axis=0).reshape(3, -1).min(axis=0)
    feet, which = nearest(receptors, pieces)
    np.minimum.at(room, which, length(feet - receptors))
    return room


@dataclass(frozen=True)
class _Opening:
    """The way through between two runs, and the study's barriers as they would be with it closed."""

    names: tuple[str, ...]
    where: str
    ends: Floats
    overlap: float
    closed: tuple[Barrier, ...]
    kept_for: str = ""
    """Why it must stay open, if it must."""

    @property
    def width(self) -> float:
        return float(length(self.ends[1] - self.ends[0]))


def openings(site: AdviceSite, widest: float) -> Iterator[Fields]:
    """The gaps within each barrier, and those up to `widest` between two, the costliest first."""
    found = [*_within(site), *_between(site, widest)]
    ears = site.ears(site.placed(site.homes) if found else [])
    found.sort(key=lambda each: float(length(ears - each.ends.mean(axis=0)).min(initial=np.inf)))
    costed = (_costed(site, each) for each in found[:MOST_GAPS_TRIED])
    yield from sorted(costed, key=lambda fields: -fields.get("loss", 0))


def panel_left_out(site: AdviceSite) -> Iterator[Fields]:
    """The loss from omitting the built interior panel nearest to the best-shielded receptor."""
    rows = sorted(site.placed(site.homes), key=lambda row: -(site.result.receptors[row].reduction or 0))[:1]
    inner = [(run.barrier, panel) for run in site.runs for panel in range(run.first + 1, run.stop - 1)]
    if not (rows and inner):
        return
    middles = np.array([barrier.points[panel : panel + 2] for barrier, panel in inner]).mean(axis=1)
    barrier, panel = inner[int(length(middles - site.ears(rows)).argmin())]
    for row, fall in site.falls(rows, walled=True, barriers=_with_panels(site, barrier, panel, panel + 1, 0)).items():
        width = barrier.panel_lengths[panel]
        yield {"barrier": barrier.id, "panel": panel + 1, "width": width, "receptor": site.name(row), "loss": -fall}


def _costed(site: AdviceSite, opening: _Opening) -> Fields:
    rows = site.placed(site.homes)
    distances = length(site.ears(rows) - opening.ends.mean(axis=0))
    rows = [rows[index] for index in distances.argsort()[:MOST_TRIED]] or site.homes[:MOST_TRIED]
    fields: Fields = {"barriers": opening.names, "width": opening.width, "overlap": opening.overlap}
    fields |= {"where": opening.where, "kept_for": opening.kept_for}
    # Another model's table knows nothing of a wall added between two of its own.
    if len(opening.names) == 1 or site.study.contributions is None:
        falls = site.falls(rows, walled=True, barriers=opening.closed)
        if falls:
            worst = max(falls, key=falls.__getitem__)
            fields |= {"loss": falls[worst], "receptor": site.name(worst)}
    return fields


def _within(site: AdviceSite) -> Iterator[_Opening]:
    for one, other in pairwise(site.runs):
        ends = np.array([one.points[-1], other.points[0]], dtype=np.float64)
        if one.barrier is other.barrier and _leads_through(site, ends):
            closed = _with_panels(site, one.barrier, one.stop, other.first, min(one.heights[-1], other.heights[0]))
            first, last = one.stop + 1, other.first
            panels = f"panel {first}" if first == last else f"panels {first} to {last}"
            kept_for = _forced_open(site, one.barrier.id, one.stop, other.first)
            yield _Opening((one.barrier.id,), f"at {panels} of {one.barrier.id}", ends, 0.0, closed, kept_for)


def _forced_open(site: AdviceSite, barrier: str, first: int, stop: int) -> str:
    """The reason of a limit or a road that keeps some of these panels open; "" if none does."""
    limited = next(it for it in site.analysis.site_checks.with_openings(site.study).barriers if it.id == barrier)
    limits = (limit for limits in limits_by_panel(limited, site.study.units)[first:stop] for limit in limits)
    return next((limit.why or "the study's limits say so" for limit in limits if limit.opening), "")


def _street_through(site: AdviceSite, ends: Floats) -> str:
    """That a roadway with traffic runs between two barriers' ends; "" if none does."""
    pieces, owners = site.analysis.site_checks.plan.traffic_pieces
    crossed = np.flatnonzero(crossings(ends[:1], ends[1:], pieces)[0][0] <= 1)
    return f"{owners[crossed[0]]} runs through it" if len(crossed) else ""


def _between(site: AdviceSite, widest: float) -> Iterator[_Opening]:
    boxes = [(np.min(run.points, axis=0)[:2] - widest, np.max(run.points, axis=0)[:2]) for run in site.runs]
    for (one, box), (other, its_box) in combinations(zip(site.runs, boxes, strict=True), 2):
        if one.barrier is not other.barrier and (box[0] <= its_box[1]).all() and (its_box[0] <= box[1]).all():
            opening = _meeting(site, one, other)
            if opening and opening.width <= widest and _leads_through(site, opening.ends):
                yield replace(opening, kept_for=_street_through(site, opening.ends))


def _meeting(site: AdviceSite, one: WallRun, other: WallRun) -> _Opening | None:
    """The opening where one run ends and the other takes over. Runs that stand side by side throughout have none."""
    tips = [np.array([run.points[0], run.points[-1]], dtype=np.float64) for run in (one, other)]
    mine, theirs = min(product((0, -1), repeat=2), key=lambda ends: float(length(tips[0][ends[0]] - tips[1][ends[1]])))
    tip, its_tip = tips[0][mine], tips[1][theirs]
    if (tips[0][-1 - mine] - tip)[:2] @ (tips[1][-1 - theirs] - its_tip)[:2] > 0:
        return None
    foot = nearest(tip[None], other.panels[0])[0][0]
    height = min(one.heights[mine], other.heights[theirs])
    points = (tuple(tip.tolist()), tuple(foot.tolist()))
    stopper = one.barrier.replace(id="", points=points, heights=(height,), existing=True, on_structure=False)
    names, overlap = (one.barrier.id, other.barrier.id), float(length(foot - its_tip))
    return _Opening(
        names, f"between {' and '.join(names)}", np.array([tip, foot]), overlap, (*site.study.barriers, stopper)
    )


def _leads_through(site: AdviceSite, ends: Floats) -> bool:
    """Whether this is an opening: it has some width, does not span the highway, and no third run stands in it."""
    if length(ends[1] - ends[0]) <= _TOUCHING or (crossings(ends[:1], ends[1:], site.main_road)[0] < 1).any():
        return False
    middle = ends.mean(axis=0, keepdims=True)
    return bool(length(nearest(middle, site.built)[0] - middle)[0] > length(ends[1] - ends[0]) / 10)


def _with_panels(site: AdviceSite, barrier: Barrier, first: int, stop: int, height: float) -> tuple[Barrier, ...]:
    """The study's barriers, with some panels of one at another height."""
    heights = barrier.heights or ()
    changed = barrier.replace(heights=(*heights[:first], *[height] * (stop - first), *heights[stop:]))
    return tuple(changed if each is barrier else each for each in site.study.barriers)


MEASURES = (facing_walls, berm_room, as_berm, made_of, top_line, openings, panel_left_out)
