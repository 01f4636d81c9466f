"""Matching, firing order, negation and the limits on a run."""

import subprocess
import sys

import numpy as np
import pytest

from china2_engine import Fact, RuleError


def fired(trace):
    return [firing.rule.id.removeprefix("t.") for firing in trace.firings]


def test_a_fact_is_a_value():
    fact = Fact(
        "wall", kind="berm", heights=np.array([8, 10]), cost=np.float32(2.5), ok=np.bool_(True), id=np.str_("W")
    )
    assert {fact} == {Fact("wall", id="W", ok=True, cost=2.5, heights=[8, 10], kind="berm")}
    assert [type(value) for value in fact.fields.values()] == [str, tuple, float, bool, str]
    assert (fact.kind, fact["kind"], fact.get("absent", 3)) == ("wall", "berm", 3)
    with pytest.raises(TypeError):
        fact.fields["cost"] = 0
    with pytest.raises(AttributeError):
        fact.kind = "fence"


@pytest.mark.parametrize("value", [float("nan"), np.float32("nan"), [1, np.nan], {"a": 1}, {1}, 1j])
def test_a_value_that_cannot_be_matched_is_refused(value):
    with pytest.raises((TypeError, ValueError), match='Field "x" of fact "a"'):
        Fact("a", x=value)


def test_null_and_missing_match_only_null(reasoner):
    rules = reasoner("some: a: {n: $n, x: $x} => some: {n: $n}", "none: a: {n: $n, x: null} => none: {n: $n}")
    trace = rules.run([Fact("a", n=1), Fact("a", n=2, x=None), Fact("a", n=3, x=0), Fact("a", n=4, x=False)])
    assert [fact["n"] for fact in trace.all("none")] == [1, 2]
    assert [fact["n"] for fact in trace.all("some")] == [3, 4]


def test_priority_then_file_order_then_the_order_of_facts(reasoner):
    rules = reasoner("b: a: {x: $x} => b: {x: $x}", "c: a: {x: $x} => c: {x: $x}", "d: b: {x: $x} => d: {x: $x} @ 1")
    trace = rules.run([Fact("a", x=9), Fact("a", x=1), Fact("a", x=9)])
    assert [f"{fact.kind}{fact['x']}" for fact in trace.facts[2:]] == ["b9", "d9", "b1", "d1", "c9", "c1"]


def test_a_not_waits_for_a_chain_of_lower_priority_but_not_for_strangers(reasoner):
    rules = reasoner(
        "other: => z: {}",
        "absent: not: {c: {x: 2}} => d: {} @ 9",
        "c: b: {x: $x} => c: {x: $x}",
        "b: a: {x: $x} => b: {x: $x} @ 1",
    )
    assert "absent" not in fired(rules.run([Fact("a", x=2)]))
    assert fired(rules.run([])) == ["absent", "other"]


def test_of_rules_that_exclude_each_other_the_first_wins(reasoner):
    first, second = (f"{name}: a: {{}}, not: {{grade: {{}}}} => grade: {{by: {name}}}" for name in ("one", "two"))
    assert fired(reasoner(first, second).run([Fact("a")])) == ["one"]
    assert fired(reasoner(first, second + " @ 1").run([Fact("a")])) == ["two"]


def test_negation_inside_a_loop_sees_each_step_finished(reasoner):
    rules = reasoner(
        "stop: step: {n: $n}, not: {kept: {n: $n}} => stopped: {n: $n}",
        "skip: step: {n: $n}, not: {kept: {n: $n}}, test: $n < 5 => step: {n: = $n + 1}",
        "keep: step: {n: $n}, test: $n % 2 == 0 => kept: {n: $n}, step: {n: = $n + 1}",
    )
    assert [fact["n"] for fact in rules.run([Fact("step", n=0)]).all("stopped")] == [1, 3, 5]


def test_a_ring_of_negations_is_settled_by_order(reasoner):
    rules = reasoner("a: not: {b: {}} => a: {}", "b: not: {c: {}} => b: {}", "c: not: {a: {}} => c: {}")
    assert fired(rules.run([])) == ["a", "b"]


def test_a_not_guards_an_expression_that_would_fail(reasoner):
    divide = "divide: a: {x: $x}, not: {zero: {}}, let: {y: 1 / $x} => b: {y: $y}"
    assert fired(reasoner(divide, "zero: a: {x: 0} => zero: {}").run([Fact("a", x=0)])) == ["zero"]
    with pytest.raises(RuleError, match=r"line 1: In rule t.divide: .*\$x = 0: it divides by zero"):
        reasoner(divide).run([Fact("a", x=0)])


def test_a_rule_that_feeds_itself_is_stopped_and_named(reasoner):
    rules = reasoner("start: => n: {x: 0}", "count: n: {x: $x} => n: {x: = $x + 1}", max_firings=200)
    with pytest.raises(RuleError, match=r"rule t.count: .* 200 firings"):
        rules.run([])


@pytest.mark.parametrize(("start", "step"), [("ab", "= $x + $x"), ("ab", "'{x}{x}'"), (1, "[$x, $x]")])
def test_a_value_cannot_grow_without_end(reasoner, start, step):
    with pytest.raises(RuleError, match=r"t\.grow"):
        reasoner(f"grow: n: {{x: $x}} => n: {{x: {step}}}").run([Fact("n", x=start)])


def test_a_join_that_explodes_is_stopped(reasoner, monkeypatch):
    monkeypatch.setattr("china2_engine.rete.MAX_MATCHES", 100)
    with pytest.raises(RuleError, match="more than 100 ways"):
        reasoner("all: n: {}, n: {}, n: {} => b: {}").run(Fact("n", x=x) for x in range(10))


def test_a_long_proof_is_built_and_printed_without_recursion(reasoner):
    trace = reasoner("count: n: {x: $x}, n: {x: $x}, test: $x < 1500 => n: {x: = $x + 1}").run([Fact("n", x=0)])
    lines = trace.how(Fact("n", x=1500)).lines()
    assert sum("by rule" in line for line in lines) == 1500


def test_importing_the_engine_leaves_the_process_as_it_was():
    script = (
        "import collections, logging, sys, china2_engine as e; e.RuleError; assert 'experta' not in sys.modules;"
        "[getattr(e, name) for name in e.__all__]; assert 'experta' in sys.modules;"
        "print(logging.root.handlers, hasattr(collections, 'Mapping'), {'numpy', 'china2'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[] False set()"
