"""Run the examples that a rule carries."""

import math
from collections.abc import Iterator
from typing import Any

from china2_engine.errors import RuleError
from china2_engine.facts import Fact
from china2_engine.reasoner import Reasoner
from china2_engine.rule_base import RuleBase
from china2_engine.rules import Case, Rule


def check_cases(rule_base: RuleBase, rule: Rule) -> list[str]:
    """What is wrong with the rule's cases; empty if all is well. A rule needs at least one case in which it fires.

    The rule runs alone on each case's facts, and nothing is asked for: other rules cannot help or hinder it.
    """
    reasoner = Reasoner(RuleBase([rule], rule_base.declarations))
    failures = [
        f"{rule.file.name}, line {case.line}: case {number} of {rule.id} {fault}."
        for number, case in enumerate(rule.cases, 1)
        for fault in _faults(reasoner, rule, case)
    ]
    if not any(case.fires for case in rule.cases):
        failures.append(f"{rule.file.name}, line {rule.line}: {rule.id} has no case in which it fires.")
    return failures


def _faults(reasoner: Reasoner, rule: Rule, case: Case) -> Iterator[str]:
    services = {one.service: lambda _: None for one in reasoner.rule_base.declarations.values() if one.service}
    try:
        trace = reasoner.run(case.given, services=services, ask_user=False)
    except RuleError as error:
        yield f"stops with an error: {error.cause.removesuffix('.')}"
        return
    if not trace.firings:
        if case.fires:
            reasons = "".join(f": it {failure.text}" for failure in trace.why_not(rule.conclusions[0].kind))
            yield f"should fire, but does not{reasons}"
        return
    if not case.fires:
        yield f'should not fire, but does: "{trace.firings[0].because}"'
    concluded = [fact for firing in trace.firings for fact in firing.conclusions]
    for expected in case.then:
        if not any(_satisfies(fact, expected) for fact in concluded):
            yield f"should conclude {expected!r}, but concludes {', '.join(map(repr, concluded[:5]))}"
    if case.says and not any(case.says in firing.because for firing in trace.firings):
        yield f'should say "{case.says}", but says "{trace.firings[0].because}"'


def _satisfies(fact: Fact, expected: Fact) -> bool:
    return fact.kind == expected.kind and all(_same(fact.get(name), value) for name, value in expected.fields.items())


def _same(actual: Any, expected: Any) -> bool:
    """Equal, but for the last digits of floating-point arithmetic."""
    if isinstance(actual, tuple) and isinstance(expected, tuple):
        return len(actual) == len(expected) and all(map(_same, actual, expected))
    if isinstance(actual, int | float) and isinstance(expected, int | float):
        return math.isclose(actual, expected, rel_tol=1e-9, abs_tol=1e-9)
    return bool(actual == expected)
