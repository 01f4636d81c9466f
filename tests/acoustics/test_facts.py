"""From a study to the findings of topic `acoustics`."""

import pytest

from china2.core.knowledge import BUILT_IN
from china2.formats.native.study_reader import study_from_data
from china2.judging.cautions import acoustic_facts
from china2.judging.findings import findings_of
from tests.acoustics.made_sites import MIXED, in_feet, line, road, site

TRUCKS = {"heavy_truck": {"volume": 100, "speed": 60}}


def findings(data):
    return findings_of(BUILT_IN.reasoner("acoustics").run(acoustic_facts(study_from_data(data)), ask_user=False))


def climbing(percent):
    return [road(TRUCKS, points=[[-500, 0, -5 * percent], [500, 0, 5 * percent]], grade=True)]


@pytest.mark.parametrize(
    ("keys", "rules"),
    [
        ({}, []),
        ({"emissions": "fhwa-1977"}, ["faster-than-measured"]),
        ({"emissions": "ontario", "roadways": [road({"auto": {"volume": 9, "speed": 39}})]}, ["slower-than-measured"]),
        ({"emissions": "ontario", "roadways": [road({"auto": {"volume": 9, "speed": 130}})]}, []),
        ({"emissions": "ontario", "roadways": [road(TRUCKS | {"bus": {"volume": 0, "speed": 5}})]}, []),
        ({"emissions": "ontario", "roadways": [road({"bus": {"volume": 9, "speed": 80}})]}, ["class-stands-in"]),
        ({"emissions": "ontario", "roadways": [road(pavement="pcc")]}, ["pavement-ignored"]),
        ({"roadways": [road(pavement="pcc")]}, []),
        ({"emissions": "california", "roadways": climbing(8)}, ["grade-off-curve"]),
        ({"emissions": "california", "roadways": climbing(7)}, []),
        ({"roadways": climbing(-4)}, ["grade-only-descends"]),
        ({"building_rows": [line("B", 20, height=5, cover=0.3)]}, ["row-too-open"]),
        ({"roadways": [line("far", -200, traffic=TRUCKS)]}, ["far-from-road"]),
        ({"roadways": [road(z=6)]}, ["pavement-edge"]),
        ({"barriers": [line("W", 10), line("V", 20)]}, ["second-edge"]),
        ({"barriers": [line("W", 10, xs=(-50, 0)), line("V", 10, xs=(0, 50))]}, []),
        ({"barriers": [line("W", 10), line("V", -10)]}, []),
        ({"calibration": 1}, ["calibrated"]),
    ],
)
def test_what_is_said_in_either_units(keys, rules):
    for data in site((0, 30), **keys), in_feet(site((0, 30), **keys)):
        assert [finding.rule.removeprefix("acoustics.") for finding in findings(data)] == rules


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"model": "spectral"}, "road has no width, so 7.32 m of pavement is assumed"),
        ({"model": "spectral", "roadways": [climbing(2)[0] | {"grade": False, "width": 7}]}, "road climbs 2.0%"),
        ({"ground": "field_grass"}, "does not use the study's type of ground, which it takes as soft"),
        ({"tree_zones": [{"id": "T", "height": 9, "points": [[0, 9], [9, 9], [9, 20]]}]}, "study's tree zones"),
    ],
)
def test_what_a_model_assumes_or_ignores_is_said(keys, said):
    (finding,) = findings(site((0, 30), **keys))
    assert said in finding.message


def test_many_fast_roadways_make_one_finding():
    traffic = {vehicle: flow | {"speed": 140} for vehicle, flow in MIXED.items()}
    (finding,) = findings(site((0, 30), emissions="ontario", roadways=[road(traffic, id=name) for name in "ABC"]))
    assert "autos, medium trucks and heavy trucks run at 140 km/h, outside the 40 to 130 km/h" in finding.message


def test_nothing_is_said_of_a_model_that_gives_no_level():
    assert not findings(site(emissions="fhwa-1977", receptors=[{"id": "R1", "x": 0, "y": 900, "build": 70}]))
