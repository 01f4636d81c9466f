"""The figures of a result that the glossary's texts may name. One that the result lacks is left out."""

from __future__ import annotations

from typing import Any

from china2.expert.findings import some_names
from china2.expert.result import Result
from china2.expert.tally import counted
from china2.study.model import Study
from china2.study.policy_words import policy_figures

Figures = dict[str, Any]


def figures_of(result: Result) -> Figures:
    """By the names of the slots in knowledge/language/glossary.yaml."""
    figures = _of_study(result.study) | _of_traffic(result.study) | _of_receptors(result) | _of_wall(result)
    for test in result.tests:
        figures[f"{test.name}_test"] = f"{figures.get(f'{test.name}_test', '')} {test.message}".strip()
    figures["summary"] = result.summary
    return {name: value for name, value in figures.items() if value not in (None, ())}


def _of_study(study: Study) -> Figures:
    policy = study.local_policy
    modelled = bool(study.roadways) and study.contributions is None
    return {
        "length": study.units.length,
        "area_unit": study.units.area,
        "speed_unit": study.units.speed,
        **policy_figures(policy),
        "home_criterion": policy.criteria["B"],
        "home_threshold": policy.criteria["B"] - policy.approach,
        "interior_reduction": policy.interior_reduction,
        "area_allowance": policy.cost.max_area_per_benefited,
        "cost_allowance": policy.cost.max_cost_per_benefited,
        "emissions": study.emissions if modelled else None,
        "ground": study.ground if modelled else None,
        "background": study.background,
        "calibration": study.calibration or None,
    }


def _of_traffic(study: Study) -> Figures:
    flows = [(vehicle, flow) for road in study.roadways for vehicle, flow in road.traffic.items() if flow.volume]
    if not flows:
        return {}
    volume = sum(flow.volume for _, flow in flows)
    by_class = {str(vehicle): sum(flow.volume for each, flow in flows if each == vehicle) for vehicle, _ in flows}
    shares = {f"{vehicle}_share": count / volume for vehicle, count in by_class.items()}
    return {"volume": volume, "roadways": some_names([road.id for road in study.roadways]), **by_class, **shares}


def _of_receptors(result: Result) -> Figures:
    homes = counted(result.receptors)
    figures: Figures = {
        "receptors": len(result.receptors),
        "dwellings": sum(home.dwellings for home in homes),
        "first_row": some_names([home.id for home in homes if home.first_row]),
    }
    if heard := [home for home in homes if home.build is not None]:
        loud = max(heard, key=lambda home: home.build or 0)
        figures |= {"loudest": loud.id, "build": loud.build, "category": loud.category, "criterion": loud.criterion}
        figures |= {"severity": loud.severity, "impacted": result.counts.impacted}
    if changed := [home for home in homes if home.increase is not None]:
        risen = max(changed, key=lambda home: home.increase or 0)
        figures |= {"risen": risen.id, "increase": risen.increase, "existing": risen.existing, "risen_to": risen.build}
    if helped := [home for home in homes if (home.reduction or 0) > 0]:
        best = max(helped, key=lambda home: home.reduction or 0)
        figures |= {"best": best.id, "reduction": best.reduction, "before": best.build, "after": best.with_barrier}
        figures |= {
            "benefited": result.counts.benefited,
            "energy_stopped": 1 - 10 ** (-(best.reduction or 0) / 10),
        }
    return figures


def _of_wall(result: Result) -> Figures:
    proposed = result.study.proposed
    figures: Figures = {"panels": sum(barrier.panel_count for barrier in proposed) or None}
    if proposed:
        first = proposed[0]
        figures |= {"barrier": first.id, "max_step": first.max_step, "unit_cost": result.study.unit_cost(first)}
    if heights := [height for barrier in result.barriers for height in barrier.heights if height]:
        figures |= {"built": len(heights), "tallest": max(heights), "area": result.area, "cost": result.cost}
        figures["wall_length"] = sum(barrier.length for barrier in result.barriers)
        if benefited := result.counts.benefited:
            figures["area_each"] = result.area / benefited
            figures["cost_each"] = None if result.cost is None else result.cost / benefited
    if result.proof.status != "none":
        figures |= {"proof": result.proof.status, "gap": result.proof.gap}
    return figures
