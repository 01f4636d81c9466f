"""A study that is written reads back the same, from any folder."""

import numpy as np
import pytest
import yaml
from hypothesis import example, given
from hypothesis import strategies as st

from china2.formats.native.study_reader import read_study, study_from_data
from china2.formats.native.study_writer import study_to_data, write_study
from china2.study.model import GivenBarrier, GivenContributions

LINE = [[0, 0, 0], [100.125, 1e-7, 1 / 3]]
EVERYTHING = {
    "name": "Rue: Émile #2",
    "units": "metric",
    "crs": "EPSG:32617",
    "policy": {"approach": 2, "cost": {"max_cost_per_benefited": 40000, "unit_cost": 25}},
    "ground": "hard",
    "background": 45,
    "calibration": -1.5,
    "homes_predate_road": False,
    "notes": ["One, two", "Line\nbreak"],
    "roadways": [{"id": "01", "points": LINE, "grade": True, "traffic": {"bus": {"volume": 0.1 + 0.2, "speed": 50}}}],
    "receptors": [
        {"id": "NO", "x": 1, "y": 2, "height": 4, "first_row": False, "claims": {"impacted": True}},
        {"id": "R2", "build": "N/A", "land_use": "N/A park", "dwellings": 0},
    ],
    "barriers": [{"id": "W", "kind": "berm", "points": LINE, "height": 3, "options": [2, 3], "max_step": 0}],
    "terrain": [{"id": "T", "points": LINE}],
    "building_rows": [{"id": "B", "points": LINE, "height": 6, "cover": 0.5}],
    "features": [{"kind": "airport"}],
    "ballots": [{"receptor": "NO", "in_favour": False}],
    "measurements": [{"receptor": "R2", "level": 60}],
    "claims": {"cost": 1000, "verdict": "recommended"},
}


def test_every_key_survives(tmp_path):
    study = study_from_data(EVERYTHING)
    write_study(study, tmp_path / "out.yaml")
    assert read_study(tmp_path / "out.yaml").model_dump() == study.model_dump()
    assert study_from_data(study_to_data(study)).model_dump() == study.model_dump()
    assert yaml.safe_load((tmp_path / "out.yaml").read_text(encoding="utf-8")) == study_to_data(study)


def test_the_file_is_tidy(tmp_path):
    data = {
        "receptors": [{"id": "R1", "build": 66.0, "height": 5}],
        "barriers": [{"id": "W", "points": [[0, 1], [2, 3]]}],
    }
    write_study(study_from_data(data), tmp_path / "out.yaml")
    assert (tmp_path / "out.yaml").read_text().splitlines() == [
        "format: 1",
        "units: us",
        "policy: typical",
        "receptors:",
        "  - {id: R1, build: 66}",
        "barriers:",
        "  - id: W",
        "    points:",
        "      - [0, 1, 0]",
        "      - [2, 3, 0]",
    ]


@given(st.text(min_size=1).map(str.strip).filter(bool))
@example("a\xa0b\u2028\ufeffc")
@example("<<")
def test_any_id_survives(tmp_path_factory, name):
    path = tmp_path_factory.mktemp("ids") / "out.yaml"
    write_study(study_from_data({"receptors": [{"id": name, "build": 60}]}), path)
    assert read_study(path).receptors[0].id == name


@pytest.mark.parametrize("name", ["=R1", "Total", "-", "Note 1", "receptor"])
def test_contributions_go_beside_the_study_and_are_found_from_another_folder(tmp_path, name):
    energy = np.array([[[0.0, 0.0], [1e6, 0.0]]])
    contributions = GivenContributions((name,), np.array([0.0]), {"W": GivenBarrier((0.0, 2.5), energy)})
    barrier = {"id": "W", "points": [[0, 0], [1, 0], [2, 0]]}
    study = study_from_data({"receptors": [{"id": name}], "barriers": [barrier], "contributions": contributions})
    assert write_study(study, tmp_path / "a.yaml") == (tmp_path / "a.yaml", tmp_path / "a-contributions.csv")
    (tmp_path / "deeper").mkdir()
    write_study(read_study(tmp_path / "a.yaml"), tmp_path / "deeper" / "b.yaml")
    assert "contributions: ../a-contributions.csv" in (tmp_path / "deeper" / "b.yaml").read_text().replace('"', "")
    again = read_study(tmp_path / "deeper" / "b.yaml")
    assert again.barriers == study.barriers
    assert again.contributions.remainder.tolist() == [0]
    np.testing.assert_allclose(again.contributions.barriers["W"].energy, energy, rtol=1e-13)


def test_a_policy_file_stays_a_reference(tmp_path):
    (tmp_path / "own.yaml").write_text("approach: 3\n")
    study = study_from_data({"policy": "own.yaml", "receptors": [{"id": 1, "build": 60}]}, file=tmp_path / "a.yaml")
    (tmp_path / "deeper").mkdir()
    write_study(study, tmp_path / "deeper" / "b.yaml")
    assert read_study(tmp_path / "deeper" / "b.yaml").policy.file.samefile(tmp_path / "own.yaml")
