"""What follows a design when it is asked for, all within the time limit that the design began."""

from __future__ import annotations

import contextlib
from dataclasses import dataclass, field

from china2.advice import advise
from china2.core.types import Progress
from china2.designing.frontier import FrontierPoint, cost_frontier
from china2.designing.policy_comparison import PolicyOutcome, compare_policies
from china2.designing.wall_search import REVIEW_SECONDS
from china2.designing.why import explain_subject, panel_named, worth_explaining
from china2.designing.why_receptor import TIME_LIMIT as WHY_SECONDS
from china2.judging.analysis import Analysis
from china2.judging.results import Design, Finding, Reason
from china2.judging.sensitivity import Sensitivity, sensitivity
from china2.optimiser.deadline import Deadline
from china2.optimiser.problem import Wishes
from china2.study.model import Study

DESIGN, REASONS, FRONTIER, COMPARISON = 3, 1, 3, 6
"""The parts of the time that each step may take. What one leaves goes to those after it."""
CLOSING_SECONDS, CLOSING_REVIEWS = 0.3, 3
"""Kept back for the sensitivity, the advice and the printing: so long, and the time of so many reviews."""


@dataclass(frozen=True)
class DesignOptions:
    """What is asked beyond the design. With `reasons` and no `subjects`, the likeliest questions are answered."""

    subjects: tuple[str, ...] = ()
    reasons: bool = False
    frontier: bool = False
    comparison: bool = False
    thorough: bool = False
    """Whether the frontier may take all of its time."""

    def check(self, study: Study) -> None:
        """Refuse an unknown subject before the search, unless it may be on a line that is yet to be drawn."""
        for subject in self.subjects if study.proposed else ():
            panel_named(study, subject)

    def seconds_for_design(self, study: Study, clock: Deadline) -> float:
        parts = DESIGN + REASONS * (self.reasons or bool(self.subjects)) + self.parts_after_reasons
        return (
            clock.less(CLOSING_SECONDS + CLOSING_REVIEWS * REVIEW_SECONDS * len(study.receptors)).left * DESIGN / parts
        )

    @property
    def parts_after_reasons(self) -> int:
        return FRONTIER * self.frontier + COMPARISON * self.comparison


@dataclass
class DesignExtras:
    """The answers. One that was not wanted, or that Ctrl-C forestalled, is None or empty."""

    sensitivity: Sensitivity | None = None
    advice: tuple[Finding, ...] = ()
    explanations: dict[str, tuple[Reason, ...]] = field(default_factory=dict)
    frontier: tuple[FrontierPoint, ...] | None = None
    policies: tuple[PolicyOutcome, ...] | None = None

    @classmethod
    def of(
        cls,
        analysis: Analysis,
        design: Design,
        wanted: DesignOptions,
        wishes: Wishes,
        clock: Deadline,
        progress: Progress,
    ) -> DesignExtras:
        """Ctrl-C keeps the answers that are ready."""
        sequels = cls()
        with contextlib.suppress(KeyboardInterrupt):
            if not design.interrupted:
                sequels._work_out(analysis, design, wanted, wishes, clock, progress)
        return sequels

    def _work_out(
        self,
        analysis: Analysis,
        design: Design,
        wanted: DesignOptions,
        wishes: Wishes,
        clock: Deadline,
        progress: Progress,
    ) -> None:
        site = analysis.of(design.study)
        progress("Working out the reasons")
        self.sensitivity = None if design.verdict == "undecided" else sensitivity(site, design)
        self.advice = advise(site, design)
        subjects = wanted.subjects or (worth_explaining(design) if wanted.reasons else ())
        for_reasons = clock.share(REASONS / (REASONS + wanted.parts_after_reasons))
        for done, subject in enumerate(subjects):
            seconds = min(for_reasons.left / (len(subjects) - done), WHY_SECONDS)
            self.explanations[subject] = explain_subject(site, design, subject, wishes, seconds)
        if wanted.frontier:
            seconds = clock.left * FRONTIER / wanted.parts_after_reasons
            self.frontier = cost_frontier(
                site, design, time_limit=seconds, wishes=wishes, thorough=wanted.thorough, progress=progress
            )
        if wanted.comparison:
            self.policies = compare_policies(
                analysis,
                aim=design.aim,
                method=design.method,
                time_limit=clock.left,
                wishes=wishes,
                progress=progress,
                own=design,
            )
