"""Whole-process time and size of each form of report, beside a prediction of the same study."""

import resource
import subprocess
import sys

import pytest
import yaml

from tests.sites import realistic_data

MOST_TIMES_A_PREDICTION = 10


def processor_seconds(*arguments):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([sys.executable, "-m", "china2", *map(str, arguments)], check=True, stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


@pytest.mark.parametrize("suffix", ["html", "xlsx", "png"])
@pytest.mark.parametrize(("panels", "receptors"), [(40, 60), (200, 1_000)])
def test_writing_costs_a_small_multiple_of_predicting(tmp_path, panels, receptors, suffix):
    """Searches are left out: their time is whatever their limits allow."""
    data, study, out = realistic_data(1, panels, receptors), tmp_path / "study.yaml", tmp_path / f"report.{suffix}"
    data["barriers"][0]["height"] = 14
    study.write_text(yaml.safe_dump(data))
    predicting = min(processor_seconds("predict", study) for _ in range(2))
    writing = processor_seconds("report", study, "--out", out, "--time-limit", 0, "--frontier-time", 0)
    sys.stdout.write(
        f"\n{receptors} receptors, {panels} panels, {suffix}: {writing:.1f} s of processor, "
        f"{writing / predicting:.1f} times a prediction, {out.stat().st_size / 1e3:.0f} kB\n"
    )
    assert writing < MOST_TIMES_A_PREDICTION * predicting
