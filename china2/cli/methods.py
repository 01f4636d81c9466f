"""What the `field` commands and `haul` share: their table or example, their outputs, and their printing."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Protocol, TypeVar

import typer
from rich.console import RenderableType
from typer.core import TyperCommand

from china2.cli.output import show, show_json
from china2.core.errors import InputError
from china2.core.files import protect_inputs
from china2.core.knowledge import Knowledge
from china2.methods.examples import table_example
from china2.report.pictures.canvas import picture_format, save
from china2.report.text.blocks import text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Plot = Annotated[Path | None, typer.Option("--plot", metavar="FILE", help="Draw the result, as PNG or SVG.")]
Example = Annotated[
    str | None, typer.Option("--example", metavar="[NAME]", help="Use this command's example, or the one named.")
]
Columns = Annotated[
    list[str] | None,
    typer.Option("--column", metavar='KEY="HEADER"', help='Say which column of the table is meant: level="LAeq".'),
]


class _Printable(Protocol):
    def to_json(self) -> dict[str, Any]: ...


Answer = TypeVar("Answer", bound=_Printable)


class WithExample(TyperCommand):
    """A command whose `--example` needs no name."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        following = [*args[1:], "-"][: len(args)]
        pairs = zip(args, following, strict=True)
        named = [("--example", "") if word == "--example" and after[:1] == "-" else (word,) for word, after in pairs]
        return super().parse_args(ctx, [word for words in named for word in words])


def chosen_table(command: str, file: Path | None, example: str | None, knowledge: Knowledge) -> Path:
    """The table that a command's arguments name."""
    if example is not None and file is not None:
        raise InputError("a table and --example were both given", remedy="Give one or the other.")
    if example is not None:
        return table_example(command, example, knowledge).path
    if file is None:
        raise InputError(
            "no table was given", remedy=f"Name a CSV file or workbook, or try china2 {command} --example."
        )
    return file


def check_outputs(inputs: Sequence[Path], plot: Path | None, out: Path | None = None, force: bool = False) -> None:
    """Refuse, before any work, a picture of no known format or an output that would replace an input."""
    if plot is not None:
        picture_format(plot)
    if out is not None and out.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("--out writes YAML", file=out, remedy="End the name in .yaml.")
    for output in (plot, out):
        if output is not None and not force:
            protect_inputs(output, tuple(inputs))


def deliver(
    result: Answer,
    screen: Callable[[Answer], RenderableType],
    picture: Callable[[Answer], Figure],
    plot: Path | None,
    as_json: bool,
    written: str = "",
) -> None:
    """Draw a result if that was asked for, then print it. `written` tells of any other file that was made."""
    if plot is not None:
        save(picture(result), plot)
    if as_json:
        show_json(result.to_json())
        return
    files = " ".join(words for words in (written, plot and f"Drew {plot}.") if words)
    show(screen(result), *([text(f"\n{files}")] if files else []))
