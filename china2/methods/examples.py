"""The example tables that come with the methods."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge


@dataclass(frozen=True)
class TableExample:
    """A table, and the command that reads it."""

    name: str
    command: str
    description: str
    path: Path


def table_examples(knowledge: Knowledge = BUILT_IN) -> dict[str, TableExample]:
    """Every example table, by name."""
    return {
        name: TableExample(name, entry["command"], entry["description"], knowledge.path(f"examples/field/{name}.csv"))
        for name, entry in knowledge.data("examples/field/index.yaml").items()
    }


def table_example(command: str, name: str = "", knowledge: Knowledge = BUILT_IN) -> TableExample:
    """One of a command's examples; with no name, its first."""
    own = {key: each for key, each in table_examples(knowledge).items() if each.command == command}
    found = own.get(name.strip().lower().replace("_", "-") or next(iter(own), ""))
    if found is None:
        raise InputError(f'china2 {command} has no example called "{name}"', remedy=suggest(name, own))
    return found
