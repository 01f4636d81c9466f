"""The trace of one run, and the three explanations drawn from it: how, why and why not."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, Literal, NamedTuple, TypeAlias

from china2_engine.english import Wording, expression_words
from china2_engine.errors import LanguageError
from china2_engine.facts import Answer, Fact, plain_value
from china2_engine.rule_base import RuleBase
from china2_engine.rules import Calculation, Conclusion, Pattern, Premise, Rule, Variable

Origin: TypeAlias = Literal["given", "asked", "computed", "concluded"]

_MAX_INDENT = 12
_MAX_DEPTH = 6
_MAX_SHOWN = 3
_ORIGINS = {"given": "given", "asked": "your answer", "computed": "computed"}


@dataclass(frozen=True, slots=True)
class Firing:
    """One use of a rule: the facts that its patterns matched, and the facts that it concluded."""

    rule: Rule
    premises: tuple[Fact, ...]
    conclusions: tuple[Fact, ...]
    _match: Mapping[str, Any] = field(repr=False, compare=False)

    @property
    def bindings(self) -> Mapping[str, Any]:
        """The value of each of the rule's variables."""
        return MappingProxyType({name: self._match[name] for name in sorted(self._match) if name[0] != "#"})

    @property
    def because(self) -> str:
        """The rule's explanation, with this firing's values."""
        return self.rule.because.value(self._match)


@dataclass(frozen=True, eq=False)
class Question:
    """A fact wanted from the user. Questions with the same kind and key are equal."""

    kind: str
    key: Mapping[str, Any]
    text: str = ""
    default: Any = None
    expects: Any = None

    def answer(self, /, **fields: object) -> Fact:
        """The fact that answers this question, to be given to the next run."""
        return Answer(self.kind, **{**self.key, **fields, **self.key})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Question) and (self.kind, self.key) == (other.kind, other.key)

    def __hash__(self) -> int:
        return hash((self.kind, frozenset(self.key.items())))


@dataclass(frozen=True, eq=False)
class Proof:
    """How a fact came to be known: from outside, or by a firing whose premises have proofs of their own."""

    fact: Fact
    origin: Origin
    firing: Firing | None
    premises: tuple["Proof", ...] = field(repr=False)
    _wording: Wording = field(repr=False)

    def lines(self) -> list[str]:
        """The proof as indented English. A conclusion that is used twice is proved once."""
        lines: list[str] = []
        proved: set[Fact] = set()
        pending: list[tuple[Proof | str, int]] = [(self, 0)]
        while pending:
            step, depth = pending.pop()
            indent = "  " * min(depth, _MAX_INDENT)
            if isinstance(step, str):
                lines.append(f"{indent}{step}")
                continue
            said = self._wording.fact(step.fact)
            if step.firing is None or step.fact in proved:
                lines.append(f"{indent}{said} ({_ORIGINS.get(step.origin, 'shown above')})")
                continue
            proved.add(step.fact)
            rule = step.firing.rule
            lines += [f"{indent}{said}", f"{indent}  by rule {rule.id} ({rule.source}): {step.firing.because}"]
            absent = [self._wording.premise(one, step.firing.bindings) for one in rule.patterns if one.mode == "not"]
            grounds: list[Proof | str] = [*step.premises, *absent]
            pending += [(ground, depth + 1) for ground in reversed(grounds)]
        return lines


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


class _FailureFinder:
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


class Waiting(NamedTuple):
    """A rule that has got as far as the premise at `position` and needs the user's answer."""

    question: Question
    rule: Rule
    position: int
    match: Mapping[str, Any]


class Trace:
    """The facts and rule firings of one run."""

    def __init__(
        self,
        rule_base: RuleBase,
        facts: Sequence[Fact],
        numbers: Mapping[str, Sequence[int]],
        origins: Mapping[Fact, Firing | Origin],
        firings: Sequence[Firing],
        waiting: Waiting | None,
    ) -> None:
        self._rule_base = rule_base
        self._facts = tuple(facts)
        self._numbers = numbers
        self._origins = origins
        self._firings = tuple(firings)
        self._waiting = waiting

    @property
    def facts(self) -> tuple[Fact, ...]:
        """Every fact, in the order in which it became known."""
        return self._facts

    @property
    def firings(self) -> tuple[Firing, ...]:
        """Every firing, in order."""
        return self._firings

    @property
    def question(self) -> Question | None:
        """What the run stopped to ask the user; None if it ran to its end."""
        return self._waiting.question if self._waiting else None

    def all(self, kind: str, /, **where: object) -> tuple[Fact, ...]:
        """The facts of this kind that have these values."""
        facts = [self._facts[number] for number in self._numbers.get(kind, ())]
        if where:
            values = {name: plain_value(value) for name, value in where.items()}
            return tuple([fact for fact in facts if fact.has(values)])
        return tuple(facts)

    def first(self, kind: str, /, **where: object) -> Fact | None:
        """The earliest fact of this kind that has these values."""
        if not where:
            numbers = self._numbers.get(kind)
            return self._facts[numbers[0]] if numbers else None
        found = self.all(kind, **where)
        return found[0] if found else None

    def firing_of(self, fact: Fact) -> Firing | None:
        """The firing that first concluded the fact; None if no rule brought it in."""
        origin = self._origins.get(fact)
        return origin if isinstance(origin, Firing) else None

    def how(self, fact: Fact) -> Proof:
        """The proof of a fact, down to the facts that were given, asked for or computed."""
        if fact not in self._origins:
            raise ValueError(f"{fact!r} is not known in this run; why_not explains what is missing.")
        needed = {fact}
        for known in reversed(self._facts):
            if known in needed and (firing := self.firing_of(known)):
                needed.update(firing.premises)
        proofs: dict[Fact, Proof] = {}
        wording = self._rule_base.wording
        for known in filter(needed.__contains__, self._facts):
            origin = self._origins[known]
            if isinstance(origin, Firing):
                premises = tuple(proofs[premise] for premise in origin.premises)
                proofs[known] = Proof(known, "concluded", origin, premises, wording)
            else:
                proofs[known] = Proof(known, "asked" if isinstance(known, Answer) else origin, None, (), wording)
        return proofs[fact]

    def why(self) -> list[str]:
        """Why the question is asked: the rule that waits, what it knows and what it would conclude."""
        if self._waiting is None:
            return []
        _, rule, position, match = self._waiting
        wording = self._rule_base.wording
        known, wanted = (
            [
                wording.premise(premise, match)
                for premise in premises
                if not (isinstance(premise, Calculation) and premise.name)
            ]
            for premises in (rule.premises[:position], rule.premises[position:])
        )
        sections = {
            "I know that:": known,
            "If I find that:": wanted,
            "then I can conclude that:": [wording.conclusion(conclusion, match) for conclusion in rule.conclusions],
        }
        lines = [f"I am trying rule {rule.id} ({rule.source})."]
        for heading, items in sections.items():
            if items:
                lines += [heading, *(f"  {item}" for item in items)]
        return lines

    def why_not(self, kind: str, /, **where: object) -> tuple[Failure, ...]:
        """Why each rule that could conclude such a fact did not. Empty if the fact stands, or no rule could."""
        return _FailureFinder(self._rule_base, self.all).why_not(kind, Fact(kind, **where).fields)
