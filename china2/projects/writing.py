"""A project as a study to write: with its designed walls, or narrowed to some areas and one scenario."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from china2.auditing.results import Audit
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.phrases import listed
from china2.projects.corridor import Baselines
from china2.projects.results import AlternativeResult, ProjectResult, with_walls
from china2.study.model import Barrier, Scenario, Study
from china2.study.project import Project, area_ids, area_study, decisions, part_of, with_barriers


def designed(result: ProjectResult) -> Study:
    """The project with the heights of each wall that is built, and any budget or averaging, by alternative."""
    study = result.project.study
    own = {each.id: each for each in study.scenarios if each.kind == "build"}
    if len(own) < 2 and not any(
        each.levels or {"barriers", "receptors", *decisions(study)} & each.changes.keys() for each in own.values()
    ):
        only = result.alternatives[0]
        return with_barriers(study, _barriers(only, study)).replace(**decisions(only.study))
    done = {each.id: each for each in result.alternatives}
    return study.replace(
        scenarios=tuple(_with_walls(it, done[it.id], study) if it.id in done else it for it in study.scenarios)
    )


def improved(result: ProjectResult) -> Study | None:
    """An audited project with its better walls, and its own where there is no better. None if there is none."""
    alternatives, found = [], False
    for each in result.alternatives:
        better = tuple(
            replace(area, result=area.result.better.result)
            for area in each.areas
            if isinstance(area.result, Audit) and area.result.better and _may_replace(area.result, each)
        )
        corridor = next(it.study for it in result.project.alternatives if it.id == each.id)
        alternatives.append(replace(each, study=with_walls(corridor, better)))
        found |= bool(better)
    return designed(replace(result, alternatives=tuple(alternatives))) if found else None


def _may_replace(audit: Audit, alternative: AlternativeResult) -> bool:
    """Whether a better wall keeps to the budget, and leaves as much room as before in the cost average."""
    better, study = audit.better, alternative.study
    dearer = better is None or (better.saving or 0) < 0
    if study.budget is not None and dearer:
        return False
    in_average = study.average_cost and audit.verdict == "recommended"
    return not (in_average and better and (dearer or better.counts.benefited < audit.counts.benefited))


def _barriers(alternative: AlternativeResult, study: Study) -> tuple[Barrier, ...]:
    """Without the names of areas that only a run gives, such as that of the receptors left over."""
    named = area_ids(study)
    return tuple(each if each.area in named else each.replace(area=None) for each in alternative.study.barriers)


def _with_walls(scenario: Scenario, alternative: AlternativeResult, study: Study) -> Scenario:
    levels = tuple(each.replace(with_barrier=None) for each in scenario.levels)
    changes = scenario.changes | {"barriers": _barriers(alternative, study)}
    for key, decided in decisions(alternative.study).items():
        if key in changes or decided != getattr(study, key):
            changes[key] = decided
    if "receptors" in changes:
        changes["receptors"] = tuple(each.replace(with_barrier=None, claims=None) for each in changes["receptors"])
    return scenario.replace(levels=levels, changes=changes)


def narrowed(project: Project, areas: Iterable[str], scenarios: Iterable[str], knowledge: Knowledge) -> Study:
    """Some areas of one scenario, with the existing and no-build levels in its receptors. One area is a plain study."""
    chosen, names = project.chosen_scenarios(scenarios), project.chosen_areas(areas)
    if len(chosen) > 1:
        cause = f"this file holds one scenario, and there are {listed(each.id for each in chosen)}"
        raise InputError(cause, remedy="Choose one with --scenario.")
    study = Baselines(project, names, knowledge).given_to(chosen[0])
    receptors = tuple(each for each in study.receptors if each.area in names)
    if not receptors:
        raise InputError(f"{chosen[0].id} acquires every receptor of {listed(names)}", remedy="Choose another area.")
    if len(names) == 1:
        return area_study(study, names[0])
    barriers = tuple(each for each in study.barriers if each.existing or each.area in names)
    part = part_of(study, {each.id for each in receptors}, {each.id for each in barriers})
    if len(receptors) == len(study.receptors):
        part = part.replace(**decisions(study))
    return part.replace(receptors=receptors, barriers=barriers, areas=tuple(it for it in study.areas if it.id in names))
