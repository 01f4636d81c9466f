"""Findings as a list, with like ones grouped."""

from __future__ import annotations

from collections.abc import Iterable

from rich.console import RenderableType

from china2.expert.findings import by_gravity, some_names
from china2.expert.result import Finding
from china2.report.text.blocks import bullets, text

STYLES = {"error": "bold red", "warning": "yellow", "note": "dim"}


def findings_list(findings: Iterable[Finding], most_alike: int = 8) -> RenderableType:
    """The gravest first. Past `most_alike` subjects of one rule, the rest are named in a single line."""
    by_rule: dict[tuple[str, str], list[Finding]] = {}
    for finding in by_gravity(findings):
        alone = "" if finding.subject else finding.message
        by_rule.setdefault((finding.level, finding.rule + alone), []).append(finding)
    items = []
    for (level, _), alike in by_rule.items():
        shown = alike if len(alike) <= most_alike + 1 else alike[:most_alike]
        lines = [finding.message for finding in shown]
        if rest := alike[len(shown) :]:
            subjects = some_names([finding.subject for finding in rest if finding.subject], most=20)
            lines.append(f"And {len(rest):,} more like these{': ' if subjects else ''}{', '.join(subjects)}.")
        remedies = dict.fromkeys(finding.remedy for finding in shown if finding.remedy)
        items.append((text(level, STYLES[level]), " ".join(("\n".join(lines), *remedies))))
    return bullets(items)
