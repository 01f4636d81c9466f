"""The traffic that was counted during a measurement, put on a study's roadways."""

from __future__ import annotations

from collections.abc import Mapping

from china2.core.errors import InputError, suggest
from china2.core.phrases import quoted
from china2.study.model import Flow, Measurement, Roadway, Study, VehicleClass

ALL_ROADWAYS = "all"
"""In place of a roadway's id: a count of every roadway that has no count of its own."""


def counted_roadways(study: Study, measurement: Measurement) -> tuple[Roadway, ...]:
    """The roadways with the hourly traffic of a count. One that was not counted carries none."""
    ids, to_hour = [road.id for road in study.roadways], 60 / measurement.minutes
    hourly = {
        name: {vehicle: flow.replace(volume=flow.volume * to_hour) for vehicle, flow in flows.items()}
        for name, flows in measurement.traffic.items()
    }
    for name in sorted(hourly.keys() - ids):
        if name.lower() != ALL_ROADWAYS or not (rest := [road for road in study.roadways if road.id not in hourly]):
            cause = f"the count at {measurement.receptor} is for {quoted(name)}, but the study has no such roadway"
            raise InputError(cause, file=study.file, remedy=suggest(name[:60], ids))
        hourly |= _shared(hourly.pop(name), rest)
    return tuple(road.replace(traffic=hourly.get(road.id, {})) for road in study.roadways)


def _shared(count: Mapping[VehicleClass, Flow], roads: list[Roadway]) -> dict[str, dict[VehicleClass, Flow]]:
    """Each class is shared as the study shares it; failing that, as it shares all its traffic; failing that, evenly."""
    shared: dict[str, dict[VehicleClass, Flow]] = {road.id: {} for road in roads}
    totals = [sum(flow.volume for flow in road.flows.values()) for road in roads]
    for vehicle, flow in count.items():
        own = [road.flows[vehicle].volume if vehicle in road.flows else 0.0 for road in roads]
        weights = next(each for each in (own, totals, [1.0] * len(roads)) if any(each))
        for road, weight in zip(roads, weights, strict=True):
            shared[road.id][vehicle] = flow.replace(volume=flow.volume * weight / sum(weights))
    return shared
