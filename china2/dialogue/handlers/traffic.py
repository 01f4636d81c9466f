"""Suppositions about the traffic, the ground and the pavement."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from china2.dialogue.editing import checked
from china2.dialogue.given_levels import following_model, scaled
from china2.dialogue.turn import Change, Handler, Turn
from china2.study.consistency import SLOWEST
from china2.study.model import Flow, Roadway, Study, VehicleClass

KINDS: dict[str, tuple[VehicleClass, ...]] = {"heavy_truck": ("heavy_truck", "short_truck", "long_truck")}
DIGITS = 6


def change_volume(turn: Turn) -> Change:
    change, study = turn.slots["change"], turn.study
    if "factor" in change and not {"vehicle", "roadway"} & set(turn.slots):
        if change["factor"] <= 0:
            raise turn.refusal("no_traffic_left")
        louder = _with_flows(turn, lambda flow: {"volume": round(flow.volume * change["factor"], DIGITS)})
        return _supposition(turn, scaled(louder, change["factor"]), _understood(turn, "volume"), traffic=True)
    _need_model(turn)
    now = sum(flow.volume for flow in _flows(turn))
    wanted = _changed(now, change)
    if wanted < 0:
        raise turn.refusal("negative_volume", now=now)
    if not now and not wanted:
        raise turn.refusal("no_such_traffic", vehicles=_vehicles(turn))
    louder = (
        _with_flows(turn, lambda flow: {"volume": round(flow.volume * wanted / now, DIGITS)})
        if now
        else _added(turn, wanted)
    )
    if not any(flow.volume for roadway in louder.roadways for flow in roadway.traffic.values()):
        raise turn.refusal("no_traffic_left")
    total = turn.words("traffic.in_all", old=now, new=wanted)
    return _modelled(turn, study, louder, _understood(turn, "volume"), total, traffic=True)


def change_speed(turn: Turn) -> Change:
    def speed(flow: Flow) -> dict[str, float]:
        changed = round(_changed(flow.speed, turn.slots["change"]), DIGITS)
        if changed < SLOWEST:
            raise turn.refusal("standstill", now=flow.speed)
        return {"speed": changed}

    _need_model(turn)
    speeds = sorted({flow.speed for flow in _flows(turn)})
    if not speeds:
        raise turn.refusal("no_such_traffic", vehicles=_vehicles(turn))
    was = turn.words("traffic.speeds" if len(speeds) > 1 else "traffic.one_speed", low=speeds[0], high=speeds[-1])
    return _modelled(turn, turn.study, _with_flows(turn, speed), _understood(turn, "speed"), was, traffic=True)


def set_ground(turn: Turn) -> Change:
    _need_model(turn)
    ground = turn.slots["ground"]
    return _modelled(turn, turn.study, turn.study.replace(ground=ground), turn.words("traffic.ground", ground=ground))


def set_pavement(turn: Turn) -> Change:
    _need_model(turn)
    study, pavement = turn.study, turn.slots["pavement"]
    roadways = tuple(
        checked(turn, each, pavement=pavement) if _is_meant(turn, each) else each for each in study.roadways
    )
    understood = turn.words("traffic.pavement", pavement=turn.words(f"pavements.{pavement}"), where=_where(turn))
    return _modelled(turn, study, study.replace(roadways=roadways), understood)


def _need_model(turn: Turn) -> None:
    """Only our own model can tell what one part of the traffic, or the ground, is worth."""
    if turn.study.contributions is not None:
        raise turn.refusal("contributions_only")
    if not turn.analysis.model.known.any():
        raise turn.refusal("levels_only")


def _modelled(turn: Turn, old: Study, new: Study, understood: str, *notes: str, traffic: bool = False) -> Change:
    study, shifted, stuck = following_model(old, new, turn.knowledge)
    said = [*notes, *[turn.words("traffic.shifted", count=len(shifted))] * bool(shifted)]
    said += [turn.words("traffic.stuck", names=stuck)] * bool(stuck)
    return _supposition(turn, study, understood, *said, traffic=traffic)


def _supposition(turn: Turn, study: Study, understood: str, *notes: str, traffic: bool) -> Change:
    """Claims describe the old levels, and measurements the old traffic, so neither carries over."""
    receptors = tuple(each.replace(claims=None) if each.claims else each for each in study.receptors)
    stale = traffic and bool(study.measurements)
    study = study.replace(receptors=receptors, claims=None, measurements=() if stale else study.measurements)
    return Change(turn.work.with_study(study), understood, (*notes, *[turn.words("traffic.measurements_go")] * stale))


def _changed(now: float, change: Mapping[str, float]) -> float:
    return change["to"] if "to" in change else now * change.get("factor", 1) + change.get("by", 0)


def _is_meant(turn: Turn, roadway: Roadway, vehicle: str | None = None) -> bool:
    named = turn.slots.get("vehicle")
    of_kind = vehicle is None or named is None or vehicle in KINDS.get(named, (named,))
    return of_kind and turn.slots.get("roadway", roadway.id) == roadway.id


def _flows(turn: Turn) -> list[Flow]:
    """The moving traffic that the request is about."""
    pairs = ((roadway, *each) for roadway in turn.study.roadways for each in roadway.traffic.items())
    return [flow for roadway, vehicle, flow in pairs if flow.volume and _is_meant(turn, roadway, vehicle)]


def _with_flows(turn: Turn, fields: Callable[[Flow], Mapping[str, float]]) -> Study:
    def changed(roadway: Roadway) -> Roadway:
        traffic = {
            vehicle: checked(turn, flow, **fields(flow)) if flow.volume and _is_meant(turn, roadway, vehicle) else flow
            for vehicle, flow in roadway.traffic.items()
        }
        return roadway.replace(traffic=traffic)

    return turn.study.replace(roadways=tuple(map(changed, turn.study.roadways)))


def _added(turn: Turn, volume: float) -> Study:
    """Vehicles of a kind that the roads lack, shared as the other traffic is and at its commonest speed."""
    study, vehicle = turn.study, turn.slots.get("vehicle")
    loads = {
        each.id: sum(flow.volume for flow in each.traffic.values()) for each in study.roadways if _is_meant(turn, each)
    }
    if vehicle is None or not any(loads.values()):
        raise turn.refusal("no_such_traffic", vehicles=_vehicles(turn))

    def joined(roadway: Roadway) -> Roadway:
        if not loads.get(roadway.id):
            return roadway
        commonest = max(roadway.traffic.values(), key=lambda flow: flow.volume)
        flow = checked(turn, commonest, volume=round(volume * loads[roadway.id] / sum(loads.values()), DIGITS))
        return roadway.replace(traffic={**roadway.traffic, vehicle: flow})

    return study.replace(roadways=tuple(map(joined, study.roadways)))


def _understood(turn: Turn, what: str) -> str:
    ((how, amount),) = turn.slots["change"].items()
    size = round(abs(amount - 1) * 100, DIGITS) if how == "factor" else abs(amount)
    falls = amount < (1 if how == "factor" else 0)
    verb = turn.words("traffic.set" if how == "to" else "traffic.cut" if falls else "traffic.raise")
    return turn.words(f"traffic.{what}_{how}", verb=verb, vehicles=_vehicles(turn), where=_where(turn), amount=size)


def _vehicles(turn: Turn) -> str:
    return turn.words(f"vehicles.{turn.slots.get('vehicle', 'all')}")


def _where(turn: Turn) -> str:
    if "roadway" in turn.slots:
        return turn.words("traffic.on_roadway", roadway=turn.slots["roadway"])
    return turn.words("traffic.on_every_roadway") if len(turn.study.roadways) > 1 else ""


HANDLERS: dict[str, Handler] = {
    "change_volume": change_volume,
    "change_speed": change_speed,
    "set_ground": set_ground,
    "set_pavement": set_pavement,
}
