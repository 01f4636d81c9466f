"""A meter's log: the published formulas, and what the rules make of it."""

import math
import statistics
from datetime import datetime, timedelta

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from china2.core.errors import InputError
from china2.core.knowledge import HOME, Knowledge
from china2.methods.field.leq import level_statistics
from china2.methods.field.leq.method import field_leq

STEADY = [65.0, 65.4, 64.7, 65.2, 64.9] * 4


@pytest.fixture
def log(table):
    def write(levels, excluded=None):
        rows = [(f"{8 + at // 60}:{at % 60:02}", level, (excluded or {}).get(at)) for at, level in enumerate(levels)]
        return table("time,level,exclude", rows)

    return write


def test_riyadhs_traffic_noise_index():
    assert level_statistics.traffic_noise_index(l10=92, l90=84) == 86


def test_the_statistics_of_sixty_to_seventy(log):
    result = field_leq(log(range(60, 71)))
    assert result.leq == pytest.approx(66.095, abs=0.001)  # the geometric series 10^6 (10^1.1 - 1) / (10^0.1 - 1) / 11
    assert (result.l10, result.l50, result.l90, result.tni) == (69, 65, 61, 63)
    assert result.lnp == pytest.approx(66.095 + 2.56 * math.sqrt(11), abs=0.001)
    assert (result.representative, result.representative_share) == (67, 7 / 11)


@pytest.mark.parametrize(
    ("share", "excess"), [(0.81, 0), (0.8, 1), (0.65, 2), (0.55, 3), (0.45, 4), (0.35, 5), (0.25, 7), (0.2, 10)]
)
def test_the_published_excess_of_the_sae_level(share, excess):
    assert level_statistics.representative_excess(share) == excess


def test_a_sample_exactly_six_decibels_down_is_in_the_sae_level():
    assert level_statistics.representative_level([64.4, 58.4, 58.3]) == (pytest.approx(61.4), 2 / 3)


@given(st.lists(st.floats(20, 130), min_size=1, max_size=40))
def test_the_running_leq_is_the_energy_mean_so_far(levels):
    slow = [10 * math.log10(sum(10 ** (x / 10) for x in levels[: at + 1]) / (at + 1)) for at in range(len(levels))]
    assert level_statistics.running_leq(levels) == pytest.approx(slow)


def test_the_surrounding_median_matches_a_slow_one():
    levels = np.random.default_rng(1).normal(60, 5, 100)
    slow = [statistics.median(levels[min(max(at - 7, 0), 85) :][:15]) for at in range(100)]
    assert level_statistics.surrounding_median(levels, 15).tolist() == slow


def test_excluded_rows_count_for_nothing_and_need_no_level(log):
    result = field_leq(log([60, 95, 60, "OVER", -99.9, 60, 60], {1: "dog", 3: "dog", 4: "x", 5: "no", 6: "FALSE"}))
    assert (result.leq, result.samples, result.excluded) == (60, 4, 3)
    assert result.exclusions == {"dog": 2, "x": 1}


def test_an_intrusion_is_named_and_kept(log):
    result = field_leq(log([60] * 9 + [80] + [60] * 10))
    assert result.leq == pytest.approx(60 + 10 * math.log10(119 / 20))
    (intrusion,) = result.intrusions
    assert (intrusion.row, intrusion.time, intrusion.excess) == (11, "08:09", 20)
    assert intrusion.effect == pytest.approx(result.leq - 60)
    assert [finding.subject for finding in result.findings if finding.rule == "field.intrusion"] == ["row 11"]


def test_the_rise_from_night_to_day_is_no_intrusion(log, fired):
    result = field_leq(log([50] * 200 + [70] * 60))
    assert result.intrusions == ()
    assert "from 11:20, give 70.0" in next(each.message for each in result.findings if "hour" in each.rule)


def test_a_steady_log_draws_only_the_warning_about_percentiles(log, fired):
    result = field_leq(log(STEADY))
    assert (fired(result), result.settled_after) == ({"percentiles-of-averages"}, 1)


def test_a_short_rising_log_is_too_short_and_unsettled(log, fired):
    result = field_leq(log([60, 61, 62, 63, 64, 65]))
    assert {"short-sample", "not-settled"} <= fired(result)
    assert result.settled_after is None


def test_when_it_settled(log):
    # After n rows the Leq is 60 + 10 log(1 + 1/n) for a first row 3.01 dB up: within 0.5 of the 20th's from n = 6.
    assert field_leq(log([63.01] + [60] * 19)).settled_after == 6


def test_one_sample_has_no_spread(log):
    result = field_leq(log([61.5]))
    assert (result.leq, result.sigma, result.lnp) == (61.5, None, None)


def test_length_goes_by_time_and_not_by_rows(table, fired):
    result = field_leq(table("time,level", [(f"08:00:{second:02}", 65) for second in range(60)]))
    assert result.minutes == 1
    assert "short-sample" in fired(result)
    assert "percentiles-of-averages" not in fired(result)


def test_repeats_and_gaps_in_time_are_pointed_out(table):
    times = ["8:00", "8:01", "8:01", "8:02", "8:03", "8:09"]
    messages = {each.rule: each.message for each in field_leq(table("time,level", [(t, 60) for t in times])).findings}
    assert "row 4" in messages["field.times-out-of-order"]
    assert "row 7" in messages["field.uneven-times"]


def test_a_log_with_its_newest_row_first_is_turned(table, fired):
    result = field_leq(table("time,level", [("0:01", 70), ("0:00", 60), ("23:59", 60), ("23:58", 60)]))
    assert result.running[:3].tolist() == [60, 60, 60]
    assert not {"times-out-of-order", "uneven-times"} & fired(result)


def test_a_meters_workbook_reads_like_a_plain_table(tmp_path, log):
    book = openpyxl.Workbook()
    book.active.append(["Site 4, meter 2"])
    book.active.append([])
    book.active.append(["Date", "Start Time", "End Time", "LAeq,1min (dB)", "LAFmax", "LCeq", "L90", "Excluded?"])
    for at, level in enumerate(STEADY):
        start = datetime(2025, 6, 3, 23, 50) + timedelta(minutes=at)
        book.active.append(
            [start.date(), start.time(), (start + timedelta(minutes=1)).time(), level, 80, 75, 55, False]
        )
    book.save(tmp_path / "log.xlsx")
    result, plain = field_leq(tmp_path / "log.xlsx"), field_leq(log(STEADY))
    assert (result.leq, result.minutes, result.findings) == (plain.leq, 20, plain.findings)


@pytest.mark.parametrize(
    ("levels", "excluded", "words"),
    [([60, None], {}, "row 3.*missing"), ([60, 0], {}, "row 3.*0 dBA"), ([60], {0: "dog"}, "every row is excluded")],
)
def test_a_log_that_gives_no_level_is_refused(log, levels, excluded, words):
    with pytest.raises(InputError, match=words):
        field_leq(log(levels, excluded))


def test_a_users_constants_replace_the_published_ones(tmp_path, log):
    (tmp_path / "rules").mkdir()
    (tmp_path / "methods.yaml").write_text((HOME / "methods.yaml").read_text().replace("factor: 2.56", "factor: 0"))
    result = field_leq(log(STEADY), knowledge=Knowledge((tmp_path,)))
    assert result.lnp == result.leq


def test_a_misspelled_section_of_constants_is_refused(tmp_path, log):
    (tmp_path / "methods.yaml").write_text("lqe: {settled_within: 1}")
    with pytest.raises(InputError, match="lqe"):
        field_leq(log(STEADY), knowledge=Knowledge((tmp_path,)))


@pytest.mark.parametrize(
    ("header", "lengths"),
    [("Duration (min)", (15, 15, 1)), ("Duration", ("0:15:00", "0:15:00", "0:01:00")), ("Duration", (900, 900, 60))],
)
def test_rows_weigh_by_their_durations(table, header, lengths):
    result = field_leq(
        table(f"Start Time,{header},Leq", list(zip(("10:00", "10:15", "10:30"), lengths, (60, 60, 80), strict=True)))
    )
    assert (result.leq, result.minutes) == pytest.approx((10 * math.log10((30e6 + 1e8) / 31), 31))
    assert result.intrusions[0].effect == pytest.approx(result.leq - 60)
    assert any(each.rule == "field.unequal-durations" and each.level == "warning" for each in result.findings)


def test_a_missing_duration_among_unequal_ones_is_refused(table):
    with pytest.raises(InputError, match=r"row 3.*has none"):
        field_leq(table("time,duration,level", [("10:00", 15, 60), ("10:15", "?", 60), ("10:30", 1, 80)]))
