"""The command of every method, made from its entry in the registry."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from inspect import Parameter, Signature
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperCommand

from china2 import api
from china2.cli import options
from china2.cli.main import command_app
from china2.cli.output import complain, show, show_json
from china2.core.errors import InputError, WriteError
from china2.core.files import check_room, keeping_old, protect_inputs
from china2.core.knowledge import Knowledge
from china2.methods.registry import WORK_SITE
from china2.report.pictures.canvas import chart_picture, picture_format, save
from china2.report.text.blocks import text
from china2.report.text.methods import method_screen

if TYPE_CHECKING:
    from china2.methods.registry import MethodSpec, Option
    from china2.methods.result import MethodResult
    from china2.study.model import Study

Plot = Annotated[Path | None, typer.Option("--plot", metavar="FILE", help="Draw the result, as PNG or SVG.")]
Example = Annotated[
    str | None, typer.Option("--example", metavar="[NAME]", help="Use this command's example, or the one named.")
]
Columns = Annotated[
    list[str] | None,
    typer.Option("--column", metavar='KEY="HEADER"', help='Map a key to a table column: level="LAeq".'),
]


class WithExample(TyperCommand):
    """A command whose `--example` needs no name."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        following = [*args[1:], "-"][: len(args)]
        pairs = zip(args, following, strict=True)
        named = [("--example", "") if word == "--example" and after[:1] == "-" else (word,) for word, after in pairs]
        return super().parse_args(ctx, [word for words in named for word in words])


def method_app(name: str, following: str = "") -> typer.Typer:
    """The command of one method, or of a group of them. Where `name` is both, the `following` word decides."""
    app, own = command_app(), api.all_methods().get(name)
    members = {key.split()[1]: each for key, each in api.all_methods().items() if key.startswith(f"{name} ")}
    if own and not any(following in (word, *each.aliases) for word, each in members.items()):
        others = "\n\n".join(f"china2 {each.command}: {each.help.splitlines()[0]}" for each in members.values())
        app.command(name, cls=WithExample, help=own.help, epilog=others or None)(_callback(own))
        return app
    for word, method in members.items():
        for spelling in (word, *method.aliases):
            app.command(spelling, cls=WithExample, help=method.help, hidden=spelling != word)(_callback(method))
        app.callback(help=method.group_help)(lambda: None)
    return app


def _callback(method: MethodSpec, act: Callable[[MethodSpec, dict[str, Any]], Any] | None = None) -> Any:
    """A function with the signature from which Typer makes the method's arguments and flags."""

    def run(**given: Any) -> Any:
        return (act or _run)(method, given)

    parameters = [
        Parameter(name, Parameter.KEYWORD_ONLY, annotation=kind, default=default)
        for name, kind, default in _parameters(method)
    ]
    run.__dict__["__signature__"] = Signature(parameters)
    run.__annotations__ = {each.name: each.annotation for each in parameters}
    return run


def _parameters(method: MethodSpec) -> Iterator[tuple[str, Any, object]]:
    if method.study:
        names, helps = zip(("STUDY", "A study"), *method.tables, strict=True)
        files = typer.Argument(metavar=" ".join(names), help=f"{', then '.join(helps)}.")
        yield "files", Annotated[list[Path] | None, files], None
    else:
        for name, words in method.tables:
            yield name.lower(), Annotated[Path | None, typer.Argument(metavar=name, help=words)], None
    for each in (*method.options, *method.output):
        yield each.name, Annotated[each.kind | None, typer.Option(metavar=each.metavar, help=each.help)], each.default
    shared = (
        ("units", options.FileUnits, None, method.units),
        ("example", Example, None, method.tables or method.study or method.example),
        ("plot", Plot, None, True),
        ("columns", Columns, None, method.tables),
        ("force", options.Force, False, method.output),
        ("knowledge", options.KnowledgeFolders, None, True),
        ("as_json", options.Json, False, True),
    )
    yield from ((name, kind, default) for name, kind, default, offered in shared if offered)


def result_for_report(method: MethodSpec, words: list[str], study: Study, knowledge: Sequence[Path]) -> MethodResult:
    """Run a method's arguments for a report, whose study and knowledge it shares. Nothing is printed or written."""

    def answer(method: MethodSpec, given: dict[str, Any]) -> Any:
        if any(given.get(name) for name in ("plot", "out", "as_json")):
            raise InputError(
                "an included method writes nothing of its own",
                place="--include",
                remedy="Leave out --plot, --out and --json.",
            )
        return _answer(method, given, options.open_knowledge([*knowledge, *(given["knowledge"] or ())]), study)

    app = command_app()
    app.command(cls=WithExample, help=method.help)(_callback(method, answer))
    command = typer.main.get_command(app)
    with command.make_context(f"china2 {method.command}", words) as context:
        result: MethodResult = command.invoke(context)
    return result


def _answer(method: MethodSpec, given: dict[str, Any], known: Knowledge, study: Study | None = None) -> Any:
    """Open the inputs, in `given` too, check the outputs, and run the method. `study` stands in for one not named."""
    if method.example and given["example"] is not None:
        given |= _with_example(method, given)
    if study and method.study and given["example"] is None and len(given["files"] or ()) == len(method.tables):
        inputs = [study, *(given["files"] or ())]
    else:
        inputs = _study_and_tables(method, given, known) if method.study else _tables(method, given, known)
    opened = [each.name for each in (*method.options, *method.output) if each.kind is Path and given[each.name]]
    given |= {name: options.open_study([given[name]], None, None, known) for name in opened}
    read = [*inputs, *(given[name] for name in opened)]
    sources = [path for each in read for path in ([each] if isinstance(each, Path) else each.sources)]
    _check_outputs(sources, given["plot"], given.get("out"), given.get("force", False))
    settings = {each.name: given[each.name] for each in method.options}
    if set(WORK_SITE) <= set(method.options) and given.get("example") is None:
        settings["study"] = settings["study"] or study
    if method.tables:
        settings["columns"] = options.chosen_columns(given["columns"])
    if method.units and not method.study:
        settings["units"] = given["units"]
    return method.run(*inputs, **settings, knowledge=known)


def _run(method: MethodSpec, given: dict[str, Any]) -> None:
    _check_together([each for each in method.output if each.default is None], given)
    known, plot = options.open_knowledge(given["knowledge"]), given["plot"]
    out = given["out"] = None if given.get("out") is None else Path(given["out"])
    result = _answer(method, given, known)
    made: list[str] = []
    try:
        if out is not None:
            with keeping_old(out) as kept:
                made.append(result.save(**{each.name: given[each.name] for each in method.output}, knowledge=known))
            for note in kept:
                complain(note)
        if plot is not None:
            save(chart_picture(result.chart()), plot)
            made.append(f"Drew {plot}.")
    except WriteError:
        _show(result, made, given["as_json"])
        raise
    _show(result, made, given["as_json"])


def _with_example(method: MethodSpec, given: dict[str, Any]) -> dict[str, Any]:
    """The arguments of a method that takes only options, with the example's values for those left unset."""
    if given["example"]:
        raise InputError(f"china2 {method.command} has one example", remedy="Give --example with no name.")
    unset = {each.name for each in method.options if given[each.name] == each.default}
    return given | {name: value for name, value in method.example if name in unset} | {"example": None}


def _show(result: Any, made: Sequence[str], as_json: bool) -> None:
    if as_json:
        show_json(result.to_json())
    else:
        show(method_screen(result), *([text(f"\n{' '.join(made)}")] if made else []))


def _tables(method: MethodSpec, given: dict[str, Any], knowledge: Knowledge) -> list[Any]:
    """The tables that the arguments name, or those of an example."""
    files, example = [given[name.lower()] for name, _ in method.tables], given.get("example")
    if example is not None and any(files):
        raise InputError("a table and --example were both given", remedy="Give one or the other.")
    if example is not None:
        implied = (each.example for each in method.options if each.example and given[each.name] is not None)
        return api.example_files(method, example or next(implied, ""), knowledge)
    if not all(files):
        cause = f"no {method.tables[files.index(None)][0]} table was given" if any(files) else "no table was given"
        raise InputError(cause, remedy=f"Name a CSV file or workbook, or try china2 {method.command} --example.")
    return files


def _study_and_tables(method: MethodSpec, given: dict[str, Any], knowledge: Knowledge) -> list[Any]:
    """A study, which may be several files, and any tables after it. Beside tables, --example names the study."""
    paths, example = list(given["files"] or ()), given["example"]
    if method.tables and not paths:
        paths, example = _tables(method, {name.lower(): None for name, _ in method.tables} | given, knowledge), None
    cut = max(len(paths) - len(method.tables), 0 if example else 1)
    return [options.open_study(paths[:cut], example, None, knowledge, units=given.get("units")), *paths[cut:]]


def _check_together(needed: Sequence[Option], given: dict[str, Any]) -> None:
    flags = {f"--{each.name.replace('_', '-')}": each for each in needed}
    missing = [f"{flag} {each.metavar}" for flag, each in flags.items() if given[each.name] is None]
    if 0 < len(missing) < len(flags):
        *first, last = flags
        raise InputError(f"{', '.join(first)} and {last} go together", remedy=f"Add {' and '.join(missing)}.")


def _check_outputs(inputs: Sequence[Path], plot: Path | None, out: Path | None, force: bool) -> None:
    """Refuse, before any work, a picture of no known format or an output that would replace an input."""
    if plot is not None:
        picture_format(plot)
    if out is not None and out.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("--out writes YAML", file=out, remedy="End the name in .yaml.")
    for output in filter(None, (plot, out)):
        if not force:
            protect_inputs(output, tuple(inputs))
        check_room(output)
