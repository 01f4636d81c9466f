"""Questions about a glossary term: "what is insertion loss", "define Leq"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from china2.dialogue.language.grammar import Grammar
from china2.dialogue.language.lexicon import Lexicon
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.names import names_of
from china2.dialogue.language.tagging import mark_openings
from china2.dialogue.language.tokens import Token, at


def term_asked(words: Sequence[Token], context: Context, lexicon: Lexicon, grammar: Grammar) -> tuple[str, bool] | None:
    """The term that the line asks about, and whether it surely does: "what is the criterion" may want a figure."""
    for start, end, name in sorted(_terms_in(words, context, lexicon), key=lambda found: found[0] - found[1])[:6]:
        rest = mark_openings(
            [*lexicon.tag(words[:start]), Token("", concepts=frozenset({"filler"})), *lexicon.tag(words[end:])]
        )
        defining = grammar.frame("defining", rest)
        pattern = defining or grammar.frame("asking_about", rest)
        accounted = grammar.sets["free"] | (pattern.accounts_for if pattern else frozenset())
        strange = [token for token in rest if token.concepts.isdisjoint(accounted)]
        if len(strange) > (end - start > 1) or any(token.concepts for token in strange):
            continue
        particular = "the" in lexicon.concepts_of(at(words, start - 1).text) or name.lower() in grammar.never_bare_terms
        about_the_study = any(token.has("wall", "scheme", "$barrier") or token.text == "it" for token in rest)
        asks = any(token.has("what", "explain", "describe") for token in rest) or (
            end - start > 1 and all(token.has("filler", "comma", "stop", "hello") for token in rest)
        )
        if pattern or len(rest) == 1:
            return context.terms[name], bool(defining) or (asks and not particular and not about_the_study)
    return None


def _terms_in(words: Sequence[Token], context: Context, lexicon: Lexicon) -> Iterator[tuple[int, int, str]]:
    names = names_of(tuple(context.terms))
    singular = [
        Token(next((stem for stem in lexicon.stems(word.text) if stem in names.words), word.text), glued=word.glued)
        for word in words
    ]
    for start in range(len(words)):
        length, found = names.find(singular, start)
        if length:
            yield start, start + length, found[0]
