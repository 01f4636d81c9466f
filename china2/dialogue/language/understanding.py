"""Understanding a typed line. It never guesses: what it cannot account for, it asks about or refuses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from china2.core import limits
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.dialogue.language.alternative_readings import respellings, retaggings
from china2.dialogue.language.clauses import requests_by_clause
from china2.dialogue.language.glossary_terms import term_asked
from china2.dialogue.language.grammar import Grammar, concepts_in, load_grammar
from china2.dialogue.language.lexicon import Lexicon, load_lexicon
from china2.dialogue.language.meaning import Context, Refusal, Understanding
from china2.dialogue.language.pattern_matching import Reading, continued, readings
from china2.dialogue.language.qualifiers import quoted
from china2.dialogue.language.slot_defaults import settle
from china2.dialogue.language.spelling import Corrections
from china2.dialogue.language.tagging import tag, words_of
from china2.dialogue.language.tokens import Token
from china2.dialogue.language.unexplained_words import near_enough

_NEAREST = 3


def understand(line: str, context: Context | None = None, knowledge: Knowledge = BUILT_IN) -> Understanding:
    """What the line asks for. No line makes it raise."""
    context = context or Context()
    lexicon, grammar = load_lexicon(knowledge), load_grammar(knowledge)
    if len(line) > limits.TYPED_CHARACTERS:
        return _refused("too_long", grammar, limit=limits.TYPED_CHARACTERS)
    words, corrections = words_of(line, context, lexicon)
    if not words:
        return _refused("empty", grammar)
    understanding = replace(_of_words(words, context, lexicon, grammar), corrections=corrections)
    if understanding.refusal not in ("unclear", "off_topic"):
        return understanding
    return _respelt(words, corrections, context, lexicon, grammar) or understanding


def _respelt(
    words: Sequence[Token], corrections: Corrections, context: Context, lexicon: Lexicon, grammar: Grammar
) -> Understanding | None:
    """The request that the line makes with one word read otherwise, if there is just one such request."""
    found: dict[str, Understanding] = {}
    for respelt, word in respellings(words, lexicon, grammar):
        other = _of_words(respelt, context, lexicon, grammar)
        if other.complete and (len(words) > 1 or not grammar.requests[other.intent or ""].acts):
            mended = (*(pair for pair in corrections if pair[0] != word.typed), (word.typed, word.text))
            found.setdefault(repr((other.intent, other.slots)), replace(other, corrections=mended))
    return found.popitem()[1] if len(found) == 1 else None


def _of_words(words: Sequence[Token], context: Context, lexicon: Lexicon, grammar: Grammar) -> Understanding:
    term = term_asked(words, context, lexicon, grammar)
    if term and term[1]:
        return Understanding("define", {"term": term[0]})
    understanding = _of_best_tagging(words, context, lexicon, grammar)
    return Understanding("define", {"term": term[0]}) if term and understanding.intent is None else understanding


def _of_best_tagging(words: Sequence[Token], context: Context, lexicon: Lexicon, grammar: Grammar) -> Understanding:
    tokens = tag(words, context, lexicon)
    found = readings(tokens, context, grammar)
    if found and not found[0].unexplained and not found[0].lacks:
        return _understand(tokens, context, grammar)
    others = list(retaggings(words, found[0].unexplained if found else (), context, lexicon, grammar))
    for retagged in others:
        better = readings(retagged, context, grammar)
        if better and better[0].whole and not better[0].lacks and better[0].request.kind != "courtesy":
            return _understand(retagged, context, grammar)
    understanding = _understand(tokens, context, grammar)
    for retagged in others if understanding.refusal in ("unclear", "off_topic") else ():
        by_clause = requests_by_clause(retagged, context, grammar)
        if len(by_clause) == 1 and not by_clause[0].lacks:
            return settle(by_clause[0], context, grammar)
    return understanding


def _understand(tokens: Sequence[Token], context: Context, grammar: Grammar) -> Understanding:
    found = readings(tokens, context, grammar)
    by_clause = requests_by_clause(tokens, context, grammar)
    if reading := _whole(tokens, found, context, grammar):
        narrower = len(by_clause) == 1 and _misreads(reading, by_clause[0], tokens)
        return settle(by_clause[0] if narrower else reading, context, grammar)
    if len(by_clause) > 1:
        return _refused("several", grammar, nearest=_examples(by_clause, grammar))
    if found and near_enough(found[0], tokens, grammar) and not (by_clause and _outdoes(by_clause[0], found[0])):
        return settle(found[0], context, grammar)
    if by_clause:
        return settle(by_clause[0], context, grammar)
    return _lost(tokens, found, grammar)


def _whole(tokens: Sequence[Token], found: Sequence[Reading], context: Context, grammar: Grammar) -> Reading | None:
    """A reading that accounts for every token: an answer to our question, a follow-up, or a request of its own."""
    own = found[0] if found and found[0].whole else None
    present = concepts_in(tokens)
    stands_alone = own is not None and not own.lacks
    if stands_alone and present & grammar.sets["doing"]:
        return own
    answer = context.pending and continued(context.pending, tokens, context, grammar)
    if answer and not (stands_alone and "suppose" in present):
        return answer
    # "And panel 5, 2 ft" could set a height, but after "raise panel 4" it goes on raising.
    if own and stands_alone and own.request.acts and own.slots and ("panels" not in own.slots or "$to" in present):
        return own
    if context.last and grammar.frame("following", tokens):
        return continued(context.last, tokens, context, grammar) or own
    return own


def _misreads(of_line: Reading, of_clause: Reading, tokens: Sequence[Token]) -> bool:
    """Whether the whole line's reading takes a remark for part of the request: "panel 3 is fine, so raise panel 4"."""
    if of_clause.request.acts and not of_line.request.acts:
        return not of_clause.lacks and of_line.request.kind == "assess"
    for slot in ("panels", "receptors"):
        if slot in of_clause.slots and sum(token.has(f"${slot}") for token in tokens) > 1:
            return of_clause.request == of_line.request and not of_clause.lacks
    return False


def _outdoes(of_clause: Reading, of_line: Reading) -> bool:
    """A clause that is understood in full is surer than a line that nearly is, unless it leaves out a particular."""
    return of_clause.request.acts or (of_clause.request.intent != "explain" and not of_line.slots)


def _lost(tokens: Sequence[Token], found: Sequence[Reading], grammar: Grammar) -> Understanding:
    nearest = _examples(found, grammar)
    left = found[0].unexplained if found else tokens
    concepts = concepts_in(left)
    ours = concepts_in(tokens) & grammar.sets["anchors"] and "off_topic" not in concepts
    if found and found[0].objection:
        return _refused(found[0].objection, grammar, nearest=nearest)
    if concepts & {"not", "forbid"} and found:
        return _refused("negated", grammar, nearest=nearest)
    changes = (reading.unexplained for reading in found if reading.request.acts)
    if any(all(token.has("ask", "past", "why", "what", "how") for token in rest) for rest in changes):
        return _refused("question", grammar, nearest=nearest)
    if found and (ours or all(token.concepts for token in left)) and "off_topic" not in concepts:
        nearly = tuple(Understanding(each.request.intent, {**each.request.defaults, **each.slots}) for each in found)
        return replace(_refused("unclear", grammar, nearest=nearest, words=quoted(left)), nearly=nearly)
    return _refused("off_topic", grammar, nearest=nearest)


def _examples(found: Sequence[Reading], grammar: Grammar) -> tuple[str, ...]:
    intents = [reading.request.intent for reading in found if reading.request.kind != "courtesy"]
    return tuple(grammar.requests[intent].example for intent in dict.fromkeys([*intents, *grammar.when_lost]))[
        :_NEAREST
    ]


def _refused(refusal: Refusal, grammar: Grammar, nearest: tuple[str, ...] = (), **details: object) -> Understanding:
    return Understanding(refusal=refusal, nearest=nearest, message=grammar.messages[refusal].format(**details))
