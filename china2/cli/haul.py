"""`china2 haul`: compare construction hauling plans."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from china2.cli import methods, options

app = options.command_app()


@app.command(cls=methods.WithExample)
def haul(
    links: Annotated[Path | None, typer.Argument(metavar="LINKS", help="A row for each link of each plan.")] = None,
    reference_weeks: Annotated[
        float | None, typer.Option(metavar="N", help="Average each haul over this long, and not seven working years.")
    ] = None,
    example: methods.Example = None,
    plot: methods.Plot = None,
    columns: methods.Columns = None,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Compare construction hauling plans by their noise.

    Columns: scenario, link, speed (mph), trucks (an hour), weeks, then dwellings_D and base_D for D = 25, 50, 100, 200
    and 400 ft. In place of base levels, give the usual autos, medium_trucks and heavy_trucks an hour.
    """
    from china2.methods.hauling.haul import haul as compare
    from china2.report.pictures.haul import haul_picture
    from china2.report.text.methods import haul_screen

    known = options.open_knowledge(knowledge)
    table = methods.chosen_table("haul", links, example, known)
    methods.check_outputs([table], plot)
    result = compare(table, reference_weeks=reference_weeks, columns=options.chosen_columns(columns), knowledge=known)
    methods.deliver(result, haul_screen, haul_picture, plot, as_json)
