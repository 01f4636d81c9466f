"""The entry point. A command is the function of its name, or a method in the registry, imported only when run."""

from __future__ import annotations

import errno
import gc
import importlib
import os
import sys
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer
from typer.core import TyperGroup

from china2.core.errors import InputError, suggest
from china2.core.gc_pause import collector_eased
from china2_engine import RuleError

JOBS = ("consult", "classify", "predict", "design", "audit", "report", "distances", "convert", "tutor")
LISTINGS = ("rules", "policies", "examples", "schema")
_SHARED_MODULES = {"classify": "predict", "policies": "listings", "examples": "listings", "schema": "listings"}
"""Any other command has a module of its own name."""
BAD_INPUT = 2
INTERRUPTED = 130
_NO_ROOM = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)


class Commands(TyperGroup):
    """Loads commands lazily, makes `consult` the default, and turns bad input into a message and status 2."""

    def list_commands(self, ctx: Any) -> list[str]:
        from china2 import api  # It loads pydantic, which --version does not need.

        return [*JOBS, *dict.fromkeys(command.split()[0] for command in api.all_methods()), *LISTINGS]

    def _is_command(self, word: str) -> bool:
        return word in (*JOBS, *LISTINGS) or (not word.startswith("-") and word in self.list_commands(None))

    def get_command(self, ctx: Any, cmd_name: str, following: str = "") -> Any:
        if cmd_name in (*JOBS, *LISTINGS):
            module, app = (
                importlib.import_module(f"china2.cli.{_SHARED_MODULES.get(cmd_name, cmd_name)}"),
                command_app(),
            )
            app.command()(getattr(module, cmd_name))
        elif self._is_command(cmd_name):
            app = importlib.import_module("china2.cli.methods").method_app(cmd_name, following)
        else:
            return None
        command = typer.main.get_command(app)
        command.name = cmd_name
        return command

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if not args or (_for_consult(args[0]) and not self._is_command(args[0])):
            args = ["consult", *args]
        return super().parse_args(ctx, args)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if not self._is_command(args[0]):
            remedy = suggest(args[0], self.list_commands(ctx))
            raise InputError(f'"{args[0]}" is neither a command nor a file', remedy=remedy)
        return args[0], self.get_command(ctx, *args[:2]), args[1:]

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        """The highway job first, then every method under one heading."""
        names = self.list_commands(ctx)
        width = formatter.width - 6 - max(map(len, names))
        methods = [name for name in names if name not in (*JOBS, *LISTINGS)]
        for heading, listed in (("Highway noise", JOBS), ("Other methods", methods), ("Reference", LISTINGS)):
            with formatter.section(heading):
                formatter.write_dl([(name, self.get_command(ctx, name).get_short_help_str(width)) for name in listed])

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
    if word in ("--help", "-h", "--version"):
        return False
    return word.startswith("-") or any(mark in word for mark in "./\\") or Path(word[:255]).exists()


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"china2 {version('china2')}")
        raise typer.Exit


def command_app(**settings: Any) -> typer.Typer:
    """An application with plain help and plain errors."""
    return typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False, **settings)


app = command_app(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})


@app.callback()
def china2(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Predict highway noise, classify its impacts, design the best wall and say why.

    With no command, china2 opens a consultation.
    """


def main() -> None:
    """Run the command line. A terminal that cannot show a character gets a stand-in for it, not a crash."""
    os.environ.setdefault("OPENPYXL_LXML", "False")  # Through lxml, a full disk prints a traceback of its own.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # No matrix here is large, and idle BLAS threads spin.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    try:
        try:
            with collector_eased():
                app(prog_name="china2")
        finally:
            gc.freeze()  # Or Python, as it ends, searches every loaded library for cycles.
            if sys.stdout is not None:
                sys.stdout.flush()
    except MemoryError:
        _give_up("There is too little memory for this job. Close other programs, or split the study.")
    except OSError as error:
        if error.errno not in _NO_ROOM:
            raise
        _give_up(f"The output cannot be written ({str(error.strerror).lower()}). Check that its disk has room.")


def _give_up(message: str) -> NoReturn:
    """End in one line. Standard output is let go of, or Python would fail again when it flushes that on exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    sys.stderr.write(f"{message}\n")
    sys.exit(BAD_INPUT)
