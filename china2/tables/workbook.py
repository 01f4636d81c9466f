"""The sheets of an .xlsx workbook, within the size limits."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple

from china2 import limits
from china2.errors import InputError
from china2.tables.cells import Cell
from china2.tables.collector import collector_paused
from china2.tables.sheet import Sheet, Span

UNSAVED_FORMULA = "=a formula whose value was never saved"
_MOST_ROWS = 1_048_576
_MOST_CELLS = 20_000_000
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3}\d{1,7}):([A-Z]{1,3}\d{1,7})"')
_NO_VALUE = re.compile(
    rb'<c r="([A-Z]{1,3}\d{1,7})"(?: s="\d+")?(?: t="n")?><f[^<>]{0,200}>[^<]{0,900}</f>(?:<v ?/>|<v></v>)?</c>'
)
_BLOCK, _OVERLAP = 1 << 22, 2048


def read_workbook(content: bytes, path: Path) -> tuple[Sheet, ...]:
    """Every sheet, with formulas replaced by their saved values."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings(), collector_paused():
            _check_archive(archive, path)
            warnings.simplefilter("ignore")
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            if not book.worksheets:
                raise InputError("the workbook has no sheets", file=path, remedy="Choose another file.")
            return tuple(_sheet(worksheet, archive, path) for worksheet in book.worksheets)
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
        raise InputError(
            "this is an OpenDocument file, which cannot be read", file=path, remedy="Save it as CSV or .xlsx."
        )


def _sheet(worksheet: Any, archive: zipfile.ZipFile, path: Path) -> Sheet:
    worksheet.reset_dimensions()  # the size that a sheet declares is often wrong
    rows: list[tuple[Cell, ...]] = []
    cells = 0
    for row in worksheet.iter_rows(values_only=True):
        rows.append(tuple(row))
        cells += len(row)
        if cells > _MOST_CELLS or len(rows) > _MOST_ROWS:
            cause = f"the sheet passes the limit of {_MOST_ROWS:,} rows or {_MOST_CELLS:,} cells"
            raise InputError(cause, file=path, place=f'sheet "{worksheet.title}"', remedy="Save the table on its own.")
    # In read-only mode openpyxl reports neither merged cells nor formulas that no spreadsheet has worked out.
    merged = set()
    with archive.open(worksheet._worksheet_path) as source:
        for block in _blocks(source):
            merged |= {Span(*_position(first), *_position(last)) for first, last in _MERGED.findall(block)}
            for down, across in map(_position, _NO_VALUE.findall(block)):
                rows[down] = (*rows[down][:across], UNSAVED_FORMULA, *rows[down][across + 1 :])
    hidden = worksheet.sheet_state != "visible"
    return Sheet(path, worksheet.title, lambda: iter(rows), merged=tuple(sorted(merged)), hidden=hidden)


def _blocks(source: IO[bytes]) -> Iterator[bytes]:
    tail = b""
    while block := source.read(_BLOCK):
        yield tail + block
        tail = block[-_OVERLAP:]


def _position(address: bytes) -> tuple[int, int]:
    row, column = coordinate_to_tuple(address.decode())
    return row - 1, column - 1
