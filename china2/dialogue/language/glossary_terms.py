"""Questions about a glossary term: "what is insertion loss", "define Leq"."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from china2.dialogue.language.discourse import mark_openings
from china2.dialogue.language.grammar import Grammar, concepts_in
from china2.dialogue.language.lexicon import Lexicon
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.names import names_of
from china2.dialogue.language.tokens import Token, at

_MOST_TRIED = 6
_MOST_CHATTER = 4
_GAP = Token("", concepts=frozenset({"filler"}))


def term_asked(words: Sequence[Token], context: Context, lexicon: Lexicon, grammar: Grammar) -> tuple[str, bool] | None:
    """The term that the line asks about, and whether it surely does: "what is the criterion" may want a figure."""
    longest_first = sorted(_terms_in(words, context, lexicon), key=lambda found: found[0] - found[1])
    for start, end, name in longest_first[:_MOST_TRIED]:
        rest = mark_openings([*lexicon.tag(words[:start]), _GAP, *lexicon.tag(words[end:])])
        defining = grammar.frame("defining", rest)
        pattern = defining or grammar.frame("asking_about", rest)
        accounted = grammar.sets["free"] | (pattern.accounts_for if pattern else frozenset())
        strange = [token for token in rest if token.concepts.isdisjoint(accounted)]
        if (not strange or _is_chatter(strange, rest, end - start, grammar)) and (pattern or len(rest) == 1):
            general = name.lower() not in grammar.never_bare_terms and _in_general(
                words, start, end, name, rest, lexicon
            )
            return context.terms[name], bool(defining) or general
    return None


def _is_chatter(strange: Sequence[Token], rest: Sequence[Token], length: int, grammar: Grammar) -> bool:
    """A term of several words is telling enough to carry words that are not about the study, if none qualifies it."""
    before = at(rest, rest.index(_GAP) - 1)
    weighty = grammar.sets["weighty"] | grammar.sets["anchors"] | grammar.sets["narrowing"] | {"create", "design"}
    harmless = all(token.concepts.isdisjoint(weighty) and not token.has("digits", "cardinal") for token in strange)
    qualified = before in strange and not at(rest, rest.index(_GAP) + 1).has("comma", "stop", "dash")
    return length > 1 and harmless and len(strange) <= _MOST_CHATTER and not qualified


def _in_general(
    words: Sequence[Token], start: int, end: int, name: str, rest: Sequence[Token], lexicon: Lexicon
) -> bool:
    """Whether the line speaks of the idea, and not of this study's own."""
    present = concepts_in(rest)
    idea = at(words, end).text in ("thing", "stuff", "business") or at(words, start - 1).text in ("this", "that")
    if ("the" in lexicon.concepts_of(at(words, start - 1).text) and not idea) or present & {
        "wall",
        "scheme",
        "$barrier",
    }:
        return False
    if any(token.text == "it" for token in words[:start]) or _is_wished_for(words[:start], lexicon):
        return False
    alone = all(token.has("filler", "comma", "stop", "hello") for token in rest)
    exact = end - start > 1 and name.lower().endswith(words[end - 1].text)
    return bool(present & {"what", "explain", "describe"}) or (alone and exact)


def _is_wished_for(before: Sequence[Token], lexicon: Lexicon) -> bool:
    """ "What I want is a berm" asks for one."""
    concepts = (lexicon.concepts_of(word.text) for word in before)
    return any("want" in verb and "is" in following for verb, following in pairwise(concepts))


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
