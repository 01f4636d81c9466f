"""A report's table as a Word table: columns sized to their contents, and a header that repeats on every page."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any
from xml.sax.saxutils import escape, quoteattr

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from china2.report.document.word_styles import FONT, TABLE, style_named
from china2.report.pictures.picture import ems
from china2.report.tables import Cell, ReportTable
from china2.report.text.blocks import legible

_EM, _OWN_EM, _PADDING = 164, 148, 135
"""Twentieths of a point: an em of the wide font that text is measured in, the same allowing for our own narrower font,
and a cell's margins."""
_LONGEST_WORD, _LONGEST_LINE = 11.0, 34.0
"""In ems. A longer word is broken, and a longer line asks for no more room."""
_KEPT_WHOLE = 14
"""A table of up to this many rows stays on one page."""
_SMALLEST = 11
"""Half points."""
_INDENT = 80
"""Parts words from the figures on their left."""
_BOTTOM, _RIGHT = '<w:vAlign w:val="bottom"/>', '<w:jc w:val="right"/>'


def word_table(word: Any, content: ReportTable, caption: str, width: int, keep: bool) -> Any:
    """The table's element, `width` twentieths of a point wide. With `keep`, it stays with the paragraph after it.

    It is written as XML, since python-docx takes time in proportion to the whole table to reach each cell.
    """
    body = (*content.rows, *filter(None, [content.total]))
    shown = [[legible(column.shown(cell)) for column, cell in zip(content.columns, row, strict=True)] for row in body]
    headers = [legible(column.header) for column in content.columns]
    em = _OWN_EM if style_named(word, "Noise Cell").font.name == FONT else _EM
    numeric = [column.numeric for column in content.columns]
    indents = [_INDENT * (before and not own) for before, own in pairwise([False, *numeric])]
    widths, shrink = _widths(headers, shown, width - sum(indents), bool(content.total), em)
    widths = [room + indent for room, indent in zip(widths, indents, strict=True)]
    size = f'<w:sz w:val="{max(int(16 * shrink), _SMALLEST)}"/>' if shrink < 1 else ""
    plain, heading = (quoteattr(style_named(word, name).style_id) for name in ("Noise Cell", "Noise Cell Heading"))

    sides = [_RIGHT if own else f'<w:ind w:left="{indent}"/>' for own, indent in zip(numeric, indents, strict=True)]

    def row(cells: Sequence[Cell], header: bool = False, bold: bool = False, held: bool = True) -> str:
        made = "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{room}" w:type="dxa"/>{_BOTTOM * header}</w:tcPr>'
            f"<w:p><w:pPr><w:pStyle w:val={heading if header else plain}/>{'<w:keepNext/>' * held}"
            f"{side}</w:pPr>"
            f"<w:r><w:rPr>{'<w:b/>' * (bold or cell == 'Fail')}{size}</w:rPr>"
            f'<w:t xml:space="preserve">{escape(str(cell))}</w:t></w:r></w:p></w:tc>'
            for cell, side, room in zip(cells, sides, widths, strict=True)
        )
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * header}</w:trPr>{made}</w:tr>"

    last, whole = len(shown) - 1, len(shown) <= _KEPT_WHOLE
    rows = "".join(
        row(cells, bold=at == last and bool(content.total), held=keep if at == last else whole or at in (0, last - 1))
        for at, cells in enumerate(shown)
    )
    grid = "".join(f'<w:gridCol w:w="{each}"/>' for each in widths)
    return parse_xml(
        f"<w:tbl {nsdecls('w')}><w:tblPr><w:tblStyle w:val={quoteattr(style_named(word, TABLE).style_id)}/>"
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f'<w:tblLook w:val="0420" w:firstRow="1"/><w:tblCaption w:val={quoteattr(legible(caption))}/></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{row(headers, header=True)}{rows}</w:tbl>"
    )


def _widths(
    headers: Sequence[str], rows: Sequence[Sequence[str]], width: int, total: bool, em: int
) -> tuple[list[int], float]:
    """Each column's width, and the share of its size to which the type must shrink so that no word is broken."""
    least, wanted = [], []
    for header, *cells in zip(headers, *rows, strict=True):
        longest = sorted(set(cells), key=lambda cell: (-len(cell), cell))[:20]
        words = [ems(each, bold=False) for cell in longest for each in cell.split()]
        words += [ems(each, bold=True) for each in cells[-1].split()] * total
        least.append(em * min(max([1.0, *words, *(ems(each, bold=True) for each in header.split())]), _LONGEST_WORD))
        wanted.append(max(least[-1], em * min(max(ems(cell[:99], bold=False) for cell in longest), _LONGEST_LINE)))
    room = width - _PADDING * len(headers)
    shrink = room / sum(least)
    if shrink < 1:
        sizes = [each * shrink for each in least]
    elif sum(wanted) <= room:
        sizes = [each + (room - sum(wanted)) / len(wanted) for each in wanted]
    else:
        share = (room - sum(least)) / (sum(wanted) - sum(least))
        sizes = [low + share * (high - low) for low, high in zip(least, wanted, strict=True)]
    return [int(each) + _PADDING for each in sizes], shrink
