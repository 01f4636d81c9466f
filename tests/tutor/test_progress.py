"""The progress file. progress-format-1.json must open in every release: add samples, and never change it."""

import csv
import json
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from china2.tutor.session.progress import FOLDER_VARIABLE, ProgressStore

SAMPLE = (Path(__file__).parent / "progress-format-1.json").read_bytes()
ANN = ("--learner", "Ann Lee")


@pytest.fixture
def stored(data_folder):
    """Ann Lee's file, under the name that format 1 gave it."""
    path = data_folder / "progress" / "ann-lee-e4959174.json"
    path.parent.mkdir(parents=True)
    path.write_bytes(SAMPLE)
    return path


def standings(china2_command, *arguments):
    skills = json.loads(china2_command("tutor", "--progress", "--json", *arguments).stdout)["skills"]
    return {skill["id"]: skill["standing"] for skill in skills if skill["standing"] != "new"}


def test_a_format_1_file_opens_with_its_skills_units_and_policy(china2_command, stored):
    expected = {"decibels/equal": "mastered", "decibels/unequal": "shaky", "decibels/three": "seen"}
    assert standings(china2_command, "--learner", "ann  LEE") == expected
    assert "adding two unequal levels (added as numbers)" in china2_command("tutor", "--progress", *ANN).stdout
    assert "Lengths are in m, the policy is kentucky" in china2_command("tutor", *ANN, typed="").stdout
    assert stored.read_bytes() == SAMPLE


def test_saving_keeps_what_this_release_does_not_know(china2_command, stored):
    stored.write_text(json.dumps({**json.loads(SAMPLE), "class": "2026"}))
    china2_command("tutor", "distance", *ANN, typed="0\n0\n")
    saved = json.loads(stored.read_text())
    assert (saved["class"], saved["skills"]["a-lesson-since-removed/one"]["right"]) == ("2026", 3)
    assert saved["skills"]["distance/double"]["missed"] == 1


def test_each_learner_has_a_file_inside_the_folder(china2_command, data_folder):
    names = ["Ann", "../Ann", "李", "王"]
    for name in names[1:]:
        china2_command("tutor", "--learner", name, typed="show\n")
    assert [len(standings(china2_command, "--learner", name)) for name in names] == [0, 1, 1, 1]
    assert [path.parent.name for path in data_folder.parent.rglob("*.json")] == ["progress"] * 3


@pytest.mark.parametrize(
    "content",
    [b"", SAMPLE[:100], b"\xff\x00\x81", b"[]", b"[" * 100_000, SAMPLE.replace(b'"missed": 2', b'"missed": "many"')],
    ids=["empty", "cut", "binary", "list", "deep", "mistyped"],
)
def test_a_damaged_file_is_set_aside_and_named(china2_command, stored, content):
    for number in (1, 2):
        stored.write_bytes(content)
        result = china2_command("tutor", *ANN, "--json", typed="show\n")
        aside = stored.with_name(f"{stored.name}.damaged-{number}")
        assert (result.exit_code, aside.read_bytes()) == (0, content)
        assert str(aside) in result.stderr
        assert json.loads(result.stdout)["answer"]
        assert json.loads(stored.read_text())["skills"]["decibels/equal"]["shown"] == 1


def test_a_later_format_is_left_alone(china2_command, stored):
    stored.write_text('{"format": 2}')
    result = china2_command("tutor", *ANN, typed="show\nshow\n")
    assert (result.exit_code, stored.read_text()) == (0, '{"format": 2}')
    assert result.stderr.count("needs a newer china2") == 1


def test_a_folder_that_cannot_be_written_costs_one_warning_and_not_the_lesson(china2_command, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path / "file"))
    result = china2_command("tutor", typed="show\nshow\n")
    assert (result.exit_code, result.stderr.count("Progress is not being saved")) == (0, 1)
    assert "Question 3 of 4" in result.stdout


def test_two_sittings_at_once_both_count():
    one, other = ProgressStore("ann", pytest.fail), ProgressStore("ann", pytest.fail)
    one.change(lambda record: record.after("a/b", "right"))
    other.change(lambda record: record.after("a/c", "missed"))
    assert set(ProgressStore("ann", pytest.fail).record.skills) == {"a/b", "a/c"}


def test_progress_is_exported_for_an_instructor(china2_command, stored, tmp_path):
    assert china2_command("tutor", "--progress", *ANN, "--out", tmp_path / "ann.csv").exit_code == 0
    row = list(csv.DictReader((tmp_path / "ann.csv").read_text().splitlines()))[1]
    assert (row["learner"], row["standing"], row["missed"]) == ("Ann Lee", "shaky", "2")
    assert row["mistakes"] == "added as numbers (2)"

    china2_command("tutor", "--progress", "--learner", "=1+1", "--out", tmp_path / "odd.csv")
    assert "\n'=1+1," in (tmp_path / "odd.csv").read_text()
    assert china2_command("tutor", "--progress", *ANN, "--out", stored).exit_code == 2
    assert stored.read_bytes() == SAMPLE


@pytest.mark.skipif(sys.platform == "win32", reason="Sittings do not take turns there.")
def test_sittings_that_run_at_once_all_count():
    def sitting(_):
        progress = ProgressStore("ann", pytest.fail)
        for _ in range(15):
            progress.change(lambda record: record.after("decibels/equal", "right"))

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(sitting, range(4)))
    assert ProgressStore("ann", pytest.fail).record.skills["decibels/equal"].right == 60
