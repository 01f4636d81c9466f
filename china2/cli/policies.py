"""`china2 policies`: list the policies, read one, or write one out to edit."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Annotated

import typer

from china2.api import check_policy, load_policy, policy_yaml, preset_names
from china2.cli.options import Json, KnowledgeFolders, PolicyName, command_app, open_knowledge
from china2.cli.output import show, show_json
from china2.core.errors import InputError
from china2.core.files import write_text
from china2.core.knowledge import Knowledge
from china2.judging.results import plain
from china2.report.text.blocks import text
from china2.report.text.policy import policy_list, policy_screen
from china2.report.text.result import findings_list
from china2.study.policy import Policy

app = command_app()


@app.command()
def policies(
    name: Annotated[str | None, typer.Argument(metavar="[NAME|FILE]", help="The policy to read.")] = None,
    policy: PolicyName = None,
    out: Annotated[Path | None, typer.Option("--out", metavar="FILE", help="Write it as a file to edit.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Allow --out to replace a file.")] = False,
    as_json: Json = False,
    folders: KnowledgeFolders = None,
) -> None:
    """List the policies, read one in English, or write one out as the start of your own."""
    knowledge = open_knowledge(folders)
    if name is not None and policy is not None:
        raise InputError("a policy was named twice", remedy="Give NAME or --policy, not both.")
    chosen = policy if name is None else name
    if chosen is None:
        if out is not None:
            raise InputError("no policy was named", place="--out", remedy="Try: china2 policies typical --out FILE")
        _list(knowledge, as_json)
    elif out is None:
        _read(load_policy(chosen, knowledge=knowledge), knowledge, as_json)
    else:
        _write(load_policy(chosen, knowledge=knowledge), out, force, knowledge, as_json)


def _list(knowledge: Knowledge, as_json: bool) -> None:
    presets = [load_policy(name, knowledge=knowledge) for name in preset_names(knowledge)]
    if as_json:
        show_json([preset.model_dump(mode="json") for preset in presets])
    else:
        show(policy_list(presets))


def _read(policy: Policy, knowledge: Knowledge, as_json: bool) -> None:
    findings = check_policy(policy, knowledge=knowledge)
    if as_json:
        show_json({**policy.model_dump(mode="json"), "assumed": policy.assumed, "findings": plain(findings)})
    else:
        show(policy_screen(policy), *([text(""), findings_list(findings)] if findings else []))


def _write(policy: Policy, out: Path, force: bool, knowledge: Knowledge, as_json: bool) -> None:
    if out.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("a policy is written as YAML", file=out, remedy="End the name with .yaml.")
    if os.path.lexists(out) and not force:
        raise InputError("this file exists already", file=out, remedy="Choose another name, or add --force.")
    write_text(out, policy_yaml(policy, knowledge))
    if as_json:
        _read(policy, knowledge, as_json)
    else:
        show(text(f"Wrote {policy.name} to {out}. Edit it, then name it with --policy."))
