"""What an answer tells in words alone: the ground, the state, the land use, or that there are no trucks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from china2.dialogue.interview.phrasebook import Phrasebook
from china2.dialogue.interview.told import PERCENT, Told
from china2.dialogue.language.answers import read_choice, read_value
from china2.errors import InputError
from china2.expert.land_use import kinds_of_use

ANOTHER_STATE = "another"


def told_in_words(line: str, asked: str, figures: Sequence[Told], book: Phrasebook, opening: bool) -> Iterator[Told]:
    """A word that could mean something else, as "concrete" could, counts only for the question that was put."""
    knowledge, given = book.knowledge, {each.item for each in figures}
    ground = read_value(line, "ground", knowledge=knowledge) if asked == "ground" else None
    if asked == "ground" and not ground:
        ground = read_choice(line, book["phrases"]["ground_when_asked"], knowledge=knowledge)
    if ground := ground or read_choice(line, book["phrases"]["ground"], knowledge=knowledge):
        yield Told("ground", ground)
    if asked == "ground" and "rise" not in given and has_phrase(line, "flat", book):
        yield Told("flat", "level")
    if has_phrase(line, "no_trucks", book) or (asked == "heavy" and has_phrase(line, "none", book)):
        yield Told("heavy", 0, fields={"unit": PERCENT})
    if asked == "state" or has_phrase(line, "names_a_state", book):
        own = read_choice(line, list(knowledge.files("policies")), knowledge=knowledge) if asked == "state" else None
        if state := read_value(line, "policy_name", knowledge=knowledge) or own:
            yield Told("state", state)
    uses = kinds_of_use(re.sub(book["phrases"]["no_place"], " ", line, flags=re.IGNORECASE), knowledge)
    in_passing = (
        (figures or opening) and asked in book["phrases"]["before_the_homes"] and {*uses} & {*book["phrases"]["places"]}
    )
    if asked == "homes" or in_passing:
        yield from _land_use(line, uses, "homes" in given, book)


def _land_use(line: str, uses: Sequence[str], counted: bool, book: Phrasebook) -> Iterator[Told]:
    if len(uses) > 1:
        raise InputError(book.says("mixed_uses", uses=uses))
    if uses and uses != ("home",):
        yield Told("use", uses[0])
    singular = has_phrase(line, "single", book) and re.search(r"\b(home|house|residence|dwelling)\b", line.lower())
    if uses == ("home",) and singular and not counted:
        yield Told("homes", 1)


def has_phrase(line: str, name: str, book: Phrasebook) -> bool:
    words = " {} ".format(" ".join(re.findall(r"\w+", line.lower())))
    return any(f" {phrase} " in words for phrase in book["phrases"][name])
