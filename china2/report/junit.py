"""Audits as JUnit XML: a suite for each study, and a case for each test, finding and check not made."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from china2.auditing.results import AuditFinding, Digest, Unread
from china2.report.text.blocks import legible

_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}
_ENDINGS = {"passed": "system-out", "failed": "failure", "incomplete": "skipped"}

Case = tuple[str, str, str, str]
"""Its name, the element that says how it ended, a message, and details."""


def junit_xml(reports: Sequence[Digest | Unread], strict: bool = False) -> str:
    """A case fails where the audit does. A waived or undecided check is skipped, not passed."""
    root = Element("testsuites", name="china2 audit")
    for report in reports:
        suite, seen = SubElement(root, "testsuite", name=legible(report.study)), Counter[str]()
        for name, ending, message, details in _cases(report, strict):
            seen[name] += 1
            unique = name if seen[name] == 1 else f"{name} ({seen[name]})"
            case = SubElement(suite, "testcase", classname=legible(report.study), name=legible(unique))
            attributes = {} if ending == "system-out" else {"message": legible(message)}
            SubElement(case, ending, attributes).text = legible(f"{message}\n{details}".strip())
        _count(suite)
    _count(root)
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, encoding="unicode")}\n'


def _cases(report: Digest | Unread, strict: bool) -> Iterator[Case]:
    if isinstance(report, Unread):
        yield "audit", "error", report.error, ""
        return
    notes = [each.message for each in report.standing("note")]
    yield "audit", _ENDINGS[report.outcome], report.conclusion, "\n".join(notes)
    for test in report.tests if report.verdict != "no_impact" else ():
        if test.passed is not None:
            yield f"policy test: {test.name}", "system-out" if test.passed else "failure", test.message, test.source
    for finding in report.findings:
        if finding.level != "note" or finding.waived is not None:
            yield _finding_case(finding, strict)
    for check in report.unchecked:
        yield f"not checked: {check.check}", "skipped", f"This needs {check.needs}.", check.rule


def _finding_case(finding: AuditFinding, strict: bool) -> Case:
    name = f"{finding.rule}: {finding.subject}" if finding.subject else finding.rule
    details = "\n".join(filter(None, (finding.remedy, finding.source)))
    if finding.waived is not None:
        return name, "skipped", f"Waived: {finding.waived}", f"{finding.message}\n{details}"
    if finding.level == "error" or strict:
        return name, "failure", finding.message, details
    return name, "system-out", f"Warning: {finding.message}", details


def _count(element: Element) -> None:
    element.set("tests", str(len(element.findall(".//testcase"))))
    for attribute, ending in _COUNTED.items():
        element.set(attribute, str(len(element.findall(f".//testcase/{ending}"))))
