"""Fitting emission curves, against Colorado's published one (CDOT-R-TG-95-6)."""

import math

import pytest

from china2.acoustics.emissions import load_emission_set
from china2.core.errors import InputError
from china2.methods.field.emissions.method import PassBy, field_emissions, fit_curve

SPEEDS = (25, 32, 39, 46, 53, 60, 67)
COLORADO = list(
    zip(
        ["auto"] * 7, SPEEDS, (61.5, 62.1, 65.0, 67.7, 69.8, 71.4, 71.8), (41, 100, 80, 105, 112, 129, 155), strict=True
    )
)
# 20 + 30 log S, with one vehicle 2 dB above and one below at each speed: sigma squared is 16 / (4 - 2).
SCATTERED = [("auto", 10, 48), ("auto", 10, 52), ("auto", 100, 78), ("auto", 100, 82)]


def test_colorados_autos_give_the_published_curve(table, fired):
    result = field_emissions(table("class,speed,level,count", COLORADO))
    curve = result.classes["auto"]
    assert curve.samples == 722
    assert [curve.level(s) for s in SPEEDS] == pytest.approx([19.78 + 28.68 * math.log10(s) for s in SPEEDS], abs=0.2)
    assert "grouped-scatter" in fired(result)
    assert not {"few-passbys", "narrow-speeds"} & fired(result)


def test_groups_with_their_sigmas_fit_as_their_vehicles_do():
    single = fit_curve([PassBy(speed, level) for _, speed, level in SCATTERED])
    grouped = fit_curve([PassBy(10, 50, 2, math.sqrt(8)), PassBy(100, 80, 2, math.sqrt(8))])
    for curve in (single, grouped):
        assert (curve.intercept, curve.slope, curve.sigma**2, curve.samples) == pytest.approx((20, 30, 8, 4))


@pytest.mark.parametrize(
    ("header", "units", "kmh"),
    [("speed", None, 160.9344), ("speed", "metric", 100), ("Speed (km/h)", None, 100), ("Speed (km/h)", "us", 100)],
)
def test_the_written_set_gives_the_energy_mean_in_the_right_unit(table, tmp_path, header, units, kmh):
    field_emissions(table(f"class,{header},level", SCATTERED), units=units).write(tmp_path / "set.yaml")
    written = load_emission_set(tmp_path / "set.yaml")
    assert written.level("auto", kmh) == pytest.approx(80 + 0.115 * 8, abs=0.001)
    assert written.level("heavy_truck", 55 * 1.609344) == pytest.approx(83.96, abs=0.01)  # TNM's stands in


@pytest.mark.parametrize(
    ("words", "vehicle"),
    [
        *(("Cars", "auto"), ("Automobiles", "auto"), ("light truck", "auto"), ("MT", "medium_truck")),
        *(("Medium Trucks", "medium_truck"), ("heavy_truck", "heavy_truck"), ("HeavyTruck", "heavy_truck")),
        *(("Buses", "bus"), ("bus", "bus"), ("Motor-cycle", "motorcycle"), ("long truck", "long_truck")),
    ],
)
def test_classes_under_their_usual_names(table, words, vehicle):
    assert list(field_emissions(table("Vehicle Type,mph,Lmax", [(words, 30, 70), (words, 60, 78)])).classes) == [
        vehicle
    ]


def test_a_thin_narrow_sample_is_judged_so(table, fired):
    result = field_emissions(table("class,speed,level", [("auto", 55, 73), ("auto", 60, 74.2), ("bus", 50, 80)]))
    assert {"few-passbys", "narrow-speeds", "one-speed", "class-not-measured"} <= fired(result)
    assert list(result.classes) == ["auto"]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([("auto", 55, 70, 1), ("auto", 55, 72, 1)], "one speed only"),
        ([("bus", 55, 70, 9)], "one speed only"),
        ([*COLORADO, ("HT", 55, 84, 40)], "heavy_truck rows have one speed only"),
        ([("tram", 55, 70, 1)], "row 2.*not a known class"),
        ([("auto", 0, 70, 1)], "row 2.*above 0"),
        ([("auto", 50, 70, 1.5)], "row 2.*whole number"),
        ([("auto", 50, 70, 0)], "every count is 0"),
    ],
)
def test_passbys_that_give_no_curve_are_refused(table, rows, words):
    with pytest.raises(InputError, match=words):
        field_emissions(table("class,speed,level,count", rows))


def test_a_wild_fit_is_not_written(table, tmp_path):
    result = field_emissions(table("class,speed,level", [("auto", 55, 70), ("auto", 55.1, 80)]))
    with pytest.raises(InputError, match="too extreme"):
        result.write(tmp_path / "set.yaml")
    assert not (tmp_path / "set.yaml").exists()
