"""A forward-chaining rule engine that explains itself. Rules are YAML; the matching is experta's Rete."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from china2_engine.cases import check_cases
    from china2_engine.errors import RuleError
    from china2_engine.facts import Fact, Value
    from china2_engine.reasoner import Reasoner, Service
    from china2_engine.rule_base import RuleBase, load_rules
    from china2_engine.rules import Rule
    from china2_engine.trace import Failure, Firing, Proof, Question, Trace
else:

    def __getattr__(name: str) -> object:
        """Import a name when it is first used: a program that wants only RuleError should not wait for experta."""
        for module in ("errors", "facts", "rules", "rule_base", "trace", "reasoner", "cases"):
            if name in __all__ and name in (names := vars(import_module(f"{__name__}.{module}"))):
                return globals().setdefault(name, names[name])
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = [
    "Fact",
    "Failure",
    "Firing",
    "Proof",
    "Question",
    "Reasoner",
    "Rule",
    "RuleBase",
    "RuleError",
    "Service",
    "Trace",
    "Value",
    "check_cases",
    "load_rules",
]
