"""YAML laid out for people and for diffs: a line for each point and each receptor.

PyYAML's emitter cannot be told which collections to keep on one line without a node for every number, which is slow
for 200,000 points. It still decides which texts need quotes.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

_RESOLVER = yaml.resolver.Resolver()
_SAFE = re.compile(r"[^\W\d][\w ./()+-]*(?<! )")
_ONE_LINE_EACH = frozenset({"receptors"})
_WIDEST = 100


def yaml_text(data: Mapping[str, Any]) -> str:
    """A mapping of plain data as the text of a file."""
    return "".join(f"{line}\n" for line in _block(data))


def _block(mapping: Mapping[str, Any]) -> Iterator[str]:
    for key, value in mapping.items():
        name = _inline(key)
        if isinstance(value, Mapping) and not _fits_a_line(value):
            yield f"{name}:"
            yield from (f"  {line}" for line in _block(value))
        elif isinstance(value, list | tuple) and not _fits_a_line(value):
            yield f"{name}:"
            for item in value:
                if isinstance(item, Mapping) and key not in _ONE_LINE_EACH and not _fits_a_line(item):
                    yield from (f"  {' ' if index else '-'} {line}" for index, line in enumerate(_block(item)))
                else:
                    yield f"  - {_inline(item)}"
        else:
            yield f"{name}: {_inline(value)}"


def _fits_a_line(value: Mapping[str, Any] | list[Any] | tuple[Any, ...]) -> bool:
    """A list of numbers always does. Other collections do if they are flat and short."""
    items = list(value.values() if isinstance(value, Mapping) else value)
    if all(isinstance(item, int | float) for item in items) and not isinstance(value, Mapping):
        return True
    return not any(isinstance(item, Mapping | list | tuple) for item in items) and len(_inline(value)) <= _WIDEST


def _inline(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        text = repr(float(value)).removesuffix(".0")
        return text.replace("e", ".0e") if "e" in text and "." not in text else text
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_inline(key)}: {_inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_inline, value)) + "]"
    return "null" if value is None else _text(str(value))


def _text(text: str) -> str:
    """A text, in quotes unless every YAML reader would take it as it stands."""
    if _SAFE.fullmatch(text) and _RESOLVER.resolve(yaml.ScalarNode, text, (True, False)).endswith(":str"):  # type: ignore[no-untyped-call]
        return text
    text = text.encode("utf-8", errors="replace").decode()
    return yaml.safe_dump(text, default_style='"', allow_unicode=text.isprintable(), width=float("inf")).rstrip("\n")
