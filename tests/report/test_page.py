"""What the page says."""

import hashlib

import pytest

from china2 import Knowledge, ReportOptions, make_report
from china2.report.content import typeset
from tests.report.studies import LEVELS, NAMES, Page, oddly_named, opened, site

ONE_PICTURE = ReportOptions(pictures=("profile",))


def page_of(folder, data, **choices):
    make_report(opened(folder, data), folder / "report.html", **choices)
    return Page(folder / "report.html")


@pytest.fixture(scope="module")
def odd(tmp_path_factory):
    folder = tmp_path_factory.mktemp("odd")
    return page_of(folder, oddly_named()), folder


def test_it_opens_with_the_verdict_and_ends_with_the_inputs_checksums(odd):
    page, folder = odd
    assert list(page.sections)[1:] == [
        *("verdict", "pictures", "tests", "receptors", "panels", "uniform", "validation", "findings", "method")
    ]
    assert "A noise barrier is recommended" in page.sections["verdict"][:2]
    assert "$264,000" in page.sections["verdict"]  # 200 ft by 14 + 16 + 14 ft, at $30
    checksum = hashlib.sha256((folder / "study.yaml").read_bytes()).hexdigest()
    assert page.sections["method"][-3:-1] == ["study.yaml", checksum]
    assert str(folder) not in (folder / "report.html").read_text(encoding="utf-8")


def test_names_appear_as_typed_in_the_tables_and_the_pictures(odd):
    page, _ = odd
    assert set(NAMES) <= set(page.sections["receptors"])
    assert {*NAMES[:4], "=W<1>", "<u>$EB$</u>"} <= set(page.drawn)
    assert "</title><script>alert(1)</script> $x^2$" in page.sections["head"]
    assert not page.tags & {"script", "i", "u", "img", "iframe"}


def test_no_two_pictures_share_an_id(odd):
    assert len(odd[0].ids) == len(set(odd[0].ids))


def test_screening_failed_validation_and_notes_are_told(odd):
    page, _ = odd
    assert "For screening only" in page.text("verdict")
    assert "do not agree with the study's measurements" in page.text("verdict")
    assert "not valid" in page.sections["validation"]
    assert "<i>note</i>" in page.text("method")


def test_a_nearest_miss_is_marked_wherever_it_appears(tmp_path):
    page = page_of(tmp_path, site(names=["R1"], heights=None, dwellings=1))
    assert "No noise barrier is recommended" in page.sections["verdict"]
    for section in ("verdict", "tests", "receptors", "panels"):
        assert "Nearest miss, not recommended" in page.sections[section]
    assert "Benefited" not in page.sections["receptors"]
    assert not [words for words in page.drawn if "Recommended" in words]


def test_a_failing_wall_is_set_beside_one_that_passes(tmp_path):
    page = page_of(tmp_path, site(heights=(16, 16, 16, 16), dwellings=1.4), options=ReportOptions(pictures=("cost",)))
    assert "This barrier is not reasonable" in page.sections["verdict"]  # 12,800 ft2 for 7 dwellings, at 1,600 each
    assert "found errors" not in page.text("verdict")
    assert {"Barrier that fails the policy", "A better wall that passes"} <= set(page.drawn)


def test_only_units_are_typeset():
    assert typeset("m2 and m1, m2 get 40 m2, at $3 per ft2") == "m2 and m1, m2 get 40 m², at $3 per ft²"


def test_a_bare_table_is_priced_and_says_what_cannot_be_drawn(tmp_path):
    page = page_of(tmp_path, LEVELS, cost=150_000, area=5_000)
    assert {"$150,000", "5,000", "$30,000"} <= set(page.sections["verdict"])
    assert "Plan left out: the study gives no position" in page.text("pictures")
    assert "panels" not in page.sections
    assert "screening" not in page.text("verdict")
    assert {"4.96", "65.96"} <= set(page.sections["receptors"]), "a near miss must not be rounded onto its threshold"


def test_a_verdict_that_rests_on_an_unconfirmed_value_says_so(tmp_path):
    policy = {"extends": "typical", "unconfirmed": ["design_goal"]}
    page = page_of(tmp_path, site(policy=policy), options=ONE_PICTURE)
    assert "rests on unconfirmed values" in page.text("verdict")
    assert "Unconfirmed value" in page.sections["tests"]
    assert "Unconfirmed" in page.sections["method"]


def test_an_agency_can_replace_one_statement(tmp_path):
    (tmp_path / "ours").mkdir()
    (tmp_path / "ours" / "report.yaml").write_text("headline: {recommended: A wall is <likely>}")
    page = page_of(tmp_path, site(), options=ONE_PICTURE, knowledge=Knowledge((tmp_path / "ours",)))
    assert "A wall is <likely>" in page.sections["verdict"]
    assert "report.yaml" in page.sections["method"]
    assert "For screening only" in page.text("verdict")


def test_the_kentucky_table_is_reported_with_its_slips(tmp_path, shared_data, china2_command):
    table, out = shared_data / "kentucky" / "receptors.csv", tmp_path / "report.html"
    assert china2_command("report", table, "--policy", "kentucky", "--cost", 1489492, "--out", out).exit_code == 0
    page = Page(out)
    assert {"164", "255", "62", "$1,489,492"} <= set(page.sections["verdict"])
    assert all(name in page.text("findings") for name in ("LBP2", "R77-F", "KR35-CON"))
