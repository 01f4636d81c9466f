"""After a change by hand, asking the `consult` rules which panel to raise or lower, as the 1985 system did."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from china2.dialogue.contributions import PanelShare, ranked_panels
from china2.dialogue.movement import behind_wall, heard, watched
from china2.dialogue.turn import Response, Turn
from china2.expert.result import Reason, ReceptorResult
from china2.report.text.blocks import text
from china2.report.text.receptors import reasons_list
from china2_engine import Fact


def with_next_step(turn: Turn, report: Response) -> Response:
    """The report with the rules' hint, if they have one."""
    receptor = _in_need(turn)
    if "suggest_change" in turn.workspace.barred or receptor is None or not turn.has_wall:
        return report
    ranking = ranked_panels(turn, receptor.id)
    facts = [Fact("test_failed", name=test.name) for test in turn.result.tests if test.passed is False]
    facts += [Fact("past_the_ends", receptor=receptor.id, share=ranking.round_ends)]
    facts += _panel_facts(turn, receptor.id, ranking.panels)
    trace = turn.knowledge.reasoner("consult").run(facts, ask_user=False)
    step = trace.first("next_step")
    if step is None or (firing := trace.firing_of(step)) is None:
        return report
    first, *deeper = report.reasons
    why = (lambda: [*first(), reasons_list([Reason.of(firing)])], *deeper)
    report = replace(report, parts=[*report.parts, text(firing.because, "cyan")], reasons=why)
    named = next((each for each in ranking.panels if each.name == step.get("panel")), None)
    return replace(report, hinted=(named.barrier, named.number)) if named else report


def _in_need(turn: Turn) -> ReceptorResult | None:
    """The receptor being followed, unless it has its benefit and another, preferably behind the wall, does not."""
    followed = watched(turn, turn.result)
    short = [each for each in turn.result.receptors if each.impacted and each.benefited is False]
    shielded = behind_wall(turn, short)
    if not short or followed in (shielded or short):
        return followed
    if shielded:
        return max(shielded, key=lambda each: round(heard(each) or 0, 2))
    return max(short, key=lambda each: round(each.reduction or 0, 2))


def _panel_facts(turn: Turn, receptor: str, shares: tuple[PanelShare, ...]) -> Iterator[Fact]:
    """The loudest panel that could be taller, and the built one that lets the least through to the impacted."""
    study, wishes = turn.study, turn.work.wishes
    caps = [cap for cap in (study.local_policy.max_height, wishes.max_height if wishes else None) if cap]
    tallest = {each.id: min([max(each.options), *caps]) for each in study.proposed}
    if top := next((each for each in shares if each.height < tallest.get(each.barrier, 0)), None):
        figures = {"level": top.level, "share": top.share, "height": top.height, "loudest": top is shares[0]}
        yield Fact("loudest_panel", receptor=receptor, panel=top.name, **figures)
    if built := [each for each in shares if each.height]:
        model, impacted = turn.analysis.model, [bool(each.impacted) for each in turn.result.receptors]
        through = model.panel_energy(study.heights)[impacted] / model.energy_with(study.heights)[impacted, None]
        most = dict(zip(map(tuple, model.panels), through.max(axis=0, initial=0).tolist(), strict=True))
        least = min(built, key=lambda each: round(most[each.barrier, each.number], 6))
        yield Fact("quietest_panel", panel=least.name, share=most[least.barrier, least.number])
