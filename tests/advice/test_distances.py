"""Distances and contours for local officials."""

import json

import ezdxf
import jsonschema
import pytest
from typer.testing import CliRunner

import china2
from china2 import InputError, api
from china2.cli.main import app

ROAD = {"id": "I-1", "width": 40, "points": [[-9000, 0], [9000, 0]], "traffic": {"auto": {"volume": 5000, "speed": 65}}}
PLACES = [{"id": "Lot", "x": 0, "y": 200, "category": "G"}, {"id": "R1", "x": 50, "y": -150}]


def site(receptors=PLACES, **keys):
    return api.study_from_data({"roadways": [ROAD], "receptors": receptors, **keys})


def test_an_impact_ends_at_each_distance_and_the_contours_agree():
    (found,) = china2.distances(site(), contours=True).areas
    assert [(it.through, it.side, it.level) for it in found.distances[1::3]] == [
        ("Lot", "north", 66),
        ("R1", "south", 66),
    ]
    reach = found.distances[1].distance
    homes = [{"id": f"H{at}", "x": 0, "y": 20 + reach + at} for at in (-2, 0)]
    assert [each.impacted for each in china2.predict(site(homes)).receptors] == [True, False]
    offsets = [abs(y) for line in found.contours[1].lines for _, y in line]
    assert (min(offsets), max(offsets)) == pytest.approx((20 + reach, 20 + reach), abs=3)


def test_given_levels_move_the_distances_and_have_no_contours(tmp_path):
    own = china2.predict(site()).receptors[0].build
    louder = site([PLACES[0] | {"build": own + 3}])
    (usual,), (found,) = china2.distances(site()).areas, china2.distances(louder, contours=True).areas
    # A long road over soft ground loses 4.5 dB with each doubling.
    assert (found.distances[1].distance + 20) / (usual.distances[1].distance + 20) == pytest.approx(
        2 ** (3 / 4.5), 0.02
    )
    with pytest.raises(InputError, match="no contours"):
        china2.distances(louder, out=tmp_path / "lines.dxf")
    with pytest.raises(InputError, match="needs a roadway"):
        china2.distances(api.study_from_data({"receptors": [{"id": "R1", "build": 70}]}))


def test_the_command_gives_a_projects_areas_as_json_and_as_a_drawing(tmp_path):
    receptors = [each | {"area": name} for each, name in zip(PLACES, "AB", strict=True)]
    scenarios = [{"id": "Alt 1"}, {"id": "Alt 2", "traffic_factor": 2}]
    (file := tmp_path / "project.yaml").write_text(
        json.dumps({"roadways": [ROAD], "receptors": receptors, "scenarios": scenarios})
    )
    out = tmp_path / "lines.dxf"
    printed = json.loads(CliRunner().invoke(app, ["distances", str(file), "--area=A", f"--out={out}", "--json"]).stdout)
    jsonschema.validate(printed, api.schema("distances"))
    first, second = printed["areas"]
    assert (second["scenario"], second["area"]) == ("Alt 2", "A")
    assert first["distances"][1]["distance"] == china2.distances(site()).areas[0].distances[1].distance
    assert second["distances"][1]["distance"] > first["distances"][1]["distance"]
    assert len(ezdxf.readfile(out).modelspace().query("LWPOLYLINE[layer=='NOISE-ALT_2-CONTOUR-66']")) == 2
