"""Clauses: telling a line's request from the remarks and reasons around it, and one request from several."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from china2.dialogue.language.grammar import Grammar, concepts_in
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.pattern_matching import Reading, readings
from china2.dialogue.language.remarks import Clause, antecedents, is_echo, is_remark, is_statement, names_a_stranger
from china2.dialogue.language.tokens import NOTHING, Token, at

_MOST_CLAUSES = 8


def requests_by_clause(tokens: Sequence[Token], context: Context, grammar: Grammar) -> list[Reading]:
    """The several requests that a line makes, or its one request if all the rest is remarks, or none."""
    clauses = _clauses(tokens, grammar)
    if not 1 < len(clauses) <= _MOST_CLAUSES:
        return []
    found = {
        place: reading
        for place, clause in enumerate(clauses)
        if not clause.lead.has("because") or place == 0
        if (reading := _request(clause.tokens, clauses[:place], context, grammar))
    }
    last = len(clauses) - 1
    if is_echo(clauses[last], grammar) and any(_changes(each) for place, each in found.items() if place < last):
        clauses, found = clauses[:last], {place: each for place, each in found.items() if place < last}
    asked = {place: reading for place, reading in found.items() if not _only_says(clauses[place], reading, grammar)}
    requests = list({repr((each.request.intent, each.slots)): each for each in (asked or found).values()}.values())
    if len(requests) > 1:
        return requests
    places = sorted(asked or found)
    if places and _stands_among_remarks(requests[0], places, clauses, grammar):
        return requests
    return _request_in_several_clauses(clauses, context, grammar)


def _request_in_several_clauses(clauses: Sequence[Clause], context: Context, grammar: Grammar) -> list[Reading]:
    """A request with commas of its own, after remarks or before them: "it's loud, so raise panel 4, say, 2 ft"."""
    count = len(clauses)
    spans = [(cut, count) for cut in range(1, count - 1)] + [(0, cut) for cut in range(count - 1, 1, -1)]
    for start, end in spans:
        tokens = [token for clause in clauses[start:end] for token in (clause.lead, *clause.tokens)][1:]
        reading = _request(tokens, clauses[:start], context, grammar)
        if reading and not reading.lacks and _stands_among_remarks(reading, range(start, end), clauses, grammar):
            return [reading]
    return []


def _stands_among_remarks(reading: Reading, places: Sequence[int], clauses: Sequence[Clause], grammar: Grammar) -> bool:
    others = [(clause, place < places[0]) for place, clause in enumerate(clauses) if place not in places]
    own = concepts_in([token for place in places for token in clauses[place].tokens])
    denied = any("not" in clause.concepts for clause, before in others if before)
    if reading.request.acts and denied and own.isdisjoint(grammar.sets["urging"] | {"is"}):
        return False  # "I do not advise, for now, extending the wall"
    return all(is_remark(clause, reading.request, grammar, before=before) for clause, before in others)


def _changes(reading: Reading) -> bool:
    return reading.request.acts and not reading.supposed and not reading.lacks and reading.request.kind != "manage"


def _only_says(clause: Clause, reading: Reading, grammar: Grammar) -> bool:
    """ "The homes are too loud" would list the impacts on its own, but beside a request it is a reason."""
    if not is_statement(clause, grammar) or clause.concepts & {"what", "which", "why", "how", "how_much", "suppose"}:
        return False
    return not reading.request.acts or reading.request.intent == "bye" or bool(reading.lacks)


def _request(tokens: Sequence[Token], earlier: Sequence[Clause], context: Context, grammar: Grammar) -> Reading | None:
    """The request that these tokens make in full, where "it" may be something that an earlier clause named."""
    plain = _in_full(tokens, context, grammar)
    pronoun = next((index for index, token in enumerate(tokens) if token.has("it", "that_panel")), None)
    named = antecedents(earlier, grammar)
    if concepts_in(named) & concepts_in(tokens) & {"$panels", "$receptors", "$barrier", "$file"}:
        return plain
    if named and (pronoun is not None or plain is None or plain.lacks or plain.request.intent == "explain"):
        resolved = _in_full([*tokens, *named], context, grammar)
        says_more = resolved and (plain is None or resolved.request == plain.request or not plain.request.acts)
        if resolved and says_more and (plain or resolved.evidence > len(named) + 1):
            return resolved
    in_doubt = names_a_stranger(earlier) or "unsure" in concepts_in(named)
    if plain and plain.request.acts and pronoun is not None and in_doubt:
        return None
    return plain


def _in_full(tokens: Sequence[Token], context: Context, grammar: Grammar) -> Reading | None:
    found = readings(tokens, context, grammar)
    return found[0] if found and found[0].whole and found[0].request.kind != "courtesy" else None


def _clauses(tokens: Sequence[Token], grammar: Grammar) -> list[Clause]:
    clauses: list[Clause] = []
    lead, gathered = NOTHING, list[Token]()
    for index, token in enumerate((*tokens, NOTHING)):
        if token.text == "to" and at(tokens, index + 1).concepts & grammar.sets["purposes"] and _has_verb(gathered):
            token = token.also("because")
        if token is not NOTHING and not _parts_clauses(at(tokens, index - 1), token, at(tokens, index + 1)):
            gathered.append(token)
            continue
        if gathered:
            clauses.append(Clause(lead, tuple(gathered), token))
        elif clauses and token is not NOTHING:
            clauses[-1] = replace(clauses[-1], tail=token)
        lead, gathered = token, []
    return clauses


def _parts_clauses(before: Token, token: Token, after: Token) -> bool:
    if token.text == "so":
        return not after.has("tall", "short", "much", "level", "long", "cost")
    if before.has("$receptors") and after.has("$receptors") and token.has("and", "comma"):
        return False
    spaced_dash = token.has("dash") and not token.glued
    return token.has("comma", "stop", "colon", "because", "then") or spaced_dash or token.text in ("and", "so that")


def _has_verb(tokens: Sequence[Token]) -> bool:
    """In "I want to lower it" and "to save money, …" no request stands before the "to"."""
    return any(not token.has("filler", "want", "speaker", "stakeholder", "not") for token in tokens)
