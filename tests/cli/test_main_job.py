"""classify, predict, design and examples, as a user runs them."""

import json
import subprocess
import sys

import pytest

RESULT_KEYS = {"format", "receptors", "barriers", "counts", "tests", "verdict", "proof", "findings"}
RECEPTOR_KEYS = {"id", "existing", "build", "with_barrier", "reduction", "impacted", "benefited", "severity"}
OWN_RULE = """
- id: impact.approaches-criterion
  when:
    - receptor: {id: $receptor, build: $level, criterion: $criterion}
    - test: $level >= $criterion - 3
  then:
    - impact: {receptor: $receptor, cause: level}
  because: "{receptor} is within 3 dB."
  source: Our own manual
  cases: [{given: {receptor: {id: R1, build: 64, criterion: 67}}, fires: true}]
- id: local.loud
  when:
    - receptor: {id: $receptor, build: $level}
    - test: $level > 73.2
  then:
    - finding: {level: warning, subject: $receptor}
  because: "{receptor} is very loud."
  source: Our own manual
  cases: [{given: {receptor: {id: R1, build: 74}}, fires: true}]
"""


@pytest.fixture
def maple(china2_command, tmp_path):
    path = tmp_path / "maple.yaml"
    assert china2_command("examples", "maple-street", "--out", path).exit_code == 0
    return path


def test_classify_prints_one_receptor_object(china2_command):
    run = china2_command("classify", "--existing", 61, "--predicted", 64, "--criterion", 55, "--json")
    receptor = json.loads(run.stdout)
    assert receptor.keys() >= RECEPTOR_KEYS
    assert (receptor["severity"], receptor["impacted"], receptor["with_barrier"]) == ("severe", True, None)


@pytest.mark.parametrize("arguments", [["classify", "--predicted", "64"], ["--help"]], ids=["classify", "help"])
def test_a_quick_command_loads_nothing_heavy(arguments):
    script = (
        "import sys; from china2.cli.main import app\n"
        f"app({arguments}, standalone_mode=False)\n"
        "print(sorted({'numpy', 'numba', 'highspy', 'matplotlib', 'openpyxl'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.endswith("[]\n")


def test_the_first_prompt_waits_for_no_job():
    script = (
        "import sys; from china2.cli.main import app\n"
        "app(['consult'], standalone_mode=False)\n"
        "print(sorted({'china2.api', 'china2.study.model', 'numpy'} & set(sys.modules)))"
    )
    run = subprocess.run([sys.executable, "-c", script], input="", capture_output=True, text=True)
    assert run.stdout.endswith("[]\n")


def test_the_screen_leads_with_the_verdict_and_says_that_it_screens(china2_command):
    screen = china2_command("design", "--example", "maple-street").stdout
    assert screen.startswith("Recommended: a wall")
    order = [screen.index(part) for part in ("█", "Policy tests", "Proven best", "Receptors (dBA)", "screening")]
    assert order == sorted(order)


def test_a_design_written_out_predicts_as_it_was_designed(china2_command, maple):
    out = maple.with_name("designed.yaml")
    designed = json.loads(china2_command("design", maple, "--out", out, "--json").stdout)
    predicted = json.loads(china2_command("predict", out, "--json").stdout)
    assert designed.keys() >= RESULT_KEYS
    assert [designed[key] for key in ("receptors", "barriers", "tests")] == [
        predicted[key] for key in ("receptors", "barriers", "tests")
    ]
    assert predicted["proof"] == {"status": "none", "gap": None}


def test_an_input_is_not_overwritten_unasked(china2_command, maple):
    before = maple.read_text()
    assert china2_command("design", maple, "--out", maple).exit_code == 2
    assert maple.read_text() == before
    assert china2_command("design", maple, "--out", maple, "--force").exit_code == 0
    assert "heights" in maple.read_text()


def test_explain_tells_the_story_from_rules_that_exist(china2_command):
    result = json.loads(china2_command("design", "--example", "birchwood-school", "--explain", "--json").stdout)
    known = {rule["id"] for rule in json.loads(china2_command("rules", "--json").stdout)}
    assert result["story"][0]["rule"] == "design.break-line-of-sight"
    assert {step["rule"] for step in result["story"]} <= known
    assert all(result["explanations"].values())


def test_limits_on_the_command_line_hold(china2_command):
    arguments = ("--max-height", 14, "--max-cost", 450_000, "--must-benefit", "R8", "--json")
    result = json.loads(china2_command("design", "--example", "maple-street", *arguments).stdout)
    (wall,) = result["barriers"]
    assert (result["verdict"], max(wall["heights"]) <= 14, wall["cost"] <= 450_000) == ("recommended", True, True)
    assert result["receptors"][7]["benefited"]


def test_a_users_rules_replace_and_add_to_ours(china2_command, tmp_path):
    (tmp_path / "ours.yaml").write_text(OWN_RULE)
    old = ("--example", "maple-street", "--model", "fhwa-1978")
    run = china2_command("classify", "--predicted", 64, "--knowledge", tmp_path, "--json")
    assert json.loads(run.stdout)["impacted"]
    result = json.loads(china2_command("predict", *old, "--knowledge", tmp_path, "--json").stdout)
    loud = [each["id"] for each in result["receptors"] if each["build"] > 73.2]
    assert [finding["subject"] for finding in result["findings"] if finding["rule"] == "local.loud"] == loud != []


def test_a_users_names_stay_text(china2_command, maple):
    renamed = maple.read_text().replace("name: Maple Street", 'name: "<b>Oak</b> :cat:"')
    maple.write_text(renamed.replace("id: R1,", 'id: "[red]\\e[2J",'))
    screen = china2_command("predict", maple, "--all").stdout
    assert ("[red]" in screen, "<b>Oak</b> :cat:" in screen, "\x1b" in screen) == (True, True, False)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("dwellings: 2", "dwelings: 2", "dwellings"),
        ("volume: 2400", "volume: lots", "lots"),
        ("volume: 2400", "volume: .nan", "volume"),
        ("volume: 2400", "volume: -5", "volume"),
        ("id: R2,", "id: R1,", "R1"),
        ("max_step: 4", "heights: [8, 8]", "heights"),
        ("ground: soft", "contributions: gone.csv", "gone.csv"),
        ("id: R2,", "id: R2, land_use: spaceport,", "spaceport"),
    ],
)
def test_bad_input_exits_2_with_the_file_and_the_cause(china2_command, maple, old, new, cause):
    maple.write_text(maple.read_text().replace(old, new, 1))
    run = china2_command("design", maple, "--json")
    assert (run.exit_code, run.stdout) == (2, "")
    assert str(maple.parent) in run.stderr
    assert cause in run.stderr


@pytest.mark.parametrize(
    ("arguments", "said"),
    [(["desgin"], '"design"'), (["design"], "--example"), (["design", "--example", "maple"], "maple-street")],
)
def test_a_slip_on_the_command_line_gets_a_remedy(china2_command, arguments, said):
    run = china2_command(*arguments)
    assert (run.exit_code, said in run.stderr) == (2, True)


def test_examples_lists_the_studies(china2_command):
    names = [each["name"] for each in json.loads(china2_command("examples", "--json").stdout)]
    assert {"birchwood-school", "maple-street", "mill-creek", "quarry-road"} <= set(names)
