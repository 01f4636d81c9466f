"""Meter logs with a Time that is a duration, or with a calibrator's tone."""

import pytest

import china2


def reduced(tmp_path, text):
    (file := tmp_path / "log.csv").write_text(text)
    return china2.field_leq(file)


@pytest.mark.parametrize("header", ["Start,Time", "Start Time,Time", "Begin,Time (hh:mm:ss)"])
def test_time_beside_start_is_each_rows_length(tmp_path, header):
    result = reduced(tmp_path, f"{header},LAeq\n14:00,0:01:00,70\n14:01,0:04:00,60\n14:05,0:05:00,60\n")
    assert (result.leq, result.minutes) == (pytest.approx(62.79, abs=0.01), 10)  # 10 lg((1e7 + 9e6) / 10)


@pytest.mark.parametrize("start", ["6/3/2026", "14:00"])
def test_time_stays_the_clock_beside_a_date_or_the_runs_start(tmp_path, start):
    assert reduced(tmp_path, "Start,Time,LAeq\n" + "".join(f"{start},14:0{at},60\n" for at in range(4))).minutes == 4


def test_only_a_loud_row_that_says_calibration_is_excluded(tmp_path):
    rows = "14:00,94,Calibration\n14:01,62,after cal\n14:02,62,\n14:03,114,post-cal\n"
    result = reduced(tmp_path, f"Time,LAeq,Notes\n{rows}")
    assert (result.leq, result.excluded) == (pytest.approx(62), 2)


def test_unmarked_tones_are_warned_of_together(tmp_path):
    rows = "".join(f"14:{at:02},{94 if at in (0, 14) else 62}\n" for at in range(15))
    findings = reduced(tmp_path, f"Time,LAeq\n{rows}").findings
    assert any("by 23.3 dB" in each.message for each in findings)  # 10 lg((2 * 10^3.2 + 13) / 15)
