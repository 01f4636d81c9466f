"""Requests to see the site, its levels and its impacts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from rich.console import RenderableType

from china2.dialogue import reasons
from china2.dialogue.language.meaning import ALL_PANELS, Understanding
from china2.dialogue.lone_place import about_place
from china2.dialogue.movement import has_reductions, reduction_of
from china2.dialogue.questions.classifying import classify_place, facts_in, with_facts
from china2.dialogue.turn import Handler, Response, Turn
from china2.expert.impact import Place
from china2.expert.land_use import kinds_of_use
from china2.expert.result import ReceptorResult
from china2.phrases import figure
from china2.report.text.blocks import table, text
from china2.report.text.policy import policy_list, policy_screen
from china2.report.text.profile import heights_in_words
from china2.report.text.receptors import impact_in_words, receptor_table, that_matter
from china2.report.text.result import walls
from china2.study.policy_file import load_policy, preset_names

INDOORS = "D"


def classify(turn: Turn) -> Response:
    told = facts_in(Understanding("classify", {key: value for key, value in turn.slots.items() if key != "receptors"}))
    if "receptors" in turn.slots:
        return _classify_as_if(turn, told) if told else _classes(turn, turn.named_receptors)
    if about_place(turn) or "build" in told:
        return classify_place(turn, with_facts(turn.work.place or Place(), told))
    if told.keys() == {"land_use"} and (alike := _with_use(turn, str(told["land_use"]))):
        return _classes(turn, alike)
    spoken_of = turn.state.memory.last_receptors
    turn = replace(
        turn, slots={"receptors": spoken_of if len(spoken_of) == 1 else [r.id for r in turn.study.receptors]}
    )
    return _classify_as_if(turn, told) if told else _classes(turn, turn.named_receptors)


def _with_use(turn: Turn, use: str) -> list[ReceptorResult]:
    """The receptors that "the playground" or "the homes" means: by their land use or id, or else by their category."""
    if same := [each for each in turn.result.receptors if each.id.casefold() == use.casefold()]:
        return same
    kinds, pairs = set(kinds_of_use(use, turn.knowledge)), zip(turn.study.receptors, turn.result.receptors, strict=True)
    named = [judged for each, judged in pairs if kinds & set(kinds_of_use(each.land_use or each.id, turn.knowledge))]
    category = turn.analysis.classifier.category_of(use)
    return named or [each for each in turn.result.receptors if each.category == category]


def _classify_as_if(turn: Turn, told: dict[str, object]) -> Response:
    """Classify receptors with some other figures, leaving the study alone."""
    analysis, named = turn.analysis, set(turn.slots["receptors"])
    pairs = (pair for pair in zip(analysis.places, analysis.impacts, strict=True) if pair[0].id in named)
    classify = analysis.classifier.classify
    response = _classes(
        turn, [replace(classify(with_facts(place, told)), dwellings=now.dwellings) for place, now in pairs]
    )
    return replace(response, parts=[turn.line("assess.as_if"), *response.parts])


def _classes(turn: Turn, receptors: Sequence[ReceptorResult]) -> Response:
    if len(receptors) > turn.setting("receptors_explained"):
        return _listed(turn, receptors, turn.line("assess.impacts", **_counts(turn, receptors)))
    parts = [text(f"{impact_in_words(each)} {levels_in_words(turn, each)}".strip()) for each in receptors]
    return _about(turn, receptors, parts)


def levels_in_words(turn: Turn, receptor: ReceptorResult) -> str:
    """A receptor's build level, and what the wall makes of it."""
    if receptor.build is None:
        return ""
    key = "assess.against_indoors" if receptor.category == INDOORS else "assess.against"
    against = "" if receptor.criterion is None else turn.words(key, criterion=receptor.criterion)
    sentence = turn.words("assess.build", level=receptor.build, against=against)
    if not receptor.reduction:
        return sentence
    left = turn.words(f"classes.{receptor.severity_with_barrier or 'none'}")
    figures = {"level": receptor.with_barrier, "reduction": reduction_of(turn, receptor), "class": left}
    return f"{sentence} {turn.words('assess.with_wall', **figures)}"


def show_levels(turn: Turn) -> Response:
    if turn.work.study is None and turn.work.place is not None:
        return classify_place(turn, turn.work.place)
    return _listed(turn, turn.named_receptors or turn.result.receptors, turn.line("assess.levels"))


def show_impacted(turn: Turn) -> Response:
    everyone = turn.result.receptors
    impacted = [each for each in everyone if each.impacted]
    if not impacted:
        return replace(_about(turn, everyone, [text(turn.result.summary)]), receptors=())
    return replace(_listed(turn, impacted, turn.line("assess.impacts", **_counts(turn, everyone))), advise=True)


def show_benefited(turn: Turn) -> Response:
    result = turn.result
    if not has_reductions(result):
        raise turn.refusal("no_wall")
    benefited, counts = [each for each in result.receptors if each.benefited], result.counts
    if not benefited:
        nobody = turn.line("assess.nobody_benefited", needed=turn.policy.benefit)
        return replace(_about(turn, result.receptors, [nobody]), receptors=())
    lead = turn.line("assess.benefits", benefited=counts.benefited, both=counts.impacted_benefited, of=counts.impacted)
    return _listed(turn, benefited, lead)


def _counts(turn: Turn, receptors: Sequence[ReceptorResult]) -> dict[str, float]:
    impacted = [each for each in receptors if each.impacted]
    return {"dwellings": sum(each.dwellings for each in impacted), "count": len(impacted), "of": len(receptors)}


def _listed(turn: Turn, receptors: Sequence[ReceptorResult], lead: RenderableType) -> Response:
    shown = that_matter(receptors, most=int(turn.setting("receptors_listed")))
    more = [turn.line("assess.more", "dim", count=len(shown), of=len(receptors))] * (len(shown) < len(receptors))
    return _about(turn, receptors, [lead, receptor_table(shown), *more])


def _about(turn: Turn, receptors: Sequence[ReceptorResult], parts: Sequence[RenderableType]) -> Response:
    names = tuple(each.id for each in receptors)
    return Response(parts, reasons.for_receptors(turn, receptors), levels_from=turn.result, receptors=names)


def show_profile(turn: Turn) -> Response:
    shown, result = {barrier.id for barrier in turn.barriers}, turn.result
    barriers = tuple(each if each.id in shown else replace(each, area=0.0) for each in result.barriers)
    if not any(each.area for each in barriers):
        raise turn.refusal("no_wall")
    return Response(list(walls(replace(result, barriers=barriers))), reasons.for_verdict(turn, result))


def show_heights(turn: Turn) -> Response:
    from china2.dialogue.handlers.panels import chosen_panels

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


def show_plan(turn: Turn) -> Response:
    from china2.report.text.plan import Plan

    if not any(each.placed for each in turn.study.receptors) and not turn.study.barriers:
        raise turn.refusal("no_plan")
    return Response([Plan(turn.result, turn.knowledge)], reasons.for_receptors(turn, turn.result.receptors))


def show_traffic(turn: Turn) -> Response:
    study = turn.study
    rows = [
        (roadway.id, vehicle.replace("_", " "), figure(flow.volume), figure(flow.speed))
        for roadway in study.roadways
        for vehicle, flow in roadway.traffic.items()
        if flow.volume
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
    "classify": classify,
    "show_levels": show_levels,
    "show_impacted": show_impacted,
    "show_benefited": show_benefited,
    "show_profile": show_profile,
    "show_heights": show_heights,
    "show_plan": show_plan,
    "show_traffic": show_traffic,
    "show_policy": show_policy,
    "list_policies": list_policies,
}
