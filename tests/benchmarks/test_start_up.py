"""The quickest command, as a whole process. Run with -s to see the figure."""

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
