"""Wall systems and their prices, against hand calculations and a search of every wall that shares no code."""

import itertools
import math
import random

import numpy as np
import pytest

import china2
from china2 import api

ROAD = {"id": "Road", "points": [[-3000, 0], [3000, 0]], "traffic": {"auto": {"volume": 6000, "speed": 65}}}
OLD = {"id": "Old", "points": [[-300, 45], [-100, 45]], "height": 5, "existing": True}
OPTIONS = [0, 8, 12, 16]


def policy(**keys):
    cost = {"max_cost_per_benefited": keys.pop("allowed", 60_000), "unit_cost": 30, **keys.pop("cost", {})}
    tests = {"feasibility": [{"reduction": 5, "among": ["impacted"], "count": 1}], "design_goal": []}
    return {"name": "own", "benefit": 5, "rounding": "none", "cost": cost, **tests, **keys}


def site(*barriers, homes=((-150, 90), (0, 90), (150, 90)), **keys):
    receptors = [{"id": f"R{at}", "x": x, "y": y, "dwellings": 3} for at, (x, y) in enumerate(homes, 1)]
    data = {"roadways": [ROAD], "receptors": receptors, "barriers": list(barriers), "policy": policy()}
    return api.study_from_data(data | keys)


def wall(name="W", xs=(-300, -100, 100, 300), **keys):
    return {"id": name, "points": [[x, 50] for x in xs], "options": OPTIONS, "max_step": 99, **keys}


def test_each_item_of_a_cost_is_as_calculated_by_hand():
    rates = {"berm_unit_cost": 10, "absorptive_premium": 4, "demolition_unit_cost": 7}
    rates["height_premiums"] = [{"above": 8, "add": 2}, {"above": 12, "add": 5}]
    keys = {"berm": 6, "nrc": 0.8, "replaces": "Old", "extra_costs": [{"what": "water main", "cost": "$150,000"}]}
    new = wall(heights=[8, 12, 16], limits=[{"panels": [2], "unit_cost": 60}], **keys)
    result = china2.predict(site(OLD, new, policy=policy(cost=rates)))
    assert {each.what: each.cost for each in result.barriers[0].cost_items} == {
        "wall": 200 * (8 * 30 + 12 * 60 + 16 * 30),
        "height premium": 200 * (12 * 2 + 16 * 5),
        "absorptive face": 200 * 36 * 4,
        "berm under the wall": 600 * 6 * 10,
        "water main": 150_000,
        "demolition of Old": 200 * 5 * 7,
    }
    assert result.cost == 530_600
    assert sum(each.cost for each in api.panel_schedule(result.study)) == 530_600 - 157_000
    assert china2.audit(result.study, cost=1_061_200, time_limit=0).barriers[0].cost == pytest.approx(1_061_200)


def test_a_policys_rates_follow_a_study_into_meters():
    rates = {"absorptive_premium": 4, "height_premiums": [{"above": 10, "add": 5}]}
    metric = {"id": "W", "points": [[0, 15], [30.48, 15]], "heights": ["12 ft"], "nrc": 0.9}
    study = site(metric, units="metric", policy=policy(cost=rates, units="us"))
    assert china2.predict(study).cost == pytest.approx(100 * 12 * (30 + 4 + 5))


def test_a_rate_that_nobody_gave_is_pointed_out():
    result = china2.predict(site(OLD, wall(heights=[8, 8, 8], berm=4, nrc=0.8, replaces="Old")))
    assert {f"caution.{name}-unpriced" for name in ("berm", "absorptive", "demolition")} <= {
        each.rule for each in result.findings
    }


def test_the_1978_model_takes_a_wall_on_a_berm_as_one_edge_and_an_unbuilt_panel_as_none():
    on_berm, plain = (
        china2.predict(site(wall(heights=[0, 8, 12], berm=6))),
        china2.predict(site(wall(heights=[0, 14, 18]))),
    )
    assert [each.with_barrier for each in on_berm.receptors] == [each.with_barrier for each in plain.receptors]


@pytest.mark.parametrize(("baseline", "before"), [("old_wall", [OLD]), (None, [OLD]), ("no_wall", [])])
def test_a_replacement_is_measured_from_the_policys_baseline(baseline, before):
    new = wall(heights=[0, 12, 12])
    result = china2.predict(site(OLD, new | {"replaces": "Old"}, policy=policy(replacement_baseline=baseline)))
    builds, afters = (china2.predict(site(*barriers)).receptors for barriers in (before, [new]))
    assert [each.build for each in result.receptors] == pytest.approx([each.build for each in builds], abs=0.01)
    assert [it.with_barrier for it in result.receptors] == pytest.approx([it.with_barrier for it in afters], abs=0.01)


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"replaces": "Olde"}, 'Did you mean "Old"'),
        ({"replaces": "W"}, "proposed"),
        ({"berm": 4, "kind": "berm"}, "itself"),
    ],
)
def test_a_system_that_makes_no_sense_is_refused(keys, says):
    with pytest.raises(china2.InputError, match=says):
        site(OLD, wall(**keys))


FEATURES = {
    "berm": lambda draw: {"berm": draw.choice([2, 5]), "berm_unit_cost": draw.choice([8, 40])},
    "nrc": lambda draw: {"nrc": 0.8, "absorptive_premium": draw.choice([3, 11])},
    "lump": lambda draw: {"extra_costs": [{"cost": draw.choice([7_001, 90_000, 250_000])}]},
    "rising": lambda draw: {"height_premiums": [{"above": 8, "add": draw.choice([4, 30])}, {"above": 12, "add": 9}]},
    "panel": lambda draw: {"limits": [{"panels": [draw.choice([1, 2])], "unit_cost": draw.choice([10, 90])}]},
    "replaces": lambda draw: {"replaces": "Old", "demolition_unit_cost": draw.choice([5, 60])},
}


def price_by_hand(walls, heights):
    dollars = 0.0
    for keys, row in zip(walls, heights, strict=True):
        for number, height in enumerate(row, 1):
            rate = next((it["unit_cost"] for it in keys.get("limits", ()) if number in it["panels"]), 30)
            rate += keys.get("absorptive_premium", 0)
            rate += [0, *(it["add"] for it in keys.get("height_premiums", ()) if height > it["above"])][-1]
            dollars += 200 * (height * rate + bool(height) * keys.get("berm", 0) * keys.get("berm_unit_cost", 0))
        dollars += any(row) * sum(it["cost"] for it in keys.get("extra_costs", ()))
        dollars += any(map(any, heights)) * 200 * 5 * keys.get("demolition_unit_cost", 0)
    return dollars


@pytest.mark.parametrize(("seed", "names"), list(enumerate([*([name] for name in FEATURES), *[list(FEATURES)] * 4])))
def test_the_design_is_the_best_of_every_wall(seed, names):
    draw = random.Random(seed)
    walls = [wall("A", (-420, -220, -20)), wall("B", (20, 220, 420))]
    for name in names:
        for keys in walls[:1] if name == "replaces" else draw.sample(walls, draw.choice([1, 2])):
            keys.update(FEATURES[name](draw))
    homes = [(x + draw.uniform(-40, 40), draw.uniform(70, 100)) for x in (-250, -130, 130, 250)]
    allowed, margin = draw.choice([25_000, 60_000, 90_000]), draw.choice([0, 0.5])
    own = policy(allowed=allowed, replacement_baseline=draw.choice(["old_wall", "no_wall"]))
    prepared = china2.prepare(site(OLD, *walls, homes=homes, policy=own, margin=margin))
    before, passing, feasible = prepared.energy(), [], False
    impacted = 10 * np.log10(before) >= 66
    for rows in itertools.product(itertools.product(OPTIONS, repeat=2), repeat=2):
        benefited = 10 * np.log10(before / prepared.energy(dict(zip("AB", rows, strict=True)))) >= 5 + margin
        price, protected = price_by_hand(walls, rows), 3 * int((benefited & impacted).sum())
        feasible |= bool(protected)
        if protected and price <= allowed * 3 * benefited.sum():
            passing.append((protected, price))
    protect, cheapest = (china2.design(prepared, aim=aim) for aim in ("protect", "cheapest"))
    assert protect.verdict == ("recommended" if passing else "not_reasonable" if feasible else "not_feasible")
    if passing:
        assert (protect.proof.status, cheapest.proof.status) == ("optimal", "optimal")
        assert math.isclose(protect.cost, min(passing, key=lambda each: (-each[0], each[1]))[1], rel_tol=1e-4)
        assert math.isclose(cheapest.cost, min(price for _, price in passing), rel_tol=1e-4)
