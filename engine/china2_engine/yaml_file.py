"""Read a rule file as plain lists and mappings that remember their lines.

The values are built from the parser's events, so that depth, aliases and repeated keys are checked as they arrive.
"""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from china2_engine.errors import RuleError

MAX_BYTES = 10_000_000
MAX_DEPTH = 32
MAX_NODES = 1_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"": None, "~": None, "null": None, "true": True, "yes": True, "false": False, "no": False}
_CONSTANTS = {form: value for word, value in _WORDS.items() for form in (word, word.title(), word.upper())}
_INTEGER = re.compile(r"[-+]?[0-9][0-9_]{0,30}(?<!_)")
_FLOAT = re.compile(r"[-+]?([0-9][0-9_]*\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[-+]?\.(inf|Inf|INF|nan|NaN|NAN)")
_FENCE = re.compile(r"^```[A-Za-z]* *(?=\r?$)", re.MULTILINE)
_YAML_REMEDY = "Check the indentation, and put quotes round a text that holds a colon, a comma or a brace."


class Entries(dict[str, Any]):
    """A mapping, with its own line and the line of each key."""

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[str, int] = {}
        self.bare: list[str] = []  # keys with no colon after them: mostly the tail of a text cut at a comma


class Sequence(list[Any]):
    """A list, with the line of each item."""

    def __init__(self) -> None:
        self.lines: list[int] = []


def read_yaml(path: Path) -> Any:
    """The file's one YAML document; None if it is empty."""
    text = _FENCE.sub("", _text(path).replace("\N{NO-BREAK SPACE}", " "))  # What pasting from a page leaves behind.
    try:
        return _Builder(path, yaml.parse(text, Loader=_LOADER)).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        if line and re.match(r" *\t", "".join(text.splitlines()[line - 1 : line])):
            raise RuleError(path, line, "This line is indented with a tab.", "Indent with spaces.") from None
        began = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
        raise RuleError(path, line, f"This is not valid YAML: {error.problem}{began}.", _YAML_REMEDY) from None
    except yaml.YAMLError:
        raise RuleError(path, None, "The file holds characters that are not text.", "Save it as UTF-8.") from None


def _text(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise RuleError(path, None, f"The file cannot be read: {error.strerror}.", "Check its permissions.") from None
    if len(data) > MAX_BYTES:
        raise RuleError(path, None, f"The file is larger than {MAX_BYTES // 10**6} MB.", "Split it into several.")
    try:
        return data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def _scalar(event: Any) -> Any:
    text = event.value
    if event.style or event.tag:
        return text
    if text in _CONSTANTS:
        return _CONSTANTS[text]
    if _INTEGER.fullmatch(text):
        return int(text.replace("_", ""))
    if _FLOAT.fullmatch(text):
        return float(text.replace(".", "") if text[-1] in "fFnN" else text.replace("_", ""))
    return text


class _Builder:
    """Turns one file's events into values."""

    def __init__(self, path: Path, events: Iterator[Any]) -> None:
        self._path = path
        self._events = events
        self._anchors: dict[str, tuple[Any, int, int]] = {}  # value, nodes, depth
        self._nodes = 0
        self._deepest = 0

    def document(self) -> Any:
        value = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                found = self._value(event, 0)
                if value is not None and found is not None:
                    raise self._error(event, "A second YAML document starts here.", "Remove the --- line above it.")
                value = value if found is None else found
        return value

    def _error(self, event: Any, cause: str, remedy: str) -> RuleError:
        return RuleError(self._path, event.start_mark.line + 1, cause, remedy)

    def _count(self, event: Any, nodes: int, depth: int) -> None:
        self._nodes += nodes
        self._deepest = max(self._deepest, depth)
        if depth > MAX_DEPTH:
            raise self._error(event, f"The YAML is nested more than {MAX_DEPTH} deep.", "Flatten it.")
        if self._nodes > MAX_NODES:
            raise self._error(event, f"The YAML grows past {MAX_NODES:,} values.", "Use fewer aliases, or split it.")

    def _value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(event, f"*{event.anchor} names no finished anchor.", "Define it earlier, with &.")
            value, nodes, height = self._anchors[str(event.anchor)]
            self._count(event, nodes, depth + height)
            return value
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self._error(event, f"The YAML tag {event.tag} is not allowed.", "Remove it, or quote the text.")
        nodes_before, deepest_before, self._deepest = self._nodes, self._deepest, depth
        self._count(event, 1, depth)
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(depth + 1)
        else:
            value = self._mapping(event.start_mark.line + 1, depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._nodes - nodes_before, self._deepest - depth)
        self._deepest = max(self._deepest, deepest_before)
        return value

    def _sequence(self, depth: int) -> Sequence:
        items = Sequence()
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.lines.append(event.start_mark.line + 1)
            items.append(self._value(event, depth))
        return items

    def _mapping(self, line: int, depth: int) -> Entries:
        entries, merged = Entries(line), []
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(event, "A key must be a plain name.", _YAML_REMEDY)
            if event.value in entries:
                raise self._error(event, f'The key "{event.value}" is given twice.', "Keep one of them.")
            value = self._value(following := next(self._events), depth)
            if value is None and event.end_mark and following.start_mark.index == event.end_mark.index:
                entries.bare.append(event.value)
            if event.value == "<<":
                merged += value if isinstance(value, list) else [value]
                if not all(isinstance(other, Entries) for other in merged):
                    raise self._error(event, "<< can merge only mappings.", "Point it at a mapping's anchor.")
            else:
                entries[event.value] = value
                entries.lines[event.value] = event.start_mark.line + 1 if event.start_mark else line
        for other in merged:
            for key in other:
                entries.setdefault(key, other[key])
                entries.lines.setdefault(key, other.lines[key])
        return entries
