"""`china2 convert`, and the files that it writes."""

import csv
import json
import math

import openpyxl
import pytest

from china2.api import load_study, predict
from china2.formats.sheets.panel_schedule import panel_schedule
from tests.formats.small_files import STUDY
from tests.formats.tnm_runs import elm_street


@pytest.fixture
def oak(saved):
    return saved("oak.yaml", STUDY)


def levels(*files):
    return [level for each in predict(load_study(*files)).receptors for level in (each.build, each.with_barrier)]


def test_a_run_keeps_tnms_levels_through_yaml(saved, tmp_path, china2_command):
    run, out = saved("objects.dat", elm_street().content()), tmp_path / "elm.yaml"
    summary = json.loads(china2_command("convert", run, "--out", out, "--json").stdout)
    assert summary["written"] == [str(out), str(tmp_path / "elm-contributions.csv")]
    by_hand = [1e6 + 6e6 + 3e6, 1e6 + 2e5 + 1e6, 5e5 + 3e6 + 6e6, 5e5 + 1e5 + 2e6]
    assert levels(out) == pytest.approx([10 * math.log10(energy) for energy in by_hand])
    assert list(load_study(out).notes) == summary["notes"]


def test_notes_are_printed(samples, tmp_path, china2_command):
    done = china2_command("convert", samples / "elm-inputs.csv", "--out", tmp_path / "elm.yaml")
    assert all(words in done.stdout for words in ("TNM 2.5 tables", "1 tree zone", "Flow control"))


def test_the_schedule_gives_stations_tops_and_costs(oak):
    first, second = panel_schedule(load_study(oak))
    assert (first.start_station, first.end_station, first.start_top, first.end_top) == (0, 300, 12, 13)
    assert (second.end_station, second.start_ground, second.area, second.cost) == (700, 1, 5600, 168_000)


def test_a_name_stays_text_in_a_schedule(saved, tmp_path, china2_command):
    study = saved("oak.yaml", STUDY.replace("id: W1", "id: '=1+1'"))
    for name in ("panels.xlsx", "panels.csv"):
        china2_command("convert", study, "--out", tmp_path / name)
    sheet = openpyxl.load_workbook(tmp_path / "panels.xlsx").active
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet["L2"].value) == ("=1+1", "s", 12)
    row = next(csv.DictReader((tmp_path / "panels.csv").read_text().splitlines()))
    assert (row["Barrier"], float(row["Area (ft2)"])) == ("'=1+1", 3600)


def test_a_written_contributions_table_stands_in_for_the_roads(oak, saved, tmp_path, china2_command):
    table = tmp_path / "sound.csv"
    china2_command("convert", oak, "--out", table, "--to", "contributions")
    roadless = saved("roadless.yaml", STUDY[STUDY.index("receptors:") :])
    assert levels(roadless, table) == pytest.approx(levels(oak))


def test_geojson_without_a_crs_says_so_and_reads_back(oak, tmp_path, china2_command):
    out = tmp_path / "oak.geojson"
    assert "coordinates are its own" in china2_command("convert", oak, "--out", out).stdout
    again, study = load_study(out), load_study(oak)
    assert [(wall.points, wall.heights, wall.existing) for wall in again.barriers] == [
        (wall.points, wall.heights, wall.existing) for wall in study.barriers
    ]
    assert levels(out) == pytest.approx(levels(oak), abs=1e-5)


def test_an_input_is_replaced_only_by_force(oak, china2_command):
    done = china2_command("convert", oak, "--out", oak)
    assert (done.exit_code, oak.read_text()) == (2, STUDY)
    assert china2_command("convert", oak, "--out", oak, "--force").exit_code == 0


def test_an_interrupted_write_leaves_the_old_file_whole(oak, saved, china2_command, monkeypatch):
    def interrupted(book, path):
        path.write_bytes(b"half")
        raise KeyboardInterrupt

    old = saved("panels.xlsx", "old")
    monkeypatch.setattr(openpyxl.Workbook, "save", interrupted)
    assert china2_command("convert", oak, "--out", old).exit_code == 130
    assert (old.read_text(), len(list(old.parent.iterdir()))) == ("old", 2)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--out", "a.docx"], "which format"),
        (["--out", "a.csv", "--to", "shedule"], 'Did you mean "schedule"'),
        (["--out", "a.yaml", "--units", "yards"], "not a system of units"),
        (["--out", "a.csv"], "no panel heights"),
        (["--out", "a.dat"], "only levels"),
        (["--out", "a.geojson"], "position to put on a map"),
        (["--out", "a.csv", "--to", "contributions"], "no sound that can be split"),
        (["--out", "a.yaml", "--design", "Final"], "named designs"),
    ],
)
def test_what_cannot_be_done_is_refused(saved, tmp_path, china2_command, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    done = china2_command("convert", saved("levels.csv", "id,build\nR1,70\n"), *arguments)
    assert (done.exit_code, len(list(tmp_path.iterdir()))) == (2, 1)
    assert message in done.stderr


def test_a_standing_wall_leaves_tnms_levels_as_they_are(saved):
    run = elm_street()
    alone = levels(saved("alone.dat", run.content()))
    run.barrier("Parapet", [(-900, 20, 0), (900, 20, 0)], [3, 3])
    assert levels(saved("objects.dat", run.content())) == alone


def test_the_i16_run_is_designed_and_proven_in_one_command(shared_data, china2_command):
    result = json.loads(china2_command("design", shared_data / "i16" / "objects.dat", "--json").stdout)
    assert result["proof"]["status"] in ("optimal", "impossible")
    assert [each["build"] for each in result["receptors"]] == pytest.approx([68.176, 67.634], abs=0.001)
    assert not result["screening"]
