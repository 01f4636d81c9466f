"""Telling a street address from the rest of a description, so that "2 Farm Lane" is taken for no farm."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import pairwise

from china2.knowledge import Knowledge

WORDS = "language/descriptions.yaml"
_LONGEST_NAME = 4


def outside_addresses(text: str, is_a_use: Callable[[list[str]], bool], knowledge: Knowledge) -> tuple[list[str], bool]:
    """A text's words, in lower case, less the streets that it names; and whether it names any."""
    words = knowledge.data(WORDS)
    kept: list[str] = []
    found = False
    for clause in re.split(r"[,;:()/]| [-–] ", text.lower()):
        tokens: list[str] = []
        for token, following in pairwise([*re.findall(r"[^\W_]+", clause), ""]):
            tokens.append(token)
            if token not in (*words["streets"], *words["numbered_streets"]) or following in words["streets"]:
                continue
            start = _start_of_name(tokens, words["before_a_street"])
            numbered = tokens[start][0].isdigit()
            if start < len(tokens) - 1 and (numbered or token in words["streets"]) and not is_a_use(tokens[-2:]):
                del tokens[start:]
                found = True
        kept += tokens
    return kept, found


def is_address(text: str, is_a_use: Callable[[list[str]], bool], knowledge: Knowledge) -> bool:
    """Whether a text is an address and no more."""
    rest, found = outside_addresses(text, is_a_use, knowledge)
    extras = knowledge.data(WORDS)["in_an_address"]
    return found and all(len(word) == 1 or not word.isalpha() or word in extras for word in rest)


def _start_of_name(tokens: list[str], stops: list[str]) -> int:
    """Where the street that ends these words starts: at its house number, if it has one."""
    start = len(tokens) - 1
    while start and len(tokens) - start <= _LONGEST_NAME and tokens[start - 1] not in stops:
        start -= 1
        if tokens[start][0].isdigit():
            break
    return start
