"""The consultations and lessons in transcripts/, replayed word for word. Each file's first line is its command.

After a deliberate change of wording, run these tests with REWRITE_TRANSCRIPTS=1 and read the difference.
"""

import os
import shlex
from pathlib import Path

import pytest

FOLDER = Path(__file__).resolve().parents[1] / "transcripts"


@pytest.mark.parametrize(("kind", "fewest"), [("consultations", 6), ("lessons", 3)])
def test_each_kind_has_its_transcripts(kind, fewest):
    assert len(list((FOLDER / kind).glob("*.txt"))) >= fewest


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*/*.txt")), ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_a_transcript_replays_exactly(china2_command, tmp_path, monkeypatch, path):
    monkeypatch.chdir(tmp_path)
    command, _, recorded = path.read_text(encoding="utf-8").partition("\n")
    typed = [line[2:] for line in recorded.split("\n") if line == ">" or line.startswith("> ")]
    Path("script.txt").write_text("".join(f"{line}\n" for line in typed), encoding="utf-8")
    arguments = shlex.split(command.removeprefix("$ china2"))
    outcome = china2_command(*arguments, "--script", "script.txt", "--transcript", "replayed.txt")
    assert outcome.exit_code == 0
    assert "fault in this program" not in outcome.stdout
    assert Path("replayed.txt").read_text(encoding="utf-8") == outcome.stdout
    if os.environ.get("REWRITE_TRANSCRIPTS"):
        path.write_text(f"{command}\n{outcome.stdout}", encoding="utf-8", newline="")
    else:
        assert outcome.stdout == recorded
