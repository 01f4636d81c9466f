"""The speed and memory of the spectral model. Run with -s to see the figures.

Times are processor time summed over threads, so a target "on two cores" allows twice its seconds.
"""

import math
import os
import resource
import statistics
import subprocess
import sys
import time
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

from china2.acoustics.site_model import SiteModel
from china2.acoustics.spectral import reference
from china2.acoustics.spectral.model import CompiledModel
from china2.acoustics.spectral.scene import scene_of
from china2.designing.design_job import Request, design
from china2.dialogue.conversation import Conversation
from china2.formats.native.study_reader import read_study
from china2.judging.analysis import Analysis
from tests.benchmarks.test_acoustics import TWELVE_HEIGHTS, seconds
from tests.sites import mixed_site, realistic_site


def spectral(study):
    return study.replace(model="spectral")


@pytest.fixture(scope="module", autouse=True)
def compiled():
    design(Analysis(spectral(realistic_site(0, 4, 4))), Request("protect"), math.inf)


def test_the_i16_table_takes_half_a_second_on_two_cores_and_is_30_times_as_quick_as_numpy(shared_data):
    study = spectral(read_study(shared_data / "i16" / "study.yaml"))
    table = seconds("I-16 table, kernel", lambda: SiteModel(study).table())
    scene, wall = scene_of(study), np.array(study.barriers[0].heights) * study.units.metres
    few = replace(scene, ears=scene.ears[::60])
    kernel = seconds("3 receptors and one wall, kernel", lambda: CompiledModel(few).bands(wall))
    assert seconds("the same, NumPy", lambda: reference.band_energies(few, wall), repeats=1) > 30 * kernel
    assert table <= 2 * 0.5


def test_a_table_of_1000_receptors_200_panels_and_12_heights_costs_at_most_11_times_one_of_100():
    many = spectral(realistic_site(1, 200, 1000, options=TWELVE_HEIGHTS))
    few = many.replace(receptors=many.receptors[::10])
    spent = seconds("1,000 receptors", lambda: SiteModel(many).table(), repeats=2)
    tracemalloc.start()
    table = SiteModel(many).table()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(f"at most {peak / 1e6:.0f} MB allocated")
    assert table.energy.shape == (1000, 200, 12)
    assert spent <= 15
    assert peak < 1e9
    assert spent <= 11 * seconds("100 of them", lambda: SiteModel(few).table())


@pytest.mark.parametrize("seed", range(7))
def test_80_panels_for_150_receptors_are_proven_within_a_percent_in_5_s(seed):
    analysis, start = Analysis(spectral(mixed_site(seed, 80, 150))), time.process_time()
    result = design(analysis, Request("protect"), 60, rough=True)
    spent = time.process_time() - start
    print(f"\nprotect, seed {seed}: {spent:.1f} s, {result.verdict}, gap {result.proof.gap}")
    assert result.proof.gap <= 0.01
    assert spent <= 5


def test_a_changed_height_is_answered_within_100_ms(shared_data):
    conversation = Conversation(spectral(read_study(shared_data / "i16" / "neighbourhood.yaml")))
    conversation.say("set all panels to 12 ft")
    times = []
    for panel in range(4, 68, 3):
        start = time.process_time()
        assert "Verdict" in conversation.say(f"raise panel {panel} by 2 ft").text
        times.append(time.process_time() - start)
    print(f"\na changed height: median {statistics.median(times):.3f} s of processor, and at most {max(times):.3f} s")
    assert statistics.median(times) <= 0.1


def test_the_first_command_takes_20_s_with_compiling_and_3_s_afterward(tmp_path):
    def run():
        command = [sys.executable, "-m", "china2", "design", "--example", "maple-street", "--model", "spectral"]
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run(command, capture_output=True, check=True, env=os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)})
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    first, later = run(), min(run(), run())
    print(f"\ndesign: {first:.1f} s with compiling, and {later:.1f} s afterward")
    assert first <= 20
    assert later <= 3
