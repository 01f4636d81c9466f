"""Times and hours, however a meter or a spreadsheet wrote them."""

from datetime import date, datetime, time, timedelta
from itertools import accumulate

import pytest
from hypothesis import given
from hypothesis import strategies as st

from china2.core.errors import InputError
from china2.methods.field.ldn.method import read_hours
from china2.methods.field.leq.meter_log import read_timeline

MOMENTS = [datetime(2025, 3, 31, 23, 58) + timedelta(minutes=step) for step in range(4)]
SINCE_MIDNIGHT = [86_280, 86_340, 86_400, 86_460]


def complain(index, cause, remedy):
    return InputError(cause, place=f"index {index}", remedy=remedy)


def seconds(cells, dates=None, header="time"):
    return read_timeline(cells, dates, header, complain).seconds.tolist()


@pytest.mark.parametrize(
    "form",
    [
        *("%H:%M", "%H:%M:%S", "%H:%M:%S.000", "%I:%M %p", "%I:%M:%S%p", "%H%M", "%H.%M", "%H.%M.%S", "%Hh%M"),
        *("%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M:%SZ", "%Y-%m-%dT%H:%M:%S-05:00", "%Y/%m/%d %H:%M"),
        *("%m/%d/%Y %I:%M %p", "%m/%d/%y %H:%M", "%d/%m/%Y %H:%M", "%d.%m.%Y %H:%M:%S", "%d-%b-%y %H:%M"),
        *("%B %d, %Y %I:%M %p", "%a %d %b %Y, %H:%M", "%H:%M %m/%d/%Y", "%Y%m%d %H:%M", "%m/%d %H:%M", "%H:%M EST"),
    ],
)
def test_written_times_count_on_across_midnight(form):
    assert seconds([moment.strftime(form) for moment in MOMENTS]) == SINCE_MIDNIGHT


@pytest.mark.parametrize(
    "cells",
    [
        MOMENTS,
        [moment.time() for moment in MOMENTS],
        [timedelta(seconds=each) for each in SINCE_MIDNIGHT],
        ["23:58", "23:59", "24:00", "24:01"],
        ["11:58 p.m.", "11:59 P.M.", "midnight", "12:01 am"],
        ["23:58-23:59", "23:59 - 00:00", "00:00–00:01", "00:01 to 00:02"],
        ["3/31/2025 23:58", "3/31/2025 23:59", "4/1/2025", "4/1/2025 0:01"],
        [time(23, 58), "23:59", time(0, 0), "0:01"],
        [each % 86_400 / 86_400 for each in SINCE_MIDNIGHT],
        ["0,99861", "0,99931", "0", "0,00069"],
        [f"{45_747 + each / 86_400:.5f}" for each in SINCE_MIDNIGHT],
        [str(20_178 * 86_400 + each) for each in SINCE_MIDNIGHT],
    ],
)
def test_other_ways_to_write_the_same_four_minutes(cells):
    assert seconds(cells) == SINCE_MIDNIGHT


@pytest.mark.parametrize(
    "dates",
    [
        ["3/4/2025", "3/5/2025"],
        ["4/3/2025", "5/3/2025"],
        ["25-03-04", "25-03-05"],
        [date(2025, 3, 4), datetime(2025, 3, 5)],
        [45_720.0, "45721"],
        ["2025-03-04 00:00:00", "2025-03-05 00:00:00"],
    ],
)
def test_a_date_column_is_read_in_the_order_that_keeps_the_log_together(dates):
    assert seconds(["08:00", "09:00"], dates) == [8 * 3600, 33 * 3600]


def test_a_date_given_once_still_crosses_midnight():
    times = [moment.strftime("%H:%M") for moment in MOMENTS]
    assert seconds(times, ["3/31/2025", None, None, None]) == seconds(times, ["3/31/2025"] * 4) == SINCE_MIDNIGHT


def test_a_twelve_hour_clock_without_am_or_pm_passes_one_o_clock():
    assert seconds(["12:58", "12:59", "1:00"]) == [46_680, 46_740, 46_800]


@pytest.mark.parametrize(
    ("cells", "header", "expected"),
    [
        (["1", "2", "3"], "time", [60, 120, 180]),
        (["0", "0.5", "1"], "time", [0, 30, 60]),
        (["1 min", "2 min", "3 min"], "time", [60, 120, 180]),
        (["120", "121", "122"], "Elapsed minutes", [7200, 7260, 7320]),
        (["0", "10", "20"], "Time (s)", [0, 10, 20]),
        (["8", "8.0167", "8.0333"], "Time (hours)", [28_800, 28_860, 28_920]),
        (["0", "1", "2"], "time", [0, 60, 120]),
    ],
)
def test_bare_numbers_are_elapsed_time(cells, header, expected):
    assert seconds(cells, header=header) == expected


@given(st.lists(st.integers(1, 5_000_000), min_size=2, max_size=30))
def test_the_short_cut_through_stamps_loses_no_time(steps):
    offsets = list(accumulate(steps))
    moments = [datetime(2025, 3, 31) + timedelta(milliseconds=offset) for offset in offsets]
    cells = [f"{moment:%m/%d/%Y} {moment.hour}:{moment:%M:%S.%f}" for moment in moments]
    assert seconds(cells) == pytest.approx([offset / 1000 for offset in offsets], abs=1e-6)


def test_rows_that_share_a_stamp_share_its_step():
    cells = [f"08:{minute:02}" for minute in range(3) for _ in range(6)]
    assert read_timeline(cells, None, "time", complain).interval == 10


@pytest.mark.parametrize("bad", ["8:61", "25:00", "13:00 AM", "soon", "2025-02-30 08:01", "7", "²:00"])
def test_what_is_no_time_is_refused_at_its_row(bad):
    with pytest.raises(InputError, match="index 1"):
        seconds(["08:00", bad, "08:02", "08:03"])


def twelve(hour):
    return f"{(hour - 1) % 12 + 1} {'AM' if hour % 24 < 12 else 'PM'}"


@pytest.mark.parametrize(
    "write",
    [
        *(str, float, twelve, time, lambda hour: hour / 24, lambda hour: f"{hour / 24:.4f}"),
        lambda hour: f"{hour:02}:00",
        lambda hour: f"{hour:02}00",
        lambda hour: f"{hour:02}00-{hour + 1:02}00",
        lambda hour: f"{hour}-{hour + 1}",
        lambda hour: f"{hour:02}:00-{hour + 1:02}:00",
        lambda hour: f"{hour:02}:00 - {hour:02}:59",
        lambda hour: f"{twelve(hour)} to {twelve(hour + 1)}",
        lambda hour: f"{twelve(hour)[:-3]}-{twelve(hour + 1)}",
        lambda hour: f"6/3/2025 {hour}:00",
        lambda hour: f"2025-06-03T{hour:02}:00:00-05:00",
        lambda hour: datetime(2025, 6, 3, hour),
        lambda hour: 45_747 + hour / 24,
    ],
)
def test_hours_in_any_form(write):
    assert read_hours([write(hour) for hour in range(24)], "hour", complain) == (tuple(range(24)), False)


@pytest.mark.parametrize(
    ("header", "first", "assumed"), [("hour", 0, True), ("Hour ending", 0, False), ("Hour beginning", 1, False)]
)
def test_hours_from_one_end_at_their_number_unless_the_header_says_otherwise(header, first, assumed):
    starts = tuple((first + step) % 24 for step in range(24))
    assert read_hours([str(hour) for hour in range(1, 25)], header, complain) == (starts, assumed)


@pytest.mark.parametrize("bad", ["25", "-1", "7.5", "7:30", "07:00-09:00", "dawn"])
def test_what_is_no_hour_is_refused_at_its_row(bad):
    with pytest.raises(InputError, match="index 2"):
        read_hours(["0", "1", bad, "3"], "hour", complain)
