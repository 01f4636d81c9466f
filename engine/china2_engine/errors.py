"""Exceptions for invalid rules."""

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path


class RuleError(Exception):
    """A rule that cannot be read or run: where it is, what is wrong and how to fix it."""

    def __init__(self, file: Path, line: int | None, cause: str, remedy: str) -> None:
        super().__init__(file, line, cause, remedy)
        self.file = file
        self.line = line
        self.cause = cause
        self.remedy = remedy

    def __str__(self) -> str:
        place = f"{self.file}, line {self.line}" if self.line else str(self.file)
        return f"{place}: {self.cause} {self.remedy}"


class LanguageError(Exception):
    """A fault in an expression or a text, raised by code that does not know which file it came from."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause = cause
        self.remedy = remedy


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that this one is most like, whatever its case, if any is close."""
    by_lower = {name.lower(): name for name in known}
    return next((by_lower[name] for name in get_close_matches(word.lower(), by_lower, n=1)), None)


def suggestion(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """A remedy for an unknown word: the nearest known one, or else `otherwise`, or else all of them."""
    names = sorted(known)
    if (name := nearest(word, names)) is not None:
        return f'Did you mean "{name}"?'
    return otherwise or f"Use one of: {', '.join(names)}."
