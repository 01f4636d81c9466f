"""The sheets of an .xlsx workbook, within the size limits. Rows are parsed only as far as they are asked for.

openpyxl's public read-only API shows neither hidden rows and columns nor which blank cells are unsaved formulas, and
its full mode holds every cell in memory. So `_RowParser` extends its private parser. No other module touches
openpyxl's private names, and pyproject.toml pins the version.
"""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from functools import partial
from itertools import islice, repeat, tee
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from china2.core import limits
from china2.core.errors import InputError
from china2.core.gc_pause import collector_paused
from china2.tables.cells import UNSAVED_FORMULA, Cell
from china2.tables.table import Sheet, Span

_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3}\d{1,7}):([A-Z]{1,3}\d{1,7})["']""")
_BLOCK, _OVERLAP = 1 << 22, 64
_ON_ITS_OWN = "Save the sheet that is needed on its own."


def _survey(archive: zipfile.ZipFile, path: Path) -> dict[str, tuple[Span, ...]]:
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
            cells = sum(map(block.count, (b"<c ", b"<c>", b"<c/"))) if "worksheets/" in name else 0
            if cells > limits.ROW_CELLS * (block.count(b"<row") + 2):
                cause = f"a row has more cells than the limit of {limits.ROW_CELLS:,}"
                raise InputError(cause, file=path, remedy=_ON_ITS_OWN)
            spans |= {Span(*_position(first), *_position(last)) for first, last in _MERGED.findall(tail + block)}
            tail = block[-_OVERLAP:]
    return tuple(sorted(spans))


def _position(address: bytes) -> tuple[int, int]:
    row, column = coordinate_to_tuple(address.decode())
    return row - 1, column - 1


_RAISED = str.maketrans("0123456789abcde()", "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉ⁽⁾")
_ORDINALS = ("st", "nd", "rd", "th")
_LAST_COLUMN = 16_384


class _RowParser(WorkSheetParser):  # type: ignore[misc]
    """Parses a read-only worksheet, and notes what is hidden or struck through."""

    def __init__(self, worksheet: Any) -> None:
        book = worksheet.parent
        super().__init__(
            worksheet._get_source(),
            worksheet._shared_strings,
            data_only=True,
            epoch=book.epoch,
            date_formats=book._date_formats,
            timedelta_formats=book._timedelta_formats,
            rich_text=True,
        )
        self.hidden_columns: set[int] = set()
        self.marked_rows: dict[str, set[int]] = {"hidden": set(), "struck through": set()}
        struck_fonts = {index for index, font in enumerate(book._fonts) if font.strike}
        self.struck_styles = {index for index, style in enumerate(book._cell_styles) if style.fontId in struck_fonts}

    def rows(self) -> Iterator[tuple[int, tuple[Cell, ...]]]:
        """Each row that holds anything, after the number of blank rows above it."""
        last = 0
        for number, cells in self.parse():
            hidden = _is_hidden(self.row_dimensions.pop(str(number), {}))
            if filled := [cell for cell in cells if cell["value"] is not None]:
                row: list[Cell] = [None] * max(cell["column"] for cell in filled)
                for cell in filled:
                    row[cell["column"] - 1] = cell["value"]
                if hidden:
                    self.marked_rows["hidden"].add(number)
                if any(cell["style_id"] in self.struck_styles for cell in filled):
                    self.marked_rows["struck through"].add(number)
                if number <= last:
                    raise ValueError("the rows are out of order")
                yield number - 1 - last, tuple(row)
                last = number

    def parse_cell(self, element: Any) -> dict[str, Any]:
        cell: dict[str, Any] = super().parse_cell(element)
        if isinstance(cell["value"], CellRichText):
            cell["value"] = "".join(map(_as_shown, cell["value"]))
        elif cell["value"] is None and cell["data_type"] == "n" and element.find(FORMULA_TAG) is not None:
            cell["value"] = UNSAVED_FORMULA
        return cell

    def parse_column_dimensions(self, column: Any) -> None:
        if _is_hidden(column.attrib):
            first, last = (min(int(column.get(end)), _LAST_COLUMN) for end in ("min", "max"))
            self.hidden_columns.update(range(max(first, 1) - 1, last))


def _is_hidden(attributes: Any) -> bool:
    return attributes.get("hidden") in ("1", "true")


def _as_shown(run: Any) -> str:
    """A run of text in one font. Raised digits and letters stay raised."""
    is_raised = not isinstance(run, str) and run.font.vertAlign == "superscript"
    text = str(run)
    return text.replace(",", "").replace(" ", "").translate(_RAISED) if is_raised and text not in _ORDINALS else text


_BLOCK_ROWS = 512


def read_workbook(content: bytes, path: Path) -> tuple[Sheet, ...]:
    """Every sheet, with formulas replaced by their saved values."""
    with _unpacking(path):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            merged = _survey(archive, path)
        book = openpyxl.load_workbook(
            io.BytesIO(content), read_only=True, data_only=True, keep_links=False, rich_text=True
        )
        if not book.worksheets:
            raise InputError("the workbook has no sheets", file=path, remedy="Choose another file.")
        return tuple(_sheets(book.worksheets, merged, path))


def _sheets(worksheets: Sequence[Any], merged: Mapping[str, tuple[Span, ...]], path: Path) -> Iterator[Sheet]:
    """The sheets share one limit on cells, in which a blank row counts as one."""
    cells = 0

    def counted(parser: _RowParser) -> Iterator[tuple[Cell, ...]]:
        nonlocal cells
        rows = parser.rows()
        while True:
            with _unpacking(path):
                block = list(islice(rows, _BLOCK_ROWS))
            cells += sum(blanks + len(row) for blanks, row in block)
            if cells > limits.WORKBOOK_CELLS:
                cause = f"the workbook has more cells than the limit of {limits.WORKBOOK_CELLS:,}"
                raise InputError(cause, file=path, remedy="Save the table on its own.")
            if not block:
                return
            for blanks, row in block:
                yield from repeat((), blanks)
                yield row

    for worksheet in worksheets:
        parser = _RowParser(worksheet)
        (rows,) = tee(counted(parser), 1)  # its copies parse each row once, however often they are gone through
        spans, hidden = merged[worksheet._worksheet_path], worksheet.sheet_state != "visible"
        stream = partial(copy, rows)
        yield Sheet(path, worksheet.title, stream, None, spans, hidden, parser.hidden_columns, parser.marked_rows)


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
