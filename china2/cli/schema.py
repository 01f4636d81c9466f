"""`china2 schema`: the JSON Schema of a result or of a file that is read."""

from __future__ import annotations

import json
from typing import Annotated

import typer

from china2.cli.options import Json, command_app
from china2.core.errors import InputError, suggest

app = command_app()


@app.command()
def schema(
    kind: Annotated[str, typer.Argument(metavar="[result|audit|study|policy|waivers]", show_default=False)] = "result",
    as_json: Json = False,
) -> None:
    """Print the JSON Schema of a result, or of a study, policy or waivers file."""
    from china2.report.schemas import SCHEMAS

    if (make := SCHEMAS.get(kind.lower())) is None:
        raise InputError(f'There is no schema called "{kind}"', remedy=suggest(kind, SCHEMAS))
    typer.echo(json.dumps(make(), indent=None if as_json else 2))
