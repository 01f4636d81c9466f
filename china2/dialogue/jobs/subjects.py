"""Analyses known by their subject. knowledge/language/topics.yaml says what a line must hold for each, and may not."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from china2.dialogue.jobs import analyses
from china2.dialogue.language.meaning import Understanding
from china2.dialogue.questions.catalog import Term
from china2.dialogue.questions.form import querying
from china2.dialogue.questions.terms import Line
from china2.dialogue.replies.topic_wording import TOPICS
from china2.dialogue.session.turn import Handler, Heard, Turn

HANDLERS: dict[str, Handler] = {
    name.removeprefix("on_"): it for name, it in vars(analyses).items() if name.startswith("on_")
}
"""By topic: every function that is named `on_<topic>`."""


def on_a_subject(turn: Turn, line: str, understanding: Understanding) -> Heard | None:
    """The first topic that the line is about. A name or a figure that a topic cannot use rules it out."""
    if understanding.refusal in ("too_long", "empty") or "design" in turn.workspace.barred:
        return None
    data, sure = turn.knowledge.data(TOPICS), understanding.complete and not understanding.caveats
    said, slots = _said(Line.of(turn, line))
    for name, topic in data["topics"].items() if turn.work.study else ():
        outdone = understanding.intent in (*topic.get("over", ()), *data["always_outdone"])
        outdone = outdone and (understanding.intent != "explain" or bool(slots))
        if (sure and not outdone) or not _is_about(said, topic, data):
            continue
        if topic.get("yields") and querying(turn, line, understanding):
            return None
        if slots.keys() <= set(topic.get("takes", ())):
            return Heard(name, {**slots, **topic.get("slots", {})}, HANDLERS[topic.get("handler", name)])
    return None


def _is_about(said: str, topic: Mapping[str, Any], data: Mapping[str, Any]) -> bool:
    def holds(pattern: str) -> bool:
        return re.search(rf"(?<![\w<])(?:{' '.join(pattern.split())})(?![\w>])".replace("| ", "|"), said) is not None

    barred = [*topic.get("none", ()), data["changes_the_question"]]
    barred += [data["not_an_order"]] if topic.get("acts") else []
    return all(map(holds, topic["all"])) and not any(map(holds, barred))


def _said(line: Line) -> tuple[str, dict[str, Any]]:
    """The line in lower case with <receptor>, <number> and so on for its names and figures, and those by kind."""
    words: list[str] = []
    slots: dict[str, Any] = {}
    index = 0
    while index < len(line.tokens):
        token = line.tokens[index]
        length, name = line.name_at(index, plain=token.text.isalpha() and not _is_policy(line, token.text))
        if name is None and token.has("$file", "digits"):
            length, name = 1, Term("file" if token.has("$file") else "number", (token.value,))
        if name is not None:
            slots.setdefault(name.kind, []).extend(name.value)
        words.append(f"<{name.kind}>" if name else token.text)
        index += length if name else 1
    if len(slots.get("file", ())) == 1:
        slots["file"] = slots["file"][0]
    elif "file" in slots:
        slots["files"] = slots.pop("file")
    if "receptor" in slots:
        slots["receptors"] = slots.pop("receptor")
    return " ".join(words), slots


def _is_policy(line: Line, word: str) -> bool:
    return word in line.knowledge.files("policies") and word != "typical"
