"""A document's file: which document the options ask for, in the form that the file's name asks for."""

from __future__ import annotations

from pathlib import Path
from typing import get_args

from china2 import api
from china2.core.errors import InputError, suggest
from china2.core.knowledge import Knowledge
from china2.judging.results import LeftOut
from china2.report.content import DocumentKind, ReportOptions
from china2.report.document.blocks import Document, TableBlock
from china2.report.document.noise_study import NoiseStudy
from china2.report.document.outline import chapters_named, excerpt, noise_study_report
from china2.report.document.residents import ballot_document, resident_sheets
from china2.report.levels import half_up
from china2.study.model import Study
from china2.tables.files import csv_bytes

Made = tuple[bytes, tuple[LeftOut, ...], tuple[str, ...]]
"""A file's content, the pictures left out, and the gaps left for the analyst."""
FORMS = {".docx": "word", ".html": "page", ".htm": "page", ".xlsx": "workbook", ".png": "pictures", ".svg": "pictures"}
_MAKERS = {"residents": resident_sheets, "ballots": ballot_document}
_SUFFIXES = {
    "study": (".docx", ".html", ".htm", ".xlsx"),
    "residents": (".docx", ".html", ".htm"),
    "ballots": (".xlsx", ".csv", ".docx", ".html", ".htm"),
}


def check_document(study: Study, path: Path, options: ReportOptions, knowledge: Knowledge) -> None:
    """Refuse a wrong kind, template, text or aerial before any wall is designed."""
    suffix, kinds = path.suffix.lower(), get_args(DocumentKind)
    if options.kind not in kinds:
        raise InputError(
            f'there is no kind of report called "{options.kind}"', place="--kind", remedy=suggest(options.kind, kinds)
        )
    if suffix not in (allowed := _SUFFIXES.get(options.kind, (suffix,))):
        remedy = f"End the name in one of: {', '.join(allowed)}."
        raise InputError(f"--kind {options.kind} cannot be written as {suffix}", file=path, remedy=remedy)
    if chapters_named(options.chapters) and (options.kind in _MAKERS or suffix not in _SUFFIXES["study"]):
        remedy = f"Leave out --kind, and end the name in one of: {', '.join(_SUFFIXES['study'])}."
        raise InputError("chapters are parts of the noise study report", place="--chapter", remedy=remedy)
    if options.template and suffix != ".docx":
        raise InputError(
            "a template is for a Word document", file=path, remedy="End the name in .docx, or leave out --template."
        )
    if options.template:
        from china2.report.document.word_styles import open_word

        open_word(Path(options.template))
    analysts_text(options, knowledge)
    places = [(each.x, each.y) for each in study.receptors if each.x is not None and each.y is not None]
    if options.aerial and places:
        xs, ys = zip(*places, strict=True)
        reach = max(max(xs) - min(xs), max(ys) - min(ys), 100.0) / 10
        bounds = (min(xs) - reach, min(ys) - reach, max(xs) + reach, max(ys) + reach)
        if not api.read_aerial(Path(options.aerial), study, bounds, 400)[..., 3].any():
            remedy = (
                "Check that it shows this site."
                if study.crs
                else "Give the study its crs, or a photograph in the study's own coordinates."
            )
            raise InputError("the photograph does not reach any receptor", file=options.aerial, remedy=remedy)


def analysts_text(options: ReportOptions, knowledge: Knowledge) -> dict[str, str]:
    return api.read_report_text(Path(options.text), knowledge) if options.text else {}


def document_file(study: NoiseStudy, path: Path) -> Made:
    document = _MAKERS.get(study.options.kind, excerpt if study.options.chapters else noise_study_report)(study)
    study.first.progress("Laying out the document")
    return _content(document, path, study.options), tuple(study.left_out), document.gaps


def _content(document: Document, path: Path, options: ReportOptions) -> bytes:
    form = FORMS.get(path.suffix.lower())
    if form == "word":
        from china2.report.document.word import word_bytes

        return word_bytes(document, Path(options.template) if options.template else None)
    if form == "page":
        from china2.report.page import document_page

        return document_page(document).encode()
    if form == "workbook":
        from china2.report.workbook import document_workbook

        return document_workbook(document)
    only = next(block.table for _, block in document.walk() if isinstance(block, TableBlock))
    rows = ([_rounded(cell) if isinstance(cell, float) else cell for cell in row] for row in only.rows)
    return csv_bytes([column.header for column in only.columns], rows)


def _rounded(value: float) -> float:
    """To two decimals, or none for a whole number."""
    return int(value) if value.is_integer() else half_up(value, 2)
