"""One site, designed under each of several policies."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from china2.errors import InputError
from china2.expert.analysis import Analysis
from china2.expert.designing import TIME_LIMIT, Progress, design
from china2.expert.result import Aim, BarrierResult, Counts, Method, Proof
from china2.optimiser.problem import Wishes
from china2.study.model import Verdict
from china2.study.policy import Policy
from china2.study.policy_file import load_policy, preset_names


@dataclass(frozen=True)
class PolicyOutcome:
    """The design under one policy. Where the policy cannot be applied, `summary` says why and the rest is empty."""

    policy: str
    verdict: Verdict
    summary: str
    proof: Proof
    counts: Counts | None = None
    barriers: tuple[BarrierResult, ...] = ()
    area: float | None = None
    cost: float | None = None
    stopped_by: str | None = None
    """The first test that the wall fails."""
    unconfirmed: bool = False
    """Whether a value that no public page confirmed has a part in the verdict."""


def compare_policies(
    analysis: Analysis,
    policies: Iterable[Policy] | None = None,
    *,
    aim: Aim = "protect",
    method: Method = "exact",
    time_limit: float = TIME_LIMIT,
    wishes: Wishes | None = None,
    progress: Progress | None = None,
) -> tuple[PolicyOutcome, ...]:
    """Design under these policies, or the study's own and every preset, each in the time limit. Ctrl-C ends it."""
    outcomes = []
    for policy in _policies(analysis) if policies is None else policies:
        under = Analysis(analysis.study.replace(policy=policy), analysis.knowledge, analysis.model)
        told = (lambda doing, name=policy.name: progress(f"{name}: {doing}")) if progress else None
        try:
            result = design(under, aim=aim, method=method, time_limit=time_limit, wishes=wishes, progress=told)
        except InputError as error:
            outcomes.append(PolicyOutcome(policy.name, "undecided", f"{error.cause}. {error.remedy}", Proof()))
            continue
        outcomes.append(
            PolicyOutcome(
                policy=policy.name,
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
        )
        if result.interrupted:
            break
    return tuple(outcomes)


def _policies(analysis: Analysis) -> Iterable[Policy]:
    own = analysis.study.policy
    presets = [load_policy(name, knowledge=analysis.knowledge) for name in preset_names(analysis.knowledge)]
    return [own, *(preset for preset in presets if preset != own)]
