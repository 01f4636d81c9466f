"""An imported or sited wall starts with limits on its top, and a design that came with it is judged as it is."""

import pytest

import china2
from china2 import api
from china2.core.knowledge import BUILT_IN
from china2.core.units import Units
from china2.study.starting_limits import with_starting_limits


def site(panels, **keys):
    road = {"id": "Road", "points": [[-3000, 0], [3000, 0]], "traffic": {"auto": {"volume": 6000, "speed": 65}}}
    wall = {"id": "W", "points": [[100 * at, 50] for at in range(panels + 1)], "options": [0, 2, 4, 6, 12, 16], **keys}
    study = api.study_from_data({"roadways": [road], "receptors": [{"id": "R", "x": 500, "y": 99}], "barriers": [wall]})
    return study.replace(barriers=(with_starting_limits(study.barriers[0], Units.US, BUILT_IN),))


@pytest.mark.parametrize(("panels", "min_run", "end_height"), [(10, 200, 12), (5, 200, None), (3, 150, None)])
def test_the_limits_fit_the_line(panels, min_run, end_height):
    (barrier,) = site(panels).barriers
    assert (barrier.options, barrier.min_run, barrier.end_height) == ((0, 6, 12, 16), min_run, end_height)


def test_a_given_design_is_not_held_to_them_even_after_it_is_saved(tmp_path):
    china2.write_study(site(10, heights=[16, 12] * 5), tmp_path / "saved.yaml")
    saved = china2.load_study(tmp_path / "saved.yaml")
    assert saved.barriers[0].min_run == 200
    assert not [each for each in china2.audit(saved, time_limit=0).findings if each.rule.startswith("limit.")]
