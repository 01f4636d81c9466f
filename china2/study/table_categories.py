"""A receptor's activity category, from the several ways in which tables give it."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from china2.knowledge import Knowledge
from china2.tables.cells import without_footnote

_LETTER = re.compile(
    r"(?:(?:nac|activity|category|cat)\W+)*([a-g])(?:\W*(?:([4-9]\d(?:\.\d)?)|\d\d)\W*(?:dba?\W*)?|\W+n/?a\W*)?",
    re.IGNORECASE,
)
_LETTER_AND_USE = re.compile(
    r"(?P<letter>[A-G]) ?[-–:(/] ?(?P<use>\w{3}[^)]*)\)?|(?P<use_first>.{3,}?) ?\((?P<last>[A-G])\)"
)


class Implied(NamedTuple):
    """The category that a criterion stands for, and how a note names it."""

    category: str
    means: str


def split_category(entry: dict[str, Any]) -> None:
    """Find the letter, and any criterion, in "B/67", "Cat. B" or "Residential (B)", under either of the two headers."""
    for key in ("category", "land_use"):
        text = entry.get(key, "")[:200]
        if letter := _LETTER.fullmatch(text) or _LETTER.fullmatch(without_footnote(text)):
            del entry[key]
            entry.setdefault("category", letter[1].upper())
            if letter[2]:
                entry.setdefault("criterion", float(letter[2]))
        elif both := _LETTER_AND_USE.fullmatch(text):
            del entry[key]
            entry.setdefault("category", both["letter"] or both["last"])
            entry.setdefault("land_use", both["use"] or both["use_first"])


def implied_category(criterion: float, knowledge: Knowledge) -> Implied | None:
    """The category of a receptor of which only the criterion, or the level at which an impact starts, is known."""
    for meaning in knowledge.data("language/tnm.yaml")["criteria"]:
        if meaning["from"] <= criterion <= meaning["to"]:
            return Implied(meaning["category"], meaning["means"])
    return None
