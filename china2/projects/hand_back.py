"""What is handed on from a study or a project: plans for other programs, and distances for local officials."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from china2.acoustics.ground.terrain import ground_model_under
from china2.advice.distances import area_distances
from china2.advice.results import AreaDistances, Distances
from china2.advice.site import AdviceSite
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.messages import Messages
from china2.core.phrases import listed, some_names
from china2.core.types import Progress
from china2.core.units import Units
from china2.formats.exporting import DRAWN, SUFFIXES, WITH_RESULTS, write_drawn
from china2.formats.plan_layers import Layers, Plan, Shape
from china2.judging.analysis import Analysis
from china2.judging.results import ReceptorResult, Result, interior_reduction, plain
from china2.projects.averaging import average_of, offers
from china2.projects.corridor import Baselines, project_of
from china2.projects.writing import narrowed
from china2.study.model import Study
from china2.study.policy import NOISE_DIGITS
from china2.study.project import Project, area_ids, area_study, with_barriers
from china2.tables.files import write_csv, write_workbook

Chosen = tuple[Iterable[str], Iterable[str]]
"""The names of some areas and of some scenarios."""
Carried = Mapping[str | None, Collection[str]]
"""By the name of a plan, the barriers that pass only by cost averaging."""


def decisions_of(
    study: Study, scenarios: Iterable[str], written: Study | None, knowledge: Knowledge
) -> tuple[Carried, list[str]]:
    """The walls that pass by a project's stored averaging, and notes on the decisions that an export does not hold.

    `written` is the study that is written, where the export is a study file.
    """
    project, words = project_of(study), Messages(knowledge, "exports.yaml")
    chosen, carried, notes = project.chosen_scenarios(scenarios), {}, []
    for each in (it for it in chosen if it.kind == "build"):
        if each.study.budget is not None and (written is None or written.budget is None):
            notes.append(words("no_budget"))
        if each.study.average_cost and written is None:
            corridor = Baselines(project, project.areas, knowledge).given_to(each)
            areas = average_of(offers(corridor, knowledge), knowledge).carried
            carried[each.id if len(chosen) > 1 else None] = [it.id for it in corridor.proposed if it.area in areas]
        elif each.study.average_cost and written and not written.average_cost:
            notes.append(words("no_average"))
    return carried, list(dict.fromkeys(notes))


def plans_of(
    study: Study, chosen: Chosen, result: Result | None, to: str, carried: Carried, knowledge: Knowledge
) -> tuple[list[Plan], list[str]]:
    """A plan for each alternative, with `result`'s levels or each area's predicted ones, and notes on its walls.

    `to` is the format that they are for.
    """
    judged = to in WITH_RESULTS
    plans, notes, words = [], [], Messages(knowledge, "exports.yaml")
    for name, site in _alternatives(study, chosen, knowledge):
        results = [result] if result and not study.scenarios else []
        whole = project_of(site).alternatives[0].study if site.is_project else None
        parts = [area_study(whole, area) for area in area_ids(whole)] if whole else []
        for part in (parts or [site]) if (judged or site.built) and not results else ():
            try:
                results.append(Analysis(part, knowledge).review())
            except InputError as error:
                notes += [f"The receptors carry no results: {error}"] * judged
        if judged and result is None and any(each.screening for each in results):
            notes.append("Levels are from CHINA-II's own model, and are for screening only.")
        cautions = defaultdict[str, list[str]](list)
        for done in (each for each in results if each.study.built and each.verdict != "recommended"):
            walls = listed(done.study.built) + (f" in {name}" if name else "")
            if set(done.study.built) <= set(carried.get(name, ())):
                caution, note = words("caution.averaged"), words("averaged", names=walls)
            else:
                caution = words("caution.not_recommended", verdict=done.verdict.replace("_", " "))
                note = f"The design of {walls} is not a recommended one. {done.summary}"
            notes.append(note)
            for wall in done.study.built:
                cautions[wall].append(caution)
        if assumed := site.built_on_assumed_ground:
            names, file = listed(assumed) + (f" in {name}" if name else ""), ground_model_under(site, assumed)
            key = "drawn_line" if file else "assumed_line"
            notes.append(words(key, names=names, file=file))
            for wall in assumed:
                cautions[wall].append(words(f"caution.{key}"))
        for wall in (wall for done in results if judged and done.screening for wall in done.study.built):
            cautions[wall].append(words("caution.screening"))
        receptors = [each for done in results for each in done.receptors]
        if (inside := [each.id for each in receptors if each.category == "D"]) and to in words["indoors"]:
            notes.append(words(f"indoors.{to}", names=some_names(inside)))
        said = {wall: " ".join(own) for wall, own in cautions.items()}
        thresholds = {each.id: _outdoor_threshold(each) for each in receptors}
        plans.append(Plan(site, {each.id: _exported(each) for each in receptors}, name, thresholds, said))
    return plans, list(dict.fromkeys(notes))


def _outdoor_threshold(receptor: ReceptorResult) -> float | None:
    """The outdoor level at which an impact starts. None where none can, or a building's reduction is unknown."""
    reduction = interior_reduction(receptor) if receptor.category == "D" else 0.0
    return None if receptor.threshold is None or reduction is None else receptor.threshold + reduction


def _exported(receptor: ReceptorResult) -> dict[str, Any]:
    """A receptor's results, with the level inside where that is what its criterion is for."""
    fields: dict[str, Any] = plain(receptor)
    if (reduction := interior_reduction(receptor)) is not None and receptor.build is not None:
        fields["indoors"] = round(receptor.build - reduction, NOISE_DIGITS)
    return fields


def _alternatives(study: Study, chosen: Chosen, knowledge: Knowledge) -> Iterator[tuple[str | None, Study]]:
    if not study.scenarios:
        yield None, study
        return
    project = project_of(study)
    areas, scenarios = project.chosen_areas(chosen[0]), project.chosen_scenarios(chosen[1])
    for each in scenarios:
        site = narrowed(project, areas, [each.id], knowledge)
        if len(areas) == 1 and area_ids(study):  # a lone area comes as a plain study, without its name
            site = site.replace(
                receptors=tuple(it.replace(area=areas[0]) for it in site.receptors),
                barriers=tuple(it if it.existing else it.replace(area=areas[0]) for it in site.barriers),
            )
        yield each.id if len(scenarios) > 1 else None, site


def study_distances(analysis: Analysis, contours: bool) -> Distances:
    """A plain study's distances."""
    found = _of_area(analysis, contours, None, None)
    return _gathered(analysis.study, [found], analysis.knowledge)


def project_distances(
    project: Project,
    areas: Iterable[str],
    scenarios: Iterable[str],
    contours: bool,
    progress: Progress | None,
    knowledge: Knowledge,
) -> Distances:
    """The distances of each area under each alternative. An area that fails says why, and does not lose the others."""
    names, found = project.chosen_areas(areas), []
    for scenario in project.chosen_scenarios(scenarios):
        for area in (each for each in scenario.areas if each in names):
            if progress:
                progress(f"Finding the distances in {area}, {scenario.id}")
            study = area_study(scenario.study, area)
            try:
                found.append(_of_area(Analysis(study, knowledge), contours, scenario.id, area))
            except InputError as error:
                found.append(AreaDistances(scenario.id, area, (), (), None, (str(error),), study))
    return _gathered(project.study, found, knowledge)


def _of_area(analysis: Analysis, contours: bool, scenario: str | None, area: str | None) -> AreaDistances:
    study = analysis.study
    kept = tuple(each for each in study.barriers if each.existing or not each.ground_assumed)
    if kept != study.barriers and study.contributions is None:  # The ground under a drawn line is no part of the site.
        analysis = Analysis(with_barriers(study, kept), analysis.knowledge)
    site = AdviceSite(analysis, analysis.review(), analysis.knowledge)
    return area_distances(site, contours=contours, scenario=scenario, area=area)


def _gathered(study: Study, found: Sequence[AreaDistances], knowledge: Knowledge) -> Distances:
    words = Messages(knowledge, "distances.yaml")
    if not any(each.distances for each in found):
        cause = next((note for each in found for note in each.notes), words("no_plan"))
        raise InputError(cause.rstrip("."), file=study.file)
    method = words("method", ear=study.units.length_from(words.number("ear"), Units.US), unit=study.units.length)
    return Distances(study.units.value, study.crs, tuple(found), (method, words("screening"), *study.warnings))


def contour_format(path: Path) -> str | None:
    """The format in which a file of this name takes contours; None if it takes the table."""
    for name in (*DRAWN, "schedule"):
        if path.suffix.lower() in SUFFIXES[name]:
            return name if name in DRAWN else None
    remedy = "End it in .csv or .xlsx for the table, or in .dxf, .gpkg or .shp for the contours."
    raise InputError("the name does not say which format to write", file=path, remedy=remedy)


def write_distances(found: Distances, study: Study, path: Path, knowledge: Knowledge) -> Distances:
    """Write the table or the contours, and return the distances with what was written."""
    if name := contour_format(path):
        done = write_drawn(name, _contour_layers(found), study, path, knowledge)
        return replace(found, written=tuple(map(str, done.files)), output_notes=done.notes)
    if path.suffix.lower() == ".xlsx":
        write_workbook(path, "Distances", *_distance_rows(found))
    else:
        write_csv(path, *_distance_rows(found))
    return replace(found, written=(str(path),))


def _distance_rows(found: Distances) -> tuple[list[str], list[list[str | float | None]]]:
    """The table's header and rows."""
    named = any(each.area for each in found.areas)
    doubted = any(it.impacted_beyond for area in found.areas for it in area.distances)
    header = ["Scenario", "Study area"] * named + ["Line through", "Side", "Categories", "Level (dBA)", "Reached"]
    rows: list[list[str | float | None]] = [
        [
            *[area.scenario, area.area] * named,
            *(it.through, it.side, ", ".join(it.categories), it.level, it.reached, it.distance, it.measured_from),
            *[", ".join(it.impacted_beyond)] * doubted,
        ]
        for area in found.areas
        for it in area.distances
    ]
    return [
        *header,
        f"Distance ({Units(found.units).length})",
        "From the",
        *["But impacted farther out"] * doubted,
    ], rows


def _contour_layers(found: Distances) -> Layers:
    """The contours, with the roadways that they follow."""
    layers: Layers = {"contours": [], "roadways": []}
    for area in found.areas:
        for contour in area.contours:
            fields = {"level": contour.level, "categories": ", ".join(contour.categories), "nsa": area.area}
            fields["scenario"] = area.scenario
            layers["contours"] += [Shape([(x, y, 0.0) for x, y in line], fields) for line in contour.lines]
    if not layers["contours"]:
        why = " ".join(dict.fromkeys(note for area in found.areas for note in area.notes))
        raise InputError("there are no contours to write", remedy=f"{why} Write the table, as .csv or .xlsx.".strip())
    for name, study in {area.scenario: area.study for area in found.areas}.items():
        layers["roadways"] += [Shape(road.points, {"id": road.id, "scenario": name}) for road in study.roadways]
    return layers
