"""A meter's log of a million rows, through the whole command, in 5 s of CPU and 500 MB."""

import json
import math
import os
import random
import subprocess
import sys
from datetime import datetime, timedelta

import pytest

ROWS = 1_000_000
FORMS = {
    "clock": ("time", "%H:%M:%S", 1),
    "iso": ("time", "%Y-%m-%dT%H:%M:%S", 1),
    "us-minutes": ("time", "%m/%d/%Y %I:%M %p", 60),
    "date-and-time": ("date,time", "%d.%m.%Y,%H:%M:%S", 1),
    "elapsed": ("time", None, 60),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_million_rows(tmp_path, form):
    header, stamp, step = FORMS[form]
    chance, start, energy = random.Random(1), datetime(2025, 6, 3, 9), 0.0
    with (tmp_path / "log.csv").open("w") as log:
        log.write(f"{header},level,exclude\n")
        for row in range(ROWS):
            level, excluded = round(chance.gauss(65, 3), 1), row % 1000 == 0
            energy += 0 if excluded else 10 ** (level / 10)
            time = (start + timedelta(seconds=row * step)).strftime(stamp) if stamp else row
            log.write(f"{time},{level},{'dog' if excluded else ''}\n")
    with (tmp_path / "answer.json").open("w") as output:
        command = [sys.executable, "-m", "china2", "field", "leq", tmp_path / "log.csv", "--json"]
        with subprocess.Popen(command, stdout=output) as process:
            _, status, usage = os.wait4(process.pid, 0)
    seconds = usage.ru_utime + usage.ru_stime
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    sys.stdout.write(f"\n{form}: {seconds:.1f} s, {megabytes:.0f} MB\n")
    assert status == 0
    answer = json.loads((tmp_path / "answer.json").read_text())
    assert answer["leq"] == pytest.approx(10 * math.log10(energy / 999_000), abs=1e-5)
    assert answer["minutes"] == pytest.approx(999_000 * step / 60)
    assert seconds < 5
    assert megabytes < 500
