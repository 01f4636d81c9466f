"""A user's YAML file as a document.

Every scalar stays the text that was typed, or None, because only its place says whether `01` or `NO` is a number,
a word or an id. china2.parsing.coercion gives the types.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from china2.core.errors import InputError
from china2.core.files import read_text
from china2.core.gc_pause import collector_paused
from china2.core.knowledge import Knowledge
from china2.parsing.document import Document
from china2.parsing.size_checks import check_sizes
from china2_engine.yaml_file import NULLS, YamlError, YamlReader


def read_yaml(path: Path) -> Document:
    """The content of a YAML file, with the line of each part."""
    return parse_yaml(read_text(path), path)


def read_knowledge(knowledge: Knowledge, name: str) -> Document:
    """The content of a knowledge file, such as "methods.yaml", with the user's merged over ours."""
    return Document(knowledge.merged(name, lambda file: read_yaml(file).data), knowledge.path(name))


def parse_yaml(text: str, file: Path | None = None) -> Document:
    """The content of a YAML text that came from `file`."""
    try:
        with collector_paused():
            return Document(_UntypedReader(text, file).document(), file)
    except YamlError as error:
        place = f"line {error.line}" if error.line else None
        raise InputError(error.cause, file=file, place=place, remedy=error.remedy) from None


class _UntypedReader(YamlReader):
    too_many_remedy = "Split the study, or move its receptors to a table file."

    def __init__(self, text: str, file: Path | None) -> None:
        super().__init__(text)
        self.file = file

    def plain(self, text: str, key: str | None) -> str | None:
        return None if text in NULLS and not (text and key in ("id", "receptor")) else text

    def folded(self, key: str) -> str:
        return key.lower()

    def check_so_far(self, unfinished: Any) -> None:
        check_sizes(Document(unfinished, self.file))
