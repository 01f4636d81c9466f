"""`china2 rules`: the rules as English with their sources, and a check of their cases."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Annotated, Any

import typer
from rich.console import RenderableType
from rich.padding import Padding

from china2.cli.options import Json, KnowledgeFolders, open_knowledge
from china2.cli.output import show, show_json
from china2.core.errors import InputError, suggest
from china2.core.phrases import plural
from china2.report.text.blocks import bullets, heading, text
from china2_engine import Rule, RuleBase, check_cases

Wanted = Annotated[
    list[str] | None,
    typer.Argument(metavar="[TOPIC|ID|WORD...]", help="A topic, a rule's id, or words to look for. Default: all."),
]
Check = Annotated[bool, typer.Option("--check", help="Run each rule's own cases; the status is 2 if any fails.")]


def rules(
    wanted: Wanted = None, as_json: Json = False, knowledge: KnowledgeFolders = None, check: Check = False
) -> None:
    """Print the rules as English, with their sources."""
    rule_base = open_knowledge(knowledge).rules()
    chosen = _chosen(rule_base, " ".join(wanted or ()).strip())
    failures = {rule.id: check_cases(rule_base, rule) for rule in chosen} if check else {}
    faults = [fault for faults in failures.values() for fault in faults]
    if as_json:
        show_json([_as_data(rule_base, rule, failures.get(rule.id)) for rule in chosen])
    elif not check:
        show(*_screen(rule_base, chosen))
    elif not faults:
        cases = sum(len(rule.cases) for rule in chosen)
        show(text(f"Checked {_count(len(chosen), 'rule')} with {_count(cases, 'case')}: all passed."))
    if faults:
        failing = sum(map(bool, failures.values()))
        summary = f"The check fails for {failing} of {_count(len(chosen), 'rule')}."
        raise InputError("\n".join([*faults, summary]), remedy="Correct the rule, or its case.")


def _chosen(rule_base: RuleBase, wanted: str) -> Sequence[Rule]:
    """The rule with this id, or else the rules of this topic, or else those that mention all these words."""
    folded = wanted.casefold()
    named = [rule for rule in rule_base.rules if folded in (rule.id.casefold(), rule.topic.casefold())]
    found = named or [rule for rule in rule_base.rules if _mentions(rule_base, rule, folded.split())]
    if wanted and not found:
        names = [rule.id if "." in wanted else rule.topic for rule in rule_base.rules]
        raise InputError(
            f'No rule has "{wanted}" as its topic or id, or among its words', remedy=suggest(wanted, names)
        )
    return found


def _mentions(rule_base: RuleBase, rule: Rule, words: Sequence[str]) -> bool:
    said = f"{rule.id} {rule.source} {rule_base.english(rule)}".casefold()
    return all(word in said or word.replace("_", " ") in said for word in words)


def _screen(rule_base: RuleBase, chosen: Sequence[Rule]) -> Iterator[RenderableType]:
    for rule in chosen:
        yield heading(rule.id)
        clauses = [line.strip().partition(" ")[::2] for line in rule_base.english(rule).splitlines()]
        clauses.append(("source", rule.source))
        if rule.priority:
            clauses.append(("priority", f"{rule.priority:g}"))
        if len(chosen) == 1:
            clauses.append(("file", f"{rule.file}, line {rule.line}"))
        yield Padding(bullets((text(f"{lead:>8}", "dim"), words) for lead, words in clauses), (0, 0, 0, 1))
    if len(chosen) > 1:
        topics = groupby(sorted(rule.topic for rule in chosen))
        yield text(f"\n{len(chosen)} rules: {', '.join(f'{topic} {len(list(same))}' for topic, same in topics)}.")


def _as_data(rule_base: RuleBase, rule: Rule, failures: list[str] | None) -> dict[str, Any]:
    return {
        "id": rule.id,
        "topic": rule.topic,
        "english": rule_base.english(rule),
        "source": rule.source,
        "priority": rule.priority,
        "file": str(rule.file),
        "line": rule.line,
        "cases": len(rule.cases),
        "failures": failures,
    }


def _count(number: int, noun: str) -> str:
    return f"{number} {plural(number, noun)}"
