"""`china2 classify`: the impact at one place, from its levels."""

from __future__ import annotations

from typing import Annotated

import typer

from china2 import api
from china2.cli.options import Json, KnowledgeFolders, PolicyName, command_app, open_knowledge
from china2.cli.output import show, show_json
from china2.report.text.result import classification_screen, findings_list

app = command_app()


@app.command()
def classify(
    predicted: Annotated[
        float, typer.Option("--predicted", "--build", metavar="DBA", help="The level with the project built.")
    ],
    existing: Annotated[float | None, typer.Option(metavar="DBA", help="The level today.")] = None,
    criterion: Annotated[float | None, typer.Option(metavar="DBA", help="In place of the policy's.")] = None,
    category: Annotated[
        str | None,
        typer.Option("--category", "--land-use", metavar="A-G|USE", help="A letter, or a land use such as church."),
    ] = None,
    interior_reduction: Annotated[
        float | None, typer.Option(metavar="DB", help="What the building takes off, for category D.")
    ] = None,
    policy: PolicyName = None,
    knowledge: KnowledgeFolders = None,
    as_json: Json = False,
) -> None:
    """Classify the impact at one place from its levels."""
    receptor = api.classify(
        predicted=predicted,
        existing=existing,
        category=category,
        criterion=criterion,
        interior_reduction=interior_reduction,
        policy=policy or api.DEFAULT_POLICY,
        knowledge=open_knowledge(knowledge),
    )
    if as_json:
        show_json(receptor.to_json())
    else:
        show(classification_screen(receptor), *([findings_list(receptor.findings)] if receptor.findings else []))
