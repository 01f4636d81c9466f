"""The cells of one worksheet as a person sees them.

openpyxl's read-only sheets run a raised footnote mark into its figure (4¹ becomes 41), take a formula that was never
worked out for a blank, and do not say what is hidden. Its parser knows all three, so that is used directly.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from openpyxl.cell.rich_text import CellRichText
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from china2.tables.cells import UNSAVED_FORMULA, Cell
from china2.tables.sheet import Looks

_RAISED = str.maketrans("0123456789abcde()", "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉ⁽⁾")
_ORDINALS = ("st", "nd", "rd", "th")
_LAST_COLUMN = 16_384


class RowParser(WorkSheetParser):  # type: ignore[misc]
    """Parses a read-only worksheet, and notes in `looks` what is hidden or struck through."""

    def __init__(self, worksheet: Any, looks: Looks) -> None:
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
        self.looks = looks
        struck_fonts = {index for index, font in enumerate(book._fonts) if font.strike}
        self.struck_styles = {index for index, style in enumerate(book._cell_styles) if style.fontId in struck_fonts}

    def rows(self) -> Iterator[tuple[int, tuple[Cell, ...]]]:
        """Each row that holds anything, with its number."""
        for number, cells in self.parse():
            hidden = _is_hidden(self.row_dimensions.pop(str(number), {}))
            if filled := [cell for cell in cells if cell["value"] is not None]:
                row: list[Cell] = [None] * max(cell["column"] for cell in filled)
                for cell in filled:
                    row[cell["column"] - 1] = cell["value"]
                if hidden:
                    self.looks.hidden_rows.add(number)
                if any(cell["style_id"] in self.struck_styles for cell in filled):
                    self.looks.struck_rows.add(number)
                yield number, tuple(row)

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
            self.looks.hidden_columns.update(range(max(first, 1) - 1, last))


def _is_hidden(attributes: Any) -> bool:
    return attributes.get("hidden") in ("1", "true")


def _as_shown(run: Any) -> str:
    """A run of text in one font. Raised digits and letters stay raised."""
    is_raised = not isinstance(run, str) and run.font.vertAlign == "superscript"
    text = str(run)
    return text.replace(",", "").replace(" ", "").translate(_RAISED) if is_raised and text not in _ORDINALS else text
