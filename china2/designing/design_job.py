"""Designing a wall: checking what is asked, and searching the study's own lines or lines drawn for it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import get_args

from china2.core.errors import InputError, suggest
from china2.core.limits import TIME_LIMIT
from china2.core.types import Progress
from china2.designing.siting.line_choice import design_on_new_lines
from china2.designing.wall_search import Effort, search_lines, true_energy_of
from china2.judging.analysis import Analysis
from china2.judging.design_results import Design
from china2.judging.findings import conclusion
from china2.judging.impact import check_level
from china2.judging.results import Aim, Method, counted, is_exempt
from china2.judging.verdict import Search, Source
from china2.optimiser.deadline import Deadline
from china2.optimiser.problem import Problem
from china2.study.wall_limits import Wishes
from china2_engine import Fact

__all__ = ["check_request", "design", "problem_of", "true_energy_of", "with_goals"]

LEAST_SEARCH = 3.0
"""The seconds that a search gets, or half its limit if that is less, however long the acoustics took."""


def design(
    analysis: Analysis,
    *,
    aim: Aim = "protect",
    method: Method = "exact",
    time_limit: float = TIME_LIMIT,
    wishes: Wishes | None = None,
    progress: Progress | None = None,
    rough: bool = False,
    verdict_only: bool = False,
) -> Design:
    """The best wall for the aim, or the nearest miss. Ctrl-C during the search returns the best so far.

    The time limit covers the acoustics too. `rough` and `verdict_only` spare work, as `Effort` says.
    """
    clock = Deadline(time_limit)
    check_request(analysis, aim, method, time_limit, wishes or Wishes())
    source: Source = "the goals" if aim == "goals" else "the rules" if method == "rules" else "the optimiser"
    search = Search(source, within="" if wishes in (None, Wishes()) else " within your limits", wishes=wishes)

    def on_lines(site: Analysis, place: str, seconds: float, roughly: bool) -> Design:
        effort = Effort(method, Deadline(seconds), progress, rough or roughly, verdict_only)
        confined = replace(search, within=f" on the line {place}{search.within}") if place else search
        return search_lines(site, problem_of(site, aim, wishes, progress), confined, effort)

    def no_wall(ground: Fact) -> Design:
        return Design.of(analysis.review({}, search=replace(search, doubt=ground["doubt"], tried=False)), aim, method)

    study, knowledge = analysis.study, analysis.knowledge
    request = Fact(
        "design_request",
        aim=aim,
        any_impacted=any(home.impacted for home in counted(analysis.impacts)),
        any_modelled=analysis.model.known.any(),
        contributions=study.contributions is not None,
        line=bool(study.proposed),
    )
    trace = knowledge.reasoner("proof").run([*analysis.model.plan_flaws, request], ask_user=False)
    if (ground := trace.first("no_search")) is not None:
        return no_wall(ground)
    if study.proposed:
        analysis.model.table(progress)
    clock = Deadline(max(clock.left, min(time_limit / 2, LEAST_SEARCH)))
    if study.proposed:
        return on_lines(analysis, "", clock.left, False)
    sited = design_on_new_lines(analysis, aim, clock, on_lines)
    return sited or no_wall(
        conclusion(knowledge, "proof", "no_search", Fact(request.kind, **request.fields, room=False))
    )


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


def check_request(analysis: Analysis, aim: str, method: str, time_limit: float, wishes: Wishes) -> None:
    """Refuse what no policy could make sense of."""
    for name, given, known in (("aim", aim, get_args(Aim)), ("method", method, get_args(Method))):
        if given not in known:
            raise InputError(f'There is no {name} called "{given}"', remedy=suggest(str(given), known))
    for name, limit in (("time", time_limit), ("height", wishes.max_height), ("cost", wishes.max_cost)):
        if limit is not None and not limit >= 0:
            raise InputError(f"{limit:g} cannot be a {name} limit", remedy="Give a number, 0 or more.")
    if aim == "goals" and all(receptor.goal is None for receptor in analysis.study.receptors):
        remedy = "Give receptors a goal, the reduction wanted in dB, or add --goal 7."
        raise InputError("the aim is goals, but no receptor has one", file=analysis.study.file, remedy=remedy)
    for wanted in wishes.must_benefit:
        receptor = next((each for each in analysis.impacts if each.id == wanted), None)
        if receptor is None:
            raise InputError(
                f'There is no receptor "{wanted}"', remedy=suggest(wanted, [r.id for r in analysis.impacts])
            )
        if is_exempt(receptor):
            remedy = "Change its category if people live or gather there, or do not ask for it."
            raise InputError(f"{wanted} is a place that the policy never counts as benefited", remedy=remedy)
