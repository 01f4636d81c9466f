"""What other traffic, or another way of modelling it, would do to the levels without a wall."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from china2.acoustics.geometry import grades
from china2.advice.site import Site, sample
from china2.core.types import Fields
from china2.judging.findings import some_names
from china2.study.model import Flow, Roadway


def slower(site: Site, by: float, floor: float) -> Iterator[Fields]:
    """The effect of every speed being `by` lower, where that would leave it at `floor` or more."""
    yield from _with_flows(
        site, lambda _, flow: flow.replace(speed=flow.speed - by) if flow.speed - by >= floor else flow
    )


def fewer(site: Site, vehicles: Sequence[str], share: float) -> Iterator[Fields]:
    """The effect of taking this share of some classes of vehicle off every road."""
    left = 1 - share
    yield from _with_flows(
        site, lambda kind, flow: flow.replace(volume=flow.volume * left) if kind in vehicles else flow
    )


def unadjusted_climbs(site: Site, vehicles: Sequence[str], steep: float) -> Iterator[Fields]:
    """The roadways on which such vehicles climb this steeply with the grade adjustment off, and what it would add."""
    climbing = [road for road in _carrying(site, vehicles) if not road.grade and max(grades(road)) >= steep]
    if not climbing:
        return
    names = [road.id for road in climbing]
    roadways = tuple(road.replace(grade=True) if road.id in names else road for road in site.study.roadways)
    if falls := site.falls(sample(_modelled(site)), walled=False, roadways=roadways):
        worst, climb = min(falls, key=falls.__getitem__), max(max(grades(road)) for road in climbing)
        yield {"roads": some_names(names), "climb": climb, "rise": -falls[worst], "receptor": site.name(worst)}


def lone_descent(site: Site, vehicles: Sequence[str], steep: float) -> Iterator[Fields]:
    """A study's only roadway, if such vehicles descend this steeply on it and never climb so."""
    for road in _carrying(site, vehicles) if len(site.study.roadways) == 1 and _modelled(site) else ():
        if max(grades(road)) < steep <= -min(grades(road)):
            yield {"road": road.id, "descent": -min(grades(road)), "adjusted": road.grade}


def other_emissions(site: Site, emissions: str) -> Iterator[Fields]:
    """What another emission set would take off the levels that our model gives."""
    if falls := site.falls(sample(_modelled(site)), walled=False, emissions=emissions):
        yield _effect(site, falls)


def _with_flows(site: Site, changed: Callable[[str, Flow], Flow]) -> Iterator[Fields]:
    roadways = tuple(
        road.replace(
            traffic={kind: changed(kind, flow) if flow.volume else flow for kind, flow in road.traffic.items()}
        )
        for road in site.study.roadways
    )
    rows = sample(site.placed(site.impacted or site.homes))
    if roadways != site.study.roadways and (falls := site.falls(rows, walled=False, roadways=roadways)):
        yield _effect(site, falls)


def _effect(site: Site, falls: dict[int, float]) -> Fields:
    loudest = next(iter(falls))
    return {"receptor": site.name(loudest), "fall": falls[loudest], **site.cleared(falls)}


def _carrying(site: Site, vehicles: Sequence[str]) -> Iterator[Roadway]:
    for road in site.study.roadways:
        if any(flow.volume for kind, flow in road.traffic.items() if kind in vehicles):
            yield road


def _modelled(site: Site) -> list[int]:
    """The homes whose build level comes from our own model, the loudest first."""
    own = site.study.contributions is None
    return [row for row in site.homes if own and site.study.receptors[row].build is None]


MEASURES = (slower, fewer, unadjusted_climbs, lone_descent, other_emissions)
