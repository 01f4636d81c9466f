"""A method's result in the report."""

import docx
import openpyxl
import pytest

STUDY = """
policy: typical
barriers: [{id: W, points: [[0, 0, 0], [200, 0, 0]], heights: [10]}]
receptors: [{id: Elm, x: 50, y: 100, existing: 60, build: 70, with_barrier: 62}]
"""


@pytest.fixture
def report(china2_command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "site.yaml").write_text(STUDY)
    (tmp_path / "my plan.csv").write_text("phase,equipment\nPosts,crane\n")
    return lambda *lines: china2_command(
        "report", "site.yaml", "--out", "r.docx", *(word for line in lines for word in ("--include", line))
    )


def test_construction_is_measured_in_the_reports_study_and_other_methods_have_their_own_chapter(report):
    run = report("transit vibration --example", 'construction "my plan.csv" --levels spec')
    assert run.exit_code == 0, run.stderr
    document = docx.Document("r.docx")
    headings = [
        each.text.lstrip("0123456789.\t ") for each in document.paragraphs if each.style.name.startswith("Heading")
    ]
    start = headings.index("Construction noise")
    assert headings[start + 1 : start + 4] == ["Predicted construction noise", "Other analyses", "Transit vibration"]
    rows = [[cell.text for cell in row.cells] for table in document.tables for row in table.rows]
    assert ["Posts", "crane", "1", "100", "79.0", "71.0"] in rows  # 85 - 6.0, and 8.0 less for 16% of the time
    assert any("my plan.csv" in row for row in rows)


@pytest.mark.parametrize(
    ("line", "said"),
    [("constructoin a.csv", '"construction"'), ("construction none.csv", "none.csv"), ("haul --json", "--json")],
)
def test_a_bad_line_is_refused_before_anything_is_written(report, tmp_path, line, said):
    run = report(line)
    assert (run.exit_code, said in run.stderr, (tmp_path / "r.docx").exists()) == (2, True, False)


@pytest.mark.parametrize(
    ("area", "form"), [("", "html"), ("", "xlsx"), ("area: A, ", "docx"), ("area: A, ", "html"), ("area: A, ", "xlsx")]
)
def test_every_form_of_a_study_or_project_has_the_result_and_its_caveat(
    china2_command, tmp_path, monkeypatch, area, form
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "site.yaml").write_text(STUDY.replace("{id:", "{" + area + "id:"))
    (tmp_path / "plan.csv").write_text("phase,equipment,Muffler\nPosts,crane,yes\n")
    run = china2_command(
        "report", "site.yaml", "--out", f"r.{form}", "--include", "construction plan.csv --levels spec"
    )
    assert run.exit_code == 0, run.stderr
    if form == "xlsx":
        text = str([list(sheet.values) for sheet in openpyxl.load_workbook("r.xlsx")])
    else:
        text = docx.Document("r.docx").element.xml if form == "docx" else (tmp_path / "r.html").read_text("utf-8")
    assert all(words in text for words in ("Posts", "crane", "79", "Muffler"))
