"""A project's result, and its JSON. Field names are the JSON keys."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from math import fsum
from typing import Any

from china2.judging.results import FORMAT, NOT_JSON, Counts, Finding, Reason, Result, plain
from china2.study.model import Barrier, ScenarioKind, Study, Verdict
from china2.study.policy import NOISE_DIGITS
from china2.study.project import Project


@dataclass(frozen=True)
class AreaResult:
    """One area of one scenario. In JSON, the keys of its `result` stand beside these."""

    id: str
    result: Result | None = field(metadata=NOT_JSON)
    """What the job gives for the area as a plain study: a `Result`, `Design` or `Audit`. None if it failed."""
    error: str | None = None
    """Why there is no result."""
    funded: bool | None = None
    """Under a budget, whether its recommended wall is among those chosen. None with no budget, or no such wall."""

    @property
    def verdict(self) -> Verdict:
        return self.result.verdict if self.result else "undecided"

    @property
    def built(self) -> bool:
        """Whether it gets a wall: one that is recommended, and within any budget."""
        return self.verdict == "recommended" and self.funded is not False

    @property
    def cost(self) -> float | None:
        """The cost of its wall, built or not: the sum that an audit used, or else the panels'."""
        if self.result is None:
            return None
        outlay = getattr(self.result, "outlay", None)
        if outlay is not None and outlay.cost is not None:
            return float(outlay.cost)
        claims = self.result.study.claims
        return self.result.cost if self.result.area else claims.cost if claims else None

    def to_json(self) -> dict[str, Any]:
        own = plain(replace(self, result=None))
        return {**own, "verdict": self.verdict, **(self.result.to_json() if self.result else {}), "id": self.id}


@dataclass(frozen=True)
class AlternativeResult:
    """One scenario, area by area."""

    id: str
    kind: ScenarioKind
    counts: Counts
    """Dwellings: all that are impacted, and those that the walls which are built benefit."""
    cost: float | None
    """The sum for the walls that are built. None if one of them has no price."""
    areas: tuple[AreaResult, ...]
    study: Study = field(repr=False, compare=False, metadata=NOT_JSON)
    """The whole corridor, with existing and no-build levels, and the heights of the walls that are built."""
    reasons: tuple[Reason, ...] = ()
    """What the rules say of cost averaging and of the budget."""

    @classmethod
    def of(
        cls, name: str, kind: ScenarioKind, corridor: Study, areas: tuple[AreaResult, ...], reasons: tuple[Reason, ...]
    ) -> AlternativeResult:
        built = [each for each in areas if each.built]
        helped = [each.result.counts for each in built if each.result]
        sums = (
            (each.result.counts.impacted for each in areas if each.result),
            (each.benefited for each in helped),
            (each.impacted_benefited for each in helped),
        )
        costs = [each.cost for each in built]
        cost = None if None in costs else fsum(filter(None, costs))
        counts = Counts(*(round(fsum(figures), NOISE_DIGITS) for figures in sums))
        return cls(name, kind, counts, cost, areas, corridor, reasons)

    def area(self, name: str) -> AreaResult:
        return {each.id: each for each in self.areas}[name]

    def to_json(self) -> dict[str, Any]:
        return {**plain(replace(self, areas=())), "areas": [each.to_json() for each in self.areas]}


@dataclass(frozen=True)
class ProjectResult:
    """The result of a job on a project."""

    name: str
    units: str
    policy: str
    alternatives: tuple[AlternativeResult, ...]
    findings: tuple[Finding, ...]
    """About the project as a whole. Each area has its own too."""
    project: Project = field(repr=False, compare=False, metadata=NOT_JSON)
    budget: float | None = None
    interrupted: bool = False
    output_notes: tuple[str, ...] = ()
    """What the file that was written leaves out."""

    @property
    def complete(self) -> bool:
        """Whether every area has a result."""
        return all(area.result for each in self.alternatives for area in each.areas)

    def alternative(self, name: str) -> AlternativeResult:
        return {each.id: each for each in self.alternatives}[name]

    def to_json(self) -> dict[str, Any]:
        """The result as plain data, as `--json` prints it."""
        alternatives = [each.to_json() for each in self.alternatives]
        return {"format": FORMAT, **plain(replace(self, alternatives=())), "alternatives": alternatives}


def with_walls(corridor: Study, areas: tuple[AreaResult, ...]) -> Study:
    """The corridor with each area's design. A wall that is not built has no heights, and a sited one is added.

    A sited wall is called W1 in its own area, so here it takes the area's name too, as A-W1.
    """
    own, barriers = {each.id for each in corridor.barriers}, {each.id: each for each in corridor.barriers}
    for area in areas:
        for barrier in area.result.study.proposed if area.result else ():
            placed: Barrier = barrier.replace(area=area.id, heights=barrier.heights if area.built else None)
            if corridor_has := barrier.id in own and barriers[barrier.id].area == area.id:
                barriers[barrier.id] = placed
            if area.built and not corridor_has:
                name = f"{area.id}-{barrier.id}"
                barriers[name] = placed.replace(id=name)
    studies = {each.id: each.result.study for each in areas if each.result}
    anchors = (anchor for each in studies.values() for anchor in each.anchors)
    kept = (*corridor.anchors, *anchors) if len(studies) < len({it.area for it in corridor.receptors}) else anchors
    receptors = {it.id: it.replace(area=name) for name, each in studies.items() for it in each.receptors}
    return corridor.replace(
        barriers=tuple(barriers.values()),
        receptors=tuple(receptors.get(each.id, each) for each in corridor.receptors),
        areas=tuple(it.replace(claims=studies[it.id].claims) if it.id in studies else it for it in corridor.areas),
        anchors=tuple(kept),
        claims=None,
    )
