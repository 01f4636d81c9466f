"""Rules, their premises and fact declarations, as read from a rule file."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias

from china2_engine.errors import LanguageError, RuleError
from china2_engine.expressions import Bindings, Expression
from china2_engine.facts import Fact
from china2_engine.templates import Template


class Variable(NamedTuple):
    """A $name in a conclusion."""

    name: str

    @property
    def variables(self) -> tuple[str, ...]:
        return (self.name,)

    def value(self, bindings: Bindings) -> Any:
        return bindings[self.name]


class Items(NamedTuple):
    """A list in a conclusion, some of whose items are worked out."""

    items: tuple[Any, ...]

    @property
    def variables(self) -> tuple[str, ...]:
        return tuple(name for item in self.items if isinstance(item, Term) for name in item.variables)

    def value(self, bindings: Bindings) -> Any:
        return tuple(item.value(bindings) if isinstance(item, Term) else item for item in self.items)


Term: TypeAlias = Variable | Expression | Template | Items


@dataclass(frozen=True, eq=False)
class Pattern:
    """A premise about facts: one must match, none may match, or one must match and may be asked for."""

    mode: Literal["match", "not", "ask"]
    kind: str
    literals: Mapping[str, Any]
    variables: Mapping[str, str]  # field -> variable
    order: tuple[str, ...]  # the fields as written
    line: int

    def bind(self, fact: Fact) -> dict[str, Any] | None:
        """The variables' values in this fact, or None if it does not match."""
        return self.bind_variables(fact) if fact.has(self.literals) else None

    def bind_variables(self, fact: Fact) -> dict[str, Any] | None:
        """The same, for a fact that is known to have the literal values."""
        bound: dict[str, Any] = {}
        get = fact._fields.get
        for field, name in self.variables.items():
            value = get(field)
            if value is None or bound.setdefault(name, value) != value:
                return None
        return bound

    def known(self, bindings: Bindings) -> dict[str, Any]:
        """The fields whose values are settled, given these bindings."""
        return {
            **self.literals,
            **{field: bindings[name] for field, name in self.variables.items() if name in bindings},
        }


@dataclass(frozen=True, eq=False)
class Calculation:
    """A premise that works out an expression: a `let` binds it to `name`; a `test`, with no name, needs it true."""

    name: str | None
    expression: Expression
    line: int


Premise: TypeAlias = Pattern | Calculation


@dataclass(frozen=True, eq=False)
class Conclusion:
    """A fact to add when a rule fires."""

    kind: str
    literals: Mapping[str, Any]
    terms: Mapping[str, Term]
    order: tuple[str, ...]
    line: int

    def fact(self, bindings: Bindings) -> Fact:
        fields = dict.fromkeys(self.order)
        fields.update(self.literals)
        for name, term in self.terms.items():
            fields[name] = term.value(bindings)
        try:
            return Fact(self.kind, **fields)
        except ValueError as error:
            raise LanguageError(str(error), "Conclude a simpler value.") from None

    def could_have(self, where: Mapping[str, Any]) -> bool:
        """Whether a fact from this conclusion might have these values."""
        return all(name in self.terms or self.literals.get(name) == value for name, value in where.items())


class Case(NamedTuple):
    """An example that a rule carries: given these facts it fires, or does not."""

    given: tuple[Fact, ...]
    fires: bool
    then: tuple[Fact, ...]
    says: str | None
    line: int


@dataclass(frozen=True, eq=False, repr=False)
class Rule:
    """When every premise holds, the conclusions follow."""

    id: str
    premises: tuple[Premise, ...]
    conclusions: tuple[Conclusion, ...]
    because: Template
    source: str
    priority: float
    cases: tuple[Case, ...]
    file: Path
    line: int

    @property
    def topic(self) -> str:
        return self.id.partition(".")[0]

    @cached_property
    def patterns(self) -> tuple[Pattern, ...]:
        return tuple(premise for premise in self.premises if isinstance(premise, Pattern))

    def bound_before(self, position: int) -> set[str]:
        """The variables that have values when the premise at this position is reached."""
        bound: set[str] = set()
        for premise in self.premises[:position]:
            if isinstance(premise, Calculation):
                bound.update([premise.name] if premise.name else [])
            elif premise.mode != "not":
                bound.update(premise.variables.values())
        return bound

    def error(self, line: int, cause: str, remedy: str) -> RuleError:
        """An error that names this rule and a line of its file."""
        return RuleError(self.file, line, f"In rule {self.id}: {cause}", remedy)

    def __repr__(self) -> str:
        return f"Rule({self.id!r})"


class Declaration(NamedTuple):
    """A fact declaration: its English text, its fields, and how to obtain one."""

    kind: str
    says: Template | None
    fields: Mapping[str, str] | None
    key: tuple[str, ...]
    question: Template | None
    service: str | None
    default: Any
    expects: Any
    file: Path
    line: int
