"""Aircraft noise, against Roberts's table (TRR 1058) and sums worked by hand."""

import pytest
from pytest import approx

import china2
from china2.methods.airport.method import highly_annoyed

COUNTS = "site,aircraft,sel,day,evening,night"
YEAR = [66, 66, 67, 68, 70, 72, 73, 73, 71, 69, 67, 66]


def test_ten_flights_a_day(table):
    result = china2.airport(table(COUNTS, [(f"S{sel}", "jet", sel, 10, 0, 0) for sel in (90, 95, 100, 105)]))
    assert [site.dnl for site in result.sites] == approx([50.6, 55.6, 60.6, 65.6])
    assert [site.compatible for site in result.sites] == [True, True, True, False]
    assert [highly_annoyed(65), highly_annoyed(75)] == approx([12.3, 36.5], abs=0.05)


def test_two_aircraft(table):
    (site,) = china2.airport(table(COUNTS, [("A", "big", 95, 32, 8, 4), ("", "small", 88, 100, 20, 10)])).sites
    assert (site.dnl, site.cnel, site.zoning_dnl) == approx((66.5, 67.3, 70.5), abs=0.05)
    assert site.shares["big"] == approx(80 / (80 + 220 / 10**0.7))


@pytest.mark.parametrize(
    ("sel", "after", "called"), [(103, 15, "significant"), (103, 14, "none"), (98, 20, "reportable"), (90, 20, "none")]
)
def test_a_rise(table, fired, sel, after, called):
    result = china2.airport(table("scenario,sel,day", [("old", sel, 10), ("new", sel, after)]))
    assert [site.significance for site in result.sites] == [None, called]
    assert "rises-unconfirmed" in fired(result)


def test_a_log_is_averaged_over_its_days(table):
    stamps = ["6/3/2025 7:00 AM", "6/3/2025 7:00 PM", "6/4/2025 6:59 AM", "6/4/2025 10:00 PM"]
    (site,) = china2.airport(table("time,sel,Lmax", [(stamp, 99.4, 88) for stamp in stamps])).sites
    assert (site.dnl, site.cnel) == approx((60.41, 60.79), abs=0.005)  # 22 and 24 weighted flights, in two days


def test_negative_flights_are_refused(table):
    with pytest.raises(china2.InputError, match=r"row 2.*negative"):
        china2.airport(table(COUNTS, [("A", "jet", 90, -1, 0, 0)]))


@pytest.mark.parametrize("form", ["{}", "2024-{:02}", "{}/1/2024", "1/{}/24", "{}/2024"])
def test_the_noisiest_six_months(table, form):
    rows = [("A", form.format(month), level) for month, level in enumerate(YEAR, 1)]
    (site,) = china2.airport_treatment(table("site,month,dnl", rows)).sites
    assert (site.level, site.plain_level) == approx((71.6, 69.8), abs=0.05)
    assert (site.tier, site.due) == (2, "if_still_loud")


@pytest.mark.parametrize(
    ("years", "due"),
    [
        ([72.1], "now"),
        ([72], "if_still_loud"),
        ([71, 67, 68.5], "now"),
        ([71, *[67] * 5], "no"),
        ([68], "after_waiting"),
        ([69] * 6, "now"),
        ([69, *[67] * 5], "no"),
        ([67.9], "no"),
    ],
)
def test_when_treatment_is_due(table, years, due):
    rows = [(2010 + year, month, level) for year, level in enumerate(years) for month in range(1, 13)]
    assert china2.airport_treatment(table("year,month,dnl", rows)).sites[0].due == due


def test_new_development_and_short_records(table):
    rows = [(month, 75, "yes") for month in range(1, 13)]
    assert china2.airport_treatment(table("month,dnl,new", rows)).sites[0].due == "no"
    with pytest.raises(china2.InputError, match="no whole year"):
        china2.airport_treatment(table("month,dnl,new", rows[1:]))


def test_ben_gurions_zoning_is_given_only_when_asked_for(table, fired):
    flights = table("sel,day,evening,night", [(95, 32, 8, 4)])
    assert ["zoning" in fired(china2.airport(flights, zoning=asked)) for asked in (False, True)] == [False, True]
