"""Nothing that was released is lost. Mend the product when these fail, and never the snapshots."""

import inspect
import re

import pytest

import china2
from tests.released import snapshot
from tests.released.sections import SECTIONS

CORRECTED = {
    # FDOT's pages of 2025 confirm 5 dB at two receptors, so it was wrong to call that unconfirmed.
    "predict format-1/linked.yaml | .tests[feasibility].unconfirmed": False,
}
"""Released results that were wrong, and the right value of each. The snapshots keep what was released."""


@pytest.mark.parametrize("section", SECTIONS)
def test_nothing_released_is_lost(section):
    released = snapshot.read(section)
    assert released
    released |= {key: right for key, right in CORRECTED.items() if key in released}
    lost = snapshot.losses(released, SECTIONS[section]())
    assert not lost, "\n".join(lost)


@pytest.mark.parametrize(
    ("change", "passes"),
    [
        ({"new": True}, True),
        ({"f() requires": []}, True),
        ({"level": 66.0001}, True),
        ({"f() requires": ["a", "b"]}, False),
        ({"level": 66.1}, False),
        ({"heights": [10, 12, 12]}, False),
    ],
)
def test_only_compatible_changes_pass(change, passes):
    released = {"f() requires": ["a"], "level": 66.0, "heights": [10, 12]}
    assert (not snapshot.losses(released, released | change)) is passes


def test_extending_keeps_every_stored_item(tmp_path, monkeypatch):
    monkeypatch.setattr(snapshot, "FOLDER", tmp_path)
    snapshot.extend("sample", {"name": True, "level": 66})
    snapshot.extend("sample", {"level": 70, "new": None})
    assert snapshot.read("sample") == {"name": True, "level": 66, "new": None}
    assert snapshot.losses(snapshot.read("sample"), {"level": 66, "new": None}) == ["lost: name"]


@pytest.mark.parametrize("name", china2.__all__)
def test_every_public_name_loads(name):
    assert getattr(china2, name).__name__ == name


@pytest.mark.parametrize("name", [name for name in china2.__all__ if name.islower()])
def test_the_types_that_a_function_returns_are_public(name):
    returned = inspect.signature(getattr(china2, name)).return_annotation
    assert set(re.findall(r"\b[A-Z]\w+", returned)) - {"Path"} <= set(china2.__all__)
