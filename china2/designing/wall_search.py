"""One search on given lines: the rules make the first wall, the optimiser proves the best, and the rules judge it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from china2.core.types import Floats, Progress
from china2.designing.heuristics.rule_design import design_by_rules
from china2.designing.proof import Rival, doubt_about, explain_proof, progress_in_words
from china2.judging.analysis import Analysis
from china2.judging.design_results import Design
from china2.judging.findings import by_gravity
from china2.judging.results import Method, Proof, meets_aim
from china2.judging.verdict import Search, own_wall_rules
from china2.optimiser.deadline import Deadline
from china2.optimiser.problem import Problem, Slots
from china2.optimiser.solve import Solution, best_level_top, solve

RULES_SHARE = 0.5
"""The share of the time that the rules may take when the optimiser is to follow."""
LEVEL_TOP_SHARE, LEVEL_TOP_SECONDS = 0.07, 3.0
"""The share of the time that is kept for the best level-topped wall, and the most that it may take."""
REVIEW_SECONDS = 0.0007
"""About what the rules take over one receptor behind one wall. Time is kept back for it."""
ROUGH_GAP = 0.01
SMALL_TABLE = 4_000
"""With fewer entries than this the whole proof is so quick that a rough search makes it."""


@dataclass(frozen=True)
class Effort:
    """How to search, and for how long. A `rough` search stops once its wall is proven within a percent."""

    method: Method
    clock: Deadline
    progress: Progress | None = None
    rough: bool = False
    verdict_only: bool = False
    """Whether to spare the work of the nearest miss and of the comparison with simpler walls."""


def true_energy_of(analysis: Analysis, problem: Problem) -> Callable[[Slots], Floats] | None:
    """The full model's energy behind a wall, for a table whose sums are not exact."""
    if problem.table.floor is None:
        return None
    return lambda slots: analysis.model.energy_with(problem.table.design(slots))


def search_lines(analysis: Analysis, problem: Problem, search: Search, effort: Effort) -> Design:
    """The best wall on a study's proposed barriers, or the nearest miss. Ctrl-C returns the best so far."""
    exact = effort.method == "exact"
    clock = effort.clock.less((1 + exact) * REVIEW_SECONDS * len(analysis.impacts))
    for_rules = clock.share(RULES_SHARE) if exact else clock
    first = design_by_rules(analysis, problem, deadline=for_rules.deadline, progress=effort.progress)
    solution, rivals, interrupted = None, {}, first.interrupted
    if exact and not interrupted:
        for_level_top = min(LEVEL_TOP_SHARE * clock.left, LEVEL_TOP_SECONDS)
        solution = _optimise(analysis, problem, search, first.slots, replace(effort, clock=clock.less(for_level_top)))
        interrupted = solution.interrupted
        try:
            if solution.passes and not (interrupted or effort.verdict_only):
                rivals = _rivals(analysis, problem, search, first.slots, min(clock.left, LEVEL_TOP_SECONDS))
        except KeyboardInterrupt:
            interrupted = True
    outcome = _what_is_proven(analysis, problem, search, solution, interrupted)

    def judged() -> Design:
        result = analysis.review(problem.table.design((solution or first).slots), search=outcome)
        design = replace(
            Design.of(result, problem.aim, effort.method),
            story=first.story,
            findings=by_gravity((*result.findings, *first.findings)),
            unfinished=solution is not None and not solution.finished,
        )
        return explain_proof(design, problem, outcome, first.slots, solution, rivals, analysis)

    try:
        return judged().stopped(interrupted)
    except KeyboardInterrupt:
        if interrupted:
            raise
        return judged().stopped(True)


def _optimise(analysis: Analysis, problem: Problem, search: Search, start: Slots, effort: Effort) -> Solution:
    def accept(slots: Slots) -> bool:
        return meets_aim(analysis.review(problem.table.design(slots), search=search), problem.aim)

    progress, proving = effort.progress, not own_wall_rules(analysis.knowledge)
    return solve(
        problem,
        starts=[start],
        time_limit=effort.clock.left,
        true_energy=true_energy_of(analysis, problem),
        accept=accept,
        progress=(lambda update: progress(progress_in_words(update, problem, proving))) if progress else None,
        near_enough=ROUGH_GAP if effort.rough and problem.table.energy.size > SMALL_TABLE else 0.0,
        nearest_miss=not effort.verdict_only,
    )


def _rivals(analysis: Analysis, problem: Problem, search: Search, by_rules: Slots, seconds: float) -> dict[str, Rival]:
    """The simpler walls that the best one is compared to."""
    level = best_level_top(problem, time_limit=seconds, true_energy=true_energy_of(analysis, problem))
    proven = level.proven and not own_wall_rules(analysis.knowledge)
    return {
        "level_topped": Rival(analysis.quick_review(problem.table.design(level.score.slots), search), proven),
        "by_rules": Rival(analysis.quick_review(problem.table.design(by_rules), search), proven=False),
    }


def _what_is_proven(
    analysis: Analysis, problem: Problem, search: Search, solution: Solution | None, interrupted: bool
) -> Search:
    """The optimiser's claims, unless a user's rule or something unknown at a receptor could overturn them."""
    blind = doubt_about(analysis, problem.aim)
    if solution is None or blind:
        doubt = "you stopped the search" if interrupted else "the rules try only the likely walls"
        return replace(search, doubt=blind or doubt)
    proof = Proof(solution.status, solution.gap)
    doubt = "you stopped the search" if interrupted else "time ran out"
    if problem.table.floor is not None and not interrupted:
        doubt += ", and sound that crosses two panels in turn slows a proof"
    return replace(search, proof=proof, some_feasible=solution.feasible, doubt=doubt)
