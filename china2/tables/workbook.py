"""The sheets of an .xlsx workbook, within the size limits. Rows are parsed only as far as they are asked for."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple

from china2 import limits
from china2.errors import InputError
from china2.tables.cells import Cell
from china2.tables.collector import collector_paused
from china2.tables.sheet import Looks, Sheet, Span
from china2.tables.worksheet import RowParser

_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3}\d{1,7}):([A-Z]{1,3}\d{1,7})["']""")
_BLOCK_BYTES, _OVERLAP = 1 << 22, 64
_BLOCK_ROWS = 512


def read_workbook(content: bytes, path: Path) -> tuple[Sheet, ...]:
    """Every sheet, with formulas replaced by their saved values."""
    with _unpacking(path):
        archive = zipfile.ZipFile(io.BytesIO(content))
        _check_archive(archive, path)
        book = openpyxl.load_workbook(
            io.BytesIO(content), read_only=True, data_only=True, keep_links=False, rich_text=True
        )
        if not book.worksheets:
            raise InputError("the workbook has no sheets", file=path, remedy="Choose another file.")
        allowance = _Allowance(path)
        return tuple(_sheet(worksheet, archive, allowance) for worksheet in book.worksheets)


@contextmanager
def _unpacking(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings(), collector_paused():
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except Exception:  # a damaged archive or its XML can raise almost anything
        remedy = "Open it in a spreadsheet and save it again, as CSV or .xlsx."
        raise InputError("this workbook is damaged, or is not an .xlsx workbook", file=path, remedy=remedy) from None


def _check_archive(archive: zipfile.ZipFile, path: Path) -> None:
    """Trusting the declared sizes is safe, because zipfile never unpacks more than a member declares."""
    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        cause = f"the workbook unpacks to more than the limit of {limits.UNPACKED_BYTES / 1e9:g} GB"
        raise InputError(cause, file=path, remedy="Save the sheet that is needed on its own.")
    if "content.xml" in archive.namelist():
        cause = "this is an OpenDocument file, which cannot be read"
        raise InputError(cause, file=path, remedy="Save it as CSV or .xlsx.")


class _Allowance:
    """The cells that the sheets of one workbook may still hold between them. A blank row counts as one."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.left = limits.WORKBOOK_CELLS

    def spend(self, cells: int) -> None:
        self.left -= cells
        if self.left < 0:
            cause = f"the workbook has more cells than the limit of {limits.WORKBOOK_CELLS:,}"
            raise InputError(cause, file=self.path, remedy="Save the table on its own.")


class _Rows:
    """A sheet's rows, each parsed once however often they are gone through."""

    def __init__(self, parser: RowParser, allowance: _Allowance) -> None:
        self.waiting = parser.rows()
        self.allowance = allowance
        self.parsed: list[tuple[Cell, ...]] = []

    def __iter__(self) -> Iterator[tuple[Cell, ...]]:
        index = 0
        while index < len(self.parsed) or self._parse_more():
            yield self.parsed[index]
            index += 1

    def _parse_more(self) -> bool:
        before = len(self.parsed)
        with _unpacking(self.allowance.path):
            for number, row in self.waiting:
                if (skipped := number - 1 - len(self.parsed)) < 0:
                    raise ValueError("the rows are out of order")
                self.allowance.spend(skipped + len(row))
                self.parsed += [*[()] * skipped, row]
                if len(self.parsed) >= before + _BLOCK_ROWS:
                    break
        return len(self.parsed) > before


def _sheet(worksheet: Any, archive: zipfile.ZipFile, allowance: _Allowance) -> Sheet:
    looks = Looks()
    rows = _Rows(RowParser(worksheet, looks), allowance)
    merged = _merged(archive, worksheet._worksheet_path)
    hidden = worksheet.sheet_state != "visible"
    return Sheet(allowance.path, worksheet.title, rows.__iter__, merged=merged, hidden=hidden, looks=looks)


def _merged(archive: zipfile.ZipFile, member: str) -> tuple[Span, ...]:
    """A sheet lists its merged cells after its rows, and a header cannot wait for those to be parsed."""
    spans, tail = set(), b""
    with archive.open(member) as source:
        while block := source.read(_BLOCK_BYTES):
            spans |= {Span(*_position(first), *_position(last)) for first, last in _MERGED.findall(tail + block)}
            tail = block[-_OVERLAP:]
    return tuple(sorted(spans))


def _position(address: bytes) -> tuple[int, int]:
    row, column = coordinate_to_tuple(address.decode())
    return row - 1, column - 1
