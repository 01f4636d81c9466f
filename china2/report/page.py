"""The report as one page that loads nothing and runs no script."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from jinja2 import Environment, PackageLoader, StrictUndefined

from china2.core.phrases import some_names
from china2.judging.findings import grouped
from china2.judging.results import Finding, LeftOut, Reason
from china2.report import tables
from china2.report.content import Report, program, typeset, unchecked_in_words
from china2.report.pictures.canvas import as_svg
from china2.report.pictures.gallery import alone
from china2.report.pictures.picture import NARROW, WIDE, Picture
from china2.report.text.blocks import legible
from china2.report.text.result import margin_in_words, test_name

MOST_EXPLAINED = 2_000
"""Past this many receptors, the reasons at each are left to the workbook."""
_TAG = re.compile(r"<[^>]+>")
_NAMING = re.compile(r'(\sid="|href="#|url\(#)')
_OUTSIDE = re.compile(r'\sxmlns(:\w+)?="[^"]*"|<metadata>.*?</metadata>', re.DOTALL)


def page(report: Report, pictures: Sequence[Picture], left_out: Sequence[LeftOut]) -> str:
    environment = Environment(
        loader=PackageLoader(__package__ or ""),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: legible(report.worded(value)) if type(value) is str else value,
    )
    environment.filters.update(typeset=typeset, test_name=test_name, margin=margin_in_words)
    environment.filters.update(some_names=some_names, svg=_inline)
    receptors = report.result.receptors
    return environment.get_template("report.html").render(
        report=report,
        result=report.result,
        study=report.study,
        words=report.words,
        program=program,
        unchecked_in_words=unchecked_in_words,
        tables=tables,
        drawn=pictures,
        left_out=left_out,
        reasoning=list(dict.fromkeys(map(Reason.of, report.result.trace.firings))),
        findings=_alike(tables.findings(report)),
        advice=_alike(tables.advice(report)),
        receptor_reasons=list(map(tables.reasons_at, receptors)) if len(receptors) <= MOST_EXPLAINED else None,
    )


def _inline(picture: Picture, wide: bool, number: int) -> str:
    """An SVG, its text escaped, with ids of its own. A page holds both widths, and shows the one that suits."""
    width, prefix = (WIDE, f"w{number}-") if wide else (NARROW, f"n{number}-")

    def own(tag: re.Match[str]) -> str:
        return _NAMING.sub(rf"\1{prefix}", tag[0])

    head, _, rest = as_svg(alone(picture, width)).partition("<defs>")
    return _TAG.sub(own, f"{_OUTSIDE.sub('', head)}<defs>{rest}")


def _alike(findings: Iterable[Finding]) -> list[list[Finding]]:
    return list(grouped(findings, lambda each: (each.level, each.rule)).values())
