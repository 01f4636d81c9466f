"""Cell types and text cleanup."""

from __future__ import annotations

import re
from datetime import date, time, timedelta

Cell = str | float | date | time | timedelta | None
"""None is a blank. A CSV file gives only texts; a workbook gives numbers, booleans and times too."""

FORMULA_START = re.compile(r"'*[=+\-@]")
"""Text that a spreadsheet would run. It is written with an apostrophe before it, and read without."""
UNSAVED_FORMULA = "=a formula whose value was never saved"
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\x00\x1a]")
_FOOTNOTE = re.compile(r"(?:\s*(?:[*†‡§¹²³⁰⁴-⁹ᵃᵇᶜᵈᵉ⁽⁾]|[(\[^]\w(?:, ?\w)?[)\]]|\^\w)){1,6}$")


def cleaned(cell: Cell) -> Cell:
    """A cell without padding, invisible characters or a spreadsheet's ways of marking text."""
    if not isinstance(cell, str):
        return cell
    text = (cell if cell.isprintable() else _INVISIBLE.sub("", cell).replace("\xa0", " ")).strip()
    if text[:1] == "'" and FORMULA_START.match(text):
        return text[1:]
    if text[:2] == '="' and text[-1] == '"' and text.count('"') == 2:
        return text[2:-1].strip() or None
    return text or None


def as_text(cell: Cell) -> str:
    """A cell as it shows in a spreadsheet: the number 12.0 is "12", and a blank is ""."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else str(cell)


def without_footnote(text: str) -> str:
    """A short text without the mark at its end: 66*, 66 (1), Yes²."""
    return (_FOOTNOTE.sub("", text).lstrip("*†‡ ") or text) if len(text) < 80 else text


def column_letter(index: int) -> str:
    """A spreadsheet's name for a column counted from 0: A, B, ... AA."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


YES = frozenset({"yes", "y", "true", "t", "on", "1"})
NO = frozenset({"no", "n", "false", "f", "off", "0"})
NO_VALUE = frozenset({"n/a", "na", "n.a.", "n.a", "n/a.", "#n/a", "none", "null", "<null>", "not applicable"})
_DASHES = "-‐‑‒–—−_ "


def means_no_value(text: str) -> bool:
    """Whether a text is blank, a row of dashes, N/A or the like."""
    return not text.strip(_DASHES) or text.strip().lower() in NO_VALUE


def yes_or_no(text: str) -> bool | None:
    """True for a yes, False for a no, None for anything else."""
    word = text.strip().lower()
    return True if word in YES else False if word in NO else None
