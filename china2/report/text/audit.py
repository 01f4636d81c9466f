"""Terminal output of an audit: the outcome, findings, a better wall and the checks not made."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from rich.console import Group, RenderableType
from rich.text import Text

from china2.auditing.results import Audit, AuditFinding, Claim, Digest, Unread
from china2.core.phrases import UNKNOWN, dollars, figure, plural, some_names
from china2.judging.findings import grouped
from china2.judging.results import Reason
from china2.judging.wording import wording_for
from china2.report.text import result as screen
from china2.report.text.blocks import Reworded, bullets, heading, table, text, titled

OUTCOME_STYLES = {"passed": "bold green", "failed": "bold red", "incomplete": "bold yellow"}
SHOWN_ALIKE = {"error": 12, "warning": 2, "note": 1}
NAMED_ALIKE = 20
_AGREES = {True: ("agrees", "green"), False: ("DIFFERS", "bold red"), None: ("cannot tell", "yellow")}
_CLAIMS = {
    "impacted": "Dwellings impacted",
    "benefited": "Dwellings benefited",
    "impacted_benefited": "Impacted and benefited",
}


def audit_screen(audit: Audit, *, everything: bool = False) -> RenderableType:
    """The whole audit, most severe first. `everything` spells out each finding and lists each receptor."""
    parts: list[RenderableType] = [text(audit.conclusion, OUTCOME_STYLES[audit.outcome]), screen.context_line(audit)]
    gist = [
        audit.summary,
        f"Recomputed: {screen.counts_in_words(audit)}.",
        *(each.text for each in audit.search[:1]),
    ]
    worded = wording_for(audit)
    parts += [text(""), bullets(map(worded, gist)), *_findings(audit, "Errors", "error", everything)]
    if audit.tests and audit.verdict != "no_impact":
        parts += [heading("Policy tests"), Reworded(worded, screen.tests_table(audit.tests))]
    if audit.claims:
        parts += [heading("What the file says"), Reworded(worded, _claims_table(audit.claims, audit.study.units.area))]
    parts.append(Reworded(worded, *_better(audit)))
    parts += _findings(audit, "Warnings", "warning", everything)
    if excused := [each for each in audit.findings if each.waived is not None]:
        parts += [heading("Waived"), grouped_findings(excused, everything)]
    parts += titled("Not checked", [f"{each.check}: needs {each.needs}." for each in audit.unchecked])
    parts += _findings(audit, "Notes", "note", everything)
    if everything:
        parts += [
            *screen.walls(audit),
            heading("Receptors (dBA)"),
            screen.receptor_table(audit.receptors, audit.study.policy),
        ]
    return Group(*parts)


def grouped_findings(findings: Sequence[AuditFinding], everything: bool = False) -> RenderableType:
    """One entry for each rule, under its id: the findings, then the remedy and the source once."""
    parts: list[RenderableType] = []
    for (level, rule, reason), alike in grouped(findings, lambda each: (each.level, each.rule, each.waived)).items():
        most = len(alike) if everything or not alike[0].subject else SHOWN_ALIKE[level]
        shown = alike if len(alike) <= most + 1 else alike[:most]
        lines = [finding.message for finding in shown]
        if rest := alike[len(shown) :]:
            subjects = some_names(list(dict.fromkeys(each.subject or "" for each in rest)), most=NAMED_ALIKE)
            lines.append(f"And {len(rest):,} more like this, about {', '.join(subjects)}.")
        remedies = " ".join(dict.fromkeys(finding.remedy for finding in shown if finding.remedy))
        if level == "note" and reason is None:
            parts.append(bullets([*lines[:-1], f"{lines[-1]} {remedies}"]))
            continue
        closing = f"Waived {level}: {reason}" if reason is not None else remedies
        parts.append(text(rule, screen.STYLES[level]) + text(f"  {alike[0].source}", "dim"))
        parts.append(bullets([*((" -", line) for line in lines), *([(" >", closing)] if closing else [])]))
    return Group(*parts)


def _findings(audit: Audit, title: str, level: str, everything: bool) -> list[RenderableType]:
    standing = [each for each in audit.findings if each.level == level and each.waived is None]
    return [heading(title), grouped_findings(standing, everything)] if standing else []


def _better(audit: Audit) -> list[RenderableType]:
    """The first of the search's sentences is already in the summary."""
    built = [barrier for barrier in audit.better.barriers if barrier.area] if audit.better else []
    lines = [f"Heights of {each.id}, {screen.heights_in_words(each.heights, audit.study.units)}." for each in built]
    return titled("A better wall" if audit.better else "Other walls", lines + [each.text for each in audit.search[1:]])


def _claims_table(claims: Sequence[Claim], area_unit: str) -> RenderableType:
    def shown(claim: Claim, value: float | str | None) -> str:
        if value is None or isinstance(value, str):
            return (value or UNKNOWN).replace("_", " ")
        return dollars(value) if claim.name == "cost" else figure(value)

    def label(claim: Claim) -> str:
        name = f"Area, {area_unit}" if claim.name == "area" else _CLAIMS.get(claim.name, claim.name.capitalize())
        return name if claim.stated else f"{name}, by its flags"

    rows = ((label(it), shown(it, it.claimed), shown(it, it.found), text(*_AGREES[it.agrees])) for it in claims)
    return table(("", "The file", "The audit", ""), rows)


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
        yield f"Skipped, not studies: {', '.join(some_names(list(map(str, passed_over)), most=12))}."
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
