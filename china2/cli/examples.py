"""`china2 examples`: the studies and tables that come with the program."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from china2 import api
from china2.cli import options
from china2.cli.output import show, show_json
from china2.core.errors import InputError, suggest
from china2.core.files import read_text, write_text
from china2.report.text.blocks import table, text

app = options.command_app()


@app.command()
def examples(
    name: Annotated[str | None, typer.Argument(metavar="NAME", help="Print this example's file.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Copy it here, to start a study from.")] = None,
    tables: Annotated[bool, typer.Option("--tables", help="List the tables for field and haul instead.")] = False,
    force: options.Force = False,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """List the built-in examples, or copy one out."""
    known = options.open_knowledge(knowledge)
    if name is None and out is not None:
        raise InputError("--out needs the name of an example", remedy="Try china2 examples maple-street --out my.yaml.")
    found = {each: ("design", _description(path), path) for each, path in known.files("examples").items()}
    found |= {each.name: (each.command, each.description, each.path) for each in api.table_examples(known).values()}
    if name is not None and name not in found:
        raise InputError(f'There is no example called "{name}"', remedy=suggest(name, found))
    listing = [
        {"name": each, "command": command, "description": words}
        for each, (command, words, _) in found.items()
        if name == each or (name is None and tables == (command != "design"))
    ]
    if name is not None and out is not None:
        if out.exists() and not force:
            raise InputError("this file exists already", file=out, remedy="Choose another name, or add --force.")
        write_text(out, read_text(found[name][2]))
    if as_json:
        show_json(listing)
    elif name is None:
        hint = "\nRun one with china2 COMMAND --example NAME. Copy one with china2 examples NAME --out FILE."
        hint += "" if tables else "\nchina2 examples --tables lists those for the field and haul commands."
        show(
            table(("Example", "Command", "What it shows"), (list(each.values()) for each in listing)), text(hint, "dim")
        )
    elif out is None:
        typer.echo(read_text(found[name][2]), nl=False)
    else:
        show(text(f"Wrote {out}."))


def _description(path: Path) -> str:
    """An example describes itself in the comment on its first line."""
    first = read_text(path).partition("\n")[0]
    return first.lstrip("# ") if first.startswith("#") else ""
