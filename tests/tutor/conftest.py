"""The course, and ways to sit through it."""

import json

import pytest

from china2.core.knowledge import BUILT_IN
from china2.core.units import Units
from china2.formats.native.policy_file import load_policy
from china2.tutor.lessons.lesson_file import find_lesson, load_lessons
from china2.tutor.session.progress import ProgressStore
from china2.tutor.task import Setting
from china2.tutor.tutor import Tutor


@pytest.fixture(scope="session")
def course():
    return load_lessons(BUILT_IN)


@pytest.fixture
def sit(course):
    """Open a sitting: `sit("decibels", seed=3)`, or `sit()` for the course. A warning fails the test."""

    def open_sitting(lesson=None, seed=1, policy="typical", units="us", study=None, lessons=course):
        setting = Setting(load_policy(policy), Units(units), study=study)
        chosen = lesson and find_lesson(lesson, lessons)
        return Tutor(lessons, setting, ProgressStore("ann", pytest.fail), seed=seed, lesson=chosen)

    return open_sitting


@pytest.fixture
def scripted(china2_command, tmp_path):
    """The JSON lines that the command prints for some lines of a script."""

    def run(lines, *arguments):
        script = tmp_path / "script.txt"
        script.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        result = china2_command("tutor", *arguments, "--script", script, "--json")
        assert result.exit_code == 0, result.stderr
        return [json.loads(line) for line in result.stdout.splitlines()]

    return run
