"""`china2 design`: the best wall for a study."""

from __future__ import annotations

import time
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, cast

import typer

from china2 import api
from china2.cli import options
from china2.cli.main import command_app
from china2.cli.output import answering_anyway, progress, show, show_json
from china2.core.errors import InputError
from china2.core.files import protect_inputs
from china2.core.limits import TIME_LIMIT
from china2.judging.design_results import Design, DesignOptions
from china2.projects.results import ProjectResult
from china2.report.text.blocks import text
from china2.report.text.design import design_screen
from china2.study.model import Study
from china2.study.wall_limits import Wishes

app = command_app()


@app.command()
def design(
    context: typer.Context,
    files: options.StudyFiles = None,
    example: options.Example = None,
    policy: options.PolicyName = None,
    model: options.Model = None,
    margin: options.Margin = None,
    aim: Annotated[
        str, typer.Option(metavar="protect|cheapest|goals", help="Most impacted dwellings, least cost, or each goal.")
    ] = "protect",
    method: Annotated[str, typer.Option(metavar="exact|rules", help="Optimize, or use design rules only.")] = "exact",
    time_limit: options.TimeLimit = TIME_LIMIT,
    goal: Annotated[
        list[str] | None,
        typer.Option(metavar="[ID=]DB", help="The reduction wanted at one receptor, or at every impacted one."),
    ] = None,
    max_height: Annotated[float | None, typer.Option(metavar="N", help="Maximum panel height.")] = None,
    max_cost: Annotated[float | None, typer.Option(metavar="N", help="Maximum cost, in dollars.")] = None,
    must_benefit: Annotated[list[str] | None, typer.Option(metavar="ID", help="Benefit this receptor.")] = None,
    explain: options.Explain = False,
    why: Annotated[
        list[str] | None,
        typer.Option(
            metavar='ID|"panel N"', help="Explain why a receptor is or is not benefited, or a panel's height."
        ),
    ] = None,
    frontier: Annotated[bool, typer.Option("--frontier", help="Show cost versus dwellings benefited.")] = False,
    uniform: Annotated[bool, typer.Option("--uniform", help="Show the whole line at each uniform height.")] = False,
    compare: Annotated[bool, typer.Option("--compare-policies", help="Design under every preset too.")] = False,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the study with its heights and wishes.")
    ] = None,
    area: options.Areas = None,
    scenario: options.Scenarios = None,
    areas: options.AreaSource = None,
    budget: Annotated[
        str | None, typer.Option(metavar="N", help="Choose the best walls for this many dollars in all.")
    ] = None,
    average_cost: Annotated[
        bool, typer.Option("--average-cost", help="Average the cost limit over the areas, as 23 CFR 772.13(k) allows.")
    ] = False,
    jobs: options.Jobs = None,
    force: options.Force = False,
    every_receptor: options.EveryReceptor = False,
    spectrum: options.Spectra = None,
    column: options.Columns = None,
    units: options.FileUnits = None,
    waivers: options.WaiverFile = None,
    waive: options.Waive = None,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Design the best wall, prove it, and say why."""
    started = time.monotonic()
    known = options.open_knowledge(knowledge)
    study = options.open_study(files, example, policy, known, column, units, model=model, margin=margin)
    study = options.in_areas(options.waived(study, waivers, waive, known), areas, known)
    api.check_spectra(study, *spectrum or ())
    if out is not None:
        _check_output(out, study, force)
    wishes = Wishes(max_height, max_cost, tuple(must_benefit or ()))
    extras = DesignOptions(tuple(why or ()), explain, frontier, compare, time_limit > TIME_LIMIT, uniform)
    left = max(0.0, time_limit - (time.monotonic() - started))
    asked: dict[str, Any] = {
        "aim": options.chosen_aim(context),
        "method": method.lower(),
        "wishes": wishes,
        "knowledge": known,
    }
    asked |= {"goals": _goals(goal or ()), "extras": extras}
    of_one_wall, across_areas = bool(why) or max_cost is not None, budget is not None or average_cost
    if study.is_project or (study.names_areas and not of_one_wall) or area or scenario or across_areas:
        from china2.cli import projects

        def answer_project(result: ProjectResult, *after: str) -> None:
            projects.answer(
                projects.with_spectra(result, spectrum or (), known),
                lambda each: design_screen(cast(Design, each), every_receptor=every_receptor, explain=explain),
                *after,
                as_json=as_json,
                in_full=bool(every_receptor or explain or spectrum or area or frontier or uniform or compare),
                pooled=None if area else lambda: api.design(study, time_limit=time_limit, **asked),
            )

        across: dict[str, Any] = {
            "areas": area or (),
            "scenarios": scenario or (),
            "jobs": jobs,
            "average_cost": average_cost,
        }
        across |= {"budget": options.budget_in_dollars(budget), "time_limit": time_limit, "out": out}
        with answering_anyway(answer_project), progress() as doing:
            whole = api.design(api.as_project(study), progress=doing, **asked, **across)
        answer_project(whole, *([f"\nWrote {out}, with the walls that are built."] if out else []), *whole.output_notes)
        projects.exit_if_incomplete(whole)
        return

    def answer(result: Design, *after: str) -> None:
        result = api.with_spectra(result, *spectrum or (), knowledge=known)
        if as_json:
            show_json(result.to_json())
        else:
            show(*design_screen(result, every_receptor=every_receptor, explain=explain), *map(text, after))

    with answering_anyway(answer), progress() as doing:
        seconds = min(time_limit, left)  # a limit below zero goes through, to be refused
        result = api.design(study, time_limit=seconds, out=out, progress=doing, **asked)
    answer(result, *([f"\nWrote {out}, with the heights shown."] if out else []), *result.output_notes)


def _check_output(out: Path, study: Study, force: bool) -> None:
    if out.suffix.lower() not in (".yaml", ".yml", ""):
        remedy = "Name a .yaml file; china2 convert and china2 report make the other kinds from it."
        raise InputError("design writes a study file", file=out, remedy=remedy)
    if not force:
        protect_inputs(out, study.sources)


def _goals(given: Sequence[str]) -> dict[str | None, float]:
    """The figures of `--goal` by receptor; a bare one goes under None."""
    goals: dict[str | None, float] = {}
    for goal in given:
        name, _, figure = goal.rpartition("=")
        try:
            goals[name or None] = float(figure)
        except ValueError:
            raise InputError(f'"{figure}" is not a number', place="--goal", remedy="Write 7, or R1=7.") from None
    return goals
