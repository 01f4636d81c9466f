"""Where commands print: answers on standard output, errors and progress on standard error."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from rich.console import Console, RenderableType

from china2.core.errors import WriteError
from china2.report.text.blocks import SCREEN_WIDTH, as_plain_text, printable, text


def show(*renderables: RenderableType) -> None:
    """Print a screen: in color on a terminal, as plain lines anywhere else."""
    console = Console(markup=False, emoji=False, highlight=False)
    if not console.is_terminal:
        sys.stdout.write(as_plain_text(*renderables) + "\n")
        sys.stdout.flush()
        return
    console.width = min(console.width, SCREEN_WIDTH)
    for renderable in renderables:
        console.print(renderable)


def show_json(data: Any) -> None:
    """Print one JSON value on one line."""
    sys.stdout.write(json.dumps(data, allow_nan=False) + "\n")
    sys.stdout.flush()


def complain(message: str) -> None:
    """Print an error, unwrapped so that a file's name stays in one piece."""
    sys.stderr.write(printable(message) + "\n")


@contextmanager
def answering_anyway(answer: Callable[[Any], None]) -> Iterator[None]:
    """Show a result whose file could not be written, before the error that says so."""
    try:
        yield
    except WriteError as error:
        if error.result is not None:
            answer(error.result)
        raise


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """Yield a function that shows what is being worked on. It shows nothing unless a terminal is watching."""
    console = Console(stderr=True, markup=False, emoji=False, highlight=False)
    if not console.is_terminal:
        yield lambda _: None
        return
    with console.status(text("Working")) as status:
        yield lambda doing: status.update(text(doing))
