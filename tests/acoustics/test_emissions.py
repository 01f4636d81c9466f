import csv
import math

import pytest
from pytest import approx

from china2.acoustics.emissions import Curve, Curves, load_emission_set, write_emission_set
from china2.core.errors import InputError
from china2.core.knowledge import Knowledge
from tests.acoustics.made_sites import levels, site

MPH = 1.609344
THREE = ("auto", "medium_truck", "heavy_truck")


@pytest.mark.parametrize(
    ("name", "kmh", "expected", "within"),
    [
        ("fhwa-1977", 88.5, [71.8, 82.4, 86.4], 0.05),
        ("tnm", 55 * MPH, [73.81, 79.91, 83.96], 0.005),
        ("california", 55 * MPH, [72.7, 79.9, 83.8], 0.05),
        ("colorado", 100 * MPH, [77.14 + 1.049, 84.66 + 1.185, 88.55 + 0.690], 0.001),
        ("ontario", 100, [74.41, 83.02, 85.82], 0.001),
    ],
)
def test_published_levels(name, kmh, expected, within):
    assert [load_emission_set(name).level(vehicle, kmh) for vehicle in THREE] == approx(expected, abs=within)


def test_ontario_has_short_and_long_trucks_and_other_sets_take_them_for_heavy():
    ontario, colorado = load_emission_set("ontario"), load_emission_set("colorado")
    assert [ontario.level("short_truck", 100), ontario.level("long_truck", 100)] == approx([83.89, 85.74])
    assert colorado.level("long_truck", 100) == colorado.level("heavy_truck", 100)


@pytest.mark.parametrize("name", ["fhwa-1977", "california", "colorado", "ontario"])
def test_buses_and_motorcycles_are_medium_trucks_where_a_set_lacks_them(name):
    emissions = load_emission_set(name)
    assert emissions.level("bus", 80) == emissions.level("motorcycle", 80) == emissions.level("medium_truck", 80)


def test_california_trucks_run_straight_from_31_to_35_mph():
    low, high = 51.9 + 19.2 * math.log10(31), 50.4 + 19.2 * math.log10(35)
    found = [load_emission_set("california").level("heavy_truck", mph * MPH) for mph in (10, 31, 33, 35)]
    assert found == approx([71.1, low, (low + high) / 2, high])


@pytest.mark.parametrize("grade", [3, 5, 7])
def test_california_trucks_on_a_grade(grade):
    found = [load_emission_set("california").level("heavy_truck", mph * MPH, grade=grade) for mph in (45, 40, 36, 31)]
    assert found == approx([84.5, 84.1, 83.8, 83.4], abs=0.06)


@pytest.mark.parametrize(
    ("name", "grade", "added"),
    [("tnm", -6, 0), ("tnm", 2, 0), ("tnm", 4.5, 2.5), ("tnm", 9, 5), ("california", 2.5, 0.5), ("california", 8, 5)],
)
def test_a_climb_adds_to_heavy_trucks_alone(name, grade, added):
    emissions = load_emission_set(name)
    gains = [emissions.level(vehicle, 80, grade=grade) - emissions.level(vehicle, 80) for vehicle in THREE]
    assert gains == approx([0, 0, added])


def test_every_tnm_coefficient_is_the_published_one(shared_data):
    rows = list(csv.reader((shared_data / "tnm-emission" / "coefficients.csv").read_text().splitlines()))[2:7]
    for vehicle, row in zip((*THREE, "bus", "motorcycle"), rows, strict=True):
        for index, pavement in enumerate(("average", "dgac", "ogac", "pcc")):
            a, b, c = map(float, row[1 + 3 * index : 4 + 3 * index])
            expected = 10 * math.log10(30 ** (a / 10) * 10 ** (b / 10) + 10 ** (c / 10))
            assert load_emission_set("tnm").level(vehicle, 30 * MPH, pavement=pavement) == approx(expected)


def test_a_written_fit_works_as_a_studys_emissions(tmp_path):
    fit = Curve(intercept=19.78, slope=28.68, sigma=3.02, samples=722, measured=(22, 70))
    curves = Curves(name="yes: ours", speed_unit="mph", otherwise="ontario", classes={"auto": fit})
    write_emission_set(curves, tmp_path / "ours.yaml")
    ours = load_emission_set(tmp_path / "ours.yaml")
    assert ours.curves == curves
    assert ours.level("bus", 100) == approx(83.02)
    assert levels(site((0, 30), emissions=str(tmp_path / "ours.yaml"))) == levels(site((0, 30), emissions="colorado"))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "empty"),
        ("[1, 2]", "ours.yaml"),
        ("classes: {auto: {intercept: 1, slope: 2}}", '"speed_unit" is missing'),
        ("speed_unit: knots\nclasses: {auto: {intercept: 1, slope: 2}}", "line 1, speed_unit"),
        ("speed_unit: mph\nclasses: {}", "classes"),
        ("speed_unit: mph\nclasses: {autoo: {intercept: 1, slope: 2}}", 'Did you mean "auto"'),
        ("speed_unit: mph\nclasses: {auto: {intercept: 1, slop: 2}}", 'Did you mean "slope"'),
        ("speed_unit: mph\nclasses: {auto: {intercept: .nan, slope: 2}}", "classes.auto.intercept"),
        ("speed_unit: mph\nclasses: {auto: {intercept: 1e9, slope: 2}}", "out of range"),
        ("speed_unit: mph\nclasses: {auto: {intercept: 1, slope: 2, sigma: -1}}", "negative"),
        ("speed_unit: mph\nclasses: {auto: {intercept: 1, slope: 2, measured: [70, 20]}}", "lowest first"),
        ("speed_unit: mph\notherwise: tmn\nclasses: {auto: {intercept: 1, slope: 2}}", "line 2, otherwise"),
        ("speed_unit: mph\nclasses: {bus: {intercept: 1, slope: 2}}", "no curve for auto"),
    ],
)
def test_a_bad_file_is_explained(tmp_path, text, said):
    (tmp_path / "ours.yaml").write_text(text)
    with pytest.raises(InputError, match=said) as caught:
        load_emission_set(tmp_path / "ours.yaml").level("auto", 80)
    assert caught.value.file.endswith("ours.yaml")


def test_sets_cannot_fall_back_on_each_other_for_ever(tmp_path):
    (tmp_path / "emissions").mkdir()
    for name, other in ("ab", "ba"):
        text = f"speed_unit: mph\notherwise: {other}\nclasses: {{auto: {{intercept: 1, slope: 2}}}}"
        (tmp_path / "emissions" / f"{name}.yaml").write_text(text)
    with pytest.raises(InputError, match="fall back"):
        load_emission_set("a", Knowledge((tmp_path,)))


def test_a_misspelt_name_gets_the_nearest():
    with pytest.raises(InputError, match='Did you mean "colorado"'):
        load_emission_set("colarado")
