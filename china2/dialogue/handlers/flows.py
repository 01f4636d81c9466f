"""The part of the traffic that a request is about, and the study with that part changed."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from china2.dialogue.editing import checked
from china2.dialogue.turn import Turn
from china2.study.model import Flow, Roadway, Study, VehicleClass

KINDS: dict[str, tuple[VehicleClass, ...]] = {"heavy_truck": ("heavy_truck", "short_truck", "long_truck")}
DIGITS = 6


def named(turn: Turn, slot: str) -> tuple[str, ...]:
    """The vehicles or the roadways that the request names. None means all."""
    value = turn.slots.get(slot, ())
    return (value,) if isinstance(value, str) else tuple(value)


def is_meant(turn: Turn, roadway: Roadway, vehicle: str | None = None) -> bool:
    kinds = [kind for each in named(turn, "vehicle") for kind in KINDS.get(each, (each,))]
    of_kind = vehicle is None or not kinds or vehicle in kinds
    return of_kind and roadway.id in (named(turn, "roadway") or (roadway.id,))


def vehicles_in_words(turn: Turn) -> str:
    return " and ".join(turn.words(f"vehicles.{each}") for each in named(turn, "vehicle") or ("all",))


def flows_meant(turn: Turn) -> list[Flow]:
    """The moving traffic that the request is about."""
    pairs = ((roadway, *each) for roadway in turn.study.roadways for each in roadway.traffic.items())
    return [flow for roadway, vehicle, flow in pairs if flow.volume and is_meant(turn, roadway, vehicle)]


def with_flows(turn: Turn, fields: Callable[[Flow], Mapping[str, float]]) -> Study:
    def changed(roadway: Roadway) -> Roadway:
        traffic = {
            vehicle: checked(turn, flow, **fields(flow)) if flow.volume and is_meant(turn, roadway, vehicle) else flow
            for vehicle, flow in roadway.traffic.items()
        }
        return roadway.replace(traffic=traffic)

    return turn.study.replace(roadways=tuple(map(changed, turn.study.roadways)))


def with_added(turn: Turn, volume: float) -> Study:
    """Vehicles of a kind that the roads lack, shared as the other traffic is and at its commonest speed."""
    study, vehicle = turn.study, turn.slots.get("vehicle")
    loads = {
        each.id: sum(flow.volume for flow in each.traffic.values()) for each in study.roadways if is_meant(turn, each)
    }
    if not isinstance(vehicle, str) or not any(loads.values()):
        raise turn.refusal("no_such_traffic", vehicles=vehicles_in_words(turn))

    def joined(roadway: Roadway) -> Roadway:
        if not loads.get(roadway.id):
            return roadway
        commonest = max(roadway.traffic.values(), key=lambda flow: flow.volume)
        flow = checked(turn, commonest, volume=round(volume * loads[roadway.id] / sum(loads.values()), DIGITS))
        return roadway.replace(traffic={**roadway.traffic, vehicle: flow})

    return study.replace(roadways=tuple(map(joined, study.roadways)))


def with_others_scaled(turn: Turn, study: Study, factor: float) -> Study:
    """The study with the vehicles that the request does not name scaled, on the roadways that it is about."""

    def scaled(roadway: Roadway) -> Roadway:
        traffic = {
            vehicle: flow
            if is_meant(turn, roadway, vehicle)
            else flow.replace(volume=round(flow.volume * factor, DIGITS))
            for vehicle, flow in roadway.traffic.items()
        }
        return roadway.replace(traffic=traffic)

    return study.replace(roadways=tuple(scaled(each) if is_meant(turn, each) else each for each in study.roadways))
