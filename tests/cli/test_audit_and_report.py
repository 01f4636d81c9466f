"""What the audit and the report say of a table, taken together."""

import subprocess
import sys

from tests.expert.audit.studies import write_table


def run(folder, *arguments):
    done = subprocess.run(
        [sys.executable, "-m", "china2", *arguments], cwd=folder, capture_output=True, text=True, check=False
    )
    return " ".join(done.stdout.split())


def test_a_report_tells_of_a_failed_audit_and_of_an_area_that_hangs_on_the_price(tmp_path):
    """Ten dwellings earn 16,000 ft2, and $240,000 buys that at $15, half the policy's price."""
    write_table(tmp_path / "levels.csv", {"R2": {"Impacted": "no"}})
    assert "Audit failed" in run(tmp_path, "report", "levels.csv", "--cost", "240000", "--out", "page.html")
    assert "unit cost fall by 50.0%" in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_a_study_named_twice_is_averaged_once(tmp_path):
    write_table(tmp_path / "a.csv")
    said = run(
        tmp_path, "audit", "a.csv", "a.csv", str(tmp_path / "a.csv"), "--area", "9000", "--average-cost", "--jobs", "1"
    )
    assert "Averaged, 1 area under" in said and "no cost" not in said
