"""Puts a policy before the rules that compare it with the federal rule."""

from __future__ import annotations

from collections.abc import Iterator

from china2.expert.findings import findings_of
from china2.expert.result import Finding
from china2.knowledge import BUILT_IN, Knowledge
from china2.study.policy import Policy
from china2.study.policy_file import FEDERAL_FILE
from china2.study.policy_words import describe_terms
from china2_engine import Fact


def policy_findings(policy: Policy, knowledge: Knowledge = BUILT_IN) -> tuple[Finding, ...]:
    """Where a policy leaves the federal ranges, and what was assumed to complete it."""
    facts = [_terms(policy), *_tests(policy), *_criteria(policy, knowledge), *_assumed(policy)]
    return findings_of(knowledge.reasoner("policy").run(facts))


def _terms(policy: Policy) -> Fact:
    cost = policy.cost
    limits = (cost.max_area_per_benefited, cost.max_cost_per_benefited, cost.max_cost_per_db_per_benefited)
    return Fact(
        "policy_terms",
        name=policy.name,
        approach=policy.approach,
        substantial_increase=policy.substantial_increase,
        benefit=policy.benefit,
        cost_limits=sum(limit is not None for limit in limits),
    )


def _tests(policy: Policy) -> Iterator[Fact]:
    for key, tests in (("feasibility", policy.feasibility), ("design_goal", policy.design_goal)):
        yield Fact("policy_tests", key=key, number=len(tests), highest=max((t.reduction for t in tests), default=0))
        for test in tests:
            if test.share is not None:
                yield Fact("policy_share", key=key, share=test.share, more_than=test.more_than)
    if policy.vote is not None:
        yield Fact("policy_share", key="vote", share=policy.vote.in_favour, more_than=policy.vote.more_than)


def _criteria(policy: Policy, knowledge: Knowledge) -> Iterator[Fact]:
    federal = knowledge.data(FEDERAL_FILE)["criteria"]
    for category, level in policy.criteria.items():
        if category in federal:
            yield Fact("policy_category", category=category, level=level, federal=federal[category])


def _assumed(policy: Policy) -> Iterator[Fact]:
    if policy.assumed:
        terms = (f"{term.label}: {term.words}." for term in describe_terms(policy) if term.is_in(policy.assumed))
        yield Fact("policy_assumed", keys=policy.assumed, terms=" ".join(terms))
