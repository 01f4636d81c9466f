"""Tire noise, against Slutsky, Grealy and McShane (TRR 1033) and NCHRP Report 630."""

import pytest
from pytest import approx

import china2

RUNS = [("concrete", *pair) for pair in ((104.3, 74.7), (104.1, 74.5), (104.4, 74.6), (104.1, 74.4))]


def test_the_transfer(table):
    result = china2.field_tire(table("pavement,onboard,wayside", RUNS))
    assert (result.transfer, result.spread) == approx((29.675, 0.096), abs=0.001)


@pytest.mark.parametrize("strip", [{"before": 100, "after": 100}, {"before": 30.48, "after": 30.48, "units": "metric"}])
def test_a_strip(table, strip):
    result = china2.field_tyre(table("pavement,onboard,wayside", RUNS), **strip)
    assert (result.strip_correction, result.transfer) == approx((2.57, 29.675 - 2.57), abs=0.005)


@pytest.mark.parametrize(("vehicle", "transfer"), [(None, 30), ("van", 25), ("OBSI", 28.3), ("obsi 25", 21.8)])
def test_pavements_with_a_published_transfer(table, fired, vehicle, transfer):
    result = china2.field_tyre(table("pavement,onboard", [("concrete", 101.4), ("open", 97.4)]), vehicle=vehicle)
    assert (result.pavements[1].wayside, result.pavements[1].difference) == approx((97.4 - transfer, -4))
    assert ("unconfirmed" in fired(result)) == (vehicle == "van")


def test_each_band_has_its_own_transfer(table):
    rows = [("A", 500, 100, 70), ("A", 1000, 90, 70), ("B", 500, 90, ""), ("B", 1000, 90, "")]
    result = china2.field_tyre(table("pavement,band,onboard,wayside", rows))
    assert [each.wayside for each in result.pavements] == approx([73.01, 70.41], abs=0.005)


@pytest.mark.parametrize(
    ("options", "message"), [({"vehicle": "vann"}, "van"), ({"before": 0, "after": 9}, "out of range")]
)
def test_refusals(table, options, message):
    with pytest.raises(china2.InputError, match=message):
        china2.field_tyre(table("pavement,onboard", [("A", 100)]), **options)


def test_a_name_is_one_however_its_accent_is_stored(table):
    result = china2.field_tyre(table("pavement,onboard", [("B\u00e9ton", 100), ("be\u0301ton", 102)]))
    assert [each.onboard for each in result.pavements] == approx([101])
