"""What an answer says that the sketch has no place for. The user is told, so that nothing is dropped in silence."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

from china2.dialogue.interview.phrasebook import Phrasebook
from china2.dialogue.interview.told import Told
from china2.dialogue.language.lexicon import load_lexicon
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.tagging import words_of

WORDS_NAMED = 4
SHORTEST_NAMED = 4


def leavings(line: str, told: Sequence[Told], book: Phrasebook) -> Iterator[str]:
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
