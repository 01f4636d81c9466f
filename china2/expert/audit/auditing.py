"""Auditing one study."""

from __future__ import annotations

from dataclasses import replace

from china2.expert.analysis import Analysis
from china2.expert.audit.result import Audit, AuditFinding
from china2.expert.walls import Outlay


def audit(analysis: Analysis, *, cost: float | None, area: float | None) -> Audit:
    """The study's own design, judged."""
    outlay = Outlay(area, cost) if cost or area else None
    result = analysis.review(outlay=outlay)
    findings = tuple(AuditFinding(**vars(each)) for each in result.findings)
    return replace(Audit(**vars(result)), findings=findings, conclusion=result.summary)
