"""Facts, premises and rules in English. A variable with no value yet is written in capitals."""

import re
from collections.abc import Mapping
from typing import Any

from china2_engine.errors import LanguageError
from china2_engine.expressions import QUOTED, Bindings, Expression
from china2_engine.facts import Fact
from china2_engine.rules import Calculation, Conclusion, Declaration, Items, Pattern, Premise, Rule, Variable
from china2_engine.templates import NAME, Placeholder, Template, listed, spoken

_COMPARISONS = {
    ">=": "is at least",
    "<=": "is at most",
    "==": "is",
    "!=": "is not",
    ">": "is more than",
    "<": "is less than",
    "not in": "is not among",
    "in": "is among",
}
_PIECE = re.compile(rf"{QUOTED}|\$(?P<variable>{NAME.pattern})|\s*(?P<sign>[<>=!]=|[<>]|\b(?:not\s+)?in\b)\s*")
_CHAINED = re.compile(r"[<>]=?(?:(?!\b(?:and|or|if|else)\b)[^<>,])+[<>]")


def _variable(name: str, bindings: Bindings) -> Any:
    return bindings[name] if name in bindings else Placeholder(name.upper())


def _words(name: str) -> str:
    return name.replace("_", " ")


def expression_words(expression: Expression, bindings: Bindings) -> str:
    """The expression with its comparisons in words, and each variable followed by its value if it has one."""
    chained = _CHAINED.search(expression.text)  # "1 < X < 5" reads better as it stands.

    def reword(match: re.Match[str]) -> str:
        if name := match["variable"]:
            return f"{name.upper()} ({spoken(bindings[name])})" if name in bindings else name.upper()
        if match["sign"] and not chained:
            return f" {_COMPARISONS[' '.join(match['sign'].split())]} "
        return match[0]

    return _PIECE.sub(reword, expression.text)


def _term(term: Any, bindings: Bindings) -> Any:
    """A conclusion's value if it can be worked out, or else words for it."""
    if isinstance(term, Variable):
        return _variable(term.name, bindings)
    if isinstance(term, Items):
        return tuple(_term(item, bindings) for item in term.items)
    if isinstance(term, Template):
        return term.value({name: _variable(name, bindings) for name in term.variables})
    if not isinstance(term, Expression):
        return term
    try:
        return term.value(bindings)
    except LanguageError:
        return Placeholder(f"({expression_words(term, bindings)})")


class Wording:
    """Puts things into English, using each kind's `says` text where there is one that fits."""

    def __init__(self, declarations: Mapping[str, Declaration]) -> None:
        self._says = {kind: declared.says for kind, declared in declarations.items() if declared.says}

    def fact(self, fact: Fact) -> str:
        says = self._says.get(fact.kind)
        known = {name: value for name, value in fact.fields.items() if value is not None}
        if says and all(name in known for name in says.variables):
            return says.value(known).removesuffix(".")
        return self._record(fact.kind, known, "a")

    def statement(self, kind: str, values: Mapping[str, Any]) -> str:
        """That there is such a fact, mentioning every one of `values`."""
        return self._declared(kind, values) or self._record(kind, values, "a")

    def denial(self, kind: str, values: Mapping[str, Any]) -> str:
        """That there is no such fact."""
        said = self._declared(kind, values)
        return f"nothing shows that {said}" if said else self._record(kind, values, "no")

    def values(self, pattern: Pattern, bindings: Bindings) -> dict[str, Any]:
        """The pattern's fields, as written."""
        variables = {field: _variable(name, bindings) for field, name in pattern.variables.items()}
        return {field: variables[field] if field in variables else pattern.literals[field] for field in pattern.order}

    def premise(self, premise: Premise, bindings: Bindings) -> str:
        if isinstance(premise, Calculation):
            words = expression_words(premise.expression, bindings)
            return f"{premise.name.upper()} stands for {words}" if premise.name else words
        values = self.values(premise, bindings)
        if premise.mode == "not":
            return self.denial(premise.kind, values)
        return self.statement(premise.kind, values)

    def conclusion(self, conclusion: Conclusion, bindings: Bindings) -> str:
        written = {**conclusion.literals, **conclusion.terms}
        return self.statement(conclusion.kind, {name: _term(written[name], bindings) for name in conclusion.order})

    def rule(self, rule: Rule) -> list[str]:
        lines = []
        for number, premise in enumerate(rule.premises):
            asked = " (found out if not yet known)" if isinstance(premise, Pattern) and premise.mode == "ask" else ""
            lines.append(f"{'  and' if number else 'If'} {self.premise(premise, {})}{asked}")
        for number, conclusion in enumerate(rule.conclusions):
            lead = "  and" if number else "then" if rule.premises else "Always,"
            lines.append(f"{lead} {self.conclusion(conclusion, {})}")
        return [*lines, f"because {_term(rule.because, {})}"]

    def _declared(self, kind: str, values: Mapping[str, Any]) -> str | None:
        says = self._says.get(kind)
        if says is None or any(values.get(name) is None for name in says.variables):
            return None
        others = {name: value for name, value in values.items() if name not in says.variables}
        return says.value(values).removesuffix(".") + (f" (with {_fields(others)})" if others else "")

    @staticmethod
    def _record(kind: str, values: Mapping[str, Any], article: str) -> str:
        if article == "a" and kind[0] in "aeio":
            article = "an"
        return f"there is {article} {_words(kind)}" + (f" with {_fields(values)}" if values else "")


def _fields(values: Mapping[str, Any]) -> str:
    return listed([_field(_words(name), value) for name, value in values.items()])


def _field(name: str, value: Any) -> str:
    if value is None:
        return f"no {name}"
    if type(value) is str and " " in value:
        return f'{name} "{value}"'
    return f"{name} ({spoken(value)})" if isinstance(value, tuple) and len(value) > 1 else f"{name} {spoken(value)}"
