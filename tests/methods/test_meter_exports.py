"""Meter exports, in made-up files that follow the makers' layouts. 60 and 70 dBA in equal parts make 67.40."""

import math
from datetime import datetime

import openpyxl
import pytest

import china2
from china2.core.errors import InputError

EVEN = 10 * math.log10((10**6 + 10**7) / 2)
THIRDS = "6.3,8,10,12.5,16,20,25,31.5,40,50,63,80,100,125,160,200,250,315,400,500"


@pytest.fixture
def log(tmp_path):
    """A file of a header and four rows, in which {m} is the minute, {n} the next one and {L} the level."""

    def write(header, row="", rows=()):
        made = [row.format(m=minute, n=minute + 1, L=60 + 10 * (minute % 2)) for minute in range(30, 34)]
        (tmp_path / "log.csv").write_text("\n".join([header, *(rows or made)]) + "\n", encoding="utf-8")
        return tmp_path / "log.csv"

    return write


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Time,Leq A,Lmax A,Leq 1000,Leq 2000", "07:{m},{L},80,50,51"),
        ("Time,dBA,Leq 500,Leq 2000", "07:{m},{L},50,51"),
        ("Time,Leq 8,Leq 16,Leq 31.5,Leq 63,Leq", "07:{m},40,41,42,43,{L}"),
        ("Time,LAeq_1kHz,LAeq_2kHz,LAeq", "07:{m},40,41,{L}"),
        ("Time,LAeq," + ",".join(f"1/3 LAeq {band}" for band in THIRDS.split(",")), "07:{m},{L}" + ",-3" * 20),
        ("Time,LAeq," + THIRDS, "07:{m},{L}" + ",45" * 20),
        (",,Leq spectrum\nTime,Leq,63,125,250,500,1k,2k,4k", "07:{m},{L}" + ",45" * 7),
        (",500 Hz,,1 kHz,,Total,\nTime,Lmax,Leq,Lmax,Leq,Lmax,Leq", "07:{m},50,40,50,40,80,{L}"),
        (',,"P1 (A, Lin)"\nNo.,Date & time,LAeq (TH) [dB]', "{m},16/09/2025 07:{m}:00,{L}"),
        (",P1,P1,1/3 Octave\n,LAFmax (TH) [dB],LAeq (TH) [dB],LZeq (TH) [dB]\nDate & time,,,8 Hz", "07:{m},80,{L},5"),
        ('Time,"P2 (C, Lin) Leq (SR)","P1 (A, Lin) Leq (SR)"', "07:{m},80,{L}"),
        ("Time (Date hh:mm:ss.ms),L-Max dB -A,LEQ dB -A", "2025/09/16 07:{m}:00.000,80,{L}"),
        ("Date Time (GMT-04:00),LAeq Broadband,LCeq Broadband", "2025-09-16 07:{m},{L},80"),
        ("Record #,Time,Run Duration,Run Time,LAeq,LASmax Time,OVLD", "{m},07:{m}:00,0:01:00,0:01:00,{L},07:{m}:09,No"),
        ("Time,Mic 1 LAeq,Mic 1 LAFmax", "07:{m},{L},80"),
        ("Project Name,Start Time,Elapsed Time,LAeq,Overload [%]", "P{m},9/16/2025 7:{m}:00 AM,00:01:00,{L},0.00"),
        ("Frequency Weighting,A\nAddress,Start Time,Leq(Main),Leq(Sub),Over,Under", "{m},07:{m}:00,{L},80,----,----"),
        ("Period:,Time:,Duration:,LAeq,LCpeak", "{m},(2025-09-16 07:{m}:00.000),(0:1:0.0),{L},99"),
        ("Date,Time,Timer,LAeq_dt,LAeq,Pause", "2025-09-16,07:{m}:00,00:{m}:00,{L},65,"),
        ("Start Date & Time,End Date & Time,LAeq", "9/16/2025 07:{m}:00,9/16/2025 07:{m}:59,{L}"),
        ("Place,Date,Time,Value,Unit", "{m},2025/09/16,07:{m}:00,{L},dB"),
        ("Position,Date,Time,Value,Unit", "{m},2025/09/16,07:{m}:00,{L},dB(A)"),
        ("Time,US 50 LAeq,US 50 LAFmax,LAF", "07:{m},{L},80,50"),
        ("Period,Time,Lp", "{m},07:{m},{L}"),
        ("Minute,Leq", "{m},{L}"),
        ("Time,Duration,LAeq (dB),Pause Duration", "07:{m},00:01:00 HH:MM:SS,{L} dB,00:00:00 HH:MM:SS"),
        ("Date,LAeq", "2025-09-16 07:{m}:00,{L}"),
        ("Stop Date,Stop Time,LAeq", "2025-09-16,07:{m}:00,{L}"),
        (",LAeq,LAFmax", "07:{m}:00,{L},80"),
        (",,LAeq,LAFmax", "2025-09-16,07:{m}:00,{L},80"),
        ("LAeq,LAFmax,", "{L},80,07:{m}:00"),
    ],
)  # fmt: skip
def test_the_total_is_found_in_each_layout(log, fired, header, row):
    result = china2.field_leq(log(header, row))
    assert (result.leq, result.samples, result.minutes) == (pytest.approx(EVEN), 4, 4)
    assert fired(result) <= {"short-sample", "not-settled", "percentiles-of-averages"}


@pytest.mark.parametrize(
    "header", ["Leq 1000,Leq 2000", "LAeq 500 Hz,LAeq 1 kHz", "1/1 LAeq 8,1/1 LAeq 16", "Leq 2000,Lmax"]
)
def test_bands_alone_are_refused(log, header):
    with pytest.raises(InputError, match="no A-weighted total"):
        china2.field_leq(log(f"Time,{header}", "07:{m},{L},50"))


@pytest.mark.parametrize("header", ["Leq (dBC)", "Leq Z (TH)", "Leq Lin", "Leq limit", "Battery level"])
def test_a_qualifier_can_rule_a_level_out(log, header):
    with pytest.raises(InputError, match="no column was found for level"):
        china2.field_leq(log(f"Time,{header}", "07:{m},{L}"))


@pytest.mark.parametrize("columns", [{}, {"time": "B"}])
def test_a_workbook_whose_times_have_no_header(tmp_path, columns):
    book = openpyxl.Workbook()
    book.active.append([4, None, "Markers", "LAeq [dB]", "LCeq [dB]"])
    for second in range(4):
        book.active.append([second, datetime(2025, 9, 16, 7, 30, second), None, 60 + second % 2 * 10, 80])
    book.save(tmp_path / "log.xlsx")
    result = china2.field_leq(tmp_path / "log.xlsx", columns=columns)
    assert (result.leq, result.log.interval) == (pytest.approx(EVEN), 1)


@pytest.mark.parametrize(
    ("header", "full", "short"),
    [
        ("Measurement Time", "00d 00:15:00.0", "00d 00:00:09.0"),
        ("Elapsed Time", "00:15:00", "00:00:09"),
        ("Run Duration", "00000:15:00.0", "00000:00:09.0"),
        ("Duration:", "(0:15:0.0)", "(0:0:9.0)"),
        ("Integration time [s]", "900", "9"),
        ("Minutes", "15", "0.15"),
        ("Period", "0:15:00", "0:00:09"),
        ("To", "00:00:00", "00:00:09"),
        ("Length", "15m 0s", "9 sec"),
        ("Stop Time", "00:00:00", "00:00:09"),
        ("End Date & Time", "9/17/2025 12:00:00 AM", "9/17/2025 12:00:09 AM"),
    ],
)
def test_rows_are_weighted_by_their_length(log, fired, header, full, short):
    result = china2.field_leq(log(f"Start Time,{header},Leq", rows=[f"23:45:00,{full},60", f"00:00:00,{short},80"]))
    assert result.leq == pytest.approx(10 * math.log10((900 * 10**6 + 9 * 10**8) / 909))
    assert result.minutes == pytest.approx(909 / 60)
    assert "unequal-durations" in fired(result)


def test_start_and_stop_over_dates_and_times(log):
    rows = ["2025-09-16,09:00:00,2025-09-16,09:09:00,60", "2025-09-16,09:09:00,2025-09-16,09:10:00,70"]
    result = china2.field_leq(log("Start,,Stop,,\nDate,Time,Date,Time,LAeq", rows=rows))
    assert (result.leq, result.minutes) == (pytest.approx(10 * math.log10(1.9e6)), 10)
    result = china2.field_leq(log("Time,LAeq", rows=["09:00-09:09,60", "09:09-09:10,70"]))
    assert (result.leq, result.minutes) == (pytest.approx(10 * math.log10(1.9e6)), 10)


def test_short_samples_far_apart_cover_only_their_own_time(log):
    assert china2.field_leq(log("Time,Duration,Leq", rows=["09:00,15 min,60", "10:00,15 min,70"])).minutes == 30
    assert china2.field_leq(log("Time,Duration,Leq", rows=["09:00,0:20:00,60"])).minutes == 20


def test_a_row_that_the_next_cuts_short_is_warned_of(log, fired):
    rows = ["09:00:00,60", "09:05:00,60", "09:10:00,80", "09:10:05,60", "09:15:05,60"]
    assert "short-steps" in fired(china2.field_leq(log("Time,Leq", rows=rows)))


@pytest.mark.parametrize("header", ["Site", "Location ID", "Monitoring Position"])
def test_sites_are_not_pooled(log, header):
    path = log(f"{header},Time,LAeq", rows=["M1,14:00,60", ",14:01,70", "M2,14:02,50", "M2,14:03,50"])
    with pytest.raises(InputError, match=r"2 sites, M1 and M2.*--site"):
        china2.field_leq(path)
    assert china2.field_leq(path, site="m1").leq == pytest.approx(EVEN)
    assert china2.field_leq(path, columns={"site": "none"}).samples == 4


@pytest.mark.parametrize(("header", "cell"), [("Unit", "dBC"), ("Units", "dB(Z)"), ("Freq. Weighting", "C")])
def test_another_weighting_is_refused(log, header, cell):
    with pytest.raises(InputError, match=r"row 2.*[CZ]-weighted"):
        china2.field_leq(log(f"Time,Value,{header}", "07:{m},{L}," + cell))


def test_another_weighting_among_the_settings_is_warned_of(log, fired):
    assert "other-weighting" in fired(china2.field_leq(log("Frequency Weighting,C\n\nTime,Leq", "07:{m},{L}")))
    assert "other-weighting" in fired(china2.field_leq(log("Unit: dBC\nTime,Value", "07:{m},{L}")))
    assert "other-weighting" in fired(china2.field_leq(log("Time,Value,Mode", "07:{m},{L},dBC")))
    assert "other-weighting" not in fired(china2.field_leq(log("Peak Weighting,C\n\nTime,Leq", "07:{m},{L}")))


@pytest.mark.parametrize(
    ("header", "off", "on"), [("OVLD", "No", "Yes"), ("Over", "----", "Over"), ("Overload [%]", "0.00", "1.5")]
)
def test_flagged_rows_are_warned_of_and_can_be_left_out(log, header, off, on):
    path = log(f"Time,LAeq,{header}", rows=[f"14:00,60,{off}", f"14:01,99,{on}", f"14:02,70,{off}"])
    (finding,) = (each for each in china2.field_leq(path).findings if each.rule == "field.flagged-rows")
    assert (finding.level, "row 3" in finding.message) == ("warning", True)
    assert f'exclude="{header}"' in finding.remedy
    assert china2.field_leq(path, columns={"exclude": header}).leq == pytest.approx(EVEN)


def test_an_unread_column_that_may_matter_is_warned_of(log, fired):
    assert "unread-column" in fired(china2.field_leq(log("Time,LAeq,Clipped samples", "07:{m},{L},3")))


def test_a_closing_section_of_overall_results_is_no_sample(log):
    rows = ["07:30,60", "07:31,70", "", "# Results over whole log period", "07:31,67.4", "", "#CheckSum", ",A1B2"]
    assert china2.field_leq(log("Time,LAeq_dt", rows=rows)).samples == 2
