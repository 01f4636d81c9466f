"""Designing a project: the best wall in each area, then any cost averaging and budget across them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import cast

from china2.auditing.cost_averaging import AreaCost, average_costs, with_average
from china2.core.errors import InputError, suggest
from china2.core.knowledge import Knowledge
from china2.core.limits import check_time_limit
from china2.core.phrases import quoted, some_names
from china2.designing import design_job
from china2.designing.design_job import Request
from china2.designing.extras import seconds_for_design, with_extras
from china2.judging.analysis import Analysis
from china2.judging.design_results import Design, DesignOptions
from china2.judging.results import Aim, Method, Reason
from china2.judging.wall_cost import own_outlay
from china2.optimiser.deadline import Deadline
from china2.projects.averaging import admitted_to_average, average_of, excess, offers
from china2.projects.candidates import Candidate, cheaper_walls, walls_over_the_limit
from china2.projects.choice import Option, best_set
from china2.projects.results import AreaResult, ProjectResult
from china2.projects.running import AreaTask, Outcome, ProjectRun
from china2.study.model import Study
from china2.study.project import area_ids, area_study
from china2.study.wall_limits import Wishes
from china2.study.wishes import aim_in_force
from china2_engine import Fact


@dataclass(frozen=True)
class AreaWalls:
    """An area's own design, and the walls among which a decision across areas may choose."""

    design: Design
    candidates: tuple[Candidate, ...] = ()
    proven: bool = True
    """Whether the candidates are known to hold the cheapest passing wall for each number protected."""

    @property
    def interrupted(self) -> bool:
        return self.design.interrupted


@dataclass(frozen=True)
class ProjectDesigner:
    """What is asked of every area. Each has the whole time limit, and as long again for its candidates."""

    aim: Aim
    method: Method
    time_limit: float
    wishes: Wishes | None
    goals: Mapping[str | None, float]
    extras: DesignOptions | None
    budget: float | None
    average_cost: bool
    knowledge: Knowledge

    def design(self, run: ProjectRun) -> ProjectResult:
        designers, reasons = {}, {}
        for name in (each.id for each in run.scenarios):
            designer, reasons[name] = self._as_stored(run, name)
            designers[name] = designer
            designers[name]._check(run)
        outcomes = run.each(partial(_walls_by, designers), "Designing")
        areas = []
        for name, designer in designers.items():
            own, said = designer._decided([each for each in outcomes if each.task.scenario == name], run, name)
            areas += own
            reasons[name] += said
        stored = {run.corridors[name].budget for name in designers}
        budget = stored.pop() if self.budget is None and len(stored) == 1 else self.budget
        if self.budget is not None:
            run.corridors = {name: each.replace(budget=self.budget) for name, each in run.corridors.items()}
        if self.average_cost:
            run.corridors = {name: each.replace(average_cost=True) for name, each in run.corridors.items()}
        return run.result(areas, reasons, budget)

    def _as_stored(self, run: ProjectRun, scenario: str) -> tuple[ProjectDesigner, tuple[Reason, ...]]:
        """The file's own averaging holds. So does its budget if none is asked for, less its walls in other areas."""
        corridor, designer, facts = run.corridors[scenario], self, []
        if self.budget is None and corridor.budget is not None:
            others = (area_study(corridor, name) for name in area_ids(corridor) if name not in run.areas_of(scenario))
            walled = (each for each in others if each.built or each.claims)
            spent = math.fsum(AreaResult("", Analysis(each, self.knowledge).review()).cost or 0 for each in walled)
            designer = replace(designer, budget=max(0.0, corridor.budget - spent))
            facts.append(Fact("stored_budget", budget=corridor.budget, spent=spent, left=designer.budget))
        if corridor.average_cost:
            designer = replace(designer, average_cost=True)
            facts.append(Fact("stored_average"))
        firings = self.knowledge.reasoner("project").run(facts, ask_user=False).firings if facts else ()
        return designer, tuple(map(Reason.of, firings))

    def _check(self, run: ProjectRun) -> None:
        """Refuse once what would fail in every area."""
        run.need_alternatives("design")
        check_time_limit(self.time_limit)
        design_job.check_terms(Request(self.aim, self.method, self.wishes or Wishes()), self.time_limit)
        if self.budget is not None and not 0 <= self.budget < math.inf:
            raise InputError(f"{self.budget:g} cannot be a budget", remedy="Give a number of dollars, 0 or more.")
        if (self.budget is not None or self.average_cost) and aim_in_force(run.project.study, self.aim) == "goals":
            cause = "a budget and cost averaging choose among walls that pass the policy, and the aim is goals"
            raise InputError(cause, remedy="Use the aim protect.")
        receptors = [each.id for task in run.tasks for each in task.study.receptors]
        for name in filter(None, (*self.goals, *(self.wishes.must_benefit if self.wishes else ()))):
            if name not in receptors:
                raise InputError(f"there is no receptor {quoted(name)} in these areas", remedy=suggest(name, receptors))
        if self.extras and self.extras.why and len({task.area for task in run.tasks}) > 1:
            raise InputError("a question of why is about one area", remedy="Name it with --area.")

    def _walls(self, task: AreaTask) -> AreaWalls:
        clock, analysis = Deadline(self.time_limit), Analysis(task.study, self.knowledge)
        request = self._request(task.study)
        own = {each.id for each in task.study.receptors}
        if goals := {name: goal for name, goal in self.goals.items() if name is None or name in own}:
            analysis = design_job.with_goals(analysis, goals)
        if request.aim == "goals" and all(each.goal is None for each in analysis.study.receptors):
            return AreaWalls(Design.of(analysis.review({}), request.aim, request.method))
        seconds = seconds_for_design(analysis.study, self.extras, clock, request.wishes) if self.extras else clock.left
        design = design_job.design(analysis, request, seconds)
        if self.extras:
            design = with_extras(analysis, design, request, self.extras, clock)
        if design.interrupted or (self.budget is None and not self.average_cost):
            return AreaWalls(design)
        walls, proven, clock = [design] * (design.verdict == "recommended"), True, Deadline(self.time_limit)
        if walls and self.budget is not None:
            walls, proven = cheaper_walls(analysis.of(design.study), request, design, self.budget, clock)
        elif design.verdict == "not_reasonable" and self.average_cost:
            walls = list(walls_over_the_limit(analysis, request, clock))
            if request.wishes == Wishes() and not request.margin:  # A nearest miss need not keep to either.
                share = Candidate.of(design, analysis).share
                walls += [design] * bool(share and admitted_to_average({task.area: share}, self.knowledge))
        return AreaWalls(design, tuple(Candidate.of(each, analysis) for each in walls), proven)

    def _request(self, study: Study) -> Request:
        own = {each.id for each in study.receptors}
        wishes = self.wishes and replace(
            self.wishes, must_benefit=tuple(filter(own.__contains__, self.wishes.must_benefit))
        )
        return Request.of(study, self.aim, self.method, wishes, None)

    def _decided(
        self, outcomes: Sequence[Outcome[AreaWalls]], run: ProjectRun, scenario: str
    ) -> tuple[list[AreaResult], tuple[Reason, ...]]:
        """One alternative's areas, after any averaging and budget, and what the rules say of those."""
        areas = {
            it.task.area: AreaResult(it.task.area, it.answer.design if it.answer else None, it.error) for it in outcomes
        }
        if self.budget is None and not self.average_cost:
            return list(areas.values()), ()
        walls = {each.task.area: each.answer for each in outcomes if each.answer}
        unpriced = [name for name, own in walls.items() if any(it.design.cost is None for it in own.candidates)]
        if self.budget is not None and unpriced:
            cause = f"a budget needs each wall's cost, and area {unpriced[0]} has no unit cost"
            raise InputError(cause, remedy="Give unit_cost on its barriers, or in the policy's cost.")
        others = [name for name in area_ids(run.corridors[scenario]) if name not in areas]
        kept: dict[str, AreaCost] = {}
        if others and self.average_cost:
            members = average_of(offers(run.whole(scenario), self.knowledge), self.knowledge).members
            kept = {name: share for name, share in members.items() if name in others}
        chosen = choose({name: own.candidates for name, own in walls.items()}, self.budget, self.average_cost, kept)
        designs, reasons = {name: each.design for name, each in chosen.items()}, list[Reason]()
        if self.average_cost:
            shares = kept | {name: each.share for name, each in chosen.items() if each.share}
            carried, said = average_costs(shares, len(shares), self.knowledge)
            for name in carried.keys() & designs.keys():
                outlay = own_outlay(designs[name].study, designs[name].barriers)
                designs[name] = cast(Design, with_average(designs[name], outlay, carried[name], self.knowledge))
            reasons += said
        for name, area in areas.items():
            funded = None if self.budget is None or not (name in designs or area.built) else name in designs
            areas[name] = replace(area, result=designs.get(name, area.result), funded=funded)
        trace = self.knowledge.reasoner("project").run(self._facts(areas, walls, others), ask_user=False)
        return list(areas.values()), (*reasons, *map(Reason.of, trace.firings))

    def _facts(
        self, areas: Mapping[str, AreaResult], walls: Mapping[str, AreaWalls], others: Sequence[str]
    ) -> list[Fact]:
        """`others` are the areas of the alternative that were not designed."""
        facts = [
            Fact("not_averaged", area=name, offered=bool(walls[name].candidates))
            for name, area in areas.items()
            if self.average_cost and area.verdict == "not_reasonable"
        ]
        if self.average_cost:
            short = [name for name, own in walls.items() if own.design.verdict in ("not_reasonable", "undecided")]
            facts.append(Fact("averaging_choice", over=some_names(short), budgeted=self.budget is not None))
        if self.budget is None:
            return facts
        built = [each.result for each in areas.values() if each.built and each.result]
        best = [each.design for each in walls.values() if each.design.verdict == "recommended"]
        doubtful = [name for name in areas if name not in walls or not walls[name].proven]
        doubtful += [name for name, area in areas.items() if area.verdict == "undecided" and name not in doubtful]
        spending = Fact(
            "spending",
            budget=self.budget,
            cost=sum(each.cost or 0 for each in built),
            protected=sum(each.counts.impacted_benefited for each in built),
            walls=len(built),
            whole_cost=sum(each.cost or 0 for each in best),
            whole_protected=sum(each.counts.impacted_benefited for each in best),
            doubtful=some_names(doubtful),
            averaged=self.average_cost,
            others=some_names(others),
        )
        for name, area in areas.items():
            if area.funded is not None and area.result and (own := walls[name].design).verdict == "recommended":
                gets = area.result.counts.impacted_benefited * area.funded
                least = min(each.design.cost or 0 for each in walls[name].candidates or [Candidate(own, None)])
                figures = {"protected": gets, "could": own.counts.impacted_benefited, "cost": own.cost, "least": least}
                facts.append(Fact("area_funding", area=name, funded=area.funded, **figures))
        return [spending, *facts]


def _walls_by(designers: Mapping[str, ProjectDesigner], task: AreaTask) -> AreaWalls:
    return designers[task.scenario]._walls(task)


def choose(
    candidates: Mapping[str, Sequence[Candidate]], budget: float | None, average: bool, kept: Mapping[str, AreaCost]
) -> dict[str, Candidate]:
    """The best set of walls. With no budget, a wall that passes alone is always among them.

    `kept` are the walls of other areas that are in the average. They stay in it, and are paid for already.
    """

    def option(each: Candidate) -> Option:
        design, over = each.design, excess(each.share) if average and each.share else ()
        return Option(design.counts.impacted_benefited, design.area if design.cost is None else design.cost, over)

    usable = {
        name: [it for it in own if it.design.verdict == "recommended" or (it.share and it.share.others_pass)]
        for name, own in candidates.items()
    }
    required = [
        name for name, own in usable.items() if budget is None and own and own[0].design.verdict == "recommended"
    ]
    options = {name: list(map(option, own)) for name, own in usable.items()}
    options |= {name: [Option(0, 0, excess(share))] for name, share in kept.items()}
    chosen = best_set(options, [*required, *kept], budget)
    return {name: usable[name][place] for name, place in chosen.items() if name in usable}
