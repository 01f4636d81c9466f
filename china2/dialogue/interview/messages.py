"""The interview's words, which live in knowledge/language/interview.yaml."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from china2.core.knowledge import Knowledge
from china2.dialogue.language.answers import AnswerQuantity
from china2_engine.templates import Template

FILE = "language/interview.yaml"


@dataclass(frozen=True)
class Phrasebook:
    """What can be told, the words that tell it, and the interview's own sentences."""

    knowledge: Knowledge

    def __getitem__(self, section: str) -> Any:
        return self.knowledge.data(FILE)[section]

    def item(self, name: str) -> Mapping[str, Any]:
        """Empty for what is not a figure, such as the ground."""
        item: Mapping[str, Any] = self["items"].get(name, {})
        return item

    def says(self, key: str, /, **values: Any) -> str:
        template = Template(self["says"][key])
        return template.value({name: values[name] for name in template.variables})

    def cued(self, quantity: AnswerQuantity, *cues: str) -> bool:
        """Whether some word of one of these cues stands beside the number."""
        beside = {*(f"={concept}" for concept in quantity.concepts), *words_beside(quantity)}
        return any(not beside.isdisjoint(self["cues"][cue]) for cue in cues)

    def follows(self, quantity: AnswerQuantity, *cues: str) -> bool:
        """Whether the word just after the number is of one of these cues, or there is none."""
        word = quantity.following
        known = {*(f"={concept}" for concept in word.concepts), *word.text.split()}
        return not word.text[:1].isalpha() or any(not known.isdisjoint(self["cues"][cue]) for cue in cues)


def words_beside(quantity: AnswerQuantity) -> Iterable[str]:
    return (word for phrase in quantity.words for word in phrase.split())
