"""`china2 predict`: a study's levels and impacts."""

from __future__ import annotations

from china2 import api
from china2.cli import options
from china2.cli.output import progress, show, show_json
from china2.report.text.result import result_screen

app = options.command_app()


@app.command()
def predict(
    files: options.StudyFiles = None,
    example: options.Example = None,
    policy: options.PolicyName = None,
    every_receptor: options.EveryReceptor = False,
    explain: options.Explain = False,
    column: options.Columns = None,
    units: options.FileUnits = None,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Predict levels and impacts, and judge the study's own wall."""
    known = options.open_knowledge(knowledge)
    study = options.open_study(files, example, policy, known, column, units)
    with progress() as doing:
        doing("Predicting levels")
        result = api.predict(study, progress=doing, knowledge=known)
    if as_json:
        show_json(result.to_json())
    else:
        show(result_screen(result, every_receptor=every_receptor, explain=explain))
