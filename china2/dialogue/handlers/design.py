"""Requests for a design, or for help with one."""

from __future__ import annotations

from dataclasses import replace

from rich.console import RenderableType

from china2 import api
from china2.core.phrases import decibels, figure, spans
from china2.dialogue.editing.redesign import constraints_in_words, designed, wishing
from china2.dialogue.editing.study_edits import heights_of
from china2.dialogue.questions.follow_ups import Offered
from china2.dialogue.replies import reasons
from china2.dialogue.replies.cautions import advice_list, having_told, site_advice, untold
from china2.dialogue.replies.result_diff import watched
from china2.dialogue.session.turn import Change, Handler, Response, Turn
from china2.judging.results import Reason
from china2.report.text.blocks import bullets, table, text
from china2.report.text.result import heights_in_words, reasons_list
from china2.study.model import Heights
from china2.study.wall_limits import Wishes

STEPS_TOLD = 2
"""A change to more heights than this is told by the wall that it leaves."""


def design(turn: Turn) -> Change:
    limits = {name: turn.slots[name] for name in ("max_height", "max_cost") if name in turn.slots}
    turn = turn.on(replace(wishing(turn, **limits), aim=turn.slots["aim"], method=turn.slots["method"]))
    understood = turn.words(f"design.{turn.work.aim}", how=turn.words(f"design.by_{turn.work.method}"))
    listed = constraints_in_words(turn)
    return Change(designed(turn), understood, (turn.words("constraints.in_force", constraints=listed),) * bool(listed))


def suggest_change(turn: Turn) -> Response:
    """The design rules' best moves from the wall as it stands."""

    turn.need_barrier()
    if not turn.prepared.can_model_walls:
        raise turn.refusal("heights_untold")
    wall = turn.prepared.appraise(
        turn.study.heights, aim=turn.work.aim, wishes=_wishes_for_hints(turn), progress=turn.workspace.progress
    )
    moves = wall.hints[: int(turn.setting("suggestions"))]
    parts: list[RenderableType] = []
    if turn.has_wall and any(wall.nearest[name] != own for name, own in turn.study.heights.items()):
        parts.append(turn.line("design.from_nearest", "dim"))
    if not moves:
        passes = turn.result.verdict in ("recommended", "no_impact")
        parts.append(turn.line("design.nothing_to_change" if passes else "design.no_move_helps"))
        return Response(parts, reasons.for_verdict(turn, turn.result))
    parts.append(bullets((f"{number}.", f"{move.text} {move.effect}") for number, move in enumerate(moves, 1)))
    why = (lambda: [reasons_list(Reason(move.rule, move.text, move.source) for move in moves)],)
    barrier = moves[0].panels[0].barrier if moves[0].panels else None
    panels = tuple(panel.number for panel in moves[0].panels if panel.barrier == barrier)
    change = to_heights(turn, moves[0].heights)
    parts.append(turn.line("design.offer" if len(moves) > 1 else "design.offer_one", "cyan", change=change.understood))
    state = turn.state if turn.asking else replace(turn.state, question=Offered(change))
    return Response(parts, why, state, turn.result, panels=panels, barrier=barrier)


def to_heights(turn: Turn, heights: Heights) -> Change:
    """The change to these heights, told by the panels that differ."""
    steps = []
    for barrier in turn.study.proposed:
        by_height: dict[float, list[int]] = {}
        for number, (old, new) in enumerate(zip(heights_of(barrier), heights[barrier.id], strict=True), 1):
            if old != new:
                by_height.setdefault(new, []).append(number)
        if len(by_height) > STEPS_TOLD:
            shape = heights_in_words(heights[barrier.id], turn.units)
            steps.append(turn.words("panels.reshape", barrier=barrier.id, heights=shape))
            continue
        for height, numbers in by_height.items():
            panels = turn.words("panels.named", numbers=spans(numbers), count=len(numbers), barrier=barrier.id)
            steps.append(turn.words("panels.set" if height else "panels.remove", panels=panels, height=height))
    return Change(turn.work.with_study(turn.study.with_heights(heights)), " ".join(steps))


def _wishes_for_hints(turn: Turn) -> Wishes | None:
    named = turn.slots.get("receptors", ())
    already = turn.work.wishes.must_benefit if turn.work.wishes else ()
    return wishing(turn, must_benefit=tuple(dict.fromkeys((*already, *named)))).wishes


def show_contributions(turn: Turn) -> Response:
    result = turn.result
    turn.need_barrier()
    loudest = max(result.receptors, key=lambda each: each.build or 0)
    receptors = turn.named_receptors or (watched(turn, result) or loudest,)
    shown = [_contributions_at(turn, each.id) for each in receptors[: int(turn.setting("receptors_explained"))]]
    return replace(shown[0], parts=[part for each in shown for part in each.parts])


def _contributions_at(turn: Turn, receptor: str) -> Response:
    ranking = turn.prepared.ranked_panels(turn.study.heights, receptor)
    if not ranking.panels:
        return Response([turn.line("design.no_contributions", receptor=receptor)])
    least = "least" in turn.slots
    ranked = ranking.panels[::-1] if least else ranking.panels
    top, shown = ranked[0], ranked[: int(turn.setting("panels_ranked"))]
    key = "design.quietest" if least else "design.loudest"
    rows = ((each.name, figure(each.height), decibels(each.level), f"{each.share:.0%}") for each in shown)
    parts: list[RenderableType] = [
        turn.line(key, "bold", panel=top.name, receptor=receptor, level=top.level, share=top.share),
        table(("Panel", f"Height, {turn.units.length}", "Level, dBA", "Share"), rows),
        turn.line("design.round_ends", share=ranking.round_ends),
    ]
    why = reasons.in_words(turn, "contributions", receptor=receptor) + reasons.for_panels(
        turn, top.barrier, [top.number]
    )
    return Response(parts, why, None, turn.result, receptors=(receptor,), panels=(top.number,), barrier=top.barrier)


def frontier(turn: Turn) -> Response:
    from china2.report.text.design import frontier_table

    turn.need_barrier()
    result, workspace = turn.result, turn.workspace
    seconds = min(workspace.time_limit, turn.setting("seconds_for_frontier"))
    found = api.frontier(
        turn.prepared, start=result, time_limit=seconds, wishes=turn.work.wishes, progress=workspace.progress
    )
    return Response([frontier_table(found, turn.units)], reasons.in_words(turn, "frontier"), levels_from=result)


def sensitivity(turn: Turn) -> Response:

    result = turn.result
    why = reasons.in_words(turn, "sensitivity") + reasons.for_verdict(turn, result)
    return Response([text(api.sensitivity(result, prepared=turn.prepared).message)], why, levels_from=result)


def advice(turn: Turn) -> Response:
    """Advice on a topic; or with none, the most important piece that has not been given."""

    if (topic := turn.slots.get("topic")) is not None:
        prepared, result = (turn.prepared, turn.result) if turn.work.study else (None, None)
        given, rest = list(api.advise(result, topic, prepared=prepared, knowledge=turn.knowledge)), 0
    else:
        waiting = untold(turn.state, site_advice(turn))
        given, rest = waiting[:1], len(waiting[1:])
    if not given:
        return Response([turn.line(f"advice.{'none_on_topic' if topic else 'none' if turn.work.study else 'no_site'}")])
    parts = [*advice_list(turn, given), *[turn.line("advice.more", "dim", count=rest)] * bool(rest)]
    return Response(parts, reasons.for_findings(given), having_told(turn.state, given))


HANDLERS: dict[str, Handler] = {
    "design": design,
    "suggest_change": suggest_change,
    "show_contributions": show_contributions,
    "frontier": frontier,
    "sensitivity": sensitivity,
    "advice": advice,
}
