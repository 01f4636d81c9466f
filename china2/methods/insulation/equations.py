"""The sound insulation of a facade (Hogan and Ravnkilde, TRR 1033)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple


class Option(NamedTuple):
    name: str
    rating: float
    cost: float


class Element(NamedTuple):
    """A wall, window or door. Its area is in square meters, and an opening has a rating of 0."""

    name: str
    area: float
    rating: float
    options: tuple[Option, ...] = ()


def transmitted(area: float, rating: float) -> float:
    """The open area that would let as much sound through."""
    return area * math.pow(10, -rating / 10)


def composite_rating(elements: Sequence[Element]) -> float:
    """The rating of a whole facade."""
    through = sum(transmitted(each.area, each.rating) for each in elements)
    return 10 * math.log10(sum(each.area for each in elements) / through)


def room_correction(area: float, volume: float, reverberation: float) -> float:
    """What a room adds to a composite OITC: -10 log(S/A) - 3, with Sabine's A, in meters and seconds."""
    return -10 * math.log10(area / (0.161 * volume / reverberation)) - 3


def needed_rating(elements: Sequence[Element], one: Element, composite: float) -> float | None:
    """The rating of one element that gives this composite; None if the others already let too much through."""
    allowed = transmitted(sum(each.area for each in elements), composite)
    left = allowed - sum(transmitted(each.area, each.rating) for each in elements if each is not one)
    return max(0.0, 10 * math.log10(one.area / left)) if left > 0 else None


def cheapest_options(elements: Sequence[Element], composite: float) -> dict[str, Option] | None:
    """The cheapest options, one an element at most, that give this composite; None if none do.

    It is exact: a set is dropped only when another costs no more and lets less through.
    """
    allowed = transmitted(sum(each.area for each in elements), composite) * (1 + 1e-9)
    sets: list[tuple[float, float, dict[str, Option]]] = [(0.0, 0.0, {})]
    for element in elements:
        choices = [(0.0, element.rating, {}), *((it.cost, it.rating, {element.name: it}) for it in element.options)]
        grown = [
            (cost + price, through + transmitted(element.area, rating), chosen | choice)
            for cost, through, chosen in sets
            for price, rating, choice in choices
        ]
        sets = []
        for each in sorted(grown, key=lambda each: each[:2]):
            if each[1] <= allowed and (not sets or each[1] < sets[-1][1]):
                sets.append(each)
    return sets[0][2] if sets else None
