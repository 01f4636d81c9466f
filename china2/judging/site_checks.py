"""The checks of a plan, the same for every job: `china2.site` measures, and the rules of topic `plan` judge.

To add a check, write a function from a `SitePlan` to facts, name it in a table below, and add a rule to
knowledge/rules/plan. A measurement that depends on a rule's own figure is a service. A finding with a `doubt`
makes the verdict undecided where it matters, until it is waived.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import chain

from china2.core.phrases import some_names
from china2.judging import input_checks, unit_checks
from china2.judging.findings import findings_of, waived
from china2.judging.results import Finding, ReceptorResult, counted
from china2.site import elevations, measures
from china2.site.plan import SitePlan
from china2.study.model import SiteLimit, Study
from china2_engine import Fact, Trace

PlanMeasure = Callable[[SitePlan], Iterator[Fact]]

OF_SITE: Sequence[PlanMeasure] = (
    measures.road_traffic,
    measures.ear_heights,
    measures.shared_positions,
    measures.sunken_receptors,
    measures.nearest_roads,
    measures.unshielded_receptors,
    measures.empty_and_repeated_roads,
    measures.sunken_roads,
    measures.sunken_barriers,
    measures.zero_elevations,
    elevations.lowest_elevation,
    elevations.road_steps,
    elevations.road_offsets,
    elevations.line_offsets,
    unit_checks.map_units,
    unit_checks.policy_units,
    *input_checks.MEASURES,
)
"""Measured once for a study."""
OF_WALL: Sequence[PlanMeasure] = (measures.wall_heights, measures.road_crossings, measures.nearest_panels)
"""Measured again for each set of heights."""
NEED_NO_COORDINATES = {
    measures.road_traffic,
    measures.ear_heights,
    measures.wall_heights,
    unit_checks.policy_units,
    *input_checks.MEASURES,
}
"""Measured even where the coordinates are unusable."""
FOR_OUR_MODEL = {measures.sunken_barriers, measures.zero_elevations, elevations.line_offsets, elevations.road_offsets}
"""Measured only where our own model gives the levels."""
SERVICES = {"road_end": measures.road_ends}

RECEPTORS_A_RUN = 10_000
"""Keeps the largest study within the engine's limit on firings."""


class SiteChecks:
    """The findings on one study's plan, with any heights."""

    def __init__(self, plan: SitePlan, levels: Sequence[float | None], *, usable: bool, screening: bool) -> None:
        """`levels` are the receptors' build levels, however unlikely."""
        self.plan, self._levels, self._usable, self._screening = plan, levels, usable, screening
        self.services = {name: partial(service, plan) for name, service in SERVICES.items()}

    @cached_property
    def site_facts(self) -> list[Fact]:
        """The measurements that no change of heights can alter."""
        return [*self._measured(OF_SITE, self.plan), *measures.quiet_receptors(self.plan, self._levels)]

    def wall_facts(self, study: Study) -> list[Fact]:
        """The measurements of the panels that this study builds."""
        return self._measured(OF_WALL, replace(self.plan, study=study))

    def findings(self, study: Study) -> tuple[Finding, ...]:
        """What the rules say of the site, and of this study's heights on it."""
        return (*self.site_findings, *self._judged([*self.wall_facts(study), *self._openings_kept(study)]))

    def doubts(self, findings: Iterable[Finding], study: Study, impacts: Sequence[ReceptorResult]) -> tuple[Fact, ...]:
        """A `site_doubt` fact, if any of these findings could change the study's verdict and is not waived."""
        raised = [each for each in waived((each for each in findings if each.doubt), study) if not each.waived]
        if not raised:
            return ()
        homes = [each for each in study.receptors if each.id in self.plan.homes and each.placed]
        modeled = study.contributions is None and bool(self.plan.traveled)
        judged = counted(impacts)
        basis = Fact(
            "verdict_basis",
            impacted=any(each.impacted for each in judged),
            spared=not all(each.impacted for each in judged),
            margin=max((it.build - it.threshold for it in judged if it.build and it.threshold), default=None),
            modeled_levels=modeled and any(each.build is None for each in homes),
            modeled_wall=modeled and any(each.with_barrier is None for each in homes),
        )
        facts = [basis, *(Fact("doubt_raised", about=about) for about in dict.fromkeys(it.doubt for it in raised))]
        matter = {fact["about"] for fact in self._run(facts).all("doubt_matters")}
        if not (raised := [each for each in raised if each.doubt in matter]):
            return ()
        rules = tuple(dict.fromkeys(each.rule for each in raised))
        return (Fact("site_doubt", message=raised[0].message, more=len(raised) - 1, rules=rules),)

    @cached_property
    def openings(self) -> dict[tuple[str, str], list[int]]:
        """By barrier and roadway, the numbers of the panels that would cross traffic if they were built."""
        study, found = self.plan.study, defaultdict[tuple[str, str], set[int]](set)
        tallest = {each.id: [max(each.options, default=0)] * each.panel_count for each in study.proposed}
        facts = self._measured([measures.road_crossings], replace(self.plan, study=study.with_heights(tallest)))
        for firing in self._run(facts).firings if facts else ():
            for fact in (each for each in firing.conclusions if each.kind == "crosses_road" and each.get("panel")):
                if not study.waiver_of(firing.rule.id, fact["barrier"]):
                    found[fact["barrier"], fact["roadway"]].add(int(fact["panel"]))
        return {key: sorted(panels) for key, panels in found.items()}

    @cached_property
    def site_findings(self) -> list[Finding]:
        """The findings that no change of heights can alter."""
        by_receptor = defaultdict[str | None, list[Fact]](list)
        for fact in self.site_facts:
            by_receptor[fact.get("receptor")].append(fact)
        shared, rest = by_receptor.pop(None, []), list(by_receptor.values())
        batches = (rest[at : at + RECEPTORS_A_RUN] for at in range(0, len(rest) or 1, RECEPTORS_A_RUN))
        return [finding for batch in batches for finding in self._judged(list(chain(shared, *batch)))]

    def with_openings(self, study: Study) -> Study:
        """The study with a forced opening wherever its lines cross traffic, as `WallLimits` should read it."""
        added = defaultdict[str, list[SiteLimit]](list)
        for (barrier, roadway), panels in self.openings.items():
            added[barrier].append(SiteLimit(panels=tuple(panels), height=0, why=f"it crosses {roadway}"))
        barriers = tuple(each.replace(limits=(*each.limits, *added.get(each.id, ()))) for each in study.barriers)
        return study.replace(barriers=barriers) if added else study

    def _openings_kept(self, study: Study) -> Iterator[Fact]:
        for (barrier, roadway), panels in self.openings.items():
            heights = study.heights.get(barrier)
            if not (heights and any(heights[panel - 1] for panel in panels)):
                numbers = some_names([str(panel) for panel in panels])
                yield Fact("road_opening", barrier=barrier, roadway=roadway, panels=numbers, count=len(panels))

    def _measured(self, wanted: Iterable[PlanMeasure], plan: SitePlan) -> list[Fact]:
        possible = (each for each in wanted if self._usable or each in NEED_NO_COORDINATES)
        return [fact for each in possible if self._screening or each not in FOR_OUR_MODEL for fact in each(plan)]

    def _judged(self, facts: list[Fact]) -> tuple[Finding, ...]:
        if not facts:
            return ()
        return findings_of(self._run(facts))

    def _run(self, facts: list[Fact]) -> Trace:
        return self.plan.knowledge.reasoner("plan").run(facts, services=self.services, ask_user=False)
