"""The whole model against published values and hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx

from china2.acoustics import decibels
from china2.acoustics.site_model import SiteModel
from china2.formats.native.study_reader import read_study
from tests.acoustics.made_sites import AUTOS, MIXED, levels, line, road, site, turned

MPH = 1.609344
ENDLESS = 500_000
SPOT = road(half_length=0.05)
"""So short a road that one path stands for it."""


def endless(traffic, distance, ear_z=-1.5, **keys):
    return levels(site((0, distance, ear_z), roadways=[road(traffic, ENDLESS)], **keys))[0]


def loss(ear=(0, 40, -1.5), roadway=SPOT, **keys):
    """What some lines take from the one path from a tyre to an ear level with it."""
    bare = site(ear, roadways=[roadway], ground=keys.pop("ground", "hard"))
    return (levels(bare) - levels(bare | keys))[0]


@pytest.mark.parametrize(
    ("vehicle", "volume", "mph", "ear_z", "published"),
    [("auto", 1236, 61.972, -1.5, 73.70), ("heavy_truck", 286, 57.545, 0.94, 76.29)],
)
def test_tnm_traffic_on_an_endless_road(vehicle, volume, mph, ear_z, published):
    """The published figures take the reference distance as 50 ft, which is 15.24 m and worth 0.07 dB."""
    level = endless({vehicle: {"volume": volume, "speed": mph * MPH}}, 15, ear_z)
    assert level + 10 * math.log10(15.24 / 15) == approx(published, abs=0.01)


@pytest.mark.parametrize(("ground", "drop"), [("hard", 3.01), ("soft", 4.52)])
def test_doubling_the_distance(ground, drop):
    assert endless(AUTOS, 30, ground=ground) - endless(AUTOS, 60, ground=ground) == approx(drop, abs=0.01)


def test_soft_ground_is_quieter_than_hard_even_at_15_metres():
    assert endless(AUTOS, 15) - endless(AUTOS, 15, ground="soft") == approx(1.2, abs=0.05)


def test_the_national_curves_overstate_the_colorado_site():
    volumes = {"auto": 970, "medium_truck": 20, "heavy_truck": 100}
    traffic = {vehicle: {"volume": volume, "speed": 60 * MPH} for vehicle, volume in volumes.items()}
    difference = endless(traffic, 30, emissions="fhwa-1977") - endless(traffic, 30, emissions="colorado")
    assert difference == approx(3.6, abs=0.3)


def test_the_i16_receptors_have_the_documented_levels(shared_data):
    study = read_study(shared_data / "i16" / "study.yaml")
    model, pair = SiteModel(study), [index for index, each in enumerate(study.receptors) if each.id in ("111", "112")]
    assert decibels.level(model.build_energy[pair]) == approx([73.3, 72.4], abs=0.1)
    assert decibels.level(model.energy_with(study.heights)[pair]) == approx([64.0, 65.1], abs=0.1)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"z": -1, "height": 1}, 5),
        ({"z": -1, "height": 1, "kind": "berm"}, 8),
        ({"z": -1, "height": 3}, 11.36),  # d = 0.1995, x = 2.006 and tanh x = 0.9644
        ({"z": -1, "height": 30}, 20),
        ({"z": -1, "height": 30, "kind": "berm"}, 23),
        ({"z": -9, "height": 2}, 0),
        ({"z": -0.01, "height": 0}, 0),
    ],
)
def test_one_edge(keys, expected):
    assert loss(barriers=[line("W", 20, **keys)]) == approx(expected, abs=0.01)


def test_a_wall_replaces_the_grounds_benefit():
    grazing = [line("W", 20, -1, height=1)]
    assert loss(barriers=grazing, ground="soft") == approx(5 - 5 * math.log10(40 / 15), abs=0.01)
    assert loss(ear=(0, 400, -1.5), barriers=grazing, ground="soft") == 0


def test_only_the_best_edge_counts():
    tall = line("tall", 10, height=4)
    assert loss(barriers=[tall, line("low", 30, height=2)]) == approx(loss(barriers=[tall]))


def test_ground_acts_only_where_it_breaks_the_line_of_sight():
    assert loss(terrain=[line("T", 20, -0.01)]) == loss(terrain=[line("T", 20, 0)]) == 0
    assert loss(terrain=[line("T", 20, 0.01)]) == approx(5, abs=0.01)
    assert loss(barriers=[line("W", 20, 0.01, height=0, kind="berm")]) == approx(5, abs=0.01)
    assert loss(barriers=[line("W", 20, 1, height=0, on_structure=True)]) == 0


@pytest.mark.parametrize(("base", "ear_z", "shields"), [(1.9, 0, True), (2, 0, True), (2.1, 0, False), (2.1, 4, True)])
def test_sound_passes_under_a_structure_only_from_well_below_it(base, ear_z, shields):
    assert (loss((0, 40, ear_z), barriers=[line("W", 20, base, height=3, on_structure=True)]) > 5) == shields


@pytest.mark.parametrize(
    ("covers", "expected"),
    [([0.39], 0), ([0.4], 3), ([0.66], 5), ([0.5, 0.9], 4.5), ([0.9, 0.5], 6.5), ([0.2, 0.9], 5), ([0.9] * 6, 10)],
)
def test_building_rows_count_from_the_road(covers, expected):
    rows = [line(f"B{number}", 5 * number, height=6, cover=cover) for number, cover in enumerate(covers, 1)]
    assert loss(building_rows=rows, ground="soft") == approx(expected, abs=1e-6)


def test_a_row_under_the_line_of_sight_does_nothing():
    assert loss((0, 40, 12), building_rows=[line("B", 20, height=6, cover=0.9)]) == 0


def test_a_grade_counts_uphill_and_only_when_asked_for():
    def level(rise, **keys):
        roadway = road({"heavy_truck": {"volume": 100, "speed": 80}}, points=[[-500, 0, -rise], [500, 0, rise]], **keys)
        return levels(site((0, 30), roadways=[roadway]))[0]

    assert level(25, grade=True) - level(25) == approx(3)
    assert level(-25, grade=True) == level(-25)


@pytest.mark.parametrize("gap", [0.01, 0.5, 8])
def test_a_narrow_gap_lets_through_its_own_angle(gap):
    wall = line("W", 20, xs=(-ENDLESS, 7, 7 + gap, ENDLESS), heights=[40, 0, 40])
    bare = site((0, 40, -1.5), roadways=[road(half_length=3000)])
    share = (math.atan((7 + gap) / 20) - math.atan(7 / 20)) / (2 * math.atan(3000 / 40))
    expected = 10 * math.log10(share + (1 - share) * 0.01)
    assert levels(bare | {"barriers": [wall]}) - levels(bare) == approx(expected, abs=0.02)


@pytest.mark.parametrize("degrees", [0, 45, 90, 123.4, 180])
def test_a_road_straight_through_a_shared_vertex_neither_leaks_nor_counts_twice(degrees):
    radial = road(points=[[0, -300, 0], [0, 0, 0]])

    def level(xs):
        lines = {
            "barriers": [line("W", 10, xs=xs, height=1)],
            "building_rows": [line("B", 20, xs=xs, height=9, cover=1)],
        }
        return levels(turned(site((0, 40), roadways=[radial], **lines), degrees, 1e6, 2e6))

    assert level((-50, 0, 50)) == approx(level((-50, 50)), abs=0.005)


@pytest.mark.parametrize(
    "ear", [(0, 0), (0, 0, -1.5), (0, 0, 0.94), (2000, 0, -1.5), (2100, 0, -1.5), (0, 20), (9, 20)]
)
def test_a_receptor_on_a_road_or_a_wall_has_one_finite_level(ear):
    data = site(ear, roadways=[road(MIXED)], barriers=[line("W", 20, xs=(-90, 0, 90), height=4)])
    assert 40 < levels(data)[0] < 100
    assert levels(turned(data, 31, 3e6, 4e6)) == approx(levels(data), abs=0.005)


def test_repeated_road_points_change_nothing():
    points = [[-2000, 0, 0], [0, 0, 0], [0, 0, 0], [2000, 0, 0]]
    assert np.allclose(levels(site((5, 3), roadways=[road(points=points)])), levels(site((5, 3))), atol=0.005)
