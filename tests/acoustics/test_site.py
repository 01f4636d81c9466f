"""SiteModel: given levels, given contributions, and what is not known."""

import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from china2.acoustics import decibels
from china2.acoustics.contributions import Sums
from china2.acoustics.models import MODELS
from china2.acoustics.site_model import SiteModel
from china2.core import limits
from china2.core.errors import InputError
from china2.formats.native.study_reader import read_study, study_from_data
from china2.study.model import GivenBarrier, GivenContributions
from tests.acoustics.made_sites import MIXED, levels, line, model_of, road, site

WALL = line("W", 10, xs=(-200, 0, 200), options=[0, 2, 4])
DESIGN = {"W": [2, 4]}


def walled(**keys):
    return site((0, 30), (50, 60), barriers=[WALL]) | keys


def given_study(**changes):
    """R2 and R1 have rows, in that order; R3 has only a build level. The roadway must not be heard."""
    energy = np.array([[[400.0, 200, 100], [40, 20, 10]], [[4000, 2000, 1000], [0, 0, 0]]])
    given = GivenContributions(("R2", "R1"), np.array([560.0, 6000]), {"W": GivenBarrier((0, 2, 4), energy)})
    data = site((0, 30), (50, 60), (9, 90), barriers=[WALL])
    data["receptors"][1]["build"], data["receptors"][2]["build"] = 40, 50
    return study_from_data(data).replace(contributions=given, **changes)


def test_a_given_build_level_scales_everything_at_that_receptor():
    data = walled()
    plain = model_of(data)
    data["receptors"][0]["build"] = 66
    model, scale = model_of(data), np.array([10**6.6 / plain.build_energy[0], 1])
    assert decibels.level(model.build_energy[0]) == 66
    assert model.energy_with(DESIGN) == approx(plain.energy_with(DESIGN) * scale)
    assert model.panel_energy(DESIGN) == approx(plain.panel_energy(DESIGN) * scale[:, None])
    assert model.roadway_energy(DESIGN)[:, 0] == approx(model.energy_with(DESIGN))
    assert model.table().energy_with([1, 2]) == approx(plain.energy_with(DESIGN) * scale)
    assert model.screening


def test_calibration_moves_computed_levels_and_not_given_ones():
    data = walled()
    data["receptors"][0]["build"] = 66
    assert levels(data | {"calibration": -2}, DESIGN) - levels(data, DESIGN) == approx([0, -2])
    model = model_of(walled(calibration=-2))
    assert model.table().build_energy == approx(model.build_energy)


def test_a_receptor_without_a_position_keeps_its_level_and_is_not_known():
    data = walled()
    data["receptors"].insert(0, {"id": "far", "build": 70})
    model = model_of(data)
    assert model.known.tolist() == model.table().known.tolist() == [False, True, True]
    assert model.energy_with(DESIGN)[0] == model.table().remainder[0] == approx(1e7)
    assert not model.table().energy[0].any()
    assert model.energy_with(DESIGN)[1:] == approx(model_of(walled()).energy_with(DESIGN))


def test_without_traffic_nothing_is_heard_or_known():
    model = SiteModel(study_from_data(walled()).replace(roadways=()))
    assert model.build_energy.tolist() == model.energy_with(DESIGN).tolist() == [0, 0]
    assert not (model.known.any() or model.screening or model.panel_energy(DESIGN).any())
    assert model.roadway_energy(DESIGN) is None
    assert model.table().energy.shape == (2, 2, 3)


def test_a_study_without_barriers_has_a_table_of_remainders():
    model = model_of(site((0, 30)))
    assert model.table().build_energy == approx(model.build_energy)
    assert model.panel_energy({}).shape == (1, 0)


def test_an_existing_barrier_is_in_the_build_level():
    standing = model_of(walled(barriers=[WALL | {"existing": True, "heights": DESIGN["W"]}]))
    assert standing.build_energy == approx(model_of(walled()).energy_with(DESIGN))
    assert standing.table().panels == ()


def test_a_wall_across_the_road_changes_nothing_at_all():
    model = model_of(site((0, -30), barriers=[WALL]))
    assert model.energy_with(DESIGN) == model.build_energy
    model.table()
    assert model.energy_with(DESIGN) == model.build_energy


def test_heights_need_not_be_among_the_options():
    model = model_of(walled())
    model.table()
    low, between, high = (model.energy_with({"W": [height] * 2}) for height in (2, 3.1, 4))
    assert ((low > between) & (between > high)).all()


def test_the_table_has_slot_0_even_where_no_option_is_0_and_pads_short_rows():
    table = model_of(walled(barriers=[WALL, line("V", -10, options=[3])])).table()
    assert table.heights == ((0, 2, 4), (0, 2, 4), (0, 3))
    assert (table.energy[:, 2, 2] == table.energy[:, 2, 1]).all()


def test_energy_by_roadway_is_each_roadways_own():
    roadways = [road({}, id="shoulder"), road(), road(MIXED, z=1, id="upper")]
    by_roadway = model_of(walled(roadways=roadways)).roadway_energy(DESIGN)
    assert not by_roadway[:, 0].any()
    assert by_roadway[:, 1] == approx(model_of(walled()).energy_with(DESIGN))


@pytest.mark.parametrize(
    ("heights", "said"),
    [({"V": [1, 1]}, "no barrier"), ({"W": [1]}, "heights is 1"), ({"W": [1, -1]}, "-1"), ({"W": [1, np.nan]}, "nan")],
)
def test_a_bad_design_is_refused(heights, said):
    with pytest.raises(InputError, match=said):
        model_of(walled()).energy_with(heights)


def test_a_table_past_the_limit_is_refused(monkeypatch):
    model = model_of(walled())
    monkeypatch.setattr(limits, "CONTRIBUTIONS_BYTES", 95)
    with pytest.raises(InputError, match=r"contributions table.*limit"):
        model.table()


def test_given_contributions_are_looked_up_scaled_and_never_mixed_with_ours():
    model = SiteModel(given_study())
    assert model.known.tolist() == [True, True, False]
    assert model.build_energy == approx([1e4, 1e4, 1e5])
    assert model.energy_with(DESIGN) == approx([8000, 7700, 1e5])
    assert model.panel_energy(DESIGN) == approx(np.array([[2000, 0], [2000, 100], [0, 0]]))
    assert model.table().energy_with([1, 2]) == approx([8000, 7700, 1e5])
    assert model.roadway_energy(DESIGN) is None
    assert not model.screening


def test_a_height_that_given_contributions_lack_is_refused():
    with pytest.raises(InputError, match=r"barrier W, panel 2.*height of 3 m.*0, 2, 4"):
        SiteModel(given_study()).energy_with({"W": [2, 3]})


def test_given_contributions_of_an_existing_barrier_are_in_the_build_level():
    standing = given_study().barriers[0].replace(existing=True, heights=(4, 4))
    assert SiteModel(given_study(barriers=(standing,))).build_energy[0] == approx(7000)


def test_tnms_own_levels_come_back(shared_data):
    study = read_study(shared_data / "i16" / "study-tnm-levels.yaml")
    assert decibels.level(SiteModel(study).build_energy) == approx([68.18, 67.63], abs=0.005)
    assert decibels.level(SiteModel(study).energy_with(study.heights)) == approx([61.25, 61.38], abs=0.005)


def test_given_levels_need_no_compiler():
    script = """
import sys
from tests.acoustics.made_sites import model_of, site
placed = model_of(site(receptors=[{"id": "R1", "x": 0, "y": 30, "build": 70}]))
unplaced = model_of({"receptors": [{"id": "R1", "build": 70, "with_barrier": 60}]})
print(placed.energy_with({}), unplaced.table().remainder, placed.screening, "numba" in sys.modules)
"""
    root = __file__.rsplit("tests", 1)[0]
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True, cwd=root)
    assert done.stdout.split() == ["[10000000.]", "[10000000.]", "False", "False"]


def test_a_second_model_needs_only_a_line_in_the_table(monkeypatch):
    class Halving:
        """Each panel passes 400 when open, and half as much for every 2 m."""

        def sums(self, heights, *, by_panel, by_roadway, progress):
            energy = np.tile(400 / 2 ** (heights / 2), (2, 1, 1))
            return Sums(energy, None, np.full(2, 200.0), 200 + energy[:, :, -1].sum(axis=1, keepdims=True))

    monkeypatch.setitem(MODELS, "spectral", lambda study, knowledge: Halving())
    model = SiteModel(study_from_data(walled()).replace(model="spectral"))
    assert model.build_energy == approx([1000, 1000])
    assert model.energy_with(DESIGN) == approx([500, 500])
    assert model.table().energy[0, 1] == approx([400, 200, 100])
