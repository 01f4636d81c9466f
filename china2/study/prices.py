"""Prices: what each panel costs at a height, the lump sums of a wall, and a design's itemized cost.

The optimizer, the verdict, the audit and the schedule all take their dollars from here.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import fsum

from china2.study.heights import exceeds
from china2.study.model import Barrier, Heights, SiteLimit, Study
from china2.study.panels import limits_by_panel
from china2.study.price_terms import HeightPremium


@dataclass(frozen=True)
class CostItem:
    """One line of a barrier's cost, in dollars."""

    what: str
    cost: float


@dataclass(frozen=True)
class Rates:
    """The dollars for a unit of face that a barrier states, or else its policy. None where neither does."""

    berm: float | None
    absorptive: float | None
    demolition: float | None
    by_height: tuple[HeightPremium, ...]

    @classmethod
    def of(cls, study: Study, barrier: Barrier) -> Rates:
        usual = study.local_policy.cost

        def either(own: float | None, policy: float | None) -> float | None:
            return policy if own is None else own

        return cls(
            berm=either(barrier.berm_unit_cost, usual.berm_unit_cost),
            absorptive=either(barrier.absorptive_premium, usual.absorptive_premium),
            demolition=either(barrier.demolition_unit_cost, usual.demolition_unit_cost),
            by_height=usual.height_premiums if barrier.height_premiums is None else barrier.height_premiums,
        )


@dataclass(frozen=True)
class PanelPrice:
    """One panel's prices. Without a `unit_cost`, what it costs is not known."""

    length: float
    unit_cost: float | None
    on_structure: bool
    barrier: Barrier = field(compare=False, repr=False)
    rates: Rates

    def parts(self, height: float) -> dict[str, float] | None:
        """The dollars at a height, by what they pay for. A berm with no rate of its own is priced as wall."""
        if not height:
            return {}
        if self.unit_cost is None:
            return None
        face, barrier, rates = self.length * height, self.barrier, self.rates
        reached = [step for step in rates.by_height if exceeds(height, step.above)] if barrier.kind == "wall" else []
        return {
            f"{barrier.kind} on structure" if self.on_structure else barrier.kind: face * self.unit_cost,
            "height premium": face * max(reached, key=lambda step: step.above).add if reached else 0.0,
            "absorptive face": face * (rates.absorptive or 0.0) if barrier.nrc else 0.0,
            "berm under the wall": self.length * barrier.berm * (self.unit_cost if rates.berm is None else rates.berm),
        }

    def cost(self, height: float) -> float | None:
        """The dollars at a height, without any lump sum."""
        parts = self.parts(height)
        return None if parts is None else fsum(parts.values())


@dataclass(frozen=True)
class LumpSum:
    """Dollars that are paid once if any panel of any of `barriers` is built. They count in `charged_to`'s cost."""

    what: str
    cost: float
    barriers: tuple[str, ...]
    charged_to: str


def panel_prices(study: Study, barrier: Barrier) -> tuple[PanelPrice, ...]:
    """The prices of each panel of a barrier, under the site limits that cover it."""
    usual, rates, prices = study.unit_cost(barrier), Rates.of(study, barrier), []
    for length, stated in zip(barrier.panel_lengths, limits_by_panel(barrier, study.units), strict=True):
        own = _as_limited(barrier, stated)
        unit_cost = usual if own is barrier else study.unit_cost(own)
        prices.append(PanelPrice(length, unit_cost, own.on_structure, barrier, rates))
    return tuple(prices)


def lump_sums(study: Study) -> tuple[LumpSum, ...]:
    """Each barrier's extra costs, and the demolition of each old wall, which comes down if anything is built."""
    sums = [
        LumpSum(extra.what, extra.cost, (barrier.id,), barrier.id)
        for barrier in study.proposed
        for extra in barrier.extra_costs
    ]
    for old in study.replaced:
        new = next(barrier for barrier in study.proposed if barrier.replaces == old.id)
        face = fsum(length * height for length, height in zip(old.panel_lengths, old.heights or (), strict=True))
        cost = face * (Rates.of(study, new).demolition or 0.0)
        sums.append(LumpSum(f"demolition of {old.id}", cost, tuple(each.id for each in study.proposed), new.id))
    return tuple(each for each in sums if each.cost)


def cost_items(study: Study, heights: Heights) -> dict[str, tuple[CostItem, ...] | None]:
    """By proposed barrier, what these heights cost, item by item; None if a built panel has no unit cost."""
    paid = [each for each in lump_sums(study) if any(any(heights.get(name, ())) for name in each.barriers)]
    bills: dict[str, tuple[CostItem, ...] | None] = {}
    for barrier in study.proposed:
        parts = list(map(PanelPrice.parts, panel_prices(study, barrier), heights.get(barrier.id, ())))
        by_item = defaultdict[str, list[float]](list)
        for what, cost in (item for each in parts for item in (each or {}).items() if item[1]):
            by_item[what].append(cost)
        items = [CostItem(what, fsum(costs)) for what, costs in by_item.items()]
        items += [CostItem(each.what, each.cost) for each in paid if each.charged_to == barrier.id]
        bills[barrier.id] = None if None in parts else tuple(items)
    return bills


def is_priced(study: Study) -> bool:
    """Whether every proposed panel has a unit cost."""
    return all(each.unit_cost is not None for barrier in study.proposed for each in panel_prices(study, barrier))


def flat_rate(study: Study, barriers: Sequence[Barrier] | None = None) -> float | None:
    """The one unit cost that alone sets the cost of these barriers, or of all the proposed ones, if there is one."""
    chosen = study.proposed if barriers is None else barriers
    prices = [each for barrier in chosen for each in panel_prices(study, barrier)]
    rates = {each.unit_cost for each in prices}
    extras = any(
        each.barrier.berm or each.rates.by_height or (each.barrier.nrc and each.rates.absorptive) for each in prices
    )
    lumps = {each.charged_to for each in lump_sums(study)} & {barrier.id for barrier in chosen}
    return rates.pop() if len(rates) == 1 and not (extras or lumps) else None


def with_prices_times(study: Study, factor: float) -> Study:
    """The study with every price of its proposed barriers multiplied, so that any wall costs that much more."""

    def times(rate: float | None) -> float | None:
        return None if rate is None else rate * factor

    def repriced(barrier: Barrier) -> Barrier:
        rates, panels = Rates.of(study, barrier), panel_prices(study, barrier)
        usual, by_rate = study.unit_cost(barrier), defaultdict[float | None, list[int]](list)
        for number, each in enumerate(panels, 1):
            by_rate[each.unit_cost].append(number)
        others = (SiteLimit(panels=tuple(at), unit_cost=times(rate)) for rate, at in by_rate.items() if rate != usual)
        return barrier.replace(
            unit_cost=times(usual),
            limits=(*(limit.replace(unit_cost=None) for limit in barrier.limits), *others),
            berm_unit_cost=times(rates.berm),
            absorptive_premium=times(rates.absorptive),
            demolition_unit_cost=times(rates.demolition),
            height_premiums=tuple(step.replace(add=step.add * factor) for step in rates.by_height)
            or barrier.height_premiums,
            extra_costs=tuple(extra.replace(cost=extra.cost * factor) for extra in barrier.extra_costs),
        )

    return study.replace(barriers=tuple(each if each.existing else repriced(each) for each in study.barriers))


def with_one_rate(study: Study, rate: float) -> Study:
    """The study with every proposed barrier at one unit cost, and with no other price."""
    bare = with_prices_times(study, 0.0)
    barriers = (
        each
        if each.existing
        else each.replace(
            unit_cost=rate,
            berm_unit_cost=0.0 if each.berm else None,
            limits=tuple(it.replace(unit_cost=None) for it in own.limits),
        )
        for each, own in zip(bare.barriers, study.barriers, strict=True)
    )
    return study.replace(barriers=tuple(barriers))


def _as_limited(barrier: Barrier, stated: Sequence[SiteLimit]) -> Barrier:
    """The barrier as it is priced at a panel that these limits cover."""
    for limit in stated:
        if limit.unit_cost is not None:
            barrier = barrier.replace(unit_cost=limit.unit_cost)
        if limit.on_structure is not None:
            barrier = barrier.replace(on_structure=limit.on_structure)
    return barrier
