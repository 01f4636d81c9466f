"""Facts for the cautions on how a policy was applied: its rounding, its age, its counts and its ballots."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from math import fsum

from china2.core.knowledge import Knowledge
from china2.core.phrases import figure, some_names
from china2.judging.equivalents import equivalence_for, gives_its_count
from china2.judging.findings import Finding, findings_of
from china2.judging.impact import impact_margin, reduced_by
from china2.judging.results import ReceptorResult, Result, counted
from china2.judging.stated_limits import broken_limits_of
from china2.judging.verdict import Search, judge, own_wall_rules
from china2.judging.wall_cost import WallCost, outlay_of
from china2.study.policy import RESIDENTIAL, Policy
from china2.study.policy_terms import describe_measure
from china2_engine import Fact

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def policy_cautions(result: Result, outlay: WallCost | None, knowledge: Knowledge) -> tuple[Finding, ...]:
    """The findings on what the policy leaves in doubt. `outlay` stands in for the measured area and cost."""
    facts = [*_equivalents(result), *_uncounted_ballots(result), *_limit_age(result)]
    if not own_wall_rules(knowledge):
        facts += _rounding(result, outlay or (outlay_of(result.barriers) if result.area else WallCost()), knowledge)
    return findings_of(knowledge.reasoner("caution").run(facts, ask_user=False)) if facts else ()


def _equivalents(result: Result) -> Iterator[Fact]:
    """How each receptor that is not a home, or that the policy measures, came by its count."""
    policy, given = result.study.local_policy, {each.id: each for each in result.study.receptors}
    groups: dict[str, list[str]] = defaultdict(list)
    for home in result.receptors:
        receptor = given[home.id]
        if receptor.measurement_site or home.criterion is None:
            continue
        if (method := equivalence_for(receptor, home.category, policy)) is not None:
            amount = getattr(receptor, method.by)
            if not gives_its_count(receptor):
                measure = describe_measure(method.by, amount, policy.units)
                groups["measured"].append(f"{home.id} as {figure(home.dwellings)} ({measure})")
            elif (worked := method.receptors(amount)) != home.dwellings:
                groups["overridden"].append(f"{home.id} as {figure(home.dwellings)}, not {figure(worked)}")
        elif home.category != RESIDENTIAL and not gives_its_count(receptor) and (home.impacted or home.benefited):
            measured = receptor.lot_area or receptor.person_hours or receptor.frontage
            if measured or "dwellings" not in receptor.model_fields_set:
                groups["by_default"].append(home.id)
    measures = tuple(dict.fromkeys(each.by for each in policy.equivalent_receptors))
    for how, names in groups.items():
        yield Fact(
            "equivalent_counts", how=how, names=some_names(names), count=len(names), measures=" or ".join(measures)
        )


def _uncounted_ballots(result: Result) -> Iterator[Fact]:
    voters = {home.id for home in counted(result.receptors) if home.benefited}
    if result.study.ballots and not result.tests:
        yield Fact("waiting_ballots", count=fsum(ballot.count for ballot in result.study.ballots))
    elif left := [ballot for ballot in result.study.ballots if ballot.receptor not in voters]:
        names = some_names(list(dict.fromkeys(ballot.receptor for ballot in left)))
        yield Fact("uncounted_ballots", names=names, count=fsum(ballot.count for ballot in left))


def _limit_age(result: Result) -> Iterator[Fact]:
    policy = result.study.policy
    if failed := [test for test in result.tests if test.passed is False]:
        year = max(map(int, _YEAR.findall(policy.date)), default=None)
        yield Fact(
            "failed_tests",
            names=tuple(dict.fromkeys(test.name for test in failed)),
            verdict=result.verdict,
            policy=policy.name,
            dated=year is not None,
            age=0 if year is None else date.today().year - year,
        )


def _rounding(result: Result, outlay: WallCost, knowledge: Knowledge) -> Iterator[Fact]:
    """What whole decibels would change, under a policy that is not known to do without them."""
    study, policy = result.study, result.study.policy
    if policy.rounding == "whole" or "rounding" not in (*policy.unconfirmed, *policy.assumed):
        return
    whole, homes = policy.replace(rounding="whole"), counted(result.receptors)
    rounded = [_under(whole, home) for home in homes]
    changed = [
        home.id
        for home, other in zip(homes, rounded, strict=True)
        if (home.impacted, home.benefited) != (other.impacted, other.benefited)
    ]
    wall = ("the wall", outlay) if result.tests else None
    now, then = (
        judge(study.replace(policy=rule), receptors, wall, Search(), knowledge, broken_limits_of(result)).verdict
        for rule, receptors in ((policy, homes), (whole, rounded))
    )
    if result.verdict == "undecided" and now != "undecided":  # a graver doubt stands whatever the rounding
        then = now
    yield Fact("whole_decibels", policy=policy.name, names=some_names(changed), count=len(changed), now=now, then=then)


def _under(policy: Policy, home: ReceptorResult) -> ReceptorResult:
    """A receptor's impact and benefit under the same policy with another rounding."""
    if (margin := impact_margin(home, policy)) is not None and home.impacted != (margin >= 0):
        home = replace(home, impacted=margin >= 0)
    return home if home.reduction is None else reduced_by(home, home.reduction, policy)
