"""The analysis of one study, prepared once and used to evaluate any number of walls."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.anchored_model import site_model
from china2.acoustics.reflections import Echoes
from china2.acoustics.site_model import SiteModel
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Floats
from china2.judging.cautions import acoustic_facts, cautions, policy_findings
from china2.judging.equivalents import count_of
from china2.judging.findings import by_gravity, findings_of, waived
from china2.judging.impact import Classifier, Place, reduced_by, without_wall
from china2.judging.model_error import accuracy_facts, close_calls
from china2.judging.policy_cautions import policy_cautions
from china2.judging.reflections import reflection_findings, reflections_of
from china2.judging.results import Finding, ReceptorResult, Result, Validation, count, counted, is_exempt
from china2.judging.separate_walls import separate_walls
from china2.judging.site_checks import SiteChecks
from china2.judging.stated_limits import broken_limits
from china2.judging.validation import validation_of
from china2.judging.validation_findings import validation_warnings
from china2.judging.verdict import Search, judge, own_wall_rules
from china2.judging.wall_cost import WallCost, describe, measure, own_outlay
from china2.judging.wording import in_its_own_terms
from china2.optimiser.problem import ReceptorWeights
from china2.site.areas import Group, groups_of
from china2.site.plan import SitePlan, first_row
from china2.study.model import Barrier, Heights, Receptor, Study, Verdict
from china2_engine import Fact


class Analysis:
    """The levels and impacts of a study without its proposed barriers, computed on first use and cached."""

    def __init__(
        self,
        study: Study,
        knowledge: Knowledge = BUILT_IN,
        model: SiteModel | None = None,
        progress: Callable[[str], None] | None = None,
    ) -> None:
        """`model` may come from another analysis of the same site, such as one under another policy."""
        self.study = study
        self.knowledge = knowledge
        shared = model if model and model.study.from_old_wall == study.from_old_wall else None
        self.model = shared or site_model(study, knowledge, progress)
        self.classifier = Classifier(study.local_policy, knowledge)
        self._echoes = Echoes(knowledge)
        self._latest: tuple[list[float | None], tuple[ReceptorResult, ...]] | None = None
        """The latest levels behind a wall, and the receptors at them. A search has its last wall reviewed twice."""

    @classmethod
    def of_result(cls, result: Result, knowledge: Knowledge) -> Analysis:
        """The analysis of a result's study. It takes the impacts from the result, and does not classify again."""
        analysis = cls(result.study, knowledge)
        analysis.impacts = tuple(map(without_wall, result.receptors))
        return analysis

    def of(self, study: Study) -> Analysis:
        """The analysis for a result's study: this one, unless the design had to propose lines of its own."""
        same = [barrier.points for barrier in study.barriers] == [barrier.points for barrier in self.study.barriers]
        return self if same else Analysis(study, self.knowledge)

    def sharing_acoustics(self, study: Study) -> Analysis:
        """The analysis of a study that differs from this one only in what cannot alter a sound level."""
        return Analysis(study, self.knowledge, self.model)

    @cached_property
    def places(self) -> tuple[Place, ...]:
        """The impact rules' input for each receptor."""
        levels = _levels(self.model.build_energy)
        return tuple(_place(each, level) for each, level in zip(self.study.receptors, levels, strict=True))

    @cached_property
    def impacts(self) -> tuple[ReceptorResult, ...]:
        """Each receptor with no proposed barrier built."""
        impacts = tuple(map(self._impact, self.study.receptors, self.places))
        rows = first_row(self.study, self.knowledge, [each.category for each in impacts])
        return tuple(replace(each, first_row=row) for each, row in zip(impacts, rows, strict=True))

    @cached_property
    def standing(self) -> ReceptorWeights:
        """How each receptor counts, for the optimizer."""
        return ReceptorWeights(
            dwellings=np.array([0.0 if is_exempt(each) else each.dwellings for each in self.impacts]),
            impacted=np.array([bool(each.impacted) for each in self.impacts]),
            first_row=np.array([bool(each.first_row) for each in self.impacts]),
            categories=tuple(each.category for each in self.impacts),
        )

    @cached_property
    def site_checks(self) -> SiteChecks:
        """The checks of the plan, its roads and their traffic."""
        homes = {each.id for each in counted(self.impacts)}
        exposed = {each.id for each in self.impacts if each.impacted or each.first_row}
        plan = SitePlan(self.study, self.knowledge, homes, exposed)
        levels = _levels(self.model.build_energy, least=-math.inf)
        return SiteChecks(plan, levels, usable=not self.model.plan_flaws, screening=self.model.screening)

    @cached_property
    def site_doubts(self) -> tuple[Fact, ...]:
        """What leaves the verdict undecided whatever wall is built, unless it is waived."""
        return self._doubts(self.site_checks.site_findings)

    @cached_property
    def validation(self) -> tuple[Validation | None, str]:
        """Validation of the study's model, and its state: none, used, or the error. An error stops no job."""
        try:
            validation = validation_of(self.study, self.knowledge)
        except InputError as error:
            return None, error.cause
        return validation, "used" if validation else "none"

    def review(
        self, heights: Heights | None = None, *, search: Search | None = None, outlay: WallCost | None = None
    ) -> Result:
        """Judge these heights, or without them the study's own design and its given levels.

        `search` tells how the heights were found. `outlay` stands in for the measured area and cost.
        """
        study = self.study if heights is None else self.study.with_heights(heights)
        receptors = self._behind_wall(study) if study.gives("with_barrier") or study.heights else self.impacts
        of_plan = self.site_checks.findings(study)
        result = self.judged(study, receptors, search or Search(), outlay, self._doubts(of_plan))
        result = replace(result, close_calls=close_calls(result, outlay, self.model, self.knowledge))
        facts = list(accuracy_facts(result, self.model, self.knowledge))
        accuracy = self.knowledge.reasoner("accuracy").run(facts, ask_user=False)
        findings = (
            *cautions(study, receptors, result.tests, result.screening, self.knowledge),
            *policy_cautions(result, outlay, self.knowledge),
            *findings_of(accuracy),
            *separate_walls(
                result, lambda: self._groups, lambda part, its: self.judged(part, its, Search()), self.knowledge
            ),
            *self._policy_findings,
            *of_plan,
            *self._standing_findings,
            *findings_of(result.trace),
            *(finding for each in receptors for trace in each.traces[1:] for finding in findings_of(trace)),
        )
        return self.with_reflections(replace(result, findings=waived(by_gravity(findings), study)), outlay)

    def with_reflections(self, result: Result, outlay: WallCost | None, neighbors: tuple[Barrier, ...] = ()) -> Result:
        """The result with its reflections and their findings. `neighbors` are new walls that it does not judge."""
        study, stale = result.study, {each.rule for each in reflection_findings(result, self.knowledge)}

        by_rules = bool(own_wall_rules(self.knowledge))

        def at_level(row: int, level: float) -> ReceptorResult:
            before = self.impacts[row]
            if by_rules or before.build is None:
                return self.classifier.behind_wall(self.places[row], before, level)
            return reduced_by(before, before.build - level, self.classifier.policy)  # as in `quick_review`

        def rejudge(levels: dict[int, float]) -> tuple[tuple[ReceptorResult, ...], Verdict]:
            moved = tuple(
                at_level(row, levels[row]) if row in levels else it for row, it in enumerate(result.receptors)
            )
            return moved, self.judged(study, moved, Search(), outlay, self._doubts(result.findings)).verdict

        if (found := reflections_of(result, rejudge, self._echoes, self.knowledge, neighbors)) is None:
            return result
        result = replace(result, reflections=found)
        kept = (each for each in result.findings if each.rule not in stale)
        return replace(
            result, findings=by_gravity((*kept, *waived(reflection_findings(result, self.knowledge), study)))
        )

    def quick_review(self, heights: Heights, search: Search | None = None) -> Result:
        """As `review`, and many times quicker, but with no findings and no severity behind the wall.

        The shortcut knows only the built-in benefit rules, so under a user's own rules this is the full review.
        """
        if own_wall_rules(self.knowledge):
            return self.review(heights, search=search)
        study = self.study.with_heights(heights)
        levels = decibels.level(self.model.energy_with(study.heights)).tolist()
        receptors = tuple(
            reduced_by(each, each.build - level if known and each.build is not None else None, study.policy)
            for each, level, known in zip(self.impacts, levels, self.model.known, strict=True)
        )
        return self.judged(study, receptors, search or Search())

    def judged(
        self,
        study: Study,
        receptors: tuple[ReceptorResult, ...],
        search: Search,
        outlay: WallCost | None = None,
        doubts: tuple[Fact, ...] = (),
    ) -> Result:
        """The verdict on a study's heights, given its receptors behind them. It has no findings."""
        barriers = measure(study)
        built = any(barrier.area for barrier in barriers)
        outlay = outlay or own_outlay(study, barriers)
        wall = (describe(barriers, outlay, study.units), outlay) if built or study.gives("with_barrier") else None
        flaws = (*self.model.plan_flaws, *(doubts or self.site_doubts))
        flaws += broken_limits(study, self.site_checks.with_openings)
        judgment = judge(study, receptors, wall, search, self.knowledge, flaws)
        result = Result(
            name=study.name,
            units=study.units.value,
            policy=study.policy.name,
            verdict=judgment.verdict,
            summary=judgment.summary,
            receptors=receptors,
            barriers=barriers,
            counts=count(receptors),
            tests=judgment.tests,
            proof=search.proof,
            findings=(),
            screening=self.model.screening and any(None in (it.build, it.with_barrier) for it in study.receptors),
            study=study,
            trace=judgment.trace,
            model=study.acoustic_model if self.model.screening else None,
        )
        return in_its_own_terms(result)

    def _doubts(self, findings: Iterable[Finding]) -> tuple[Fact, ...]:
        return self.site_checks.doubts(findings, self.study, self.impacts)

    @cached_property
    def _groups(self) -> tuple[Group, ...]:
        return groups_of(self.study, self.knowledge)

    @cached_property
    def _policy_findings(self) -> tuple[Finding, ...]:
        return policy_findings(self.study.policy, self.knowledge)

    @cached_property
    def _standing_findings(self) -> tuple[Finding, ...]:
        """The findings that no change of heights can alter."""
        facts = acoustic_facts(self.study, self.knowledge, self.model)
        acoustics = self.knowledge.reasoner("acoustics").run(facts, ask_user=False)
        return (
            *validation_warnings(self.validation[0], self.knowledge),
            *findings_of(acoustics),
            *(finding for each in self.impacts for finding in findings_of(each.traces[0])),
        )

    def _impact(self, receptor: Receptor, place: Place) -> ReceptorResult:
        try:
            result = self.classifier.classify(place)
        except InputError as error:
            place_name = f"receptor {receptor.id}"
            raise InputError(error.cause, file=self.study.file, place=place_name, remedy=error.remedy) from None
        dwellings = count_of(receptor, result.category, self.classifier.policy)
        return replace(result, dwellings=dwellings, goal=receptor.goal)

    def _behind_wall(self, study: Study) -> tuple[ReceptorResult, ...]:
        levels = [receptor.with_barrier for receptor in study.receptors]
        if not (study.built or study.gives("with_barrier")):
            levels = [place.build for place in self.places]
        elif study.built and None in levels:
            modelled = _levels(self.model.energy_with(study.heights) * self.model.known)
            levels = [ours if given is None else given for given, ours in zip(levels, modelled, strict=True)]
        latest = self._latest
        if latest is None or latest[0] != levels:
            self._latest = latest = levels, tuple(map(self.classifier.behind_wall, self.places, self.impacts, levels))
        return latest[1]


def _place(receptor: Receptor, modelled: float | None) -> Place:
    return Place(
        id=receptor.id,
        existing=receptor.existing,
        no_build=receptor.no_build,
        build=modelled if receptor.build is None else receptor.build,
        category=receptor.category,
        land_use=receptor.land_use,
        interior_reduction=receptor.interior_reduction,
        measurement_site=receptor.measurement_site,
    )


def _levels(energies: Floats, least: float = 0.0) -> list[float | None]:
    """A level below 0 is no result, and the checks of the site say so."""
    return [level if math.isfinite(level) and level >= least else None for level in decibels.level(energies).tolist()]
