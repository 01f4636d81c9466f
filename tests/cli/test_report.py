"""`china2 report`: which wall it reports, what it refuses, and that it repeats itself."""

import json
from xml.etree import ElementTree

import pytest

from tests.report.studies import LEVELS, NAMES, oddly_named, saved, site

QUICK = ("--picture", "profile")


@pytest.mark.parametrize(
    ("heights", "flags", "designed"),
    [
        ((16, 16, 16, 16), (), False),
        (None, (), True),
        ((0, 0, 0, 0), (), True),
        ((16,) * 4, ("--wall", "design"), True),
    ],
)
def test_a_wall_is_designed_only_where_there_is_none_or_on_request(tmp_path, china2_command, heights, flags, designed):
    study = saved(tmp_path, site(heights=heights))
    result = json.loads(china2_command("report", study, "--out", tmp_path / "a.PNG", *QUICK, *flags, "--json").stdout)
    assert ("aim" in result) == designed
    assert (result["barriers"][0]["heights"] == [16] * 4) != designed
    assert (tmp_path / "a.PNG").read_bytes().startswith(b"\x89PNG")


def test_a_study_without_heights_can_be_reported_as_it_stands(tmp_path, china2_command):
    study, out = saved(tmp_path, site(heights=None)), tmp_path / "a.html"
    run = china2_command("report", study, "--wall", "given", *QUICK, "--title", "Route 9", "--out", out)
    assert "The study gives no wall to judge" in run.stdout
    assert "Profile left out: there is no barrier to show." in run.stdout
    assert "<h1>Route 9</h1>" in out.read_text(encoding="utf-8")


@pytest.mark.parametrize("suffix", ["html", "xlsx", "png", "svg"])
def test_the_same_study_gives_the_same_bytes(tmp_path, china2_command, suffix):
    study, files = saved(tmp_path, LEVELS), [tmp_path / f"{name}.{suffix}" for name in "ab"]
    assert [china2_command("report", study, "--out", file).exit_code for file in files] == [0, 0]
    assert files[0].read_bytes() == files[1].read_bytes()


def test_pictures_sent_alone_carry_the_names_the_verdict_and_the_caution(tmp_path, china2_command):
    china2_command("report", saved(tmp_path, oddly_named()), "--out", tmp_path / "a.svg", "--picture", "plan,levels")
    texts = [each.text for each in ElementTree.parse(tmp_path / "a.svg").iterfind(".//{*}text")]
    assert set(NAMES[:4]) <= set(texts)
    assert "A noise barrier is recommended" in " ".join(texts)
    assert "For screening only" in " ".join(texts)


@pytest.mark.parametrize(
    ("out", "flags", "says"),
    [
        (None, (), "Add --out"),
        ("a.pdf", (), "End the name in .docx, .html"),
        ("nowhere/a.html", (), "folder does not exist"),
        ("a.html", ("--wall", "desing"), 'Did you mean "design"?'),
        ("a.html", ("--picture", "plans"), 'Did you mean "plan"?'),
        ("a.html", ("--section", "Z"), 'no receptor "Z"'),
        ("a.html", ("--frontier-time", "nan"), "cannot be a time limit"),
        ("a.png", ("--time-limit", "-1"), "cannot be a time limit"),
        ("a.html", ("--aim", "best"), 'no aim called "best"'),
        ("a.html", ("--cost", "-5"), "cost"),
        ("a.html", ("--cost", "5", "--wall", "design"), "leave out --cost"),
        ("a.png", ("--picture", "plan"), "nothing to draw"),
    ],
)
def test_a_bad_request_is_explained_and_writes_nothing(tmp_path, china2_command, out, flags, says):
    study = saved(tmp_path, LEVELS)
    run = china2_command("report", study, *(("--out", tmp_path / out) if out else ()), *flags)
    assert (run.exit_code, run.stdout) == (2, "")
    assert says in run.stderr
    assert list(tmp_path.iterdir()) == [study]


def test_a_workbook_that_was_read_is_not_written_over(tmp_path, china2_command):
    import openpyxl

    book, path = openpyxl.Workbook(), tmp_path / "levels.xlsx"
    for line in LEVELS.splitlines():
        book.active.append(line.split(","))
    book.save(path)
    before = path.read_bytes()
    assert "one of the inputs" in china2_command("report", path, "--out", path).stderr
    assert path.read_bytes() == before


def test_a_faulty_statement_of_the_users_names_its_place(tmp_path, china2_command):
    (tmp_path / "report.yaml").write_text("method: {policy: 'Under {nothing}.'}")
    run = china2_command("report", saved(tmp_path, LEVELS), "--knowledge", tmp_path, "--out", tmp_path / "a.xlsx")
    assert run.exit_code == 2
    assert "report.yaml, method.policy" in run.stderr
