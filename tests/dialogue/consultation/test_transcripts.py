"""The consultations in transcripts/, replayed word for word.

After a deliberate change of wording, run these tests with REWRITE_TRANSCRIPTS=1 and read the difference.
"""

import os
import shlex
from pathlib import Path

import pytest

FOLDER = Path(__file__).resolve().parents[3] / "transcripts" / "consultations"
TRANSCRIPTS = sorted(FOLDER.glob("*.txt"))


def test_there_are_at_least_six():
    assert len(TRANSCRIPTS) >= 6


@pytest.mark.parametrize("path", TRANSCRIPTS, ids=lambda path: path.stem)
def test_a_consultation_repeats_exactly(china2_command, path):
    command, _, recorded = path.read_text(encoding="utf-8").partition("\n")
    typed = [line[2:] for line in recorded.split("\n") if line == ">" or line.startswith("> ")]
    Path("script.txt").write_text("".join(f"{line}\n" for line in typed), encoding="utf-8")
    outcome = china2_command(*shlex.split(command.removeprefix("$ china2")), "--script", "script.txt")
    assert outcome.exit_code == 0
    assert "fault in this program" not in outcome.stdout
    if os.environ.get("REWRITE_TRANSCRIPTS"):
        path.write_text(f"{command}\n{outcome.stdout}", encoding="utf-8", newline="")
    else:
        assert outcome.stdout == recorded
