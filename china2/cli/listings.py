"""`china2 policies`, `examples` and `schema`: what comes with the program, to list, read or copy out."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Annotated

import typer

from china2 import api
from china2.cli import options
from china2.cli.output import complain, show, show_json
from china2.core.errors import InputError, suggest
from china2.core.files import keeping_old, read_text, write_text
from china2.judging.results import plain
from china2.report.text.blocks import table, text
from china2.report.text.policy import policy_list, policy_screen
from china2.report.text.result import findings_list


def policies(
    name: Annotated[str | None, typer.Argument(metavar="[NAME|FILE]", help="The policy to read.")] = None,
    policy: options.PolicyName = None,
    out: Annotated[Path | None, typer.Option("--out", metavar="FILE", help="Write it as a file to edit.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Allow --out to replace a file.")] = False,
    as_json: options.Json = False,
    folders: options.KnowledgeFolders = None,
) -> None:
    """List the policies, read one in English, or write one out as the start of your own."""
    knowledge = options.open_knowledge(folders)
    if name is not None and policy is not None:
        raise InputError("a policy was named twice", remedy="Give NAME or --policy, not both.")
    chosen = policy if name is None else name
    if chosen is None:
        if out is not None:
            raise InputError("no policy was named", place="--out", remedy="Try: china2 policies typical --out FILE")
        presets = [api.load_policy(each, knowledge=knowledge) for each in api.preset_names(knowledge)]
        return show_json([each.model_dump(mode="json") for each in presets]) if as_json else show(policy_list(presets))
    read = api.load_policy(chosen, knowledge=knowledge)
    if out is not None:
        if out.suffix.lower() not in (".yaml", ".yml"):
            raise InputError("a policy is written as YAML", file=out, remedy="End the name with .yaml.")
        if os.path.lexists(out) and not force:
            raise InputError("this file exists already", file=out, remedy="Choose another name, or add --force.")
        _write(out, api.policy_yaml(read, knowledge))
        if not as_json:
            return show(text(f"Wrote {read.name} to {out}. Edit it, then name it with --policy."))
    findings = api.check_policy(read, knowledge=knowledge)
    if as_json:
        return show_json({**read.model_dump(mode="json"), "assumed": read.assumed, "findings": plain(findings)})
    return show(policy_screen(read), *([text(""), findings_list(findings)] if findings else []))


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
        _write(out, read_text(found[name][2]))
    if as_json:
        show_json(listing)
    elif name is None:
        hint = "\nRun one with china2 COMMAND --example NAME. Copy one with china2 examples NAME --out FILE."
        hint += "" if tables else "\nchina2 examples --tables lists those for the field and haul commands."
        rows = (list(each.values()) for each in listing)
        show(table(("Example", "Command", "What it shows"), rows), text(hint, "dim"))
    elif out is None:
        typer.echo(read_text(found[name][2]), nl=False)
    else:
        show(text(f"Wrote {out}."))


def _write(path: Path, content: str) -> None:
    with keeping_old(path) as kept:
        write_text(path, content)
    for note in kept:
        complain(note)


def _description(path: Path) -> str:
    """An example describes itself in the comment on its first line."""
    first = read_text(path).partition("\n")[0]
    return first.lstrip("# ") if first.startswith("#") else ""


def schema(
    kind: Annotated[
        str, typer.Argument(metavar="[result|COMMAND|study|policy|waivers]", show_default=False)
    ] = "result",
    as_json: options.Json = False,
) -> None:
    """Print the JSON Schema of a result, or of a study, policy or waivers file."""
    typer.echo(json.dumps(api.schema(kind), indent=None if as_json else 2))
