"""Writing a CSV file that is safe to open in a spreadsheet."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TextIO

from china2.files import replacing
from china2.tables.cells import FORMULA_START


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a table in UTF-8. None is a blank, and numbers keep every digit. The old file survives a failure."""
    with replacing(path) as temporary, temporary.open("w", encoding="utf-8", errors="replace", newline="") as stream:
        write_rows(stream, header, rows)


def write_rows(stream: TextIO, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a table to an open stream."""
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(map(_as_data, header))
    writer.writerows(map(_as_data, row) for row in rows)


def _as_data(cell: object) -> object:
    """A text that would open as a formula gets an apostrophe, which the reader takes off again."""
    if not isinstance(cell, str):
        return cell
    text = cell.strip().replace("\r\n", "\n").replace("\r", "\n")
    return f"'{text}" if FORMULA_START.match(text) else text
