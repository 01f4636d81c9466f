"""The noise study report, the sheet for residents and the ballot list, in each of their forms."""

import csv
import json
import zipfile

import docx
import jsonschema
import openpyxl
import pytest
import yaml
from docx.shared import Pt
from typer.testing import CliRunner

from china2 import InputError, ReportOptions, api, make_report
from china2.cli.main import app
from tests.report.studies import NAMES, Page, oddly_named, opened, saved, site

HOMES = [
    {"id": "A", "dwellings": 2, "existing": 60, "no_build": 61.5, "build": 70, "with_barrier": 62, "first_row": True},
    {"id": "B", "existing": 60, "no_build": 61, "build": 68, "with_barrier": 63.04, "address": "2 Elm St"},
    {"id": "C", "dwellings": 3, "existing": 60, "no_build": 61, "build": 65, "with_barrier": 59, "first_row": False},
    {"id": "S", "category": "D", "interior_reduction": 25, "existing": 68, "build": 73, "with_barrier": 72},
]
"""Impacted: A and B, 3 dwellings. Benefited: A and C, 5. The school is at 48 dBA indoors, under its 52."""
HOMES[0]["address"] = "=1 Elm St"
WEIGHTS = {"owner": 2, "first_row": 3}


def given(**changes):
    policy = {"extends": "typical", "vote": {"in_favour": 0.5, "weights": WEIGHTS}}
    return {"name": "Elm", "policy": policy, "receptors": HOMES, "claims": {"cost": 90_000}} | changes


def corridor():
    """Two areas and two alternatives. West gives its wall. East has one dwelling, which cannot earn one."""
    data = site(heights=(14, 16, 16, 14))
    for each in (*data["receptors"], *data["barriers"]):
        each["area"] = "West"
    data["roadways"][0]["points"] = [[-900, 0, 0], [3000, 0, 0]]
    data["receptors"].append({"id": "E1", "x": 2000, "y": 150, "area": "East"})
    line = [[x, 50, 0] for x in (1600, 2000, 2400)]
    data["barriers"].append({"id": "W2", "area": "East", "points": line, "options": [0, 16], "unit_cost": 30})
    data["scenarios"] = [
        {"id": "Now", "kind": "existing", "traffic_factor": 0.5},
        {"id": "Later", "kind": "no_build", "traffic_factor": 0.8},
        {"id": "Alt 1"},
        {"id": "Alt 2", "acquired": ["R1"]},
    ]
    return data


def written(folder, data, name, **options):
    options = {"frontier_time": 0, "pictures": ("plan",)} | options
    return make_report(opened(folder, data), folder / name, options=ReportOptions(**options), time_limit=5, jobs=1)


def tables_of(path):
    """A Word file's tables by the words of their captions, each as rows by header."""
    found, caption = {}, ""
    for each in docx.Document(path).iter_inner_content():
        if isinstance(each, docx.table.Table):
            heads, *rows = ([cell.text for cell in row.cells] for row in each.rows)
            found[caption] = [dict(zip(heads, row, strict=True)) for row in rows]
        elif each.style and each.style.name == "Caption":
            caption = each.text.partition(". ")[2]
    return found


def styled(path, style):
    return [each.text for each in docx.Document(path).paragraphs if each.style.name == style]


def words_of(path):
    return "\n".join(each.text for each in docx.Document(path).paragraphs)


def rows_of(sheet):
    heads, *rows = sheet.values
    return [dict(zip(heads, row, strict=True)) for row in rows]


@pytest.fixture(scope="module")
def elm(tmp_path_factory):
    return written(tmp_path_factory.mktemp("elm"), given(), "elm.docx")


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return written(tmp_path_factory.mktemp("project"), corridor(), "corridor.docx")


def test_it_has_every_chapter_under_a_real_heading(elm):
    assert styled(elm.file, "Heading 1")[:13] == [
        *("Summary", "The project", "Policy and criteria", "Land uses", "Method", "Measurements and validation"),
        *("Traffic", "Noise levels and impacts", "Noise abatement", "Views of owners and residents"),
        *("Statement of likelihood", "Information for local officials", "Construction noise"),
    ]


def test_every_table_has_a_numbered_caption_and_a_repeating_header(elm):
    word = docx.Document(elm.file)
    numbers = [each.partition(".")[0] for each in styled(elm.file, "Caption") if each.startswith("Table")]
    assert numbers == [f"Table {at + 1}" for at in range(len(word.tables))]
    assert len(word.element.xpath("//w:instrText[contains(., 'SEQ Table')]")) == len(word.tables)
    assert len(word.element.xpath("//w:tbl/w:tr[1]/w:trPr/w:tblHeader")) == len(word.tables)


def test_a_receptor_has_its_no_build_level_and_in_category_d_its_indoor_one(elm):
    levels = {row["Receptor"]: row for row in tables_of(elm.file)["Levels"]}
    assert (levels["A"]["No-build (dBA)"], levels["A"]["Indoors (dBA)"]) == ("61.5", "–")
    assert [levels["S"][key] for key in ("Build (dBA)", "Indoors (dBA)", "Impacted")] == ["73.0", "48.0", "No"]
    assert "No no-build level is given for S." in words_of(elm.file)


def test_the_statement_of_likelihood_names_the_wall_and_the_impacts_left(elm):
    found = tables_of(elm.file)
    assert [(it["Cost"], it["Benefited equivalent receptors"]) for it in found["Barriers likely to be built"]] == [
        ("$90,000", "5")
    ]
    assert [(it["Impacted equivalent receptors"], it["At receptors"]) for it in found["Impacts left unabated"]] == [
        ("1", "B")
    ]


def test_what_only_the_analyst_knows_is_a_marked_gap_until_it_is_written(elm, tmp_path):
    assert len(styled(elm.file, "Noise Gap")) == len(elm.gaps)
    assert {"project", "type_one", "traffic", "commitment"} <= set(elm.gaps)
    assert elm.to_json()["report"]["gaps"] == list(elm.gaps)
    (tmp_path / "text.yaml").write_text("Type one: It adds {a} <b>lane</b>.\nproject: [First., Second.]\n")
    again = written(tmp_path, given(), "elm.docx", text=tmp_path / "text.yaml")
    assert set(elm.gaps) - set(again.gaps) == {"type_one", "project"}
    assert {"It adds {a} <b>lane</b>.", "First.", "Second."} <= set(styled(again.file, "Body Text"))


def test_a_failing_walls_headline_names_every_test_that_it_fails(tmp_path):
    homes = [{"id": "A", "build": 70, "with_barrier": 64}, {"id": "B", "dwellings": 3, "build": 70, "with_barrier": 69}]
    path = written(tmp_path, {"receptors": homes, "claims": {"cost": 900_000}}, "r.docx").file
    assert styled(path, "Noise Headline")[0] == (
        "This barrier is not feasible: it fails the feasibility, design goal and cost tests"
    )
    assert "is not feasible: it fails the feasibility, design goal and cost tests." in words_of(path)  # the verdict
    found = tables_of(path)
    assert "Barriers likely to be built" not in found
    assert found["Impacts left unabated"][0]["At receptors"] == "A, B"
    assert "not been proven that no other barrier would pass" in found["Impacts left unabated"][0]["Why"]


def test_a_users_text_stays_text_in_word(tmp_path):
    data = oddly_named()
    data["receptors"][1]["address"] = '</w:t><w:fldSimple w:instr="DATE"/> & {{title}}'
    path = written(tmp_path, data, "odd.docx").file
    found = tables_of(path)
    assert [row["Receptor"] for row in found["Levels"]][:5] == list(NAMES)
    assert data["receptors"][1]["address"] in [row["Address"] for row in found["Ballot list"]]
    assert styled(path, "Title") == [data["name"]]
    codes = docx.Document(path).element.xpath("//w:instrText/text() | //w:fldSimple/@w:instr")
    assert {each.split()[0] for each in codes} == {"TOC", "SEQ"}


def test_two_runs_give_the_same_bytes(elm, tmp_path):
    assert written(tmp_path, given(), "elm.docx").file.read_bytes() == elm.file.read_bytes()


def test_a_plain_studys_page_and_workbook_gain_the_other_chapters(tmp_path):
    book = openpyxl.load_workbook(written(tmp_path, given(), "elm.xlsx").file)
    assert book.sheetnames[:3] == ["Summary", "Policy tests", "Receptors"]
    assert rows_of(book["Unabated impacts"])[0]["At receptors"] == "B"
    assert rows_of(book["Receptors"])[3]["Indoors with barrier (dBA)"] == 47
    assert "Statement of likelihood" in written(tmp_path, given(), "elm.html").file.read_text(encoding="utf-8")


def test_a_project_audits_the_walls_that_it_gives_and_designs_the_others(project):
    rows = tables_of(project.file)["Impacts and conclusions"]
    assert [(it["Alternative"], it["Area"], it["Impacted dwellings"], it["Cost"]) for it in rows] == [
        *(("Alt 1", "West", "20", "$360,000"), ("Alt 1", "East", "1", "–")),  # 200 ft x 60 ft of heights x $30
        *(("Alt 2", "West", "16", "$360,000"), ("Alt 2", "East", "1", "–")),
    ]
    assert rows[1]["Conclusion"].startswith("No noise barrier is recommended: the nearest miss fails")
    assert [type(each.result).__name__ for each in project.result.alternatives[0].areas] == ["Audit", "Design"]
    assert project.to_json()["alternatives"][1]["cost"] == 360_000


def test_a_project_gives_each_scenarios_traffic_and_levels(project):
    found = tables_of(project.file)
    volumes = [found[f"Hourly traffic: {name}"][0]["Auto (an hour)"] for name in ("Now", "Later", "Alt 1")]
    assert volumes == ["2,000", "3,200", "4,000"]
    home = found["Levels: Area West, Alt 1"][0]
    assert home["Increase (dB)"] == "3.0"  # twice the traffic
    assert float(home["Build (dBA)"]) - float(home["No-build (dBA)"]) == pytest.approx(0.97, abs=0.1)
    assert found["Barriers likely to be built"][0]["Stations"] == "0+00 to 8+00"
    assert "W1 stands 50 ft north of the center line of EB." in words_of(project.file)
    assert found["Uniform heights: Area West, Alt 1"][-1]["Cost"] == "$360,000"


def test_the_page_and_workbook_of_a_project_say_what_word_says(project, tmp_path):
    book = openpyxl.load_workbook(written(tmp_path, corridor(), "c.xlsx").file)
    assert [row["Cost"] for row in rows_of(book["Alternatives"])] == [360_000, 360_000]
    assert [(row["Alternative"], row["Area"]) for row in rows_of(book["Receptors"])].count(("Alt 2", "West")) == 4
    page = Page(written(tmp_path, corridor(), "c.html").file)
    said = {row["Text"] for row in rows_of(book["Report"])}
    for paragraph in styled(project.file, "Body Text"):
        assert not paragraph or (paragraph in said and paragraph in page.sections["head"])
    assert len(page.ids) == len(set(page.ids))
    assert "N" in page.drawn


def test_an_area_that_fails_is_named_and_the_others_are_reported(tmp_path, monkeypatch):
    from china2.designing import design_job

    def refuse(*_):
        raise InputError("too many panels")

    monkeypatch.setattr(design_job, "design", refuse)
    book = openpyxl.load_workbook(written(tmp_path, corridor(), "c.xlsx").file)
    said = [row["Text"] for row in rows_of(book["Report"])]
    assert "Area East, Alt 1 could not be analyzed, and is in none of this report's counts. too many panels." in said
    assert {row["Area"] for row in rows_of(book["Summary"])} == {"West"}


def test_the_ballot_list_has_the_benefited_with_their_weights(tmp_path):
    path = written(tmp_path, given(), "ballots.csv", kind="ballots").file
    rows = list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))
    weights = [(it["Receptor"], float(it["Owner's weight"]), float(it["Tenant's weight"])) for it in rows]
    assert weights == [("A", 6, 3), ("C", 2, 1)]
    assert [it["Address"] for it in rows] == ["'=1 Elm St", "[address needed]"]


def test_nobody_gets_a_ballot_for_a_wall_that_fails(tmp_path):
    with pytest.raises(InputError, match="nobody gets a ballot"):
        written(tmp_path, given(claims={"cost": 9e6}), "ballots.xlsx", kind="ballots")
    assert not (tmp_path / "ballots.xlsx").exists()


@pytest.mark.parametrize(
    ("cost", "said", "unsaid"),
    [(90_000, "lower the noise by 6 to 8 decibels at 5 homes", "cost more"), (9e6, "cost more", "you get a say")],
)
def test_the_residents_sheet_promises_only_a_recommended_wall(tmp_path, cost, said, unsaid):
    done = written(tmp_path, given(claims={"cost": cost}), "sheet.docx", kind="residents")
    assert said in words_of(done.file)
    assert unsaid not in words_of(done.file)
    assert done.gaps == ("contact",)


def agency_template(path):
    """A .dotx with its own heading, cover, header and last page, and no styles for captions or bullets."""
    word = docx.Document()
    word.styles["Heading 1"].font.size = Pt(23)
    for name in ("Caption", "List Bullet"):
        word.styles[name].delete()
    del word.styles["Normal"].element.attrib[docx.oxml.ns.qn("w:default")]  # as LibreOffice saves it
    word.sections[0].header.paragraphs[0].text = "State DOT: {{title}}"
    cover = word.add_paragraph("Study of {{ti")
    cover.add_run("tle}}, final")
    word.add_paragraph("{{report}}")
    word.add_paragraph("Last words")
    word.save(plain := path.with_suffix(".docx"))
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(path, "w") as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(b"document.main+xml", b"template.main+xml"))
    return path


def test_the_report_goes_into_the_agencys_template(tmp_path):
    path = written(tmp_path, given(), "r.docx", template=agency_template(tmp_path / "dot.dotx")).file
    word = docx.Document(path)
    assert (word.paragraphs[0].text, word.paragraphs[-1].text) == ("Study of Elm, final", "Last words")
    assert word.sections[0].header.paragraphs[0].text == "State DOT: Elm"
    assert word.styles["Heading 1"].font.size == Pt(23)
    assert "{{" not in words_of(path)
    assert "Levels" in tables_of(path)


@pytest.mark.parametrize(
    ("name", "option", "content", "cause"),
    [
        ("r.docx", "template", "not Word", "cannot be read as a Word template"),
        ("r.html", "template", "not Word", "a template is for a Word document"),
        ("r.docx", "text", yaml.safe_dump({"projcet": "x"}), 'no gap called "projcet".*project'),
        ("r.docx", "text", "project: {a: b}", "not plain text"),
        ("r.docx", "text", "just words", "not a list of gaps"),
    ],
)
def test_a_bad_template_or_text_is_refused(tmp_path, name, option, content, cause):
    (tmp_path / "own").write_text(content)
    with pytest.raises(InputError, match=cause):
        written(tmp_path, given(), name, **{option: tmp_path / "own"})


def test_a_marker_that_cannot_take_the_report_is_refused(tmp_path):
    word = docx.Document()
    word.add_table(1, 1).cell(0, 0).text = "{{report}}"
    word.save(tmp_path / "dot.docx")
    with pytest.raises(InputError, match="a paragraph of its own"):
        written(tmp_path, given(), "r.docx", template=tmp_path / "dot.docx")


def test_the_template_is_not_written_over(tmp_path):
    docx.Document().save(tmp_path / "dot.docx")
    with pytest.raises(InputError, match="one of the inputs"):
        written(tmp_path, given(), "dot.docx", template=tmp_path / "dot.docx")


def test_the_command_reports_one_area_of_a_project(tmp_path):
    study, out = saved(tmp_path, corridor()), tmp_path / "west.xlsx"
    asked = ["report", str(study), "--area", "west", "--scenario", "Alt 2", "--time-limit", "0", "--out", str(out)]
    printed = json.loads(CliRunner().invoke(app, [*asked, "--json"]).stdout)
    jsonschema.validate(printed, api.schema("report"))
    assert [(each["id"], len(each["areas"])) for each in printed["alternatives"]] == [("Alt 2", 1)]
    said = [row["Text"] for row in rows_of(openpyxl.load_workbook(out)["Report"])]
    assert "This report covers only part of the project. It leaves out these areas: East." in said
