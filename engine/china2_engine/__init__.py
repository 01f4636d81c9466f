"""A forward-chaining rule engine that explains itself. Rules are YAML; the matching is experta's Rete."""

from china2_engine.cases import check_cases
from china2_engine.errors import RuleError
from china2_engine.facts import Fact, Value
from china2_engine.failures import Failure
from china2_engine.firings import Firing, Proof, Question
from china2_engine.loading import load_rules
from china2_engine.reasoner import Reasoner, Service
from china2_engine.rule_base import RuleBase
from china2_engine.rules import Rule
from china2_engine.trace import Trace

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
