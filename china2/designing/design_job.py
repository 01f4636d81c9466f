"""Designing a wall: checking what is asked, and searching the study's own lines or lines drawn for it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import get_args

from china2.core.errors import InputError, suggest
from china2.core.types import Floats, Progress
from china2.designing.given_levels import against_given_levels, is_own_wall
from china2.designing.heuristics.rule_design import RuleDesign, design_by_rules
from china2.designing.margin import design_with_margin, with_margin
from china2.designing.proof import Rival, explain_proof, in_words, what_is_proven
from china2.designing.siting.line_choice import design_on_new_lines
from china2.judging.analysis import Analysis
from china2.judging.breaches import support_findings
from china2.judging.design_results import Design
from china2.judging.findings import by_gravity, conclusion
from china2.judging.impact import check_level
from china2.judging.results import Aim, Method, counted, is_exempt, meets_aim
from china2.judging.verdict import Search, Source, own_wall_rules
from china2.optimiser.allowed_walls import Slots
from china2.optimiser.deadline import Deadline
from china2.optimiser.problem import Problem, place_of
from china2.optimiser.solve import best_level_top, solve
from china2.parsing.size_checks import too_little_memory
from china2.site.sight_lines import lines_to_break
from china2.study.model import Study
from china2.study.wall_limits import Wishes
from china2.study.wishes import aim_in_force, storing, wishes_in_force
from china2_engine import Fact

RULES_SHARE = 0.5
"""The share of the time that the rules may take when the optimizer is to follow."""
LEVEL_TOP_SHARE, LEVEL_TOP_SECONDS = 0.07, 3.0
"""The share of the time that is kept for the best level-topped wall, and the most that it may take."""
REVIEW_SECONDS = 0.0007
"""Approximate time for the rules to judge one receptor behind one wall. It is reserved from the limit."""
ROUGH_GAP = 0.01
SMALL_TABLE = 4_000
"""With fewer entries than this the whole proof is so quick that a rough search makes it."""
LEAST_SEARCH = 3.0
"""Minimum seconds for a search, or half its limit if that is less, however long the acoustics took."""


@dataclass(frozen=True)
class Request:
    """A design request and its progress callback."""

    aim: Aim = "protect"
    method: Method = "exact"
    wishes: Wishes = field(default_factory=Wishes)
    progress: Progress | None = None
    verdict_only: bool = False
    """Whether to skip the nearest miss and the comparison with simpler walls."""
    margin: float = 0.0

    @classmethod
    def of(cls, study: Study, aim: Aim, method: Method, wishes: Wishes | None, progress: Progress | None) -> Request:
        """What a caller asks, completed from what the study stores."""
        return cls(aim_in_force(study, aim), method, wishes_in_force(study, wishes), progress, margin=study.margin)

    def search(self, place: str = "") -> Search:
        """The search as a fact for the rules. `place` is where its line was drawn, if it was."""
        by: Source = "the goals" if self.aim == "goals" else "the rules" if self.method == "rules" else "the optimiser"
        line = f" on the line {place}" if place else ""
        limits = "" if self.wishes == Wishes() else " within your limits"
        spare = f" with {self.margin:g} dB to spare" if self.margin else ""
        return Search(by, within=line + limits + spare, wishes=self.wishes, margin=self.margin)


def design(analysis: Analysis, request: Request, time_limit: float, rough: bool = False) -> Design:
    """The best wall for the aim, or the nearest miss. Ctrl-C during the search returns the best so far.

    The time limit covers the acoustics too. A `rough` search stops once its wall is proven within a percent.
    """
    if not request.margin:
        return _design(analysis, request, time_limit, rough)
    check_request(analysis, request, time_limit)

    def search(margin: float, seconds: float) -> Design:
        return _design(analysis, replace(request, margin=margin), seconds, rough)

    least = min(time_limit / 2, LEAST_SEARCH)
    return design_with_margin(request.margin, time_limit, least, analysis.knowledge, search)


def _design(analysis: Analysis, request: Request, time_limit: float, rough: bool) -> Design:
    clock, aim = Deadline(time_limit), request.aim
    check_request(analysis, request, time_limit)
    _check_memory(analysis.study)
    if (asking := storing(analysis.study, aim, request.wishes)) is not analysis.study:
        analysis = analysis.sharing_acoustics(asking)

    def on_lines(site: Analysis, place: str, seconds: float, roughly: bool) -> Design:
        return _search_lines(site, request, place, seconds, rough or roughly)

    def no_wall(ground: Fact) -> Design:
        search = replace(request.search(), doubt=ground["doubt"], tried=False)
        return Design.of(analysis.review({}, search=search), aim, request.method)

    study, knowledge = analysis.study, analysis.knowledge
    asked = Fact(
        "design_request",
        aim=aim,
        any_impacted=any(home.impacted for home in counted(analysis.impacts)),
        any_modelled=analysis.model.known.any(),
        contributions=study.contributions is not None,
        line=bool(study.proposed),
    )
    trace = knowledge.reasoner("proof").run([*analysis.model.plan_flaws, *analysis.site_doubts, asked], ask_user=False)
    if (ground := trace.first("no_search")) is not None:
        return no_wall(ground)
    if study.proposed:
        analysis.model.table(request.progress)
    clock = Deadline(max(clock.left, min(time_limit / 2, LEAST_SEARCH)))
    if study.proposed:
        return on_lines(analysis, "", clock.left, False)
    sited = design_on_new_lines(analysis, aim, clock, on_lines)
    return sited or no_wall(conclusion(knowledge, "proof", "no_search", Fact(asked.kind, **asked.fields, room=False)))


def with_goals(analysis: Analysis, goals: Mapping[str | None, float]) -> Analysis:
    """The same site with these wanted reductions, by receptor. The one under None is for every impacted receptor."""
    study = analysis.study
    names = [receptor.id for receptor in study.receptors]
    for name, goal in goals.items():
        check_level("goal", goal)
        if name is not None:
            place_of(name, names)
    shared = {each.id: goals[None] for each in analysis.impacts if each.impacted} if None in goals else {}
    receptors = tuple(each.replace(goal=goals.get(each.id, shared.get(each.id, each.goal))) for each in study.receptors)
    return Analysis(study.replace(receptors=receptors), analysis.knowledge, analysis.model)


def problem_of(
    analysis: Analysis, aim: Aim = "protect", wishes: Wishes | None = None, progress: Progress | None = None
) -> Problem:
    """The study as the optimizer and the design rules see it."""
    table = analysis.model.table(progress)

    def true_energy(slots: Slots) -> Floats:
        return analysis.model.energy_with(table.design(slots))

    study = analysis.site_checks.with_openings(analysis.study)
    front = (analysis.standing.first_row * analysis.standing.dwellings).nonzero()[0].tolist()
    sight_lines = lines_to_break(study, front, analysis.knowledge)
    return Problem.of(study, table, analysis.standing, aim, wishes, true_energy, sight_lines)


def check_terms(request: Request, time_limit: float) -> None:
    """Reject a request that is invalid for any study."""
    aim, wishes = request.aim, request.wishes
    for name, given, known in (("aim", aim, get_args(Aim)), ("method", request.method, get_args(Method))):
        if given not in known:
            raise InputError(f'There is no {name} called "{given}"', remedy=suggest(str(given), known))
    for name, limit in (("time", time_limit), ("height", wishes.max_height), ("cost", wishes.max_cost)):
        if limit is not None and not limit >= 0:
            raise InputError(f"{limit:g} cannot be a {name} limit", remedy="Give a number, 0 or more.")


def check_request(analysis: Analysis, request: Request, time_limit: float) -> None:
    """Reject a request that is invalid under any policy."""
    check_terms(request, time_limit)
    aim, wishes = request.aim, request.wishes
    if aim == "goals" and all(receptor.goal is None for receptor in analysis.study.receptors):
        remedy = "Give receptors a goal, the reduction wanted in dB, or add --goal 7."
        raise InputError("the aim is goals, but no receptor has one", file=analysis.study.file, remedy=remedy)
    for wanted in wishes.must_benefit:
        if is_exempt(analysis.impacts[place_of(wanted, [each.id for each in analysis.impacts])]):
            remedy = "Change its category if people live or gather there, or do not ask for it."
            raise InputError(f"{wanted} is a place that the policy never counts as benefited", remedy=remedy)


def _check_memory(study: Study) -> None:
    """Refuse, before any long work, a search that will not fit."""
    panels, heights = sum(it.panel_count for it in study.proposed), [len({0.0, *it.options}) for it in study.proposed]
    if cause := too_little_memory(len(study.receptors), panels, max(heights, default=1)):
        raise InputError(cause, file=study.file, remedy="Use fewer receptors, panels or options, or split the study.")


def _search_lines(analysis: Analysis, request: Request, place: str, seconds: float, rough: bool) -> Design:
    """The rules make the first wall on a study's lines, the optimizer proves the best, and the rules judge it."""
    clock, exact, search = Deadline(seconds), request.method == "exact", request.search(place)
    problem = with_margin(problem_of(analysis, request.aim, request.wishes, request.progress), request.margin)
    clock = clock.less((1 + exact) * REVIEW_SECONDS * len(analysis.impacts))
    for_rules = clock.share(RULES_SHARE) if exact else clock
    first = design_by_rules(analysis, problem, clock=for_rules, progress=request.progress)
    solution, rivals, interrupted = None, {}, first.interrupted
    if exact and not interrupted:
        solution = solve(
            problem,
            starts=[first.slots],
            time_limit=clock.less(min(LEVEL_TOP_SHARE * clock.left, LEVEL_TOP_SECONDS)).left,
            accept=lambda slots: meets_aim(analysis.review(problem.table.design(slots), search=search), problem.aim),
            progress=in_words(request.progress, analysis, problem),
            near_enough=ROUGH_GAP if rough and problem.table.energy.size > SMALL_TABLE else 0.0,
            nearest_miss=not request.verdict_only,
        )
        interrupted = solution.interrupted
        try:
            if solution.passes and not (interrupted or request.verdict_only):
                rivals = _rivals(analysis, problem, search, first, min(clock.left, LEVEL_TOP_SECONDS))
        except KeyboardInterrupt:
            interrupted = True
    heights = problem.table.design((solution or first).slots)
    claimed = what_is_proven(analysis, problem, search, solution, interrupted)

    def judged() -> Design:
        outcome = against_given_levels(analysis, heights, claimed)
        keeps_given_levels = outcome.contradicted and is_own_wall(analysis.study, heights)
        result = analysis.review(None if keeps_given_levels else heights, search=outcome)
        design = replace(
            Design.of(result, problem.aim, request.method),
            story=first.story,
            findings=by_gravity(
                (*result.findings, *first.findings, *support_findings(result.study, analysis.knowledge))
            ),
            unfinished=solution is not None and not solution.finished,
        )
        return explain_proof(design, problem, outcome, first.slots, solution, rivals, analysis)

    try:
        return judged().stopped(interrupted)
    except KeyboardInterrupt:
        if interrupted:
            raise
        return judged().stopped(True)


def _rivals(
    analysis: Analysis, problem: Problem, search: Search, first: RuleDesign, seconds: float
) -> dict[str, Rival]:
    """The simpler walls that the best one is compared to."""
    level = best_level_top(problem, time_limit=seconds)
    proven = level.proven and not own_wall_rules(analysis.knowledge)
    top, ruled = (analysis.quick_review(problem.table.design(it.slots), search) for it in (level.score, first))
    return {
        "level_topped": Rival(top, proven, cut_short=not proven),
        "by_rules": Rival(ruled, proven=False, cut_short=first.cut_short),
    }
