"""Reading rule files: topics, a user's own rules, cases, and errors that name the line."""

import re
from pathlib import Path

import pytest

from china2_engine import Fact, Reasoner, RuleError, check_cases, load_rules

RULE = """\
- id: impact.approaches-criterion
  when:
    - receptor: {id: $receptor, build: $level, criterion: $criterion}
    - policy: {approach: $margin}
    - test: $level >= $criterion - $margin
  then:
    - impact: {receptor: $receptor, cause: level}
  because: "{receptor} will hear {level:.1f} dBA; an impact starts at {margin:g} dB below {criterion:g}."
  source: 23 CFR 772.11
  cases:
    - {given: {receptor: {id: R1, build: 66, criterion: 67}, policy: {approach: 1}}, fires: true}
    - {given: {receptor: {id: R1, build: 65.9, criterion: 67}, policy: {approach: 1}}, fires: false}
"""
TEST = "- test: $level >= $criterion - $margin"


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        rules = "".join(f"- {{id: {one}, when: [], then: [a: ], because: b, source: {name}}}\n" for one in content)
        (folder / name).write_text(content if isinstance(content, str) else rules)
    return folder


def ids(rule_base):
    return [rule.id for rule in rule_base.rules]


def test_a_rule_needs_no_declarations(load):
    rule_base = load(RULE)
    assert check_cases(rule_base, rule_base.rules[0]) == []
    trace = Reasoner(rule_base).run([Fact("receptor", id="R9", build=70, criterion=67), Fact("policy", approach=1)])
    assert trace.firings[0].because == "R9 will hear 70.0 dBA; an impact starts at 1 dB below 67."


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("$level >=", "$levle >=", 5, 'Did you mean "level"'),
        (">=", "=>", 5, "not an expression"),
        (TEST, "- tset: $level > 1", 5, 'Did you mean "test"'),
        (TEST, "- let: {x: max($level, 1)}", 5, "must be in quotes"),
        (TEST, "- let: {level: 1}", 5, "already has a value"),
        (TEST, "- not: {wall: {id: $w}}\n    - test: $w", 6, "a not binds nothing"),
        (TEST, "- ask: {wall: {id: $w}}", 5, "Nothing says how to ask"),
        (TEST, "- wall: {height: $level + 1}", 5, "earlier let"),
        (TEST, "- wall: {height: .nan}", 5, "NaN"),
        (TEST, "- {wall: {}, berm: {}}", 5, "Each item"),
        ("cause: level", "cause: $cause", 7, "$cause is used before"),
        ("cause: level", "cause: $level + 1", 7, 'Start an expression with "= "'),
        ("cause: level", "cause: {level}", 7, "quotes around a text"),
        ("cause: level", "cause: a, cause: b", 7, "given twice"),
        ("cause: level", "cause: loud, near", 7, "must be in quotes"),
        ("  then:", "\tthen:", 6, "Indent with spaces"),
        ("{margin:g}", "{margins:g}", 8, 'Did you mean "margin"'),
        ("{margin:g}", "{margin.real}", 8, "not a slot"),
        ("because:", "becuase:", 8, 'Did you mean "because"'),
        ("  source: 23 CFR 772.11\n", "", 1, '"source" is missing'),
        ("23 CFR 772.11", "' '", 9, "must be a text"),
        ("23 CFR 772.11", "a: b", 9, "not valid YAML"),
        ("23 CFR 772.11", "!!python/name:len", 9, "tag"),
        ("23 CFR 772.11", "*nowhere", 9, "anchor"),
        ("23 CFR 772.11", "x\n  priority: high", 10, "not a number"),
        ("impact.approaches-criterion", "approaches", 1, "topic.name"),
        ("- id:", "- name:", 1, "neither a rule nor"),
        ("fires: true", "fires: maybe", 11, "true or false"),
        ("fires: false}", "fires: false}\n" + RULE, 13, "already defined in rules.yaml, line 1"),
        ("fires: false}", "fires: false}\n---\n" + RULE, 14, "second YAML document"),
        ("fires: false}", "fires: false}\n- {fact: policy, fields: {approaches: x}}", 4, 'Did you mean "approaches"'),
        ("fires: false}", "fires: false}\n- {fact: a, question: 'Is {b}?'}", 13, "not in the key"),
        ("fires: false}", "fires: false}\n- {fact: a, question: q, service: s}", 13, "both"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_rule_is_refused_by_file_and_line(load, old, new, line, words):
    with pytest.raises(RuleError) as caught:
        load(RULE.replace(old, new))
    error = caught.value
    assert (error.file.name, error.line) == ("rules.yaml", line)
    assert words in f"{error.cause} {error.remedy}"
    assert error.remedy


def test_an_ask_must_know_its_key(load):
    with pytest.raises(RuleError, match='key field "id" must be known'):
        load(RULE.replace(TEST, "- ask: {wall: {id: $w}}") + "- {fact: wall, key: [id], service: s}")


def test_runaway_yaml_is_refused(load):
    doubling = "- &a0 [x]\n" + "".join(f"- &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
    deepening = "- &a0 [x]\n" + "".join(f"- &a{n + 1} [*a{n}]\n" for n in range(50))
    for text, words in [
        (doubling, "passes the limit"),
        (deepening, "nested"),
        ("[" * 5000, "nest"),
        ("[" * 40 + "]" * 40, "nested"),
        ("&a [*a]", "anchor"),
    ]:
        with pytest.raises(RuleError, match=words):
            load(text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding):
    text = "---\n" + RULE.replace("23 CFR", "§") + "---\n"
    (tmp_path / "a.YML").write_text(text, encoding=encoding, newline="\r\n")
    assert load_rules([tmp_path]).rules[0].source == "§ 772.11"


def test_a_rule_pasted_from_a_page_reads_the_same(load):
    clean, pasted = load(RULE), load("```yaml\n" + RULE.replace(" ", "\N{NO-BREAK SPACE}") + "```\n")
    assert pasted.english(pasted.rules[0]) == clean.english(clean.rules[0])


def test_the_manuals_examples_pass_their_cases(load):
    manual = (Path(__file__).parents[2] / "docs" / "rules.md").read_text(encoding="utf-8")
    rule_base = load("".join(re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)))
    assert [check_cases(rule_base, rule) for rule in rule_base.rules] == [[]] * 4


def test_anchors_and_merges_may_shorten_cases(load):
    shared = "    - &base {given: {receptor: {id: R1, build: 70, criterion: 67}, policy: {approach: 1}}, fires: yes}\n"
    rule_base = load(RULE + shared + "    - {<<: *base, says: '70.0 dBA'}\n")
    assert (len(rule_base.rules[0].cases), check_cases(rule_base, rule_base.rules[0])) == (4, [])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("build: 66", "build: 60", "should fire, but does not: it does not apply, as it is not true that LEVEL (60)"),
        ("build: 65.9", "build: 70", "line 12: case 2 of impact.approaches-criterion should not fire"),
        ("fires: true", "fires: true, then: {impact: {cause: increase}}", "should conclude"),
        ("fires: true", "fires: true, says: quiet", 'should say "quiet"'),
        ("build: 66", "build: loud", "stops with an error"),
        (RULE[RULE.index("  cases") :], "", "no case in which it fires"),
    ],
)
def test_a_wrong_case_is_reported(load, old, new, words):
    rule_base = load(RULE.replace(old, new))
    (failure,) = check_cases(rule_base, rule_base.rules[0])
    assert words in failure


def test_only_the_wanted_topics_are_parsed(tmp_path):
    files = {"a/2.yaml": ["a.two"], "a/1.yaml": ["a.one"], "b.yaml": "not: [yaml", "facts.yaml": "- fact: x"}
    rule_base = load_rules([write(tmp_path, files)], ["a"])
    assert (ids(rule_base), list(rule_base.declarations)) == (["a.one", "a.two"], ["x"])
    with pytest.raises(RuleError, match='no rules on the topic "c"'):
        load_rules([tmp_path], ["c"])


def test_a_users_rules_replace_in_place_or_join(tmp_path):
    built_in = write(tmp_path / "rules", {"a.yaml": ["a.one", "a.two"], "b.yaml": ["b.one"]})
    own = write(tmp_path / "own", {"x/y.yml": ["mine.new", "b.one", "a.new", "a.one"], "._y.yaml": "\0"})
    rule_base = load_rules([built_in, own], ["a"])
    assert ids(rule_base) == ["a.one", "a.two", "mine.new", "a.new"]
    assert rule_base["a.one"].source == "x/y.yml"


def test_a_users_other_knowledge_is_not_read_as_rules(tmp_path):
    built_in = write(tmp_path / "home", {"rules/a.yaml": ["a.one"], "policies/p.yaml": "x: 1"}) / "rules"
    assert ids(load_rules([built_in, write(tmp_path / "one", {"policies/q.yaml": "x: 2"})])) == ["a.one"]
    own = write(tmp_path / "two", {"rules/r.yaml": ["mine.r"], "defaults.yaml": "x: 2"})
    assert ids(load_rules([built_in, own])) == ["a.one", "mine.r"]


def test_a_users_rule_may_ask_for_what_another_topic_declares(tmp_path):
    built_in = write(tmp_path / "rules", {"a.yaml": ["a.one"], "b.yaml": "- {fact: q, question: 'Well?'}"})
    own = write(tmp_path / "own", {"r.yaml": "- {id: my.r, when: [ask: {q: }], then: [z: ], because: b, source: s}"})
    assert Reasoner(load_rules([built_in, own], ["a"])).run([]).question.text == "Well?"
