"""Optional analyses run after a design, all within the time limit that the design began."""

from __future__ import annotations

import contextlib
from dataclasses import replace

from china2.advice import advise
from china2.core.limits import WHY_TIME_LIMIT
from china2.designing.design_job import REVIEW_SECONDS, Request
from china2.designing.frontier import cost_frontier
from china2.designing.limit_costs import MOST_SECONDS, limit_costs
from china2.designing.policy_comparison import compare_policies
from china2.designing.relaxations import Terms, stated_limits
from china2.designing.uniform_heights import uniform_walls
from china2.designing.why import explain_subject, panel_named
from china2.judging.analysis import Analysis
from china2.judging.design_results import Design, DesignOptions
from china2.judging.sensitivity import sensitivity
from china2.optimiser.deadline import Deadline
from china2.study.model import Study
from china2.study.wall_limits import Wishes
from china2.study.wishes import wishes_in_force

DESIGN, LIMITS, REASONS, FRONTIER, COMPARISON = 3, 0.5, 1, 3, 6
"""Each step's share of the time. Unused time goes to the later steps."""
CLOSING_SECONDS, CLOSING_REVIEWS = 0.3, 3
"""Time reserved for sensitivity, advice and printing: fixed seconds, plus the time of this many reviews."""
UNIFORM_REVIEWS = 9


def seconds_for_design(study: Study, wanted: DesignOptions, clock: Deadline, wishes: Wishes | None = None) -> float:
    """The design's share of the time. An unknown subject is refused first, unless its line is yet to be drawn."""
    for subject in wanted.why if study.proposed else ():
        panel_named(study, subject)
    parts: float = DESIGN + REASONS * (wanted.explain or bool(wanted.why)) + _parts_after_reasons(wanted)
    parts += LIMITS * bool(stated_limits(Terms(study, wishes_in_force(study, wishes))))
    reviews = CLOSING_REVIEWS + UNIFORM_REVIEWS * wanted.uniform
    return clock.less(CLOSING_SECONDS + reviews * REVIEW_SECONDS * len(study.receptors)).left * DESIGN / parts


def with_extras(analysis: Analysis, design: Design, request: Request, wanted: DesignOptions, clock: Deadline) -> Design:
    """The design with the answers that were wanted. Ctrl-C keeps those that are ready."""
    if design.interrupted:
        return design
    later, wishes, progress = _parts_after_reasons(wanted), request.wishes, request.progress
    with contextlib.suppress(KeyboardInterrupt):
        site = analysis.of(design.study)
        if progress:
            progress("Working out the reasons")
        if design.verdict != "undecided":
            design = replace(design, sensitivity=sensitivity(site, design))
        design = replace(design, advice=advise(site, design), explanations={})
        if wanted.uniform:
            design = replace(design, uniform=uniform_walls(site, wishes))
        subjects = wanted.why or (design.worth_explaining if wanted.explain else ())
        if progress:
            progress("Working out what the limits cost")
        seconds = clock.less(CLOSING_SECONDS).left * LIMITS / (LIMITS + REASONS * bool(subjects) + later)
        costs = limit_costs(site, design, request, seconds if wanted.thorough else min(seconds, MOST_SECONDS))
        design = replace(design, limit_costs=costs)
        for_reasons = clock.share(REASONS / (REASONS + later))
        for done, subject in enumerate(subjects):
            seconds = min(for_reasons.left / (len(subjects) - done), WHY_TIME_LIMIT)
            design.explanations[subject] = explain_subject(site, design, subject, wishes, seconds)
        if wanted.frontier:
            seconds = clock.left * FRONTIER / later
            points = cost_frontier(
                site, design, time_limit=seconds, wishes=wishes, thorough=wanted.thorough, progress=progress
            )
            design = replace(design, frontier=points)
        if wanted.compare_policies:
            design = replace(design, policies=compare_policies(analysis, request, clock.left, own=design))
    return design


def _parts_after_reasons(wanted: DesignOptions) -> int:
    return FRONTIER * wanted.frontier + COMPARISON * wanted.compare_policies
