"""What must hold on any site, tried on wild ones."""

import itertools

import numpy as np
import pytest
from pytest import approx

from china2.acoustics.fhwa1978 import reference
from china2.acoustics.fhwa1978.model import CompiledModel
from china2.acoustics.fhwa1978.scene import scene_of
from china2.formats.native.study_reader import study_from_data
from tests.acoustics.fine_sum import fine_levels
from tests.acoustics.made_sites import in_feet, levels, mapped, model_of, turned, wild_site

pytestmark = pytest.mark.parametrize("seed", range(8))


def test_the_kernel_makes_the_same_sums_as_numpy(seed):
    scene, heights = scene_of(study_from_data(wild_site(seed))), np.tile([0, 0.5, 2, 5], (9, 1))
    plain, compiled = reference.sums(scene, heights), CompiledModel(scene).sums(heights)
    for ours, theirs in zip(compiled[:4], plain[:4], strict=True):
        np.testing.assert_allclose(ours, theirs, rtol=1e-4, atol=1e-3)


def test_both_agree_with_a_fine_sum(seed):
    data = wild_site(seed)
    study, fine = study_from_data(data), fine_levels(data, step=0.1)
    heights = np.concatenate(list(study.heights.values()))[:, None]
    assert levels(data) == approx(fine, abs=0.02)
    assert 10 * np.log10(reference.sums(scene_of(study), heights).by_roadway.sum(axis=1)) == approx(fine, abs=0.02)


def test_moving_turning_mirroring_or_changing_units_changes_nothing(seed):
    data = wild_site(seed)
    for same in turned(data, 47 * seed, 3e6, -9e6, 2000), in_feet(data), mapped(data, lambda x, y, z: (-x, y, z)):
        assert levels(same) == approx(levels(data), abs=1e-4)


def test_splitting_a_road_changes_next_to_nothing(seed):
    data, roadways = wild_site(seed), []
    for roadway in data["roadways"]:
        for start, end in itertools.pairwise(np.array(roadway["points"], dtype=float)):
            points = [(start + share * (end - start)).tolist() for share in (0, 0.13, 0.55, 0.8, 1)]
            roadways.append(roadway | {"id": f"part {len(roadways)}", "points": points})
    assert levels(data | {"roadways": roadways}) == approx(levels(data), abs=0.01)


def test_twice_the_traffic_adds_3_db(seed):
    data = wild_site(seed)
    doubled = [
        each | {"traffic": {name: flow | {"volume": 2 * flow["volume"]} for name, flow in each["traffic"].items()}}
        for each in data["roadways"]
    ]
    assert levels(data | {"roadways": doubled}) - levels(data) == approx(3.0103, abs=1e-4)


def test_a_taller_panel_is_never_louder(seed):
    model, rng = model_of(wild_site(seed)), np.random.default_rng(seed)
    heights = {barrier.id: np.zeros(barrier.panel_count) for barrier in model.study.proposed}
    before = model.build_energy
    for _ in range(60):
        panel = model.panels[rng.integers(len(model.panels))]
        heights[panel.barrier][panel.number - 1] += rng.choice([0.01, 0.4, 2])
        after = model.energy_with(heights)
        assert (after <= before * (1 + 1e-12)).all()
        before = after
    assert (before < model.build_energy).any()
    assert (np.diff(model.table().energy, axis=2) <= 0).all()


def test_the_tables_sum_is_the_direct_calculation_behind_one_wall(seed):
    data, rng = wild_site(seed), np.random.default_rng(seed)
    wall, old = data["barriers"][0], data["barriers"][3]
    data["barriers"] = [wall | {"points": [[x, 18, z] for x, _, z in wall["points"]]}, old]
    table, direct = model_of(data).table(), model_of(data)
    assert table.floor is None
    for slots in rng.integers(5, size=(10, 5)):
        assert table.energy_with(slots) == approx(direct.energy_with(table.design(slots)), rel=1e-12)


def test_the_full_model_lies_between_the_table_and_its_floor(seed):
    data, rng = wild_site(seed), np.random.default_rng(seed)
    data["receptors"][0]["build"] = 80
    data["barriers"][1]["options"] = [1, 4]
    model = model_of(data)
    table, panels = model.table(), np.arange(9)
    counts = np.array([len(heights) for heights in table.heights])
    assert ((table.floor >= 0) & (table.floor <= table.energy)).all()
    assert table.build_energy == approx(model.build_energy, rel=1e-12)
    for slots in [counts * 0, *(rng.integers(counts) * (rng.random(9) < 0.7) for _ in range(60)), counts - 1]:
        true, floor = (
            model.energy_with(table.design(slots)),
            table.remainder + table.floor[:, panels, slots].sum(axis=1),
        )
        assert (floor <= true * (1 + 1e-12)).all()
        assert (true <= table.energy_with(slots) * (1 + 1e-12)).all()
    assert floor == approx(true, rel=1e-12)
    assert table.energy_with(slots) == approx(true, rel=1e-12)
