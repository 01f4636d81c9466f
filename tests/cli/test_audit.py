"""`china2 audit` in a pipeline: statuses, waivers, JUnit, batches and the cost average."""

import json
import os
from xml.etree import ElementTree

import pytest
import yaml

from china2.auditing.batch import BatchSource, Unread, unread
from china2.core.workers import in_order
from tests.auditing.studies import site_data, write_table

SLIP = {"R2": {"Impacted": "no"}}
LOUDER = {"R5": {"With Barrier": 61.2, "Reduction": -1.0}}


@pytest.fixture
def audit(china2_command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: china2_command("audit", "--jobs", 1, *arguments)


def lines(run):
    return [json.loads(line) for line in run.stdout.splitlines()]


def endings(path):
    cases = ElementTree.parse(path).iter("testcase")
    return {(case.get("classname"), case.get("name")): case[0].tag for case in cases}


@pytest.mark.parametrize(
    ("changes", "options", "status", "opening"),
    [
        ({}, ["--cost", "$270,000"], 0, "Audit passed"),
        (LOUDER, ["--area", 9000], 0, "Audit passed"),
        (LOUDER, ["--area", 9000, "--strict"], 1, "Audit failed"),
        (SLIP, ["--area", 9000], 1, "Audit failed"),
        ({}, ["--area", 20_000], 1, "Audit failed"),
        ({}, [], 0, "Audit incomplete"),
        ({}, ["--strict"], 1, "Audit failed"),
        (SLIP, ["--area", 9000, "--waive", "audit.impact-missed:R2=Bought out"], 0, "Audit passed"),
        (SLIP, ["--area", 9000, "--waive", "audit.impact-missed:R1=Bought out"], 1, "Audit failed"),
        ({}, ["--area", 20_000, "--waive", "audit.test-failed=We like it"], 1, "Audit failed"),
    ],
)
def test_the_exit_status_and_the_first_words_agree(audit, tmp_path, changes, options, status, opening):
    run = audit(write_table(tmp_path / "t.csv", changes), *options)
    assert (run.exit_code, run.stdout.partition(":")[0], run.stderr) == (status, opening, "")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--cost", "lots"], "cannot be the cost"),
        (["--area", "0"], "cannot be the area"),
        (["--time-limit", "-1"], "cannot be a time limit"),
        (["--waive", "audit.impact-mised=Why not"], 'Did you mean "audit.impact-missed"'),
        (["--waive", "audit.impact-missed"], "needs a rule and a reason"),
        (["--waivers", "none.yaml"], "no such file"),
        (["--policy", "kentuky"], "kentucky"),
        (["--junit", "t.csv"], "Name an .xml file"),
        (["--junit", "nowhere/out.xml"], "folder does not exist"),
        (["t.csv", "--out", "better.yaml"], "one study"),
    ],
)
def test_bad_usage_is_explained_before_any_work(audit, tmp_path, options, words):
    before = write_table(tmp_path / "t.csv").read_text()
    run = audit("t.csv", *options)
    assert (run.exit_code, run.stdout, (tmp_path / "t.csv").read_text()) == (2, "", before)
    assert words in run.stderr


def test_a_waiver_stays_visible_and_keeps_to_its_study(audit, tmp_path):
    for name in ("a.csv", "b.csv"):
        write_table(tmp_path / name, SLIP)
    waivers = [
        {"rule": "audit.impact-missed", "subject": "R2", "study": "a.csv", "reason": "Bought out"},
        {"rule": "audit.zero-level", "reason": "Old"},
    ]
    (tmp_path / "w.yaml").write_text(yaml.safe_dump(waivers))
    options = ("--area", 9000, "--waivers", "w.yaml")
    first, second = lines(audit(".", *options, "--json", "--junit", "out.xml"))
    assert [(each["outcome"], each["findings"][0]["waived"]) for each in (first, second)] == [
        ("passed", "Bought out"),
        ("failed", None),
    ]
    assert any(each["rule"] == "audit.waiver-unused" for each in first["findings"])
    assert [endings("out.xml")[name, "audit.impact-missed: R2"] for name in ("a.csv", "b.csv")] == [
        "skipped",
        "failure",
    ]
    assert "Waived error: Bought out" in audit("a.csv", *options).stdout


def test_a_waiver_needs_a_reason(audit, tmp_path):
    (tmp_path / "w.yaml").write_text("waivers:\n  - rule: audit.zero-level\n")
    run = audit(write_table(tmp_path / "t.csv"), "--waivers", "w.yaml")
    assert run.exit_code == 2 and "w.yaml, line 2" in run.stderr and "reason" in run.stderr


def test_names_appear_as_typed(audit, tmp_path):
    names = {"R1": "<b>Oak</b> & =1+1", "R2": "[red]$x^2$ {level}", "R3": "bell\x07"}
    write_table(tmp_path / "t.csv", {old: {"Receiver": new, "Impacted": "no"} for old, new in names.items()})
    run = audit("t.csv", "--area", 9000, "--junit", "out.xml")
    cases = " ".join(name for _, name in endings("out.xml"))
    assert all(names[old] in run.stdout and names[old] in cases for old in ("R1", "R2"))
    assert "\x07" not in run.stdout


def test_junit_never_shows_an_open_or_unread_study_as_a_pass(audit, tmp_path):
    write_table(tmp_path / "open.csv")
    assert audit("open.csv", "lost.csv", "--junit", "out.xml").exit_code == 2
    assert [endings("out.xml")[name, "audit"] for name in ("open.csv", "lost.csv")] == ["skipped", "error"]
    assert audit("lost.csv", "--junit", "out.xml").exit_code == 2
    assert endings("out.xml") == {("lost.csv", "audit"): "error"}


def test_a_folder_gives_its_studies_in_order_and_not_their_parts(audit, tmp_path):
    (tmp_path / "sub").mkdir()
    for name in ("area10.csv", "area2.csv", "sub/homes.csv", "sub/lost homes.csv", ".hidden.csv", "~$open.xlsx"):
        write_table(tmp_path / name)
    texts = {
        "study.yaml": "receptors: sub/homes.csv\npolicy: ours.yaml\n",
        "torn.yaml": "receptors: sub/lost homes.csv\nbarriers: [\n",
        "ours.yaml": "benefit: 5\n",
        "theirs.yaml": "name: Theirs\nbenefit: 6\n",
        "empty.csv": "",
        "notes.md": "Notes",
        "results.json": audit("area2.csv", "--json").stdout,
    }
    for name, words in texts.items():
        (tmp_path / name).write_text(words)
    run = audit(".", "--area", 9000, "--json")
    assert [(each["study"], each.get("outcome", "error")) for each in lines(run)] == [
        ("area2.csv", "passed"),
        ("area10.csv", "passed"),
        ("empty.csv", "error"),
        ("study.yaml", "passed"),
        ("torn.yaml", "error"),
    ]
    assert run.exit_code == 2 and "notes.md, results.json, theirs.yaml" in run.stderr
    assert audit(".", "--area", 9000).stdout.rstrip().endswith("5 studies: 3 passed, 2 not read.")


def test_several_processes_print_what_one_does(audit, tmp_path):
    files = [
        write_table(tmp_path / f"{name}.csv", changes) for name, changes in (("b", SLIP), ("a", {}), ("c", LOUDER))
    ]
    alone, together = (audit(*files, "lost.csv", "--area", 9000, "--json", "--jobs", jobs) for jobs in (1, 2))
    assert (together.exit_code, together.stdout) == (alone.exit_code, alone.stdout)
    assert [each["study"] for each in lines(alone)] == [*map(str, files), "lost.csv"]


class Fatal:
    """Unpickling it ends the worker, as running out of memory would."""

    def __reduce__(self):
        return os._exit, (1,)


def test_a_worker_that_dies_costs_only_its_own_study():
    answers = list(in_order(repr, [BatchSource("fatal", (Fatal(),)), BatchSource("sound", ())], 2, unread))
    assert isinstance(answers[0], Unread) and "sound" in answers[1]


@pytest.mark.parametrize(
    ("areas", "outcomes"),
    [
        ((8_000, 24_000), ["passed", "passed"]),
        ((8_001, 24_000), ["passed", "failed"]),
        ((1_000, 1_000, 32_000), ["passed", "passed", "passed"]),
        ((1_000, 1_000, 32_001, 20_000), ["passed", "passed", "failed", "passed"]),
    ],
)
def test_costs_are_averaged_if_none_is_over_twice_the_limit(audit, tmp_path, areas, outcomes):
    """Each area's ten benefited dwellings earn 16,000 ft2."""
    write_table(tmp_path / "homes.csv")
    for number, area in enumerate(areas):
        (tmp_path / f"{number}.yaml").write_text(f"receptors: homes.csv\nclaims: {{area: {area}}}\n")
    run = audit(".", "--average-cost", "--json")
    assert [each["outcome"] for each in lines(run)] == outcomes
    carried = [outcome == "passed" and area > 16_000 for outcome, area in zip(outcomes, areas, strict=True)]
    assert ["by cost averaging" in each["conclusion"] for each in lines(run)] == carried
    assert run.exit_code == ("failed" in outcomes) and "772.13(k)" in run.stderr
    assert audit(".").exit_code == 1


def test_averaging_does_not_carry_a_wall_that_fails_another_test(audit, tmp_path):
    weak = {"R1": {"With Barrier": 65.4, "Reduction": 6.0}, "R2": {"With Barrier": 63.8, "Reduction": 6.0}}
    for name, changes, area in (("a", {}, 1_000), ("b", weak, 20_000)):
        write_table(tmp_path / f"{name}.csv", changes)
        (tmp_path / f"{name}.yaml").write_text(f"receptors: {name}.csv\nclaims: {{area: {area}}}\n")
    assert [each["verdict"] for each in lines(audit(".", "--average-cost", "--json"))] == [
        "recommended",
        "not_reasonable",
    ]


@pytest.mark.parametrize(("other", "flips"), [(1_000, False), (11_000, True)])
def test_an_average_that_hangs_on_half_a_decibel_is_a_near_flip(audit, tmp_path, other, flips):
    """Without R4's three dwellings the two areas earn 27,200 ft2 in place of 32,000."""
    close = {"R4": {"With Barrier": 58.5, "Reduction": 5.2}}
    for name, changes, area in (("a", {}, other), ("b", close, 20_000)):
        write_table(tmp_path / f"{name}.csv", changes)
        (tmp_path / f"{name}.yaml").write_text(f"receptors: {name}.csv\nclaims: {{area: {area}}}\n")
    dearer = lines(audit(".", "--average-cost", "--strict", "--json"))[1]
    assert (dearer["verdict"], dearer["outcome"]) == ("recommended", "failed" if flips else "passed")
    assert any(each["rule"] == "audit.near-flip" for each in dearer["findings"]) == flips


def test_the_better_wall_is_written_and_passes_its_own_audit(audit, tmp_path):
    (tmp_path / "site.yaml").write_text(yaml.safe_dump(site_data()))
    assert audit("site.yaml", "--out", "site.yaml").exit_code == 2
    (first,), (second,) = lines(audit("site.yaml", "--out", "b.yaml", "--json")), lines(audit("b.yaml", "--json"))
    assert (second["outcome"], second["better"], second["barriers"]) == ("passed", None, first["better"]["barriers"])
    assert first["better"]["saving"] == 1000 * 16 * 30 - second["barriers"][0]["cost"] > 0
