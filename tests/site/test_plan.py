import numpy as np
import pytest
from pytest import approx

from china2.acoustics import geometry
from china2.formats.native.study_reader import read_study, study_from_data
from china2.site import plan
from china2.site.sight_lines import Cut, section, sight_line_heights
from tests.acoustics.made_sites import MIXED, in_feet, line, road, site, turned


def first_row(data):
    return plan.first_row(study_from_data(data))


def rows(spacing, depth, stagger, count=3, across=8):
    """Each row is a home shorter than the one before, so that none looks past the end of the first."""
    return [
        (spacing * (home + stagger * row), 40 + depth * row) for row in range(count) for home in range(across - row)
    ]


@pytest.mark.parametrize(
    ("spacing", "depth", "stagger"), [(20, 30, 0), (20, 30, 0.5), (60, 25, 0.5), (15, 90, 0.3), (30, 15, 0.5)]
)
def test_only_the_front_of_a_grid_is_first_row_however_it_is_turned_or_measured(spacing, depth, stagger):
    data = site(*rows(spacing, depth, stagger))
    assert first_row(data)[:15] == (True,) * 8 + (False,) * 7
    assert not any(first_row(data)[8:])
    assert first_row(in_feet(turned(data, 61, 2e6, 5e6))) == first_row(data)


def test_an_uneven_or_slanting_row_is_still_one_row():
    assert all(first_row(site(*[(25 * home, 40 + 15 * (home % 2)) for home in range(9)])))
    assert all(first_row(site(*[(25 * home, 40 + 14 * home) for home in range(9)])))


def test_a_street_that_runs_away_from_the_road_has_one_home_in_the_first_row():
    assert first_row(site((0, 40), (3, 60), (-2, 80), (300, 200))) == (True, False, False, True)


def test_each_side_of_the_road_has_its_own_first_row():
    assert first_row(site((0, 20), (0, -90), (0, -120))) == (True, True, False)


def test_upper_floors_share_their_buildings_row():
    data = site((0, 40), (0, 40, 3), (0, 44, 6), (0, 70), (0, 70, 9), (90, 40), (90, 40, 3))
    data["receptors"][5]["first_row"] = False
    assert first_row(data) == (True, True, True, False, False, False, False)


def test_a_building_row_hides_what_is_behind_it_but_not_its_own_homes():
    data = site((0, 52), (200, 90), (600, 90), building_rows=[line("B", 50, xs=(-300, 300), height=6, cover=0.5)])
    assert first_row(data) == (True, False, True)


def test_a_meter_hides_nobody():
    data = site((0, 20), (0, 50))
    data["receptors"][0]["measurement_site"] = True
    assert first_row(data) == (True, True)


def test_a_local_street_makes_no_first_row():
    street = line("street", 100, traffic={"auto": {"volume": 400, "speed": 50}})
    study = study_from_data(site((0, 40), (0, 90), roadways=[street, road(MIXED)]))
    assert plan.first_row(study) == (True, False)
    assert plan.setbacks(study) == approx([40, 90])


def test_without_roadways_the_barriers_line_serves_even_past_its_ends():
    study = study_from_data(site(*rows(25, 30, 0, count=2), barriers=[line("W", 10, xs=(50, 70, 90))]))
    assert plan.first_row(study.replace(roadways=())) == (True,) * 8 + (False,) * 7
    assert plan.first_row(study.replace(roadways=(), barriers=())) == (None,) * 15


def test_what_is_given_wins_and_no_position_is_no_answer():
    data = site((0, 40), (0, 70))
    data["receptors"][1]["first_row"] = True
    data["receptors"] += [{"id": "A", "build": 60}, {"id": "B", "build": 60, "first_row": False}]
    assert first_row(data) == (True, True, None, False)
    assert np.isnan(plan.setbacks(study_from_data(data))).tolist() == [False, False, True, True]


def test_a_real_neighbourhoods_first_row(shared_data):
    """Model-labelled, from a plot. Homes 48, 56 and 57 look at the road down a gap, and could go either way."""
    study = read_study(shared_data / "i16" / "neighbourhood.yaml")
    found = {int(each.id) for each, first in zip(study.receptors, plan.first_row(study), strict=True) if first}
    assert found - {48, 56, 57} == {*range(12, 20), 46, 47, *range(65, 77)}


def test_the_nearest_point_is_that_of_a_full_search():
    rng = np.random.default_rng(0)
    points, pieces = (
        rng.uniform(0, 1000, (400, 3)),
        geometry.pieces_of([tuple(map(tuple, rng.normal(5, 30, (60, 3)).cumsum(0)))]),
    )
    samples = (pieces[:, :1] + np.linspace(0, 1, 100)[:, None] * (pieces[:, 1:] - pieces[:, :1])).reshape(-1, 3)
    expected = geometry.length(points[:, None] - samples).min(axis=1)
    assert geometry.length(geometry.nearest(points, pieces)[0] - points) == approx(expected, abs=0.5)


def test_the_height_that_breaks_the_line_of_sight():
    wall = {"id": "W", "points": [[-900, 10, 0], [-500, 10, 0], [20, 10, 0], [40, 10, 2], [60, 10, 8]]}
    study = study_from_data(site((0, 40), (0, 40, 4), barriers=[wall]))
    assert sight_line_heights(study, 3.5, [0]) == approx([0, 3, 2, 0])
    assert sight_line_heights(study, 3.5, [0, 1]) == approx([0, 4, 3, 0])
    assert sight_line_heights(study, 3.5, []) == approx([0] * 4)


def test_stations_run_on_past_the_ends():
    study = study_from_data(site((-30, 40), (70, 25), (130, 50), barriers=[line("W", 10, xs=(0, 40, 100))]))
    assert plan.stations(study.barriers[0]) == (0, 40, 100)
    assert np.array(plan.receptor_stations(study, study.barriers[0])) == approx(
        np.array([[-30, 70, 130], [30, 15, 40]])
    )


def test_a_section_lists_what_stands_between_the_road_and_the_ear():
    barriers = [line("W", 10, 1, xs=(-50, 0, 50), heights=[3, 4]), line("across", -10)]
    study = study_from_data(site((0, 40, 2), barriers=barriers, terrain=[line("T", 5, 0.5), line("behind", 50)]))
    found = section(study, 0)
    assert (found.setback, found.road, found.ground, found.ear) == (40, 0, 2, 3.5)
    assert found.cuts == (Cut("terrain", "T", 1, 5, 0.5, 0), Cut("wall", "W", 1, 10, 1, 3))
    assert section(study.replace(roadways=()), 0) is None
