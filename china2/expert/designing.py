"""Designing a wall: the rules make the first, the optimiser improves and proves it, and the rules judge the last."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from typing import get_args

from china2.acoustics.contributions import Floats
from china2.errors import InputError, suggest
from china2.expert.analysis import Analysis
from china2.expert.design_result import Design
from china2.expert.designer.run import design_by_rules
from china2.expert.findings import by_gravity
from china2.expert.impact import check_level
from china2.expert.proof import doubt_about, explain_proof, progress_in_words
from china2.expert.result import Aim, Method, Proof, Result
from china2.expert.siting.choosing import design_on_new_lines
from china2.expert.tally import counted
from china2.expert.verdict import Search, Source, meets_aim
from china2.optimiser.problem import Problem, Slots, Wishes
from china2.optimiser.solve import Solution, solve
from china2.optimiser.variations import best_level_top

Progress = Callable[[str], None]

TIME_LIMIT = 30.0
LEVEL_TOP_SECONDS = 2.0
RULES_SHARE = 0.5
"""The share of the time limit that the rules may take when the optimiser is to follow."""


def design(
    analysis: Analysis,
    *,
    aim: Aim = "protect",
    method: Method = "exact",
    time_limit: float = TIME_LIMIT,
    wishes: Wishes | None = None,
    progress: Progress | None = None,
) -> Design:
    """The best wall for the aim, or the nearest miss. Ctrl-C during the search returns the best so far."""
    _check_request(analysis, aim, method, time_limit, wishes or Wishes())
    source: Source = "the goals" if aim == "goals" else "the rules" if method == "rules" else "the optimiser"
    search = Search(source, within="" if wishes in (None, Wishes()) else " within your limits", wishes=wishes)

    def on_lines(site: Analysis, seconds: float) -> Design:
        confined = search if site is analysis else replace(search, within=f" on the line that I drew{search.within}")
        return _search(site, problem_of(site, aim, wishes, progress), confined, method, seconds, progress)

    def no_wall(doubt: str) -> Design:
        return _as_design(analysis.review({}, search=replace(search, doubt=doubt)), aim, method)

    study = analysis.study
    if aim != "goals" and not any(home.impacted for home in counted(analysis.impacts)):
        return no_wall("nobody is known to be impacted")
    if not analysis.model.known.any() or (study.contributions is not None and not study.proposed):
        return no_wall("the study has neither a site nor contributions from which to tell what a wall would do")
    if study.proposed:
        return on_lines(analysis, time_limit)
    sited = design_on_new_lines(analysis, aim, time_limit, on_lines)
    return sited or no_wall("the study gives no line for one, and I found no room to draw one")


def with_goals(analysis: Analysis, goals: Mapping[str | None, float]) -> Analysis:
    """The same site with these wanted reductions, by receptor. The one under None is for every impacted receptor."""
    study = analysis.study
    names = [receptor.id for receptor in study.receptors]
    for name, goal in goals.items():
        check_level("goal", goal)
        if name is not None and name not in names:
            raise InputError(f'There is no receptor "{name}" to give a goal', remedy=suggest(name, names))
    shared = {each.id: goals[None] for each in analysis.impacts if each.impacted} if None in goals else {}
    receptors = tuple(each.replace(goal=goals.get(each.id, shared.get(each.id, each.goal))) for each in study.receptors)
    return Analysis(study.replace(receptors=receptors), analysis.knowledge, analysis.model)


def problem_of(
    analysis: Analysis, aim: Aim = "protect", wishes: Wishes | None = None, progress: Progress | None = None
) -> Problem:
    """The study as the optimiser and the design rules see it."""
    return Problem.of(analysis.study, analysis.model.table(progress), analysis.standing, aim, wishes)


def true_energy_of(analysis: Analysis, problem: Problem) -> Callable[[Slots], Floats] | None:
    """The full model's energy behind a wall, for a table whose sums are not exact."""
    if problem.table.floor is None:
        return None
    return lambda slots: analysis.model.energy_with(problem.table.design(slots))


def _search(
    analysis: Analysis, problem: Problem, search: Search, method: Method, time_limit: float, progress: Progress | None
) -> Design:
    @cache
    def judged(slots: Slots) -> Result:
        return analysis.review(problem.table.design(slots), search=search)

    deadline, true_energy = time.monotonic() + time_limit, true_energy_of(analysis, problem)
    for_rules = deadline if method == "rules" else deadline - time_limit * (1 - RULES_SHARE)
    first = design_by_rules(analysis, problem, deadline=for_rules, progress=progress)
    solution: Solution | None = None
    if method == "exact" and not first.interrupted:
        solution = solve(
            problem,
            starts=[first.slots],
            time_limit=max(0.0, deadline - time.monotonic()),
            true_energy=true_energy,
            accept=lambda slots: meets_aim(judged(slots), problem.aim),
            progress=(lambda update: progress(progress_in_words(update, problem))) if progress else None,
        )
    interrupted = first.interrupted or (solution is not None and solution.interrupted)
    slots = first.slots if solution is None else solution.slots
    outcome = _what_is_proven(analysis, problem, search, solution, interrupted)
    result = _as_design(analysis.review(problem.table.design(slots), search=outcome), problem.aim, method)
    others = {}
    if solution is not None and solution.passes and not interrupted:
        level = best_level_top(problem, time_limit=min(time_limit, LEVEL_TOP_SECONDS), true_energy=true_energy)
        others = {"level_topped": judged(level.slots), "by_rules": judged(first.slots)}
    result = replace(
        result, story=first.story, findings=by_gravity((*result.findings, *first.findings)), interrupted=interrupted
    )
    return explain_proof(result, problem, outcome, solution, others, analysis.knowledge)


def _what_is_proven(
    analysis: Analysis, problem: Problem, search: Search, solution: Solution | None, interrupted: bool
) -> Search:
    """The optimiser's claims, unless something unknown at a receptor could overturn them."""
    blind = doubt_about(analysis) if problem.aim != "goals" else None
    if solution is None or blind:
        doubt = "you stopped the search" if interrupted else "the rules try only the likely walls"
        return replace(search, doubt=blind or doubt)
    proof = Proof(solution.status, solution.gap)
    doubt = "you stopped the search" if interrupted else "time ran out"
    return replace(search, proof=proof, some_feasible=solution.feasible, doubt=doubt)


def _as_design(result: Result, aim: Aim, method: Method) -> Design:
    return Design(**vars(result), aim=aim, method=method)


def _check_request(analysis: Analysis, aim: str, method: str, time_limit: float, wishes: Wishes) -> None:
    for name, given, known in (("aim", aim, get_args(Aim)), ("method", method, get_args(Method))):
        if given not in known:
            raise InputError(f'There is no {name} called "{given}"', remedy=suggest(str(given), known))
    for name, limit in (("time", time_limit), ("height", wishes.max_height), ("cost", wishes.max_cost)):
        if limit is not None and not limit >= 0:
            raise InputError(f"{limit:g} cannot be a {name} limit", remedy="Give a number, 0 or more.")
    if aim == "goals" and all(receptor.goal is None for receptor in analysis.study.receptors):
        remedy = "Give receptors a goal, the reduction wanted in dB, or add --goal 7."
        raise InputError("the aim is goals, but no receptor has one", file=analysis.study.file, remedy=remedy)
