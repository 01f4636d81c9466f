"""What `predict`, `design` and `audit` share when their study is a project."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import typer
from rich.console import RenderableType

from china2 import api
from china2.cli.main import BAD_INPUT
from china2.cli.output import complain, show, show_json
from china2.core.knowledge import Knowledge
from china2.judging.results import Result
from china2.projects.results import AreaResult, ProjectResult
from china2.report.text.blocks import text
from china2.report.text.project import project_screen


def answer(
    result: ProjectResult,
    detail: Callable[[Result], Sequence[RenderableType]],
    *after: str,
    as_json: bool,
    in_full: bool,
    pooled: Callable[[], Result] | None = None,
    **keys: str,
) -> None:
    """Print a project's result. `pooled` is the job on its files as one study, and `keys` are added to the JSON.

    Files whose areas were only inferred have always given that study's JSON keys, so those are printed too.
    """
    if not as_json:
        show(*project_screen(result, detail, in_full), *map(text, after))
    elif pooled and result.project.study.irregularities.areas_inferred:
        show_json(keys | result.to_json() | pooled().to_json() | {"project_findings": result.to_json()["findings"]})
    else:
        show_json(keys | result.to_json())


def exit_if_incomplete(result: ProjectResult) -> None:
    """An area with no result is bad input, though the others have been printed."""
    errors = [(each.id, area) for each in result.alternatives for area in each.areas if area.error]
    for name, area in () if result.interrupted else errors:
        complain(f"{name}, area {area.id}: {area.error}")
    if errors and not result.interrupted:
        raise typer.Exit(BAD_INPUT)


def with_spectra(result: ProjectResult, receptors: Sequence[str], knowledge: Knowledge) -> ProjectResult:
    """The result with the octave bands at these receptors, each in its own area."""

    def of(area: AreaResult) -> AreaResult:
        if area.result is None:
            return area
        own = [name for name in receptors if any(each.id == name for each in area.result.receptors)]
        return replace(area, result=api.with_spectra(area.result, *own, knowledge=knowledge))

    alternatives = (replace(each, areas=tuple(map(of, each.areas))) for each in result.alternatives)
    return replace(result, alternatives=tuple(alternatives))
