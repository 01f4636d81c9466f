"""Whether words that could make a change ask for it, or only tell of it, judge it or wonder about it."""

from __future__ import annotations

from collections.abc import Sequence

from china2.dialogue.language.catalogue import Request
from china2.dialogue.language.grammar import Grammar
from china2.dialogue.language.meaning import Refusal
from china2.dialogue.language.tokens import Token


def objection(request: Request, tokens: Sequence[Token], grammar: Grammar) -> Refusal | None:
    """Why the tokens are no order to make this change: "the wall was extended", "I might extend it"."""
    if not request.acts or request.kind == "courtesy":
        return None
    if request.intent not in grammar.may_be_asked and grammar.frame("wondering", tokens):
        return "question"
    if grammar.frame("doubting", tokens) or (request.intent != "bye" and grammar.frame("reporting", tokens)):
        return "statement"
    if request.intent not in grammar.may_be_stated and grammar.frame("describing", tokens):
        return "statement"
    return None
