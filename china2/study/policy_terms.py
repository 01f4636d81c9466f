"""A policy's terms in English, for screens and for the rules to quote."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from china2.core.phrases import listed, plural
from china2.core.units import Units
from china2.study.policy import Allowance, Equivalence, Policy, ReductionTest, Vote

_GROUPS = {"impacted": "impacted", "benefited": "benefited", "first_row": "first-row"}
_VOTERS = {
    "owner": "an owner",
    "tenant": "a tenant",
    "impacted": "an impacted dwelling",
    "not_impacted": "a dwelling not impacted",
    "first_row": "the first row",
    "not_first_row": "the other rows",
}
_BASELINES = {"old_wall": "measured from the old wall", "no_wall": "measured from no wall"}
_ROUNDINGS = {"none": "none", "tenth": "half up, to 0.1 dB", "whole": "half up, to a whole dB"}


@dataclass(frozen=True)
class PolicyTerm:
    """One provision of a policy: its dotted key, what it is called and what it says."""

    key: str
    label: str
    words: str

    def is_in(self, keys: tuple[str, ...]) -> bool:
        """Whether a list of dotted keys, such as `Policy.unconfirmed`, names this term or the mapping it is part of."""
        return self.key in keys or self.key.partition(".")[0] in keys


def describe_test(test: ReductionTest) -> str:
    """What a test asks for, such as "5 dB at 50% of impacted dwellings"."""
    group = "".join(f"{words} " for name, words in _GROUPS.items() if name in test.among) + floors_in_words(test.floors)
    strict = "more than " if test.more_than else ""
    lead = f"{_number(test.reduction)} dB at"
    if test.share:
        floor = f", and at no fewer than {_number(test.count)}" if test.count else ""
        return f"{lead} {strict}{_percent(test.share)} of {group or 'all '}dwellings{floor}"
    if test.count:
        strict = strict if test.share is None else ""
        return f"{lead} {strict}{_number(test.count)} {group}{plural(test.count, 'dwelling')}"
    return f"{lead} any {group}dwelling"


def floors_in_words(floors: tuple[int, ...]) -> str:
    """Words to stand before "dwellings", such as "ground-floor "; none for every floor."""
    if set(floors) <= {1}:
        return "ground-floor " if floors else ""
    return f"floor {' or '.join(map(str, sorted(set(floors))))} "


def describe_measure(by: str, amount: float, units: Units) -> str:
    """An amount of what gives equivalent receptors, such as "100 ft of frontage"."""
    words = {"frontage": f"{units.length} of frontage", "lot_area": f"{units.area} of land"}
    return f"{_number(amount)} {words.get(by, 'person-hours a day')}"


def describe_terms(policy: Policy) -> tuple[PolicyTerm, ...]:
    """Every provision of a policy, in the order in which a study meets them."""
    height = "no limit" if policy.max_height is None else f"{_number(policy.max_height)} {policy.units.length} at most"
    return (
        *_impact_terms(policy),
        PolicyTerm("benefit", "Benefit", f"a reduction of {_number(policy.benefit)} dB or more"),
        PolicyTerm("rounding", "Rounding", _ROUNDINGS[policy.rounding]),
        PolicyTerm("feasibility", "Feasibility", _tests(policy.feasibility)),
        PolicyTerm("design_goal", "Design goal", _tests(policy.design_goal)),
        *_limit_terms(policy),
        *_price_terms(policy),
        PolicyTerm("max_height", "Height", height),
        *_optional_terms(policy),
        PolicyTerm(
            "vote",
            "Vote",
            "not described; a simple majority of any ballots is assumed" if policy.vote is None else _vote(policy.vote),
        ),
    )


def _optional_terms(policy: Policy) -> Iterator[PolicyTerm]:
    if policy.min_height is not None:
        yield PolicyTerm("min_height", "Least height", f"{_number(policy.min_height)} {policy.units.length}")
    for each in policy.equivalent_receptors:
        yield PolicyTerm("equivalent_receptors", "Equivalent receptors", _equivalence(each, policy.units))
    if policy.replacement_baseline is not None:
        words = f"its benefit is {_BASELINES[policy.replacement_baseline]}"
        yield PolicyTerm("replacement_baseline", "Replacement wall", words)


def _equivalence(method: Equivalence, units: Units) -> str:
    where = f"in category {' or '.join(method.categories)}" if method.categories else "outside category B"
    rounding = {"up": ", rounded up", "nearest": ", to the nearest whole"}.get(method.rounding, "")
    least = f", and at least {_number(method.at_least)}" if method.at_least else ""
    return f"one for each {describe_measure(method.by, method.per, units)} {where}{rounding}{least}"


def _impact_terms(policy: Policy) -> Iterator[PolicyTerm]:
    for category, level in sorted(policy.criteria.items()):
        where = " indoors" if category == "D" else ""
        yield PolicyTerm(f"criteria.{category}", f"Criterion {category}", f"{_number(level)} dBA{where}")
    yield PolicyTerm(
        "interior_reduction", "Indoor level", f"{_number(policy.interior_reduction)} dB below the outdoor one"
    )
    start = f"{_number(policy.approach)} dB below the criterion" if policy.approach else "at the criterion"
    yield PolicyTerm("approach", "Approach", f"an impact starts {start}")
    increase = f"{_number(policy.substantial_increase)} dB or more above the existing level"
    yield PolicyTerm("substantial_increase", "Substantial increase", increase)
    above, beyond = _number(policy.severity.above_criterion), _number(policy.severity.beyond_increase)
    severe = f"from {above} dB above the criterion, or {beyond} dB beyond a substantial increase"
    yield PolicyTerm("severity", "Severe impact", severe)


def _limit_terms(policy: Policy) -> list[PolicyTerm]:
    cost, each, terms = policy.cost, f"per benefited {floors_in_words(policy.cost.floors)}dwelling", []
    if area := cost.max_area_per_benefited:
        terms.append(
            PolicyTerm("cost.max_area_per_benefited", "Area limit", f"{_number(area)} {policy.units.area} {each}")
        )
    if limit := cost.max_cost_per_benefited:
        terms.append(PolicyTerm("cost.max_cost_per_benefited", "Cost limit", f"{_dollars(limit)} {each}"))
    if limit := cost.max_cost_if_homes_predate_road:
        words = f"{_dollars(limit)} {each}, if most homes predate the road"
        terms.append(PolicyTerm("cost.max_cost_if_homes_predate_road", "Cost limit", words))
    for rate in dict.fromkeys(cost.max_cost_per_length.values()):
        categories = sorted(key for key, its in cost.max_cost_per_length.items() if its == rate)
        where = f"{plural(len(categories), 'category', 'categories')} {listed(categories)}"
        words = f"{_dollars(rate)} per {policy.units.length} of wall instead, in {where}"
        terms.append(PolicyTerm("cost.max_cost_per_length", "Cost limit", words))
    terms += [PolicyTerm("cost.allowances", "Allowance", _allowance(allowance)) for allowance in cost.allowances]
    if limit := cost.max_cost_per_db_per_benefited:
        words = f"{_dollars(limit)} per dB of reduction {each}"
        terms.append(PolicyTerm("cost.max_cost_per_db_per_benefited", "Cost limit", words))
    return terms or [PolicyTerm("cost", "Cost limit", "none")]


def _price_terms(policy: Policy) -> Iterator[PolicyTerm]:
    cost, per = policy.cost, f"per {policy.units.area}"
    yield PolicyTerm(
        "cost.unit_cost", "Unit cost", f"{_dollars(cost.unit_cost)} {per}" if cost.unit_cost else "not set"
    )
    if cost.berm_unit_cost:
        yield PolicyTerm("cost.berm_unit_cost", "Unit cost, berm", f"{_dollars(cost.berm_unit_cost)} {per}")
    if cost.structure_unit_cost:
        yield PolicyTerm(
            "cost.structure_unit_cost", "Unit cost, on structure", f"{_dollars(cost.structure_unit_cost)} {per}"
        )


def _tests(tests: tuple[ReductionTest, ...]) -> str:
    return "; and ".join(map(describe_test, tests)) or "no test"


def _allowance(allowance: Allowance) -> str:
    figure, unit = ("a build level", "dBA") if allowance.by == "level" else ("an increase", "dB")
    steps = sorted(allowance.steps, key=lambda step: step.at)
    parts = [", or ".join(f"{_dollars(step.add)} more from {figure} of {_number(step.at)} {unit}" for step in steps)]
    if allowance.above is not None and allowance.per_db is not None:
        parts.append(
            f"{_dollars(allowance.per_db)} more for each dB above {figure} of {_number(allowance.above)} {unit}"
        )
    cap = "" if allowance.max_add is None else f", up to {_dollars(allowance.max_add)} more in all"
    return "; and ".join(filter(None, parts)) + cap


def _vote(vote: Vote) -> str:
    among = "all benefited" if vote.counts_silence else "the vote cast"
    parts = [f"{'more than' if vote.more_than else 'at least'} {_percent(vote.in_favour)} of {among} in favor"]
    if vote.silence_is_consent:
        parts.append("silence is consent")
    if vote.weights:
        weights = (f"{_number(w)} for {_VOTERS[who]}" for who, w in vote.weights.items())
        parts.append(f"a ballot weighs {', '.join(weights)}")
    if vote.quorum:
        parts.append(f"{_percent(vote.quorum)} of benefited dwellings must answer")
    return "; ".join(parts)


def _number(value: float) -> str:
    return f"{value:,.2f}".rstrip("0").rstrip(".")


def _percent(share: float) -> str:
    return f"{_number(100 * share)}%"


def _dollars(value: float) -> str:
    return f"${value:,.2f}".removesuffix(".00")


def policy_figures(policy: Policy) -> dict[str, str | float]:
    """The policy's single figures, by the names that the glossary and the lessons use in their sentences."""
    return {
        "policy": policy.name,
        "approach": policy.approach,
        "substantial": policy.substantial_increase,
        "benefit": policy.benefit,
        "severe_above": policy.severity.above_criterion,
        "severe_beyond": policy.severity.beyond_increase,
    }
