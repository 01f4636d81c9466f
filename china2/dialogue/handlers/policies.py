"""Handlers that show, switch and compare policies."""

from __future__ import annotations

from dataclasses import replace

from rich.console import RenderableType

from china2 import api
from china2.api import load_policy, policy_to_data, preset_names
from china2.core.phrases import dollars, figure
from china2.dialogue.replies import reasons
from china2.dialogue.replies.result_diff import has_reductions, verdict_in_words
from china2.dialogue.session.turn import Change, Response, Turn
from china2.judging.results import Result
from china2.report.text.blocks import bullets, table
from china2.report.text.design import policy_comparison
from china2.report.text.policy import policy_list, policy_screen
from china2.study.model import Study


def do_show_policy(turn: Turn) -> Response:
    named = turn.slots.get("policy")
    policy = load_policy(named, knowledge=turn.knowledge) if named else turn.policy
    return Response([policy_screen(policy)], reasons.in_words(turn, "policy", source=policy.source or policy.name))


def do_list_policies(turn: Turn) -> Response:
    policies = [load_policy(name, knowledge=turn.knowledge) for name in preset_names(turn.knowledge)]
    return Response([policy_list(policies), turn.line("assess.policy_in_use", policy=turn.policy.name)])


def do_use_policy(turn: Turn) -> Change:
    policy, work = load_policy(turn.slots["policy"], knowledge=turn.knowledge), turn.work
    old = turn.policy
    own_figures = work.study is not None and not isinstance(policy_to_data(old, turn.knowledge), str)
    notes = (turn.words("facts.figures_go", policy=old.name),) if own_figures and old != policy else ()
    if work.study is not None:
        work = work.with_study(work.study.replace(policy=policy))
    return Change(replace(work, policy=policy), turn.words("facts.policy", policy=policy.name), notes)


def with_criterion(study: Study, category: str, level: float) -> Study:
    """The study with another criterion for one activity category. Categories F and G have none to change."""
    criteria = {letter: float(level) if letter == category else old for letter, old in study.policy.criteria.items()}
    return study.replace(policy=study.policy.replace(criteria=criteria))


def do_compare_policies(turn: Turn) -> Response:
    """Compare the current wall under each policy; with no wall, the best wall under each."""
    names = turn.slots.get("policies") or preset_names(turn.knowledge)
    others = [load_policy(name, knowledge=turn.knowledge) for name in names]
    policies = [turn.study.policy, *(each for each in others if each != turn.study.policy)]
    if not has_reductions(turn.result):
        return _best_under_each(turn, {each.name for each in policies})
    results = [turn.workspace.result(turn.study.replace(policy=policy)) for policy in policies]
    figures = [(figure(each.counts.impacted), figure(each.counts.benefited), dollars(each.cost)) for each in results]
    rows = ((each.policy, *row, verdict_in_words(turn, each)) for each, row in zip(results, figures, strict=True))
    parts: list[RenderableType] = [
        turn.line("compare.same_wall"),
        table(("Policy", "Impacted", "Benefited", "Cost", "Verdict"), rows),
    ]
    unconfirmed = tuple(each.policy for each in results if any(test.unconfirmed for test in each.tests))
    parts += [turn.line("compare.unconfirmed", "dim", policies=unconfirmed)] * bool(unconfirmed)
    why = (lambda: [bullets((each.policy, _why_it_fails(each)) for each in results)],)
    return Response(parts, why, levels_from=turn.result)


def _why_it_fails(result: Result) -> str:
    return " ".join([test.message for test in result.tests if not test.passed] or [result.summary])


def _best_under_each(turn: Turn, names: set[str]) -> Response:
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
