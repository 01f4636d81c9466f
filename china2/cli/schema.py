"""`china2 schema`: the JSON Schema of a result or of a file that is read."""

from __future__ import annotations

import json
from typing import Annotated

import typer

from china2 import api
from china2.cli.options import Json, command_app

app = command_app()


@app.command()
def schema(
    kind: Annotated[
        str, typer.Argument(metavar="[result|COMMAND|study|policy|waivers]", show_default=False)
    ] = "result",
    as_json: Json = False,
) -> None:
    """Print the JSON Schema of a result, or of a study, policy or waivers file."""
    typer.echo(json.dumps(api.schema(kind), indent=None if as_json else 2))
