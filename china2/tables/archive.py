"""A quick pass over the bytes of a workbook, before any XML is parsed: its limits, and its merged cells."""

from __future__ import annotations

import re
import zipfile
from pathlib import Path

from openpyxl.utils.cell import coordinate_to_tuple

from china2 import limits
from china2.errors import InputError
from china2.tables.sheet import Span

_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3}\d{1,7}):([A-Z]{1,3}\d{1,7})["']""")
_BLOCK, _OVERLAP = 1 << 22, 64
_ON_ITS_OWN = "Save the sheet that is needed on its own."


def survey(archive: zipfile.ZipFile, path: Path) -> dict[str, tuple[Span, ...]]:
    """The merged cells of each member. A sheet lists them after its rows, and a header cannot wait for those.

    Trusting the declared sizes is safe, because zipfile never unpacks more than a member declares.
    """
    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        cause = f"the workbook unpacks to more than the limit of {limits.UNPACKED_BYTES / 1e9:g} GB"
        raise InputError(cause, file=path, remedy=_ON_ITS_OWN)
    if "content.xml" in archive.namelist():
        cause = "this is an OpenDocument file, which cannot be read"
        raise InputError(cause, file=path, remedy="Save it as CSV or .xlsx.")
    return {name: _survey_member(archive, name, path) for name in archive.namelist() if name.lower().endswith(".xml")}


def _survey_member(archive: zipfile.ZipFile, name: str, path: Path) -> tuple[Span, ...]:
    """The texts of a workbook are parsed all at once, and so is each row, so neither may be endless."""
    spans, tail, texts = set(), b"", 0
    with archive.open(name) as source:
        while block := source.read(_BLOCK):
            texts += block.count(b"<si>")
            if texts > limits.WORKBOOK_TEXTS:
                cause = f"the workbook has more different texts than the limit of {limits.WORKBOOK_TEXTS:,}"
                raise InputError(cause, file=path, remedy=_ON_ITS_OWN)
            if "worksheets/" in name and _cells(block) > limits.ROW_CELLS * (block.count(b"<row") + 2):
                cause = f"a row has more cells than the limit of {limits.ROW_CELLS:,}"
                raise InputError(cause, file=path, remedy=_ON_ITS_OWN)
            spans |= {Span(*_position(first), *_position(last)) for first, last in _MERGED.findall(tail + block)}
            tail = block[-_OVERLAP:]
    return tuple(sorted(spans))


def _cells(block: bytes) -> int:
    return sum(map(block.count, (b"<c ", b"<c>", b"<c/")))


def _position(address: bytes) -> tuple[int, int]:
    row, column = coordinate_to_tuple(address.decode())
    return row - 1, column - 1
