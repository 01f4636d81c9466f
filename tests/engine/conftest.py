"""Ways to write a small rule base in a test."""

from pathlib import Path

import pytest

from china2_engine import Reasoner, load_rules


@pytest.fixture
def load(tmp_path):
    """Load YAML text as the file rules.yaml."""

    def load_text(text):
        (tmp_path / "rules.yaml").write_text(text, encoding="utf-8")
        return load_rules([tmp_path])

    return load_text


@pytest.fixture
def reasoner(load):
    """A reasoner from one-line entries. A rule is written `name: PREMISES => CONCLUSIONS [@ priority]`."""

    def entry(line):
        if line.startswith("{"):
            return f"- {line}\n"
        name, rest = line.split(": ", 1)
        rest, _, priority = rest.partition(" @ ")
        when, then = rest.split("=>")
        return f"- {{id: t.{name}, when: [{when}], then: [{then}], because: b, source: s, priority: {priority or 0}}}\n"

    return lambda *lines, **options: Reasoner(load("".join(map(entry, lines))), **options)


@pytest.fixture(scope="session")
def bakery():
    """A knowledge base from another field: what went wrong with a loaf."""
    return load_rules([Path(__file__).parent / "bakery"])
