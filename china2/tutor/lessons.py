"""Lessons and their exercises, as they are written."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from china2.tutor.exercises.claims import Sense
from china2.tutor.exercises.pages import Page
from china2.tutor.exercises.terms import Term

Given = tuple[tuple[str, Term], ...]
"""Names and their terms, in the order in which they are worked out."""


@dataclass(frozen=True, eq=False)
class Expected:
    """An exercise's answer: its kind (number, choice, one, some or wall), its value and the kind's own terms."""

    kind: str
    value: Term
    details: Mapping[str, Term]
    options: Mapping[str, tuple[str, ...]]
    sense: Sense


@dataclass(frozen=True, eq=False)
class Exercise:
    """A family of questions that practises one skill. Its id is `lesson/name`."""

    id: str
    skill: str
    given: Given
    require: tuple[Term, ...]
    question: Page
    answer: Expected
    facts: tuple[tuple[str, Given], ...]
    """What the rules that foresee mistakes are told."""
    hints: Page
    worked: Page
    why: Page
    file: Path
    line: int

    @property
    def long(self) -> bool:
        """Whether it is a design, which takes many moves."""
        return self.answer.kind == "wall"


@dataclass(frozen=True, eq=False)
class Lesson:
    """An explanation, a worked example and exercises that grow harder. Its id is its file's name."""

    id: str
    number: float
    title: str
    source: str
    given: Given
    teach: Page
    example: Page
    exercises: tuple[Exercise, ...]
    summary: Page
