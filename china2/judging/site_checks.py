"""The checks of a plan, the same for every job: `china2.site` measures, and the rules of topic `plan` judge.

To add a check, write a function from a `SitePlan` to facts, name it in a table below, and add a rule to
knowledge/rules/plan. A measurement that depends on a rule's own figure is a service.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import chain

from china2.judging.findings import findings_of
from china2.judging.results import Finding
from china2.site import measures
from china2.site.plan import SitePlan
from china2.study.model import Study
from china2_engine import Fact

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
)
"""Measured once for a study."""
OF_WALL: Sequence[PlanMeasure] = (measures.wall_heights, measures.road_crossings, measures.nearest_panels)
"""Measured again for each set of heights."""
NEED_NO_COORDINATES = {measures.road_traffic, measures.ear_heights, measures.wall_heights}
"""Measured even where the coordinates are unusable."""
FOR_OUR_MODEL = {measures.sunken_barriers, measures.zero_elevations}
"""Measured only where our own model gives the levels."""
SERVICES = {"road_end": measures.road_ends}

RECEPTORS_A_RUN = 10_000
"""Keeps the largest study within the engine's limit on firings."""


class SiteChecks:
    """The findings on one study's plan, with any heights."""

    def __init__(self, plan: SitePlan, *, usable: bool, screening: bool) -> None:
        self.plan, self._usable, self._screening = plan, usable, screening
        self.services = {name: partial(service, plan) for name, service in SERVICES.items()}

    @cached_property
    def site_facts(self) -> list[Fact]:
        """The measurements that no change of heights can alter."""
        return self._measured(OF_SITE, self.plan)

    def wall_facts(self, study: Study) -> list[Fact]:
        """The measurements of the panels that this study builds."""
        return self._measured(OF_WALL, replace(self.plan, study=study))

    def findings(self, study: Study) -> tuple[Finding, ...]:
        """What the rules say of the site, and of this study's heights on it."""
        return (*self._site_findings, *self._judged(self.wall_facts(study)))

    @cached_property
    def _site_findings(self) -> list[Finding]:
        by_receptor = defaultdict[str | None, list[Fact]](list)
        for fact in self.site_facts:
            by_receptor[fact.get("receptor")].append(fact)
        shared, rest = by_receptor.pop(None, []), list(by_receptor.values())
        batches = (rest[at : at + RECEPTORS_A_RUN] for at in range(0, len(rest) or 1, RECEPTORS_A_RUN))
        return [finding for batch in batches for finding in self._judged(list(chain(shared, *batch)))]

    def _measured(self, wanted: Iterable[PlanMeasure], plan: SitePlan) -> list[Fact]:
        possible = (each for each in wanted if self._usable or each in NEED_NO_COORDINATES)
        return [fact for each in possible if self._screening or each not in FOR_OUR_MODEL for fact in each(plan)]

    def _judged(self, facts: list[Fact]) -> tuple[Finding, ...]:
        if not facts:
            return ()
        return findings_of(self.plan.knowledge.reasoner("plan").run(facts, services=self.services, ask_user=False))
