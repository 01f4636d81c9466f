"""Tokens for the edit form: the line's ids and figures as the grammar reads them, and its words by edit concepts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache, partial

from china2.core.knowledge import Knowledge
from china2.dialogue.language.lexicon import Lexicon, load_lexicon
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.names import names_of
from china2.dialogue.language.quantities import tag_quantities
from china2.dialogue.language.references import numbered_names_at, panels_at, receptor_range_at
from china2.dialogue.language.tagging import words_of
from china2.dialogue.language.tokens import Token, at, rewrite
from china2.study.model import Study

WORDS = "language/edit_words.yaml"
_SIGNED = r"-?\d+(?:\.\d+)?"
_PLACE = re.compile(
    r"(?<![\w+])(?:sta(?:tions?)?\.? ?)?(?P<whole>\d{1,6})\+(?P<part>\d{2,3})(?P<fraction>\.\d+)?(?!\d)"
    r"|\bsta(?:tion)?\.? ?(?P<plain>\d{1,8}(?:\.\d+)?)(?![\d+,])"
    rf"|\bx ?[=:]? ?(?P<x>{_SIGNED})(?:,| and)? ?y ?[=:]? ?(?P<y>{_SIGNED})"
    rf"|[(\[](?P<x2>{_SIGNED}), ?(?P<y2>{_SIGNED})[)\]]"
    rf"|(?:(?<=\bat )|(?<=\bto )|(?<=\bfrom ))(?P<x3>{_SIGNED}), (?P<y3>{_SIGNED})"
    r"(?![\d+])(?=$|[,.;]| (?:to|with|on)\b)",
    re.IGNORECASE,
)


@cache
def vocabulary(knowledge: Knowledge) -> Lexicon:
    return Lexicon(knowledge, [knowledge.data(WORDS), knowledge.data("language/words/spelling.yaml")])


def tokens_of(line: str, context: Context, study: Study, knowledge: Knowledge) -> list[Token]:
    """The line as values, whose concepts start with `$`, and as phrases of the edit vocabulary."""
    for each in study.receptors:
        if each.address and each.address.lower() in line.lower():
            there = " and ".join(other.id for other in study.receptors if other.address == each.address)
            line = re.sub(rf"(?<!\w){re.escape(each.address)}(?!\w)", there.replace("\\", ""), line, flags=re.I)
    for pattern, name in knowledge.data(WORDS)["names"].items():
        line = re.sub(pattern, name, line, flags=re.IGNORECASE)
    tokens: list[Token] = []
    done = 0
    for place in _PLACE.finditer(line):
        tokens += [*_values_and_words(line[done : place.start()], context, knowledge), _place(place)]
        done = place.end()
    tokens += _values_and_words(line[done:], context, knowledge)
    tagged = vocabulary(knowledge).tag(tokens)
    return [_in_its_place(tagged, index) for index in range(len(tagged))]


def _place(found: re.Match[str]) -> Token:
    """A station such as 124+50, or a point such as (100, -150)."""
    if found["whole"] or found["plain"]:
        station = found["plain"] or f"{found['whole']}{found['part']}{found['fraction'] or ''}"
        return Token(found[0], found[0], frozenset({"$station"}), float(station))
    return Token(found[0], found[0], frozenset({"$point"}), [float(each) for each in found.groups() if each])


def _values_and_words(text: str, context: Context, knowledge: Knowledge) -> Iterator[Token]:
    lexicon, receptors = load_lexicon(knowledge), names_of(context.receptors)
    words = words_of(text, context, lexicon)[0] if text.strip() else []
    tokens = tag_quantities(lexicon.tag(words), lexicon, context.units)
    for read in (
        partial(numbered_names_at, receptors, "receptor", "$receptors"),
        partial(receptor_range_at, receptors),
        panels_at,
    ):
        tokens = rewrite(tokens, read)
    for token in tokens:
        parsed = [
            concept for concept in token.concepts if concept.startswith("$") and concept not in ("$ordinal", "$first")
        ]
        yield from [token.only(*parsed)] if parsed else (Token(word, word) for word in token.text.split())


def _in_its_place(tokens: Sequence[Token], index: int) -> Token:
    """A word as its neighbors make it.

    "Under" compares only before a figure, a past tense orders nothing outside a what-if, and "raise ... to" sets.
    """
    token = tokens[index]
    if token.has("preposition") and not at(tokens, index + 1).has("$quantity"):
        return token.only("filler")
    supposed = any(each.has("suppose") for each in tokens)
    if token.has("was", "observed"):
        return token.also("be" if token.has("was") else "nobuild") if supposed else token
    if token.text.endswith("ed") and at(tokens, index - 1).has("speaker") and not (supposed or token.has("omitted")):
        return token.only("past")
    to_a_figure = any(each.text == "to" and at(tokens, n + 1).has("$quantity") for n, each in enumerate(tokens))
    if token.has("raise", "lower") and to_a_figure and not any(each.has("by", "$percent") for each in tokens):
        return token.also("set")
    return token
