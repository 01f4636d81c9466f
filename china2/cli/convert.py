"""`china2 convert`: other programs' files in, and a study or another program's file out."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from china2.cli import options
from china2.cli.output import show, show_json
from china2.core.errors import InputError
from china2.core.files import protect_inputs
from china2.core.knowledge import Knowledge
from china2.core.phrases import listed
from china2.report.text.blocks import bullets, heading, text

if TYPE_CHECKING:
    from china2.formats.exporting import Written
    from china2.study.model import Study

app = options.command_app()
_NOUNS = {
    "receptors": "receptor",
    "roadways": "roadway",
    "barriers": "barrier",
    "terrain": "terrain line",
    "building_rows": "building row",
    "ballots": "ballot",
}


@app.command()
def convert(
    out: Annotated[Path, typer.Option("--out", metavar="FILE", help="The file to write.")],
    files: Annotated[list[Path] | None, typer.Argument(metavar="FILE...", help="The files of one study.")] = None,
    to: Annotated[
        str | None,
        typer.Option(
            "--to", metavar="FORMAT", help="study, stamina, geojson, schedule or contributions. Default: by --out."
        ),
    ] = None,
    units: options.FileUnits = None,
    z_units: Annotated[
        str | None, typer.Option("--z-units", metavar="us|metric", help="The units of elevations, where they differ.")
    ] = None,
    crs: Annotated[
        str | None,
        typer.Option("--crs", metavar="EPSG:N|local", help="The coordinate system of a file that names none."),
    ] = None,
    design: Annotated[str | None, typer.Option("--design", metavar="NAME", help="Take this TNM design.")] = None,
    all_receptors: Annotated[
        bool, typer.Option("--all-receptors", help="Keep every receiver of a TNM run, and drop its stored results.")
    ] = False,
    column: options.Columns = None,
    example: options.Example = None,
    policy: options.PolicyName = None,
    knowledge_folders: options.KnowledgeFolders = None,
    force: options.Force = False,
    as_json: options.Json = False,
) -> None:
    """Merge TNM, STAMINA, GIS and spreadsheet files into a study, or write a study for another program."""
    from china2.formats.exporting import output_format, write_as
    from china2.formats.importing import open_files

    knowledge = options.open_knowledge(knowledge_folders)
    name = output_format(out, to)
    if example or not files:
        study = options.open_study(files, example, policy, knowledge)
    else:
        study = open_files(
            files,
            policy=policy,
            columns=options.chosen_columns(column),
            units=units,
            z_units=z_units,
            crs=crs,
            design=design,
            all_receptors=all_receptors,
            knowledge=knowledge,
        )
    if not force:
        protect_inputs(out, study.sources)
    results, remarks = _results(study, knowledge) if name == "geojson" else ({}, [])
    written = write_as(name, study, out, results, knowledge)
    output_notes = [*written.notes, *remarks]
    if as_json:
        show_json(_summary(name, study, written, output_notes))
        return
    held = listed(f"{count:,} {_NOUNS[key]}{'s' * (count != 1)}" for key, count in _counts(study).items() if count)
    screen = [
        text(f"Wrote {' and '.join(map(str, written.files))}."),
        text(f"The study has {held}, in {study.units.length} and {study.units.speed}."),
    ]
    sections = {"How the files were read": study.reading_notes, "Notes": study.notes, "About the output": output_notes}
    show(*screen, *(part for title, notes in sections.items() if notes for part in (heading(title), bullets(notes))))


def _results(study: Study, knowledge: Knowledge) -> tuple[dict[str, dict[str, Any]], list[str]]:
    """Each receptor's levels and impacts, for the map. A study that has none yet can still be drawn."""
    from china2.api import predict
    from china2.judging.results import plain

    try:
        result = predict(study, knowledge=knowledge)
    except InputError as error:
        return {}, [f"The receptors carry no results: {error}"]
    remarks = ["Levels are from CHINA-II's own model, and are for screening only."] if result.screening else []
    return {receptor.id: plain(receptor) for receptor in result.receptors}, remarks


def _counts(study: Study) -> dict[str, int]:
    return {key: len(getattr(study, key)) for key in _NOUNS}


def _summary(name: str, study: Study, written: Written, output_notes: list[str]) -> dict[str, Any]:
    from china2.judging.results import FORMAT

    return {
        "format": FORMAT,
        "to": name,
        "written": [str(file) for file in written.files],
        "units": study.units.value,
        "counts": _counts(study),
        "reading_notes": study.reading_notes,
        "notes": study.notes,
        "output_notes": output_notes,
    }
