"""Searching for a wall that is cheaper than the one under review, or that passes where it does not."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from china2.auditing.results import SearchOutcome
from china2.core.errors import InputError
from china2.core.phrases import dollars
from china2.core.types import Progress
from china2.designing import design_job
from china2.designing.assumed_limits import assumed_limits
from china2.designing.heuristics.rule_design import design_by_rules
from china2.designing.margin import protected, with_margin
from china2.designing.proof import doubt_about, in_words
from china2.judging.analysis import Analysis
from china2.judging.results import Proof, Result
from china2.judging.verdict import Search
from china2.judging.wall_cost import WallCost, describe, outlay_of
from china2.optimiser.allowed_walls import Slots
from china2.optimiser.deadline import Deadline
from china2.optimiser.objective import OPTIMAL_GAP
from china2.optimiser.problem import TIE, ReductionRequirement
from china2.optimiser.solve import solve
from china2.study.wishes import wishes_in_force
from china2_engine import Fact

RULES_SHARE = 0.25
"""The share of the time limit that the design rules may take to give the optimizer a start."""
LEANER_SHARE = 0.2
"""The share of the time limit for finding a cheaper failing wall, once it is proven that no wall passes."""


@dataclass(frozen=True)
class BetterWallSearch:
    """One study's search. `audited` is its own design, judged, and `outlay` its area and cost."""

    analysis: Analysis
    audited: Result
    outlay: WallCost
    time_limit: float
    progress: Progress | None = None

    def run(self) -> SearchOutcome:
        try:
            return self._cheaper() if self.audited.verdict == "recommended" else self._passing()
        except InputError as error:
            return SearchOutcome("refused", f"{error.cause.rstrip('.')}. {error.remedy}".rstrip(". "))

    def _cheaper(self) -> SearchOutcome:
        """The least cost that passes and benefits as many impacted dwellings, by the file's levels or the model's.

        It keeps the study's margin, at as many dwellings as the wall under review does.
        """
        analysis, clock, margin = self.analysis, Deadline(self.time_limit), self.analysis.study.margin
        for_rules = clock.share(RULES_SHARE)
        whole = design_job.problem_of(analysis, "protect", wishes_in_force(analysis.study), self.progress)
        whole = with_margin(whole, margin)
        price = self.outlay.cost if whole.walls.priced else self.outlay.area
        if not price:
            return SearchOutcome("no verdict")
        own = (self.audited, self._by_model())
        wanted = max(each.counts.impacted_benefited for each in own)
        problem = whole.benefiting(whole.protected, max(protected(each, margin) for each in own))

        @cache
        def judged(slots: Slots) -> Result:
            return analysis.review(problem.table.design(slots), search=Search(margin=margin))

        def voted_down(slots: Slots) -> bool:
            return [test.name for test in judged(slots).tests if test.passed is False] == ["vote"]

        def does_as_well(slots: Slots) -> bool:
            wall = judged(slots)
            return (
                wall.verdict == "recommended" or voted_down(slots)
            ) and wall.counts.impacted_benefited >= wanted - TIE

        by_rules = design_by_rules(analysis, whole, clock=for_rules, progress=self.progress)
        solution = solve(
            problem,
            starts=[problem.walls.slots_of(analysis.study.heights), by_rules.slots],
            time_limit=0.0 if by_rules.interrupted else clock.left,
            accept=does_as_well,
            progress=in_words(self.progress, analysis, problem),
        )
        found = solution.passes and solution.score.price < price * (1 - OPTIMAL_GAP)
        blind, interrupted = doubt_about(analysis), by_rules.interrupted or solution.interrupted
        if found and voted_down(solution.slots):
            doubt = "the cheapest one fails the vote, and no wall is reshaped around the ballots"
            return self._ended("a cheaper", None, Proof(), interrupted, doubt=doubt)
        bound = np.inf if solution.status == "impossible" else solution.bound
        proof = Proof()
        if bound is not None and not blind:
            gap = max(0.0, 1 - bound / (solution.score.price if found else price))
            proof = Proof("optimal" if gap <= OPTIMAL_GAP else "bounded", float(gap))
        return self._ended("a cheaper", judged(solution.slots) if found else None, proof, interrupted)

    def _passing(self) -> SearchOutcome:
        """The wall that `design` would choose."""
        if self.audited.tests and self.audited.verdict == "undecided":
            return SearchOutcome("no verdict")
        if self.audited.tests and self._by_model().verdict == "recommended":
            return SearchOutcome("other model")
        study = self.analysis.study
        request = design_job.Request(wishes=wishes_in_force(study), progress=self.progress, margin=study.margin)
        site = design_job.design(self.analysis, request, self.time_limit)
        wall = site if site.verdict == "recommended" else None
        none_passes = site.proof.status == "impossible" and not (site.margin and site.margin.without)
        leaner = self._leaner() if none_passes and not site.interrupted else ()
        return self._ended("a passing", wall, site.proof, site.interrupted, site, leaner)

    def _leaner(self) -> tuple[Fact, ...]:
        """Where no wall passes: a cheaper one for as many impacted dwellings."""
        analysis, wanted = self.analysis, self.audited.counts.impacted_benefited
        if not (wanted and self.audited.area) or self._by_model() is not self.audited:
            return ()
        whole = design_job.problem_of(analysis, wishes=wishes_in_force(analysis.study))
        problem = whole.asking_only(
            ReductionRequirement("count", np.full(len(whole.protected), whole.benefit), whole.protected, count=wanted)
        )
        solution = solve(
            problem,
            starts=[problem.walls.slots_of(analysis.study.heights)],
            time_limit=self.time_limit * LEANER_SHARE,
        )
        wall = analysis.review(problem.table.design(solution.slots))
        fact = self._compared("leaner_wall", wall)
        cheaper = fact["percent"] > 100 * OPTIMAL_GAP and wall.counts.impacted_benefited >= wanted - TIE
        return (fact,) if cheaper else ()

    def _by_model(self) -> Result:
        """The design under review by the model that the search uses, in place of any levels that the file gives."""
        study = self.analysis.study
        given = any(receptor.with_barrier is not None for receptor in study.receptors)
        return self.analysis.review(study.heights) if given and self.audited.area else self.audited

    def _ended(
        self,
        sought: str,
        wall: Result | None,
        proof: Proof,
        interrupted: bool,
        site: Result | None = None,
        more: tuple[Fact, ...] = (),
        doubt: str = "",
    ) -> SearchOutcome:
        study = self.analysis.study
        claimed = study.claims.verdict if study.claims else None
        lost = site.trace.first("search") if site else None
        spare = f" with the study's margin of {study.margin:g} dB" if study.margin else ""
        search = Fact(
            "wall_search",
            sought=sought,
            found=wall is not None,
            status=proof.status,
            percent=None if proof.gap is None else 100 * proof.gap,
            doubt=lost["doubt"]
            if lost
            else doubt or doubt_about(self.analysis) or ("you stopped the search" if interrupted else "time ran out"),
            drawn=not study.proposed,
            assuming=assumed_limits(site.study if site else study, self.analysis.knowledge) + spare,
            margin=study.margin,
            screening=study.contributions is None,
            denied=claimed in ("not_feasible", "not_reasonable") or (bool(study.heights) and not self.audited.tests),
            wall=bool(self.audited.tests),
        )
        facts = (search, *([self._compared("found_wall", wall)] if wall else []), *more)
        return SearchOutcome("made", wall=wall, site=site, proof=proof, facts=facts, interrupted=interrupted)

    def _compared(self, kind: str, wall: Result) -> Fact:
        units, theirs = wall.study.units, self.outlay
        in_dollars = theirs.cost is not None and wall.cost is not None
        before, after = (theirs.cost, wall.cost) if in_dollars else (theirs.area, wall.area)
        saving = (before or 0.0) - (after or 0.0)
        difference = dollars(abs(saving)) if in_dollars else f"{abs(saving):,.0f} {units.area}"
        return Fact(
            kind,
            words=describe(wall.barriers, outlay_of(wall.barriers), units),
            difference=difference if before else "",
            dearer=saving < 0,
            percent=100 * saving / before if before else 0.0,
            protected=wall.counts.impacted_benefited,
            benefited=wall.counts.benefited,
            before=self.audited.counts.benefited,
        )
