"""Putting a hand-made wall to the `consult` rules, which say what limits and constraints it breaks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from china2.core.phrases import spans
from china2.dialogue.replies.panel_ranking import PanelShare, ranked_panels
from china2.dialogue.replies.result_diff import behind_wall, heard, watched
from china2.dialogue.session.turn import Response, Turn
from china2.judging.findings import findings_of, some_names
from china2.judging.results import Finding, Reason, ReceptorResult
from china2.report.text.blocks import text
from china2.report.text.receptors import reasons_list
from china2.study.model import Barrier
from china2_engine import Fact

DIGITS = 4
"""Heights that agree to these decimals are one height, whatever a change of units did to them."""


def lapses(turn: Turn) -> tuple[Finding, ...]:
    """What is amiss with the shape of the study's wall, or with the analyst's constraints."""
    if not turn.has_wall:
        return ()
    facts = [fact for barrier in turn.study.proposed for fact in _shape(barrier, turn.units.length)]
    return findings_of(turn.knowledge.reasoner("consult").run([*facts, *_limits(turn)], ask_user=False))


def _shape(barrier: Barrier, unit: str) -> Iterator[Fact]:
    heights = [round(height, DIGITS) for height in barrier.heights or ()]
    if not any(heights):
        return
    steps = [(round(abs(a - b), DIGITS), number) for number, (a, b) in enumerate(pairwise(heights), 1) if a and b]
    if steps:
        size, number = max(steps, key=lambda step: step[0])
        limit = round(barrier.max_step, DIGITS)
        yield Fact("greatest_step", barrier=barrier.id, size=size, after=number, limit=limit, unit=unit)
    built = [number for number, height in enumerate(heights, 1) if height]
    inside = [number for number in range(built[0], built[-1]) if not heights[number - 1]]
    runs = sum(is_built for is_built, _ in groupby(heights, key=bool))
    yield Fact("built_runs", barrier=barrier.id, count=runs, open=spans(inside), panels=len(inside), gaps=barrier.gaps)
    yield Fact("tallest_panel", barrier=barrier.id, height=max(heights), unit=unit)
    options = {round(option, DIGITS) for option in barrier.options}
    odd = tuple(sorted(set(heights) - options))
    yield Fact("heights_used", barrier=barrier.id, odd=odd, options=tuple(sorted(options)), unit=unit)


def _limits(turn: Turn) -> Iterator[Fact]:
    study, wishes = turn.study, turn.work.wishes
    limits = {"the policy's": study.local_policy.max_height, "your": wishes.max_height if wishes else None}
    for whose, height in limits.items():
        if height is not None:
            yield Fact("height_cap", whose=whose, height=round(height, DIGITS))
    if wishes is not None:
        result = turn.result
        cost = None if result.cost is None else round(result.cost, 2)
        missed = [each.id for each in result.receptors if each.id in wishes.must_benefit and not each.benefited]
        yield Fact("analyst_wishes", budget=wishes.max_cost, cost=cost, missed=some_names(missed))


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
