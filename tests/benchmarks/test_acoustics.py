"""The speed and memory of the acoustic model, once compiled. Run with -s to see the figures.

Times are CPU time summed over threads, so they do not depend on the number of cores.
"""

import time
import tracemalloc

import numpy as np
import pytest

from china2.acoustics.fhwa1978 import reference
from china2.acoustics.fhwa1978.model import CompiledModel
from china2.acoustics.fhwa1978.scene import scene_of
from china2.acoustics.site_model import SiteModel
from china2.formats.native.study_reader import read_study
from china2.judging.analysis import Analysis
from china2.site import plan
from tests.sites import realistic_site

TWELVE_HEIGHTS = (0, *range(6, 28, 2))


@pytest.fixture(scope="module", autouse=True)
def compiled():
    SiteModel(realistic_site(0, 4, 4)).table()


def seconds(name, work, repeats=3):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    print(f"\n{name}: {min(times):.4f} s")
    return min(times)


def test_the_kernel_is_30_times_as_quick_as_numpy(shared_data):
    study = read_study(shared_data / "i16" / "study.yaml")
    scene, wall = scene_of(study), study.barriers[0]
    heights = np.tile(wall.options, (wall.panel_count, 1)) * study.units.metres
    kernel = seconds("I-16 table, kernel", lambda: CompiledModel(scene).sums(heights))
    assert seconds("I-16 table, NumPy", lambda: reference.sums(scene, heights), repeats=1) > 30 * kernel


def test_a_table_of_1000_receptors_200_panels_and_12_heights():
    study = realistic_site(1, 200, 1000, options=TWELVE_HEIGHTS)
    assert seconds("1,000 receptors", lambda: SiteModel(study).table()) < 10
    tracemalloc.start()
    table = SiteModel(study).table()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(f"at most {peak / 1e6:.0f} MB allocated")
    assert table.energy.shape == (1000, 200, 12)
    assert peak < 1e9


def test_ten_times_the_receptors_cost_at_most_11_times_as_much():
    def work(study):
        analysis = Analysis(study)
        analysis.model.table()
        analysis.review({study.barriers[0].id: [14] * 200})

    few, many = (realistic_site(1, 200, count, options=TWELVE_HEIGHTS) for count in (1000, 10_000))
    assert seconds("10,000, with rules", lambda: work(many)) <= 11 * seconds("1,000, with rules", lambda: work(few))


def test_another_design_is_quick_enough_for_a_conversation(shared_data):
    study, heights = read_study(shared_data / "i16" / "neighbourhood.yaml"), iter(range(9, 99))
    seconds("build levels of 105 homes", lambda: SiteModel(study).build_energy)
    model = SiteModel(study)
    assert model.build_energy.all()
    assert seconds("a design of any heights", lambda: model.energy_with({"W1": [next(heights)] * 68})) < 0.025
    model.table()
    assert seconds("a design from the table", lambda: model.energy_with({"W1": [12] * 68})) < 0.005


def test_the_first_row_of_20000_receptors():
    study = realistic_site(1, 400, 20_000)
    study = study.replace(receptors=tuple(each.replace(first_row=None) for each in study.receptors))
    assert seconds("first row of 20,000", lambda: plan.first_row(study)) < 3
