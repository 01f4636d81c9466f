"""Aerial photographs under the maps."""

import numpy as np
import pytest

from china2 import InputError, ReportOptions, api, make_report
from tests.report.studies import opened, site

rasterio = pytest.importorskip("rasterio")
RED, BLUE = [200, 0, 0, 255], [0, 0, 200, 255]


def photograph(path, west, north, size, crs=None):
    """A square that is red in its northwest quarter, and otherwise blue."""
    pixels = np.zeros((3, 40, 40), dtype=np.uint8)
    pixels[2] = 200
    pixels[:, :20, :20] = np.reshape(RED[:3], (3, 1, 1))
    grid = rasterio.Affine(size / 40, 0, west, 0, -size / 40, north)
    with rasterio.open(path, "w", "GTiff", 40, 40, 3, crs, grid, "uint8") as file:
        file.write(pixels)
    return path


def test_it_lies_where_its_coordinates_say_and_is_clear_elsewhere(tmp_path):
    path = photograph(tmp_path / "a.tif", -400, 400, 800)
    seen = api.read_aerial(path, opened(tmp_path, site()), (-400, -400, 1200, 400), 8)
    assert [seen[0, 0].tolist(), seen[3, 0].tolist(), seen[0, 3].tolist()] == [RED, BLUE, BLUE]
    assert not seen[:, 4:, 3].any()


def test_a_photograph_in_degrees_is_projected_to_a_study_in_feet(tmp_path):
    # On the equator, 81 degrees west is 500,000 m east in UTM zone 17.
    path = photograph(tmp_path / "a.tif", -81.01, 0.01, 0.02, "EPSG:4326")
    study, east = opened(tmp_path, site()).replace(crs="EPSG:32617"), 500_000 / 0.3048
    seen = api.read_aerial(path, study, (east - 2000, -2000, east + 2000, 2000), 8)
    assert [seen[1, 1].tolist(), seen[6, 1].tolist(), seen[1, 6].tolist()] == [RED, BLUE, BLUE]


def test_the_plan_holds_it_and_names_it(tmp_path):
    options = ReportOptions(pictures=("plan",), aerial=photograph(tmp_path / "a.tif", -900, 900, 1800))
    drawn = make_report(opened(tmp_path, site()), tmp_path / "r.svg", options=options, time_limit=0).file.read_text()
    assert "data:image/png" in drawn
    assert "a.tif" in drawn


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda path: photograph(path, 50_000, 50_000, 100), "does not reach any receptor"),
        (lambda path: path.write_text('<VRTDataset rasterXSize="1" rasterYSize="1"/>'), "cannot be read as an aerial"),
        (lambda path: None, "no such file"),
    ],
)
def test_one_that_cannot_be_used_is_refused(tmp_path, make, cause):
    make(tmp_path / "a.tif")
    with pytest.raises(InputError, match=cause):
        make_report(opened(tmp_path, site()), tmp_path / "r.docx", options=ReportOptions(aerial=tmp_path / "a.tif"))
