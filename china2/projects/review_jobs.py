"""Predicting and auditing a project: each area with the wall that the file gives it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from china2.auditing import audit_job
from china2.auditing.cost_averaging import AreaCost, CostAverage, area_cost, average_costs
from china2.auditing.results import Audit
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from china2.core.limits import check_time_limit
from china2.judging.analysis import Analysis
from china2.judging.results import Reason, Result
from china2.projects.choice import Option, best_set
from china2.projects.results import AreaResult, ProjectResult
from china2.projects.running import AreaTask, ProjectRun
from china2.study.project import Project, area_ids, without_areas
from china2_engine import Fact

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
    outcomes = run.each(partial(_reviewed, run.knowledge), "Predicting")
    return run.result([AreaResult(each.task.area, each.answer, each.error) for each in outcomes])


def _reviewed(knowledge: Knowledge, task: AreaTask) -> Result:
    return Analysis(task.study, knowledge).review()


@dataclass(frozen=True)
class ProjectAuditor:
    """How every area is audited. Each has the whole time limit."""

    time_limit: float
    strict: bool
    knowledge: Knowledge
    cost: float | None = None
    area: float | None = None
    averages: Mapping[tuple[str, str], CostAverage] = field(default_factory=dict)
    """By scenario and area, for the walls that pass by cost averaging."""

    def audit(self, run: ProjectRun, average_cost: bool) -> ProjectResult:
        run.need_alternatives("audit")
        check_time_limit(self.time_limit)
        averages: dict[tuple[str, str], CostAverage] = {}
        reasons = {}
        costed = run.each(self._share, "Costing") if average_cost else []
        for name in dict.fromkeys(each.task.scenario for each in costed):
            shares = {each.task.area: each.answer for each in costed if each.task.scenario == name and each.answer}
            carried, reasons[name] = self._averaged(shares)
            averages |= {(name, area): average for area, average in carried.items()}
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

    def _share(self, task: AreaTask) -> tuple[AreaCost, Option] | None:
        _, price, result = audit_job.reviewed(task.study, self.cost, self.area, self.knowledge)
        if (share := area_cost(result, price.outlay, self.knowledge)) is None:
            return None
        excess = tuple(spent - allowed for spent, allowed in zip(share.spent, share.allowed, strict=True))
        return share, Option(result.counts.impacted_benefited, price.outlay.cost or price.outlay.area or 0, excess)

    def _averaged(
        self, walls: Mapping[str, tuple[AreaCost, Option]]
    ) -> tuple[dict[str, CostAverage], tuple[Reason, ...]]:
        """The average of the best set of those walls that the rules admit to one."""
        shares = {name: share for name, (share, _) in walls.items()}
        facts = [
            Fact("area_cost", study=name, times=it.times, others_pass=it.others_pass) for name, it in shares.items()
        ]
        admitted = [
            fact["study"] for fact in self.knowledge.reasoner("audit").run(facts, ask_user=False).all("in_average")
        ]
        chosen = best_set(
            {name: [walls[name][1]] for name in admitted}, [it for it in admitted if shares[it].times <= 1]
        )
        left_out = [name for name in admitted if name not in chosen]
        kept = {name: share for name, share in shares.items() if name not in left_out}
        carried, reasons = average_costs(kept, len(kept), self.knowledge)
        facts = [Fact("not_averaged", area=name, offered=True) for name in left_out]
        trace = self.knowledge.reasoner("project").run(facts, ask_user=False)
        return carried, (*reasons, *map(Reason.of, trace.firings))
