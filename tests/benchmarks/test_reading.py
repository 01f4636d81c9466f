"""Reading grows in step with a file, and what is past a limit is refused at once. Run with -s to see the figures.

Each reading runs in a process of its own, under a cap on memory and on CPU time.
"""

import json
import subprocess
import sys

import pytest

READ = """
import json, resource, sys, time
from pathlib import Path
resource.setrlimit(resource.RLIMIT_DATA, (1_500_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from china2.core.errors import InputError
from china2.formats.native.study_reader import read_study
from china2.tables.reader import read_table

path, refusal = Path(sys.argv[1]), ""
start = time.process_time()
try:
    read_study(path) if path.suffix == ".yaml" else read_table(path, "measurements")
except InputError as error:
    refusal = str(error)
peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM"))
print(json.dumps([time.process_time() - start, int(peak.split()[1]) / 1000, refusal]))
"""
RECEPTOR = "receptors: [{id: R1, x: 0, y: 99}]\n"

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps and the peak memory are Linux's")


def measured(path):
    done = subprocess.run([sys.executable, "-c", READ, path], capture_output=True, text=True, check=True)
    seconds, megabytes, refusal = json.loads(done.stdout)
    sys.stdout.write(f"\n{path.parent.name}: {seconds:.2f} s of CPU, {megabytes:.0f} MB {refusal[-110:]}")
    return seconds, megabytes, refusal


def written(path, text):
    path.write_text(text)
    return path


def road(folder, count):
    points = "".join(f"      - [{index}.5, 0.25, 3]\n" for index in range(count))
    return written(folder / "site.yaml", f"{RECEPTOR}roadways:\n  - id: A\n    points:\n{points}")


def receptors(folder, count):
    rows = "".join(f"R{index},{index}.5,90,B,2,Yes,61.5,70.1\n" for index in range(count))
    written(folder / "homes.csv", f"Receiver,X,Y,NAC,DUs,Front Row,Existing,Build\n{rows}")
    return written(folder / "site.yaml", "receptors: homes.csv")


def levels(folder, count):
    rows = "".join(f"R{index % 50},{50 + index % 300 / 10:.1f},{index}\n" for index in range(count))
    return written(folder / "levels.csv", f"receptor,level,sample\n{rows}")


def contributions(folder, count):
    names = [f"R{index}" for index in range(count // 1000)]
    rows = (f"{name},W,{row // 10 + 1},{row % 10},{30 + row / 97:.4f}\n" for name in names for row in range(1000))
    past = (f"{name},,,,50\n" for name in names)
    written(folder / "levels.csv", "".join(["receptor,barrier,panel,height,level\n", *past, *rows]))
    barrier = {"id": "W", "points": [[x, 0] for x in range(101)]}
    study = {"contributions": "levels.csv", "receptors": [{"id": name} for name in names], "barriers": [barrier]}
    return written(folder / "site.yaml", json.dumps(study))


@pytest.mark.parametrize(
    ("make", "count"), [(road, 200_000), (receptors, 20_000), (levels, 1_000_000), (contributions, 1_000_000)]
)
def test_ten_times_the_rows_take_at_most_eleven_times_the_time_and_memory(tmp_path, make, count):
    small, large = (min(map(measured, [make(tmp_path, rows)] * 3)) for rows in (count // 10, count))
    assert (small[2], large[2]) == ("", "")
    assert large[0] <= 11 * small[0]
    assert large[1] <= 11 * small[1]


GROWTH = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(20))


@pytest.mark.parametrize(
    "make",
    [
        lambda folder: written(folder / "site.yaml", "[" * 50_000_000),
        lambda folder: written(folder / "site.yaml", GROWTH),
        lambda folder: written(folder / "site.yaml", "notes: [" + "1, " * 6_000_000 + "]"),
        lambda folder: road(folder, 200_001),
        lambda folder: road(folder, 1_000_000),
        lambda folder: receptors(folder, 2_000_000),
    ],
    ids=["depth", "aliases", "nodes", "road points", "many road points", "receptors"],
)
def test_a_file_past_a_limit_costs_no_more_than_the_largest_allowed(tmp_path, make):
    seconds, _, refusal = measured(make(tmp_path))
    assert "limit" in refusal
    assert seconds <= 1.5 * measured(road(tmp_path, 200_000))[0]
