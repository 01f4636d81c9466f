"""Clauses: telling a line's request from the remarks and reasons around it, and one request from several."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from china2.dialogue.language.grammar import Grammar, concepts_in
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.reading import Reading, readings
from china2.dialogue.language.tokens import NOTHING, Token, at

_MOST_CLAUSES = 8


@dataclass(frozen=True)
class _Clause:
    """A part of a line, with the words or marks that part it from its neighbours."""

    lead: Token
    tokens: tuple[Token, ...]
    tail: Token


def requests_by_clause(tokens: Sequence[Token], context: Context, grammar: Grammar) -> list[Reading]:
    """The several requests that a line makes, or its one request if all the rest is remarks, or none."""
    clauses = _clauses(tokens, grammar)
    if not 1 < len(clauses) <= _MOST_CLAUSES:
        return []
    requests: dict[str, Reading] = {}
    stray = False
    for clause in clauses:
        found = readings(clause.tokens, context, grammar)
        best = found[0] if found and not found[0].unexplained else None
        if _is_remark(clause, grammar, understood=best is not None, after_request=bool(requests)):
            context = _after_remark(clause.tokens, context)
        elif best and best.request.kind != "courtesy":
            requests[repr((best.request.intent, best.slots))] = best
        elif (best and best.request.intent == "no") or not all(
            t.concepts & grammar.sets["free"] for t in clause.tokens
        ):
            stray = True
    return [] if stray and len(requests) < 2 else list(requests.values())


def _clauses(tokens: Sequence[Token], grammar: Grammar) -> list[_Clause]:
    clauses: list[_Clause] = []
    lead, gathered = NOTHING, list[Token]()
    for index, token in enumerate((*tokens, NOTHING)):
        if token.text == "to" and at(tokens, index + 1).concepts & grammar.sets["purposes"]:
            token = token.also("because")
        cuts = token.has("comma", "stop", "colon", "because", "then") or (token.has("dash") and not token.glued)
        if not (cuts or token is NOTHING or token.text in ("and", "so", "so that")):
            gathered.append(token)
            continue
        if gathered:
            clauses.append(_Clause(lead, tuple(gathered), token))
        elif clauses and token is not NOTHING:
            clauses[-1] = replace(clauses[-1], tail=token)
        lead, gathered = token, []
    return clauses


def _is_remark(clause: _Clause, grammar: Grammar, *, understood: bool, after_request: bool) -> bool:
    """Whether a clause only says why: "… because it leaks", "money is tight, so …", "panel 4 looks low, …"."""
    concepts = concepts_in(clause.tokens)
    if concepts & grammar.sets["not_in_remarks"]:
        return False
    if clause.lead.has("because"):
        return after_request or clause.lead.text != "to"
    orders = bool(concepts & grammar.sets["doing"])
    states = bool(concepts & grammar.sets["stating"]) and not concepts & {"what", "which", "how", "why"}
    if clause.tail.has("therefore") and not after_request:
        return not orders and (not understood or (states and "$quantity" not in concepts))
    if "$quantity" in concepts or orders or "and" in (clause.lead.text, clause.tail.text):
        return False
    if clause.lead.has("therefore"):
        return after_request
    if after_request and "not" in concepts:
        return False  # it may take the request back
    return states and bool(concepts & grammar.sets["remarked_on"])


def _after_remark(tokens: Sequence[Token], context: Context) -> Context:
    """After "panel 4 looks low", "it" is panel 4."""
    for token in tokens:
        if token.has("$panels") and not token.has("all_panels"):
            context = replace(context, last_panels=token.value)
        elif token.has("$receptors"):
            context = replace(context, last_receptors=token.value)
    return context
