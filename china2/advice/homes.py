"""Receptor measurements for advice: nearby features, contours (23 CFR 772.17), and the effect of traffic changes."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from statistics import fmean

import numpy as np

from china2.acoustics.geometry import clusters, crossings, grades, length, nearest, within
from china2.advice.distances import distances_through, in_category
from china2.advice.site import AdviceSite, joined, sample
from china2.core.phrases import some_names
from china2.core.types import Fields
from china2.study.model import Flow, Roadway


def overlooking(site: AdviceSite, source_height: float) -> Iterator[Fields]:
    """Unbenefited receptors above the wall's top that have a line of sight to a source of this height."""
    rows = site.placed([row for row in site.homes if site.result.receptors[row].benefited is False])
    runs = [run for run in site.runs if not run.barrier.existing]
    if not (rows and runs and len(site.main_road)):
        return
    ears, (tops, heights) = site.ears(rows), joined(runs)
    tops[:, :, 2] += heights[:, None]
    feet, above, short = nearest(ears, site.main_road)[0], np.zeros(len(rows)), np.zeros(len(rows))
    for group in clusters(ears):
        ends = np.vstack([ears[group, :2], feet[group, :2]])
        out, top = crossings(ears[group], feet[group], within(ends.min(axis=0), ends.max(axis=0), tops))
        ear, source = ears[group, 2:], feet[group, 2:] + source_height
        above[group] = np.where(out < 1, ear - top, np.inf).min(axis=1, initial=np.inf)
        short[group] = np.where(out < 1, ear + out * (source - ear) - top, np.inf).min(axis=1, initial=np.inf)
    over = np.flatnonzero(np.isfinite(above) & (above > 0) & (short > 0))
    if len(over):
        worst, found = over[short[over].argmax()], sorted(rows[index] for index in over)
        yield {
            "who": some_names([site.name(row) for row in found]),
            "impacted": any(site.result.receptors[row].impacted for row in found),
            "most": max(site.result.receptors[row].reduction or 0.0 for row in found),
            "receptor": site.name(rows[worst]),
            "above": float(above[worst]),
            "short": float(short[worst]),
        }


def neighbours(site: AdviceSite, kind: str, reach: float) -> Iterator[Fields]:
    """The study's features of a kind, with the nearest home to each and those within `reach` of it."""
    rows = site.placed(site.homes)
    for feature in (each for each in site.study.features if each.kind == kind):
        fields: Fields = {"name": feature.id}
        if rows and feature.x is not None and feature.y is not None:
            away = length(site.ears(rows)[:, :2] - (feature.x, feature.y))
            near = sorted(row for row, distance in zip(rows, away, strict=True) if distance <= reach)
            fields |= {"nearest": site.name(rows[int(away.argmin())]), "distance": float(away.min())}
            fields["who"] = some_names([site.name(row) for row in near])
        yield fields


def wall_gain(site: AdviceSite) -> Iterator[Fields]:
    """The mean reduction over the benefited dwellings, and the greatest."""
    benefited = [each for row in site.homes if (each := site.result.receptors[row]).benefited]
    if benefited:
        reductions = [each.reduction or 0.0 for each in benefited]
        mean = fmean(reductions, [each.dwellings for each in benefited])
        yield {"mean": mean, "most": max(reductions), "receptor": benefited[int(np.argmax(reductions))].id}


def project_rise(site: AdviceSite) -> Iterator[Fields]:
    """The home where the project raises the level most, without a wall."""
    if risen := [each for row in site.homes if (each := site.result.receptors[row]).increase is not None]:
        worst = max(risen, key=lambda each: each.increase or 0.0)
        yield {"receptor": worst.id, "increase": worst.increase}


def open_land(site: AdviceSite, category: str) -> Iterator[Fields]:
    """The receptors in this category, other than measurement sites."""
    if rows := in_category(site, category):
        yield {"who": some_names([site.name(row) for row in rows])}


def contours(site: AdviceSite, category: str, uses: Sequence[str], ear: float, reach: float) -> Iterator[Fields]:
    """The distances to each approach level, through the loudest receptor in `category` or else the loudest home."""
    receptors, unit = site.result.receptors, site.study.units.length
    land = sorted(site.placed(in_category(site, category)), key=lambda row: -(receptors[row].build or 0))
    rows = land or site.placed(site.homes)
    if rows and len(site.main_road) and (found := distances_through(site, rows[0], uses, ear, reach)):
        told = (f"{each.level:g} dBA ({' and '.join(each.categories)}) {each.in_words(unit)}" for each in found)
        yield {"through": found[0].through, "distances": tuple(told), "edge": found[0].measured_from == "edge"}


def slower(site: AdviceSite, by: float, floor: float) -> Iterator[Fields]:
    """The effect of every speed being `by` lower, where that would leave it at `floor` or more."""
    return _with_flows(site, lambda _, flow: flow.replace(speed=flow.speed - by) if flow.speed - by >= floor else flow)


def fewer(site: AdviceSite, vehicles: Sequence[str], share: float) -> Iterator[Fields]:
    """The effect of taking this share of some classes of vehicle off every road."""
    left = 1 - share
    return _with_flows(site, lambda kind, flow: flow.replace(volume=flow.volume * left) if kind in vehicles else flow)


def unadjusted_climbs(site: AdviceSite, vehicles: Sequence[str], steep: float) -> Iterator[Fields]:
    """The roadways on which such vehicles climb this steeply with the grade adjustment off, and what it would add."""
    climbing = [road for road in _carrying(site, vehicles) if not road.grade and max(grades(road)) >= steep]
    if not climbing:
        return
    names = [road.id for road in climbing]
    roadways = tuple(road.replace(grade=True) if road.id in names else road for road in site.study.roadways)
    if falls := site.falls(sample(_modeled(site)), walled=False, roadways=roadways):
        worst, climb = min(falls, key=falls.__getitem__), max(max(grades(road)) for road in climbing)
        yield {"roads": some_names(names), "climb": climb, "rise": -falls[worst], "receptor": site.name(worst)}


def lone_descent(site: AdviceSite, vehicles: Sequence[str], steep: float) -> Iterator[Fields]:
    """A study's only roadway, if such vehicles descend this steeply on it and never climb so."""
    for road in _carrying(site, vehicles) if len(site.study.roadways) == 1 and _modeled(site) else ():
        if max(grades(road)) < steep <= -min(grades(road)):
            yield {"road": road.id, "descent": -min(grades(road)), "adjusted": road.grade}


def other_emissions(site: AdviceSite, emissions: str) -> Iterator[Fields]:
    """The reduction in modeled levels that another emission set would give."""
    if falls := site.falls(sample(_modeled(site)), walled=False, emissions=emissions):
        yield _effect(site, falls)


def _with_flows(site: AdviceSite, changed: Callable[[str, Flow], Flow]) -> Iterator[Fields]:
    roadways = tuple(
        road.replace(traffic=road.traffic | {kind: changed(kind, flow) for kind, flow in road.flows.items()})
        for road in site.study.roadways
    )
    rows = sample(site.placed(site.impacted or site.homes))
    if roadways != site.study.roadways and (falls := site.falls(rows, walled=False, roadways=roadways)):
        yield _effect(site, falls)


def _effect(site: AdviceSite, falls: dict[int, float]) -> Fields:
    loudest = next(iter(falls))
    return {"receptor": site.name(loudest), "fall": falls[loudest], **site.cleared(falls)}


def _carrying(site: AdviceSite, vehicles: Sequence[str]) -> list[Roadway]:
    return [road for road in site.study.roadways if any(kind in vehicles for kind in road.flows)]


def _modeled(site: AdviceSite) -> list[int]:
    """The homes whose build level comes from our own model, the loudest first."""
    own = site.study.contributions is None
    return [row for row in site.homes if own and site.study.receptors[row].build is None]


MEASURES = (
    *(overlooking, neighbours, wall_gain, project_rise, open_land, contours),
    *(slower, fewer, unadjusted_climbs, lone_descent, other_emissions),
)
