"""Running one job on every area of a project, in parallel. An area that fails does not lose the others."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Generic, TypeVar

from china2.core.errors import InputError
from china2.core.gc_pause import collector_eased
from china2.core.knowledge import Knowledge
from china2.core.phrases import listed
from china2.core.types import Progress
from china2.core.workers import in_order
from china2.judging.results import Reason
from china2.projects.corridor import Baselines, project_findings
from china2.projects.reflections import Neighbors
from china2.projects.results import AlternativeResult, AreaResult, ProjectResult, with_walls
from china2.study.model import Study
from china2.study.project import Project, area_study
from china2_engine import Fact, RuleError

Answer = TypeVar("Answer")
STOPPED = "The job was stopped before it reached this area."


@dataclass(frozen=True)
class AreaTask:
    """One area of one scenario, as a plain study."""

    scenario: str
    area: str
    study: Study


@dataclass(frozen=True)
class Outcome(Generic[Answer]):
    """A job's answer for one area, or why it has none."""

    task: AreaTask
    answer: Answer | None
    error: str | None = None


class ProjectRun:
    """The areas and scenarios that one job is asked for."""

    def __init__(
        self,
        project: Project,
        areas: Iterable[str],
        scenarios: Iterable[str],
        jobs: int | None,
        progress: Progress | None,
        knowledge: Knowledge,
    ) -> None:
        if jobs is not None and jobs < 1:
            raise InputError(f"{jobs} cannot be a number of jobs", remedy="Give 1 or more.")
        self.project, self.knowledge, self.interrupted = project, knowledge, False
        self._jobs, self._progress = jobs, progress or (lambda _: None)
        self.scenarios, chosen = project.chosen_scenarios(scenarios), project.chosen_areas(areas)
        baselines = Baselines(project, chosen, knowledge, progress)
        self.corridors = {each.id: baselines.given_to(each) for each in self.scenarios}
        self._everywhere = baselines if chosen == project.areas else None
        self.tasks = [
            AreaTask(each.id, area, area_study(self.corridors[each.id], area))
            for each in self.scenarios
            for area in chosen
            if area in each.areas
        ]
        if not self.tasks:
            cause = f"{listed(each.id for each in self.scenarios)} acquires every receptor of {listed(chosen)}"
            raise InputError(cause, remedy="Choose another area or scenario.")
        self.scenarios = tuple(each for each in self.scenarios if any(it.scenario == each.id for it in self.tasks))

    def whole(self, scenario: str) -> Study:
        """A scenario's corridor with the existing and no-build levels of every area, and not only of those that run."""
        self._everywhere = self._everywhere or Baselines(self.project, self.project.areas, self.knowledge)
        return self._everywhere.given_to(next(each for each in self.scenarios if each.id == scenario))

    def areas_of(self, scenario: str) -> list[str]:
        """The areas that run in a scenario."""
        return [task.area for task in self.tasks if task.scenario == scenario]

    def need_alternatives(self, job: str) -> None:
        """Refuse a job on walls for a scenario that has none."""
        for each in self.scenarios:
            if each.kind != "build":
                cause = f'"{each.id}" is the {each.kind.replace("_", "-")} scenario, which has no wall to {job}'
                raise InputError(cause, remedy=f"Choose from: {', '.join(it.id for it in self.project.alternatives)}.")

    def each(self, job: Callable[[AreaTask], Answer], doing: str) -> list[Outcome[Answer]]:
        """The job's outcome in each area. After Ctrl-C, the areas that are done keep theirs."""
        outcomes: list[Outcome[Answer]] = []
        answers = in_order(partial(_attempt, job), self.tasks, self._jobs, lambda _, error: (None, _in_words(error)))
        try:
            self._announce(doing, 0)
            for task, answer in zip(self.tasks, answers, strict=True):
                outcomes.append(Outcome(task, *answer))
                self._announce(doing, len(outcomes))
                if getattr(outcomes[-1].answer, "interrupted", False):
                    raise KeyboardInterrupt
        except KeyboardInterrupt:
            if not outcomes:
                raise
            self.interrupted = True
        return outcomes + [Outcome(task, None, STOPPED) for task in self.tasks[len(outcomes) :]]

    def _announce(self, doing: str, done: int) -> None:
        for task in self.tasks[done : done + 1]:
            where = f"{task.scenario}, " * (len(self.scenarios) > 1) + f"area {task.area}"
            self._progress(f"{doing} {where} ({done + 1} of {len(self.tasks)})")

    def result(
        self,
        areas: Sequence[AreaResult],
        reasons: dict[str, tuple[Reason, ...]] | None = None,
        budget: float | None = None,
        facts: Sequence[Fact] = (),
    ) -> ProjectResult:
        """The project's result, from one for each task. `facts` are for the rules about the whole."""

        def own(scenario: str) -> tuple[AreaResult, ...]:
            return tuple(area for task, area in zip(self.tasks, areas, strict=True) if task.scenario == scenario)

        walled = {each.id: with_walls(self.corridors[each.id], own(each.id)) for each in self.scenarios}
        areas = self._with_neighbors(areas, walled)
        alternatives = [
            AlternativeResult.of(each.id, each.kind, walled[each.id], own(each.id), (reasons or {}).get(each.id, ()))
            for each in self.scenarios
        ]
        failures = [
            Fact("area_failed", scenario=task.scenario, area=area.id, error=area.error)
            for task, area in zip(self.tasks, areas, strict=True)
            if area.error
        ]
        costs = [
            Fact("budget_check", scenario=each.id, budget=each.study.budget, cost=each.cost)
            for each in alternatives
            if each.study.budget is not None and each.cost
        ]
        study = self.project.study
        findings = project_findings(self.project, [*facts, *failures, *costs], self.knowledge)
        heading = (study.name, study.units.value, study.policy.name)
        return ProjectResult(*heading, tuple(alternatives), findings, self.project, budget, self.interrupted)

    def _with_neighbors(self, areas: Sequence[AreaResult], walled: dict[str, Study]) -> list[AreaResult]:
        """The areas with the reflections from each other's walls. After Ctrl-C, the rest have only their own."""
        heard, workers = list(areas), 1 if self.interrupted else self._jobs
        try:
            facing = {
                place: found
                for place, (task, area) in enumerate(zip(self.tasks, areas, strict=True))
                if (found := Neighbors.of(area, walled[task.scenario], self.knowledge))
            }
            if facing:
                self._progress("Adding the reflections between areas")
            job = partial(Neighbors.heard, knowledge=self.knowledge)
            results = in_order(job, list(facing.values()), workers, lambda lost, _: job(lost))
            for place, result in zip(facing, results, strict=True):
                heard[place] = replace(areas[place], result=result)
        except KeyboardInterrupt:
            self.interrupted = True
        return heard


def _attempt(job: Callable[[AreaTask], Answer], task: AreaTask) -> tuple[Answer | None, str | None]:
    try:
        with collector_eased():
            return job(task), None
    except Exception as error:
        return None, _in_words(error)


def _in_words(error: BaseException) -> str:
    if isinstance(error, InputError | RuleError):
        return str(error)
    return f"The job stopped on a fault that is not the file's ({type(error).__name__}: {error})."
