"""`china2 predict` and `classify`: the levels and impacts of a study, or the impact at one place."""

from __future__ import annotations

from typing import Annotated

import typer

from china2 import api
from china2.cli import options
from china2.cli.output import progress, show, show_json
from china2.report.text.result import classification_screen, findings_list, result_screen


def predict(
    files: options.StudyFiles = None,
    example: options.Example = None,
    policy: options.PolicyName = None,
    model: options.Model = None,
    every_receptor: options.EveryReceptor = False,
    explain: options.Explain = False,
    spectrum: options.Spectra = None,
    area: options.Areas = None,
    scenario: options.Scenarios = None,
    areas: options.AreaSource = None,
    jobs: options.Jobs = None,
    column: options.Columns = None,
    units: options.FileUnits = None,
    waivers: options.WaiverFile = None,
    waive: options.Waive = None,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Predict levels and impacts, and judge the study's own wall."""
    known = options.open_knowledge(knowledge)
    study = options.open_study(files, example, policy, known, column, units, model=model)
    study = options.in_areas(options.waived(study, waivers, waive, known), areas, known)
    api.check_spectra(study, *spectrum or ())
    if study.names_areas or area or scenario:
        from china2.cli import projects

        with progress() as doing:
            narrowing = {"areas": area or (), "scenarios": scenario or (), "jobs": jobs}
            whole = api.predict(api.as_project(study), progress=doing, knowledge=known, **narrowing)
        projects.answer(
            projects.with_spectra(whole, spectrum or (), known),
            lambda each: [result_screen(each, every_receptor=every_receptor, explain=explain)],
            as_json=as_json,
            in_full=bool(every_receptor or explain or spectrum or area),
            pooled=lambda: api.predict(study, knowledge=known),
        )
        projects.exit_if_incomplete(whole)
        return
    with progress() as doing:
        doing("Predicting levels")
        result = api.predict(study, progress=doing, knowledge=known)
        result = api.with_spectra(result, *spectrum or (), knowledge=known)
    if as_json:
        show_json(result.to_json())
    else:
        show(result_screen(result, every_receptor=every_receptor, explain=explain))


def classify(
    predicted: Annotated[float, typer.Option("--predicted", "--build", metavar="DBA", help="The build level.")],
    existing: Annotated[float | None, typer.Option(metavar="DBA", help="The existing level.")] = None,
    criterion: Annotated[float | None, typer.Option(metavar="DBA", help="Override the criterion.")] = None,
    category: Annotated[
        str | None,
        typer.Option("--category", "--land-use", metavar="A-G|USE", help="A letter, or a land use such as church."),
    ] = None,
    interior_reduction: Annotated[
        float | None, typer.Option(metavar="DB", help="Building noise reduction, for category D.")
    ] = None,
    policy: options.PolicyName = None,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Classify the impact at one place from its levels."""
    receptor = api.classify(
        predicted=predicted,
        existing=existing,
        category=category,
        criterion=criterion,
        interior_reduction=interior_reduction,
        policy=policy or api.DEFAULT_POLICY,
        knowledge=options.open_knowledge(knowledge),
    )
    if as_json:
        show_json(receptor.to_json())
    else:
        show(classification_screen(receptor), *([findings_list(receptor.findings)] if receptor.findings else []))
