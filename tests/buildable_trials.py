"""Seeded studies with site limits and rules for the top, small enough to try every wall."""

import random
from dataclasses import replace

import pytest

import china2
from china2.acoustics.site_model import SiteModel
from china2.formats.native.study_reader import study_from_data
from tests.exhaustive import best_of, verdict_of
from tests.exhaustive_shapes import every_wall
from tests.sites import tiny_data
from tests.trials import Trial, check_design, design

PANELS = 6


def _some_panels(rng, barrier, most=2):
    count = len(barrier["points"]) - 1
    first = rng.randint(1, count)
    return list(range(first, min(first + rng.randint(1, most), count + 1)))


def _limit(**terms):
    def add(rng, data):
        barrier, chosen = rng.choice(data["barriers"]), {key: rng.choice(values) for key, values in terms.items()}
        barrier.setdefault("limits", []).append({"panels": _some_panels(rng, barrier), **chosen})

    return add


def _key(name, *values):
    def add(rng, data):
        for barrier in data["barriers"]:
            barrier[name] = rng.choice(values)

    return add


def _stations(rng, data):
    barrier = rng.choice(data["barriers"])
    length = abs(barrier["points"][1][0] - barrier["points"][0][0])
    barrier["start_station"] = "120+00"
    terms = rng.choice([{"height": 0}, {"max_height": 12, "on_structure": True}])
    barrier.setdefault("limits", []).append({"stations": [12000 + 0.5 * length, 12000 + length], **terms})


def _joint(rng, data):
    """The line in two or three barriers, in any order and drawn either way, with a drop in the ground at a joint."""
    (line,), cuts = data["barriers"], [0, *sorted(rng.sample(range(1, PANELS), rng.choice([1, 1, 2]))), PANELS]
    data["barriers"] = []
    for number in range(len(cuts) - 1):
        lift = rng.choice([0, 0, 3])
        points = [[x, y, z + lift] for x, y, z in line["points"][cuts[number] : cuts[number + 1] + 1]]
        own = {"id": f"W{number + 1}", "points": points[:: rng.choice([1, 1, -1])], "max_step": rng.choice([2, 4, 4])}
        data["barriers"].append(line | own)
    rng.shuffle(data["barriers"])


def _stepped(rng, data):
    for barrier in data["barriers"]:
        barrier |= {"top": "stepped", "options": [0, 10, 14.5]}


def _line_of_sight(rng, data):
    """Ears upstairs, so that a wall can benefit a home and still leave a stack in its sight."""
    for barrier in data["barriers"]:
        barrier["line_of_sight"] = rng.random() < 0.9
    for receptor in data["receptors"]:
        receptor["height"] = rng.choice([5, 5, 9, 14])
    data["policy"] |= {"benefit": rng.choice([3, 4, 5])}


KEYS = {
    "joint": _joint,
    "opening": _limit(height=[0]),
    "cap": _limit(max_height=[6, 10, 12, 14]),
    "least": _limit(min_height=[10, 12]),
    "fixed": _limit(height=[10, 13, 14]),
    "unit_cost": _limit(unit_cost=[12, 90]),
    "on_structure": _limit(on_structure=[True]),
    "stations": _stations,
    "min_run": _key("min_run", 200, 300, 400),
    "end_height": _key("end_height", 10, 12, 14),
    "stepped": _stepped,
    "line_of_sight": _line_of_sight,
    "policy_min_height": lambda rng, data: data["policy"].update(min_height=rng.choice([10, 11])),
    "margin": lambda rng, data: data.update(margin=rng.choice([0.3, 0.5, 1])),
    "gaps": _key("gaps", True),
}


def buildable_data(seed, keys):
    rng = random.Random(f"{seed} {keys}")
    data = tiny_data(seed, panels=PANELS, receptors=6)
    data["model"] = "fhwa-1978"
    data["policy"] = {
        "feasibility": [{"reduction": 5, "among": ["impacted"], "count": rng.choice([1, 1, 3])}],
        "design_goal": [{"reduction": rng.choice([5, 6, 7]), "count": 1}],
        "cost": {"unit_cost": 30, "structure_unit_cost": 55, "max_cost_per_benefited": rng.choice([30e3, 60e3, 1e5])},
    }
    for key in KEYS:
        if key in keys:
            KEYS[key](rng, data)
    return data


def some_keys(seed):
    rng = random.Random(seed)
    return sorted(rng.sample(sorted(KEYS), rng.randint(2, 6)))


def check_keys(seed, keys):
    """Compare the design with every wall; or, if there is no wall to try, see that the limits are refused."""
    try:
        study = study_from_data(buildable_data(seed, keys))
    except china2.InputError as error:
        assert "contradicts" in error.cause
        return "refused"
    if not any(any(row) for wall in every_wall(study) for row in wall.values()):
        with pytest.raises(china2.InputError, match="no wall can"):
            china2.design(study)
        return "refused"
    model = SiteModel(study)
    model.table()
    by_rules = china2.design(study, method="rules").study.heights
    assert by_rules in every_wall(study)
    trial, aim = Trial(study, model.energy_with, china2.Wishes()), ("protect", "cheapest")[seed % 2]
    return _check_with_margin(trial, aim) if study.margin else check_design(trial, aim)


def _check_with_margin(trial, aim):
    """A wall must pass both as it is and with more sound behind it."""
    study, plain = trial.study, trial.tried(aim)
    louder = replace(trial, energy_of=lambda wall: trial.energy_of(wall) * 10 ** (study.margin / 10 * bool(wall)))
    best = best_of([wall for wall, as_it_is in zip(louder.tried(aim), plain, strict=True) if not as_it_is.failed], aim)
    result = design(study, aim=aim)
    if best is None:
        assert result.proof.status == "impossible"
        assert result.verdict == ("undecided" if best_of(plain, aim) else verdict_of(plain))
    else:
        assert (result.verdict, result.proof.status) == ("recommended", "optimal")
        assert result.cost == pytest.approx(best.price, rel=1e-4)
        assert result.study.heights in [wall.heights for wall in plain if not wall.failed]
    return result.verdict
