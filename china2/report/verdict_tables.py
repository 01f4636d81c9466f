"""The tables of what was judged: the key figures, the policy and its tests, and the findings."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from china2.judging.findings import by_gravity
from china2.judging.results import Finding
from china2.report.content import Report
from china2.report.statements import typeset
from china2.report.table_model import ReportColumn, ReportTable, table
from china2.report.text.result import test_name
from china2.study.policy_terms import describe_terms

OUTCOMES = {True: "Pass", False: "Fail", None: "Open"}


@dataclass(frozen=True)
class KeyFigure:
    column: ReportColumn
    value: float


def key_figures(report: Report) -> list[KeyFigure]:
    """The counts and the barrier's size, as far as they are known."""
    counts, outlay, units = report.result.counts, report.outlay, report.study.units
    figures: list[tuple[ReportColumn, float | None]] = [(ReportColumn("Dwellings impacted"), counts.impacted)]
    if report.has_wall:
        benefited = "benefited" if report.role == "recommended" else "it would benefit"
        each = outlay.cost / counts.benefited if outlay.cost and counts.benefited else None
        figures += [
            (ReportColumn(f"Dwellings {benefited}"), counts.benefited),
            (ReportColumn(f"Impacted dwellings {benefited}"), counts.impacted_benefited),
            (
                ReportColumn(f"Length ({units.length})"),
                sum(barrier.length for barrier in report.result.barriers) or None,
            ),
            (ReportColumn(f"Greatest height ({units.length})"), outlay.tallest or None),
            (ReportColumn(typeset(f"Area ({units.area})")), outlay.area),
            (ReportColumn("Cost", "dollars"), outlay.cost),
            (ReportColumn("Cost per benefited dwelling", "dollars"), each),
        ]
    return [KeyFigure(column, value) for column, value in figures if value is not None]


def tests_table(report: Report) -> ReportTable:
    columns = (
        *(
            ReportColumn("Test", "word"),
            ReportColumn("Result", "word"),
            ReportColumn("Value"),
            ReportColumn("Limit"),
            ReportColumn("Margin"),
        ),
        *(
            ReportColumn("Unit", "word"),
            ReportColumn("Policy value", "word"),
            ReportColumn("Why", "prose"),
            ReportColumn("Source", "prose"),
        ),
    )
    rows = (
        (
            *(test_name(each), OUTCOMES[each.passed], each.value, each.limit, each.margin, typeset(each.unit)),
            *("Unconfirmed" if each.unconfirmed else "", typeset(each.message), each.source),
        )
        for each in report.result.tests
    )
    return table("Policy tests", columns, rows)


def policy_table(report: Report) -> ReportTable:
    policy = report.study.local_policy
    doubts = (("Assumed", policy.assumed), ("Unconfirmed", policy.unconfirmed))
    rows = (
        (term.label, typeset(term.words), ", ".join(doubt for doubt, keys in doubts if term.is_in(keys)))
        for term in describe_terms(policy)
    )
    return table(
        "Policy",
        (ReportColumn("Provision", "word"), ReportColumn("Value", "prose"), ReportColumn("Status", "word")),
        rows,
    )


def findings(report: Report) -> tuple[Finding, ...]:
    """The result's findings and the validation's, without the study's notes, which are listed on their own."""
    notes = {*report.study.notes, *report.study.reading_notes}
    own = [each for each in report.result.findings if each.message not in notes]
    said = {each.message for each in own}
    checked = report.validation.findings if report.validation else ()
    return by_gravity((*own, *(each for each in checked if each.message not in said)))


def advice(report: Report) -> tuple[Finding, ...]:
    said = {each.message for each in report.result.findings}
    return tuple(each for each in report.advice if each.message not in said)


def findings_table(title: str, found: Iterable[Finding]) -> ReportTable:
    columns = (
        *(ReportColumn("Level", "word"), ReportColumn("Subject", "name")),
        *(ReportColumn(name, "prose") for name in ("What was found", "Remedy", "Waived because", "Why", "Source")),
        ReportColumn("Rule", "name"),
    )
    rows = (
        (
            *(each.level.capitalize(), each.subject, each.message, each.remedy, getattr(each, "waived", None)),
            *(" ".join(each.why), each.source, each.rule),
        )
        for each in found
    )
    return table(title, columns, rows)
