"""Tallies of dwellings, area and dollars for each of a policy's tests. The verdict rules do the comparing.

Where something is unknown at a receptor, each count is made twice, at its worst and at its best, so that the
rules can tell a result that holds either way from one that is undetermined.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from math import fsum, inf

from china2.core.phrases import some_names
from china2.judging.results import ReceptorResult, counted
from china2.judging.results import count as count
from china2.judging.results import dwellings as dwellings
from china2.judging.votes import vote_tallies
from china2.judging.wall_cost import WallCost, measure
from china2.study.model import Study
from china2.study.policy import NOISE_DIGITS, Policy, ReductionTest, on_floors
from china2.study.policy_terms import describe_test, floors_in_words
from china2.study.wall_limits import snapped
from china2_engine import Fact

MONEY_DIGITS = 6


def uncounted(study: Study, receptors: Iterable[ReceptorResult]) -> list[ReceptorResult]:
    """The receptors that may be impacted, but count in no test because they were given no dwellings."""
    meters = {each.id for each in study.receptors if each.measurement_site}
    return [each for each in receptors if not each.dwellings and each.impacted is not False and each.id not in meters]


def tallies(study: Study, receptors: Sequence[ReceptorResult], outlay: WallCost) -> Iterator[Fact]:
    """The figures for every test of the study's policy, in the order in which they are reported."""
    policy, homes = study.local_policy, counted(receptors)
    for number, test in enumerate(policy.feasibility, 1):
        yield _reduction_tally("feasibility", number, test, policy, _on(test.floors, study, homes))
    if policy.max_height is not None:
        yield Fact(
            "height_tally",
            tallest=outlay.tallest and snapped(outlay.tallest, [policy.max_height]),
            limit=policy.max_height,
            unit=study.units.length,
            unconfirmed=_unconfirmed(policy, "max_height"),
        )
    if policy.min_height is not None:
        lowest = min((height for heights in study.heights.values() for height in heights if height), default=None)
        yield Fact(
            "least_height_tally",
            lowest=lowest and snapped(lowest, [policy.min_height]),
            limit=policy.min_height,
            unit=study.units.length,
            unconfirmed=_unconfirmed(policy, "min_height"),
        )
    for number, test in enumerate(policy.design_goal, 1):
        yield _reduction_tally("design_goal", number, test, policy, _on(test.floors, study, homes))
    yield from _spending_tallies(study, _on(policy.cost.floors, study, homes), outlay)
    yield from vote_tallies(study, homes)


def _on(floors: tuple[int, ...], study: Study, homes: list[ReceptorResult]) -> list[ReceptorResult]:
    """The homes that count in a test that names these floors."""
    if not floors:
        return homes
    counting = {each.id for each in study.receptors if on_floors(each.floor, floors)}
    return [home for home in homes if home.id in counting]


def _unconfirmed(policy: Policy, *keys: str) -> bool:
    return any(key == mark or mark.startswith(f"{key}.") for key in keys for mark in policy.unconfirmed)


def _reduction_tally(name: str, number: int, test: ReductionTest, policy: Policy, homes: list[ReceptorResult]) -> Fact:
    def member(home: ReceptorResult) -> bool | None:
        answers = [getattr(home, group) for group in test.among]
        return False if False in answers else None if None in answers else True

    def gets(home: ReceptorResult) -> bool | None:
        return None if home.reduction is None else policy.rounded(home.reduction) >= test.reduction

    def needed(pool: float) -> tuple[float, bool]:
        by_share, by_count = round((test.share or 0) * pool, NOISE_DIGITS), test.count or 0
        return max(by_share, by_count), test.more_than and (test.share is None or by_share >= by_count)

    answers = [(home, member(home), gets(home)) for home in homes]
    got = dwellings(home for home, inside, helped in answers if inside and helped)
    pool = dwellings(home for home, inside, helped in answers if inside or (inside is None and not helped))
    got_at_best = dwellings(home for home, inside, helped in answers if False not in (inside, helped))
    pool_at_best = got_at_best + dwellings(home for home, inside, helped in answers if inside and helped is False)
    (worst, strict), (best, strict_at_best) = needed(pool), needed(pool_at_best)
    lacking = {"level" if helped is None else "row" for _, inside, helped in answers if None in (inside, helped)}
    return Fact(
        "reduction_tally",
        name=name,
        number=number,
        asks=describe_test(test),
        reduction=test.reduction,
        group="".join(f"{group.replace('_', '-')} " for group in test.among) + floors_in_words(test.floors),
        got=got,
        pool=pool,
        pool_known=all(inside is not None for _, inside, _ in answers),
        needed=worst,
        strict=strict,
        got_at_best=got_at_best,
        needed_at_best=best,
        strict_at_best=strict_at_best,
        lacking=tuple(sorted(lacking)),
        unconfirmed=_unconfirmed(policy, name, *(["benefit"] if "benefited" in test.among else [])),
    )


def _spending_tallies(study: Study, homes: list[ReceptorResult], outlay: WallCost) -> Iterator[Fact]:
    policy, predate = study.local_policy, bool(study.homes_predate_road)
    sure = [home for home in homes if home.benefited]
    uncertain = any(home.benefited is None for home in homes)
    benefited = dwellings(sure)
    priced_by_policy = any(barrier.unit_cost is None for barrier in study.proposed)
    prices = ["cost.unit_cost"] if priced_by_policy else []

    def tally(number: int, unit: str, total: float | None, per: float, limit: float, *keys: str) -> Fact:
        measure = "area" if unit == study.units.area else "cost"
        return Fact(
            "spending_tally",
            number=number,
            measure=measure,
            unit=unit,
            lacking=measure if total is None else "level",
            benefited=benefited,
            value=round(total / per, MONEY_DIGITS) if total is not None and per else None,
            limit=round(limit, MONEY_DIGITS),
            uncertain=uncertain,
            unconfirmed=_unconfirmed(policy, "benefit", *keys),
        )

    if (limit := policy.cost.max_area_per_benefited) is not None:
        yield tally(1, study.units.area, outlay.area, benefited, limit, "cost.max_area_per_benefited")
    if (limit := policy.cost_limit(None, None, predate)) is not None:
        by_length = [home for home in sure if policy.length_rate(home.category)]
        allowed = fsum(
            home.dwellings * (policy.cost_limit(home.build, home.existing, predate) or 0)
            for home in sure
            if not policy.length_rate(home.category)
        )
        keys = ("cost.max_cost_per_benefited", "cost.allowances", *prices)
        if by_length:
            doubted = _unconfirmed(policy, "benefit", "cost.max_cost_per_length", *(keys if allowed else prices))
            yield _length_tally(study, by_length, allowed, outlay.cost, uncertain=uncertain, unconfirmed=doubted)
        else:
            yield tally(2, "$", outlay.cost, benefited, allowed / benefited if benefited else limit, *keys)
    if (limit := policy.cost.max_cost_per_db_per_benefited) is not None:
        decibels = fsum(home.dwellings * policy.rounded(home.reduction or 0) for home in sure)
        yield tally(3, "$/dB", outlay.cost, decibels, limit, "cost.max_cost_per_db_per_benefited", *prices)


def _length_tally(
    study: Study, served: list[ReceptorResult], for_homes: float, cost: float | None, **doubts: bool
) -> Fact:
    """The cost against the homes' allowance and what the `served` earn by length, each up to its frontage."""
    policy, frontages = study.local_policy, {each.id: each.frontage for each in study.receptors}
    rates = {home.id: policy.length_rate(home.category) or 0.0 for home in served}
    rate, length = max(rates.values()), fsum(barrier.length for barrier in measure(study))
    by_frontage = fsum(each * (frontages[name] or inf) for name, each in rates.items())
    earned = min(rate * length, by_frontage)
    most = earned if length else by_frontage
    return Fact(
        "length_tally",
        cost=None if cost is None else round(cost, MONEY_DIGITS),
        length=length or None,
        unit=study.units.length,
        rate=rate,
        categories=tuple(sorted({home.category or "" for home in served})),
        for_homes=for_homes,
        allowed=round(for_homes + earned, MONEY_DIGITS),
        at_most=-1 if most == inf else round(for_homes + most, MONEY_DIGITS),
        whole_length=not for_homes and bool(length) and rate * length <= by_frontage,
        no_frontage=some_names([name for name in rates if frontages[name] is None]),
        lacking="length" if not length else "cost" if cost is None else "level",
        by_frontage=for_homes + fsum(each * (frontages[name] or 0) for name, each in rates.items()),
        **doubts,
    )
