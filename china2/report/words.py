"""A report's own statements, from knowledge/report.yaml."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge

FILE = "report.yaml"


@dataclass(frozen=True)
class Words:
    """Entries by dotted key. A user's file need hold only those that it changes."""

    knowledge: Knowledge = BUILT_IN

    def __call__(self, key: str, **values: object) -> str:
        """A sentence with its blanks filled in."""
        try:
            return str(self._entry(key, str).format(**values))
        except (AttributeError, LookupError, TypeError, ValueError) as error:
            if isinstance(error, InputError):
                raise
            blanks = ", ".join(f"{{{name}}}" for name in values) or "no braces"
            raise self._error(key, "this has a blank that cannot be filled in", f"Use {blanks}.") from None

    def sentences(self, key: str) -> list[str]:
        return [str(each) for each in self._entry(key, list)]

    def pairs(self, key: str) -> list[tuple[str, str]]:
        return [(str(name), str(words)) for name, words in self._entry(key, dict).items()]

    def number(self, key: str) -> float:
        if not 0 < (value := float(self._entry(key, (int, float)))) < 1000:
            raise self._error(key, f"{value:g} is out of range", "Give a number above 0 and below 1,000.")
        return value

    def _entry(self, key: str, kind: type | tuple[type, ...]) -> Any:
        for knowledge in (self.knowledge, BUILT_IN):
            entry = knowledge.data(FILE)
            for part in key.split("."):
                entry = entry.get(part) if isinstance(entry, dict) else None
            if entry is not None:
                break
        if not isinstance(entry, kind):
            raise self._error(key, "this is the wrong kind of entry", "Lay it out as the built-in report.yaml does.")
        return entry

    def _error(self, key: str, cause: str, remedy: str) -> InputError:
        return InputError(cause, file=self.knowledge.path(FILE), place=key, remedy=remedy)
