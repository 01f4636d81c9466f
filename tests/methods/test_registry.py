"""A new method is a folder and its YAML, and nothing else changes."""

import json
import subprocess
import sys

import jsonschema
import pytest

import china2
from china2 import methods
from china2.methods.registry import all_methods

FILES = {
    "code/toy/__init__.py": '"""Play with levels."""',
    "code/toy/boost/__init__.py": """
from china2.methods.registry import MethodSpec, Option
METHOD = MethodSpec("Raise levels.", "Boost", tables=(("LEVELS", "Levels."),), options=(Option("by", "DB", "More."),))
METHOD = METHOD._replace(aliases=("lift",))
""",
    "code/toy/boost/method.py": """
from dataclasses import dataclass
from pathlib import Path
from china2.core.knowledge import BUILT_IN
from china2.judging.findings import findings_of
from china2.judging.method_constants import MethodConstants
from china2.methods.columns import level_in
from china2.methods.result import Axis, Chart, Grid, Mark, Screen, TableResult
from china2.tables.reader import read_table
from china2_engine import Fact

class Constants(MethodConstants):
    FILE, SECTION = "methods/toy.yaml", "boost"
    usual: float

@dataclass(frozen=True)
class Boost(TableResult):
    levels: tuple[float, ...]
    def screen(self):
        return Screen("Boosted", [Grid(["dBA"], [[f"{level:g}"] for level in self.levels])])
    def chart(self):
        return Chart("Boosted", [Mark("plot", self.levels, color="red", label="Boost")], Axis("Row"), Axis("dBA"))

def toy_boost(levels, *, by=None, columns=None, knowledge=BUILT_IN):
    table = read_table(Path(levels), "toy", columns=columns, knowledge=knowledge)
    raised = tuple(level_in(row, "level") + (by or Constants.load(knowledge).usual) for row in table.rows)
    findings = findings_of(knowledge.reasoner("toy").run([Fact("boosted", level=max(raised))]))
    return Boost(raised, findings=findings, reading_notes=table.notes, file=table.file)
""",
    "code/head_count/__init__.py": """
from pathlib import Path
from china2.methods.registry import MethodSpec, Option
METHOD = MethodSpec("Count.", "Heads", options=(Option("each", "N", "People.", int, 2), Option("site", "S", "", Path)))
METHOD = METHOD._replace(example=(("each", 7),))
""",
    "code/head_count/pets/__init__.py": """
from china2.methods.registry import MethodSpec
METHOD = MethodSpec("Count pets.", "Heads")
""",
    "code/head_count/pets/method.py": """
import china2
def head_count_pets(*, knowledge):
    return china2.Heads(0)
""",
    "code/head_count/method.py": """
from dataclasses import dataclass
from china2.methods.result import MethodResult, Screen

@dataclass(frozen=True)
class Heads(MethodResult):
    people: int
    findings: tuple = ()
    reading_notes: tuple = ()
    chart = None
    def screen(self):
        return Screen(f"{self.people} people", [])

def head_count(*, each, site, knowledge):
    return Heads(each * (len(site.receptors) if site else 1))
""",
    "own/methods/toy.yaml": "boost: {usual: 3}",
    "own/language/columns/toy.yaml": "columns: {level: {type: level, headers: [level], required: true}}",
    "own/examples/toy/index.yaml": "pair: {command: toy boost, description: Two levels.}",
    "own/examples/toy/pair.csv": "level\n60\n70\n",
    "own/rules/toy.yaml": """
- id: toy.loud
  when: [{boosted: {level: $level}}, {test: $level > 75}]
  then: [{finding: {level: warning}}]
  because: "{level:g} dBA is loud."
  source: Practice
""",
}


@pytest.fixture
def toy(china2_command, tmp_path, monkeypatch):
    """Runs a command with the toy methods installed."""
    for name, content in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(methods, "__path__", [*methods.__path__, str(tmp_path / "code")])
    all_methods.cache_clear()
    yield lambda line: china2_command(*line.split())
    all_methods.cache_clear()
    for name in [name for name in sys.modules if name.startswith(("china2.methods.toy", "china2.methods.head"))]:
        del sys.modules[name]


def test_a_new_folder_has_a_command_with_help_a_screen_and_a_picture(toy, tmp_path):
    assert "Play with levels." in toy("--help").stdout
    assert "--by DB" in toy("toy boost --help").stdout
    shown = toy("toy boost --example --by 10 --plot toy.svg --knowledge own").stdout
    assert all(words in shown for words in ("Boosted", "80 dBA is loud.", "Drew toy.svg."))
    assert ">Boost<" in (tmp_path / "toy.svg").read_text()


def test_its_json_its_schema_and_its_python_function_agree(toy, tmp_path):
    answer = json.loads(toy("toy boost own/examples/toy/pair.csv --json --knowledge own").stdout)
    assert answer["levels"] == [63, 73]
    schema = json.loads(toy("schema toy-boost").stdout)
    jsonschema.validate(answer, schema)
    assert set(schema["required"]) == set(answer)
    result = china2.toy_boost("own/examples/toy/pair.csv", knowledge=china2.Knowledge((tmp_path / "own",)))
    assert isinstance(result, china2.Boost)
    assert result.to_json() == answer


def test_its_bad_input_exits_2_at_the_row(toy, tmp_path):
    (tmp_path / "bad.csv").write_text("level\n60\n0\n")
    run = toy("toy boost bad.csv --knowledge own")
    assert run.exit_code == 2
    assert "bad.csv, row 3" in run.stderr


def test_a_method_may_take_options_alone_and_one_may_be_a_study(toy):
    assert toy("head-count --each 3").stdout == "3 people\n"
    toy("examples quarry-road --out site.yaml")
    assert toy("head-count --site site.yaml").stdout == f"{2 * len(china2.load_study('site.yaml').receptors)} people\n"


def test_an_alias_runs_the_same_method(toy):
    assert toy("toy lift --example --knowledge own").stdout == toy("toy boost --example --knowledge own").stdout != ""


def test_a_method_may_also_be_a_group(toy):
    assert toy("head-count pets").stdout == "0 people\n"
    assert toy("head-count").stdout == "2 people\n"
    assert "china2 head-count pets: Count pets." in toy("head-count --help").stdout


def test_the_example_of_a_method_without_tables_fills_the_options_left_unset(toy):
    assert toy("head-count --example").stdout == "7 people\n"
    assert toy("head-count --example --each 3").stdout == "3 people\n"


def test_the_help_leads_with_the_highway_job(toy):
    highway, others = toy("--help").stdout.split("Other methods:")
    assert "  design " in highway
    assert all(f"  {name} " in others for name in ("field", "haul", "toy"))


def test_listing_the_methods_loads_none_of_them():
    script = "import sys, china2.api; china2.api.all_methods(); assert 'numpy' not in sys.modules"
    subprocess.run([sys.executable, "-c", script], check=True)
