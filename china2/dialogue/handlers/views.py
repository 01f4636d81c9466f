"""Requests to see the wall, the plan, the traffic and the policy."""

from __future__ import annotations

from dataclasses import replace

from china2.api import load_policy, preset_names
from china2.core.phrases import figure, spans
from china2.dialogue.editing.study_edits import heights_of
from china2.dialogue.handlers.panels import chosen_panels
from china2.dialogue.handlers.traffic import is_meant
from china2.dialogue.language.meaning import ALL_PANELS
from china2.dialogue.replies import reasons
from china2.dialogue.session.turn import Handler, Response, Turn
from china2.report.text.blocks import table
from china2.report.text.policy import policy_list, policy_screen
from china2.report.text.result import heights_in_words, walls


def show_profile(turn: Turn) -> Response:
    shown, result = {barrier.id for barrier in turn.barriers}, turn.result
    barriers = tuple(each if each.id in shown else replace(each, area=0.0) for each in result.barriers)
    if not any(each.area for each in barriers):
        raise turn.refusal("no_wall")
    return Response(list(walls(replace(result, barriers=barriers))), reasons.for_verdict(turn, result))


def show_heights(turn: Turn) -> Response:
    if "stature" in turn.slots:
        return _extreme_panels(turn)
    if turn.slots.get("panels", ALL_PANELS) == ALL_PANELS:
        lines = [
            turn.line(
                "assess.heights",
                barrier=each.id,
                count=each.panel_count,
                heights=heights_in_words(each.heights or (), turn.units),
            )
            for each in turn.barriers
        ]
        return Response(lines, reasons.for_verdict(turn, turn.result) if turn.has_wall else ())
    barrier, numbers = turn.barrier, chosen_panels(turn)
    heights, unit = barrier.heights or (0.0,) * barrier.panel_count, turn.units.length
    rows = ((str(n), figure(heights[n - 1]), figure(barrier.panel_lengths[n - 1])) for n in numbers)
    why = reasons.for_panels(turn, barrier.id, numbers)
    return Response([table(("Panel", f"Height, {unit}", f"Length, {unit}"), rows)], why)


def _extreme_panels(turn: Turn) -> Response:
    """The tallest or the shortest of the built panels, in each barrier."""
    stature, lines = turn.slots["stature"], []
    for barrier in turn.barriers:
        among = turn.slots.get("panels", range(1, barrier.panel_count + 1))
        built = {number: height for number, height in enumerate(heights_of(barrier), 1) if height and number in among}
        if built:
            height = (max if stature == "tallest" else min)(built.values())
            numbers = [number for number in built if built[number] == height]
            panels = turn.words("panels.named", numbers=spans(numbers), count=len(numbers), barrier=barrier.id)
            lines.append(turn.line("assess.extreme_panels", stature=stature, panels=panels, height=height))
    if not lines:
        raise turn.refusal("no_wall")
    return Response(lines, reasons.for_verdict(turn, turn.result))


def show_plan(turn: Turn) -> Response:
    from china2.report.text.plan import TextPlan

    if not any(each.placed for each in turn.study.receptors) and not turn.study.barriers:
        raise turn.refusal("no_plan")
    return Response([TextPlan(turn.result, turn.knowledge)], reasons.for_receptors(turn, turn.result.receptors))


def show_traffic(turn: Turn) -> Response:
    study = turn.study
    rows = [
        (roadway.id, vehicle.replace("_", " "), figure(flow.volume), figure(flow.speed))
        for roadway in study.roadways
        for vehicle, flow in roadway.traffic.items()
        if flow.volume and is_meant(turn, roadway)
    ]
    if not rows:
        raise turn.refusal("no_traffic")
    headers = ("Roadway", "Vehicles", "An hour", f"Speed, {study.units.speed}")
    return Response([table(headers, rows), turn.line("assess.ground", ground=study.ground)])


def show_policy(turn: Turn) -> Response:
    named = turn.slots.get("policy")
    policy = load_policy(named, knowledge=turn.knowledge) if named else turn.policy
    return Response([policy_screen(policy)], reasons.in_words(turn, "policy", source=policy.source or policy.name))


def list_policies(turn: Turn) -> Response:
    policies = [load_policy(name, knowledge=turn.knowledge) for name in preset_names(turn.knowledge)]
    return Response([policy_list(policies), turn.line("assess.policy_in_use", policy=turn.policy.name)])


HANDLERS: dict[str, Handler] = {
    "show_profile": show_profile,
    "show_heights": show_heights,
    "show_plan": show_plan,
    "show_traffic": show_traffic,
    "show_policy": show_policy,
    "list_policies": list_policies,
}
