"""Wind, calibration drift and the reference correction."""

import pytest

import china2
from china2.core.errors import InputError

RUNS = [("before", 75, 70), ("after", 75.5, 65.3)]


@pytest.mark.parametrize(
    ("header", "cell", "windy"),
    [
        ("Wind (m/s)", 5.5, True),  # 12.3 mph
        ("Wind (m/s)", 5.3, False),
        ("Wind Speed km/h", 19, False),
        ("Wind", "10-15 mph NW", True),
        ("Wind", "calm", False),
        ("Wind Direction", 270, False),
    ],
)
def test_wind_in_a_log(table, fired, header, cell, windy):
    result = china2.field_leq(table(f"time,level,{header}", [("14:00", 60, cell), ("14:01", 61, "")]))
    assert ("strong-wind" in fired(result)) == windy


def test_wind_in_an_excluded_row_does_not_count(table, fired):
    path = table("time,level,wind,exclude", [("14:00", 60, 20, "gust"), ("14:01", 61, 3, "")])
    assert "strong-wind" not in fired(china2.field_leq(path))
    assert {"strong-wind", "calibration-drift"} <= fired(china2.field_leq(path, wind=13, drift=-1.1))
    with pytest.raises(InputError, match="--wind"):
        china2.field_leq(path, wind=float("nan"))


def test_drift_and_wind_in_runs(table, fired):
    rows = [(*RUNS[0], 114, 114.1, 2), (*RUNS[1], 114, 112.8, 9)]
    result = china2.field_insertion_loss(table("phase,reference,receiver,Pre-Cal,Post-Cal,Wind", rows))
    assert {"calibration-drift", "unlike-winds"} <= fired(result)
    assert any("-1.2 dB at row 3" in finding.message for finding in result.findings)


def test_drift_in_a_validation(table, fired):
    study = china2.load_example("maple-street")
    assert "calibration-drift" in fired(china2.field_validate(study, table("receptor,level,drift", [("R1", 70, 1.5)])))


def test_the_reference_correction_is_optional(table, fired):
    path = table("phase,reference,receiver", RUNS)
    plain, corrected = china2.field_insertion_loss(path), china2.field_insertion_loss(path, reference_correction=True)
    assert (plain.insertion_loss, corrected.insertion_loss) == pytest.approx((5.2, 4.7))
    assert corrected.runs[1].difference == corrected.after.mean == pytest.approx(9.7)
    assert "reference-correction-matters" in fired(plain)
    assert {"reference-corrected", "small-loss"} <= fired(corrected)
