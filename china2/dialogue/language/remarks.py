"""Remarks: clauses that only give a reason or a feeling, and so may stand beside a request.

Less is let pass beside a change than beside a question, and less after a change than before it, since what follows an
order may take it back.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import dropwhile, pairwise

from china2.dialogue.language.catalog import Request
from china2.dialogue.language.grammar import Concepts, Grammar, concepts_in
from china2.dialogue.language.tokens import Token, at

_NAMES = ("$panels", "$receptors")


@dataclass(frozen=True)
class Clause:
    """A part of a line, with the words or marks that part it from its neighbours."""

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


def is_statement(clause: Clause, grammar: Grammar) -> bool:
    """It has a subject and says something of it: "money is tight", "the client hates it"."""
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


def is_echo(clause: Clause, grammar: Grammar) -> bool:
    """It only presses the request before it: "so please make it so", "can you do that"."""
    idle = grammar.sets["free"] | grammar.sets["echoing"]
    return all(token.concepts & idle and not token.has("$barrier", "saving") for token in clause.tokens)


def is_remark(clause: Clause, request: Request, grammar: Grammar, *, before: bool) -> bool:
    """Whether the request means the same without this clause, which stands before it or after it."""
    concepts = clause.concepts
    if all(token.concepts & grammar.sets["free"] for token in clause.tokens) and "decline" not in concepts:
        return "$barrier" not in concepts or is_statement(clause, grammar)
    changes = request.acts and not request.only_supposed
    barred = grammar.sets["not_in_remarks"] | (grammar.sets["not_beside_changes"] if changes else frozenset())
    if concepts & barred or _is_broken_off(clause, grammar):
        return False
    if clause.lead.has("because") or clause.first.has("purpose"):
        return not before or clause.lead.text != "to"
    if "$quantity" in concepts or _orders(clause) or clause.first.has("ask", "what", "which", "how", "why"):
        return False
    if not is_statement(clause, grammar):
        return _is_exclamation(clause, grammar) and (before or not changes)
    if not changes:
        return True
    if _asks_for_more(clause, request, grammar):
        return False
    return clause.tail.text != ":" if before else _may_follow(clause, request, grammar)


def _orders(clause: Clause) -> bool:
    return any(token.has("$order") and not token.has("filler", "want", "purpose") for token in clause.tokens)


def _is_broken_off(clause: Clause, grammar: Grammar) -> bool:
    """A denial that has yet to say what it denies: "I don't want to, um, extend it"."""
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
    """It may be a second request that we cannot read: "I want bamboo", "we were going to widen it"."""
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


def antecedents(remarks: Sequence[Clause], grammar: Grammar) -> list[Token]:
    """What "it" may mean after these remarks. Where several of them name things, it is in doubt."""
    named = [[token for token in clause.tokens if token.concepts & grammar.sets["antecedents"]] for clause in remarks]
    naming = [tokens for tokens in named if tokens]
    return [token.only("unsure") for token in naming[0]] if len(naming) > 1 else next(iter(naming), [])


def names_a_stranger(remarks: Sequence[Clause]) -> bool:
    """After "my desk is too low" or "the east end is too low", "it" is nothing that we could act on."""
    for clause in remarks:
        for index, (article, noun) in enumerate(pairwise(clause.tokens)):
            strange = not noun.concepts and not noun.text.endswith("s") and not at(clause.tokens, index + 2).has("wall")
            if article.has("the") and not article.has("it") and (strange or noun.has("end", "side", "middle")):
                return True
    return False
