"""Every built-in rule names its source and passes its own cases, at least one of which fires."""

from pathlib import Path

import pytest

from china2_engine import RuleError, check_cases, load_rules

RULES = Path(__file__).parents[2] / "knowledge" / "rules"
TOPICS = sorted({path.stem for path in RULES.iterdir() if not path.name.startswith(".")} - {"facts"})


def every_rule():
    """A topic that does not load is left to the test of topics, so that the others are still checked."""
    for topic in TOPICS:
        try:
            rule_base = load_rules([RULES], [topic])
        except RuleError:
            continue
        yield from (pytest.param(rule_base, rule, id=rule.id) for rule in rule_base.rules)


@pytest.mark.parametrize(("rule_base", "rule"), list(every_rule()))
def test_rule_has_a_source_and_passes_its_cases(rule_base, rule):
    assert rule.source.strip()
    assert check_cases(rule_base, rule) == []


@pytest.mark.parametrize("topic", TOPICS)
def test_topic_loads_alone_and_holds_only_its_own_rules(topic):
    named_in_waivers = {"audit"} if topic == "plan" else set()
    assert {rule.topic for rule in load_rules([RULES], [topic]).rules} == {topic, *named_in_waivers}


def test_the_topics_load_together():
    assert {rule.topic for rule in load_rules([RULES]).rules} == set(TOPICS)
