"""What a run records: firings, questions and the proofs that are made of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, Literal, TypeAlias

from china2_engine.english import Wording
from china2_engine.facts import Answer, Fact
from china2_engine.rules import Pattern, Rule

Origin: TypeAlias = Literal["given", "asked", "computed", "concluded"]

_MAX_INDENT = 12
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
            absent = [self._wording.premise(one, step.firing.bindings) for one in rule.patterns if _is_negated(one)]
            grounds: list[Proof | str] = [*step.premises, *absent]
            pending += [(ground, depth + 1) for ground in reversed(grounds)]
        return lines


def _is_negated(pattern: Pattern) -> bool:
    return pattern.mode == "not"
