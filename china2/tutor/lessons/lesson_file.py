"""Lesson file parser. Errors give the file and line."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.knowledge import HOME, Knowledge
from china2.tutor.lessons.expressions import Term, expression, term
from china2.tutor.lessons.pages import Page, page, rendered
from china2.tutor.marking.answers import Sense
from china2.tutor.task import Parts, Scene, Setting
from china2_engine.entries import EntryReader
from china2_engine.errors import RuleError
from china2_engine.templates import NAME
from china2_engine.yaml_file import Entries, read_yaml

Given = tuple[tuple[str, Term], ...]
"""Names and their terms, in the order in which they are worked out."""


@dataclass(frozen=True, eq=False)
class AnswerSpec:
    """An exercise's answer: its kind (number, choice, one, some or wall), its value and the kind's own terms."""

    kind: str
    value: Term
    details: Mapping[str, Term]
    options: Mapping[str, tuple[str, ...]]
    sense: Sense


@dataclass(frozen=True, eq=False)
class Exercise:
    """A family of questions that practices one skill. Its id is `lesson/name`."""

    id: str
    skill: str
    given: Given
    require: tuple[Term, ...]
    question: Page
    answer: AnswerSpec
    facts: tuple[tuple[str, Given], ...]
    """Facts given to the rules that predict mistakes."""
    hints: Page
    worked: Page
    why: Page
    file: Path
    line: int

    @property
    def long(self) -> bool:
        """Whether it is a design, which takes many moves."""
        return self.answer.kind == "wall"

    def pages(self, scene: Scene) -> list[Parts]:
        return [rendered(blocks, scene) for blocks in (self.question, self.hints, self.worked, self.why)]

    def error(self, cause: str, remedy: str) -> RuleError:
        return RuleError(self.file, self.line, cause, remedy)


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

    def scene(self, setting: Setting) -> Scene:
        """The values of the explanation, which the exercises may use too. They do not vary with the seed."""
        scene = Scene(setting, Random(self.id), dict(setting.values))
        for name, given in self.given:
            scene.give(name, given.value(scene))
        return scene


SENSE_KEYS = ("it_is", "others_are", "ignore")
ANSWER_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "number": ((), ("unit", "within", "bound")),
    "choice": (("options",), SENSE_KEYS),
    "one": (("among",), SENSE_KEYS),
    "some": (("among",), SENSE_KEYS),
    "wall": (("within",), ()),
}
"""For each kind of answer, the keys that it needs and those that it may have."""


@cache
def load_lessons(knowledge: Knowledge) -> tuple[Lesson, ...]:
    """Every lesson, in the course's order. A user's whole lesson replaces a built-in one of its name."""
    files = {
        path.stem.lower(): path
        for folder in (HOME, *knowledge.folders)
        for path in sorted((folder / "lessons").glob("[!.]*"))
        if path.suffix.lower() in (".yaml", ".yml")
    }
    lessons = (read_lesson(name, path, knowledge) for name, path in files.items())
    return tuple(sorted(lessons, key=lambda lesson: (lesson.number, lesson.id)))


def find_lesson(name: str, lessons: Sequence[Lesson]) -> Lesson:
    """The lesson with this id or place in the list, or the only one with these words in its id or title."""
    words = name.lower().replace("_", " ").replace("-", " ").split()
    for place, lesson in enumerate(lessons, 1):
        if words in ([str(place)], lesson.id.replace("_", " ").replace("-", " ").split()):
            return lesson
    near = [each for each in lessons if words and all(word in f"{each.id} {each.title}".lower() for word in words)]
    if len(near) == 1:
        return near[0]
    remedy = suggest(name, [each.id for each in near or lessons])
    raise InputError(f'There is no lesson called "{name}"', remedy=f"{remedy} china2 tutor --list names them all.")


def read_lesson(name: str, path: Path, knowledge: Knowledge) -> Lesson:
    data = knowledge.merged(f"lessons/{path.name}", read_yaml)
    if not isinstance(data, Entries):
        raise RuleError(path, None, "This is not a lesson.", "A lesson has the keys title, teach and exercises.")
    reader = EntryReader(path, data, f"lesson {name}")
    reader.check_keys(data, ("title", "teach", "exercises"), ("number", "source", "given", "example", "summary"))
    number = math.inf if data.get("number") is None else data["number"]
    if type(number) not in (int, float) or math.isnan(number):
        raise reader.error(data.lines["number"], '"number" must be a number.', "Give its place in the course, as 3.5.")
    exercises: dict[str, Exercise] = {}
    for entry, line in reader.items("exercises"):
        exercise = _exercise(name, reader.mapping(entry, line, "An exercise"), path)
        if exercises.setdefault(exercise.id, exercise) is not exercise:
            raise reader.error(line, f"Two exercises have the id {entry['id']}.", "Rename one of them.")
    if not exercises:
        raise reader.error(data.lines["exercises"], "There are no exercises.", "Write at least one.")
    return Lesson(
        id=name,
        number=number,
        title=reader.text(data, "title"),
        source=reader.text(data, "source") if data.get("source") else "",
        given=_given(reader, data.get("given"), data.lines.get("given", data.line)),
        teach=_page(reader, "teach"),
        example=_page(reader, "example"),
        exercises=tuple(exercises.values()),
        summary=_page(reader, "summary"),
    )


def _exercise(lesson: str, entry: Entries, path: Path) -> Exercise:
    reader = EntryReader(path, entry, f"exercise {entry.get('id') or 'with no id'}")
    optional = ("given", "require", "facts", "hints", "why")
    reader.check_keys(entry, ("id", "skill", "question", "answer", "worked"), optional)
    facts = reader.mapping(entry["facts"], entry.lines["facts"], '"facts"') if entry.get("facts") else Entries(0)
    require = reader.items("require") if entry.get("require") else ()
    return Exercise(
        id=f"{lesson}/{reader.text(entry, 'id')}",
        skill=reader.text(entry, "skill"),
        given=_given(reader, entry.get("given"), entry.lines.get("given", entry.line)),
        require=tuple(expression(written, path, line) for written, line in require),
        question=_page(reader, "question"),
        answer=_expected(reader, reader.mapping(entry["answer"], entry.lines["answer"], '"answer"')),
        facts=tuple((kind, _given(reader, fields, facts.lines[kind])) for kind, fields in facts.items()),
        hints=_page(reader, "hints"),
        worked=_page(reader, "worked"),
        why=_page(reader, "why"),
        file=path,
        line=entry.line,
    )


def _expected(reader: EntryReader, entry: Entries) -> AnswerSpec:
    kinds = [key for key in entry if key in ANSWER_KEYS]
    if len(kinds) != 1:
        raise reader.error(entry.line, "An answer needs one kind.", f"Give it one of: {', '.join(ANSWER_KEYS)}.")
    kind = kinds[0]
    needed, allowed = ANSWER_KEYS[kind]
    reader.check_keys(entry, (kind, *needed), allowed)
    if entry.get("bound") not in (None, "least", "most"):
        raise reader.error(entry.lines["bound"], f'"{entry["bound"]}" is not a bound.', "Write least or most.")
    sense = Sense(*(tuple(map(_word, _listed(entry.get(key)))) for key in SENSE_KEYS))
    valued = (key for key in entry if key not in ("options", *SENSE_KEYS))
    terms = {key: term(entry[key], reader.file, entry.lines[key]) for key in valued}
    options = {}
    if kind == "choice":
        written = reader.mapping(entry["options"], entry.lines["options"], '"options"')
        options = {key: tuple(map(_word, _listed(words) or [key])) for key, words in written.items()}
        if len(options) < 2:
            raise reader.error(entry.lines["options"], "A choice needs two options or more.", "Add another.")
    return AnswerSpec(kind, terms.pop(kind), terms, options, sense)


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def _word(value: Any) -> str:
    """YAML reads a bare yes or no as true or false."""
    return "yes" if value is True else "no" if value is False else str(value)


def _given(reader: EntryReader, written: Any, line: int) -> Given:
    if written is None:
        return ()
    entries = reader.mapping(written, line, "This")
    reader.check_keys(entries, (), entries)
    for name, at in entries.lines.items():
        if not NAME.fullmatch(name):
            raise reader.error(at, f'"{name}" is not a name.', "Use letters, digits and _.")
    return tuple((name, term(value, reader.file, entries.lines[name])) for name, value in entries.items())


def _page(reader: EntryReader, key: str) -> Page:
    return page(reader.entry.get(key), reader.file, reader.entry.lines.get(key, reader.entry.line))
