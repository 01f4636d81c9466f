"""Design facts for the audit rules: price, tests, and the claimed totals and verdict."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from china2.auditing.receptor_claims import level_basis, reduction_basis
from china2.auditing.results import Claim
from china2.core.errors import InputError
from china2.core.numerals import read_quantity
from china2.core.phrases import quoted
from china2.judging.analysis import Analysis
from china2.judging.results import Result, counted, dwellings
from china2.judging.wall_cost import WallCost, measure, outlay_of, stated_outlay
from china2.study.model import Receptor, Study, StudyClaims, Verdict
from china2.study.prices import is_priced, with_one_rate, with_prices_times
from china2_engine import Fact, Trace

_LARGEST = 1e12
_GROUPS = {"impacted": ("impacted",), "benefited": ("benefited",), "impacted_benefited": ("impacted", "benefited")}


def test_facts(result: Result) -> Iterator[Fact]:
    """The tests that fail or stay open. Where nobody is impacted, the policy sets none."""
    for test in result.tests if result.verdict != "no_impact" else ():
        if not test.passed:
            yield Fact("open_test" if test.passed is None else "failed_test", name=test.name, message=test.message)


def dollar_facts(result: Result) -> Iterator[Fact]:
    """The limit in dollars that a passing wall comes nearest to."""
    tests = [test for test in result.tests if test.name == "cost" and test.unit.startswith("$")]
    shares = [test.value / test.limit for test in tests if test.value and test.limit]
    if shares and result.verdict == "recommended":
        yield Fact("dollar_limit", share=max(shares))


def count_facts(analysis: Analysis, result: Result, by_rounding: Collection[tuple[str, str]]) -> Iterator[Fact]:
    """Each count of dwellings that the file states, or that its flags add up to.

    `by_rounding` holds each receptor and group, such as ("R1", "impacted"), that rounding decides.
    """
    study, homes = analysis.study, counted(result.receptors)
    rows = [each for each in study.receptors if not each.measurement_site]
    counts_as = {each.id: each.dwellings for each in result.receptors}
    for name, groups in _GROUPS.items():
        stated = getattr(study.claims, name, None)
        flagged = _flagged(rows, groups)
        if (stated is None and flagged is None) or ("benefited" in groups and not result.tests):
            continue
        answers = [(home, [getattr(home, group) for group in groups]) for home in homes]
        found = [home for home, answer in answers if all(answer)]
        bases = {(level_basis if name == "impacted" else reduction_basis)(analysis, each) for each in rows}
        yield Fact(
            "claimed_count",
            name=name,
            words=" and ".join(groups),
            basis="screening" if "screening" in bases and result.screening else "given",
            claimed=round(sum(_marked(each, name, counts_as) for each in flagged or ()), 6)
            if stated is None
            else stated,
            of_dwellings=not (study.claims and study.claims.counting == "unstated"),
            stated=stated is not None,
            found=dwellings(found),
            most=dwellings(home for home, answer in answers if False not in answer),
            by_rounding=dwellings(home for home in homes if any((home.id, group) in by_rounding for group in groups)),
            points=len(found),
            flagged_points=-1 if flagged is None else len(flagged),
        )


def _marked(row: Receptor, name: str, counts_as: Mapping[str, float]) -> float:
    """The dwellings that a flag stands for: the row's, unless the file counts others."""
    return getattr(row.claims, f"{name}_dwellings", None) or counts_as[row.id]


def _flagged(rows: list[Receptor], groups: tuple[str, ...]) -> list[Receptor] | None:
    """The rows that the file puts in all these groups; None unless it has a flag for most of them."""
    flags = [[getattr(each.claims, group, None) for group in groups] for each in rows]
    if 2 * sum(None not in row for row in flags) <= len(rows):
        return None
    return [each for each, row in zip(rows, flags, strict=True) if all(row)]


def verdict_facts(claimed: Verdict | None, result: Result, searched: Result | None) -> Iterator[Fact]:
    """A verdict against a wall is a claim about every wall, so it is compared with the search where there was one."""
    if claimed is None:
        return
    about_all = claimed in ("not_feasible", "not_reasonable") and searched is not None
    found = searched.verdict if about_all and searched is not None else result.verdict
    words = {"claimed_words": claimed.replace("_", " "), "found_words": found.replace("_", " ")}
    yield Fact("claimed_verdict", claimed=claimed, found=found, searched=about_all, **words)


def claims_of(trace: Trace) -> tuple[Claim, ...]:
    """Each claim, and whether the rules agree with it."""
    claims = []
    for fact in (*trace.all("claimed_count"), *trace.all("claimed_outlay"), *trace.all("claimed_verdict")):
        name = fact.get("name", "verdict")
        judged = trace.first("claim_is", name=name)
        agrees = None if judged is None else judged.get("agrees")
        claims.append(Claim(name, fact["claimed"], fact["found"], agrees, fact.get("stated", True)))
    return tuple(claims)


@dataclass(frozen=True)
class PricedWall:
    """The repriced study, its area and cost, and the facts about them for the rules."""

    study: Study
    outlay: WallCost
    facts: tuple[Fact, ...]


def figure_of(typed: str | None, name: str) -> float | None:
    """A cost or an area as people type it, such as $1,489,492."""
    if typed is None:
        return None
    quantity = read_quantity(typed)
    if quantity is None or quantity.unit not in ("", "$" if name == "cost" else ""):
        remedy = "Give dollars, such as 450000." if name == "cost" else "Give a bare number in the study's units."
        raise InputError(f"{quoted(typed)} cannot be the {name} of a wall", place=f"--{name}", remedy=remedy)
    _check(quantity.value, name)
    return quantity.value


def priced(study: Study, cost: float | None, area: float | None) -> PricedWall:
    """Panels settle the area. A given cost wins, and moves the unit costs so that other walls compare fairly."""
    _check(cost, "cost")
    _check(area, "area")
    claims = study.claims or StudyClaims()
    measured = outlay_of(measure(study))
    if not measured.area:
        return _as_given(study, cost, area, claims)
    facts = [
        _claimed("area", claimed, measured.area, study, "its panels") for claimed in (area or claims.area,) if claimed
    ]
    if claims.cost is not None:
        own = cost is not None or all(barrier.unit_cost for barrier in study.proposed if any(barrier.heights or ()))
        by = "its panels" if cost is None else "--cost"
        facts.append(_claimed("cost", claims.cost, cost or measured.cost, study, by, own))
    if cost is not None and measured.cost is not None:
        facts.append(Fact("repriced", cost=cost, measured=measured.cost))
    by_policy = outlay_of(measure(study.replace(barriers=tuple(it.replace(unit_cost=None) for it in study.barriers))))
    facts += _price_facts(cost or measured.cost, by_policy.cost, measured.area, study)
    if wanted := cost or (claims.cost if measured.cost is None else None):
        study = _repriced(study, wanted, measured)
        measured = WallCost(measured.area, wanted, measured.tallest)
    return PricedWall(study, measured, tuple(facts))


def _check(figure: float | None, name: str) -> None:
    if figure is not None and not 0 < figure < _LARGEST:
        raise InputError(f"{figure:g} cannot be the {name} of a wall", remedy="Give a number above 0.")


def _as_given(study: Study, cost: float | None, area: float | None, claims: StudyClaims) -> PricedWall:
    """With no panels to measure, the policy's unit cost turns an area into a cost, or a cost into an area."""
    given = {"cost": (claims.cost, cost), "area": (claims.area, area)}
    facts = [_claimed(name, said, flag, study, f"--{name}") for name, (said, flag) in given.items() if said is not None]
    outlay, unit_cost = stated_outlay(study, cost, area), study.local_policy.cost.unit_cost
    if inferred := next((name for name, figures in given.items() if getattr(outlay, name) and not any(figures)), None):
        figures = {"cost": outlay.cost, "area": outlay.area, "unit_cost": unit_cost}
        facts.append(Fact("inferred_outlay", name=inferred, unit=study.units.area, **figures))
    elif unit_cost and outlay.area:
        facts += _price_facts(outlay.cost, outlay.area * unit_cost, outlay.area, study)
    return PricedWall(study, outlay, tuple(facts))


def _price_facts(cost: float | None, by_policy: float | None, area: float, study: Study) -> list[Fact]:
    """The price of a unit of the wall's face, beside what the policy's unit costs would make it."""
    if not (cost and by_policy):
        return []
    return [Fact("unit_price", price=cost / area, usual=by_policy / area, by_policy=by_policy, unit=study.units.area)]


def _claimed(name: str, claimed: float, found: float | None, study: Study, by: str, own_price: bool = True) -> Fact:
    unit = "$" if name == "cost" else study.units.area
    return Fact("claimed_outlay", name=name, claimed=claimed, found=found, unit=unit, by=by, own_price=own_price)


def _repriced(study: Study, cost: float, measured: WallCost) -> Study:
    """Every price in proportion; or, where they do not give a cost, one rate that covers everything."""
    if measured.cost and is_priced(study):
        return with_prices_times(study, cost / measured.cost)
    return with_one_rate(study, cost / (measured.area or math.inf))
