"""A lesson's functions for a study: drawing a site, its impacts, a wall's verdict, and an audit of planted faults."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from china2 import api
from china2.acoustics import decibels
from china2.api import Classifier, Place
from china2.judging.results import ReceptorResult, Result
from china2.judging.wall_cost import WallCost
from china2.study.model import ReceptorClaims, Study, StudyClaims
from china2.study.policy_terms import PolicyTerm, describe_terms
from china2.tutor.lessons.list_functions import rows
from china2.tutor.lessons.sound_functions import Ground
from china2.tutor.task import Scene

WALL = "W1"
UNHURRIED = 86_400.0
"""The time limit for a generated site. It is never reached, so the answer does not depend on the machine."""
TESTS = ("feasibility", "design_goal", "cost.max_", "cost.allowances")
SLIPS = (-3, -2, 2, 3)
"""The decibels by which a planted subtraction is wrong."""


def _study(scene: Scene, columns: dict[str, Any], **rest: Any) -> Study:
    """A study of receptors R1, R2 and so on. Each column is a receptor's key, and `rest` are the study's own."""
    receptors = [
        {"id": f"R{number}", **dict(zip(columns, row, strict=True))}
        for number, row in enumerate(rows(*columns.values()), 1)
    ]
    setting = scene.setting
    data = {"units": setting.units.value, "receptors": receptors, **rest}
    return api.study_from_data(data, policy=setting.policy, knowledge=setting.knowledge)


def street(
    scene: Scene,
    joints: Sequence[float],
    wall_at: float,
    along: Any,
    back: Any,
    road: float,
    cars: float,
    trucks: float,
    speed: float,
    dwellings: Any = 1,
    rise: Any = 0,
    ground: Ground = "soft",
    options: Sequence[float] | None = None,
    max_step: float | None = None,
    unit_cost: float | None = None,
) -> Study:
    """Homes north of a straight road that runs `road` each way, with a wall's line between.

    `joints` and `along` are measured eastward; `wall_at` and `back` from the road. `unit_cost` is used only if the
    policy has none.
    """
    flows = {"auto": {"volume": cars, "speed": speed}, "heavy_truck": {"volume": trucks, "speed": speed}}
    wall = {
        "id": WALL,
        "points": [[x, wall_at, 0] for x in joints],
        "options": options and list(options),
        "max_step": max_step,
        "unit_cost": None if scene.setting.policy.cost.unit_cost else unit_cost,
    }
    roadway = {"id": "Road", "points": [[-road, 0, 0], [road, 0, 0]], "traffic": flows}
    homes = {"x": along, "y": back, "z": rise, "dwellings": dwellings}
    model = scene.setting.knowledge.data("defaults.yaml")["new_model"]
    return _study(scene, homes, model=model, ground=ground, roadways=[roadway], barriers=[wall])


def listen(scene: Scene, site: Study, heights: Sequence[float]) -> dict[str, Any]:
    """What the site's first receptor hears behind these heights, to a tenth of a decibel."""
    prepared, design = api.prepare(site, knowledge=scene.setting.knowledge), {WALL: heights}
    energies = prepared.panel_energy(design)[0].tolist()
    total = float(prepared.energy(design)[0])
    built = [place for place, height in enumerate(heights) if height] or [0]
    over = sum(energy for energy, height in zip(energies, heights, strict=True) if height)

    def level(energy: float) -> float:
        return round(decibels.level(max(energy, 1.0)), 1)

    return {
        "build": level(float(prepared.energy()[0])),
        "level": level(total),
        "panels": tuple(map(level, energies)),
        "over": level(over),
        "open": level(total - over),
        "west": level(sum(energies[: built[0]])),
        "east": level(sum(energies[built[-1] + 1 :])),
    }


def octaves(scene: Scene, site: Study, heights: Sequence[float]) -> dict[str, Any]:
    """The octave bands at the site's first receptor, without and with these heights, in whole decibels."""
    prepared = api.prepare(api.with_settings(site, model="spectral"), knowledge=scene.setting.knowledge)
    (spectrum,) = (
        api.with_spectra(prepared.review({WALL: heights}), site.receptors[0].id, prepared=prepared).spectra or ()
    )
    build = tuple(round(band.build) for band in spectrum.bands)
    level = tuple(round(band.with_barrier or band.build) for band in spectrum.bands)
    return {
        "hertz": tuple(band.hertz for band in spectrum.bands),
        "build": build,
        "level": level,
        "reduction": tuple(before - after for before, after in zip(build, level, strict=True)),
    }


def best_wall(scene: Scene, site: Study) -> dict[str, Any]:
    """The optimizer's design for a generated site, and whether it passes with a proof."""
    design = api.design(site, time_limit=UNHURRIED, knowledge=scene.setting.knowledge)
    return {"design": design, "proven": design.verdict == "recommended" and design.proof.status == "optimal"}


def classify(scene: Scene, use: Any, build: Any, existing: Any = None) -> dict[str, Any]:
    """The impacts at places named R1, R2 and so on; and who would be found impacted with one rule forgotten."""
    policy, knowledge = scene.setting.local_policy, scene.setting.knowledge
    places = [
        Place(f"R{number}", before, after, land_use=kind)
        for number, (kind, after, before) in enumerate(rows(use, build, existing), 1)
    ]
    rules, no_approach = Classifier(policy, knowledge), Classifier(policy.replace(approach=0.0), knowledge)
    found = [rules.classify(place) for place in places]
    return {
        "ids": tuple(place.id for place in places),
        "impacted": _impacted(found),
        "without_approach": _impacted(map(no_approach.classify, places)),
        "without_increase": _impacted(rules.classify(replace(place, existing=None)) for place in places),
        "as_homes": _impacted(rules.classify(replace(place, land_use=None)) for place in places),
        "category": found[0].category,
        "criterion": found[0].criterion,
        "severity": found[0].severity,
        "severity_by_level": rules.classify(replace(places[0], existing=None)).severity,
        "reasons": tuple(map(_in_brief, found)) if len(found) > 1 else _reasons(found[0], "finding"),
    }


def _impacted(found: Iterable[ReceptorResult]) -> tuple[str, ...]:
    return tuple(each.id for each in found if each.impacted)


def _reasons(receptor: ReceptorResult, *but: str) -> tuple[str, ...]:
    """What the rules said on the way to the impact, except those that concluded these kinds of fact."""
    firings = receptor.traces[0].firings
    return tuple(each.because for each in firings if all(fact.kind not in but for fact in each.conclusions))


def _in_brief(receptor: ReceptorResult) -> str:
    """Whether the receptor is impacted and why, without its grade."""
    grades = ("severe", "classification") if receptor.impacted else ()
    said = _reasons(receptor, "finding", "category", "criterion", "exempt", *grades)
    return f"{receptor.id}, category {receptor.category}: {' '.join(said)}"


def judge(
    scene: Scene, dwellings: Any, build: Any, with_wall: Any, first_row: Any, area: float, cost: float
) -> dict[str, Any]:
    """The counts, tests and verdict for a wall of this area and cost in front of some homes."""
    study = _study(scene, {"dwellings": dwellings, "build": build, "with_barrier": with_wall, "first_row": first_row})
    result = api.prepare(study, knowledge=scene.setting.knowledge).review(outlay=WallCost(area, cost, tallest=0.0))
    benefited = [each for each in result.receptors if each.benefited]
    return {
        "ids": tuple(each.id for each in result.receptors),
        "impacted": tuple(each.impacted for each in result.receptors),
        "reductions": tuple(each.reduction for each in result.receptors),
        "who": tuple(each.id for each in benefited),
        "their_dwellings": tuple(each.dwellings for each in benefited),
        "benefited": result.counts.benefited,
        "impacted_benefited": result.counts.impacted_benefited,
        "verdict": result.verdict,
        "reasons": tuple(test.message for test in result.tests if test.passed is not None and test.name != "height"),
    }


def policy_terms(scene: Scene) -> dict[str, Any]:
    """The tests that the policy sets a wall, in words, and its limits for one benefited dwelling."""
    policy = scene.setting.local_policy
    terms = [each for each in describe_terms(policy) if sets_a_test(each)]
    return {
        "names": tuple(each.label for each in terms),
        "words": tuple(each.words for each in terms),
        "area": policy.cost.max_area_per_benefited,
        "cost": policy.cost.max_cost_per_benefited,
        "unit_cost": policy.cost.unit_cost,
    }


def sets_a_test(term: PolicyTerm) -> bool:
    """Whether a provision is one that a learner's wall is tested by."""
    return term.key.startswith(TESTS) and "predate" not in term.key


def _by_increase_alone(truth: ReceptorResult) -> bool:
    return bool(truth.impacted) and truth.traces[0].first("impact", cause="level") is None


_Planter = Callable[[Scene, ReceptorResult], dict[str, Any] | None]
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
    scene: Scene,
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
    study = _study(scene, {"land_use": use, "dwellings": dwellings, "first_row": first_row, **levels})
    truth = api.prepare(study, knowledge=knowledge).review(outlay=WallCost(area, cost))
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


def _planted(scene: Scene, truth: Result, faults: Sequence[str]) -> tuple[list[ReceptorClaims], dict[str, str]]:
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
