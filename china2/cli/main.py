"""The entry point. Each command lives in the module of its name, imported only when it is run."""

from __future__ import annotations

import importlib
import sys
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from china2.core.errors import InputError, suggest
from china2_engine import RuleError

COMMANDS = (
    *("consult", "classify", "predict", "design", "audit", "report", "convert", "tutor", "field", "haul"),
    *("rules", "policies", "examples", "schema"),
)
BAD_INPUT = 2
INTERRUPTED = 130


class Commands(TyperGroup):
    """Loads commands lazily, makes `consult` the default, and turns bad input into a message and status 2."""

    def list_commands(self, ctx: Any) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        if cmd_name not in COMMANDS:
            return None
        command = typer.main.get_command(importlib.import_module(f"china2.cli.{cmd_name}").app)
        command.name = cmd_name
        return command

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if not args or (args[0] not in (*COMMANDS, "--help", "-h", "--version") and _for_consult(args[0])):
            args = ["consult", *args]
        return super().parse_args(ctx, args)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] not in COMMANDS:
            raise InputError(f'"{args[0]}" is neither a command nor a file', remedy=suggest(args[0], COMMANDS))
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        except (InputError, RuleError) as error:
            from china2.cli.output import complain

            complain(str(error))
            raise typer.Exit(BAD_INPUT) from None
        except KeyboardInterrupt:
            raise typer.Exit(INTERRUPTED) from None


def _for_consult(word: str) -> bool:
    """Whether the first argument is an option or a file, and not a mistyped command."""
    from pathlib import Path

    return word.startswith("-") or any(mark in word for mark in "./\\") or Path(word[:255]).exists()


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"china2 {version('china2')}")
        raise typer.Exit


app = typer.Typer(
    cls=Commands,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


@app.callback()
def china2(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Predict highway noise, classify its impacts, design the best wall and say why.

    With no command, china2 opens a consultation.
    """


def main() -> None:
    """Run the command line. A terminal that cannot show a character gets a stand-in for it, not a crash."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    app(prog_name="china2")
