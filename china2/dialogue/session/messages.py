"""The consultation's sentences and settings, which live in knowledge/language/consultation.yaml."""

from __future__ import annotations

from functools import cache
from typing import Any

from china2.core.knowledge import BUILT_IN, Knowledge
from china2_engine.templates import Template

FILE = "language/consultation.yaml"


class Wording:
    """Sentences by their dotted keys. A user's own file need hold only those that it changes."""

    def __init__(self, knowledge: Knowledge = BUILT_IN, file: str = FILE) -> None:
        self._entries = {**_flattened(BUILT_IN.data(file)), **_flattened(knowledge.data(file))}

    def __call__(self, key: str, /, **values: Any) -> str:
        """A sentence with its slots filled, as in a rule's `because`."""
        template = _template(str(self._entries[key]))
        return template.value({name: values[name] for name in template.variables})

    def setting(self, name: str) -> float:
        return float(self._entries[f"settings.{name}"])


def _flattened(groups: Any) -> dict[str, Any]:
    return {f"{group}.{name}": value for group, entries in (groups or {}).items() for name, value in entries.items()}


@cache
def _template(words: str) -> Template:
    return Template(words)
