"""The report as a workbook, with typed cells and reproducible bytes."""

from __future__ import annotations

import io
import textwrap
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.workbook.child import INVALID_TITLE_REGEX
from openpyxl.writer.excel import ExcelWriter

from china2.judging.results import Reason
from china2.report import tables
from china2.report.content import Report, program, typeset, unchecked_in_words
from china2.report.document.blocks import Document
from china2.report.document.sheets import sheets
from china2.report.levels import decimals_of
from china2.report.tables import Cell, ReportColumn, ReportTable, columns, table
from china2.report.text.blocks import legible
from china2.report.zipped import NO_DATE, undated
from china2.tables.files import disk_errors

_FORMATS = {"place": "#,##0.0", "dollars": '"$"#,##0', "share": "0.0%"}
_BOLD, _HEADER = Font("Calibri", 11, bold=True), Font("Calibri", 11, bold=True, color="FFFFFF")
_FILL, _RULE = PatternFill("solid", fgColor="17375E"), Border(top=Side("thin"))
_TOP, _FIGURES = Alignment(vertical="top"), Alignment("right", "top", wrap_text=True)
_WRAPPED = Alignment("left", "top", wrap_text=True, indent=1)
_SLACK, _LINE_POINTS, _TALLEST_ROW = 5, 15.0, 409.0
_ABOUT_THE_WALL = ("Policy tests", "Receptors", "Barriers", "Panels")


def workbook_bytes(report: Report, further: Document) -> bytes:
    """A plain study's workbook: a sheet for each table that has rows, and then the rest of the noise study report."""
    book = Workbook()
    book.remove(book.active)
    _summary(book.create_sheet("Summary"), report)
    own = [tables.worded(each, report) for each in _tables(report)]
    for each in (*own, *(each for each in sheets(further) if all(each.title != it.title for it in own))):
        if each.rows:
            sheet = book.create_sheet(_sheet_name(each.title))
            _fill(sheet, each)
            _mark(sheet, report)
    return _saved(book, report.name)


def document_workbook(document: Document) -> bytes:
    """A sheet for the document's words, and one for each kind of table. A handout's tables come first."""
    book = Workbook()
    book.remove(book.active)
    words, *others = sheets(document)
    for each in (words, *others) if document.cover else (*others, words):
        sheet = book.create_sheet(_sheet_name(each.title))
        _fill(sheet, each)
        _head_and_foot(sheet, [document.title, document.mark])
    return _saved(book, document.title)


def _sheet_name(title: str) -> str:
    """A title as Excel allows it, with room for the number that tells two alike apart."""
    return " ".join(INVALID_TITLE_REGEX.sub(" ", legible(title)).split())[:29].strip("' ")


def _saved(book: Workbook, title: str) -> bytes:
    book.properties.creator, book.properties.title = program(), legible(title)
    book.properties.created = book.properties.modified = datetime(*NO_DATE)
    stream = io.BytesIO()
    with disk_errors():
        ExcelWriter(book, zipfile.ZipFile(stream, "w")).save()
    return undated(stream)


def _tables(report: Report) -> Iterator[ReportTable]:
    yield tables.tests_table(report)
    yield from (make(report) for make in (tables.receptor_table, tables.barrier_table, tables.panel_table))
    yield from (tables.uniform_table(report), tables.frontier_table(report))
    yield (tables.validation_table(report.validation))
    yield from (tables.reflection_table(report), tables.spectrum_table(report))
    reasons = {
        "The verdict": map(Reason.of, report.result.trace.firings),
        "The design": report.result.story,
        **report.explanations,
    }
    steps = ((about, each.text, each.source) for about, chain in reasons.items() for each in chain)
    yield table("Reasons", (*columns("name", "About"), *columns("prose", "Reason", "Source")), steps)
    yield tables.findings_table("Findings", tables.findings(report))
    yield tables.findings_table("Advice", tables.advice(report))
    yield from (tables.traffic_table(report.study), tables.policy_table(report))
    unchecked = report.audit.unchecked if report.audit else ()
    said = {
        "Method": report.method,
        "Limit": report.limits,
        "Not checked": [unchecked_in_words(each) for each in unchecked],
        "Study note": (*report.study.notes, *report.study.reading_notes),
        "Policy note": report.study.policy.notes,
        "Inputs": [report.words("inputs")],
    }
    rows = ((kind, line) for kind, lines in said.items() for line in lines)
    yield table("Method", (ReportColumn("Kind", "word"), ReportColumn("Statement", "prose")), rows)
    yield table("Inputs", (*columns("name", "File"), *columns("prose", "SHA-256")), report.checksums)


def _summary(sheet: Any, report: Report) -> None:
    policy, words = report.study.policy, ReportColumn("Value", "prose")
    said = [
        ("Study", report.name),
        ("Verdict", report.headline),
        ("Why", typeset(report.result.summary)),
        *(("Caution", each) for each in report.cautions),
        ("Barrier", report.role_name),
        *([("Check of the study", report.audit.conclusion)] if report.audit else []),
    ]
    closing: list[tuple[str, str]] = [
        *(("How sure this is", typeset(each)) for each in report.assurances),
        *(("What the limits cost", typeset(each)) for each in report.limit_costs),
        *(("Policy", policy.title or policy.name), ("Policy date", policy.date or "not stated")),
        *(("Policy source", policy.source or "not stated"), ("Made with", program())),
    ]
    figures = tables.key_figures(report)
    rows: list[tuple[str, Cell]] = [*said, *((column.header, value) for column, value in figures), *closing]
    summary = table("Summary", (ReportColumn("Item", "word"), words), rows)
    _fill(sheet, tables.worded(summary, report), filters=False)
    for row, (column, value) in enumerate(figures, len(said) + 2):
        sheet.cell(row, 2).number_format = _number_format(column, value)
    _mark(sheet, report)


def _fill(sheet: Any, content: ReportTable, filters: bool = True) -> None:
    heads, widths = content.columns, _widths(content)
    for number, (column, width) in enumerate(zip(heads, widths, strict=True), 1):
        cell = sheet.cell(1, number, column.header)
        cell.font, cell.fill, cell.alignment = _HEADER, _FILL, _FIGURES if column.numeric else _WRAPPED
        sheet.column_dimensions[cell.column_letter].width = width
    sheet.row_dimensions[1].height = _height(zip((column.header for column in heads), widths, strict=True))
    for number, row in enumerate(content.rows, 2):
        _put(sheet, number, heads, row)
        wrapping = (each[:2] for each in zip(row, widths, heads, strict=True) if not _spills(each[2]))
        sheet.row_dimensions[number].height = _height(wrapping)
    if _spills(heads[-1]):
        sheet.print_area = f"A1:{sheet.cell(len(content.rows) + 1, len(heads) - 1).coordinate}"
    if filters:
        sheet.auto_filter.ref = sheet.dimensions
    if content.total:
        for cell in _put(sheet, len(content.rows) + 3, heads, content.total):
            cell.font, cell.border = _BOLD, _RULE
    sheet.freeze_panes, sheet.print_title_rows = "B2", "1:1"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True


def _widths(content: ReportTable) -> list[int]:
    """Column widths, in characters. Text columns share the remaining width."""
    prose = sum(column.kind == "prose" for column in content.columns)
    widest = {"name": 40, "word": 44, "prose": max(100 // max(prose, 1), 40)}
    widths = []
    for index, column in enumerate(content.columns):
        longest = max(len(column.shown(row[index])) for row in content.rows)
        widths.append(min(max(longest, *map(len, column.header.split())) + _SLACK, widest.get(column.kind, 24)))
    return widths


def _height(cells: Iterable[tuple[Cell, int]]) -> float:
    """Points for a row of wrapped cells, given with their widths. Not every spreadsheet fits rows by itself."""
    lines = (len(textwrap.wrap(cell, width - _SLACK)) for cell, width in cells if isinstance(cell, str))
    return min(_LINE_POINTS * max([1, *lines]), _TALLEST_ROW)


def _spills(column: ReportColumn) -> bool:
    """Whether a column holds long reasons for look-up, which stay on one line and off the printed page."""
    return column.kind == "prose" and not column.on_page


def _put(sheet: Any, number: int, heads: Sequence[ReportColumn], row: Sequence[Cell]) -> list[Any]:
    cells = [sheet.cell(number, place) for place in range(1, len(row) + 1)]
    for cell, column, value in zip(cells, heads, row, strict=True):
        if isinstance(value, str) and value:
            # Typed as text, and marked so that it stays text when someone edits the cell.
            cell.value, cell.data_type, cell.quotePrefix = legible(value), "s", value.lstrip()[:1] in "=+-@"
        elif isinstance(value, int | float):
            cell.value, cell.number_format = round(value, 6), _number_format(column, value)
        cell.alignment = _FIGURES if column.numeric else _TOP if _spills(column) else _WRAPPED
    return cells


def _number_format(column: ReportColumn, value: float) -> str:
    if column.kind == "level":
        return "0." + "0" * decimals_of(value)
    return _FORMATS.get(column.kind) or ("#,##0" if abs(value) >= 100 or round(value, 2) % 1 == 0 else "0.0#")


def _head_and_foot(sheet: Any, marks: Sequence[str]) -> None:
    sheet.oddHeader.left.text, sheet.oddFooter.right.text = "&A", "Page &P of &N"
    sheet.oddHeader.right.text = legible(". ".join(filter(None, marks))).replace("&", "&&")[:200] or None


def _mark(sheet: Any, report: Report) -> None:
    """Print setup, with a header and footer that identify the sheet."""
    marks = [report.role_name] if report.has_wall and sheet.title in _ABOUT_THE_WALL else []
    marks += [report.words("caution.screening_mark")] if report.result.screening else []
    _head_and_foot(sheet, marks)
    if sheet.title in ("Barriers", "Panels") and report.role != "recommended":
        beside = sheet.cell(1, sheet.max_column + 2, legible(report.role_name))
        beside.data_type, beside.font, beside.alignment = "s", _BOLD, _TOP
