"""Choosing what to explain about a design, and reading what the user asked to have explained."""

from __future__ import annotations

import re

from china2.core.errors import InputError, suggest
from china2.designing.why_panel import barrier_with, explain_panel
from china2.designing.why_receptor import TIME_LIMIT, explain_left_out
from china2.judging.analysis import Analysis
from china2.judging.results import Design, Reason, Result
from china2.judging.verdict import meets_aim
from china2.optimiser.problem import Wishes
from china2.study.model import Study

_PANEL = re.compile(r"(?:(?P<barrier>.+?)[\s:,]+)?panel[\s:]*(?P<number>\d{1,6})", re.IGNORECASE)


def worth_explaining(design: Design) -> list[str]:
    """What a reader would ask first: each barrier's tallest panel, and the loudest impacted home left out."""
    built = [barrier for barrier in design.barriers if barrier.area] if meets_aim(design, design.aim) else []
    panels = [f"{barrier.id} panel {barrier.heights.index(max(barrier.heights)) + 1}" for barrier in built]
    left_out = [each for each in design.receptors if each.impacted and not each.benefited]
    return panels + [each.id for each in sorted(left_out, key=lambda each: -(each.build or 0))[:1]]


def explain_subject(
    analysis: Analysis, result: Result, subject: str, wishes: Wishes | None = None, time_limit: float = TIME_LIMIT
) -> tuple[Reason, ...]:
    """The reasons about a receptor, named by its id, or about a panel, named as "panel 7" or "W1 panel 7"."""
    panel = panel_named(result.study, subject)
    if panel is None:
        return explain_left_out(analysis, result, subject, time_limit, wishes)
    return explain_panel(analysis, result, *panel)


def panel_named(study: Study, subject: str) -> tuple[str, int] | None:
    """The barrier and the number of the panel that is meant, or None for a receptor. Anything else is refused."""
    names = [receptor.id for receptor in study.receptors]
    if subject in names:
        return None
    if (panel := _PANEL.fullmatch(subject.strip())) is None:
        raise InputError(f'There is no receptor "{subject}"', remedy=suggest(subject, names))
    if panel["barrier"] is None and len(study.proposed) != 1:
        raise InputError(f'I cannot tell which barrier "{subject}" is on', remedy='Name it, as in "W1 panel 7".')
    named = panel["barrier"] or study.proposed[0].id, int(panel["number"])
    barrier_with(study, *named)
    return named
