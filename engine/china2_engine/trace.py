"""The record of one run, and the three explanations drawn from it: how, why and why not."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from china2_engine.facts import Answer, Fact, plain_value
from china2_engine.failures import Failure, Inquest
from china2_engine.firings import Firing, Origin, Proof, Question
from china2_engine.rule_base import RuleBase
from china2_engine.rules import Calculation, Rule


class Waiting(NamedTuple):
    """A rule that has got as far as the premise at `position` and needs the user's answer."""

    question: Question
    rule: Rule
    position: int
    match: Mapping[str, Any]


class Trace:
    """Everything that a run knew and did."""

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
        return Inquest(self._rule_base, self.all).why_not(kind, Fact(kind, **where).fields)
