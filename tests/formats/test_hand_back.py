"""A design handed back as DXF, GIS layers, a schedule and TNM's tables."""

import csv

import ezdxf
import pytest

import china2
from china2 import InputError
from china2.api import study_from_data

X, Y = 2_200_000, 1_400_000
ODD = "=Café %%d ^J 50%"
TOP = [(0, 50, 110), (100, 50, 112), (200, 50, 111), (200, 50, 115), (300, 50, 118)]
"""Ground at 100, 102, 101 and 104 ft, under panels of 10, 10 and 14 ft."""


def site(wall=None, **keys):
    traffic = {"auto": {"volume": 3000, "speed": 60}, "heavy_truck": {"volume": 200, "speed": 55}}
    line = [[X + 100 * at, Y + 50, z] for at, z in enumerate((100, 102, 101, 104, 104))]
    barrier = {"id": "W1", "points": line, "heights": [10, 10, 14, 0], "start_station": "120+00", "unit_cost": 30}
    data = {
        "crs": "EPSG:2240",
        "roadways": [{"id": "I-1", "width": 24, "points": [[X - 900, Y, 100], [X + 900, Y, 100]], "traffic": traffic}],
        "receptors": [
            {"id": ODD, "x": X + 100, "y": Y + 110, "z": 101, "dwellings": 3, "existing": 61},
            {"id": "007", "x": X + 200, "y": Y + 200, "z": 102, "category": "E"},
        ],
        "barriers": [barrier | (wall or {})],
        "terrain": [{"id": "T", "points": [[X, Y + 300, 105], [X + 300, Y + 300, 106]]}],
    }
    return study_from_data(data | keys)


def local(points):
    return [(x - X, y - Y, z) for x, y, z in points]


def test_the_drawing_has_the_top_of_wall_in_3d_and_text_as_typed(tmp_path):
    done = china2.convert(site(), tmp_path / "wall.dxf")
    drawing = ezdxf.readfile(tmp_path / "wall.dxf")
    (top,) = drawing.modelspace().query("POLYLINE[layer=='NOISE-WALL-TOP']")
    assert local(top.points()) == TOP
    assert len(drawing.modelspace().query("3DFACE")) == 3
    texts = {each.dxf.text for each in drawing.modelspace().query("TEXT")}
    assert {"=Café %%%%%%d ^ J 50%%%", "007", "W1  120+00 to 123+00", "14 ft"} <= texts
    assert (drawing.units, drawing.audit().errors) == (ezdxf.units.FT, [])
    assert "not been tried" in done.output_notes[0]


def test_a_stepped_top_is_level_and_counts_its_berm(tmp_path):
    china2.convert(site({"top": "stepped", "berm": 2, "heights": [11, 10.5, 0, 0]}), tmp_path / "wall.dxf")
    (top,) = ezdxf.readfile(tmp_path / "wall.dxf").modelspace().query("POLYLINE[layer=='NOISE-WALL-TOP']")
    assert local(top.points()) == [(0, 50, 114), (100, 50, 114), (200, 50, 114)]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_gis_layers_are_on_the_map_and_read_back(tmp_path, suffix):
    pyogrio, shapely = pytest.importorskip("pyogrio"), pytest.importorskip("shapely")
    done = china2.convert(site(), tmp_path / f"wall{suffix}")
    source = (tmp_path / "wall.gpkg", "top_of_wall") if suffix == ".gpkg" else (tmp_path / "wall-top_of_wall.shp", 0)
    meta, _, (shape,), _ = pyogrio.raw.read(source[0], layer=source[1])
    assert (meta["crs"], local(shapely.from_wkb(shape).coords)) == ("EPSG:2240", TOP)
    back = china2.load_study(*done.written)
    assert [(each.id, each.dwellings) for each in back.receptors] == [(ODD, 3), ("007", 1)]
    assert [(each.points, each.heights) for each in back.barriers] == [(site().barriers[0].points, (10, 10, 14, 0))]
    assert back.roadways[0].traffic == site().roadways[0].traffic


def test_feet_on_a_map_in_meters_are_written_in_meters(tmp_path):
    pyogrio, shapely = pytest.importorskip("pyogrio"), pytest.importorskip("shapely")
    china2.convert(site(crs="EPSG:26916"), tmp_path / "wall.gpkg")
    start = shapely.from_wkb(pyogrio.raw.read(tmp_path / "wall.gpkg", layer="top_of_wall")[2][0]).coords[0]
    assert start == pytest.approx((X * 0.3048, (Y + 50) * 0.3048, 110), abs=1e-3)


@pytest.mark.parametrize("units", ["us", "metric"])
@pytest.mark.parametrize(("to", "name"), [("tnm", "run.xlsx"), ("tnm3", "run.csv")])
def test_tnm_tables_read_back_to_the_same_wall_and_levels(tmp_path, to, name, units):
    study = site({"options": [0, 10, 12, 14]}, units=units)
    done = china2.convert(study, tmp_path / name, to=to)
    back = china2.load_study(*done.written, units=units, model="fhwa-1978")
    assert (back.heights, back.proposed[0].points) == (study.heights, study.proposed[0].points)
    assert (back.roadways, back.terrain) == (study.roadways, study.terrain)
    assert china2.predict(back).receptors == china2.predict(study).receptors
    assert "not been tried in TNM" in done.output_notes[0]


def test_a_project_is_scheduled_by_alternative_area_and_station(tmp_path):
    receptors = [{"id": "R1", "x": X + 100, "y": Y + 110, "z": 101, "area": "A"}]
    scenarios = [{"id": "Alt 1"}, {"id": "Alt/2", "traffic_factor": 1.2}]
    project = site({"area": "A"}, receptors=receptors, scenarios=scenarios)
    china2.convert(project, tmp_path / "panels.csv")
    rows = list(csv.DictReader((tmp_path / "panels.csv").read_text().splitlines()))
    assert [rows[6][key] for key in ("Scenario", "NSA", "From station", "To station", "Cost ($)")] == [
        *("Alt/2", "A", "122+00", "123+00", "42000.0")
    ]
    china2.convert(project, tmp_path / "all.dxf")
    layers = ezdxf.readfile(tmp_path / "all.dxf").layers
    assert "NOISE-ALT_1-WALL-TOP" in layers and "NOISE-ALT_2-WALL-TOP" in layers
    with pytest.raises(InputError, match="--scenario"):
        china2.convert(project, tmp_path / "run.xlsx", to="tnm")
