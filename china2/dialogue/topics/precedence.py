"""Precedence: when a topic may answer a line in place of the exact forms, and how well it must then fit."""

from __future__ import annotations

import re
from typing import Any

from china2.core import limits
from china2.dialogue.language.meaning import Slots
from china2.dialogue.language.mood import Mood, mood_of
from china2.dialogue.session.turn import Reply, State, Turn
from china2.dialogue.topics.catalog import WORDS, Topic


def is_settled(turn: Turn, line: str, reply: Reply, state: State) -> bool:
    """Whether the reply must stand: it did something, or the line answered a question."""
    busy = turn.asking or turn.state.ended or turn.workspace.barred or len(line) > limits.TYPED_CHARACTERS
    acted = state.ended or state.work.whole != turn.work.whole or state.stored != turn.state.stored
    return bool(busy or reply.fault or acted)


def standing_of(turn: Turn, line: str, reply: Reply) -> str | None:
    """How far the exact forms read the line, as `Reply.reading`; None if their reply is not open to a topic."""
    if not reply.intent or reply.reading == "partial":
        return reply.reading
    if _is_plain(turn, line, reply):
        return None
    if reply.intent in settings_of(turn)["open_if_asked"]:
        if fits(turn, "asks_why", line):
            return "partial"
        asked = not fits(turn, "asks_for_a_figure", line) and is_a_question(turn, line)
        return "whole" if asked and (reply.intent == "query" or fits(turn, "asks_whether", line)) else None
    if reply.intent not in settings_of(turn)["open_to_topics"]:
        return None
    return "lost" if reply.intent == "explain" and not turn.state.reasons else "whole"


def threshold_for(turn: Turn, line: str, slots: Slots, reply: Reply, standing: str, topic: Topic) -> str | None:
    """The name of the least score at which the topic may take the line from the other forms; None if it may not."""
    if standing == "whole":
        return _against_an_answer(turn, line, slots, reply, topic)
    if not is_a_question(turn, line):
        with_figures = slots.keys() & {"numbers", "panels"} and not (topic.cannot and standing == "lost")
        concern = topic.cannot or topic.personal
        if reply.intent or (with_figures and not topic.personal) or (standing == "declined" and not concern):
            return None
        if (mood := mood_of(line, turn.knowledge).mood).tries:
            return "told" if any(each.startswith("what if") for each in topic.lines) else "query" if concern else None
        return "told" if concern else None if mood is Mood.ORDER else "whole"
    if standing != "lost" and fits(turn, "asks_for_a_figure", line):
        return "outdone" if topic.cannot else "query"
    if standing != "lost" and topic.title.startswith("Why") and not fits(turn, "asks_for_reasons", line):
        return "outdone"
    return "whole" if standing == "partial" and not topic.cannot and _is_plain(turn, line, reply) else standing


def _against_an_answer(turn: Turn, line: str, slots: Slots, reply: Reply, topic: Topic) -> str | None:
    """The same, where another form read every word."""
    settings = settings_of(turn)
    if isinstance(reply.slots.get("panels"), list) or reply.intent in {*settings["open_if_over"]} - {*topic.over}:
        return None
    if fits(turn, "asks_for_reasons", line):
        return "outdone"
    if any(reply.slots.get(each) for each in settings["of_a_full_query"]) and reply.intent not in topic.over:
        return None
    if not is_a_question(turn, line) or (reply.intent in settings["figures"] and fits(turn, "names_a_figure", line)):
        return None
    if reply.intent in topic.over and not topic.title.startswith("Why"):
        return "outdone"
    named = slots.keys() & {"receptors", "barriers", "areas", "scenarios", "roadways"}
    if named and not topic.personal and (not topic.cannot or fits(turn, "asks_for_a_figure", line)):
        return None
    return "query" if reply.intent in (*settings["open_if_asked"], *settings["figures"]) else "whole"


def is_a_question(turn: Turn, line: str) -> bool:
    """Whether the line wants to be told something, as against giving an order or a fact."""
    mood, long = mood_of(line, turn.knowledge).mood, len(line.split()) > settings_of(turn)["shortest_sentence"]
    asking = fits(turn, "asks_to_be_told", line) or mood is Mood.SELF or (mood is Mood.QUESTION and long)
    return asking and not fits(turn, "supposes", line)


def _is_plain(turn: Turn, line: str, reply: Reply) -> bool:
    """Whether the line is too short to ask more than the grammar read in it."""
    longest = settings_of(turn)["longest_plain"]
    return len(line.split()) <= longest.get(reply.intent, longest["others"]) and not fits(turn, "never_plain", line)


def fits(turn: Turn, pattern: str, line: str) -> bool:
    """Whether the line holds the pattern of this name in the settings."""
    plain = re.sub("['’]", "", line.strip())
    return re.search(settings_of(turn)[pattern].replace("| ", "|"), plain, re.IGNORECASE) is not None


def settings_of(turn: Turn) -> Any:
    return turn.knowledge.data(WORDS)["settings"]
