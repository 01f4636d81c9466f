"""Measuring the wall under review: its heights, its ends, and the lines of sight over it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.geometry import clusters, crossings
from china2.auditing.margins import reduction_thresholds
from china2.auditing.plan_checks import unshielded
from china2.auditing.receptor_claims import wall_is_modelled
from china2.core.knowledge import Knowledge
from china2.core.phrases import dollars
from china2.core.types import Floats
from china2.judging.analysis import Analysis
from china2.judging.findings import some_names
from china2.judging.results import Result
from china2.optimiser.problem import HEIGHT_TOLERANCE
from china2.site.plan import placed_ears, receptor_stations, road_feet, setbacks, stations
from china2.study.model import Barrier, Study
from china2_engine import Fact


def built_barriers(study: Study) -> list[tuple[Barrier, tuple[float, ...]]]:
    """The proposed barriers that have some panel built, with their heights."""
    return [(barrier, barrier.heights) for barrier in study.proposed if barrier.heights and any(barrier.heights)]


def shape_facts(study: Study) -> Iterator[Fact]:
    """Each barrier's panels above a limit, its largest step and its runs."""
    unit = study.units.length
    for barrier, heights in built_barriers(study):
        for over, limit in (("policy", study.local_policy.max_height), ("options", max(barrier.options))):
            tall = [str(at) for at, height in enumerate(heights, 1) if limit and height > limit + HEIGHT_TOLERANCE]
            if tall:
                figures = {"panels": some_names(tall), "tallest": max(heights), "limit": limit, "unit": unit}
                yield Fact("tall_panels", barrier=barrier.id, over=over, **figures)
        steps = [abs(left - right) if left and right else 0.0 for left, right in pairwise((*heights, 0.0))]
        yield Fact(
            "wall_shape",
            barrier=barrier.id,
            step=max(steps),
            after=steps.index(max(steps)) + 1,
            max_step=barrier.max_step,
            unit=unit,
            runs=sum(built for built, _ in groupby(heights, bool)),
            gaps=barrier.gaps,
        )


def end_facts(analysis: Analysis, result: Result) -> Iterator[Fact]:
    """Each impacted first-row home that is not benefited, with how far the nearest built barrier runs past it."""
    study, built = analysis.study, built_barriers(analysis.study)
    elsewhere = unshielded(result, analysis.knowledge)
    short = [
        index
        for index, home in enumerate(result.receptors)
        if home.impacted and home.benefited is False and home.dwellings and study.receptors[index].placed
        if home.first_row is not False and index not in elsewhere
    ]
    if not (short and built):
        return
    runs, asides = np.zeros((2, len(built), len(study.receptors)))
    for at, (barrier, heights) in enumerate(built):
        panels, marks = np.flatnonzero(heights), stations(barrier)
        along, asides[at] = receptor_stations(study, barrier)
        runs[at] = np.minimum(along - marks[panels[0]], marks[panels[-1] + 1] - along)
    leaks, from_road = _leaks(analysis), np.nan_to_num(setbacks(study, analysis.knowledge), nan=np.inf)
    for index in short:
        at = int(np.hypot(np.minimum(runs[:, index], 0), asides[:, index]).argmin())
        yield Fact(
            "end_receptor",
            receptor=study.receptors[index].id,
            barrier=built[at][0].id,
            run=runs[at, index],
            aside=asides[at, index],
            setback=from_road[index],
            reduction=result.receptors[index].reduction,
            leak=leaks[index],
            unit=study.units.length,
        )


def _leaks(analysis: Analysis) -> list[float]:
    """The share of each receptor's sound that crosses no built panel; all of it, where that is not known."""
    study, model = analysis.study, analysis.model
    if not wall_is_modelled(analysis):
        return [1.0] * len(study.receptors)
    built = [bool(height) for each in study.proposed for height in each.heights or [0] * each.panel_count]
    total, over = model.energy_with(study.heights), model.panel_energy(study.heights)[:, built].sum(axis=1)
    return list(1 - np.divide(over, total, out=np.zeros_like(over), where=total > 0))


def sight_gaps(result: Result, knowledge: Knowledge, key: Mapping[str, Any]) -> list[dict[str, Any]]:
    """For each impacted first-row home behind a built panel, how far the line to a source passes over every edge."""
    study = result.study
    placed, ears = placed_ears(study)
    chosen = [
        at for at, index in enumerate(placed) if result.receptors[index].impacted and result.receptors[index].first_row
    ]
    ears, sources = ears[chosen], road_feet(study, knowledge)[placed[chosen]] + (0, 0, key["stack"])
    edges, under_review = _edges(study)
    gaps = {}
    for group in clusters(ears):
        out, tops = crossings(ears[group], sources[group], edges)
        sight = ears[group, 2:] + out * (sources[group, 2:] - ears[group, 2:])
        over = np.where(out < 1, sight - tops, np.inf)
        for at, row in zip(group.tolist(), over, strict=True):
            if np.isfinite(ours := row[: len(under_review)]).any():
                (barrier, panel), name = under_review[ours.argmin()], study.receptors[placed[chosen[at]]].id
                gap = ours.min() if row.min() > 0 else row.min()
                gaps[at] = {"receptor": name, "barrier": barrier, "panel": panel, "gap": gap}
    return [gaps[at] for at in sorted(gaps)]


def _edges(study: Study) -> tuple[Floats, list[tuple[str, int]]]:
    """The tops of everything that can hide a source, the built panels under review first; and those panels' names."""
    tops, names = [], []
    for barrier in sorted(study.barriers, key=lambda each: each.existing):
        for number, (ends, height) in enumerate(zip(pairwise(barrier.points), barrier.heights or (), strict=False), 1):
            if height:
                tops.append([(x, y, z + height) for x, y, z in ends])
                names += [] if barrier.existing else [(barrier.id, number)]
    tops += [list(ends) for line in study.terrain for ends in pairwise(line.points)]
    return np.array(tops, dtype=np.float64).reshape(-1, 2, 3), names


def spare_panels(analysis: Analysis, key: Mapping[str, Any]) -> list[dict[str, Any]]:
    """By barrier, panels that can all go with no level rising by `within` dB and no dwelling missing a threshold."""
    return list(_Trimming(analysis, key["within"]).trims())


class _Trimming:
    """Takes panels off, the least useful first: from the ends of a wall, or from anywhere if it may have gaps."""

    def __init__(self, analysis: Analysis, within: float) -> None:
        self._study, self._model = study, model = analysis.study, analysis.model
        self._homes = model.known & (analysis.standing.dwellings > 0) & (model.build_energy > 0)
        self._before = before = model.energy_with(study.heights)[self._homes]
        self._ceiling = before * decibels.energy(within)
        for least in reduction_thresholds(study.policy):
            just = model.build_energy[self._homes] / decibels.energy(least)
            self._ceiling = np.where(before <= just * (1 + 1e-9), np.minimum(self._ceiling, just), self._ceiling)
        self._added = np.maximum(model.panel_energy({}) - model.panel_energy(study.heights), 0)[self._homes]

    def trims(self) -> Iterator[dict[str, Any]]:
        """The sums of single panels only propose a trim. The full model must bear it out."""
        study, heights, energy = self._study, self._study.heights, self._before
        for barrier, own in built_barriers(study) if self._homes.any() else ():
            spare = self._spare(barrier, own, energy) if 0 in barrier.options else []
            trimmed = {**heights, barrier.id: tuple(0.0 if at in spare else each for at, each in enumerate(own))}
            if spare and ((after := self._model.energy_with(trimmed)[self._homes]) <= self._ceiling).all():
                heights, energy = trimmed, after
                area, unit_cost = sum(barrier.panel_lengths[at] * own[at] for at in spare), study.unit_cost(barrier)
                yield {
                    "barrier": barrier.id,
                    "panels": some_names([str(at + 1) for at in sorted(spare)], most=12),
                    "rise": max(0.0, decibels.level(float((after / self._before).max()))),
                    "price": dollars(area * unit_cost) if unit_cost else f"{area:,.0f} {study.units.area}",
                }

    def _spare(self, barrier: Barrier, heights: tuple[float, ...], energy: Floats) -> list[int]:
        added = self._added[:, [panel.barrier == barrier.id for panel in self._model.panels]]
        standing, spare = [at for at, height in enumerate(heights) if height], []
        while standing:
            free = standing if barrier.gaps else [standing[0], standing[-1]]
            loads = ((energy[:, None] + added[:, free]) / self._ceiling[:, None]).max(axis=0)
            if loads.min() > 1:
                break
            spare.append(free[loads.argmin()])
            standing.remove(spare[-1])
            energy = energy + added[:, spare[-1]]
        return spare
