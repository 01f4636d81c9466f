"""The files that a study names: where they are, and the tables that stand in for its lists."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from china2.core.knowledge import Knowledge
from china2.core.units import Units
from china2.parsing.document import Document
from china2.parsing.scalars import described


@dataclass
class Linked:
    """A study's document with its tables read into it, and what reading them showed."""

    document: Document
    files: list[Path] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def linked_path(document: Document, key: str, *, must_exist: bool = True) -> Path:
    """The file that a key names, relative to the study's own. A name typed on Windows works anywhere."""
    name = document.get(key)
    if not isinstance(name, str | Path):
        raise document.error((key,), f"{described(name)} is not the name of a file", "Give the file's name.")
    folder = document.file.parent if document.file else Path()
    for spelling in (str(name), str(name).strip().replace("\\", "/")):
        if os.path.isfile(folder / spelling):  # noqa: PTH113 (unlike Path.is_file, it takes any name without raising)
            return folder / spelling
    if must_exist:
        cause = f"there is no such file as {folder / str(name)[:300]}"
        raise document.error((key,), cause, "Check its name. Paths are relative to the study file.")
    return folder


def with_linked_tables(
    document: Document, units: Units, columns: Mapping[str, str], knowledge: Knowledge, keep_repeats: bool
) -> Linked:
    """Read the receptors, ballots and measurements that a study gives as the names of tables."""
    linked = Linked(document)
    kinds = [kind for kind in ("receptors", "ballots", "measurements") if isinstance(document.get(kind), str | Path)]
    if not kinds:
        return linked
    from china2.formats.sheets.ballots_and_measurements import read_ballots, read_measurements
    from china2.formats.sheets.receptors import read_receptor_table

    for kind in kinds:
        path = linked_path(document, kind)
        if kind == "receptors":
            table = read_receptor_table(
                path, units=units, columns=columns, knowledge=knowledge, keep_repeats=keep_repeats
            )
        else:
            read = read_ballots if kind == "ballots" else read_measurements
            table = read(path, columns=columns, knowledge=knowledge)
        linked.document = linked.document.with_value(kind, table.entries)
        if table.claims and document.get("claims") is None:
            linked.document = linked.document.with_value("claims", table.claims)
        linked.files.append(path)
        linked.notes.extend(table.notes)
    return linked
