"""`china2 audit`: check studies without prompting."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated, cast

import typer

from china2 import api
from china2.auditing.results import Audit, Digest, Unread
from china2.cli import options
from china2.cli.main import BAD_INPUT
from china2.cli.output import complain, progress, show, show_json
from china2.core.errors import InputError
from china2.core.files import check_room, protect_inputs, write_text
from china2.core.limits import TIME_LIMIT
from china2.core.phrases import listed, plural
from china2.report.junit import junit_xml
from china2.report.text.audit import audit_screen, batch_summary, closing_lines, study_screen
from china2.report.text.blocks import text
from china2.study.model import Study

FAILED = 1


def audit(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="STUDY...", help="Studies or tables of levels, or folders of them.")
    ] = None,
    example: options.Example = None,
    policy: options.PolicyName = None,
    model: options.Model = None,
    cost: Annotated[str | None, typer.Option(metavar="N", help="The wall's cost in dollars.")] = None,
    area: Annotated[
        list[str] | None,
        typer.Option(metavar="N|NAME", help="The area of the wall's face; or, in a project, the area to audit."),
    ] = None,
    scenario: options.Scenarios = None,
    areas: options.AreaSource = None,
    time_limit: Annotated[
        float, typer.Option("--time-limit", metavar="S", help="Seconds per study to find a better wall; 0 skips.")
    ] = TIME_LIMIT,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    waivers: options.WaiverFile = None,
    waive: options.Waive = None,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the outcome as JUnit XML.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the better wall as a study.")] = None,
    average_cost: Annotated[
        bool, typer.Option("--average-cost", help="Average costs over the studies or areas.")
    ] = False,
    merge: Annotated[bool, typer.Option("--merge", help="The files make up one study.")] = False,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Parallel audits. Default: one per core.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every finding and receptor.")] = False,
    force: options.Force = False,
    column: options.Columns = None,
    units: options.FileUnits = None,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Check a study against its policy and its own figures, and look for a better wall.

    Exits with 1 for a design that fails or an error that is not waived, and 2 if a study cannot be read.
    """
    known = options.open_knowledge(knowledge)
    name = " + ".join(map(str, files or ())) if merge else None
    if example or not files:
        name, files = example, list(options.open_study(files, example, None, known).sources[:1])
    find = partial(
        api.audit_batch,
        *files,
        merged_as=name,
        policy=policy,
        model=model,
        columns=options.chosen_columns(column),
        units=units,
        cost=cost,
        time_limit=time_limit,
        waivers=waivers or (),
        waive=waive or (),
        strict=strict,
        average_cost=average_cost,
        jobs=jobs,
        with_json=as_json,
        knowledge=known,
    )
    batch = find()
    if parts := batch.parts():
        complain(
            f"{listed(parts)} {plural(len(parts), 'has', 'have')} no receptors, so the files are audited as one study."
        )
        find = partial(find, merged_as=" + ".join(map(str, files)))
        batch = find()
    study = _project_in(batch, area or (), scenario or (), areas)
    if area and study is None:
        batch = find(area=area[-1])
    found, outputs = batch.found, [] if force else [file for file in (junit, out) if file]
    _check_outputs(junit, out, len(found.sources))
    for output in outputs:
        protect_inputs(output, batch.inputs)
    reports: list[Digest | Unread]
    if study is not None:
        narrowing = {"areas": area or (), "scenarios": scenario or ()}
        reports = _project(batch, study, narrowing, out, outputs, everything, as_json)
    elif len(found.sources) == 1 and (out or not found.from_folder or not (as_json or found.passed_over)):
        reports = [_one(batch, out, outputs, everything, as_json)]
    else:
        reports = _many(batch, strict, everything, as_json)
    if junit is not None:
        write_text(junit, junit_xml(reports, strict))
    if any(isinstance(report, Unread) for report in reports):
        raise typer.Exit(BAD_INPUT)
    if any(isinstance(report, Digest) and report.outcome == "failed" for report in reports):
        raise typer.Exit(FAILED)


def _check_outputs(junit: Path | None, out: Path | None, studies: int) -> None:
    """Check the output paths first, so that a long batch does not end on a file that cannot be written."""
    if out is not None and studies > 1:
        raise InputError("--out writes one study, and several were given", remedy="Audit that study alone.")
    if out is not None and out.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("--out writes a study file", file=out, remedy="Name a .yaml file.")
    if junit is not None and junit.suffix.lower() in (".yaml", ".yml", ".csv", ".xlsx", ".dat"):
        raise InputError("--junit writes XML, and this is named like a study", file=junit, remedy="Name an .xml file.")
    for output in filter(None, (junit, out)):
        if not output.absolute().parent.is_dir():
            raise InputError("its folder does not exist", file=output, remedy="Make the folder first.")
        check_room(output)


def _project_in(batch: api.Batch, names: Sequence[str], scenarios: Sequence[str], source: str | None) -> Study | None:
    """The one study of a batch, if it is to be audited by area. A table that is given one wall's size is not."""
    if len(batch.found.sources) > 1:
        if scenarios or source:
            raise InputError("--scenario and --areas are for one project", remedy="Name one, or add --merge.")
        return None
    try:
        study = batch.first_study
    except InputError:
        return None  # The audit reports it, in JUnit too.
    study = options.in_areas(study, source, batch.settings.knowledge)
    return study if options.is_by_area(study, names, scenarios, batch.settings.cost is not None) else None


def _project(
    batch: api.Batch,
    study: Study,
    narrowing: Mapping[str, Sequence[str]],
    out: Path | None,
    outputs: Sequence[Path],
    everything: bool,
    as_json: bool,
) -> list[Digest | Unread]:
    from china2.cli import projects

    asked, label = batch.settings, batch.found.sources[0].label
    for output in outputs:
        protect_inputs(output, study.sources)
    with progress() as doing:
        result = api.audit(
            api.as_project(study.replace(waivers=(*study.waivers, *asked.waivers))),
            cost=asked.cost,
            time_limit=asked.time_limit,
            strict=asked.strict,
            average_cost=batch.average_cost,
            jobs=batch.jobs,
            progress=doing,
            knowledge=asked.knowledge,
            **narrowing,
        )
    digest = api.audit_digest(label, result, strict=asked.strict)
    projects.answer(
        result,
        lambda each: [audit_screen(cast(Audit, each), everything=everything)],
        f"\n{digest.conclusion}",
        as_json=as_json,
        in_full=everything or bool(narrowing["areas"]),
        pooled=None if narrowing["areas"] else batch.first,
        study=label,
    )
    if out is not None:
        better = api.with_better_walls(result)
        said = f"Wrote {out}, with the better walls." if better else f"No better wall, so {out} was not written."
        notes = api.convert(better, out, force=True, made_from=study).output_notes if better else ()
        complain(" ".join((said, *notes)))
    errors = [area.error for each in result.alternatives for area in each.areas if area.error]
    return [digest, *(Unread(label, error) for error in errors)]


def _one(
    batch: api.Batch, out: Path | None, outputs: Sequence[Path], everything: bool, as_json: bool
) -> Digest | Unread:
    label = batch.found.sources[0].label
    try:
        with progress() as doing:
            result = batch.first(doing)
    except InputError as error:
        complain(str(error))
        return Unread(label, str(error))
    for output in outputs:
        protect_inputs(output, result.study.sources)
    digest = Digest.of(label, result, as_json)
    if as_json:
        show_json(digest.line)
    else:
        show(audit_screen(result, everything=everything))
    if out is not None:
        said = f"Wrote {out}, with the better wall." if result.better else f"No better wall, so {out} was not written."
        if result.better is not None:
            notes = api.convert(result.better.result.study, out, force=True, made_from=result.study).output_notes
            said = " ".join((said, *notes))
        complain(said) if as_json else show(text(said))
    return digest


def _many(batch: api.Batch, strict: bool, everything: bool, as_json: bool) -> list[Digest | Unread]:
    reports = []
    for report in batch:
        if isinstance(report, Unread):
            complain(report.error)
        if as_json:
            show_json(report.line)
        elif isinstance(report, Digest):
            show(study_screen(report, strict, everything))
            show()
        reports.append(report if isinstance(report, Unread) else replace(report, line=None))
    if as_json:
        complain("\n".join(closing_lines(reports, batch.found.passed_over, batch.averaging)))
    else:
        show(batch_summary(reports, batch.found.passed_over, batch.averaging))
    return reports
