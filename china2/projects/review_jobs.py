"""Predicting and auditing a project: each area with the wall that the file gives it."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from china2.auditing import audit_job
from china2.auditing.cost_averaging import CostAverage, with_average
from china2.auditing.results import Audit
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.limits import check_time_limit
from china2.judging.analysis import Analysis
from china2.judging.results import Reason, Result
from china2.judging.wall_cost import own_outlay
from china2.projects.averaging import Offer, average_of, offer, offers
from china2.projects.results import AreaResult, ProjectResult
from china2.projects.running import AreaTask, ProjectRun
from china2.study.project import Project, area_ids, without_areas
from china2_engine import Fact

Averages = Mapping[tuple[str, str], CostAverage]
"""By scenario and area, for the walls that pass by cost averaging."""
WORTH_WORKERS = 600
"""With fewer receptors than this in all the alternatives, judging them takes less time than starting workers."""


def workers_for(project: Project, searching: bool = False) -> int | None:
    """The number of areas to run at a time where the user names none. None is one per core."""
    receptors = sum(len(each.study.receptors) for each in project.alternatives)
    return None if receptors >= WORTH_WORKERS or (searching and project.study.roadways) else 1


def with_outlay(run: ProjectRun, cost: float | None, area: float | None) -> ProjectRun:
    """The run, so long as a wall's given cost or area can be meant for only one of its areas."""
    if (cost, area) != (None, None) and len(run.tasks) > 1:
        remedy = "Choose one with --area and --scenario, or give each its own under areas, as claims: {cost: N}."
        raise InputError("a cost is one wall's, and the project has several areas", remedy=remedy)
    return run


def predict(run: ProjectRun) -> ProjectResult:
    """The levels and impacts of each area, and the verdict on its own wall."""
    averages, reasons = _averages(run, asked=False)
    outcomes = run.each(partial(_reviewed, run.knowledge, averages), "Predicting")
    return run.result([AreaResult(each.task.area, each.answer, each.error) for each in outcomes], reasons)


def _reviewed(knowledge: Knowledge, averages: Averages, task: AreaTask) -> Result:
    result = Analysis(task.study, knowledge).review()
    average = averages.get((task.scenario, task.area))
    return with_average(result, own_outlay(result.study, result.barriers), average, knowledge) if average else result


def _averages(
    run: ProjectRun, asked: bool, cost: float | None = None, area: float | None = None
) -> tuple[Averages, dict[str, tuple[Reason, ...]]]:
    """The walls that pass by cost averaging, and by scenario what the rules say of the file's decisions.

    An average covers all of an alternative's walls, so that a verdict does not depend on which areas are run.
    """
    built = {each.id: run.corridors[each.id] for each in run.scenarios if each.kind == "build"}
    averaged = [name for name, corridor in built.items() if asked or corridor.average_cost]
    costed = run.each(partial(_offer, averaged, run.knowledge, cost, area), "Costing") if averaged else []
    averages: dict[tuple[str, str], CostAverage] = {}
    reasons = {}
    for name, corridor in built.items():
        facts = [Fact("stored_average")] * corridor.average_cost
        facts += [Fact("standing_budget", budget=corridor.budget)] * (corridor.budget is not None)
        firings = run.knowledge.reasoner("project").run(facts, ask_user=False).firings if facts else ()
        reasons[name] = tuple(map(Reason.of, firings))
        if name in averaged:
            walls = offers(run.whole(name), run.knowledge, leave_out=run.areas_of(name))
            walls |= {each.task.area: each.answer for each in costed if each.task.scenario == name and each.answer}
            found = average_of({it: walls[it] for it in area_ids(corridor) if it in walls}, run.knowledge)
            averages |= {(name, own): average for own, average in found.carried.items()}
            reasons[name] += found.reasons
    return averages, reasons


def _offer(
    scenarios: Collection[str], knowledge: Knowledge, cost: float | None, area: float | None, task: AreaTask
) -> Offer | None:
    return offer(task.study, knowledge, cost, area) if task.scenario in scenarios else None


@dataclass(frozen=True)
class ProjectAuditor:
    """How every area is audited. Each has the whole time limit."""

    time_limit: float
    strict: bool
    knowledge: Knowledge
    cost: float | None = None
    area: float | None = None
    averages: Averages = field(default_factory=dict)

    def audit(self, run: ProjectRun, average_cost: bool) -> ProjectResult:
        run.need_alternatives("audit")
        check_time_limit(self.time_limit)
        averages, reasons = _averages(run, average_cost, self.cost, self.area)
        outcomes = run.each(replace(self, averages=averages)._audit, "Auditing")
        return run.result(
            [AreaResult(each.task.area, each.answer, each.error) for each in outcomes], reasons, facts=self._totals(run)
        )

    def _totals(self, run: ProjectRun) -> list[Fact]:
        """The file's claims about a whole corridor of several areas that its receptors and walls do not add up to."""
        facts = []
        for name, corridor in run.corridors.items():
            areas = [task for task in run.tasks if task.scenario == name]
            if corridor.claims and len(areas) == len(area_ids(corridor)) > 1:
                whole = audit_job.audit(without_areas(corridor), time_limit=0, knowledge=self.knowledge)
                facts += [
                    Fact(
                        "total_differs",
                        name=it.name,
                        words=it.name.replace("_", " and "),
                        claimed=it.claimed,
                        found=it.found,
                    )
                    for it in whole.claims
                    if it.stated and it.agrees is False and it.name != "verdict"
                ]
        return facts

    def _audit(self, task: AreaTask) -> Audit:
        average = self.averages.get((task.scenario, task.area))
        return audit_job.audit(
            task.study,
            cost=self.cost,
            area=self.area,
            time_limit=self.time_limit,
            strict=self.strict,
            average=average,
            knowledge=self.knowledge,
        )
