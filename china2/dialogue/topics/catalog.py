"""The catalog of topics: the files of knowledge/language/topics/, and the index over them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from functools import cache
from typing import Any

from china2.core.knowledge import Knowledge
from china2.core.messages import Messages
from china2.dialogue.session.turn import Turn
from china2.dialogue.topics.similarity import Document, Index

WORDS = "language/topic_words.yaml"
_FOLDER = "language/topics"


@dataclass(frozen=True)
class Topic:
    """A question, the ways of asking it, and the pieces of its answer. docs/topics.md describes each."""

    name: str
    file: str
    title: str
    lines: tuple[str, ...] = ()
    keys: tuple[str, ...] = ()
    over: tuple[str, ...] = ()
    scope: str = ""
    personal: bool = False
    cannot: str = ""
    say: str = ""
    define: tuple[str, ...] = ()
    policy: tuple[str, ...] = ()
    here: tuple[str, ...] = ()
    unnamed: tuple[str, ...] = ()
    at: tuple[str, ...] = ()
    tests: tuple[str, ...] = ()
    fired: tuple[str, ...] = ()
    shows: tuple[str, ...] = ()
    asks: tuple[str, ...] = ()
    because: str = ""
    then: str = ""
    source: str = ""

    @property
    def is_of_a_place(self) -> bool:
        """Whether its answer is about the receptors that a line names."""
        return bool(self.at or self.personal or any(each.startswith(("impact.", "category.")) for each in self.fired))

    @property
    def is_general(self) -> bool:
        """Whether it has something to say with no study open."""
        return bool(self.cannot or self.say or self.define or self.because)


_SEPARATORS = {"lines": "|", **dict.fromkeys(("keys", "over", "define", "policy", "tests", "fired", "shows"), ",")}


def pieces(listed: Any, separator: str | None = ",") -> tuple[str, ...]:
    """A YAML list, or one text that a separator divides."""
    items = listed if isinstance(listed, list) else str(listed).split(separator) if separator else [listed]
    return tuple(filter(None, (str(each).strip() for each in items)))


@cache
def load_topics(knowledge: Knowledge) -> Mapping[str, Topic]:
    """Every topic by its name, with a user's laid over the built-in ones."""
    kinds = {each.name: str(each.type) for each in fields(Topic)[2:]}
    topics = {}
    for file in (f"{_FOLDER}/{name}.yaml" for name in knowledge.files(_FOLDER)):
        for name, entry in knowledge.data(file)["topics"].items():
            if not isinstance(entry, Mapping) or "title" not in entry:
                raise knowledge.error(file, ("topics", name), "this topic has no title", "Give its question as title.")
            for key in entry.keys() - kinds.keys():
                raise knowledge.error(
                    file, ("topics", name, key), "a topic has no such key", f"Use {', '.join(kinds)}."
                )
            lists = {key: pieces(it, _SEPARATORS.get(key)) for key, it in entry.items() if "tuple" in kinds[key]}
            topics[str(name)] = Topic(str(name), file, **{**entry, **lists})
    return topics


@cache
def load_index(knowledge: Knowledge) -> Index:
    data = knowledge.data(WORDS)
    documents = {name: Document((it.title, *it.lines), it.keys) for name, it in load_topics(knowledge).items()}
    synonyms = {str(head): pieces(others) for head, others in data["synonyms"].items()}
    emphasis = {word: each["by"] for each in data["emphasis"] for word in pieces(each["words"])}
    return Index(documents, synonyms, pieces(data["ignored"]), data["weights"], emphasis)


def words(turn: Turn, key: str, /, **values: Any) -> str:
    """A sentence that the topics share. It may use the study's unit of length without being given it."""
    return Messages(turn.knowledge, WORDS)(f"say.{key}", length=turn.units.length, **values)
