"""Writing a table that is safe to open in a spreadsheet."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

from china2.core.files import replacing
from china2.tables.cells import FORMULA_START


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a table in UTF-8. None is a blank, and numbers keep every digit. The old file survives a failure."""
    with replacing(path) as temporary, temporary.open("w", encoding="utf-8", errors="replace", newline="") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(map(_as_data, header))
        writer.writerows(map(_as_data, row) for row in rows)


def _as_data(cell: object) -> object:
    """A text that would open as a formula gets an apostrophe, which the reader takes off again."""
    if not isinstance(cell, str):
        return cell
    text = cell.strip().replace("\r\n", "\n").replace("\r", "\n")
    return f"'{text}" if FORMULA_START.match(text) else text


def write_workbook(path: Path, title: str, header: Sequence[str], rows: Sequence[Sequence[str | float | None]]) -> None:
    """Write a table as the one sheet of a workbook."""
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = title, "C2"
    for row_number, row in enumerate((header, *rows), 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str):
                sheet.cell(row_number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value)).data_type = "s"  # not a formula
            else:
                sheet.cell(row_number, column, value)
    for cell in sheet[1]:
        sheet.column_dimensions[cell.column_letter].width = max(len(cell.value) + 2, 12)
    with replacing(path) as temporary:
        book.save(temporary)
