"""Typed values from a free answer to a question, for the interview and the tutor. None means that it gave none."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeVar

from china2.core import limits
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import Units
from china2.dialogue.language.grammar import concepts_in, load_grammar
from china2.dialogue.language.lexicon import load_lexicon
from china2.dialogue.language.meaning import ALL_PANELS, Context
from china2.dialogue.language.names import names_of
from china2.dialogue.language.quantities import tag_quantities, tidy
from china2.dialogue.language.references import answered_panels
from china2.dialogue.language.spelling import is_english, nearest_words
from china2.dialogue.language.tagging import tag, words_of
from china2.dialogue.language.tokens import NOTHING, Token, any_has, at, indexes_of, printable, scan

Aside = Literal["why", "unknown", "back", "default"]
Measure = Literal["length", "speed", "level", "money", "percent", "area", "unit_cost", "hourly", "daily", "factor"]
_ASIDES: tuple[Aside, ...] = ("unknown", "default", "back", "why")
_NOBODY = Context()
_Member = TypeVar("_Member")


@dataclass(frozen=True)
class AnswerQuantity:
    """A number in an answer, in the study's units, with what was said beside it."""

    value: float
    measure: str | None
    """None for a bare number."""
    concepts: frozenset[str]
    """Of the words that go with it, as in knowledge/language/words: `speed`, `receptor`, `vehicle:heavy_truck`."""
    words: tuple[str, ...]
    """Those words in lower case, the nearest first."""
    following: Token = NOTHING
    """Whatever stands just after it."""


def read_aside(line: str, *, knowledge: Knowledge = BUILT_IN) -> Aside | None:
    """Whether the line is no answer but "why do you ask", "I don't know", "go back" or "use the default"."""
    grammar = load_grammar(knowledge)
    tokens = _tokens(line, _NOBODY, knowledge)
    for aside in _ASIDES:
        pattern = grammar.frame(f"aside_{aside}", tokens)
        if pattern and all(token.concepts & (pattern.accounts_for | grammar.sets["free"]) for token in tokens):
            return aside
    return None


def read_yes_no(line: str, *, knowledge: Knowledge = BUILT_IN) -> bool | None:
    """True for "yep" and "yes, there is one"; False for "nope" and "not really"; None for "maybe"."""
    tokens = phrases_in(line, knowledge)
    present = concepts_in(tokens)
    if present & {"unsure", "hedge", "ask"} or at(tokens, 0).has("opener"):
        return None
    telling = [token for token in tokens if token.has("agree", "decline") or not token.has("filler", "comma")]
    opening = at(telling, 0)
    if not opening.has("agree", "decline"):
        return None
    if opening.has("decline"):
        return None if any(token.text == "yes" for token in tokens) else False
    return None if present & {"decline", "not"} else True


def read_quantities(
    line: str, *, units: Units = Units.US, knowledge: Knowledge = BUILT_IN
) -> tuple[AnswerQuantity, ...]:
    """Every number in a sentence such as "2400 cars and 160 trucks at 60 mph", each with its own words."""
    tokens = tag_quantities(phrases_in(line, knowledge), load_lexicon(knowledge), units)
    places = indexes_of(tokens, "$quantity")
    beside: dict[int, list[int]] = {place: [] for place in places}
    for index, token in enumerate(tokens):
        if not token.has("$quantity", "comma", "stop", "and") and (owner := _owner(tokens, index, places)) is not None:
            beside[owner].append(index)
    return tuple(_quantity(tokens, place, beside[place]) for place in places)


def _owner(tokens: Sequence[Token], index: int, places: Sequence[int]) -> int | None:
    """The number that a word goes with: one in its own clause, and the following one if words come first there."""
    cuts = indexes_of(tokens, "comma", "stop", "and", "with", "then")
    start = max((cut for cut in cuts if cut <= index), default=-1)
    end = min((cut for cut in cuts if cut > index), default=len(tokens))
    before = [place for place in places if start < place < index]
    after = [place for place in places if index < place < end]
    if not before or not after:
        return before[-1] if before else after[0] if after else None
    labels_lead = at(tokens, end - 1).has("$number") and not tokens[start + 1].has("$quantity")
    introduced = any(token.has("at", "to", "be", "of", "colon") for token in tokens[before[-1] + 1 : index + 1])
    return after[0] if labels_lead or (introduced and index > before[-1] + 1) else before[-1]


def _quantity(tokens: Sequence[Token], place: int, beside: Sequence[int]) -> AnswerQuantity:
    token = tokens[place]
    near = [tokens[index] for index in sorted(beside, key=lambda index: abs(index - place - 0.25))]
    measure = next(
        (name[1:] for name in token.concepts - {"$quantity", "$one", "$two", "$fraction", "$small"}), "number"
    )
    sign = -1 if at(tokens, place - 1).has("minus") or at(tokens, place - 1).text in ("minus", "negative") else 1
    return AnswerQuantity(
        tidy(sign * token.value),
        None if measure == "number" else measure,
        concepts_in(near),
        tuple(word.text for word in near),
        at(tokens, place + 1),
    )


def read_number(
    line: str, measure: Measure | None = None, *, units: Units = Units.US, knowledge: Knowledge = BUILT_IN
) -> float | None:
    """The one number in the line that has this measure or none. A percentage is given as such: 8 for "8%"."""
    quantities = read_quantities(line, units=units, knowledge=knowledge)
    fitting = [quantity for quantity in quantities if measure is None or quantity.measure == measure]
    fitting = fitting or [quantity for quantity in quantities if quantity.measure is None]
    if len({quantity.value for quantity in fitting}) != 1 or {"not", "unsure"} & fitting[0].concepts:
        return None
    return fitting[0].value


def names_another_level(line: str, *, knowledge: Knowledge = BUILT_IN) -> bool:
    """Whether a level is other than the loudest hour's Leq, outdoors and with no wall: "61 Ldn", "61 with the wall"."""
    present = concepts_in(_tokens(line, _NOBODY, knowledge))
    return bool(present & load_grammar(knowledge).sets["other_levels"]) or ("wall" in present and "not" not in present)


def read_value(line: str, slot: str, *, knowledge: Knowledge = BUILT_IN) -> str | None:
    """The value that the line gives for a slot with words of its own, such as "land_use", "ground" or "policy_name"."""
    lettered = slot == "land_use" and len(letter := line.strip(" .")) == 1
    tokens = load_lexicon(knowledge).tag(scan(f"category {letter}")) if lettered else phrases_in(line, knowledge)
    values = {token.named(slot) for index, token in enumerate(tokens) if not _denied(tokens, index)} - {None}
    return values.pop() if len(values) == 1 else None


def _denied(tokens: Sequence[Token], index: int) -> bool:
    before = at(tokens, index - 1 - at(tokens, index - 1).has("a", "the"))
    return before.has("not", "replacing", "decline") or before.text in ("not", "no", "isnt")


def read_choice(
    line: str, choices: Mapping[str, Iterable[str]] | Iterable[str], *, knowledge: Knowledge = BUILT_IN
) -> str | None:
    """The one choice that the line names, by itself or by one of its synonyms, however misspelled or inflected."""
    lexicon = load_lexicon(knowledge)
    synonyms = choices if isinstance(choices, Mapping) else dict.fromkeys(choices, ())
    meaning = {name: choice for choice, others in synonyms.items() for name in (*others, choice)}
    names = names_of(tuple(meaning))
    tokens = [
        Token(known_word(token.text, names.words, knowledge), token.typed, lexicon.concepts_of(token.text))
        for token in scan(printable(line[: limits.TYPED_CHARACTERS]))
    ]
    found, index = [], 0
    while index < len(tokens):
        length, matched = names.find(tokens, index)
        article = (
            length == 1 and tokens[index].has("a") and index + 1 < len(tokens) and tokens[index + 1].text.isalpha()
        )
        if length and not article and not _denied(tokens, index):
            found.append(meaning[matched[0]])
        index += length or 1
    return found[0] if len(set(found)) == 1 else None


def known_word(word: str, vocabulary: frozenset[str], knowledge: Knowledge = BUILT_IN) -> str:
    """The word of the vocabulary that this is a form of or a slip for, or else itself."""
    stems = [stem for stem in load_lexicon(knowledge).stems(word) if stem in vocabulary]
    slip = not stems and len(word) > 3 and word.isalpha() and not is_english(word)
    return next(iter(nearest_words(word, vocabulary) if slip else stems), word)


def read_ids(line: str, ids: Iterable[str], *, knowledge: Knowledge = BUILT_IN) -> tuple[str, ...] | None:
    """The ids that the line names, in their own order: () for "none", and None if it names one that is not there."""
    context = Context(receptors=tuple(ids))
    names = names_of(context.receptors)
    tokens = _tokens(line, context, knowledge)
    numbers = _numbers(tokens)
    named = [name for token in tokens if token.has("$receptors") for name in token.value]
    found = {*named, *(names.numbered(number) for number in numbers)}
    present = concepts_in(tokens)
    if None in found or "$unknown" in present or "unsure" in present or _names_then_excepts(tokens):
        return None
    return _chosen(context.receptors, found, present)


def read_panels(line: str, count: int, *, knowledge: Knowledge = BUILT_IN) -> tuple[int, ...] | None:
    """The panels that the line names, with or without the word: "3", "3-6 and 9", "the last two panels", "all"."""
    tokens = _tokens(line, _NOBODY, knowledge)
    found = {number + count + 1 if number < 0 else number for number in _numbers(tokens)}
    present = concepts_in(tokens)
    if not found and "from_last:1" in present:
        found = {count}
    if any(not 1 <= number <= count for number in found) or "unsure" in present or _names_then_excepts(tokens):
        return None
    return _chosen(tuple(range(1, count + 1)), found, present | ({"all"} if "all_panels" in present else set()))


def _names_then_excepts(tokens: Sequence[Token]) -> bool:
    """ "R1 and R4 but not R2" is not "all but" the three of them."""
    last = max(indexes_of(tokens, "except"), default=0)
    return any_has(tokens[:last], "$receptors", "$panels", "$quantity", "$ordinal")


def _numbers(tokens: Sequence[Token]) -> list[int]:
    runs = (token.value for token in answered_panels(tokens) if token.has("$panels"))
    return [number for run in runs if run != ALL_PANELS for number in run]


def _chosen(
    among: tuple[_Member, ...], found: Container[object], present: frozenset[str]
) -> tuple[_Member, ...] | None:
    chosen = tuple(member for member in among if member in found)
    if "except" in present:
        return tuple(member for member in among if member not in found) if chosen else None
    if present & {"not", "decline"}:
        return None if chosen or "all" in present else ()
    return chosen or (among if "all" in present else None)


def phrases_in(line: str, knowledge: Knowledge) -> list[Token]:
    """The line's words, spell-corrected and joined into the phrases that carry concepts."""
    lexicon = load_lexicon(knowledge)
    return lexicon.tag(words_of(line[: limits.TYPED_CHARACTERS], _NOBODY, lexicon)[0])


def _tokens(line: str, context: Context, knowledge: Knowledge) -> list[Token]:
    lexicon = load_lexicon(knowledge)
    return tag(words_of(line[: limits.TYPED_CHARACTERS], context, lexicon)[0], context, lexicon)
