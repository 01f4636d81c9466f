"""Shares of the traffic that are given in a roundabout way: "one in ten", or by the cars."""

from __future__ import annotations

import re

from china2.dialogue.interview.phrasebook import Phrasebook
from china2.dialogue.interview.told import PERCENT, Told
from china2.dialogue.language.answers import read_quantities
from china2.errors import InputError

WHOLE = 100
DIGITS = 2


def with_ratios_as_percentages(line: str, book: Phrasebook) -> str:
    """ "One in ten" becomes "10%"."""
    for match in re.finditer(rf"(?=({book['phrases']['one_in']}))", line, re.IGNORECASE):
        top, bottom = (read_quantities(word, knowledge=book.knowledge) for word in match.groups()[1:])
        if top and bottom and not top[0].measure and 0 < top[0].value < bottom[0].value <= WHOLE:
            noun = match[1].split()[1]
            share = f"{WHOLE * top[0].value / bottom[0].value:.{DIGITS}f}%"
            return line.replace(match[1], share if noun.lower() in ("in", "out") else f"{share} {noun}", 1)
    return line


def with_trucks_for_cars(told: dict[str, Told], book: Phrasebook) -> dict[str, Told]:
    """What the cars leave is the share of whichever trucks were not given."""
    if "car_share" not in told:
        return told
    rest = {item: each for item, each in told.items() if item != "car_share"}
    trucks = [rest[item] for item in ("heavy", "medium") if item in rest]
    if any(each.fields["unit"] != PERCENT for each in trucks):
        raise InputError(book.says("two_figures", what=book.item("heavy")["what"]))
    total = round(sum(float(each.value) for each in (told["car_share"], *trucks)), DIGITS)
    lacking = next((item for item in ("heavy", "medium") if item not in rest), None)
    if total > WHOLE or (lacking is None and total < WHOLE):
        raise InputError(book.says("shares", total=total))
    if lacking == "heavy" or (lacking and total < WHOLE):
        rest[lacking] = Told(lacking, round(WHOLE - total, DIGITS), fields={"unit": PERCENT})
    return rest
