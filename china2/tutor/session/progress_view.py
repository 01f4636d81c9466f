"""Progress reports: each skill's status by the rules, for a session, the screen or an export."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from china2.core.errors import InputError
from china2.core.files import write_text
from china2.report.text.blocks import bullets, table, text
from china2.tables.files import write_csv
from china2.tutor.lessons.lesson_file import Lesson
from china2.tutor.session.progress import FORMAT, LearnerRecord, Skill
from china2.tutor.task import Parts, Setting
from china2_engine import Fact

NEW, MASTERED = "new", "mastered"
COUNTS = ("right", "missed", "shown", "skipped")


def standings(record: LearnerRecord, lessons: Sequence[Lesson], setting: Setting) -> dict[str, str]:
    """How each exercise's skill stands: new, seen, shaky or mastered."""
    exercises = [exercise for lesson in lessons for exercise in lesson.exercises]
    facts = [
        Fact("skill", id=each.id, missed=skill.missed, streak=skill.streak, long=each.long)
        for each in exercises
        if (skill := record.skills.get(each.id)) is not None
    ]
    found = {fact["id"]: str(fact["is"]) for fact in reversed(setting.infer(facts).all("standing"))}
    return {each.id: found.get(each.id, NEW) for each in exercises}


def progress_data(record: LearnerRecord, lessons: Sequence[Lesson], setting: Setting) -> dict[str, Any]:
    """Every skill of the course with its standing, as `--progress --json` prints it."""
    stood = standings(record, lessons, setting)
    skills = [
        {
            "id": exercise.id,
            "lesson": lesson.id,
            "skill": exercise.skill,
            "standing": stood[exercise.id],
            **record.skills.get(exercise.id, Skill()).model_dump(mode="json", include={*COUNTS, "mistakes", "last"}),
        }
        for lesson in lessons
        for exercise in lesson.exercises
    ]
    return {"format": FORMAT, "learner": record.learner, "skills": skills}


def progress_screen(record: LearnerRecord, lessons: Sequence[Lesson], setting: Setting) -> Parts:
    """A table with one row per lesson, then the skills to review."""
    skills, words = progress_data(record, lessons, setting)["skills"], setting.words

    def row(lesson: Lesson) -> list[str]:
        own = [skill for skill in skills if skill["lesson"] == lesson.id]
        mastered = words("progress.share", part=sum(skill["standing"] == MASTERED for skill in own), whole=len(own))
        return [lesson.title, mastered, *(str(sum(skill[name] for skill in own)) for name in COUNTS)]

    done = sum(skill["standing"] == MASTERED for skill in skills)
    parts: Parts = [
        setting.line("progress.heading", "bold", learner=record.learner, part=done, whole=len(skills)),
        table(["Lesson", "Mastered", *(name.capitalize() for name in COUNTS)], map(row, lessons)),
    ]
    if weak := [skill for skill in skills if skill["standing"] not in (MASTERED, NEW)]:
        lines = (
            words("progress.mistaken", skill=skill["skill"], mistakes=tuple(map(_in_words, skill["mistakes"])))
            if skill["mistakes"]
            else skill["skill"]
            for skill in weak
        )
        parts += [text(""), setting.line("progress.to_revisit"), bullets(lines)]
    return parts


def export_progress(record: LearnerRecord, lessons: Sequence[Lesson], setting: Setting, path: Path) -> None:
    """Write one row per skill, as CSV or JSON."""
    data = progress_data(record, lessons, setting)
    if path.suffix.lower() == ".json":
        write_text(path, json.dumps(data, indent=1) + "\n")
    elif path.suffix.lower() == ".csv":
        keys = ("lesson", "skill", "standing", *COUNTS, "last")
        rows = ([record.learner, *(skill[key] for key in keys), _tally(skill["mistakes"])] for skill in data["skills"])
        write_csv(path, ["learner", *keys, "mistakes"], rows)
    else:
        remedy = "End it in .csv or .json."
        raise InputError("progress cannot be written as this kind of file", file=path, remedy=remedy)


def _tally(mistakes: dict[str, int]) -> str:
    return "; ".join(f"{_in_words(rule)} ({times})" for rule, times in mistakes.items())


def _in_words(rule: str) -> str:
    return rule.partition(".")[2].replace("-", " ") or rule
