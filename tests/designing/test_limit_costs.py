"""What a limit costs, and which to relax, against separate designs of the site with that limit changed by hand."""

import pytest

import china2
from china2 import api


def site(wishes=None, **keys):
    road = {"id": "Road", "points": [[-3000, 0], [3000, 0]], "traffic": {"heavy_truck": {"volume": 900, "speed": 65}}}
    wall = {"id": "W", "points": [[x, 50] for x in range(-600, 601, 200)], "options": [0, 6, 8, 10, 12, 14, 16]}
    homes = [{"id": f"R{at}", "x": x, "y": 100, "dwellings": 5} for at, x in enumerate((-300, -100, 100, 300), 1)]
    data = {"roadways": [road], "receptors": homes, "barriers": [wall | {"max_step": 99} | keys]}
    return api.study_from_data(data | {"wishes": wishes or {}})


def costs_of(study):
    design = china2.design(study)
    return design, china2.limit_costs(design, time_limit=60)


def test_a_cap_that_loses_homes_says_how_many():
    design, (cap,) = costs_of(site(limits=[{"panels": [5], "max_height": 6, "why": "bridge"}]))
    lost = china2.design(site()).counts.impacted_benefited - design.counts.impacted_benefited
    assert (cap.more_protected, cap.proven) == (lost, True)
    assert cap.message.startswith(f"The 6 ft cap on panel 5 (bridge) loses {lost:g} impacted dwellings.")


def test_a_limit_that_only_adds_cost_says_how_much_and_an_idle_one_costs_nothing():
    design, (least, cap) = costs_of(site(limits=[{"panels": [1], "min_height": 16}, {"panels": [3], "max_height": 16}]))
    assert least.saving == pytest.approx(design.cost - china2.design(site()).cost)
    assert (least.rule, cap.rule) == ("limit.adds-cost", "limit.costs-nothing")


def test_where_no_wall_passes_the_least_relaxation_is_found():
    design, (remedy,) = costs_of(site({"max_height": 6}))
    first = next(
        cap for cap in (8, 10, 12, 14, 16) if china2.design(site({"max_height": cap})).verdict == "recommended"
    )
    assert design.proof.status == "impossible"
    assert (remedy.kind, remedy.relax_to, remedy.proven) == ("max_height", first, True)


def test_a_budget_is_raised_to_the_cheapest_wall():
    _, (remedy,) = costs_of(site({"max_cost": 1000}))
    assert remedy.relax_to == china2.design(site(), aim="cheapest").cost


def test_two_limits_that_each_stop_every_wall_are_named_together():
    _, (remedy,) = costs_of(site({"max_cost": 1000, "max_height": 6}))
    assert (remedy.rule, remedy.limit) == ("limit.lift-several", "your height limit of 6 ft and your budget of $1,000")


def test_limits_are_not_blamed_for_a_site_that_no_wall_can_help():
    _, (remedy,) = costs_of(site(options=[0, 2], min_run=400))
    assert (remedy.rule, remedy.passes) == ("limit.not-the-cause", False)


def test_with_no_time_nothing_is_claimed():
    (cost,) = china2.limit_costs(china2.design(site(min_run=400)), time_limit=0)
    assert (cost.rule, cost.proven, cost.saving) == ("limit.cost-untried", False, None)
