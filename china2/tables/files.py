"""CSV files and workbooks: read into sheets by content and not by name, and written safe to open in a spreadsheet."""

from __future__ import annotations

import csv
import errno
import io
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import Any

from china2.core import limits
from china2.core.errors import InputError
from china2.core.files import looks_like_text, read_bytes, replacing
from china2.tables.cells import FORMULA_START
from china2.tables.table import Sheet
from china2_engine.decoding import decode

ZIP, OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAVE_AGAIN = "Save it as CSV or as an .xlsx workbook."
_SEPARATORS = "\t;|,"
_SAMPLE = 65_536
_LAST_LINE = "\x03end\x03"


def read_sheets(path: Path) -> tuple[Sheet, ...]:
    """Every sheet of a workbook, or the one sheet of a CSV file."""
    content = read_bytes(path)
    if content.startswith(ZIP):
        from china2.tables.workbook import read_workbook

        return read_workbook(content, path)
    if content.startswith(OLD_OFFICE):
        cause = "this is an old .xls workbook, or one with a password, which cannot be read"
        raise InputError(cause, file=path, remedy=_SAVE_AGAIN)
    text = decode(content)
    if text is None or content.startswith(b"%PDF") or not looks_like_text(text):
        raise InputError("this is neither text nor a workbook", file=path, remedy=_SAVE_AGAIN)
    return (_text_sheet(text, path),)


def _text_sheet(text: str, path: Path) -> Sheet:
    if declared := re.match(r'"?sep=([^"\n])"?[,;\t]*\n', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() - 1 :]
    else:
        separator = _separator(text[:_SAMPLE])
    if (overlong := _overlong_line(text)) is not None:
        place = f"row {text.count(chr(10), 0, overlong) + 1}"
        cause = f"the row is longer than the limit of {limits.ROW_CHARACTERS:,} characters"
        raise InputError(cause, file=path, place=place, remedy=_SAVE_AGAIN)
    text = text.rstrip(f"\n {separator}") + "\n"  # a spreadsheet may save a million rows of bare separators
    if text.count("\n") > limits.TABLE_ROWS:
        cause = f"the file has more rows than the limit of {limits.TABLE_ROWS:,}"
        raise InputError(cause, file=path, remedy="Split it into smaller files.")
    if separator == " ":
        text = "\n".join(line.strip() for line in text.split("\n"))
    content = text.encode("utf-8", errors="replace")
    return Sheet(path, "", lambda: _records(content, separator, path), separator)


def _overlong_line(text: str) -> int | None:
    """Where the first line that passes the limit starts. Each step leaps to the last line that starts within it."""
    start = 0
    while len(text) - start > limits.ROW_CHARACTERS:
        end = text.rfind("\n", start, start + limits.ROW_CHARACTERS + 1)
        if end < 0:
            return start
        start = end + 1
    return None


def _separator(sample: str) -> str:
    """The delimiter that splits the most cells, ignoring commas in numbers or phrases if a line has another."""
    counts = dict.fromkeys(_SEPARATORS, 0)
    for line in re.sub(r'"[^"]*"', "", sample).replace(",\t", ",").split("\n"):
        if any(mark in line for mark in _SEPARATORS[:-1]):
            line = re.sub(r"(?<=\d),(?=\d)|, ", "", line)
        for mark in counts:
            counts[mark] += line.count(mark)
    if any(counts.values()):
        return max(counts, key=counts.__getitem__)
    # Spaces will do only if they split every line alike: with a cell missing, nothing would say which.
    lines = [line.strip() for line in sample.split("\n")[:-1] if line.strip()]
    widths = {len(cells) for cells in csv.reader(lines, delimiter=" ", skipinitialspace=True)}
    return " " if len(widths) == 1 and len(lines) > 1 else ","


def _records(content: bytes, separator: str, path: Path) -> Iterator[list[str]]:
    """The rows of a CSV text. A line of our own follows it: if that is swallowed, a quote was never closed."""
    lines = io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", newline="")
    records = csv.reader(chain(lines, [_LAST_LINE]), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        held = next(records)
        for number, record in enumerate(records, start=2):
            if len(held) > limits.ROW_CELLS:
                cause = f"the row has more cells than the limit of {limits.ROW_CELLS:,}"
                raise InputError(cause, file=path, place=f"row {number - 1}", remedy=_SAVE_AGAIN)
            yield held
            held = record
    except csv.Error:
        held, number = [], number + 1
    if held != [_LAST_LINE]:
        cause = "a quotation mark is never closed, or a cell is far too long"
        raise InputError(cause, file=path, place=f"row {number}", remedy="Close the quotation, or remove the mark.")


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a table as CSV. The old file survives a failure."""
    with replacing(path) as temporary:
        temporary.write_bytes(csv_bytes(header, rows))


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    """A table in UTF-8. None is a blank, and numbers keep every digit.

    Beyond ASCII it starts with a byte-order mark, without which Excel garbles accents.
    """
    writer = csv.writer(stream := io.StringIO(), lineterminator="\n")
    writer.writerow(map(_as_data, header))
    writer.writerows(map(_as_data, row) for row in rows)
    text = stream.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig", errors="replace")


def _as_data(cell: object) -> object:
    """A text that would open as a formula gets an apostrophe, which the reader takes off again."""
    if not isinstance(cell, str):
        return cell
    text = cell.strip().replace("\r\n", "\n").replace("\r", "\n")
    return f"'{text}" if FORMULA_START.match(text) else text


def write_workbook(path: Path, title: str, header: Sequence[str], rows: Sequence[Sequence[str | float | None]]) -> None:
    """Write a table as the one sheet of a workbook."""
    write_sheets(path, {title: (header, *rows)}, frozen="C2")


def write_sheets(path: Path, sheets: Mapping[str, Sequence[Sequence[object]]], frozen: str | None = None) -> None:
    """Write rows of cells as the sheets of a workbook. What lies above and left of the `frozen` cell stays in view."""
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = frozen
        _fill(sheet, rows)
    with replacing(path) as temporary, disk_errors():
        book.save(temporary)


@contextmanager
def disk_errors() -> Iterator[None]:
    """Raise a workbook's failed write as an OSError. openpyxl writes through lxml, which names it like IO_ENOSPC."""
    from lxml.etree import SerialisationError

    try:
        yield
    except SerialisationError as error:
        number = getattr(errno, str(error).removeprefix("IO_"), errno.EIO)
        raise OSError(number, os.strerror(number)) from None


def _fill(sheet: Any, rows: Sequence[Sequence[object]]) -> None:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    for row_number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str):
                sheet.cell(row_number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value)).data_type = "s"  # not a formula
            else:
                sheet.cell(row_number, column, value)
    for cell in sheet[1]:
        sheet.column_dimensions[cell.column_letter].width = max(len(cell.value or "") + 2, 12)
