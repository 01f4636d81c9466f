"""What holds of the spectral model on any site, tried on seeded ones."""

import itertools
import random

import numpy as np
import pytest
from pytest import approx

from china2.acoustics import decibels
from china2.acoustics.spectral import reference
from china2.acoustics.spectral.model import CompiledModel
from china2.acoustics.spectral.scene import scene_of
from china2.formats.native.study_reader import study_from_data
from tests.acoustics.made_sites import MIXED, in_feet, levels, line, model_of, road, site, turned, wild_site


def spectral_site(seed):
    """A wild site, with zones, a bridge, a climb and a wall on a berm too."""
    data, rng = wild_site(seed) | {"model": "spectral"}, random.Random(seed)

    def patch(name, **keys):
        return {"id": name, "points": [[rng.uniform(-200, 200), rng.uniform(-20, 140), 0] for _ in range(4)]} | keys

    data["roadways"][0] |= {"width": rng.uniform(4, 20)}
    data["roadways"][1] |= {"bridges": [1], "grade": True}
    data["barriers"][0] |= {"top": rng.choice(["sloped", "stepped"])}
    zones = [patch(ground, ground=ground) for ground in ("water", "field_grass")]
    return data | {"ground_zones": zones, "tree_zones": [patch("wood", height=6)]}


def plain_site(seed):
    """Homes behind one bent wall, beside a road in a cut or on a fill."""
    rng = random.Random(seed)
    rise, ears = rng.uniform(-4, 5), [(rng.uniform(-250, 250), rng.uniform(25, 200)) for _ in range(8)]
    points = [[x, 12 + rng.uniform(-2, 4), rng.choice([0, rise])] for x in (-200, -90, 0, 60, 200)]
    wall = {"id": "W", "points": points, "heights": [rng.choice([0, 3, 4, 6]) for _ in points[1:]]}
    main = road(MIXED, points=[[-1500, -60, rise], [-100, 0, rise], [1500, 0, rise]])
    return site(*ears, model="spectral", ground=rng.choice(["soft", "hard"]), roadways=[main], barriers=[wall])


def halved(points):
    middles = [[(a + b) / 2 for a, b in zip(*ends, strict=True)] for ends in itertools.pairwise(points)]
    return [*itertools.chain(*zip(points, middles, strict=False)), points[-1]]


@pytest.mark.parametrize("seed", range(4))
def test_the_kernel_agrees_with_the_reference(seed):
    data = spectral_site(seed)
    data["barriers"][0] |= {"berm": seed % 2}
    study = study_from_data(data | {"receptors": data["receptors"][:2]})
    scene, rng = scene_of(study), random.Random(seed)
    design = np.array([rng.choice([0, 0.8, 2, 3.3, 5]) for each in study.proposed for _ in each.points[1:]])
    plain, compiled = reference.band_energies(scene, design), CompiledModel(scene).bands(design)
    assert decibels.level(compiled) == approx(decibels.level(plain), abs=0.1)


@pytest.mark.parametrize("seed", range(6))
def test_moving_or_turning_a_site_changes_no_level(seed):
    data = spectral_site(seed)
    assert levels(turned(data, 37 + 61 * seed, 950_000, 4_200_000, 1500)) == approx(levels(data), abs=0.01)


@pytest.mark.parametrize("seed", range(3))
def test_feet_give_what_meters_do(seed):
    assert levels(in_feet(plain_site(seed))) == approx(levels(plain_site(seed)), abs=0.01)


@pytest.mark.parametrize("seed", range(12))
def test_splitting_roads_and_panels_changes_no_level(seed):
    data = spectral_site(seed) if seed % 2 else plain_site(seed)
    data["barriers"] = [each | {"top": "sloped"} for each in data["barriers"]]
    walls = [
        each | {"points": halved(each["points"]), "heights": np.repeat(each["heights"], 2).tolist()}
        for each in data["barriers"]
    ]
    main, points = data["roadways"][0], halved(data["roadways"][0]["points"])
    roads = [main | {"points": points[:4]}, main | {"id": "rest", "points": points[3:]}, *data["roadways"][1:]]
    assert levels(data | {"barriers": walls, "roadways": roads}) == approx(levels(data), abs=0.2)


@pytest.mark.parametrize("seed", range(12))
def test_a_wall_of_a_tenth_of_a_foot_does_next_to_nothing(seed):
    data = spectral_site(seed) if seed % 2 else plain_site(seed)
    sliver = {each["id"]: [0.03048] * len(each["heights"]) for each in data["barriers"] if not each.get("existing")}
    assert levels(data, sliver) == approx(levels(data, {}), abs=0.1)


def test_a_wall_at_the_edge_of_a_fill_takes_effect_without_a_jump():
    data = site((0, 60), model="spectral", ground="soft", roadways=[road(z=3)], barriers=[line("W", 5, 3)])
    steps = np.diff([levels(data, {"W": [height]})[0] for height in np.arange(0, 2.5, 0.05)])
    assert np.abs(steps).max() < 1


@pytest.mark.parametrize("seed", range(3))
def test_the_floor_understates_every_design_where_paths_cross_several_panels(seed):
    model, rng = model_of(spectral_site(seed)), random.Random(seed)
    table = model.table()
    assert table.build_energy == approx(model.build_energy)
    for _ in range(20):
        slots = [rng.randrange(len(heights)) for heights in table.heights]
        floor = table.remainder + table.floor[:, range(len(slots)), slots].sum(axis=1)
        assert (floor <= model.energy_with(table.design(slots)) * (1 + 1e-9)).all()


def test_two_overlapping_walls_lie_between_the_floor_and_the_table():
    walls = [line(name, y, xs=(-300, 300), options=[0, 1, 3, 5]) for name, y in (("near", 8), ("far", 30))]
    model = model_of(site((0, 60), (40, 90, 6), model="spectral", ground="soft", barriers=walls))
    table = model.table()
    for slots in itertools.product(range(1, 4), repeat=2):
        true = model.energy_with(table.design(slots))
        assert (table.remainder + table.floor[:, (0, 1), slots].sum(axis=1) <= true * (1 + 1e-9)).all()
        assert (true <= table.energy_with(slots) * (1 + 1e-9)).all()


def test_neither_threads_nor_earlier_designs_change_a_digit():
    scene = scene_of(study_from_data(spectral_site(1)))
    panels, used, rng = len(model_of(spectral_site(1)).panels), CompiledModel(scene, 3), np.random.default_rng(0)
    used.sums(np.tile([0.0, 2, 4], (panels, 1)))
    for _ in range(6):
        design = rng.choice([0.0, 2, 3, 5], (panels, 1))
        again, fresh = (each.sums(design, by_panel=False, by_roadway=False) for each in (used, CompiledModel(scene, 1)))
        assert (again.by_roadway == fresh.by_roadway).all()
        assert used.sums(design).by_roadway.sum(axis=1) == approx(fresh.by_roadway[:, 0])
