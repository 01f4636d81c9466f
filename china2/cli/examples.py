"""`china2 examples`: the studies that come with the program."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from china2 import api
from china2.cli import options
from china2.cli.output import show, show_json
from china2.errors import InputError
from china2.files import read_text, write_text
from china2.report.text.blocks import table, text

app = options.command_app()


@app.command()
def examples(
    name: Annotated[str | None, typer.Argument(metavar="NAME", help="Print this example's study file.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Copy it here, to start a study from.")] = None,
    force: options.Force = False,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """List the built-in example studies, or copy one out."""
    known = options.open_knowledge(knowledge)
    if name is None and out is not None:
        raise InputError("--out needs the name of an example", remedy="Try china2 examples maple-street --out my.yaml.")
    files = known.files("examples") if name is None else {name: api.load_example(name, knowledge=known).sources[0]}
    listing = [{"name": each, "description": _description(path)} for each, path in files.items()]
    if name is not None and out is not None:
        if out.exists() and not force:
            raise InputError("this file exists already", file=out, remedy="Choose another name, or add --force.")
        write_text(out, read_text(files[name]))
    if as_json:
        show_json(listing)
    elif name is None:
        show(table(("Example", "What it shows"), ((each["name"], each["description"]) for each in listing)))
        show(text("\nRun one with china2 design --example NAME. Copy one with china2 examples NAME --out FILE.", "dim"))
    elif out is None:
        typer.echo(read_text(files[name]), nl=False)
    else:
        show(text(f"Wrote {out}."))


def _description(path: Path) -> str:
    """An example describes itself in the comment on its first line."""
    first = read_text(path).partition("\n")[0]
    return first.lstrip("# ") if first.startswith("#") else ""
