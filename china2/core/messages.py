"""Message catalogs: the sentences and settings of a knowledge file, by dotted key."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Any

from china2.core.knowledge import Knowledge
from china2_engine.errors import LanguageError
from china2_engine.templates import Template

_template = cache(Template)


@dataclass(frozen=True)
class Messages:
    """One file's entries, such as those of "report.yaml"."""

    knowledge: Knowledge
    file: str

    def __getitem__(self, key: str) -> Any:
        entry = self.knowledge.data(self.file)
        for step in key.split("."):
            entry = entry[step]
        return entry

    def __call__(self, key: str, /, **values: Any) -> str:
        """A sentence with its slots filled, as in a rule's `because`."""
        try:
            template = _template(str(self[key]))
        except LanguageError as error:
            raise self.knowledge.error(self.file, key.split("."), error.cause, error.remedy) from None
        if not values.keys() >= set(template.variables):
            slots = ", ".join(f"{{{name}}}" for name in values) or "no braces"
            cause = "this has a blank that cannot be filled in"
            raise self.knowledge.error(self.file, key.split("."), cause, f"Use {slots}.")
        return template.value(values)

    def number(self, key: str) -> float:
        """A size to draw by, which the file may give as a shared figure's $NAME."""
        value = self.knowledge.figures.get(str(self[key]).removeprefix("$"), self[key])
        if isinstance(value, str) or not 0 < value < 1000:
            remedy = "Give a number above 0 and below 1,000."
            raise self.knowledge.error(self.file, key.split("."), f"{value} is out of range", remedy)
        return float(value)
