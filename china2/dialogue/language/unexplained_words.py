"""How much of a question may go unexplained. A change gets no such leeway."""

from __future__ import annotations

from collections.abc import Sequence

from china2.dialogue.language.grammar import Grammar, concepts_in
from china2.dialogue.language.pattern_matching import Reading
from china2.dialogue.language.tokens import Token, at

_MOST_UNEXPLAINED = 3
_MOST_STRAY = 2


def near_enough(reading: Reading, tokens: Sequence[Token], grammar: Grammar) -> bool:
    """Whether to answer a question though a few of its words have no place in it."""
    left = reading.unexplained
    acts = reading.request.acts and not reading.request.only_supposed
    if acts or reading.lacks or reading.request.kind == "courtesy" or concepts_in(left) & grammar.sets["weighty"]:
        return False
    if reading.request.acts and _narrows(left, tokens, grammar):
        return False
    beside = (at(tokens, index + side) for index, token in enumerate(tokens) if token in left for side in (-1, 1))
    if any(token.has("$quantity") for token in beside):
        return False  # it may be the number's unit
    return _names_nothing_else(reading, tokens, grammar) or _is_about_the_study(left, tokens, grammar)


def _narrows(left: Sequence[Token], tokens: Sequence[Token], grammar: Grammar) -> bool:
    """Whether the words pick out a part of the traffic or the site: "school traffic", "in each direction"."""
    following = (at(tokens, index + 1) for index, token in enumerate(tokens) if token in left and not token.concepts)
    return bool(concepts_in(left) & grammar.sets["parts"]) or any(token.has("vehicle") for token in following)


def _names_nothing_else(reading: Reading, tokens: Sequence[Token], grammar: Grammar) -> bool:
    """A plain keyword, beside our own words and adverbs: "a short summary". Other subjects bring their own nouns."""
    left = reading.unexplained
    placed = concepts_in([token for token in tokens if token not in left])
    ours = all(token.concepts or token.text.endswith("ly") for token in left)
    telling = concepts_in(left) & (grammar.sets["keywords"] | grammar.sets["narrowing"] | grammar.sets["never_stray"])
    return ours and len(left) <= _MOST_STRAY and bool(placed & grammar.sets["keywords"]) and not telling


def _is_about_the_study(left: Sequence[Token], tokens: Sequence[Token], grammar: Grammar) -> bool:
    placed = [token for token in tokens if token not in left]
    if concepts_in(placed).isdisjoint(grammar.sets["subjects"]):
        return False
    anchors = sum(bool(token.concepts & grammar.sets["anchors"]) for token in placed)
    telling = sum(token.concepts.isdisjoint(grammar.sets["free"]) for token in placed)
    # In "the cost of a boat" and "feasible to swim", the strange word is what the question is about.
    leads = [token for token in tokens if not token.has("a", "the")]
    if anchors < 2 and any(token in left and at(leads, index - 1).has("of", "to") for index, token in enumerate(leads)):
        return False
    return anchors > 0 and len(left) <= min(_MOST_UNEXPLAINED, anchors + telling - 1)
