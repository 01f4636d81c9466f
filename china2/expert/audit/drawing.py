"""What the audit rules are told of the traffic, and of figures that may be in the wrong unit."""

from __future__ import annotations

from collections.abc import Iterator

from china2.expert.plan_check import scale_of
from china2.study.model import Study
from china2_engine import Fact

_SAME_PLACE_DIGITS = 1


def traffic_facts(study: Study) -> Iterator[Fact]:
    """Each roadway that carries traffic, at the speed of its fastest class."""
    for roadway in study.roadways:
        if flows := [flow for flow in roadway.traffic.values() if flow.volume]:
            yield Fact(
                "road_traffic",
                roadway=roadway.id,
                volume=sum(flow.volume for flow in flows),
                speed=max(flow.speed for flow in flows),
                speed_unit=study.units.speed,
                width=roadway.width or 0.0,
                pavement=roadway.pavement,
                **scale_of(study),
            )


def height_facts(study: Study) -> Iterator[Fact]:
    """The first ear at each height, the lowest of them all, and the top of each wall."""
    scale, placed = scale_of(study), [each for each in study.receptors if each.placed]
    ears = {each.height: each.id for each in reversed(placed)}
    for height, name in sorted(ears.items()):
        yield Fact("drawn_height", of="ear", subject=name, height=height, **scale)
    if ears:
        yield Fact("drawn_height", of="lowest ear", subject=ears[min(ears)], height=min(ears), **scale)
    for barrier in study.proposed:
        if barrier.kind == "wall" and barrier.heights and any(barrier.heights):
            yield Fact("drawn_height", of="wall", subject=barrier.id, height=max(barrier.heights), **scale)


def repeat_facts(study: Study, by_position: bool) -> Iterator[Fact]:
    """The ids that a table repeats, and the receptors that stand where an earlier one does."""
    for name, kept in study.irregularities.repeated_ids.items():
        yield Fact("repeated_id", id=name, kept=kept)
    first_at: dict[tuple[float, ...], str] = {}
    for each in study.receptors if by_position else ():
        if each.x is not None and each.y is not None and each.dwellings and not each.measurement_site:
            place = tuple(round(figure, _SAME_PLACE_DIGITS) for figure in (each.x, each.y, each.z + each.height))
            if (first := first_at.setdefault(place, each.id)) != each.id:
                yield Fact("shared_position", receptor=each.id, first=first)
