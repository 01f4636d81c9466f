"""The field and haul commands, as their user meets them."""

import json
import shutil
from xml.etree import ElementTree

import pytest

from china2.core.knowledge import HOME
from china2.formats.native.study_reader import read_study
from china2.methods.registry import table_examples

EXAMPLES = table_examples()
STUDY = HOME / "examples" / "field" / "validate.yaml"
KEYS = {
    "field leq": {"leq", "l10", "l50", "l90", "lnp", "tni", "samples", "excluded"},
    "field insertion-loss": {"insertion_loss"},
    "field emissions": {"classes"},
    "field ldn": {"ldn"},
    "field validate": {"receptors", "mean_difference", "valid"},
    "haul": {"base", "scenarios"},
}


def arguments(command):
    return [*command.split(), *([STUDY] if command == "field validate" else [])]


@pytest.mark.parametrize("command", KEYS)
def test_each_command_shows_and_draws_its_example(china2_command, tmp_path, command):
    run = china2_command(*command.split(), "--example", "--plot", tmp_path / "picture.svg")
    assert (run.exit_code, run.stderr) == (0, "")
    assert "Drew" in run.stdout
    assert ElementTree.parse(tmp_path / "picture.svg").getroot().tag.endswith("svg")


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_named_example_gives_the_public_keys(china2_command, name):
    command = EXAMPLES[name].command
    answer = json.loads(china2_command(*command.split(), "--json", "--example", name).stdout)
    assert KEYS.get(command, set()) | {"format", "findings"} <= answer.keys()


@pytest.mark.parametrize("command", KEYS)
def test_a_missing_column_or_an_empty_table_exits_2_with_the_cause(china2_command, tmp_path, command):
    lines = next(each for each in EXAMPLES.values() if each.command == command).path.read_text().splitlines()
    second = lines[0].split(",")[1]
    without_second = [",".join(cells[:1] + cells[2:]) for cells in (line.split(",") for line in lines)]
    for content, cause in (("\n".join(without_second), second), (lines[0], "no rows"), ("", "empty")):
        (tmp_path / "bad.csv").write_text(content)
        run = china2_command(*arguments(command), tmp_path / "bad.csv", "--json")
        assert (run.exit_code, run.stdout) == (2, "")
        assert "bad.csv" in run.stderr
        assert cause in run.stderr.replace(str(tmp_path), "")


def test_a_measured_leq_becomes_an_existing_level(china2_command, tmp_path):
    (tmp_path / "log.csv").write_text("when,reading 7\n8:00,60\n8:01,70\n")
    columns = ["--column", "time=when", "--column", "level=reading 7"]
    joining = ["--into", STUDY, "--receptor", "m2", "--out", tmp_path / "new.yaml"]
    assert china2_command("field", "leq", tmp_path / "log.csv", *columns, *joining).exit_code == 0
    assert [each.existing for each in read_study(tmp_path / "new.yaml").receptors] == [None, 67.4, None, None, None]


def test_a_fitted_set_is_a_studys_emissions(china2_command, tmp_path):
    # Twice the energy of the 1977 curve for autos.
    (tmp_path / "passbys.csv").write_text("class,speed,level\ncar,10,38.71\ncar,100,76.81\n")
    china2_command("field", "emissions", tmp_path / "passbys.csv", "--units", "metric", "--out", tmp_path / "own.yaml")
    autos_only = "\n".join(line for line in STUDY.read_text().splitlines() if "truck" not in line)
    levels = []
    for name in ("own.yaml", "fhwa-1977"):
        (tmp_path / "study.yaml").write_text(f"{autos_only}\nemissions: {name}\n")
        run = china2_command("field", "validate", tmp_path / "study.yaml", EXAMPLES["validate"].path, "--json")
        levels.append(json.loads(run.stdout)["receptors"][0]["predicted"])
    assert levels[0] - levels[1] == pytest.approx(3.01, abs=0.01)


@pytest.mark.parametrize(("flags", "calibrated"), [((), True), (("--no-calibrate",), False)])
def test_the_written_study_keeps_its_measurements(china2_command, tmp_path, flags, calibrated):
    china2_command("field", "validate", "--example", "--out", tmp_path / "new.yaml", *flags)
    again = json.loads(china2_command("field", "validate", tmp_path / "new.yaml", "--json").stdout)
    assert [each["measured"] for each in again["receptors"]] == [71.8, 67.2, 62.7, 56.3, 69.0]
    assert (abs(again["mean_difference"]) < 0.01) == calibrated


def test_an_example_study_can_be_checked_against_a_table(china2_command, tmp_path):
    (tmp_path / "measured.csv").write_text("Site,Measured Leq\nR1,70\n")
    run = china2_command("field", "validate", "--example", "maple-street", tmp_path / "measured.csv", "--json")
    assert [(each["id"], each["measured"]) for each in json.loads(run.stdout)["receptors"]] == [("R1", 70)]


def test_an_input_is_replaced_only_by_force(china2_command, tmp_path):
    study = shutil.copy(STUDY, tmp_path / "study.yaml")
    command = ["field", "leq", "--example", "--into", study, "--receptor", "M1", "--out", study]
    assert china2_command(*command).exit_code == 2
    assert study.read_text() == STUDY.read_text()
    assert china2_command(*command, "--force").exit_code == 0
    assert read_study(study).receptors[0].existing is not None


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("field leq", "--example"),
        ("field leq log.csv --example", "both"),
        ("field leq --example nothing", "no example"),
        ("field leq --example --receptor R1", "Add --into STUDY and --out FILE"),
        ("field leq --example --plot picture.gif", ".png"),
        ("field emissions --example --out set.csv", ".yaml"),
        ("field emissions --example --units knots", "units"),
        ("haul --example --reference-weeks 0", "above 0"),
    ],
)
def test_bad_usage_exits_2_with_a_remedy(china2_command, tmp_path, monkeypatch, command, words):
    monkeypatch.chdir(tmp_path)
    run = china2_command(*command.split())
    assert (run.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert words in run.stderr


def test_a_users_names_stay_text(china2_command, tmp_path):
    name = "$\\bad{$ <b>[red]\x1b"
    (tmp_path / "links.csv").write_text(EXAMPLES["haul"].path.read_text().replace("Through town", name))
    run = china2_command("haul", tmp_path / "links.csv", "--plot", tmp_path / "plans.svg")
    shown = name.replace("\x1b", "\\x1b")
    assert shown in run.stdout
    assert shown in "".join(ElementTree.parse(tmp_path / "plans.svg").getroot().itertext())
