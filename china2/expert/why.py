"""Choosing what to explain about a design, and reading what the user asked to have explained."""

from __future__ import annotations

import re

from china2.errors import InputError
from china2.expert.analysis import Analysis
from china2.expert.design_result import Design
from china2.expert.result import Reason, Result
from china2.expert.verdict import meets_aim
from china2.expert.why_panel import explain_panel
from china2.expert.why_receptor import explain_left_out
from china2.optimiser.problem import Wishes

_PANEL = re.compile(r"(?:(?P<barrier>.+?)[\s:,]+)?panel[\s:]*(?P<number>\d{1,6})", re.IGNORECASE)


def worth_explaining(design: Design) -> list[str]:
    """What a reader would ask first: each barrier's tallest panel, and the loudest impacted home left out."""
    built = [barrier for barrier in design.barriers if barrier.area] if meets_aim(design, design.aim) else []
    panels = [f"{barrier.id} panel {barrier.heights.index(max(barrier.heights)) + 1}" for barrier in built]
    left_out = [each for each in design.receptors if each.impacted and not each.benefited]
    return panels + [each.id for each in sorted(left_out, key=lambda each: -(each.build or 0))[:1]]


def explain_subject(
    analysis: Analysis, result: Result, subject: str, wishes: Wishes | None = None
) -> tuple[Reason, ...]:
    """The reasons about a receptor, named by its id, or about a panel, named as "panel 7" or "W1 panel 7"."""
    panel = _PANEL.fullmatch(subject.strip())
    if panel is None or any(receptor.id == subject for receptor in result.receptors):
        return explain_left_out(analysis, result, subject, wishes=wishes)
    if panel["barrier"] is None and len(result.barriers) != 1:
        raise InputError(f'I cannot tell which barrier "{subject}" is on', remedy='Name it, as in "W1 panel 7".')
    return explain_panel(analysis, result, panel["barrier"] or result.barriers[0].id, int(panel["number"]))
