"""Every method in the registry can be asked for."""

import shutil

import pytest

from china2.core.knowledge import BUILT_IN
from china2.methods.registry import all_methods, example_files

ON_TABLES = [command for command, method in all_methods().items() if not method.study]


@pytest.mark.parametrize("command", ON_TABLES)
def test_a_method_runs_by_its_command(no_study, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    method = all_methods()[command]
    names = [shutil.copy(path, f"t{n}{path.suffix}") for n, path in enumerate(example_files(method, "", BUILT_IN))]
    reply = no_study.say(f"run {command} on {' and '.join(names)}")
    assert reply.intent == method.function
    assert "─" in reply.text


@pytest.mark.parametrize(
    ("line", "wanted"),
    [
        ("run air co", "job"),
        ("HUD site test", "sources"),
        ("run air co on job.dat", "job.dat"),
        ("construction noise for plan.csv", "plan.csv"),
        ("HUD site test on sources.csv", "sources.csv"),
    ],
)
def test_a_missing_file_is_named(no_study, line, wanted):
    reply = no_study.say(line)
    assert reply.intent in ("air_co", "housing", "construction")
    assert wanted in reply.text
