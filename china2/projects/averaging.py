"""The cost average of the walls that a project's file gives, under 23 CFR 772.13(k)."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass

from china2.auditing import audit_job
from china2.auditing.cost_averaging import AreaCost, CostAverage, area_cost, average_costs, with_average
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.judging.results import Reason, Result
from china2.judging.wall_cost import WallCost, own_outlay
from china2.projects.choice import Option, best_set
from china2.study.model import Study
from china2.study.project import area_ids, area_study
from china2_engine import Fact

Offer = tuple[AreaCost, Option]
"""A given wall's figures for the average, and for the choice of the walls that are in it."""


@dataclass(frozen=True)
class GivenAverage:
    """An alternative's cost average."""

    members: Mapping[str, AreaCost]
    """By area, the walls that are in it."""
    carried: Mapping[str, CostAverage]
    """By area, the walls that pass only by it."""
    reasons: tuple[Reason, ...]


def excess(share: AreaCost) -> tuple[float, ...]:
    """For each limit, what a wall spends less what it is allowed."""
    return tuple(spent - allowed for spent, allowed in zip(share.spent, share.allowed, strict=True))


def offer(study: Study, knowledge: Knowledge, cost: float | None = None, area: float | None = None) -> Offer | None:
    """None for an area whose cost tests give no figure."""
    _, price, result = audit_job.reviewed(study, cost, area, knowledge)
    return _offer_of(result, price.outlay, knowledge)


def _offer_of(result: Result, outlay: WallCost, knowledge: Knowledge) -> Offer | None:
    if (share := area_cost(result, outlay, knowledge)) is None:
        return None
    return share, Option(result.counts.impacted_benefited, outlay.cost or outlay.area or 0, excess(share))


def offers(corridor: Study, knowledge: Knowledge, leave_out: Collection[str] = ()) -> dict[str, Offer]:
    """By area. One that cannot be judged is in no average."""
    found = {}
    for name in (each for each in area_ids(corridor) if each not in leave_out):
        study = area_study(corridor, name)
        with suppress(InputError):
            if (study.built or study.gives("with_barrier")) and (own := offer(study, knowledge)):
                found[name] = own
    return found


def admitted_to_average(shares: Mapping[str, AreaCost], knowledge: Knowledge) -> list[str]:
    """The walls that pass the other tests, and are not too far over their cost limit to be averaged."""
    facts = [Fact("area_cost", study=name, times=it.times, others_pass=it.others_pass) for name, it in shares.items()]
    return [fact["study"] for fact in knowledge.reasoner("audit").run(facts, ask_user=False).all("in_average")]


def average_of(walls: Mapping[str, Offer], knowledge: Knowledge) -> GivenAverage:
    """The average of the best set of those walls that the rules admit to one."""
    shares = {name: share for name, (share, _) in walls.items()}
    admitted = admitted_to_average(shares, knowledge)
    chosen = best_set({name: [walls[name][1]] for name in admitted}, [it for it in admitted if shares[it].times <= 1])
    left_out = [name for name in admitted if name not in chosen]
    kept = {name: share for name, share in shares.items() if name not in left_out}
    carried, reasons = average_costs(kept, len(kept), knowledge)
    facts = [Fact("not_averaged", area=name, offered=True) for name in left_out]
    trace = knowledge.reasoner("project").run(facts, ask_user=False)
    return GivenAverage({name: shares[name] for name in chosen}, carried, (*reasons, *map(Reason.of, trace.firings)))


def averaged(results: Mapping[str, Result], knowledge: Knowledge) -> dict[str, Result]:
    """The results of all of an alternative's areas, each judged alone, once their costs are averaged."""
    outlays = {name: own_outlay(each.study, each.barriers) for name, each in results.items()}
    walls = {name: own for name, each in results.items() if (own := _offer_of(each, outlays[name], knowledge))}
    carried = average_of(walls, knowledge).carried
    return {
        name: with_average(each, outlays[name], carried[name], knowledge) if name in carried else each
        for name, each in results.items()
    }
