"""The services behind the rules that say why a receptor is left out, and what including it would cost."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from china2.core.errors import InputError, suggest
from china2.designing.design_job import problem_of, true_energy_of
from china2.judging.analysis import Analysis
from china2.judging.dwelling_counts import counted
from china2.judging.impact import is_exempt
from china2.judging.quick_verdict import skim
from china2.judging.results import Reason, Result
from china2.judging.wall_cost import describe, outlay_of, price_in_words
from china2.optimiser.max_reduction import most_reduction
from china2.optimiser.problem import Wishes
from china2.optimiser.shapes import highest_wall, slots_of
from china2.optimiser.solve import solve
from china2_engine import Fact

TIME_LIMIT = 5.0


def explain_left_out(
    analysis: Analysis, result: Result, receptor_id: str, time_limit: float = TIME_LIMIT, wishes: Wishes | None = None
) -> tuple[Reason, ...]:
    """Whether the wall benefits a receptor; and if not, what including it would cost, or that no wall reaches it."""
    receptors = {receptor.id: receptor for receptor in result.receptors}
    if receptor_id not in receptors:
        raise InputError(f'There is no receptor "{receptor_id}"', remedy=suggest(receptor_id, receptors))
    receptor = receptors[receptor_id]
    if is_exempt(receptor):
        return tuple(reason for reason in receptor.reasons if reason.rule.startswith("category."))
    benefit = tuple(Reason.of(firing) for trace in receptor.traces[1:] for firing in trace.firings)
    if receptor.benefited:
        return benefit
    height = wishes.max_height if wishes else None
    queries = _Queries(analysis, result, time_limit, Wishes(max_height=height))
    question = Fact("left_out", receptor=receptor_id, needed=result.study.policy.benefit)
    limits = [] if height is None else [Fact("height_wished", height=height, unit=result.study.units.length)]
    services = {"reach": queries.reach, "inclusion": queries.inclusion}
    trace = analysis.knowledge.reasoner("optimum").run([question, *limits], services=services, ask_user=False)
    return (*benefit, *map(Reason.of, trace.firings))


class _Queries:
    """Questions to the optimiser about one receptor."""

    def __init__(self, analysis: Analysis, result: Result, time_limit: float, wishes: Wishes) -> None:
        self._analysis, self._result, self._time_limit, self._wishes = analysis, result, time_limit, wishes

    def reach(self, key: Mapping[str, Any]) -> Mapping[str, Any] | None:
        if not (self._analysis.study.proposed and self._analysis.model.known.any()):
            return None
        problem = problem_of(self._analysis, "cheapest", self._wishes)
        reach = most_reduction(problem, key["receptor"], true_energy=true_energy_of(self._analysis, problem))
        if reach is None:
            return None
        place, policy = problem.place_of(key["receptor"]), self._result.study.policy
        return {
            "ceiling": reach.ceiling,
            "reaches": policy.rounded(reach.ceiling) >= policy.benefit,
            "unshielded": 100 * problem.table.remainder[place] / problem.build_energy[place],
        }

    def inclusion(self, key: Mapping[str, Any]) -> Mapping[str, Any] | None:
        analysis, now = self._analysis, self._result
        wanted = (key["receptor"], *(home.id for home in counted(now.receptors) if home.benefited))
        whole = problem_of(analysis, "cheapest", Wishes(self._wishes.max_height, must_benefit=wanted))
        problem = whole.asking_only(*(quota for quota in whole.quotas if quota.name == "must_benefit"))
        starts = [slots_of(problem, now.study.heights), highest_wall(problem)]
        true_energy = true_energy_of(analysis, problem)
        found = solve(problem, starts=starts, time_limit=self._time_limit, true_energy=true_energy, nearest_miss=False)
        if found.interrupted:
            raise KeyboardInterrupt
        if not found.passes:
            return None
        other = skim(analysis, problem.table.design(found.slots))
        dearer = (other.area >= now.area) if None in (other.cost, now.cost) else (other.cost or 0) >= (now.cost or 0)
        return {
            "words": describe(other.barriers, outlay_of(other.barriers), other.study.units),
            "extra": price_in_words(other, less=now) if dearer else price_in_words(now, less=other),
            "way": "more" if dearer else "less",
            "proven": found.status == "optimal",
            "failure": next((test.message for test in other.tests if test.passed is False), None),
        }
