"""Measuring the wall under review: its heights, its ends, the lines of sight over it, and its margins."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import compress, product
from typing import Any, get_args

import numpy as np

from china2.acoustics import decibels
from china2.auditing.cost_averaging import CostAverage, still_carried
from china2.auditing.receptor_claims import wall_is_modeled
from china2.core.knowledge import Knowledge
from china2.core.phrases import dollars, some_names
from china2.core.types import Fields, Floats
from china2.judging.analysis import Analysis
from china2.judging.impact import impact_margin
from china2.judging.panel_shares import panel_shares
from china2.judging.results import Result, counted
from china2.judging.sensitivity import Shifted, Shifts
from china2.judging.verdict import own_wall_rules
from china2.judging.wall_cost import WallCost
from china2.site.plan import panels_of, receptor_stations, setbacks, stations
from china2.site.sight_lines import clearances
from china2.study.model import Study
from china2.study.policy import NOISE_DIGITS
from china2.study.wall_limits import BarrierLimits, WallLimits, exceeds
from china2_engine import Fact

MOST_CLOSE_CALLS = 2_000


def shape_facts(study: Study) -> Iterator[Fact]:
    """Each barrier's panels above a limit, its largest step and its runs."""
    unit, wall_limits = study.units.length, WallLimits.of(study)
    for name, heights in study.built.items():
        limits = wall_limits[name]
        ceilings = dict(limits.caps) | {"options": max(limits.options)}
        for breach in limits.breaches(heights):
            limit = ceilings.get(breach.limit)
            if limit and (tall := [str(at) for at in breach.panels if exceeds(heights[at - 1], limit)]):
                figures = {"panels": some_names(tall), "tallest": max(heights), "limit": limit, "unit": unit}
                yield Fact("tall_panels", barrier=name, over=breach.limit, **figures)
            if breach.limit == "step":
                yield from _other_steps(limits, heights, breach.panels, unit)
        step, after = limits.greatest_step(heights)
        figures = {"step": step, "after": after, "max_step": limits.max_step, "unit": unit}
        yield Fact("wall_shape", barrier=name, runs=len(limits.runs(heights)), gaps=limits.gaps, **figures)


def _other_steps(limits: BarrierLimits, heights: Sequence[float], panels: Sequence[int], unit: str) -> Iterator[Fact]:
    """The steps over the limit, after these panels, other than the greatest."""
    sizes, greatest = limits.steps(heights), limits.greatest_step(heights)[1]
    if others := tuple(f"{at} ({sizes[at - 1]:.4g} {unit})" for at in panels if at != greatest):
        yield Fact("more_steps", barrier=limits.id, steps=others, max_step=limits.max_step, unit=unit)


def end_facts(analysis: Analysis, result: Result) -> Iterator[Fact]:
    """Each impacted first-row home that is not benefited, with how far the nearest built barrier runs past it."""
    study, built = analysis.study, [each for each in analysis.study.proposed if any(each.heights or ())]
    elsewhere = {fact["receptor"] for fact in analysis.site_checks.site_facts if fact.kind == "unshielded_receptor"}
    short = [
        index
        for index, home in enumerate(result.receptors)
        if home.impacted and home.benefited is False and home.dwellings and study.receptors[index].placed
        if home.first_row is not False and home.id not in elsewhere
    ]
    if not (short and built):
        return
    overruns, asides = np.zeros((2, len(built), len(study.receptors)))
    for at, barrier in enumerate(built):
        panels, marks = np.flatnonzero(barrier.heights or ()), stations(barrier)
        along, asides[at] = receptor_stations(study, barrier)
        overruns[at] = np.minimum(along - marks[panels[0]], marks[panels[-1] + 1] - along)
    leaks, from_road = _leaks(analysis), np.nan_to_num(setbacks(study, analysis.knowledge), nan=np.inf)
    for index in short:
        at = int(np.hypot(np.minimum(overruns[:, index], 0), asides[:, index]).argmin())
        yield Fact(
            "end_receptor",
            receptor=study.receptors[index].id,
            barrier=built[at].id,
            run=overruns[at, index],
            aside=asides[at, index],
            setback=from_road[index],
            reduction=result.receptors[index].reduction,
            leak=leaks[index],
            unit=study.units.length,
        )


def _leaks(analysis: Analysis) -> list[float]:
    """The share of each receptor's sound that crosses no built panel; all of it, where that is not known."""
    study = analysis.study
    if not wall_is_modeled(analysis):
        return [1.0] * len(study.receptors)
    built = panels_of(study.proposed)[1] != 0
    return list(1 - panel_shares(analysis, study.heights)[:, built].sum(axis=1))


def sight_gaps(result: Result, knowledge: Knowledge, key: Mapping[str, Any]) -> list[Fields]:
    """For each impacted first-row home behind a built panel, how far the line to a source passes over every edge."""
    homes = [index for index, home in enumerate(result.receptors) if home.impacted and home.first_row]
    return [each._asdict() for each in clearances(result.study, key["stack"], homes, knowledge)]


def spare_panels(analysis: Analysis, key: Mapping[str, Any]) -> list[Fields]:
    """By barrier, panels that can all go with no level rising by `within` dB and no dwelling missing a threshold.

    The sums of single panels only propose a trim. The full model must confirm it.
    """
    study, model, wall_limits = (
        analysis.study,
        analysis.model,
        WallLimits.of(analysis.site_checks.with_openings(analysis.study)),
    )
    homes = model.known & (analysis.standing.dwellings > 0) & (model.build_energy > 0)
    before = model.energy_with(study.heights)[homes]
    ceiling = before * decibels.energy(key["within"])
    for least in study.policy.reduction_thresholds:
        just = model.build_energy[homes] / decibels.energy(least)
        ceiling = np.where(before <= just * (1 + 1e-9), np.minimum(ceiling, just), ceiling)
    added = np.maximum(model.panel_energy({}) - model.panel_energy(study.heights), 0)[homes]
    heights, energy, trims = study.heights, before, list[Fields]()
    for name, own in study.built.items() if homes.any() else ():
        limits = wall_limits[name]
        spare = _spare(limits, own, energy, added[:, [panel.barrier == name for panel in model.panels]], ceiling)
        trimmed = {**heights, name: tuple(0.0 if at in spare else each for at, each in enumerate(own))}
        kept = len(wall_limits.breaches(trimmed)) <= len(wall_limits.breaches(heights))
        if spare and kept and ((after := model.energy_with(trimmed)[homes]) <= ceiling).all():
            heights, energy = trimmed, after
            area = sum(limits.panels[at].length * own[at] for at in spare)
            cost = sum(limits.panels[at].price.cost(own[at]) or 0.0 for at in spare)
            panels = some_names([str(at + 1) for at in sorted(spare)], most=12)
            rise = max(0.0, decibels.level(float((after / before).max())))
            price = dollars(cost) if cost else f"{area:,.0f} {study.units.area}"
            trims.append({"barrier": name, "panels": panels, "rise": rise, "price": price})
    return trims


def _spare(limits: BarrierLimits, heights: Sequence[float], energy: Floats, added: Floats, most: Floats) -> list[int]:
    """Takes panels off, the least useful first: from the ends of a wall, or from anywhere if it may have gaps."""
    optional = [0 in panel.heights for panel in limits.panels]
    standing, spare = [at for at, height in enumerate(heights) if height], []
    while free := [at for at in (standing if limits.gaps else standing[:1] + standing[-1:]) if optional[at]]:
        loads = ((energy[:, None] + added[:, free]) / most[:, None]).max(axis=0)
        if loads.min() > 1:
            break
        spare.append(free[loads.argmin()])
        standing.remove(spare[-1])
        energy = energy + added[:, spare[-1]]
    return spare


def close_calls(result: Result, knowledge: Knowledge, key: Mapping[str, Any]) -> list[Fields]:
    """The receptors within the margin of an impact or a benefit. A user's rules have thresholds of their own."""
    if own_wall_rules(knowledge):
        return []
    policy, calls = result.study.policy, []
    benefit = policy.least_reaching(policy.benefit)
    for home in counted(result.receptors):
        past_benefit = None if home.reduction is None else round(home.reduction - benefit, NOISE_DIGITS)
        for of, gap in (("impact", impact_margin(home, policy)), ("benefit", past_benefit)):
            if gap is not None and -key["margin"] <= gap < key["margin"]:
                calls.append({"receptor": home.id, "of": of, "gap": gap})
    return calls[:MOST_CLOSE_CALLS]


def verdict_flips(
    result: Result, outlay: WallCost, average: CostAverage | None, knowledge: Knowledge, key: Mapping[str, Any]
) -> list[Fields]:
    """The shifts by the margin that change the verdict. Any cost average is recomputed."""
    if own_wall_rules(knowledge):
        return []
    shifts, flips = Shifts(result, outlay, knowledge), list[Fields]()
    for of, (way, shift) in product(get_args(Shifted), (("lower", -key["margin"]), ("higher", key["margin"]))):
        if names := [home.id for home in compress(shifts.homes, shifts.crossing(of, shift))]:
            judged = shifts.judged(of, shift)
            moved = replace(result, verdict=judged.verdict, tests=judged.tests)
            if judged.verdict != result.verdict and not (average and still_carried(moved, outlay, average, knowledge)):
                flips.append({"of": of, "way": way, "to": judged.verdict.replace("_", " "), "names": some_names(names)})
    return flips
