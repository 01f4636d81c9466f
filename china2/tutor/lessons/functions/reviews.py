"""The review desk's function: a sound table of results, with faults planted in it, put to the audit."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from china2 import api
from china2.judging.analysis import Analysis
from china2.judging.results import ReceptorResult, Result
from china2.judging.wall_cost import WallCost
from china2.study.model import ReceptorClaims, StudyClaims
from china2.tutor.lessons.functions.receptor_tables import survey
from china2.tutor.task import ExerciseScene

SLIPS = (-3, -2, 2, 3)
"""The decibels by which a planted subtraction is out."""


def _by_increase_alone(truth: ReceptorResult) -> bool:
    return bool(truth.impacted) and truth.traces[0].first("impact", cause="level") is None


_Planter = Callable[[ExerciseScene, ReceptorResult], dict[str, Any] | None]
ROW_FAULTS: dict[str, _Planter] = {
    "missed impact": lambda _, row: {"impacted": False} if row.impacted and not _by_increase_alone(row) else None,
    "missed increase": lambda _, row: {"impacted": False} if _by_increase_alone(row) else None,
    "false impact": lambda _, row: {"impacted": True} if not row.impacted else None,
    "missed benefit": lambda _, row: {"benefited": False} if row.benefited else None,
    "false benefit": lambda _, row: {"benefited": True} if not row.benefited else None,
    "subtraction": lambda scene, row: {"reduction": abs((row.reduction or 0) + scene.chance.choice(SLIPS))},
}
"""For each fault, what a row would claim with it; None for a row that cannot have it."""
POINTS_FAULT = "points counted"


def review(
    scene: ExerciseScene,
    use: Any,
    dwellings: Any,
    existing: Any,
    build: Any,
    with_wall: Any,
    first_row: Any,
    area: float,
    cost: float,
    faults: Sequence[str] = (),
) -> dict[str, Any]:
    """What a report with these faults claims, and the errors that the audit finds in it."""
    for fault in faults:
        if fault not in (*ROW_FAULTS, POINTS_FAULT):
            raise ValueError(f'"{fault}" is not one of the faults: {", ".join((*ROW_FAULTS, POINTS_FAULT))}')
    knowledge = scene.setting.knowledge
    levels = {"existing": existing, "build": build, "with_barrier": with_wall}
    study = survey(scene, land_use=use, dwellings=dwellings, first_row=first_row, **levels)
    truth = Analysis(study, knowledge).review(outlay=WallCost(area, cost))
    claims, planted = _planted(scene, truth, [fault for fault in faults if fault in ROW_FAULTS])
    points = sum(bool(each.benefited) for each in truth.receptors)
    benefited = points if POINTS_FAULT in faults else truth.counts.benefited
    receptors = tuple(each.replace(claims=claim) for each, claim in zip(study.receptors, claims, strict=True))
    report = study.replace(receptors=receptors, claims=StudyClaims(benefited=benefited))
    audit = api.audit(report, cost=cost, area=area, time_limit=0, knowledge=knowledge)
    errors = [finding for finding in audit.findings if finding.level == "error"]
    ids = tuple(each.id for each in receptors)
    in_rows = [finding for finding in errors if finding.subject in ids]
    found = tuple(name for name in ids if any(finding.subject == name for finding in in_rows))
    return {
        "ids": ids,
        "impacted": tuple(claim.impacted for claim in claims),
        "reductions": tuple(claim.reduction for claim in claims),
        "benefited": tuple(claim.benefited for claim in claims),
        "total": benefited,
        "planted": len(planted),
        "rows": found,
        "row_reasons": tuple(finding.message for finding in in_rows),
        "rows_but_increase": tuple(name for name in found if planted.get(name) != "missed increase"),
        "subjects": tuple(dict.fromkeys(finding.subject for finding in errors)),
        "reasons": tuple(finding.message for finding in errors) or (audit.conclusion,),
    }


def _planted(scene: ExerciseScene, truth: Result, faults: Sequence[str]) -> tuple[list[ReceptorClaims], dict[str, str]]:
    """Each row's claims, and the fault that went into each row that has one. A row takes one fault at most."""
    claims = {
        row.id: ReceptorClaims(impacted=row.impacted, benefited=row.benefited, reduction=row.reduction)
        for row in truth.receptors
    }
    planted: dict[str, str] = {}
    for fault in faults:
        changes = {row.id: ROW_FAULTS[fault](scene, row) for row in truth.receptors if row.id not in planted}
        if able := [(name, change) for name, change in changes.items() if change]:
            name, change = scene.chance.choice(able)
            claims[name], planted[name] = claims[name].replace(**change), fault
    return list(claims.values()), planted
