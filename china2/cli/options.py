"""Arguments that several commands share."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.numerals import read_quantity
from china2.core.phrases import quoted

if TYPE_CHECKING:
    from china2.judging.results import Aim
    from china2.study.model import Study

StudyFiles = Annotated[
    list[Path] | None,
    typer.Argument(metavar="STUDY", help="A study file, or the files of another program that make up one study."),
]
Example = Annotated[str | None, typer.Option("--example", metavar="NAME", help="Use a built-in example.")]
PolicyName = Annotated[str | None, typer.Option("--policy", metavar="NAME|FILE", help="Judge under this policy.")]
Model = Annotated[
    str | None, typer.Option("--model", metavar="spectral|fhwa-1978", help="Compute levels with this model.")
]
Margin = Annotated[
    float | None, typer.Option("--margin", metavar="DB", help="Design with this much to spare on each reduction.")
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else, on standard output.")]
KnowledgeFolders = Annotated[
    list[Path] | None, typer.Option("--knowledge", metavar="DIR", help="Add or replace rules with those in DIR.")
]
Columns = Annotated[
    list[str] | None,
    typer.Option("--column", metavar='KEY="HEADER"', help='Map a key to a table column: build="2045 Leq".'),
]
FileUnits = Annotated[
    str | None, typer.Option("--units", metavar="us|metric", help="The units of a file that does not state them.")
]
TimeLimit = Annotated[float, typer.Option("--time-limit", metavar="S", help="Seconds to search for a proof.")]
Explain = Annotated[bool, typer.Option("--explain", help="Give the reasons, from the rules that fired.")]
EveryReceptor = Annotated[bool, typer.Option("--all", help="List every receptor, not only those that matter most.")]
Spectra = Annotated[
    list[str] | None, typer.Option("--spectrum", metavar="ID", help="Give the octave bands at this receptor.")
]
Force = Annotated[bool, typer.Option("--force", help="Allow an output to replace one of the inputs.")]
WaiverFile = Annotated[
    Path | None, typer.Option("--waivers", metavar="FILE", help="Waive the findings listed in FILE.")
]
Waive = Annotated[list[str] | None, typer.Option("--waive", metavar="RULE[:SUBJECT]=REASON", help="Waive a finding.")]
Areas = Annotated[list[str] | None, typer.Option("--area", metavar="NAME", help="Only this area of a project.")]
Scenarios = Annotated[
    list[str] | None, typer.Option("--scenario", metavar="NAME", help="Only this scenario of a project.")
]
AreaSource = Annotated[
    str | None,
    typer.Option("--areas", metavar="auto|column|FILE", help="Divide the study by its plan, its table or polygons."),
]
Jobs = Annotated[int | None, typer.Option("--jobs", metavar="N", min=1, help="Areas at a time. Default: one per core.")]


def in_areas(study: Study, source: str | None, knowledge: Knowledge) -> Study:
    """The study in the areas that `--areas` asks for."""
    from china2.api import with_areas

    return study if source is None else with_areas(study, source, knowledge=knowledge)


def waived(study: Study, file: Path | None, typed: Sequence[str] | None, knowledge: Knowledge) -> Study:
    """The study with the waivers of `--waivers` and `--waive`."""
    from china2.api import waive

    if file is not None:
        study = waive(study, file, knowledge=knowledge).replace(sources=(*study.sources, file))
    return waive(study, typed, knowledge=knowledge) if typed else study


def open_knowledge(folders: Sequence[Path] | None) -> Knowledge:
    """The knowledge that `--knowledge` asks for."""
    return Knowledge(tuple(folders or ()))


def chosen_aim(context: typer.Context) -> Aim:
    """The aim that `--aim` names or, without the flag, the study's own."""
    from china2.study.wishes import STUDY_AIM

    source = context.get_parameter_source("aim")
    return STUDY_AIM if source and source.name == "DEFAULT" else cast("Aim", context.params["aim"].lower())


def chosen_columns(choices: Sequence[str] | None) -> dict[str, str]:
    """The headers that `--column` names, by key."""
    chosen = {}
    for choice in choices or ():
        key, equals, header = choice.partition("=")
        if not equals:
            raise InputError(f'"{choice}" names no column', place="--column", remedy='Write it as build="2045 Leq".')
        chosen[key.strip().lower()] = header.strip().strip("\"'")
    return chosen


def open_study(
    files: Sequence[Path] | None,
    example: str | None,
    policy: str | None,
    knowledge: Knowledge,
    columns: Sequence[str] | None = None,
    units: str | None = None,
    keep_repeats: bool = False,
    model: str | None = None,
    margin: float | None = None,
) -> Study:
    """The study that a command's arguments name. With `keep_repeats`, a table may repeat an id."""
    from china2.api import load_example, load_study, with_settings

    if example and files:
        raise InputError("a study file and --example were both given", remedy="Give one or the other.")
    if example:
        study = load_example(example, policy=policy, knowledge=knowledge)
    elif files:
        chosen = chosen_columns(columns)
        study = load_study(
            *files, policy=policy, columns=chosen, units=units, keep_repeats=keep_repeats, knowledge=knowledge
        )
    else:
        raise InputError("no study was given", remedy="Name a study file, or try --example maple-street.")
    return with_settings(study, model=model, margin=margin)


def is_by_area(study: Study, names: Sequence[str], scenarios: Sequence[str], priced: bool) -> bool:
    """Whether to take a study area by area. A table that is given one wall's cost or face area is taken whole."""
    known = {(each.area or "").casefold() for each in study.receptors}
    one_wall = priced or any(it[:1].isdigit() and it.casefold() not in known for it in names)
    return study.is_project or bool(scenarios) or (study.names_areas and not one_wall)


def budget_in_dollars(typed: str | None) -> float | None:
    """The sum of `--budget`, such as $1,500,000."""
    if typed is None:
        return None
    if (quantity := read_quantity(typed)) is None or quantity.unit not in ("", "$"):
        raise InputError(f"{quoted(typed)} is not a sum of dollars", place="--budget", remedy="Write it as 1500000.")
    return quantity.value
