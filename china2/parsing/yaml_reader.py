"""The one reader of a user's YAML: limited in size, free of recursion, and aware of lines.

Every scalar stays the text that was typed, or None, because only its place says whether `01` or `NO` is a number,
a word or an id. china2.parsing.coercion gives the types.
"""

from __future__ import annotations

import copy
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from china2.core import limits
from china2.core.errors import InputError
from china2.core.files import read_text
from china2.core.gc_pause import collector_paused
from china2.core.phrases import quoted
from china2.parsing.document import Document, Items, Keys
from china2.parsing.size_limits import check_sizes

TOO_DEEP = (
    f"the YAML is nested deeper than the limit of {limits.YAML_DEPTH} levels",
    "Look for brackets that are never closed.",
)
TOO_MANY_NODES = (
    f"the YAML passes the limit of {limits.YAML_NODES:,} nodes, counting each alias in full",
    "Split the study, or move its receptors to a table file.",
)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_PLAIN_TAGS = {None, "!"} | {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")}
_NUMBER_SO_FAR = re.compile(r"[-+$]{0,2}\d[\d,]*")
_FIRST_GROUP = re.compile(r"[-+$]{0,2}(?:[1-9]\d{0,2}|0\d\d)")
_NEXT_GROUP = re.compile(r"\d{3}(?!\d)")
_FIRST_CHECK = 50_000


@dataclass(slots=True)
class _Open:
    """A mapping or list whose end has not come yet."""

    node: Keys | Items
    anchor: str | None
    flow: bool
    nodes_before: int
    depth: int = 1
    key: str | None = None
    merged: list[Any] = field(default_factory=list)
    spaced: bool = False
    """Some comma in it has a space after it."""
    rejoined: bool = False
    """The key just seen was the rest of a number, so the empty value that follows is nobody's."""


class Builder:
    """Builds plain data from the parser's events, counting nodes and depth as if every alias were written out."""

    def __init__(self, file: Path | None) -> None:
        self.file = file
        self.nodes = 0
        self.next_check = _FIRST_CHECK
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.top = Items()
        self.top.line, self.top.lines, self.top.tight = 0, None, ()
        self.open = [_Open(self.top, None, False, 0)]
        self.previous: Any = None

    def build(self, parser: Any) -> Any:
        handlers = {
            yaml.ScalarEvent: self.scalar,
            yaml.AliasEvent: self.alias,
            yaml.SequenceStartEvent: self.start,
            yaml.MappingStartEvent: self.start,
            yaml.SequenceEndEvent: self.end,
            yaml.MappingEndEvent: self.end,
        }
        for event in iter(parser.get_event, None):
            if handler := handlers.get(type(event)):
                handler(event)
            self.previous = event
        written = [index for index, document in enumerate(self.top) if document is not None]
        if len(written) > 1:
            line = (self.top.lines or {})[written[1]]
            raise self.refusal(line, "a second YAML document starts here", "Remove the --- line, or use two files.")
        return self.top[written[0]] if written else None

    def refusal(self, line: int, cause: str, remedy: str) -> InputError:
        return InputError(cause, file=self.file, place=f"line {line}", remedy=remedy)

    def check_tag(self, event: Any) -> None:
        if event.tag not in _PLAIN_TAGS:
            cause = f"the tag {quoted(event.tag)} means nothing here"
            raise self.refusal(event.start_mark.line + 1, cause, "Remove it, or quote a text that starts with !.")

    def check_depth(self, depth: int, line: int) -> None:
        if len(self.open) - 1 + depth > limits.YAML_DEPTH:
            raise self.refusal(line, *TOO_DEEP)

    def scalar(self, event: Any) -> None:
        value, around = event.value, self.open[-1]
        if event.tag is not None:
            self.check_tag(event)
        if around.flow and type(self.previous) is yaml.ScalarEvent and self.is_rest_of_number(event, around):
            return
        if value in _NULLS and not event.style and not (value and around.key in ("id", "receptor")):
            value = None
        if event.anchor is not None:
            self.anchors[event.anchor] = (value, 1, 0)
        self.add(value, event.start_mark.line + 1, 1)

    def is_rest_of_number(self, event: Any, around: _Open) -> bool:
        """Mend `{volume: 2,400}`, which YAML splits at the comma. In a list, only mark where that may have happened."""
        node, before = around.node, self.previous
        if around.rejoined:
            around.rejoined = False
            if event.value:
                raise self.refusal(event.start_mark.line + 1, "a number stands where a key should", "Add its key.")
            return True
        if event.start_mark.index - before.end_mark.index != 1 or event.style or before.style:
            around.spaced = True
        elif isinstance(node, Items):
            if _NEXT_GROUP.match(event.value) and _FIRST_GROUP.fullmatch(before.value):
                node.tight += (len(node),) if len(node.tight) < limits.HEIGHT_OPTIONS else ()
        elif around.key is None and node and event.value[:1].isdigit():
            last = next(reversed(node))
            if isinstance(node[last], str) and len(node[last]) < 40 and _NUMBER_SO_FAR.fullmatch(node[last]):
                node[last] += f",{event.value}"
                around.rejoined = True
        return around.rejoined

    def alias(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if event.anchor not in self.anchors:
            cause = f"*{event.anchor} names no anchor that is complete by this line"
            raise self.refusal(line, cause, f"Mark an earlier value with &{event.anchor}.")
        value, nodes, depth = self.anchors[event.anchor]
        self.check_depth(depth, line)
        self.open[-1].depth = max(self.open[-1].depth, depth + 1)
        self.add(value, line, nodes)

    def start(self, event: Any) -> None:
        node: Keys | Items = Keys() if type(event) is yaml.MappingStartEvent else Items()
        node.line, node.lines = event.start_mark.line + 1, None
        if isinstance(node, Items):
            node.tight = ()
        self.check_tag(event)
        self.check_depth(1, node.line)
        self.open.append(_Open(node, event.anchor, bool(event.flow_style), self.nodes))

    def end(self, _: Any) -> None:
        closed = self.open.pop()
        node = closed.node
        if isinstance(node, Keys):
            for other in closed.merged:
                self.merge(node, other)
        elif node.tight and not closed.spaced and not any(node[index].startswith("0") for index in node.tight):
            node.tight = ()  # no comma has a space after it, so a tight one tells nothing: [0,100,200]
        if closed.anchor is not None:
            self.anchors[closed.anchor] = (node, self.nodes - closed.nodes_before + 1, closed.depth)
        self.open[-1].depth = max(self.open[-1].depth, closed.depth + 1)
        self.add(node, node.line, 1)

    def merge(self, node: Keys, other: Any) -> None:
        if not isinstance(other, Keys):
            raise self.refusal(node.line, "<< can merge only mappings", "Give it an alias of keys and values.")
        own = {key.lower() for key in node}
        node.update({key: value for key, value in other.items() if key.lower() not in own})

    def add(self, value: Any, line: int, nodes: int) -> None:
        self.nodes += nodes
        if self.nodes > self.next_check:
            self.check_size(line)
        around = self.open[-1]
        node = around.node
        if isinstance(node, Items):
            if line != node.line:
                _note_line(node, len(node), line)
            node.append(value)
        elif around.key is None:
            around.key = self.new_key(node, value, line)
        elif around.key == "<<":
            around.merged.extend(value if isinstance(value, list) else [value])
            around.key = None
        else:
            node[around.key] = value
            around.key = None

    def check_size(self, line: int) -> None:
        """Look at what has been read so far, so that a study far past a limit is refused without reading the rest."""
        if self.nodes > limits.YAML_NODES:
            raise self.refusal(line, *TOO_MANY_NODES)
        self.next_check = min(self.nodes + self.nodes // 8, limits.YAML_NODES)
        so_far: Any = None
        for unfinished in reversed(self.open[1:]):
            node = copy.copy(unfinished.node)
            if so_far is not None and isinstance(node, Items):
                node.append(so_far)
            elif so_far is not None and isinstance(node, Keys) and unfinished.key is not None:
                node[unfinished.key] = so_far
            so_far = node
        check_sizes(Document(so_far, self.file))

    def new_key(self, node: Keys, key: Any, line: int) -> str:
        if not isinstance(key, str):
            raise self.refusal(line, "a key is missing, or is not a word", "Write each entry as key: value.")
        if key in node:
            first = (node.lines or {}).get(key, node.line)
            cause = f"the key {quoted(key)} is given twice, on line {first} and on line {line}"
            raise self.refusal(line, cause, "Keep one of them.")
        if line != node.line:
            _note_line(node, key, line)
        return key


def _note_line(node: Keys | Items, step: str | int, line: int) -> None:
    if node.lines is None:
        node.lines = {}
    node.lines[step] = line


_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(path: Path) -> Document:
    """The content of a YAML file, with the line of each part."""
    return parse_yaml(read_text(path), path)


def parse_yaml(text: str, file: Path | None = None) -> Document:
    """The content of a YAML text that came from `file`."""
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    text = re.sub(r"(?m)^(?:[ \t\xa0]+|```\w*)$", "", text).replace("\xa0", " ")
    if _least_nodes(text) > limits.YAML_NODES < _least_nodes(re.sub(r'"[^"\n]*"|#.*', "", text)):
        raise InputError(TOO_MANY_NODES[0], file=file, remedy=TOO_MANY_NODES[1])
    try:
        with collector_paused():
            return Document(Builder(file).build(_LOADER(text)), file)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except (yaml.YAMLError, UnicodeError):
        found = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, found.start()) + 1 if found else 1
        cause, remedy = "this holds characters that are not text", "Check that it is a YAML file, saved as plain text."
        raise InputError(cause, file=file, place=f"line {line}", remedy=remedy) from None


def _least_nodes(text: str) -> int:
    """A count by punctuation alone, which spares a huge file from being parsed."""
    return max(text.count(","), text.count("- ")) + text.count(": ")


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: Path | None) -> InputError:
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    if "nesting depth" in str(error.problem):  # some parsers have a looser limit of their own, and look ahead
        return InputError(TOO_DEEP[0], file=file, place=f"line {line}", remedy=TOO_DEEP[1])
    began = error.context_mark.line + 1 if error.context_mark else line
    context = f", {error.context} that begins on line {began}" if error.context and began != line else ""
    remedy = "Check the indentation, brackets and quotes there, and put quotes round any text that holds : or #."
    if any(re.match(r" *\t", written) for written in text.split("\n", line)[line - 1 : line]):
        remedy = "Indent with spaces: YAML does not allow tabs."
    return InputError(
        f"this is not valid YAML ({error.problem}{context})", file=file, place=f"line {line}", remedy=remedy
    )
