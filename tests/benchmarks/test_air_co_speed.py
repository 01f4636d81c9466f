"""Carbon monoxide on 100 links, 1,000 receptors and 36 bearings, through the whole command, in 10 s of CPU."""

import json
import os
import random
import subprocess
import sys

import pytest


@pytest.mark.parametrize("length", [300, 4000])
def test_a_hundred_links(tmp_path, length):
    chance = random.Random(1)
    rows = ["x1,y1,x2,y2,volume,emission,width,x,y"]
    for _ in range(100):
        x, y, east, north = (chance.uniform(-1, 1) for _ in range(4))
        scale = length / 2 / (east**2 + north**2) ** 0.5
        ends = (1000 * at + side * scale * way for side in (-1, 1) for at, way in ((x, east), (y, north)))
        rows.append(",".join(f"{each:.1f}" for each in ends) + ",3000,5,20,,")
    rows += [f",,,,,,,{chance.uniform(-1000, 1000):.1f},{chance.uniform(-1000, 1000):.1f}" for _ in range(1000)]
    (tmp_path / "job.csv").write_text("\n".join(rows))
    with (tmp_path / "answer.json").open("w") as output:
        command = [sys.executable, "-m", "china2", "air", "co", tmp_path / "job.csv", "--json"]
        with subprocess.Popen(command, stdout=output) as process:
            _, status, usage = os.wait4(process.pid, 0)
    seconds = usage.ru_utime + usage.ru_stime
    sys.stdout.write(f"\nlinks of {length} m: {seconds:.1f} s\n")
    assert status == 0
    assert len(json.loads((tmp_path / "answer.json").read_text())["receptors"]) == 1000
    assert seconds < 10
