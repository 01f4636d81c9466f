"""`china2 audit`: check anyone's studies, without a question asked."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from china2.cli import options
from china2.cli.main import BAD_INPUT
from china2.cli.output import complain, progress, show, show_json
from china2.core.errors import InputError
from china2.core.files import protect_inputs, write_text
from china2.core.limits import TIME_LIMIT

if TYPE_CHECKING:
    from china2.auditing.batch import Digest, Settings, Unread
    from china2.auditing.batch_files import BatchSource, Found
    from china2.judging.results import Reason

app = options.command_app()

FAILED = 1


@app.command()
def audit(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="STUDY...", help="Studies or tables of levels, or folders of them.")
    ] = None,
    example: options.Example = None,
    policy: options.PolicyName = None,
    cost: Annotated[str | None, typer.Option(metavar="N", help="The wall's cost in dollars.")] = None,
    area: Annotated[str | None, typer.Option(metavar="N", help="The area of the wall's face.")] = None,
    time_limit: Annotated[
        float, typer.Option("--time-limit", metavar="S", help="Seconds to seek a better wall, a study; 0 for none.")
    ] = TIME_LIMIT,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    waivers: Annotated[Path | None, typer.Option(metavar="FILE", help="Excuse the findings that FILE lists.")] = None,
    waive: Annotated[list[str] | None, typer.Option(metavar="RULE[:SUBJECT]=REASON", help="Excuse a finding.")] = None,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the outcome as JUnit XML.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the better wall as a study.")] = None,
    average_cost: Annotated[bool, typer.Option("--average-cost", help="Average costs over the studies.")] = False,
    merge: Annotated[bool, typer.Option("--merge", help="The files make up one study.")] = False,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Studies at once; one a core by default.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Spell out every finding and receptor.")] = False,
    force: options.Force = False,
    column: options.Columns = None,
    units: options.FileUnits = None,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Check a study against its policy and its own figures, and look for a better wall.

    Exits with 1 for a design that fails or an error that is not waived, and 2 if a study cannot be read.
    """
    from china2.auditing import audit_job, batch
    from china2.auditing.waivers import load_waivers, typed_waiver
    from china2.auditing.wall_price import figure_of
    from china2.formats.native.policy_file import load_policy

    known = options.open_knowledge(knowledge)
    audit_job.check_time_limit(time_limit)
    policy_file = None if policy is None else load_policy(policy, knowledge=known).file
    excused = (*load_waivers(waivers or (), known), *load_waivers(list(map(typed_waiver, waive or ())), known))
    settings = batch.Settings(
        policy=policy,
        columns=options.chosen_columns(column),
        units=units,
        cost=figure_of(cost, "cost"),
        area=figure_of(area, "area"),
        time_limit=time_limit,
        waivers=excused,
        strict=strict,
        with_json=as_json,
        knowledge=known,
    )
    inputs = tuple(file for file in (policy_file, waivers) if file)
    found = _find(files, example, merge, inputs, settings)
    inputs += (*found.linked, *(file for source in found.sources for file in source.files))
    outputs = [] if force else [file for file in (junit, out) if file]
    _check_outputs(junit, out, len(found.sources))
    for output in outputs:
        protect_inputs(output, inputs)
    if len(found.sources) == 1 and (out or not found.from_folder or not (as_json or found.passed_over)):
        reports = [_one(found.sources[0], settings, out, outputs, everything)]
    else:
        reports = _many(found, settings, jobs, average_cost, everything)
    if junit is not None:
        from china2.report.junit import junit_xml

        write_text(junit, junit_xml(reports, strict))
    if any(isinstance(report, batch.Unread) for report in reports):
        raise typer.Exit(BAD_INPUT)
    if any(isinstance(report, batch.Digest) and report.outcome == "failed" for report in reports):
        raise typer.Exit(FAILED)


def _find(
    files: list[Path] | None, example: str | None, merge: bool, others: Sequence[Path], settings: Settings
) -> Found:
    from china2.auditing.batch_files import BatchSource, Found, find_studies

    if example or not files:
        study = options.open_study(files, example, None, settings.knowledge)
        return Found((BatchSource(example or "", study.sources[:1]),))
    if merge:
        return Found((BatchSource(" + ".join(map(str, files)), tuple(files)),))
    return find_studies(files, others)


def _check_outputs(junit: Path | None, out: Path | None, studies: int) -> None:
    """Before any work, so that a long batch does not end on a file that cannot be written."""
    if out is not None and studies > 1:
        raise InputError("--out writes one study, and several were given", remedy="Audit that study alone.")
    if out is not None and out.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("--out writes a study file", file=out, remedy="Name a .yaml file.")
    if junit is not None and junit.suffix.lower() in (".yaml", ".yml", ".csv", ".xlsx", ".dat"):
        raise InputError("--junit writes XML, and this is named like a study", file=junit, remedy="Name an .xml file.")
    for output in filter(None, (junit, out)):
        if not output.absolute().parent.is_dir():
            raise InputError("its folder does not exist", file=output, remedy="Make the folder first.")


def _one(
    source: BatchSource, settings: Settings, out: Path | None, outputs: Sequence[Path], everything: bool
) -> Digest | Unread:
    from china2.auditing.batch import Digest, unread
    from china2.report.text.audit import audit_screen
    from china2.report.text.blocks import text

    try:
        study = settings.read(source)
        with progress() as doing:
            result = settings.audit(source, study, doing)
    except InputError as error:
        complain(str(error))
        return unread(source, error)
    for output in outputs:
        protect_inputs(output, study.sources)
    digest = Digest.of(source.label, result, settings.with_json)
    if settings.with_json:
        show_json(digest.line)
    else:
        show(audit_screen(result, everything=everything))
    if out is not None:
        from china2.formats.native.study_writer import write_study

        if result.better is not None:
            write_study(result.better.result.study, out)
        said = f"Wrote {out}, with the better wall." if result.better else f"No better wall, so {out} was not written."
        complain(said) if settings.with_json else show(text(said))
    return digest


def _many(found: Found, settings: Settings, jobs: int | None, average: bool, everything: bool) -> list[Digest | Unread]:
    from china2.auditing.batch import Unread, cores, in_order
    from china2.auditing.cost_averaging import Share, average_costs
    from china2.report.text.audit import batch_summary, closing_lines, study_screen

    sources, workers = found.sources, jobs or cores()
    averaging: tuple[Reason, ...] = ()
    if average:
        files = {source.label: tuple(file.resolve() for file in source.files) for source in sources}
        areas = list({files[source.label]: source for source in sources}.values())  # a study named twice counts once
        answers = zip(areas, in_order(settings.share, areas, workers), strict=True)
        shares = {source.label: share for source, share in answers if isinstance(share, Share)}
        carried, averaging = average_costs(shares, len(areas), settings.knowledge)
        by_files = {files[label]: carrier for label, carrier in carried.items()}
        settings = settings.averaged({label: by_files[own] for label, own in files.items() if own in by_files})
    reports = []
    for report in in_order(settings.digest, sources, workers):
        if isinstance(report, Unread):
            complain(report.error)
        if settings.with_json:
            show_json(report.line)
        elif not isinstance(report, Unread):
            show(study_screen(report, settings.strict, everything))
            show()
        reports.append(report if isinstance(report, Unread) else report.without_json())
    if settings.with_json:
        complain("\n".join(closing_lines(reports, found.passed_over, averaging)))
    else:
        show(batch_summary(reports, found.passed_over, averaging))
    return reports
