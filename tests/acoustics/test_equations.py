import math

import pytest
from pytest import approx

from china2.acoustics.constants import load_constants
from china2.acoustics.fhwa1978 import equations
from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge


@pytest.mark.parametrize(
    ("fresnel", "kind", "loss"),
    [
        (0, "wall", 5),
        (0, "berm", 8),
        (1, "wall", 13.10),  # x = 2.5066 and tanh x = 0.9868
        (-0.1, "wall", 2.86),  # x = 0.7927 and tan x = 1.0146
        (-0.1916, "wall", 0),
        (-0.1916, "berm", 3),
        (-0.2551, "berm", 0),
        (-1.7, "wall", 0),  # where the tangent has come round to positive again
        (-50, "berm", 0),
        (5.03, "wall", 20),
        (100, "wall", 20),
        (100, "berm", 23),
    ],
)
def test_the_loss_over_an_edge(fresnel, kind, loss):
    assert equations.edge_loss(fresnel, kind) == approx(loss, abs=0.01)


def test_the_path_difference_is_negative_under_the_line_of_sight():
    assert equations.path_difference(0, 3, 0, 4, 4) == approx(2)
    assert equations.path_difference(0, -3, 0, 4, 4) == approx(-2)
    assert equations.sight_line_elevation(3.5, 1.5, 10, 30) == approx(3)
    assert equations.path_difference(3.5, 3, 1.5, 10, 30) == approx(0)
    assert equations.fresnel_number(2) == approx(6.42)


def test_ground_gives_nothing_back_within_15_metres():
    assert equations.ground_factor([5, 15, 60], "soft") == approx([1, 1, 0.5])
    assert equations.ground_factor(60, "hard") == 1


def test_the_loss_through_building_rows():
    assert equations.first_row_loss([0.39, 0.4, 0.65, 0.66]) == approx([0, 3, 3, 5])
    assert equations.building_rows_loss(5, [1, 2, 4, 5]) == approx([5, 6.5, 9.5, 10])


def test_an_endless_road_on_hard_ground_has_the_closed_form():
    closed = 70 + 10 * math.log10(1000 * math.pi * 15 / (1000 * 100)) + 10 * math.log10(15 / 40)
    assert equations.endless_road_level(70, 1000, 100, 40) == approx(closed)
    assert equations.endless_road_level(70, 1000, 100, 40, "soft") == approx(closed - 2.13 - 1.18, abs=0.01)


def test_a_bad_file_of_constants_is_named(tmp_path):
    text = BUILT_IN.path("acoustics.yaml").read_text().replace("structure_depth: 2", "structure_depth: deep")
    (tmp_path / "acoustics.yaml").write_text(text)
    with pytest.raises(InputError, match=r"acoustics\.yaml, edges\.structure_depth"):
        load_constants(Knowledge((tmp_path,)))
