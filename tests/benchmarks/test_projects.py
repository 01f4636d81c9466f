"""A ten-mile project on the spectral model. Run with -s to see the figures.

The time is elapsed time with two workers, so run it on a quiet machine. The memory is that of all the processes.
CHINA2_MILES runs a shorter corridor, and holds it to its share of the target.
"""

import contextlib
import math
import os
import random
import time
from concurrent.futures import ThreadPoolExecutor, wait

import psutil
import pytest

import china2

MILES = int(os.environ.get("CHINA2_MILES", "10"))
MILE = 5280


def corridor(miles):
    """A winding divided highway, with an area of 100 receptors and a wall of 20 panels on each side of every mile."""
    chance = random.Random(1)

    def at(x, out):
        return [x, 300 * math.sin(x / 3000) + out, 100 + 10 * math.sin(x / 4000)]

    def roads(median, autos):
        traffic = {"auto": {"volume": autos, "speed": 65}, "heavy_truck": {"volume": 250, "speed": 60}}
        along = range(-2000, miles * MILE + 2001, 400)
        lines = {"EB": [at(x, -median) for x in along], "WB": [at(x, median) for x in reversed(along)]}
        return [{"id": name, "width": 36, "points": points, "traffic": traffic} for name, points in lines.items()]

    receptors, barriers = [], []
    for mile in range(miles):
        for name, side, start in ((f"N{mile}", 1, mile * MILE + 500), (f"S{mile}", -1, mile * MILE + 2500)):
            for number in range(100):
                x, y, z = at(
                    start + 250 + 75 * (number % 20), side * (160 + 90 * (number // 20) + 25 * chance.random())
                )
                receptors.append({"id": f"{name}-{number}", "area": name, "x": x, "y": y, "z": z})
            points = [at(start + 100 * post, side * 90) for post in range(21)]
            barriers.append({"id": name, "area": name, "points": points})
    scenarios = [
        {"id": "Existing", "kind": "existing", "traffic_factor": 0.6},
        {"id": "Alt 1"},
        {"id": "Alt 2", "roadways": roads(36, 3800)},
    ]
    lists = {"roadways": roads(26, 3300), "receptors": receptors, "barriers": barriers, "scenarios": scenarios}
    return china2.api.study_from_data({"model": "spectral", **lists})


def resident_bytes():
    """Of this process and its workers. A library that they share counts once for each."""
    own, total = psutil.Process(), 0
    for each in (own, *own.children(recursive=True)):
        with contextlib.suppress(psutil.NoSuchProcess):
            total += each.memory_info().rss
    return total


def designed(miles):
    study, peak, started = corridor(miles), 0, time.perf_counter()
    with ThreadPoolExecutor(1) as thread:
        job = thread.submit(china2.design, study, jobs=2)
        while not wait([job], timeout=0.2).done:
            peak = max(peak, resident_bytes())
    seconds = time.perf_counter() - started
    gaps = [area.result.proof.gap for each in job.result().alternatives for area in each.areas if area.built]
    print(f"{miles} miles: {seconds:.1f} s, {peak / 1e6:.0f} MB, {len(gaps)} walls, the widest gap {max(gaps):.2%}")
    return seconds, peak, gaps


@pytest.fixture(scope="module")
def whole():
    china2.design(china2.load_example("maple-street"))  # compiles the kernel
    return designed(MILES)


def test_ten_miles_are_designed_within_1_percent_in_3_minutes_and_2_gb_on_two_cores(whole):
    seconds, peak, gaps = whole
    assert (len(gaps), max(gaps) <= 0.01) == (4 * MILES, True)
    assert seconds <= 180 * MILES / 10
    assert peak <= 2e9


def test_time_grows_no_faster_than_the_corridors_length(whole):
    short = math.ceil(MILES / 3)
    assert whole[0] / MILES <= 1.25 * designed(short)[0] / short  # the areas differ in how hard they are
