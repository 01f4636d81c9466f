"""The nearest topic: the answer to a line that the exact forms could not read, or read only in part."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any, NamedTuple

from rich.console import RenderableType

from china2.dialogue.language.meaning import catalogue
from china2.dialogue.language.understanding import understand
from china2.dialogue.questions.terms import Line
from china2.dialogue.replies.completion import context_of
from china2.dialogue.session.turn import Exchange, Reply, State, Turn
from china2.dialogue.topics.answers import answer
from china2.dialogue.topics.catalog import MATCHING, NONE, Topic, load_classifier, load_topics, words
from china2.dialogue.topics.precedence import fits, is_a_question, is_open, is_settled, least_confidence, settings_of
from china2.report.text.blocks import bullets, text

CANNOT = "cannot"
"""The intent of a line that was understood, and asks for what is not done here."""


class Reading(NamedTuple):
    """A line with each name replaced by a word for its kind, and the names and figures as slots."""

    said: str
    slots: dict[str, Any]


class Guess(NamedTuple):
    """The topics that are near a line, the nearest first, and how sure it is that the first is what the line asks."""

    topics: tuple[Topic, ...] = ()
    confidence: float = 0.0
    rival: Topic | None = None


def with_topics(turn: Turn, line: str, ask: Exchange) -> tuple[Reply, State]:
    """The exact forms' reply, unless a topic fits the line better. A topic never changes the study."""
    reply, state = ask(turn, line)
    if is_settled(turn, line, reply, state) or not is_open(turn, line, reply, state):
        return reply, state
    reading = read(turn, line)
    guess = guessed(turn, reading)
    if guess.topics and guess.confidence >= least_confidence(turn, line, reply, guess.topics[0]):
        told, after = _served(turn, line, ask, guess, reading.slots)
        if reply.reading == "whole" and reply.intent in catalogue(turn.knowledge) and "own" not in told.slots:
            told = replace(told, intent=reply.intent, slots=reply.slots)  # Programs rely on the grammar's intents.
        return told, after
    if reply.reading in ("whole", "partial") or turn.state.memory.pending or turn.work.study is None:
        return reply, state
    return _unanswered(turn, line, ask, reply, [each.title for each in guess.topics], reading), state


def as_one_topic(turn: Turn, line: str, in_parts: Exchange, ask: Exchange) -> tuple[Reply, State]:
    """The reply to a line's parts, unless they are all one question: "why so tall, does it do anything"."""
    reply, state = in_parts(turn, line)
    parts = reply.slots.get("requests", ())
    if not parts or is_settled(turn, line, reply, state):
        return reply, state
    if state.supposed is not turn.state.supposed and not fits(turn, "asks_why", line):
        return reply, state
    settings, reading = settings_of(turn), read(turn, line)
    figures = any(each["intent"] in settings["figures"] for each in parts)
    if (figures and " and " in line) or not is_a_question(turn, line):
        return reply, state
    guess, topics = guessed(turn, reading), {each["slots"].get("topic") for each in parts}
    topics &= load_topics(turn.knowledge).keys()
    agreed = guess.topics and topics <= {guess.topics[0].name} and (fits(turn, "asks_why", line) or not figures)
    if guess.confidence >= settings["least"]["unanswered" if agreed and topics else "answered"]:
        return _served(turn, line, ask, guess, reading.slots)
    return reply, state


def read(turn: Turn, line: str) -> Reading:
    scanned, kinds = Line.of(turn, line), turn.knowledge.data(MATCHING)["names"]
    said, slots, named = [each.text for each in scanned.tokens], dict[str, Any](), set[int]()
    for mention in (each for each in scanned.mentions or () if each.way != "described"):
        span = range(mention.start, mention.end)
        named.update(span)
        for at in span:  # An everyday word such as "playground" also tells the subject. A street's name does not.
            token = scanned.tokens[at]
            everyday = mention.kind == "receptor" and token.typed.islower() and token.text.isalpha()
            said[at] *= everyday or token.text in ("i", "im")
        said[mention.end - 1] += f" {kinds[mention.kind]}"
        if mention.ids:
            slots[f"{mention.kind}s"] = list(dict.fromkeys((*slots.get(f"{mention.kind}s", ()), *mention.ids)))
    for at, token in enumerate(scanned.tokens):
        if token.has("digits") and at not in named:
            panel = at > 0 and said[at - 1].startswith("panel")
            slots.setdefault("panels" if panel else "numbers", []).append(int(token.value) if panel else token.value)
    once = (word for word, _ in groupby(" ".join(said).split()))  # "The Alder wall" would be "the wall wall".
    return Reading(re.sub(settings_of(turn)["joining_words"], "", " ".join(once)), slots)


def guessed(turn: Turn, reading: Reading) -> Guess:
    """The nearest topics. A close second, or a likeness to the lines that ask for no topic, lowers the confidence."""
    settings, topics = settings_of(turn), load_topics(turn.knowledge)
    scores = dict(load_classifier(turn.knowledge).ranked(reading.said))
    none, offered = max(scores.pop(NONE, 0.0), 0.0), settings["offered"]
    usable = [(topics[name], it) for name, it in scores.items() if turn.work.study or topics[name].is_general]
    near = tuple(topic for topic, score in usable[: offered["most"]] if score >= max(offered["least"], none / 2))
    if not near:
        return Guess()
    best, second = usable[0][1], usable[1][1] if len(usable) > 1 else 0.0
    confidence = best - settings["against"]["rival"] * second - settings["against"]["none"] * none
    return Guess(near, confidence, near[1] if len(near) > 1 and second >= best * settings["rival"] else None)


def _served(turn: Turn, line: str, ask: Exchange, guess: Guess, slots: Mapping[str, Any]) -> tuple[Reply, State]:
    """The answer of the nearest topic, and the title of a rival that fits the line almost as well."""
    memory, topic = turn.state.memory, guess.topics[0]
    spoken_of = memory.home or (memory.last_receptors if len(memory.last_receptors) == 1 else ())
    if topic.personal and spoken_of and not slots.keys() & {"receptors", "barriers", "areas"}:
        slots = {**slots, "receptors": list(spoken_of)}
    if topic.personal and not topic.is_general:  # It has nothing to say of "my house" until that is known.
        slots = {**slots, "own": True}
    response = answer(topic, ask, replace(turn, slots=slots))
    notes = [turn.line("suppose.left_out", "dim")] if turn.state.supposed else []
    notes += (
        []
        if topic.cannot or not turn.work.study or is_a_question(turn, line)
        else [turn.line("general.unchanged", "dim")]
    )
    notes += [text(words(turn, "rival", title=guess.rival.title), "dim")] if guess.rival else []
    parts = (*response.parts, *notes)
    memory = replace(memory, pending=None, last=None, last_receptors=response.receptors or memory.last_receptors)
    state = replace(turn.state, reasons=response.reasons, memory=memory, question=None)
    return Reply(line, CANNOT if topic.cannot else topic.name, {"topic": topic.name, **slots}, parts), state


def _unanswered(turn: Turn, line: str, ask: Exchange, reply: Reply, near: Sequence[str], reading: Reading) -> Reply:
    """Say so, with the questions that are truly near, and with what is known of any place that the line names."""
    asking, parts = is_a_question(turn, line), list[RenderableType](reply.parts)
    refusal = understand(line, context_of(turn, line), turn.knowledge).refusal
    if reply.reading == "lost" and (refusal == "off_topic" or asking) and len(line.split()) > 2:
        parts = [text(words(turn, "unanswered"))]
        parts += [] if near else [text(words(turn, "nothing_near"))]
    elif not asking:
        return reply
    parts += [text(words(turn, "near")), bullets(near)] if near else []
    known = next((topic for kind, topic in settings_of(turn)["known"].items() if kind in reading.slots), None)
    if known and asking:
        told = answer(load_topics(turn.knowledge)[known], ask, replace(turn, slots=reading.slots))
        parts += [text(words(turn, "known")), *told.parts[1:]]
    return replace(reply, parts=tuple(parts))
