"""What the advice asks about a wall itself: what it faces, the room beside it, its material and its top."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np

from china2.acoustics.geometry import cross, crossings, directions, length, nearest, pieces_of
from china2.advice.site import Site, WallRun, sample
from china2.core.types import Fields, Floats


def facing_walls(site: Site, skew: float, quiet: Sequence[str]) -> Iterator[Fields]:
    """For each pair of walls that face across the highway within `skew` degrees, the tightest place between them.

    Berms are left out, and so is a pair whose materials both have one of the `quiet` words.
    """
    runs = [run for run in site.runs if run.barrier.kind == "wall"]
    if not runs or not len(site.main_road):
        return
    pieces, heights = (np.concatenate([run.panels[part] for run in runs]) for part in (0, 1))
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
        if all(each.existing for each in pair) or all(_has_word(each.material, quiet) for each in pair):
            continue
        apart, height = float(out[its] * length(foot - middle)), float(heights[mine] + heights[its]) / 2
        names = tuple(sorted({each.id for each in pair}))
        if names not in tightest or apart / height < tightest[names]["ratio"]:
            tightest[names] = {"barriers": names, "apart": apart, "height": height, "ratio": apart / height}
    yield from sorted(tightest.values(), key=lambda fields: fields["ratio"])


def berm_room(site: Site, slope: float, margin: float) -> Iterator[Fields]:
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
        room, heights = np.concatenate([_room(run, roads, receptors) for run in runs]), _heights(runs)
        needed = slope * heights + margin
        worst = int((room - needed).argmin())
        fields = {"room": max(room[worst], 0), "needed": needed[worst], "base": 2 * slope * heights.max()}
        yield {"barrier": barrier.id, **{name: float(value) for name, value in fields.items()}}


def as_berm(site: Site, barrier: str) -> Iterator[Fields]:
    """The most that a berm in this wall's place would add to the reduction at an impacted home."""
    barriers = tuple(each.replace(kind="berm") if each.id == barrier else each for each in site.study.barriers)
    if site.study.contributions is None and (
        falls := site.falls(sample(site.impacted or site.homes), walled=True, barriers=barriers)
    ):
        best = max(falls, key=falls.__getitem__)
        yield {"gain": falls[best], "receptor": site.name(best)}


def made_of(site: Site, words: Sequence[str], without: Sequence[str]) -> Iterator[Fields]:
    """The proposed walls whose material has one of `words` and none of `without`, and the greatest reduction."""
    built = {run.barrier.id for run in site.runs}
    walls = [each for each in site.study.proposed if each.kind == "wall" and each.id in built]
    reductions = [site.result.receptors[row].reduction or 0.0 for row in site.homes]
    if names := tuple(
        each.id for each in walls if _has_word(each.material, words) and not _has_word(each.material, without)
    ):
        yield {"barriers": names, "reduction": max(reductions, default=0.0)}


def top_line(site: Site) -> Iterator[Fields]:
    """For each proposed run, how often its heights turn from rising to falling or back, and its largest step."""
    for run in site.runs:
        if not run.barrier.existing and (steps := np.diff(run.heights)).any():
            turns = int(np.count_nonzero(np.diff(np.sign(steps[steps != 0]))))
            step = float(np.abs(steps).max())
            yield {"barrier": run.barrier.id, "turns": turns, "panels": len(run.heights), "step": step}


def _has_word(material: str | None, words: Sequence[str]) -> bool:
    return not set(re.findall(r"[a-z]+", (material or "").lower())).isdisjoint(words)


def _heights(runs: Sequence[WallRun]) -> Floats:
    return np.concatenate([run.panels[1] for run in runs])


def _room(run: WallRun, roads: Sequence[tuple[Floats, float]], receptors: Floats) -> Floats:
    """[panel]: the distance to the nearest pavement or receptor."""
    pieces = run.panels[0]
    spots = np.concatenate([pieces[:, 0], pieces.mean(axis=1), pieces[:, 1]])
    clear = [length(nearest(spots, road)[0] - spots) - half_width for road, half_width in roads]
    room: Floats = np.min(clear, axis=0).reshape(3, -1).min(axis=0)
    feet, which = nearest(receptors, pieces)
    np.minimum.at(room, which, length(feet - receptors))
    return room


MEASURES = (facing_walls, berm_room, as_berm, made_of, top_line)
