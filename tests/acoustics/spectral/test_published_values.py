"""The spectral model's equations against published values, and against an independent prototype's."""

import math

import numpy as np
import pytest
from pytest import approx

from china2.acoustics import decibels
from china2.acoustics.spectral import equations
from china2.acoustics.spectral.constants import load_constants, load_spectra
from china2.acoustics.spectral.equations import FREQUENCIES
from china2.acoustics.spectral.section import Edge, Section, gain
from china2.acoustics.spectral.sources import reference_gain
from china2.core.knowledge import BUILT_IN

CONSTANTS = load_constants()
OCTAVES = [7, 10, 13, 16]
"""The bands at 250, 500, 1,000 and 2,000 Hz."""


def test_air_absorption_is_that_of_iso_9613_1():
    per_km = 1000 * equations.air_absorption(FREQUENCIES[[*OCTAVES, 19]], CONSTANTS.air)
    assert per_km == approx([1.32, 2.73, 4.66, 9.86, 29.4], rel=0.003)


@pytest.mark.parametrize(
    ("x", "z", "wall", "source", "expected"),
    [
        ([0, 5, 60], [0, 0, 0], 0, 0.1, [2.73, -8.03, -19.36, -10.32]),
        ([0, 5, 60], [3, 3, 0], 0, 0.1, [0.92, 0.54, -0.21, -1.89]),
        ([0, 5, 10, 60], [0, 0, 0, 0], 4, 0.1, [-8.52, -15.40, -12.85, -29.55]),
        ([0, 5, 10, 60], [0, 0, 0, 0], 4, 3.658, [-5.41, -9.61, -7.48, -8.54]),
    ],
    ids=["flat", "fill", "wall, tires", "wall, stack"],
)
def test_the_gain_of_a_section(x, z, wall, source, expected):
    walls = (Edge(10 + 0j, wall),) if wall else ()
    section = Section(np.array(x, float), np.array(z, float), np.array([0, 5, 60.0]), np.array([20000, 300.0]), walls)
    assert decibels.level(gain(section, source, 1.5, CONSTANTS)[OCTAVES]) == approx(expected, abs=0.01)


def test_the_gain_of_the_reference_site():
    assert reference_gain(0.1, BUILT_IN)[[0, 7, 13, 21, 23]] == approx([3.85, 2.50, 1.38, 0.12, 2.60], abs=0.006)


def test_rigid_ground_reflects_everything_and_soft_ground_inverts_grazing_sound():
    rigid, soft = (equations.admittance(np.array([1000.0]), resistivity) for resistivity in (1e12, 100))
    assert equations.reflection_coefficient(0.3, 500, rigid) == approx(1, abs=1e-4)
    assert equations.reflection_coefficient(0, 1e5, soft) == approx(-1, abs=0.01)


def test_the_fresnel_zone_ends_where_the_way_by_the_ground_is_longer_by_the_given_amount():
    for x in equations.fresnel_zone(50, 4, 6, 0.1144):
        assert math.hypot(x, 4) + math.hypot(50 - x, 6) == approx(math.hypot(50, 10) + 0.1144)


def test_a_thin_wall_gives_5_db_at_grazing_and_13_at_a_fresnel_number_of_1():
    losses = equations.thin_wall_loss(np.array([-1, 0, 0.5, 100]), np.array([2 * math.pi]), CONSTANTS.thin_wall)
    assert losses == approx([0, 5, 13.1, 20], abs=0.02)


def test_a_second_edge_adds_what_foss_gives():
    by_hand = 10 - (6 * math.exp(-0.5) + 1.3 * (math.exp(-8.75) - 1)) * (1 - math.exp(-5))
    assert equations.second_edge_loss(np.array([10.0]), 0.5, 0.25, CONSTANTS.second_edge) == approx(by_hand)
    assert equations.second_edge_loss(np.array([10.0]), 0.04, 0.25, CONSTANTS.second_edge) == 0


def test_every_spectrum_peaks_in_the_middle_bands_at_highway_speed():
    for shapes in load_spectra().cruise.values():
        for shape in shapes.values():
            assert 300 < FREQUENCIES[equations.spectrum_shape(shape, 60).argmax()] < 2600
