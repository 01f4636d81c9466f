"""Collect the commands and their flags, and what they answer for the stored files."""

import json
import re
import shutil
from contextlib import chdir
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import typer
from typer.testing import CliRunner

from china2.cli.main import app
from tests.released.knowledge_names import key_paths
from tests.released.snapshot import REQUIRES

STORED = Path(__file__).parent / "stored"
RESULTS = (
    *(f"predict format-1/{name}.yaml" for name in ("study", "linked")),
    *(f"predict examples/{name}.yaml" for name in ("birchwood-school", "maple-street", "quarry-road")),
    *(f"design examples/{name}.yaml" for name in ("birchwood-school", "maple-street", "quarry-road")),
    "audit format-1/claims.yaml --time-limit 0",
    "audit consultant-levels.csv --area 12000 --policy virginia",
    "classify --predicted 71 --existing 58 --category B --policy format-1/policy.yaml",
    "tutor --progress --learner 'Ann Lee'",
    "field leq field/leq.csv",
    "field insertion-loss field/insertion-loss.csv",
    "field emissions field/emissions.csv",
    "field ldn field/ldn.csv",
    "field validate field/validate.yaml field/validate.csv",
    "haul field/haul.csv",
)
"""Runs whose figures are held, as well as their exit statuses and JSON keys."""
SHAPES = (
    "audit examples/quarry-road.yaml --time-limit 0",
    "audit examples/quarry-road.yaml examples/maple-street.yaml --time-limit 0 --jobs 1",
    "consult examples/quarry-road.yaml --script script.txt",
    "convert examples/quarry-road.yaml --out converted.yaml",
    "design examples/quarry-road.yaml --why R1",
    "design examples/quarry-road.yaml --frontier",
    "design examples/quarry-road.yaml --compare-policies",
    "report examples/quarry-road.yaml --out report.xlsx --frontier-time 0",
    "tutor --list",
    "tutor decibels --seed 1 --script answers.txt",
    "rules impact --check",
    "policies",
    "policies florida",
    "examples",
    *(f"schema {name}" for name in ("result", "audit", "study", "policy", "waivers")),
    "predict missing.yaml",
    "classify",
    "schema nonsense",
    "nonsense",
)
"""Runs whose exit statuses and JSON keys are held."""
WORDING = {"summary", "message", "remedy", "text", "source", "title", "why", "description", "subject"}
REASONING = {"story", "reasons", "proof_reasons", "findings", "advice", "by_rules", "bound", "gap"}
"""How an answer was reached and remarked on, which may improve while the answer stays."""


def commands():
    return dict(_command("china2", typer.main.get_command(app)))


def json_keys():
    items = {}
    for line, (status, data) in _answers().items():
        items[f"{line} | exit"] = status
        keys = _schema_keys(data, data) if line.startswith("schema") else key_paths(data)
        items |= {f"{line} | {key}": True for key in keys}
    return items


def results():
    return {f"{line} | {key}": value for line in RESULTS for key, value in _figures(_answers()[line][1])}


def _command(path, command):
    yield path, True
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    names = {each.name: f"argument {position}" for position, each in enumerate(arguments)}
    for each in command.params:
        for name in [names[each.name]] if each.name in names else (*each.opts, *each.secondary_opts):
            yield f"{path} {name}", "flag" if getattr(each, "is_flag", False) else "value"
            if each.multiple or each.nargs == -1:
                yield f"{path} {name} repeats", True
            if isinstance(each.default, str | int | float) and each.default is not False:
                yield f"{path} {name} default", each.default
    yield path + REQUIRES, [names.get(each.name, each.opts[0]) for each in command.params if each.required]
    for name in command.list_commands(None) if hasattr(command, "list_commands") else ():
        yield from _command(f"{path} {name}", command.get_command(None, name))


@cache
def _answers():
    """The exit status and JSON of each run, made in a copy of the stored files."""
    with TemporaryDirectory() as folder, chdir(shutil.copytree(STORED, Path(folder, "stored"))):
        progress = Path(folder, "data", "progress")
        progress.mkdir(parents=True)
        shutil.copy("progress-format-1.json", progress / "ann-lee-e4959174.json")
        runner = CliRunner(env={"CHINA2_DATA": str(progress.parent)})
        runs = {line: runner.invoke(app, f"{line} --json", catch_exceptions=False) for line in (*RESULTS, *SHAPES)}
    return {line: (run.exit_code, _parsed(run.stdout)) for line, run in runs.items()}


def _parsed(output):
    """One JSON document, or a list of them where a dialogue prints one a line."""
    try:
        return json.loads(output)
    except json.JSONDecodeError:
        return [json.loads(line) for line in output.splitlines()]


def _schema_keys(node, root, path="", seen=()):
    """The properties and choices of a schema by path, whatever its definitions are called."""
    if not isinstance(node, dict):
        return
    if (reference := node.get("$ref")) and reference not in seen:
        yield from _schema_keys(root["$defs"][reference.rpartition("/")[2]], root, path, (*seen, reference))
    yield from (f"{path} may be {choice}" for choice in node.get("enum", ()))
    for name, child in node.get("properties", {}).items():
        yield f"{path}.{name}"
        yield from _schema_keys(child, root, f"{path}.{name}", seen)
    for child in (*node.get("anyOf", ()), *node.get("oneOf", ()), *node.get("allOf", ())):
        yield from _schema_keys(child, root, path, seen)
    for child in (node.get("items"), node.get("additionalProperties")):
        yield from _schema_keys(child, root, f"{path}[]", seen)


def _figures(data, path=""):
    """Numbers and codes, never sentences. Listed things are keyed by id or name, so that others may join them."""
    if isinstance(data, dict):
        for key in data.keys() - WORDING - REASONING:
            yield from _figures(data[key], f"{path}.{key}")
    elif isinstance(data, list) and all(isinstance(each, int | float) for each in data):
        if data:
            yield path, data
    elif isinstance(data, list):
        labels = []
        for each in data:
            codes = [each.get(key) for key in ("id", "skill", "name", "rule")] if isinstance(each, dict) else []
            label = next(filter(_is_code, codes), "")
            yield from _figures(each, f"{path}[{label}{f'#{labels.count(label)}' if label in labels else ''}]")
            labels.append(label)
    elif isinstance(data, int | float) or _is_code(data):
        yield path, data


def _is_code(value):
    return isinstance(value, str) and re.fullmatch(r"[\w./-]+", value) is not None
