"""`china2 distances`: how far traffic noise reaches, for local officials."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from china2 import api
from china2.cli import options
from china2.cli.output import progress, show, show_json
from china2.report.text.distances import distances_screen


def distances(
    files: options.StudyFiles = None,
    out: Annotated[
        Path | None,
        typer.Option("--out", metavar="FILE", help="The table as .csv or .xlsx, or contours as .dxf, .gpkg or .shp."),
    ] = None,
    contours: Annotated[bool, typer.Option("--contours", help="Put the contour lines in the JSON too.")] = False,
    area: options.Areas = None,
    scenario: options.Scenarios = None,
    column: options.Columns = None,
    units: options.FileUnits = None,
    example: options.Example = None,
    policy: options.PolicyName = None,
    model: options.Model = None,
    knowledge_folders: options.KnowledgeFolders = None,
    force: options.Force = False,
    as_json: options.Json = False,
) -> None:
    """Find the distances and contours at which impacts start, for local officials."""
    knowledge = options.open_knowledge(knowledge_folders)
    study = options.open_study(files, example, policy, knowledge, column, units, model=model)
    with progress() as doing:
        found = api.distances(
            study,
            contours=contours,
            areas=area or (),
            scenarios=scenario or (),
            out=out,
            force=force,
            progress=doing,
            knowledge=knowledge,
        )
    if as_json:
        show_json(found.to_json())
    else:
        show(*distances_screen(found))
