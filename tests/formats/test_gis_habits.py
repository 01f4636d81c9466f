"""Ordinary GIS habits: names that hold other words, fields of trucks, single precision and MultiPoints."""

import numpy as np
import pytest

import china2
from china2.core.errors import InputError
from china2.formats.importing import open_files
from tests.formats.small_files import feature, geojson
from tests.formats.test_gis import write_layer

LINE = [[-85.31, 38.199], [-85.29, 38.199]]
HOME = feature("Point", [-85.3, 38.2], id="R1")
TRAFFIC = {"auto": 3000, "heavy_truck": 200, "speed": 60}


@pytest.fixture
def site(saved):
    """A study of one home and one line, in a layer of this name with these fields."""

    def read(name="roads", columns=None, **fields):
        files = [
            saved("homes.geojson", geojson(HOME)),
            saved(f"{name}.geojson", geojson(feature("LineString", LINE, **fields))),
        ]
        return open_files(files, units="us", columns=columns)

    return read


def volumes(study):
    return {vehicle: flow.volume for vehicle, flow in study.roadways[0].flows.items()}


@pytest.mark.parametrize(
    ("name", "label"),
    [("roads", "Bridge"), ("Ridge_Road", ""), ("Stonewall_Hwy", ""), ("WallStreet", ""), ("I75", "On retaining wall")],
)
def test_a_line_with_traffic_is_a_road_whatever_it_is_called(site, name, label):
    study = site(name, TYPE=label, **TRAFFIC)
    assert (volumes(study), study.terrain, study.barriers) == ({"auto": 3000, "heavy_truck": 200}, (), ())
    assert study.warnings == ()


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("noisewalls", "barriers"),
        ("RidgeRoadWall2", "barriers"),
        ("Cambridge_Rd", "roadways"),
        ("proposedroads", "roadways"),
        ("Top_of_Cut", "terrain"),
    ],
)
def test_names_match_by_whole_words(site, name, kind):
    study = site(name)
    assert [each for each in ("roadways", "barriers", "terrain") if getattr(study, each)] == [kind]


@pytest.mark.parametrize(
    ("fields", "expected", "warned"),
    [
        ({"cars": 3000, "trucks": 200}, {"auto": 3000, "heavy_truck": 200}, "trucks"),
        ({"Auto": 3000, "HvyPct": 6.25}, {"auto": 3000, "heavy_truck": 200}, None),
        ({"DHV": 2000, "MT_PCT": 0.5, "HT_PCT": "10%"}, {"auto": 1790, "medium_truck": 10, "heavy_truck": 200}, None),
        ({"VPH": 2000, "PCT_HT": 0.1}, {"auto": 1800, "heavy_truck": 200}, "PCT_HT"),
        ({"VPH": 2000, "Trucks": 300, "MT": 100}, {"auto": 1700, "medium_truck": 100, "heavy_truck": 200}, None),
        ({"auto": 3000, "HVY_TRK_VO": 200}, {"auto": 3000}, "--column heavy_truck=HVY_TRK_VO"),
        ({"auto": 3000, "Auto_2050": 4000}, {"auto": 3000}, "Auto_2050"),
        ({"auto": 3000, "ht": "N/A"}, {"auto": 3000}, "is blank"),
        ({"AADT": 40000}, {}, "a day's traffic"),
        (
            {"auto": 3000, "ht": 200, "AADT": 40000, "auto_ex": 9, "Shape_Leng": 7},
            {"auto": 3000, "heavy_truck": 200},
            None,
        ),
    ],
)
def test_traffic_fields_are_read_or_warned_of(site, fields, expected, warned):
    study = site(speed=60, **fields)
    assert volumes(study) == expected
    assert [warned in warning for warning in study.warnings] == ([True] if warned else [])


def test_a_choice_of_field_settles_the_warning(site):
    study = site(columns={"medium_truck": "trucks"}, cars=3000, trucks=200, speed=60)
    assert (volumes(study), study.warnings) == ({"auto": 3000, "medium_truck": 200}, ())
    with pytest.raises(InputError, match="more than all the traffic"):
        site(vph=100, ht=200, speed=60)


def test_a_warning_is_saved_and_shown_by_every_job(site, tmp_path):
    china2.write_study(site(auto=3000, semis=200, speed=60), tmp_path / "study.yaml")
    study = china2.load_study(tmp_path / "study.yaml")
    for job in (china2.predict, china2.audit):
        result = job(study)
        assert [each.level for each in result.findings if each.message.startswith('The field "semis"')] == ["warning"]
        assert result.verdict == "undecided"


def test_an_unread_column_of_a_linked_table_is_warned_of(saved):
    saved("homes.csv", "id,build,Families\nR1,70,4\n")
    study = china2.load_study(saved("study.yaml", "receptors: homes.csv\n"))
    assert [each.level for each in china2.predict(study).findings if "--column dwellings" in each.message] == [
        "warning"
    ]


def test_a_contour_takes_the_elevation_in_its_field(site):
    assert site("terrain", ELEV=312).terrain[0].points[0][2] == 312


def test_a_multipoint_shares_its_dwellings(saved):
    homes = feature("MultiPoint", [[-85.3 + n / 1e4, 38.2] for n in range(4)], id="Flats", DU=6, build=70)
    assert [each.dwellings for each in open_files([saved("homes.geojson", geojson(homes))]).receptors] == [1.5] * 4


def test_the_vertical_unit_of_a_coordinate_system_is_honored(tmp_path):
    homes = write_layer(tmp_path / "homes.shp", ["POINT Z (2200000 1400000 304.8)"], "EPSG:2240+5703", height=[5.0])
    (home,) = open_files([homes]).receptors
    assert (home.z, home.height) == (1000, 5)


@pytest.mark.parametrize("digits", [6, 7, 15])
@pytest.mark.parametrize("form", ["csv", "geojson"])
def test_single_precision_levels_meet_their_thresholds(saved, form, digits):
    levels = {"existing": 58.2, "build": 68.2, "with_barrier": 63.2}
    stored = {key: round(float(np.float32(level)), digits) for key, level in levels.items()}
    table = f"id,{','.join(stored)}\nR1,{','.join(map(str, stored.values()))}\n"
    text = table if form == "csv" else geojson(feature("Point", [-85.3, 38.2], id="R1", **stored))
    study = open_files([saved(f"homes.{form}", text)])
    assert {key: getattr(study.receptors[0], key) for key in levels} == levels
    assert china2.predict(study).receptors[0].benefited
