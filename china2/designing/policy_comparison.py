"""One site, designed under each of several policies."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from china2.core.errors import InputError
from china2.designing.design_job import Request, check_request, design
from china2.designing.designs_in_turn import take_turns
from china2.formats.native.policy_file import load_policy, preset_names
from china2.judging.analysis import Analysis
from china2.judging.design_results import Design, PolicyOutcome
from china2.judging.results import Proof
from china2.optimiser.deadline import Deadline
from china2.study.policy import Policy


def compare_policies(
    analysis: Analysis,
    request: Request,
    time_limit: float,
    policies: Iterable[Policy] | None = None,
    own: Design | None = None,
) -> tuple[PolicyOutcome, ...]:
    """Design under these policies, or the study's own and every preset. They share the time limit; Ctrl-C ends it.

    `own` is the design under the study's own policy, if that is in hand.
    """
    clock, progress = Deadline(time_limit), request.progress
    check_request(analysis, request, time_limit)

    def job(under: Analysis, seconds: float, rough: bool) -> Design:
        if own is not None and under.study.policy == analysis.study.policy:
            return replace(own, unfinished=False)
        told = (lambda doing: progress(f"{under.study.policy.name}: {doing}")) if progress else None
        try:
            return design(under, replace(request, progress=told, verdict_only=True), seconds, rough)
        except InputError as error:
            refusals[under] = f"{error.cause}. {error.remedy}"
            return Design.of(under.review({}), request.aim, request.method)

    refusals: dict[Analysis, str] = {}
    sites = [
        Analysis(analysis.study.replace(policy=policy), analysis.knowledge, analysis.model)
        for policy in (_policies(analysis) if policies is None else policies)
    ]
    designs = take_turns([partial(job, site) for site in sites], clock)
    return tuple(
        PolicyOutcome(each.policy, "undecided", refusals[site], Proof()) if site in refusals else _outcome(each)
        for site, each in zip(sites, designs, strict=False)
    )


def _outcome(result: Design) -> PolicyOutcome:
    return PolicyOutcome(
        policy=result.policy,
        verdict=result.verdict,
        summary=result.summary,
        proof=result.proof,
        counts=result.counts,
        barriers=result.barriers,
        area=result.area,
        cost=result.cost,
        stopped_by=next((test.name for test in result.tests if test.passed is False), None),
        unconfirmed=any(finding.rule.startswith("caution.unconfirmed") for finding in result.findings),
    )


def _policies(analysis: Analysis) -> Iterable[Policy]:
    own = analysis.study.policy
    presets = [load_policy(name, knowledge=analysis.knowledge) for name in preset_names(analysis.knowledge)]
    return [own, *(preset for preset in presets if preset != own)]
