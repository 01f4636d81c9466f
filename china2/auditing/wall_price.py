"""What the wall under review takes: measured from its panels, or else as the reviewer or the file gives it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from china2.core.errors import InputError
from china2.core.numerals import read_quantity
from china2.core.phrases import quoted
from china2.judging.wall_cost import WallCost, measure, outlay_of
from china2.study.model import Study, StudyClaims
from china2_engine import Fact

_LARGEST = 1e12


@dataclass(frozen=True)
class Priced:
    """The study at the prices to judge it by, its outlay, and what the rules should know of both."""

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


def priced(study: Study, cost: float | None, area: float | None) -> Priced:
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
    return Priced(study, measured, tuple(facts))


def _check(figure: float | None, name: str) -> None:
    if figure is not None and not 0 < figure < _LARGEST:
        raise InputError(f"{figure:g} cannot be the {name} of a wall", remedy="Give a number above 0.")


def _as_given(study: Study, cost: float | None, area: float | None, claims: StudyClaims) -> Priced:
    """With no panels to measure, the policy's unit cost turns an area into a cost, or a cost into an area."""
    given = {"cost": (claims.cost, cost), "area": (claims.area, area)}
    facts = [_claimed(name, said, flag, study, f"--{name}") for name, (said, flag) in given.items() if said is not None]
    cost, area, limits = cost or claims.cost or None, area or claims.area or None, study.local_policy.cost
    unit_cost, inferred = limits.unit_cost, None
    if unit_cost and area and cost is None:
        cost, inferred = area * unit_cost, "cost"
    elif unit_cost and cost and area is None and limits.max_area_per_benefited:
        area, inferred = cost / unit_cost, "area"
    elif unit_cost and area:
        facts += _price_facts(cost, area * unit_cost, area, study)
    if inferred:
        figures = {"cost": cost, "area": area, "unit_cost": unit_cost}
        facts.append(Fact("inferred_outlay", name=inferred, unit=study.units.area, **figures))
    return Priced(study, WallCost(area, cost), tuple(facts))


def _price_facts(cost: float | None, by_policy: float | None, area: float, study: Study) -> list[Fact]:
    """The price of a unit of the wall's face, beside what the policy's unit costs would make it."""
    if not (cost and by_policy):
        return []
    return [Fact("unit_price", price=cost / area, usual=by_policy / area, by_policy=by_policy, unit=study.units.area)]


def _claimed(name: str, claimed: float, found: float | None, study: Study, by: str, own_price: bool = True) -> Fact:
    unit = "$" if name == "cost" else study.units.area
    return Fact("claimed_outlay", name=name, claimed=claimed, found=found, unit=unit, by=by, own_price=own_price)


def _repriced(study: Study, cost: float, measured: WallCost) -> Study:
    evenly = cost / (measured.area or math.inf)
    prices = {
        barrier.id: price * cost / measured.cost if (price := study.unit_cost(barrier)) and measured.cost else evenly
        for barrier in study.proposed
    }
    barriers = tuple(each if each.existing else each.replace(unit_cost=prices[each.id]) for each in study.barriers)
    return study.replace(barriers=barriers)
