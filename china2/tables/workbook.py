"""The sheets of an .xlsx workbook, within the size limits. Rows are parsed only as far as they are asked for."""

from __future__ import annotations

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import openpyxl

from china2 import limits
from china2.errors import InputError
from china2.tables.archive import survey
from china2.tables.cells import Cell
from china2.tables.collector import collector_paused
from china2.tables.sheet import Looks, Sheet, Span
from china2.tables.worksheet import RowParser

_BLOCK_ROWS = 512


def read_workbook(content: bytes, path: Path) -> tuple[Sheet, ...]:
    """Every sheet, with formulas replaced by their saved values."""
    with _unpacking(path):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            merged = survey(archive, path)
        book = openpyxl.load_workbook(
            io.BytesIO(content), read_only=True, data_only=True, keep_links=False, rich_text=True
        )
        if not book.worksheets:
            raise InputError("the workbook has no sheets", file=path, remedy="Choose another file.")
        allowance = _Allowance(path)
        return tuple(_sheet(worksheet, merged[worksheet._worksheet_path], allowance) for worksheet in book.worksheets)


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


def _sheet(worksheet: Any, merged: tuple[Span, ...], allowance: _Allowance) -> Sheet:
    looks = Looks()
    rows = _Rows(RowParser(worksheet, looks), allowance)
    hidden = worksheet.sheet_state != "visible"
    return Sheet(allowance.path, worksheet.title, rows.__iter__, merged=merged, hidden=hidden, looks=looks)
