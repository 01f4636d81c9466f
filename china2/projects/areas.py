"""A project taken apart into plain studies, one for each area of each scenario, and an edited one put back."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

from china2.core.knowledge import Knowledge
from china2.projects.corridor import Baselines, project_of
from china2.study.model import Barrier, Receptor, Scenario, Study
from china2.study.project import area_ids, area_study

_Named = TypeVar("_Named", Receptor, Barrier)
_OF_THE_AREA = ("receptors", "barriers", "ballots", "measurements", "anchors", "wishes", "claims", "irregularities")
_OF_THE_FILE = ("name", "policy", "model", "margin", "waivers", "notes", "warnings", "emissions", "homes_predate_road")


def area_studies(study: Study, knowledge: Knowledge) -> dict[tuple[str, str], Study]:
    """By scenario and area, with the existing and no-build levels in its receptors."""
    project = project_of(study)
    baselines = Baselines(project, project.areas, knowledge)
    corridors = {each.id: baselines.given_to(each) for each in project.scenarios}
    return {(it.id, area): area_study(corridors[it.id], area) for it in project.scenarios for area in it.areas}


def with_area(whole: Study, scenario: str, area: str, before: Study, after: Study) -> Study:
    """The project with the differences between two versions of one area.

    Receptors and the policy belong to every scenario. Roads, the ground and acquisitions belong to the one that was
    edited, and so do barriers where there are several alternatives.
    """
    own = next((each for each in whole.scenarios if each.id == scenario), None)
    name = area if area in area_ids(whole) else None
    changed = {key: getattr(after, key) for key in Study.model_fields if getattr(after, key) != getattr(before, key)}
    shared = {key: it for key, it in changed.items() if key not in _OF_THE_AREA and (key in _OF_THE_FILE or not own)}
    changes = dict(own.changes) if own else {}
    changes |= {key: it for key, it in changed.items() if key not in _OF_THE_AREA and key not in shared}
    changes = {key: shared.get(key, it) for key, it in changes.items()}
    mine, left = {each.id for each in before.receptors}, {each.id for each in after.receptors}
    if "receptors" in changed:
        kept = (*after.receptors, *(each for each in before.receptors if own and each.id not in left))
        edited = _edited(changes.get("receptors", whole.receptors), before.receptors, kept, name)
        (changes if "receptors" in changes else shared)["receptors"] = edited
    if "barriers" in changed:
        apart = "barriers" in changes or sum(each.kind == "build" for each in whole.scenarios) > 1
        edited_lines = _edited(changes.get("barriers", whole.barriers), before.barriers, after.barriers, name)
        (changes if apart else shared)["barriers"] = edited_lines
    for key in {"ballots", "measurements"} & changed.keys():
        shared[key] = (*(each for each in getattr(whole, key) if each.receptor not in mine), *changed[key])
    if "anchors" in changed and not (own and own.levels):
        others = (it.replace(levels=tuple(at for at in it.levels if at.receptor not in mine)) for it in whole.anchors)
        shared["anchors"] = (*(each for each in others if each.levels), *after.anchors)
    if "wishes" in changed:
        wanted = (*(each for each in whole.wishes.must_benefit if each not in mine), *after.wishes.must_benefit)
        shared["wishes"] = after.wishes.replace(must_benefit=wanted)
    if "claims" in changed:
        areas = tuple(each.replace(claims=after.claims) if each.id == area else each for each in whole.areas)
        shared |= {"claims": None, "areas": areas}
    if own is not None:
        revised = _revised(own, changes, changed, mine, left)
        shared["scenarios"] = tuple(revised if each is own else each for each in whole.scenarios)
    return whole.replace(**shared) if changed else whole


def with_budget(whole: Study, scenario: str, budget: float) -> Study:
    """The project with a budget: the file's own, unless it has several alternatives."""
    alternatives = [each for each in whole.scenarios if each.kind == "build"]
    if len(alternatives) < 2 and not any("budget" in each.changes for each in alternatives):
        return whole.replace(budget=budget)
    own = (it.replace(changes=it.changes | {"budget": budget}) if it.id == scenario else it for it in whole.scenarios)
    return whole.replace(scenarios=tuple(own))


def _revised(own: Scenario, changes: dict[str, Any], changed: dict[str, Any], was: set[str], now: set[str]) -> Scenario:
    """Edited roadways already hold the scenario's factor, and given levels behind a wall do not outlive it."""
    stale = was if "barriers" in changed else set()
    return own.replace(
        changes=changes,
        acquired=(*own.acquired, *sorted(was - now)),
        traffic_factor=1.0 if "roadways" in changed else own.traffic_factor,
        levels=tuple(each.replace(with_barrier=None) if each.receptor in stale else each for each in own.levels),
    )


def _edited(
    held: Sequence[_Named], before: Sequence[_Named], after: Sequence[_Named], area: str | None
) -> tuple[_Named, ...]:
    """The file's entries with only the keys that were edited. A new one whose id another area has takes a prefix."""
    old, new, taken = {each.id: each for each in before}, {each.id: each for each in after}, {each.id for each in held}

    def differences(name: str) -> dict[str, Any]:
        return {key: it for key, it in new[name] if it != getattr(old[name], key)}

    return tuple(
        each.replace(**differences(each.id)) if each.id in old else each
        for each in held
        if each.id in new or each.id not in old
    ) + tuple(
        each.replace(id=f"{area}-{each.id}" if each.id in taken else each.id, area=area)
        for each in after
        if each.id not in old
    )
