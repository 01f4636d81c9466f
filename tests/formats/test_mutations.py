"""Damaged files give a study or a clear refusal, never a crash. CHINA2_FUZZ sets a longer run."""

import os
import random
import re

import pytest

from china2.core.errors import InputError
from china2.formats.importing import open_files
from tests.formats import small_files
from tests.formats.tnm_runs import HEADER_BYTES, elm_street

TRIES = int(os.environ.get("CHINA2_FUZZ", "60"))
WORDS = [
    b"",
    b"0",
    b"-1",
    b"1e999",
    b"nan",
    b"99999999999",
    b"0.0000001",
    b"'",
    b'"',
    b"/",
    b",",
    b"\n",
    b"[]",
    b"null",
]
NUMBERS = [bytes(4), b"\xff" * 4, b"\1\0\0\0", b"\xff\xff\x7f\x7f", b"\0\0\x80\xbf", b"\0\0\xc0\x7f"]


def mutated_text(content, chance):
    pieces = re.split(rb"(\n)" if chance.random() < 0.3 else rb"([\s,]+)", content)
    at = chance.randrange(len(pieces))
    pieces[at] = chance.choice([chance.choice(WORDS), chance.choice(pieces), pieces[at] * 2, chance.randbytes(2)])
    return b"".join(pieces)


def mutated_run(content, chance):
    at = chance.randrange(HEADER_BYTES, len(content))
    new = chance.choice([chance.choice(NUMBERS), chance.randbytes(1), bytes([content[at] ^ 1 << chance.randrange(8)])])
    return (content[:at] + new + content[at + len(new) :])[: len(content)]


@pytest.mark.parametrize("name", ["run", "inputs", "results", "stamina", "tnm3", "geojson", "receptors", "panels"])
def test_a_damaged_file_gives_a_study_or_a_refusal(name, samples, saved):
    if name == "geojson":
        pytest.importorskip("pyproj")
    original = {
        "run": elm_street().content(),
        "inputs": (samples / "elm-inputs.csv").read_bytes(),
        "results": (samples / "elm-results.csv").read_bytes(),
        "stamina": small_files.STAMINA.encode(),
        "tnm3": small_files.TNM3_ROADS.encode(),
        "geojson": small_files.SITE_IN_DEGREES.encode(),
        "receptors": (samples / "consultant-levels.csv").read_bytes(),
        "panels": b"Panel,Height (ft),Length (ft),Cost\n1,12,100,36000\n2,14,50,21000\nTotal,,150,57000\n",
    }[name]
    others = [saved("receivers.csv", small_files.TNM3_RECEIVERS)] if name in ("tnm3", "panels") else []
    refusals = 0
    for seed in range(TRIES):
        chance, content = random.Random(seed), original
        for _ in range(chance.randint(1, 3)):
            content = (mutated_run if name == "run" else mutated_text)(content, chance)
        try:
            assert open_files([saved(name, content), *others], units="us").receptors
        except InputError as refusal:
            refusals += 1
            assert name in str(refusal)
    assert refusals
