"""Try every wall. This shares no code with the optimiser or with Policy's methods, so it can check both.

It reads only the plain fields of a study, whose policy must be in the study's own units.
"""

import itertools
import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from tests.exhaustive_shapes import every_wall, pieces, sees_a_stack

HAIR = 5e-10
"""Figures are compared to nine decimal places."""


@dataclass(frozen=True)
class Home:
    """What is settled about a receptor before any wall. `dwellings` is 0 if it counts for nothing."""

    dwellings: float
    impacted: bool
    first_row: bool
    category: str = "B"


@dataclass(frozen=True)
class Tried:
    heights: dict
    area: float
    price: float
    """Dollars, or area when some barrier has no unit cost."""
    reductions: list
    benefited: float
    impacted_benefited: float
    failed: frozenset
    """The names of the tests that it fails."""


def rounded(decibels, policy):
    places = {"none": None, "tenth": 10, "whole": 1}[policy.rounding]
    return decibels if places is None else math.floor((decibels + HAIR) * places + 0.5) / places


@cache
def exactly(number):
    return Fraction(str(number))


def unit_cost(barrier, cost, limits=()):
    if stated := next((each.unit_cost for each in (*limits, barrier) if each.unit_cost), None):
        return stated
    on_structure = next(each.on_structure for each in (*limits, barrier) if each.on_structure is not None)
    if on_structure and cost.structure_unit_cost:
        return cost.structure_unit_cost
    return cost.berm_unit_cost if barrier.kind == "berm" and cost.berm_unit_cost else cost.unit_cost


def outlay(study, panels, heights):
    """The wall's area, and its cost or None. `panels` holds each barrier's lengths and unit costs."""
    area, dollars = 0.0, 0.0
    for barrier, own in zip(study.barriers, panels, strict=True):
        for (length, rate), height in zip(own, heights.get(barrier.id, ()), strict=False):
            face = length * height
            area, dollars = area + face, None if None in (dollars, rate) else dollars + face * rate
    return area, dollars


def built_length(study, heights):
    return sum(
        math.hypot(b[0] - a[0], b[1] - a[1])
        for barrier in study.barriers
        for (a, b), height in zip(itertools.pairwise(barrier.points), heights.get(barrier.id, ()), strict=False)
        if height
    )


def on_a_counted_floor(receptor, floors):
    return not floors or (1 if receptor.floor is None else receptor.floor) in floors


def enough(test, receptors, homes, figures, benefited):
    members = []
    for receptor, home, figure, helped in zip(receptors, homes, figures, benefited, strict=True):
        groups = {"impacted": home.impacted, "first_row": home.first_row, "benefited": helped}
        if all(groups[group] for group in test.among) and on_a_counted_floor(receptor, test.floors):
            members.append((home.dwellings, figure >= test.reduction - HAIR))
    return quota_met(tuple(members), test.share, test.count, test.more_than)


@cache
def quota_met(members, share, count, more_than):
    """`members` holds each one's dwellings and whether it gets the reduction. Many walls have the same."""
    pool = sum(exactly(dwellings) for dwellings, _ in members)
    got = sum(exactly(dwellings) for dwellings, reached in members if reached)
    floors = [(0, True)]
    if share is not None:
        floors.append((exactly(share) * pool, more_than))
    if count is not None:
        floors.append((exactly(count), more_than and share is None))
    return all(got > floor if strict else got >= floor for floor, strict in floors)


def allowance(study, receptor, build):
    """The dollars that one benefited dwelling at this receptor earns."""
    cost = study.policy.cost
    dollars = cost.max_cost_per_benefited
    if study.homes_predate_road and cost.max_cost_if_homes_predate_road:
        dollars = cost.max_cost_if_homes_predate_road
    if dollars is None:
        return math.inf
    for rule in cost.allowances:
        if rule.by == "increase" and receptor.existing is None:
            continue
        figure = rounded(build - (receptor.existing if rule.by == "increase" else 0), study.policy)
        added = max(((step.at, step.add) for step in rule.steps if figure >= step.at - HAIR), default=(0, 0))[1]
        if rule.per_db is not None and rule.above is not None and figure > rule.above:
            added += rule.per_db * (figure - rule.above)
        dollars += added if rule.max_add is None else min(added, rule.max_add)
    return dollars


def affordable(study, area, dollars, length, served):
    """`served` holds (receptor, home, build level, rounded reduction) for each receptor with benefited dwellings."""
    cost = study.policy.cost
    served = [row for row in served if on_a_counted_floor(row[0], cost.floors)]
    if not served:
        return not (cost.max_area_per_benefited or cost.max_cost_per_benefited or cost.max_cost_per_db_per_benefited)
    rates = cost.max_cost_per_length
    earned = sum(
        home.dwellings * allowance(study, receptor, build)
        for receptor, home, build, _ in served
        if home.category not in rates
    )
    if parks := [
        (rates[home.category], it.frontage or math.inf) for it, home, _, _ in served if home.category in rates
    ]:
        earned += min(max(parks)[0] * length, sum(rate * frontage for rate, frontage in parks))
    limits = [(dollars or 0, earned)]
    if cost.max_area_per_benefited:
        limits.append((area, cost.max_area_per_benefited * sum(home.dwellings for _, home, _, _ in served)))
    if cost.max_cost_per_db_per_benefited:
        decibels = sum(home.dwellings * figure for _, home, _, figure in served)
        limits.append((dollars, cost.max_cost_per_db_per_benefited * decibels))
    return all(spent <= limit * (1 + HAIR) for spent, limit in limits)


def try_every_wall(study, homes, energy_of, aim="protect", *, max_height=None, max_cost=None, must_benefit=()):
    """Every allowed wall, judged. `energy_of(heights)` gives each receptor's energy; `{}` is no wall at all."""
    policy, receptors = study.policy, study.receptors
    builds = [10 * math.log10(energy) if energy else None for energy in energy_of({})]
    panels = [[(it.length, unit_cost(each, policy.cost, it.limits)) for it in pieces(each)] for each in study.barriers]
    tried = []
    for heights in every_wall(study, max_height):
        levels = [10 * math.log10(energy) if energy else -math.inf for energy in energy_of(heights)]
        reductions = [0.0 if build is None else build - level for build, level in zip(builds, levels, strict=True)]
        figures = [rounded(reduction, policy) for reduction in reductions]
        benefited = [figure >= policy.benefit - HAIR for figure in figures]
        rows = zip(receptors, homes, builds, figures, strict=True)
        served = [row for row, helped in zip(rows, benefited, strict=True) if helped and row[1].dwellings]
        area, dollars = outlay(study, panels, heights)
        passed = {
            "budget": max_cost is None or dollars <= max_cost * (1 + HAIR),
            "must_benefit": all(yes for it, yes in zip(receptors, benefited, strict=True) if it.id in must_benefit),
        }
        if any(barrier.line_of_sight for barrier in study.barriers):
            front = [receptor for receptor, home, _, _ in served if home.first_row]
            passed["line_of_sight"] = not any(sees_a_stack(study, receptor, heights) for receptor in front)
        if aim == "goals":
            pairs = zip(receptors, reductions, strict=True)
            passed["goals"] = all(it.goal is None or reduction >= it.goal - HAIR for it, reduction in pairs)
        else:
            passed["feasibility"] = all(
                enough(test, receptors, homes, figures, benefited) for test in policy.feasibility
            )
            passed["design_goal"] = all(
                enough(test, receptors, homes, figures, benefited) for test in policy.design_goal
            )
            passed["cost"] = affordable(study, area, dollars, built_length(study, heights), served)
        count = round(sum(home.dwellings for _, home, _, _ in served), 9)
        protected = round(sum(home.dwellings for _, home, _, _ in served if home.impacted), 9)
        failed = frozenset(name for name, met in passed.items() if not met)
        tried.append(Tried(heights, area, area if dollars is None else dollars, reductions, count, protected, failed))
    return tried


def best_of(tried, aim):
    """The best wall that passes, or None."""
    passing = [wall for wall in tried if not wall.failed]
    return min(passing, key=lambda wall: (-wall.impacted_benefited * (aim == "protect"), wall.price), default=None)


def verdict_of(tried):
    """The verdict on a site with impacts."""
    if any(not wall.failed for wall in tried):
        return "recommended"
    return (
        "not_reasonable"
        if any(not wall.failed & {"feasibility", "line_of_sight"} for wall in tried)
        else "not_feasible"
    )


def undominated(tried):
    """(dwellings, price) of the walls that benefit more than every cheaper one."""
    points = []
    for wall in sorted(tried, key=lambda wall: (round(wall.price, 6), -wall.benefited)):
        if wall.benefited > (points[-1][0] if points else 0):
            points.append((wall.benefited, wall.price))
    return points


def voted_down(study, homes, wall):
    """Whether those that a wall benefits refuse it, by the ballots cast. With no rule, it needs over half."""
    vote, policy = study.policy.vote, study.policy
    weights, share, strict, quorum = (
        (vote.weights, vote.in_favour, vote.more_than, vote.quorum or 0) if vote else ({}, 0.5, True, 0)
    )
    cast = yes = answered = voters = Fraction(0)
    for receptor, home, reduction in zip(study.receptors, homes, wall.reductions, strict=True):
        if home.dwellings and rounded(reduction, policy) >= policy.benefit - HAIR:
            ballots = [ballot for ballot in study.ballots if ballot.receptor == receptor.id]
            voters += exactly(home.dwellings)
            answered += min(exactly(home.dwellings), sum(exactly(ballot.count) for ballot in ballots))
            for ballot in ballots:
                weight = exactly(ballot.count) * exactly(weights.get(ballot.role, 1))
                weight *= exactly(weights.get("impacted" if home.impacted else "not_impacted", 1))
                cast, yes = cast + weight, yes + weight * ballot.in_favour
    if not cast or answered < exactly(quorum) * voters:
        return False
    return yes <= exactly(share) * cast if strict else yes < exactly(share) * cast
