"""What each limit costs a design; or, where no wall passes, which limit to relax and by how much.

Each answer is a search on the design's own table. The rules word it, and claim only what that search proved.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce

from china2.core.errors import InputError
from china2.core.phrases import listed, some_names
from china2.designing.design_job import ROUGH_GAP, SMALL_TABLE, Request, problem_of
from china2.designing.margin import protected, with_margin
from china2.designing.proof import doubt_about
from china2.designing.relaxations import Relaxation, Terms, shape_limits, stated_limits
from china2.judging.analysis import Analysis
from china2.judging.design_results import Design, LimitCost
from china2.judging.results import Aim, Result, counted, meets_aim
from china2.judging.verdict import lessened
from china2.judging.wall_cost import describe, outlay_of, price_in_words
from china2.optimiser.allowed_walls import Slots
from china2.optimiser.deadline import Deadline
from china2.optimiser.objective import OPTIMAL_GAP
from china2.optimiser.solve import solve
from china2.study.policy import NOISE_DIGITS
from china2_engine import Fact

MOST_SECONDS = 10.0
"""The most time for all the searches, unless a caller asks for thorough answers."""
SHAPE_SECONDS = 2.0
"""The most time where the analyst set no limit, and only the usual shape is in question."""
ANY_GAP = 1.0
"""A search that may stop at this gap stops at the first wall that passes."""
TIGHTEN_SHARE = 0.5
"""The share of a limit's time that is kept for finding how little of it must go."""


@dataclass(frozen=True)
class Trial:
    """A search under other terms: the passing wall that it found, if any, and whether it is the last word."""

    wall: Result | None = None
    proven: bool = False
    """With a wall, that none is better; without one, that none passes."""
    count_proven: bool = False
    bound: float | None = None
    """No wall does as well for a lower price."""
    tried: bool = True


def limit_costs(analysis: Analysis, design: Design, request: Request, time_limit: float) -> tuple[LimitCost, ...]:
    """The answers, within the time limit. There are none for a wall that was not searched for."""
    searched = design.method == "exact" and analysis.study.proposed and analysis.model.known.any()
    if not searched or (design.verdict == "no_impact" and design.aim != "goals") or doubt_about(analysis, design.aim):
        return ()
    terms = Terms(analysis.study, request.wishes)
    stated = stated_limits(terms)
    clock = Deadline(time_limit if stated else min(time_limit, SHAPE_SECONDS))
    trials = _Trials(analysis, design, request, terms, clock)
    if design.area and meets_aim(design, design.aim):
        return tuple(trials.costs(stated))
    if design.proof.status != "impossible":
        return ()
    remedies = tuple(trials.remedies([*stated, *shape_limits(analysis.study)]))
    return remedies if stated or any(each.passes for each in remedies) else ()


@dataclass(frozen=True)
class _Trials:
    """Searches beside one design, which share a clock."""

    analysis: Analysis
    design: Design
    request: Request
    terms: Terms
    clock: Deadline

    def costs(self, limits: Sequence[Relaxation]) -> Iterator[LimitCost]:
        """For each limit, the best wall without it beside the design."""
        design, gap = self.design, ROUGH_GAP * (self.analysis.model.table().energy.size > SMALL_TABLE)
        counted_out = design.aim != "protect" or design.most_protected == design.counts.impacted_benefited
        for done, limit in enumerate(limits):
            seconds = self.clock.left / (len(limits) - done)
            trial = self._search(limit.eased(self.terms, None), design.aim, seconds, gap)
            wall = trial.wall if trial.wall and self._is_better(trial.wall) else None
            if wall and self._more(wall):
                yield self._answer([limit], "loses", wall, trial.count_proven and counted_out)
            elif wall:
                yield self._answer([limit], "adds", wall, trial.proven and design.proof.status == "optimal")
            elif not trial.proven and trial.count_proven and trial.bound is not None and design.cost:
                yield self._answer([limit], "little", None, False, most=design.cost - trial.bound)
            else:
                yield self._answer([limit], "free" if trial.tried else "untried", None, trial.proven)

    def remedies(self, limits: Sequence[Relaxation]) -> Iterator[LimitCost]:
        """Each limit that alone stops every wall; or else a set that does; or that the limits are not the cause."""
        if not limits:
            return
        freest = self._any_wall(self._without(limits), self.clock.left / 3)
        if freest.proven and not freest.wall:
            yield self._answer(limits, "blameless", None, proven=True)
            return
        found, ruled_out = False, True
        for done, limit in enumerate(limits):
            clock = self.clock.share(1 / (len(limits) - done + (not found)))
            lifted = self._any_wall(limit.eased(self.terms, None), clock.left * (1 - TIGHTEN_SHARE))
            ruled_out &= lifted.proven
            if lifted.wall:
                found = True
                yield self._least_easing(limit, lifted.wall, self.clock.share(2 / (len(limits) - done + 1)))
        if not found:
            yield self._together(limits, freest.wall, ruled_out)

    def _least_easing(self, limit: Relaxation, wall: Result, clock: Deadline) -> LimitCost:
        """Bisect the limit's rungs for the first at which some wall passes."""
        if limit.kind == "max_cost":
            cheapest = self._search(limit.eased(self.terms, None), self._easiest_aim, clock.left, 0.0)
            wall = cheapest.wall or wall
            return self._answer([limit], "relax", wall, cheapest.proven, math.ceil(wall.cost or 0.0))
        low, high, least = 0, len(limit.rungs), True
        while low < high:
            middle = (low + high) // 2
            trial = self._any_wall(limit.eased(self.terms, limit.rungs[middle]), clock.left / 2)
            if trial.wall:
                high, wall = middle, trial.wall
            else:
                low, least = middle + 1, trial.proven
        return self._answer([limit], "relax", wall, least, limit.rungs[high] if high < len(limit.rungs) else None)

    def _together(self, limits: Sequence[Relaxation], wall: Result | None, ruled_out: bool) -> LimitCost:
        """Put back each limit that a passing wall can keep, and name those that are left."""
        lifted = list(limits)
        for done, limit in enumerate(reversed(limits) if wall else ()):
            others = [each for each in lifted if each is not limit]
            if others and (kept := self._any_wall(self._without(others), self.clock.left / (len(limits) - done)).wall):
                lifted, wall = others, kept
        return self._answer(lifted, "together" if wall else "unknown", wall, ruled_out and wall is not None)

    def _without(self, limits: Sequence[Relaxation]) -> Terms:
        return reduce(lambda terms, limit: limit.eased(terms, None), limits, self.terms)

    @property
    def _easiest_aim(self) -> Aim:
        return "goals" if self.design.aim == "goals" else "cheapest"

    def _any_wall(self, terms: Terms, seconds: float) -> Trial:
        return self._search(terms, self._easiest_aim, seconds, ANY_GAP)

    def _search(self, terms: Terms, aim: Aim, seconds: float, gap: float) -> Trial:
        if seconds <= 0:
            return Trial(tried=False)
        clock, site = Deadline(seconds), self.analysis.sharing_acoustics(terms.study)
        search = replace(self.request, wishes=terms.wishes).search()
        try:
            problem = with_margin(problem_of(site, aim, terms.wishes), self.request.margin)
        except InputError:  # such as a panel that has no price without its limit
            return Trial()

        def judged(slots: Slots) -> Result:
            return site.quick_review(problem.table.design(slots), search)

        solution = solve(
            problem,
            starts=[problem.walls.slots_of(self.design.study.heights)],
            time_limit=clock.left,
            accept=lambda slots: meets_aim(judged(slots), aim),
            near_enough=gap,
            nearest_miss=False,
        )
        if solution.interrupted:
            raise KeyboardInterrupt
        proven = solution.status in ("optimal", "impossible")
        return Trial(judged(solution.slots) if solution.passes else None, proven, solution.count_proven, solution.bound)

    def _more(self, wall: Result) -> float:
        more = protected(wall, self.request.margin) - protected(self.design, self.request.margin)
        return round(more, NOISE_DIGITS) if self.design.aim == "protect" else 0.0

    def _is_better(self, wall: Result) -> bool:
        priced = None not in (wall.cost, self.design.cost)
        theirs, ours = ((each.cost or 0.0) if priced else each.area for each in (wall, self.design))
        return self._more(wall) > 0 or (self._more(wall) == 0 and theirs < ours * (1 - OPTIMAL_GAP))

    def _answer(
        self,
        limits: Sequence[Relaxation],
        outcome: str,
        wall: Result | None,
        proven: bool,
        to: float | None = None,
        most: float | None = None,
    ) -> LimitCost:
        design, first, other = self.design, limits[0], wall or self.design
        compared = outcome in ("loses", "adds")
        more, words = self._more(other) if compared else 0.0, listed([each.words for each in limits], len(limits))
        margin, policy = self.request.margin, design.study.policy
        ours, theirs = (lessened(it.receptors, margin, policy) if margin else it.receptors for it in (design, other))
        had = {each.id for each in ours if each.benefited}
        gained = [each.id for each in counted(theirs) if each.impacted and each.benefited and each.id not in had]
        trial = Fact(
            "limit_trial",
            outcome=outcome,
            kind=first.kind,
            limit=words,
            Limit=words[:1].upper() + words[1:],
            proven=proven,
            more=more,
            gained=some_names(gained),
            saving=price_in_words(design, less=other),
            wall=describe(other.barriers, outlay_of(other.barriers), design.study.units),
            margin=margin,
            to=to,
            most=most,
            unit=design.study.units.length,
        )
        firing = self.analysis.knowledge.reasoner("limit").run([trial], ask_user=False).firings[0]
        return LimitCost(
            kind=first.kind if len(limits) == 1 else "several",
            barrier=first.barrier if len(limits) == 1 else None,
            limit=words,
            message=firing.because,
            rule=firing.rule.id,
            proven=proven,
            passes=wall is not None or meets_aim(design, design.aim),
            more_protected=more,
            saving=design.cost - other.cost
            if compared and design.cost is not None and other.cost is not None
            else None,
            relax_to=to,
            barriers=wall.barriers if wall else (),
        )
