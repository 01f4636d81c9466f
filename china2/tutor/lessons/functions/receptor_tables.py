"""A lesson's functions for tables of receptors, which the impact and verdict rules judge."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from china2.judging.impact import Classifier, Place
from china2.judging.results import ReceptorResult
from china2.judging.wall_cost import WallCost
from china2.study.model import Study
from china2.study.policy_terms import PolicyTerm, describe_terms
from china2.tutor.lessons.functions.lists import rows
from china2.tutor.task import ExerciseScene

TESTS = ("feasibility", "design_goal", "cost.max_", "cost.allowances")


def classify(scene: ExerciseScene, use: Any, build: Any, existing: Any = None) -> dict[str, Any]:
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
    """What the rules said on the way to the impact, but for those that concluded these kinds of fact."""
    firings = receptor.traces[0].firings
    return tuple(each.because for each in firings if all(fact.kind not in but for fact in each.conclusions))


def _in_brief(receptor: ReceptorResult) -> str:
    """Whether the receptor is impacted and why, without its grade."""
    grades = ("severe", "classification") if receptor.impacted else ()
    said = _reasons(receptor, "finding", "category", "criterion", "exempt", *grades)
    return f"{receptor.id}, category {receptor.category}: {' '.join(said)}"


def survey(scene: ExerciseScene, **columns: Any) -> Study:
    """A study that is only a table of receptors, R1, R2 and so on. Each column is a receptor's key."""
    receptors = [
        {"id": f"R{number}", **dict(zip(columns, row, strict=True))}
        for number, row in enumerate(rows(*columns.values()), 1)
    ]
    setting = scene.setting
    data = {"units": setting.units.value, "receptors": receptors}
    return study_from_data(data, policy=setting.policy, knowledge=setting.knowledge)


def judge(
    scene: ExerciseScene, dwellings: Any, build: Any, with_wall: Any, first_row: Any, area: float, cost: float
) -> dict[str, Any]:
    """The counts, tests and verdict for a wall of this area and cost in front of some homes."""
    study = survey(scene, dwellings=dwellings, build=build, with_barrier=with_wall, first_row=first_row)
    result = Analysis(study, scene.setting.knowledge).review(outlay=WallCost(area, cost, tallest=0.0))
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


def policy_terms(scene: ExerciseScene) -> dict[str, Any]:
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
