"""The optimizer against trying every wall, on the seeds that the ordinary tests leave out."""

import pytest

from tests.optimiser import test_against_every_wall as short
from tests.optimiser.cases import random_case

proof_alone, highs_alone = short.proof_alone, short.highs_alone


@pytest.mark.parametrize("aim", short.AIMS)
@pytest.mark.parametrize("seed", range(15, 100))
def test_random_policies_and_barriers(seed, aim):
    short.check(random_case(seed), aim)


@pytest.mark.parametrize("seed", range(130, 200))
def test_the_tree_alone_finds_the_best_wall(seed, proof_alone):
    short.check(random_case(seed), short.AIMS[seed % 2])


@pytest.mark.parametrize("seed", range(220, 300))
def test_the_program_alone_finds_the_best_wall(seed, highs_alone):
    short.check(random_case(seed), short.AIMS[seed % 2])


@pytest.mark.parametrize("seed", range(312, 340))
def test_paths_over_two_panels_still_reach_the_true_optimum(seed):
    short.check(random_case(seed, panels=4, overlapping=True), short.AIMS[seed % 3])
