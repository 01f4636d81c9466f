"""Telling a line that only asks from one that also gives an order."""

from __future__ import annotations

import re

from china2.dialogue.editing.form import EDIT
from china2.dialogue.editing.words import WORDS, tokens_of
from china2.dialogue.language.lexicon import load_lexicon
from china2.dialogue.language.meaning import catalogue
from china2.dialogue.language.tagging import words_of
from china2.dialogue.replies.completion import context_of
from china2.dialogue.session.turn import Heard, Turn

MOOD = "language/words/mood.yaml"


def only_asks(turn: Turn, line: str, heard: Heard) -> bool:
    """Whether a line that was read as a change ends in a question, and none of its clauses gives an order."""
    if turn.work.study is None:
        return False
    requests, data = catalogue(turn.knowledge), turn.knowledge.data(WORDS)
    intents = [each["intent"] for each in heard.slots.get("requests", ())] or [heard.intent]
    if not any(each == EDIT or (each in requests and requests[each].supposable) for each in intents):
        return False
    clauses = [each for each in re.split(data["joints"], line.strip(), flags=re.IGNORECASE) if each.strip()]
    asks = "?" in line[len(line.rstrip("?!. \"'")) :] or re.match(data["question"], clauses[-1], re.IGNORECASE)
    return bool(asks) and not any(_orders(turn, each) for each in clauses)


def _orders(turn: Turn, clause: str) -> bool:
    """Whether the clause opens with a verb of command, once any courtesy is set aside."""
    data, lexicon = turn.knowledge.data(WORDS), load_lexicon(turn.knowledge)
    clause = re.sub(data["before_an_order"], "", clause.strip(), flags=re.IGNORECASE)
    context = context_of(turn, clause)
    as_edit = tokens_of(clause, context, turn.study, turn.knowledge)[:1]
    as_request = lexicon.tag(words_of(clause, context, lexicon)[0])[:1]
    return any(each.has(*data["orders"]) for each in as_edit) or any(
        each.has(*turn.knowledge.data(MOOD)["orders"]) for each in as_request
    )
