"""Sound that crosses two panels: the table by pairs against the model, and its tangents against every wall."""

from itertools import product

import numpy as np
import pytest

from china2.acoustics.site_model import SiteModel
from china2.formats.native.study_reader import study_from_data
from china2.optimiser.milp.tangents import tangent
from tests.sites import tiny_data


@pytest.fixture(scope="module", params=["fhwa-1978", "spectral"])
def overlap(request):
    """The table of two barriers, one behind the other; every wall; and the model's own energies behind each."""
    data = tiny_data(3, panels=2, receptors=3, options=(0, 10, 16)) | {"model": request.param}
    (line,) = data["barriers"]
    data["barriers"].append(line | {"id": "W2", "points": [[x + 90, 100, z] for x, _, z in line["points"]]})
    data["receptors"][0]["build"] = 70
    study = study_from_data(data)
    table, model, walls = SiteModel(study).table(), SiteModel(study), np.array(list(product(range(3), repeat=4)))
    return table, walls, np.array([model.energy_with(table.design(wall)) for wall in walls])


def test_the_floor_and_the_pairs_add_up_to_the_model(overlap):
    table, walls, energies = overlap
    assert table.exact_by_pairs
    assert np.array([table.least_with(wall) for wall in walls]) == pytest.approx(energies, rel=1e-5)


@pytest.mark.parametrize("seed", range(4))
def test_a_tangent_never_overstates_and_is_exact_at_its_own_wall(overlap, seed):
    (table, walls, energies), rng = overlap, np.random.default_rng(seed)
    own = rng.integers(len(walls))
    at_wall = np.eye(3)[walls[own]]
    region = (rng.random((4, 3)) < 0.7) | (at_wall > 0)
    inside = region[np.arange(4), walls].all(axis=1)
    mixed = rng.random((4, 3)) * region
    for shares in (mixed / mixed.sum(axis=1, keepdims=True), at_wall):
        sums = table.remainder + tangent(table, region, shares)[:, np.arange(4), walls].sum(axis=2).T
        assert (sums[inside] <= energies[inside] * (1 + 1e-5)).all()
    assert sums[own] == pytest.approx(energies[own], rel=1e-5)
