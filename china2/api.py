"""The public API: one function per job. Front ends call these, and `china2` exports them.

Each imports its machinery when called, so that a quick command never loads numpy or the solver.
"""

from __future__ import annotations

import time
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast, overload

from china2.core.errors import InputError, WriteError, suggest
from china2.core.files import check_room, protect_inputs
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.knowledge import DEFAULT_POLICY as DEFAULT_POLICY
from china2.core.limits import TIME_LIMIT, WHY_TIME_LIMIT, check_time_limit
from china2.formats.native.policy_file import load_policy as load_policy
from china2.formats.native.policy_file import policy_to_data as policy_to_data
from china2.formats.native.policy_file import policy_yaml as policy_yaml
from china2.formats.native.policy_file import preset_names as preset_names
from china2.judging.design_results import Design, DesignOptions, FrontierPoint, LimitCost, PolicyOutcome, UniformWall
from china2.judging.impact import Classifier as Classifier
from china2.judging.impact import Place as Place
from china2.judging.impact import check_level as check_level
from china2.judging.impact import impact_margin as impact_margin
from china2.judging.impact import reduced_by as reduced_by
from china2.judging.results import Aim, Conversion, Finding, Method, Reason, ReceptorResult, Result, Sensitivity
from china2.methods.registry import all_methods as all_methods
from china2.methods.registry import example_files as example_files
from china2.methods.registry import table_examples as table_examples
from china2.study.model import Ballot, Heights, Study
from china2.study.policy import Policy
from china2.study.project import Project
from china2.study.wall_limits import Wishes
from china2.study.wishes import STUDY_AIM, wishes_in_force

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from china2.advice.results import Distances, LevelGrid
    from china2.auditing.batch import Batch as Batch
    from china2.auditing.batch import BatchSettings
    from china2.auditing.results import Audit, Digest
    from china2.core.types import Floats, Progress
    from china2.formats.native.waivers import Waivers as Waivers
    from china2.formats.sheets.panel_schedule import ScheduledPanel
    from china2.judging.analysis import Analysis
    from china2.judging.sensitivity import Shifts
    from china2.judging.wall_cost import WallCost
    from china2.prepared import PreparedStudy
    from china2.projects.results import ProjectResult
    from china2.projects.running import ProjectRun

PolicyChoice = str | Path | Mapping[str, Any] | Policy
_Judged = TypeVar("_Judged", bound=Result)


def load_study(
    *files: str | PathLike[str],
    policy: PolicyChoice | None = None,
    model: str | None = None,
    columns: Mapping[str, str] | None = None,
    units: str | None = None,
    z_units: str | None = None,
    crs: str | None = None,
    design: str | None = None,
    all_receptors: bool = False,
    elevations: str | PathLike[str] | None = None,
    keep_repeats: bool = False,
    knowledge: Knowledge = BUILT_IN,
) -> Study:
    """Read a study from its YAML file, or from other programs' files, which are merged.

    `policy` and `model` ("spectral" or "fhwa-1978") replace the study's own. `columns` settles which column of a table
    is meant by a key. `units`, `z_units` (of elevations) and `crs` are for files that do not state their own. `design`
    names one of TNM's saved designs, and `all_receptors` keeps every receiver of a TNM run in place of its stored
    results. With `keep_repeats`, a table's repeated id is kept for `audit` to report. `elevations` names a ground
    model, which gives z to whatever has none. Bad input raises `InputError`.
    """
    from china2.formats.importing import open_files

    study = open_files(
        [Path(file) for file in files],
        policy=policy,
        columns=columns,
        units=units,
        z_units=z_units,
        crs=crs,
        design=design,
        all_receptors=all_receptors,
        elevations=None if elevations is None else Path(elevations),
        keep_repeats=keep_repeats,
        knowledge=knowledge,
    )
    return with_settings(study, model=model)


def load_project(*files: str | PathLike[str], **options: Any) -> Project:
    """Read a project, with the options of `load_study`. A plain study is a project of one area and one alternative."""
    return as_project(load_study(*files, **options))


def as_project(study: Study) -> Project:
    """The areas and scenarios that a study names, each scenario as a study of the whole corridor."""
    from china2.projects.corridor import project_of

    return project_of(study)


def with_areas(study: Study, areas: str | PathLike[str], *, knowledge: Knowledge = BUILT_IN) -> Study:
    """The study divided into areas: by the polygons of a GIS file, by its plan ("auto") or its table ("column")."""
    from china2.formats.project_reader import with_chosen_areas

    return with_chosen_areas(study, str(areas), knowledge)


def narrow(
    project: Project, *, areas: Iterable[str] = (), scenarios: Iterable[str] = (), knowledge: Knowledge = BUILT_IN
) -> Study:
    """Some areas of one scenario, with the existing and no-build levels in its receptors. One area is a plain study."""
    from china2.projects.writing import narrowed

    return narrowed(project, areas, scenarios, knowledge)


def area_studies(study: Study, *, knowledge: Knowledge = BUILT_IN) -> dict[tuple[str, str], Study]:
    """Each area of each scenario as a plain study, by the scenario's id and the area's."""
    from china2.projects import areas

    return areas.area_studies(study, knowledge)


def with_area(study: Study, scenario: str, area: str, before: Study, after: Study) -> Study:
    """The project with the edits that made `after` from `before`, which is one of its `area_studies`."""
    from china2.projects import areas

    return areas.with_area(study, scenario, area, before, after)


def with_shared_facts(
    before: Study, after: Study, scenario: str, keys: Iterable[str], private: str | None = None
) -> tuple[Study, list[str]]:
    """`after`, with its edits to these keys of one scenario's barriers made in each alternative that has their lines.

    The list names those other alternatives. A limit whose `why` is `private` stays in its own.
    """
    from china2.projects import shared_lines

    return shared_lines.with_shared_facts(before, after, scenario, set(keys), private)


def with_budget(study: Study, scenario: str, budget: float) -> Study:
    """The project with a budget for one alternative's walls."""
    from china2.projects import areas

    return areas.with_budget(study, scenario, budget)


def shifts(result: Result, outlay: WallCost, *, knowledge: Knowledge = BUILT_IN) -> Shifts:
    """What judges a result again with its levels or reductions shifted."""
    from china2.judging.sensitivity import Shifts

    return Shifts(result, outlay, knowledge)


def averaged(results: Mapping[str, Result], *, knowledge: Knowledge = BUILT_IN) -> dict[str, Result]:
    """By area, the results of one alternative's `area_studies` once their costs are averaged."""
    from china2.projects import averaging

    return averaging.averaged(results, knowledge)


def load_ballots(file: str | PathLike[str], *, knowledge: Knowledge = BUILT_IN) -> tuple[tuple[Ballot, ...], list[str]]:
    """The ballots in a table, and notes on how it was read."""
    from china2.formats.partial_study import ImportOptions
    from china2.formats.sheets.study_lists import read_ballots

    table = read_ballots(Path(file), ImportOptions(knowledge=knowledge))
    return tuple(Ballot(**each) for each in table.settings["ballots"]), list(table.reading_notes)


def with_settings(study: Study, *, model: str | None = None, margin: float | None = None) -> Study:
    """The study with another acoustic model or design margin. None keeps its own."""
    from china2.formats.native import study_reader

    return study_reader.with_settings(study, model=model, margin=margin)


def study_from_data(
    data: Any, *, policy: PolicyChoice | None = None, model: str | None = None, knowledge: Knowledge = BUILT_IN
) -> Study:
    """The study that a mapping describes, with the keys of a study file."""
    from china2.formats.project_reader import project_from_data

    return with_settings(project_from_data(data, policy=policy, knowledge=knowledge), model=model)


def load_example(
    name: str, *, policy: PolicyChoice | None = None, model: str | None = None, knowledge: Knowledge = BUILT_IN
) -> Study:
    """Read one of the studies that `china2 examples` lists."""
    from china2.formats.project_reader import project_from_data
    from china2.parsing.yaml_reader import read_knowledge

    examples = knowledge.files("examples")
    path = examples.get("-".join(name.lower().replace("_", " ").split()))
    if path is None:
        raise InputError(f'There is no example called "{name}"', remedy=suggest(name, examples))
    data = read_knowledge(knowledge, f"examples/{path.name}").data
    return with_settings(project_from_data(data, file=path, policy=policy, knowledge=knowledge), model=model)


def classify(
    *,
    predicted: float,
    existing: float | None = None,
    category: str | None = None,
    criterion: float | None = None,
    interior_reduction: float | None = None,
    policy: PolicyChoice = DEFAULT_POLICY,
    knowledge: Knowledge = BUILT_IN,
) -> ReceptorResult:
    """Classify the impact at one place from its levels in dBA. `category` is a letter or an everyday land use."""
    levels = {"predicted level": predicted, "existing level": existing, "criterion": criterion}
    for name, level in {**levels, "interior reduction": interior_reduction}.items():
        check_level(name, level)
    place = Place(
        existing=existing,
        build=predicted,
        land_use=category,
        criterion=criterion,
        interior_reduction=interior_reduction,
    )
    return Classifier(load_policy(policy, knowledge=knowledge), knowledge).classify(place)


def check_policy(policy: Policy, *, knowledge: Knowledge = BUILT_IN) -> tuple[Finding, ...]:
    """Cautions about a policy itself, such as a figure outside what the federal rule allows."""
    from china2.judging.cautions import policy_findings

    return policy_findings(policy, knowledge)


def waive(study: Study, waivers: Waivers, *, knowledge: Knowledge = BUILT_IN) -> Study:
    """The study with these findings waived, for every job. A waived doubt no longer leaves the verdict undecided.

    `waivers` is a file, or a list of `{rule, subject, reason}` or of texts such as "plan.other-datum=A real cliff."
    """
    from china2.formats.native.waivers import load_waivers, with_waivers

    return with_waivers(study, load_waivers(waivers, knowledge))


def prepare(
    study: Study,
    *,
    reuse: Iterable[PreparedStudy] = (),
    progress: Progress | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> PreparedStudy:
    """A study that keeps its acoustics, for judging many walls. Jobs that are given it use its knowledge.

    If one of `reuse` differs only in what cannot alter a sound level, such as the policy, its acoustics are shared.
    """
    from china2.prepared import PreparedStudy

    return PreparedStudy.of(study, reuse, progress, knowledge)


@overload
def predict(study: Project, **options: Any) -> ProjectResult: ...
@overload
def predict(study: Study, **options: Any) -> Result: ...
def predict(  # type: ignore[misc]
    study: Study | Project,
    *,
    waivers: Waivers = (),
    progress: Progress | None = None,
    knowledge: Knowledge = BUILT_IN,
    areas: Iterable[str] = (),
    scenarios: Iterable[str] = (),
    jobs: int | None = None,
) -> Result | ProjectResult:
    """The levels and impacts of a study, and the verdict on the wall that it gives, if it gives one.

    A project, or a study that `is_project`, gives a `ProjectResult`, here and in `design` and `audit`. `areas` and
    `scenarios` narrow it, and `jobs` areas run at a time: by default, one per core.
    """
    if project := _project(study, waivers, knowledge, areas or scenarios):
        from china2.projects import review_jobs

        workers = jobs or review_jobs.workers_for(project)
        return review_jobs.predict(_run(project, areas, scenarios, workers, progress, knowledge))
    return _analysis(cast(Study, study), knowledge, progress, waivers).review()


@overload
def design(study: Project, **options: Any) -> ProjectResult: ...
@overload
def design(study: Study | PreparedStudy, **options: Any) -> Design: ...
def design(  # type: ignore[misc]
    study: Study | PreparedStudy | Project,
    *,
    aim: Aim = STUDY_AIM,
    method: Method = "exact",
    time_limit: float = TIME_LIMIT,
    wishes: Wishes | None = None,
    goals: Mapping[str | None, float] | None = None,
    margin: float | None = None,
    extras: DesignOptions | None = None,
    out: str | PathLike[str] | None = None,
    waivers: Waivers = (),
    progress: Progress | None = None,
    knowledge: Knowledge = BUILT_IN,
    areas: Iterable[str] = (),
    scenarios: Iterable[str] = (),
    jobs: int | None = None,
    budget: float | None = None,
    average_cost: bool = False,
) -> Design | ProjectResult:
    """The best wall for the aim, with what is proven about it; or the nearest miss when none passes.

    `method="rules"` uses the design heuristics alone and proves nothing. A study with no proposed barrier is given
    lines to try. `goals` are wanted reductions by receptor; the one under None is for every impacted receptor.
    `margin` replaces the study's own: the decibels that the wall must have to spare on each reduction.
    The study's stored aim and wishes apply where these arguments give none.
    `result.study` holds the new heights and all that was asked, and is written to `out` before any `extras` begin.
    Each area of a project has the whole time limit. A `budget` chooses the best walls for that sum, and `average_cost`
    the best set under 23 CFR 772.13(k).
    """
    if project := _project(study, waivers, knowledge, areas or scenarios or average_cost or budget is not None):
        from china2.projects.design_job import ProjectDesigner

        if margin is not None:
            project = as_project(with_settings(project.study, margin=margin))
        if out is not None:
            check_room(Path(out))
        asked = ProjectDesigner(aim, method, time_limit, wishes, goals or {}, extras, budget, average_cost, knowledge)
        whole = asked.design(_run(project, areas, scenarios, jobs, progress, knowledge))
        return whole if out is None else _written(whole, out, knowledge)
    study = cast("Study | PreparedStudy", study)
    started = time.monotonic()
    from china2.designing import design_job
    from china2.designing.extras import seconds_for_design, with_extras
    from china2.optimiser.deadline import Deadline

    clock = Deadline(time_limit).less(time.monotonic() - started)
    analysis = _analysis(study, knowledge, progress, waivers)
    if margin is not None:
        analysis = analysis.sharing_acoustics(with_settings(analysis.study, margin=margin))
    request = design_job.Request.of(analysis.study, aim, method, wishes, progress)
    if goals:
        analysis = design_job.with_goals(analysis, goals)
    if out is not None:
        check_room(Path(out))
    if extras:
        design_job.check_request(analysis, request, time_limit)
        time_limit = seconds_for_design(analysis.study, extras, clock, wishes)
    found = design_job.design(analysis, request, time_limit)
    if out is not None:
        try:
            written = convert(found.study, out, to="study", force=True, made_from=analysis.study)
        except WriteError as error:
            error.result = found
            raise
        found = replace(found, output_notes=written.output_notes)
    return with_extras(analysis, found, request, extras, clock) if extras else found


def why(
    result: Result,
    subject: str | tuple[str, int],
    *,
    wishes: Wishes | None = None,
    time_limit: float = WHY_TIME_LIMIT,
    prepared: PreparedStudy | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> tuple[Reason, ...]:
    """Why a receptor ("R3") is or is not benefited, or why a panel ("panel 7", or ("W1", 7)) is as tall as it is."""
    from china2.designing.why import explain_panel, explain_subject

    analysis = _analysis(prepared or result.study, knowledge)
    if isinstance(subject, tuple):
        return explain_panel(analysis, result, *subject)
    return explain_subject(analysis, result, subject, wishes_in_force(result.study, wishes), time_limit)


def sensitivity(
    result: Result,
    *,
    outlay: WallCost | None = None,
    prepared: PreparedStudy | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> Sensitivity:
    """How far the inputs could move before the verdict changed. `outlay` stands in for the measured area and cost."""
    from china2.judging.sensitivity import sensitivity

    inferred = any((each.rule, each.subject) == ("audit.outlay-inferred", "area") for each in result.findings)
    return sensitivity(_analysis(prepared or result.study, knowledge), result, outlay, area_from_cost=inferred)


def with_spectra(
    result: _Judged, *receptors: str, prepared: PreparedStudy | None = None, knowledge: Knowledge = BUILT_IN
) -> _Judged:
    """The result with `spectra`: the octave bands at these receptors, without and with its wall."""
    from china2.judging.spectra import spectra_of

    if not receptors:
        return result
    model = _analysis(prepared or result.study, knowledge).of(result.study).model
    return replace(result, spectra=spectra_of(result, receptors, model))


def check_spectra(study: Study, *receptors: str) -> None:
    """Raise `InputError`, before any work is done, if the study can give no spectrum at one of these receptors."""
    from china2.judging.spectra import rows_for_spectra

    rows_for_spectra(study, receptors)


def frontier(
    study: Study | PreparedStudy,
    *,
    start: Result | None = None,
    time_limit: float = TIME_LIMIT,
    wishes: Wishes | None = None,
    thorough: bool = False,
    progress: Progress | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> tuple[FrontierPoint, ...]:
    """The least cost of each number of dwellings benefited. The wall of `start` seeds the search."""
    from china2.designing.frontier import cost_frontier

    analysis = _analysis(study, knowledge, progress)
    wishes = wishes_in_force(analysis.study, wishes)
    return cost_frontier(analysis, start, time_limit=time_limit, wishes=wishes, thorough=thorough, progress=progress)


def limit_costs(
    result: Design,
    *,
    time_limit: float = WHY_TIME_LIMIT,
    prepared: PreparedStudy | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> tuple[LimitCost, ...]:
    """What each limit and wish costs a design; or, if no wall passes, which to relax and by how much."""
    from china2.designing.design_job import Request
    from china2.designing.limit_costs import limit_costs

    check_time_limit(time_limit)
    analysis = _analysis(prepared or result.study, knowledge).of(result.study).sharing_acoustics(result.study)
    return limit_costs(analysis, result, Request.of(result.study, result.aim, result.method, None, None), time_limit)


def assumed_limits(study: Study, *, knowledge: Knowledge = BUILT_IN) -> str:
    """The limits on a wall's shape that the study did not state, as " (assuming ...)". Empty if there are none."""
    from china2.designing.assumed_limits import assumed_limits

    return assumed_limits(study, knowledge)


def ground_model_under(study: Study, barriers: Collection[str]) -> str | None:
    """The name of the ground model's file, if these barriers stand on it at every post."""
    from china2.acoustics.ground.terrain import ground_model_under

    return ground_model_under(study, barriers)


def uniform_heights(
    study: Study | PreparedStudy,
    *,
    wishes: Wishes | None = None,
    heights: Sequence[float] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> tuple[UniformWall, ...]:
    """The whole of each proposed line at each customary height, or at these, with its benefits, cost and tests."""
    from china2.designing.uniform_heights import uniform_walls

    analysis = _analysis(study, knowledge)
    return uniform_walls(analysis, wishes_in_force(analysis.study, wishes), heights)


def compare_policies(
    study: Study | PreparedStudy,
    policies: Iterable[PolicyChoice] | None = None,
    *,
    aim: Aim = STUDY_AIM,
    method: Method = "exact",
    time_limit: float = TIME_LIMIT,
    wishes: Wishes | None = None,
    progress: Progress | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> tuple[PolicyOutcome, ...]:
    """Design under these policies, or under the study's own and every preset. They share the time limit."""
    from china2.designing.design_job import Request
    from china2.designing.policy_comparison import compare_policies

    analysis = _analysis(study, knowledge, progress)
    chosen = None if policies is None else [load_policy(each, knowledge=analysis.knowledge) for each in policies]
    return compare_policies(analysis, Request.of(analysis.study, aim, method, wishes, progress), time_limit, chosen)


@overload
def audit(study: Project, **options: Any) -> ProjectResult: ...
@overload
def audit(study: Study, **options: Any) -> Audit: ...
def audit(  # type: ignore[misc]
    study: Study | Project,
    *,
    cost: float | None = None,
    area: float | None = None,
    time_limit: float = TIME_LIMIT,
    waivers: Waivers = (),
    strict: bool = False,
    progress: Progress | None = None,
    knowledge: Knowledge = BUILT_IN,
    areas: Iterable[str] = (),
    scenarios: Iterable[str] = (),
    jobs: int | None = None,
    average_cost: bool = False,
) -> Audit | ProjectResult:
    """Recompute a study, compare the result with its claims, and look for a better wall.

    `cost` and `area` are the wall's, for a table that has no panels. A `time_limit` of 0 skips the search.
    `waivers` is a file, or a list of `{rule, subject, reason}`. With `strict`, a warning fails the audit.
    """
    from china2.auditing import audit_job
    from china2.formats.native.waivers import load_waivers

    if project := _project(study, waivers, knowledge, areas or scenarios or average_cost):
        from china2.projects.review_jobs import ProjectAuditor, with_outlay, workers_for

        workers = jobs or workers_for(project, searching=time_limit > 0)
        run = with_outlay(_run(project, areas, scenarios, workers, progress, knowledge), cost, area)
        return ProjectAuditor(time_limit, strict, knowledge, cost, area).audit(run, average_cost)
    return audit_job.audit(
        cast(Study, study),
        cost=cost,
        area=area,
        time_limit=time_limit,
        waivers=load_waivers(waivers, knowledge),
        strict=strict,
        progress=progress,
        knowledge=knowledge,
    )


def audit_batch(
    *paths: str | PathLike[str],
    merged_as: str | None = None,
    policy: PolicyChoice | None = None,
    model: str | None = None,
    columns: Mapping[str, str] | None = None,
    units: str | None = None,
    cost: str | None = None,
    area: str | None = None,
    time_limit: float = TIME_LIMIT,
    waivers: Waivers = (),
    waive: Iterable[str] = (),
    strict: bool = False,
    average_cost: bool = False,
    jobs: int | None = None,
    with_json: bool = False,
    knowledge: Knowledge = BUILT_IN,
) -> Batch:
    """Find the studies in files and folders, to audit `jobs` at a time. An unreadable one does not stop the rest.

    With `merged_as`, the files make up one study of that name. `cost`, `area` and each of `waive` are text, as the
    command takes them: "$450,000", "RULE:SUBJECT=REASON". `with_json` keeps each audit's JSON in its digest.
    """
    from china2.auditing import batch
    from china2.auditing.total_claims import figure_of
    from china2.formats.native.waivers import load_waivers

    check_time_limit(time_limit)
    policy_file = None if policy is None else load_policy(policy, knowledge=knowledge).file
    settings = batch.BatchSettings(
        waivers=(*load_waivers(waivers, knowledge), *load_waivers(list(waive), knowledge)),
        policy=policy,
        model=model,
        columns=columns or {},
        units=units,
        cost=figure_of(cost, "cost"),
        area=figure_of(area, "area"),
        time_limit=time_limit,
        strict=strict,
        with_json=with_json,
        average_cost=average_cost,
        of_project=_audited_in_batch,
        knowledge=knowledge,
    )
    files = tuple(map(Path, paths))
    others = tuple(Path(file) for file in (policy_file, waivers) if isinstance(file, str | Path))
    merged = None if merged_as is None else batch.FoundStudies((batch.BatchSource(merged_as, files),))
    found = merged or batch.find_studies(files, others)
    inputs = (*others, *found.linked, *(file for source in found.sources for file in source.files))
    return batch.Batch(found, settings, inputs, jobs, average_cost)


def audit_digest(label: str, result: ProjectResult, *, strict: bool = False) -> Digest:
    """A project's audit as a batch reports it: one outcome, with the findings of all its areas."""
    from china2.projects.digest import digest_of

    return digest_of(label, result, strict)


def with_better_walls(result: ProjectResult) -> Study | None:
    """An audited project with each better wall that the audit found in place of its own. None if it found none."""
    from china2.projects.writing import improved

    return improved(result)


def advise(
    site: Result | Study | None,
    topic: str | None = None,
    *,
    prepared: PreparedStudy | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> tuple[Finding, ...]:
    """The advice that a result or a study calls for, the most important first.

    With a topic, such as "berm" or "property value", it is the advice on that alone, and `site` may be None.
    """
    from china2 import advice

    knowledge = prepared.knowledge if prepared else knowledge
    if topic is not None:
        known, asked = advice.topics(knowledge), "_".join(topic.lower().replace("-", " ").split())
        if asked not in known:
            raise InputError(f'There is no advice on "{topic}"', remedy=suggest(asked, known))
        topic = asked
    if isinstance(site, Study):
        return advice.advise(_analysis(prepared or site, knowledge), None, topic)
    return advice.advise(prepared.analysis if prepared else None, site, topic, knowledge=knowledge)


def output_format(path: Path, to: str | None = None) -> str:
    """The format that `convert` would write: the one named, or else the one that the file's name implies."""
    from china2.formats import exporting

    return exporting.output_format(path, to)


def output_suffixes() -> tuple[str, ...]:
    """The endings of a file's name from which `convert` can tell a format."""
    from china2.formats.exporting import SUFFIXES

    return tuple(suffix for suffixes in SUFFIXES.values() for suffix in suffixes)


def convert(
    study: Study | Project,
    path: str | PathLike[str],
    *,
    to: str | None = None,
    result: Result | None = None,
    force: bool = False,
    made_from: Study | None = None,
    knowledge: Knowledge = BUILT_IN,
    areas: Iterable[str] = (),
    scenarios: Iterable[str] = (),
) -> Conversion:
    """Write a study as study, dxf, geopackage, shapefile, geojson, schedule, tnm, tnm3, stamina or contributions.

    Only `force` replaces one of its inputs.
    Maps carry each receptor's results: those of `result`, or else those that can be predicted. If the study was
    `made_from` another, the notes say which of that one's given levels and claims it drops.
    `areas` and `scenarios` narrow a project. GeoJSON, TNM, STAMINA and contributions hold only one scenario.
    """
    from china2.formats.export_notes import dropped_notes
    from china2.formats.exporting import DRAWN, WITH_RESULTS, write_as
    from china2.formats.plan_layers import Plan

    target, study = Path(path), study.study if isinstance(study, Project) else study
    name = output_format(target, to)
    chosen: tuple[Iterable[str], Iterable[str]] = ((), ())
    whole, decided = (
        study,
        any(
            keys.get("budget") is not None or keys.get("average_cost")
            for keys in (vars(study), *(each.changes for each in study.scenarios))
        ),
    )
    if study.scenarios and name in (*DRAWN, "schedule"):
        chosen = areas, scenarios
    elif areas or scenarios or (study.scenarios and name != "study"):
        study = narrow(as_project(study), areas=areas, scenarios=scenarios, knowledge=knowledge)
    remarks = list(dropped_notes(made_from or study, study))
    carried: Mapping[str | None, Collection[str]] = {}
    if decided and (name != "study" or study is not whole):
        from china2.projects.hand_back import decisions_of

        carried, lost = decisions_of(whole, scenarios, study if name == "study" else None, knowledge)
        remarks += lost
    if not force:
        protect_inputs(target, study.sources)
    plans = [Plan(study)]
    if name in (*WITH_RESULTS, "schedule"):
        from china2.projects.hand_back import plans_of

        plans, said = plans_of(study, chosen, result, name, carried, knowledge)
        remarks += said
    written = write_as(name, plans, target, knowledge)
    parts = ("receptors", "roadways", "barriers", "terrain", "building_rows", "ground_zones", "tree_zones", "ballots")
    return Conversion(
        to=name,
        written=tuple(map(str, written.files)),
        units=study.units.value,
        counts={part: len(getattr(study, part)) for part in parts},
        reading_notes=study.reading_notes,
        notes=study.notes,
        output_notes=(*written.notes, *remarks),
    )


def distances(
    study: Study | PreparedStudy | Project,
    *,
    contours: bool = False,
    areas: Iterable[str] = (),
    scenarios: Iterable[str] = (),
    out: str | PathLike[str] | None = None,
    force: bool = False,
    progress: Progress | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> Distances:
    """How far from the road each category's impact starts, with no new wall, for local officials (23 CFR 772.17).

    `contours` adds the lines in plan. `out` takes the table (.csv, .xlsx) or the contours (.dxf, .gpkg, .shp).
    """
    from china2.projects import hand_back

    whole = study if isinstance(study, Study) else study.study
    drawn = None if out is None else hand_back.contour_format(Path(out))
    if out is not None:
        protect_inputs(Path(out), () if force else whole.sources)
        check_room(Path(out))
    contours = contours or drawn is not None
    if project := _project(study, (), knowledge, areas or scenarios):
        found = hand_back.project_distances(project, areas, scenarios, contours, progress, knowledge)
    else:
        found = hand_back.study_distances(_analysis(cast(Study, study), knowledge, progress), contours)
    return found if out is None else hand_back.write_distances(found, whole, Path(out), knowledge)


def level_grid(
    study: Study, low: Floats, high: Floats, *, ear: float, heights: Heights, knowledge: Knowledge = BUILT_IN
) -> LevelGrid:
    """The model's levels on a grid between two corners, without and with a wall of these heights."""
    from china2.advice.level_grid import level_grid

    return level_grid(study, low, high, heights, ear, knowledge)


def panel_schedule(study: Study) -> tuple[ScheduledPanel, ...]:
    """Each proposed panel's stations, elevations, area and cost."""
    from china2.formats.sheets.panel_schedule import panel_schedule

    return panel_schedule(study)


def read_aerial(path: Path, study: Study, bounds: tuple[float, float, float, float], pixels: int) -> NDArray[Any]:
    """A photograph's pixels over a west, south, east and north of the plan, as [row, column, RGBA]."""
    from china2.formats.gis.aerial import read_aerial

    return read_aerial(path, study, bounds, pixels)


def read_report_text(path: Path, knowledge: Knowledge = BUILT_IN) -> dict[str, str]:
    """The analyst's own paragraphs for a noise study report, by the gap that each fills."""
    from china2.formats.native.report_text import read_report_text

    return read_report_text(path, knowledge)


def without_ambient(level: float, ambient: float, *, knowledge: Knowledge = BUILT_IN) -> float | None:
    """The road's part of a measured level, or None when the ambient level is within `masking_margin` of it."""
    from china2.methods.field.insertion_loss import method

    return method.without_ambient(level, ambient, method.InsertionLossConstants.load(knowledge))


def masking_margin(*, knowledge: Knowledge = BUILT_IN) -> float:
    """The decibels above the ambient level at or below which a reading is masked."""
    from china2.methods.field.insertion_loss import method

    return method.InsertionLossConstants.load(knowledge).masked_within


def measured_insertion_loss(before: Sequence[tuple[float, float]], after: Sequence[tuple[float, float]]) -> float:
    """A built wall's insertion loss. Each run is a (reference, receptor) pair of levels."""
    from china2.methods.field.insertion_loss import method

    return method.insertion_loss(before, after)


def schema(kind: str = "result") -> dict[str, Any]:
    """The JSON Schema of what a command prints, or of a study, policy or waivers file."""
    from china2.schemas import all_schemas

    schemas = all_schemas()
    if (make := schemas.get(kind.lower())) is None:
        raise InputError(f'There is no schema called "{kind}"', remedy=suggest(kind, schemas))
    return make()


def _project(
    given: Study | PreparedStudy | Project, waivers: Waivers, knowledge: Knowledge, asked: object
) -> Project | None:
    """The project that a job is for, if it is for one. A plain study is one too if an option of projects is `asked`."""
    if isinstance(given, Project) and not waivers:
        return given
    study = given if isinstance(given, Study) else given.study
    if not (asked or isinstance(given, Project) or (study is given and study.is_project)):
        return None
    return as_project(waive(study, waivers, knowledge=knowledge) if waivers else study)


def _run(
    project: Project,
    areas: Iterable[str],
    scenarios: Iterable[str],
    jobs: int | None,
    progress: Progress | None,
    knowledge: Knowledge,
) -> ProjectRun:
    from china2.projects.running import ProjectRun

    return ProjectRun(project, areas, scenarios, jobs, progress, knowledge)


def _audited_in_batch(label: str, study: Study, settings: BatchSettings) -> Digest:
    from china2.projects.digest import audited

    return audited(label, study, settings)


def _written(result: ProjectResult, out: str | PathLike[str], knowledge: Knowledge) -> ProjectResult:
    from china2.projects.writing import designed

    try:
        done = convert(
            designed(result), out, to="study", force=True, made_from=result.project.study, knowledge=knowledge
        )
    except WriteError as error:
        error.result = result
        raise
    return replace(result, output_notes=done.output_notes)


def _analysis(
    study: Study | PreparedStudy, knowledge: Knowledge, progress: Progress | None = None, waivers: Waivers = ()
) -> Analysis:
    from china2.judging.analysis import Analysis

    analysis = Analysis(study, knowledge, progress=progress) if isinstance(study, Study) else study.analysis
    if waivers:
        return analysis.sharing_acoustics(waive(analysis.study, waivers, knowledge=analysis.knowledge))
    return analysis
