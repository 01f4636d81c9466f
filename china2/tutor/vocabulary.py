"""What a term means: from the glossary or, failing that, from the lesson that introduces it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from rich.console import RenderableType

from china2.dialogue.glossary import define, term_names
from china2.knowledge import BUILT_IN
from china2.report.text.blocks import text
from china2.tutor.exercises.drawing import lesson_values
from china2.tutor.lessons import Lesson
from china2.tutor.setting import WORDS, Setting


class Vocabulary:
    """The terms that a learner may ask about."""

    def __init__(self, lessons: Sequence[Lesson], setting: Setting) -> None:
        self._setting = setting
        self._taught = {
            term.lower(): (lesson, block)
            for lesson in reversed(lessons)
            for block in reversed(lesson.teach)
            for term in block.terms
        }

    @cached_property
    def names(self) -> dict[str, str]:
        """Each name, with the term that it stands for."""
        aliases = self._section("aliases")
        own = {term: term for term in (*self._section("meanings"), *self._taught)}
        names = {**own, **term_names(self._setting.knowledge)}
        return {**{str(name): names[term] for term in aliases if term in names for name in aliases[term]}, **names}

    def meaning(self, term: str) -> list[RenderableType]:
        if (definition := define(term, knowledge=self._setting.knowledge)) is not None:
            return [text(str(definition))]
        if term not in self._taught:
            return [text(str(self._section("meanings")[term]))]
        lesson, block = self._taught[term]
        heading = self._setting.line("terms.taught", "dim", title=lesson.title)
        return [heading, block.render(*lesson_values(lesson, self._setting))]

    def _section(self, name: str) -> dict[str, Any]:
        return {**BUILT_IN.data(WORDS)[name], **(self._setting.knowledge.data(WORDS) or {}).get(name, {})}
