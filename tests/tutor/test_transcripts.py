"""Each stored lesson, replayed from its own typed lines. UPDATE_TRANSCRIPTS=1 writes them again."""

import os
from pathlib import Path

import pytest

FOLDER = Path(__file__).parents[2] / "transcripts" / "lessons"
OPTIONS = {
    "decibels": ("--seed", 1),
    "studio": ("--seed", 1),
    "review": ("--seed", 1, "--policy", "kentucky", "--units", "metric"),
}


@pytest.mark.parametrize("lesson", OPTIONS)
def test_a_stored_lesson_replays_exactly(china2_command, tmp_path, lesson):
    stored, script, replayed = FOLDER / f"{lesson}.txt", tmp_path / "script.txt", tmp_path / "replayed.txt"
    typed = [line[2:] for line in stored.read_text(encoding="utf-8").splitlines() if line.startswith("> ")]
    script.write_text("\n".join(typed), encoding="utf-8")
    assert (
        china2_command("tutor", lesson, *OPTIONS[lesson], "--script", script, "--transcript", replayed).exit_code == 0
    )
    if os.environ.get("UPDATE_TRANSCRIPTS"):
        stored.write_bytes(replayed.read_bytes())
    assert replayed.read_text(encoding="utf-8") == stored.read_text(encoding="utf-8")
