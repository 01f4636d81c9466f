"""Other ways to take a line's words, for when the likeliest way makes no whole request."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from china2.dialogue.language.grammar import Grammar
from china2.dialogue.language.lexicon import Lexicon
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.spelling import other_readings
from china2.dialogue.language.tagging import tag
from china2.dialogue.language.tokens import Token

_MOST_RETAGGINGS = 4
_MOST_RESPELLINGS = 6
_LONGEST_RETRIED = 40


def retaggings(
    words: Sequence[Token], unexplained: Sequence[Token], context: Context, lexicon: Lexicon, grammar: Grammar
) -> Iterator[list[Token]]:
    """The longest phrases are not always meant: "go over" explains, but not in "don't go over 16 ft"."""
    if len(words) > _LONGEST_RETRIED:
        return
    phrases = [token for token in lexicon.tag(words) if " " in token.text and not token.has("$file", "$receptors")]
    doubtful = [token.text for token in phrases if token.concepts.isdisjoint(grammar.sets["indivisible"])]
    doubtful.sort(key=lambda text: all(text != token.text for token in unexplained))
    for apart in [*([text] for text in doubtful[:_MOST_RETAGGINGS]), *[doubtful] * (len(doubtful) > 1)]:
        yield tag(words, context, lexicon, apart)


def respellings(words: Sequence[Token], lexicon: Lexicon, grammar: Grammar) -> list[tuple[list[Token], Token]]:
    """The words with one read as another telling word that it may be a slip for, each with that word."""
    mended = [
        (index, replace(word, text=other))
        for index, word in enumerate(words if len(words) <= _LONGEST_RETRIED else ())
        if not word.concepts and word.typed.isalpha()
        for other in other_readings(word.typed.casefold(), lexicon)
        if other != word.text
        and (concepts := lexicon.concepts_of(other))
        and not concepts & grammar.sets["never_guessed"]
    ]
    return [([*words[:index], word, *words[index + 1 :]], word) for index, word in mended[:_MOST_RESPELLINGS]]
