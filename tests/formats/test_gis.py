"""GIS layers. At 45° north, 0.001° is 111.132 m of latitude and 78.847 m of longitude on the WGS 84 ellipsoid."""

import json
import math
import sqlite3
import warnings
from contextlib import closing

import numpy as np
import pytest

from china2.core.errors import InputError
from china2.formats.importing import open_files
from tests.formats.small_files import SITE_IN_DEGREES, STAMINA, feature, geojson

pyogrio, shapely = pytest.importorskip("pyogrio"), pytest.importorskip("shapely")
pytest.importorskip("pyproj")


def write_layer(path, shapes, crs, layer=None, **fields):
    geometry = shapely.from_wkt(shapes)
    kind = geometry[0].geom_type + " Z" * geometry[0].has_z
    columns = [np.array(values, dtype=object if isinstance(values[0], str) else None) for values in fields.values()]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        pyogrio.raw.write(
            path, shapely.to_wkb(geometry), columns, list(fields), crs=crs, geometry_type=kind, layer=layer
        )
    return path


def mercator(longitude, latitude):
    radius = 6378137
    return radius * math.radians(longitude), radius * math.log(math.tan(math.radians(45 + latitude / 2)))


def apart(first, second):
    return math.dist((first.x, first.y), (second.x, second.y))


def test_degrees_become_ground_distances(saved):
    study = open_files([saved("site.txt", SITE_IN_DEGREES)])
    north, east = study.receptors
    assert (study.units, north.dwellings, study.roadways[0].traffic["auto"].speed) == ("us", 2, 60)
    assert apart(north, east) * 0.3048 == pytest.approx(78.847, abs=0.01)
    assert (north.y - study.roadways[0].points[0][1]) * 0.3048 == pytest.approx(111.132, abs=0.1)


def test_layers_in_different_systems_share_one_frame(saved, tmp_path):
    homes = write_layer(
        tmp_path / "homes.shp", ["POINT ({} {})".format(*mercator(-84, 45.002))], "EPSG:3857", ID=["Far"]
    )
    receptors = open_files([saved("homes.geojson", SITE_IN_DEGREES), homes], units="metric").receptors
    assert apart(receptors[0], receptors[2]) == pytest.approx(111.132, abs=0.01)


def test_state_plane_feet_are_kept_as_they_are(tmp_path):
    path = tmp_path / "site.gpkg"
    write_layer(path, ["POINT Z (2200000 1400100 905)"], "EPSG:2240", "receivers", Name=["R1"], DUs=[3])
    line = "LINESTRING Z (2199000 {0} 900, 2201000 {0} 902)".format
    write_layer(path, [line(1400000)], "EPSG:2240", "roads", name=["I-75"], auto_bld=[900], auto_ex=[5], speed=[55])
    write_layer(path, [line(1400010)], "EPSG:2240", "existing_roads", name=["Old"], auto_ex=[700], speed=[55])
    write_layer(path, [line(1400050)], "EPSG:2240", "walls", name=["W1"], height_m=[3.048])
    write_layer(path, ["POLYGON ((0 0, 9 0, 9 9, 0 0))"], "EPSG:2240", "trees", name=["Grove"])
    study = open_files([path])
    (receptor,), (road,) = study.receptors, study.roadways
    assert (study.crs, study.units, study.heights) == ("EPSG:2240", "us", {"W1": (10,)})
    assert (receptor.x, receptor.y, receptor.z, receptor.dwellings) == (2200000, 1400100, 905, 3)
    assert (road.id, road.traffic["auto"].volume) == ("I-75", 900)
    assert all(name in " ".join(study.notes) for name in ('"trees"', '"existing_roads"'))


def test_heights_on_a_metric_map_need_their_units(tmp_path):
    write_layer(tmp_path / "a.shp", ["POINT Z (500000 4000000 30.48)"], "EPSG:32616", name=["R1"], height=[5])
    for file in list(tmp_path.iterdir()):
        file.rename(file.with_stem("a!b"))  # GDAL would take this name for a file inside an archive
    path = tmp_path / "a!b.shp"
    with pytest.raises(InputError, match="--units us"):
        open_files([path])
    (receptor,) = open_files([path], units="us", z_units="metric").receptors
    assert (receptor.x, receptor.z, receptor.height) == pytest.approx((500000 / 0.3048, 100, 5))


def test_a_layer_without_a_system_asks_for_one(tmp_path):
    path = write_layer(tmp_path / "homes.shp", ["POINT (10 20)"], None, name=["R1"])
    with pytest.raises(InputError, match="--crs"):
        open_files([path], units="us")
    study = open_files([tmp_path], units="us", crs="LOCAL")
    assert (study.receptors[0].x, study.crs) == (10, None)


def test_plain_coordinates_are_not_laid_over_a_reprojected_layer(saved):
    with pytest.raises(InputError, match="cannot be aligned"):
        open_files([saved("site.geojson", SITE_IN_DEGREES), saved("oak.dat", STAMINA)], units="us")


def test_a_field_is_chosen_by_name(saved):
    path = saved("site.geojson", SITE_IN_DEGREES.replace('"auto"', '"DHV2045"'))
    assert open_files([path], columns={"auto": "dhv2045"}).roadways[0].traffic["auto"].volume == 2000
    with pytest.raises(InputError, match='Did you mean "DHV2045"'):
        open_files([path], columns={"auto": "dhv2044"})


def test_geojson_goes_back_to_the_same_place(saved, tmp_path, china2_command):
    china2_command("convert", saved("site.geojson", SITE_IN_DEGREES), "--out", tmp_path / "site.yaml")
    china2_command("convert", tmp_path / "site.yaml", "--out", tmp_path / "out.geojson")
    north = json.loads((tmp_path / "out.geojson").read_text())["features"][0]
    assert north["geometry"]["coordinates"] == pytest.approx([-84, 45.001, 0], abs=1e-8)
    assert 50 < north["properties"]["build"] < 70


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (geojson(feature("Point", [2200000, 1400000], name="R1")), "outside their system"),
        (geojson(feature("Point", ["a", 1], name="R1")), "finite numbers"),
        (geojson(feature("Point", [1, 1]), crs={"type": "link", "properties": {"href": "a.prj"}}), "names no coord"),
        (SITE_IN_DEGREES[:-9], "not valid GeoJSON"),
        ('{"type": "FeatureCollection", "features": ' + "[" * 200_000, "nested too deeply"),
        (SITE_IN_DEGREES.replace("2000", '"many"'), '"many" in the field auto'),
    ],
    ids=lambda text: text[:20],
)
def test_faulty_geojson_is_refused_with_its_cause(saved, text, message):
    with pytest.raises(InputError, match=message):
        open_files([saved("site.geojson", text)])


def test_a_shapefile_needs_its_other_files(tmp_path):
    path = write_layer(tmp_path / "homes.shp", ["POINT (10 20)"], "EPSG:4326", name=["R1"])
    assert len(open_files(sorted(tmp_path.iterdir())).receptors) == 1
    path.with_suffix(".dbf").unlink()
    with pytest.raises(InputError, match=r"homes\.dbf is missing"):
        open_files([path])


def test_a_file_that_points_to_another_is_not_followed(saved):
    target = saved("site.geojson", SITE_IN_DEGREES)
    layer = f"<OGRVRTLayer name='site'><SrcDataSource>{target}</SrcDataSource></OGRVRTLayer>"
    with pytest.raises(InputError, match="XML"):
        open_files([saved("homes.shp", f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>")])
    with pytest.raises(InputError, match="no such file"):
        open_files([f"/vsisubfile/0,{target}"])


def test_a_view_in_a_geopackage_is_not_run(tmp_path):
    path = write_layer(tmp_path / "site.gpkg", ["POINT (10 20)"], "EPSG:4326", "homes", name=["R1"])
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("CREATE VIEW more_homes AS SELECT fid, geom, 'R2' AS name FROM homes")
        database.execute("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('more_homes', 'features')")
    study = open_files([path])
    assert [each.id for each in study.receptors] == ["R1"]
    assert "is a view" in " ".join(study.notes)


def test_the_sample_layers(shared_data):
    study = open_files([shared_data / "gis"], units="us", z_units="metric")
    first, second = study.receptors[:2]
    assert [each.height for each in study.receptors] == [5, 5, 5, 5, 15, 0]
    assert {(each.category, each.dwellings) for each in study.receptors} == {("B", 0)}
    assert first.z * 0.3048 == pytest.approx(286.5, abs=1e-3)
    assert [len(line.points) for line in (*study.roadways, *study.barriers)] == [4, 4]
    on_the_map = math.dist((-9393435.43, 4016959.298), (-9393345.946, 4016914.507))
    shrinking = 1 / math.cosh(4016937 / 6378137)
    assert apart(first, second) * 0.3048 == pytest.approx(on_the_map * shrinking, rel=0.003)
