"""The schemas accept what the commands really print and read, and refuse what they would not."""

import json

import pytest
import yaml
from jsonschema import Draft202012Validator

import china2
from china2.core.knowledge import BUILT_IN
from tests.auditing.studies import site_data, table_study, write_table


@pytest.fixture
def validator(china2_command):
    def of(*kind):
        schema = json.loads(china2_command("schema", *kind).stdout)
        Draft202012Validator.check_schema(schema)
        return Draft202012Validator(schema)

    return of


def test_real_results_fit(validator, china2_command, tmp_path):
    site = tmp_path / "site.yaml"
    site.write_text(yaml.safe_dump(site_data() | {"measurements": [{"receptor": "R1", "level": 70}]}))
    batch = ("audit", site, write_table(tmp_path / "t.csv"), tmp_path / "lost.csv", "--jobs", 1)
    printed = {
        command[0]: [json.loads(line) for line in china2_command(*command, "--json").stdout.splitlines()]
        for command in (("predict", site), ("design", site), batch)
    }
    result, audit = validator(), validator("audit")
    for line in (*printed["predict"], *printed["design"], *printed["audit"]):
        result.validate(line)
    assert [audit.is_valid(line) for line in (*printed["audit"], *printed["predict"])] == [True, True, True, False]
    sound = printed["audit"][0]
    assert sound["better"] and sound["validation"]
    for spoilt in ({"verdict": "fine"}, {"counts": {}}, {"better": {"saving": "much"}}, {"error": 3}):
        assert not result.is_valid(sound | spoilt)


@pytest.mark.parametrize(
    "line",
    [
        "classify --predicted 70 --category church",
        "predict {site}",
        "design {site} --explain --frontier --compare-policies --time-limit 2",
        "audit {site}",
        "report {site} --out {folder}/site.xlsx --time-limit 0 --frontier-time 0",
        "convert {site} --out {folder}/site.geojson",
        "consult {site} --script {script}",
        "tutor 1 --seed 1 --script {script}",
        "rules impact",
        "policies",
        "policies florida",
        "examples",
    ],
)
def test_each_command_prints_what_its_schema_describes(line, validator, china2_command, tmp_path):
    site, script = tmp_path / "site.yaml", tmp_path / "script.txt"
    site.write_text(yaml.safe_dump(site_data()))
    script.write_text("help\n")
    words = [word.format(site=site, script=script, folder=tmp_path) for word in line.split()]
    printed, own = json.loads(china2_command(*words, "--json").stdout), validator(words[0])
    own.validate(printed)
    first = printed[0] if isinstance(printed, list) else printed
    described = own.schema.get("else", own.schema.get("items", own.schema))["properties"]
    assert first.keys() - described.keys() <= ({"assumed", "findings"} if words[0] == "policies" else set())
    assert not own.is_valid([3] if isinstance(printed, list) else 3)


def test_the_examples_and_written_studies_fit(validator, tmp_path):
    china2.write_study(table_study(tmp_path, policy={"benefit": 6}), tmp_path / "written.yaml")
    study = validator("study")
    for file in (*BUILT_IN.files("examples").values(), tmp_path / "written.yaml"):
        study.validate(yaml.safe_load(file.read_text()))
    study.validate(site_data())
    for spoilt in ({"grund": "soft"}, {"units": "feet"}, {"receptors": [{"x": 1}]}, {"barriers": [{"id": "W"}]}):
        assert not study.is_valid(site_data() | spoilt)


def test_studies_that_link_tables_fit(validator, shared_data):
    for file in sorted((shared_data / "i16").glob("*.yaml")):
        validator("study").validate(yaml.safe_load(file.read_text()))


def test_the_presets_and_waivers_fit(validator):
    policy, waivers = validator("policy"), validator("waivers")
    for file in BUILT_IN.files("policies").values():
        policy.validate(yaml.safe_load(file.read_text()))
    assert waivers.is_valid({"waivers": [{"rule": "audit.zero-level", "subject": 12, "reason": "A meter"}]})
    assert not waivers.is_valid({"waivers": [{"rule": "audit.zero-level"}]})


def test_an_unknown_schema_is_explained(china2_command):
    run = china2_command("schema", "studdy")
    assert run.exit_code == 2 and 'Did you mean "study"' in run.stderr
