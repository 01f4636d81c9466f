"""Tables as meters export them and as people lay them out read the same as clean ones."""

import math

import pytest

from china2 import InputError, field_emissions, field_insertion_loss, field_ldn, field_leq, haul

LEVELS = (60, 70, 60, 70)
LEQ = 10 * math.log10((1e6 + 1e7) / 2)
CLOCK = ("09:58", "09:59", "10:00", "10:01")
SAMPLES = list(zip(CLOCK, LEVELS, strict=True))


@pytest.mark.parametrize(
    ("header", "rows"),
    [
        ("Record Type,Time,LAeq", [("Run", "09:58", ""), *(("", *row) for row in SAMPLES), ("Stop", "10:02", "")]),
        ("Time,LAeq,LAeq_dt", [(time, 66, level) for time, level in SAMPLES]),
        ("Time,P1 (A Fast) LAeq [dB]", SAMPLES),
        ("time,level", [*SAMPLES, ("Leq", 67.4), ("L90", 60)]),
        ("time,level", zip(("095800", "095900", "100000", "100100"), LEVELS, strict=True)),
        ("time,level", zip(("58:00.0", "59:00.0", "00:00.0", "01:00.0"), LEVELS, strict=True)),
        ("Time (mm:ss),level", zip(("01:00", "02:00", "03:00", "04:00"), LEVELS, strict=True)),
    ],
)
def test_four_minutes_from_a_meter(table, header, rows):
    result = field_leq(table(header, rows))
    assert (result.leq, result.samples, result.minutes) == (pytest.approx(LEQ), 4, 4)


def test_a_sample_with_no_level_is_still_an_error(table):
    with pytest.raises(InputError, match="level is missing"):
        field_leq(table("Record Type,Time,LAeq", [("Run", "09:58", ""), ("", "09:58", 60), ("", "09:59", "")]))


@pytest.mark.parametrize(
    "phases",
    [
        ("before", "", "after", ""),
        ("Barrier absent", "wall not built", "Barrier present", "wall built"),
        ("with no wall", "not yet built", "with wall", "Wall 2"),
    ],
)
def test_phases_in_other_words(table, phases):
    rows = zip(phases, [75] * 4, (70, 68, 62, 60), strict=True)
    assert field_insertion_loss(table("phase,reference,receiver", rows)).insertion_loss == pytest.approx(8)


def test_a_forgotten_phase_is_not_guessed(table):
    rows = zip(("before", "before", "", "after"), [75] * 4, (70, 68, 62, 60), strict=True)
    with pytest.raises(InputError, match="phase is missing"):
        field_insertion_loss(table("phase,reference,receiver", rows))


def test_a_class_is_read_whole_or_refused(table):
    result = field_emissions(table("class,speed,level", [("Truck (medium)", 30, 70), ("", 60, 80)]))
    assert list(result.classes) == ["medium_truck"]
    with pytest.raises(InputError, match="not a known class"):
        field_emissions(table("class,speed,level", [("truck of some kind", 30, 70)]))


def test_passbys_at_half_the_distance_are_six_decibels_too_loud(table):
    result = field_emissions(table("class,speed,level,Distance (m)", [("car", 10, 56.02, 7.5), ("car", 100, 80, 15)]))
    assert (result.classes["auto"].intercept, result.classes["auto"].slope) == pytest.approx((20, 30), abs=0.01)


@pytest.mark.parametrize("named_by", [0, 1], ids=["start", "end"])
def test_the_hour_before_noon_is_told_from_the_one_before_midnight(table, named_by):
    """With 70 dBA by day and 60 by night the Ldn is 70."""
    hours = [f"{hour % 12 or 12}-{(hour + 1) % 12 or 12} {'AP'[(hour + named_by) % 24 // 12]}M" for hour in range(24)]
    rows = [(name, 70 if 7 <= hour < 22 else 60) for hour, name in enumerate(hours)]
    assert field_ldn(table("hour,level", [*rows, ("Ldn", 70)])).ldn == pytest.approx(70)


def test_a_count_sheet_with_a_column_for_each_direction(table):
    rows = [(hour, 100, 900, 1000) if 7 <= hour < 22 else (hour, 90, 10, 100) for hour in range(24)]
    assert field_ldn(table("Time,NB,SB,Total", rows), peak_level=70).ldn == pytest.approx(70)


def test_haul_bands_headed_by_their_ranges(table):
    bands = ("10-35", "35-70", "70-165", "165-280", "280-560")
    header = ",".join(
        ["scenario,link,speed,trucks,weeks", *(f"{of} {band} ft" for of in ("Homes", "Base") for band in bands)]
    )
    result = haul(table(header, [("A", "1-29", 20, 64, 79, 7, 2, 2, 4, 3, 60, 57, 52, 48, 43)]))
    assert result.scenarios[0].ldwp == pytest.approx(7.2, abs=0.05)
