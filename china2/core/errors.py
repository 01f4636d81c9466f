"""The exception raised for bad input."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from china2_engine.errors import suggestion


class InputError(ValueError):
    """An input error. It names the file, the place in it, the cause and a remedy."""

    def __init__(self, cause: str, *, file: Path | str | None = None, place: str | None = None, remedy: str = ""):
        self.cause = cause
        self.file = None if file is None else str(file)
        self.place = place
        self.remedy = remedy
        where = ", ".join(part for part in (self.file, place) if part)
        sentence = cause if cause.endswith((".", "?")) else f"{cause}."
        super().__init__(" ".join(part for part in (where and f"{where}:", sentence, remedy) if part))


class WriteError(InputError):
    """A file that could not be written. `result` is the answer that was reached before that, if there is one."""

    result: Any = None


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest known one, or failing that the first of them all."""
    names = list({name.lower(): name for name in known}.values())
    listing = f"Use one of: {', '.join(names[:20])}{', …' if len(names) > 20 else ''}." if names else ""
    return listing and suggestion(word, names, listing)
