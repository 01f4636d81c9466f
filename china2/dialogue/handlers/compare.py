"""Requests that set the wall beside another design, or under other policies."""

from __future__ import annotations

from rich.console import RenderableType

from china2 import api
from china2.api import load_policy, preset_names
from china2.core.phrases import UNKNOWN, dollars, figure
from china2.dialogue.editing.given_levels import like_for_like
from china2.dialogue.replies import reasons
from china2.dialogue.replies.result_diff import has_reductions, movement, verdict_in_words
from china2.dialogue.session.turn import Handler, Response, Turn
from china2.dialogue.session.workspace import Session
from china2.judging.results import Result
from china2.report.text.blocks import bullets, table, text
from china2.report.text.result import heights_in_words


def compare_designs(turn: Turn) -> Response:
    """The study beside the original if that is named, a waiting supposition, or else its last other design."""
    if "original" in turn.slots:
        supposed = turn.state.supposed
        names, new = ("original", "supposed" if supposed else "now"), turn.on(supposed or turn.work).result
        old = turn.workspace.result(turn.work.original or turn.study)
    elif turn.state.supposed is not None:
        names, old, new = ("now", "supposed"), turn.result, turn.on(turn.state.supposed).result
    else:
        names, new = ("before", "now"), turn.result
        old = turn.on(_last_design(turn)).result
    old, notes = like_for_like(turn, old, new)
    columns = [_column(turn, each) for each in (old, new)]
    rows = ((label, *(column[label] for column in columns)) for label in columns[0])
    labels = [turn.words(f"compare.{name}") for name in names]
    heights = bullets(
        (text(label, "dim"), _heights(turn, each)) for label, each in zip(labels, (old, new), strict=True)
    )
    parts = [*notes, table(("", *labels), rows), text(""), heights, text(""), movement(turn, old, new)]
    return Response(parts, reasons.for_verdict(turn, new), levels_from=new)


def _last_design(turn: Turn) -> Session:
    """The latest earlier work on this site with other barriers; failing that, with any other study."""
    study = turn.study
    names = [each.id for each in study.receptors]
    past = [work for work in reversed(turn.state.past) if work.study and [r.id for r in work.study.receptors] == names]
    walls = (work for work in past if work.study and work.study.barriers != study.barriers)
    earlier = next(walls, None) or next((work for work in past if work.study != study), None)
    if earlier is None:
        raise turn.refusal("nothing_to_compare")
    return earlier


def _column(turn: Turn, result: Result) -> dict[str, str]:
    tallest = max((height for barrier in result.barriers for height in barrier.heights), default=0.0)
    figures = {
        "kind": " and ".join(sorted({barrier.kind for barrier in result.barriers if barrier.area})) or UNKNOWN,
        "length": figure(sum(barrier.length for barrier in result.barriers)),
        "tallest": figure(tallest),
        "area": figure(result.area),
        "cost": dollars(result.cost),
        "impacted": figure(result.counts.impacted),
        "benefited": figure(result.counts.benefited),
        "both": figure(result.counts.impacted_benefited),
    }
    return {turn.words(f"compare.{name}"): value for name, value in figures.items()}


def _heights(turn: Turn, result: Result) -> str:
    each = (f"{barrier.id}, {heights_in_words(barrier.heights, turn.units)}." for barrier in result.barriers)
    return " ".join(each) or turn.words("verdicts.no_wall")


def compare_policies(turn: Turn) -> Response:
    """The wall as it stands under each policy; with no wall, the best wall under each."""
    names = turn.slots.get("policies") or preset_names(turn.knowledge)
    others = [load_policy(name, knowledge=turn.knowledge) for name in names]
    policies = [turn.study.policy, *(each for each in others if each != turn.study.policy)]
    if not has_reductions(turn.result):
        return _best_under_each(turn, {each.name for each in policies})
    results = [turn.workspace.result(turn.study.replace(policy=policy)) for policy in policies]
    rows = (
        (
            each.policy,
            figure(each.counts.impacted),
            figure(each.counts.benefited),
            dollars(each.cost),
            verdict_in_words(turn, each),
        )
        for each in results
    )
    parts: list[RenderableType] = [
        turn.line("compare.same_wall"),
        table(("Policy", "Impacted", "Benefited", "Cost", "Verdict"), rows),
    ]
    unconfirmed = tuple(each.policy for each in results if any(test.unconfirmed for test in each.tests))
    parts += [turn.line("compare.unconfirmed", "dim", policies=unconfirmed)] * bool(unconfirmed)
    why = (lambda: [bullets((each.policy, _why(each)) for each in results)],)
    return Response(parts, why, levels_from=turn.result)


def _why(result: Result) -> str:
    return " ".join([test.message for test in result.tests if not test.passed] or [result.summary])


def _best_under_each(turn: Turn, names: set[str]) -> Response:
    from china2.report.text.design import policy_comparison

    if "design" in turn.workspace.barred:
        raise turn.refusal("no_wall")
    workspace, work = turn.workspace, turn.work
    every = api.compare_policies(
        turn.prepared, aim=work.aim, time_limit=workspace.time_limit, wishes=work.wishes, progress=workspace.progress
    )
    outcomes = [each for each in every if each.policy in names]
    why = (lambda: [bullets((each.policy, each.summary) for each in outcomes)],)
    return Response(
        [turn.line("compare.best_walls"), policy_comparison(outcomes, turn.units)], why, levels_from=turn.result
    )


HANDLERS: dict[str, Handler] = {"compare_designs": compare_designs, "compare_policies": compare_policies}
