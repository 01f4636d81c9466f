"""A project's scenarios as studies of the whole corridor, and the baseline levels that they share."""

from __future__ import annotations

import math

from china2.acoustics import decibels
from china2.acoustics.anchored_model import site_model
from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.core.types import Progress
from china2.judging.findings import Finding, by_gravity, findings_of, waived
from china2.judging.validation import validation_of
from china2.judging.validation_findings import validation_warnings
from china2.study.model import Area, Scenario, Study
from china2.study.project import ONLY_ALTERNATIVE, Project, ScenarioStudy, area_ids, changes_sound, scenario_study
from china2_engine import Fact

WHOLE, UNASSIGNED = "All", "Other"
"""The one area of a project that names none, and the area of the receptors that are left over where it does."""


def project_of(study: Study) -> Project:
    """The project that a study describes. With no build scenario, the study itself is the one alternative."""
    scenarios = study.scenarios
    if all(each.kind != "build" for each in scenarios):
        scenarios = (*scenarios, Scenario(id=ONLY_ALTERNATIVE))
    return Project(
        study, tuple(ScenarioStudy(it.id, it.kind, _all_in_areas(scenario_study(study, it))) for it in scenarios)
    )


def _all_in_areas(study: Study) -> Study:
    named, listed = area_ids(study), {each.id for each in study.areas}
    rest = UNASSIGNED if named else WHOLE
    return study.replace(
        areas=(*study.areas, *(Area(id=name) for name in named if name not in listed)),
        receptors=tuple(each if each.area else each.replace(area=rest) for each in study.receptors),
        barriers=tuple(each if each.area or each.existing else each.replace(area=rest) for each in study.barriers),
    )


class Baselines:
    """The levels of the existing and no-build scenarios at the receptors of some areas, computed once."""

    def __init__(
        self, project: Project, areas: tuple[str, ...], knowledge: Knowledge, progress: Progress | None = None
    ) -> None:
        self._levels: dict[str, dict[str, float | None]] = {}
        self._settings: dict[str, str | None] = {}
        for scenario in (each for each in project.scenarios if each.kind != "build"):
            if progress:
                progress(f"Predicting {scenario.id}")
            study = scenario.study
            study = study.replace(receptors=tuple(each for each in study.receptors if each.area in areas))
            model = site_model(study, knowledge, None)
            modeled = decibels.level(model.build_energy).tolist()
            self._levels[scenario.kind] = {
                each.id: each.build or (level if math.isfinite(level) and level > 0 else None)
                for each, level in zip(study.receptors, modeled, strict=True)
            }
            if scenario.kind == "existing":
                self._settings["existing_model"] = study.acoustic_model if model.screening else None

    def given_to(self, scenario: ScenarioStudy) -> Study:
        """The scenario's study with these levels. A receptor that a baseline has none for keeps its own."""
        receptors = tuple(
            each.replace(**{key: levels[each.id] for key, levels in self._levels.items() if levels.get(each.id)})
            for each in scenario.study.receptors
        )
        return scenario.study.replace(receptors=receptors, **self._settings)


def project_findings(project: Project, facts: list[Fact], knowledge: Knowledge) -> tuple[Finding, ...]:
    """What the rules say of a project's layout, and of any further facts about it."""
    study, kinds = project.study, {each.kind: each.id for each in project.scenarios}
    left_over = [each.id for each in study.receptors if not each.area] if area_ids(study) else []
    facts = [*facts, Fact("left_over", names=some_names(left_over), count=len(left_over), area=UNASSIGNED)]
    facts += [
        Fact("empty_area", area=each.id, cost=each.claims.cost if each.claims and each.claims.cost else 0)
        for each in study.areas
        if each.id not in project.areas
    ]
    facts += [Fact("area_matched", area=each.id, by=each.matched_by) for each in study.areas if each.matched_by]
    facts += [
        Fact("baseline_typed", key=key, scenario=kinds[key])
        for key in ("existing", "no_build")
        if key in kinds and any(getattr(each, key) is not None for each in study.receptors)
    ]
    given = study.gives("build") or study.contributions is not None
    builds = [each for each in study.scenarios if each.kind == "build"]
    built_as_given = not builds or any(_is_as_given(study, each) for each in builds)
    for each in study.scenarios:
        same = built_as_given and _is_as_given(study, each) and "receptors" not in each.changes
        own_levels = each.levels or not each.changes.keys().isdisjoint(("receptors", "contributions"))
        modeled = changes_sound(study, each) and not own_levels
        facts.append(Fact("scenario", id=each.id, kind_of=each.kind, same=same, drops_given=given and modeled))
    trace = knowledge.reasoner("project").run(facts, ask_user=False)
    checked = validation_of(study, knowledge) if "existing" in kinds else None
    return waived(by_gravity((*findings_of(trace), *validation_warnings(checked, knowledge))), study)


def _is_as_given(study: Study, scenario: Scenario) -> bool:
    """Whether a scenario has the file's own roads and traffic."""
    return not (scenario.levels or changes_sound(study, scenario)) and scenario.traffic_factor == 1
