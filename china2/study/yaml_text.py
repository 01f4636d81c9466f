"""The one reader of a user's YAML: limited in size, free of recursion, and aware of lines.

Every scalar stays the text that was typed, or None, because only its place says whether `01` or `NO` is a number,
a word or an id. china2.study.forgiving gives the types.
"""

from __future__ import annotations

import re
from pathlib import Path

import yaml

from china2 import limits
from china2.errors import InputError
from china2.files import read_text
from china2.study.document import Document
from china2.study.yaml_builder import TOO_DEEP, TOO_MANY_NODES, Builder
from china2.tables.collector import collector_paused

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
