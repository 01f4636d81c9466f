"""Writing the study, or a report on it, to the file that a user named."""

from __future__ import annotations

import glob
import os
import re
from dataclasses import replace
from itertools import count
from pathlib import Path

from china2.dialogue.state import YAML, Stored
from china2.dialogue.turn import Response, Turn
from china2.report.text.blocks import text

REPORTS = (".html", ".htm", ".xlsx", ".png", ".svg")
LONGEST_STEM = 60


def path_of(typed: str, suffix: str = YAML[0]) -> Path:
    """The file that a typed name stands for. A name with no suffix gets one."""
    path = Path(os.path.expanduser(typed))  # noqa: PTH111 (unlike Path.expanduser, it leaves an unknown ~name alone)
    return path if path.suffix or not path.name or os.path.isdir(path) else path.with_name(path.name + suffix)  # noqa: PTH112


def free_name(turn: Turn, suffix: str) -> Path:
    """A name after the study's that no file in this folder has."""
    stem = turn.work.file.stem if turn.work.file else re.sub(r"\W+", "-", turn.study.name.lower()).strip("-")
    stem = stem[:LONGEST_STEM] or "study"
    names = (Path(f"{stem}{f'-{number}' if number > 1 else ''}{suffix}") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))


def may_write(turn: Turn, path: Path) -> bool:
    """Whether no file would be lost: there is none, or it is just as this consultation wrote it."""
    if not os.path.isfile(path):  # noqa: PTH113 (unlike Path.is_file, it takes any name without raising)
        return True
    stored = turn.state.stored.get(path.resolve())
    return stored is not None and stored.written == path.stat().st_mtime_ns


def write(turn: Turn, path: Path) -> Response:
    """Write whatever the file's suffix calls for. Only a study file counts as saving the study."""
    suffix = path.suffix.lower()
    if suffix in YAML:
        return _study(turn, path)
    response = _report(turn, path) if suffix in REPORTS else _export(turn, path)
    stored = {**turn.state.stored, path.resolve(): Stored(None, path.stat().st_mtime_ns)}
    return replace(response, state=replace(turn.state, stored=stored))


def _study(turn: Turn, path: Path) -> Response:
    from china2.study.writing import write_study

    study, state = turn.study, turn.state
    in_the_way = path.parent.glob(f"{glob.escape(path.stem)}-contributions*.csv") if study.contributions else ()
    files = write_study(study.replace(sources=(*study.sources, *in_the_way)), path, knowledge=turn.knowledge)
    parts = [turn.line("saving.saved", files=tuple(map(str, files)))]
    parts += [turn.line("saving.not_supposition", "yellow")] if state.supposed else []
    parts += [turn.line("saving.not_constraints", "dim")] if turn.work.wishes else []
    stored = {**state.stored, path.resolve(): Stored(study, path.stat().st_mtime_ns)}
    return Response(parts, state=replace(state, work=replace(turn.work, file=path), stored=stored))


def _export(turn: Turn, path: Path) -> Response:
    from china2.expert.result import plain
    from china2.formats.writing import SUFFIXES, output_format, write_as

    known = (*(suffix for suffixes in SUFFIXES.values() for suffix in suffixes), *REPORTS)
    if path.suffix.lower() not in known:
        raise turn.refusal("unknown_suffix", file=str(path), suffixes=tuple(dict.fromkeys(known)))
    name = output_format(path, None)
    results = {each.id: plain(each) for each in turn.result.receptors} if name == "geojson" else {}
    written = write_as(name, turn.study, path, results, turn.knowledge)
    return Response([turn.line("saving.exported", file=str(path), format=name), *map(text, written.notes)])


def _report(turn: Turn, path: Path) -> Response:
    from china2.report.content import ReportOptions
    from china2.report.writing import write_report

    turn.workspace.progress(turn.words("progress.reporting"))
    options = ReportOptions(frontier_time=min(turn.workspace.time_limit, ReportOptions.frontier_time))
    written = write_report(
        turn.analysis, turn.result, path, options, wishes=turn.work.wishes, progress=turn.workspace.progress
    )
    return Response([turn.line("saving.reported", file=str(path)), *(text(str(each)) for each in written.left_out)])
