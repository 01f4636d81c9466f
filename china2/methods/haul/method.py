"""Comparison of construction hauling plans by level/duration weighted population, LDWP (TRR 1058)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from china2.acoustics import decibels
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import UNKNOWN, shortened, some_names
from china2.judging.findings import findings_of
from china2.methods.columns import SMALLEST
from china2.methods.haul.equations import (
    HaulConstants,
    duration_adjustment,
    haul_level,
    quietest_speed,
    weighted_population,
)
from china2.methods.haul.links import Link, Network, Trips, read_network
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult
from china2_engine import Fact

_LINKS_JUDGED = 10
_PLANS_DRAWN = 30


@dataclass(frozen=True)
class LinkResult:
    """One link under one plan. `levels` are by band, nearest first, and None where the band is empty and silent."""

    link: str
    used: bool
    ldwp: float
    base: float
    added: float
    levels: tuple[float | None, ...]


@dataclass(frozen=True)
class ScenarioResult:
    """One plan. `rci` is its change over the base in percent, or None if the base is 0."""

    name: str
    ldwp: float
    rci: float | None
    links: tuple[LinkResult, ...]
    """Every link in the file: those that the plan uses, then the rest at their base levels."""


@dataclass(frozen=True)
class HaulResult(TableResult):
    """The plans, in the file's order, beside the LDWP with no hauling."""

    base: float
    scenarios: tuple[ScenarioResult, ...]
    worst: str
    best: str
    reference_weeks: float

    def screen(self) -> Screen:
        """The plans side by side, and the links of the worst."""
        plans = [["No hauling", f"{self.base:.1f}", UNKNOWN, UNKNOWN, ""]]
        for plan in self.scenarios:
            heaviest, added = _heaviest(plan), f"{plan.ldwp - self.base:.1f}"
            change = UNKNOWN if plan.rci is None else f"{plan.rci:+.1f}%"
            plans.append([plan.name, f"{plan.ldwp:.1f}", added, change, heaviest.link if heaviest.added else ""])
        body: list[str | Grid] = [
            f"Each haul is averaged over {self.reference_weeks:g} weeks.",
            Grid(["Scenario", "LDWP", "Added", "Change (RCI)", "Heaviest link"], plans),
        ]
        worst = next(plan for plan in self.scenarios if plan.name == self.worst)
        if used := sorted((link for link in worst.links if link.used), key=lambda link: -link.added):
            links = [[link.link, *(f"{value:.1f}" for value in (link.base, link.ldwp, link.added))] for link in used]
            body.append(Grid(["Link", "Base", "LDWP", "Added"], links, heading=f"Links of {worst.name}", long=True))
        return Screen("Hauling plans by level/duration weighted population (LDWP)", body)

    def chart(self) -> Chart:
        """A bar for each plan: the base, what its heaviest link adds, and what the others do."""
        plans = self.scenarios[:_PLANS_DRAWN]
        places, added = range(len(plans)), [_heaviest(plan).added for plan in plans]
        starts = [self.base + each for each in added]
        rest = [plan.ldwp - start for plan, start in zip(plans, starts, strict=True)]
        marks = [
            Mark("barh", places, self.base, 0.6, color="pale", edgecolor="gray", lw=0.5, label="With no hauling"),
            Mark("barh", places, added, 0.6, self.base, color="orange", label="Heaviest link"),
            Mark("barh", places, rest, 0.6, starts, color="blue", label="Other links"),
        ]
        beside = {"textcoords": "offset points", "va": "center", "fontsize": 8.5}
        for place, plan in enumerate(plans):
            total = f"{plan.ldwp:.1f}" + ("" if plan.rci is None else f" ({plan.rci:+.0f}%)")
            link = f"\nheaviest: {shortened(_heaviest(plan).link, 14)}" if added[place] else ""
            marks.append(Mark("annotate", total + link, (plan.ldwp, place), (5, 0), **beside))
        first = f" (the first {len(plans)} of {len(self.scenarios):,})" if len(plans) < len(self.scenarios) else ""
        across = Axis("Level/duration weighted population", (0, 1.3 * max(plan.ldwp for plan in plans) or 1))
        names: dict[float, str] = {place: shortened(plan.name) for place, plan in enumerate(plans)}
        down = Axis(ticks=names, grid=False, inverted=True)
        return Chart(f"Hauling plans{first}", marks, across, down, size=(8, 2 + 0.45 * len(plans)))


def haul(
    links: Path | str,
    *,
    reference_weeks: float | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> HaulResult:
    """Compare the plans in a table with a row for each link that a scenario uses."""
    constants = HaulConstants.load(knowledge)
    if reference_weeks is not None:
        if not SMALLEST <= reference_weeks < math.inf:
            cause = f"{reference_weeks:g} weeks cannot be the reference period"
            raise InputError(cause, place="--reference-weeks", remedy="Give a number above 0.")
        constants = constants.replace(reference_weeks=reference_weeks)
    network = read_network(Path(links), columns or {}, knowledge)
    idle = {name: _link_result(link, (), constants) for name, link in network.links.items()}
    base = math.fsum(link.base for link in idle.values())
    scenarios = []
    for name, plan in network.plans.items():
        used = [_link_result(network.links[link], trips, constants) for link, trips in plan.items()]
        every = (*used, *(result for link, result in idle.items() if link not in plan))
        ldwp = math.fsum(link.ldwp for link in every)
        scenarios.append(ScenarioResult(name, ldwp, 100 * (ldwp - base) / base if base else None, every))
    worst, best = (pick(scenarios, key=lambda scenario: scenario.ldwp) for pick in (max, min))
    facts = [_ranking(scenarios, base), *_link_facts(worst, network, constants), *_input_facts(network, constants)]
    return HaulResult(
        base=base,
        scenarios=tuple(scenarios),
        worst=worst.name,
        best=best.name,
        reference_weeks=constants.reference_weeks,
        findings=(*network.unread, *findings_of(knowledge.reasoner("haul").run(facts))),
        reading_notes=network.notes,
        file=Path(links),
    )


def _heaviest(plan: ScenarioResult) -> LinkResult:
    return max(plan.links, key=lambda link: link.added)


def _levels(link: Link, trips: Sequence[Trips], constants: HaulConstants) -> list[float]:
    """Each band's level over the reference period: the base, and every haul on the link."""

    def spread(each: Trips, distance: float) -> float:
        level = haul_level(each.trucks, each.speed, distance, constants)
        return level + duration_adjustment(each.weeks, constants.reference_weeks)

    bands = zip(constants.bands, link.base_levels, strict=True)
    return [decibels.add([base, *(spread(each, band.distance) for each in trips)]) for band, base in bands]


def _link_result(link: Link, trips: Sequence[Trips], constants: HaulConstants) -> LinkResult:
    base = weighted_population(link.dwellings, link.base_levels, constants)
    levels = _levels(link, trips, constants) if trips else list(link.base_levels)
    ldwp = max(base, weighted_population(link.dwellings, levels, constants))
    shown = tuple(level if math.isfinite(level) else None for level in levels)
    return LinkResult(link.name, bool(trips), ldwp, base, ldwp - base, shown)


def _ranking(scenarios: Sequence[ScenarioResult], base: float) -> Fact:
    scores = sorted(round(scenario.ldwp, 6) for scenario in scenarios)
    worst, best = ([each.name for each in scenarios if round(each.ldwp, 6) == end] for end in (scores[-1], scores[0]))
    return Fact(
        "haul_ranking",
        plans=len(scenarios),
        worst=some_names(worst),
        best=some_names(best),
        highest=scores[-1],
        lowest=scores[0],
        runner_up=scores[1] if len(scores) > 1 else None,
        base=base,
    )


def _link_facts(scenario: ScenarioResult, network: Network, constants: HaulConstants) -> Iterator[Fact]:
    """What a plan's heaviest links add, where, and what a change would take off."""
    adding = sorted((link for link in scenario.links if link.added > 0), key=lambda link: -link.added)
    speed = quietest_speed(constants)
    for rank, result in enumerate(adding[:_LINKS_JUDGED], start=1):
        link, trips = network.links[result.link], network.plans[scenario.name][result.link]
        by_band = [
            weighted_population([count], [level], constants) - weighted_population([count], [base], constants)
            for count, level, base in zip(
                link.dwellings, _levels(link, trips, constants), link.base_levels, strict=True
            )
        ]
        band = constants.bands[by_band.index(max(by_band))]
        steady = _link_result(link, [replace(each, speed=speed) for each in trips], constants)
        halved = _link_result(link, [replace(each, trucks=each.trucks / 2) for each in trips], constants)
        yield Fact(
            "haul_link",
            scenario=scenario.name,
            link=link.name,
            rank=rank,
            added=result.added,
            share=result.added / sum(each.added for each in adding),
            nearest=band.nearest,
            farthest=band.farthest,
            quietest_speed=speed,
            speed_saving=result.ldwp - steady.ldwp,
            half_saving=result.ldwp - halved.ldwp,
        )


def _input_facts(network: Network, constants: HaulConstants) -> Iterator[Fact]:
    """The links with the most extreme speeds, and links named alike but for their direction."""
    tabled = [row.speed for row in constants.truck_levels]
    runs = [(each.speed, link) for plan in network.plans.values() for link, trips in plan.items() for each in trips]
    runs.sort()
    for speed, name in dict.fromkeys(runs[:_LINKS_JUDGED] + runs[-_LINKS_JUDGED:]):
        yield Fact("haul_speed", link=name, speed=speed, slowest=min(tabled), fastest=max(tabled))
    for name, link in network.links.items():
        other = network.links.get("-".join(reversed(name.split("-"))))
        if other and name < other.name and other.dwellings == link.dwellings:
            yield Fact("haul_twins", link=name, other=other.name)
