"""Document: a user's data with the source location of each part, for error messages."""

from __future__ import annotations

import copy
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from china2.core.errors import InputError
from china2_engine.yaml_file import Entries, Sequence

if TYPE_CHECKING:
    from china2.tables.table import Row

KeyPath = tuple[str | int, ...]
"""Keys, and positions in lists counted from 0, from the top of a document down to one value."""


class RowEntry(dict[str, Any]):
    """A mapping that was made from a row of a table. Errors in it point to that row."""

    __slots__ = ("row",)
    row: Row


def plain_key(key: object) -> str:
    """A key or a word without the differences that do not matter: "Heavy Truck" is heavy_truck."""
    return re.sub(r"[\s_-]+", "_", str(key).strip().lower())


def key_in(mapping: Mapping[Any, Any], name: str) -> Any:
    """The key of `mapping` that is `name`, however it was typed; `name` itself if there is none."""
    if name in mapping:
        return name
    wanted = plain_key(name)
    return next((key for key in mapping if plain_key(key) == wanted), name)


@dataclass(frozen=True)
class Document:
    """Plain data and the file it came from. Data from `read_yaml`, or any part of it, also knows its lines."""

    data: Any
    file: Path | None = None
    place: tuple[str, int | None] = ("", None)
    """For a part of a larger document: its name there, as in `scenarios[Alt 1]`, and its line."""

    def at(self, path: KeyPath) -> Document:
        """A part, as a document whose errors still name their place in the whole."""
        node, names = self.data, self.place[0]
        for step in path:
            step, node = _descend(node, step)
            names += _named(node, step)
        return Document(node, self.file, (names, self.line(path)))

    def only(self, *names: str) -> Document:
        """A copy with only these keys at the top."""
        data = copy.copy(self.data) if isinstance(self.data, dict) else dict(self.data)
        for key in [key for key in data if plain_key(key) not in names]:
            del data[key]
        return Document(data, self.file, self.place)

    def get(self, name: str) -> Any:
        """The value of a key at the top, however the key was typed."""
        return self.data.get(key_in(self.data, name)) if isinstance(self.data, Mapping) else None

    def with_value(self, name: str, value: Any) -> Document:
        """A copy in which one key at the top has another value."""
        data = copy.copy(self.data) if isinstance(self.data, dict) else dict(self.data)
        data[key_in(data, name)] = value
        return Document(data, self.file, self.place)

    def line(self, path: KeyPath) -> int | None:
        """The line of a value, or of the nearest thing around it that was written."""
        node, line = self.data, self.place[1]
        for step in path:
            step, child = _descend(node, step)
            if isinstance(node, Entries) and step in node:
                line = node.lines.get(str(step), node.line)
            elif isinstance(node, Sequence):
                line = node.lines[step] if isinstance(step, int) and step < len(node) else node.line
            node = child
        return line

    def error(self, path: KeyPath, cause: str, remedy: str = "") -> InputError:
        """An error at one value, such as `site.yaml, line 9, receptors[R4].x: ...`."""
        node, names = self.data, self.place[0]
        for depth, step in enumerate(path):
            step, node = _descend(node, step)
            if isinstance(node, RowEntry):
                return node.row.error(str(path[-1]) if depth + 1 < len(path) else None, cause, remedy)
            names += _named(node, step)
        line = self.line(path)
        place = ", ".join(part for part in (line and f"line {line}", names.lstrip(".")) if part)
        return InputError(cause, file=self.file, place=place or None, remedy=remedy)


def _descend(node: Any, step: str | int) -> tuple[str | int, Any]:
    """The step as it was typed, and what it leads to."""
    if isinstance(node, Mapping) and step == 0:  # one item, written without its list
        return step, node
    if isinstance(node, Mapping):
        step = key_in(node, str(step))
        return step, node.get(step)
    if isinstance(node, list | tuple) and isinstance(step, int) and step < len(node):
        return step, node[step]
    return step, None


def _named(node: Any, step: str | int) -> str:
    return f"[{_label(node, step)}]" if isinstance(step, int) else f".{str(step)[:60]}"


def _label(item: Any, index: int) -> str:
    """An item's id, or else its place in its list, counted from 1."""
    name = item.get(key_in(item, "id")) if isinstance(item, Mapping) else None
    return str(name)[:60] if isinstance(name, str | int) and name != "" else f"#{index + 1}"
