"""The day-night level, against the published case (TRR 1058) and hand sums."""

import math

import pytest

from china2.core.errors import InputError
from china2.methods.field.ldn.method import day_night_level, field_ldn

FLAT = [(hour, 60) for hour in range(24)]
# 17,802 vehicles by day, 1,761 of them in the busiest hour, and 1,317 by night.
VOLUMES = [(hour, 1761 if hour == 16 else 16_041 / 14 if 7 <= hour < 22 else 1317 / 9) for hour in range(24)]


def test_the_published_day_is_1_35_below_its_peak(table):
    assert field_ldn(table("hour,volume", VOLUMES), peak_level=70).ldn == pytest.approx(68.65, abs=0.005)


def test_the_peak_level_may_stand_in_the_busiest_row(table):
    rows = [(hour, volume, 70 if hour == 16 else None) for hour, volume in VOLUMES]
    assert field_ldn(table("hour,volume,level", rows)).ldn == pytest.approx(68.65, abs=0.005)


@pytest.mark.parametrize(("hour", "penalty"), [(0, 10), (6, 10), (7, 0), (21, 0), (22, 10), (23, 10)])
def test_the_night_runs_from_ten_to_seven(hour, penalty):
    levels = [70 if each == hour else -math.inf for each in range(24)]
    assert day_night_level(levels) == pytest.approx(70 + penalty - 10 * math.log10(24))


def test_a_steady_day_in_any_order(table):
    result = field_ldn(table("Time,Leq (dBA)", [(f"{hour}:00", level) for hour, level in FLAT[9:] + FLAT[:9]]))
    assert (result.ldn, result.day, result.night) == pytest.approx((60 + 10 * math.log10(105 / 24), 60, 60))


def test_a_night_without_traffic_is_silent(table):
    result = field_ldn(table("hour,volume", [(hour, 100 * (7 <= hour < 22)) for hour in range(24)]), peak_level=60)
    assert result.ldn == pytest.approx(60 + 10 * math.log10(15 / 24))
    assert result.to_json()["night"] is None


@pytest.mark.parametrize(
    ("aircraft", "combined", "source", "audible"), [(58.65, 69.06, "highway", True), (74.65, 75.62, "aircraft", False)]
)
def test_aircraft_limit_what_a_wall_can_do(table, aircraft, combined, source, audible):
    result = field_ldn(table("hour,volume", VOLUMES), peak_level=70, aircraft=aircraft)
    assert (round(result.combined, 2), result.ruling_source, result.wall_audible) == (combined, source, audible)


def test_hours_from_one_give_both_readings(table):
    result = field_ldn(table("hour,level", [(hour, 90 if hour == 7 else 1) for hour in range(1, 25)]))
    assert result.ldn == pytest.approx(86.2, abs=0.01)
    assert "76.2" in next(each.message for each in result.findings if each.rule == "field.hours-from-one")


@pytest.mark.parametrize(
    ("header", "rows", "options", "words"),
    [
        ("hour,level", FLAT[:5] + FLAT[6:], {}, r"hour 5 \(05:00\) is missing"),
        ("hour,level", [*FLAT, (5, 61)], {}, "row 26.*hour 5 .* repeated.*row 7"),
        ("hour,level", [*FLAT[:23], (23, None)], {}, "row 25.*missing"),
        ("hour,level", FLAT, {"peak_level": 70}, "scales volumes"),
        ("hour,level", FLAT, {"aircraft": math.nan}, "--aircraft"),
        ("hour,volume", VOLUMES, {}, "--peak-level"),
        ("hour,volume", [(hour, 0) for hour in range(24)], {"peak_level": 70}, "every volume is 0"),
        ("hour,weather", FLAT, {}, "no column of levels or of volumes"),
    ],
)
def test_a_day_that_is_not_whole_is_refused(table, header, rows, options, words):
    with pytest.raises(InputError, match=words):
        field_ldn(table(header, rows), **options)
