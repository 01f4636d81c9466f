"""The quickest commands, as whole processes. Run with -s to see the figures."""

import os
import subprocess
import sys
import time


def test_classify_takes_0_7_s():
    times = []
    for _ in range(5):
        start = time.perf_counter()
        command = [sys.executable, "-m", "china2", "classify", "--existing", "61", "--predicted", "64"]
        subprocess.run(command, capture_output=True, check=True)
        times.append(time.perf_counter() - start)
    print(f"\nclassify: median {sorted(times)[2]:.2f} s")
    assert sorted(times)[2] < 0.7


def test_help_takes_0_7_s_of_processor():
    times = []
    for _ in range(5):
        before = os.times()
        subprocess.run([sys.executable, "-m", "china2", "--help"], capture_output=True, check=True)
        after = os.times()
        times.append(after.children_user + after.children_system - before.children_user - before.children_system)
    print(f"\n--help: median {sorted(times)[2]:.2f} s of processor")
    assert sorted(times)[2] < 0.7
