"""Checks on the shape of one entry of a rule file, each failing with its file and line."""

import re
from collections.abc import Callable, Collection, Iterator
from pathlib import Path
from typing import Any, TypeVar

from china2_engine.errors import LanguageError, RuleError, suggestion
from china2_engine.facts import Value, plain_value
from china2_engine.templates import Template
from china2_engine.yaml_file import Entries, Sequence

_Built = TypeVar("_Built")
_WORD = re.compile(r"[^\W\d][\w.-]*")
QUOTE_COMMAS = "Inside { }, a text or expression that holds a comma must be in quotes."


class EntryReader:
    """Reads the parts of a rule or declaration, naming it in every error."""

    def __init__(self, file: Path, entry: Entries, title: str) -> None:
        self.file = file
        self.entry = entry
        self._title = title

    def error(self, line: int, cause: str, remedy: str) -> RuleError:
        return RuleError(self.file, line, f"In {self._title}: {cause}", remedy)

    def check_keys(self, entries: Entries, required: Collection[str], optional: Collection[str]) -> None:
        self._check_commas(entries)
        for key, line in entries.lines.items():
            if key not in required and key not in optional:
                raise self.error(line, f'"{key}" is not a known key.', suggestion(key, [*required, *optional]))
        for key in required:
            if entries.get(key) is None:
                raise self.error(entries.line, f'"{key}" is missing.', f"Give all of: {', '.join(required)}.")

    def text(self, entries: Entries, key: str) -> str:
        value = entries[key]
        if isinstance(value, bool) or not isinstance(value, str | int | float) or not str(value).strip():
            raise self.error(entries.lines[key], f'"{key}" must be a text.', "Write some words, in quotes.")
        return str(value).strip()

    def template(self, key: str) -> Template:
        return self.compiled(Template, self.text(self.entry, key), self.entry.lines[key])

    def compiled(self, build: Callable[[str], _Built], text: str, line: int) -> _Built:
        try:
            return build(text)
        except LanguageError as error:
            raise self.error(line, error.cause, error.remedy) from None

    def items(self, key: str) -> Iterator[tuple[Any, int]]:
        """Each item of the list under `key`, with its line."""
        value = self.entry[key]
        if not isinstance(value, Sequence):
            raise self.error(self.entry.lines[key], f'"{key}" must be a list.', 'Start each item with "- ".')
        return zip(value, value.lines, strict=True)

    def mapping(self, value: Any, line: int, what: str, remedy: str = "") -> Entries:
        if not isinstance(value, Entries):
            raise self.error(line, f"{what} must be a mapping.", remedy or "Write its keys and values as key: value.")
        return value

    def single(self, item: Any, line: int) -> tuple[str, Any]:
        """The one key and value of a premise or conclusion."""
        if not isinstance(item, Entries) or len(item) != 1:
            raise self.error(line, "Each item must have the form kind: {field: value}.", 'Give each its own "- ".')
        return next(iter(item.items()))

    def fields(self, kind: str, value: Any, line: int) -> Entries:
        """The fields written after a kind of fact; there may be none."""
        self.check_name(kind, line)
        if value is None:
            return Entries(line)
        if not isinstance(value, Entries):
            remedy = suggestion(kind, ("test", "let", "not", "ask"), f"Write {kind}: {{field: value}}.")
            raise self.error(line, f'"{kind}" must be followed by its fields.', remedy)
        self._check_commas(value)
        for name, name_line in value.lines.items():
            self.check_name(name, name_line)
        return value

    def _check_commas(self, entries: Entries) -> None:
        for key in entries.bare:
            raise self.error(entries.lines[key], f'"{key}" stands alone, with no colon or value.', QUOTE_COMMAS)

    def check_name(self, name: Any, line: int) -> None:
        if not isinstance(name, str) or not _WORD.fullmatch(name):
            raise self.error(line, f'"{name}" is not a name.', f"Use letters, digits and _. {QUOTE_COMMAS}")

    def literal(self, value: Any, line: int) -> Value:
        if isinstance(value, dict):
            raise self.error(line, "A field cannot hold a mapping.", "Put quotes around a text that starts with {.")
        try:
            return plain_value(value)
        except (TypeError, ValueError) as error:
            raise self.error(line, f"A value is not allowed: {error}.", "Write a plain value.") from None
