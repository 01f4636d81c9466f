"""Budgets and cost averaging, against every set of walls."""

import random
from functools import cache
from itertools import product

import pytest

import china2
from china2.projects.choice import Option, best_set
from tests.projects.corridors import HOMES, plain, project, study


@cache
def passing_walls(area, limit):
    """(protected, cost, benefited) of no wall, and of each unbroken wall that passes."""
    site = china2.prepare(study(plain(area, limit)))
    walls = (site.review({f"W{area}": it}) for it in product((0, 10, 16), repeat=3) if it[1] or not (it[0] and it[2]))
    passing = (each for each in walls if each.verdict == "recommended")
    return [(0, 0, 0), *((each.counts.impacted_benefited, each.cost, each.counts.benefited) for each in passing)]


def best_of(sets):
    return max((sum(wall[0] for wall in each), -sum(wall[1] for wall in each)) for each in sets)


@pytest.mark.parametrize("budget", [0, 300_000, 500_000])
def test_a_budget_buys_the_best_set_of_walls(budget):
    sets = product(*(passing_walls(area, 90_000) for area in HOMES))
    (build,) = china2.design(study(project()), budget=budget, jobs=1).alternatives
    assert (build.counts.impacted_benefited, -build.cost) == best_of(
        it for it in sets if sum(w[1] for w in it) <= budget
    )
    assert "project.budget-proven" in [each.rule for each in build.reasons]


@pytest.mark.parametrize(("limit", "carried"), [(90_000, True), (36_000, False)])
def test_cost_averaging_carries_a_wall_only_where_the_others_leave_room(limit, carried):
    alone = china2.design(study(project("AB", limit)), jobs=1).alternatives[0]
    (build,) = china2.design(study(project("AB", limit)), average_cost=True, jobs=1).alternatives
    assert [each.verdict for each in alone.areas] == ["recommended", "not_reasonable"]
    own = (alone.counts.impacted_benefited, alone.cost, alone.counts.benefited)
    sets = ((own, wall) for wall in passing_walls("B", 2 * limit))
    allowed = (it for it in sets if sum(cost - limit * benefited for _, cost, benefited in it) <= 0)
    assert (build.counts.impacted_benefited, -build.cost) == best_of(allowed)
    assert (build.area("B").built, "cost averaging" in build.area("B").result.summary) == (carried, carried)
    assert any("are not proven best" in each.text for each in build.reasons)


def test_an_audit_averages_the_set_that_benefits_the_most():
    # Each wall is 900 ft by 16 ft at $30, or $432,000. A is allowed $540,000, which carries C's $360,000 and no more.
    data = project("ABC", 60_000, wall_keys={"height": 16})
    data["receptors"][3]["dwellings"] = 2  # B is allowed $240,000, so it is within twice its limit
    (build,) = china2.audit(study(data), average_cost=True, time_limit=0).alternatives
    assert [each.verdict for each in build.areas] == ["recommended", "not_reasonable", "recommended"]
    assert build.cost == 864_000


def test_the_choice_is_the_best_of_all_sets():
    chance = random.Random(7)
    for _ in range(15):
        options = {
            area: [Option(chance.randint(1, 9), chance.randint(1, 20), (chance.randint(-5, 5),)) for _ in range(3)]
            for area in "ABCD"
        }
        sets = ([*filter(None, each)] for each in product(*([None, *own] for own in options.values())))
        allowed = [it for it in sets if sum(o.cost for o in it) <= 25 and sum(o.excess[0] for o in it) <= 0]
        chosen = [options[area][place] for area, place in best_set(options, budget=25).items()]
        worth = [[(each.protected, each.cost) for each in it] for it in (chosen, *allowed)]
        assert chosen in allowed
        assert best_of(worth[:1]) == best_of(worth[1:])
