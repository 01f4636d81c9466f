"""What the audit and the report say of a table, taken together."""

import json
import subprocess
import sys

import china2
from china2.formats.native.study_reader import study_from_data
from china2.report.content import ReportOptions
from china2.report.writing import make_report
from tests.auditing.studies import ROWS, site_data, write_table


def run(folder, *arguments):
    done = subprocess.run(
        [sys.executable, "-m", "china2", *arguments], cwd=folder, capture_output=True, text=True, check=False
    )
    return " ".join(done.stdout.split())


def test_a_report_tells_of_a_failed_audit_and_of_an_area_that_hangs_on_the_price(tmp_path):
    """Ten dwellings earn 16,000 ft2, and $240,000 buys that at $15, half the policy's price."""
    write_table(tmp_path / "levels.csv", {"R2": {"Impacted": "no"}})
    assert "Audit failed" in run(tmp_path, "report", "levels.csv", "--cost", "240000", "--out", "page.html")
    assert "unit cost were to fall by 50.0%" in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_a_study_named_twice_is_averaged_once(tmp_path):
    write_table(tmp_path / "a.csv")
    said = run(
        tmp_path, "audit", "a.csv", "a.csv", str(tmp_path / "a.csv"), "--area", "9000", "--average-cost", "--jobs", "1"
    )
    assert "Averaged, 1 area under" in said and "no cost" not in said


def test_a_report_reads_a_repeated_id_as_the_audit_does(tmp_path, china2_command):
    table = write_table(tmp_path / "levels.csv", more=[ROWS[4]])
    given = china2_command("report", table, "--area", 9000, "--out", tmp_path / "book.xlsx", "--json")
    assert "audit.duplicate-id" in [each["rule"] for each in json.loads(given.stdout)["findings"]]
    designed = china2_command("report", table, "--wall", "design", "--out", tmp_path / "book.xlsx")
    assert designed.exit_code == 2 and '2 receptors have the id "R5"' in designed.stderr


def test_a_picture_tells_of_the_same_audit_as_any_other_form(tmp_path):
    study, options = study_from_data(site_data()), ReportOptions(pictures=("profile",))
    result = make_report(study, tmp_path / "wall.svg", options=options).result
    assert result.better is not None and result.conclusion == china2.audit(study).conclusion


def test_a_missing_elevation_is_told_beside_the_verdict_of_a_picture(tmp_path):
    data = site_data()
    data["receptors"] = [each | {"z": 800} for each in data["receptors"]]
    make_report(study_from_data(data), tmp_path / "wall.svg", time_limit=0, options=ReportOptions(pictures=("plan",)))
    assert "Highway is at elevation 0" in (tmp_path / "wall.svg").read_text(encoding="utf-8")
