"""Why not: for each rule that could have concluded a fact, the premise at which it stopped."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from china2_engine.english import expression_words
from china2_engine.errors import LanguageError
from china2_engine.facts import Fact
from china2_engine.rule_base import RuleBase
from china2_engine.rules import Calculation, Conclusion, Pattern, Premise, Rule, Variable

_MAX_DEPTH = 6
_MAX_SHOWN = 3


@dataclass(frozen=True)
class Failure:
    """Why one rule did not conclude a fact.

    `premise` counts from 1, and is None if every premise held. Where the premise lacked a fact that other rules could
    have concluded, `causes` says why they did not.
    """

    rule: Rule
    premise: int | None
    text: str
    causes: tuple["Failure", ...] = ()

    def lines(self) -> list[str]:
        """The failure and its causes as indented English."""
        return [f"Rule {self.rule.id} {self.text}.", *(f"  {line}" for cause in self.causes for line in cause.lines())]


class Inquest:
    """Retraces rules over the facts of a finished run."""

    def __init__(self, rule_base: RuleBase, facts_of: Callable[[str], Sequence[Fact]]) -> None:
        self._rule_base = rule_base
        self._wording = rule_base.wording
        self._facts_of = facts_of
        self._examined: set[Fact] = set()

    def why_not(self, kind: str, where: Mapping[str, Any], depth: int = 0) -> tuple[Failure, ...]:
        wanted = Fact(kind, **where)
        if depth > _MAX_DEPTH or wanted in self._examined or any(fact.has(where) for fact in self._facts_of(kind)):
            return ()
        self._examined.add(wanted)
        failures = []
        for rule in self._rule_base.rules:
            able = [one for one in rule.conclusions if one.kind == kind and one.could_have(where)]
            attempts = [self._retrace(rule, conclusion, where, depth) for conclusion in able]
            if attempts:
                failures.append(max(attempts, key=lambda failure: failure.premise or len(rule.premises) + 1))
        return tuple(failures)

    def _retrace(self, rule: Rule, conclusion: Conclusion, where: Mapping[str, Any], depth: int) -> Failure:
        """Follow every match as far as it goes, and report the premise that stops the last of them."""
        terms = conclusion.terms.items()
        sought = {term.name: where[name] for name, term in terms if isinstance(term, Variable) and name in where}
        matches: list[dict[str, Any]] = [{}]
        for number, premise in enumerate(rule.premises, 1):
            further = [more for match in matches for more in self._extend(premise, match)]
            further = [match for match in further if _agree(sought, match)]
            if not further:
                return self._failure(rule, number, matches[0], sought, depth)
            matches = further
        outcome = self._wording.conclusion(conclusion, matches[0])
        return Failure(rule, None, f"has all that it needs, and leads to this: {outcome}")

    def _extend(self, premise: Premise, match: dict[str, Any]) -> Iterator[dict[str, Any]]:
        if isinstance(premise, Calculation):
            try:
                value = premise.expression.value(match)
            except LanguageError:
                return
            if premise.name or value:
                yield {**match, premise.name: value} if premise.name else match
        elif premise.mode != "not":
            yield from ({**bound, **match} for _, bound in self._fitting(premise, match))
        elif not any(self._fitting(premise, match)):
            yield match

    def _fitting(self, pattern: Pattern, match: Mapping[str, Any]) -> Iterator[tuple[Fact, dict[str, Any]]]:
        for fact in self._facts_of(pattern.kind):
            if (bound := pattern.bind(fact)) is not None and _agree(bound, match):
                yield fact, bound

    def _failure(self, rule: Rule, number: int, match: dict[str, Any], sought: dict[str, Any], depth: int) -> Failure:
        premise = rule.premises[number - 1]
        if isinstance(premise, Calculation):
            words = expression_words(premise.expression, match)
            if premise.name:
                return Failure(rule, number, f"does not get the wanted {premise.name.upper()} from {words}")
            return Failure(rule, number, f"does not apply, as it is not true that {words}")
        if premise.mode == "not":
            obstacle, _ = next(self._fitting(premise, match))
            return Failure(rule, number, f"does not apply, as {self._wording.fact(obstacle)}")
        known = premise.known(sought | match)
        text = f"does not apply, as {self._lack(premise, known, sought | match)}"
        return Failure(rule, number, text, self.why_not(premise.kind, known, depth + 1))

    def _lack(self, pattern: Pattern, known: Mapping[str, Any], match: Mapping[str, Any]) -> str:
        """What the pattern wanted, and what there was in its place."""
        facts = self._facts_of(pattern.kind)
        for fact in facts:
            if fact.has(known) and (empty := [name for name in pattern.variables if fact.get(name) is None]):
                return f"{empty[0].replace('_', ' ')} is not known where {self._wording.fact(fact)}"
        lack = self._wording.denial(pattern.kind, self._wording.values(pattern, match))
        subject = {name: value for name, value in known.items() if name not in pattern.literals}
        others = [self._wording.fact(fact) for fact in facts if fact.has(subject)]
        return f"{lack}; instead, {'; '.join(others)}" if 0 < len(others) <= _MAX_SHOWN else lack


def _agree(one: Mapping[str, Any], other: Mapping[str, Any]) -> bool:
    return all(other.get(name, value) == value for name, value in one.items())
