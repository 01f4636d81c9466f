"""`china2 convert`: other programs' files in, and a study or another program's file out."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer
from rich.console import RenderableType

from china2 import api
from china2.cli import options
from china2.cli.output import show, show_json
from china2.core.errors import InputError
from china2.core.phrases import listed
from china2.report.text.blocks import text, titled

_NOUNS = {
    "receptors": "receptor",
    "roadways": "roadway",
    "barriers": "barrier",
    "terrain": "terrain line",
    "building_rows": "building row",
    "ground_zones": "ground zone",
    "tree_zones": "tree zone",
    "ballots": "ballot",
}


def convert(
    out: Annotated[Path, typer.Option("--out", metavar="FILE", help="The file to write.")],
    files: Annotated[list[Path] | None, typer.Argument(metavar="FILE...", help="The files of one study.")] = None,
    to: Annotated[
        str | None,
        typer.Option(
            "--to",
            metavar="FORMAT",
            help="study, dxf, geopackage, shapefile, geojson, schedule, tnm, tnm3, stamina or contributions. "
            "Default: from --out.",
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
    elevations: Annotated[
        Path | None, typer.Option("--elevations", metavar="FILE", help="A GeoTIFF that gives z and the terrain.")
    ] = None,
    design: Annotated[str | None, typer.Option("--design", metavar="NAME", help="Take this TNM design.")] = None,
    all_receptors: Annotated[
        bool, typer.Option("--all-receptors", help="Keep every receiver of a TNM run, and drop its stored results.")
    ] = False,
    column: options.Columns = None,
    area: options.Areas = None,
    scenario: options.Scenarios = None,
    areas: options.AreaSource = None,
    example: options.Example = None,
    policy: options.PolicyName = None,
    model: options.Model = None,
    knowledge_folders: options.KnowledgeFolders = None,
    force: options.Force = False,
    as_json: options.Json = False,
) -> None:
    """Merge TNM, STAMINA, GIS and spreadsheet files into a study, or write a study for another program."""
    knowledge = options.open_knowledge(knowledge_folders)
    api.output_format(out, to)
    if example and elevations:
        raise InputError("an example has its own elevations", place="--elevations", remedy="Name a study file.")
    if example or not files:
        study = options.open_study(files, example, policy, knowledge, model=model)
    else:
        study = api.load_study(
            *files,
            policy=policy,
            model=model,
            columns=options.chosen_columns(column),
            units=units,
            z_units=z_units,
            crs=crs,
            elevations=elevations,
            design=design,
            all_receptors=all_receptors,
            knowledge=knowledge,
        )
    study = options.in_areas(study, areas, knowledge)
    done = api.convert(study, out, areas=area or (), scenarios=scenario or (), to=to, force=force, knowledge=knowledge)
    if as_json:
        show_json(done.to_json())
        return
    held = listed(f"{count:,} {_NOUNS[key]}{'s' * (count != 1)}" for key, count in done.counts.items() if count)
    screen: list[RenderableType] = [text(f"Wrote {listed(done.written, None)}.")]
    screen.append(text(f"The study has {held}, in {study.units.length} and {study.units.speed}."))
    if study.names_areas and not area and (names := api.as_project(study).areas)[1:]:
        screen.append(text(f"It is a project of {len(names)} areas: {listed(names, 30)}."))
    screen += [*titled("How the files were read", done.reading_notes), *titled("Notes", done.notes)]
    screen += titled("Warnings", [each for each in study.warnings if each not in (*done.notes, *done.reading_notes)])
    show(*screen, *titled("About the output", done.output_notes))
