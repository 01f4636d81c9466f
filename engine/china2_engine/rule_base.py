"""A set of rules with the declarations of their facts, checked against each other."""

from collections.abc import Iterable, Mapping
from types import MappingProxyType

from china2_engine.english import Wording
from china2_engine.errors import suggestion
from china2_engine.facts import Fact
from china2_engine.rules import Declaration, Pattern, Rule


class RuleBase:
    """The rules, in the order of their files, and what is declared about their facts."""

    def __init__(self, rules: Iterable[Rule], declarations: Mapping[str, Declaration]) -> None:
        self.rules = tuple(rules)
        self.declarations: Mapping[str, Declaration] = MappingProxyType(dict(declarations))
        self.wording = Wording(self.declarations)
        self._by_id = {rule.id: rule for rule in self.rules}
        for rule in self.rules:
            self._check_fields(rule)
            self._check_asks(rule)

    def __getitem__(self, rule_id: str) -> Rule:
        return self._by_id[rule_id]

    def __contains__(self, rule_id: str) -> bool:
        return rule_id in self._by_id

    def english(self, rule: Rule) -> str:
        """The rule as lines of English: if, then and because, with its variables in capitals."""
        return "\n".join(self.wording.rule(rule))

    def says(self, fact: Fact) -> str:
        """The fact in English."""
        return self.wording.fact(fact)

    def _check_fields(self, rule: Rule) -> None:
        uses = [(part.kind, part.order, part.line) for part in rule.patterns]
        uses += [(part.kind, part.order, part.line) for part in rule.conclusions]
        uses += [(fact.kind, tuple(fact.fields), case.line) for case in rule.cases for fact in case.given + case.then]
        for kind, names, line in uses:
            declared = self.declarations.get(kind)
            if declared is None or declared.fields is None:
                continue
            for name in names:
                if name not in declared.fields:
                    raise rule.error(line, f'The fact {kind} has no field "{name}".', suggestion(name, declared.fields))

    def _check_asks(self, rule: Rule) -> None:
        for position, premise in enumerate(rule.premises):
            if isinstance(premise, Pattern) and premise.mode == "ask":
                self._check_key(rule, premise, rule.bound_before(position))

    def _check_key(self, rule: Rule, pattern: Pattern, bound: set[str]) -> None:
        askable = {kind: one for kind, one in self.declarations.items() if one.question or one.service}
        if pattern.kind not in askable:
            remedy = suggestion(
                pattern.kind, askable, f'Declare "- fact: {pattern.kind}" with a question or a service.'
            )
            raise rule.error(pattern.line, f"Nothing says how to ask for {pattern.kind}.", remedy)
        for name in askable[pattern.kind].key:
            if name not in pattern.literals and pattern.variables.get(name) not in bound:
                cause = f'To ask for {pattern.kind}, its key field "{name}" must be known.'
                raise rule.error(pattern.line, cause, "Give it a value, or a variable from an earlier premise.")
