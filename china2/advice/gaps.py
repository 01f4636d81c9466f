"""Openings in a wall, or between two, and what they let through."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, pairwise, product

import numpy as np

from china2.acoustics.geometry import crossings, length, nearest
from china2.advice.site import MOST_TRIED, Site, WallRun
from china2.core.types import Fields, Floats
from china2.study.model import Barrier

MOST_GAPS_TRIED = 4
_TOUCHING = 1e-3


@dataclass(frozen=True)
class _Opening:
    """The way through between two runs, and the study's barriers as they would be with it closed."""

    names: tuple[str, ...]
    panels: tuple[int, ...]
    ends: Floats
    overlap: float
    closed: tuple[Barrier, ...]

    @property
    def width(self) -> float:
        return float(length(self.ends[1] - self.ends[0]))


def openings(site: Site, widest: float) -> Iterator[Fields]:
    """The gaps within each barrier, and those up to `widest` between two, the costliest first."""
    found = [*_within(site), *_between(site, widest)]
    ears = site.ears(site.placed(site.homes) if found else [])
    found.sort(key=lambda each: float(length(ears - each.ends.mean(axis=0)).min(initial=np.inf)))
    costed = (_costed(site, each) for each in found[:MOST_GAPS_TRIED])
    yield from sorted(costed, key=lambda fields: -fields.get("loss", 0))


def panel_left_out(site: Site) -> Iterator[Fields]:
    """What it would cost to leave out the built panel nearest to the best shielded home, other than one at an end."""
    rows = sorted(site.placed(site.homes), key=lambda row: -(site.result.receptors[row].reduction or 0))[:1]
    inner = [(run.barrier, panel) for run in site.runs for panel in range(run.first + 1, run.stop - 1)]
    if not (rows and inner):
        return
    middles = np.array([barrier.points[panel : panel + 2] for barrier, panel in inner]).mean(axis=1)
    barrier, panel = inner[int(length(middles - site.ears(rows)).argmin())]
    for row, fall in site.falls(rows, walled=True, barriers=_with_panels(site, barrier, panel, panel + 1, 0)).items():
        width = barrier.panel_lengths[panel]
        yield {"barrier": barrier.id, "panel": panel + 1, "width": width, "receptor": site.name(row), "loss": -fall}


def _costed(site: Site, opening: _Opening) -> Fields:
    rows = site.placed(site.homes)
    distances = length(site.ears(rows) - opening.ends.mean(axis=0))
    rows = [rows[index] for index in distances.argsort()[:MOST_TRIED]] or site.homes[:MOST_TRIED]
    fields: Fields = {"barriers": opening.names, "width": opening.width, "overlap": opening.overlap}
    fields["where"] = _where(opening)
    # Another model's table knows nothing of a wall added between two of its own.
    if opening.panels or site.study.contributions is None:
        falls = site.falls(rows, walled=True, barriers=opening.closed)
        if falls:
            worst = max(falls, key=falls.__getitem__)
            fields |= {"loss": falls[worst], "receptor": site.name(worst)}
    return fields


def _where(opening: _Opening) -> str:
    if not opening.panels:
        return f"between {' and '.join(opening.names)}"
    first, last = opening.panels[0], opening.panels[-1]
    return f"at {f'panel {first}' if first == last else f'panels {first} to {last}'} of {opening.names[0]}"


def _within(site: Site) -> Iterator[_Opening]:
    for one, other in pairwise(site.runs):
        ends = np.array([one.points[-1], other.points[0]], dtype=np.float64)
        if one.barrier is other.barrier and _leads_through(site, ends):
            closed = _with_panels(site, one.barrier, one.stop, other.first, min(one.heights[-1], other.heights[0]))
            yield _Opening((one.barrier.id,), tuple(range(one.stop + 1, other.first + 1)), ends, 0.0, closed)


def _between(site: Site, widest: float) -> Iterator[_Opening]:
    boxes = [(np.min(run.points, axis=0)[:2] - widest, np.max(run.points, axis=0)[:2]) for run in site.runs]
    for (one, box), (other, its_box) in combinations(zip(site.runs, boxes, strict=True), 2):
        if one.barrier is not other.barrier and (box[0] <= its_box[1]).all() and (its_box[0] <= box[1]).all():
            opening = _meeting(site, one, other)
            if opening and opening.width <= widest and _leads_through(site, opening.ends):
                yield opening


def _meeting(site: Site, one: WallRun, other: WallRun) -> _Opening | None:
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
    return _Opening(names, (), np.array([tip, foot]), overlap, (*site.study.barriers, stopper))


def _leads_through(site: Site, ends: Floats) -> bool:
    """Whether this is an opening: it has some width, does not span the highway, and no third run stands in it."""
    if length(ends[1] - ends[0]) <= _TOUCHING or (crossings(ends[:1], ends[1:], site.main_road)[0] < 1).any():
        return False
    middle = ends.mean(axis=0, keepdims=True)
    return bool(length(nearest(middle, site.built)[0] - middle)[0] > length(ends[1] - ends[0]) / 10)


def _with_panels(site: Site, barrier: Barrier, first: int, stop: int, height: float) -> tuple[Barrier, ...]:
    """The study's barriers, with some panels of one at another height."""
    heights = barrier.heights or ()
    changed = barrier.replace(heights=(*heights[:first], *[height] * (stop - first), *heights[stop:]))
    return tuple(changed if each is barrier else each for each in site.study.barriers)


MEASURES = (openings, panel_left_out)
