"""The one error that bad input raises."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from pathlib import Path


class InputError(ValueError):
    """Something the user gave cannot be used. It names the file, the place in it, the cause and a remedy."""

    def __init__(self, cause: str, *, file: Path | str | None = None, place: str | None = None, remedy: str = ""):
        self.cause = cause
        self.file = None if file is None else str(file)
        self.place = place
        self.remedy = remedy
        where = ", ".join(part for part in (self.file, place) if part)
        sentence = cause if cause.endswith((".", "?")) else f"{cause}."
        super().__init__(" ".join(part for part in (where and f"{where}:", sentence, remedy) if part))


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest known one, or failing that the first of them all."""
    by_lower = {name.lower(): name for name in known}
    nearest = difflib.get_close_matches(word.lower(), by_lower, n=1)
    if nearest:
        return f'Did you mean "{by_lower[nearest[0]]}"?'
    names = list(by_lower.values())
    return f"Use one of: {', '.join(names[:20])}{', …' if len(names) > 20 else ''}." if names else ""
