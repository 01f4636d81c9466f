"""Clause splitting: separates a line's requests from each other and from remarks and reasons.

A remark only gives a reason or a feeling. Less is let pass beside a change than beside a question, and less after a
change than before it, since what follows an order may take it back.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import dropwhile, pairwise

from china2.dialogue.language.grammar import Concepts, Grammar, concepts_in
from china2.dialogue.language.meaning import Context, Request
from china2.dialogue.language.pattern_matching import Reading, readings
from china2.dialogue.language.tokens import NOTHING, Token, at, indexes_of

_NAMES = ("$panels", "$receptors")
_MOST_CLAUSES = 8


@dataclass(frozen=True)
class Clause:
    """A part of a line, with the words or punctuation that separate it from its neighbors."""

    lead: Token
    tokens: tuple[Token, ...]
    tail: Token

    @property
    def concepts(self) -> Concepts:
        return concepts_in(self.tokens)

    @property
    def first(self) -> Token:
        """Its first word that is more than padding."""
        return next(dropwhile(_is_padding, self.tokens), self.tokens[-1])


def _is_padding(token: Token) -> bool:
    return token.has("filler") and not token.has("speaker", "it", "the", "preposition")


def _is_statement(clause: Clause, grammar: Grammar) -> bool:
    """Whether the clause is a statement: "money is tight", "the client hates it"."""
    concepts = clause.concepts
    orders = "$order" in concepts and not clause.first.has("speaker")
    if orders or clause.first.concepts & grammar.sets["not_subjects"]:
        return False
    if concepts & grammar.sets["stating"]:
        return True
    others = (token for token in clause.tokens if token is not clause.first)
    says_something = any(t.concepts.isdisjoint(grammar.sets["free"]) and not t.has(*_NAMES) for t in others)
    if clause.first.has("speaker", "stakeholder"):
        return sum(token.text.count(" ") + 1 for token in clause.tokens) > 2
    return clause.first.has("it", "the", *_NAMES) and says_something and len(clause.tokens) > 2


def _is_echo(clause: Clause, grammar: Grammar) -> bool:
    """Whether the clause only repeats the request before it: "so please make it so", "can you do that"."""
    idle = grammar.sets["free"] | grammar.sets["echoing"]
    return all(token.concepts & idle and not token.has("$barrier", "saving") for token in clause.tokens)


def _is_remark(clause: Clause, request: Request, grammar: Grammar, *, before: bool) -> bool:
    """Whether the request means the same without this clause, which stands before it or after it."""
    concepts = clause.concepts
    if all(token.concepts & grammar.sets["free"] for token in clause.tokens) and "decline" not in concepts:
        return "$barrier" not in concepts or _is_statement(clause, grammar)
    changes = request.acts and not request.only_supposed
    barred = grammar.sets["not_in_remarks"] | (grammar.sets["not_beside_changes"] if changes else frozenset())
    if concepts & barred or _is_broken_off(clause, grammar):
        return False
    if clause.lead.has("because") or clause.first.has("purpose"):
        return not before or clause.lead.text != "to"
    if "$quantity" in concepts or _orders(clause) or clause.first.has("ask", "what", "which", "how", "why"):
        return False
    if not _is_statement(clause, grammar):
        return _is_exclamation(clause, grammar) and (before or not changes)
    if not changes:
        return True
    if _asks_for_more(clause, request, grammar):
        return False
    return clause.tail.text != ":" if before else _may_follow(clause, request, grammar)


def _orders(clause: Clause) -> bool:
    return any(token.has("$order") and not token.has("filler", "want", "purpose") for token in clause.tokens)


def _is_broken_off(clause: Clause, grammar: Grammar) -> bool:
    """Whether the clause is an unfinished negation: "I don't want to, um, extend it"."""
    denied = list(dropwhile(lambda token: not token.has("not", "decline"), clause.tokens))
    said = [
        token for token in denied[1:] if token.has("it", "praise") or token.concepts.isdisjoint(grammar.sets["free"])
    ]
    return bool(denied) and (not said or denied[-1].has("to") or clause.tail.text in ("and", ":"))


def _is_exclamation(clause: Clause, grammar: Grammar) -> bool:
    """ "Dumb question" and "ugh" narrow nothing, as "for the school" and "east side only" do."""
    narrows = clause.first.has("preposition") or clause.concepts & grammar.sets["narrowing"]
    return not narrows and clause.tail.text not in ("and", ":") and len(clause.tokens) <= 4


def _asks_for_more(clause: Clause, request: Request, grammar: Grammar) -> bool:
    """Whether the clause may be a second, unparsed request: "I want bamboo", "we were going to widen it"."""
    wishes = bool(clause.concepts & grammar.sets["wishing"]) and "not" not in clause.concepts
    if clause.tail.has("therefore") or clause.lead.has("therefore"):
        return wishes and request.intent == "keep"  # "we want it quieter, so make it so"
    verbs = (token for token in clause.tokens if not token.has("$done", "comparative", "filler", "want"))
    if any(token.concepts & grammar.sets["changing"] for token in verbs):
        return True
    return "and" in (clause.lead.text, clause.tail.text) or (wishes and request.intent not in grammar.withdrawing)


def _may_follow(clause: Clause, request: Request, grammar: Grammar) -> bool:
    concepts = clause.concepts
    if request.intent in grammar.withdrawing:
        return "decline" not in concepts or "want" not in concepts
    if concepts & grammar.sets["second_thoughts"]:
        return False
    return clause.lead.has("therefore") or bool(concepts & grammar.sets["remarked_on"])


def _antecedents(remarks: Sequence[Clause], grammar: Grammar) -> list[Token]:
    """What "it" may mean after these remarks. Where several of them name things, it is in doubt."""
    named = [[token for token in clause.tokens if token.concepts & grammar.sets["antecedents"]] for clause in remarks]
    naming = [tokens for tokens in named if tokens]
    return [token.only("unsure") for token in naming[0]] if len(naming) > 1 else next(iter(naming), [])


def _names_a_stranger(remarks: Sequence[Clause]) -> bool:
    """Whether "it" would refer to something we cannot act on: "my desk is too low", "the east end is too low"."""
    for clause in remarks:
        for index, (article, noun) in enumerate(pairwise(clause.tokens)):
            strange = not noun.concepts and not noun.text.endswith("s") and not at(clause.tokens, index + 2).has("wall")
            if article.has("the") and not article.has("it") and (strange or noun.has("end", "side", "middle")):
                return True
    return False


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
    if _is_echo(clauses[last], grammar) and any(_changes(each) for place, each in found.items() if place < last):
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
    return all(_is_remark(clause, reading.request, grammar, before=before) for clause, before in others)


def _changes(reading: Reading) -> bool:
    return reading.request.acts and not reading.supposed and not reading.lacks and reading.request.kind != "manage"


def _only_says(clause: Clause, reading: Reading, grammar: Grammar) -> bool:
    """ "The homes are too loud" would list the impacts on its own, but beside a request it is a reason."""
    if not _is_statement(clause, grammar) or clause.concepts & {"what", "which", "why", "how", "how_much", "suppose"}:
        return False
    return not reading.request.acts or reading.request.intent == "bye" or bool(reading.lacks)


def _request(tokens: Sequence[Token], earlier: Sequence[Clause], context: Context, grammar: Grammar) -> Reading | None:
    """The request that these tokens make in full, where "it" may be something that an earlier clause named."""
    plain = _in_full(tokens, context, grammar)
    pronoun = min(indexes_of(tokens, "it", "that_panel"), default=None)
    named = _antecedents(earlier, grammar)
    if concepts_in(named) & concepts_in(tokens) & {"$panels", "$receptors", "$barrier", "$file"}:
        return plain
    if named and (pronoun is not None or plain is None or plain.lacks or plain.request.intent == "explain"):
        resolved = _in_full([*tokens, *named], context, grammar)
        says_more = resolved and (plain is None or resolved.request == plain.request or not plain.request.acts)
        if resolved and says_more and (plain or resolved.evidence > len(named) + 1):
            return resolved
    in_doubt = _names_a_stranger(earlier) or "unsure" in concepts_in(named)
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
