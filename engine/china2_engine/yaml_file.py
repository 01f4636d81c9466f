"""YAML reader: lists and mappings that keep their line numbers, with limits on depth and size.

Values are built from the parser's events. pyyaml's `compose` would hold a whole file before any limit could be
checked, at over three times the memory, and it refuses an anchor that is defined twice.
"""

import re
from pathlib import Path
from typing import Any

import yaml

from china2_engine.decoding import decode
from china2_engine.errors import RuleError

MAX_BYTES = 10_000_000
MAX_DEPTH = 32
MAX_NODES = 5_000_000
NULLS = frozenset({"", "~", "null", "Null", "NULL"})

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TEXT_TAG = "tag:yaml.org,2002:str"
_TAGS = {"!"} | {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")}
_WORDS = {"": None, "~": None, "null": None, "true": True, "yes": True, "false": False, "no": False}
_CONSTANTS = {form: value for word, value in _WORDS.items() for form in (word, word.title(), word.upper())}
_INTEGER = re.compile(r"[-+]?[0-9][0-9_]{0,30}(?<!_)")
_FLOAT = re.compile(r"[-+]?([0-9][0-9_]*\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[-+]?\.(inf|Inf|INF|nan|NaN|NAN)")
_NUMBER_SO_FAR = re.compile(r"[-+$]{0,2}\d[\d,]{0,36}")
_SPLIT_NUMBER = re.compile(r"[-+$]{0,2}(?:[1-9]\d{0,2}|0\d\d),\d{3}(?!\d)")
_MOST_TIGHT = 64
_FIRST_CHECK = 50_000
_TOO_DEEP = (
    f"the YAML is nested deeper than the limit of {MAX_DEPTH} levels",
    "Look for brackets that are never closed.",
)


class Entries(dict[str, Any]):
    """A mapping, with its own line and the line of each key."""

    __slots__ = ("bare", "line", "lines")

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[str, int] = {}
        self.bare: tuple[str, ...] = ()  # keys with no colon after them: mostly the tail of a text cut at a comma


class Sequence(list[Any]):
    """A list, with its own line and the line of each item."""

    __slots__ = ("later_lines", "line", "tight")

    def __init__(self, line: int) -> None:
        self.line = line
        self.later_lines: tuple[()] | list[int] = ()  # of the items after the first line: most lists have none
        self.tight: tuple[int, ...] = ()  # the items before which a comma may have split a number: 1,200

    @property
    def lines(self) -> list[int]:
        return [self.line] * (len(self) - len(self.later_lines)) + list(self.later_lines)


class YamlError(Exception):
    """A fault in a YAML text: its line if it has one, its cause and its remedy."""

    def __init__(self, line: int | None, cause: str, remedy: str) -> None:
        super().__init__(line, cause, remedy)
        self.line, self.cause, self.remedy = line, cause, remedy


def read_yaml(path: Path, *, typed_keys: bool = False) -> Any:
    """The file's one YAML document, with numbers and booleans typed, in keys too if asked; None if it is empty."""
    return parse_yaml(path, read_content(path), typed_keys=typed_keys)


def read_content(path: Path) -> bytes:
    """The bytes of a YAML file that is within the limit of size."""
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise RuleError(path, None, f"The file cannot be read: {error.strerror}.", "Check its permissions.") from None
    if len(content) > MAX_BYTES:
        raise RuleError(path, None, f"The file is larger than {MAX_BYTES // 10**6} MB.", "Split it into several.")
    return content


def parse_yaml(path: Path, content: bytes, *, typed_keys: bool = False) -> Any:
    """As `read_yaml`, for content that has been read already."""
    if (text := decode(content)) is None:
        raise RuleError(path, None, "The file holds characters that are not text.", "Save it as UTF-8.")
    try:
        return YamlReader(text, typed_keys).document()
    except YamlError as error:
        raise RuleError(path, error.line, f"{error.cause[0].upper()}{error.cause[1:]}.", error.remedy) from None


class YamlReader:
    """Reads one text, counting nodes and depth as if every alias were written out."""

    too_many_remedy = "Use fewer aliases, or split it."

    def __init__(self, text: str, typed_keys: bool = False) -> None:
        self._typed_keys = typed_keys
        text = text.replace("\ufeff", "").replace("\xa0", " ").rstrip("\x1a\x00")
        self._text = re.sub(r"(?m)^(?:[ \t]+|```\w* *)$", "", text)  # what pasting from a page leaves behind
        self._anchors: dict[str, tuple[Any, int, int]] = {}  # value, nodes, levels
        self._nodes = self._deepest = 0
        self._next_check = _FIRST_CHECK
        self._root: Any = None

    def plain(self, text: str, key: str | None) -> Any:
        """The value of an unquoted scalar, which stands under `key` or in a list."""
        if text in _CONSTANTS:
            return _CONSTANTS[text]
        if _INTEGER.fullmatch(text):
            return int(text.replace("_", ""))
        if _FLOAT.fullmatch(text):
            return float(text.replace(".", "") if text[-1] in "fFnN" else text.replace("_", ""))
        return text

    def folded(self, key: str) -> str:
        """The form in which a mapping's own key is compared with one that << merges in."""
        return key

    def check_so_far(self, unfinished: Any) -> None:
        """Called now and then in a long text, so that a subclass can refuse it without reading the rest."""

    def document(self) -> Any:
        """The text's one document; None if it is empty."""
        if _least_nodes(self._text) > MAX_NODES < _least_nodes(re.sub(r'"[^"\n]*"|#.*', "", self._text)):
            raise self._too_many(None)
        found = None
        try:
            self._next = _LOADER(self._text).get_event
            for event in iter(self._next, None):
                if isinstance(event, yaml.NodeEvent) and (value := self._value(event, None, None, 0)) is not None:
                    if found is not None:
                        remedy = "Remove the --- line, or use two files."
                        raise YamlError(_line(event), "a second YAML document starts here", remedy)
                    found = value
        except (yaml.YAMLError, UnicodeError) as error:
            raise _syntax_error(error, self._text) from None
        return found

    def _value(self, event: Any, parent: Any, key: str | None, depth: int) -> Any:
        """The value that starts at `event`. It joins its parent before it is filled, so the root holds all so far."""
        kind, nodes, levels, before = type(event), 1, 0, self._nodes
        if kind is yaml.AliasEvent:
            if event.anchor not in self._anchors:
                cause = f"*{event.anchor} names no anchor that is complete by this line"
                raise YamlError(_line(event), cause, f"Mark an earlier value with &{event.anchor}.")
            value, nodes, levels = self._anchors[event.anchor]
        elif event.tag is not None and event.tag not in _TAGS:
            cause = f'the tag "{event.tag[:60]}" means nothing here'
            raise YamlError(_line(event), cause, "Remove it, or quote a text that starts with !.")
        elif kind is yaml.ScalarEvent:
            value = event.value if event.style or event.tag == _TEXT_TAG else self.plain(event.value, key)
        else:
            value, levels = (Entries if kind is yaml.MappingStartEvent else Sequence)(_line(event)), 1
        if key is not None:
            parent[key] = value
        elif parent is not None:
            parent.append(value)
        elif depth == 0:
            self._root = value
        self._nodes += nodes
        if self._nodes > self._next_check:
            self._check_size(event)
        if levels:
            levels = self._descend(event, value, depth, levels)
        if event.anchor is not None:
            self._anchors[event.anchor] = (value, self._nodes - before, levels)
        return value

    def _descend(self, event: Any, value: Any, depth: int, levels: int) -> int:
        """Fill a list or mapping, unless it is an alias, and return how many levels it has."""
        if depth + levels > MAX_DEPTH:
            raise YamlError(_line(event), *_TOO_DEEP)
        deepest, self._deepest = self._deepest, depth + levels
        if type(event) is yaml.SequenceStartEvent:
            self._fill_sequence(value, depth + 1, event.flow_style)
        elif type(event) is yaml.MappingStartEvent:
            self._fill_mapping(value, depth + 1, event.flow_style)
        levels, self._deepest = self._deepest - depth, max(deepest, self._deepest)
        return levels

    def _fill_sequence(self, items: Sequence, depth: int, flow: bool | None) -> None:
        previous: Any = None
        doubtful, later_lines = False, []
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            if (line := event.start_mark.line + 1) != items.line:
                later_lines.append(line)
            if flow and type(event) is type(previous) is yaml.ScalarEvent:
                if not _touching(previous, event):
                    doubtful = True  # where no comma has a space after it, a tight one tells nothing: [0,100,200]
                elif len(items.tight) < _MOST_TIGHT and _SPLIT_NUMBER.match(f"{previous.value},{event.value}"):
                    items.tight += (len(items),)
                    doubtful |= event.value.startswith("0")
            self._value(previous := event, items, None, depth)
        items.later_lines = later_lines or ()
        if not doubtful:
            items.tight = ()

    def _fill_mapping(self, entries: Entries, depth: int, flow: bool | None) -> None:
        previous, key, merged = None, "", []
        while type(event := self._next()) is not yaml.MappingEndEvent:
            if flow and self._is_rest_of_number(event, previous, entries.get(key)):
                entries[key] += f",{event.value}"
                if getattr(self._next(), "value", True):
                    raise YamlError(_line(event), "a number was found where a key is expected", "Add its key.")
                previous = event
                continue
            key = self._key(event, entries, depth)
            value = self._value(previous := self._next(), entries, key, depth)
            if value is None and previous.start_mark.index == event.end_mark.index:
                entries.bare += (key,)
            if key == "<<":
                merged += value if isinstance(value, list) else [value]
                del entries[key], entries.lines[key]
        for other in merged:
            if not isinstance(other, Entries):
                raise YamlError(entries.line, "<< can merge only mappings", "Give it an alias of keys and values.")
            own = set(map(self.folded, entries))
            for key in (key for key in other if self.folded(key) not in own):
                entries[key], entries.lines[key] = other[key], other.lines[key]

    def _is_rest_of_number(self, event: Any, previous: Any, value: Any) -> bool:
        """YAML splits `{volume: 2,400}` at the comma, and takes 400 for a key."""
        if not (type(event) is type(previous) is yaml.ScalarEvent and event.value[:1].isdigit()):
            return False
        return isinstance(value, str) and _touching(previous, event) and bool(_NUMBER_SO_FAR.fullmatch(value))

    def _key(self, event: Any, entries: Entries, depth: int) -> Any:
        line, is_scalar = _line(event), type(event) is yaml.ScalarEvent
        if is_scalar and event.anchor is event.tag is None:
            key = event.value if event.style or event.value not in NULLS else None
            self._nodes += 1
        else:
            key = self._value(event, None, None, depth)
        if not isinstance(key, str):
            raise YamlError(line, "a key is missing, or is not a word", "Write each entry as key: value.")
        if self._typed_keys and is_scalar and not event.style:
            key = self.plain(key, None)
        if key in entries:
            cause = f'the key "{str(key)[:60]}" is given twice, on line {entries.lines[key]} and on line {line}'
            raise YamlError(line, cause, "Keep one of them.")
        entries.lines[key] = entries.line if line == entries.line else line  # one int serves a whole line
        return key

    def _check_size(self, event: Any) -> None:
        if self._nodes > MAX_NODES:
            raise self._too_many(_line(event))
        self._next_check = min(self._nodes + self._nodes // 8, MAX_NODES)
        self.check_so_far(self._root)

    def _too_many(self, line: int | None) -> YamlError:
        cause = f"the YAML passes the limit of {MAX_NODES:,} nodes, counting each alias in full"
        return YamlError(line, cause, self.too_many_remedy)


def _line(event: Any) -> int:
    return event.start_mark.line + 1  # type: ignore[no-any-return]


def _touching(first: Any, second: Any) -> bool:
    """Whether only a comma separates two unquoted scalars."""
    return second.start_mark.index - first.end_mark.index == 1 and not (first.style or second.style)


def _least_nodes(text: str) -> int:
    """A count by punctuation alone, which spares a huge file from being parsed."""
    return max(text.count(","), text.count("- ")) + text.count(": ")


def _syntax_error(error: Exception, text: str) -> YamlError:
    if not isinstance(error, yaml.MarkedYAMLError):
        found = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", text)
        cause, remedy = "this holds characters that are not text", "Check that it is a YAML file, saved as plain text."
        return YamlError(text.count("\n", 0, found.start()) + 1 if found else 1, cause, remedy)
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    if "nesting depth" in str(error.problem):  # some parsers have a looser limit of their own, and look ahead
        return YamlError(line, *_TOO_DEEP)
    began = error.context_mark.line + 1 if error.context_mark else line
    context = f", {error.context} that begins on line {began}" if error.context and began != line else ""
    remedy = "Check the indentation, brackets and quotes there, and put quotes around any text that holds : or #."
    if any(re.match(r" *\t", written) for written in text.split("\n", line)[line - 1 : line]):
        remedy = "Indent with spaces: YAML does not allow tabs."
    return YamlError(line, f"this is not valid YAML ({error.problem}{context})", remedy)
