"""What an answer tells in words alone: the ground, the state, the land use, or that there are no trucks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

from china2.core.errors import InputError
from china2.dialogue.interview.answer_numbers import PERCENT, InterviewAnswer
from china2.dialogue.interview.messages import Phrasebook
from china2.dialogue.language.answers import read_choice, read_value
from china2.dialogue.language.lexicon import load_lexicon
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.tagging import words_of
from china2.site.land_use import kinds_of_use

ANOTHER_STATE = "another"


def told_in_words(
    line: str, asked: str, figures: Sequence[InterviewAnswer], book: Phrasebook, opening: bool
) -> Iterator[InterviewAnswer]:
    """A word that could mean something else, as "concrete" could, counts only for the question that was put."""
    knowledge, given = book.knowledge, {each.item for each in figures}
    ground = read_value(line, "ground", knowledge=knowledge) if asked == "ground" else None
    if asked == "ground" and not ground:
        ground = read_choice(line, book["phrases"]["ground_when_asked"], knowledge=knowledge)
    if ground := ground or read_choice(line, book["phrases"]["ground"], knowledge=knowledge):
        yield InterviewAnswer("ground", ground)
    if asked == "ground" and "rise" not in given and has_phrase(line, "flat", book):
        yield InterviewAnswer("flat", "level")
    if has_phrase(line, "no_trucks", book) or (asked == "heavy" and has_phrase(line, "none", book)):
        yield InterviewAnswer("heavy", 0, fields={"unit": PERCENT})
    if asked == "state" or has_phrase(line, "names_a_state", book):
        own = read_choice(line, list(knowledge.files("policies")), knowledge=knowledge) if asked == "state" else None
        if state := read_value(line, "policy_name", knowledge=knowledge) or own:
            yield InterviewAnswer("state", state)
    uses = kinds_of_use(re.sub(book["phrases"]["no_place"], " ", line, flags=re.IGNORECASE), knowledge)
    in_passing = (
        (figures or opening) and asked in book["phrases"]["before_the_homes"] and {*uses} & {*book["phrases"]["places"]}
    )
    if asked == "homes" or in_passing:
        yield from _land_use(line, uses, "homes" in given, book)


def _land_use(line: str, uses: Sequence[str], counted: bool, book: Phrasebook) -> Iterator[InterviewAnswer]:
    if len(uses) > 1:
        raise InputError(book.says("mixed_uses", uses=uses))
    if uses and uses != ("home",):
        yield InterviewAnswer("use", uses[0])
    singular = has_phrase(line, "single", book) and re.search(r"\b(home|house|residence|dwelling)\b", line.lower())
    if uses == ("home",) and singular and not counted:
        yield InterviewAnswer("homes", 1)


def has_phrase(line: str, name: str, book: Phrasebook) -> bool:
    words = " {} ".format(" ".join(re.findall(r"\w+", line.lower())))
    return any(f" {phrase} " in words for phrase in book["phrases"][name])


WORDS_NAMED = 4
SHORTEST_NAMED = 4


def leavings(line: str, told: Sequence[InterviewAnswer], book: Phrasebook) -> Iterator[str]:
    """A sentence for each thing that is beyond the sketch, and one for any words that mean nothing here."""
    items, rest = {each.item for each in told}, line.lower()
    items |= {"a figure" for each in told if not isinstance(each.value, str)}
    for entry in book["beyond_the_sketch"]:
        applies = entry.get("unless") not in items and ("with" not in entry or entry["with"] in items)
        if applies and re.search(entry["match"], line.lower()):
            yield entry["says"]
        rest = re.sub(entry["match"], " ", rest)
    lexicon = load_lexicon(book.knowledge)
    known = {*_words_in(book["cues"]), *_words_in(book["phrases"]), *_words_in([each.value for each in told])}
    words = (token for token in lexicon.tag(words_of(rest, Context(), lexicon)[0]) if token.text.isalpha())
    strange = [each for each in words if not lexicon.knows(each.text) and known.isdisjoint(lexicon.stems(each.text))]
    if named := [f'"{each.typed}"' for each in strange if len(each.text) >= SHORTEST_NAMED]:
        yield book.says("unused_words", words=tuple(dict.fromkeys(named))[:WORDS_NAMED])


def _words_in(entry: Any) -> Iterator[str]:
    if isinstance(entry, dict | list):
        for each in entry.values() if isinstance(entry, dict) else entry:
            yield from _words_in(each)
    else:
        yield from re.findall(r"[a-z]+", str(entry).lower())
