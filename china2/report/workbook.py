"""The report as a workbook: numbers as numbers, words as words, and the same bytes every time."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.writer.excel import ExcelWriter

from china2.expert.result import Reason
from china2.report import judgements, statements, tables
from china2.report.cells import Cell, Column, Table, decimals_of, legible, table
from china2.report.content import Report

_NO_DATE = (1980, 1, 1, 0, 0, 0)
"""The earliest that a zip file can hold."""
_FORMATS = {"place": "#,##0.0", "dollars": '"$"#,##0', "share": "0.0%"}
_BOLD, _HEADER = Font(bold=True), Font(bold=True, color="FFFFFF")
_FILL, _RULE = PatternFill("solid", fgColor="17375E"), Border(top=Side("thin"))
_TOP, _WRAPPED = Alignment(vertical="top"), Alignment(horizontal="left", vertical="top", wrap_text=True)
_WIDEST = {"name": 40, "word": 32, "prose": 100}
_ABOUT_THE_WALL = ("Policy tests", "Receptors", "Barriers", "Panels")


def workbook_bytes(report: Report) -> bytes:
    """A workbook with a sheet for each table that has rows. Each has its headers in row 1."""
    book = Workbook()
    book.remove(book.active)
    _summary(book.create_sheet("Summary"), report)
    for each in _tables(report):
        if each.rows:
            sheet = book.create_sheet(each.title)
            _fill(sheet, each)
            _mark(sheet, report)
    book.properties.creator, book.properties.title = statements.program(), legible(report.name)
    book.properties.created = book.properties.modified = datetime(*_NO_DATE)
    return _undated(book)


def _tables(report: Report) -> Iterator[Table]:
    yield judgements.tests_table(report)
    yield from (make(report) for make in (tables.receptor_table, tables.barrier_table, tables.panel_table))
    yield from (tables.frontier_table(report), tables.validation_table(report))
    reasons = {
        "The verdict": map(Reason.of, report.result.trace.firings),
        "The design": report.result.story,
        **report.explanations,
    }
    steps = ((about, each.text, each.source) for about, chain in reasons.items() for each in chain)
    yield table("Reasons", (Column("About", "name"), Column("Reason", "prose"), Column("Source", "prose")), steps)
    yield judgements.findings_table("Findings", judgements.findings(report))
    yield judgements.findings_table("Advice", judgements.advice(report))
    yield from (tables.traffic_table(report), judgements.policy_table(report))
    unchecked = report.audit.unchecked if report.audit else ()
    said = {
        "Method": statements.method(report),
        "Limit": statements.limits(report),
        "Not checked": [statements.unchecked(each) for each in unchecked],
        "Study note": (*report.study.notes, *report.study.reading_notes),
        "Policy note": report.study.policy.notes,
        "Inputs": [report.words("inputs")],
    }
    rows = ((kind, line) for kind, lines in said.items() for line in lines)
    yield table("Method", (Column("Kind", "word"), Column("Statement", "prose")), rows)
    yield table("Inputs", (Column("File", "name"), Column("SHA-256", "prose")), statements.checksums(report))


def _summary(sheet: Any, report: Report) -> None:
    policy, words = report.study.policy, Column("Value", "prose")
    said = [
        *(
            ("Study", report.name),
            ("Verdict", statements.headline(report)),
            ("Why", statements.typeset(report.result.summary)),
        ),
        *(("Caution", each) for each in statements.cautions(report)),
        ("Barrier", report.role_name),
        *([("Check of the study", report.audit.conclusion)] if report.audit else []),
    ]
    closing: list[tuple[str, str]] = [
        *(("How sure this is", each) for each in report.assurances),
        *(("Policy", policy.title or policy.name), ("Policy date", policy.date or "not stated")),
        *(("Policy source", policy.source or "not stated"), ("Made with", statements.program())),
    ]
    figures = judgements.key_figures(report)
    rows: list[tuple[str, Cell]] = [*said, *((each.column.header, each.value) for each in figures), *closing]
    _fill(sheet, table("Summary", (Column("Item", "word"), words), rows), filters=False)
    for row, figure in enumerate(figures, len(said) + 2):
        sheet.cell(row, 2).number_format = _number_format(figure.column, figure.value)
    sheet.column_dimensions["A"].width = 36
    _mark(sheet, report)


def _fill(sheet: Any, content: Table, filters: bool = True) -> None:
    columns = content.columns
    for number, column in enumerate(columns, 1):
        cell = sheet.cell(1, number, column.header)
        side = "right" if column.numeric else "left"
        cell.font, cell.fill, cell.alignment = _HEADER, _FILL, Alignment(side, "top", wrap_text=True)
        longest = max(len(column.shown(row[number - 1])) for row in content.rows)
        least = max(map(len, column.header.split())) + 4
        sheet.column_dimensions[cell.column_letter].width = max(min(longest + 3, _WIDEST.get(column.kind, 20)), least)
    for number, row in enumerate(content.rows, 2):
        _put(sheet, number, columns, row)
    if filters:
        sheet.auto_filter.ref = sheet.dimensions
    if content.total:
        for cell in _put(sheet, len(content.rows) + 3, columns, content.total):
            cell.font, cell.border = _BOLD, _RULE
    sheet.freeze_panes, sheet.print_title_rows = "B2", "1:1"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True


def _put(sheet: Any, number: int, columns: Sequence[Column], row: Sequence[Cell]) -> list[Any]:
    cells = [sheet.cell(number, place) for place in range(1, len(row) + 1)]
    for cell, column, value in zip(cells, columns, row, strict=True):
        if isinstance(value, str) and value:
            # Typed as text, and marked so that it stays text when someone edits the cell.
            cell.value, cell.data_type, cell.quotePrefix = legible(value), "s", value.lstrip()[:1] in "=+-@"
        elif isinstance(value, int | float):
            cell.value, cell.number_format = round(value, 6), _number_format(column, value)
        cell.alignment = _WRAPPED if column.kind == "prose" and column.on_page else _TOP
    return cells


def _number_format(column: Column, value: float) -> str:
    if column.kind == "level":
        return "0." + "0" * decimals_of(value)
    return _FORMATS.get(column.kind) or ("#,##0" if abs(value) >= 100 or round(value, 2) % 1 == 0 else "0.0#")


def _mark(sheet: Any, report: Report) -> None:
    """A sheet that is printed alone still says what it is."""
    marks = [report.role_name] if report.has_wall and sheet.title in _ABOUT_THE_WALL else []
    marks += [report.words("caution.screening_mark")] if report.result.screening else []
    sheet.oddHeader.left.text, sheet.oddFooter.right.text = "&A", "Page &P of &N"
    sheet.oddHeader.right.text = legible(". ".join(marks)).replace("&", "&&")[:200] or None
    if sheet.title in ("Barriers", "Panels") and report.role != "recommended":
        beside = sheet.cell(1, sheet.max_column + 2, legible(report.role_name))
        beside.data_type, beside.font = "s", _BOLD


def _undated(book: Workbook) -> bytes:
    first, second = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(first, "w")).save()
    with zipfile.ZipFile(first) as dated, zipfile.ZipFile(second, "w") as undated:
        for name in dated.namelist():
            undated.writestr(zipfile.ZipInfo(name, _NO_DATE), dated.read(name), zipfile.ZIP_DEFLATED)
    return second.getvalue()
