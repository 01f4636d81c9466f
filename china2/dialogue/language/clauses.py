"""Clauses: telling a line's request from the remarks and reasons around it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from china2.dialogue.language.grammar import Grammar, concepts_in
from china2.dialogue.language.tokens import NOTHING, Token


@dataclass(frozen=True)
class Clause:
    """A part of a line, and the word or mark that led into it."""

    lead: Token
    tokens: tuple[Token, ...]


def clauses_of(tokens: Sequence[Token]) -> list[Clause]:
    """The line cut at its punctuation and conjunctions."""
    clauses: list[Clause] = []
    lead, gathered = NOTHING, list[Token]()
    for token in (*tokens, Token("", concepts=frozenset({"stop"}))):
        cuts = token.has("comma", "stop", "colon", "because", "then") or (token.has("dash") and not token.glued)
        if not (cuts or token.text in ("and", "so")):
            gathered.append(token)
            continue
        if gathered:
            clauses.append(Clause(lead, tuple(gathered)))
        lead, gathered = token, []
    return clauses


def is_remark(clauses: Sequence[Clause], index: int, grammar: Grammar, *, understood: bool) -> bool:
    """Whether a clause only says why: "… because it leaks", "money is tight, so …", "panel 4 looks low, …"."""
    clause = clauses[index]
    concepts = concepts_in(clause.tokens)
    if concepts & grammar.sets["not_in_remarks"]:
        return False
    following = clauses[index + 1].lead if index + 1 < len(clauses) else None
    states = bool(concepts & grammar.sets["stating"]) and not concepts & {"what", "which", "how", "why"}
    if clause.lead.has("because"):
        return True
    if "$quantity" in concepts and not (following and following.has("therefore") and not understood):
        return False
    if following is not None and following.has("therefore"):
        return states or not understood
    if following is not None and following.text == "and":
        return False
    return states and not concepts & grammar.sets["doing"] and (following is not None or "not" not in concepts)
