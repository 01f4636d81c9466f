"""Every built-in rule names its source and passes its own cases, at least one of which fires."""

from pathlib import Path

import pytest

from china2_engine import check_cases, load_rules

RULES = Path(__file__).parents[2] / "knowledge" / "rules"
RULE_BASE = load_rules([RULES])


@pytest.mark.parametrize("rule", RULE_BASE.rules, ids=lambda rule: rule.id)
def test_rule_has_a_source_and_passes_its_cases(rule):
    assert rule.source.strip()
    assert check_cases(RULE_BASE, rule) == []


@pytest.mark.parametrize("topic", sorted({rule.topic for rule in RULE_BASE.rules}))
def test_topic_loads_alone_from_its_own_files(topic):
    expected = [rule.id for rule in RULE_BASE.rules if rule.topic == topic]
    assert [rule.id for rule in load_rules([RULES], [topic]).rules] == expected
