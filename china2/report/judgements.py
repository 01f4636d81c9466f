"""The tables of what was judged: the key figures, the policy and its tests, and the findings."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from china2.expert.findings import by_gravity
from china2.expert.result import Finding
from china2.report.cells import Column, Table, table
from china2.report.content import Report
from china2.report.statements import typeset
from china2.report.text.result import test_name
from china2.study.policy_words import describe_terms

OUTCOMES = {True: "Pass", False: "Fail", None: "Open"}


@dataclass(frozen=True)
class KeyFigure:
    column: Column
    value: float


def key_figures(report: Report) -> list[KeyFigure]:
    """The counts and the barrier's size, as far as they are known."""
    counts, outlay, units = report.result.counts, report.outlay, report.study.units
    figures: list[tuple[Column, float | None]] = [(Column("Dwellings impacted"), counts.impacted)]
    if report.has_wall:
        benefited = "benefited" if report.role == "recommended" else "it would benefit"
        each = outlay.cost / counts.benefited if outlay.cost and counts.benefited else None
        figures += [
            (Column(f"Dwellings {benefited}"), counts.benefited),
            (Column(f"Impacted dwellings {benefited}"), counts.impacted_benefited),
            (Column(f"Length ({units.length})"), sum(barrier.length for barrier in report.result.barriers) or None),
            (Column(f"Greatest height ({units.length})"), outlay.tallest or None),
            (Column(typeset(f"Area ({units.area})")), outlay.area),
            (Column("Cost", "dollars"), outlay.cost),
            (Column("Cost per benefited dwelling", "dollars"), each),
        ]
    return [KeyFigure(column, value) for column, value in figures if value is not None]


def tests_table(report: Report) -> Table:
    columns = (
        *(Column("Test", "word"), Column("Result", "word"), Column("Value"), Column("Limit"), Column("Margin")),
        *(Column("Unit", "word"), Column("Policy value", "word"), Column("Why", "prose"), Column("Source", "prose")),
    )
    rows = (
        (
            *(test_name(each), OUTCOMES[each.passed], each.value, each.limit, each.margin, typeset(each.unit)),
            *("Unconfirmed" if each.unconfirmed else "", typeset(each.message), each.source),
        )
        for each in report.result.tests
    )
    return table("Policy tests", columns, rows)


def policy_table(report: Report) -> Table:
    policy = report.study.local_policy
    doubts = (("Assumed", policy.assumed), ("Unconfirmed", policy.unconfirmed))
    rows = (
        (term.label, typeset(term.words), ", ".join(doubt for doubt, keys in doubts if term.is_in(keys)))
        for term in describe_terms(policy)
    )
    return table("Policy", (Column("Provision", "word"), Column("Value", "prose"), Column("Status", "word")), rows)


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


def findings_table(title: str, found: Iterable[Finding]) -> Table:
    columns = (
        *(Column("Level", "word"), Column("Subject", "name")),
        *(Column(name, "prose") for name in ("What was found", "Remedy", "Waived because", "Why", "Source")),
        Column("Rule", "name"),
    )
    rows = (
        (
            *(each.level.capitalize(), each.subject, each.message, each.remedy, getattr(each, "waived", None)),
            *(" ".join(each.why), each.source, each.rule),
        )
        for each in found
    )
    return table(title, columns, rows)
