"""`china2 tutor`: lessons, the design studio and the review desk."""

from __future__ import annotations

import secrets
import shutil
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from china2.api import DEFAULT_POLICY, load_policy
from china2.cli import options
from china2.cli.output import complain, progress, show, show_json
from china2.cli.terminal_session import Script, TranscriptFile, hold_dialogue
from china2.core.errors import InputError, suggest
from china2.core.knowledge import Knowledge
from china2.core.limits import TIME_LIMIT
from china2.core.units import Units
from china2.report.text.blocks import table

if TYPE_CHECKING:
    from china2.study.model import Study
    from china2.tutor.lessons.lesson_file import Lesson
    from china2.tutor.session.progress import LearnerRecord, ProgressStore
    from china2.tutor.task import Setting

SEEDS_CHECKED = 20
DRAWN_SEEDS = 100_000


def tutor(
    lesson: Annotated[str | None, typer.Argument(help="A lesson's id or number. Default: continue the course.")] = None,
    listing: Annotated[bool, typer.Option("--list", help="List the lessons.")] = False,
    seed: Annotated[int | None, typer.Option("--seed", metavar="N", help="Random seed for the questions.")] = None,
    script: Script = None,
    transcript: TranscriptFile = None,
    units: Annotated[str | None, typer.Option("--units", metavar="us|metric", help="Learn in these units.")] = None,
    policy: options.PolicyName = None,
    study: Annotated[
        list[Path] | None, typer.Option("--study", metavar="FILE", help="Use your own study in the studio.")
    ] = None,
    example: options.Example = None,
    time_limit: options.TimeLimit = TIME_LIMIT,
    learner: Annotated[str | None, typer.Option("--learner", metavar="NAME", help="Whose progress to keep.")] = None,
    report: Annotated[bool, typer.Option("--progress", help="Show the learner's progress.")] = False,
    out: Annotated[Path | None, typer.Option("--out", metavar="FILE", help="Export it, as .csv or .json.")] = None,
    check: Annotated[bool, typer.Option("--check", help="Check that a lesson, or every one, can be taught.")] = False,
    knowledge: options.KnowledgeFolders = None,
    as_json: options.Json = False,
) -> None:
    """Learn to classify impacts, design a wall and review someone else's."""
    from china2.tutor.lessons.lesson_file import find_lesson, load_lessons
    from china2.tutor.session.progress import ProgressStore
    from china2.tutor.tutor import PagedTutor, Tutor

    if out is not None and not report:
        raise InputError("--out exports progress", remedy="Add --progress, or use --transcript to save a lesson.")
    known = options.open_knowledge(knowledge)
    course = load_lessons(known)
    chosen = None if lesson is None else find_lesson(lesson, course)
    if listing:
        return _list(course, as_json)
    if check:
        return _check([chosen] if chosen else course, _setting(known, policy, units), as_json)
    kept = ProgressStore(learner, complain)
    if report:
        return _report(kept, [chosen] if chosen else course, _setting(known, None, None), out, as_json)
    repeatable = seed is not None and script is not None
    own = options.open_study(study, example, policy, known, units=units) if study or example else None
    setting = replace(_setting(known, policy, units, None if repeatable else kept.record, own), time_limit=time_limit)
    if own is not None:
        chosen = chosen or next((each for each in course if each.exercises[0].long), None)
    elif script is None and (policy or units):
        kept.change(lambda record: _remembering(record, setting))
    with progress():
        drawn = secrets.randbelow(DRAWN_SEEDS) if seed is None else seed
        teacher = Tutor(course, setting, kept, seed=drawn, lesson=chosen, repeatable=repeatable)
    typing = script is None and not as_json and sys.stdin.isatty() and sys.stdout.isatty()
    partner = PagedTutor(teacher, setting, shutil.get_terminal_size) if typing else teacher
    files = (
        kept.path,
        setting.policy.file,
        *(own.sources if own else ()),
        *(each.exercises[0].file for each in course),
    )
    return hold_dialogue(partner, script=script, as_json=as_json, transcript=transcript, inputs=[*filter(None, files)])


def _setting(
    knowledge: Knowledge,
    policy: str | None,
    units: str | None,
    record: LearnerRecord | None = None,
    own: Study | None = None,
) -> Setting:
    """The units and policy of the learner's study, or else of the options, or else of their last session."""
    from china2.tutor.task import Setting

    if own is not None:
        return Setting(own.policy, own.units, knowledge, own)
    if units is not None and units.lower() not in tuple(Units):
        raise InputError(f'"{units}" is not a system of units', place="--units", remedy=suggest(units, tuple(Units)))
    try:
        chosen = load_policy(policy or (record and record.policy) or DEFAULT_POLICY, knowledge=knowledge)
    except InputError as error:
        if policy or record is None or not record.policy:
            raise
        cause = f'the policy of your last session, "{record.policy}", cannot be opened ({error.cause.rstrip(".")})'
        raise InputError(cause, remedy="Choose one with --policy.") from None
    remembered = record.units if record else None
    return Setting(chosen, Units(units.lower()) if units else remembered or chosen.units, knowledge)


def _remembering(record: LearnerRecord, setting: Setting) -> LearnerRecord:
    policy = setting.policy
    name = str(policy.file.resolve()) if policy.file else policy.name
    return record.model_copy(update={"units": setting.units, "policy": name})


def _list(course: Sequence[Lesson], as_json: bool) -> None:
    if as_json:
        show_json([{"id": lesson.id, "title": lesson.title} for lesson in course])
    else:
        rows = ([str(place), lesson.id, lesson.title] for place, lesson in enumerate(course, 1))
        show(table(["", "Lesson", "Title"], rows))


def _check(lessons: Sequence[Lesson], setting: Setting, as_json: bool) -> None:
    from china2.tutor.session.session import check_lesson

    with progress() as doing:
        for lesson in lessons:
            doing(lesson.title)
            check_lesson(lesson, setting, range(1, SEEDS_CHECKED + 1))
    if as_json:
        show_json({"lessons": [lesson.id for lesson in lessons], "seeds": SEEDS_CHECKED})
    else:
        show(setting.line("general.checked", lessons=tuple(lesson.id for lesson in lessons), seeds=SEEDS_CHECKED))


def _report(kept: ProgressStore, lessons: Sequence[Lesson], setting: Setting, out: Path | None, as_json: bool) -> None:
    from china2.tutor.session.progress_view import export_progress, progress_data, progress_screen

    if out is not None:
        if out.resolve().parent == kept.path.resolve().parent:
            raise InputError("this folder holds the progress files themselves", file=out, remedy="Choose another.")
        export_progress(kept.record, lessons, setting, out)
    if as_json:
        show_json(progress_data(kept.record, lessons, setting))
    else:
        where = (
            setting.line("progress.exported", file=str(out))
            if out
            else setting.line("progress.kept", "dim", file=str(kept.path))
        )
        show(*progress_screen(kept.record, lessons, setting), where)
