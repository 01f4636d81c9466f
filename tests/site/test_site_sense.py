"""A site that makes no physical sense gets no verdict, and a real one draws no warning."""

import json

import pytest

import china2
from china2.api import study_from_data
from tests.site.slips import SHAPES, SLIPS, TRAFFIC, homes, in_doubt, points, predicted, random_site, site, warnings


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_in_any_sound_site_is_named_or_cannot_matter(slip, seed):
    (rule, plant), data = SLIPS[slip], random_site(seed)
    plant(data)
    result = predicted(data)
    assert rule in warnings(result)
    assert in_doubt(result, rule) or result.verdict == predicted(random_site(seed)).verdict == "no_impact"
    assert all(each.build is None or each.build >= 0 for each in result.receptors)


@pytest.mark.parametrize("seed", range(15))
def test_a_sound_site_draws_no_warning(seed):
    assert warnings(predicted(random_site(seed))) == set()


@pytest.mark.parametrize("shape", SHAPES)
def test_nor_does_one_on_a_datum_taken_from_the_road(shape):
    assert warnings(predicted(site(shape, base=0, setback=200, rows=3))) == set()


@pytest.mark.parametrize("base", [0, 640])
def test_nor_do_homes_beside_a_viaduct(base):
    data = site(base=base, setback=60) | {"barriers": []}
    points("roadways", lambda x, y, z: (x, y, z + 45))(data)
    assert warnings(predicted(data)) == set()


def test_nor_do_the_balconies_of_a_tower():
    data = site(base=45)
    data["receptors"] += [{**data["receptors"][0], "id": f"F{up}", "height": up} for up in range(15, 250, 30)]
    assert warnings(predicted(data)) == set()


def test_a_terrain_line_confirms_a_ridge_under_the_line():
    data = site()
    points("barriers", lambda x, y, z: (x, y, z + 14))(data)
    assert in_doubt(predicted(data), "plan.unbuilt-line-raised")
    data["terrain"] = [{"id": "Berm", "points": data["barriers"][0]["points"]}]
    assert warnings(predicted(data)) == set()


@pytest.mark.parametrize("name", ["maple-street", "quarry-road", "birchwood-school"])
def test_the_examples_draw_no_warning(name):
    assert warnings(china2.predict(china2.load_example(name, model="fhwa-1978"))) == set()


@pytest.mark.parametrize("name", ["i16/neighbourhood.yaml", "gis", "tnm-tables/i10-inputs.xlsx"])
def test_real_files_are_not_in_doubt(shared_data, name):
    result = china2.predict(china2.load_study(shared_data / name, units="us", model="fhwa-1978"))
    assert [each.rule for each in result.findings if each.doubt] == []


def test_every_job_gives_the_same_headline(tmp_path):
    data = site(east=2e6, north=9e5)
    SLIPS["x and y swapped"][1](data)
    study = study_from_data(data)
    design, audit = china2.design(study, extras=china2.DesignOptions()), china2.audit(study, strict=True)
    report = china2.make_report(study, tmp_path / "page.html").result
    assert {design.summary, audit.summary, report.summary} == {china2.predict(study).summary}
    assert in_doubt(design, "plan.receptor-far-away")
    assert "miles from the nearest road" in design.summary
    assert (design.area, design.proof.status, audit.outcome) == (0, "none", "failed")
    assert "the site is in doubt" in china2.sensitivity(design).message
    assert "the site is in doubt" in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_a_doubt_that_cannot_change_the_verdict_is_only_a_warning():
    given = site()
    homes(lambda it: {"z": 5, "build": 60})(given)
    meter = site()
    meter["receptors"].append({"id": "M1", "x": 9e5, "y": 0, "z": 640, "measurement_site": True})
    assert (predicted(given).verdict, warnings(predicted(given))) == ("no_impact", {"plan.other-datum"})
    assert "plan.receptor-far-away" in warnings(predicted(meter))
    assert "12 dwellings are impacted" in predicted(meter).summary


@pytest.mark.parametrize(("below", "doubted"), [(1, True), (9, False)])
def test_a_road_with_no_traffic_matters_only_near_an_impact(below, doubted):
    data = site()
    data["roadways"][1]["traffic"] = {}
    data["calibration"] = 66 - below - max(each.build for each in predicted(data).receptors)
    result = predicted(data)
    assert warnings(result) == {"audit.no-traffic"}
    assert in_doubt(result, "audit.no-traffic") if doubted else result.verdict == "no_impact"


def test_a_level_below_zero_is_no_result():
    data = site() | {"calibration": -40}
    for road in data["roadways"]:
        road["traffic"] = {"auto": {"volume": 0.01, "speed": 30}}
    result = predicted(data)
    assert in_doubt(result, "plan.level-below-zero")
    assert {each.build for each in result.receptors} == {None}


def test_a_design_says_that_the_model_misses_a_measurement():
    data = site() | {"measurements": [{"receptor": "R1", "level": 55}]}
    assert warnings(china2.design(study_from_data(data), method="rules")) == {"audit.not-validated"}


@pytest.mark.parametrize(
    ("policy", "warned", "doubted"),
    [
        ({"max_height": 6}, True, True),
        ({"cost": {"max_area_per_benefited": 150}}, True, True),
        ({"cost": {"unit_cost": 320}}, True, True),
        ({"max_height": 20}, True, False),
        ({"max_height": "6 m"}, False, False),
        ({"units": "metric", "max_height": 6}, False, False),
    ],
)
def test_an_inline_policy_in_a_metric_study(policy, warned, doubted):
    data = site(setback=100) | {"units": "metric", "policy": {"extends": "typical", **policy}, "calibration": 8}
    result = predicted(data)
    assert ("plan.policy-units" in warnings(result), in_doubt(result, "plan.policy-units")) == (warned, doubted)


@pytest.mark.parametrize(
    ("crs", "units", "east", "north", "doubted"),
    [
        ("EPSG:26917", None, 500_000, 3_600_000, True),
        ("EPSG:32617", None, 700_000, 4_000_000, True),
        ("EPSG:26917", "us", 500_000, 3_600_000, True),
        ("EPSG:2240", "metric", 2_230_000, 1_370_000, True),
        ("EPSG:26917", "us", 1_640_420, 11_811_024, False),
        ("EPSG:2240", None, 2_230_000, 1_370_000, False),
    ],
)
def test_a_coordinate_system_in_another_unit(crs, units, east, north, doubted):
    pytest.importorskip("pyproj")
    data = site(east=east, north=north) | {"crs": crs, "units": units}
    data = {key: value for key, value in data.items() if value}
    assert in_doubt(predicted(data), "plan.crs-units") == doubted


@pytest.mark.parametrize(
    ("rule", "zone", "place", "more"),
    [
        (None, 26917, (500_000, 3_600_040, 310), {}),
        ("plan.ear-too-high", 26917, (500_000, 3_600_040, 310), {"HEIGHT": 311.5}),
        ("plan.receptor-far-away", 26918, (500_000, 3_600_040, 310), {}),
        ("plan.receptor-far-away", 4326, (32.54, -81.0, 310), {}),
        ("plan.no-data", 26917, (500_000, 3_600_040, -9999), {}),
        ("plan.other-datum", 26917, (500_000, 3_600_040, 4), {}),
    ],
)
def test_slips_in_gis_layers(tmp_path, rule, zone, place, more):
    pytest.importorskip("pyproj")

    def layer(name, code, kind, coordinates, properties):
        feature = {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}
        crs = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{code}"}}
        (tmp_path / name).write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": [feature]}))
        return tmp_path / name

    road = [[499_000, 3_600_000, 310], [501_000, 3_600_000, 310]]
    files = (
        layer(
            "a-roads.geojson",
            26917,
            "LineString",
            road,
            {"id": "Route 9", "autos": TRAFFIC["auto"]["volume"], "speed": 110},
        ),
        layer("receivers.geojson", zone, "Point", place, {"id": "R1", **more}),
    )
    result = china2.predict(china2.load_study(*files, units="metric", model="fhwa-1978"))
    assert in_doubt(result, rule) if rule else (result.counts.impacted, warnings(result)) == (1, set())
