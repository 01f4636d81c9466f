"""`china2 field`: the methods for measurements."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from china2.cli import methods, options
from china2.core.errors import InputError
from china2.report.text import methods as screens

app = options.command_app()


@app.callback()
def field() -> None:
    """Reduce field measurements, and check the model against them."""


@app.command(cls=methods.WithExample)
def leq(
    log: Annotated[Path | None, typer.Argument(metavar="LOG", help="A meter's log.")] = None,
    into: Annotated[Path | None, typer.Option(metavar="STUDY", help="Make the Leq an existing level here.")] = None,
    receptor: Annotated[str | None, typer.Option(metavar="ID", help="The receptor that was measured.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the changed study here.")] = None,
    example: methods.Example = None,
    plot: methods.Plot = None,
    columns: methods.Columns = None,
    force: options.Force = False,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Work out the Leq and statistics of a meter's log.

    Columns: time, level, and optionally date and exclude (a reason, such as a dog).
    """
    from china2.methods.field.leq import field_leq
    from china2.report.pictures.field import leq_picture

    joining = {"--into STUDY": into, "--receptor ID": receptor, "--out FILE": out}
    if 0 < len(missing := [flag for flag, value in joining.items() if value is None]) < len(joining):
        raise InputError("--into, --receptor and --out go together", remedy=f"Add {' and '.join(missing)}.")
    known = options.open_knowledge(knowledge)
    table = methods.chosen_table("field leq", log, example, known)
    study = None if into is None else options.open_study([into], None, None, known)
    methods.check_outputs([table, *(study.sources if study else ())], plot, out, force)
    result, written = field_leq(table, columns=options.chosen_columns(columns), knowledge=known), ""
    if study is not None and receptor is not None and out is not None:
        from china2.formats.native.study_writer import write_study

        write_study(result.as_existing(study, receptor), out, knowledge=known)
        written = f"Wrote {out}, with this Leq as the existing level at {receptor}."
    methods.deliver(result, screens.leq_screen, leq_picture, plot, as_json, written)


@app.command(cls=methods.WithExample)
def insertion_loss(
    runs: Annotated[Path | None, typer.Argument(metavar="RUNS", help="Runs before and after the wall.")] = None,
    example: methods.Example = None,
    plot: methods.Plot = None,
    columns: methods.Columns = None,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Work out what a built wall gives.

    Columns: phase (before, equivalent or after), reference, receiver, and optionally ambient and run.
    """
    from china2.methods.field.insertion_loss import field_insertion_loss
    from china2.report.pictures.field import insertion_loss_picture

    known = options.open_knowledge(knowledge)
    table = methods.chosen_table("field insertion-loss", runs, example, known)
    methods.check_outputs([table], plot)
    result = field_insertion_loss(table, columns=options.chosen_columns(columns), knowledge=known)
    methods.deliver(result, screens.insertion_loss_screen, insertion_loss_picture, plot, as_json)


@app.command(cls=methods.WithExample)
def emissions(
    passbys: Annotated[Path | None, typer.Argument(metavar="PASSBYS", help="Levels of single vehicles.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="SET.yaml", help="Write the set, for a study to use.")] = None,
    units: options.FileUnits = None,
    example: methods.Example = None,
    plot: methods.Plot = None,
    columns: methods.Columns = None,
    force: options.Force = False,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Fit emission curves to pass-bys.

    Columns: class, speed, level (the greatest, at 15 m or at distance), and for group means count and sigma.
    """
    from china2.methods.field.emissions import field_emissions
    from china2.report.pictures.field import emissions_picture

    known = options.open_knowledge(knowledge)
    table = methods.chosen_table("field emissions", passbys, example, known)
    methods.check_outputs([table], plot, out, force)
    result, written = field_emissions(table, units=units, columns=options.chosen_columns(columns), knowledge=known), ""
    if out is not None:
        result.write(out)
        written = f'Wrote {out}. A study beside it can say "emissions: {out.name}".'
    methods.deliver(result, screens.emissions_screen, emissions_picture, plot, as_json, written)


@app.command(cls=methods.WithExample)
def ldn(
    hours: Annotated[Path | None, typer.Argument(metavar="HOURS", help="A row for each hour of a day.")] = None,
    peak_level: Annotated[float | None, typer.Option(metavar="L", help="The busiest hour's level, in dBA.")] = None,
    aircraft: Annotated[float | None, typer.Option(metavar="LDN", help="The aircraft's Ldn at this place.")] = None,
    example: methods.Example = None,
    plot: methods.Plot = None,
    columns: methods.Columns = None,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Work out the day-night level, alone or beside aircraft.

    Columns: hour, and either level, or volume with --peak-level.
    """
    from china2.methods.field.ldn import field_ldn
    from china2.report.pictures.field import ldn_picture

    known, chosen = options.open_knowledge(knowledge), options.chosen_columns(columns)
    if example == "" and peak_level is not None:
        example = "ldn-volumes"
    table = methods.chosen_table("field ldn", hours, example, known)
    methods.check_outputs([table], plot)
    result = field_ldn(table, peak_level=peak_level, aircraft=aircraft, columns=chosen, knowledge=known)
    methods.deliver(result, screens.ldn_screen, ldn_picture, plot, as_json)


@app.command(cls=methods.WithExample)
def validate(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="STUDY MEASURED", help="A study, then a table of measured levels.")
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the calibrated study here.")] = None,
    calibrate: Annotated[bool, typer.Option(help="With --no-calibrate, --out only adds the measurements.")] = True,
    example: methods.Example = None,
    units: options.FileUnits = None,
    plot: methods.Plot = None,
    columns: methods.Columns = None,
    force: options.Force = False,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Check a study's levels against measurements.

    Columns: receptor and level. A study that holds its own measurements needs no table. With a table and
    --example NAME, the example is the study.
    """
    from china2.methods.field.validate import field_validate
    from china2.report.pictures.field import validation_picture

    known, paths = options.open_knowledge(knowledge), list(files or ())
    if not paths:
        measured = methods.chosen_table("field validate", None, example, known)
        paths, example = [measured.with_suffix(".yaml"), measured], None
    table = paths.pop() if example or len(paths) > 1 else None
    study = options.open_study(paths, example, None, known, units=units)
    methods.check_outputs([*study.sources, *([table] if table else [])], plot, out, force)
    result, written = field_validate(study, table, columns=options.chosen_columns(columns), knowledge=known), ""
    if out is not None:
        from china2.formats.native.study_writer import write_study

        write_study(result.calibrated() if calibrate else result.study, out, knowledge=known)
        written = f"Wrote {out}, {'calibrated and ' if calibrate else ''}with the measurements."
    methods.deliver(
        result,
        lambda _: screens.validation_screen(result, result.reading_notes),
        validation_picture,
        plot,
        as_json,
        written,
    )
