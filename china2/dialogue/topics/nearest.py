"""The nearest topic: the answer to a line that the exact forms could not read, or read only in part."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from rich.console import RenderableType

from china2.core.phrases import quoted
from china2.dialogue.language.meaning import catalogue
from china2.dialogue.language.understanding import understand
from china2.dialogue.questions.terms import Line
from china2.dialogue.replies.completion import context_of
from china2.dialogue.session.turn import Reply, State, Turn
from china2.dialogue.topics.answers import Ask, answer
from china2.dialogue.topics.catalog import WORDS, Topic, load_index, load_topics, words
from china2.dialogue.topics.precedence import fits, is_a_question, is_settled, settings_of, standing_of, threshold_for
from china2.dialogue.topics.similarity import Match, in_order
from china2.report.text.blocks import bullets, text

CANNOT = "cannot"
"""The intent of a line that was understood, and asks for what is not done here."""


class Reading(NamedTuple):
    """A line with each name replaced by a word for its kind, and the names and figures as slots."""

    said: str
    slots: dict[str, Any]


def with_topics(turn: Turn, line: str, ask: Ask) -> tuple[Reply, State]:
    """The exact forms' reply, unless a topic fits the line better. A topic never changes the study."""
    reply, state = ask(turn, line)
    if is_settled(turn, line, reply, state):
        return reply, state
    interviewing = reply.reading == "whole" and state.question is not None and state.question.prompt
    if interviewing or (standing := standing_of(turn, line, reply)) is None:
        return reply, state
    reading, topics, settings = read(turn, line), load_topics(turn.knowledge), settings_of(turn)
    matches = [each for each in ranked(turn, reading) if turn.work.study or topics[each.name].is_general]
    if matches:
        best, runner_up, least = matches[0], matches[1].score if len(matches) > 1 else 0.0, settings["least"]
        clear = best.score >= least["sure"] or best.score - runner_up >= least["margin"]
        bar = threshold_for(turn, line, reading.slots, reply, standing, topics[best.name])
        if clear and bar and best.score >= least[bar]:
            close = [it for it in matches[1:2] if it.score >= max(best.score * least["rival"], least[bar])]
            told, after = _served(turn, line, ask, [topics[each.name] for each in (best, *close)], reading.slots)
            if standing == "whole" and reply.intent in catalogue(turn.knowledge) and "own" not in told.slots:
                told = replace(told, intent=reply.intent, slots=reply.slots)  # Programs rely on the grammar's intents.
            return told, after
    if standing in ("whole", "partial") or turn.state.memory.pending or turn.work.study is None:
        return reply, state
    near = [topics[each.name].title for each in matches if each.score >= settings["least"]["offered"]]
    return _unanswered(turn, line, ask, reply, near[: settings["offered"]], reading), state


def as_one_topic(turn: Turn, line: str, in_parts: Ask, ask: Ask) -> tuple[Reply, State]:
    """The reply to a line's parts, unless they are all one question: "why so tall, does it do anything"."""
    reply, state = in_parts(turn, line)
    intents = {each["intent"] for each in reply.slots.get("requests", ())}
    if not intents or is_settled(turn, line, reply, state) or state.supposed is not turn.state.supposed:
        return reply, state
    reading, settings, topics = read(turn, line), settings_of(turn), load_topics(turn.knowledge)
    figures = intents.intersection(settings["figures"])
    if intents - {None, CANNOT, *topics, *settings["open_to_topics"], *figures} or (figures and " and " in line):
        return reply, state
    best = load_index(turn.knowledge).ranked(reading.said)[:1]
    bar = "one_question" if intents & topics.keys() <= {each.name for each in best} else "whole"
    bar = "query" if "query" in intents and not fits(turn, "asks_why", line) else bar
    if best and best[0].score >= settings["least"][bar]:
        return _served(turn, line, ask, [topics[best[0].name]], reading.slots)
    return reply, state


def read(turn: Turn, line: str) -> Reading:
    scanned, kinds = Line.of(turn, line), turn.knowledge.data(WORDS)["names"]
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
    return Reading(re.sub(settings_of(turn)["joining_words"], "", " ".join(filter(None, said))), slots)


def ranked(turn: Turn, reading: Reading) -> list[Match]:
    """The topics by their likeness to the whole line or, at a discount, to one of its sentences."""
    index, settings, said = load_index(turn.knowledge), settings_of(turn), reading.said
    scores, sentences = dict(index.ranked(said)), re.split(settings["joints"], said.strip(" ?.!"))
    for sentence in sentences if len(sentences) > 1 else ():
        if len(sentence.split()) >= settings["shortest_sentence"]:
            for name, score in index.ranked(sentence):
                whole = scores.get(name, 0.0)
                scores[name] = max(whole, whole + settings["sentence_share"] * (score - whole))
    if "receptors" in reading.slots:
        topics = load_topics(turn.knowledge)
        scores = {name: it + settings["named_bonus"] * topics[name].is_of_a_place for name, it in scores.items()}
    return in_order(scores)


def _served(turn: Turn, line: str, ask: Ask, topics: Sequence[Topic], slots: Mapping[str, Any]) -> tuple[Reply, State]:
    """The answer of the first topic, and of a rival that fits the line as well."""
    memory, topic = turn.state.memory, topics[0]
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
    rivals = [part for each in topics[1:] for part in answer(each, ask, replace(turn, slots=slots)).parts]
    parts = (*response.parts, *([text(""), text(words(turn, "rival"), "dim")] if rivals else []), *rivals, *notes)
    memory = replace(memory, pending=None, last=None, last_receptors=response.receptors or memory.last_receptors)
    state = replace(turn.state, reasons=response.reasons, memory=memory, question=None)
    return Reply(line, CANNOT if topic.cannot else topic.name, {"topic": topic.name, **slots}, parts), state


def _unanswered(turn: Turn, line: str, ask: Ask, reply: Reply, near: Sequence[str], reading: Reading) -> Reply:
    """Say so, with the questions that are truly near, and with what is known of any place that the line names."""
    asking, parts = is_a_question(turn, line), list[RenderableType](reply.parts)
    strange = load_index(turn.knowledge).strange(reading.said)
    refusal = understand(line, context_of(turn, line), turn.knowledge).refusal
    if reply.reading == "lost" and (refusal == "off_topic" or asking) and len(line.split()) > 2:
        key = "outside" if strange else "unanswered"
        parts = [text(words(turn, key, words=tuple(map(quoted, strange[: settings_of(turn)["offered"]]))))]
        parts += [] if near else [text(words(turn, "nothing_near"))]
    elif not asking:
        return reply
    parts += [text(words(turn, "near")), bullets(near)] if near else []
    known = next((topic for kind, topic in settings_of(turn)["known"].items() if kind in reading.slots), None)
    if known and asking:
        told = answer(load_topics(turn.knowledge)[known], ask, replace(turn, slots=reading.slots))
        parts += [text(words(turn, "known")), *told.parts[1:]]
    return replace(reply, parts=tuple(parts))
