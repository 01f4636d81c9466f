import math

import numpy as np
import pytest
from pytest import approx

from china2.acoustics import decibels


def test_two_equal_sounds_are_3_db_louder_than_one():
    assert decibels.add([60, 60]) == approx(63.0103, abs=1e-4)
    assert decibels.subtract(63.0103, 60) == approx(60, abs=1e-3)


def test_a_mean_is_of_energies_and_takes_weights():
    assert decibels.mean([60, 70]) == approx(67.404, abs=1e-3)
    assert decibels.mean([60, 70], weights=[9, 1]) == approx(62.788, abs=1e-3)


def test_silence_is_minus_infinity():
    assert decibels.add([]) == decibels.level(0.0) == decibels.subtract(60, 60) == -math.inf


def test_a_level_comes_back_from_its_energy_exactly():
    levels = np.arange(300, 1000) / 10
    assert (decibels.level(decibels.energy(levels)) == levels).all()


def test_what_has_no_answer_is_refused():
    with pytest.raises(ValueError, match="cannot be taken"):
        decibels.subtract(60, 61)
    with pytest.raises(ValueError, match="no levels"):
        decibels.mean([])
