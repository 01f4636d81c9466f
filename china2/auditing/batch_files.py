"""Finding the studies that a batch's files and folders stand for."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from china2.core.errors import InputError
from china2.core.files import read_text
from china2.formats.file_detection import LAYER_SUFFIXES
from china2.formats.native.policy_file import PolicyLayer
from china2.formats.native.study_reader import linked_path
from china2.parsing.document import Document, plain_key
from china2.parsing.yaml_reader import parse_yaml

_DOCUMENTS = (".yaml", ".yml", ".json")
_TABLES_AND_RUNS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".dat")
_LINKS = ("receptors", "ballots", "measurements", "contributions", "policy", "emissions")
_LINK_LINE = re.compile(rf"""(?im)^["']?({"|".join(_LINKS)})["']? *: *["']?([^"'#\n]+?)["']? *(?:#.*)?$""")
_RESULT = re.compile(r'\s*\{\s*"(?:study"\s*:|format"\s*:.*?"verdict"\s*:\s*"\w+",\s*"summary")', re.DOTALL)
_SETTINGS = ({*PolicyLayer.model_fields}, {"waivers"})
"""The keys of documents that lie beside studies and are none."""


@dataclass(frozen=True)
class BatchSource:
    """One study: its name in the output, and its files."""

    label: str
    files: tuple[Path, ...]


@dataclass(frozen=True)
class Found:
    """The studies in a stable order, and the files in folders that were not taken for one."""

    sources: tuple[BatchSource, ...]
    passed_over: tuple[Path, ...] = ()
    linked: tuple[Path, ...] = ()
    """The tables and settings that the studies in folders name."""
    from_folder: bool = False


def find_studies(paths: Sequence[Path], not_studies: Collection[Path] = ()) -> Found:
    """Named files come in the order given, and a folder's by name, with its subfolders after it.

    In a folder, a table that one of the studies names is part of that study, and GIS layers make one study together.
    """
    walked = [list(_walk(path)) if os.path.isdir(path) else None for path in paths]  # noqa: PTH112
    every = [file for path, files in zip(paths, walked, strict=True) for file in ([path] if files is None else files)]
    read = every if any(walked) else ()
    documents = {file: _document(file) for file in read if file.suffix.lower() in _DOCUMENTS}
    linked = tuple(file for document in documents.values() if document for file in _links(document))
    taken = {*map(_real, (*linked, *not_studies))}
    sources: list[BatchSource] = []
    passed_over: list[Path] = []
    for path, files in zip(paths, walked, strict=True):
        if files is None:
            sources.append(BatchSource(str(path), (path,)))
            continue
        studies, others = _sorted_out([file for file in files if _real(file) not in taken], documents)
        sources += studies
        passed_over += others
    if not sources:
        remedy = "A study is a YAML file, a CSV file or workbook of receptors, a TNM run or a set of GIS layers."
        raise InputError("there is no study here", file=", ".join(map(str, paths)), remedy=remedy)
    return Found(tuple(sources), tuple(passed_over), linked, from_folder=any(walked))


def _sorted_out(
    files: Sequence[Path], documents: Mapping[Path, Document | None]
) -> tuple[list[BatchSource], list[Path]]:
    """A folder's studies, and its other files."""
    studies: dict[Path, list[Path]] = {}
    others = []
    for file in files:
        if file.suffix.lower() in LAYER_SUFFIXES:
            studies.setdefault(file.parent, []).append(file)
        elif _may_be_study(file, documents.get(file)):
            studies[file] = [file]
        else:
            others.append(file)
    parts = {file.with_suffix("") for file in files if file.suffix.lower() in LAYER_SUFFIXES}
    sources = [BatchSource(str(name), tuple(own)) for name, own in studies.items()]
    return sources, [file for file in others if file.with_suffix("") not in parts]


def _walk(folder: Path) -> Iterator[Path]:
    """Hidden files, and the lock files of open workbooks, are nobody's study."""

    def refuse(error: OSError) -> None:
        raise InputError("the folder cannot be read", file=error.filename, remedy="Check its permissions.")

    for parent, folders, files in os.walk(folder, onerror=refuse):
        folders[:] = _by_name(folders)
        yield from (Path(parent, name) for name in _by_name(files))


def _by_name(names: Iterable[str]) -> list[str]:
    """Visible names, with area2 before area10."""

    def order(name: str) -> tuple[str, str]:
        return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.lower()), name

    return sorted((name for name in names if not name.startswith((".", "~$"))), key=order)


def _real(path: Path) -> str:
    return str(path) if "\0" in str(path) else os.path.realpath(path)


def _document(file: Path) -> Document | None:
    """A document's keys. Of one that does not parse, those lines that name a file, so that its tables stay its own."""
    try:
        text = read_text(file) if os.path.isfile(file) else ""  # noqa: PTH113 (a pipe can be read only once)
    except InputError:
        return None
    if _RESULT.match(text, 0, 4096):
        return Document([], file)
    try:
        return parse_yaml(text, file)
    except InputError:
        return Document({"roadways": None, **dict(_LINK_LINE.findall(text))}, file)


def _links(document: Document) -> Iterator[Path]:
    for key in _LINKS:
        if isinstance(document.get(key), str) and (path := linked_path(document, key, must_exist=False)).is_file():
            yield path


def _may_be_study(file: Path, document: Document | None) -> bool:
    """A file is passed over only when it is plainly something else. A damaged study must get its error."""
    if file.suffix.lower() not in _DOCUMENTS:
        return file.suffix.lower() in _TABLES_AND_RUNS and os.path.isfile(file)  # noqa: PTH113
    if document is None or not isinstance(document.data, Mapping | list):
        return True
    keys = {plain_key(key) for key in document.data} if isinstance(document.data, Mapping) else None
    return keys is not None and not any(
        keys <= settings and keys - {"name", "units", "notes"} for settings in _SETTINGS
    )
