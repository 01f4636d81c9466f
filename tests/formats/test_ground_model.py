"""`elevations`: a GeoTIFF gives z to what has none, and the terrain along each path."""

import json

import numpy as np
import pytest

import china2
from china2 import InputError
from china2.acoustics.ground.triangulation import triangle_edges
from china2.api import study_from_data

rasterio = pytest.importorskip("rasterio")
pyproj = pytest.importorskip("pyproj")

EAST, NORTH, STATE_PLANE = 2_200_000, 1_400_000, "EPSG:2240"
TRAFFIC = {"auto": {"volume": 3000, "speed": 60}, "heavy_truck": {"volume": 200, "speed": 60}}


def ridge(x, y):
    """Level ground at 100 ft, with a ridge 12 ft high whose crest is 80 ft north of the road."""
    return 100 + np.interp(y, [50, 80, 110], [0, 12, 0]) + 0 * x


def slope(x, y):
    return 100 + 0.01 * x + 0.05 * y


def write_dem(path, ground, crs=STATE_PLANE, east=EAST, nodata=None, unit=None):
    """Samples every 10 ft, from -1,100 to 1,100 ft in x and from -100 to 400 ft in y."""
    x, y = np.meshgrid(np.arange(-1100.0, 1101, 10), np.arange(400.0, -101, -10))
    corner = rasterio.Affine(10, 0, east - 1105, 0, -10, NORTH + 405)
    shape = {"height": x.shape[0], "width": x.shape[1], "count": 1, "dtype": "float32"}
    with rasterio.open(path, "w", driver="GTiff", crs=crs, transform=corner, nodata=nodata, **shape) as file:
        file.write(ground(x, y).astype("float32"), 1)
        file.units = (unit,)
    return str(path)


def line(y, *z, xs=(-1000, 1000)):
    return [[EAST + x, NORTH + y, *z] for x in xs]


def site(**keys):
    roadways = [{"id": "I-1", "width": 24, "points": line(0), "traffic": TRAFFIC}]
    receptors = [{"id": "R1", "x": EAST + 33, "y": NORTH + 204}]
    return study_from_data({"crs": STATE_PLANE, "roadways": roadways, "receptors": receptors} | keys)


def test_only_what_has_no_z_gets_one_and_a_written_study_keeps_them(tmp_path):
    receptors = [{"id": "R1", "x": EAST + 33, "y": NORTH + 204}, {"id": "R2", "x": EAST, "y": NORTH + 300, "z": 0}]
    wall = {"id": "W", "points": [[EAST, NORTH + 40], [EAST + 100, NORTH + 40, 0]]}
    study = site(elevations=write_dem(tmp_path / "dem.tif", slope), receptors=receptors, barriers=[wall])
    assert [each.z for each in study.receptors] == pytest.approx([110.53, 0])
    assert [point[2] for point in (*study.barriers[0].points, *study.roadways[0].points)] == [102, 0, 90, 110]
    assert "R2 is up to 115 ft from the ground" in study.warnings[0]
    china2.write_study(study, tmp_path / "again.yaml")
    again = china2.load_study(tmp_path / "again.yaml")
    assert (again.receptors, again.barriers, again.warnings) == (study.receptors, study.barriers, study.warnings)


@pytest.mark.parametrize("model", ["spectral", "fhwa-1978"])
def test_a_ridge_shields_as_the_same_ridge_drawn_by_hand_does(tmp_path, model):
    road = [{"id": "I-1", "width": 24, "points": line(0, 100), "traffic": TRAFFIC}]
    flat = {"model": model, "roadways": road, "receptors": [{"id": "R1", "x": EAST + 33, "y": NORTH + 204, "z": 100}]}
    terrain = [{"id": f"T{y}", "points": line(y, z, xs=(-1100, 1100))} for y, z in ((50, 100), (80, 112), (110, 100))]
    studies = [
        site(**flat),
        site(model=model, elevations=write_dem(tmp_path / "level.tif", lambda x, y: 100 + 0 * x)),
        site(**flat, terrain=terrain),
        site(model=model, elevations=write_dem(tmp_path / "ridge.tif", ridge)),
    ]
    open_ground, level, drawn, sampled = (china2.predict(each).receptors[0].build for each in studies)
    assert level == pytest.approx(open_ground, abs=0.05)
    assert sampled == pytest.approx(drawn, abs=0.3)
    assert sampled < open_ground - 4


def test_a_road_follows_a_hill_and_a_bridge_spans_a_valley(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: np.interp(x, [-600, -500, -400, 0, 400], [50, 70, 50, 10, 50]))
    road = {"id": "I-1", "points": line(0, xs=(-1000, -400, 0, 400)), "bridges": [2, 3], "traffic": TRAFFIC}
    (read,) = site(elevations=dem, roadways=[road]).roadways
    assert max(z for _, _, z in read.points) == pytest.approx(70, abs=1.7)
    assert [read.points[number][2] for number in read.bridges] == [50, 50]


def test_a_model_in_degrees_and_meters_is_converted(tmp_path):
    west, north = pyproj.Transformer.from_crs(STATE_PLANE, 4269, always_xy=True).transform(EAST - 1500, NORTH + 1500)
    shape = {"height": 100, "width": 120, "count": 1, "dtype": "float32", "crs": "EPSG:4269"}
    corner = rasterio.Affine(1e-4, 0, west, 0, -1e-4, north)
    with rasterio.open(tmp_path / "dem.tif", "w", driver="GTiff", transform=corner, **shape) as file:
        file.write(np.full((1, 100, 120), 30.48, dtype="float32"))
    assumed = site(elevations=str(tmp_path / "dem.tif"))
    assert assumed.receptors[0].z == 100
    assert "taken as meters" in assumed.warnings[0]
    stated = site(elevations={"file": str(tmp_path / "dem.tif"), "units": "us"})
    assert (stated.receptors[0].z, stated.warnings) == (30.48, ())
    with pytest.raises(InputError, match="map in degrees"):
        site(elevations=str(tmp_path / "dem.tif"), crs=None)


def test_the_files_own_unit_is_heeded(tmp_path):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: 30.48 + 0 * x, unit="metre")
    assert site(elevations=dem).receptors[0].z == 100


@pytest.mark.parametrize("declared", [-9999, None])
def test_no_data_is_never_an_elevation(tmp_path, declared):
    dem = write_dem(tmp_path / "dem.tif", lambda x, y: np.where(np.hypot(x, y - 200) < 60, -9999, 100), nodata=declared)
    with pytest.raises(InputError, match=r'"R1" has no z, and the ground model dem.tif has no data at x 2,200,033'):
        site(elevations=dem)
    behind = [{"id": "R1", "x": EAST, "y": NORTH + 350}]
    whole = write_dem(tmp_path / "whole.tif", lambda x, y: 100 + 0 * x)
    holed, level = (china2.predict(site(elevations=each, receptors=behind)).receptors[0].build for each in (dem, whole))
    assert holed == pytest.approx(level, abs=0.05)


def test_bad_ground_models_get_clear_errors(tmp_path):
    with pytest.raises(InputError, match=r"misses the site: .* covers x 2,248,900 to 2,251,100 .* at x 2,200,033"):
        site(elevations=write_dem(tmp_path / "far.tif", slope, east=EAST + 50_000))
    with pytest.raises(InputError, match=r'"Long" has no z, and the ground model dem.tif does not reach'):
        site(
            elevations=write_dem(tmp_path / "dem.tif", slope), roadways=[{"id": "Long", "points": line(0, xs=(0, 5e3))}]
        )
    (tmp_path / "text.tif").write_text("elevations")
    with pytest.raises(InputError, match="not a GeoTIFF"):
        site(elevations=str(tmp_path / "text.tif"))
    with pytest.raises(InputError, match="no such file"):
        site(elevations=str(tmp_path / "none.tif"))


def test_flat_gis_layers_are_put_on_the_ground(tmp_path):
    shapes = [("Point", [EAST + 33, NORTH + 204], {"id": "R1"}), ("LineString", line(0), {"auto": 900, "speed": 50})]
    features = [{"type": "Feature", "geometry": {"type": a, "coordinates": b}, "properties": c} for a, b, c in shapes]
    layer = {"type": "FeatureCollection", "crs": {"properties": {"name": STATE_PLANE}}, "features": features}
    (tmp_path / "site.geojson").write_text(json.dumps(layer))
    study = china2.load_study(tmp_path / "site.geojson", elevations=write_dem(tmp_path / "dem.tif", slope))
    assert (study.receptors[0].z, study.roadways[0].points[0][2]) == (110.53, 90)


def test_the_triangles_keep_within_the_tolerance_of_every_sample():
    rows, columns = np.indices((40, 50))
    samples = 4 * np.sin(columns / 7) * np.cos(rows / 5) + np.random.default_rng(1).normal(0, 0.05, rows.shape)
    edges = triangle_edges(samples, 0.3)
    corners = np.unique(edges.reshape(-1, 3), axis=0)
    assert len(corners) < samples.size / 4
    for row in range(40):  # the profile along each row, as a path would see it
        (x0, y0, z0), (x1, y1, z1) = edges[(edges[:, 0, 1] <= row) & (edges[:, 1, 1] >= row)].transpose(1, 2, 0)
        share = (row - y0) / np.where(y1 == y0, np.inf, y1 - y0)
        x, z = x0 + share * (x1 - x0), z0 + share * (z1 - z0)
        assert np.interp(columns[0], np.sort(x), z[x.argsort()]) == pytest.approx(samples[row], abs=0.3001)
