"""The summary that ends a batch of audits."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from rich.console import Group, RenderableType
from rich.text import Text

from china2.expert.audit.batch import Digest, Unread
from china2.expert.findings import some_names
from china2.expert.result import Reason
from china2.phrases import UNKNOWN, dollars, figure, plural
from china2.report.text.audit import OUTCOME_STYLES, grouped_findings
from china2.report.text.blocks import bullets, table, text

Report = Digest | Unread
_UNREAD = "not read"


def study_screen(report: Digest, strict: bool, everything: bool) -> RenderableType:
    """One study of a batch: its outcome, and the findings that fail it, leave it open or are waived."""
    levels = ("error", "warning") if strict or everything or report.outcome == "incomplete" else ("error",)
    shown = [each for each in report.findings if each.level in levels or each.waived is not None]
    conclusion = text(report.conclusion, OUTCOME_STYLES[report.outcome])
    return Group(text(report.study, "bold"), conclusion, grouped_findings(shown, everything))


def batch_summary(
    reports: Sequence[Report], passed_over: Sequence[Path], averaging: Sequence[Reason]
) -> RenderableType:
    """A row for each study, then the totals."""
    headers = ("Study", "Audit", "Errors", "Warnings", "Benefited", "Cost", "Could save")
    folders = {str(Path(report.study).parent) for report in reports}
    folder = min(folders, key=len) if all(each.startswith(min(folders, key=len)) for each in folders) else "."
    rows = (_row(report, report.study.removeprefix(folder + os.sep)) for report in reports)
    closing = closing_lines(reports, passed_over, averaging)
    title = text("Summary" if folder == "." else f"Summary of {folder}", "bold")
    return Group(title, table(headers, rows), text(""), bullets(closing))


def closing_lines(reports: Sequence[Report], passed_over: Sequence[Path], averaging: Sequence[Reason]) -> Iterator[str]:
    """The cost average, the files that were not audited, and how the studies fared."""
    yield from (f"{reason.text} [{reason.source}]" for reason in averaging)
    if passed_over:
        yield f"Not taken for studies: {', '.join(some_names(list(map(str, passed_over)), most=12))}."
    if savings := [each.saving for each in reports if isinstance(each, Digest) and each.saving]:
        yield f"Cheaper walls would save {dollars(sum(savings))} in {_studies(len(savings))}."
    counts = Counter(each.outcome if isinstance(each, Digest) else _UNREAD for each in reports)
    fared = ", ".join(f"{counts[outcome]:,} {outcome}" for outcome in (*OUTCOME_STYLES, _UNREAD) if counts[outcome])
    yield f"{_studies(len(reports))}: {fared}."


def _studies(count: int) -> str:
    return f"{count:,} {plural(count, 'study', 'studies')}"


def _row(report: Report, name: str) -> tuple[str | Text, ...]:
    if isinstance(report, Unread):
        return name, text(_UNREAD, "bold red"), *[UNKNOWN] * 5
    return (
        name,
        text(report.outcome, OUTCOME_STYLES[report.outcome]),
        *(f"{len(report.standing(level)):,}" for level in ("error", "warning")),
        figure(report.counts.benefited),
        dollars(report.cost),
        dollars(report.saving),
    )
